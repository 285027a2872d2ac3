//! The page, built for size. Its workers load this same module for the jobs that views need in order to appear.

#[cfg(target_arch = "wasm32")]
#[wasm_bindgen::prelude::wasm_bindgen]
pub fn begin(job: &[u8]) -> square_game::work::Work {
    square_game::work::Work::in_app(job)
}

fn main() {
    #[cfg(target_arch = "wasm32")]
    square_game::web::main();
}
