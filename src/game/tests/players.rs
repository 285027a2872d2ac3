//! Simulated players. They read the view and the labels that lie face up, and nothing else.

use super::*;
use crate::core::Random;
use crate::game::build::Rack;

/// A player who has not finished after so many moves has given up.
const PATIENCE: usize = 300;

/// The label that the player can read on a cell.
fn seen(picture: &Picture, cell: Cell) -> Option<Cell> {
    let [top, bottom] = picture.halves(cell).map(|half| half.number as u128);
    Cell::from_numbers(top, bottom)
}

/// The round's own controls that are enabled, in reading order.
pub fn controls(view: &View) -> Vec<Move> {
    let mut moves = Vec::new();
    match &view.panel {
        Panel::Factors(rack) => {
            moves.extend((0..rack.tray.len()).filter(|&i| rack.tray[i].1).map(Move::Pick))
        }
        Panel::Switches(all) => moves.extend((0..all.len()).map(Move::Pick)),
        Panel::Keypad(keypad) => moves.extend(keypad.keys.iter().map(|key| key.write)),
        _ => {}
    }
    moves.extend(view.buttons.iter().filter_map(|button| button.action));
    moves
}

/// Stops early once three stars are lost, since the simulation counts nothing else.
fn play_until_decided(game: &mut Game, mut next: impl FnMut(&View) -> Move) {
    for _ in 0..PATIENCE {
        let view = game.view();
        let is_lost = ["play-join-split", "play-join-stuck", "play-factors-shared"]
            .contains(&view.sentence.id);
        if game.is_over() || game.ceiling().is_some() || is_lost {
            return;
        }
        game.play(next(&view));
    }
}

/// Taps any cell or presses any control, with the board as likely as each control.
pub fn play_at_random(game: &mut Game, random: &mut Random) {
    let cells: Vec<Cell> = game.view().picture.cells().collect();
    play_until_decided(game, |view| {
        let mut moves = controls(view);
        match &view.panel {
            Panel::Factors(rack) if moves.is_empty() => {
                moves.push(Move::Remove(random.below(rack.bottom.len())))
            }
            Panel::Factors(_) | Panel::Window(_) => {}
            _ => moves.push(Move::Tap(cells[random.below(cells.len())])),
        }
        moves[random.below(moves.len())]
    });
}

/// Presses the first control that works, and otherwise taps the cells in reading order.
pub fn play_left_to_right(game: &mut Game) {
    let mut cells = game.view().picture.cells().collect::<Vec<_>>().into_iter().cycle();
    play_until_decided(game, |view| {
        controls(view).first().copied().unwrap_or_else(|| Move::Tap(cells.next().unwrap()))
    });
}

/// Makes only moves that what is on screen justifies. Where several are equal, luck picks one.
pub fn reason(game: &mut Game, random: &mut Random) {
    let is_local = game.rules.text.iter().any(|rule| rule.id == "play-join-neighbours");
    for _ in 0..PATIENCE {
        if game.is_over() {
            return;
        }
        let view = game.view();
        let (picture, mut cells) = (&view.picture, view.picture.cells().collect::<Vec<_>>());
        random.shuffle(&mut cells);
        let label = |cell| seen(picture, cell).unwrap();
        let find = |test: &dyn Fn(Cell) -> bool| cells.iter().copied().find(|&cell| test(cell));
        let moves = match (game.rules.kind, &view.panel) {
            (Kind::Follow, _) => vec![Move::Tap(label(picture.token.unwrap()))],
            (Kind::Back, _) => {
                vec![Move::Tap(find(&|cell| Some(label(cell)) == picture.token).unwrap())]
            }
            (Kind::Trap, _) => vec![Move::Tap(only_possible_trap(picture))],
            (Kind::Join, _) => join(&cells, &label, is_local).into_iter().map(Move::Tap).collect(),
            (_, Panel::Loops(loops)) => vec![scout(&view, loops, &cells)],
            (_, Panel::Window(strip)) => {
                let window = &strip.bits[strip.written.len()..];
                let ones = strip.terms.iter().filter(|term| term.iter().all(|&i| window[i] == 1));
                vec![Move::Pick(ones.count() % 2)]
            }
            (_, Panel::Factors(rack)) => untried_mate(rack, random),
            // The constants change no collision, and the middle bit must be in just one rule.
            (_, Panel::Switches(_)) => [1, 3, 1, 0, 2, 1].map(Move::Pick).into(),
            (kind, _) => panic!("no strategy for {kind:?}"),
        };
        for action in moves {
            game.play(action);
        }
    }
}

/// The one cell that reads its own place, or could without repeating a number or a label.
fn only_possible_trap(picture: &Picture) -> Cell {
    let could_be = |cell: &Cell| {
        picture.cells().all(|other| {
            seen(picture, other).is_none_or(|label| {
                let shares_line = other.row == cell.row || other.column == cell.column;
                let shares_number = label.row == cell.row || label.column == cell.column;
                if other == *cell {
                    label == *cell
                } else {
                    label != *cell && !(shares_line && shares_number)
                }
            })
        })
    };
    let possible: Vec<Cell> = picture.cells().filter(could_be).collect();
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
    let is_out = |cell: &Cell| view.picture.marks.contains(&(*cell, Mark::Crossed));
    let rival = loops[1..].iter().find(|loops| loops.found < loops.count).map(|loops| loops.length);
    match &view.picture.token {
        Some(cell) if view.picture.marks.contains(&(*cell, Mark::Right)) => Move::Go,
        Some(cell) if !is_out(cell) && view.picture.path.len().max(1) > rival.unwrap_or(0) => {
            Move::Go
        }
        Some(cell) if !is_out(cell) => view.buttons[0].action.expect("a scout is left"),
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
