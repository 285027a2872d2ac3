//! Printing a rule.

use std::fmt::Write;

use num_bigint::BigUint;

use super::{Kind, Rule, Term};

/// Codes are worked out for tables up to this many entries.
const CODE_LIMIT: u64 = 1 << 16;

impl Rule {
    /// The standard Wolfram code, unless the truth table is too large.
    pub fn code(&self) -> Option<BigUint> {
        self.table_size().filter(|&size| size <= CODE_LIMIT)?;
        BigUint::from_radix_le(&self.mirrored().table(), self.q())
    }

    /// The algebraic normal form, as in `1 + x1 + x2*x3 + 2*x4^2`. Without a field there is
    /// none, and the square stands in for it.
    pub fn anf(&self) -> String {
        if self.field().is_none() {
            return self.square().unwrap_or_default();
        }
        let terms: Vec<String> = self.terms().iter().map(Term::spelled).collect();
        if terms.is_empty() { "0".into() } else { terms.join(" + ") }
    }

    /// A short text that, with the field and diameter, reads back as this rule.
    pub fn spelling(&self) -> String {
        let bits = self.table_size().map(|size| size.saturating_mul(self.q().ilog2().into()));
        let short = bits.is_some_and(|bits| bits <= 64);
        // Without its label, a long code that ends in zeros is taken for a rounded one.
        let looks_rounded =
            |code: &str| code.len() > 15 && code.ends_with("000") && !self.is_bipermutive();
        let code = || {
            let code = self.code()?.to_string();
            Some(if looks_rounded(&code) { format!("code: {code}") } else { code })
        };
        match (self.kind(), self.polynomial()) {
            _ if self.field().is_none() => self.anf(),
            _ if short => code().unwrap_or_default(),
            // A list takes a lone letter for a placeholder.
            (Kind::Linear, Some(polynomial)) if polynomial.degree() > 0 => {
                Some(polynomial.to_string()).filter(|text| text != "X").unwrap_or("X^1".into())
            }
            _ if self.degree() == 0 => format!("anf: {}", self.anf()),
            (Kind::Nonlinear, _) => {
                let anf = self.anf();
                code().filter(|code| code.len() < anf.len()).unwrap_or(anf)
            }
            _ => self.anf(),
        }
    }

    /// q^d, where that fits.
    pub fn table_size(&self) -> Option<u64> {
        u64::from(self.q()).checked_pow(self.diameter as u32)
    }
}

impl Term {
    /// As in `2*x1*x3^2`.
    pub fn spelled(&self) -> String {
        let mut text = String::new();
        if self.coefficient != 1 || self.exponents.is_empty() {
            text = self.coefficient.to_string();
        }
        for (i, &exponent) in self.exponents.iter().enumerate().filter(|(_, e)| **e > 0) {
            let times = if text.is_empty() { "" } else { "*" };
            let _ = match exponent {
                1 => write!(text, "{times}x{}", i + 1),
                _ => write!(text, "{times}x{}^{exponent}", i + 1),
            };
        }
        text
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::core::algebra::Field;

    #[test]
    fn codes_put_x1_in_the_most_significant_place() {
        let rule = |d, code| Rule::from_code(&Field::binary(), d, code);
        assert_eq!(rule(3, 30).anf(), "x1 + x2 + x3 + x2*x3");
        assert_eq!(rule(4, 39270).anf(), "x1 + x3 + x4");
        assert_eq!(rule(4, 39270).mirrored().anf(), "x1 + x2 + x4");
        assert_eq!(rule(4, 22185).anf(), "1 + x1 + x2 + x3 + x2*x3 + x4");
        assert_eq!(rule(3, 150).complemented().spelling(), "105");
    }

    #[test]
    fn a_wide_linear_rule_needs_no_table() {
        let ends = (0..65).map(|i| u8::from(i % 64 == 0)).collect();
        let rule = Rule::affine(&Field::binary(), ends, 0);
        assert_eq!((rule.code(), rule.spelling()), (None, "X^64 + 1".into()));
    }
}
