//! The space-time diagram as a control: a press or a drag seeks to that row.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::motion::seek;
use crate::core::dynamics::{Orbit, Pair};
use crate::draw::paper;
use crate::draw::space_time::{Sheet, SpaceTime};
use crate::draw::surface::{Layer, Surface};
use crate::text::t;
use crate::web::parts::downloads::{Downloads, use_picture};
use crate::web::platform::canvas::{pointed_at, use_painting};
use crate::web::platform::hooks::Watch;

#[derive(PartialEq, Properties)]
pub struct DiagramProps {
    pub pair: Pair,
    /// Until the path is known, the diagram is blank.
    pub orbit: Option<Rc<Orbit>>,
    pub step: u128,
    /// A recent step, which changes slowly enough to turn the pages by.
    pub paged_at: u128,
    pub caption: Rc<[String]>,
    pub tools: Html,
}

#[component]
pub fn Diagram(props: &DiagramProps) -> Html {
    let (frame, canvas) = (use_node_ref(), use_node_ref());
    let (size, step) = (use_size(&frame), props.step);
    let jumps = props.orbit.as_deref().map_or(0, Orbit::length);
    let sheet = Sheet::of_path(size, 2 * props.pair.block(), jumps);
    let wanted = (
        props.pair.clone(),
        props.orbit.clone(),
        sheet.page_of(props.paged_at.min(jumps)),
        sheet.rows,
    );
    let page = use_memo(wanted, |(pair, orbit, first, rows)| {
        let page = SpaceTime::of(pair, orbit.as_ref()?, *first, *rows);
        let (first, last, start) = (page.first, page.last(), orbit.as_ref()?.start);
        let said = t!("explore-diagram", first = first, last = last);
        let caption =
            [&[format!("Jumps {first} to {last} from cell {start}.")], &*props.caption].concat();
        Some((Rc::new(page), said, Rc::<[String]>::from(caption)))
    });
    let (page, said, caption) = match Option::clone(&page) {
        Some((page, said, caption)) => (Some(page), said, caption),
        None => (None, t!("explore-working"), Rc::default()),
    };
    use_painting(&canvas, size, page.clone(), step, move |surface, page, theme, is_same| {
        let Some(page) = page else { return };
        if !surface.begin_layer(Layer::Tiles, is_same) {
            let names = [t!("explore-diagram-row"), t!("explore-diagram-column")];
            page.draw_cells(surface, &sheet, theme, [&names[0], &names[1]]);
        }
        surface.end_layer();
        page.draw_present(surface, &sheet, theme, step);
    });
    let shown = page.clone();
    let picture = use_picture(move || {
        let page = shown.as_deref().expect("the menu is shown only with a page");
        paper::space_time(page.clone(), Some(step).filter(|&step| step > 0))
    });

    let (node, steps) = (frame.clone(), page.as_ref().map(|page| (page.first, page.last())));
    let seek_to =
        Callback::from(move |event: MouseEvent| {
            if let Some((element, (first, last))) = node.cast::<Element>().zip(steps) {
                seek(last.min(
                    first.saturating_add(sheet.row_at(pointed_at(&event, &element).1) as u128),
                ));
            }
        });
    let node = frame.clone();
    let onpointerdown = Callback::from(move |event: PointerEvent| {
        node.cast::<Element>().map(|element| element.set_pointer_capture(event.pointer_id()));
    });
    let (dragged, node) = (seek_to.clone(), frame.clone());
    let onpointermove = Callback::from(move |event: PointerEvent| {
        if node
            .cast::<Element>()
            .is_some_and(|element| element.has_pointer_capture(event.pointer_id()))
        {
            dragged.emit(event.into());
        }
    });
    html! {
        <div class="diagram">
            <div class="figure-head">
                {props.tools.clone()}
                if page.is_some() {
                    <Downloads name="Space-time diagram" title={t!("explore-show-space-time")} {caption} {picture} />
                }
            </div>
            <div ref={frame} class="diagram-frame" data-testid="space-time" role="img" aria-label={said}
                onclick={seek_to} {onpointerdown} {onpointermove}>
                <canvas ref={canvas} />
            </div>
        </div>
    }
}

/// An element's width and height; zeros until it is laid out.
#[hook]
fn use_size(node: &NodeRef) -> (f64, f64) {
    let size = use_state_eq(|| (0.0, 0.0));
    let setter = size.setter();
    use_effect_with(node.clone(), move |node| {
        let watch = node.cast::<Element>().and_then(|element| {
            Watch::new(&element.clone(), move || {
                setter.set((element.client_width().into(), element.client_height().into()))
            })
        });
        move || drop(watch)
    });
    *size
}
