//! Which letter of a formula, if any, names the generator of an extension field.

use super::token::{Index, Token, Tokens, Variable};
use crate::core::algebra::Field;

/// What Sage, Magma and most books call the generator.
const USUAL_NAMES: &str = "aw";
/// What PARI/GP and Sage also call it. These are cells too, so they count only beside an x.
const OTHER_NAMES: &str = "tyz";

/// The letter in PARI/GP's `Mod(t, t^2 + t + 1)`.
pub fn in_modulus(tokens: &Tokens) -> Option<Variable> {
    // For each open bracket, whether its comma has gone by. A letter after one is in a modulus.
    let mut past_comma: Vec<bool> = Vec::new();
    for (token, _) in tokens.iter().skip_while(|token| token.0 != Token::Mod) {
        match *token {
            Token::Comma => {
                if let Some(past) = past_comma.last_mut() {
                    *past = true;
                }
            }
            Token::Open => past_comma.push(false),
            Token::Close => _ = past_comma.pop(),
            Token::Variable(name) if past_comma.contains(&true) => return Some(name),
            _ => {}
        }
    }
    None
}

/// The variable among `used` that may be the generator. A declared one never is.
pub fn likely_name(used: &[Variable], declared: &[Variable], field: &Field) -> Option<Variable> {
    let free = || used.iter().copied().filter(|variable| !declared.contains(variable));
    let is_only_z = |name| free().all(|other| other == name || other.letter != 'z');
    let usual = free().find(|&name| match name.index {
        Index::None => USUAL_NAMES.contains(name.letter),
        // Sage calls the generator of GF(pᵏ) zk.
        Index::Glued(k) | Index::Marked(k) => {
            name.letter == 'z' && k == u64::from(field.degree()) && is_only_z(name)
        }
        Index::Relative(_) => false,
    });
    let mut others = free().filter(|variable| !variable.letter.eq_ignore_ascii_case(&'x'));
    let only_other = others.next().filter(|_| others.next().is_none() && used.len() > 1);
    usual.or(only_other.filter(|&name| is_other_name(name)))
}

/// The generator's name in a list of field elements, where no letter is a variable.
pub fn in_constant(used: &[Variable], field: &Field) -> Option<Variable> {
    let other = used.iter().copied().find(|&name| is_other_name(name) && name.letter != 'y');
    likely_name(used, &[], field).or(other)
}

pub fn is_other_name(name: Variable) -> bool {
    name.index == Index::None && OTHER_NAMES.contains(name.letter)
}

/// Puts the generator in the place of `name`. A prime field has no generator with a name.
pub fn substitute(tokens: &mut Tokens, name: Option<Variable>, field: &Field) {
    for token in tokens {
        if field.degree() > 1 && Some(token.0) == name.map(Token::Variable) {
            token.0 = Token::Element(field.generator());
        }
    }
}
