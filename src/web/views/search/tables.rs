//! The paper's two tables, with each cell that has been recomputed checked against print.

use yew::prelude::*;

use super::session::State;
use crate::core::search::Scope;
use crate::export::search::Outcome;
use crate::export::search::published::{self, Agreement, MISPRINT_NOTE, Published};
use crate::jobs::search::Query;
use crate::link::ViewSettings;
use crate::link::search::{SearchKind, SearchLink};
use crate::text::words::{counted, grouped};
use crate::web::parts::widgets::{card, group, note, paragraph};
use crate::web::platform::nav;

pub fn tables(state: &State) -> Html {
    let finished = state.entries.iter().filter(|entry| entry.run.is_complete());
    let mut cells = Cells {
        outcomes: finished.filter_map(|entry| entry.run.outcome()).collect(),
        verdicts: [0; 3],
    };
    let first = (2..=6).map(|d| cells.census_row(d)).collect();
    let second = (2..=16)
        .map(|d| vec![d.to_string().into(), cells.linear(2, d), cells.linear(3, d)])
        .collect();
    let [agree, misprints, differ] = cells.verdicts;
    let badge = |class, count: usize, words: &str| match count {
        0 => Html::default(),
        _ => paragraph(class, format!("{} {words}", counted(count, "cell")).into()),
    };
    let verdicts = match agree + misprints + differ {
        0 => note("Nothing is recomputed yet. The values shown are the printed ones."),
        _ => group(
            "badges",
            [
                badge("badge good", agree, "as printed"),
                badge("badge bad", misprints, "misprinted"),
                badge("badge bad", differ, "at odds with print"),
            ],
        ),
    };
    let first = [
        table("Table 1", &["d", "Orthogonal", "Maximal", "Nonlinear", "Affine"], first),
        note(
            "The last two columns split the maximal pairs. The paper calls the affine ones linear.",
        ),
    ];
    let second = [
        table("Table 2", &["d", "GF(2)", "GF(3)"], second),
        note(
            "Table 2 is the descending half: it tries each pair in one order, with constant terms 1.",
        ),
    ];
    let summary = html! { <><div role="status">{verdicts}</div>{note(MISPRINT_NOTE)}</> };
    let left = [
        card("", "Against print", summary),
        card("", "Table 1: all binary pairs", first.into_iter().collect()),
    ];
    let right = card("", "Table 2: maximal linear pairs", second.into_iter().collect());
    group("search-results", [group("search-column", left), right])
}

/// `text`, marked by how our count stands to the published one, if we have a count.
pub fn check(published: Published, ours: Option<u64>, text: String) -> Html {
    let (class, mark, words) = match ours.map(|ours| published.compare(ours)) {
        None => return text.into(),
        Some(Agreement::Agrees) => ("mark good", "✓", "agrees"),
        Some(Agreement::Misprint) => ("mark bad", "✗", "misprint"),
        Some(Agreement::Differs) => ("mark bad", "✗", "differs"),
    };
    html! { <>{text}{"\u{a0}"}<span {class} role="img" aria-label={words}>{mark}</span></> }
}

pub fn table(label: &'static str, header: &[&'static str], rows: Vec<Vec<Html>>) -> Html {
    let cell = |cell: Html| html! { <td>{cell}</td> };
    let row = |cells: Vec<Html>| html! { <tr>{cells.into_iter().map(cell).collect::<Html>()}</tr> };
    let header: Html = header.iter().map(|&name| html! { <th scope="col">{name}</th> }).collect();
    html! {
        <div class="scroll tall" tabindex="0" role="group" aria-label={label}>
            <table class="counts">
                <thead><tr>{header}</tr></thead>
                <tbody>{rows.into_iter().map(row).collect::<Html>()}</tbody>
            </table>
        </div>
    }
}

struct Cells {
    outcomes: Vec<Outcome>,
    /// How many cells have had each `Agreement`.
    verdicts: [usize; 3],
}

impl Cells {
    fn census_row(&mut self, d: usize) -> Vec<Html> {
        let is_wanted = |outcome: &&Outcome| matches!(outcome, Outcome::Census(census, _) if (census.field().order(), census.diameter()) == (2, d) && census.scope() != Scope::CountOnly);
        let ours = self.outcomes.iter().rfind(is_wanted).map(Outcome::counts).unwrap_or_default();
        let mut row = vec![d.to_string().into()];
        for (column, published) in published::census(2, d).into_iter().flatten().enumerate() {
            row.push(self.cell(published, ours.get(column).map(|count| count.value)));
        }
        row
    }

    fn linear(&mut self, q: u32, d: usize) -> Html {
        let Some(published) = published::half_descending(q, d) else { return Html::default() };
        let ours = self.outcomes.iter().rev().find_map(|outcome| match outcome {
            Outcome::Linear(search, tally)
                if (search.field().order(), search.diameter()) == (q, d) =>
            {
                Some(tally.half_descending)
            }
            _ => None,
        });
        let cell = self.cell(published, ours);
        if ours.is_some() || Query::is_quick_in_table_2(q, d) {
            return cell;
        }
        let link = SearchLink {
            kind: Some(SearchKind::Linear),
            q: Some(q),
            diameter: Some(d),
            unit_constants: true,
            ..Default::default()
        };
        group("", [cell, nav::anchor(link.link(), "open", "slower: open it")])
    }

    fn cell(&mut self, published: Published, ours: Option<u64>) -> Html {
        let printed = || note(format!("printed {}", grouped(published.value)));
        let Some(count) = ours else { return printed() };
        let verdict = published.compare(count);
        self.verdicts[verdict as usize] += 1;
        let checked = check(published, ours, grouped(count));
        if verdict == Agreement::Agrees { checked } else { group("", [checked, printed()]) }
    }
}
