//! A chart on a canvas, with exact values on hover and focus, its table, and its download menu.

use std::rc::Rc;

use yew::prelude::*;

use crate::draw::figure::{Figure, Setting};
use crate::text::t;
use crate::web::parts::downloads::Downloads;
use crate::web::parts::widgets::{checkbox, data_table, note};
use crate::web::platform::canvas::{pointed_at, use_painting};
use crate::web::platform::hooks::use_width;

#[derive(PartialEq, Properties)]
pub struct PlotProps {
    pub figure: Rc<Figure>,
    /// What the chart shows, in a few English words. It also names the exported files.
    pub label: AttrValue,
    /// A heading above it, which a screen reader then says in place of the label.
    #[prop_or_default]
    pub title: Option<AttrValue>,
    /// Leaves the axes' titles to the exports.
    #[prop_or_default]
    pub bare: bool,
    /// Printed under an export: the pair or search, and the convention. Without it there is no menu.
    #[prop_or_default]
    pub caption: Option<Rc<[String]>>,
    /// Controls that stand beside the menu.
    #[prop_or_default]
    pub tools: Html,
    /// Gets the index of a stop that is clicked, or chosen with Enter.
    #[prop_or_default]
    pub choose: Option<Callback<usize>>,
    /// Gets the stop that the pointer or the keyboard is at.
    #[prop_or_default]
    pub point: Callback<Option<usize>>,
    /// A line under the chart.
    #[prop_or_default]
    pub prompt: AttrValue,
    #[prop_or_default]
    pub hook: Option<&'static str>,
}

#[component]
pub fn Plot(props: &PlotProps) -> Html {
    let (frame, canvas) = (use_node_ref(), use_node_ref());
    let (width, _) = use_width(&frame);
    let (pointed, shows_table) = (use_state_eq(|| None::<usize>), use_state_eq(|| false));
    let (figure, bare) = (&props.figure, props.bare);
    let stop = pointed.filter(|&stop| stop < figure.stops.len());
    use_painting(
        &canvas,
        (width, figure.height),
        figure.clone(),
        stop,
        move |surface, figure, theme, _| {
            let untitled = bare.then(|| figure.untitled());
            untitled.as_ref().unwrap_or(figure).draw(surface, &Setting { width, theme, stop });
        },
    );

    let tell = props.point.clone();
    let point = Callback::from(move |stop| {
        pointed.set(stop);
        tell.emit(stop);
    });
    let (shown, node) = (figure.clone(), frame.clone());
    let stop_at =
        move |event: &MouseEvent| shown.stop_at(pointed_at(event, &node.cast()?).0, width);
    let choose = props.choose.clone().unwrap_or_default();
    let (hovered, clicked) = (stop_at.clone(), choose.clone());
    let onpointermove = point.reform(move |event: PointerEvent| hovered(&event));
    let onclick = Callback::from(move |event: MouseEvent| {
        if let Some(stop) = stop_at(&event) {
            clicked.emit(stop);
        }
    });
    let (last, keys) = (figure.stops.len().checked_sub(1), point.clone());
    let onkeydown = Callback::from(move |event: KeyboardEvent| {
        let Some((at, last)) = stop.or(last).zip(last) else { return };
        match event.key().as_str() {
            "ArrowLeft" | "ArrowDown" => keys.emit(Some(at.saturating_sub(1))),
            "ArrowRight" | "ArrowUp" => keys.emit(Some((at + 1).min(last))),
            "Home" => keys.emit(Some(0)),
            "End" => keys.emit(Some(last)),
            "Enter" | " " => choose.emit(at),
            _ => return,
        }
        event.prevent_default();
    });

    let drawn = figure.clone();
    let picture = Callback::from(move |()| drawn.picture());
    let (table_shown, show_table) = (*shows_table, shows_table.setter());
    let name = props.title.as_ref().unwrap_or(&props.label).as_str();
    let (role, said) = match last {
        Some(_) => ("application", t!("figure-keys", name = name)),
        None => ("img", name.into()),
    };
    html! {
        <div class="plot">
            <div class="figure-head">
                if let Some(title) = props.title.clone() { <h2>{title}</h2> }
                {props.tools.clone()}
                if let Some(caption) = props.caption.clone() {
                    <Downloads name={props.label.clone()} title={props.title.clone()} {caption} {picture}>
                        {checkbox(t!("figure-table"), table_shown, move |on| show_table.set(on))}
                    </Downloads>
                }
            </div>
            <div class="plot-area">
                <div ref={frame} class={classes!("plot-frame", props.choose.is_some().then_some("choosable"))}
                    data-testid={props.hook} {role} aria-label={said} tabindex={last.map(|_| "0")}
                    {onpointermove} {onclick} {onkeydown} onfocus={point.reform(move |_| stop.or(last))}
                    onblur={point.reform(|_| None)} onpointerleave={point.reform(|_| None)}>
                    <canvas ref={canvas} aria-hidden="true" />
                </div>
                <p class="readout" aria-live="polite">{stop.map(|stop| figure.stops[stop].1.clone())}</p>
            </div>
            if !props.prompt.is_empty() { {note(props.prompt.clone())} }
            if table_shown {
                <div lang="en">{data_table(format!("{}, as a table", props.label), &figure.table)}</div>
            }
        </div>
    }
}
