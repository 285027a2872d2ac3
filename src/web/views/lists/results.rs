//! What an imported list has come to: its pairs, and an account of its other lines.

use std::rc::Rc;

use yew::prelude::*;

use crate::core::dynamics::CycleSum;
use crate::import::wording::{NO_PAIRS, bad_lines};
use crate::import::{Account, LISTED};
use crate::jobs::import::Imported;
use crate::text::words::{CONVENTION, counted, credit, grouped, shortened};
use crate::web::parts::pair_table::{Arrangement, PairTable, Rows};
use crate::web::parts::widgets::{data_table, error, note, paragraph};

const STALE: &str = " The box has changed since: read the list again.";

#[derive(Default)]
pub struct Results {
    name: String,
    rows: Rows,
    longest: CycleSum,
    maximal: usize,
    faults: Vec<(u32, String)>,
    skipped: Vec<(u32, String)>,
    notes: Vec<(u32, String)>,
    account: Account,
    is_complete: bool,
}

impl Results {
    pub fn named(name: &str) -> Self {
        Self { name: shortened(name, 80), ..Self::default() }
    }

    pub fn add(&mut self, mut found: Imported) {
        for row in &found.rows {
            if let Some(longest) = row.longest {
                self.longest.add(longest, 1);
            }
            self.maximal += usize::from(row.maximal);
        }
        self.rows.borrow_mut().append(&mut found.rows);
        self.faults.append(&mut found.faults);
        self.skipped.append(&mut found.skipped);
        self.notes.append(&mut found.notes);
        (self.account, self.is_complete) = (found.account, found.is_last);
    }

    /// It `is_stale` once the text that was read has been edited.
    pub fn view(
        &self,
        is_running: bool,
        is_stale: bool,
        arrangement: UseStateHandle<Arrangement>,
    ) -> Html {
        let count = self.rows.borrow().len();
        let partial = match (self.is_complete, is_running) {
            (true, _) => "",
            (false, true) => " so far",
            (false, false) => " (partial: stopped before the end)",
        };
        let noun = if count == 1 { "pair" } else { "pairs" };
        let words = format!(" {noun} from {}{partial}", self.name);
        let [orthogonal, maximal] = [grouped(self.longest.cycle_count()), grouped(self.maximal)];
        let about = format!("{orthogonal} orthogonal, {maximal} maximal.");
        let summary = format!("{}{words}: {about}", grouped(count));
        let caption: Rc<[String]> = [summary, CONVENTION.into(), credit()].into();
        let notice = |(line, text): &(u32, String)| {
            paragraph("notice", format!("Line {line}: {text}").into())
        };
        html! {
            <>
                <div class="search-answer" data-testid={self.is_complete.then_some("list-total")} data-value={count.to_string()}>
                    <h2><b>{grouped(count)}</b>{words}</h2>
                    <p role="status">{about}if is_stale { <span class="partial">{STALE}</span> }</p>
                </div>
                {self.bad_lines()}
                <>{for self.notes.iter().map(notice)}</>
                {self.skipped_lines()}
                // Sorting and drawing at every step would make a long import quadratic.
                if count > 0 && !is_running {
                    <PairTable rows={self.rows.clone()} {count} longest={Rc::new(self.longest.clone())} {caption} {arrangement} />
                }
            </>
        }
    }

    fn bad_lines(&self) -> Html {
        match self.account {
            Account { bad: 0, pairs: 0, .. } if self.is_complete => {
                error(NO_PAIRS, Html::default())
            }
            Account { bad: 0, .. } => Html::default(),
            Account { bad, stopped_at, .. } => error(
                format!("Left out {}", bad_lines(bad, LISTED, stopped_at)),
                line_table("Bad lines", &self.faults),
            ),
        }
    }

    fn skipped_lines(&self) -> Html {
        let count = self.account.skipped;
        html! {
            if count > 0 {
                <details class="fold skipped">
                    <summary>{format!("Skipped {} with no pair", counted(count, "line"))}</summary>
                    {line_table("Skipped lines", &self.skipped)}
                    if count > LISTED { {note(format!("The first {LISTED} are shown; oca batch --skipped lists all."))} }
                </details>
            }
        }
    }
}

fn line_table(label: &'static str, lines: &[(u32, String)]) -> Html {
    let mut rows = vec![vec!["Where".into(), "Why".into()]];
    for (line, text) in lines {
        rows.push(vec![format!("Line {line}"), text.clone()]);
    }
    data_table(label, &rows)
}
