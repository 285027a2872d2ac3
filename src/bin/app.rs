//! The page. Its workers load this same module.

fn main() {
    #[cfg(target_arch = "wasm32")]
    square_game::web::main();
}
