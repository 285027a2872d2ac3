//! Changing a rule where its central cells spell one word.
//!
//! For each such word, a bipermutive rule is a Latin square in its first and last cells. Adding a
//! constant to all of that square leaves it Latin, so the rule stays bipermutive.

use super::Rule;

impl Rule {
    /// Every word of the central cells x₂ … x_(d−1), in the order of a dictionary.
    pub(crate) fn centres(&self) -> impl Iterator<Item = Vec<u8>> + use<> {
        let (q, cells) = (self.q() as usize, self.diameter as u32 - 2);
        let word = move |i: usize| (0..cells).rev().map(|at| (i / q.pow(at) % q) as u8).collect();
        (0..q.pow(cells)).map(word)
    }

    /// The output with this centre, and 0 at both ends.
    pub(crate) fn at_centre(&self, centre: &[u8]) -> u8 {
        self.apply(&[&[0], centre, &[0]].concat())
    }

    /// What takes `at_centre` to the next symbol when it is added: 1, except in a field like GF(4).
    pub(crate) fn step_at(&self, centre: &[u8]) -> u8 {
        let value = self.at_centre(centre);
        let next = ((u32::from(value) + 1) % self.q()) as u8;
        self.field().map_or(0, |field| field.sub(next, value))
    }

    /// With `step` added to every output that has this centre. The table must fit in memory.
    pub(crate) fn raised(&self, centre: &[u8], step: u8) -> Self {
        let Some(field) = self.field() else { return self.clone() };
        let (q, mut table) = (self.q() as usize, self.table().into_owned());
        let middle = centre.iter().rev().fold(0, |index, &cell| index * q + usize::from(cell));
        let last_place = table.len() / q;
        for ends in 0..q * q {
            let entry = &mut table[ends % q + q * middle + last_place * (ends / q)];
            *entry = field.add(*entry, step);
        }
        Self::from_table(field, self.diameter, table)
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::core::algebra::Field;

    #[test]
    fn a_flip_adds_the_term_that_is_one_on_its_centre_alone() {
        let rule = Rule::from_code(&Field::binary(), 4, 21930);
        assert_eq!(rule.anf(), "x1 + x4");
        assert_eq!(rule.raised(&[1, 1], 1).anf(), "x1 + x2*x3 + x4");
        assert_eq!(rule.raised(&[1, 0], 1).anf(), "x1 + x2 + x2*x3 + x4");
    }

    #[test]
    fn steps_go_through_every_symbol_and_keep_a_rule_bipermutive() {
        for q in [2, 3, 4, 5, 9] {
            let first = Rule::affine(&Field::new(q).unwrap(), vec![1, 0, 1, 1], 0);
            for centre in first.centres() {
                let mut rule = first.clone();
                for _ in 0..q {
                    let next = rule.raised(&centre, rule.step_at(&centre));
                    assert!(next.is_bipermutive());
                    assert_eq!(next.at_centre(&centre), (rule.at_centre(&centre) + 1) % q as u8);
                    rule = next;
                }
                assert_eq!(rule, first);
            }
        }
    }
}
