//! The figures about linear rules as polynomials, and the stream that a pair makes.

use std::rc::Rc;

use yew::prelude::*;

use super::boards::{twins, walked};
use super::{Controls, Parts, binary, board_of, draw, plain, says};
use crate::core::dynamics::{Keystream, Pair, Report};
use crate::core::parse::PairText;
use crate::draw::board::{Scene, Show};
use crate::draw::grids;
use crate::game::{Board, Tile};
use crate::text::learn::figures as words;
use crate::text::words::caption;
use crate::web::parts::plot::Plot;
use crate::web::parts::widgets::{button, group, toggle};

/// A rule's first term, its two that have switches, and its last.
const BITS: [&str; 4] = ["x₁", "+ x₂", "+ x₃", "+ x₄"];
const POWERS: [&str; 4] = ["1", "+ X", "+ X²", "+ X³"];
/// 1 + X³ and 1 + X + X² + X³, which the question is about.
const FIRST_RULES: [Tile; 2] = [Tile(0b1001), Tile(0b1111)];
const STREAM_BYTES: usize = 512;

/// Rule 0 or 1. Each has two bits of the variant, which flip its coefficients of X and X².
fn switched(controls: &Controls, rule: usize) -> Tile {
    Tile(FIRST_RULES[rule].0 ^ (controls.now.variant as u32 >> (2 * rule) & 0b11) << 1)
}

fn switches(controls: &Controls, rule: usize, terms: [&'static str; 4]) -> Html {
    let name = ["f", "g"][rule];
    let term = |power: usize| {
        let flip = controls.press(&|settings| settings.variant ^= 1 << (2 * rule + power - 1));
        toggle(terms[power], switched(controls, rule).0 >> power & 1 == 1, flip)
    };
    html! { <fieldset aria-label={name}><b>{name}{" = "}{terms[0]}</b>{term(1)}{term(2)}<b>{terms[3]}</b></fieldset> }
}

fn switched_board(controls: &Controls) -> Option<Board> {
    let [f, g] = [0, 1].map(|rule| switched(controls, rule).rule());
    Board::new(&Pair::new(f, g).ok()?)
}

pub fn polynomial(controls: &Controls) -> Parts {
    Some(vec![
        draw(Scene { show: Show::F, ..plain(&switched_board(controls)?) }, Callback::noop()),
        group("switches", [switches(controls, 0, BITS)]),
        says(words::as_polynomial(switched(controls, 0))),
    ])
}

pub fn factors(controls: &Controls) -> Parts {
    let board = switched_board(controls)?;
    let marks = twins(&board, controls.now.cell, |label| label, board.jumper.repeats().is_empty());
    let [f, g] = [0, 1].map(|rule| switched(controls, rule).factors());
    Some(vec![
        draw(Scene { marks, ..plain(&board) }, controls.choose_cell()),
        group("switches", [0, 1].map(|rule| switches(controls, rule, POWERS))),
        says(words::factors([&f, &g])),
    ])
}

/// The powers of X modulo the minimal polynomial, in step with a walk round the longest cycle.
pub fn remainders(controls: &Controls) -> Parts {
    let board = board_of([(2, 3, [150, 90]), (2, 4, [42330, 21930])][controls.now.variant])?;
    let minimal = Report::of(board.pair.as_ref()?).algebra?.minimal;
    let minimal =
        Tile(minimal.coefficients().iter().rev().fold(0, |bits, &bit| bits << 1 | u32::from(bit)));
    let (jumps, longest) = (controls.now.progress, board.lengths().longest() as usize);
    let mut remainder = Tile(1);
    for _ in 0..jumps {
        // Multiplying by X is a shift. If that reaches the divisor's degree, subtract it once.
        remainder.0 <<= 1;
        if remainder.degree() == minimal.degree() {
            remainder.0 ^= minimal.0;
        }
    }
    Some(vec![
        draw(walked(&board, board.loop_of_length(longest)[0], jumps), Callback::noop()),
        says(words::remainder(minimal, jumps, remainder)),
        button(
            words::JUMP,
            "primary",
            controls.press(&|settings| settings.progress = jumps % longest + 1),
        ),
        controls.variants(&words::PRIMITIVE, 0),
    ])
}

pub fn stream(controls: &Controls) -> Parts {
    let pair = match controls.now.variant {
        0 => binary(4, [23205, 39270])?,
        // 1 + X⁴ + X⁷ and 1 + X⁴ + X⁶ + X⁷.
        _ => Pair::new(Tile(0b1001_0001).rule(), Tile(0b1101_0001).rule()).ok()?,
    };
    let mut bytes = [0; STREAM_BYTES];
    Keystream::new(&pair, controls.now.cell).fill(&mut bytes);
    let (figure, caption) = (Rc::new(grids::bitmap(&bytes)), caption(&PairText::of(&pair)));
    Some(vec![
        html! { <Plot {figure} label={words::KEYSTREAM} {caption} /> },
        says(words::stream(Report::of(&pair).longest()?)),
        controls.variants(&words::CYCLES, 0),
    ])
}
