mod reference;

use std::collections::HashSet;

use self::reference::{longest_loop, read, solutions, techniques_needed};
use super::cell::CellSet;
use super::clash::Clash;
use super::hint::Hint;
use super::*;
use crate::core::Random;
use crate::core::dynamics::Sliced;
use crate::game::{Game, Level};

/// 21 December 2026, a Monday.
const MONDAY: i32 = 20_808;
const TEN_YEARS: i32 = 3_653;

fn generated(size: u8, grade: Grade, seed: u64) -> Puzzle {
    Puzzle::new(Generator::new(Recipe { size, grade, seed }).unwrap().finish()).unwrap()
}

/// So many puzzles of every size and grade.
fn samples(small: u64, large: u64) -> Vec<(Grade, Puzzle)> {
    let mut puzzles = Vec::new();
    for size in SIZES {
        for grade in Grade::ALL.into_iter().filter(|&grade| size > 3 || grade == Grade::Easy) {
            let seeds = 0..if size < 7 { small } else { large };
            puzzles.extend(seeds.map(|seed| (grade, generated(size, grade, seed))));
        }
    }
    puzzles
}

fn verdict(text: &str) -> Result<Puzzle, Fault> {
    let clues: Grid = text.parse()?;
    match Puzzle::new(clues.clone()) {
        Err(Fault::Undecided) => Err(Diagnosis::new(clues).finish()),
        verdict => verdict,
    }
}

fn check_uniqueness(puzzles: Vec<(Grade, Puzzle)>) {
    for (_, Puzzle { clues, solution, .. }) in puzzles {
        let solution = read(&solution.to_string()).0;
        assert!(longest_loop(&solution) + 1 >= solution.len().pow(2), "{clues}");
        assert_eq!(solutions(&clues.to_string(), 2), [solution], "{clues}");
    }
}

#[test]
fn the_reference_search_counts_the_known_pairs() {
    // The ordered orthogonal pairs of order 3, and those with a loop of 8.
    assert_eq!(solutions("000000-000000-000000", 99).len(), 72);
    assert_eq!(solutions("000000-000000-000000-t8", 99).len(), 36);
    // There are 6912 of order 4, and 4! · 4! ways to write the first row.
    assert_eq!(solutions("11223344-00000000-00000000-00000000", 99).len(), 6912 / 576);
}

#[test]
fn every_puzzle_has_one_solution() {
    check_uniqueness(samples(25, 1));
}

#[test]
#[ignore = "slow"]
fn every_one_of_many_puzzles_has_one_solution() {
    check_uniqueness(samples(1000, 20));
}

#[test]
fn the_grade_is_the_hardest_technique_needed() {
    for (grade, puzzle) in samples(15, 3) {
        assert_eq!(puzzle.grade, grade);
        assert_eq!(puzzle.clues.tour.is_some(), grade == Grade::Hard);
        let needed = techniques_needed(&puzzle.clues.to_string());
        assert_eq!(needed, Some(2 + grade as usize), "{}", puzzle.clues);
    }
}

#[test]
fn seeds_and_days_keep_their_puzzles() {
    assert_eq!(
        generated(4, Grade::Hard, 41).clues.to_string(),
        "00100000-00000000-00022003-00000420-t15"
    );
    assert_eq!(
        Generator::daily(MONDAY).finish().to_string(),
        "0510000100-1005400001-0440000002-3100000210-5330100004"
    );
}

#[test]
fn no_daily_solution_repeats_within_ten_years() {
    let mut seen = HashSet::new();
    for day in MONDAY..MONDAY + TEN_YEARS {
        // Every try of a day has the same first row, so the first try stands for the puzzle.
        let board = Generator::daily(day).board().to_string();
        assert!(seen.insert(board[..10].to_owned()), "day {day}");
    }
    let week = (MONDAY..MONDAY + 7).map(|day| {
        let puzzle = Puzzle::new(Generator::daily(day).finish()).unwrap();
        assert!(seen.contains(&puzzle.solution.to_string()[..10]));
        puzzle.grade
    });
    assert_eq!(week.collect::<Vec<_>>(), [0, 0, 0, 1, 1, 2, 2].map(|grade| Grade::ALL[grade]));
}

/// The first rows come round after 14,400 days, so this shows that every day has a puzzle.
#[test]
#[ignore = "slow"]
fn every_first_row_has_a_daily_puzzle() {
    let puzzles = (0..14_400).map(|day| Puzzle::new(Generator::daily(day).finish()).unwrap());
    let solutions: HashSet<_> =
        puzzles.map(|puzzle| read(&puzzle.solution.to_string()).0).collect();
    assert_eq!(solutions.len(), 14_400);
}

#[test]
fn altered_clues_are_judged_as_the_reference_judges_them() {
    let (mut random, mut verdicts) = (Random::new(5), HashSet::new());
    for seed in 0..400 {
        let mut clues = generated(4, Grade::ALL[seed as usize % 3], seed).clues;
        for _ in 0..=random.below(4) {
            let [row, column, number] = [0; 3].map(|_| 1 + random.below(4) as u8);
            let (cell, side) = (Cell::new(row, column), Side::BOTH[random.below(2)]);
            match clues[cell].number(side) {
                0 if random.below(3) == 0 => clues.fill(cell, Label::half(side, number)),
                _ => clues.erase(cell, side),
            }
        }
        let text = clues.to_string();
        let (name, count) = match verdict(&text) {
            Ok(_) => ("puzzle", 1),
            Err(Fault::NeedsGuessing) => ("guessing", 1),
            Err(Fault::Clash(..)) => ("clash", 0),
            Err(Fault::NoSolution) => ("none", 0),
            Err(Fault::SeveralSolutions(_)) => ("several", 2),
            Err(fault) => panic!("{text}: {fault:?}"),
        };
        assert_eq!(solutions(&text, 2).len(), count, "{text}");
        verdicts.insert(name);
    }
    assert_eq!(verdicts.len(), 5, "{verdicts:?}");
}

#[test]
fn malformed_clues_are_refused_with_the_cause() {
    for (text, fault) in [
        ("", Fault::RowCount(0)),
        ("1-2-3-4-5-6", Fault::RowCount(6)),
        (&"-".repeat(259), Fault::RowCount(259)),
        ("000000-0000-000000", Fault::RowLength { row: 2, size: 3 }),
        ("000000-000000-000400", Fault::Character { row: 3, size: 3, found: '4' }),
        ("0000é-000000-000000", Fault::Character { row: 1, size: 3, found: 'é' }),
        ("000000-000000-000000-t7", Fault::Tour { cells: 9 }),
        ("000000-000000-000000-t", Fault::Tour { cells: 9 }),
        ("100010-000000-000000", Fault::Clash(Cell::new(1, 1), Clash::Row(Label::new(1, 0)))),
        ("000200-000000-000200", Fault::Clash(Cell::new(1, 2), Clash::Column(Label::new(0, 2)))),
        ("120000-001200-000000", Fault::Clash(Cell::new(1, 1), Clash::Label(Label::new(1, 2)))),
        ("220000-001100-000000-t8", Fault::Clash(Cell::new(1, 1), Clash::Loop(2))),
        ("110000-002200-000000-t8", Fault::Clash(Cell::new(1, 1), Clash::Loop(1))),
        ("112233-233112-321321", Fault::NothingMissing),
        // No pair of order 3 has a single loop.
        ("000000-000000-000000-t9", Fault::NoSolution),
    ] {
        assert_eq!(verdict(text), Err(fault), "{text}");
    }
}

#[test]
fn hints_solve_every_puzzle_and_their_facts_are_true() {
    for (grade, puzzle) in samples(10, 2) {
        let mut grid = puzzle.clues.clone();
        let (mut uses_labels, mut uses_tour) = (false, false);
        while let Some(hint) = Hint::next(&grid, &puzzle.solution) {
            assert!(hint.argument.is_some() && puzzle.solution[hint.cell].includes(hint.label));
            for label in hint.taken.iter() {
                assert!(hint.evidence.iter().any(|cell| grid[cell] == label));
            }
            for label in hint.looping.iter() {
                let last = grid.path(label) - grid.whole_cells();
                let mut closed = grid.clone();
                closed[last.iter().next().unwrap()] = label;
                assert!(closed.path(label).len() != puzzle.clues.tour.unwrap());
                assert_eq!(
                    closed.path(label) - hint.evidence - CellSet::of(hint.cell),
                    CellSet::EMPTY
                );
            }
            uses_labels |= !hint.taken.is_empty();
            uses_tour |= !hint.looping.is_empty();
            grid.fill(hint.cell, hint.label);
        }
        assert!(grid == puzzle.solution && (uses_labels || grade != Grade::Easy));
        assert_eq!(uses_tour, grade == Grade::Hard);
    }
}

#[test]
fn a_chain_runs_both_ways_from_a_cell() {
    let grid: Grid = "220000-003110-001200".parse().unwrap();
    let chain = [(1, 1), (2, 2), (3, 1)].map(|(row, column)| Cell::new(row, column));
    assert_eq!(chain.map(|cell| grid.chain(cell)), [chain; 3]);
    assert_eq!(grid.chain(Cell::new(2, 3)), [Cell::new(2, 3)]);
}

/// The top square is given, and of the bottom one only the first row.
fn small(moves: &str) -> Game {
    Game::resume(&Level::puzzle(verdict("112233-203010-301020").unwrap()), moves)
}

#[test]
fn moves_are_undone_and_clues_stay() {
    assert_eq!(small("w1102 w2104 w4101").moves(), "");
    let bottom = |moves| {
        let [_, half] = small(moves).view().picture.halves(Cell::new(2, 1).on_board());
        (half.number, half.notes, half.is_wrong)
    };
    assert_eq!(bottom("n2102 n2103"), (0, vec![2, 3], false));
    // The label 2, 2 is in the first row already.
    assert_eq!(bottom("n2102 n2103 w2102"), (2, vec![], true));
    assert_eq!(bottom("n2102 n2103 w2102 r"), (0, vec![], false));
    assert_eq!(bottom("n2102 n2103 w2102 r u u"), (0, vec![2, 3], false));
    assert_eq!(bottom("n2102 n2103 e2101"), (0, vec![], false));
}

#[test]
fn a_hint_names_the_label_that_is_taken_and_is_paid_for_once() {
    assert_eq!(
        crate::text::play::said(&small("h h").view().sentence),
        "The label 2, 2 would fit here, but it is taken. So write <b>3</b>."
    );
    assert_eq!(small("w2102 h h").view().sentence.id, "play-fill-show-wrong");
    assert_eq!(
        ["h", "h h", "h h w2103 u h h", "h h w2103 h h r"].map(|moves| small(moves).hints()),
        [0, 1, 1, 2]
    );
}
