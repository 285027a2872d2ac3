//! The jump on state numbers, by table lookup. `Pair::jump` is its plain reference.

use super::{Bits, Cell, Pair};

/// The largest lookup table, unless the rules' own tables are larger. It stays in the cache.
const TABLE_LIMIT: usize = 1 << 16;

/// The jump on a board that can be walked, with states numbered as by `Pair::index`.
///
/// A stretch of n + k cells fixes k outputs of both rules, so a few lookups make one jump.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Jumper {
    side: u32,
    binary: bool,
    groups: Box<[Group]>,
    /// The tables for 1, 2, … outputs, end to end.
    entries: Box<[u32]>,
}

/// Some neighbouring outputs: the place value of their stretch's first cell, and their table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Group {
    place: u32,
    table_start: u32,
    table_size: u32,
}

impl Jumper {
    pub fn new(pair: &Pair) -> Option<Self> {
        let side = pair.board_side()?;
        let (q, n) = (pair.q() as usize, pair.block());
        let affordable = TABLE_LIMIT.min(side * side / 4);
        let width =
            (1..=n).take_while(|&k| side * q.pow(k as u32) <= affordable).last().unwrap_or(1);
        let [f, g] = pair.rules().each_ref().map(|rule| rule.table());
        let single =
            f.iter().zip(g.iter()).map(|(&f, &g)| u32::from(f) + side as u32 * u32::from(g));
        let mut tables: Vec<Vec<u32>> = vec![single.collect()];
        for k in 1..width {
            let (single, rest) = (&tables[0], &tables[k - 1]);
            let mut wider = Vec::with_capacity(rest.len() * q);
            let mut firsts = single.chunks(q).cycle();
            for later in rest {
                wider.extend(
                    firsts.next().into_iter().flatten().map(|first| first + q as u32 * later),
                );
            }
            tables.push(wider);
        }
        let group = |first: usize| {
            let table = width.min(n - first) - 1;
            Group {
                place: q.pow(first as u32) as u32,
                table_start: tables[..table].iter().map(|table| table.len() as u32).sum(),
                table_size: tables[table].len() as u32,
            }
        };
        let groups = (0..n).step_by(width).map(group).collect();
        Some(Self {
            side: side as u32,
            binary: q.is_power_of_two(),
            groups,
            entries: tables.concat().into(),
        })
    }

    /// The jump of any labelling of a board. `labels` has every cell's, row by row.
    pub fn from_labels(side: usize, labels: &[Cell]) -> Self {
        let label = |state: usize| labels[state % side * side + state / side];
        let index = |cell: Cell| (cell.row + side as u64 * cell.column) as u32;
        let entries = (0..side * side).map(|state| index(label(state))).collect();
        let whole = Group { place: 1, table_start: 0, table_size: (side * side) as u32 };
        Self { side: side as u32, binary: false, groups: [whole].into(), entries }
    }

    pub fn side(&self) -> usize {
        self.side as usize
    }

    pub fn states(&self) -> usize {
        self.side() * self.side()
    }

    /// The page is built for size, which leaves iterators and `Vec` indexing as calls. A plain loop
    /// over boxed slices is several times faster there.
    #[inline(always)]
    pub fn jump(&self, state: u32) -> u32 {
        let (mut next, mut i) = (0, 0);
        while i < self.groups.len() {
            let Group { place, table_start, table_size } = self.groups[i];
            let stretch = match self.binary {
                true => state >> place.trailing_zeros() & (table_size - 1),
                false => state / place % table_size,
            };
            next += self.entries[(table_start + stretch) as usize] * place;
            i += 1;
        }
        next
    }

    #[inline(always)]
    pub fn index(&self, cell: Cell) -> u32 {
        cell.row as u32 + self.side * cell.column as u32
    }

    pub fn cell(&self, state: u32) -> Cell {
        Cell { row: (state % self.side).into(), column: (state / self.side).into() }
    }

    pub fn label(&self, cell: Cell) -> Cell {
        self.cell(self.jump(self.index(cell)))
    }

    /// The cells from `start` on, up to the last before one comes again.
    pub fn path_from(&self, start: Cell) -> Vec<Cell> {
        let (mut seen, mut path) = (Bits::new(self.states()), Vec::new());
        let mut state = self.index(start);
        while !seen.contains(state as usize) {
            seen.insert(state as usize);
            path.push(self.cell(state));
            state = self.jump(state);
        }
        path
    }

    /// The cells whose label an earlier cell, reading row by row, already has.
    pub fn repeats(&self) -> Vec<Cell> {
        let mut seen = vec![false; self.states()];
        let mut is_repeat =
            |cell| std::mem::replace(&mut seen[self.jump(self.index(cell)) as usize], true);
        self.cells().filter(|&cell| is_repeat(cell)).collect()
    }

    /// Every cell, row by row.
    pub fn cells(&self) -> impl Iterator<Item = Cell> + use<> {
        let side = u64::from(self.side);
        (0..side * side).map(move |i| Cell { row: i / side, column: i % side })
    }
}
