//! The rules of play, pure and seeded: no browser, storage or clock.

mod playback;

pub use playback::Playback;
