//! A canvas as a drawing surface, sharp at any pixel ratio.

use wasm_bindgen::prelude::*;
use wasm_bindgen::{Clamped, JsCast};
use web_sys::{Blob, CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

use crate::draw::palette::Colour;
use crate::draw::surface::{FONT, Pen, Pixels, Point, Rect, Segment, Surface};
use crate::web::platform::browser::{create, download_blob};

thread_local! {
    /// Pixels reach a canvas unscaled, so they pass through this one to be stretched.
    static SCRATCH: Option<HtmlCanvasElement> = create("canvas");
}

pub struct Canvas {
    context: CanvasRenderingContext2d,
    /// What the context is set to, since setting it is slow.
    fill: Option<Colour>,
    font_size: f64,
}

impl Canvas {
    /// Clears `element`, and gives it `density` pixels to each unit of `size`.
    pub fn new(element: &HtmlCanvasElement, size: Point, density: f64) -> Option<Self> {
        resize(element, size, density);
        let context = context(element)?;
        context.set_transform(density, 0.0, 0.0, density, 0.0, 0.0).ok()?;
        context.clear_rect(0.0, 0.0, size.0 + 1.0, size.1 + 1.0);
        context.set_text_align("center");
        context.set_line_join("round");
        context.set_image_smoothing_enabled(false);
        Some(Self { context, fill: None, font_size: 0.0 })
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
        let dashes = if pen.dash > 0.0 {
            js_sys::Array::of1(&pen.dash.into())
        } else {
            js_sys::Array::new()
        };
        let _ = self.context.set_line_dash(&dashes);
        self.context.stroke();
    }

    fn text(&mut self, text: &str, (x, y): Point, size: f64, colour: Colour) {
        if std::mem::replace(&mut self.font_size, size) != size {
            self.context.set_font(&format!("600 {size:.1}px {FONT}"));
        }
        self.use_fill(colour);
        let _ = self.context.fill_text(text, x, y + 0.36 * size);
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
                (self.fill, self.font_size) = (None, 0.0);
            }
        }
    }
}

/// Leaves a canvas of the right size alone, as resizing allocates.
pub fn resize(element: &HtmlCanvasElement, (width, height): Point, density: f64) {
    let (width, height) = ((width * density).round() as u32, (height * density).round() as u32);
    if (element.width(), element.height()) != (width, height) {
        element.set_width(width);
        element.set_height(height);
    }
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

pub fn context(element: &HtmlCanvasElement) -> Option<CanvasRenderingContext2d> {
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
