//! Play's messages that more than one screen needs. The modes name their own.

use fluent_bundle::FluentValue;

use super::catalogue::{Argument, translated};
use super::t;
use crate::game::fill::{Fault, Grade};
use crate::game::{Filler, Kind, LEVELS, Say, chapter_of};

impl Argument for Filler {
    fn value(&self) -> FluentValue<'_> {
        match self {
            Self::Number(number) => number.value(),
            Self::Text(text) => text.value(),
        }
    }
}

/// In the reader's language.
pub fn said(Say { id, arguments }: &Say) -> String {
    let arguments = arguments.iter().map(|(name, filler)| (*name, filler as &dyn Argument));
    translated(id, &arguments.collect::<Vec<_>>())
}

pub fn title(kind: Kind) -> String {
    match kind {
        Kind::Follow => t!("play-follow"),
        Kind::Back => t!("play-back"),
        Kind::Fill => t!("play-fill"),
        Kind::Trap => t!("play-trap"),
        Kind::Join => t!("play-join"),
        Kind::Choose => t!("play-choose"),
        Kind::Build => t!("play-build"),
    }
}

pub fn grade(grade: Grade) -> String {
    match grade {
        Grade::Easy => t!("play-easy"),
        Grade::Medium => t!("play-medium"),
        Grade::Hard => t!("play-hard"),
    }
}

pub fn size(side: impl std::fmt::Display) -> String {
    format!("{side}\u{a0}×\u{a0}{side}")
}

/// As in "One loop 2".
pub fn level_name(level: usize) -> String {
    let (chapter, number) = chapter_of(level);
    t!("play-level", chapter = said(&(chapter.words)()[0]), number = number)
}

/// As in "One loop 2: Join the loops".
pub fn level_title(level: usize) -> String {
    let (chapter, number) = chapter_of(level);
    let (chapter, title) = (said(&(chapter.words)()[0]), title(LEVELS[level - 1].kind()));
    t!("play-level-title", chapter = chapter, number = number, title = title)
}

/// Why a link's clues are refused, and how to correct them.
pub fn fault(fault: Fault) -> String {
    match fault {
        Fault::RowCount(count) => t!("play-clues-rows", count = count),
        Fault::RowLength { row, size } => t!("play-clues-digits", count = 2 * size, row = row),
        Fault::Character { row, size, found } => {
            t!("play-clues-character", found = found.to_string(), row = row, size = size)
        }
        Fault::Tour { cells } => t!("play-clues-tour", cells = cells, fewer = cells - 1),
        Fault::Clash(cell, clash) => {
            let clash = said(&clash.sentence(cell)).replace("<b>", "").replace("</b>", "");
            t!("play-clues-clash", clash = clash)
        }
        Fault::NothingMissing => t!("play-clues-full"),
        Fault::NoSolution => t!("play-clues-unsolvable"),
        Fault::SeveralSolutions(cell) => {
            t!("play-clues-several", row = cell.row(), column = cell.column())
        }
        Fault::NeedsGuessing => t!("play-clues-guessing"),
        Fault::Undecided => t!("play-clues-few"),
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::core::Random;
    use crate::core::dynamics::Cell;
    use crate::game::{Game, Move, Panel, deal};

    const MOVES: usize = 150;

    /// A message with a hole left open comes out as its id.
    #[test]
    fn every_sentence_of_a_round_has_all_its_arguments() {
        let mut random = Random::new(1);
        for level in 1..=LEVELS.len() {
            let mut game = Game::resume(&deal(level, 0).unwrap(), "");
            for _ in 0..MOVES {
                let view = game.view();
                let mut all = vec![view.sentence];
                all.extend(view.meter.into_iter().chain(game.rules.text.clone()));
                all.extend(game.outcome().into_iter().flat_map(|it| [it.title, it.moral]));
                all.extend(view.buttons.into_iter().map(|button| button.label));
                all.iter().for_each(|say| assert_ne!(said(say), say.id, "level {level}"));

                let [row, column] = [(); 2].map(|()| random.below(game.rules.side) as u64);
                game.act(match (random.below(4), view.panel) {
                    (0, Panel::Keypad(pad)) => pad.keys[random.below(pad.keys.len())].write,
                    (0, _) => Move::Tap(Cell { row, column }),
                    _ => Move::Hint,
                });
            }
        }
    }
}
