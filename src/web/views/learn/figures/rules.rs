//! The figures about how a rule fills a square.

use yew::prelude::*;

use super::working::{boxes, chip, working};
use super::{Controls, FIRST_BOARD, Parts, alike, board_of, says, size, still};
use crate::core::algebra::Field;
use crate::core::dynamics::{Cell, Pair};
use crate::core::rule::Rule;
use crate::game::{Board, Mark, Picture, Tile};
use crate::text::t;
use crate::web::parts::widgets::{button, group, toggle};

const FIRST_LINE: [u8; 6] = [1, 0, 1, 1, 0, 0];
const WINDOW: usize = 3;
/// The rule that opens "Both ends must count" adds its first and middle bits.
const ONE_END: [u8; WINDOW] = [1, 1, 0];
/// 1 + X³, which adds the two ends of a window of four.
pub const TWO_ENDS: Tile = Tile(0b1001);

/// These bits, with the reader's flips.
fn switched<const N: usize>(controls: &Controls, bits: [u8; N]) -> [u8; N] {
    std::array::from_fn(|i| bits[i] ^ (controls.now.flipped >> i & 1) as u8)
}

fn bit_button(controls: &Controls, place: usize, value: u8, is_in_window: bool) -> Html {
    let class = classes!("bit", (value > 0).then_some("on"), is_in_window.then_some("in-window"));
    let label = t!("learn-bit", place = place + 1, value = value);
    html! { <button type="button" {class} aria-label={label} onclick={controls.flip(place)}>{value}</button> }
}

fn sum(terms: &[u8]) -> String {
    let written: Vec<String> = terms.iter().map(u8::to_string).collect();
    format!("{} = {}", written.join(" + "), terms.iter().sum::<u8>())
}

pub fn automaton(controls: &Controls) -> Parts {
    let (line, at) = (switched(controls, FIRST_LINE), controls.now.progress);
    let written: Vec<u8> = board_of(FIRST_BOARD)?.pair?.rules()[0].slide(&line).collect();
    let window = at..at + WINDOW;
    let bit = |(i, &value): (usize, &u8)| bit_button(controls, i, value, window.contains(&i));
    let output = |(i, &value): (usize, &u8)| {
        let class = classes!(
            "bit",
            (i <= at && value > 0).then_some("on"),
            (i == at).then_some("in-window")
        );
        html! { <span {class}>{(i <= at).then_some(value)}</span> }
    };
    let lines = [
        group("bits", line.iter().enumerate().map(bit)),
        group("bits", written.iter().enumerate().map(output)),
    ];
    let total = sum(&line[window.clone()]);
    let slide = controls.press(&|settings| settings.progress = (at + 1) % written.len());
    Some(vec![
        group("machine", lines),
        says(if written[at] == 1 {
            t!("learn-odd", sum = total)
        } else {
            t!("learn-even", sum = total)
        }),
        button(t!("learn-slide"), "soft", slide),
    ])
}

pub fn bits(controls: &Controls) -> Parts {
    let [ones, twos] = switched(controls, [1, 0]);
    let switch = |place: usize, value: u8| {
        group(
            "switch-worth",
            [bit_button(controls, place, value, false), format!("+ {}", 1 << place).into()],
        )
    };
    let spelling = |symbol: u8| {
        let class = (symbol == ones + 2 * twos).then_some("current");
        html! { <div {class}>{chip(symbol.into(), symbol + 1)}{boxes(&[symbol % 2, symbol / 2])}</div> }
    };
    Some(vec![
        group("bits switches-worth", [switch(0, ones), switch(1, twos)]),
        says(t!("learn-spelling", first = ones, second = 2 * twos, number = 1 + ones + 2 * twos)),
        group("spellings", (0..4).map(spelling)),
    ])
}

/// A board, and how the first so many rules write the chosen cell.
pub fn worked(controls: &Controls, pair: &Pair, rules: usize) -> Parts {
    let board = Board::new(pair)?;
    let cell = controls.cell_on(&board);
    let picture = Picture { tops_only: rules == 1, ..Picture::of(&board) };
    Some(vec![controls.board(picture.marked([cell], Mark::Picked)), working(pair, cell, rules)])
}

pub fn square(controls: &Controls) -> Parts {
    worked(controls, &board_of(FIRST_BOARD)?.pair?, 1)
}

pub fn pair(controls: &Controls) -> Parts {
    worked(controls, &board_of(FIRST_BOARD)?.pair?, 2)
}

pub fn wider(controls: &Controls) -> Parts {
    worked(controls, &Pair::new(TWO_ENDS.rule(), TWO_ENDS.rule()).ok()?, 1)
}

pub fn ends(controls: &Controls) -> Parts {
    let added = switched(controls, ONE_END);
    let rule = Rule::affine(&Field::binary(), added.into(), 0);
    let board = Board::new(&Pair::new(rule.clone(), rule).ok()?)?;
    let (text, mark) = match added {
        [0, ..] => (t!("learn-skips-first"), Mark::Wrong),
        [.., 0] => (t!("learn-skips-last"), Mark::Wrong),
        _ => (t!("learn-both-ends"), Mark::Right),
    };
    let ones = alike(&board, Cell::default(), |label| label.row);
    let names = [t!("learn-first"), t!("learn-middle"), t!("learn-last")];
    let switch = |(i, name): (usize, String)| toggle(name, added[i] == 1, controls.flip(i));
    Some(vec![
        still(Picture { tops_only: true, ..Picture::of(&board) }.marked(ones, mark)),
        html! { <div class="places" role="group" aria-label={t!("learn-added")}>{for names.into_iter().enumerate().map(switch)}</div> },
        says(text),
    ])
}

/// f is row + column, and g is row + twice the column.
pub fn symbols(controls: &Controls) -> Parts {
    const SYMBOLS: [u32; 2] = [3, 5];
    let field = Field::new(SYMBOLS[controls.now.variant]).ok()?;
    let [f, g] = [1, 2].map(|times| Rule::affine(&field, vec![1, times], 0));
    let mut parts = worked(controls, &Pair::new(f, g).ok()?, 2)?;
    parts.push(controls.variants(SYMBOLS.map(|count| size(count as usize)), 0));
    Some(parts)
}
