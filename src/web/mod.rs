//! The page: Yew views and components, the worker pool, and the glue to the browser.

mod app;
mod frame;
mod parts;
mod platform;
mod routes;
mod share;
mod views;

/// Runs when the module starts, which is in the page and again in each worker.
pub fn main() {
    crate::work::report_panics();
    let document = web_sys::window().and_then(|window| window.document());
    if let Some(root) = document.and_then(|document| document.get_element_by_id("app")) {
        yew::set_custom_panic_hook(std::panic::take_hook());
        platform::render::render_before_input();
        yew::Renderer::<app::App>::with_root(root).render();
    }
}
