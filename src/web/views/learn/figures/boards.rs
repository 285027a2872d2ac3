//! The figures about boards, and the rules that fill them.

use yew::prelude::*;

use super::{Controls, Parts, Settings, binary, board_of, by_cycle, draw, plain, says};
use crate::core::dynamics::Cell;
use crate::draw::board::{Mark, Scene, Show};
use crate::game::{Board, Codes};
use crate::text::learn::figures as words;
use crate::web::parts::jump_strip::JumpStrip;
use crate::web::parts::widgets::{button, group, note};

/// The jumps that keep their arrows.
const TRAIL: usize = 3;

const SWAPPING: [Codes; 4] =
    [(2, 3, [150, 90]), (2, 4, [26010, 22185]), (2, 4, [22950, 22185]), (2, 4, [42330, 21930])];

/// First x₁ + x₂ and x₁ + 2x₂, then two perfect boards.
const MORE_SYMBOLS: [Codes; 3] = [
    (3, 2, [8229, 4173]),
    (5, 2, [274_911_628_306_375_346, 66_616_338_739_189_602]),
    (3, 3, [5_489_436_601_285, 4_464_524_990_185]),
];

/// The board after so many jumps from `start`.
pub fn walked(board: &Board, start: Cell, jumps: usize) -> Scene {
    let trail = board.path(start, jumps).split_off(jumps.saturating_sub(TRAIL));
    Scene { start: Some(start), trail, ..plain(board) }
}

pub fn jump(controls: &Controls) -> Parts {
    let (board, Settings { cell, progress: jumps, .. }) =
        (board_of((2, 3, [150, 90]))?, &controls.now);
    let scene = Scene { guide: true, ..walked(&board, *cell, *jumps) };
    let here = scene.current()?;
    let is_home = *jumps > 0 && here == *cell;
    let onward =
        controls.press(&|settings| settings.progress = if is_home { 1 } else { jumps + 1 });
    Some(vec![
        draw(scene, controls.tap(|settings, cell| (settings.cell, settings.progress) = (cell, 0))),
        says(if is_home { words::home(*jumps) } else { words::next_jump(board.label(here)) }),
        button(words::JUMP, "primary", onward),
    ])
}

/// Marks the cells whose `part` of the label is the chosen cell's.
pub fn twins(
    board: &Board,
    chosen: Cell,
    part: fn(Cell) -> Cell,
    is_good: bool,
) -> Vec<(Cell, Mark)> {
    let mark = if is_good { Mark::Right } else { Mark::Clash };
    let is_alike = |&cell: &Cell| part(board.label(cell)) == part(board.label(chosen));
    board.jumper.cells().filter(is_alike).map(|cell| (cell, mark)).collect()
}

pub fn latin(controls: &Controls) -> Parts {
    let (is_latin, cell) = (controls.now.variant == 0, controls.now.cell);
    let board = board_of((2, 3, [if is_latin { 150 } else { 30 }, 90]))?;
    let marks = twins(&board, cell, |label| Cell { column: 0, ..label }, is_latin);
    let repeats = marks.windows(2).any(|two| two[0].0.row == two[1].0.row);
    Some(vec![
        draw(Scene { show: Show::F, marks, ..plain(&board) }, controls.choose_cell()),
        says(words::appearances(board.label(cell).numbers().0, repeats)),
        controls.variants(&words::LATIN, 0),
    ])
}

/// Two squares slide onto each other. Then every cell with the chosen label shows its jump.
pub fn stacking(controls: &Controls) -> Parts {
    let (fits, cell, is_stacked) =
        (controls.now.variant == 0, controls.now.cell, controls.now.progress > 0);
    let board = board_of((2, 3, [150, if fits { 90 } else { 105 }]))?;
    let marks = twins(&board, cell, |label| label, fits);
    let text = match is_stacked {
        true => words::merging(board.label(cell), marks.len()),
        false => words::APART.into(),
    };
    let jumping = marks.iter().map(|mark| mark.0).collect();
    let layer = |class: &'static str, is_shown: bool, scene: Scene| {
        html! { <div {class} inert={!is_shown}>{draw(scene, controls.choose_cell())}</div> }
    };
    let layers = [
        layer("whole", is_stacked, Scene { marks, jumping, ..plain(&board) }),
        layer("upper", !is_stacked, Scene { show: Show::F, ..plain(&board) }),
        layer("lower", !is_stacked, Scene { show: Show::G, ..plain(&board) }),
        note(words::LAYERS[0]),
        note(words::LAYERS[1]),
    ];
    let toggle = controls.press(&|settings| settings.progress = usize::from(!is_stacked));
    Some(vec![
        group(if is_stacked { "layers together" } else { "layers" }, layers),
        says(text),
        if is_stacked {
            button(words::UNSTACK, "", toggle)
        } else {
            button(words::STACK, "primary", toggle)
        },
        controls.variants(&words::ORTHOGONAL, 1),
    ])
}

pub fn automaton(controls: &Controls) -> Parts {
    let (pair, cell) = (binary(3, [150, 90])?, controls.now.cell);
    let strip =
        html! { <JumpStrip {pair} {cell} edit={controls.choose_cell()} rules=1 bare=true /> };
    Some(vec![note(words::SLIDE), strip])
}

pub fn square(controls: &Controls) -> Parts {
    let (pair, cell) = (binary(3, [150, 90])?, controls.now.cell);
    let rules = 1 + controls.now.variant;
    let show = if rules == 1 { Show::F } else { Show::Superposed };
    let scene = Scene { show, trail: vec![cell], ..plain(&Board::new(&pair)?) };
    Some(vec![
        draw(scene, controls.choose_cell()),
        controls.variants(&words::RULES, 0),
        note(words::TAP_A_CELL),
        html! { <JumpStrip {pair} {cell} {rules} /> },
    ])
}

pub fn swaps(controls: &Controls) -> Parts {
    let mut board = board_of(SWAPPING[controls.now.variant % SWAPPING.len()])?;
    let (swaps, picked) = controls.now.swapped.as_chunks();
    for &[a, b] in swaps {
        board = board.swapped(a, b);
    }
    let tap = controls.tap(|settings, cell| {
        // A second tap on the cell that was picked lets it go.
        if settings.swapped.len() % 2 == 1 && settings.swapped.last() == Some(&cell) {
            settings.swapped.pop();
        } else {
            settings.swapped.push(cell);
        }
    });
    // Swapping a label with that of the cell it names sends it home.
    let stray = board.jumper.cells().find(|&cell| board.label(cell) != cell);
    let send_home = stray.map(|cell| {
        controls.press(&|settings| {
            settings.swapped.truncate(2 * swaps.len());
            settings.swapped.extend([cell, board.label(cell)]);
        })
    });
    let another = controls.press(&|settings| {
        (settings.variant, settings.swapped) = (settings.variant + 1, Vec::new())
    });
    let (cycles, cells) = (board.loops().len(), board.jumper.states());
    Some(vec![
        draw(Scene { trail: picked.to_vec(), ..by_cycle(&board) }, tap),
        says(words::swapping(swaps.len(), cycles, cells, !picked.is_empty())),
        group(
            "row fill",
            [button(words::SWAP_FOR_ME, "", send_home), button(words::ANOTHER_BOARD, "", another)],
        ),
    ])
}

pub fn symbols(controls: &Controls) -> Parts {
    let codes = MORE_SYMBOLS[controls.now.variant];
    let board = board_of(codes)?;
    let cell = Some(controls.now.cell).filter(|&cell| board.contains(cell)).unwrap_or_default();
    let (longest, cells) = (board.lengths().longest() as usize, board.jumper.states());
    Some(vec![
        draw(
            Scene { trail: board.path(cell, 1), position: Some(cell), ..plain(&board) },
            controls.choose_cell(),
        ),
        says(words::symbols(codes.0, longest, cells)),
        controls.variants(&words::SIZES, 0),
        html! { <JumpStrip pair={board.pair?} {cell} /> },
    ])
}
