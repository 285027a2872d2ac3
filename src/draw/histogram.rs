//! How many cycles, cells or pairs there are at each length.

use std::ops::Range;

use super::figure::{Axis, Figure, Shape, Tone, compact};
use super::palette::Colour;
use crate::core::dynamics::CycleSum;
pub use crate::link::picture::Measure;
use crate::text::t;
use crate::text::words::{counted, grouped};

/// Beyond this many bars of pairs, the lengths lie on a true number line.
const NAMED_BARS: usize = 16;

/// A bar is cut into its cycles if each has this share of the chart's height.
const THINNEST_PART: f64 = 0.012;

/// A pair's cycles by length, each in the colour that it has on the board and as a ring. `lit` has
/// the numbers of those that stand out.
pub fn cycle_lengths(
    sum: &CycleSum,
    measure: Measure,
    log: bool,
    lit: Option<Range<usize>>,
) -> Figure {
    let mut figure = histogram(sum.terms(), measure, log, Some(0));
    let (bottom, top) = figure.y.range;
    for (bar, &(length, _)) in std::mem::take(&mut figure.shapes).into_iter().zip(sum.terms()) {
        let numbers = sum.numbers(length);
        let part = (bar.to.1 - bottom) / numbers.len() as f64;
        // Parts too thin to see would pile up, and make the bar taller than it is.
        let each = (THINNEST_PART * (top - bottom) / part).ceil() as usize;
        for number in numbers.clone().step_by(each.max(1)) {
            let [from, to] = [number, numbers.end.min(number.saturating_add(each))];
            let is_lit = lit.as_ref().is_none_or(|lit| lit.start < to && from < lit.end);
            let height = |number: usize| bottom + part * (number - numbers.start) as f64;
            let tone = if is_lit { Tone::Fixed } else { Tone::Unlit }(Colour::cycle(number));
            figure.shapes.push(Shape {
                from: (bar.from.0, height(from)),
                to: (bar.to.0, height(to)),
                tone,
            });
        }
    }
    figure
}

/// One bar, and one stop, for each (length, count), which come by rising length.
pub fn histogram(
    terms: &[(u128, u128)],
    measure: Measure,
    log: bool,
    chosen: Option<u128>,
) -> Figure {
    let value = |&(length, count): &(u128, u128)| {
        count as f64 * if measure == Measure::Cells { length as f64 } else { 1.0 }
    };
    let most = terms.iter().map(value).fold(1.0, f64::max);
    let (x_title, y_title) = match measure {
        Measure::Cycles => ("cycle length", "cycles"),
        Measure::Cells => ("cycle length", "cells"),
        Measure::Pairs => ("longest cycle", "pairs"),
    };
    // A log axis starts below 1, so that a bar of 1 has a height.
    let y = if log {
        let top = most.log10().ceil().max(1.0);
        let ticks = (0..=top as i32)
            .step_by(top as usize / 6 + 1)
            .map(|power| (power.into(), compact(10f64.powi(power))));
        Axis {
            range: (-0.12 * top, top),
            ticks: ticks.collect(),
            title: format!("{y_title}, log scale"),
            ruled: true,
        }
    } else {
        Axis::numbered(0.0, most * 1.08, y_title)
    };
    let longest = terms.last().map_or(0, |term| term.0);
    let on_line = measure == Measure::Pairs && terms.len() > NAMED_BARS;
    let place = |i: usize| if on_line { terms[i].0 as f64 } else { i as f64 };
    let x = if on_line {
        Axis::numbered(0.0, longest as f64 * 1.01 + 1.0, x_title)
    } else {
        let ticks =
            terms.iter().enumerate().map(|(i, term)| (i as f64, compact(term.0 as f64))).collect();
        let spare = 0.5 + 3usize.saturating_sub(terms.len()) as f64 / 2.0;
        Axis {
            range: (-spare, terms.len() as f64 - 1.0 + spare),
            ticks,
            title: x_title.into(),
            ruled: false,
        }
    };
    let mut figure = Figure { height: 210.0, x, y, ..Figure::default() };
    let header: &[&str] = if measure == Measure::Pairs {
        &["Longest cycle", "Pairs"]
    } else {
        &["Length", "Cycles", "Cells"]
    };
    figure.table.push(header.iter().map(|&name| name.into()).collect());
    let mut accented = None;
    for (i, term @ &(length, count)) in terms.iter().enumerate() {
        let height = if log { value(term).log10() } else { value(term) };
        let bar = Shape {
            from: (place(i) - 0.38, figure.y.range.0),
            to: (place(i) + 0.38, height),
            tone: Tone::Plain,
        };
        if length == chosen.unwrap_or(longest) {
            accented = Some(Shape { tone: Tone::Accent, ..bar });
        } else {
            figure.shapes.push(bar);
        }
        let mut row = vec![grouped(length), grouped(count)];
        let words = if measure == Measure::Pairs {
            format!("{} whose longest cycle is {}", counted(count, "pair"), row[0])
        } else {
            row.push(grouped(CycleSum::cells(length, count)));
            t!("explore-cycles-of", count = count, length = length)
        };
        figure.stops.push((place(i), words));
        figure.table.push(row);
    }
    // Last, so that no neighbour covers it.
    figure.shapes.extend(accented);
    figure
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::draw::palette::LIGHT;

    /// The left, top, right and bottom of a rectangle's `<path>`.
    fn edges(tag: &str) -> [f64; 4] {
        let outline = tag.split('"').nth(1).unwrap().split(['M', 'L', 'Z', ' ']);
        let numbers: Vec<f64> = outline.filter_map(|number| number.parse().ok()).collect();
        [numbers[0], numbers[1], numbers[4], numbers[5]]
    }

    #[test]
    fn every_bar_is_visible_however_many_and_however_small() {
        for (bars, log) in [(1, false), (1, true), (1000, false), (1000, true)] {
            let terms: Vec<(u128, u128)> =
                (1..=bars).map(|i| (i, if i == 7 { 1 << 100 } else { 1 })).collect();
            let picture = histogram(&terms, Measure::Cycles, log, None).picture();
            let width = picture.size.0;
            let svg = picture.captioned(&["a <b>".into()]).svg(&[], &|_| String::new());
            let colours = [LIGHT.bar, LIGHT.accent].map(|colour| colour.to_string());
            let is_bar = |tag: &&str| colours.iter().any(|colour| tag.contains(colour));
            let visible = |[left, top, right, bottom]: &[f64; 4]| {
                right - left > 1.9 && bottom - top > 1.9 && *left < width
            };
            assert_eq!(svg.lines().filter(is_bar).map(edges).filter(visible).count() as u128, bars);
            assert!(svg.contains("a &lt;b&gt;"));
        }
    }

    #[test]
    fn a_bar_has_the_colours_of_its_cycles() {
        let mut sum = CycleSum::default();
        [(1, 1), (7, 1), (14, 4)].into_iter().for_each(|(length, count)| sum.add(length, count));
        let figure = cycle_lengths(&sum, Measure::Cells, false, Some(4..5));
        let tones: Vec<Tone> = figure.shapes.iter().map(|shape| shape.tone).collect();
        let [single, seven, longest @ ..] = [5, 4, 0, 1, 2, 3].map(Colour::cycle);
        assert_eq!(tones[..2], [Tone::Unlit(single), Tone::Fixed(seven)]);
        assert_eq!(tones[2..], longest.map(Tone::Unlit));
        assert_eq!(figure.shapes[5].to.1, 56.0);
    }

    #[test]
    fn stops_give_exact_values() {
        let figure = histogram(&[(1, 1), (7, 1), (14, 4)], Measure::Cells, false, None);
        let stop = figure.stop_at(290.0, 300.0).unwrap();
        assert_eq!(figure.stops[stop].1, "4 cycles of length 14");
        assert_eq!([1023.0, 16_777_215.0, 3.4e38].map(compact), ["1023", "16.8M", "3.4e38"]);
    }
}
