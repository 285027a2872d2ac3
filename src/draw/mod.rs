//! The board, the rings and the charts, each drawn once for canvas, SVG and TikZ.

pub mod atlas;
pub mod board;
pub mod boxplot;
pub mod expected;
pub mod figure;
pub mod grids;
pub mod histogram;
pub mod palette;
pub mod paper;
pub mod picture;
mod plotting;
pub mod rings;
pub mod space_time;
pub mod surface;
mod svg;
pub mod tikz;
pub mod tile;
