//! Simulated players. They read the view and the labels that lie face up, and nothing else.

use super::*;
use crate::core::Random;

/// A player who has not finished after so many moves has given up.
const PATIENCE: usize = 400;

/// The label that the player can read on a cell.
fn seen(game: &Game, view: &View, cell: Cell) -> Option<Cell> {
    view.face_up.as_ref().is_none_or(|up| up.contains(&cell)).then(|| game.board().label(cell))
}

/// The round's own controls that are enabled, in reading order.
fn controls(view: &View) -> Vec<Move> {
    let mut moves = Vec::new();
    match &view.panel {
        Panel::Tiles(rack) => {
            moves.extend((0..rack.tray.len()).filter(|&i| rack.tray[i].1).map(Move::Pick))
        }
        Panel::Switches(all) => moves.extend((0..all.len()).map(Move::Pick)),
        _ => {}
    }
    moves.extend(view.buttons.iter().filter_map(|button| button.1));
    moves
}

/// Stops early once three stars are lost, since the simulation counts nothing else.
fn play_until_decided(game: &mut Game, mut next: impl FnMut(&View) -> Move) {
    for _ in 0..PATIENCE {
        let view = game.view();
        let is_over_par = matches!(game.aim(), Aim::Join { par, .. } if view.meter.1 > par);
        let is_stuck = view.message == Message::Prompt(Prompt::NoSwapLeft);
        if game.outcome().is_some() || game.ceiling().is_some() || is_over_par || is_stuck {
            return;
        }
        game.play(next(&view));
    }
}

/// Taps any cell or presses any control, with the board as likely as each control.
pub fn play_at_random(game: &mut Game, random: &mut Random) {
    let cells = game.board().cells();
    play_until_decided(game, |view| {
        let mut moves = controls(view);
        match &view.panel {
            Panel::Tiles(rack) if moves.is_empty() => {
                moves.push(Move::Remove(random.below(rack.bottom.len())))
            }
            Panel::Tiles(_) | Panel::Window(_) => {}
            _ => moves.push(Move::Tap(cells[random.below(cells.len())])),
        }
        moves[random.below(moves.len())]
    });
}

/// Presses the first control that works, and otherwise taps the cells in reading order.
pub fn play_left_to_right(game: &mut Game) {
    let mut cells = game.board().cells().into_iter().cycle();
    play_until_decided(game, |view| {
        controls(view).first().copied().unwrap_or_else(|| Move::Tap(cells.next().unwrap()))
    });
}

/// Makes only moves that what is on screen justifies. Where several are equal, luck picks one.
pub fn reason(game: &mut Game, random: &mut Random) {
    for _ in 0..PATIENCE {
        if game.outcome().is_some() {
            return;
        }
        let (view, mut cells) = (game.view(), game.board().cells());
        random.shuffle(&mut cells);
        let label = |cell| seen(game, &view, cell).unwrap();
        let find = |test: &dyn Fn(Cell) -> bool| cells.iter().copied().find(|&cell| test(cell));
        let moves = match (game.aim(), &view.panel) {
            (Aim::Follow { .. }, _) => vec![Move::Tap(label(*view.path.last().unwrap()))],
            (Aim::Retrace { .. }, _) => {
                vec![Move::Tap(find(&|cell| Some(label(cell)) == view.position).unwrap())]
            }
            (Aim::Trap { .. }, _) => {
                vec![Move::Tap(find(&|cell| label(cell) == cell).unwrap())]
            }
            (Aim::HiddenTrap, _) => vec![Move::Tap(only_possible_trap(game, &view))],
            (Aim::Join { joining, .. }, _) => {
                let swaps = join(&cells, &label, joining == Joining::Neighbours);
                swaps.into_iter().map(Move::Tap).collect()
            }
            (_, Panel::Loops(loops)) => vec![scout(&view, loops, &cells)],
            (_, Panel::Window(strip)) => {
                let window = &strip.bits[strip.written.len()..];
                let ones = strip.terms.iter().filter(|term| term.iter().all(|&i| window[i] == 1));
                vec![Move::Pick(ones.count() % 2)]
            }
            (_, Panel::Tiles(rack)) => untried_mate(rack, random),
            (aim, _) => panic!("no strategy for {aim:?}"),
        };
        for action in moves {
            game.play(action);
        }
    }
}

/// The one face-down cell that could read its own place without repeating a number or a label.
fn only_possible_trap(game: &Game, view: &View) -> Cell {
    let could_be = |cell: &Cell| {
        game.board().cells().into_iter().all(|other| {
            seen(game, view, other).is_none_or(|label| {
                let shares_line = other.row == cell.row || other.column == cell.column;
                let shares_number = label.row == cell.row || label.column == cell.column;
                other != *cell && label != *cell && !(shares_line && shares_number)
            })
        })
    };
    let possible: Vec<Cell> = game.board().cells().into_iter().filter(could_be).collect();
    assert_eq!(possible.len(), 1);
    possible[0]
}

/// Traces the loops, then tries each swap in turn, both taken and left out, until all are joined.
fn join(cells: &[Cell], label: &dyn Fn(Cell) -> Cell, neighbours_only: bool) -> Vec<Cell> {
    let least_on_loop = |&start: &Cell| {
        std::iter::successors(Some(start), |&cell| Some(label(cell)))
            .take(cells.len())
            .min()
            .unwrap()
    };
    let loops: Vec<Cell> = cells.iter().map(least_on_loop).collect();
    let distance = |a: Cell, b: Cell| a.row.abs_diff(b.row) + a.column.abs_diff(b.column);
    if !neighbours_only {
        let other = loops.iter().position(|&name| name != loops[0]).unwrap();
        return vec![cells[0], cells[other]];
    }
    let pairs = (0..cells.len()).flat_map(|a| (0..a).map(move |b| [a, b]));
    let swaps: Vec<[usize; 2]> =
        pairs.filter(|&[a, b]| distance(cells[a], cells[b]) == 1).collect();
    plan(&swaps, &loops).unwrap().into_iter().map(|index| cells[index]).collect()
}

fn plan(swaps: &[[usize; 2]], loops: &[Cell]) -> Option<Vec<usize>> {
    if loops.iter().all(|&name| name == loops[0]) {
        return Some(Vec::new());
    }
    let mut swaps = swaps.to_vec();
    swaps.retain(|&[a, b]| loops[a] != loops[b]);
    if !loops.iter().all(|name| swaps.iter().flatten().any(|&cell| loops[cell] == *name)) {
        return None;
    }
    let [a, b] = swaps.pop()?;
    let joined: Vec<Cell> =
        loops.iter().map(|&name| if name == loops[b] { loops[a] } else { name }).collect();
    let mut left = swaps.clone();
    left.retain(|swap| !swap.contains(&a) && !swap.contains(&b));
    plan(&left, &joined).map(|rest| [rest, vec![a, b]].concat()).or_else(|| plan(&swaps, loops))
}

/// Follows one path until it closes, or has more cells than any shorter loop that is left.
fn scout(view: &View, loops: &[LoopCount], cells: &[Cell]) -> Move {
    let is_out = |cell: &Cell| view.signs.contains(&(*cell, Sign::Crossed));
    let rival = loops[1..].iter().find(|loops| loops.found < loops.count).map(|loops| loops.length);
    match view.path.last() {
        Some(cell) if !is_out(cell) && view.path.len() > rival.unwrap_or(0) => Move::Go,
        Some(cell) if !is_out(cell) => view.buttons[0].1.expect("a scout is left"),
        _ => Move::Tap(*cells.iter().find(|cell| !is_out(cell)).unwrap()),
    }
}

/// Lays and tests some rule that is not in the log and shares no tile with the top one.
fn untried_mate(rack: &Rack, random: &mut Random) -> Vec<Move> {
    let tiles = |picks: &[usize]| picks.iter().map(|&i| rack.tray[i].0).collect::<Vec<_>>();
    let mut rules = vec![Vec::new()];
    for _ in 0..rack.degree {
        for rule in rules.clone() {
            let first = rule.last().copied().unwrap_or(0);
            rules.extend((first..rack.tray.len()).map(|next| [&rule[..], &[next]].concat()));
        }
        rules.retain(|rule| {
            tiles(rule).iter().map(|tile| tile.degree()).sum::<usize>() <= rack.degree
        });
    }
    let product = |rule: &Vec<usize>| Tile::product(&tiles(rule));
    let top = rules.iter().find(|rule| product(rule) == Tile::product(&rack.top)).unwrap().clone();
    rules.retain(|rule| {
        product(rule).degree() == rack.degree
            && rule.iter().all(|tile| !top.contains(tile))
            && rack.log.iter().all(|test| Tile::product(&test.0) != product(rule))
    });
    rules[random.below(rules.len())].iter().map(|&i| Move::Pick(i)).chain([Move::Go]).collect()
}
