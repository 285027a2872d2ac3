//! The rules that keep the game fair, and the promises that links and stored rounds rely on.

use std::collections::BTreeSet;

use super::super::choose::Choose;
use super::players::{controls, reason};
use super::*;
use crate::core::Random;
use crate::core::dynamics::Report;
use crate::text::play::said;

#[test]
fn every_level_is_in_one_chapter_and_the_released_ones_keep_their_kinds() {
    let mut listed: Vec<usize> = CHAPTERS.into_iter().flat_map(Chapter::levels).collect();
    listed.sort_unstable();
    assert_eq!(listed, (1..=LEVELS.len()).collect::<Vec<_>>());

    use Kind::{Back, Build, Choose, Fill, Follow, Join, Trap};
    let kinds = [
        Follow, Follow, Follow, Choose, Choose, Trap, Trap, Trap, Back, Back, Build, Build, Build,
        Trap, Choose, Build, Fill, Fill, Fill, Join, Join, Join, Fill, Fill, Build,
    ];
    assert_eq!(LEVELS.map(|plan| plan.kind())[..25], kinds);
}

#[test]
fn the_path_goes_from_one_level_of_jumps_to_joining_and_side_trips_lead_back_to_it() {
    assert_eq!(
        [1, 22, 2, 10, 13, 16].map(level_after),
        [Some(20), Some(26), Some(3), Some(20), None, None]
    );
    let resume = |done: &[usize]| level_to_resume(|level| done.contains(&level));
    let stages: [&[usize]; 5] = [&[], &[1], &[1, 2], &[1, 2, 20], &[11]];
    assert_eq!(stages.map(resume), [1, 20, 3, 30, 1].map(Some));
    assert_eq!(level_to_resume(|_| true), None);
}

#[test]
fn a_seeded_board_of_neighbours_can_reach_its_best_and_may_stop_short_of_it() {
    let mut bests = BTreeSet::new();
    for (size, grade) in
        NEIGHBOUR_SIZES.into_iter().flat_map(|size| fill::Grade::ALL.map(|it| (size, it)))
    {
        for level in (0..10).map(|seed| neighbours(size, grade, seed).unwrap()) {
            let Outcome { score, best, stars: earned, picture, .. } = Game::solve(&level).unwrap();
            assert_eq!((score, earned, picture.path.len()), (best, 3, best + 1));
            bests.insert(best);
        }
    }
    assert!(bests.is_superset(&[15, 16, 24, 25].into()), "{bests:?}");
    // Swapping along the rows uses up every cell, and joins hardly anything.
    let rows = (1..=4).map(|row| format!("t{row},1 t{row},2 t{row},3 t{row},4 "));
    let game = Game::resume(
        &neighbours(4, fill::Grade::Hard, 1).unwrap(),
        &(rows.collect::<String>() + "g"),
    );
    assert!(game.outcome().is_some_and(|end| end.score < end.best && end.stars < 3));
}

#[test]
fn a_round_of_factors_that_began_with_a_warm_up_keeps_its_rack() {
    // As release 7819b38 showed and stored them: the bits, some at the second try, and then one factor.
    for (level, top, moves) in [
        (12, 0b10001, "p1 p1 p0 p1 p0 p1 p0 p1"),
        (13, 0b11011, "p1 p1 p0 p1 p1 p0 p1"),
        (16, 0b110011, "p1 p0 p1 p0 p1 p0 p1 p1 p1"),
    ] {
        let game = Game::resume(&dealt(level, 0), &without_warm_up(level, 0, moves).unwrap());
        let Panel::Factors(rack) = game.view().panel else { panic!("level {level}") };
        assert_eq!((Tile::product(&rack.top), rack.bottom), (Tile(top), vec![Tile(0b111)]));
    }
    assert_eq!(without_warm_up(12, 0, "h p1").as_deref(), Some(""));
    assert_eq!(without_warm_up(11, 0, "p0 p1"), None);
}

#[test]
fn a_year_of_seeds_gives_many_boards_with_many_kinds_of_cycles() {
    for size in SIZES {
        let (mut boards, mut sums) = (BTreeSet::new(), BTreeSet::new());
        for seed in 0..365 {
            let pair = endless(size, seed).unwrap();
            boards.insert(format!("{:?}", PairText::of(&pair)));
            sums.insert(Report::of(&pair).outcome.unwrap().terms().to_vec());
        }
        let counts = (boards.len(), sums.len());
        assert!(counts.0 >= 120 && counts.1 >= 10, "{size:?}: {counts:?}");
    }
}

#[test]
fn a_wrong_tap_explains_itself_and_undo_takes_a_jump_back() {
    let mut game = Game::resume(&dealt(2, 0), "t2,4");
    let View { sentence, picture, .. } = game.view();
    assert_eq!((sentence.id, picture.beams), ("play-follow-swapped", Some(at(4, 2))));
    assert!(!game.can_undo());
    game = Game::resume(&dealt(2, 0), "t4,2 t2,3 u");
    assert_eq!(game.view().picture.path, [at(1, 2), at(4, 2)]);
    game.play(Move::Go);
    assert_eq!(game.outcome().map(|outcome| (outcome.score, outcome.stars)), Some((15, 2)));
}

#[test]
fn nothing_buys_stars_back() {
    // The loops of this board have 2, 7, 8 and 47 cells.
    let level = given("26010", "22185", Challenge::Choose { scouts: None });
    let scouts_left = |moves| said(&Game::resume(&level, moves).view().meter.unwrap());
    assert_eq!(["", "t1,1 s1 s1 u r"].map(scouts_left), ["17 scouts left", "15 scouts left"]);
    let result = |moves| stars(&Game::resume(&level, moves));
    assert_eq!(
        ["t1,1 s8 g", "t1,1 s7 g", "t1,4 g", "t1,4 g r t1,1 s8 g"].map(result),
        [3, 2, 1, 1]
    );

    let mut game = start(&level);
    game.give_away();
    reason(&mut game, &mut Random::new(1));
    assert_eq!(stars(&game), 1);

    let trap = given("150", "90", Challenge::Trap);
    let result = |moves| stars(&Game::resume(&trap, moves));
    assert_eq!(
        ["t1,2 x3,3 t1,1", "t1,2 t1,3 r t1,1", "h t1,1", "h h r t1,1"].map(result),
        [3, 2, 3, 2]
    );
}

#[test]
fn a_link_with_too_few_scouts_for_a_proof_asks_for_none() {
    let level = given("26010", "22185", Challenge::Choose { scouts: Some(12) });
    assert_eq!(stars(&Game::resume(&level, "t1,1 g")), 3);
}

/// Calls `visit` with every order of the items from `fixed` on.
fn each_order(items: &mut [Cell], fixed: usize, visit: &mut dyn FnMut(&[Cell])) {
    if fixed == items.len() {
        return visit(items);
    }
    for other in fixed..items.len() {
        items.swap(fixed, other);
        each_order(items, fixed + 1, visit);
        items.swap(fixed, other);
    }
}

#[test]
fn a_start_is_proved_when_every_labelling_that_fits_puts_it_on_a_longest_loop() {
    let (mut random, mut verdicts) = (Random::new(4), [0; 2]);
    let cells: Vec<Cell> = (0..9).map(|i| at(1 + i / 3, 1 + i % 3)).collect();
    for _ in 0..400 {
        let mut labels = cells.clone();
        random.shuffle(&mut labels);
        let board = Board::labelled(3, &labels);
        let mut game = start(&Level::of(Choose::new(board.clone(), Some(9))));
        while game.view().picture.face_up.unwrap().len() < 3 + random.below(3) {
            game.play(Move::Tap(cells[random.below(9)]));
            game.play(Move::Scout(1));
        }
        let (face_up, longest) =
            (game.view().picture.face_up.unwrap(), board.lengths().longest() as usize);
        let chosen = board.loop_of_length(longest)[random.below(longest)];
        let hidden: Vec<usize> = (0..9).filter(|&i| !face_up.contains(&cells[i])).collect();
        let mut is_certain = true;
        each_order(&mut hidden.iter().map(|&i| labels[i]).collect::<Vec<_>>(), 0, &mut |order| {
            hidden.iter().zip(order).for_each(|(&i, &label)| labels[i] = label);
            let other = Board::labelled(3, &labels);
            is_certain &= other.lengths() != board.lengths() || other.lap(chosen).len() > longest;
        });
        game.play(Move::Tap(chosen));
        game.play(Move::Go);
        assert_eq!(stars(&game) == 3, is_certain, "{}", game.moves());
        verdicts[usize::from(is_certain)] += 1;
    }
    assert!(verdicts.iter().all(|&count| count > 40), "{verdicts:?}");
}

#[test]
fn tiles_multiply_without_carries() {
    let [a, b] = [Tile(0b11), Tile(0b111)];
    assert_eq!([Tile::product(&[a, b]), Tile::product(&[b, b])], [Tile(0b1001), Tile(0b10101)]);
    assert_eq!(Tile(0b1111).factors(), [a, a, a]);
}

#[test]
fn any_moves_keep_a_game_on_its_board_and_resume_as_they_were_played() {
    let mut random = Random::new(3);
    let mut levels = every_mode();
    for (f, g) in
        [("90", "90"), ("150", "30"), ("0", "0"), ("150", "90"), ("X^9 + 1", "X^9 + X + 1")]
    {
        let challenges = [
            Challenge::Choose { scouts: None },
            Challenge::Trap,
            Challenge::Join,
            Challenge::Back { start: Cell::default() },
            Challenge::Build { maximal: true },
        ];
        levels.extend(challenges.map(|challenge| given(f, g, challenge)));
    }
    for level in levels {
        let mut game = start(&level);
        let side = game.rules.side;
        for _ in 0..if side > 32 { 40 } else { 300 } {
            // Now and then a cell is off the board, as in a stored round that was tampered with.
            let [row, column] = [0; 2].map(|_| random.below(side + 1) as u64);
            let (cell, number) = (Cell { row, column }, random.below(8));
            let digits: String = (0..4).map(|_| random.below(8).to_string()).collect();
            let mut moves =
                vec![Move::Go, Move::Scout(number), Move::Pick(number), Move::Remove(number)];
            moves.extend([Move::Cross(cell), Move::Hint, Move::Hint, Move::Undo, Move::Restart]);
            moves.extend(
                ["w", "n", "e"].map(|letter| Move::parse(&format!("{letter}{digits}")).unwrap()),
            );
            moves.extend(controls(&game.view()).into_iter().chain([Move::Tap(cell); 6]));
            game.act(moves[random.below(moves.len())]);

            let (view, outcome) = (game.view(), game.outcome());
            let mut cells =
                view.picture.path.iter().chain(view.picture.marks.iter().map(|mark| &mark.0));
            assert!(cells.all(|cell| cell.row.max(cell.column) < side as u64));
            assert!(
                outcome
                    .as_ref()
                    .is_none_or(|end| end.score <= end.best && (1..=3).contains(&end.stars))
            );
            // A message that lacks an argument comes out as its id.
            let ending = outcome.into_iter().flat_map(|end| [end.title, end.moral]);
            for message in
                ending.chain(view.meter).chain([view.sentence]).chain(game.rules.text.clone())
            {
                assert_ne!(said(&message), message.id);
            }
        }
        let state = |game: &Game| {
            let Picture { numbers, marks, .. } = game.view().picture;
            (numbers, marks, game.outcome(), game.ceiling(), game.can_undo())
        };
        assert!(state(&Game::resume(&level, game.moves())) == state(&game), "{}", game.moves());
    }
}
