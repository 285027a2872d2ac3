//! A report's verdict: the longest cycle or the flaw, and one line that says why.

use yew::prelude::*;

use crate::core::dynamics::{Flaw, Report};
use crate::core::rule::Kind;
use crate::text::catalogue::number;
use crate::text::t;
use crate::text::words::{shortened, state_count, typeset};
use crate::web::parts::widgets::{rich, wrapping};

/// A minimal polynomial is named up to this degree. The Algebra tab has the longer ones.
const NAMED_DEGREE: usize = 8;
/// From this length on, a number needs smaller type and a line of its own.
const LONG_NUMBER: u128 = 1 << 32;

pub fn verdict(report: &Report) -> Html {
    let (headline, reasons) = match &report.outcome {
        Ok(cycles) => {
            let cells = number(state_count(&report.pair));
            let headline = t!("explore-longest", longest = cycles.longest(), cells = cells);
            (headline, [Some(kind(report)), Some(maximality(report))])
        }
        Err(flaw) => flaw_in_words(*flaw, report),
    };
    let class = match report.longest() {
        Some(LONG_NUMBER..) => "longest long",
        Some(_) => "longest",
        None => "longest flawed",
    };
    let reason = reasons.into_iter().flatten().collect::<Vec<_>>().join(" ");
    html! {
        <div class="finding" role="status">
            <p {class}>{rich(&headline)}</p>
            <p class="reason">{wrapping(&reason)}</p>
        </div>
    }
}

fn kind(report: &Report) -> String {
    match report.pair.kind() {
        Kind::Linear => t!("explore-linear"),
        Kind::Affine => t!("explore-affine"),
        Kind::Nonlinear => t!("explore-nonlinear"),
    }
}

fn maximality(report: &Report) -> String {
    let minimal = report.algebra.as_ref().filter(|algebra| algebra.primitive).map(|it| &it.minimal);
    match minimal.filter(|minimal| minimal.degree() <= NAMED_DEGREE) {
        _ if !report.is_maximal() => t!("explore-not-maximal", length = report.pair.last_state()),
        Some(minimal) if report.pair.kind() == Kind::Linear => {
            t!("explore-primitive", polynomial = unbroken(minimal))
        }
        _ if report.longest() > Some(report.pair.last_state()) => t!("explore-perfect"),
        _ => t!("explore-maximal"),
    }
}

fn flaw_in_words(flaw: Flaw, report: &Report) -> (String, [Option<String>; 2]) {
    let [first, second] = flaw.cells().map(|cell| cell.to_string());
    let label = report.pair.jump(flaw.cells()[0]);
    match flaw {
        Flaw::NotLatin { rule, .. } => {
            let (rule, symbol) = [("f", label.numbers().0), ("g", label.numbers().1)][rule];
            let symbol = symbol.to_string();
            let reason = t!(
                "explore-same-symbol",
                rule = rule,
                symbol = symbol,
                first = first,
                second = second
            );
            (t!("explore-not-latin"), [Some(reason), None])
        }
        Flaw::SameLabel { .. } => {
            let reason =
                t!("explore-same-label", first = first, second = second, label = label.to_string());
            let factor = report.algebra.as_ref().map(|algebra| unbroken(&algebra.common_factor));
            let factor = factor.map(|factor| t!("explore-common-factor", factor = factor));
            (t!("explore-not-orthogonal"), [Some(reason), factor])
        }
    }
}

/// A polynomial that stays on one line.
fn unbroken(polynomial: &impl ToString) -> String {
    typeset(&shortened(&polynomial.to_string(), 44)).replace(' ', "\u{a0}")
}
