//! The search kernels, built for speed. The page fetches this module when a search first runs.

#[cfg(target_arch = "wasm32")]
#[wasm_bindgen::prelude::wasm_bindgen]
pub fn begin(batch: &[u8]) -> square_game::work::Work {
    square_game::work::Work::of_search(batch)
}

fn main() {
    #[cfg(target_arch = "wasm32")]
    square_game::work::report_panics();
}
