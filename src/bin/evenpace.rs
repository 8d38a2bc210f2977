//! The `evenpace` command.

fn main() -> std::process::ExitCode {
    evenpace::command_main()
}
