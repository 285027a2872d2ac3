//! The settings of the whole page, which outlast a change of view.

use super::settings::settings;
use super::value::Choice;

settings! {
    pub struct PageLink {
        /// Drops the site's header and footer.
        "embed" => embed: bool,
        /// Takes no more than the height of the frame or window.
        "fit" => fit: bool,
        /// The default follows the system.
        "theme" => theme: Option<Scheme>,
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
