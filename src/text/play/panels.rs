//! The words and formulas in the panels beside the board.

use crate::game::{LoopCount, Strip, Tile, Verdict};
use crate::text::words::{counted, typeset};

pub const LOOPS: &str = "Loop lengths";
pub const RULES: [&str; 2] = ["Top rule", "Bottom rule"];
pub const WRITTEN: [&str; 2] = ["Top number: 1", "Bottom number: 1"];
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
    [format!("row {row}"), format!("column {column}")]
}

/// The cell being worked out, with as much of its label as is known.
pub fn label_so_far(strip: &Strip) -> [String; 2] {
    let (row, column) = strip.cell.numbers();
    let [top, bottom] = strip.numbers.map(|number| number.map_or("?".into(), |n| n.to_string()));
    [format!("Row {row}, column {column} reads"), format!("{top}, {bottom}")]
}

/// What the bit at this place of a number adds to it, if it is 1.
pub fn weight(place: usize) -> String {
    format!("+{}", 1 << place)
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

/// A line of the log. `index` counts from 0.
pub fn test(index: usize, tiles: &[Tile], verdict: Verdict) -> String {
    let result = match verdict {
        Verdict::Shares(shared) => format!("shares {}", tile(shared)),
        Verdict::Longest(cells) => format!("gives a loop of {}", counted(cells, "cell")),
    };
    format!("Test {}: {} {result}.", index + 1, product(tiles))
}
