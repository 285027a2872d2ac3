//! Decides what a formula's variables mean: the powers of one X, or the rule's cells.

use super::body::{Body, Label};
use super::draft::Draft;
use super::expression::{Meaning, expand, largest_coefficient};
use super::token::{Index, Token, Tokens, Variable, tokenise, unknown, variables};
use super::{ParseError, Parsed, Spelling, generator};
use crate::core::algebra::Field;

/// Past every diameter, and small enough to count with.
const FAR_CELL: u64 = 1 << 20;

pub fn read(body: &Body<'_>, field: &Field) -> Parsed<Vec<Draft>> {
    let tokens = tokenise(body.text, field)?;
    // `xx` would be X², and `FALSE` the constant 0. Nobody writes those rules so.
    let is_word = body.text.len() > 1 && body.text.chars().all(char::is_alphabetic);
    if is_word && body.label.is_none() && body.variables.is_empty() {
        return Err(unknown(body.text));
    }
    let with_generator = |name| {
        let mut tokens = tokens.clone();
        generator::substitute(&mut tokens, name, field);
        drafts(body, field, tokens)
    };
    let (used, stated) = (variables(&tokens), body.generator.or(generator::in_modulus(&tokens)));
    let guess = generator::likely_name(&used, &body.variables, field);
    let Some(name) = guess.filter(|_| stated.is_none() && field.degree() > 1) else {
        return with_generator(stated);
    };
    let (as_generator, as_cell) = match (with_generator(guess), with_generator(None)) {
        (Ok(mut first), Ok(mut second)) => (first.swap_remove(0), second.swap_remove(0)),
        (only, Err(_)) | (Err(_), only) => return only,
    };
    // Programs that call the generator t, y or z write every element with it, never by its number.
    let has_numbered = largest_coefficient(&tokens) >= field.characteristic().into()
        || tokens.iter().any(|token| matches!(token.0, Token::Element(_)));
    let is_cell = (generator::is_other_name(name) && has_numbered)
        || used.iter().any(|variable| variable.letter == 'b');
    let (first, second) = if is_cell { (as_cell, as_generator) } else { (as_generator, as_cell) };
    Ok(match (first.is_latin(), second.is_latin()) {
        (false, true) => vec![second],
        (_, false) => vec![first],
        _ if first.spelling != second.spelling => vec![first, second.unlikely()],
        _ => {
            let message = format!(
                "“{}” may be a cell or the generator of {field}. Write the generator as α, or name \
                 the cells, as in f(a, b, c) = ….",
                name.letter
            );
            return Err(ParseError::at(body.text.span(), message));
        }
    })
}

/// The readings once every letter that is left is a variable.
fn drafts(body: &Body<'_>, field: &Field, mut tokens: Tokens) -> Parsed<Vec<Draft>> {
    let used = variables(&tokens);
    let is_declared = |v| body.variables.iter().any(|&other| is_same(v, other));
    // One declared letter may be a vector of cells, as in f(x) = x1 + x3, but not one of several.
    let has_letters = used.iter().any(|&v| letter(v) != letter(used[0]));
    let must_declare = body.is_signature || (has_letters && !body.variables.is_empty());
    for (token, span) in &tokens {
        let Token::Variable(variable) = *token else { continue };
        let message = if !compatible(used[0], variable) {
            "This variable does not go with the earlier ones. Use x1, x2, … for cells, or one X \
             for a polynomial."
        } else if must_declare && !is_declared(variable) {
            "This variable is not among those declared. Add it to them."
        } else {
            continue;
        };
        return Err(ParseError::at(span.clone(), message));
    }
    for &name in &body.names {
        let is_cell = |v: &Variable| {
            matches!(v.index, Index::Glued(_) | Index::Marked(_))
                && used.first().is_some_and(|&u| u.index != Index::None && u.letter == v.letter)
        };
        if tokenise(name, field).is_ok_and(|name| variables(&name).iter().any(is_cell)) {
            let message = "This is an equation between cells, not a rule. Write the rule alone, \
                           as in x1 + x3.";
            return Err(ParseError::at(name.span(), message));
        }
    }
    let mut declared = body.variables.clone();
    declared.retain(|&variable| used.first().is_none_or(|&first| compatible(first, variable)));
    if field.order() == 2 && used.iter().any(|&v| !is_same(v, used[0])) {
        read_carets_as_xor(&mut tokens);
    }
    let formula = Formula { body, field, tokens, used, declared };
    if body.is_signature {
        Ok(vec![formula.as_declared()?])
    } else if formula.used.iter().all(|variable| variable.index == Index::None) {
        formula.with_letters()
    } else {
        formula.with_indices()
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
        for token in tokens.iter_mut().filter(|token| token.0 == Token::Caret) {
            token.0 = Token::Xor;
        }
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
    /// `f(x3, x2, x1) = …`: the cells are in the order in which they are declared.
    fn as_declared(&self) -> Parsed<Draft> {
        let declared = &self.declared;
        let steps = || declared.windows(2).map(|pair| Some(index(pair[1])? - index(pair[0])?));
        // `f(x1, x3)` lists the cells that matter, and their indices still place them.
        if steps().all(|step| step > Some(0)) && steps().any(|step| step > Some(1)) {
            return self.by_index();
        }
        let place = |v| declared.iter().position(|&other| is_same(v, other)).unwrap_or(0);
        if declared.iter().enumerate().any(|(at, &variable)| place(variable) != at) {
            return Err(ParseError::new("A variable is declared twice. Name each cell once."));
        }
        self.cells(&|v| place(v) as u64)
    }

    /// Cells count from x1, from x0 if there is one, or from the lowest of x_{i-1}, x_i, ….
    fn by_index(&self) -> Parsed<Draft> {
        let all = || self.used.iter().chain(&self.declared);
        let lowest = all().filter_map(|&v| index(v)).min().unwrap_or(1);
        let is_relative = all().any(|v| matches!(v.index, Index::Relative(_)));
        let first = if is_relative { lowest } else { lowest.min(1) };
        self.cells(&|v| index(v).unwrap_or(first).saturating_sub(first) as u64)
    }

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
        // A call lists its variables in rising order, unless it was given another.
        if self.declared.windows(2).any(|pair| index(pair[0]) > index(pair[1])) {
            let indices = || self.used.iter().chain(&self.declared).filter_map(|&v| index(v));
            let width = indices().max().unwrap_or(0) - indices().min().unwrap_or(0) + 1;
            if width != self.declared.len() as i64 {
                return Err(ParseError::new(
                    "The order of the cells is unclear. Declare them all.",
                ));
            }
            return Ok(vec![self.as_declared()?]);
        }
        let as_cells = || self.by_index();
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
        let terms =
            expand(&self.tokens, self.field, Meaning::Cells(position), self.body.is_modular)?;
        let named =
            self.used.iter().chain(&self.declared).map(|&v| position(v).min(FAR_CELL) as usize + 1);
        Ok(Draft::formula(self.field, terms, named.max().unwrap_or(0)))
    }

    fn polynomial(&self, power: &dyn Fn(Variable) -> u64) -> Parsed<Draft> {
        let mut coefficients = Vec::new();
        for term in expand(&self.tokens, self.field, Meaning::Powers(power), self.body.is_modular)?
        {
            let degree = term.degree();
            coefficients.resize(coefficients.len().max(degree + 1), 0);
            coefficients[degree] = self.field.add(coefficients[degree], term.coefficient);
        }
        Ok(Draft::linear(self.field, &coefficients, Spelling::Polynomial))
    }
}

fn letter(variable: Variable) -> char {
    variable.letter.to_ascii_lowercase()
}

fn index(variable: Variable) -> Option<i64> {
    match variable.index {
        Index::None => None,
        Index::Glued(index) | Index::Marked(index) => Some(index.min(FAR_CELL) as i64),
        Index::Relative(offset) => Some(offset),
    }
}

fn is_same(a: Variable, b: Variable) -> bool {
    letter(a) == letter(b) && index(a) == index(b)
}

/// Bare letters go together; indexed variables share their letter and their way of counting.
fn compatible(a: Variable, b: Variable) -> bool {
    let is_relative = |v: Variable| matches!(v.index, Index::Relative(_));
    (a.index == Index::None && b.index == Index::None)
        || (letter(a) == letter(b) && is_relative(a) == is_relative(b))
}
