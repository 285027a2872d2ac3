//! What a link asks to search for, and the same request as an `oca` command.

use serde::{Deserialize, Serialize};

use crate::core::Error;
use crate::core::algebra::Field;
use crate::core::search::linear::LinearSearch;
use crate::core::search::{Census, Family, Hunt, Sampler, Scope, Search};
use crate::export::search::Outcome;
use crate::link::Seed;
use crate::link::search::{SearchKind, SearchLink};

/// The largest sample that the page draws.
const SAMPLE_LIMIT: u32 = 5000;
const USUAL_SAMPLE: u32 = 500;
/// The most entries in the tables of all a sample's rules f, which keeps its list to some megabytes.
const SAMPLE_ENTRIES: u32 = SAMPLE_LIMIT << 10;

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
    Until(Hunt),
}

impl Query {
    /// `None` for the tabs that are not one search for pairs.
    pub fn from_link(link: &SearchLink) -> Result<Option<Self>, Error> {
        let field = Field::new(link.q.unwrap_or(2))?;
        let d = |usual: u32| link.diameter.unwrap_or(usual as usize);
        Ok(Some(match link.tab() {
            SearchKind::Atlas | SearchKind::Families | SearchKind::Tables => return Ok(None),
            SearchKind::Linear => {
                // The largest diameter that is over in moments.
                let pairs: u32 = if field.order() <= 3 { 1 << 28 } else { 1 << 20 };
                let usual = pairs.ilog(field.order()) / 2 + if field.order() == 2 { 2 } else { 1 };
                Self::Linear(LinearSearch::new(field, d(usual), link.unit_constants)?)
            }
            SearchKind::Census => {
                let usual = Census::max_diameter(field.order(), Scope::Cycles).unwrap_or(2);
                let scope = Scope::of(link.maximal_only, link.count_only)?;
                Self::Census(Census::new(field, link.diameter.unwrap_or(usual), scope)?)
            }
            SearchKind::Sample => {
                // The first diameter past the census, as far as the family allows.
                let last = Census::max_diameter(field.order(), Scope::Cycles).unwrap_or(1);
                let usual = match link.family.and_then(|family| family.diameters(field.order())) {
                    Some(diameters) => (last + 1).clamp(*diameters.start(), *diameters.end()),
                    None => last + 1,
                };
                let d = link.diameter.unwrap_or(usual);
                let seed = link.seed.as_ref().map_or(1, Seed::number);
                let sampler = Sampler::new(field, d, link.family, seed)?;
                let goal = Goal::from_link(link, &sampler)?;
                Self::Sample(sampler, goal)
            }
        }))
    }

    /// Every census of a field that measures all cycles. Over GF(2), they are the rows of Table 1.
    pub fn censuses(field: &Field) -> Vec<Self> {
        (2..)
            .map_while(|d| Census::new(field.clone(), d, Scope::Cycles).ok())
            .map(Self::Census)
            .collect()
    }

    pub fn field(&self) -> &Field {
        match self {
            Self::Linear(search) => search.field(),
            Self::Census(census) => census.field(),
            Self::Sample(sampler, _) => sampler.field(),
        }
    }

    /// N², for a search that measures its pairs' longest cycles.
    pub fn measured_states(&self) -> Option<u32> {
        match self {
            Self::Census(census) if census.scope() == Scope::Cycles => Some(census.states()),
            Self::Sample(sampler, _) => Some(sampler.states()),
            _ => None,
        }
    }

    /// Whether it is a census past the last diameter whose cycles can all be measured. Those take
    /// minutes, so the page saves their progress, and lists their pairs a part at a time.
    pub fn is_long_census(&self) -> bool {
        let measured = Census::max_diameter(self.field().order(), Scope::Cycles);
        matches!(self, Self::Census(census) if Some(census.diameter()) > measured)
    }

    pub fn is_maximal_only(&self) -> bool {
        matches!(self, Self::Census(census) if census.scope() == Scope::MaximalOnly)
    }

    /// The search in words, with every setting that affects its result.
    pub fn title(&self) -> String {
        match self {
            Self::Linear(search) => Outcome::Linear(search.clone(), Default::default()).title(),
            Self::Census(census) => Outcome::Census(census.clone(), Default::default()).title(),
            Self::Sample(sampler, _) => {
                let source = match sampler.family() {
                    Family::SingleCell => "in the single-cell family",
                    Family::Outside => "outside the single-cell family",
                    Family::Isotopic => "isotopic to linear ones",
                };
                let (field, d, seed) = (sampler.field(), sampler.diameter(), sampler.seed());
                format!("Nonlinear pairs {source}, {field}, d = {d}, seed {seed}")
            }
        }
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
        let q = self.field().order();
        let field = if q == 2 { String::new() } else { format!(" --q {q}") };
        match self {
            Self::Linear(search) => {
                let constants = if search.unit_constants() { " --unit-constants" } else { "" };
                format!("oca linear --q {q} --d {d}{constants}{list}")
            }
            Self::Census(census) => match census.scope() {
                Scope::Cycles => format!("oca census{field} --d {d}{list}"),
                Scope::MaximalOnly => format!("oca census{field} --d {d} --maximal-only{list}"),
                Scope::CountOnly => format!("oca census{field} --d {d} --count-only"),
            },
            Self::Sample(sampler, goal) => {
                let goal = match goal {
                    Goal::Count(count) => format!("count {count}"),
                    Goal::Until(hunt) => format!("until-{}", hunt.name()),
                };
                let (family, seed) = (sampler.family().name(), sampler.seed());
                format!("oca sample{field} --d {d} --family {family} --seed {seed} --{goal}")
            }
        }
    }

    pub fn units(&self) -> u64 {
        match self {
            Self::Linear(search) => search.units(),
            Self::Census(census) => census.units(),
            Self::Sample(sampler, _) => sampler.units(),
        }
    }
}

impl Goal {
    /// The largest sample that the page draws.
    pub fn max_count(sampler: &Sampler) -> u32 {
        let entries = sampler.field().order().pow(sampler.diameter() as u32);
        SAMPLE_LIMIT.min(SAMPLE_ENTRIES / entries)
    }

    fn from_link(link: &SearchLink, sampler: &Sampler) -> Result<Self, Error> {
        if let Some(hunt) = Hunt::of(link.until_maximal, link.until_perfect, sampler.field())? {
            return Ok(Self::Until(hunt));
        }
        let limit = Self::max_count(sampler);
        match link.count.unwrap_or(USUAL_SAMPLE.min(limit)) {
            count if (1..=limit).contains(&count) => Ok(Self::Count(count)),
            _ => Err(Error::new(format!(
                "The page draws from 1 to {limit} such pairs. For more, use `oca sample --count`."
            ))),
        }
    }
}
