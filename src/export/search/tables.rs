//! The paper's two tables, with our count beside each printed one.

use super::Outcome;
use super::published::{self, Agreement, Published};
use crate::export::csv;
use crate::link::Choice;
use crate::link::search::{SearchKind, SearchLink, Subset};
use crate::text::words::{VERSION, credit};

/// The columns of Table 1.
const CENSUS_COLUMNS: [Option<Subset>; 4] =
    [None, Some(Subset::Maximal), Some(Subset::MaximalNonlinear), Some(Subset::MaximalAffine)];

pub struct Table {
    pub title: &'static str,
    /// After the first, which is d.
    pub columns: &'static [&'static str],
    /// From d = 2. A row ends where the paper's does.
    pub rows: Vec<Vec<Entry>>,
}

pub struct Entry {
    /// Opens the search that computes it, and lists its pairs.
    pub link: SearchLink,
    pub printed: Published,
    pub ours: Option<u64>,
}

impl Entry {
    pub fn agreement(&self) -> Option<Agreement> {
        self.ours.map(|ours| self.printed.compare(ours))
    }
}

/// `finished` are the searches that have come to their end.
pub fn tables(finished: &[Outcome]) -> [Table; 2] {
    let entry = |kind, q, d, only, printed: Option<Published>| {
        let is_this = |outcome: &&Outcome| match outcome {
            Outcome::Linear(search, _) => {
                (SearchKind::Linear, search.field().order(), search.diameter()) == (kind, q, d)
            }
            Outcome::Census(census, _) => {
                (SearchKind::Census, census.field().order(), census.diameter()) == (kind, q, d)
            }
        };
        let mut counts = finished.iter().filter(is_this).flat_map(Outcome::counts);
        let link = SearchLink {
            kind: Some(kind),
            q: Some(q),
            diameter: Some(d),
            unit_constants: q > 2,
            only,
            ..Default::default()
        };
        let ours = counts.find(|count| count.subset == only).map(|count| count.value);
        Some(Entry { link, printed: printed?, ours })
    };
    let census_row = |d| -> Vec<Entry> {
        let columns = CENSUS_COLUMNS.into_iter().zip(published::census(2, d));
        columns
            .filter_map(|(only, printed)| entry(SearchKind::Census, 2, d, only, printed))
            .collect()
    };
    let linear_row = |d| -> Vec<Entry> {
        let only = Some(Subset::Descending);
        let cell = |q| entry(SearchKind::Linear, q, d, only, published::half_descending(q, d));
        [2, 3].into_iter().filter_map(cell).collect()
    };
    let rows = |row: &dyn Fn(usize) -> Vec<Entry>| {
        (2..).map(row).take_while(|row| !row.is_empty()).collect()
    };
    [
        Table {
            title: "Table 1: all binary pairs",
            columns: &["Orthogonal", "Maximal", "Nonlinear", "Affine"],
            rows: rows(&census_row),
        },
        Table {
            title: "Table 2: maximal linear pairs",
            columns: &["GF(2)", "GF(3)"],
            rows: rows(&linear_row),
        },
    ]
}

pub fn entries(tables: &[Table]) -> impl Iterator<Item = &Entry> {
    tables.iter().flat_map(|table| table.rows.iter().flatten())
}

/// A line for each printed value. `computed` is blank where we have no count yet.
pub fn to_csv(tables: &[Table]) -> String {
    let header = ["table", "q", "d", "count", "computed", "printed", "agreement", "version"];
    let line = |entry: &Entry| {
        csv::line(&[
            entry.printed.source,
            &entry.link.q.unwrap_or(2).to_string(),
            &entry.link.diameter.unwrap_or(2).to_string(),
            entry.link.only.map_or("orthogonal", Choice::name),
            &entry.ours.map(|ours| ours.to_string()).unwrap_or_default(),
            &entry.printed.value.to_string(),
            entry.agreement().map_or("not computed", Agreement::name),
            VERSION,
        ])
    };
    csv::line(&header) + &entries(tables).map(line).collect::<String>()
}

/// Our counts, with a dash where there is none yet, and the printed value where it is another.
pub fn to_latex(tables: &[Table]) -> String {
    let cell = |entry: &Entry| match entry.ours {
        None => "--".to_string(),
        Some(ours) if ours == entry.printed.value => ours.to_string(),
        Some(ours) => format!("{ours} (printed {})", entry.printed.value),
    };
    let mut text = format!("% {}\n", credit());
    for Table { title, columns, rows } in tables {
        let (shape, header) = ("r".repeat(columns.len()), columns.join(" & "));
        text +=
            &format!("\n% {title}\n\\begin{{tabular}}{{r{shape}}}\n$d$ & {header} \\\\ \\hline\n");
        for (d, row) in (2..).zip(rows) {
            text +=
                &format!("{d} & {} \\\\\n", row.iter().map(cell).collect::<Vec<_>>().join(" & "));
        }
        text += "\\end{tabular}\n";
    }
    text
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::core::algebra::Field;
    use crate::core::search::linear::LinearSearch;
    use crate::core::search::{Census, Scope, run_all};

    #[test]
    fn exports_hold_only_what_was_computed() {
        let census = Census::new(Field::binary(), 5, Scope::Cycles).unwrap();
        let linear = LinearSearch::new(Field::new(3).unwrap(), 9, true).unwrap();
        let (cycles, halves) = (run_all(&census).0, run_all(&linear).0);
        let tables = tables(&[Outcome::Census(census, cycles), Outcome::Linear(linear, halves)]);
        let (csv, latex) = (to_csv(&tables), to_latex(&tables));
        assert_eq!(csv.lines().count(), 1 + 20 + 15 + 12);
        for line in [
            "Table 1,2,5,maximal-nonlinear,12,12,agrees,",
            "Table 1,2,6,orthogonal,,533480,not computed,",
            "Table 2,3,9,descending,77980,77890,misprint,",
        ] {
            assert!(csv.contains(line), "{line}");
        }
        assert!(latex.contains("\n5 & 1704 & 36 & 12 & 24 \\\\\n6 & -- & -- & -- & -- \\\\\n"));
        assert!(latex.contains("\n9 & -- & 77980 (printed 77890) \\\\\n"));
    }
}
