//! The settings of the whole page, which outlast a change of view.

use super::settings::settings;
use super::value::{Choice, Entered};

settings! {
    pub struct PageLink {
        /// Drops the site's header and footer.
        "embed" => embed: bool,
        /// Takes no more than the height of the frame or window.
        "fit" => fit: bool,
        /// The default is the reader's own choice, and then the system's.
        "theme" => theme: Option<Scheme>,
        /// Comes before the reader's own choice.
        "lang" => language: Option<Entered<String>>,
        /// The language of the page around the element, which comes after the reader's own choice.
        "host-lang" => host_language: Option<Entered<String>>,
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scheme {
    Light,
    Dark,
}

impl Choice for Scheme {
    const NAMES: &[(Self, &str)] = &[(Self::Light, "light"), (Self::Dark, "dark")];
}
