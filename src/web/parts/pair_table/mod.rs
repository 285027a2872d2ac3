//! Many pairs at once: a histogram of their longest cycles over a table to sort and filter.

mod arrangement;
mod chart;
mod sboxes;

use std::cell::{Ref, RefCell, RefMut};
use std::rc::Rc;

use yew::prelude::*;

pub use self::arrangement::Arrangement;
use self::arrangement::{Column, figures};
use self::chart::use_chart;
use self::sboxes::{Sboxes, use_sboxes};
use crate::core::dynamics::{CycleSum, Sbox};
use crate::core::rule::Alphabet;
use crate::export::search::rows::{has_sbox, is_perfect};
use crate::export::table::{Row, to_csv, to_csv_with_sboxes};
use crate::link::ViewSettings;
use crate::link::explore::ExploreLink;
use crate::text::words::{counted, grouped, shortened};
use crate::web::parts::widgets::{
    act, button, checkbox, error, group, icon, icon_button, labelled_button, note, options, select,
    typed, wrapping,
};
use crate::web::platform::browser::download;
use crate::web::platform::nav;

/// The rows on one page.
pub const PAGE: usize = 20;
const COLUMNS: [(Column, &str); 10] = [
    (Column::Number, "No."),
    (Column::Rule(0), "f"),
    (Column::Rule(1), "g"),
    (Column::Size, "Field, d"),
    (Column::Kind, "Kind"),
    (Column::Longest, "Longest cycle"),
    (Column::Sbox(0), "Nonlinearity"),
    (Column::Sbox(1), "Degree"),
    (Column::Sbox(2), "Uniformity"),
    (Column::Sbox(3), "Linear components"),
];

/// Rows that only grow. They are shared, since there may be millions.
#[derive(Clone, Default)]
pub struct Rows {
    rows: Rc<RefCell<Vec<Row>>>,
    sboxes: Sboxes,
}

impl Rows {
    pub fn of(rows: Vec<Row>) -> Self {
        Self { rows: Rc::new(rows.into()), sboxes: Sboxes::default() }
    }

    pub fn borrow(&self) -> Ref<'_, Vec<Row>> {
        self.rows.borrow()
    }

    pub fn borrow_mut(&self) -> RefMut<'_, Vec<Row>> {
        self.rows.borrow_mut()
    }
}

impl PartialEq for Rows {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.rows, &other.rows)
    }
}

#[derive(PartialEq, Properties)]
pub struct PairTableProps {
    pub rows: Rows,
    /// How many of the rows to show. Raising it is what tells the table that they have grown.
    pub count: usize,
    /// How many pairs have each longest cycle, listed or not. If it is empty, there is no histogram.
    pub longest: Rc<CycleSum>,
    /// N², if the histogram is to offer a comparison with random permutations.
    #[prop_or_default]
    pub states: Option<u32>,
    /// For the histogram's exports.
    pub caption: Rc<[String]>,
    pub arrangement: UseStateHandle<Arrangement>,
}

/// The filters that could tell some of the rows from the others.
#[derive(Clone, Copy)]
struct Offered {
    kind: bool,
    length: bool,
    sboxes: bool,
}

impl Offered {
    fn of(rows: &[Row]) -> Self {
        let differ = |by: fn(&Row, &Row) -> bool| rows.iter().any(|row| by(row, &rows[0]));
        Self {
            kind: differ(|a, b| a.kind != b.kind),
            length: differ(|a, b| (a.longest, a.maximal) != (b.longest, b.maximal)),
            sboxes: rows.iter().any(has_sbox),
        }
    }
}

type Handle = UseStateHandle<Arrangement>;

#[component]
pub fn PairTable(props: &PairTableProps) -> Html {
    let (state, rows, count) = (&props.arrangement, props.rows.borrow(), props.count);
    let offered = *use_memo((props.rows.clone(), count), |_| Offered::of(&rows));
    let shown = offered.sboxes && state.shows_sboxes;
    let (runner, chart) = (use_sboxes(&props.rows, count, shown), use_chart(props));
    let sboxes = props.rows.sboxes.borrow();
    let order = use_memo(
        (props.rows.clone(), count, sboxes.len(), Arrangement { page: 0, ..(**state).clone() }),
        |_| state.arrange(&rows[..count], &sboxes),
    );
    let is_measuring = shown && sboxes.len() < count;
    let status = match runner.failure() {
        _ if !is_measuring => Html::default(),
        Some(failure) => error(failure, Html::default()),
        None => note(format!(
            "Measuring the S-boxes: {} of {} so far.",
            grouped(sboxes.len()),
            grouped(count)
        )),
    };
    let columns =
        COLUMNS.into_iter().filter(|column| shown || !matches!(column.0, Column::Sbox(_)));
    let columns: Vec<_> = columns.collect();
    let page = state.page.min(order.len().saturating_sub(1) / PAGE);
    let body = order.iter().skip(page * PAGE).take(PAGE).map(|&at| at as usize);
    let body = body.map(|at| table_row(&rows[at], &columns, sboxes.get(at).copied()));
    // A download waits for the columns, or it would be silently short.
    let export =
        (!order.is_empty() && !is_measuring).then(|| export(&props.rows, order.clone(), shown));
    let download = labelled_button(icon!("download"), "Download CSV", "quiet", export);
    html! {
        <div class="stack pair-table">
            {chart}
            {filters(state, offered, &sboxes, download)}
            {status}
            <div class="scroll tall" tabindex="0" role="group" aria-label="Pairs">
                <table class="pairs">
                    <thead><tr>
                        {columns.iter().map(|&column| heading(state, column)).collect::<Html>()}
                        <th scope="col"><span class="unseen">{"Open"}</span></th>
                    </tr></thead>
                    <tbody>{for body}</tbody>
                </table>
            </div>
            {pager(&counted(order.len(), "pair"), order.len(), page, setter(state, |state, page| state.page = page))}
        </div>
    }
}

/// The buttons that turn the pages of a list. `what` counts its rows in words, and `page` is from 0.
pub fn pager(what: &str, rows: usize, page: usize, turn: impl Fn(usize) + 'static) -> Html {
    let (pages, turn) = (rows.div_ceil(PAGE), Rc::new(turn));
    let to = |page: Option<usize>| {
        let turn = turn.clone();
        page.filter(|&page| page < pages).map(|page| act(move || turn(page)))
    };
    let place = match rows {
        0 => "Nothing matches.".into(),
        _ => format!("{what}, page {} of {}", grouped(page + 1), grouped(pages)),
    };
    let previous = icon_button(icon!("chevron-left"), "Previous", to(page.checked_sub(1)));
    let next = icon_button(icon!("chevron-right"), "Next", to(Some(page + 1)));
    group("pager", [previous, html! { <p class="note" role="status">{place}</p> }, next])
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

/// A filter that is in use stays, so that it can be cleared.
fn filters(state: &Handle, offered: Offered, sboxes: &[Option<Sbox>], download: Html) -> Html {
    let kinds = options(&[("", "All"), ("false", "Linear or affine"), ("true", "Nonlinear")]);
    let kind = state.nonlinear.map(|flag| flag.to_string()).unwrap_or_default();
    let choose_kind = setter(state, |state, kind: String| state.nonlinear = kind.parse().ok());
    let is_unreadable = state.wanted_length().is_none() && !state.longest.trim().is_empty();
    html! {
        <div class="pair-filters">
            if offered.kind || state.nonlinear.is_some() { {select("Kind", kinds, kind, choose_kind)} }
            if offered.length || state.only_maximal || !state.longest.is_empty() {
                <label class="field">
                    <span>{"Longest cycle"}</span>
                    <input type="text" inputmode="numeric" size="6" placeholder="any" value={state.longest.clone()}
                        aria-invalid={is_unreadable.to_string()} oninput={typed(setter(state, |state, text| state.longest = text))} />
                </label>
                {checkbox("Maximal only", state.only_maximal, setter(state, |state, on| state.only_maximal = on))}
            }
            if offered.sboxes {
                {checkbox("S-box figures", state.shows_sboxes, setter(state, Arrangement::show_sboxes))}
                if state.shows_sboxes { {nonlinearity_menu(state, sboxes)} }
            }
            {download}
        </div>
    }
}

/// Offers the values that have turned up.
fn nonlinearity_menu(state: &Handle, sboxes: &[Option<Sbox>]) -> Html {
    let mut met = Vec::new();
    for value in sboxes.iter().flatten().map(|sbox| sbox.nonlinearity).chain(state.nonlinearity) {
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

/// `sbox` is `None` until it has been worked out.
fn table_row(row: &Row, columns: &[(Column, &'static str)], sbox: Option<Option<Sbox>>) -> Html {
    let text = |column| match (column, row.longest) {
        (Column::Number, _) => grouped(row.line),
        (Column::Rule(rule), _) => shortened(&row.rules[rule], 72),
        (Column::Size, _) => format!("{}, {}", Alphabet::name(row.q), row.diameter),
        (Column::Kind, _) => row.kind.name().into(),
        (Column::Longest, None) => "not orthogonal".into(),
        (Column::Longest, Some(longest)) if is_perfect(row) => grouped(longest) + " · perfect",
        (Column::Longest, Some(longest)) if row.maximal => grouped(longest) + " · maximal",
        (Column::Longest, Some(longest)) => grouped(longest),
        (Column::Sbox(which), _) => sbox
            .map_or("…".into(), |it| it.map_or("–".into(), |it| grouped(figures(it)[which]))),
    };
    let cell = |&(column, name): &(Column, &'static str)| html! { <td data-name={name}>{wrapping(&text(column))}</td> };
    html! {
        <tr>
            {columns.iter().map(cell).collect::<Html>()}
            <td>{nav::anchor(ExploreLink::picked(&row.pair_text()).link(), "open", "Explore")}</td>
        </tr>
    }
}

fn export(rows: &Rows, order: Rc<Vec<u32>>, has_sboxes: bool) -> Callback<MouseEvent> {
    let Rows { rows, sboxes } = rows.clone();
    act(move || {
        let (rows, sboxes) = (rows.borrow(), sboxes.borrow());
        let order = order.iter().map(|&at| at as usize);
        let csv = match has_sboxes {
            true => to_csv_with_sboxes(order.map(|at| (&rows[at], sboxes[at]))),
            false => to_csv(order.map(|at| &rows[at])),
        };
        download("pairs.csv", csv.as_bytes());
    })
}
