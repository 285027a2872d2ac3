//! One reading of a rule's text, before the pair's diameter is known.

use super::{Choice, ParseError, Parsed, Spelling};
use crate::core::algebra::Field;
use crate::core::rule::{Rule, Term, check_diameter};

/// The largest truth table that a code may stand for.
pub const TABLE_LIMIT: usize = 1 << 21;

pub struct Draft {
    field: Field,
    form: Form,
    /// The least diameter that holds the text.
    pub diameter: usize,
    /// Whether that is its only diameter, or it may be widened.
    is_exact: bool,
    pub spelling: Spelling,
    /// What to write after the spelling's prefix to get this reading, when there are others.
    pub text: String,
    /// Whether it may be picked unasked, or is only offered.
    pub likely: bool,
}

enum Form {
    /// A truth table, or a code's base-q digits. A wider diameter pads them with zeros.
    Table {
        values: Vec<u8>,
        mirrored: bool,
    },
    Terms(Vec<Term>),
    Linear(Vec<u8>),
}

impl Draft {
    pub fn code(field: &Field, digits: Vec<u8>, mirrored: bool) -> Self {
        let q = field.order() as usize;
        let diameter = (digits.len().max(q + 1) - 1).ilog(q) as usize + 1;
        let spelling = if mirrored { Spelling::MirroredCode } else { Spelling::Code };
        Self::new(field, Form::Table { values: digits, mirrored }, diameter, spelling)
    }

    /// `None` unless there are q^d values for some d ≥ 2.
    pub fn table(field: &Field, values: &[u8], mirrored: bool) -> Option<Self> {
        let q = field.order() as usize;
        let diameter =
            values.len().checked_ilog(q).filter(|&d| d >= 2 && q.pow(d) == values.len())?;
        let spelling = if mirrored { Spelling::MirroredTable } else { Spelling::Table };
        let form = Form::Table { values: values.to_vec(), mirrored };
        Some(Self { is_exact: true, ..Self::new(field, form, diameter as usize, spelling) })
    }

    pub fn formula(field: &Field, terms: Vec<Term>, diameter: usize) -> Self {
        Self::new(field, Form::Terms(terms), diameter.max(2), Spelling::Formula)
    }

    /// A linear rule from its coefficients a₁ … a_d.
    pub fn linear(field: &Field, coefficients: &[u8], spelling: Spelling) -> Self {
        Self::new(field, Form::Linear(coefficients.to_vec()), coefficients.len().max(2), spelling)
    }

    pub fn unlikely(self) -> Self {
        Self { likely: false, ..self }
    }

    /// This reading at the diameter that its own text states.
    pub fn at_diameter(self, diameter: usize) -> Parsed<Self> {
        self.rule(diameter).map_err(|error| ParseError::new(error.message))?;
        Ok(Self { diameter, is_exact: true, ..self })
    }

    pub fn is_table(&self) -> bool {
        matches!(self.form, Form::Table { .. })
    }

    pub fn is_latin(&self) -> bool {
        self.rule(self.diameter).is_ok_and(|rule| rule.is_bipermutive())
    }

    pub fn same_rule(&self, other: &Self) -> bool {
        self.diameter == other.diameter && self.rule(self.diameter) == other.rule(self.diameter)
    }

    /// This reading as an alternative, unless it comes to the same or is plainly worse.
    pub fn offer(&self, chosen: &Self) -> Option<Choice> {
        let worthwhile = !std::ptr::eq(self, chosen)
            && !self.same_rule(chosen)
            && (self.is_latin() || !chosen.is_latin());
        worthwhile.then(|| self.choice())
    }

    /// The text that forces this reading.
    pub fn choice(&self) -> Choice {
        let text = format!("{}: {}", self.spelling.prefix(), self.text);
        Choice::Respell { spelling: self.spelling, text }
    }

    pub fn rule(&self, diameter: usize) -> Parsed<Rule> {
        let field = &self.field;
        check_diameter(field, diameter)?;
        if diameter < self.diameter || (self.is_exact && diameter != self.diameter) {
            return Err(self.wrong_diameter(diameter));
        }
        match &self.form {
            Form::Linear(coefficients) => Ok(Rule::affine(
                field,
                [coefficients.clone(), vec![0; diameter - coefficients.len()]].concat(),
                0,
            )),
            Form::Terms(terms) => Ok(Rule::from_terms(field, diameter, terms)?),
            Form::Table { values, mirrored } => {
                let size = (field.order() as usize).checked_pow(diameter as u32);
                let size = size.filter(|&size| size <= TABLE_LIMIT);
                let mut table = values.clone();
                table.resize(size.ok_or_else(|| self.wrong_diameter(diameter))?, 0);
                let rule = Rule::from_table(field, diameter, table);
                Ok(if *mirrored { rule } else { rule.mirrored() })
            }
        }
    }

    fn wrong_diameter(&self, diameter: usize) -> ParseError {
        let message = format!(
            "Over {} this {} has diameter {}, not {diameter}. Change the rule or the diameter.",
            self.field, self.spelling, self.diameter
        );
        ParseError::new(message).offering(Choice::InferDiameter)
    }

    fn new(field: &Field, form: Form, diameter: usize, spelling: Spelling) -> Self {
        let (field, text) = (field.clone(), String::new());
        Self { field, form, diameter, is_exact: false, spelling, text, likely: true }
    }
}
