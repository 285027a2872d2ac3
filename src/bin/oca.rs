//! The command line.

#[cfg(not(target_arch = "wasm32"))]
fn main() -> std::process::ExitCode {
    square_game::cli::main()
}

#[cfg(target_arch = "wasm32")]
fn main() {}
