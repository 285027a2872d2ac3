//! Commands to paste into a shell.

use crate::core::dynamics::Cell;
use crate::core::parse::PairText;

/// Linux takes no argument of 128 KiB, and Windows no command of 32,767 characters.
const ARGUMENT_LIMIT: usize = 16_000;

/// `text` is as `PairText::of` gives it, so its rules hold no quotes.
pub fn stream(text: &PairText, start: Cell) -> String {
    let PairText { rules: [f, g], q, diameter, .. } = text;
    let diameter = diameter.map(|d| format!(" --d {d}")).unwrap_or_default();
    let settings = format!("--q {q}{diameter} --start {start}");
    if f.len().max(g.len()) <= ARGUMENT_LIMIT {
        return format!("oca stream '{f}' '{g}' {settings}");
    }
    // `printf` is built into the shell, so no such limit applies to it.
    format!("printf '%s\\n' '{f}' '{g}' | oca stream - - {settings}")
}
