//! The board as a control: a canvas that pans, zooms and picks cells.

mod export;
mod input;

use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use web_sys::{Element, HtmlCanvasElement};
use yew::prelude::*;

pub use export::download_board;

use self::input::Input;
use crate::core::dynamics::Cell;
use crate::draw::board::{Camera, Frame, Layout, Mark, PixelCache, Scene};
use crate::web::parts::widgets::act;
use crate::web::platform::browser::{now, prefers_reduced_motion};
use crate::web::platform::canvas::Canvas;
use crate::web::platform::hooks::{use_next_frame, use_theme, use_width};

/// How long a jump's arrow takes to fly, in milliseconds.
const FLIGHT: f64 = 260.0;
/// With cells narrower than this, every board offers its zoom buttons.
const CRAMPED: f64 = 26.0;

#[derive(PartialEq, Properties)]
pub struct BoardProps {
    pub scene: Scene,
    #[prop_or_default]
    pub pick: Callback<Cell>,
    /// Given by a parent that keeps the camera; otherwise the board keeps its own.
    #[prop_or_default]
    pub camera: Option<(Camera, Callback<Camera>)>,
    /// The board starts zoomed in far enough for its cells to be this wide.
    #[prop_or_default]
    pub least_pitch: f64,
    /// Set while jumps come too fast to animate, or for the camera to follow.
    #[prop_or_default]
    pub hurried: bool,
    /// Shown above the board, beside the zoom buttons. Without it, those appear only when needed.
    #[prop_or_default]
    pub toolbar: Option<Html>,
}

/// What is remembered from one drawing to the next.
#[derive(Default)]
struct Memory {
    current: Option<Cell>,
    landed_at: f64,
}

#[component]
pub fn Board(props: &BoardProps) -> Html {
    let (frame_node, canvas_node) = (use_node_ref(), use_node_ref());
    let ((size, density), theme) = (use_width(&frame_node), use_theme());
    let scene = &props.scene;
    let side = scene.jumper.side();

    let own_camera = use_state_eq(|| None::<(usize, Camera)>);
    let fitted = (props.least_pitch / Layout::new(size, side, Camera::default()).pitch).max(1.0);
    let fitted = if fitted < 1.15 || size == 0.0 { 1.0 } else { fitted };
    let (camera, set_camera) = props.camera.clone().unwrap_or_else(|| {
        let kept = own_camera.filter(|kept| kept.0 == side).map(|kept| kept.1);
        let setter = own_camera.setter();
        (
            kept.unwrap_or(Camera { zoom: fitted, ..Camera::default() }),
            Callback::from(move |camera| setter.set(Some((side, camera)))),
        )
    });
    let layout = Layout::new(size, side, camera);

    let cursor = use_state_eq(|| None::<Cell>);
    let on_board = cursor.filter(|cell| cell.row.max(cell.column) < side as u64);
    let input: Rc<Input> = use_memo((), |()| Input::default());
    input.aim(input::Target {
        layout,
        cursor: on_board,
        home: scene
            .current()
            .unwrap_or(Cell { row: layout.rows().start, column: layout.columns().start }),
        pick: props.pick.clone(),
        set_camera: set_camera.clone(),
        set_cursor: cursor.setter(),
    });
    let (handler, node) = (input.clone(), frame_node.clone());
    use_effect_with((), move |()| {
        let listeners = node.cast::<Element>().map(|element| {
            input::EVENTS.map(|name| {
                let (handler, target) = (handler.clone(), element.clone());
                let options = EventListenerOptions::enable_prevent_default();
                EventListener::new_with_options(&element, name, options, move |event| {
                    handler.handle(event, &target)
                })
            })
        });
        move || drop(listeners)
    });

    let memory = use_mut_ref(|| Memory { current: scene.current(), landed_at: 0.0 });
    let previous = std::mem::replace(&mut memory.borrow_mut().current, scene.current());
    let moved_to = scene.current().filter(|&cell| previous != Some(cell) && !props.hurried);
    if moved_to.is_some() {
        let is_jump =
            scene.trail.iter().nth_back(1).copied() == previous && !prefers_reduced_motion();
        memory.borrow_mut().landed_at = if is_jump { now() + FLIGHT } else { 0.0 };
    }
    let remaining = ((memory.borrow().landed_at - now()) / FLIGHT).clamp(0.0, 1.0);
    use_next_frame(remaining > 0.0);

    let hinted = scene.marks.iter().find(|mark| mark.1 == Mark::Hint).map(|mark| mark.0);
    let follow = set_camera.clone();
    use_effect_with(hinted, move |hinted| {
        hinted.iter().for_each(|&cell| follow.emit(layout.revealing(cell).camera))
    });
    let follow = set_camera.clone();
    use_effect(move || {
        let revealed = moved_to.map(|cell| layout.revealing(cell).camera);
        revealed
            .filter(|&camera| size > 0.0 && camera != layout.camera)
            .into_iter()
            .for_each(|camera| follow.emit(camera));
    });
    let (canvas, cache) = (canvas_node.clone(), use_mut_ref(PixelCache::default));
    let flight = 1.0 - remaining * remaining;
    use_effect_with(
        (scene.clone(), layout, theme, density, flight, on_board),
        move |(scene, ..)| {
            let canvas = canvas.cast::<HtmlCanvasElement>().filter(|_| size > 0.0);
            if let Some(mut surface) =
                canvas.and_then(|canvas| Canvas::new(&canvas, (size, size), density))
            {
                Frame { scene, layout, theme: &theme, density, flight, cursor: on_board }
                    .draw(&mut surface, &mut cache.borrow_mut());
            }
        },
    );

    let zoom = |label: &'static str, sign: &'static str, factor: f64| {
        let (camera, set_camera) =
            (layout.zoomed(factor, layout.grid.at(0.5, 0.5)).camera, set_camera.clone());
        let disabled = camera.zoom == layout.camera.zoom;
        html! { <button type="button" class="icon" aria-label={label} {disabled} onclick={act(move || set_camera.emit(camera))}>{sign}</button> }
    };
    let is_zoomed = layout.camera.zoom > 1.0;
    let origin = layout.rect(Cell::default());
    html! {
        <div class="board">
            if props.toolbar.is_some() || fitted > 1.0 || is_zoomed || (size > 0.0 && layout.pitch < CRAMPED) {
                <div class="board-tools">
                    {props.toolbar.clone().unwrap_or_else(|| super::widgets::note(if is_zoomed { "Drag to see the rest." } else { "Zoom in for larger cells." }))}
                    <div class="zoom">{zoom("Zoom out", "−", 0.5)}{zoom("Zoom in", "+", 2.0)}</div>
                </div>
            }
            <div ref={frame_node} class={classes!("board-frame", is_zoomed.then_some("zoomed"))} data-testid="board"
                tabindex="0" role="application" data-grid={format!("{:.2},{:.2},{:.4}", origin.x, origin.y, layout.pitch)}
                aria-label={format!("Board of {side} by {side} cells. Arrow keys move, Enter picks a cell, plus and minus zoom.")}>
                <canvas ref={canvas_node} aria-hidden="true" />
            </div>
            <p class="unseen" aria-live="polite">{on_board.map(|cell| scene.describe(cell))}</p>
        </div>
    }
}
