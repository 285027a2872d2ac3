//! One reading of a rule's text, before the pair's diameter is known.

use super::{Choice, ParseError, Parsed};
use crate::core::algebra::Field;
use crate::core::rule::{Rule, Term, check_diameter};

pub struct Draft {
    field: Field,
    form: Form,
    /// The least diameter that holds the text.
    pub diameter: usize,
    /// This reading in words, such as "Wolfram code".
    pub spelling: &'static str,
    /// The prefix that forces this reading.
    pub label: &'static str,
    /// The text with that prefix, when there are other readings to tell it from.
    pub text: String,
    /// Whether it may be picked unasked, or is only offered.
    pub likely: bool,
}

enum Form {
    /// A code's base-q digits, which a wider diameter pads with zeros.
    Code {
        digits: Vec<u8>,
        mirrored: bool,
    },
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
        let names = [("Wolfram code", "code"), ("mirrored code", "mirrored code")];
        Self::new(field, Form::Code { digits, mirrored }, diameter, names[usize::from(mirrored)])
    }

    /// `None` unless there are q^d values for some d ≥ 2.
    pub fn table(field: &Field, values: &[u8], mirrored: bool) -> Option<Self> {
        let q = field.order() as usize;
        let diameter =
            values.len().checked_ilog(q).filter(|&d| d >= 2 && q.pow(d) == values.len())?;
        let names = [("truth table", "table"), ("mirrored truth table", "mirrored table")];
        let form = Form::Table { values: values.to_vec(), mirrored };
        Some(Self::new(field, form, diameter as usize, names[usize::from(mirrored)]))
    }

    pub fn formula(field: &Field, terms: Vec<Term>, diameter: usize) -> Self {
        Self::new(field, Form::Terms(terms), diameter.max(2), ("formula", "anf"))
    }

    /// A linear rule from its coefficients a₁ … a_d.
    pub fn linear(field: &Field, coefficients: &[u8], names: (&'static str, &'static str)) -> Self {
        Self::new(field, Form::Linear(coefficients.to_vec()), coefficients.len().max(2), names)
    }

    pub fn unlikely(self) -> Self {
        Self { likely: false, ..self }
    }

    pub fn is_table(&self) -> bool {
        matches!(self.form, Form::Code { .. } | Form::Table { .. })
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
        worthwhile
            .then(|| Choice::Respell { spelling: self.spelling.into(), text: self.text.clone() })
    }

    pub fn rule(&self, diameter: usize) -> Parsed<Rule> {
        let field = &self.field;
        check_diameter(field, diameter)?;
        let exact = matches!(self.form, Form::Table { .. });
        if diameter < self.diameter || (exact && diameter != self.diameter) {
            return Err(self.wrong_diameter(diameter));
        }
        match &self.form {
            Form::Linear(coefficients) => Ok(Rule::affine(
                field,
                [coefficients.clone(), vec![0; diameter - coefficients.len()]].concat(),
                0,
            )),
            Form::Terms(terms) => Ok(Rule::from_terms(field, diameter, terms)?),
            Form::Code { digits: values, mirrored } | Form::Table { values, mirrored } => {
                let size = (field.order() as usize).checked_pow(diameter as u32);
                let size = size.filter(|&size| size <= super::code::TABLE_LIMIT);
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

    fn new(
        field: &Field,
        form: Form,
        diameter: usize,
        names: (&'static str, &'static str),
    ) -> Self {
        let (spelling, label) = names;
        Self {
            field: field.clone(),
            form,
            diameter,
            spelling,
            label,
            text: String::new(),
            likely: true,
        }
    }
}
