//! Lets plotters draw on a surface, so that charts are exported as every other picture is.

use std::convert::Infallible;

use plotters_backend::text_anchor::HPos;
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
};

use super::palette::Colour;
use super::surface::{Align, Font, Point, Rect, Surface};

/// plotters counts in whole pixels, so it is given this many to one unit of the surface.
pub const FINENESS: f64 = 10.0;

/// It fills every rectangle and centres all text vertically, as our charts ask for nothing else.
pub struct SurfaceBackend<'a> {
    pub surface: &'a mut dyn Surface,
    pub size: Point,
}

type Outcome = Result<(), DrawingErrorKind<Infallible>>;

impl DrawingBackend for SurfaceBackend<'_> {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        ((self.size.0 * FINENESS) as u32, (self.size.1 * FINENESS) as u32)
    }

    fn ensure_prepared(&mut self) -> Outcome {
        Ok(())
    }

    fn present(&mut self) -> Outcome {
        Ok(())
    }

    fn draw_pixel(&mut self, (x, y): BackendCoord, colour: BackendColor) -> Outcome {
        self.draw_rect((x, y), (x + 1, y + 1), &colour, true)
    }

    fn draw_rect<S: BackendStyle>(
        &mut self,
        from: BackendCoord,
        to: BackendCoord,
        style: &S,
        _filled: bool,
    ) -> Outcome {
        let ((x, y), (right, bottom)) = (point(from), point(to));
        let rect = Rect { x, y, width: right - x, height: bottom - y };
        self.surface.fill(&rect.outline(), colour(style.color()));
        Ok(())
    }

    fn draw_text<S: BackendTextStyle>(
        &mut self,
        text: &str,
        style: &S,
        at: BackendCoord,
    ) -> Outcome {
        let align = match style.anchor().h_pos {
            HPos::Left => Align::Left,
            HPos::Center => Align::Centre,
            HPos::Right => Align::Right,
        };
        let (size, colour) = (style.size() / FINENESS, colour(style.color()));
        self.surface.write(text, point(at), Font { size, colour, align, bold: false });
        Ok(())
    }
}

fn point((x, y): BackendCoord) -> Point {
    (f64::from(x) / FINENESS, f64::from(y) / FINENESS)
}

fn colour(BackendColor { rgb, .. }: BackendColor) -> Colour {
    Colour(rgb.into())
}
