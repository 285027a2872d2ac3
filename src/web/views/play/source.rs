//! From a link to what is played: a numbered level, a puzzle, a board of neighbours, or any pair at all.

use std::rc::Rc;

use yew::prelude::*;

use super::calendar::spelled;
use crate::core::dynamics::Pair;
use crate::core::parse::PairText;
use crate::game::fill::{Fault, Grade, Puzzle, Recipe};
use crate::game::{self, Challenge, LEVELS, Level, Size, Unplayable, level_after, level_to_resume};
use crate::jobs::puzzle::{Diagnose, Puzzles};
use crate::link::play::{BoardSize, Goal, Mode, PlayLink};
use crate::link::{Date, Day, Link, Seed, View, ViewSettings};
use crate::saved::progress::{Progress, level_key, neighbours_key, puzzle_key};
use crate::saved::rounds::pair_key;
use crate::text::{play as words, t};
use crate::web::platform::browser::{random_seed, today};
use crate::web::platform::hooks::{Runner, use_job};
use crate::web::platform::storage;

/// Of a puzzle or a board of neighbours whose link names none.
pub const USUAL_SIZE: u8 = 5;
/// Keeps the days' boards of neighbours away from the seeds that people type.
const DAILY_SEEDS: u64 = 1 << 62;

#[derive(Clone, Default)]
pub struct Source {
    /// A link that gives this very level in any later release.
    pub link: PlayLink,
    /// The one board that the link carries. A numbered level deals its own.
    given: Option<Level>,
    pub subtitle: String,
    /// Where its round is stored.
    pub key: String,
    /// Where its stars are saved, if they are.
    pub stars_key: Option<String>,
    /// A board of the day counts only if it was begun then.
    pub day: Option<Date>,
    /// What to play afterwards.
    pub next: Option<(String, Link)>,
}

impl PartialEq for Source {
    fn eq(&self, other: &Self) -> bool {
        self.link == other.link
    }
}

pub enum Found {
    Nothing,
    Source(Rc<Source>),
    Fault(String),
    Waiting(Runner),
}

pub fn map_link() -> Link {
    PlayLink { map: true, ..PlayLink::default() }.link()
}

pub fn level_link(level: usize) -> Link {
    PlayLink { level: Some(level), ..PlayLink::default() }.link()
}

pub fn daily_link(mode: Mode, day: Day) -> Link {
    PlayLink { mode: Some(mode), day: Some(day), ..PlayLink::default() }.link()
}

/// Without a seed, a new board every time.
pub fn free_link(mode: Mode, size: u8, grade: Grade, seed: Option<Seed>) -> Link {
    let (mode, size, grade) = (Some(mode), Some(BoardSize::Side(size)), Some(grade));
    PlayLink { mode, size, grade, seed, ..PlayLink::default() }.link()
}

/// A puzzle is given by its clues, its day or its seed, in that order, and made by a worker.
#[hook]
pub fn use_source(link: Option<&PlayLink>) -> Found {
    let chance = *use_memo(link.cloned(), |_| random_seed());
    let puzzle_link = link.filter(|link| link.is_puzzle());
    let given = use_memo(puzzle_link.and_then(|link| link.clues.clone()), |clues| {
        clues.as_ref().map(|clues| clues.value().and_then(Puzzle::new))
    });
    let day = puzzle_link.and_then(|link| link.day).map(|day| day.date(today()));
    let recipe =
        puzzle_link.filter(|_| given.is_none() && day.is_none()).map(|link| recipe(link, chance));
    let job = match (&*given, day) {
        (None | Some(Ok(_)), Some(day)) => Some(Puzzles::Daily(day.number())),
        _ => recipe.filter(|recipe| recipe.is_possible()).map(|recipe| Puzzles::Seeded(recipe, 1)),
    };
    let undecided = puzzle_link.filter(|_| *given == Some(Err(Fault::Undecided)));
    let (cause, diagnosing) =
        use_job(undecided.and_then(|link| Some(Diagnose(link.clues.as_ref()?.text().into()))));
    let (made, making) = use_job(job.clone());
    let made = made.and_then(|clues| clues.first()?.parse().and_then(Puzzle::new).ok());
    let source =
        use_memo((link.cloned(), made.clone()), |(link, made)| {
            let link = link.as_ref()?;
            let source =
                match (link.is_puzzle(), (*given).clone().and_then(Result::ok).or(made.clone())) {
                    // Other clues under a day's date are not that day's puzzle.
                    (true, found) => {
                        Ok(puzzle(link, found.as_ref()?, day.filter(|_| found == *made), chance))
                    }
                    _ if link.mode == Some(Mode::Neighbours) => neighbours(link, chance),
                    _ if link.is_on_pair() => on_pair(link, chance),
                    _ => numbered(link),
                };
            Some(source.map(|source| {
                Rc::new(Source { next: source.next.filter(|_| !link.lock), ..source })
            }))
        });
    let waiting = |runner: Runner| runner.failure().map_or(Found::Waiting(runner), Found::Fault);
    match (&*given, (*source).clone()) {
        _ if link.is_none() => Found::Nothing,
        _ if job.is_some() && made.is_none() => waiting(making),
        (_, Some(source)) => source.map_or_else(Found::Fault, Found::Source),
        (Some(Err(Fault::Undecided)), _) => {
            cause.map_or(waiting(diagnosing), |it| Found::Fault(words::fault(it)))
        }
        (Some(Err(fault)), _) => Found::Fault(words::fault(*fault)),
        _ => Found::Fault(t!("play-no-such-puzzle")),
    }
}

impl Source {
    /// Its board with this number, from 0.
    pub fn level(&self, board: u32) -> Option<Level> {
        self.given.clone().or_else(|| game::deal(self.number()?, board))
    }

    pub fn number(&self) -> Option<usize> {
        self.link.level.filter(|_| self.given.is_none())
    }
}

fn numbered(link: &PlayLink) -> Result<Source, String> {
    let progress = storage::read::<Progress>();
    let level =
        link.level.or_else(|| level_to_resume(|level| progress.of_level(level) > 0)).unwrap_or(1);
    if !(1..=LEVELS.len()).contains(&level) {
        return Err(t!("play-no-such-level", most = LEVELS.len()));
    }
    Ok(Source {
        link: PlayLink { level: Some(level), lock: link.lock, ..PlayLink::default() },
        subtitle: words::level_name(level),
        key: level_key(level),
        stars_key: Some(level_key(level)),
        next: Some(match level_after(level) {
            Some(next) => (t!("play-next"), level_link(next)),
            None => (t!("play-to-learn"), Link::new(View::Learn)),
        }),
        ..Source::default()
    })
}

fn recipe(link: &PlayLink, chance: u64) -> Recipe {
    Recipe {
        size: link.size.map_or(USUAL_SIZE, BoardSize::side),
        grade: link.grade.unwrap_or_default(),
        seed: link.seed.as_ref().map_or(chance, Seed::number),
    }
}

/// What puzzles and boards of neighbours have alike: a size, a grade, and a day or else a seed.
fn graded(link: PlayLink, mode: Mode, recipe: Recipe, day: Option<Date>, chance: u64) -> Source {
    let is_seeded = link.clues.is_none() && day.is_none();
    let seed = link.seed.clone().or(is_seeded.then(|| chance.into()));
    let another = seed.as_ref().map(|seed| seed.number().wrapping_add(1).into());
    let date = [("weekday", "long"), ("day", "numeric"), ("month", "short")];
    let which = day.map_or_else(|| words::size(recipe.size), |day| spelled(day, &date));
    Source {
        subtitle: format!("{which} · {}", words::grade(recipe.grade)),
        next: Some((t!("play-another"), free_link(mode, recipe.size, recipe.grade, another))),
        link: PlayLink { day: day.map(Day::On), seed, ..link },
        day,
        ..Source::default()
    }
}

fn puzzle(link: &PlayLink, puzzle: &Puzzle, day: Option<Date>, chance: u64) -> Source {
    let recipe = Recipe { size: puzzle.clues.size, grade: puzzle.grade, seed: chance };
    let source = graded(link.clone(), Mode::Fill, recipe, day, chance);
    Source {
        link: source.link.with_puzzle(puzzle),
        given: Some(Level::puzzle(puzzle.clone())),
        key: format!("fill-{}", puzzle.clues),
        stars_key: day.map(puzzle_key),
        ..source
    }
}

fn neighbours(link: &PlayLink, chance: u64) -> Result<Source, String> {
    let day = link.day.map(|day| day.date(today()));
    let recipe @ Recipe { size, grade, seed } = day.map_or(recipe(link, chance), |day| Recipe {
        size: USUAL_SIZE,
        grade: Grade::of_day(day.number()),
        seed: DAILY_SEEDS ^ day.digits(),
    });
    Ok(Source {
        given: Some(
            game::neighbours(size, grade, seed).ok_or_else(|| t!("play-no-such-neighbours"))?,
        ),
        key: format!("neighbours-{size}-{}-{seed}", grade as u8),
        stars_key: day.map(neighbours_key),
        ..graded(link.clone(), Mode::Neighbours, recipe, day, chance)
    })
}

fn on_pair(link: &PlayLink, chance: u64) -> Result<Source, String> {
    let (size, day) = (link.size.map(BoardSize::endless), link.day.map(|day| day.date(today())));
    let seed = link.seed.as_ref().map(Seed::number).or(day.map(Date::digits)).unwrap_or(chance);
    let pair = if link.pair.is_given() {
        link.pair.text().pair().map_err(|error| error.summary())?
    } else {
        game::endless(size.unwrap_or(Size::Medium), seed).map_err(|error| error.to_string())?
    };
    let (challenge, suffix) = challenge(link, &pair);
    let level = Level::new(&pair, challenge).map_err(|why| match why {
        Unplayable::TooLargeToDraw => t!("play-too-large"),
        Unplayable::StartOffTheBoard(error) => error.to_string(),
    })?;
    let (mut settled, is_scouted) = (link.clone(), matches!(challenge, Challenge::Choose { .. }));
    if !link.pair.is_given() {
        settled.day = day.map(Day::On);
        settled.seed = link.seed.clone().or(size.map(|_| seed.into()));
        settled.pair = (&PairText::of(&pair)).into();
        settled.scouts =
            link.scouts.or_else(|| game::scouts_for_proof(&pair).filter(|_| is_scouted));
    }
    let another = |size| {
        let (size, seed) = (Some(BoardSize::Named(size)), Some(seed.wrapping_add(1).into()));
        (t!("play-another"), PlayLink { size, seed, mode: link.mode, ..PlayLink::default() }.link())
    };
    Ok(Source {
        link: settled,
        given: Some(level),
        subtitle: day
            .map_or_else(|| words::size(pair.side()), |day| spelled(day, &[("dateStyle", "long")])),
        key: pair_key(&pair) + &suffix,
        // A day's stars are for its own game, and not for an easier one on the same board.
        stars_key: day.filter(|_| is_scouted).map(|day| format!("day-{day}")),
        day: None,
        next: size.map(another),
    })
}

/// With what it adds to the key of the pair's round.
fn challenge(link: &PlayLink, pair: &Pair) -> (Challenge, String) {
    let (start, maximal) =
        (link.start.unwrap_or_else(|| pair.first_moving_cell()), link.goal == Some(Goal::Maximal));
    match link.mode.or(link.start.map(|_| Mode::Follow)) {
        Some(Mode::Follow) => {
            (Challenge::Follow { start, guide: true }, format!("-follow-{start}"))
        }
        Some(Mode::Back) => (Challenge::Back { start }, format!("-back-{start}")),
        Some(Mode::Trap) => (Challenge::Trap, "-trap".into()),
        Some(Mode::Join) => (Challenge::Join, "-join".into()),
        Some(Mode::Build) => {
            (Challenge::Build { maximal }, format!("-build-{}", u8::from(maximal)))
        }
        _ => (Challenge::Choose { scouts: link.scouts }, String::new()),
    }
}
