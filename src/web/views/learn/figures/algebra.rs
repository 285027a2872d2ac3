//! The figures about linear rules as polynomials.

use yew::prelude::*;

use super::rules::{TWO_ENDS, worked};
use super::working::boxes;
use super::{Controls, FIRST_BOARD, Parts, board_of, says, still};
use crate::core::dynamics::{Pair, Report};
use crate::game::{Board, Codes, Mark, Picture, Tile};
use crate::text::t;
use crate::text::words::typeset;
use crate::web::parts::widgets::{button, group, toggle};

const PLACES: [&str; 4] = ["1", "X", "X²", "X³"];
/// They share the factor 1 + X, which the question is about.
const FIRST_RULES: [Tile; 2] = [TWO_ENDS, Tile(0b1111)];
const NOT_MAXIMAL: Codes = (2, 4, [42330, 21930]);
/// How many of the latest powers stay written.
const POWERS_SHOWN: usize = 4;

/// Rule 0 or 1. Each has two switches, for X and X².
fn switched(controls: &Controls, rule: usize) -> Tile {
    Tile(FIRST_RULES[rule].0 ^ (controls.now.flipped >> (2 * rule) & 0b11) << 1)
}

/// The window's places. The ends always count, so only the two between them can be switched.
fn places(controls: &Controls, rule: usize) -> Html {
    let name = ["f", "g"][rule];
    let switch = |power: usize| {
        let is_on = switched(controls, rule).0 >> power & 1 == 1;
        toggle(PLACES[power], is_on, controls.flip(2 * rule + power - 1))
    };
    html! {
        <div class="places" role="group" aria-label={name}>
            <b>{name}</b><span>{PLACES[0]}</span>{switch(1)}{switch(2)}<span>{PLACES[3]}</span>
        </div>
    }
}

fn switched_pair(controls: &Controls) -> Option<Pair> {
    let [f, g] = [0, 1].map(|rule| switched(controls, rule).rule());
    Pair::new(f, g).ok()
}

pub fn polynomial(controls: &Controls) -> Parts {
    let mut parts = vec![
        places(controls, 0),
        says(t!("learn-as-polynomial", polynomial = Tile::polynomial(switched(controls, 0)))),
    ];
    parts.extend(worked(controls, &switched_pair(controls)?, 1)?);
    Some(parts)
}

pub fn factors(controls: &Controls) -> Parts {
    let board = Board::new(&switched_pair(controls)?)?;
    let twins = board.twins(controls.now.cell);
    let mark = if twins.len() == 1 { Mark::Look } else { Mark::Wrong };
    let factors = [0, 1].map(|rule| switched(controls, rule).factors());
    let [f, g] = factors.each_ref().map(|factors| Tile::spelled(factors));
    let text = match factors[0].iter().find(|factor| factors[1].contains(factor)) {
        Some(shared) => t!("learn-shared-factor", f = f, g = g, factor = Tile::polynomial(*shared)),
        None => t!("learn-no-shared-factor", f = f, g = g),
    };
    Some(vec![
        controls.board(Picture::of(&board).marked(twins, mark)),
        places(controls, 0),
        places(controls, 1),
        says(text),
    ])
}

/// The start and the next cell are added, and the sum is looked up. The path shows where it lies.
pub fn pattern(controls: &Controls) -> Parts {
    let (board, start) = (board_of(FIRST_BOARD)?, controls.now.cell);
    let (pair, path) = (board.pair.clone()?, board.path(start, 4));
    let [first, second] = [path[0], path[1]].map(|cell| pair.state(cell));
    let sum: Vec<u8> = first.iter().zip(&second).map(|(a, b)| a ^ b).collect();
    let end = pair.cell_of(&sum);
    let line = |name: String, sign: &'static str, bits: &[u8]| {
        html! { <><span>{name}</span><b>{sign}</b>{boxes(bits)}</> }
    };
    let lines = [
        line(t!("learn-start"), "", &first),
        line(t!("learn-one-on"), "+", &second),
        line(t!("learn-four-on"), "=", &sum),
    ];
    let picture = Picture {
        home: Some(start),
        token: Some(path[4]),
        beams: Some(end),
        path,
        ..Picture::of(&board)
    };
    Some(vec![
        controls.board(picture),
        group("addition", lines),
        says(t!("learn-pattern", row = end.numbers().0, column = end.numbers().1)),
    ])
}

/// The powers of J modulo the minimal polynomial, in step with a walk round the longest loop.
pub fn powers(controls: &Controls) -> Parts {
    let board = board_of([FIRST_BOARD, NOT_MAXIMAL][controls.now.variant])?;
    let minimal = Report::of(board.pair.as_ref()?).algebra?.minimal;
    let minimal =
        Tile(minimal.coefficients().iter().rev().fold(0, |bits, &bit| bits << 1 | u32::from(bit)));
    // Multiplying by J is a shift. If that reaches the shortcut's degree, use the shortcut.
    let times_j = |power: &Tile| match Tile(power.0 << 1) {
        raised if raised.degree() == minimal.degree() => Some(Tile(raised.0 ^ minimal.0)),
        raised => Some(raised),
    };
    let jumps = controls.now.progress;
    let powers: Vec<Tile> = std::iter::successors(Some(Tile(1)), times_j).take(jumps + 1).collect();
    let equation = |exponent: usize, sum: Tile| {
        format!(
            "{} = {}",
            typeset(&format!("J^{exponent}")),
            Tile::polynomial(sum).replace('X', "J")
        )
    };
    let first_shown = (jumps + 1).saturating_sub(POWERS_SHOWN);
    let lines = (first_shown..=jumps).map(|i| html! { <p key={i}>{equation(i, powers[i])}</p> });
    let is_home = jumps > 0 && powers[jumps] == Tile(1);
    let text = match is_home {
        true => t!("learn-powers-home", count = jumps, cells = board.cells().len()),
        false => {
            let rest = Tile(minimal.0 ^ 1 << minimal.degree());
            t!("learn-shortcut", equation = equation(minimal.degree(), rest))
        }
    };
    let start = board.loop_of_length(board.lengths().longest() as usize)[0];
    let path = board.path(start, jumps);
    let onward =
        controls.press(&|settings| settings.progress = if is_home { 1 } else { jumps + 1 });
    Some(vec![
        still(Picture { home: Some(start), token: Some(path[jumps]), path, ..Picture::of(&board) }),
        group(
            "powers-and-jump",
            [group("powers", lines), button(t!("learn-jump"), "soft", onward)],
        ),
        says(text),
        controls.variants([t!("learn-maximal"), t!("learn-not-maximal")], 0),
    ])
}
