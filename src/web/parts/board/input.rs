//! Turns pointer, wheel and key events on the board into picks and camera moves.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::subject::{Place, Subject};
use crate::draw::board::{Camera, Layout};
use crate::draw::surface::{Point, distance};
use crate::web::platform::browser::parent;
use crate::web::platform::canvas::pointed_at;

const EVENTS: [&str; 7] =
    ["pointerdown", "pointermove", "pointerup", "pointercancel", "wheel", "keydown", "blur"];

/// A press that moves less than this is a tap.
const TAP_SLACK: f64 = 8.0;

/// The board as it was last rendered.
#[derive(Clone)]
pub struct Target {
    pub layout: Layout,
    pub subject: Subject,
    pub cursor: Option<Place>,
    pub pick: Callback<Place>,
    pub set_camera: Callback<Camera>,
    pub set_cursor: UseStateSetter<Option<Place>>,
}

/// Lets the events on `node` act on `target`.
#[hook]
pub fn use_input(node: &NodeRef, target: Target) {
    let input: Rc<Input> = use_memo((), |()| Input::default());
    input.aim(target);
    use_effect_with(node.clone(), move |node| {
        let listeners = node.cast::<Element>().map(|element| {
            EVENTS.map(|name| {
                let (input, target) = (input.clone(), element.clone());
                let options = EventListenerOptions::enable_prevent_default();
                EventListener::new_with_options(&element, name, options, move |event| {
                    input.handle(event, &target)
                })
            })
        });
        move || drop(listeners)
    });
}

#[derive(Default)]
struct Input {
    target: RefCell<Option<Target>>,
    /// The pointers that are down, and where each was last.
    pointers: RefCell<Vec<(i32, Point)>>,
    /// Whether the press has become a drag or a pinch.
    dragging: std::cell::Cell<bool>,
}

impl Input {
    fn aim(&self, target: Target) {
        self.target.replace(Some(target));
    }

    fn handle(&self, event: &Event, element: &Element) {
        let Some(target) = self.target.borrow().clone() else { return };
        let place = || pointed_at(event.unchecked_ref(), element);
        let moved = match event.type_().as_str() {
            "blur" => return target.set_cursor.set(None),
            "keydown" => key(event.unchecked_ref(), &target),
            "wheel" => wheel(event.unchecked_ref(), place(), &target),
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
                target.pick.emit(target.subject.place_at(layout, from)?);
            }
            return None;
        }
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

/// In a lesson or over a small board the wheel scrolls the page, unless Ctrl or ⌘ asks for a zoom.
fn wheel(event: &WheelEvent, at: Point, target: &Target) -> Option<Layout> {
    let asked = event.ctrl_key() || event.meta_key();
    (asked || (parent().is_none() && !target.subject.is_small())).then(|| {
        event.prevent_default();
        let pixels = event.delta_y()
            * if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 30.0 };
        let rate = if asked && pixels.abs() < 40.0 { 0.012 } else { 0.004 };
        target.layout.zoomed((-pixels * rate).exp(), at)
    })
}

fn key(event: &KeyboardEvent, target: &Target) -> Option<Layout> {
    if event.ctrl_key() || event.meta_key() || event.alt_key() {
        return None;
    }
    let Target { layout, subject, .. } = target;
    let cursor = target.cursor.unwrap_or_else(|| subject.home(layout));
    let stride = if event.shift_key() { (layout.rows().count() as i64 / 2).max(1) } else { 1 };
    let walk = |down: i64, across: i64| {
        let place = subject.moved(cursor, down, across);
        target.set_cursor.set(Some(place));
        layout.revealing(subject.rect(layout, place))
    };
    let anchor = match target.cursor {
        Some(place) => subject.rect(layout, place).at(0.5, 0.5),
        None => subject.focus(layout),
    };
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
