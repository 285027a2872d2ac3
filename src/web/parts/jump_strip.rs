//! One jump, cell by cell: the state, the window that slides over it, and what each rule gives.

use yew::prelude::*;

use crate::core::dynamics::{Cell, Pair};
use crate::core::rule::Rule;
use crate::text::words::grouped;
use crate::web::parts::widgets::{act, fold, group, note, paragraph, typed};

/// Truth tables up to this many rows are shown.
const TABLE_LIMIT: u64 = 32;

#[derive(PartialEq, Properties)]
pub struct JumpStripProps {
    pub pair: Pair,
    pub cell: Cell,
    /// When given, the state's cells are buttons, and this gets the cell that a press makes.
    #[prop_or_default]
    pub edit: Option<Callback<Cell>>,
    /// How many of the rules to show: Learn meets f alone first.
    #[prop_or(2)]
    pub rules: usize,
    /// Leaves out rows and columns, for a reader who has not met them as bits yet.
    #[prop_or_default]
    pub bare: bool,
}

#[component]
pub fn JumpStrip(props: &JumpStripProps) -> Html {
    let (chosen, tables_open) = (use_state_eq(|| 0usize), use_state_eq(|| false));
    let (pair, n) = (&props.pair, props.pair.block());
    let window = (*chosen).min(n - 1);
    let state = pair.state(props.cell);
    let next = pair.next_state(&state);
    let ((row, column), label) = (props.cell.numbers(), pair.jump(props.cell).numbers());

    let state_cell = |i: usize| {
        let Some(edit) = props.edit.clone() else {
            return value_box(state[i], (window..=window + n).contains(&i), None);
        };
        let mut changed = state.clone();
        changed[i] = pair.alphabet().next(changed[i]);
        let cell = pair.cell_of(&changed);
        let press =
            (format!("Cell {} is {}. Change it", i + 1, state[i]), act(move || edit.emit(cell)));
        value_box(state[i], (window..=window + n).contains(&i), Some(press))
    };
    let block = |title: String, boxes: Html| group("block", [group("boxes", [boxes]), note(title)]);
    let outputs = |(i, (name, what, number)): (usize, (&str, &str, u128))| {
        let boxes = (0..n).map(|j| value_box(next[i * n + j], j == window, None)).collect();
        let title = match (props.bare, props.rules) {
            (true, _) => "what the rule writes".into(),
            (_, 1) => format!("spells {number}"),
            _ => format!("{name} → {what} {}", grouped(number)),
        };
        block(title, boxes)
    };
    let names = [("f", "row", label.0), ("g", "column", label.1)];
    let seen = &state[window..=window + n];
    let results = names
        .iter()
        .take(props.rules)
        .enumerate()
        .map(|(i, name)| format!("{} gives {}", name.0, next[i * n + window]));
    let (slide, open, set_open) = (chosen.setter(), *tables_open, tables_open.setter());
    let tables = || {
        pair.rules()
            .iter()
            .zip(names)
            .take(props.rules)
            .map(|(rule, name)| truth_table(name.0, rule, seen))
            .collect()
    };
    html! {
        <div class={classes!("strip", (n > 5).then_some("long"), props.edit.is_some().then_some("editable"))}>
            if props.bare {
                {block("the line of bits".into(), (0..2 * n).map(state_cell).collect())}
            } else {
                {group("blocks", [
                    block(format!("row {}", grouped(row)), (0..n).map(state_cell).collect()),
                    block(format!("column {}", grouped(column)), (n..2 * n).map(state_cell).collect()),
                ])}
            }
            if n > 1 {
                <label class="field slider">
                    <span>{format!("Window {} of {n}", window + 1)}</span>
                    <input type="range" min="0" max={(n - 1).to_string()} value={window.to_string()}
                        oninput={typed(move |text| slide.set(text.parse().unwrap_or(0)))} />
                </label>
            }
            {paragraph("reading", format!("On {}, {}.", spaced(seen), results.collect::<Vec<_>>().join(" and ")).into())}
            {group("blocks", names.into_iter().take(props.rules).enumerate().map(outputs))}
            if pair.rules()[0].table_size().is_some_and(|size| size <= TABLE_LIMIT) {
                {fold(if props.rules == 1 { "The answer for every window" } else { "Truth tables" }, open, Callback::from(move |()| set_open.set(!open)), &tables)}
            }
        </div>
    }
}

fn value_box(value: u8, in_window: bool, press: Option<(String, Callback<MouseEvent>)>) -> Html {
    let class = classes!("box", (value != 0).then_some("on"), in_window.then_some("in-window"));
    match press {
        Some((label, onclick)) => {
            html! { <button type="button" {class} aria-label={label} {onclick}>{value}</button> }
        }
        None => html! { <span {class}>{value}</span> },
    }
}

fn spaced(cells: &[u8]) -> String {
    cells.iter().map(u8::to_string).collect::<Vec<_>>().join(" ")
}

/// In the order of the Wolfram code's digits, with the row in use marked.
fn truth_table(name: &str, rule: &Rule, seen: &[u8]) -> Html {
    let (q, d) = (u64::from(rule.q()), rule.diameter() as u32);
    let entry = |index: u64| {
        let window: Vec<u8> = (0..d).rev().map(|place| (index / q.pow(place) % q) as u8).collect();
        let text = format!("{} → {}", spaced(&window).replace(' ', ""), rule.apply(&window));
        html! { <li class={(window == seen).then_some("in-use")}>{text}</li> }
    };
    html! { <><h3>{name}</h3><ul class="truth">{for (0..q.pow(d)).map(entry)}</ul></> }
}
