//! The glue to the browser: address bar, storage, workers, canvas and the parent frame.

pub mod address;
pub mod browser;
pub mod canvas;
mod clicker;
pub mod embed;
pub mod fit;
pub mod hooks;
pub mod language;
pub mod lms;
pub mod medium;
pub mod nav;
pub mod pool;
pub mod render;
pub mod storage;
