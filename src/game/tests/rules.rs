//! The rules that keep the game fair, and the promises that links and stored rounds rely on.

use std::collections::BTreeSet;

use super::super::choose::Choose;
use super::players::reason;
use super::*;
use crate::core::Random;
use crate::core::dynamics::Report;
use crate::text::play as words;

#[test]
fn every_level_is_in_one_chapter_and_the_first_sixteen_keep_their_kinds() {
    let mut listed: Vec<usize> = CHAPTERS.iter().flat_map(|chapter| chapter.1).copied().collect();
    listed.sort_unstable();
    assert_eq!(listed, (1..=LEVELS.len()).collect::<Vec<_>>());
    assert_eq!([3, 16, 10].map(level_after), [Some(9), None, Some(14)]);

    use Kind::{Back, Build, Choose, Follow, Trap};
    let kinds = [
        Follow, Follow, Follow, Choose, Choose, Trap, Trap, Trap, Back, Back, Build, Build, Build,
        Trap, Choose, Build,
    ];
    assert_eq!(LEVELS.map(Numbered::kind)[..16], kinds);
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
    assert_eq!(game.view().message, Message::Slip(Slip::RowAndColumnSwapped { label: at(4, 2) }));
    assert!(!game.can_undo());
    game = Game::resume(&dealt(2, 0), "t4,2 t2,3 u");
    assert_eq!(game.view().path, [at(1, 2), at(4, 2)]);
    game.play(Move::Go);
    assert_eq!(game.outcome().map(|outcome| (outcome.score, outcome.stars)), Some((15, 2)));
}

#[test]
fn nothing_buys_stars_back() {
    // The loops of this board have 2, 7, 8 and 47 cells.
    let level = given("26010", "22185", Challenge::Choose { scouts: None });
    let scouts_left = |moves| Game::resume(&level, moves).view().meter;
    assert_eq!(scouts_left(""), (Meter::ScoutsLeft, 17));
    assert_eq!(scouts_left("t1,1 s1 s1 u r"), (Meter::ScoutsLeft, 15));
    let result = |moves| stars(&Game::resume(&level, moves));
    assert_eq!(
        ["t1,1 s8 g", "t1,1 s7 g", "t1,4 g", "t1,4 g r t1,1 s8 g"].map(result),
        [3, 2, 1, 1]
    );

    let mut game = Game::new(&level);
    game.give_away();
    reason(&mut game, &mut Random::new(1));
    assert_eq!(
        game.outcome().map(|end| (end.stars, end.penalty)),
        Some((1, Some(Penalty::Revealed)))
    );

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
        let mut game = Game::new(&Level::of(Choose::new(board.clone(), Some(9))));
        while game.view().face_up.unwrap().len() < 3 + random.below(3) {
            game.play(Move::Tap(cells[random.below(9)]));
            game.play(Move::Scout(1));
        }
        let (face_up, longest) = (game.view().face_up.unwrap(), board.lengths().longest() as usize);
        let start = board.loop_of_length(longest)[random.below(longest)];
        let hidden: Vec<usize> = (0..9).filter(|&i| !face_up.contains(&cells[i])).collect();
        let mut is_certain = true;
        each_order(&mut hidden.iter().map(|&i| labels[i]).collect::<Vec<_>>(), 0, &mut |order| {
            hidden.iter().zip(order).for_each(|(&i, &label)| labels[i] = label);
            let other = Board::labelled(3, &labels);
            is_certain &= other.lengths() != board.lengths() || other.lap(start).len() > longest;
        });
        game.play(Move::Tap(start));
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
    let mut levels: Vec<Level> = plans().map(|(number, _)| dealt(number, 0)).collect();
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
        let mut game = Game::new(&level);
        for _ in 0..400 {
            // Now and then a cell is off the board, as in a stored round that was tampered with.
            let mut any = || random.below(game.board().side() + 1) as u64;
            let cell = Cell { row: any(), column: any() };
            let number = random.below(8);
            let moves = [
                Move::Go,
                Move::Scout(number),
                Move::Pick(number),
                Move::Pick(number % 2),
                Move::Remove(number),
                Move::Cross(cell),
                Move::Hint,
                Move::Undo,
                Move::Restart,
            ];
            game.play(moves.get(random.below(14)).copied().unwrap_or(Move::Tap(cell)));
            let view = game.view();
            let mut cells = view.path.iter().chain(view.signs.iter().map(|sign| &sign.0));
            assert!(cells.all(|&cell| game.board().contains(cell)));
            assert_eq!(words::message(&view.message).matches('*').count() % 2, 0);
            assert!(
                game.outcome()
                    .is_none_or(|end| end.score <= end.best && (1..=3).contains(&end.stars))
            );
        }
        let state = |game: &Game| format!("{:?}", (game.view(), game.outcome(), game.ceiling()));
        assert_eq!(state(&Game::resume(&level, game.moves())), state(&game));
    }
}
