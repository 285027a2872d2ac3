//! Finding every family of one diameter, opening one, and writing a list of them.

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::{Job, Slice, Task, at_once};
use crate::core::Error;
use crate::core::algebra::Field;
use crate::core::dynamics::{Cell, Pair, Report};
use crate::core::parse::PairText;
use crate::core::rule::Rule;
use crate::core::search::{Families, FamilySearch, Members};
use crate::export::search::families::{Selection, count, csv_header, csv_line};

/// A link may name this many rules, which is more than any family has.
const MOST_MEMBERS: usize = 12;

#[derive(Serialize, Deserialize)]
pub struct FindFamilies(pub FamilySearch);

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Counted {
    pub families: Families,
    /// Each size that occurs, with how many families it has and how many of those are nonlinear.
    pub sizes: Vec<(usize, [usize; 2])>,
}

impl Counted {
    /// How long the selection's list is.
    pub fn count(&self, selection: Selection) -> usize {
        if selection.self_orthogonal {
            return selection.of(&self.families).count();
        }
        self.selected(selection)
            .map(|(_, counts)| counts[usize::from(selection.only_nonlinear)])
            .sum()
    }

    /// The first of the selection's largest nonlinear families, or else of its largest.
    pub fn showpiece(&self, selection: Selection) -> Option<Members<'_>> {
        let best =
            self.selected(selection).max_by_key(|&(size, [_, nonlinear])| (nonlinear > 0, size));
        let (size, [_, nonlinear]) =
            best.filter(|_| !selection.self_orthogonal).unwrap_or_default();
        let only_nonlinear = nonlinear > 0 || selection.only_nonlinear;
        Selection { size: Some(size), only_nonlinear, ..selection }.of(&self.families).next()
    }

    fn selected(&self, selection: Selection) -> impl Iterator<Item = (usize, [usize; 2])> {
        self.sizes.iter().copied().filter(move |it| selection.size.is_none_or(|size| size == it.0))
    }
}

impl Job for FindFamilies {
    type Output = Counted;

    fn start(self) -> Result<Task<Counted>, Error> {
        let (Self(search), mut findings) = (self, Vec::new());
        Ok(Box::new(move || {
            let unit = findings.len() as u64;
            if unit < search.units() {
                findings.push(search.run(unit));
                return Slice {
                    progress: unit as f64 / search.units() as f64,
                    output: None,
                    done: false,
                };
            }
            let families = search.finish(std::mem::take(&mut findings));
            let sizes =
                families.sizes().map(|size| (size, count(families.of_size(size)))).collect();
            Slice { progress: 1.0, output: Some(Counted { families, sizes }), done: true }
        }))
    }
}

/// The list that `oca families --list` writes.
#[derive(Serialize, Deserialize)]
pub struct FamiliesCsv(pub Families, pub Selection);

impl Job for FamiliesCsv {
    type Output = ByteBuf;

    fn start(self) -> Result<Task<ByteBuf>, Error> {
        let Self(families, selection) = self;
        let lines = selection.of(&families).map(|members| csv_line(families.diameter(), members));
        Ok(at_once(ByteBuf::from(csv_header() + &lines.collect::<String>())))
    }
}

/// Any binary rules, since they come from a link. They need not be a family. One rule alone is
/// paired with its transpose.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct OpenFamily {
    pub diameter: usize,
    pub codes: Vec<u128>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Member {
    pub name: String,
    pub formula: String,
    pub rule: Rule,
    /// This rule as f with each member as g, and the longest cycle where they are orthogonal.
    pub pairs: Vec<(PairText, Option<u128>)>,
}

impl Job for OpenFamily {
    type Output = Vec<Member>;

    fn start(self) -> Result<Task<Vec<Member>>, Error> {
        let Self { diameter, codes } = self;
        FamilySearch::new(diameter)?;
        if codes.len() > MOST_MEMBERS {
            return Err(Error::new(format!("Name at most {MOST_MEMBERS} rules as members.")));
        }
        let rule = |&code: &u128| {
            let fits = code >> (1 << diameter) == 0;
            let rule = fits.then(|| Rule::from_code(&Field::binary(), diameter, code));
            rule.filter(Rule::is_bipermutive).ok_or_else(|| {
                Error::new(format!(
                    "{code} is not a bipermutive rule of diameter {diameter}. Open a family from \
                     the list."
                ))
            })
        };
        let rules = codes.iter().map(rule).collect::<Result<Vec<_>, _>>()?;
        let mut names: Vec<_> =
            codes.iter().zip(&rules).map(|(code, rule)| (code.to_string(), rule.anf())).collect();
        let rules = match &rules[..] {
            [alone] => {
                names.push(("Its transpose".into(), String::new()));
                with_transpose(alone)?
            }
            _ => rules,
        };
        let mut members = Vec::new();
        for ((name, formula), f) in names.into_iter().zip(&rules) {
            let mut pairs = Vec::new();
            for g in &rules {
                let pair = Pair::new(f.clone(), g.clone())?;
                pairs.push((PairText::of(&pair), Report::of(&pair).longest()));
            }
            members.push(Member { name, formula, rule: f.clone(), pairs });
        }
        Ok(at_once(members))
    }
}

/// A rule's square and its transpose, each as a rule of diameter 2. The transpose is seldom the
/// square of a binary rule.
fn with_transpose(rule: &Rule) -> Result<Vec<Rule>, Error> {
    let pair = Pair::new(rule.clone(), rule.clone())?;
    let side = 1 << (rule.diameter() - 1);
    let symbol = |row, column| pair.jump(Cell { row, column }).row as u8;
    let square: Vec<u8> = (0..side * side).map(|at| symbol(at / side, at % side)).collect();
    let transpose: Vec<u8> = (0..side * side).map(|at| symbol(at % side, at / side)).collect();
    Ok(vec![Rule::from_square(&square)?, Rule::from_square(&transpose)?])
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    #[test]
    fn a_family_opens_with_each_ordered_pair() {
        let open = |diameter, codes: &[u128]| OpenFamily { diameter, codes: codes.into() }.finish();
        let cycles = |diameter, codes: &[u128]| -> Vec<_> {
            let members = open(diameter, codes).unwrap();
            members.into_iter().flat_map(|member| member.pairs).map(|pair| pair.1).collect()
        };
        assert_eq!(cycles(4, &[21930, 42330]), [None, Some(63), Some(14), None]);
        // The square of rule 90 is symmetric, and that of rule 150 is self-orthogonal.
        assert_eq!(cycles(3, &[90]), [None; 4]);
        assert!(matches!(cycles(3, &[150])[..], [None, Some(_), Some(_), None]));
        for code in [30, 256 + 150, u128::MAX] {
            assert!(open(3, &[150, code]).unwrap_err().to_string().contains("not a bipermutive"));
        }
    }
}
