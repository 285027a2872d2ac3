//! `fit=1`: the page takes no more than its frame's height. First the board shrinks, and only if
//! that is not enough does everything.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo_render::request_animation_frame;
use yew::prelude::*;

use super::browser::{find, set_root_property, window};
use super::hooks::Watch;

/// A board is not shrunk below this many CSS pixels, nor the page below this percentage.
const SMALLEST_BOARD: u32 = 260;
const SMALLEST_ZOOM: u32 = 40;

/// While one scene lasts these only fall, so that a longer or shorter prompt moves no board
/// back and forth under a finger.
#[derive(Clone, Copy, Default)]
struct Limits {
    frame: (u32, u32),
    board: u32,
    zoom: u32,
}

/// Fits the page for as long as `is_on`, and afresh whenever `scene` changes.
#[hook]
pub fn use_fit(is_on: bool, scene: String) {
    use_effect_with((is_on, scene), |&(is_on, _)| {
        let watch = find("app").filter(|_| is_on).and_then(|app| {
            let (limits, frame) = (Rc::new(Cell::new(Limits::default())), RefCell::new(None));
            let content = app.clone();
            Watch::new(&app, move || {
                let (limits, content) = (limits.clone(), content.clone());
                // Resizing what is watched from within its own callback would raise an error.
                frame.replace(Some(request_animation_frame(move |_| {
                    limits
                        .set(fitted(limits.get(), &|| content.get_bounding_client_rect().height()));
                })));
            })
        });
        move || {
            drop(watch);
            set_root_property("--board-limit", "");
            set_root_property("--page-zoom", "");
        }
    });
}

fn fitted(mut limits: Limits, content_height: &dyn Fn() -> f64) -> Limits {
    let pixels = |size: Result<wasm_bindgen::JsValue, _>| {
        size.ok().and_then(|size| size.as_f64()).unwrap_or(0.0) as u32
    };
    let frame @ (width, height) = (pixels(window().inner_width()), pixels(window().inner_height()));
    // A hidden slide has no size.
    if width == 0 || height == 0 {
        return limits;
    }
    if frame != limits.frame {
        limits = Limits { frame, board: height.max(SMALLEST_BOARD), zoom: 100 };
    }
    let height_with = |board: u32, zoom: u32| {
        set_root_property("--board-limit", &format!("{board}px"));
        set_root_property("--page-zoom", &format!("{zoom}%"));
        content_height()
    };
    let room = f64::from(height);
    if height_with(limits.board, limits.zoom) > room {
        limits.zoom =
            largest(SMALLEST_ZOOM, limits.zoom, &|zoom| height_with(SMALLEST_BOARD, zoom) <= room);
        // If nothing fits, a board that is not the cause keeps its size.
        let room = room.max(height_with(SMALLEST_BOARD, limits.zoom));
        limits.board =
            largest(SMALLEST_BOARD, limits.board, &|board| height_with(board, limits.zoom) <= room);
        height_with(limits.board, limits.zoom);
    }
    limits
}

/// By bisection. `least` if none fits.
fn largest(mut least: u32, mut most: u32, fits: &dyn Fn(u32) -> bool) -> u32 {
    while least < most {
        let middle = (least + most).div_ceil(2);
        if fits(middle) {
            least = middle;
        } else {
            most = middle - 1;
        }
    }
    least
}
