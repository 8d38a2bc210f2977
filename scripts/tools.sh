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
sha256() { { sha256sum 2>/dev/null || shasum -a 256; } | cut -c 1-64; }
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

# The checksums are those of TRUNK_VERSION, and change with it.
download_trunk() {
  local target checksum archive=$TOOLS/trunk.tar.gz
  case $(uname -sm) in
    "Linux x86_64")
      target=x86_64-unknown-linux-gnu
      checksum=f2b4680cd239693a646a2795e4633c625328d7b2a044fbe749fa3a2fe9e7036b ;;
    "Linux aarch64")
      target=aarch64-unknown-linux-gnu
      checksum=b1d8e60e454f7fc182d9a4d95d1506ffbae947d8ba90f8f6f02da93b60f980f9 ;;
    "Darwin x86_64")
      target=x86_64-apple-darwin
      checksum=f1ba0e3bbe24e0ae219c6d22c33e24e2825c1608dd27c2556e323495110f1a95 ;;
    "Darwin arm64")
      target=aarch64-apple-darwin
      checksum=764e299dd50d89442a4e96a236349f57961984b701e74d3dbdb39cd1c9f5101e ;;
    *) return 1 ;;
  esac
  has curl || return 1
  say "downloading Trunk $TRUNK_VERSION"
  mkdir -p "$TOOLS/bin"
  curl --fail --silent --show-error --location --proto =https --connect-timeout 10 \
    --output "$archive" "$TRUNK_RELEASES/v$TRUNK_VERSION/trunk-$target.tar.gz" || return 1
  if [[ $(sha256 <"$archive") != "$checksum" ]]; then
    say "the download of Trunk has the wrong checksum, and is not used"
    return 1
  fi
  tar -xzf "$archive" -C "$TOOLS/bin" trunk && "$TOOLS/bin/trunk" --version >/dev/null && return
  # One that cannot run here would pass for Trunk the next time.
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
  need_node_packages
}

need_linters() {
  cargo fmt --version &>/dev/null && cargo clippy --version &>/dev/null && return
  rustup component add rustfmt clippy
}

need_python_linters() {
  [[ -x $TOOLS/python/bin/ruff && -x $TOOLS/python/bin/mypy ]] && return
  say "installing ruff and mypy"
  python3 -m venv "$TOOLS/python" ||
    fail "the tests need Python 3.10 or later, with venv (on Debian: sudo apt-get install python3-venv)."
  "$TOOLS/python/bin/pip" install --quiet --disable-pip-version-check ruff==0.17.8 mypy==2.5.0
}

need_node_packages() {
  has npm || conda_install nodejs || fail "Node.js 20 or later is needed."
  [[ node_modules/.package-lock.json -nt package-lock.json ]] || npm ci --no-audit --no-fund
}

# A browser, with the fonts that the tests of the layout expect.
apt_install() {
  has apt-get && [[ $EUID == 0 ]] || return 1
  say "installing $1, which takes a minute or so"
  apt-get update -qq &&
    DEBIAN_FRONTEND=noninteractive apt-get install -qq "$1" fonts-liberation >/dev/null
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
