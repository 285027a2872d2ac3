//! The board as an SVG or PNG file.

use web_sys::HtmlCanvasElement;

use crate::draw::board::{Camera, Frame, Layout, PixelCache, Scene};
use crate::draw::palette::LIGHT;
use crate::draw::surface::{Rect, Surface};
use crate::draw::svg::Svg;
use crate::draw::{CAPTION_LINE, wrap_caption};
use crate::web::platform::browser::{create, download};
use crate::web::platform::canvas::{Canvas, download_png, png_url};

const SIZE: f64 = 800.0;
const PADDING: f64 = 16.0;
const DENSITY: f64 = 2.0;

/// What is in view, on white, with `caption` under it.
pub fn download_board(
    scene: &Scene,
    camera: Camera,
    caption: &[String],
    as_svg: bool,
) -> Option<()> {
    let lines = wrap_caption(caption, SIZE * 0.9);
    let (width, height) =
        (SIZE + PADDING, SIZE + 2.0 * PADDING + lines.len() as f64 * CAPTION_LINE);
    let paint = |surface: &mut dyn Surface| {
        surface.fill(&Rect { x: 0.0, y: 0.0, width, height }.rounded(0.0), LIGHT.card);
        let layout = Layout::new(SIZE, scene.jumper.side(), camera);
        Frame { scene, layout, theme: &LIGHT, density: DENSITY, flight: 1.0, cursor: None }
            .draw(surface, &mut PixelCache::default());
        for (line, i) in lines.iter().zip(0..) {
            surface.text(
                line,
                (width / 2.0, SIZE + 1.5 * PADDING + f64::from(i) * CAPTION_LINE),
                11.5,
                LIGHT.muted,
            );
        }
    };
    if as_svg {
        let mut svg = Svg::new(width, height, &png_url);
        paint(&mut svg);
        return download("board.svg", svg.finish().as_bytes());
    }
    let element: HtmlCanvasElement = create("canvas")?;
    paint(&mut Canvas::new(&element, (width, height), DENSITY)?);
    download_png(&element, "board.png".into())
}
