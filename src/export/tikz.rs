//! The two squares and their superposition, as a plain TikZ picture that is easy to edit.

use std::fmt::Write;

use crate::core::dynamics::{Jumper, Pair};
use crate::draw::tikz::{WIDTH, preamble};
use crate::text::words::provenance;

/// The largest N whose symbols can be read in a column.
pub const LIMIT: usize = 32;
/// Up to this N the three squares stand in a row. Beyond it, the superposition stands below at twice the size.
const IN_A_ROW: usize = 9;
/// The most that a cell is wide, in centimetres.
const WIDEST_CELL: f64 = 0.8;
/// The width of a digit in a font of 10 points, in centimetres.
const DIGIT: f64 = 0.176;

pub fn squares(pair: &Pair, jumper: &Jumper) -> String {
    let side = jumper.side();
    let (n, digits) = (side as f64, f64::from(side.ilog10() + 1));
    // In cells: where each square's corner lies, and its scale.
    let (width, last) = match side {
        ..=IN_A_ROW => (3.0 * n + 2.0, (2.0 * n + 2.0, 0.0, 1.0)),
        _ => (2.0 * n + 1.0, (0.5, 1.25 * n + 1.0, 2.0)),
    };
    let places = [(0.0, 0.0, 1.0), (n + 1.0, 0.0, 1.0), last];
    let unit = (WIDTH / width).min(WIDEST_CELL);
    let mut text = preamble(&provenance(pair));
    let _ = writeln!(
        text,
        "\\begin{{tikzpicture}}[x={unit:.4}cm,y=-{unit:.4}cm,inner sep=0,font=\\fontsize{{10}}{{10}}\\selectfont]"
    );
    for (i, title) in ["$f$", "$g$", "$f$ and $g$"].into_iter().enumerate() {
        let (x, y, scale) = places[i];
        let characters = if i < 2 { digits } else { 2.0 * digits + 0.6 };
        let text_scale = (unit * scale * (0.82 / (characters * DIGIT)).min(2.2)).min(1.0);
        let _ = writeln!(
            text,
            "\\begin{{scope}}[shift={{({x},{y})}},scale={scale},symbol/.style={{scale={text_scale:.2}}}]\n\
             \\node[above=4pt] at ({},0) {{{title}}};\n\
             \\foreach \\i in {{0,...,{side}}} \\draw[very thin] (\\i,0) -- (\\i,{side}) (0,\\i) -- ({side},\\i);",
            n / 2.0
        );
        for cell in jumper.cells() {
            let (f, g) = jumper.label(cell).numbers();
            let symbol = &[f.to_string(), g.to_string(), format!("{f},{g}")][i];
            let _ = writeln!(
                text,
                "\\node[symbol] at ({}.5,{}.5) {{{symbol}}};",
                cell.column, cell.row
            );
        }
        text += "\\end{scope}\n";
    }
    text + "\\end{tikzpicture}%\n"
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use std::fs;
    use std::process::Command;

    use super::*;
    use crate::core::parse::PairText;

    #[test]
    #[ignore = "needs pdflatex; scripts/test-slow runs it"]
    fn tikz_squares_compile_and_fit_a_column() {
        let folder = std::env::temp_dir().join(format!("oca-squares-{}", std::process::id()));
        fs::create_dir_all(&folder).unwrap();
        for n in 2..=LIMIT.ilog2() {
            let pair =
                PairText::new(2, &format!("X^{n} + X + 1"), &format!("X^{n} + 1")).pair().unwrap();
            fs::write(folder.join("squares.tex"), squares(&pair, &Jumper::new(&pair).unwrap()))
                .unwrap();
            let document = r"\documentclass{article}\usepackage{tikz}\begin{document}\sbox0{\input{squares}}\ifdim\wd0>12cm\errmessage{too wide}\fi\usebox0\end{document}";
            let arguments =
                ["-interaction=nonstopmode", "-halt-on-error", "-jobname=page", document];
            let output =
                Command::new("pdflatex").args(arguments).current_dir(&folder).output().unwrap();
            assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stdout));
        }
        fs::remove_dir_all(folder).unwrap();
    }
}
