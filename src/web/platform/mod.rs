//! The glue to the browser: address bar, storage, workers, canvas and the parent frame.

pub mod address;
pub mod browser;
pub mod canvas;
pub mod embed;
pub mod hooks;
pub mod nav;
pub mod pool;
pub mod storage;
