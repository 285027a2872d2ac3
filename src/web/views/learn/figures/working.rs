//! A rule's working, written out: lines of symbols, and the numbers that they spell.

use yew::prelude::*;

use crate::core::dynamics::{Cell, Pair};
use crate::text::learn::unbroken;
use crate::text::t;
use crate::web::parts::widgets::group;

const RULE_NAMES: [&str; 2] = ["f", "g"];

fn spaced(symbols: &[u8]) -> String {
    symbols.iter().map(u8::to_string).collect::<Vec<_>>().join(" ")
}

pub fn boxes(symbols: &[u8]) -> Html {
    let boxed = |&symbol: &u8| html! { <span class={classes!("bit", (symbol > 0).then_some("on"))}>{symbol}</span> };
    group("bits", symbols.iter().map(boxed))
}

/// Words on the colour of a symbol, which counts from 0.
pub fn chip(symbol: u64, words: impl Into<Html>) -> Html {
    html! { <span class={classes!("symbol-chip", format!("symbol-{}", symbol + 1))}>{words.into()}</span> }
}

/// A cell's row and column, spelled, and under them what each of the first `rules` rules writes.
pub fn working(pair: &Pair, cell: Cell, rules: usize) -> Html {
    let (state, label) = (pair.state(cell), pair.jump(cell));
    let (next, (row, column)) = (pair.next_state(&state), cell.numbers());
    let written = next.chunks(pair.block()).zip([label.row, label.column]).zip(RULE_NAMES);
    let (lines, sentences): (Vec<Html>, Vec<String>) = written
        .take(rules)
        .map(|((symbols, number), rule)| {
            let line = html! { <><b>{rule}</b>{boxes(symbols)}<span>{"= "}{chip(number, number + 1)}</span></> };
            (line, t!("learn-writes", rule = rule, symbols = spaced(symbols), number = number + 1))
        })
        .unzip();
    let (row_symbols, column_symbols) = state.split_at(pair.block());
    html! {
        <div class="working">
            <div class="spelled" aria-hidden="true">
                {chip(cell.row, t!("learn-row", number = row))}
                {chip(cell.column, t!("learn-column", number = column))}
                {boxes(row_symbols)}
                {boxes(column_symbols)}
            </div>
            <div class="written" aria-hidden="true">{for lines}</div>
            <p class="says" role="status">
                <>{for sentences.iter().map(|sentence| html! { <>{unbroken(sentence)}{" "}</> })}</>
                {t!("learn-tap-cell")}
            </p>
        </div>
    }
}
