//! A message of `locales/en/play.ftl`, as data. The page puts it into the reader's language.

use crate::core::dynamics::Cell;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Say {
    pub id: &'static str,
    pub arguments: Vec<(&'static str, Filler)>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Filler {
    Number(usize),
    /// A formula, or the name of one of the message's variants.
    Text(String),
}

/// A message by its id, with its arguments: `say!(ID, count = 3)`.
macro_rules! say {
    ($id:literal $(, $name:ident = $value:expr)*) => {
        $crate::game::Say { id: $id, arguments: vec![$((stringify!($name), $value.into())),*] }
    };
}
pub(crate) use say;

impl Say {
    /// With a cell's `row` and `column`.
    pub fn at(self, cell: Cell) -> Self {
        self.with(["row", "column"], cell)
    }

    /// With a label's `top` and `bottom`.
    pub fn reading(self, label: Cell) -> Self {
        self.with(["top", "bottom"], label)
    }

    fn with(mut self, names: [&'static str; 2], Cell { row, column }: Cell) -> Self {
        let numbers = [row, column].map(|index| Filler::Number(index as usize + 1));
        self.arguments.extend(names.into_iter().zip(numbers));
        self
    }
}

impl From<usize> for Filler {
    fn from(number: usize) -> Self {
        Self::Number(number)
    }
}

impl From<u8> for Filler {
    fn from(number: u8) -> Self {
        Self::Number(number.into())
    }
}

impl From<&str> for Filler {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<String> for Filler {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}
