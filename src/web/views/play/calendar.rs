//! The reader's own day, and dates in the reader's language.

use gloo_events::EventListener;
use gloo_timers::callback::Interval;
use js_sys::{Object, Reflect};
use yew::prelude::*;

use crate::link::Date;
use crate::text::language;
use crate::web::platform::browser::{document, today};

/// How often an open page looks whether midnight has passed, in milliseconds.
const GLANCE: u32 = 30_000;
const DAY: f64 = 86_400_000.0;

/// Renders again when the day changes.
#[hook]
pub fn use_today() -> Date {
    let shown = use_state_eq(today);
    use_memo((), |()| {
        let (on_timer, on_return) = (shown.setter(), shown.setter());
        (
            Interval::new(GLANCE, move || on_timer.set(today())),
            EventListener::new(&document(), "visibilitychange", move |_| on_return.set(today())),
        )
    });
    today()
}

/// With the options of `Intl.DateTimeFormat`.
pub fn spelled(day: Date, options: &[(&str, &str)]) -> String {
    let object = Object::new();
    for &(name, value) in options.iter().chain(&[("timeZone", "UTC")]) {
        let _ = Reflect::set(&object, &name.into(), &value.into());
    }
    let midnight = js_sys::Date::new(&(f64::from(day.number()) * DAY).into());
    midnight.to_locale_date_string(language(), &object).into()
}
