//! The words of Play. `*Stars*` mark what is bold.

pub mod frame;
mod messages;
pub mod panels;

pub use messages::{lesson, message};

use super::words::counted;
use crate::game::{Aim, Button, Chapter, Ending, Joining, Kind, LEVELS, Meter, Penalty};

pub fn title(kind: Kind) -> &'static str {
    match kind {
        Kind::Follow => "Follow the labels",
        Kind::Back => "Go backwards",
        Kind::Fill => super::fill::TITLE,
        Kind::Trap => "Find the trap",
        Kind::Join => "Join the loops",
        Kind::Choose => "Choose your start",
        Kind::Build => "Build a pair",
    }
}

pub fn chapter(chapter: Chapter) -> &'static str {
    match chapter {
        Chapter::FirstJumps => "First jumps",
        Chapter::NoLabelTwice => "No label twice",
        Chapter::Traps => "Traps",
        Chapter::Joining => "One loop",
        Chapter::Scouting => "Scouting",
        Chapter::Tours => "Grand tours",
        Chapter::Rules => "Making rules",
        Chapter::SideTrips => "Side trips",
    }
}

/// The levels' names, by number from 1.
pub const NAMES: [&str; LEVELS.len()] = [
    "Hop",
    "Long trip",
    "Unguided",
    "Scout 5×5",
    "Scout 7×7",
    "In view",
    "Face down",
    "Hidden 7×7",
    "Go back",
    "Go back 8×8",
    "Window",
    "Tiles",
    "Maximal",
    "Trap 9×9",
    "Scout 9×9",
    "Factors",
    "Fill 3×3",
    "Fill 4×4",
    "Harder",
    "Colours",
    "Traced",
    "Neighbours",
    "Tour 4×4",
    "Tour 5×5",
    "Times",
];

/// The rules of a round, which stay on screen.
pub fn rules(aim: Aim) -> String {
    match aim {
        Aim::Follow { ending: Ending::Home, .. } => {
            "Each cell's label names the next cell: row first, then column. Keep jumping until you land back on the dashed cell."
        }
        Aim::Follow { ending: Ending::Caught, .. } => {
            "Each cell names the next. Keep jumping until you land on a cell for the second time."
        }
        Aim::Follow { ending: Ending::After(jumps), .. } => {
            return format!("A full lap of this board would take too long. Make {}.", counted(jumps, "jump"));
        }
        Aim::Retrace { jumps } => {
            return format!("Retrace {jumps} jumps, by finding the cell whose label names yours.");
        }
        Aim::Trap { .. } => "A trap is the worst place to start: you are home almost at once.",
        Aim::HiddenTrap => {
            "The trap's label is its own row and column. So it cannot be where its row or column already has that top number, or that bottom number, or where another cell has its label."
        }
        Aim::Join { joining: Joining::Neighbours, .. } => {
            "Make one loop of all the cells. Only cells that share an edge may swap labels, and each cell only once. Undo is free."
        }
        Aim::Join { .. } => {
            "Make one loop of all the cells. Swapping the labels of cells on different loops joins those loops. On the same loop, it splits it."
        }
        Aim::LongestStart { needs_proof: true } => {
            "Your score is the length of the loop that you start on. Dots mark scouted paths, and crosses the loops that are too short. There are always enough scouts to be certain."
        }
        Aim::LongestStart { needs_proof: false } => {
            "Your score is the length of the loop that you start on. Each scout turns one label over."
        }
        Aim::WorkOut => {
            "A pair of rules writes a whole board: one the top numbers, and one the bottom. Each slides along the 0s and 1s, or bits, that spell a cell's row and column. Bits spell a number: start from 1, and add 1, 2, 4, … for each bit that is 1."
        }
        Aim::Tiles { .. } => {
            "Here x₁, x₂, x₃, … are written 1, X, X², … Tiles multiply as at school, except that 1 + 1 = 0. A tile's size is its highest power, and you may use it twice."
        }
        Aim::Switches { .. } => {
            "A rule slides a window over the bits that spell a cell's row and column, and adds up the terms that are switched on. x₁ is the window's first bit, x₂ its second, and x₂x₃ is x₂ times x₃."
        }
    }
    .into()
}

/// What earns three stars. It stands after a picture of them.
pub fn three_stars(aim: Aim) -> String {
    match aim {
        Aim::Follow { by_hand, .. } => {
            format!("for {} by hand, with at most one slip", counted(by_hand, "jump"))
        }
        Aim::Retrace { .. } | Aim::Trap { is_forgiving: true } => {
            "for at most one wrong tap".into()
        }
        Aim::Trap { .. } | Aim::HiddenTrap => "for picking the trap at the first try".into(),
        Aim::Join { par, .. } => format!("for one loop in {}", counted(par, "swap")),
        Aim::LongestStart { needs_proof: true } => "for being certain before you start".into(),
        Aim::LongestStart { .. } => "for a start on the longest loop".into(),
        Aim::WorkOut => "for no wrong bit".into(),
        Aim::Tiles { tests: 1, .. } => "for no wrong bit, and only one test".into(),
        Aim::Tiles { tests, .. } => format!("for no wrong bit, and at most {tests} tests"),
        Aim::Switches { flips } => format!("for at most {flips} flips"),
    }
}

/// Why three stars are out of reach on this board.
pub fn penalty(penalty: Penalty) -> &'static str {
    match penalty {
        Penalty::Slips => "still possible, after a wrong answer",
        Penalty::Hints => "still possible, after a second hint",
        Penalty::Revealed => "only, as you have seen this board",
    }
}

pub fn meter(meter: Meter) -> &'static str {
    match meter {
        Meter::CellsVisited => "Cells visited",
        Meter::TrapsFound => "Traps found",
        Meter::Swaps => "Swaps",
        Meter::ScoutsLeft => "Scouts left",
        Meter::BitsLeft => "Bits to write",
        Meter::TestsUsed => "Tests used",
        Meter::Clashes => "Clashes",
        Meter::LongestLoop => "Longest loop",
    }
}

pub fn button(button: Button) -> String {
    match button {
        Button::JumpForMe => "Jump for me".into(),
        Button::Scout(1) => "Scout".into(),
        Button::Scout(jumps) => format!("Scout {jumps}"),
        Button::StartHere => "Start here".into(),
        Button::Write(bit) => format!("Write {bit}"),
        Button::Test => "Test the pair".into(),
    }
}

/// What a tap does with the pencil in hand, and without it.
pub fn tools(kind: Kind) -> [&'static str; 2] {
    match kind {
        Kind::Join => ["Mark cells", "Swap labels"],
        _ => ["Cross out", "Pick the trap"],
    }
}
