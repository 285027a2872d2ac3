//! From a link to a level: numbered, daily, endless, or any pair at all.

use crate::core::dynamics::Pair;
use crate::core::parse::PairText;
use crate::game::{LEVELS, Level, Size, Task, endless};
use crate::link::play::{BoardSize, Goal, Mode, PlayLink};
use crate::link::{Date, Day, Link, Seed, View, ViewSettings};
use crate::web::platform::browser::{random_seed, today};

#[derive(Clone)]
pub struct Source {
    pub level: Level,
    /// As in "Level 3 of 16".
    pub heading: String,
    pub number: Option<usize>,
    /// Where its stars are saved, if they are.
    pub save_key: Option<String>,
    /// A link that gives this very board in any later release.
    pub link: PlayLink,
    /// What to play afterwards.
    pub next: Option<(&'static str, Link)>,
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

    fn numbered(number: usize) -> Result<Self, String> {
        let number = Some(number).filter(|number| (1..=LEVELS.len()).contains(number));
        let number = number.ok_or_else(|| {
            format!("There is no such level. Choose one from 1 to {}.", LEVELS.len())
        })?;
        Ok(Self {
            level: LEVELS[number - 1].level().map_err(|error| error.to_string())?,
            heading: format!("Level {number} of {}", LEVELS.len()),
            number: Some(number),
            save_key: Some(level_key(number)),
            link: PlayLink { level: Some(number), ..Default::default() },
            next: Some(if number < LEVELS.len() {
                ("Next level", level_link(number + 1))
            } else {
                ("Learn why it works", Link::new(View::Learn))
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
        let level = Level::new(&pair, task(link, &pair)).map_err(|error| error.to_string())?;
        let mut settled = link.clone();
        if !link.pair.is_given() {
            settled.day = day.map(Day::On);
            settled.seed = link.seed.clone().or(size.map(|_| seed.into()));
            settled.pair = (&PairText::of(&pair)).into();
            if let Task::Choose { scouts } = level.task {
                settled.scouts = Some(scouts);
            }
        }
        let next = size.map(|size| {
            let seed = Some(seed.wrapping_add(1).into());
            (
                "Another board",
                PlayLink { size: Some(BoardSize::Named(size)), seed, ..Default::default() }.link(),
            )
        });
        let heading = match (&day, size) {
            (Some(day), _) => format!("Daily board, {day}"),
            (_, Some(_)) => format!("Endless, {0} × {0}", pair.side()),
            _ => format!("Your board, {0} × {0}", pair.side()),
        };
        Ok(Self { level, heading, number: None, save_key: day.map(day_key), link: settled, next })
    }
}

fn task(link: &PlayLink, pair: &Pair) -> Task {
    let start = link.start.unwrap_or_else(|| pair.first_moving_cell());
    match link.mode.unwrap_or(if link.start.is_some() { Mode::Follow } else { Mode::Choose }) {
        Mode::Follow => Task::Follow { start, guide: true },
        Mode::Choose | Mode::Fill => {
            link.scouts.map_or(Task::choose(pair.side()), |scouts| Task::Choose { scouts })
        }
        Mode::Trap => Task::Trap,
        Mode::Back => Task::Back { start },
        Mode::Build => Task::Build { maximal: link.goal == Some(Goal::Maximal) },
    }
}

pub fn level_link(number: usize) -> Link {
    PlayLink { level: Some(number), ..Default::default() }.link()
}

pub fn endless_link(size: Size) -> Link {
    PlayLink { size: Some(BoardSize::Named(size)), ..Default::default() }.link()
}

pub fn level_key(number: usize) -> String {
    format!("level-{number}")
}

pub fn day_key(day: Date) -> String {
    format!("day-{day}")
}
