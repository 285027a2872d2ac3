//! Box plots of the longest cycle, across diameters.

use super::figure::{Axis, Figure, Shape, Tone};
use super::palette::Colour;
use crate::core::dynamics::CycleSum;
use crate::core::search::{Family, five_numbers};
use crate::text::words::{counted, grouped};

/// The longest cycles of a census or a sample.
#[derive(Clone, Debug, PartialEq)]
pub struct Distribution {
    pub diameter: usize,
    /// N².
    pub states: u32,
    /// Where a sample was drawn from; `None` for a census.
    pub family: Option<Family>,
    pub partial: bool,
    pub lengths: CycleSum,
}

impl Distribution {
    /// The letter under its box, its name, and its colour.
    fn marks(&self) -> (&'static str, &'static str, Tone) {
        let tone = |symbol| Tone::Fixed(Colour::symbol(symbol, 8));
        match self.family {
            None => ("", "census", Tone::Plain),
            Some(Family::SingleCell) => ("s", "single-cell sample", tone(1)),
            Some(Family::Isotopic) => ("i", "isotopic sample", tone(2)),
            Some(Family::Outside) => ("o", "sample outside the family", tone(3)),
        }
    }
}

/// One box for each distribution that holds a pair, with whiskers out to the extremes. Lengths are
/// shares of N², or the small diameters would vanish beside the large.
pub fn boxplot(distributions: &[Distribution]) -> Figure {
    let ticks = (0..=4).map(|quarter| (f64::from(quarter) / 4.0, format!("{}%", 25 * quarter)));
    let title = "longest cycle, as a share of the N² cells".into();
    let y = Axis { range: (0.0, 1.02), ticks: ticks.collect(), title, ruled: true };
    let mut figure = Figure { height: 260.0, y, ..Figure::default() };
    let header =
        ["d", "Source", "Pairs", "Least", "Lower quartile", "Median", "Upper quartile", "Greatest"];
    figure.table.push(header.map(String::from).into());
    for distribution in distributions {
        let Some(numbers) = five_numbers(&distribution.lengths) else { continue };
        let (d, x) = (distribution.diameter, figure.stops.len() as f64);
        let (letter, name, tone) = distribution.marks();
        let shares = numbers.map(|length| f64::from(length) / f64::from(distribution.states));
        let mut shape = |half: f64, from: usize, to: usize, tone| {
            figure.shapes.push(Shape {
                from: (x - half, shares[from]),
                to: (x + half, shares[to]),
                tone,
            });
        };
        shape(0.0, 0, 4, Tone::Ink);
        shape(0.24, 1, 3, tone);
        for (half, at) in [(0.1, 0), (0.3, 2), (0.1, 4)] {
            shape(half, at, at, Tone::Ink);
        }
        let (mark, partial) = if distribution.partial { ("*", ", partial") } else { ("", "") };
        figure.x.ticks.push((x, format!("{d}{letter}{mark}")));
        let (source, pairs) = (format!("{name}{partial}"), distribution.lengths.cycle_count());
        let numbers = numbers.map(grouped);
        let [least, lower, median, upper, greatest] = &numbers;
        let words = format!(
            "d = {d}, {source}, {}: least {least}; quartiles {lower}, {median} and {upper}; greatest {greatest}",
            counted(pairs, "pair")
        );
        figure.stops.push((x, words));
        figure
            .table
            .push([d.to_string(), source, grouped(pairs)].into_iter().chain(numbers).collect());
    }
    let spare = 0.5 + 5usize.saturating_sub(figure.stops.len()) as f64 / 2.0;
    figure.x.range = (-spare, figure.stops.len() as f64 - 1.0 + spare);
    figure.x.title = "diameter".into();
    figure
}

/// What the boxes are, and what the marks under them mean.
pub fn key(distributions: &[Distribution]) -> String {
    let mut key = "Boxes span the quartiles of the census, and whiskers its extremes.".to_string();
    for family in Family::ALL {
        if let Some(sample) = distributions.iter().find(|it| it.family == Some(family)) {
            let (letter, name, _) = sample.marks();
            key += &format!(" {letter}: {name}.");
        }
    }
    key + if distributions.iter().any(|it| it.partial) { " *: partial." } else { "" }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::core::algebra::Field;
    use crate::core::search::{Census, Scope, run_all};

    #[test]
    fn a_box_spans_the_quartiles_as_shares_of_the_states() {
        let census = |diameter| Distribution {
            diameter,
            states: 1 << (2 * diameter - 2),
            family: None,
            partial: false,
            lengths: run_all(&Census::new(Field::binary(), diameter, Scope::Cycles).unwrap())
                .0
                .longest,
        };
        let sample = Distribution { family: Some(Family::Outside), partial: true, ..census(5) };
        let figure = boxplot(&[census(2), census(4), sample]);
        assert_eq!(figure.table[1], ["4", "census", "72", "4", "14", "26", "44", "63"]);
        assert_eq!(figure.x.ticks, [(0.0, "4".into()), (1.0, "5o*".into())]);
        let body = figure.shapes.iter().find(|shape| shape.tone == Tone::Plain).unwrap();
        assert_eq!((body.from.1, body.to.1), (14.0 / 64.0, 44.0 / 64.0));
    }
}
