//! Multiplies out a formula into its terms.
//!
//! From loosest to tightest: or; plus, minus and xor; times, and, or nothing; sign and not; power.

use std::ops::Range;

use super::ring::{Ring, wrong_modulus};
use super::token::{Token, Tokens, Variable};
use super::{Choice, ParseError, Parsed};
use crate::core::algebra::Field;
use crate::core::rule::{Term, largest_diameter};

const POWER_LIMIT: u64 = 1000;
/// How many products of terms a formula may ask for, beyond a few for each of its tokens.
const PRODUCT_LIMIT: usize = 100_000;
/// A larger number is more likely a code or a slip than a coefficient, so no field is offered for it.
const LARGEST_LIKELY_COEFFICIENT: u64 = 9;

/// What the variables of a formula stand for.
#[derive(Clone, Copy)]
pub enum Meaning<'a> {
    /// Cells, at these 0-based positions. Powers reduce, since x^q = x.
    Cells(&'a dyn Fn(Variable) -> u64),
    /// These powers of X.
    Powers(&'a dyn Fn(Variable) -> u64),
}

type Sum = Vec<Term>;

/// With `is_modular`, numbers are integers and are reduced. Otherwise they number the field's elements.
pub fn expand(
    tokens: &Tokens,
    field: &Field,
    meaning: Meaning<'_>,
    is_modular: bool,
) -> Parsed<Sum> {
    let budget = PRODUCT_LIMIT + 4 * tokens.len();
    let widest = largest_diameter(field) as u64;
    // One `Mod(…, 2)` makes residues of all the integers that it meets.
    let is_modulus = |run: &[(Token, _)]| {
        matches!(run, [(Token::Comma, _), (Token::Number(_), _), (Token::Close, _)])
    };
    let is_modular = is_modular
        || (tokens.iter().any(|token| token.0 == Token::Mod) && tokens.windows(3).any(is_modulus));
    let mut parser = Parser { tokens, next: 0, field, meaning, is_modular, budget, widest };
    let sum = parser.disjunction()?;
    match parser.peek() {
        None => Ok(sum),
        Some(Token::Close) => Err(parser.fault("This bracket closes nothing. Remove it.")),
        Some(_) => Err(parser.fault("An operator such as + or * is missing before this.")),
    }
}

/// The value of a formula without variables, such as `a + 1` or `Z(3)^0`.
pub fn constant(tokens: &Tokens, field: &Field, is_modular: bool) -> Parsed<u8> {
    let terms = expand(tokens, field, Meaning::Cells(&|_| 0), is_modular)?;
    Ok(terms.first().map_or(0, |term| term.coefficient))
}

/// Whether a polynomial, in any letter, is the one that `field` is built on.
pub fn is_field_modulus(mut tokens: Tokens, field: &Field) -> bool {
    for token in &mut tokens {
        if let Token::Variable(_) = token.0 {
            token.0 = Token::Element(field.generator());
        }
    }
    has_field_degree(&tokens, field) && constant(&tokens, field, true) == Ok(0)
}

/// The generator is also a root of every multiple of its polynomial, so the degree must match too.
fn has_field_degree(tokens: &[(Token, Range<usize>)], field: &Field) -> bool {
    let mut degree = 1;
    for pair in tokens.windows(2) {
        if let [(Token::Caret, _), (Token::Number(power), _)] = pair {
            degree = degree.max(*power);
        }
    }
    degree == u64::from(field.degree())
}

/// The largest number that is not an exponent.
pub fn largest_coefficient(tokens: &Tokens) -> u64 {
    let (mut largest, mut is_exponent) = (0, false);
    for token in tokens {
        if let (Token::Number(value), false) = (token.0, is_exponent) {
            largest = largest.max(value);
        }
        is_exponent = token.0 == Token::Caret || (is_exponent && token.0 == Token::Open);
    }
    largest
}

struct Parser<'a> {
    tokens: &'a Tokens,
    next: usize,
    field: &'a Field,
    meaning: Meaning<'a>,
    is_modular: bool,
    /// Products of terms still allowed, so that a short text cannot ask for endless work.
    budget: usize,
    widest: u64,
}

impl Parser<'_> {
    fn disjunction(&mut self) -> Parsed<Sum> {
        let mut sum = self.sum()?;
        while self.take_logical(Token::Or)? {
            let other = self.sum()?;
            sum = self.or(sum, other)?;
        }
        Ok(sum)
    }

    fn sum(&mut self) -> Parsed<Sum> {
        self.take(Token::Plus);
        let mut sum = self.product()?;
        while self.take(Token::Plus) || self.peek() == Some(Token::Minus) || self.take(Token::Xor) {
            sum.extend(self.product()?);
        }
        Ok(self.collected(sum))
    }

    fn product(&mut self) -> Parsed<Sum> {
        let mut product = self.signed()?;
        loop {
            let follows = matches!(
                self.peek(),
                Some(
                    Token::Variable(_) | Token::Element(_) | Token::Open | Token::Not | Token::Mod
                )
            );
            if !(follows || self.take(Token::Times) || self.take_logical(Token::And)?) {
                return Ok(product);
            }
            let factor = self.signed()?;
            product = self.multiply(&product, &factor)?;
        }
    }

    fn signed(&mut self) -> Parsed<Sum> {
        let (mut sign, mut flipped) = (1, false);
        loop {
            if self.take(Token::Minus) {
                sign = self.field.neg(sign);
            } else if self.take_logical(Token::Not)? {
                flipped = !flipped;
            } else {
                break;
            }
        }
        let mut sum = self.power()?;
        sum.iter_mut().for_each(|term| term.coefficient = self.field.mul(sign, term.coefficient));
        sum.extend(flipped.then(|| Term::constant(1)));
        Ok(sum)
    }

    fn power(&mut self) -> Parsed<Sum> {
        let mut base = self.atom()?;
        let ahead = |by: usize| self.tokens.get(self.next + by).map(|token| token.0);
        let (exponent, length) = match [0, 1, 2, 3].map(ahead) {
            [Some(Token::Caret), Some(Token::Number(e)), ..] => (e, 2),
            [Some(Token::Caret), Some(Token::Open), Some(Token::Number(e)), Some(Token::Close)] => {
                (e, 4)
            }

            [Some(Token::Caret), ..] => {
                return Err(self.fault("A whole number must follow ^, as in X^2."));
            }
            _ => return Ok(base),
        };
        self.next += length;
        if exponent > POWER_LIMIT {
            return Err(self.too_wide());
        }
        if self.peek() == Some(Token::Caret)
            && matches!(self.tokens.get(self.next + 1), Some((Token::Number(_), _)))
        {
            return Err(self.fault("A power of a power needs brackets, as in (X^2)^3."));
        }
        let mut power = vec![Term::constant(1)];
        for bit in 0..u64::BITS - exponent.leading_zeros() {
            if bit > 0 {
                base = self.multiply(&base, &base)?;
            }
            if exponent >> bit & 1 == 1 {
                power = self.multiply(&power, &base)?;
            }
        }
        Ok(power)
    }

    fn atom(&mut self) -> Parsed<Sum> {
        let missing = "A number or a variable is missing here.";
        let (token, span) =
            self.tokens.get(self.next).cloned().ok_or_else(|| self.fault(missing))?;
        self.next += 1;
        match token {
            Token::Number(value) => Ok(vec![Term::constant(self.element(value, span)?)]),
            Token::Element(value) => Ok(vec![Term::constant(value)]),
            Token::Variable(variable) => match self.meaning {
                Meaning::Cells(of) | Meaning::Powers(of) if of(variable) >= self.widest => {
                    Err(self.too_wide())
                }
                Meaning::Cells(of) => Ok(vec![Term::cell(of(variable) as usize, 1)]),
                Meaning::Powers(of) => {
                    Ok(vec![Term { exponents: vec![of(variable) as u8], coefficient: 1 }])
                }
            },
            Token::Open => {
                let sum = self.disjunction()?;
                self.close(span).map(|()| sum)
            }
            Token::Mod if self.take(Token::Open) => self.residue(span),
            Token::Xor | Token::And | Token::Or if self.take(Token::Open) => self.call(token, span),
            _ => Err(ParseError::at(span, missing)),
        }
    }

    /// Mathematica's and SymPy's `Xor[a, b, …]`, `And` and `Or`.
    fn call(&mut self, operator: Token, span: Range<usize>) -> Parsed<Sum> {
        self.need_binary(span.clone())?;
        let mut sum = self.disjunction()?;
        while self.take(Token::Comma) {
            let other = self.disjunction()?;
            sum = match operator {
                Token::And => self.multiply(&sum, &other)?,
                Token::Or => self.or(sum, other)?,
                _ => sum.into_iter().chain(other).collect(),
            };
        }
        self.close(span).map(|()| sum)
    }

    /// PARI/GP's `Mod(value, p)`, or `Mod(value, a^2 + a + 1)` in an extension field.
    fn residue(&mut self, span: Range<usize>) -> Parsed<Sum> {
        let value = self.disjunction()?;
        if !self.take(Token::Comma) {
            return Err(self.fault("Mod needs a modulus, as in Mod(1, 2)."));
        }
        if let Some([(Token::Number(order), at), (Token::Close, _)]) =
            self.tokens.get(self.next..self.next + 2)
        {
            Ring::Integers(*order).check(self.field, at.clone())?;
            self.next += 1;
        } else {
            let start = self.next;
            let has_root = self.disjunction()?.is_empty();
            if !has_root || !has_field_degree(&self.tokens[start..self.next], self.field) {
                return Err(wrong_modulus(self.field, span));
            }
        }
        self.close(span).map(|()| value)
    }

    fn element(&self, value: u64, span: Range<usize>) -> Parsed<u8> {
        // `u64::MAX` stands for any larger number, whose residue is not known.
        if self.is_modular && value < u64::MAX {
            return Ok((value % u64::from(self.field.characteristic())) as u8);
        }
        if value < self.field.order().into() {
            return Ok(value as u8);
        }
        let (field, last) = (self.field, self.field.order() - 1);
        let message = format!(
            "This number is not in {field}, whose elements are 0 to {last}. Change it, or set q to a larger field."
        );
        let mut error = ParseError::at(span, message);
        if let Some(q) = self.likely_field() {
            error = error.offering(Choice::Field(q));
        }
        Err(error)
    }

    /// The least field that holds every coefficient, if the text is a sum that could be over it.
    fn likely_field(&self) -> Option<u32> {
        let largest = largest_coefficient(self.tokens);
        let has = |test: fn(Token) -> bool| self.tokens.iter().any(|token| test(token.0));
        let is_likely = largest <= LARGEST_LIKELY_COEFFICIENT
            && has(|token| matches!(token, Token::Variable(_)))
            && has(|token| matches!(token, Token::Plus | Token::Minus));
        Field::orders().find(|&q| is_likely && u64::from(q) > largest)
    }

    fn or(&mut self, a: Sum, b: Sum) -> Parsed<Sum> {
        let both = self.multiply(&a, &b)?;
        Ok(self.collected(a.into_iter().chain(b).chain(both).collect()))
    }

    fn multiply(&mut self, a: &Sum, b: &Sum) -> Parsed<Sum> {
        let cost = a.len().max(1).saturating_mul(b.len().max(1));
        self.budget = self.budget.checked_sub(cost).ok_or_else(|| {
            self.fault_behind("Multiplying this out passes the limit of 100,000 terms. Expand it first, or give the rule's code.")
        })?;
        let last = self.field.order() - 1;
        let mut product = Vec::new();
        for (s, t) in a.iter().flat_map(|s| b.iter().map(move |t| (s, t))) {
            let (long, short) =
                if s.exponents.len() >= t.exponents.len() { (s, t) } else { (t, s) };
            let mut exponents = long.exponents.clone();
            for (slot, &more) in exponents.iter_mut().zip(&short.exponents) {
                *slot = match (self.meaning, u32::from(*slot) + u32::from(more)) {
                    (Meaning::Cells(_), total) if total > last => total - last,
                    (Meaning::Powers(_), total) if u64::from(total) >= self.widest => {
                        return Err(self.too_wide());
                    }
                    (_, total) => total,
                } as u8;
            }
            product.push(Term {
                exponents,
                coefficient: self.field.mul(s.coefficient, t.coefficient),
            });
        }
        Ok(self.collected(product))
    }

    /// Adds up like terms and drops those that cancel.
    fn collected(&self, mut sum: Sum) -> Sum {
        sum.sort_unstable();
        sum.dedup_by(|term, kept| {
            let alike = term.exponents == kept.exponents;
            if alike {
                kept.coefficient = self.field.add(kept.coefficient, term.coefficient);
            }
            alike
        });
        sum.retain(|term| term.coefficient != 0);
        sum
    }

    fn peek(&self) -> Option<Token> {
        self.tokens.get(self.next).map(|token| token.0)
    }

    fn take(&mut self, token: Token) -> bool {
        let found = self.peek() == Some(token);
        self.next += usize::from(found);
        found
    }

    fn take_logical(&mut self, token: Token) -> Parsed<bool> {
        if self.peek() == Some(token) {
            self.need_binary(self.tokens[self.next].1.clone())?;
        }
        Ok(self.take(token))
    }

    fn need_binary(&self, span: Range<usize>) -> Parsed<()> {
        if self.field.order() == 2 {
            return Ok(());
        }
        let message =
            format!("Logical operators need GF(2), but the field is {}. Use + and *.", self.field);
        Err(ParseError::at(span, message).offering(Choice::Field(2)))
    }

    fn close(&mut self, opened: Range<usize>) -> Parsed<()> {
        match self.peek() {
            None => Err(ParseError::at(opened, "This bracket is never closed. Add its partner.")),
            _ if self.take(Token::Close) => Ok(()),
            _ => Err(self.fault("An operator or a closing bracket is missing before this.")),
        }
    }

    fn too_wide(&self) -> ParseError {
        let (field, widest) = (self.field, self.widest);
        self.fault_behind(&format!(
            "This is past the limit of 2^128 states. Over {field}, use cells up to x{widest}, or powers up to X^{}.",
            widest - 1
        ))
    }

    /// An error at the next token, or at the end of the text.
    fn fault(&self, message: &str) -> ParseError {
        let end = self.tokens.last().map_or(0, |token| token.1.end);
        ParseError::at(
            self.tokens.get(self.next).map_or(end..end, |token| token.1.clone()),
            message,
        )
    }

    fn fault_behind(&self, message: &str) -> ParseError {
        ParseError::at(self.tokens[self.next - 1].1.clone(), message)
    }
}
