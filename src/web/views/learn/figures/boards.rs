//! The figures about boards and their loops.

use yew::prelude::*;

use super::{Controls, FIRST_BOARD, Parts, Settings, alike, board_of, says, size, still};
use crate::core::dynamics::Cell;
use crate::game::{Codes, Mark, Picture};
use crate::text::t;
use crate::web::parts::tile_board::TileBoard;
use crate::web::parts::widgets::{button, group, tile};

/// Rule 30 does not always heed its last bit.
const NOT_LATIN: Codes = (2, 3, [30, 90]);
const NOT_ORTHOGONAL: Codes = (2, 3, [150, 105]);

/// Linear pairs, so that each shows the corner that leads to itself.
const LOOPED: [Codes; 4] = [FIRST_BOARD, (2, 4, [42330, 27030]), (2, 4, [21930, 39270]), LONG_LOOP];
const SHORT_LOOPS: Codes = (2, 4, [39270, 27030]);
const LONG_LOOP: Codes = (2, 4, [21930, 42330]);

const PERFECT: [Codes; 2] = [
    (5, 2, [274_911_628_306_375_346, 66_616_338_739_189_602]),
    (3, 3, [5_489_436_601_285, 4_464_524_990_185]),
];

const STREAM_LENGTH: usize = 64;

pub fn jump(controls: &Controls) -> Parts {
    let (board, Settings { cell, progress: jumps, .. }) = (board_of(FIRST_BOARD)?, controls.now);
    let path = board.path(cell, jumps);
    let (here, is_home) = (path[jumps], jumps > 0 && path[jumps] == cell);
    let (row, column) = board.label(here).numbers();
    let beams = (!is_home).then(|| board.label(here));
    let onward =
        controls.press(&|settings| settings.progress = if is_home { 1 } else { jumps + 1 });
    Some(vec![
        controls.board(Picture {
            token: Some(here),
            home: Some(cell),
            beams,
            path,
            ..Picture::of(&board)
        }),
        says(match is_home {
            true => t!("learn-home", count = jumps),
            false => t!("learn-next-jump", row = row, column = column),
        }),
        button(t!("learn-jump"), "soft", onward),
    ])
}

pub fn latin(controls: &Controls) -> Parts {
    let board = board_of([FIRST_BOARD, NOT_LATIN][controls.now.variant])?;
    let cells = alike(&board, controls.now.cell, |label| label.row);
    let shares_row = |cell: &Cell| cells.iter().any(|other| other != cell && other.row == cell.row);
    let (twice, once): (Vec<Cell>, Vec<Cell>) = cells.iter().copied().partition(shares_row);
    let repeats = !twice.is_empty();
    let number = board.label(controls.now.cell).numbers().0;
    let picture = Picture { tops_only: true, ..Picture::of(&board) };
    Some(vec![
        controls.board(picture.marked(twice, Mark::Wrong).marked(once, Mark::Look)),
        says(match repeats {
            true => t!("learn-twice", number = number),
            false => t!("learn-once-each", number = number),
        }),
        controls.variants([t!("learn-latin"), t!("learn-not-latin")], 0),
    ])
}

/// Two squares slide onto each other. Then every cell with the chosen label is marked.
pub fn stacking(controls: &Controls) -> Parts {
    let (cell, is_stacked) = (controls.now.cell, controls.now.progress > 0);
    let board = board_of([FIRST_BOARD, NOT_ORTHOGONAL][controls.now.variant])?;
    let twins = board.twins(cell);
    let (row, column) = board.label(cell).numbers();
    let text = match is_stacked {
        true => t!("learn-label-count", count = twins.len(), row = row, column = column),
        false => t!("learn-apart"),
    };
    let mark = if twins.len() == 1 { Mark::Look } else { Mark::Wrong };
    let whole = Picture { beams: Some(board.label(cell)), ..Picture::of(&board) };
    let bottoms = Picture::numbered(board.side(), |at| [0, board.label(at).column as usize + 1]);
    let layer = |class: &'static str, is_shown: bool, board: Html| {
        html! { <div {class} inert={!is_shown}>{board}</div> }
    };
    let layers = [
        layer("whole", is_stacked, controls.board_at(whole.marked(twins, mark), 1)),
        layer("upper", !is_stacked, still(Picture { tops_only: true, ..Picture::of(&board) })),
        layer("lower", !is_stacked, still(bottoms)),
    ];
    let stack = controls.press(&|settings| settings.progress = usize::from(!is_stacked));
    Some(vec![
        group(if is_stacked { "layers together" } else { "layers" }, layers),
        says(text),
        button(if is_stacked { t!("learn-unstack") } else { t!("learn-stack") }, "soft", stack),
        controls.variants([t!("learn-orthogonal"), t!("learn-not-orthogonal")], 1),
    ])
}

pub fn loops(controls: &Controls) -> Parts {
    let board = board_of(LOOPED[controls.now.variant])?;
    let (lengths, cells) = (board.lengths(), board.cells().len());
    let another =
        controls.press(&|settings| settings.variant = (settings.variant + 1) % LOOPED.len());
    Some(vec![
        still(Picture::of(&board).with_loops().marked([Cell::default()], Mark::Look)),
        says(t!(
            "learn-loops",
            count = lengths.cycle_count(),
            longest = lengths.longest(),
            cells = cells
        )),
        button(t!("learn-another-board"), "soft", another),
    ])
}

pub fn perfect(controls: &Controls) -> Parts {
    let (board, ring) = (board_of(PERFECT[controls.now.variant])?, controls.now.progress > 0);
    let path = board.lap(Cell::default());
    let text = t!("learn-perfect", cells = path.len() - 1);
    let open = controls.press(&|settings| settings.progress = usize::from(!ring));
    Some(vec![
        html! { <TileBoard picture={Picture { path, ..Picture::of(&board) }} label={t!("learn-board")} {ring} /> },
        says(text),
        button(if ring { t!("learn-fold-back") } else { t!("learn-open-out") }, "soft", open),
        controls.variants([size(5), size(9)], 0),
    ])
}

/// The labels that a path meets, line after line.
pub fn stream(controls: &Controls) -> Parts {
    let board = board_of([SHORT_LOOPS, LONG_LOOP][controls.now.variant])?;
    let start = board.loop_of_length(board.lengths().longest() as usize)[0];
    let labels = board.path(start, STREAM_LENGTH - 1);
    let label = |&cell: &Cell| {
        html! {
            <span class={(cell == start).then_some("again")}>
                {tile(Some(cell.row as usize), Some(cell.column as usize), board.side())}
            </span>
        }
    };
    Some(vec![
        html! {
            <div class="stream" role="img" aria-label={t!("learn-stream", count = STREAM_LENGTH)}>
                {for labels.iter().map(label)}
            </div>
        },
        says(t!("learn-repeats", count = board.lengths().longest())),
        controls.variants([t!("learn-short-loop"), t!("learn-long-loop")], 0),
    ])
}
