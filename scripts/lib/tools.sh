# shellcheck shell=bash
# Finds or installs the tools that the scripts need. Sourced, never run.
# Whatever is installed here goes to a cache outside the checkout: $OCA_CACHE, or ~/.cache/oca.

TRUNK_VERSION=0.21.14
# The generator must match the wasm-bindgen crate pinned in Cargo.toml exactly.
WASM_BINDGEN_VERSION=0.2.126
WASM_TARGET=wasm32-unknown-unknown

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
CACHE=${OCA_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/oca}
export PATH="$CACHE/bin:$ROOT/node_modules/.bin:$PATH"
cd "$ROOT" || exit 1

say() { printf '==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

# Installs Debian packages where that needs no password; otherwise names them.
system_install() {
  local sudo=()
  have apt-get || fail "please install with your package manager, then run this again: $*"
  if [ "$(id -u)" != 0 ]; then
    sudo -n true 2>/dev/null || fail "please run 'sudo apt-get install $*', then run this again"
    sudo=(sudo -n)
  fi
  say "installing system packages: $*"
  ${sudo[@]+"${sudo[@]}"} apt-get update -qq >&2
  ${sudo[@]+"${sudo[@]}"} env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

has_wasm_target() {
  have rustc && compgen -G "$(rustc --print sysroot)/lib/rustlib/$WASM_TARGET/lib/libstd-*" >/dev/null
}

need_rust() {
  have cc || system_install build-essential
  has_wasm_target && return
  if [ ! -e "$CACHE/rust/ready" ]; then
    if have rustup; then
      say "adding the $WASM_TARGET target"
      RUSTUP_MAX_RETRIES=0 rustup target add "$WASM_TARGET" 2>/dev/null && return
    fi
    have apt-get || fail "no Rust for $WASM_TARGET: install rustup, then run this again"
    say "rustup cannot supply it; building a toolchain from Debian's packages (about 2 minutes)"
    "$ROOT/scripts/lib/debian-rust.sh" "$CACHE/rust"
  fi
  export PATH="$CACHE/rust/bin:$PATH"
}

need_linters() {
  cargo fmt --version >/dev/null 2>&1 && cargo clippy --version >/dev/null 2>&1 && return
  have rustup || fail "please install rustfmt and clippy"
  rustup component add rustfmt clippy
}

# Unoptimised builds of these tools compile several times sooner and run fast enough.
cargo_tool() {
  say "installing $1 into $CACHE (a few minutes, once)"
  (cd / && CARGO_PROFILE_DEV_DEBUG=false cargo install --quiet --locked --debug --force --root "$CACHE" "$@")
  # The shell may remember another program of that name.
  hash -r
}

need_node() {
  have npm || system_install nodejs npm
  if ! cmp -s package-lock.json node_modules/.installed-lock.json; then
    say "installing npm packages"
    npm ci --no-audit --no-fund --loglevel=error >&2
    cp package-lock.json node_modules/.installed-lock.json
  fi
}

need_bundler() {
  [ "$(wasm-bindgen --version 2>/dev/null)" = "wasm-bindgen $WASM_BINDGEN_VERSION" ] ||
    cargo_tool wasm-bindgen-cli --version "$WASM_BINDGEN_VERSION" --bin wasm-bindgen --bin wasm-bindgen-test-runner
  # A well-known linter is also called trunk.
  [ "$(trunk --version 2>/dev/null </dev/null)" = "trunk $TRUNK_VERSION" ] ||
    cargo_tool trunk --version "$TRUNK_VERSION" --no-default-features --features rustls
}

need_chromium() {
  [ -n "${CHROMIUM:-}" ] || have chromium || have chromium-browser || have google-chrome ||
    system_install chromium fonts-dejavu-core
}

need_firefox() {
  [ -n "${FIREFOX:-}" ] || have firefox-esr || have firefox || system_install firefox-esr
}
