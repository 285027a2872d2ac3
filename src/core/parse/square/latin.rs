//! From a grid to a Latin square, or to the cell that keeps it from being one.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::entry::Symbol;
use super::layout::Grid;
use crate::core::algebra::Field;
use crate::core::parse::{ParseError, Parsed, Spelling, list};
use crate::core::rule::Alphabet;

#[derive(Clone)]
pub struct Square {
    pub order: usize,
    /// Row by row, counted from 0.
    pub entries: Vec<u8>,
    /// How the symbols were written.
    pub spelling: Spelling,
    /// What was assumed in reading it.
    pub notes: Vec<String>,
    /// Where its rows are in the text, from 1.
    pub lines: RangeInclusive<u32>,
}

impl Grid<'_> {
    pub fn square(&self) -> Parsed<Square> {
        let order = self.order;
        if !(2..=Alphabet::LARGEST as usize).contains(&order) {
            return Err(wrong_order(order));
        }
        let counts = self.counts();
        if counts.len() > order {
            let rarest = counts.iter().min_by_key(|(_, count)| **count).map(|(symbol, _)| *symbol);
            let fault = format!("which is one symbol too many for order {order}. Correct it");
            return Err(self.fault(self.first_cell(|symbol| Some(symbol) == rarest), &fault));
        }
        let symbols: Vec<Symbol> = counts.into_keys().collect();
        let place = |symbol| symbols.binary_search(&symbol).unwrap_or(0);
        let places: Vec<usize> = self.cells.iter().map(|cell| place(cell.symbol)).collect();
        self.check_latin(&places)?;
        let (values, spelling, note) = self.numbering(&symbols)?;
        Ok(Square {
            order,
            entries: places.into_iter().map(|place| values[place] as u8).collect(),
            spelling,
            notes: self.note.map(String::from).into_iter().chain(note).collect(),
            lines: self.lines.clone(),
        })
    }

    /// Whether it has about as many symbols as rows. Otherwise it is no square with a slip in it,
    /// but a text that was cut in the wrong way.
    pub fn is_nearly_latin(&self) -> bool {
        let mut counts: Vec<usize> = self.counts().into_values().collect();
        counts.sort_unstable();
        2 * counts.iter().rev().skip(self.order).sum::<usize>() < self.order
    }

    fn counts(&self) -> BTreeMap<Symbol<'_>, usize> {
        let mut counts = BTreeMap::new();
        for cell in &self.cells {
            *counts.entry(cell.symbol).or_insert(0) += 1;
        }
        counts
    }

    /// The row or column that each symbol names. The cycles depend on it, so it is never guessed
    /// without a note. `symbols` is sorted.
    fn numbering(&self, symbols: &[Symbol]) -> Parsed<(Vec<usize>, Spelling, Option<String>)> {
        let places = |order: &[Symbol]| -> Option<Vec<usize>> {
            symbols.iter().map(|symbol| order.iter().position(|other| other == symbol)).collect()
        };
        if let Some(headings) = &self.headings {
            let fault = "which no heading has. Put the rows and columns in order";
            let stranger = || self.fault(self.first_cell(|s| !headings.contains(&s)), fault);
            return Ok((
                places(headings).ok_or_else(stranger)?,
                Spelling::SquareWithHeadings,
                None,
            ));
        }
        let (order, in_order) = (self.order as u32, || (0..self.order).collect());
        let numbers = symbols.partition_point(|symbol| matches!(symbol, Symbol::Number(_)));
        match (symbols[0], symbols[symbols.len() - 1]) {
            (Symbol::Number(0), Symbol::Number(last)) if last == order - 1 => {
                Ok((in_order(), Spelling::SquareFrom0, None))
            }
            (Symbol::Number(1), Symbol::Number(last)) if last == order => {
                Ok((in_order(), Spelling::SquareFrom1, None))
            }
            (_, last @ Symbol::Number(_)) => {
                let fault = format!(
                    "but a square of order {order} counts from 0 to {}, or 1 to {order}, since each \
                     symbol names a row or a column. Renumber them",
                    order - 1
                );
                Err(self.fault(self.first_cell(|symbol| symbol == last), &fault))
            }
            // Digits may come first, as in hexadecimal.
            (_, Symbol::Letter(_))
                if numbers == 0 || (numbers >= 9 && symbols[numbers - 1] == Symbol::Number(9)) =>
            {
                let is_capital = |s: &Symbol| matches!(s, Symbol::Letter(c) if c.is_uppercase());
                let mut alphabet = symbols.to_vec();
                alphabet.sort_by_key(is_capital);
                let is_mixed =
                    is_capital(&alphabet[numbers]) != is_capital(&alphabet[self.order - 1]);
                let note = "Its lower-case letters were counted first, and then its capitals.";
                let note = is_mixed.then(|| note.into());
                Ok((places(&alphabet).unwrap_or_default(), Spelling::SquareOfLetters, note))
            }
            _ => self.elements(symbols),
        }
    }

    fn elements(&self, symbols: &[Symbol]) -> Parsed<(Vec<usize>, Spelling, Option<String>)> {
        let field = Field::new(self.order as u32).ok();
        let mut values = Vec::new();
        // Words sort last, and are the likeliest to be at fault.
        for &symbol in symbols.iter().rev() {
            let cell = self.first_cell(|other| other == symbol);
            let value = match (symbol, &field) {
                (Symbol::Number(n), Some(field)) => {
                    Some(n as u8).filter(|_| n < field.characteristic())
                }
                (_, Some(field)) => {
                    list::lone_element(&String::from_iter(self.cells[cell].text), field)
                }
                (_, None) => None,
            };
            let Some(value) = value.map(usize::from).filter(|value| !values.contains(value)) else {
                let fault = "and the order of these symbols is not known. Use numbers, single \
                             letters or the elements of one field throughout";
                let odd = self.first_cell(|symbol| !matches!(symbol, Symbol::Number(_)));
                return Err(
                    self.fault(if matches!(symbol, Symbol::Number(_)) { odd } else { cell }, fault)
                );
            };
            values.push(value);
        }
        values.reverse();
        let rows = match field.filter(|field| field.degree() > 1) {
            Some(field) => format!(
                "by their coefficients, with the root of the Conway polynomial as {}",
                field.characteristic()
            ),
            None => format!("as 0 to {}", self.order - 1),
        };
        let note = format!(
            "Its elements of GF({}) were numbered {rows}, and so were its rows and columns.",
            self.order
        );
        Ok((values, Spelling::SquareOfElements, Some(note)))
    }

    fn check_latin(&self, values: &[usize]) -> Parsed<()> {
        let order = self.order;
        // Where a cell's symbol is counted: for its row, and for its column.
        let tallies = |index: usize| {
            [index / order, order + index % order].map(|line| line * order + values[index])
        };
        let mut counts = vec![0u16; 2 * order * order];
        for tally in (0..values.len()).flat_map(tallies) {
            counts[tally] += 1;
        }
        // One slip repeats a symbol in both its row and its column, so that cell is the one to name.
        let repeats = |index: usize| tallies(index).map(|tally| counts[tally] > 1);
        let slip = (0..values.len()).find(|&index| repeats(index) == [true; 2]);
        let Some(index) = slip.or((0..values.len()).find(|&index| repeats(index) != [false; 2]))
        else {
            return Ok(());
        };
        let (row, column) = (index / order, index % order);
        let in_line = |i| if repeats(index)[0] { row * order + i } else { i * order + column };
        let twin = (0..order).map(in_line).find(|&i| i != index && values[i] == values[index]);
        let twin = twin.unwrap_or(index);
        let fault = format!(
            "and so does row {}, column {}, so this square is not Latin. Put each symbol once in \
             every row and column",
            twin / order + 1,
            twin % order + 1
        );
        Err(self.fault(index, &fault))
    }

    fn first_cell(&self, test: impl Fn(Symbol) -> bool) -> usize {
        self.cells.iter().position(|cell| test(cell.symbol)).unwrap_or(0)
    }

    fn fault(&self, index: usize, fault: &str) -> ParseError {
        let (row, column, cell) =
            (index / self.order + 1, index % self.order + 1, self.cells[index]);
        let message =
            format!("The cell at row {row}, column {column} holds {}, {fault}.", cell.quoted());
        ParseError::at(cell.span(), message)
    }
}

pub fn wrong_order(order: usize) -> ParseError {
    ParseError::new(format!(
        "This square has order {order}. Use an order from 2 to {}, as in 1 2 3 / 2 3 1 / 3 1 2.",
        Alphabet::LARGEST
    ))
}
