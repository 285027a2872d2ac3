# shellcheck shell=bash
# Finds or installs the tools that the scripts need. Sourced, never run.
# Whatever is installed here goes to a cache outside the checkout: $OCA_CACHE, or ~/.cache/oca.

TRUNK_VERSION=0.21.14
WASM_TARGET=wasm32-unknown-unknown

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
CACHE=${OCA_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/oca}
export PATH="$CACHE/bin:$ROOT/node_modules/.bin:$PATH"
cd "$ROOT" || exit 1

say() { printf '==> [%d:%02d] %s\n' $((SECONDS / 60)) $((SECONDS % 60)) "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }
# The version in Cargo.lock of a crate, or of this one.
version_of() { sed -n "/^name = \"$1\"/{n;s/^version = \"\(.*\)\".*/\1/p;}" Cargo.lock; }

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

# Takes the named programs from a maker's archive on GitHub, or on the mirror in $OCA_GITHUB.
# Usage: prebuilt_tool PATH_OF_ARCHIVE PROGRAM...
prebuilt_tool() {
  local address=${OCA_GITHUB:-https://github.com}/$1 scratch program
  shift
  scratch=$(mktemp -d)
  if curl --fail --silent --location --connect-timeout 10 --max-time 300 "$address" | tar -xzC "$scratch" 2>/dev/null; then
    say "installing $1 from $address"
    mkdir -p "$CACHE/bin"
    for program; do find "$scratch" -type f -name "$program" -exec mv -f {} "$CACHE/bin/" \;; done
  fi
  rm -rf "$scratch"
  hash -r
}

# Usage: conda_tool NAME [VERSION]
conda_tool() {
  have micromamba || return 0
  say "installing $1 from conda-forge"
  micromamba create --quiet --yes --prefix "$CACHE/conda-$1" --channel conda-forge "$1${2:+=$2}" >&2 || return 0
  mkdir -p "$CACHE/bin"
  ln -sf "$CACHE/conda-$1/bin/$1" "$CACHE/bin/"
  hash -r
}

# Unoptimised builds of these tools compile several times sooner and run fast enough.
cargo_tool() {
  say "compiling $1 into $CACHE (a minute or more, once)"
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

# A well-known linter is also called trunk.
has_trunk() { [[ $(trunk --version 2>/dev/null </dev/null) == "trunk ${TRUNK_VERSION%.*}."* ]]; }
has_bindgen() {
  [ "$(wasm-bindgen --version 2>/dev/null)" = "wasm-bindgen $1" ] && have wasm-bindgen-test-runner
}

# Each tool comes from PATH, or else prebuilt, or else is compiled.
need_bundler() {
  local host bindgen
  host=$(rustc --print host-tuple)
  has_trunk || prebuilt_tool "trunk-rs/trunk/releases/download/v$TRUNK_VERSION/trunk-$host.tar.gz" trunk
  has_trunk || conda_tool trunk "$TRUNK_VERSION"
  has_trunk || cargo_tool trunk --version "$TRUNK_VERSION" --no-default-features --features rustls

  # The generator must be of exactly the crate's version.
  bindgen=$(version_of wasm-bindgen)
  has_bindgen "$bindgen" || prebuilt_tool \
    "wasm-bindgen/wasm-bindgen/releases/download/$bindgen/wasm-bindgen-$bindgen-${host/linux-gnu/linux-musl}.tar.gz" \
    wasm-bindgen wasm-bindgen-test-runner
  has_bindgen "$bindgen" ||
    cargo_tool wasm-bindgen-cli --version "$bindgen" --bin wasm-bindgen --bin wasm-bindgen-test-runner
}

need_chromium() {
  [ -n "${CHROMIUM:-}" ] || have chromium || have chromium-browser || have google-chrome ||
    system_install chromium fonts-dejavu-core
}

need_firefox() {
  [ -n "${FIREFOX:-}" ] || have firefox-esr || have firefox || system_install firefox-esr
}

# Runs a command beside the script. `finish` waits for it, and shows its output only if it failed.
start() {
  background_log=$(mktemp)
  # Job control gives the command a process group, so that an early exit can end all of it.
  set -m
  "$@" >"$background_log" 2>&1 </dev/null &
  background=$!
  set +m
  trap 'kill -- "-$background" 2>/dev/null || true; rm -f "$background_log"' EXIT
}

finish() {
  local status=0
  wait "$background" || { status=$?; cat "$background_log" >&2; }
  trap - EXIT
  rm -f "$background_log"
  return "$status"
}
