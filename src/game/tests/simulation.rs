//! Three stars are won by thinking, and hardly ever without it.

use super::players::{play_at_random, play_left_to_right, reason};
use super::*;
use crate::core::Random;

const BOARDS: u32 = 20;
const RANDOM_GAMES: usize = 4000;

/// Prints the figures that docs/play.md quotes, under `--nocapture`.
#[test]
fn past_the_first_chapter_thoughtless_play_earns_three_stars_at_most_one_time_in_twenty() {
    let mut random = Random::new(1);
    for (number, _) in plans().filter(|plan| chapter_of(plan.0).0 != Chapter::FirstJumps) {
        let boards: Vec<Level> = (0..BOARDS).map(|board| dealt(number, board)).collect();
        let mut wins = 0;
        for level in boards.iter().cycle().take(RANDOM_GAMES) {
            let mut game = Game::new(level);
            play_at_random(&mut game, &mut random);
            wins += usize::from(stars(&game) == 3);
        }
        println!("level {number}: {:.1}%", 100.0 * wins as f64 / RANDOM_GAMES as f64);
        assert!(20 * wins <= RANDOM_GAMES, "level {number}: {wins} of {RANDOM_GAMES}");
        for (board, level) in boards.iter().enumerate() {
            let mut game = Game::new(level);
            play_left_to_right(&mut game);
            assert!(stars(&game) < 3, "level {number}, board {board}");
        }
    }
}

#[test]
fn a_sound_reasoner_always_earns_three_stars() {
    let mut random = Random::new(2);
    let mut levels = Vec::new();
    for (number, plan) in plans() {
        for board in 0..BOARDS {
            levels.push((format!("level {number}, board {board}"), dealt(number, board)));
            assert_eq!(Game::new(&dealt(number, board)).aim().kind(), plan.kind());
        }
    }
    for (size, seed) in SIZES.into_iter().flat_map(|size| (0..5).map(move |seed| (size, seed))) {
        let level = Level::new(&endless(size, seed).unwrap(), Challenge::Choose { scouts: None });
        levels.push((format!("{size:?}, seed {seed}"), level.unwrap()));
    }
    for (name, level) in levels {
        for _ in 0..5 {
            let mut game = Game::new(&level);
            assert_eq!(game.outcome(), None, "{name}");
            reason(&mut game, &mut random);
            assert_eq!(stars(&game), 3, "{name}: {}", game.moves());
        }
    }
}

#[test]
fn a_blind_start_misses_the_longest_loop_more_often_than_not() {
    for (number, _) in plans().filter(|plan| plan.1.kind() == Kind::Choose) {
        for level in (0..BOARDS).map(|board| dealt(number, board)) {
            let cells = Game::new(&level).board().cells();
            let stars_from = |&start: &Cell| stars(&Game::resume(&level, &format!("t{start} g")));
            let earned: Vec<u8> = cells.iter().map(stars_from).collect();
            assert!(!earned.contains(&3));
            assert!(2 * earned.iter().filter(|&&stars| stars == 2).count() < cells.len());
        }
    }
}

#[test]
fn hints_alone_finish_every_level_at_the_cost_of_a_star() {
    let levels = plans().map(|(number, _)| dealt(number, 0));
    let switches = given("x1 + x2 + x4", "x1 + x4", Challenge::Build { maximal: true });
    for level in levels.chain([switches]) {
        let mut game = Game::new(&level);
        for _ in 0..60 {
            (0..3).for_each(|_| game.play(Move::Hint));
            let view = game.view();
            let moves = match (view.message, view.panel) {
                (Message::Hint(Hint::TryCell(cell)), _) => vec![Move::Tap(cell)],
                (Message::Hint(Hint::RuledOut(facts)), _) => vec![Move::Cross(facts.cell)],
                (Message::Hint(Hint::Swap(cells)), _) => cells.map(Move::Tap).into(),
                (Message::Hint(Hint::LongestIsAt(cell)), _) => vec![Move::Tap(cell), Move::Go],
                (Message::Hint(Hint::Sum { terms }), _) => {
                    vec![Move::Pick(usize::from(terms.iter().sum::<u8>() % 2))]
                }
                (Message::Hint(Hint::UseTiles(tiles)), Panel::Tiles(rack)) => {
                    let pick = |tile| rack.tray.iter().position(|offer| offer.0 == tile).unwrap();
                    tiles.into_iter().map(pick).map(Move::Pick).chain([Move::Go]).collect()
                }
                (Message::Hint(Hint::Flip(switch)), Panel::Switches(all)) => {
                    vec![Move::Pick(all.iter().position(|other| *other == switch).unwrap())]
                }
                _ => break,
            };
            moves.into_iter().for_each(|action| game.play(action));
        }
        let result = game.outcome().map(|outcome| (outcome.stars, outcome.score == outcome.best));
        assert_eq!(result, Some((2, true)), "{:?}", game.aim());
    }
}
