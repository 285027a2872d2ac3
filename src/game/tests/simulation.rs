//! Three stars are won by thinking, and hardly ever without it.

use super::players::{play_at_random, play_left_to_right, reason};
use super::*;
use crate::core::Random;

const BOARDS: u32 = 20;
const RANDOM_GAMES: usize = 1000;
/// Levels that only introduce a move, and are meant to be won by trying it.
const INTRODUCTIONS: [usize; 7] = [1, 2, 3, 12, 26, 30, 31];

/// Prints each level's share, under `--nocapture`.
#[test]
fn thoughtless_play_earns_three_stars_at_most_one_time_in_fifteen() {
    let mut random = Random::new(1);
    for number in (1..=LEVELS.len()).filter(|level| !INTRODUCTIONS.contains(level)) {
        let boards: Vec<Level> = (0..BOARDS).map(|board| dealt(number, board)).collect();
        // Chance has no hope with a puzzle, and each of its games takes every move there is.
        let games =
            if LEVELS[number - 1].kind() == Kind::Fill { boards.len() } else { RANDOM_GAMES };
        let mut wins = 0;
        for level in boards.iter().cycle().take(games) {
            let mut game = start(level);
            play_at_random(&mut game, &mut random);
            wins += usize::from(stars(&game) == 3);
        }
        println!("level {number}: {:.1}%", 100.0 * wins as f64 / games as f64);
        assert!(15 * wins <= games, "level {number}: {wins} of {games}");
        for (board, level) in boards.iter().enumerate() {
            let mut game = start(level);
            play_left_to_right(&mut game);
            assert!(stars(&game) < 3, "level {number}, board {board}");
        }
    }
}

/// The puzzles' solver has tests of its own.
#[test]
fn a_sound_reasoner_always_earns_three_stars() {
    let mut random = Random::new(2);
    let mut levels = Vec::new();
    for (number, plan) in (1..).zip(LEVELS).filter(|level| level.1.kind() != Kind::Fill) {
        levels.extend(
            (0..BOARDS)
                .map(|board| (format!("level {number}, board {board}"), dealt(number, board))),
        );
        assert_eq!(start(&dealt(number, 0)).rules.kind, plan.kind());
    }
    for (size, seed) in SIZES.into_iter().flat_map(|size| (0..5).map(move |seed| (size, seed))) {
        let level = Level::new(&endless(size, seed).unwrap(), Challenge::Choose { scouts: None });
        levels.push((format!("{size:?}, seed {seed}"), level.unwrap()));
    }
    for (name, level) in levels {
        for _ in 0..3 {
            let mut game = start(&level);
            assert_eq!(game.outcome(), None, "{name}");
            reason(&mut game, &mut random);
            assert_eq!(stars(&game), 3, "{name}: {}", game.moves());
        }
    }
}

#[test]
fn a_blind_start_misses_the_longest_loop_more_often_than_not() {
    for (number, _) in (1..).zip(LEVELS).filter(|plan| plan.1.kind() == Kind::Choose) {
        for level in (0..BOARDS).map(|board| dealt(number, board)) {
            let stars_from = |start: Cell| stars(&Game::resume(&level, &format!("t{start} g")));
            let earned: Vec<u8> = start(&level).view().picture.cells().map(stars_from).collect();
            assert!(!earned.contains(&3));
            assert!(2 * earned.iter().filter(|&&stars| stars == 2).count() < earned.len());
        }
    }
}

#[test]
fn in_every_mode_a_hint_asks_for_free_then_shows_at_one_price_and_hints_alone_finish() {
    for level in every_mode() {
        let mut game = start(&level);
        for _ in 0..100 {
            let before = game.hints();
            game.act(Move::Hint);
            assert_eq!((game.help(), game.hints()), (Help::Asked, before));
            assert!(crate::text::play::said(&game.view().sentence).contains('?'));
            game.act(Move::Hint);
            assert_eq!(
                game.ceiling().map(|most| most.0),
                Some(if game.hints() <= 2 { 2 } else { 1 })
            );
            game.act(Move::Hint);
            if game.is_over() {
                break;
            }
        }
        let outcome = game.outcome().unwrap_or_else(|| panic!("{:?}", game.rules));
        assert_eq!(outcome.score, outcome.best);
    }
}

#[test]
fn every_new_mode_on_the_path_is_taught_by_a_free_move() {
    for level in [20, 30, 26, 27, 28, 7, 4, 31, 12] {
        let mut game = start(&dealt(level, 0));
        while game.moves().is_empty() {
            game.act(*game.view().cues.first().unwrap_or_else(|| panic!("level {level}")));
        }
        assert_eq!((game.ceiling(), game.is_over()), (None, false));
        assert!(start(&dealt(level, 1)).view().cues.is_empty());
    }
}

#[test]
fn the_tours_on_the_path_need_the_loop_rule_for_their_first_number() {
    for (level, board) in
        [28, 29].into_iter().flat_map(|level| (0..4).map(move |board| (level, board)))
    {
        let clues = start(&dealt(level, board)).view().picture.puzzle.unwrap();
        assert!(clues.parse::<fill::Grid>().unwrap().missing_numbers() >= 14);
        // A hint is the simplest deduction that there is.
        let shown = Game::resume(&dealt(level, board), "h h").view().sentence;
        assert!(shown.arguments.contains(&("reason", "loop".into())), "{clues}");
    }
}
