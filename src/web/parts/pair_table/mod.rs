//! Many pairs at once: a histogram of their longest cycles over a table to sort and filter.

mod arrangement;
mod nonlinearity;

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

pub use self::arrangement::Arrangement;
use self::arrangement::Column;
use self::nonlinearity::{Nonlinearities, use_nonlinearities};
use crate::core::dynamics::CycleSum;
use crate::core::rule::Alphabet;
use crate::core::search::longest_cycle_odds;
use crate::draw::expected::{KEY, mark_expected};
use crate::draw::histogram::{Measure, histogram};
use crate::export::search::rows::{csv_with_nonlinearity, has_sbox, is_perfect};
use crate::export::table::{Row, to_csv};
use crate::link::{Link, View};
use crate::text::words::{counted, grouped, shortened};
use crate::web::parts::plot::Plot;
use crate::web::parts::widgets::{
    act, button, checkbox, error, group, note, options, select, typed, wrapping,
};
use crate::web::platform::browser::download;
use crate::web::platform::nav;

const PAGE: usize = 20;
/// The last is shown only on request.
const COLUMNS: [(Column, &str); 7] = [
    (Column::Number, "No."),
    (Column::Rule(0), "f"),
    (Column::Rule(1), "g"),
    (Column::Size, "Field, d"),
    (Column::Kind, "Kind"),
    (Column::Longest, "Longest cycle"),
    (Column::Nonlinearity, "Nonlinearity"),
];

/// Rows that only grow. They are shared, since there may be millions.
#[derive(Clone, Default)]
pub struct Rows(pub Rc<RefCell<Vec<Row>>>);

impl PartialEq for Rows {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

#[derive(PartialEq, Properties)]
pub struct PairTableProps {
    pub rows: Rows,
    /// How many of the rows to show. Raising it is what tells the table that they have grown.
    pub count: usize,
    /// How many pairs have each longest cycle. It may count more pairs than the rows list.
    pub longest: Rc<CycleSum>,
    /// N², if the histogram is to offer a comparison with random permutations.
    #[prop_or_default]
    pub states: Option<u32>,
    /// For the histogram's exports.
    pub caption: Rc<[String]>,
    pub arrangement: UseStateHandle<Arrangement>,
}

type Handle = UseStateHandle<Arrangement>;

#[component]
pub fn PairTable(props: &PairTableProps) -> Html {
    let (state, rows) = (&props.arrangement, props.rows.0.borrow());
    let offered = *use_memo((props.rows.clone(), props.count), |_| rows.iter().any(has_sbox));
    let shown = offered && state.shows_nonlinearity;
    let (values, runner) = use_nonlinearities(&props.rows.0, props.count, shown);
    let known = values.borrow().len();
    let order = use_memo(
        (props.rows.clone(), props.count, known, Arrangement { page: 0, ..(**state).clone() }),
        |(_, count, _, state)| state.arrange(&rows[..*count], &values.borrow()),
    );
    let compared = props.states.filter(|_| state.shows_expected);
    let odds =
        use_memo(compared, |states| states.map(|states| longest_cycle_odds(states as usize)));
    let figure = use_memo(
        (props.longest.clone(), state.wanted_length(), compared),
        |(longest, chosen, _)| {
            let mut figure = histogram(longest.terms(), Measure::Pairs, false, *chosen);
            if let Some(odds) = &*odds {
                mark_expected(&mut figure, longest, odds);
            }
            figure
        },
    );

    let mut parts = Vec::new();
    if !props.longest.terms().is_empty() {
        let caption: Rc<[String]> =
            props.caption.iter().cloned().chain(compared.map(|_| KEY.into())).collect();
        let choose = choose_bar(state, props.longest.clone());
        parts.push(html! {
            <Plot {figure} label="Pairs by longest cycle" {caption} {choose}
                prompt="Choose a bar to filter the table." hook="histogram" />
        });
    }
    if props.states.is_some() {
        let show = setter(state, |state, on| state.shows_expected = on);
        let compare = checkbox("Compare with random permutations", compared.is_some(), show);
        parts.push(group("row", [compare, compared.map(|_| note(KEY)).unwrap_or_default()]));
    }
    parts.push(filters(state, offered.then_some(&values)));
    if shown && known < props.count {
        let (done, all) = (grouped(known), grouped(props.count));
        parts.push(match runner.failure() {
            Some(failure) => error(failure, Html::default()),
            None => note(format!("Measuring the S-boxes: {done} of {all} so far.")),
        });
    }
    let columns = &COLUMNS[..COLUMNS.len() - usize::from(!shown)];
    let page = state.page.min(order.len().saturating_sub(1) / PAGE);
    let body = order
        .iter()
        .skip(page * PAGE)
        .take(PAGE)
        .map(|&at| table_row(&rows[at as usize], columns, values.borrow().get(at as usize)));
    parts.push(html! {
        <div class="scroll tall" tabindex="0" role="group" aria-label="Pairs">
            <table class="pairs">
                <thead><tr>
                    {columns.iter().map(|&column| heading(state, column)).collect::<Html>()}
                    <th scope="col"><span class="unseen">{"Open"}</span></th>
                </tr></thead>
                <tbody>{body.collect::<Html>()}</tbody>
            </table>
        </div>
    });
    // A download waits for the column, or it would be silently short.
    let is_ready = !order.is_empty() && (!shown || known >= props.count);
    let export =
        is_ready.then(|| export(&props.rows, order.clone(), shown.then(|| values.clone())));
    parts.push(pager(state, page, order.len(), export));
    group("pair-table", parts)
}

/// A handler that edits the arrangement with its value, and turns back to the first page.
fn setter<T>(state: &Handle, edit: fn(&mut Arrangement, T)) -> impl Fn(T) + use<T> {
    let state = state.clone();
    move |value| {
        let mut next = Arrangement { page: 0, ..(*state).clone() };
        edit(&mut next, value);
        state.set(next);
    }
}

/// Choosing the chosen bar again clears the filter.
fn choose_bar(state: &Handle, longest: Rc<CycleSum>) -> Callback<usize> {
    let (chosen, set) = (state.wanted_length(), setter(state, |state, text| state.longest = text));
    Callback::from(move |bar: usize| {
        let length = longest.terms()[bar].0;
        set(if chosen == Some(length) { String::new() } else { length.to_string() })
    })
}

/// `values` is `None` for a table with no S-box figures.
fn filters(state: &Handle, values: Option<&Nonlinearities>) -> Html {
    let kinds = options(&[("", "All"), ("false", "Linear or affine"), ("true", "Nonlinear")]);
    let kind = state.nonlinear.map(|flag| flag.to_string()).unwrap_or_default();
    let mut controls = vec![
        select(
            "Kind",
            kinds,
            kind,
            setter(state, |state, kind: String| state.nonlinear = kind.parse().ok()),
        ),
        html! {
            <label class="field">
                <span>{"Longest cycle"}</span>
                <input type="text" inputmode="numeric" size="8" placeholder="any" value={state.longest.clone()}
                    oninput={typed(setter(state, |state, text| state.longest = text))} />
            </label>
        },
        checkbox(
            "Maximal only",
            state.only_maximal,
            setter(state, |state, on| state.only_maximal = on),
        ),
    ];
    if let Some(values) = values {
        let show = setter(state, Arrangement::show_nonlinearity);
        controls.push(checkbox("Show S-box nonlinearity", state.shows_nonlinearity, show));
        if state.shows_nonlinearity {
            controls.push(nonlinearity_menu(state, &values.borrow()));
        }
    }
    group("row", controls)
}

/// Offers the values that have turned up.
fn nonlinearity_menu(state: &Handle, values: &[Option<u32>]) -> Html {
    let mut met = Vec::new();
    for &value in values.iter().chain([&state.nonlinearity]).flatten() {
        if let Err(at) = met.binary_search(&value) {
            met.insert(at, value);
        }
    }
    let mut choices = options(&[("", "Any")]);
    choices.extend(met.into_iter().map(|value| (value.to_string(), grouped(value))));
    let chosen = state.nonlinearity.map(|value| value.to_string()).unwrap_or_default();
    let choose = setter(state, |state, text: String| state.nonlinearity = text.parse().ok());
    select("Nonlinearity", choices, chosen, choose)
}

fn heading(state: &Handle, (column, name): (Column, &'static str)) -> Html {
    let direction = if state.descending { "descending" } else { "ascending" };
    let (sort, resort) =
        ((state.column == column).then_some(direction), setter(state, Arrangement::sort_by));
    html! { <th scope="col" aria-sort={sort}>{button(name, "sort", act(move || resort(column)))}</th> }
}

/// `nonlinearity` is `None` until it has been worked out.
fn table_row(row: &Row, columns: &[(Column, &str)], nonlinearity: Option<&Option<u32>>) -> Html {
    let text = |column| match (column, row.longest) {
        (Column::Number, _) => grouped(row.line),
        (Column::Rule(rule), _) => shortened(&row.rules[rule], 72),
        (Column::Size, _) => format!("{}, {}", Alphabet::name(row.q), row.diameter),
        (Column::Kind, _) => row.kind.name().into(),
        (Column::Longest, None) => "not orthogonal".into(),
        (Column::Longest, Some(longest)) if is_perfect(row) => grouped(longest) + " · perfect",
        (Column::Longest, Some(longest)) if row.maximal => grouped(longest) + " · maximal",
        (Column::Longest, Some(longest)) => grouped(longest),
        (Column::Nonlinearity, _) => {
            nonlinearity.map_or("…".into(), |value| value.map_or("–".into(), grouped))
        }
    };
    html! {
        <tr>
            {columns.iter().map(|&(column, _)| html! { <td>{wrapping(&text(column))}</td> }).collect::<Html>()}
            <td>{nav::anchor(Link::new(View::Explore).with_pair(&row.pair_text()), "open", "Explore")}</td>
        </tr>
    }
}

fn pager(state: &Handle, page: usize, rows: usize, export: Option<Callback<MouseEvent>>) -> Html {
    let pages = rows.div_ceil(PAGE);
    let turn = |label: &'static str, to: Option<usize>| {
        let go = setter(state, |state, page| state.page = page);
        button(label, "", to.filter(|&to| to < pages).map(|to| act(move || go(to))))
    };
    let place = match rows {
        0 => "No pair matches.".into(),
        _ => format!("{}, page {} of {}", counted(rows, "pair"), grouped(page + 1), grouped(pages)),
    };
    let turns =
        group("choices", [turn("Previous", page.checked_sub(1)), turn("Next", Some(page + 1))]);
    group("row pager", [note(place), turns, button("Download CSV", "", export)])
}

fn export(
    rows: &Rows,
    order: Rc<Vec<u32>>,
    values: Option<Nonlinearities>,
) -> Callback<MouseEvent> {
    let rows = rows.clone();
    act(move || {
        let (rows, order) = (rows.0.borrow(), order.iter().map(|&at| at as usize));
        let csv = match &values {
            Some(values) => csv_with_nonlinearity(order.map(|at| (&rows[at], values.borrow()[at]))),
            None => to_csv(order.map(|at| &rows[at])),
        };
        download("pairs.csv", csv.as_bytes());
    })
}
