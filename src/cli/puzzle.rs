//! `oca puzzle`: the page's "Fill the board" puzzles, one a line.

use std::hash::{BuildHasher, RandomState};
use std::io::Write;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use serde::Serialize;

use super::Failure;
use crate::core::dynamics::Sliced;
use crate::game::fill::{Cell, Generator, Grade, Grid, Puzzle, Recipe};
use crate::link::play::PlayLink;
use crate::link::{Choice, Date, Day, Seed, ViewSettings};
use crate::text::english;

/// A seed that is left to chance stays short enough to type.
const SEED_LIMIT: u64 = 1_000_000_000;

#[derive(clap::Args)]
pub struct Puzzles {
    /// Cells on a side: 3, 4, 5 or 7
    #[arg(long, value_name = "N", default_value_t = 5)]
    size: u8,
    /// The hardest reasoning that it needs. Size 3 has only easy puzzles
    #[arg(long, default_value = "easy", value_parser = grades())]
    grade: Grade,
    /// A number or a word [default: a random number]
    #[arg(long, value_name = "S")]
    seed: Option<Seed>,
    /// The daily puzzle of a date, such as 2026-12-21
    #[arg(long, value_name = "DATE", value_parser = date, conflicts_with_all = ["size", "grade", "seed"])]
    day: Option<Date>,
    /// How many, from consecutive seeds or days
    #[arg(long, value_name = "K", default_value_t = 1, value_parser = clap::value_parser!(u32).range(1..))]
    count: u32,
    /// Print each with its solution, as JSON, in place of its link
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Document {
    format: u32,
    size: u8,
    grade: &'static str,
    tour: Option<usize>,
    link: String,
    clues: Rows,
    solution: Rows,
}

/// Each cell is `[top, bottom]`.
type Rows = Vec<Vec<[Option<u8>; 2]>>;

impl Puzzles {
    pub fn run(self, out: &mut dyn Write) -> Result<(), Failure> {
        let seed =
            self.seed.unwrap_or_else(|| (RandomState::new().hash_one(0) % SEED_LIMIT).into());
        let first = Recipe { size: self.size, grade: self.grade, seed: seed.number() };
        for index in 0..self.count {
            let mut link = PlayLink::default();
            let generator = if let Some(day) = self.day {
                let day = Date::from_number(day.number().saturating_add_unsigned(index));
                let day =
                    day.ok_or_else(|| Failure::Input("The days end with the year 9999.".into()))?;
                link.day = Some(Day::On(day));
                Generator::daily(day.number())
            } else {
                let recipe = first.after(index.into());
                link.seed = Some(if index == 0 { seed.clone() } else { recipe.seed.into() });
                Generator::new(recipe)
                    .ok_or_else(|| Failure::Input(english!("play-no-such-puzzle")))?
            };
            let puzzle =
                Puzzle::new(generator.finish()).expect("the solver has finished these clues");
            let link = link.with_puzzle(&puzzle).link().to_string();
            let line = if self.json { json(&puzzle, link) } else { link };
            writeln!(out, "{line}")?;
        }
        Ok(())
    }
}

fn json(Puzzle { clues, solution, grade }: &Puzzle, link: String) -> String {
    let document = Document {
        format: 1,
        size: clues.size,
        grade: grade.name(),
        tour: clues.tour,
        link,
        clues: rows(clues),
        solution: rows(solution),
    };
    serde_json::to_string(&document).expect("a puzzle is plain data")
}

fn rows(grid: &Grid) -> Rows {
    let numbers = |label: Cell| [label.row(), label.column()].map(|n| (n != 0).then_some(n));
    let row = |row| (1..=grid.size).map(|column| numbers(grid[Cell::new(row, column)])).collect();
    (1..=grid.size).map(row).collect()
}

fn grades() -> impl TypedValueParser<Value = Grade> {
    PossibleValuesParser::new(Grade::names()).map(|name| Grade::named(&name).unwrap_or_default())
}

fn date(text: &str) -> Result<Date, &'static str> {
    Date::parse(text).ok_or("give a date with its year first, as in 2026-12-21")
}
