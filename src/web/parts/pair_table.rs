//! Many pairs at once: a histogram of their longest cycles over a table to sort and filter.

use std::cell::RefCell;
use std::cmp::Ordering;
use std::rc::Rc;

use yew::prelude::*;

use crate::core::dynamics::CycleSum;
use crate::core::rule::{Alphabet, Kind};
use crate::draw::histogram::{Measure, histogram};
use crate::export::table::{Row, to_csv};
use crate::link::{Link, View};
use crate::text::words::{counted, grouped, shortened};
use crate::web::parts::plot::Plot;
use crate::web::parts::widgets::{act, button, checkbox, group, note, options, select, typed};
use crate::web::platform::browser::download;
use crate::web::platform::nav;

const PAGE: usize = 20;
const HEADINGS: [&str; 6] = ["No.", "f", "g", "Field, d", "Kind", "Longest cycle"];

/// Rows that only grow. They are shared, since there may be millions.
#[derive(Clone, Default)]
pub struct Rows(pub Rc<RefCell<Vec<Row>>>);

impl PartialEq for Rows {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

/// The user's sorting, filters and page. The parent keeps it, so that it outlasts a visit elsewhere.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Arrangement {
    column: usize,
    descending: bool,
    only_maximal: bool,
    /// Whether to keep only nonlinear pairs, or only the others.
    nonlinear: Option<bool>,
    /// The longest cycle, as typed.
    longest: String,
    page: usize,
}

#[derive(PartialEq, Properties)]
pub struct PairTableProps {
    pub rows: Rows,
    /// How many of the rows to show. Raising it is what tells the table that they have grown.
    pub count: usize,
    /// How many pairs have each longest cycle. It may count more pairs than the rows list.
    pub longest: Rc<CycleSum>,
    /// For the histogram's exports.
    pub caption: Rc<[String]>,
    pub arrangement: UseStateHandle<Arrangement>,
}

#[component]
pub fn PairTable(props: &PairTableProps) -> Html {
    let state = &*props.arrangement;
    let order = use_memo(
        (props.rows.clone(), props.count, Arrangement { page: 0, ..state.clone() }),
        |(rows, count, state)| state.arrange(&rows.0.borrow()[..*count]),
    );
    let figure = use_memo((props.longest.clone(), state.wanted_length()), |(longest, chosen)| {
        histogram(longest.terms(), Measure::Pairs, false, *chosen)
    });
    let change = |edit: fn(&mut Arrangement, String)| {
        let handle = props.arrangement.clone();
        move |value: String| {
            let mut next = Arrangement { page: 0, ..(*handle).clone() };
            edit(&mut next, value);
            handle.set(next);
        }
    };
    let (longest, chosen) = (props.longest.clone(), state.wanted_length());
    let choose =
        Callback::from(change(|state, text| state.longest = text)).reform(move |bar: usize| {
            Some(longest.terms()[bar].0)
                .filter(|&length| chosen != Some(length))
                .map_or(String::new(), |l| l.to_string())
        });
    let heading = |(column, name): (usize, &&'static str)| {
        let sort = (state.column == column).then_some(if state.descending {
            "descending"
        } else {
            "ascending"
        });
        let resort = change(|state, column| {
            let column = column.parse().unwrap_or(0);
            state.descending = if state.column == column { !state.descending } else { column == 5 };
            state.column = column;
        });
        html! { <th scope="col" aria-sort={sort}>{button(*name, "sort", act(move || resort(column.to_string())))}</th> }
    };
    let pages = order.len().div_ceil(PAGE).max(1);
    let page = state.page.min(pages - 1);
    let turn = |label: &'static str, to: Option<usize>| {
        let go = change(|state, page| state.page = page.parse().unwrap_or(0));
        button(label, "", to.filter(|&to| to < pages).map(|to| act(move || go(to.to_string()))))
    };
    let (all, exported) = (props.rows.clone(), order.clone());
    let export = act(move || {
        let rows = all.0.borrow();
        download("pairs.csv", to_csv(exported.iter().map(|&i| &rows[i as usize])).as_bytes());
    });
    let set_maximal = change(|state, on| state.only_maximal = on == "true");
    let kinds = options(&[("", "All"), ("false", "Linear or affine"), ("true", "Nonlinear")]);
    let rows = props.rows.0.borrow();
    html! {
        <div class="pair-table">
            if !props.longest.terms().is_empty() {
                <Plot {figure} label="Pairs by longest cycle" caption={props.caption.clone()} {choose}
                    prompt="Choose a bar to filter the table." hook="histogram" />
            }
            <div class="row">
                {select("Kind", kinds, state.nonlinear.map_or(String::new(), |flag| flag.to_string()), change(|state, kind| state.nonlinear = kind.parse().ok()))}
                <label class="field">
                    <span>{"Longest cycle"}</span>
                    <input type="text" inputmode="numeric" size="8" placeholder="any" value={state.longest.clone()}
                        oninput={typed(change(|state, text| state.longest = text))} />
                </label>
                {checkbox("Maximal only", state.only_maximal, move |on| set_maximal(on.to_string()))}
            </div>
            <div class="scroll tall" tabindex="0" role="group" aria-label="Pairs">
                <table class="pairs">
                    <thead><tr>{for HEADINGS.iter().enumerate().map(heading)}<th scope="col"><span class="unseen">{"Open"}</span></th></tr></thead>
                    <tbody>{for order.iter().skip(page * PAGE).take(PAGE).map(|&i| table_row(&rows[i as usize]))}</tbody>
                </table>
            </div>
            {group("row pager", [
                note(match order.len() {
                    0 => "No pair matches.".into(),
                    shown => format!("{}, page {} of {}", counted(shown, "pair"), grouped(page + 1), grouped(pages)),
                }),
                group("choices", [turn("Previous", page.checked_sub(1)), turn("Next", Some(page + 1))]),
                button("Download CSV", "", (!order.is_empty()).then_some(export)),
            ])}
        </div>
    }
}

fn table_row(row: &Row) -> Html {
    let longest = row.longest.map_or("not orthogonal".into(), grouped)
        + if row.maximal { " · maximal" } else { "" };
    let [f, g] = row.rules.each_ref().map(|rule| shortened(rule, 72));
    let cells = [
        grouped(row.line),
        f,
        g,
        format!("{}, {}", Alphabet::name(row.q), row.diameter),
        row.kind.name().into(),
        longest,
    ];
    html! {
        <tr>
            {for cells.into_iter().map(|cell| html! { <td>{cell}</td> })}
            <td>{nav::anchor(Link::new(View::Explore).with_pair(&row.pair_text()), "open", "Explore")}</td>
        </tr>
    }
}

impl Arrangement {
    fn wanted_length(&self) -> Option<u128> {
        self.longest.replace([',', ' ', '_'], "").parse().ok()
    }

    /// The indices of the rows to show, in order.
    fn arrange(&self, rows: &[Row]) -> Vec<u32> {
        let length = self.wanted_length();
        let keeps = |row: &Row| {
            (row.maximal || !self.only_maximal)
                && self.nonlinear.is_none_or(|wanted| wanted == (row.kind == Kind::Nonlinear))
                && (self.longest.trim().is_empty() || (length.is_some() && row.longest == length))
        };
        let mut order: Vec<u32> =
            (0..rows.len() as u32).filter(|&i| keeps(&rows[i as usize])).collect();
        order.sort_by(|&a, &b| {
            let ordering = self.compare(&rows[a as usize], &rows[b as usize]);
            if self.descending { ordering.reverse() } else { ordering }
        });
        order
    }

    fn compare(&self, a: &Row, b: &Row) -> Ordering {
        // Shorter first puts decimal codes in numerical order.
        let by_rule =
            |i: usize| (a.rules[i].len(), &a.rules[i]).cmp(&(b.rules[i].len(), &b.rules[i]));
        match self.column {
            0 => a.line.cmp(&b.line),
            1 | 2 => by_rule(self.column - 1),
            3 => (a.q, a.diameter).cmp(&(b.q, b.diameter)),
            4 => a.kind.cmp(&b.kind),
            _ => a.longest.cmp(&b.longest),
        }
    }
}
