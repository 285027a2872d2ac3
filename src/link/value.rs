//! The kinds of value that a link's key can hold, and how each is read and printed.

use std::fmt::Display;
use std::str::FromStr;

use crate::core::dynamics::Cell;

/// What a key accepts. Messages about bad values and the element's types are made from this.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Accepts {
    Flag,
    Number,
    OneOf(Vec<&'static str>),
    NumberOr(Vec<&'static str>),
    SomeOf(Vec<&'static str>),
    /// Completes the sentence "Use …".
    Text(&'static str),
}

/// A value with a spelling in links. A settings struct holds it as an `Option`.
pub trait Value: Sized {
    fn accepts() -> Accepts;
    /// The text is trimmed and not empty.
    fn read(text: &str) -> Option<Self>;
    fn print(&self) -> String;
}

/// An enum whose members have names in links. Case does not matter.
pub trait Choice: Copy + PartialEq + 'static {
    const NAMES: &[(Self, &str)];

    fn name(self) -> &'static str {
        Self::NAMES.iter().find(|named| named.0 == self).map_or("", |named| named.1)
    }

    fn named(name: &str) -> Option<Self> {
        Self::NAMES.iter().find(|named| named.1.eq_ignore_ascii_case(name)).map(|named| named.0)
    }

    fn names() -> Vec<&'static str> {
        Self::NAMES.iter().map(|named| named.1).collect()
    }
}

/// One field of a settings struct.
pub trait Slot {
    fn accepts(&self) -> Accepts;
    /// Takes what it can of the text, and gives back what it cannot read.
    fn read(&mut self, text: &str) -> Result<(), String>;
    /// `None` leaves the key out.
    fn print(&self) -> Option<String>;
}

/// A rule's text, which the rule grammar reads. Here a plus is a plus, and no text is some text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct RuleText(pub Option<String>);

/// What someone may be half way through typing. The link keeps the text, and the view says beside
/// the box what is wrong with it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entered<T> {
    text: String,
    value: std::marker::PhantomData<T>,
}

impl<T: FromStr> Entered<T> {
    pub fn new(text: impl Display) -> Self {
        Self { text: text.to_string(), value: std::marker::PhantomData }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn value(&self) -> Result<T, T::Err> {
        self.text.parse()
    }
}

/// Forms and Python write a space as a plus, and only a rule has a use for a real one.
fn tidied(text: &str) -> String {
    text.replace('+', " ").trim().into()
}

/// The members of a list such as `board,verdict`.
pub fn members(text: &str) -> impl Iterator<Item = &str> {
    text.split([',', ';', ' ', '+']).filter(|member| !member.is_empty())
}

impl Slot for bool {
    fn accepts(&self) -> Accepts {
        Accepts::Flag
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        *self = match tidied(text).to_ascii_lowercase().as_str() {
            // As in HTML, a flag with no value is on.
            "" | "1" | "true" | "yes" | "y" | "on" => true,
            "0" | "false" | "no" | "n" | "off" => false,
            _ => return Err(text.into()),
        };
        Ok(())
    }

    fn print(&self) -> Option<String> {
        self.then(|| "1".into())
    }
}

impl Slot for RuleText {
    fn accepts(&self) -> Accepts {
        Accepts::Text("a rule")
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        self.0 = Some(text.into());
        Ok(())
    }

    fn print(&self) -> Option<String> {
        self.0.clone()
    }
}

impl<T: Value> Slot for Option<T> {
    fn accepts(&self) -> Accepts {
        T::accepts()
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        let tidy = tidied(text);
        if !tidy.is_empty() {
            *self = Some(T::read(&tidy).ok_or(text)?);
        }
        Ok(())
    }

    fn print(&self) -> Option<String> {
        self.as_ref().map(T::print)
    }
}

impl<T: Value> Slot for Vec<T> {
    fn accepts(&self) -> Accepts {
        match T::accepts() {
            Accepts::OneOf(names) => Accepts::SomeOf(names),
            other => other,
        }
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        let mut unread = Vec::new();
        for member in members(text) {
            match T::read(member) {
                Some(value) => self.push(value),
                None => unread.push(member),
            }
        }
        if unread.is_empty() { Ok(()) } else { Err(unread.join(",")) }
    }

    fn print(&self) -> Option<String> {
        let members: Vec<String> = self.iter().map(T::print).collect();
        (!members.is_empty()).then(|| members.join(","))
    }
}

impl<T: Choice> Value for T {
    fn accepts() -> Accepts {
        Accepts::OneOf(T::names())
    }

    fn read(text: &str) -> Option<Self> {
        T::named(text)
    }

    fn print(&self) -> String {
        self.name().into()
    }
}

macro_rules! whole_numbers {
    ($($number:ty),*) => {$(
        impl Value for $number {
            fn accepts() -> Accepts {
                Accepts::Number
            }

            fn read(text: &str) -> Option<Self> {
                text.parse().ok()
            }

            fn print(&self) -> String {
                self.to_string()
            }
        }
    )*};
}
whole_numbers!(u32, usize, u128);

impl Value for Cell {
    fn accepts() -> Accepts {
        Accepts::Text("a row and a column, both counted from 1, as in 1,2")
    }

    fn read(text: &str) -> Option<Self> {
        text.parse().ok()
    }

    fn print(&self) -> String {
        self.to_string()
    }
}

impl<T: FromStr> Value for Entered<T> {
    fn accepts() -> Accepts {
        Accepts::Text("any text")
    }

    fn read(text: &str) -> Option<Self> {
        Some(Self::new(text))
    }

    fn print(&self) -> String {
        self.text.clone()
    }
}
