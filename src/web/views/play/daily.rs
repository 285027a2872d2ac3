//! The daily puzzle's link, its place among the saved stars, and the streak.

use serde_json::Value;

use crate::link::play::{Mode, PlayLink};
use crate::link::{Date, Day, Link, ViewSettings};
use crate::saved;
use crate::web::platform::browser::today;

pub fn link(day: Day) -> Link {
    PlayLink { mode: Some(Mode::Fill), day: Some(day), ..PlayLink::default() }.link()
}

pub fn key(date: Date) -> String {
    format!("fill-{date}")
}

/// Days in a row whose puzzle earned a star. Today does not break it until it is over.
pub fn streak(all: &Value) -> usize {
    let has_star =
        |day| Date::from_number(day).is_some_and(|date| saved::stars(all, &key(date)) > 0);
    let today = today().number();
    let (last, mut days) = (if has_star(today) { today } else { today - 1 }, 0);
    while has_star(last - days) {
        days += 1;
    }
    days as usize
}
