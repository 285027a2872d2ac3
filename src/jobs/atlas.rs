//! One worker's share of an atlas, and the atlas as a file.

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::{Job, Slice, Task, at_once};
use crate::core::Error;
use crate::core::pairing::{Atlas, Judge, RuleSet, Rules};
use crate::core::rule::{Kind, Rule};
use crate::export::csv;
use crate::text::atlas::caption;

/// The slowest pairs take about 0.1 ms each.
const PAIRS_PER_SLICE: usize = 64;

/// The seconds that one worker needs for a whole atlas, to within a factor of about three.
pub fn rough_seconds(set: &RuleSet) -> f64 {
    let is_packed = set.rules == Rules::Linear && set.field.order() == 2;
    (set.size().unwrap_or(0) as f64).powi(2) * if is_packed { 7e-6 } else { 2e-5 }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum AtlasPiece {
    Rules(Vec<(String, Kind)>),
    Row(usize, Vec<u32>),
}

/// Rows `first`, `first + stride`, and so on. The share that has row 0 also names the rules.
#[derive(Serialize, Deserialize)]
pub struct AtlasRows {
    pub set: RuleSet,
    pub first: usize,
    pub stride: usize,
}

impl Job for AtlasRows {
    type Output = AtlasPiece;

    fn start(self) -> Result<Task<Self::Output>, Error> {
        Ok(rows(&self.set, self.first, self.stride))
    }
}

/// The rows that have been filled in, as a file.
#[derive(Serialize, Deserialize)]
pub struct AtlasCsv(pub Atlas);

impl Job for AtlasCsv {
    type Output = ByteBuf;

    fn start(self) -> Result<Task<Self::Output>, Error> {
        Ok(at_once(ByteBuf::from(to_csv(&self.0))))
    }
}

fn rows(set: &RuleSet, mut f: usize, stride: usize) -> Task<AtlasPiece> {
    let (rules, judge) = (set.iter().collect::<Vec<Rule>>(), Judge::new(set.diameter));
    let mut names = (f == 0).then(|| rules.iter().map(|r| (r.spelling(), r.kind())).collect());
    let mut row = Vec::new();
    Box::new(move || {
        let mut piece = names.take().map(AtlasPiece::Rules);
        if let (None, Some(rule)) = (&piece, rules.get(f)) {
            for g in rules.iter().skip(row.len()).take(PAIRS_PER_SLICE) {
                row.push(judge.longest_cycle(rule, g).unwrap_or(0) as u32);
            }
            if row.len() == rules.len() {
                piece = Some(AtlasPiece::Row(f, std::mem::take(&mut row)));
                f += stride;
            }
        }
        let progress = (f as f64 / rules.len() as f64).min(1.0);
        Slice { progress, output: piece, done: f >= rules.len() }
    })
}

/// Laid out as the picture is, with the rules along the top and down the side. Plain CSV has no
/// comments, so the first row says what it is in a last column, `source`.
fn to_csv(atlas: &Atlas) -> String {
    let key = "Each cell is the pair's longest cycle, or 0 where it is not orthogonal.";
    let mut source = format!("{} | {key}", caption(atlas).join(" | "));
    let names: Vec<String> = atlas.set.iter().map(|rule| rule.spelling()).collect();
    let mut text = csv::line(&[&["f \\ g".into()], &names[..], &["source".into()]].concat());
    for (f, name) in names.iter().enumerate().filter(|(f, _)| !atlas.row(*f).is_empty()) {
        let mut cells = vec![name.clone()];
        cells.extend(atlas.row(f).iter().map(u32::to_string));
        cells.push(std::mem::take(&mut source));
        text += &csv::line(&cells);
    }
    text
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    fn filled(rules: Rules, diameter: usize, workers: usize) -> Atlas {
        let set = Atlas::rule_set(rules, 2, diameter).unwrap();
        let mut atlas = Atlas::new(set.clone());
        for first in 0..workers {
            for slice in std::iter::repeat_with(rows(&set, first, workers)) {
                if let Some(AtlasPiece::Row(f, row)) = slice.output {
                    atlas.set_row(f, row.into());
                }
                if slice.done {
                    break;
                }
            }
        }
        atlas
    }

    /// The counts are those of the paper's Table 1 and of OEIS A002450.
    #[test]
    fn any_number_of_workers_fills_the_same_atlas() {
        let all = filled(Rules::All, 5, 3);
        assert_eq!((all.is_complete(), all.orthogonal), (true, 1704));
        assert_eq!(all, filled(Rules::All, 5, 1));
        assert_eq!(filled(Rules::Linear, 9, 2).orthogonal, 2 * 5461);
        assert!(filled(Rules::Linear, 2, 4).is_complete());
    }

    #[test]
    fn the_file_has_f_down_and_g_across() {
        let text = to_csv(&filled(Rules::Linear, 4, 1));
        let rows: Vec<Vec<&str>> = text.lines().map(|line| line.split(',').collect()).collect();
        let header = &rows[0];
        assert_eq!((rows.len(), header[0], &header[5..]), (5, "f \\ g", &["source"][..]));
        assert!(rows[1][5].contains("Linear rules over GF(2)") && rows[2][5..] == [""]);
        let cell = |f: &str, g: &str| {
            let row = rows.iter().find(|row| row[0] == f).unwrap();
            row[header.iter().position(|name| *name == g).unwrap()]
        };
        assert_eq!([cell("21930", "42330"), cell("21930", "21930")], ["63", "0"]);
        assert_ne!(cell("42330", "21930"), "63");
    }

    #[test]
    fn a_set_that_is_too_large_is_refused_with_advice() {
        let refusal = |rules, q, d| Atlas::rule_set(rules, q, d).unwrap_err().to_string();
        assert!(refusal(Rules::All, 2, 6).ends_with("up to 5."));
        assert!(refusal(Rules::All, 2, 65).ends_with("up to 5."));
        assert!(refusal(Rules::Linear, 256, 2).ends_with("smaller field."));
    }
}
