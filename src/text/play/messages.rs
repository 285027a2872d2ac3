//! The line above the board: prompts, answers to wrong moves, hints and lessons.

use super::panels;
use crate::core::dynamics::Cell;
use crate::game::{
    Ending, Exclusion, Hint, Joining, Lesson, Message, Prompt, Reason, Slip, Verdict,
};
use crate::text::words::{counted, typeset};

pub fn message(message: &Message) -> String {
    match message {
        Message::Prompt(facts) => prompt(facts),
        Message::Slip(facts) => slip(facts),
        Message::Hint(facts) => hint(facts),
    }
}

/// A label as the board shows it: `4, 1`.
fn reads(label: Cell) -> String {
    let (row, column) = label.numbers();
    format!("*{row},\u{a0}{column}*")
}

/// A cell as a place: `row 4, column 1`.
fn place(cell: Cell) -> String {
    let (row, column) = cell.numbers();
    format!("*row\u{a0}{row}*, *column\u{a0}{column}*")
}

fn prompt(prompt: &Prompt) -> String {
    match *prompt {
        Prompt::FirstJump { label } => {
            format!("You are on the ringed cell. It reads {}, so tap {}. Keep going until you are back here.", reads(label), place(label))
        }
        Prompt::Jump { label, guide: true } => {
            format!("Your cell reads {}. Tap {}.", reads(label), place(label))
        }
        Prompt::Jump { label, .. } => format!("Your cell reads {}. Where does it send you?", reads(label)),
        Prompt::StepBack { here, is_first: true } => {
            format!("You are at {}. Which cell sent you here? Tap the one that reads {}.", place(here), reads(here))
        }
        Prompt::StepBack { here, .. } => {
            format!("Yes, and no other cell has that label. Now you are at {}. Which cell leads here?", place(here))
        }
        Prompt::FindTrap { length: 1 } => {
            "A *trap* sends you straight back to itself: its label is its own row and column. *Find it and tap it.*".into()
        }
        Prompt::FindTrap { length } => {
            format!("This trap is a tiny loop. *Tap a cell* that brings you home in *{length} jumps*.")
        }
        Prompt::FindHiddenTrap => {
            "This trap is face down. Numbers *never repeat* in a row or column, nor do labels. *Cross out* cells, then *pick* the trap.".into()
        }
        Prompt::PickToSwap(Joining::Coloured) => {
            "Each letter marks one loop. *Tap two cells* to swap their labels, until all the cells are on one loop.".into()
        }
        Prompt::PickToSwap(Joining::Traced) => {
            "No letters, and no undo. Follow the labels and *mark* the small loops. Then press *Swap labels*, and join them.".into()
        }
        Prompt::PickToSwap(Joining::Neighbours) => {
            "Now only *neighbours* may swap, and each cell *only once*. Plan ahead, so that no loop is left out.".into()
        }
        Prompt::PickPartner(Joining::Neighbours) => "Now tap a cell *beside it*, on another loop.".into(),
        Prompt::PickPartner(_) => "Now tap a cell on *another loop*, or this one again to let go.".into(),
        Prompt::Swapped { joined: true, loops } => format!("That *joined* two loops. Now there are {loops} loops."),
        Prompt::Swapped { loops, .. } => {
            format!("Those cells were on the same loop, so that *split* it. Now there are {loops}.")
        }
        Prompt::NoSwapLeft => "No free neighbours are on different loops. *Undo* some swaps.".into(),
        Prompt::PickToScout => {
            "Find the *longest loop*. *Tap any cell*, then press *Scout* to turn its label over and follow it.".into()
        }
        Prompt::Picked { cell, has_scouts: true } => {
            format!("You chose {}. *Scout* turns its label over, and makes the jump.", place(cell))
        }
        Prompt::Picked { cell, .. } => {
            format!("You chose {}. No scouts are left: start here, or tap another cell.", place(cell))
        }
        Prompt::OpenPath { cells, has_scouts } => format!(
            "This path has *{cells} cells* so far. Which loops could hold it? {}",
            if has_scouts { "Scout on, or start here." } else { "No scouts are left." }
        ),
        Prompt::ClosedLoop { cells, is_longest } => format!(
            "A closed loop of *{}*. {}",
            counted(cells, "cell"),
            if is_longest { "None is longer: *start here*." } else { "That one is out, so *tap another cell*." }
        ),
        Prompt::FirstWindow => {
            "Where do labels come from? A *rule* adds up the highlighted 0s and 1s. If the sum is *odd, write 1*. If *even, write 0*.".into()
        }
        Prompt::WarmUp => {
            "Before the tiles, meet the top rule: work out one number with it. *Odd sum: 1. Even sum: 0.*".into()
        }
        Prompt::Product => {
            "This rule has *x₂x₃*, which is x₂ times x₃: it is 1 only if both are 1. Write 1 if the sum is odd, 0 if even.".into()
        }
        Prompt::NextWindow => "Yes. The rule's *window* slides one place along. Is the sum odd or even now?".into(),
        Prompt::Spelled { number } => {
            format!("Those bits make the number *{number}*. On to the next number, with its own rule.")
        }
        Prompt::PickTiles { maximal: false, .. } => {
            "A rule is a product of *tiles*, and a shared tile makes labels repeat. *Fill the bottom row* with tiles that the top lacks.".into()
        }
        Prompt::PickTiles { is_top_shown: true, .. } => {
            "Now get one loop of *all cells but one*. First rule out the top's tiles. Then *test* the few rules that are left.".into()
        }
        Prompt::PickTiles { .. } => {
            "Make one loop of *all cells but one*. First find the top rule's tiles: which multiply to give it?".into()
        }
        Prompt::Tested(Verdict::Shares(tile)) => {
            format!("Both rules have the tile *{}*, so labels repeat. Try a rule without it.", panels::tile(tile))
        }
        Prompt::Tested(Verdict::Longest(cells)) => {
            format!("No label repeats, but the longest loop has only *{cells} cells*. Try another rule.")
        }
        Prompt::FlipSwitches { maximal: true } => {
            "Flip the *switches* until no label repeats (marked *!*) and one loop has all cells but one.".into()
        }
        Prompt::FlipSwitches { .. } => {
            "Two rules write the top and bottom numbers. Flip their *switches* until no label repeats (marked *!*).".into()
        }
        Prompt::Twins { cells, label } => {
            format!("These {cells} cells all read {}. Flip a *switch* to rewrite the labels.", reads(label))
        }
        Prompt::NotMaximal { longest, target } => {
            format!("No clashes. Each letter marks one loop, and the longest has *{longest}* cells. Reach *{target}*.")
        }
    }
}

fn slip(slip: &Slip) -> String {
    match *slip {
        Slip::RowAndColumnSwapped { label } => {
            format!(
                "Nearly! The row comes first, then the column: {} means {}.",
                reads(label),
                place(label)
            )
        }
        Slip::ReadTheLabels { label } => {
            format!(
                "Go by the numbers round the edge, not those in the cells. Find {}.",
                place(label)
            )
        }
        Slip::WrongCell { tapped, label } => format!(
            "That is {}. Your cell reads {}, so tap {}.",
            place(tapped).replace('*', ""),
            reads(label),
            place(label)
        ),
        Slip::WentForwards { here } => {
            format!(
                "That is where you would go *next*. To go back, find the cell that *reads* {}.",
                reads(here)
            )
        }
        Slip::LeadsElsewhere { label, here } => {
            format!(
                "That cell reads {}, so it leads elsewhere. Find the one that reads {}.",
                reads(label),
                reads(here)
            )
        }
        Slip::LetsYouLeave { cell, label } => {
            format!(
                "That cell is at {} but reads {}, so it lets you leave. Try another.",
                place(cell),
                reads(label)
            )
        }
        Slip::NotHome { jumps, end } => {
            format!(
                "From there, {jumps} jumps end at {}, not back where they began. Try another.",
                place(end)
            )
        }
        Slip::RuledOut(facts) => exclusion(facts),
        Slip::AlreadySwapped => {
            "That cell has had its swap. Tap one with no cross, or *undo*.".into()
        }
        Slip::WrongBit { ref terms } => format!("Not that one. {}", sum(terms)),
    }
}

fn exclusion(Exclusion { cell, clue, reason }: Exclusion) -> String {
    let (row, column) = cell.numbers();
    let line = if clue.row == cell.row { "row" } else { "column" };
    let obstacle = match reason {
        Reason::Label => "that label is already used".into(),
        Reason::TopNumber => format!("its {line} already has a *top {row}*"),
        Reason::BottomNumber => format!("its {line} already has a *bottom {column}*"),
    };
    format!(
        "A trap at {} would read {}. But {obstacle}, at the question mark.",
        place(cell),
        reads(cell)
    )
}

fn sum(terms: &[u8]) -> String {
    let total: u8 = terms.iter().sum();
    let terms: Vec<String> = terms.iter().map(u8::to_string).collect();
    let parity = ["even: write *0*", "odd: write *1*"][usize::from(total % 2)];
    format!("The rule adds {} = {total}, which is {parity}.", terms.join(" + "))
}

fn hint(hint: &Hint) -> String {
    match *hint {
        Hint::CountDownAndAcross { label } => {
            let (row, column) = label.numbers();
            format!("The first number counts rows: go *down* to {row}. The second counts columns: go *across* to {column}.")
        }
        Hint::TopNumberOncePerRow { label } => {
            let (top, bottom) = label.numbers();
            format!("Each row has just one cell with *{top}* on top, always in the same colour. Which of those has *{bottom}* below?")
        }
        Hint::OneCandidatePerRow => {
            "In each row, just one cell has that row's number on top. Does its bottom number match its column?".into()
        }
        Hint::TraceAndCrossOut => {
            "Follow a cell's labels with your eyes. If you are not home in time, *cross out* every cell that you passed.".into()
        }
        Hint::RuledOut(facts) => exclusion(facts),
        Hint::InRow(cell) => format!("Look along *row {}*.", cell.numbers().0),
        Hint::TryCell(cell) => format!("Try the cell with the question mark, at {}.", place(cell)),
        Hint::JoinIdea(Joining::Coloured) => {
            "Two cells with *different letters* are on different loops, so swapping their labels joins them.".into()
        }
        Hint::JoinIdea(Joining::Traced) => {
            "A loop of 1 names itself. For the rest, follow the labels from a cell until you are back, and *mark* the cells.".into()
        }
        Hint::JoinIdea(Joining::Neighbours) => {
            "Start with the loop that has the *fewest swaps open*. Never use up the last free cells of two loops on each other.".into()
        }
        Hint::Swap([a, b]) => format!("Swap {} with {}.", place(a), place(b)),
        Hint::TakeBack => "The loops cannot all be joined from here. *Undo* a swap.".into(),
        Hint::OutgrowTheRest => {
            "Keep scouting *one* path. Once it has more cells than any shorter loop that is left, it must be on the longest.".into()
        }
        Hint::LongestIsAt(cell) => format!("The longest loop passes through {}.", place(cell)),
        Hint::AddTheNamedBits => {
            "Only the highlighted bits count: the rule names them x₁, x₂, … by their places in the window. Count their ones.".into()
        }
        Hint::Sum { ref terms } => sum(terms),
        Hint::AvoidTiles { is_top_shown: true } => {
            "Leave out every tile of the top rule. Which of the others fill the row exactly? One may come twice.".into()
        }
        Hint::AvoidTiles { .. } => {
            "Laying tiles is free, and shows their product. When that matches the top rule, those are the tiles to avoid.".into()
        }
        Hint::UseTiles(ref tiles) => format!("Try *{}*.", panels::product(tiles)),
        Hint::DifferInOneCell => {
            "Rules that are too alike write the same numbers. Make the two rows of switches differ in *x₂ alone*.".into()
        }
        Hint::ExchangeRules => {
            "Small changes reshuffle every loop, and order matters: try giving each rule the *other's* switches.".into()
        }
        Hint::Flip(ref switch) => format!(
            "Switch *{}* {} in the *{} rule*.",
            typeset(&switch.term.spelled()),
            if switch.on { "off" } else { "on" },
            ["top", "bottom"][switch.rule]
        ),
    }
}

pub fn lesson(lesson: &Lesson) -> String {
    let over_par =
        |is_over: bool| if is_over { " It took more tries than three stars allow." } else { "" };
    match *lesson {
        Lesson::Followed { ending, visited, cells, did_enough } => {
            let advice = if did_enough { "" } else { " Make more jumps yourself for three stars." };
            match ending {
                Ending::Home => format!(
                    "Home! This *loop*, or cycle, visits *{visited}* of the {cells} cells.{advice}"
                ),
                Ending::Caught => format!(
                    "You are caught in a loop that misses the start. That can only happen when two cells share a label.{advice}"
                ),
                Ending::After(_) => {
                    format!("Every jump works the same way, however large the board.{advice}")
                }
            }
        }
        Lesson::OneWayBack { cells } => format!(
            "There was always just one way back: on these {cells} cells, *no label comes twice*."
        ),
        Lesson::FixedPoint(cell) => {
            format!(
                "Found it: {} reads {}. A cell like this is called a *fixed point*.",
                place(cell),
                reads(cell)
            )
        }
        Lesson::TinyLoop { cells } => {
            format!("Found it: these {cells} cells only ever send you to each other.")
        }
        Lesson::Joined { cells, swaps, par } if swaps > par => {
            format!("One loop of *{cells} cells*, in {swaps} swaps. With no split, {par} would do.")
        }
        Lesson::Joined { cells, swaps, .. } => format!(
            "One loop of *{cells} cells*! Each swap joins only two loops, so {} loops need {}.",
            swaps + 1,
            counted(swaps, "swap")
        ),
        Lesson::Longest { cells, was_a_guess: true } => format!(
            "*{}*, the most there is. But that was luck: for all you had seen, a shorter loop could have held your start.",
            counted(cells, "cell")
        ),
        Lesson::Longest { cells, .. } => {
            format!(
                "You visited *{}*, the most there is! Each letter marks one loop.",
                counted(cells, "cell")
            )
        }
        Lesson::Shorter { cells, longest } => format!(
            "You visited *{}*. Each letter marks one loop, and the longest has *{longest}*.",
            counted(cells, "cell")
        ),
        Lesson::WorkedOut { label } => format!(
            "So that cell reads {}. The same two rules write every label. Each is a *cellular automaton*.",
            reads(label)
        ),
        Lesson::Orthogonal { is_over_par } => {
            format!(
                "Every label appears once. Such a pair of rules is called *orthogonal*.{}",
                over_par(is_over_par)
            )
        }
        Lesson::Maximal { cells, is_over_par } => format!(
            "One loop visits *{cells}* cells, all but one. Such a pair of rules is called *maximal*.{}",
            over_par(is_over_par)
        ),
    }
}
