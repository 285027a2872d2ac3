//! A rule's own text, and what its surroundings said about it.

use super::text::Text;
use super::token::Variable;

pub struct Body<'a> {
    pub text: Text<'a>,
    pub label: Option<Label>,
    /// How the enclosing call reads a list, should the text turn out to be one.
    pub list_label: Option<Label>,
    /// The text came out of a NumPy array.
    pub is_array: bool,
    /// A stated convention, which wins over the mirrored switch.
    pub mirrored: Option<bool>,
    pub diameter: Option<usize>,
    /// What stood before each `=` or `:`.
    pub names: Vec<Text<'a>>,
    /// The declared variables, as in `f(p, q, r) =` or `Poly(…, x)`.
    pub variables: Vec<Variable>,
    /// Those variables are all of the rule's cells, in order.
    pub is_signature: bool,
    /// The declared name of the field's generator, as in `GF(4, 't')`.
    pub generator: Option<Variable>,
    /// Numbers are integers modulo the characteristic, and do not stand for other field elements.
    pub is_modular: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Label {
    Code,
    /// A code in hexadecimal, without `0x`.
    Hexadecimal,
    Table,
    ReversedTable,
    Ascending,
    Descending,
    Formula,
    Polynomial,
}

impl<'a> Body<'a> {
    pub fn new(text: Text<'a>) -> Self {
        Self {
            text,
            label: None,
            list_label: None,
            is_array: false,
            mirrored: None,
            diameter: None,
            names: Vec::new(),
            variables: Vec::new(),
            is_signature: false,
            generator: None,
            is_modular: false,
        }
    }
}

impl Label {
    /// What two labels say together, as in "descending coefficients". `None` if they disagree.
    pub fn with(self, other: Self) -> Option<Self> {
        let refines = |narrow, wide| match wide {
            Self::Code => narrow == Self::Hexadecimal,
            Self::Table => narrow == Self::ReversedTable,
            Self::Polynomial => {
                matches!(narrow, Self::Ascending | Self::Descending | Self::Formula)
            }
            _ => false,
        };
        if self == other || refines(self, other) {
            return Some(self);
        }
        refines(other, self).then_some(other)
    }
}
