//! Checks the field or the modulus that a text states against the chosen field.

use std::ops::Range;

use super::text::Text;
use super::{Choice, ParseError, Parsed};
use crate::core::algebra::Field;

#[derive(Clone, Copy)]
pub enum Ring {
    Field(u64),
    /// The integers modulo this number, which are a field only if it is prime.
    Integers(u64),
}

impl Ring {
    /// Whether this is the prime field inside `field`. Anything but that or `field` is refused.
    pub fn check(self, field: &Field, span: Range<usize>) -> Parsed<bool> {
        let (Self::Field(order) | Self::Integers(order)) = self;
        if order == u64::from(field.characteristic()) {
            return Ok(true);
        }
        let is_extension = field_of(order).is_ok_and(|other| other.degree() > 1);
        if is_extension && matches!(self, Self::Integers(_)) {
            let message = format!(
                "The integers modulo {order} are not the field GF({order}). Use a prime modulus, \
                 or write the rule over GF({order}) with no modulus."
            );
            return Err(ParseError::at(span, message));
        }
        if order == u64::from(field.order()) {
            Ok(false)
        } else {
            Err(wrong_field(order, field, span))
        }
    }
}

pub fn wrong_field(order: u64, field: &Field, span: Range<usize>) -> ParseError {
    match field_of(order) {
        Ok(other) => {
            let message = format!(
                "This is written over {other}, but the field is {field}. Set q to {order}."
            );
            ParseError::at(span, message).offering(Choice::Field(other.order()))
        }
        Err(error) => ParseError::at(span, error.message),
    }
}

pub fn wrong_modulus(field: &Field, span: Range<usize>) -> ParseError {
    let message = format!(
        "{field} is built on the Conway polynomial, and this modulus is another. Rewrite the \
         coefficients on it."
    );
    ParseError::at(span, message)
}

/// The value of `9`, `3^2` or `3**2`.
pub fn field_order(text: Text<'_>) -> Option<u64> {
    let (base, power) = text.trim().split_while(|c| c.is_ascii_digit());
    if power.is_empty() {
        return base.number();
    }
    let exponent = power.strip("^").or(power.strip("**"))?.trim_any("{", "}").number()?;
    Some(raised(base.number()?, exponent))
}

/// A power that stops at `u64::MAX`.
pub fn raised(base: u64, exponent: u64) -> u64 {
    base.saturating_pow(exponent.min(u64::BITS.into()) as u32)
}

fn field_of(order: u64) -> Parsed<Field> {
    Ok(Field::new(order.try_into().unwrap_or(u32::MAX))?)
}
