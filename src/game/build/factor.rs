//! Linear binary rules as polynomials, and the irreducible ones that they split into.

use crate::core::algebra::Field;
use crate::core::rule::Rule;

/// A polynomial over GF(2). Bit i is the coefficient of Xⁱ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tile(pub u32);

/// The irreducible polynomials up to degree 4, by degree. X is left out: it makes no Latin square.
pub const TILES: [Tile; 7] = [
    Tile(0b11),
    Tile(0b111),
    Tile(0b1011),
    Tile(0b1101),
    Tile(0b10011),
    Tile(0b11001),
    Tile(0b11111),
];

const POWERS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

impl Tile {
    pub fn degree(self) -> usize {
        self.0.ilog2() as usize
    }

    pub fn product(tiles: &[Self]) -> Self {
        let mut product = 1;
        for tile in tiles {
            // Long multiplication. Adding is exclusive or, since 1 + 1 = 0.
            let powers = (0..=tile.degree()).filter(|power| tile.0 >> power & 1 == 1);
            product = powers.fold(0, |sum, power| sum ^ product << power);
        }
        Self(product)
    }

    /// `1 + X + X³`, with spaces that do not break.
    pub fn polynomial(self) -> String {
        let term = |power: usize| match power {
            0 => "1".into(),
            1 => "X".into(),
            _ => format!("X{}", POWERS.chars().nth(power).unwrap_or('ⁿ')),
        };
        let powers = (0..=self.degree()).filter(|power| self.0 >> power & 1 == 1);
        powers.map(term).collect::<Vec<_>>().join("\u{202f}+\u{202f}")
    }

    /// `(1 + X)(1 + X + X²)`.
    pub fn spelled(tiles: &[Self]) -> String {
        tiles.iter().map(|tile| format!("({})", tile.polynomial())).collect()
    }

    pub fn rule(self) -> Rule {
        let coefficients = (0..=self.degree()).map(|power| (self.0 >> power & 1) as u8);
        Rule::affine(&Field::binary(), coefficients.collect(), 0)
    }

    /// The tiles whose product this is; none if it has a factor that is no tile.
    pub fn factors(self) -> Vec<Self> {
        let mut products = products(&TILES, self.degree()).into_iter();
        products.find(|tiles| Self::product(tiles) == self).unwrap_or_default()
    }
}

/// Every choice of tiles, with repeats, whose product has this degree.
pub fn products(tiles: &[Tile], degree: usize) -> Vec<Vec<Tile>> {
    let mut choices = vec![Vec::new()];
    for &tile in tiles {
        // Choices added here are met again, and so get the same tile twice or more.
        let mut next = 0;
        while let Some(choice) = choices.get(next) {
            let longer = [choice, &[tile][..]].concat();
            if Tile::product(&longer).degree() <= degree {
                choices.push(longer);
            }
            next += 1;
        }
    }
    choices.retain(|choice| Tile::product(choice).degree() == degree);
    choices
}
