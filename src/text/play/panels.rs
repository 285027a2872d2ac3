//! The words and formulas in the panels beside the board.

use crate::game::{LoopCount, Strip, Tile, Verdict};
use crate::text::words::{counted, typeset};

pub const LOOPS: &str = "Loop lengths";
pub const RULES: [&str; 2] = ["Top rule", "Bottom rule"];
pub const WRITTEN: &str = "The rule writes";
pub const FOUND: &str = "found";

/// A length, with how many loops have it where they are too many to list.
pub fn many_loops(loops: LoopCount) -> String {
    format!("{} ({} of them)", loops.length, loops.count - loops.found)
}

/// The bit at this place of the window, from 0: `x₁`.
pub fn bit_name(place: usize) -> String {
    typeset(&format!("x{}", place + 1))
}

/// `x₁ + x₂x₃ + x₄`.
pub fn rule(strip: &Strip) -> String {
    let product = |term: &Vec<usize>| term.iter().map(|&place| bit_name(place)).collect::<String>();
    strip.terms.iter().map(product).collect::<Vec<_>>().join(" + ")
}

/// What each half of the strip spells.
pub fn halves(strip: &Strip) -> [String; 2] {
    let (row, column) = strip.cell.numbers();
    [format!("spells row {row}"), format!("spells column {column}")]
}

/// The window for someone who cannot see it.
pub fn window_aloud(strip: &Strip, window: &[u8]) -> String {
    let mut text = format!("{}: {}.", RULES[strip.rule], rule(strip));
    for (place, bit) in window.iter().enumerate() {
        text += &format!(" {} is {bit}.", bit_name(place));
    }
    text
}

/// `1 + X + X³`.
pub fn polynomial(tile: Tile) -> String {
    let term = |power| match power {
        0 => "1".into(),
        1 => "X".into(),
        _ => typeset(&format!("X^{power}")),
    };
    let powers = (0..=tile.degree()).filter(|power| tile.0 >> power & 1 == 1);
    powers.map(term).collect::<Vec<_>>().join(" + ")
}

/// The same, narrow enough for a tile: `1+X+X³`.
pub fn tile(tile: Tile) -> String {
    polynomial(tile).replace(' ', "")
}

/// `(1+X)(1+X+X²)`.
pub fn product(tiles: &[Tile]) -> String {
    tiles.iter().map(|&one| format!("({})", tile(one))).collect()
}

pub fn take_off(one: Tile) -> String {
    format!("Take off {}", tile(one))
}

pub fn room(left: usize) -> String {
    format!("room for size {left}")
}

pub fn verdict(verdict: Verdict) -> String {
    match verdict {
        Verdict::Shares(shared) => format!("shares {}", tile(shared)),
        Verdict::Longest(cells) => format!("longest loop has {}", counted(cells, "cell")),
    }
}
