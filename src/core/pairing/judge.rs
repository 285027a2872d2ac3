//! The two facts that are wanted of many pairs in a row, found without the rest of a `Report`.

use super::binary::{BinaryOrders, gcd, packed};
use crate::core::algebra::Matrix;
use crate::core::dynamics::{Bits, Jumper, Pair, Report};
use crate::core::rule::{Kind, Rule};

/// Judges pairs of bipermutive rules of one diameter.
pub struct Judge {
    binary: BinaryOrders,
}

impl Judge {
    pub fn new(diameter: usize) -> Self {
        Self { binary: BinaryOrders::new(diameter) }
    }

    pub fn are_orthogonal(f: &Rule, g: &Rule) -> bool {
        if let (Some(f), Some(g)) = (packed(f), packed(g)) {
            return gcd(f, g) == 1;
        }
        if let (Some(field), Some(f), Some(g)) = (f.field(), f.polynomial(), g.polynomial()) {
            return f.gcd(&g, field).is_one();
        }
        jumper(f, g).is_some_and(|jumper| is_permutation(jumper.states(), |s| jumper.jump(s)))
    }

    /// The places of the first two of these rules that are not orthogonal to each other.
    pub fn first_clash(rules: &[Rule]) -> Option<[usize; 2]> {
        let is_latin: Vec<bool> = rules.iter().map(Rule::is_bipermutive).collect();
        let mut places = (0..rules.len()).flat_map(|j| (0..j).map(move |i| [i, j]));
        places.find(|&[i, j]| {
            !(is_latin[i] && is_latin[j] && Self::are_orthogonal(&rules[i], &rules[j]))
        })
    }

    /// `None` when the rules are not orthogonal.
    pub fn longest_cycle(&self, f: &Rule, g: &Rule) -> Option<u128> {
        if !Self::are_orthogonal(f, g) {
            return None;
        }
        match (packed(f), packed(g), f.kind().max(g.kind())) {
            (Some(f), Some(g), Kind::Linear) => Some(self.binary.longest_cycle(f, g).into()),
            _ => Report::of(&Pair::new(f.clone(), g.clone()).ok()?).longest(),
        }
    }
}

/// Whether a rule's square is Latin, and orthogonal to its own transpose. Past d = 2 the transpose
/// is not the square of the mirrored rule, and seldom that of any rule.
pub fn is_self_orthogonal(rule: &Rule) -> bool {
    if !rule.is_bipermutive() {
        return false;
    }
    if let (Some(field), Some((coefficients, _))) = (rule.field(), rule.affine_parts()) {
        // The transpose reads the column's n cells first, so its rows of the matrix are rotated by n.
        let (n, matrix) = (rule.diameter() - 1, Matrix::sylvester(coefficients, coefficients));
        let entry = |row, column: usize| matrix.row(row)[(column + row / n * n) % (2 * n)];
        return Matrix::from_fn(2 * n, entry).nullity(field) == 0;
    }
    jumper(rule, rule).is_some_and(|jumper| {
        let side = jumper.side() as u32;
        let symbol = |state| jumper.jump(state) % side;
        is_permutation(jumper.states(), |s| symbol(s) + side * symbol(s / side + s % side * side))
    })
}

fn jumper(f: &Rule, g: &Rule) -> Option<Jumper> {
    Jumper::new(&Pair::new(f.clone(), g.clone()).ok()?)
}

/// Stops at the first label that repeats, which for most pairs is within a few columns.
fn is_permutation(states: usize, label: impl Fn(u32) -> u32) -> bool {
    let mut seen = Bits::new(states);
    for state in 0..states as u32 {
        let label = label(state) as usize;
        if seen.contains(label) {
            return false;
        }
        seen.insert(label);
    }
    true
}
