//! The words in and under Learn's figures.

use crate::core::dynamics::Cell;
use crate::game::Tile;
use crate::text::play::panels::{polynomial, product};
use crate::text::words::{counted, typeset};

pub const SHOW: &str = "Show";
pub const RULES: [&str; 2] = ["One rule", "A pair"];
pub const JUMP: &str = "Jump";
pub const LATIN: [&str; 2] = ["Latin", "Not Latin"];
pub const ORTHOGONAL: [&str; 2] = ["Orthogonal", "Not orthogonal"];
pub const LAYERS: [&str; 2] = ["Top numbers", "Bottom numbers"];
pub const STACK: &str = "Stack them";
pub const UNSTACK: &str = "Take them apart";
pub const APART: &str = "Two Latin squares, not yet stacked.";
pub const SLIDE: &str = "Tap a bit to flip it, and drag the slider to move the window.";
pub const TAP_A_CELL: &str = "Tap a cell to see how it gets its number.";
pub const SWAP_FOR_ME: &str = "Swap for me";
pub const ANOTHER_BOARD: &str = "Another board";
pub const SIZES: [&str; 3] = ["3 × 3", "5 × 5", "9 × 9"];
pub const PRIMITIVE: [&str; 2] = ["Primitive", "Not primitive"];
pub const KEYSTREAM: &str = "Keystream bits";
pub const CYCLES: [&str; 2] = ["Short cycle", "Long cycle"];

pub fn next_jump(label: Cell) -> String {
    let (row, column) = label.numbers();
    format!("This cell reads {row}, {column}: row {row}, column {column} is next.")
}

pub fn home(score: usize) -> String {
    format!("Home, with a score of {score}. Tap another start.")
}

pub fn appearances(symbol: u128, repeats: bool) -> String {
    let how = if repeats { "more than once in one row" } else { "once in each row and column" };
    format!("{symbol} appears {how}. Tap another number.")
}

pub fn merging(label: Cell, cells: usize) -> String {
    let (row, column) = label.numbers();
    let consequence = if cells == 1 { "so no paths merge" } else { "so their paths merge" };
    format!(
        "The label {row}, {column} is on {}, {consequence}. Tap another.",
        counted(cells, "cell")
    )
}

pub fn swapping(swaps: usize, cycles: usize, cells: usize, has_picked: bool) -> String {
    let state = format!("{}, {}.", counted(swaps, "swap"), counted(cycles, "cycle"));
    let advice = match cycles {
        _ if has_picked => "Now tap the cell to swap with.",
        _ if cycles == cells => "Every cell names itself, after an even number of swaps.",
        1 => "That took an odd number, so no rules on bits can write this board.",
        _ => "Each letter is one cycle. Tap two cells to swap their labels.",
    };
    format!("{state} {advice}")
}

pub fn symbols(symbols: u32, longest: usize, cells: usize) -> String {
    let verdict = match longest == cells {
        true => format!("One cycle visits all {cells} cells: it is perfect."),
        false => format!("Its longest cycle visits {longest} of the {cells} cells."),
    };
    format!("A board made from {symbols} symbols. {verdict}")
}

pub fn as_polynomial(rule: Tile) -> String {
    format!("As a polynomial, this rule is {}.", polynomial(rule))
}

pub fn factors(rules: [&[Tile]; 2]) -> String {
    let verdict = match rules[0].iter().find(|tile| rules[1].contains(tile)) {
        Some(&tile) => format!(
            "They share {}, so labels repeat. Tap a cell to see its twins.",
            polynomial(tile)
        ),
        None => "They share no factor, and no label repeats.".into(),
    };
    format!("f = {} and g = {}. {verdict}", product(rules[0]), product(rules[1]))
}

pub fn remainder(minimal: Tile, jumps: usize, remainder: Tile) -> String {
    let power = typeset(&format!("X^{jumps}"));
    let state = match (jumps, remainder) {
        (0, _) => "The remainder starts at 1.".into(),
        (_, Tile(1)) => format!("{power} leaves 1, and the path is home after {jumps} jumps."),
        _ => format!("After {}, {power} leaves {}.", counted(jumps, "jump"), polynomial(remainder)),
    };
    format!("The minimal polynomial is {}. {state}", polynomial(minimal))
}

pub fn stream(period: u128) -> String {
    format!(
        "The stream's bits, line after line. This one repeats after {}.",
        counted(period, "jump")
    )
}
