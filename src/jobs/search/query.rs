//! What a link asks to search for, and the same request as an `oca` command.

use serde::{Deserialize, Serialize};

use crate::core::Error;
use crate::core::algebra::Field;
use crate::core::search::Search;
use crate::core::search::binary::{Census, Family, Sampler};
use crate::core::search::linear::LinearSearch;
use crate::link::Seed;
use crate::link::search::{SearchKind, SearchLink};

/// The largest sample that the page draws.
const SAMPLE_LIMIT: u32 = 5000;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Query {
    Linear(LinearSearch),
    Census(Census),
    Sample(Sampler, Goal),
}

/// When a sample ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Goal {
    Count(u32),
    Maximal,
}

impl Query {
    /// `None` for the paper's tables, which are many searches.
    pub fn from_link(link: &SearchLink) -> Result<Option<Self>, Error> {
        let field = Field::new(link.q.unwrap_or(2))?;
        let d = |usual: u32| link.diameter.unwrap_or(usual as usize);
        Ok(Some(match link.kind.unwrap_or_default() {
            SearchKind::Tables => return Ok(None),
            SearchKind::Linear => {
                // The largest diameter that is over in moments.
                let pairs: u32 = if field.order() <= 3 { 1 << 28 } else { 1 << 20 };
                let usual = pairs.ilog(field.order()) / 2 + if field.order() == 2 { 2 } else { 1 };
                Self::Linear(LinearSearch::new(field, d(usual), link.unit_constants)?)
            }
            _ if field.order() != 2 => {
                let message = "The census and the samples are over GF(2) only. Leave q out, or \
                    search the linear pairs of that field.";
                return Err(Error::new(message));
            }
            SearchKind::Census => Self::Census(Census::new(d(6), link.count_only)?),
            SearchKind::Sample => {
                let family = link.family.unwrap_or(Family::SingleCell);
                let seed = link.seed.as_ref().map_or(1, Seed::number);
                Self::Sample(Sampler::new(d(7), family, seed)?, Goal::from_link(link)?)
            }
        }))
    }

    /// The cells of the paper's two tables that take only moments.
    pub fn quick_tables() -> Vec<Self> {
        let mut queries: Vec<_> = Self::censuses().collect();
        for q in [2, 3] {
            let diameters = (2..).take_while(|&d| Self::is_quick_in_table_2(q, d));
            queries.extend(diameters.filter_map(|d| Self::table_2(q, d)));
        }
        queries
    }

    pub fn is_quick_in_table_2(q: u32, d: usize) -> bool {
        d <= if q == 2 { 16 } else { 10 }
    }

    /// The rows of Table 1.
    pub fn censuses() -> impl Iterator<Item = Self> {
        (2..=Census::MAX_DIAMETER).filter_map(|d| Census::new(d, false).ok()).map(Self::Census)
    }

    fn table_2(q: u32, d: usize) -> Option<Self> {
        LinearSearch::new(Field::new(q).ok()?, d, true).ok().map(Self::Linear)
    }

    pub fn diameter(&self) -> usize {
        match self {
            Self::Linear(search) => search.diameter(),
            Self::Census(census) => census.diameter(),
            Self::Sample(sampler, _) => sampler.diameter(),
        }
    }

    /// The command that does the same. With `list`, it writes every pair.
    pub fn command(&self, list: bool) -> String {
        let (d, list) = (self.diameter(), if list { " --list" } else { "" });
        match self {
            Self::Linear(search) => {
                let constants = if search.unit_constants() { " --unit-constants" } else { "" };
                format!("oca linear --q {} --d {d}{constants}{list}", search.field().order())
            }
            Self::Census(census) => {
                format!(
                    "oca census --d {d}{}",
                    if census.count_only() { " --count-only" } else { list }
                )
            }
            Self::Sample(sampler, goal) => {
                let goal = match goal {
                    Goal::Count(count) => format!("count {count}"),
                    Goal::Maximal => "until-maximal".into(),
                };
                let (family, seed) = (sampler.family().name(), sampler.seed());
                format!("oca sample --d {d} --family {family} --seed {seed} --{goal}")
            }
        }
    }

    /// The seconds that one worker needs, to within a factor of about three. The constants are
    /// fitted to Chromium on a server core of 2021.
    pub fn rough_seconds(&self) -> f64 {
        let d = self.diameter();
        match self {
            Self::Linear(search) => {
                let bits = f64::from(search.states().ilog2() + 1);
                let per_square_bit = match search.field().order() {
                    2 => 0.015e-9,
                    3 if search.unit_constants() => 0.035e-9,
                    3 => 0.06e-9,
                    _ => 6e-9,
                };
                search.work() as f64 * bits * bits * per_square_bit
            }
            Self::Census(_) => [0.0, 1.0, 30.0][d.saturating_sub(5)],
            Self::Sample(sampler, goal) => {
                let states = f64::from(1 << (2 * d - 2));
                let finding = match (sampler.family(), d) {
                    (Family::SingleCell, _) => 0.0,
                    (Family::Outside, 8) => 0.05,
                    (Family::Outside, _) => 6e-4,
                };
                // About four pairs in N² are maximal.
                let pairs =
                    if let Goal::Count(count) = *goal { count.into() } else { states / 4.0 };
                pairs * (finding + 9e-9 * states)
            }
        }
    }

    pub(super) fn units(&self) -> u64 {
        match self {
            Self::Linear(search) => search.units(),
            Self::Census(census) => census.units(),
            Self::Sample(sampler, _) => sampler.units(),
        }
    }

    /// Enough units to outweigh a message, and few enough to keep the progress moving.
    pub(super) fn batch_units(&self) -> u64 {
        match self {
            Self::Linear(search) if search.field().order() <= 3 => 8,
            Self::Sample(sampler, _) if sampler.family() == Family::Outside => 16,
            Self::Sample(sampler, _) if sampler.diameter() < 10 => 64,
            _ => 32,
        }
    }
}

impl Goal {
    fn from_link(link: &SearchLink) -> Result<Self, Error> {
        match link.count.unwrap_or(500) {
            _ if link.until_maximal => Ok(Self::Maximal),
            count @ 1..=SAMPLE_LIMIT => Ok(Self::Count(count)),
            _ => Err(Error::new(format!(
                "The page draws from 1 to {SAMPLE_LIMIT} pairs. For more, use `oca sample --count`."
            ))),
        }
    }
}
