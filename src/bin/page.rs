//! The page, which Trunk compiles to wasm.

fn main() {
    evenpace::page_main();
}
