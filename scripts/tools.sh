# Sourced by the other scripts: finds the tools they need, and installs what is missing.
# Everything but the browsers goes into .tools, which can be deleted at any time.

cd "$(dirname "${BASH_SOURCE[0]}")/.."
readonly TOOLS="$PWD/.tools"
readonly WASM=wasm32-unknown-unknown
readonly TRUNK_VERSION=0.21.14
readonly TRUNK_RELEASES=https://github.com/trunk-rs/trunk/releases/download
readonly CONDA_RUST_VERSION=1.96.0
export PATH="$TOOLS/conda/bin:$TOOLS/bin:$PATH"

# By custom any value but the empty one turns colour off. Trunk stops on all but true and false.
case ${NO_COLOR-} in
  "") unset NO_COLOR ;;
  false) ;;
  *) export NO_COLOR=true ;;
esac

has() { command -v "$1" >/dev/null; }
say() { echo "==> $*" >&2; }
fail() {
  echo "error: $*" >&2
  exit 1
}

has_wasm_target() {
  has rustc && [[ -d "$(rustc --print target-libdir --target "$WASM" 2>/dev/null)" ]]
}

conda_install() {
  local manager action=create
  manager=$(command -v micromamba mamba conda | head -n 1) || true
  [[ -n $manager ]] || return 1
  [[ -d $TOOLS/conda/conda-meta ]] && action=install
  say "installing from conda-forge, which takes a minute or so: $*"
  "$manager" "$action" --yes --quiet --prefix "$TOOLS/conda" --override-channels -c conda-forge "$@"
  hash -r
}

need_rust() {
  has_wasm_target && return
  has rustup && rustup target add "$WASM" 2>/dev/null && return
  conda_install "rust=$CONDA_RUST_VERSION" "rust-std-$WASM=$CONDA_RUST_VERSION" \
    "trunk=$TRUNK_VERSION" binaryen ||
    fail "Rust with the $WASM target is needed. Install rustup or micromamba and try again."
}

download_trunk() {
  local target
  case $(uname -sm) in
    "Linux x86_64") target=x86_64-unknown-linux-musl ;;
    "Linux aarch64") target=aarch64-unknown-linux-musl ;;
    "Darwin x86_64") target=x86_64-apple-darwin ;;
    "Darwin arm64") target=aarch64-apple-darwin ;;
    *) return 1 ;;
  esac
  has curl || return 1
  say "downloading Trunk $TRUNK_VERSION"
  mkdir -p "$TOOLS/bin"
  curl --fail --silent --show-error --location --proto =https --connect-timeout 10 \
    "$TRUNK_RELEASES/v$TRUNK_VERSION/trunk-$target.tar.gz" | tar -xzf - -C "$TOOLS/bin" trunk &&
    "$TOOLS/bin/trunk" --version >/dev/null && return
  # Half a file would pass for Trunk the next time.
  rm -f "$TOOLS/bin/trunk"
  return 1
}

# A tool runs for seconds, so optimizing it would cost more time than it saves.
cargo_install() {
  CARGO_PROFILE_DEV_DEBUG=false CARGO_PROFILE_DEV_DEBUG_ASSERTIONS=false \
    cargo install --debug --root "$TOOLS" "$@"
}

# The libdeflate that Trunk pins has AVX-512 code that GCC 16 refuses. These switches leave it out.
build_trunk() {
  say "building Trunk $TRUNK_VERSION, once, which takes several minutes"
  local without=-DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT
  CFLAGS="${CFLAGS-} ${without}_VPCLMULQDQ ${without}_AVX512VNNI" \
    cargo_install trunk --version "$TRUNK_VERSION" --locked
}

need_trunk() {
  has trunk || conda_install "trunk=$TRUNK_VERSION" binaryen || download_trunk || build_trunk
}

# Trunk downloads wasm-bindgen and wasm-opt by itself. Where wasm-opt had to come
# from conda-forge, such downloads may be out of reach, so it gets both from here.
need_trunk_helpers() {
  [[ -x $TOOLS/conda/bin/wasm-opt ]] || return 0
  cargo fetch --locked --quiet
  export TRUNK_OFFLINE=true
  local version
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/.*"\(.*\)"/\1/p;}' Cargo.lock)
  [[ $(wasm-bindgen --version 2>/dev/null) == "wasm-bindgen $version" ]] && return
  say "building wasm-bindgen $version, once, which takes about two minutes on two cores"
  cargo_install wasm-bindgen-cli --version "$version" --bin wasm-bindgen --force --quiet
}

need_page_tools() {
  need_rust
  need_trunk
  need_trunk_helpers
}

need_linters() {
  cargo fmt --version &>/dev/null && cargo clippy --version &>/dev/null && return
  rustup component add rustfmt clippy
}

need_node_packages() {
  has npm || conda_install nodejs || fail "Node.js 20 or later is needed for the browser tests."
  [[ node_modules/.package-lock.json -nt package-lock.json ]] || npm ci --no-audit --no-fund
}

# A browser, with the fonts that the tests of the layout expect.
apt_install() {
  has apt-get && [[ $EUID == 0 ]] || return 1
  say "installing $1, which takes a minute or so"
  apt-get update -qq &&
    DEBIAN_FRONTEND=noninteractive apt-get install -qq "$1" fonts-inter fonts-liberation >/dev/null
}

need_chromium() {
  has chromium || apt_install chromium || npx playwright install chromium
}

# Playwright's own Firefox is patched, and the tests are for the one that people have.
need_firefox() {
  [[ -n ${EVENPACE_FIREFOX-} ]] || has firefox-esr || has firefox || apt_install firefox-esr ||
    fail "the browser tests need a recent Firefox. Install it (on Debian: sudo apt-get install firefox-esr)," \
      "or set EVENPACE_FIREFOX to the path of its program."
}
