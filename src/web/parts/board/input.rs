//! Turns pointer, wheel and key events on the board into picks and camera moves.

use std::cell::RefCell;

use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent, MouseEvent, PointerEvent, WheelEvent};
use yew::{Callback, UseStateSetter};

use crate::core::dynamics::Cell;
use crate::draw::board::{Camera, Layout};
use crate::draw::surface::Point;
use crate::web::platform::browser::parent;

pub const EVENTS: [&str; 7] =
    ["pointerdown", "pointermove", "pointerup", "pointercancel", "wheel", "keydown", "blur"];

/// A press that moves less than this is a tap.
const TAP_SLACK: f64 = 8.0;
/// Boards up to this size are read whole, so a bare wheel is left to scroll the page.
const SMALL_BOARD: usize = 16;

/// The board as it was last rendered.
#[derive(Clone)]
pub struct Target {
    pub layout: Layout,
    pub cursor: Option<Cell>,
    /// Where the keyboard's cursor first appears.
    pub home: Cell,
    pub pick: Callback<Cell>,
    pub set_camera: Callback<Camera>,
    pub set_cursor: UseStateSetter<Option<Cell>>,
}

#[derive(Default)]
pub struct Input {
    target: RefCell<Option<Target>>,
    /// The pointers that are down, and where each was last.
    pointers: RefCell<Vec<(i32, Point)>>,
    /// Whether the press has become a drag or a pinch.
    dragging: std::cell::Cell<bool>,
}

impl Input {
    pub fn aim(&self, target: Target) {
        self.target.replace(Some(target));
    }

    pub fn handle(&self, event: &Event, element: &Element) {
        let Some(target) = self.target.borrow().clone() else { return };
        let place = || {
            let (mouse, bounds) =
                (event.unchecked_ref::<MouseEvent>(), element.get_bounding_client_rect());
            (
                f64::from(mouse.client_x()) - bounds.left(),
                f64::from(mouse.client_y()) - bounds.top(),
            )
        };
        let moved = match event.type_().as_str() {
            "blur" => return target.set_cursor.set(None),
            "keydown" => key(event.unchecked_ref(), &target),
            "wheel" => wheel(event.unchecked_ref(), place(), &target.layout),
            kind => self.pointer(kind, event.unchecked_ref(), place(), element, &target),
        };
        if let Some(layout) = moved.filter(|layout| *layout != target.layout) {
            self.aim(Target { layout, ..target.clone() });
            target.set_camera.emit(layout.camera);
        }
    }

    fn pointer(
        &self,
        kind: &str,
        event: &PointerEvent,
        at: Point,
        element: &Element,
        target: &Target,
    ) -> Option<Layout> {
        let (id, layout) = (event.pointer_id(), &target.layout);
        let mut pointers = self.pointers.borrow_mut();
        if kind == "pointerdown" {
            if event.is_primary() {
                pointers.clear();
            }
            pointers.extend((event.button() == 0).then_some((id, at)));
            self.dragging.set(pointers.len() > 1);
            let _ = element.set_pointer_capture(id);
            return None;
        }
        let index = pointers.iter().position(|pointer| pointer.0 == id)?;
        let from = pointers[index].1;
        if kind != "pointermove" {
            pointers.remove(index);
            drop(pointers);
            if kind == "pointerup" && !self.dragging.get() {
                target.set_cursor.set(None);
                target.pick.emit(layout.cell_at(from)?);
            }
            return None;
        }
        let distance = |a: Point, b: Point| (a.0 - b.0).hypot(a.1 - b.1);
        if !self.dragging.get() && distance(from, at) < TAP_SLACK {
            return None;
        }
        self.dragging.set(true);
        pointers[index].1 = at;
        let shift = (at.0 - from.0, at.1 - from.1);
        Some(match pointers.iter().find(|pointer| pointer.0 != id) {
            None => layout.dragged(shift),
            Some(&(_, other)) => {
                let middle = ((at.0 + other.0) / 2.0, (at.1 + other.1) / 2.0);
                let factor = distance(at, other).max(1.0) / distance(from, other).max(1.0);
                layout.dragged((shift.0 / 2.0, shift.1 / 2.0)).zoomed(factor, middle)
            }
        })
    }
}

/// In a lesson the wheel belongs to the lesson, unless Ctrl or ⌘ asks for a zoom.
fn wheel(event: &WheelEvent, at: Point, layout: &Layout) -> Option<Layout> {
    let asked = event.ctrl_key() || event.meta_key();
    (asked || (parent().is_none() && layout.side > SMALL_BOARD)).then(|| {
        event.prevent_default();
        let pixels = event.delta_y()
            * if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 30.0 };
        let rate = if asked && pixels.abs() < 40.0 { 0.012 } else { 0.004 };
        layout.zoomed((-pixels * rate).exp(), at)
    })
}

fn key(event: &KeyboardEvent, target: &Target) -> Option<Layout> {
    if event.ctrl_key() || event.meta_key() || event.alt_key() {
        return None;
    }
    let (layout, cursor) = (&target.layout, target.cursor.unwrap_or(target.home));
    let stride = if event.shift_key() { (layout.rows().count() as i64 / 2).max(1) } else { 1 };
    let walk = |down: i64, across: i64| {
        let slide =
            |index: u64, by: i64| index.saturating_add_signed(by).min(layout.side as u64 - 1);
        let cell = Cell { row: slide(cursor.row, down), column: slide(cursor.column, across) };
        target.set_cursor.set(Some(cell));
        layout.revealing(cell)
    };
    let anchor = target.cursor.map_or(layout.grid, |cell| layout.rect(cell)).at(0.5, 0.5);
    let moved = match event.key().as_str() {
        "ArrowUp" => walk(-stride, 0),
        "ArrowDown" => walk(stride, 0),
        "ArrowLeft" => walk(0, -stride),
        "ArrowRight" => walk(0, stride),
        "Home" => walk(i64::MIN, i64::MIN),
        "End" => walk(i64::MAX, i64::MAX),
        "+" | "=" => layout.zoomed(2.0, anchor),
        "-" | "_" => layout.zoomed(0.5, anchor),
        "0" => layout.zoomed(0.0, anchor),
        "Enter" | " " => {
            target.set_cursor.set(Some(cursor));
            target.pick.emit(cursor);
            *layout
        }
        _ => return None,
    };
    event.prevent_default();
    event.stop_propagation();
    Some(moved)
}
