//! The two squares and their superposition, as a LaTeX document.

use std::fmt::Write;

use crate::core::dynamics::{Jumper, Pair};
use crate::text::words::provenance;

/// The largest N that fits TeX's memory and a page.
pub const LIMIT: usize = 32;

pub fn squares(pair: &Pair, jumper: &Jumper) -> String {
    let mut text: String = provenance(pair).iter().map(|line| format!("% {line}\n")).collect();
    let side = jumper.side();
    let unit = if side < 10 { 0.9 } else { 1.2 };
    let (width, height) = (unit * (3 * side + 2) as f64 + 1.5, unit * side as f64 + 2.5);
    let _ = writeln!(
        text,
        "\\documentclass{{article}}\n\
         \\usepackage[paperwidth={width:.1}cm,paperheight={height:.1}cm,margin=5mm]{{geometry}}\n\
         \\usepackage{{tikz}}\n\\pagestyle{{empty}}\n\\begin{{document}}\n\\centering\n\
         \\begin{{tikzpicture}}[x={unit}cm,y=-{unit}cm]"
    );
    for (place, title) in ["$f$", "$g$", "$f$ and $g$"].into_iter().enumerate() {
        let _ = writeln!(
            text,
            "\\begin{{scope}}[shift={{({},0)}}]\n\\node at ({},-0.5) {{{title}}};\n\
             \\foreach \\i in {{0,...,{side}}} \\draw (\\i,0) -- (\\i,{side}) (0,\\i) -- ({side},\\i);",
            place * (side + 1),
            side as f64 / 2.0
        );
        for cell in jumper.cells() {
            let (f, g) = jumper.label(cell).numbers();
            let symbol = [f.to_string(), g.to_string(), format!("{f},{g}")];
            let _ = writeln!(
                text,
                "\\node at ({}.5,{}.5) {{{}}};",
                cell.column, cell.row, symbol[place]
            );
        }
        text += "\\end{scope}\n";
    }
    text + "\\end{tikzpicture}\n\\end{document}\n"
}
