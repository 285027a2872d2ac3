//! Settings structs. Each is one table of keys, from which reading, printing, the messages about
//! bad values and the element's attributes all follow.

use std::fmt;

use super::value::{Accepts, Slot};
use super::{Link, View};

/// The most of a bad value that a message repeats.
const QUOTE_LIMIT: usize = 40;

pub type Slots<'a> = Vec<(&'static str, &'a mut dyn Slot)>;

/// A struct made by [`settings!`]. A key that is absent or unreadable leaves its field's default.
pub trait Settings: Default {
    fn slots(&mut self) -> Slots<'_>;

    fn of(link: &Link) -> Self {
        let mut settings = Self::default();
        read(settings.slots(), link);
        settings
    }

    /// The values in `link` that these settings cannot read.
    fn faults(link: &Link) -> Vec<Fault> {
        read(Self::default().slots(), link)
    }

    /// `link` with these settings. Keys whose meaning stays the same keep their spelling.
    fn onto(mut self, link: &Link) -> Link {
        write(Self::of(link).slots(), self.slots(), link.clone())
    }
}

/// The settings of one whole view.
pub trait ViewSettings: Settings {
    const VIEW: View;

    fn link(self) -> Link {
        self.onto(&Link::new(Self::VIEW))
    }
}

/// A value that was not read as anything.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    pub key: &'static str,
    pub value: String,
    pub accepts: Accepts,
}

/// Declares a settings struct. A line is `"key" => field: Type`, where the type is a
/// [`Slot`]: `bool`, or an `Option` or a `Vec` of a [`super::value::Value`]. Lines of the form
/// `..field: Type` come first, and take in all the keys of another settings struct.
macro_rules! settings {
    (
        $(#[$about:meta])*
        pub struct $name:ident $(for $view:path)? {
            $(.. $group:ident: $group_type:ty,)*
            $($(#[$note:meta])* $key:literal => $field:ident: $type:ty,)*
        }
    ) => {
        $(#[$about])*
        #[derive(Clone, Debug, Default, PartialEq)]
        pub struct $name {
            $(pub $group: $group_type,)*
            $($(#[$note])* pub $field: $type,)*
        }

        impl $crate::link::Settings for $name {
            fn slots(&mut self) -> $crate::link::settings::Slots<'_> {
                let mut slots: $crate::link::settings::Slots<'_> = Vec::new();
                $(slots.append(&mut self.$group.slots());)*
                slots.append(&mut vec![$(($key, &mut self.$field)),*]);
                slots
            }
        }

        $(impl $crate::link::ViewSettings for $name {
            const VIEW: $crate::link::View = $view;
        })?
    };
}
pub(super) use settings;

pub(super) fn read(slots: Slots<'_>, link: &Link) -> Vec<Fault> {
    let mut faults = Vec::new();
    for (key, slot) in slots {
        if let Some(Err(value)) = link.get(key).map(|text| slot.read(text)) {
            faults.push(Fault { key, value, accepts: slot.accepts() });
        }
    }
    faults
}

fn write(before: Slots<'_>, after: Slots<'_>, mut link: Link) -> Link {
    for ((key, old), (_, new)) in before.into_iter().zip(after) {
        if old.print() != new.print() {
            link.set(key, new.print());
        }
    }
    link
}

impl fmt::Display for Fault {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let value: String = self.value.chars().take(QUOTE_LIMIT).collect();
        let more = if value.len() < self.value.len() { "…" } else { "" };
        write!(out, "The link's {} “{value}{more}” cannot be read. Use ", self.key)?;
        match &self.accepts {
            Accepts::Flag => write!(out, "1 or 0."),
            Accepts::Number => write!(out, "a whole number in range."),
            Accepts::OneOf(names) => write!(out, "one of {}.", names.join(", ")),
            Accepts::NumberOr(names) => {
                write!(out, "a number in range, or one of {}.", names.join(", "))
            }
            Accepts::SomeOf(names) => write!(out, "any of {}.", names.join(", ")),
            Accepts::Text(advice) => write!(out, "{advice}."),
        }
    }
}
