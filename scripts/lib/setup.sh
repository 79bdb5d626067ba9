# shellcheck shell=bash
# Sourced by the scripts: finds or installs each tool, and puts it on PATH.

TRUNK_VERSION=0.21.14
SPLITTER_VERSION=0.2.4
TARGET=wasm32-unknown-unknown
CACHE="${XDG_CACHE_HOME:-$HOME/.cache}/steamlab"

say() { printf 'steamlab: %s\n' "$*" >&2; }
die() { say "$@"; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

# Installs those of the named Debian packages that are missing.
apt_install() {
  local package missing=() sudo=()
  have apt-get || die "please install these, then run this again: $*"
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  say "installing Debian packages: ${missing[*]}"
  [ "$(id -u)" = 0 ] || sudo=(sudo)
  "${sudo[@]}" apt-get update -q
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -q --no-install-recommends "${missing[@]}"
}

has_wasm_target() {
  compgen -G "$(rustc --print target-libdir --target "$TARGET")/libstd-*.rlib" >/dev/null
}

# Compiles the wasm32 standard library into the sysroot $1, with `test` for clippy on the tests.
build_sysroot() {
  local sysroot=$1 work lib
  say "building the $TARGET standard library (about 2 minutes, once)"
  work=$(mktemp -d)
  lib="$work/sysroot/lib/rustlib/$TARGET/lib"
  mkdir -p "$lib"
  cargo init --quiet --lib --vcs none --name empty "$work/empty"
  (
    cd "$work/empty" || exit
    RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes" \
      cargo build --release --target "$TARGET" --target-dir out \
      -Zbuild-std=std,panic_abort,test
  )
  find "$work/empty/out/$TARGET/release/deps" \( -name '*.rlib' -o -name '*.rmeta' \) \
    ! -name 'libempty-*' -exec cp {} "$lib" \;
  mv "$work/sysroot" "$sysroot"
  rm -rf "$work"
}

# Debian's Rust ships its library sources, so the target can be built without a download.
use_debian_rust() {
  local llvm home tool
  apt_install rustc-web cargo-web rust-web-src rust-web-llvm rust-web-clippy rustfmt-web
  llvm=$(/usr/bin/rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
  apt_install "lld-$llvm"
  home="$CACHE/rust-$(/usr/bin/rustc -vV | cksum | cut -d' ' -f1)"
  mkdir -p "$home/bin"
  for tool in cargo cargo-clippy cargo-fmt clippy-driver rustc rustdoc rustfmt; do
    ln -sf "/usr/bin/$tool" "$home/bin/$tool"
  done
  # Cargo looks for subcommands in its own bin folder first unless PATH places that folder.
  export PATH="$home/bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"
  [ -d "$home/sysroot" ] || build_sysroot "$home/sysroot"
  # Cargo adds this to the flags of .cargo/config.toml, where a plain RUSTFLAGS would replace them.
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--sysroot $home/sysroot"
}

require_cargo() {
  have cargo || die "Rust is needed: see https://rustup.rs"
}

setup_rust() {
  require_cargo
  has_wasm_target && return
  if have rustup; then
    say "adding the $TARGET target with rustup"
    rustup target add "$TARGET" 2>/dev/null && return
  fi
  have apt-get || die "please add the $TARGET target to your Rust, then run this again"
  say "rustup cannot supply the target here, so Debian's Rust is used"
  use_debian_rust
}

# cargo_tool COMMAND CRATE VERSION [FLAGS]: built unoptimised, which is quicker and fast enough.
cargo_tool() {
  local command=$1 crate=$2 version=$3 root="$CACHE/$2-$3"
  shift 3
  have "$command" && [ "$("$command" --version 2>/dev/null)" = "$command $version" ] && return
  if [ ! -x "$root/bin/$command" ]; then
    say "installing $crate $version into $root (several minutes, once)"
    cargo install "$crate" --version "$version" --debug --root "$root" "$@"
  fi
  export PATH="$root/bin:$PATH"
}

setup_node() {
  have npm || die "Node.js 20 or later is needed: see https://nodejs.org"
  if ! cmp -s package-lock.json node_modules/.installed-lock; then
    say "installing the npm packages into node_modules"
    npm ci --no-audit --no-fund --loglevel=error
    cp package-lock.json node_modules/.installed-lock
  fi
  export PATH="$PWD/node_modules/.bin:$PATH"
}

setup_trunk() {
  # Trunk's libdeflate asks for AVX-512 in words that GCC 16 refuses. These switches leave that code out.
  local without=-DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT
  # By convention any text in NO_COLOR means yes, but Trunk reads only `true` and `false`.
  if [ -n "${NO_COLOR:-}" ]; then export NO_COLOR=true; else unset NO_COLOR; fi
  CFLAGS="${CFLAGS:-} ${without}_AVX512VNNI ${without}_VPCLMULQDQ" \
    cargo_tool trunk trunk "$TRUNK_VERSION" --locked --no-default-features --features rustls
}

setup_build() {
  local bindgen
  mkdir -p "$CACHE"
  setup_rust
  # Trunk runs Cargo offline, so the app's crates must be here already.
  cargo fetch --locked
  setup_node
  bindgen=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  setup_trunk
  cargo_tool wasm-bindgen wasm-bindgen-cli "$bindgen" --bin wasm-bindgen
  cargo_tool wasm-split-cli wasm_split_cli_support "$SPLITTER_VERSION" --locked --features build-binary
}

setup_browsers() {
  [ -n "${CHROMIUM:-}" ] || have chromium || have google-chrome || apt_install chromium
  # The tests run quicker in this, but can do without.
  if [ -z "${CHROMIUM:-}" ] && have chromium && apt-cache show chromium-headless-shell >/dev/null 2>&1; then
    apt_install chromium-headless-shell
  fi
  [ -n "${FIREFOX:-}" ] || have firefox-esr || have firefox || apt_install firefox-esr
}

# Safari's engine, and a screen for it to draw on. Only Linux has this build of it.
setup_webkit() {
  [ "$(uname)" = Linux ] || return 0
  [ -n "${WEBKIT_DRIVER:-}" ] || have WebKitWebDriver || apt_install webkit2gtk-driver
  { have xvfb-run && have xauth; } || apt_install xvfb xauth
}

# The Python package that many expected values come from, and the linters of the script that uses it.
# setup_python REQUIREMENTS FOLDER: other packages instead, in an environment of their own.
# shellcheck disable=SC2120
setup_python() {
  local wanted=${1:-tests/reference/requirements.txt} home="$CACHE/${2:-python}"
  if ! cmp -s "$wanted" "$home/installed.txt"; then
    say "installing the Python packages into $home"
    python3 -c 'import ensurepip' 2>/dev/null || apt_install python3 python3-venv
    python3 -m venv --clear "$home"
    "$home/bin/pip" install --disable-pip-version-check --requirement "$wanted"
    cp "$wanted" "$home/installed.txt"
  fi
  export PATH="$home/bin:$PATH"
}

setup_rust_linters() {
  if ! { cargo clippy --version && cargo fmt --version; } >/dev/null 2>&1; then
    say "adding clippy and rustfmt with rustup"
    rustup component add clippy rustfmt
  fi
}

setup_linters() {
  setup_rust_linters
  have shellcheck || apt_install shellcheck
}
