//! The day of a daily board.

use std::fmt;

use super::value::{Accepts, Value};

const MONTH_LENGTHS: [u32; 12] = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
/// From 1 January of the year 1.
const DAYS_BEFORE_1970: i32 = 719_162;
const LAST_YEAR: u32 = 9999;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Day {
    /// The reader's own, which only the page knows.
    Today,
    On(Date),
}

/// A date of the Gregorian calendar that exists. It prints as `2026-01-05`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Date {
    year: u32,
    month: u32,
    day: u32,
}

impl Day {
    pub fn date(self, today: Date) -> Date {
        match self {
            Self::Today => today,
            Self::On(date) => date,
        }
    }
}

impl Date {
    pub fn new(year: u32, month: u32, day: u32) -> Option<Self> {
        let exists = (1000..=LAST_YEAR).contains(&year)
            && (1..=12).contains(&month)
            && (1..=month_length(year, month)).contains(&day);
        exists.then_some(Self { year, month, day })
    }

    /// The year comes first, since 1/5/2026 is two different days. A time after it is left out.
    pub fn parse(text: &str) -> Option<Self> {
        let date = text.split(['T', ' ']).next()?;
        let numbers: Option<Vec<u32>> =
            date.split(['-', '/', '.']).map(|number| number.parse().ok()).collect();
        match numbers?[..] {
            [year, month, day] => Self::new(year, month, day),
            [digits] => Self::new(digits / 10_000, digits / 100 % 100, digits % 100),
            _ => None,
        }
    }

    /// Days since 1 January 1970.
    pub fn number(self) -> i32 {
        let years = self.year - 1;
        let mut days = 365 * years + years / 4 - years / 100 + years / 400 + self.day - 1;
        for month in 1..self.month {
            days += month_length(self.year, month);
        }
        days as i32 - DAYS_BEFORE_1970
    }

    pub fn from_number(number: i32) -> Option<Self> {
        // No year is longer than 366 days, so this starts at or before the date's own.
        let year = u32::try_from(number.checked_add(DAYS_BEFORE_1970)?).ok()? / 366 + 1;
        let mut first = Self { year, month: 1, day: 1 };
        while first.year <= LAST_YEAR {
            let day = (number - first.number()) as u32 + 1;
            if day <= month_length(first.year, first.month) {
                return Self::new(first.year, first.month, day);
            }
            (first.year, first.month) = (first.year + first.month / 12, first.month % 12 + 1);
        }
        None
    }

    /// The date as one number, such as 20260105.
    pub fn digits(self) -> u64 {
        u64::from(self.year * 10_000 + self.month * 100 + self.day)
    }
}

/// What stands in for the date of a clock that is millennia out.
impl Default for Date {
    fn default() -> Self {
        Self { year: 1970, month: 1, day: 1 }
    }
}

fn month_length(year: u32, month: u32) -> u32 {
    let is_leap = year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400));
    MONTH_LENGTHS[month as usize - 1] + u32::from(month == 2 && is_leap)
}

impl fmt::Display for Date {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}-{:02}-{:02}", self.year, self.month, self.day)
    }
}

impl Value for Day {
    fn accepts() -> Accepts {
        Accepts::Text("today, or a date with its year first, as in 2026-01-05")
    }

    fn read(text: &str) -> Option<Self> {
        if text.eq_ignore_ascii_case("today") {
            return Some(Self::Today);
        }
        Date::parse(text).map(Self::On)
    }

    fn print(&self) -> String {
        match self {
            Self::Today => "today".into(),
            Self::On(date) => date.to_string(),
        }
    }
}
