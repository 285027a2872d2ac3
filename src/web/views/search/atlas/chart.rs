//! The atlas as a control: it zooms as the board does, names the pair that is pointed at, and opens it.

use web_sys::HtmlCanvasElement;
use yew::prelude::*;

use super::session::{Shared, Sheet};
use crate::core::dynamics::Cell;
use crate::draw::atlas::{AtlasFrame, KEY_HEIGHT};
use crate::draw::board::Layout;
use crate::link::explore::ExploreLink;
use crate::link::{Link, ViewSettings};
use crate::text::atlas::{order, outcome};
use crate::text::words::typeset;
use crate::web::parts::board::{Place, Subject, Target, use_input, zoom_buttons};
use crate::web::parts::widgets::{group, note, paragraph};
use crate::web::platform::canvas::{Canvas, use_restored};
use crate::web::platform::hooks::{use_theme, use_width};
use crate::web::platform::nav;

#[derive(PartialEq, Properties)]
pub struct ChartProps {
    pub shared: Shared,
}

#[component]
pub fn Chart(ChartProps { shared }: &ChartProps) -> Html {
    let (frame, canvas, update) = (use_node_ref(), use_node_ref(), use_force_update());
    let ((size, density), theme, restored) =
        (use_width(&frame), use_theme(), use_restored(&canvas));
    let sheet = shared.sheet.borrow();
    let subject = Subject::grid(sheet.atlas.side());
    let layout = subject.layout(size, sheet.camera);
    let kept = shared.sheet.clone();
    let set_camera = Callback::from(move |camera| {
        kept.borrow_mut().camera = camera;
        update.force_update();
    });

    let (pointed, is_finger) = (use_state_eq(|| None::<Place>), use_mut_ref(|| false));
    // Kept apart from the cursor, which goes when the focus moves on to the link that opens the pair.
    let tapped = use_state_eq(|| None::<Place>);
    let cursor = pointed.or(*tapped).filter(|&place| subject.has(place));
    let (picked, by_finger, tap) = (shared.sheet.clone(), is_finger.clone(), tapped.setter());
    // A finger cannot hover, so its first tap only names the pair.
    let pick = Callback::from(move |place| {
        if by_finger.replace(false) && cursor != Some(place) {
            return tap.set(Some(place));
        }
        let link = cell(place).and_then(|cell| explore(&picked.borrow(), cell));
        if let Some(link) = link {
            nav::go(link);
        }
    });
    let (set_cursor, hover, leave) = (pointed.setter(), pointed.setter(), pointed.setter());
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
    let onpointerdown = Callback::from(move |event: PointerEvent| {
        is_finger.replace(event.pointer_type() == "touch");
    });
    let onpointermove = Callback::from(move |event: PointerEvent| {
        if event.pointer_type() != "touch" {
            let at = (event.offset_x().into(), event.offset_y().into());
            hover.set(layout.cell_at(at).map(Place::Cell));
        }
    });

    let (node, cursor) = (canvas.clone(), cursor.and_then(cell));
    use_effect_with(
        (shared.clone(), layout, theme, density, cursor, restored),
        move |(shared, ..)| {
            let canvas = node.cast::<HtmlCanvasElement>().filter(|_| layout.is_measured());
            if let Some(mut surface) =
                canvas.and_then(|c| Canvas::new(&c, (size, size + KEY_HEIGHT), density))
            {
                let atlas = &shared.sheet.borrow().atlas;
                AtlasFrame { atlas, layout, theme: &theme, cursor }.draw(&mut surface);
            }
        },
    );

    let side = layout.side;
    html! {
        <div class="atlas-chart">
            <div ref={frame} class={classes!("atlas-frame", (layout.camera.zoom > 1.0).then_some("zoomed"))}
                data-testid="atlas" data-grid={grid(&layout)} tabindex="0" role="application"
                aria-label={format!("Atlas of {side} by {side} pairs. Arrow keys move, Enter opens a pair, plus and minus zoom.")}
                {onpointerdown} {onpointermove} onpointerleave={Callback::from(move |_| leave.set(None))}>
                <canvas ref={canvas} aria-hidden="true" />
            </div>
            {group("atlas-tools", [
                html! { <div class="atlas-readout" aria-live="polite">{readout(&sheet, cursor)}</div> },
                tapped.and_then(cell).filter(|&cell| cursor == Some(cell)).and_then(|cell| explore(&sheet, cell))
                    .map(|link| nav::anchor(link, "button", "Open")).unwrap_or_default(),
                zoom_buttons(&subject, &layout, &set_camera),
            ])}
        </div>
    }
}

fn cell(place: Place) -> Option<Cell> {
    if let Place::Cell(cell) = place { Some(cell) } else { None }
}

fn explore(sheet: &Sheet, cell: Cell) -> Option<Link> {
    let text = sheet.pair_text(cell.row as usize, cell.column as usize)?;
    Some(ExploreLink::picked(&text).link())
}

/// The first cell's corner and the pitch, as the board gives them to tests.
fn grid(layout: &Layout) -> String {
    let origin = layout.rect(Cell::default());
    format!("{:.2},{:.2},{:.4}", origin.x, origin.y, layout.pitch)
}

fn readout(sheet: &Sheet, cursor: Option<Cell>) -> Html {
    let place = cursor.map(|cell| (cell.row as usize, cell.column as usize));
    let Some(((f, g), text)) = place.and_then(|(f, g)| Some(((f, g), sheet.pair_text(f, g)?)))
    else {
        return note(format!("{} Pick a pair to open it.", order(&sheet.atlas.set)));
    };
    let outcome = outcome(sheet.atlas.row(f).get(g).copied(), sheet.atlas.maximal_length());
    let [f, g] = text.rules.map(|rule| typeset(&rule));
    let lines = [("atlas-outcome", outcome), ("", format!("f = {f}")), ("", format!("g = {g}"))];
    lines.into_iter().map(|(class, line)| paragraph(class, line.into())).collect()
}
