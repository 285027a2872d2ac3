//! A figure on a canvas, with exact values on hover and focus, its table, and its exports.

use std::rc::Rc;

use plotters_canvas::CanvasBackend;
use web_sys::HtmlCanvasElement;
use yew::prelude::*;

use crate::draw::figure::{Figure, Setting};
use crate::web::parts::downloads::Downloads;
use crate::web::parts::widgets::{act, data_table, toggle};
use crate::web::platform::canvas::{pointed_at, resize, use_restored};
use crate::web::platform::hooks::{use_theme, use_width};

#[derive(PartialEq, Properties)]
pub struct PlotProps {
    pub figure: Rc<Figure>,
    /// What the chart shows, in a few words. It also names the exported files.
    pub label: AttrValue,
    /// Printed under an export: the pair or search, and the convention.
    pub caption: Rc<[String]>,
    /// Gets the index of a stop that is clicked, or chosen with Enter.
    #[prop_or_default]
    pub choose: Option<Callback<usize>>,
    /// Shown where the exact values go, until a stop is pointed at.
    #[prop_or_default]
    pub prompt: AttrValue,
    #[prop_or_default]
    pub hook: Option<&'static str>,
}

#[component]
pub fn Plot(props: &PlotProps) -> Html {
    let (frame, canvas) = (use_node_ref(), use_node_ref());
    let ((width, scale), theme) = (use_width(&frame), use_theme());
    let (pointed, shows_table) = (use_state_eq(|| None::<usize>), use_state_eq(|| false));
    let figure = &props.figure;
    let stop = pointed.filter(|&stop| stop < figure.stops.len());

    let (node, restored) = (canvas.clone(), use_restored(&canvas));
    use_effect_with((figure.clone(), width, scale, theme, stop, restored), move |(drawn, ..)| {
        if let Some(canvas) = node.cast::<HtmlCanvasElement>().filter(|_| width > 0.0) {
            paint(&canvas, drawn, &Setting { width, scale, theme: &theme, stop });
        }
    });

    let point = {
        let (figure, pointed, frame) = (figure.clone(), pointed.setter(), frame.clone());
        move |event: &MouseEvent| {
            let stop = figure.stop_at(pointed_at(event, &frame.cast()?).0, width);
            pointed.set(stop);
            stop
        }
    };
    let choose = props.choose.clone().unwrap_or_default();
    let (hover, click, chosen) = (point.clone(), point, choose.clone());
    let onpointermove = Callback::from(move |event: PointerEvent| _ = hover(&event));
    let onclick = Callback::from(move |event: MouseEvent| {
        if let Some(stop) = click(&event) {
            chosen.emit(stop);
        }
    });
    let last = figure.stops.len().checked_sub(1);
    let (keys, focused, left) = (pointed.setter(), pointed.setter(), pointed.setter());
    let onkeydown = Callback::from(move |event: KeyboardEvent| {
        let Some((at, last)) = stop.or(last).zip(last) else { return };
        match event.key().as_str() {
            "ArrowLeft" | "ArrowDown" => keys.set(Some(at.saturating_sub(1))),
            "ArrowRight" | "ArrowUp" => keys.set(Some((at + 1).min(last))),
            "Home" => keys.set(Some(0)),
            "End" => keys.set(Some(last)),
            "Enter" | " " => choose.emit(at),
            _ => return,
        }
        event.prevent_default();
    });
    let onfocus = Callback::from(move |_| focused.set(stop.or(last)));
    let leave = Callback::from(move |()| left.set(None));

    let drawn = figure.clone();
    let picture = Callback::from(move |()| drawn.picture());
    let (table_shown, show_table) = (*shows_table, shows_table.setter());
    let readout = stop.map_or(props.prompt.clone(), |stop| figure.stops[stop].1.clone().into());
    let (role, help) =
        if last.is_some() { ("application", ". Arrow keys read each value.") } else { ("img", "") };
    html! {
        <div class="plot">
            <div ref={frame} class={classes!("plot-frame", props.choose.is_some().then_some("choosable"))}
                data-testid={props.hook} {role} aria-label={format!("{}{help}", props.label)} tabindex={last.map(|_| "0")}
                {onpointermove} {onclick} {onkeydown} {onfocus}
                onblur={leave.reform(|_| ())} onpointerleave={leave.reform(|_| ())}>
                <canvas ref={canvas} aria-hidden="true" />
            </div>
            if last.is_some() {
                <p class="readout" aria-live="polite">{readout}</p>
            }
            <div class="plot-tools">
                {toggle("Table", table_shown, act(move || show_table.set(!table_shown)))}
                <Downloads name={props.label.clone()} caption={props.caption.clone()} {picture} />
            </div>
            if table_shown {
                {data_table(format!("{}, as a table", props.label), &figure.table)}
            }
        </div>
    }
}

/// plotters-canvas knows nothing of pixel ratios, so the figure is drawn in device pixels.
fn paint(canvas: &HtmlCanvasElement, figure: &Figure, setting: &Setting<'_>) -> Option<()> {
    resize(canvas, (setting.width, figure.height), setting.scale);
    figure.draw(CanvasBackend::with_canvas_object(canvas.clone())?, setting)
}
