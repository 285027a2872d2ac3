//! From a link to a level: numbered, daily, endless, or any pair at all.

use crate::core::dynamics::Pair;
use crate::core::parse::PairText;
use crate::game::fill::Recipe;
use crate::game::{
    Challenge, LEVELS, Level, Numbered, Plan, Size, chapter_of, endless, level_after,
};
use crate::link::play::{BoardSize, Goal, Mode, PlayLink};
use crate::link::{Date, Day, Link, Seed, View, ViewSettings};
use crate::saved::rounds::pair_key;
use crate::text::play::frame as words;
use crate::web::platform::browser::{random_seed, today};

#[derive(Clone)]
pub struct Source {
    pub boards: Boards,
    pub heading: String,
    pub number: Option<usize>,
    /// Where its stars are saved, if they are.
    pub save_key: Option<String>,
    /// Where its round in progress is saved.
    pub round_key: String,
    /// A link that gives this very level in any later release.
    pub link: PlayLink,
    /// What to play afterwards.
    pub next: Option<(&'static str, Link)>,
}

#[derive(Clone)]
pub enum Boards {
    /// The one that the link carries.
    Given(Level),
    Dealt(Plan),
    Fill(Recipe),
}

impl PartialEq for Source {
    fn eq(&self, other: &Self) -> bool {
        self.link == other.link
    }
}

impl Source {
    /// A link that names no board opens level `resume`.
    pub fn of(link: &PlayLink, resume: usize) -> Result<Self, String> {
        let mut source = if link.pair.is_given()
            || link.size.is_some()
            || link.day.is_some()
            || (link.seed.is_some() && link.level.is_none())
        {
            Self::free(link)
        } else {
            Self::numbered(link.level.unwrap_or(resume))
        }?;
        source.link.lock = link.lock;
        source.next.take_if(|_| link.lock);
        Ok(source)
    }

    /// Its board with this number, from 0.
    pub fn level(&self, board: u32) -> Option<Level> {
        match &self.boards {
            Boards::Given(level) => Some(level.clone()),
            Boards::Dealt(plan) => plan.deal(self.number?, board),
            Boards::Fill(_) => None,
        }
    }

    pub fn has_more_boards(&self) -> bool {
        matches!(self.boards, Boards::Dealt(plan) if plan.has_more_boards())
    }

    fn numbered(number: usize) -> Result<Self, String> {
        let boards = match LEVELS.get(number.wrapping_sub(1)) {
            Some(&Numbered::Dealt(plan)) => Boards::Dealt(plan),
            Some(&Numbered::Fill(recipe)) => Boards::Fill(recipe),
            None => return Err(words::no_such_level(LEVELS.len())),
        };
        let (chapter, levels) = chapter_of(number);
        let place = 1 + levels.iter().position(|&level| level == number).unwrap_or(0);
        Ok(Self {
            boards,
            heading: words::level_heading(chapter, place, levels.len()),
            number: Some(number),
            save_key: Some(level_key(number)),
            round_key: level_key(number),
            link: PlayLink { level: Some(number), ..Default::default() },
            next: Some(match level_after(number) {
                Some(next) => (words::NEXT_LEVEL, level_link(next)),
                None => (words::TO_LEARN, Link::new(View::Learn)),
            }),
        })
    }

    fn free(link: &PlayLink) -> Result<Self, String> {
        let (size, day) =
            (link.size.map(BoardSize::endless), link.day.map(|day| day.date(today())));
        let seed = link.seed.as_ref().map(Seed::number).or(day.map(Date::digits));
        let seed = seed.unwrap_or_else(random_seed);
        let pair = if link.pair.is_given() {
            link.pair.text().pair().map_err(|error| error.summary())?
        } else {
            endless(size.unwrap_or(Size::Medium), seed).map_err(|error| error.to_string())?
        };
        let challenge = challenge(link, &pair);
        let level = Level::new(&pair, challenge).map_err(words::unplayable)?;
        let mut settled = link.clone();
        if !link.pair.is_given() {
            settled.day = day.map(Day::On);
            settled.seed = link.seed.clone().or(size.map(|_| seed.into()));
            settled.pair = (&PairText::of(&pair)).into();
            if let Challenge::Choose { scouts } = challenge {
                settled.scouts = scouts.or(Some(level.scouts_for_proof()));
            }
        }
        let next = size.map(|size| {
            let (size, seed) = (Some(BoardSize::Named(size)), Some(seed.wrapping_add(1).into()));
            let link = PlayLink { size, seed, mode: link.mode, ..Default::default() };
            (words::ANOTHER_BOARD, link.link())
        });
        let heading = match (day, size) {
            (Some(day), _) => words::daily_heading(day),
            (_, Some(_)) => words::endless_heading(pair.side()),
            _ => words::own_heading(pair.side()),
        };
        Ok(Self {
            boards: Boards::Given(level),
            heading,
            number: None,
            // A day's stars are for its own game, and not for an easier one on the same board.
            save_key: day.filter(|_| matches!(challenge, Challenge::Choose { .. })).map(day_key),
            round_key: round_key(&pair, challenge),
            link: settled,
            next,
        })
    }
}

fn challenge(link: &PlayLink, pair: &Pair) -> Challenge {
    let start = link.start.unwrap_or_else(|| pair.first_moving_cell());
    match link.mode.unwrap_or(if link.start.is_some() { Mode::Follow } else { Mode::Choose }) {
        Mode::Follow => Challenge::Follow { start, guide: true },
        Mode::Trap => Challenge::Trap,
        Mode::Back => Challenge::Back { start },
        Mode::Join => Challenge::Join,
        Mode::Build => Challenge::Build { maximal: link.goal == Some(Goal::Maximal) },
        Mode::Choose | Mode::Fill => Challenge::Choose { scouts: link.scouts },
    }
}

fn round_key(pair: &Pair, challenge: Challenge) -> String {
    pair_key(pair)
        + &match challenge {
            Challenge::Choose { .. } => String::new(),
            Challenge::Follow { start, .. } => format!("-follow-{start}"),
            Challenge::Back { start } => format!("-back-{start}"),
            Challenge::Trap => "-trap".into(),
            Challenge::Join => "-join".into(),
            Challenge::Build { maximal } => format!("-build-{}", u8::from(maximal)),
        }
}

pub fn level_link(number: usize) -> Link {
    PlayLink { level: Some(number), ..Default::default() }.link()
}

pub fn level_key(number: usize) -> String {
    format!("level-{number}")
}

fn day_key(day: Date) -> String {
    format!("day-{day}")
}
