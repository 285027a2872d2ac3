//! One folder for each view that a link can name.

pub mod assignment;
pub mod explore;
pub mod learn;
pub mod lists;
pub mod play;
pub mod search;
pub mod worksheet;

use std::rc::Rc;

use yew::Properties;

use crate::link::Link;

/// What every view is given.
#[derive(Clone, PartialEq, Properties)]
pub struct ViewProps {
    /// The view's own latest link.
    pub link: Rc<Link>,
    /// Views that hold results stay mounted when the user leaves. They then render nothing.
    pub active: bool,
}
