//! What random permutations would give, drawn over a histogram of pairs by longest cycle.

use super::figure::{Axis, Figure, Shape, Tone};
use crate::core::dynamics::CycleSum;
use crate::text::words::grouped;

pub const KEY: &str = "The line shows what as many random permutations would give, on average.";

/// Marks the expected height of each bar of `figure`, which is the histogram of `longest`. `odds`
/// has the probability of each length.
pub fn mark_expected(figure: &mut Figure, longest: &CycleSum, odds: &[f64]) {
    let pairs = longest.cycle_count() as f64;
    figure.table[0].push("Expected at random".into());
    for (bar, &(length, _)) in longest.terms().iter().enumerate() {
        let expected = pairs * odds.get(length as usize).unwrap_or(&0.0);
        let (x, words) = &mut figure.stops[bar];
        let (from, to) = ((*x - 0.5, expected), (*x + 0.5, expected));
        figure.shapes.push(Shape { from, to, tone: Tone::Ink });
        let tenths = (expected * 10.0).round() as u64;
        let text = format!("{}.{}", grouped(tenths / 10), tenths % 10);
        *words += &format!("; {text} expected at random");
        figure.table[bar + 1].push(text);
        if expected > figure.y.range.1 {
            figure.y = Axis::numbered(0.0, expected * 1.08, &figure.y.title);
        }
    }
}
