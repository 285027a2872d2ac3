//! One tile of a board: its face, its numbers and marks, and what a screen reader says of it.
//!
//! Face and numbers are two layers, so that the lines of a path can run between them.

use yew::prelude::*;

use crate::core::dynamics::Cell;
use crate::draw::board::cycle_name;
use crate::draw::palette::Colour;
use crate::game::fill::Side;
use crate::game::{Half, Line, Mark, Picture};
use crate::text::t;
use crate::web::parts::widgets::HALF_TILE;

/// Any further marked cells are left to be found on the board.
const MOST_POINTED_OUT: usize = 4;
/// A tile of side 100, with half of the gap all round it.
const BOX: &str = "-3.2 -3.2 106.4 106.4";
/// Turns the top half into the bottom one.
const TURNS: [Option<&str>; 2] = [None, Some("rotate(180 50 50)")];
const DIGITS_AT: [(usize, usize); 2] = [(29, 30), (71, 71)];
/// Where the note of each number stands in the top half. The bottom half has them in reverse, turned.
const NOTES_AT: [(usize, usize); 7] =
    [(15, 15), (33, 15), (51, 15), (69, 15), (15, 37), (33, 37), (15, 59)];

/// `cursor` is the cell that the Tab key stops at, on a board that can be played.
pub fn cell(picture: &Picture, at: Cell, cursor: Option<Cell>) -> Html {
    let halves = picture.halves(at);
    let (on_loop, marks, selected) = state(picture, at);

    let face = |side: Side| {
        let half = &halves[side as usize];
        let symbol = half.number.checked_sub(1).map(|index| Colour::symbol(index, picture.side));
        let fill = on_loop.map(Colour::cycle).or(symbol).map(|colour| colour.to_string());
        html! { <path class={half_class(half, selected == Some(side))} d={HALF_TILE} {fill} transform={TURNS[side as usize]} /> }
    };
    let class = classes!(
        "tile-cell",
        [picture.token, picture.beams].contains(&Some(at)).then_some("lit"),
        (!picture.is_face_up(at)).then_some("face-down"),
        marks.contains(&Mark::Crossed).then_some("out"),
    );
    html! {
        <div {class} role={if cursor.is_some() { "gridcell" } else { "cell" }} data-cell={at.to_string()}
            tabindex={cursor.map(|cursor| if cursor == at { "0" } else { "-1" })}
            aria-label={spoken(picture, at)}>
            <svg class="split-tile" viewBox={BOX} aria-hidden="true">
                {face(Side::Top)}{face(Side::Bottom)}
                <path class="seam" d="M4 96 96 4" />
            </svg>
            <svg class="tile-writing" viewBox={BOX} aria-hidden="true"
                color={on_loop.map(|number| Colour::cycle(number).ink().to_string())}>
                <g>{for Side::BOTH.map(|side| writing(&halves[side as usize], side, picture.side))}</g>
                if let Some(number) = on_loop {
                    <text class="letter" x="82" y="26">{cycle_name(number)}</text>
                }
                if let Some(side) = selected {
                    <path class="selection" d={HALF_TILE} transform={TURNS[side as usize]} />
                }
                <g>{for marks.iter().copied().map(mark)}</g>
            </svg>
        </div>
    }
}

fn half_class(half: &Half, is_selected: bool) -> Classes {
    classes!(
        half.is_written.then_some("written"),
        half.is_wrong.then_some("wrong"),
        (is_selected && half.number == 0).then_some("selected"),
    )
}

fn writing(half: &Half, side: Side, order: usize) -> Html {
    let text = |class: Classes, (x, y): (usize, usize), number: usize| {
        html! { <text key={format!("{x} {number}")} {class} x={x.to_string()} y={y.to_string()} dy=".35em">{number}</text> }
    };
    let note = |&number: &u8| {
        let number = usize::from(number);
        let place = match side {
            Side::Top => NOTES_AT[number - 1],
            Side::Bottom => (100 - NOTES_AT[order - number].0, 100 - NOTES_AT[order - number].1),
        };
        text("jotted".into(), place, number)
    };
    let texts: Vec<Html> = match half.number {
        0 => half.notes.iter().map(note).collect(),
        number => vec![text(half_class(half, false), DIGITS_AT[side as usize], number)],
    };
    html! { <g>{for texts}</g> }
}

fn mark(mark: Mark) -> Html {
    let (name, is_framed, sign) = match mark {
        Mark::Picked => ("picked", true, None),
        Mark::Target => ("target", true, None),
        Mark::Look => ("look", true, None),
        Mark::Wrong => ("wrong", true, Some("M50 41v10m0 8v.1")),
        Mark::Right => ("right", true, Some("m42 51 6 6 10-13")),
        Mark::Crossed => ("crossed", false, Some("m36 36 28 28m0-28L36 64")),
        Mark::Dot => ("dot", false, Some("")),
        Mark::Spent => ("spent", false, Some("M43 49h14v9H43zm3 0v-4a4 4 0 0 1 8 0v4")),
    };
    html! {
        <g class={classes!("tile-mark", name)}>
            if is_framed {
                <rect class="halo" x="4" y="4" width="92" height="92" rx="13" />
                <rect width="100" height="100" rx="16" />
            }
            if let Some(d) = sign { <circle cx="50" cy="50" r="15" /><path {d} /> }
        </g>
    }
}

/// A cell's loop, its marks and its selected half.
fn state(picture: &Picture, at: Cell) -> (Option<usize>, Vec<Mark>, Option<Side>) {
    (
        picture.loops.as_ref().map(|loops| loops[picture.place(at)]),
        picture.marks.iter().filter(|mark| mark.0 == at).map(|mark| mark.1).collect(),
        picture.selected.filter(|selected| selected.0 == at).map(|selected| selected.1),
    )
}

/// What the eye takes in at once: the player's own tile, and what the marks point at.
pub fn pointed_out(picture: &Picture) -> String {
    let here = picture.token.or(picture.selected.map(|half| half.0));
    let pointed = picture.marks.iter().filter(|mark| matches!(mark.1, Mark::Target | Mark::Look));
    let lines = picture.lines.iter().map(|line| match line {
        Line::Row(index) => t!("board-row", number = index + 1),
        Line::Column(index) => t!("board-column", number = index + 1),
    });
    let cells = pointed.map(|mark| mark.0).take(MOST_POINTED_OUT).chain(here);
    lines.chain(cells.map(|cell| spoken(picture, cell))).collect::<Vec<_>>().join(" ")
}

/// A sentence for each fact.
fn spoken(picture: &Picture, at: Cell) -> String {
    let (halves, (on_loop, marks, selected)) = (picture.halves(at), state(picture, at));
    let (row, column) = (at.row + 1, at.column + 1);
    let mut facts = vec![t!("board-place", row = row, column = column)];
    if !picture.is_face_up(at) {
        facts.push(t!("board-face-down"));
    }
    let shown = if picture.tops_only { &Side::BOTH[..1] } else { &Side::BOTH[..] };
    for &side in shown.iter().filter(|_| picture.is_face_up(at)) {
        let half = &halves[side as usize];
        facts.push(match side {
            Side::Top => t!("board-top", number = half.number),
            Side::Bottom => t!("board-bottom", number = half.number),
        });
        let notes: Vec<String> = half.notes.iter().map(u8::to_string).collect();
        facts.extend(half.is_written.then(|| t!("board-written")));
        facts.extend((!notes.is_empty()).then(|| t!("board-notes", numbers = notes.join(", "))));
        facts.extend(half.is_wrong.then(|| t!("board-wrong")));
        facts.extend((selected == Some(side)).then(|| t!("board-picked")));
    }
    facts.extend(on_loop.map(|number| t!("board-loop", letter = cycle_name(number))));
    facts.extend((picture.token == Some(at)).then(|| t!("board-token")));
    facts.extend(marks.iter().map(|mark| match mark {
        Mark::Picked => t!("board-picked"),
        Mark::Target => t!("board-target"),
        Mark::Look => t!("board-look"),
        Mark::Wrong => t!("board-wrong"),
        Mark::Right => t!("board-right"),
        Mark::Crossed => t!("board-crossed"),
        Mark::Dot => t!("board-dot"),
        Mark::Spent => t!("board-spent"),
    }));
    facts.join(" ")
}
