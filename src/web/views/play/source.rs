//! From a link to a level: numbered, daily, endless, or any pair at all.

use crate::core::dynamics::{Cell, Pair};
use crate::core::parse::PairText;
use crate::game::{LEVELS, Level, Size, Task, endless};
use crate::link::{Link, View};
use crate::text::words::shortened;

#[derive(Clone)]
pub struct Source {
    pub level: Level,
    /// As in "Level 3 of 16".
    pub heading: String,
    pub number: Option<usize>,
    /// Where its stars are saved, if they are.
    pub save_key: Option<String>,
    /// A link that gives this very board in any later release.
    pub link: Link,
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
    pub fn of(link: &Link, resume: usize) -> Result<Self, String> {
        let size = Size::ALL.into_iter().find(|size| link.get("size") == Some(size.name()));
        let mut source = if link.has_pair() || size.is_some() || link.get("day").is_some() {
            Self::free(link, size)
        } else {
            Self::numbered(link.get("level").map_or(Some(resume), |_| link.value("level")))
        }?;
        source.link = source.link.keeping(&["lock"], link);
        source.next.take_if(|_| link.flag("lock"));
        Ok(source)
    }

    fn numbered(number: Option<usize>) -> Result<Self, String> {
        let number = number.filter(|number| (1..=LEVELS.len()).contains(number));
        let number = number.ok_or_else(|| {
            format!("There is no such level. Choose one from 1 to {}.", LEVELS.len())
        })?;
        Ok(Self {
            level: LEVELS[number - 1].level().map_err(|error| error.to_string())?,
            heading: format!("Level {number} of {}", LEVELS.len()),
            number: Some(number),
            save_key: Some(level_key(number)),
            link: level_link(number),
            next: Some(if number < LEVELS.len() {
                ("Next level", level_link(number + 1))
            } else {
                ("Learn why it works", Link::new(View::Learn))
            }),
        })
    }

    fn free(link: &Link, size: Option<Size>) -> Result<Self, String> {
        let day =
            link.get("day").map(|day| if day == "today" { today() } else { shortened(day, 10) });
        let seed = link
            .value::<u64>("seed")
            .or(day.as_deref().map(day_seed))
            .unwrap_or_else(crate::web::platform::browser::random_seed);
        let pair = if link.has_pair() {
            link.pair_text()
                .map_err(|error| error.to_string())?
                .pair()
                .map_err(|error| error.summary())?
        } else {
            endless(size.unwrap_or(Size::Medium), seed).map_err(|error| error.to_string())?
        };
        let level = Level::new(&pair, task(link, &pair)?).map_err(|error| error.to_string())?;
        let mut settled = link.clone();
        if !link.has_pair() {
            settled = settled
                .with_some("day", day.clone())
                .with_some("seed", size.map(|_| seed.to_string()))
                .with_pair(&PairText::of(&pair));
            if let Task::Choose { scouts } = level.task {
                settled = settled.with("scouts", scouts);
            }
        }
        let next = size
            .map(|size| ("Another board", endless_link(size).with("seed", seed.wrapping_add(1))));
        let heading = match (&day, size) {
            (Some(day), _) => format!("Daily board, {day}"),
            (_, Some(_)) => format!("Endless, {0} × {0}", pair.side()),
            _ => format!("Your board, {0} × {0}", pair.side()),
        };
        Ok(Self {
            level,
            heading,
            number: None,
            save_key: day.as_deref().map(day_key),
            link: settled,
            next,
        })
    }
}

fn task(link: &Link, pair: &Pair) -> Result<Task, String> {
    let given: Option<Cell> = link
        .get("start")
        .map(str::parse)
        .transpose()
        .map_err(|error: crate::core::Error| error.to_string())?;
    let start = given.unwrap_or_else(|| pair.first_moving_cell());
    Ok(match link.get("mode").unwrap_or(if given.is_some() { "follow" } else { "choose" }) {
        "follow" => Task::Follow { start, guide: true },
        "choose" => {
            link.value("scouts").map_or(Task::choose(pair.side()), |scouts| Task::Choose { scouts })
        }
        "trap" => Task::Trap,
        "back" => Task::Back { start },
        "build" => Task::Build { maximal: link.get("goal") == Some("maximal") },
        _ => {
            return Err(
                "The link's mode is unknown. Use follow, choose, trap, back or build.".into()
            );
        }
    })
}

pub fn level_link(number: usize) -> Link {
    Link::new(View::Play).with("level", number)
}

pub fn endless_link(size: Size) -> Link {
    Link::new(View::Play).with("size", size.name())
}

pub fn level_key(number: usize) -> String {
    format!("level-{number}")
}

pub fn day_key(day: &str) -> String {
    format!("day-{day}")
}

/// The player's own date, as `2026-12-20`.
pub fn today() -> String {
    let date = js_sys::Date::new_0();
    format!("{}-{:02}-{:02}", date.get_full_year(), date.get_month() + 1, date.get_date())
}

fn day_seed(day: &str) -> u64 {
    day.chars().filter_map(|c| c.to_digit(10)).fold(0, |seed, digit| seed * 10 + u64::from(digit))
}
