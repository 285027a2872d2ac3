//! The squares of any number of rules, counted from 1 as on the board.
//!
//! They are written row by row, since one square of the largest order has 16 million entries.

use std::io::{self, Write};

use super::csv;
use crate::core::Error;
use crate::core::dynamics::{Cell, Jumper, Pair};
use crate::core::pairing::Judge;
use crate::core::rule::Rule;
use crate::text::words::{CONVENTION, credit, provenance};

const JSON_FORMAT: u32 = 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Format {
    /// Aligned columns, and a blank line between squares.
    Grid,
    Csv,
    Latex,
    /// The orthogonal array, as CSV: a line for each cell.
    Array,
    Json,
}

pub struct Squares<'a> {
    rules: &'a [Rule],
    /// Of each rule paired with itself.
    jumpers: Vec<Jumper>,
    /// Each symbol as it is printed.
    symbols: Vec<String>,
}

/// For the page, which saves a whole text.
pub fn text(rules: &[Rule], format: Format) -> Result<String, Error> {
    let mut bytes = Vec::new();
    Squares::new(rules)?.write(format, &mut bytes).expect("writing to memory cannot fail");
    Ok(String::from_utf8_lossy(&bytes).into())
}

impl<'a> Squares<'a> {
    /// There is at least one rule, and all have the same q and d.
    pub fn new(rules: &'a [Rule]) -> Result<Self, Error> {
        let jumper = |rule: &Rule| {
            let pair = Pair::new(rule.clone(), rule.clone())?;
            Jumper::new(&pair).ok_or_else(|| {
                Error::new(format!(
                    "A square of order {} is past the limit of 4096. Use a smaller diameter.",
                    pair.side()
                ))
            })
        };
        let jumpers: Vec<Jumper> = rules.iter().map(jumper).collect::<Result<_, _>>()?;
        let symbols = (1..=jumpers[0].side()).map(|symbol| symbol.to_string()).collect();
        Ok(Self { rules, jumpers, symbols })
    }

    pub fn write(&self, format: Format, out: &mut dyn Write) -> io::Result<()> {
        match format {
            Format::Grid => self.grid(out),
            Format::Csv => self.csv(out),
            Format::Latex => self.latex(out),
            Format::Array => self.array(out),
            Format::Json => self.json(out),
        }
    }

    fn grid(&self, out: &mut dyn Write) -> io::Result<()> {
        let width = self.symbols.len().to_string().len();
        for square in 0..self.rules.len() {
            write!(out, "{}", if square > 0 { "\n" } else { "" })?;
            for row in self.rows(square) {
                let mut line = String::new();
                for symbol in row {
                    line.extend(std::iter::repeat_n(' ', 1 + width - symbol.len()));
                    line.push_str(symbol);
                }
                writeln!(out, "{}", &line[1..])?;
            }
        }
        Ok(())
    }

    /// Plain CSV has no comments, so the first row names the rules in a last column.
    fn csv(&self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "square,row,{},source", self.symbols.join(","))?;
        let mut end = csv::line(&[self.source().join(" | ")]);
        for square in 0..self.rules.len() {
            for (row, number) in self.rows(square).zip(1..) {
                let end = std::mem::replace(&mut end, "\n".into());
                write!(out, "{},{number},{},{end}", name(square), row.join(","))?;
            }
        }
        Ok(())
    }

    /// Each square is a `tabular`, which needs no package.
    fn latex(&self, out: &mut dyn Write) -> io::Result<()> {
        self.source().iter().try_for_each(|line| writeln!(out, "% {line}"))?;
        for square in 0..self.rules.len() {
            write!(out, "{}", if square > 0 { "\\quad\n" } else { "" })?;
            writeln!(out, "\\begin{{tabular}}{{|*{{{}}}{{c|}}}} \\hline", self.symbols.len())?;
            for row in self.rows(square) {
                writeln!(out, "{} \\\\ \\hline", row.join(" & "))?;
            }
            writeln!(out, "\\end{{tabular}}")?;
        }
        Ok(())
    }

    fn array(&self, out: &mut dyn Write) -> io::Result<()> {
        let names: Vec<String> = (0..self.rules.len()).map(name).collect();
        writeln!(out, "row,column,{}", names.join(","))?;
        for (row, row_name) in self.symbols.iter().enumerate() {
            let mut lines = String::new();
            for (column, column_name) in self.symbols.iter().enumerate() {
                lines.extend([row_name, ",", column_name]);
                lines.extend(
                    (0..names.len()).flat_map(|square| [",", self.entry(square, row, column)]),
                );
                lines.push('\n');
            }
            out.write_all(lines.as_bytes())?;
        }
        Ok(())
    }

    fn json(&self, out: &mut dyn Write) -> io::Result<()> {
        write!(out, "{{\"format\":{JSON_FORMAT},\"order\":{},\"squares\":[", self.symbols.len())?;
        for square in 0..self.rules.len() {
            write!(out, "{}[", if square > 0 { "," } else { "" })?;
            for (place, row) in self.rows(square).enumerate() {
                write!(out, "{}[{}]", if place > 0 { "," } else { "" }, row.join(","))?;
            }
            write!(out, "]")?;
        }
        writeln!(out, "],\"orthogonal\":{}}}", Judge::first_clash(self.rules).is_none())
    }

    fn entry(&self, square: usize, row: usize, column: usize) -> &str {
        let label = self.jumpers[square].label(Cell { row: row as u64, column: column as u64 });
        &self.symbols[label.row as usize]
    }

    fn rows(&self, square: usize) -> impl Iterator<Item = Vec<&str>> {
        let side = self.symbols.len();
        (0..side).map(move |row| (0..side).map(|column| self.entry(square, row, column)).collect())
    }

    /// The rules, the convention and the version. A pair has its link too, so that it imports again.
    fn source(&self) -> Vec<String> {
        if let [f, g] = self.rules
            && let Ok(pair) = Pair::new(f.clone(), g.clone())
        {
            return provenance(&pair).into();
        }
        let rules: Vec<String> = self.rules.iter().map(Rule::spelling).collect();
        let (alphabet, diameter) = (self.rules[0].alphabet(), self.rules[0].diameter());
        let title =
            format!("The squares of {} over {alphabet} with d = {diameter}", rules.join("; "));
        vec![title, format!("{CONVENTION} {}", credit())]
    }
}

/// f and g, and then numbers.
fn name(place: usize) -> String {
    ["f", "g"].get(place).map_or((place + 1).to_string(), |&name| name.into())
}
