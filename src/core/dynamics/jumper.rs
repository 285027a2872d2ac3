//! The jump on state numbers, by table lookup. `Pair::jump` is its plain reference.

use super::{Cell, Pair};

/// The largest lookup table, unless the rules' own tables are larger. It stays in the cache.
const TABLE_LIMIT: usize = 1 << 16;

/// The jump on a board that can be walked, with states numbered as by `Pair::index`.
///
/// A stretch of n + k cells fixes k outputs of both rules, so a few lookups make one jump.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Jumper {
    side: u32,
    binary: bool,
    /// One for each group of outputs: where its stretch starts, and which table it reads.
    groups: Vec<(u32, usize)>,
    tables: Vec<Vec<u32>>,
}

impl Jumper {
    pub fn new(pair: &Pair) -> Option<Self> {
        let side = pair.board_side()?;
        let (q, n) = (pair.field().order() as usize, pair.block());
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
        let groups = (0..n).step_by(width).map(|j| (q.pow(j as u32) as u32, width.min(n - j) - 1));
        Some(Self {
            side: side as u32,
            binary: q.is_power_of_two(),
            groups: groups.collect(),
            tables,
        })
    }

    pub fn side(&self) -> usize {
        self.side as usize
    }

    pub fn states(&self) -> usize {
        self.side() * self.side()
    }

    #[inline(always)]
    pub fn jump(&self, state: u32) -> u32 {
        let mut next = 0;
        for &(place, table) in &self.groups {
            let table = &self.tables[table];
            next += if self.binary {
                let shift = place.trailing_zeros();
                table[(state >> shift) as usize & (table.len() - 1)] << shift
            } else {
                table[(state / place % table.len() as u32) as usize] * place
            };
        }
        next
    }

    pub fn index(&self, cell: Cell) -> u32 {
        cell.row as u32 + self.side * cell.column as u32
    }

    pub fn cell(&self, state: u32) -> Cell {
        Cell { row: (state % self.side).into(), column: (state / self.side).into() }
    }

    pub fn label(&self, cell: Cell) -> Cell {
        self.cell(self.jump(self.index(cell)))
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
