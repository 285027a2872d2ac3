//! The words of "Fill the board". `*Stars*` mark what is bold.

use super::words::{counted, shortened};
use crate::game::fill::{
    Argument, Cell, CellSet, Clash, FEW_HINTS, Fault, Grade, Grid, Hint, Label, Puzzle, Round, Side,
};
use crate::link::{Date, Seed};

pub const TITLE: &str = "Fill the board";
pub const RULES: &str = "Each row and column has every number once on top, and once below. \
    A cell's two numbers are its label, and no label repeats.";
pub const CHAIN: &str = "Dots count the steps of the chain through the selected cell.";
pub const HOW: &str = "Tap a half, then a number.";
pub const KEYS: &str = "Keys: arrows, Space for the other half, digits, Delete, P, U and H.";
pub const TOMORROW: &str = "There is a new daily puzzle tomorrow.";
pub const IMPOSSIBLE: &str = "There is no such puzzle. The sizes are 3, 4, 5 and 7, and size 3 \
    has only the easy grade. (No board of size 6 obeys the rules.)";
pub const SOLVED_BEFORE: &str = "A board that you have solved earns no more stars.";
pub const UNSAVED: &str =
    "This browser will not save the round, so it lasts until you close the tab.";
pub const WORKING: &str = "Working on the puzzle…";
pub const UNUSED: &str = "Labels not yet used";
pub const MISSING: &str = "Missing";

pub const UNDO: &str = "Undo";
pub const ERASE: &str = "Erase";
pub const PENCIL: &str = "Pencil";
pub const LABELS: &str = "Unused";
pub const HINT: &str = "Hint";
pub const WRITE_IT: &str = "Write it";
pub const ERASE_IT: &str = "Erase it";
pub const SOLVED: &str = "Solved";
pub const RESTART: &str = "Restart";
pub const PLAY_AGAIN: &str = "Play again";
pub const TRY_AGAIN: &str = "Try again";
pub const NEW_BOARD: &str = "New board";
pub const ANOTHER: &str = "Another board";
pub const COPY: &str = "Copy my result";
pub const EXPLORE: &str = "Open this board in Explore";
pub const WORKSHEET: &str = "Worksheet";
pub const NEW_PUZZLES: &str = "New puzzles";
pub const PRINT: &str = "Print";

const JUMPS: &str = "A label names the next cell: row on top, column below.";

/// A sentence names at most this many labels, and counts any more.
const MOST_NAMED: usize = 3;
/// The most of a seed that a worksheet prints.
const SEED_LIMIT: usize = 40;

pub fn stars_rule() -> String {
    format!(
        "No hint: 3 stars. Up to {FEW_HINTS} hints: 2 stars. More: 1 star, or none if they give \
         over half of the numbers."
    )
}

pub fn grade(grade: Grade) -> &'static str {
    ["easy", "medium", "hard"][grade as usize]
}

pub fn size(size: u8) -> String {
    format!("{size}\u{a0}×\u{a0}{size}")
}

/// As in "5 × 5 · easy".
fn kind(puzzle: &Puzzle) -> String {
    format!("{} · {}", size(puzzle.clues.size), grade(puzzle.grade))
}

pub fn heading(date: Option<Date>, puzzle: &Puzzle) -> String {
    date.map_or_else(|| kind(puzzle), |date| format!("Daily, {date} · {}", grade(puzzle.grade)))
}

/// The extra rule of a hard puzzle.
pub fn tour_rule(clues: &Grid) -> Option<String> {
    let tour = clues.tour?;
    let (all, spare) =
        if tour == clues.cells().len() { ("all ", "") } else { ("", " One cell names itself.") };
    Some(format!(
        "The usual rules, and one more. Each label names the next cell, row first. One tour visits \
         *{all}{tour} cells*, so no loop closes early.{spare}"
    ))
}

pub fn place(cell: Cell) -> String {
    format!("row\u{a0}{}, column\u{a0}{}", cell.row(), cell.column())
}

pub fn side(side: Side) -> &'static str {
    if side == Side::Top { "top" } else { "bottom" }
}

/// A label as `3, 1`, or a half-label's one number.
pub fn label(label: Label) -> String {
    match (label.row(), label.column()) {
        (number, 0) | (0, number) => number.to_string(),
        (top, bottom) => format!("{top},\u{a0}{bottom}"),
    }
}

/// As in "top 3".
fn half(half: Label) -> String {
    format!("{}\u{a0}*{}*", side(half.side()), label(half))
}

/// As in "2, 3 or 4". Labels have a comma of their own, so the word joins all of them.
fn list(mut labels: CellSet, word: &str) -> String {
    let mut text = String::new();
    while let Some(next) = labels.pop() {
        if !text.is_empty() {
            text += if next.is_whole() || labels.is_empty() { word } else { ", " };
        }
        text += &if next.is_whole() { format!("*{}*", label(next)) } else { label(next) };
    }
    text
}

pub fn hint(hint: &Hint) -> String {
    let (Hint { cell, .. }, half) = (hint, half(hint.label));
    let Some(argument) = hint.argument else {
        return format!("The {half} in {} is wrong.", place(*cell));
    };
    let (number, side) = (label(hint.label), side(hint.label.side()));
    let (objections, left) = (objections(hint), list(hint.left, " or "));
    let claim = match argument {
        Argument::LastNumber if objections.is_empty() => {
            return format!(
                "This row and column have every {side} number but *{number}*, so it goes here."
            );
        }
        Argument::LastNumber => {
            return format!(
                "This row and column leave a {side} {left}, but {objections}, so it is *{number}*."
            );
        }
        Argument::OnlyPlaceInRow => format!("Row\u{a0}{} needs a {half}", cell.row()),
        Argument::OnlyPlaceInColumn => format!("Column\u{a0}{} needs a {half}", cell.column()),
        Argument::OnlyPlaceOnBoard if objections.is_empty() => {
            format!("Every label appears once, *{number}* too")
        }
        Argument::OnlyPlaceOnBoard => {
            return format!(
                "The label *{number}* must go here, as in any other cell that it fits, it would close a loop early."
            );
        }
    };
    if objections.is_empty() {
        format!("{claim}, and only this cell can take it.")
    } else {
        format!("{claim}, and it fits nowhere else, because {objections}.")
    }
}

/// Why the other labels that rows and columns allow will not do.
fn objections(hint: &Hint) -> String {
    let named = |labels: CellSet| match labels.len() {
        1 => format!("the label {}", list(labels, "")),
        2..=MOST_NAMED => format!("the labels {}", list(labels, " and ")),
        count => format!("{count} labels that would fit"),
    };
    let mut text = String::new();
    if !hint.taken.is_empty() {
        let verb = if hint.taken.len() == 1 { "is" } else { "are" };
        text = format!("{} {verb} taken", named(hint.taken));
    }
    if !hint.looping.is_empty() {
        let and = if text.is_empty() { "" } else { " and " };
        let is_one_cell = hint.looping == hint.naming_itself && hint.looping.len() == 1;
        let outcome = match hint.fixed_point {
            Some(cell) if is_one_cell => {
                format!("name its own cell, and {} does so already", place(cell))
            }
            None if is_one_cell => "name its own cell, off the tour".into(),
            _ => "close a loop early".into(),
        };
        text += &format!("{and}{} would {outcome}", named(hint.looping));
    }
    text
}

pub fn clash(cell: Cell, clash: Clash) -> String {
    match clash {
        Clash::Row(part) => format!("Row\u{a0}{} has the {} twice.", cell.row(), half(part)),
        Clash::Column(part) => {
            format!("Column\u{a0}{} has the {} twice.", cell.column(), half(part))
        }
        Clash::Label(whole) => format!("The label *{}* appears twice.", label(whole)),
        Clash::Loop(1) => {
            format!("The cell in {} names itself, and the tour needs it.", place(cell))
        }
        Clash::Loop(length) => {
            format!("A loop closes after *{length}* cells, which is not the tour's length.")
        }
    }
}

/// Why a link's clues are refused, and how to mend them.
pub fn fault(fault: Fault) -> String {
    let cause = match fault {
        Fault::RowCount(rows) => {
            format!("have {}. Give 3, 4, 5 or 7, joined by hyphens.", counted(rows, "row"))
        }
        Fault::RowLength { row, size } => {
            format!("need {} digits in row {row}: two for each cell.", 2 * size)
        }
        Fault::Character { row, size, found } => {
            format!("have “{found}” in row {row}. Use 1 to {size}, and 0 for a missing number.")
        }
        Fault::Tour { cells } => {
            format!(
                "end in a tour that cannot be. Use t{cells} or t{}, or leave it out.",
                cells - 1
            )
        }
        Fault::Clash(cell, found) => {
            format!("have no solution. {} Correct that.", clash(cell, found).replace('*', ""))
        }
        Fault::NothingMissing => "leave nothing to fill in. Replace some numbers with 0.".into(),
        Fault::NoSolution => "have no solution. Check them for a wrong number.".into(),
        Fault::SeveralSolutions(cell) => {
            format!("have several solutions. Add a clue in {}, where two differ.", place(cell))
        }
        Fault::NeedsGuessing => "have one solution, but it takes guessing. Add a clue.".into(),
        Fault::Undecided => "are too few to solve without guessing, and may have several \
            solutions or none. Add more."
            .into(),
    };
    format!("The link's clues {cause}")
}

/// What a screen reader says of a cell. The selected half comes first.
pub fn describe(round: &Round, cell: Cell, selected: Option<Side>) -> String {
    let mut text = place(cell);
    let first = selected.unwrap_or_default();
    for which in [first, first.other()] {
        let (number, marks) = (round.grid[cell].only(which), round.marks(cell, which));
        let content = if number == Label::BLANK { "empty".into() } else { label(number) };
        text += &format!(". {} {content}", side(which));
        for (holds, remark) in [
            (round.is_clue(cell, which), ", given"),
            (round.grid.clash(cell, which).is_some(), ", clashes"),
            (selected == Some(which), ", selected"),
            (!marks.is_empty(), ", pencilled "),
        ] {
            if holds {
                text += remark;
            }
        }
        text += &list(marks, " or ");
    }
    text
}

/// As in "4:12".
fn time(seconds: u32) -> String {
    format!("{}:{:02}", seconds / 60, seconds % 60)
}

fn hints_used(count: usize) -> String {
    if count == 0 { "no hint".into() } else { counted(count, "hint") }
}

/// Beside the stars that can still be earned.
pub fn terms(hints: usize) -> String {
    if hints == 0 {
        format!("for no hint. Up to {FEW_HINTS} hints cost one star.")
    } else {
        format!("You have used {}.", hints_used(hints))
    }
}

pub fn solved(seconds: u32, hints: usize) -> String {
    format!("Solved in *{}*, with {}.", time(seconds), hints_used(hints))
}

/// The heading of a solved board, and what to make of its ring.
pub fn finish(solution: &Grid) -> (&'static str, String) {
    let (length, cells) = (solution.longest_loop().len(), solution.cells().len());
    let (title, rest) = match cells - length {
        0 => ("One perfect tour", ""),
        1 => ("One grand tour", " One cell names itself."),
        _ => (SOLVED, ""),
    };
    (
        title,
        format!(
            "Each label names the next cell, and *{length} of {cells}* cells are in one loop.{rest}"
        ),
    )
}

pub fn streak(days: usize) -> String {
    format!("{} in a row", counted(days, "day"))
}

/// A result to pass on. It has no number or place from the board.
pub fn result(heading: &str, stars: u8, seconds: u32, hints: usize, days: usize) -> String {
    let stars = "★".repeat(stars.into()) + &"☆".repeat(3 - usize::from(stars));
    let days = if days > 1 { format!(" · {}", streak(days)) } else { String::new() };
    format!("{TITLE} · {heading}\n{stars} {} · {}{days}", time(seconds), hints_used(hints))
}

pub fn puzzles(count: usize) -> String {
    counted(count, "puzzle")
}

pub fn count_fault(most: usize) -> String {
    format!("A worksheet has from 1 to {most} puzzles. Choose a count in that range.")
}

/// The title of a printed page, and the words under it.
pub fn sheet(puzzle: &Puzzle, is_answers: bool) -> (&'static str, String) {
    if is_answers {
        return ("Answers", "The numbers that were given are *bold*.".into());
    }
    let mut rules = format!(
        "Write a number from *1 to {}* in every empty half. {RULES} You never need to guess.",
        puzzle.clues.size
    );
    if puzzle.clues.tour.is_some() {
        rules += &format!(
            " {JUMPS} *One tour* visits as many cells as the puzzle says, so no loop may close \
             early. A cell that the tour leaves out names itself."
        );
    }
    (TITLE, rules)
}

/// All that it takes to make a worksheet again.
pub fn sheet_source(puzzle: &Puzzle, seed: &Seed) -> String {
    format!("{} · seed {}", kind(puzzle), shortened(&seed.to_string(), SEED_LIMIT))
}

pub fn caption(number: usize, clues: &Grid) -> String {
    let tour = clues.tour.map(|tour| format!(" · a tour of {tour} cells")).unwrap_or_default();
    format!("Puzzle {number}{tour}")
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::core::dynamics::Sliced;
    use crate::game::fill::{Generator, Recipe};

    fn round(clues: Grid) -> Round {
        Round::resume(Puzzle::new(clues).unwrap(), &[], Vec::new())
    }

    #[test]
    fn a_hint_names_the_label_that_is_taken() {
        let next = round("112233-203010-301020".parse().unwrap()).hint().unwrap();
        assert_eq!(
            hint(&next).replace('\u{a0}', " "),
            "This row and column leave a bottom 2 or 3, but the label *2, 2* is taken, so it is *3*."
        );
    }

    #[test]
    fn every_hint_is_one_short_sentence() {
        for (size, seed) in
            [4, 5, 7].into_iter().flat_map(|size| (0..10).map(move |seed| (size, seed)))
        {
            let mut round =
                round(Generator::new(Recipe { size, grade: Grade::Hard, seed }).unwrap().finish());
            while let Some(next) = round.hint() {
                let text = hint(&next).replace('*', "");
                assert_eq!(text.find('.'), Some(text.len() - 1), "{text}");
                assert!(text.chars().count() <= 190, "{text}");
                round.play(next.advice());
            }
        }
    }
}
