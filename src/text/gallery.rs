//! Example pairs, each with a reason to look at it.

use super::t;
use crate::core::parse::PairText;

pub struct Example {
    pub name: fn() -> String,
    pub why: &'static str,
    q: u32,
    rules: [&'static str; 2],
}

impl Example {
    pub fn text(&self) -> PairText {
        PairText::new(self.q, self.rules[0], self.rules[1])
    }
}

const fn example(
    name: fn() -> String,
    q: u32,
    rules: [&'static str; 2],
    why: &'static str,
) -> Example {
    Example { name, why, q, rules }
}

/// Seeded keystreams run this pair, so it must never change.
pub const WIDEST: Example = example(
    || t!("explore-example-vast"),
    2,
    ["X^64 + X^33 + 1", "X^64 + X^17 + X^15 + 1"],
    "No computer could walk its 2¹²⁸ cells. Algebra shows that it is maximal, and finds any step.",
);

/// The test below constructs these squares.
const ORDER_TEN: Example = example(
    || t!("explore-example-euler"),
    10,
    [
        "3 9 8 7 2 1 10 4 5 6\n\
         10 4 3 9 8 2 1 5 6 7\n\
         1 10 5 4 3 9 2 6 7 8\n\
         2 1 10 6 5 4 3 7 8 9\n\
         4 2 1 10 7 6 5 8 9 3\n\
         6 5 2 1 10 8 7 9 3 4\n\
         8 7 6 2 1 10 9 3 4 5\n\
         5 6 7 8 9 3 4 10 1 2\n\
         7 8 9 3 4 5 6 1 2 10\n\
         9 3 4 5 6 7 8 2 10 1",
        "8 5 6 7 9 1 3 10 2 4\n\
         4 9 5 6 7 10 2 1 3 8\n\
         3 8 10 5 6 7 1 2 4 9\n\
         2 4 9 1 5 6 7 3 8 10\n\
         7 3 8 10 2 5 6 4 9 1\n\
         6 7 4 9 1 3 5 8 10 2\n\
         5 6 7 8 10 2 4 9 1 3\n\
         9 10 1 2 3 4 8 5 7 6\n\
         10 1 2 3 4 8 9 6 5 7\n\
         1 2 3 4 8 9 10 7 6 5",
    ],
    "Euler believed that no two squares of order 10 are orthogonal. These are, and maximal too.",
);

pub const EXAMPLES: [Example; 16] = [
    example(
        || t!("explore-example-linear", side = "4"),
        2,
        ["150", "90"],
        "The paper's first example: one cycle visits every cell but the corner.",
    ),
    example(
        || t!("explore-example-nonlinear", side = "8"),
        2,
        ["26010", "22185"],
        "Four cycles of very different lengths, so it matters where you start.",
    ),
    example(
        || t!("explore-example-order", side = "8"),
        2,
        ["21930", "42330"],
        "Maximal as it stands. Press Swap, and the same two squares make six cycles.",
    ),
    example(
        || t!("explore-example-short", side = "8"),
        2,
        ["23205", "39270"],
        "Orthogonal, yet every start is home again after four jumps.",
    ),
    example(
        || t!("explore-example-maximal", side = "16"),
        2,
        ["1435871850", "2572773030"],
        "At the smallest size where a nonlinear pair is maximal. No known algebra predicts it.",
    ),
    example(
        || t!("explore-example-field", q = "3", side = "3"),
        3,
        ["4173", "8229"],
        "The smallest board there is. Each cell of the automaton has three values.",
    ),
    example(
        || t!("explore-example-field", q = "3", side = "9"),
        3,
        ["2053105087449", "3329409531045"],
        "Three values and a window of three give a cycle of 80.",
    ),
    example(
        || t!("explore-example-perfect", q = "3", side = "9"),
        3,
        ["5489436601285", "4464524990185"],
        "One maximal cycle visits all 81 cells. No binary pair can do that.",
    ),
    example(
        || t!("explore-example-perfect", q = "5", side = "5"),
        5,
        ["96744264637752402", "46011495570127538"],
        "The smallest perfect board: start anywhere, and one maximal cycle visits all 25 cells.",
    ),
    example(
        || t!("explore-example-field", q = "4", side = "4"),
        4,
        ["1310450865", "3532093485"],
        "A field whose size is not prime: 2 stands for α, and 3 for α + 1.",
    ),
    ORDER_TEN,
    example(
        || t!("explore-example-large", side = "128"),
        2,
        ["X^7 + X^4 + 1", "X^7 + X^6 + X^4 + 1"],
        "A maximal pair. Play it at top speed and watch it fill the board.",
    ),
    example(
        || t!("explore-example-huge", side = "4096"),
        2,
        ["x1 + x2*x5 + x8*x9*x11 + x13", "x1 + x2*x5 + x7 + x8*x9*x11 + x13"],
        "The largest board that is walked: over 16 million cells. Zoom in to read them.",
    ),
    WIDEST,
    example(
        || t!("explore-example-not-orthogonal", side = "8"),
        2,
        ["X^3 + 1", "X^3 + X^2 + X + 1"],
        "Both squares are Latin, but the polynomials share a factor, so labels repeat.",
    ),
    example(
        || t!("explore-example-not-latin", side = "4"),
        2,
        ["150", "30"],
        "The famous rule 30 sometimes ignores its last cell, so its rows repeat symbols.",
    ),
];

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::core::dynamics::{Pair, Report};
    use crate::core::rule::Kind;

    #[test]
    fn examples_are_what_their_names_say() {
        for example in &EXAMPLES {
            let (pair, words) = (
                example.text().pair().unwrap(),
                format!("{} {}", (example.name)(), example.why).to_lowercase(),
            );
            let report = Report::of(&pair);
            assert_eq!(report.is_maximal(), words.contains("maximal"), "{words}");
            let is_one_cycle = report.cycles().is_some_and(|cycles| cycles.cycle_count() == 1);
            assert!(is_one_cycle || !words.contains("perfect"), "{words}");
            assert_eq!(report.is_orthogonal(), !words.starts_with("not "), "{words}");
            assert!(!words.contains("nonlinear") || pair.kind() == Kind::Nonlinear, "{words}");
            assert!(
                pair.board_side().is_none_or(|n| words.contains(&format!("{n} × {n}"))),
                "{words}"
            );
        }
    }

    /// Each cell is a row, a column and two symbols, and the squares are orthogonal when any two of
    /// the four settle the cell. The numbers are the integers modulo 7, and three more.
    #[test]
    fn the_pair_of_order_ten_is_built_from_differences_modulo_seven() {
        let mut cells = Vec::new();
        for t in 0..7 {
            cells.push([t; 4]);
            // In these four arrangements, any two places differ by ±i or ±2i, once with each sign.
            for i in 1..=3 {
                let four = [t, (t + i) % 7, (t + 7 - i) % 7, 6 + i];
                cells.extend((0..4).map(|swap| [0, 1, 2, 3].map(|place| four[place ^ swap])));
            }
        }
        // The three extra numbers meet one another in a pair of order 3.
        for (r, c) in (0..9).map(|i| (i / 3, i % 3)) {
            cells.push([r, c, (r + c) % 3, (r + 2 * c) % 3].map(|number| 7 + number));
        }
        // Renaming symbols keeps the squares orthogonal. Adding 2 and 7 happens to make them maximal.
        let (mut f, mut g) = ([0; 100], [0; 100]);
        for [row, column, a, b] in cells {
            let cell = usize::from(10 * row + column);
            (f[cell], g[cell]) = ((a + 2) % 10, (b + 7) % 10);
        }
        assert_eq!(Pair::from_squares(&f, &g).ok(), ORDER_TEN.text().pair().ok());
    }
}
