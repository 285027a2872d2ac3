//! Searches, imports, exports and the like, built for speed. The page fetches this module on demand.

#[cfg(target_arch = "wasm32")]
#[wasm_bindgen::prelude::wasm_bindgen]
pub fn begin(job: &[u8]) -> square_game::work::Work {
    square_game::work::Work::in_engine(job)
}

fn main() {
    #[cfg(target_arch = "wasm32")]
    square_game::work::report_panics();
}
