//! One jump, cell by cell: the state, the window that slides over it, and what each rule gives.

use std::ops::Range;

use yew::prelude::*;

use crate::core::dynamics::{Cell, Pair};
use crate::text::words::grouped;
use crate::web::parts::widgets::{group, note, typed};

#[derive(PartialEq, Properties)]
pub struct JumpStripProps {
    pub pair: Pair,
    pub cell: Cell,
}

#[component]
pub fn JumpStrip(&JumpStripProps { ref pair, cell }: &JumpStripProps) -> Html {
    let (chosen, n) = (use_state_eq(|| 0usize), pair.block());
    let (window, state) = ((*chosen).min(n - 1), pair.state(cell));
    let next = pair.next_state(&state);
    let ((row, column), label) = (cell.numbers(), pair.jump(cell).numbers());
    let read = |i: usize| (window..=window + n).contains(&i);
    let written = |i: usize| i % n == window;
    let seen: Vec<String> = state[window..=window + n].iter().map(u8::to_string).collect();
    html! {
        <div class={classes!("jump-strip", (n > 5).then_some("long"))}>
            <h2>{"This jump, cell by cell"}</h2>
            {group("blocks", [
                block(&state, 0..n, &read, format!("row {}", grouped(row))),
                block(&state, n..2 * n, &read, format!("column {}", grouped(column))),
            ])}
            if n > 1 {
                <label class="field slider">
                    <span>{format!("Window {} of {n}", window + 1)}</span>
                    <input type="range" min="0" max={(n - 1).to_string()} value={window.to_string()}
                        oninput={typed(move |text| chosen.set(text.parse().unwrap_or(0)))} />
                </label>
            }
            <p>{format!("On {}, f gives {} and g gives {}.", seen.join(" "), next[window], next[n + window])}</p>
            {group("blocks", [
                block(&next, 0..n, &written, format!("f → row {}", grouped(label.0))),
                block(&next, n..2 * n, &written, format!("g → column {}", grouped(label.1))),
            ])}
        </div>
    }
}

fn block(
    state: &[u8],
    cells: Range<usize>,
    in_window: &dyn Fn(usize) -> bool,
    title: String,
) -> Html {
    let value = |i: usize| {
        let class =
            classes!("box", (state[i] != 0).then_some("on"), in_window(i).then_some("in-window"));
        html! { <span {class}>{state[i]}</span> }
    };
    group("", [group("boxes", cells.map(value)), note(title)])
}
