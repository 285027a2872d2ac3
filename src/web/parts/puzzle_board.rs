//! A "Fill the board" puzzle as elements, so that it can be read aloud, and printed sharply.

use web_sys::Element;
use yew::prelude::*;

use super::widgets::group;
use crate::game::fill::{Cell, Clash, Hint, Round, Side};
use crate::text::fill as words;

/// What makes a board one to play on.
pub struct Selection {
    pub cell: Cell,
    pub side: Side,
    pub hint: Option<Hint>,
    /// A screen reader picks a whole cell, and so no side.
    pub pick: Callback<(Cell, Option<Side>)>,
}

pub fn puzzle_board(round: &Round, label: String, selection: Option<&Selection>) -> Html {
    let size = round.grid.size;
    let chain = selection.map(|selection| round.grid.chain(selection.cell)).unwrap_or_default();
    let (mut columns, mut rows) = (vec![heading(None)], Vec::new());
    for line in 1..size + 1 {
        columns.push(heading(Some(line)));
        let mut cells = vec![heading(Some(line))];
        for column in 1..size + 1 {
            cells.push(cell(round, Cell::new(line, column), selection, &chain));
        }
        rows.push(html! { <div role="row">{Html::from_iter(cells)}</div> });
    }
    html! {
        <div class="puzzle-board" role={if selection.is_some() { "grid" } else { "table" }} aria-label={label}
            data-testid="puzzle" data-value={round.grid.to_string()}>
            {group("columns", columns)}
            {Html::from_iter(rows)}
        </div>
    }
}

/// Each cell says its own row and column, so these are for the eye alone.
fn heading(number: Option<u8>) -> Html {
    part("axis".into(), number.map_or_else(String::new, |number| number.to_string()))
}

fn part(class: String, text: String) -> Html {
    html! { <span {class} aria-hidden="true">{text}</span> }
}

fn cell(round: &Round, cell: Cell, selection: Option<&Selection>, chain: &[Cell]) -> Html {
    let selected =
        selection.filter(|selection| selection.cell == cell).map(|selection| selection.side);
    let hint = selection.and_then(|selection| selection.hint).unwrap_or_default();
    let clashes = [round.grid.clash(cell, Side::Top), round.grid.clash(cell, Side::Bottom)];
    let is_whole_clash = |clash| matches!(clash, Some(Clash::Label(_) | Clash::Loop(_)));
    let class = class_names(
        "split".into(),
        &[
            (hint.line.has(cell), " in-line"),
            (hint.evidence.has(cell), " evidence"),
            (is_whole_clash(clashes[0]) || is_whole_clash(clashes[1]), " clash"),
        ],
    );
    let half = |side: Side| {
        let number = round.grid[cell].number(side);
        let mut text = if number == 0 { String::new() } else { number.to_string() };
        for mark in round.marks(cell, side).iter() {
            text += &words::label(mark);
        }
        let is_asked = hint.cell == cell && hint.label.number(side) != 0;
        if is_asked && text.is_empty() {
            text.push('?');
        }
        let flags = [
            (is_asked, " asked"),
            (round.is_clue(cell, side), " clue"),
            (clashes[side as usize].is_some(), " clash"),
            (selected == Some(side), " selected"),
        ];
        part(class_names(format!("{} n{number}", ["top", "bottom"][side as usize]), &flags), text)
    };
    let onclick = selection.map(|selection| {
        selection.pick.reform(move |event: MouseEvent| {
            let target: Element = event.target_unchecked_into();
            let is = |selector| target.matches(selector).unwrap_or(false);
            (cell, is("span").then(|| if is(".top") { Side::Top } else { Side::Bottom }))
        })
    });
    let step = match chain.iter().position(|&link| link == cell) {
        _ if selection.is_none() || round.grid.tour.is_none() => None,
        _ if round.grid[cell] == cell => Some("↻".into()),
        step => step.filter(|_| chain.len() > 1).map(|step| (step + 1).to_string()),
    };
    let step = step.map(|step| html! { <i aria-hidden="true">{step}</i> });
    let tabindex = selection.map(|_| if selected.is_some() { "0" } else { "-1" });
    html! {
        <div {class} role={if selection.is_some() { "gridcell" } else { "cell" }} {tabindex} {onclick}
            aria-label={words::describe(round, cell, selected)}>
            {half(Side::Top)}{half(Side::Bottom)}{step}
        </div>
    }
}

fn class_names(mut names: String, flags: &[(bool, &str)]) -> String {
    for &(holds, name) in flags {
        if holds {
            names += name;
        }
    }
    names
}
