//! The game, played only through the moves and the view that a player has.

use std::collections::BTreeSet;

use super::*;
use crate::core::Random;
use crate::core::dynamics::{Cell, Report};
use crate::core::parse::PairText;

fn numbered(number: usize) -> Game {
    Game::new(&LEVELS[number - 1].level().unwrap())
}

fn any_cell(game: &Game, random: &mut Random) -> Cell {
    game.board().pair.cell_at(random.below(game.board().jumper.states()) as u128)
}

/// Scouts one path until it closes, then tries a fresh cell, and starts on the last open path.
fn scout_sensibly(game: &mut Game, random: &mut Random) {
    loop {
        let view = game.view();
        let is_ruled_out = |cell| view.signs.contains(&(cell, Sign::Wrong));
        if view.path.last().is_none_or(|&cell| is_ruled_out(cell)) {
            game.play(Move::Tap(any_cell(game, random)));
        } else if let Some(scout) = view.buttons[0].1 {
            game.play(scout);
        } else {
            return game.play(Move::Go);
        }
    }
}

/// Plays to the end, reading only the labels and switches on screen.
fn solve(game: &mut Game, task: Task, random: &mut Random) {
    while game.outcome().is_none() {
        let (view, jumper) = (game.view(), game.board().jumper.clone());
        let jumps = |cell, count| (0..count).fold(cell, |cell, _| jumper.label(cell));
        let tap = match task {
            Task::Follow { .. } => jumper.label(view.path[view.path.len() - 1]),
            Task::Back { .. } => {
                jumper.cells().find(|&cell| Some(jumper.label(cell)) == view.position).unwrap()
            }
            Task::Trap => (1..)
                .find_map(|count| jumper.cells().find(|&cell| jumps(cell, count) == cell))
                .unwrap(),
            Task::Choose { .. } => return scout_sensibly(game, random),
            Task::Build { .. } => {
                game.play(Move::Toggle(random.below(view.switches.len())));
                continue;
            }
        };
        game.play(Move::Tap(tap));
    }
}

#[test]
fn every_level_can_be_won_with_three_stars() {
    let mut random = Random::new(1);
    for (level, number) in LEVELS.iter().zip(1..) {
        assert_eq!(level.level().unwrap().task, level.task, "level {number}");
        let mut game = numbered(number);
        assert_eq!(game.outcome(), None, "level {number}");
        let won = (0..200).any(|_| {
            game.play(Move::Restart);
            solve(&mut game, level.task, &mut random);
            game.outcome().unwrap().stars == 3
        });
        assert!(won, "level {number}");
    }
}

#[test]
fn hints_alone_finish_every_level_at_the_cost_of_a_star() {
    for number in 1..=LEVELS.len() {
        let mut game = numbered(number);
        for _ in 0..20 {
            (0..3).for_each(|_| game.play(Move::Hint));
            let view = game.view();
            let names = |switch: &round::Switch| {
                view.prompt.contains(&format!("*{}*", switch.term))
                    && view.prompt.contains(["top", "bottom"][switch.rule])
            };
            let hinted =
                view.signs.iter().find(|sign| sign.1 == Sign::Hint).map(|sign| Move::Tap(sign.0));
            hinted
                .or(view.switches.iter().position(names).map(Move::Toggle))
                .into_iter()
                .for_each(|action| game.play(action));
            if view.face_up.is_some() {
                game.play(Move::Go);
            }
        }
        assert_eq!(
            game.outcome().map(|outcome| (outcome.stars, outcome.score == outcome.best)),
            Some((2, true)),
            "level {number}"
        );
    }
}

/// Prints the figures that docs/play.md quotes, under `--nocapture`.
#[test]
fn scouting_beats_a_random_pick() {
    let mut random = Random::new(2);
    let numbered =
        LEVELS.iter().zip(1..).filter(|(level, _)| matches!(level.task, Task::Choose { .. }));
    let mut groups: Vec<(String, Vec<Level>)> =
        numbered.map(|(level, n)| (format!("level {n}"), vec![level.level().unwrap()])).collect();
    for size in Size::ALL {
        let level = |seed| {
            Level::new(&endless(size, seed).unwrap(), Task::choose(size.side().into())).unwrap()
        };
        groups.push((
            format!("endless {}", crate::link::Choice::name(size)),
            (0..20).map(level).collect(),
        ));
    }
    for (name, levels) in groups {
        let (mut scouted, mut guessed) = (0, 0);
        for level in levels.iter().cycle().take(2000) {
            let mut game = Game::new(level);
            scout_sensibly(&mut game, &mut random);
            scouted += game.outcome().unwrap().score;
            game.play(Move::Restart);
            game.play(Move::Tap(any_cell(&game, &mut random)));
            game.play(Move::Go);
            guessed += game.outcome().unwrap().score;
        }
        println!(
            "{name}: scouting {:.1}, guessing {:.1}",
            f64::from(scouted) / 2000.0,
            f64::from(guessed) / 2000.0
        );
        assert!(10 * scouted > 11 * guessed, "{name}: {scouted} against {guessed}");
    }
}

#[test]
fn a_year_of_seeds_gives_many_boards_with_many_kinds_of_cycles() {
    for size in Size::ALL {
        let (mut boards, mut sums) = (BTreeSet::new(), BTreeSet::new());
        for seed in 0..365 {
            let pair = endless(size, seed).unwrap();
            boards.insert(format!("{:?}", PairText::of(&pair)));
            sums.insert(Report::of(&pair).outcome.unwrap().terms().to_vec());
        }
        let counts = (boards.len(), sums.len());
        assert!(
            counts.0 >= 120 && counts.1 >= 10,
            "{}: {counts:?}",
            crate::link::Choice::name(size)
        );
    }
}

#[test]
fn a_wrong_tap_explains_itself_and_undo_takes_a_jump_back() {
    let mut game = numbered(2);
    game.play(Move::Tap(Cell { row: 1, column: 3 }));
    assert!(game.view().prompt.contains("The row comes first") && !game.can_undo());
    game.play(Move::Tap(Cell { row: 3, column: 1 }));
    game.play(Move::Go);
    assert_eq!(game.outcome().map(|outcome| (outcome.score, outcome.stars)), Some((15, 2)));
    game.play(Move::Undo);
    assert_eq!((game.view().meter.1, game.outcome()), (2, None));
}

#[test]
fn random_moves_keep_every_game_on_its_board() {
    let mut random = Random::new(3);
    let mut levels: Vec<Level> = LEVELS.iter().map(|level| level.level().unwrap()).collect();
    for (f, g) in
        [("90", "90"), ("150", "30"), ("0", "0"), ("150", "90"), ("X^9 + 1", "X^9 + X + 1")]
    {
        let pair = PairText::new(2, f, g).pair().unwrap();
        let tasks = [
            Task::choose(pair.side()),
            Task::Trap,
            Task::Back { start: Cell::default() },
            Task::Build { maximal: true },
        ];
        levels.extend(tasks.map(|task| Level::new(&pair, task).unwrap()));
    }
    for level in levels {
        let mut game = Game::new(&level);
        for _ in 0..400 {
            let others = [
                Move::Go,
                Move::Scout,
                Move::Scout,
                Move::Toggle(random.below(8)),
                Move::Hint,
                Move::Undo,
                Move::Restart,
            ];
            game.play(
                others
                    .get(random.below(12))
                    .copied()
                    .unwrap_or(Move::Tap(any_cell(&game, &mut random))),
            );
            let view = game.view();
            let mut cells = view.path.iter().chain(view.signs.iter().map(|sign| &sign.0));
            assert!(cells.all(|&cell| game.board().pair.check_cell(cell).is_ok()));
            assert!(game.outcome().is_none_or(
                |outcome| outcome.score <= outcome.best && (1..=3).contains(&outcome.stars)
            ));
        }
    }
}
