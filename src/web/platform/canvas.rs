//! A canvas as a drawing surface, sharp at any pixel ratio.

use std::cell::OnceCell;
use std::rc::Rc;

use gloo_events::EventListener;
use wasm_bindgen::prelude::*;
use wasm_bindgen::{Clamped, JsCast};
use web_sys::{Blob, CanvasRenderingContext2d, Element, EventTarget, HtmlCanvasElement, ImageData};
use yew::prelude::*;

use crate::draw::palette::{Colour, Theme};
use crate::draw::surface::{Align, FONT, Font, Layer, Pen, Pixels, Point, Rect, Segment, Surface};
use crate::web::platform::browser::{create, document, download_blob, window};
use crate::web::platform::hooks::use_theme;

thread_local! {
    /// Pixels reach a canvas unscaled, so they pass through this one to be stretched.
    static SCRATCH: Option<HtmlCanvasElement> = create("canvas");
}

pub struct Canvas {
    context: CanvasRenderingContext2d,
    size: Point,
    density: f64,
    /// What the context is set to, since setting it is slow.
    fill: Option<Colour>,
    font: Option<(f64, bool, Align)>,
    layers: Option<Rc<Layers>>,
    /// While a layer is being drawn, the picture's own context.
    picture: Option<CanvasRenderingContext2d>,
}

/// An unseen canvas for each `Layer` that has been used.
#[derive(Default)]
pub struct Layers([OnceCell<Option<HtmlCanvasElement>>; 3]);

impl Canvas {
    /// Clears `element`, and gives it `density` pixels to each unit of `size`.
    pub fn new(element: &HtmlCanvasElement, size: Point, density: f64) -> Option<Self> {
        let context = prepared(element, size, density)?;
        context.clear_rect(0.0, 0.0, size.0 + 1.0, size.1 + 1.0);
        Some(Self { context, size, density, fill: None, font: None, layers: None, picture: None })
    }

    pub fn with_layers(self, layers: Rc<Layers>) -> Self {
        Self { layers: Some(layers), ..self }
    }

    fn turn_to(&mut self, context: CanvasRenderingContext2d) -> CanvasRenderingContext2d {
        (self.fill, self.font) = (None, None);
        std::mem::replace(&mut self.context, context)
    }

    fn trace(&self, path: &[Segment]) {
        let context = &self.context;
        context.begin_path();
        for segment in path {
            match *segment {
                Segment::Move((x, y)) => context.move_to(x, y),
                Segment::Line((x, y)) => context.line_to(x, y),
                Segment::Curve((a, b), (x, y)) => context.quadratic_curve_to(a, b, x, y),
                Segment::Circle((x, y), radius) => {
                    drop(context.arc(x, y, radius, 0.0, std::f64::consts::TAU))
                }
                Segment::Close => context.close_path(),
            }
        }
    }

    fn use_fill(&mut self, colour: Colour) {
        if self.fill.replace(colour) != Some(colour) {
            self.context.set_fill_style_str(&colour.to_string());
        }
    }
}

impl Surface for Canvas {
    fn fill(&mut self, path: &[Segment], colour: Colour) {
        self.trace(path);
        self.use_fill(colour);
        self.context.fill();
    }

    fn stroke(&mut self, path: &[Segment], pen: Pen) {
        self.trace(path);
        self.context.set_stroke_style_str(&pen.colour.to_string());
        self.context.set_line_width(pen.width);
        if pen.dash == 0.0 {
            return self.context.stroke();
        }
        let _ = self.context.set_line_dash(&js_sys::Array::of1(&pen.dash.into()));
        self.context.stroke();
        let _ = self.context.set_line_dash(&js_sys::Array::new());
    }

    fn write(&mut self, text: &str, (x, y): Point, font: Font) {
        let setting = Some((font.size, font.bold, font.align));
        if std::mem::replace(&mut self.font, setting) != setting {
            let weight = if font.bold { 700 } else { 400 };
            self.context.set_font(&format!("{weight} {:.1}px {FONT}", font.size));
            self.context.set_text_align(match font.align {
                Align::Left => "left",
                Align::Centre => "center",
                Align::Right => "right",
            });
        }
        self.use_fill(font.colour);
        let _ = self.context.fill_text(text, x, font.baseline(y));
    }

    fn pixels(&mut self, pixels: Pixels<'_>, Rect { x, y, width, height }: Rect) {
        if let Some(scratch) = on_scratch(pixels) {
            let _ = self
                .context
                .draw_image_with_html_canvas_element_and_dw_and_dh(&scratch, x, y, width, height);
        }
    }

    fn set_opacity(&mut self, opacity: f64) {
        self.context.set_global_alpha(opacity);
    }

    fn clip(&mut self, area: Option<Rect>) {
        match area {
            Some(area) => {
                self.context.save();
                self.context.begin_path();
                self.context.rect(area.x, area.y, area.width, area.height);
                self.context.clip();
            }
            None => {
                self.context.restore();
                (self.fill, self.font) = (None, None);
            }
        }
    }

    fn begin_layer(&mut self, layer: Layer, keep: bool) -> bool {
        let Some(layers) = self.layers.clone() else { return false };
        let Some(element) = layers.0[layer as usize].get_or_init(|| create("canvas")) else {
            return false;
        };
        let is_kept = !resize(element, self.size, self.density) && keep;
        let Some(context) = prepared(element, self.size, self.density) else { return false };
        if !is_kept {
            context.clear_rect(0.0, 0.0, self.size.0 + 1.0, self.size.1 + 1.0);
        }
        self.picture = Some(self.turn_to(context));
        is_kept
    }

    fn erase(&mut self, area: Rect) {
        // Whole pixels, or the edges would be only partly cleared.
        let whole = |at: f64| (at * self.density).round() / self.density;
        let (x, y) = (whole(area.x), whole(area.y));
        self.context.clear_rect(
            x,
            y,
            whole(area.x + area.width) - x,
            whole(area.y + area.height) - y,
        );
    }

    fn end_layer(&mut self) {
        if let Some(layer) = self.picture.take().and_then(|picture| self.turn_to(picture).canvas())
        {
            let [width, height] =
                [layer.width(), layer.height()].map(|n| f64::from(n) / self.density);
            let _ = (self.context)
                .draw_image_with_html_canvas_element_and_dw_and_dh(&layer, 0.0, 0.0, width, height);
        }
    }
}

/// Counts the times that a canvas must be drawn afresh: when a font arrives, and when it comes back
/// blank, as it does when the graphics driver restarts. Whatever draws on one must depend on this.
#[hook]
pub fn use_restored(canvas: &NodeRef) -> u32 {
    let (count, update) = (use_mut_ref(|| 0), use_force_update());
    let counter = count.clone();
    use_effect_with(canvas.clone(), move |canvas| {
        let listen = |target: &EventTarget, name| {
            let (counter, update) = (counter.clone(), update.clone());
            EventListener::new(target, name, move |_| {
                *counter.borrow_mut() += 1;
                update.force_update();
            })
        };
        let fonts = js_sys::Reflect::get(&document(), &"fonts".into()).ok();
        let listeners = [
            canvas.get().map(|canvas| listen(&canvas, "contextrestored")),
            fonts.map(|fonts| listen(fonts.unchecked_ref(), "loadingdone")),
        ];
        move || drop(listeners)
    });
    *count.borrow()
}

/// The theme for a picture that lies on the page itself, and so fades towards that.
#[hook]
pub fn use_page_theme() -> Theme {
    let theme = use_theme();
    Theme { card: theme.page, ..theme }
}

/// Draws `subject` on a canvas of this size, and again whenever that is needed. `paint` also gets
/// whether all is as it was but the `moment`, so that a layer can be kept.
#[hook]
pub fn use_painting<S, M, P>(canvas: &NodeRef, size: Point, subject: S, moment: M, paint: P)
where
    S: Clone + PartialEq + 'static,
    M: PartialEq + 'static,
    P: FnOnce(&mut Canvas, &S, &Theme, bool) + 'static,
{
    let (theme, restored) = (use_page_theme(), use_restored(canvas));
    let (density, canvas) = (window().device_pixel_ratio(), canvas.clone());
    let (layers, last) = (use_memo((), |()| Layers::default()), use_mut_ref(|| None));
    use_effect_with(((subject, size, density, theme, restored), moment), move |(still, _)| {
        let element = canvas.cast::<HtmlCanvasElement>().filter(|_| size.0 > 0.0);
        if let Some(surface) = element.and_then(|element| Canvas::new(&element, size, density)) {
            let is_same = last.replace(Some(still.clone())).as_ref() == Some(still);
            paint(&mut surface.with_layers(layers), &still.0, &theme, is_same);
        }
    });
}

/// Where a pointer is on an element, in the element's own units even if the page is scaled.
pub fn pointed_at(event: &MouseEvent, element: &Element) -> Point {
    let bounds = element.get_bounding_client_rect();
    let scale = f64::from(element.client_width()) / bounds.width().max(1.0);
    let (x, y) = (f64::from(event.client_x()), f64::from(event.client_y()));
    ((x - bounds.left()) * scale, (y - bounds.top()) * scale)
}

/// Returns whether the size has changed, which empties a canvas.
fn resize(element: &HtmlCanvasElement, (width, height): Point, density: f64) -> bool {
    let (width, height) = ((width * density).round() as u32, (height * density).round() as u32);
    let differs = (element.width(), element.height()) != (width, height);
    if differs {
        element.set_width(width);
        element.set_height(height);
    }
    differs
}

fn prepared(
    element: &HtmlCanvasElement,
    size: Point,
    density: f64,
) -> Option<CanvasRenderingContext2d> {
    resize(element, size, density);
    let context = context(element)?;
    context.set_transform(density, 0.0, 0.0, density, 0.0, 0.0).ok()?;
    context.set_line_join("round");
    context.set_image_smoothing_enabled(false);
    Some(context)
}

pub fn png_url(pixels: Pixels<'_>) -> String {
    on_scratch(pixels).and_then(|scratch| scratch.to_data_url().ok()).unwrap_or_default()
}

pub fn download_png(element: &HtmlCanvasElement, name: String) -> Option<()> {
    let save = Closure::once_into_js(move |blob: Option<Blob>| {
        _ = blob.map(|blob| download_blob(&name, &blob))
    });
    element.to_blob(save.unchecked_ref()).ok()
}

fn context(element: &HtmlCanvasElement) -> Option<CanvasRenderingContext2d> {
    Some(element.get_context("2d").ok()??.unchecked_into())
}

fn on_scratch(pixels: Pixels<'_>) -> Option<HtmlCanvasElement> {
    let scratch = SCRATCH.with(Clone::clone)?;
    let image = ImageData::new_with_u8_clamped_array(
        Clamped(bytemuck::cast_slice(pixels.values)),
        pixels.width as u32,
    )
    .ok()?;
    resize(&scratch, (image.width().into(), image.height().into()), 1.0);
    context(&scratch)?.put_image_data(&image, 0.0, 0.0).ok()?;
    Some(scratch)
}
