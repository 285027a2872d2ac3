//! Random pairs of a chosen family.

use serde::{Deserialize, Serialize};

use super::Pair;
use crate::core::algebra::{Field, Poly, Quotient};
use crate::core::rule::{Kind, Rule, check_diameter, check_walkable};
use crate::core::{Error, Random};

/// Far more than any family needs where it has a member at all.
const ATTEMPTS: usize = 50_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Family {
    /// Two Latin squares, orthogonal or not.
    Any,
    /// Linear and orthogonal.
    Linear,
    MaximalLinear,
    /// Nonlinear and orthogonal. The rules differ by one cell, which makes them so.
    Nonlinear,
}

pub fn random_pair(
    family: Family,
    field: &Field,
    diameter: usize,
    random: &mut Random,
) -> Result<Pair, Error> {
    check_diameter(field, diameter)?;
    let walkable = check_walkable(field, diameter);
    if family == Family::Nonlinear {
        walkable.clone()?;
    }
    let mut draw = Draw { field, diameter, random };
    let found = (0..ATTEMPTS).find_map(|_| match family {
        Family::Any if walkable.is_ok() => Some([draw.latin(), draw.latin()]),
        Family::Any => Some([draw.linear(), draw.linear()]),
        Family::Linear => draw.linear_where(|f, g| f.gcd(g, field).is_one()),
        Family::MaximalLinear => draw.linear_where(|f, g| is_maximal(f, g, field)),
        Family::Nonlinear => draw.nonlinear(),
    });
    let [f, g] = found.ok_or_else(|| {
        Error::new(format!(
            "{field} has no such pair at diameter {diameter}. Choose a larger diameter."
        ))
    })?;
    Pair::new(f, g)
}

/// h = Xⁿf − g is irreducible, and f generates the nonzero residues modulo h.
fn is_maximal(f: &Poly, g: &Poly, field: &Field) -> bool {
    let h = f.shifted(f.degree()).sub(g, field);
    let residues = crate::core::algebra::power_minus_one(field.order(), h.degree());
    h.is_irreducible(field) && Some(Quotient::new(&h, field).order(f)) == residues
}

struct Draw<'a> {
    field: &'a Field,
    diameter: usize,
    random: &'a mut Random,
}

impl Draw<'_> {
    fn element(&mut self, least: usize) -> u8 {
        (least + self.random.below(self.field.order() as usize - least)) as u8
    }

    fn linear(&mut self) -> Rule {
        let mut coefficients = vec![self.element(1)];
        coefficients.extend((2..self.diameter).map(|_| self.element(0)));
        coefficients.push(1);
        Rule::affine(self.field, coefficients, 0)
    }

    fn linear_where(&mut self, test: impl Fn(&Poly, &Poly) -> bool) -> Option<[Rule; 2]> {
        let rules = [self.linear(), self.linear()];
        test(&rules[0].polynomial()?, &rules[1].polynomial()?).then_some(rules)
    }

    /// π(x₁) + a(central cells) + x_d, for a random permutation π and function a.
    fn latin(&mut self) -> Rule {
        let field = self.field;
        let mut first: Vec<u8> = field.elements().collect();
        self.random.shuffle(&mut first);
        let central: Vec<u8> =
            (0..first.len().pow(self.diameter as u32 - 2)).map(|_| self.element(0)).collect();
        let mut table = Vec::new();
        for last in field.elements() {
            for &middle in &central {
                table.extend(first.iter().map(|&x| field.add(field.add(x, middle), last)));
            }
        }
        Rule::from_table(field, self.diameter, table)
    }

    /// g − f is one cell: a central one or, at diameter 2, a multiple of the last.
    fn nonlinear(&mut self) -> Option<[Rule; 2]> {
        let (field, f) = (self.field, self.latin());
        let mut slopes = vec![0; self.diameter];
        slopes[1 + self.random.below(self.diameter.max(3) - 2)] = self.element(1);
        let difference = Rule::affine(field, slopes, self.element(0));
        let mut table = f.table().to_vec();
        field.add_scaled(&mut table, 1, &difference.table());
        let g = Rule::from_table(field, self.diameter, table);
        (f.kind() == Kind::Nonlinear && g.is_bipermutive()).then_some([f, g])
    }
}
