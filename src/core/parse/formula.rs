//! Decides what a formula's variables mean: the powers of one X, or the rule's cells.

use super::draft::Draft;
use super::expression::{Meaning, expand};
use super::token::{Index, Token, Tokens, Variable, tokenise, unknown};
use super::wrapper::{Body, Label};
use super::{ParseError, Parsed};
use crate::core::algebra::Field;

pub fn read(body: &Body<'_>, field: &Field) -> Parsed<Vec<Draft>> {
    let mut tokens = tokenise(body.text, field)?;
    name_generator(&mut tokens, field);
    let declared =
        body.arguments.iter().filter_map(|&argument| match tokenise(argument, field).ok()?[..] {
            [(Token::Variable(variable), _)] => Some(variable),
            _ => None,
        });
    let mut declared: Vec<Variable> = declared.take(256).collect();
    let mut used: Vec<Variable> = Vec::new();
    for (token, span) in &tokens {
        let Token::Variable(variable) = *token else { continue };
        if used.first().is_some_and(|&first| !compatible(first, variable)) {
            let message = "This variable does not go with the earlier ones. Use x1, x2, … for \
                           cells, or one X for a polynomial.";
            return Err(ParseError::at(span.clone(), message));
        }
        // More variables than this are past every limit, which expanding reports.
        if used.len() < 256 && !used.contains(&variable) {
            used.push(variable);
        }
    }
    declared.retain(|&variable| used.first().is_none_or(|&first| compatible(first, variable)));
    if field.order() == 2
        && used.iter().any(|&v| letter(v) != letter(used[0]) || v.index != used[0].index)
    {
        read_carets_as_xor(&mut tokens);
    }
    let formula = Formula { body, field, tokens, used, declared };
    if formula.used.iter().all(|variable| variable.index == Index::None) {
        formula.with_letters()
    } else {
        formula.with_indices()
    }
}

/// PARI/GP writes an extension field's elements as `Mod(t, t^2 + t + 1)`, in any letter.
fn name_generator(tokens: &mut Tokens, field: &Field) {
    // For each open bracket, whether its comma has gone by. A letter after one is in a modulus.
    let mut past_comma: Vec<bool> = Vec::new();
    let letter = tokens.iter().skip_while(|token| token.0 != Token::Mod).map(|token| token.0).find(
        |token| {
            match token {
                Token::Open => past_comma.push(false),
                Token::Close => _ = past_comma.pop(),
                Token::Comma => past_comma.last_mut().into_iter().for_each(|past| *past = true),
                _ => {}
            }
            matches!(token, Token::Variable(_)) && past_comma.contains(&true)
        },
    );
    for token in tokens.iter_mut().filter(|token| field.degree() > 1 && Some(token.0) == letter) {
        token.0 = Token::Element(field.generator());
    }
}

/// In a formula where some caret is a programmer's xor, they all are: `x1 ^ x3 ^ 1` adds 1.
fn read_carets_as_xor(tokens: &mut Tokens) {
    let has_plus = tokens.iter().any(|token| token.0 == Token::Plus);
    let is_xor = |at: usize| match tokens[at..] {
        [(Token::Caret, _), (Token::Open, _), (Token::Number(_), _), (Token::Close, _), ..] => {
            false
        }
        [(Token::Caret, ref caret), (Token::Number(value), ref number), ..] => {
            value < 2 && (caret.end < number.start || !has_plus)
        }
        [(Token::Caret, _), (Token::Variable(_) | Token::Open | Token::Not, _), ..] => true,
        _ => false,
    };
    if (0..tokens.len()).any(is_xor) {
        tokens
            .iter_mut()
            .filter(|token| token.0 == Token::Caret)
            .for_each(|token| token.0 = Token::Xor);
    }
}

struct Formula<'a> {
    body: &'a Body<'a>,
    field: &'a Field,
    tokens: Tokens,
    used: Vec<Variable>,
    declared: Vec<Variable>,
}

impl Formula<'_> {
    /// `X^2 + 1`, or `p + q*r` with the cells in the declared order or else the alphabet's.
    fn with_letters(&self) -> Parsed<Vec<Draft>> {
        let mut letters: Vec<char> = self.used.iter().map(|v| letter(*v)).collect();
        letters.sort_unstable();
        letters.dedup();
        let declared: Vec<char> = self.declared.iter().map(|v| letter(*v)).collect();
        let complete = declared.len() > 1 && letters.iter().all(|l| declared.contains(l));
        if !complete && self.body.label != Some(Label::Formula) && letters.len() == 1 {
            return Ok(vec![self.polynomial(&|_| 1)?]);
        }
        if complete {
            letters = declared;
        } else if letters.len() > 1 {
            // Undeclared letters must be a run of the alphabet, or any short word would be a rule.
            let span = u32::from(letters[letters.len() - 1]) - u32::from(letters[0]) + 1;
            let is_word = self.tokens.iter().all(|(token, _)| matches!(token, Token::Variable(_)));
            if is_word
                || span as usize > letters.len() + 1
                || self.body.label == Some(Label::Polynomial)
            {
                return Err(unknown(self.body.text));
            }
            let is_high = |pair: &[(Token, _)]| matches!(pair, [(Token::Caret, _), (Token::Number(e), _)] if *e >= self.field.order().into());
            if self.tokens.windows(2).any(is_high) {
                return Err(ParseError::at(
                    self.body.text.span(),
                    "This looks like a polynomial in two different letters. Use one letter throughout.",
                ));
            }
            letters = (letters[0]..=letters[letters.len() - 1]).collect();
        }
        let position = |v| letters.iter().position(|&l| l == letter(v)).unwrap_or(0) as u64;
        Ok(vec![self.cells(&position)?])
    }

    fn with_indices(&self) -> Parsed<Vec<Draft>> {
        let lowest =
            self.used.iter().chain(&self.declared).filter_map(|&v| index(v)).min().unwrap_or(1);
        let relative = matches!(self.used[0].index, Index::Relative(_));
        let first = if relative { lowest } else { lowest.min(1) };
        let as_cells = || self.cells(&|v| index(v).unwrap_or(first).saturating_sub(first) as u64);
        let as_powers = || self.polynomial(&|v| index(v).unwrap_or(1) as u64);
        let glued = self.used.iter().all(|v| matches!(v.index, Index::Glued(2..) | Index::None));

        if let Some(bare) =
            self.tokens.iter().find(|t| matches!(t.0, Token::Variable(v) if v.index == Index::None))
        {
            let message = "This variable has no index. Give every cell one, as in x1 + x3.";
            return if glued {
                Ok(vec![as_powers()?])
            } else {
                Err(ParseError::at(bare.1.clone(), message))
            };
        }
        let is_lone = self.used.len() == 1 && self.used[0].index == Index::Marked(1);
        match self.body.label {
            Some(Label::Formula) => Ok(vec![as_cells()?]),
            Some(Label::Polynomial) if glued => Ok(vec![as_powers()?]),
            // GAP and Magma print a polynomial's only variable as x_1 and $.1.
            _ if is_lone && self.declared.len() < 2 => Ok(vec![as_powers()?]),
            _ if glued && self.declared.len() < 2 => {
                // Print loses its superscripts when copied: X² + 1 arrives as X2 + 1.
                let ends_in_number = matches!(self.tokens.last(), Some((Token::Number(_), _)))
                    && !matches!(self.tokens.iter().nth_back(1), Some((Token::Caret, _)));
                let likely = self.used[0].letter.is_ascii_uppercase() || ends_in_number;
                let powers = as_powers().ok().filter(|draft| likely || draft.is_latin());
                let powers = powers.map(|draft| if likely { draft } else { draft.unlikely() });
                Ok(std::iter::once(as_cells()?).chain(powers).collect())
            }
            _ => Ok(vec![as_cells()?]),
        }
    }

    fn cells(&self, position: &dyn Fn(Variable) -> u64) -> Parsed<Draft> {
        let terms = expand(&self.tokens, self.field, Meaning::Cells(position))?;
        let named =
            self.used.iter().chain(&self.declared).map(|&v| position(v).min(1000) as usize + 1);
        Ok(Draft::formula(self.field, terms, named.max().unwrap_or(0)))
    }

    fn polynomial(&self, power: &dyn Fn(Variable) -> u64) -> Parsed<Draft> {
        let mut coefficients = Vec::new();
        for term in expand(&self.tokens, self.field, Meaning::Powers(power))? {
            let degree = term.degree();
            coefficients.resize(coefficients.len().max(degree + 1), 0);
            coefficients[degree] = self.field.add(coefficients[degree], term.coefficient);
        }
        Ok(Draft::linear(self.field, &coefficients, ("polynomial", "polynomial")))
    }
}

fn letter(variable: Variable) -> char {
    variable.letter.to_ascii_lowercase()
}

fn index(variable: Variable) -> Option<i64> {
    match variable.index {
        Index::None => None,
        Index::Glued(index) | Index::Marked(index) => Some(index.min(1 << 20) as i64),
        Index::Relative(offset) => Some(offset),
    }
}

/// Bare letters go together; indexed variables share their letter and their way of counting.
fn compatible(a: Variable, b: Variable) -> bool {
    let is_relative = |v: Variable| matches!(v.index, Index::Relative(_));
    (a.index == Index::None && b.index == Index::None)
        || (letter(a) == letter(b) && is_relative(a) == is_relative(b))
}
