//! Example pairs, each with a reason to look at it.

use crate::core::parse::PairText;

pub struct Example {
    pub name: &'static str,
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
    name: &'static str,
    q: u32,
    rules: [&'static str; 2],
    why: &'static str,
) -> Example {
    Example { name, why, q, rules }
}

/// Seeded keystreams run this pair, so it must never change.
pub const WIDEST: Example = example(
    "Diameter 65: too large to draw",
    2,
    ["X^64 + X^33 + 1", "X^64 + X^17 + X^15 + 1"],
    "No computer could walk its 2¹²⁸ cells. Algebra shows that it is maximal, and finds any step.",
);

pub const EXAMPLES: [Example; 13] = [
    example(
        "Maximal, linear, 4 × 4",
        2,
        ["150", "90"],
        "The paper's first example: one cycle visits every cell but the corner.",
    ),
    example(
        "Nonlinear, 8 × 8",
        2,
        ["26010", "22185"],
        "Four cycles of very different lengths, so it matters where you start.",
    ),
    example(
        "Order matters, 8 × 8",
        2,
        ["21930", "42330"],
        "Maximal as it stands. Press Swap, and the same two squares make six cycles.",
    ),
    example(
        "Many short cycles, 8 × 8",
        2,
        ["23205", "39270"],
        "Orthogonal, yet every start is home again after four jumps.",
    ),
    example(
        "Maximal, nonlinear, 16 × 16",
        2,
        ["1435871850", "2572773030"],
        "At the smallest size where a nonlinear pair is maximal. No known algebra predicts it.",
    ),
    example(
        "GF(3), maximal, 3 × 3",
        3,
        ["4173", "8229"],
        "The smallest board there is. Each cell of the automaton has three values.",
    ),
    example(
        "GF(3), maximal, 9 × 9",
        3,
        ["2053105087449", "3329409531045"],
        "Three values and a window of three give a cycle of 80.",
    ),
    example(
        "GF(4), maximal, 4 × 4",
        4,
        ["1310450865", "3532093485"],
        "A field whose size is not prime: 2 stands for α, and 3 for α + 1.",
    ),
    example(
        "Large, 128 × 128",
        2,
        ["X^7 + X^4 + 1", "X^7 + X^6 + X^4 + 1"],
        "A maximal pair. Play it at top speed and watch it fill the board.",
    ),
    example(
        "Huge, nonlinear, 4096 × 4096",
        2,
        ["x1 + x2*x5 + x8*x9*x11 + x13", "x1 + x2*x5 + x7 + x8*x9*x11 + x13"],
        "The largest board that is walked: over 16 million cells. Zoom in to read them.",
    ),
    WIDEST,
    example(
        "Not orthogonal, 8 × 8",
        2,
        ["X^3 + 1", "X^3 + X^2 + X + 1"],
        "Both squares are Latin, but the polynomials share a factor, so labels repeat.",
    ),
    example(
        "Not Latin, 4 × 4",
        2,
        ["150", "30"],
        "The famous rule 30 sometimes ignores its last cell, so its rows repeat symbols.",
    ),
];

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::core::dynamics::Report;
    use crate::core::rule::Kind;

    #[test]
    fn examples_are_what_their_names_say() {
        for example in &EXAMPLES {
            let (pair, words) = (
                example.text().pair().unwrap(),
                format!("{} {}", example.name, example.why).to_lowercase(),
            );
            let report = Report::of(&pair);
            assert_eq!(report.is_maximal(), words.contains("maximal"), "{words}");
            assert_eq!(report.is_orthogonal(), !words.starts_with("not "), "{words}");
            assert!(!words.contains("nonlinear") || pair.kind() == Kind::Nonlinear, "{words}");
            assert!(
                pair.board_side().is_none_or(|n| words.contains(&format!("{n} × {n}"))),
                "{words}"
            );
        }
    }
}
