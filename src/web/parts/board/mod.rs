//! The board as a control: a canvas that pans, zooms, picks cells and opens into rings.
//!
//! It is as large as its frame is wide. A stylesheet can limit that with `--board-size`.

mod animation;
mod input;
mod painter;
mod subject;

use web_sys::HtmlCanvasElement;
use yew::prelude::*;

pub use self::input::{Target, use_input};
pub use self::subject::{Place, Subject};

use self::animation::{use_flight, use_opening};
use self::painter::{Painter, Shot};
use crate::core::dynamics::Cell;
use crate::draw::board::{Camera, Layout, Mark, Scene};
use crate::draw::rings::RingView;
use crate::text::t;
use crate::web::parts::widgets::{act, group, icon, icon_button};
use crate::web::platform::canvas::{pointed_at, use_page_theme, use_restored};
use crate::web::platform::hooks::{use_next_frame, use_width};

/// With cells narrower than this, every board offers its zoom buttons.
const CRAMPED: f64 = 26.0;
/// A smaller zoom than this is not worth losing sight of the board's edge for.
const LEAST_FITTED_ZOOM: f64 = 1.15;

#[derive(PartialEq, Properties)]
pub struct BoardProps {
    /// Only rings without cells can do without one.
    pub scene: Option<Scene>,
    /// Shows the scene's cycles as rings. When that changes, the cells move to their new places.
    #[prop_or_default]
    pub rings: Option<RingView>,
    /// Set if rings that are there from the start should still open out of the board.
    #[prop_or_default]
    pub unfolds: bool,
    #[prop_or_default]
    pub pick: Callback<Cell>,
    /// Gets the number of a picked ring that has no cells.
    #[prop_or_default]
    pub pick_ring: Callback<usize>,
    /// Gets the number of the cycle that the mouse or the keyboard is on.
    #[prop_or_default]
    pub point: Callback<Option<usize>>,
    /// Given by a parent that keeps the camera and has the zoom buttons; otherwise the board does.
    #[prop_or_default]
    pub camera: Option<(Camera, Callback<Camera>)>,
    /// The board starts zoomed in far enough for its cells to be this wide.
    #[prop_or_default]
    pub least_pitch: f64,
    /// Set while jumps come too fast to animate, or for the camera to follow.
    #[prop_or_default]
    pub hurried: bool,
    /// Set on rings that are also shown elsewhere, which then has the test hook.
    #[prop_or_default]
    pub is_copy: bool,
}

#[component]
pub fn Board(props: &BoardProps) -> Html {
    let (frame, canvas) = (use_node_ref(), use_node_ref());
    let size = use_width(&frame);
    let subject = Subject::new(props.scene.clone(), props.rings.clone());
    let whole = subject.layout(size.0, Camera::default());
    let (camera, set_camera) = use_camera(props, &whole);
    let layout = subject.layout(size.0, camera);
    use_following(&subject, layout, props.hurried, set_camera.clone());

    let kept_cursor = use_state_eq(|| None::<Place>);
    let cursor = kept_cursor.filter(|&place| subject.has(place));
    let (picked, pick_cell, pick_ring) =
        (subject.clone(), props.pick.clone(), props.pick_ring.clone());
    let (hover, point) =
        (use_pointing(&frame, &subject, layout, cursor, &props.point), props.point.clone());
    let pick = Callback::from(move |place| {
        // From now on, the path is what matters.
        point.emit(None);
        match picked.cell_or_ring(place) {
            Ok(cell) => pick_cell.emit(cell),
            Err(ring) => pick_ring.emit(ring),
        }
    });
    let set_cursor = kept_cursor.setter();
    use_input(
        &frame,
        Target {
            layout,
            subject: subject.clone(),
            cursor,
            pick,
            set_camera: set_camera.clone(),
            set_cursor,
        },
    );

    let flight = use_flight(props.scene.as_ref(), props.hurried);
    let opening = use_opening(&subject, props.unfolds);
    use_next_frame(flight < 1.0 || opening.is_some());
    let (theme, restored) = (use_page_theme(), use_restored(&canvas));
    let (node, painter) = (canvas.clone(), use_mut_ref(Painter::default));
    let shot =
        Shot { subject: subject.clone(), layout, size, theme, flight, opening, cursor, restored };
    use_effect_with(shot, move |shot| {
        if let Some(canvas) = node.cast::<HtmlCanvasElement>().filter(|_| size.0 > 0.0) {
            painter.borrow_mut().paint(&canvas, shot);
        }
    });

    let (is_zoomed, is_board) = (layout.camera.zoom > 1.0, props.rings.is_none());
    let is_cramped =
        is_board && size.0 > 0.0 && (whole.pitch < CRAMPED || fitted_zoom(props, &whole) > 1.0);
    let hook = if is_board { Some("board") } else { (!props.is_copy).then_some("rings") };
    let class = classes!(
        "board-frame",
        is_zoomed.then_some("zoomed"),
        (subject.aspect() > 1.0).then_some("wide")
    );
    let origin = layout.rect(Cell::default());
    html! {
        <div class="board">
            if props.camera.is_none() && (is_zoomed || is_cramped) {
                {group("figure-head", [zoom_buttons(&subject, &layout, &set_camera)])}
            }
            <div ref={frame} {class} data-testid={hook} tabindex="0" role="application" aria-label={subject.label()}
                onpointermove={hover.reform(Some)} onpointerleave={hover.reform(|_| None)}
                data-grid={is_board.then(|| format!("{:.2},{:.2},{:.4}", origin.x, origin.y, layout.pitch))}>
                <canvas ref={canvas} aria-hidden="true" />
            </div>
            <p class="unseen" aria-live="polite">{cursor.and_then(|place| subject.describe(place))}</p>
        </div>
    }
}

/// Tells `point` of each new place that the keyboard reaches, or the pointer of the events that the
/// result is given. A finger points at nothing, since it could never leave.
#[hook]
fn use_pointing(
    frame: &NodeRef,
    subject: &Subject,
    layout: Layout,
    cursor: Option<Place>,
    point: &Callback<Option<usize>>,
) -> Callback<Option<PointerEvent>> {
    let (last, seen, point) = (use_mut_ref(|| None), subject.clone(), point.clone());
    let reach = Callback::from(move |place: Option<Place>| {
        if last.replace(place) != place {
            point.emit(place.and_then(|place| seen.cycle_at(&layout, place)));
        }
    });
    let by_keyboard = reach.clone();
    use_effect_with(cursor, move |&cursor| by_keyboard.emit(cursor));
    let (frame, subject) = (frame.clone(), subject.clone());
    reach.reform(move |event: Option<PointerEvent>| {
        let event = event.filter(|event| event.pointer_type() != "touch")?;
        subject.place_at(&layout, pointed_at(&event, &frame.cast()?))
    })
}

/// The parent's camera, or else one that is kept for as long as the same thing is shown.
#[hook]
fn use_camera(props: &BoardProps, whole: &Layout) -> (Camera, Callback<Camera>) {
    let own = use_state_eq(|| None);
    let shown = (whole.side, props.rings.is_some());
    props.camera.clone().unwrap_or_else(|| {
        let camera = match *own {
            Some((of, camera)) if of == shown => camera,
            _ => Camera { zoom: fitted_zoom(props, whole), ..Camera::default() },
        };
        let setter = own.setter();
        (camera, Callback::from(move |camera| setter.set(Some((shown, camera)))))
    })
}

fn fitted_zoom(props: &BoardProps, whole: &Layout) -> f64 {
    let zoom = props.least_pitch / whole.pitch;
    if zoom >= LEAST_FITTED_ZOOM && whole.is_measured() && props.rings.is_none() {
        zoom
    } else {
        1.0
    }
}

/// Brings the path's cell into view when it moves, and a hinted cell when that appears.
#[hook]
fn use_following(subject: &Subject, layout: Layout, hurried: bool, set_camera: Callback<Camera>) {
    let marks = subject.scene.as_ref().map_or(&[][..], |scene| &scene.marks);
    let hinted = marks.iter().find(|mark| mark.1 == Mark::Hint).map(|mark| mark.0);
    let current = subject.scene.as_ref().and_then(Scene::current);
    let (was_hinted, was_current) = use_mut_ref(|| (None, current)).replace((hinted, current));
    let place = match hinted {
        Some(cell) if hinted != was_hinted && subject.rings.is_none() => Some(Place::Cell(cell)),
        _ => subject.current().filter(|_| current != was_current && !hurried),
    };
    let revealed = place.map(|place| layout.revealing(subject.rect(&layout, place)).camera);
    use_effect(move || match revealed {
        Some(camera) if layout.is_measured() && camera != layout.camera => set_camera.emit(camera),
        _ => {}
    });
}

pub fn zoom_buttons(subject: &Subject, layout: &Layout, set_camera: &Callback<Camera>) -> Html {
    let zoom = |factor: f64| {
        let (camera, set_camera) =
            (layout.zoomed(factor, subject.focus(layout)).camera, set_camera.clone());
        (camera.zoom != layout.camera.zoom).then(|| act(move || set_camera.emit(camera)))
    };
    let out = icon_button(icon!("zoom-out"), t!("figure-zoom-out"), zoom(0.5));
    group("zoom", [out, icon_button(icon!("zoom-in"), t!("figure-zoom-in"), zoom(2.0))])
}
