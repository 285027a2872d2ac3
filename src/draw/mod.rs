//! The board and the charts, each drawn once for both canvas and SVG.

pub mod board;
pub mod boxplot;
pub mod figure;
pub mod grids;
pub mod histogram;
pub mod palette;
pub mod surface;
pub mod svg;

/// The height of one line of a caption.
pub const CAPTION_LINE: f64 = 16.0;

/// An export's caption, cut and wrapped to fit under a picture of this width.
pub fn wrap_caption(caption: &[String], width: f64) -> Vec<String> {
    let limit = (width / 6.6) as usize;
    let mut lines: Vec<String> = Vec::new();
    for paragraph in caption {
        lines.push(String::new());
        for word in crate::text::words::shortened(paragraph, 1200).split(' ') {
            for piece in word.chars().collect::<Vec<_>>().chunks(limit) {
                if lines.last().is_some_and(|line| line.chars().count() + piece.len() > limit) {
                    lines.push(String::new());
                }
                lines
                    .last_mut()
                    .into_iter()
                    .for_each(|line| line.extend(piece.iter().chain(&[' '])));
            }
        }
    }
    lines
}
