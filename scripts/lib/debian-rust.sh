#!/usr/bin/env bash
# Assembles a Rust toolchain with the wasm32 target in PREFIX from Debian 12's rustc-web packages,
# for machines where rustup cannot download. Debian ships the library's source but no wasm32 build
# of it, so that is compiled once and placed in the sysroot.
set -euo pipefail
# shellcheck source=scripts/lib/tools.sh
source "$(dirname "$0")/tools.sh"

prefix=${1:?usage: debian-rust.sh PREFIX}
sysroot=$prefix/usr
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir -p "$prefix/bin"
cd "$scratch"

dependency_of() { dpkg-deb -f "$1"_*.deb Depends | grep -oE "$2" | head -n 1; }

# Unpacked rather than installed, so that it cannot shadow the machine's own compiler.
if [ "$(id -u)" = 0 ]; then apt-get update -qq; fi
apt-get download -qq rustc-web cargo-web libstd-rust-web-dev rust-web-src rust-web-clippy rustfmt-web ||
  fail "Debian's rustc-web packages are not available: install rustup, then run this again"
runtime=$(dependency_of libstd-rust-web-dev 'libstd-rust-web-[0-9.]+')
apt-get download -qq "$runtime"
llvm=$(dependency_of "$runtime" 'libllvm[0-9]+')
linker=lld-${llvm#libllvm}
libraries=("$llvm" "$linker" libgit2-1.5 libssh2-1 libcurl4)
dpkg -s "${libraries[@]}" >/dev/null 2>&1 || system_install "${libraries[@]}"
for package in ./*.deb; do dpkg-deb -x "$package" "$prefix"; done

for tool in cargo cargo-clippy cargo-fmt clippy-driver rustc rustdoc rustfmt; do
  cat >"$prefix/bin/$tool" <<LAUNCHER
#!/bin/sh
export LD_LIBRARY_PATH="$sysroot/lib/$(uname -m)-linux-gnu\${LD_LIBRARY_PATH:+:\$LD_LIBRARY_PATH}"
exec "$sysroot/bin/$tool" "\$@"
LAUNCHER
  chmod +x "$prefix/bin/$tool"
done
export PATH=$prefix/bin:$PATH
host_tools=$sysroot/lib/rustlib/$(rustc --print host-tuple)/bin
mkdir -p "$host_tools"
ln -sf "/usr/bin/$linker" "$host_tools/rust-lld"

cargo new --quiet --lib --vcs none probe
cd probe
RUSTC_BOOTSTRAP=1 RUSTFLAGS='-Cembed-bitcode=yes -Zforce-unstable-if-unmarked' \
  cargo build --quiet --release --target-dir out --target "$WASM_TARGET" -Zbuild-std=std,panic_abort,test
built=out/$WASM_TARGET/release/deps
rm "$built"/libprobe-*
mkdir -p "$sysroot/lib/rustlib/$WASM_TARGET/lib"
cp "$built"/*.rlib "$built"/*.rmeta "$sysroot/lib/rustlib/$WASM_TARGET/lib"
touch "$prefix/ready"
