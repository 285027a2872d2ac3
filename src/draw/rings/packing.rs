//! Fits circles into a frame.

use crate::draw::surface::{Point, distance};

/// More circles than this always stand in rows, as nesting them takes cubic time.
const MOST_NESTED: usize = 16;
/// Rows are tidier, so they are given up only if they need a square this much wider.
const WORTH_NESTING: f64 = 1.08;
/// The places across the square that are tried for each nested circle.
const TRIES: u32 = 12;

/// Takes the radii, and the width and height to stay within.
type Method = fn(&[f64], Point) -> Option<Vec<Point>>;

/// For radii that come largest first: centres in a frame that is 1 wide and 1 / `aspect` high,
/// and the factor for the radii.
pub fn pack(radii: &[f64], aspect: f64) -> (Vec<Point>, f64) {
    let (mut centres, mut side) = tightest(radii, aspect, in_rows);
    if radii.len() <= MOST_NESTED {
        let (nested, nested_side) = tightest(radii, aspect, nested);
        if nested_side * WORTH_NESTING < side {
            (centres, side) = (nested, nested_side);
        }
    }
    let reach = |far: (f64, f64), (centre, radius): (&Point, &f64)| {
        (far.0.max(centre.0 + radius), far.1.max(centre.1 + radius))
    };
    let (width, height) = centres.iter().zip(radii).fold((0.0, 0.0), reach);
    for (x, y) in &mut centres {
        (*x, *y) = (0.5 + (*x - width / 2.0) / side, 0.5 / aspect + (*y - height / 2.0) / side);
    }
    (centres, 1.0 / side)
}

/// The method's centres in the smallest frame that it manages, and that frame's width.
fn tightest(radii: &[f64], aspect: f64, method: Method) -> (Vec<Point>, f64) {
    let area: f64 = radii.iter().map(|radius| 3.0 * radius * radius).sum();
    let mut side = (area * aspect).sqrt().max(2.0 * radii[0] * aspect);
    loop {
        if let Some(centres) = method(radii, (side, side / aspect + 1e-9)) {
            return (centres, side);
        }
        side *= 1.02;
    }
}

/// As lines of centred text.
fn in_rows(radii: &[f64], (side, height): Point) -> Option<Vec<Point>> {
    let (mut centres, mut top): (Vec<Point>, f64) = (Vec::new(), 0.0);
    // Each row's first circle and width.
    let mut rows = Vec::new();
    while let Some(&tallest) = radii.get(centres.len()) {
        let (first, mut width) = (centres.len(), 0.0);
        while let Some(radius) = radii.get(centres.len()).filter(|&r| width + 2.0 * r <= side) {
            centres.push((width + radius, top + tallest));
            width += 2.0 * radius;
        }
        rows.push((first..centres.len(), width));
        top += 2.0 * tallest;
    }
    let widest = rows.iter().fold(0.0, |widest, row| row.1.max(widest));
    for (row, width) in rows {
        for centre in &mut centres[row] {
            centre.0 += (widest - width) / 2.0;
        }
    }
    (top <= height).then_some(centres)
}

/// Each circle in the highest gap that holds it, so that small ones fill the corners of large ones.
fn nested(radii: &[f64], (side, height): Point) -> Option<Vec<Point>> {
    let mut centres: Vec<Point> = Vec::new();
    for &radius in radii {
        let mut best = (0.0, f64::INFINITY);
        for i in 0..=TRIES {
            let (x, mut y) =
                (radius + (side - 2.0 * radius) * f64::from(i) / f64::from(TRIES), radius);
            let touches =
                |y: f64, j: usize| distance((x, y), centres[j]) < radius + radii[j] - 1e-9;
            while let Some(j) = (0..centres.len()).find(|&j| touches(y, j)) {
                let (apart, across) = (radius + radii[j], x - centres[j].0);
                y = centres[j].1 + (apart * apart - across * across).sqrt();
            }
            if y < best.1 - 1e-6 {
                best = (x, y);
            }
        }
        centres.push(Some(best).filter(|centre| centre.1 + radius <= height)?);
    }
    Some(centres)
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::core::Random;

    #[test]
    fn circles_stay_apart_and_within_the_frame() {
        let mut random = Random::new(3);
        for count in (1..40).chain([130, 400]) {
            let mut radii: Vec<f64> =
                (0..count).map(|_| 1.0 / (1 + random.below(9)) as f64).collect();
            radii.sort_by(|a, b| b.total_cmp(a));
            let aspect = [1.0, 2.5][count % 2];
            let (centres, scale) = pack(&radii, aspect);
            for (i, &(x, y)) in centres.iter().enumerate() {
                let radius = radii[i] * scale - 1e-6;
                assert!(x.min(y) >= radius && x <= 1.0 - radius && y <= 1.0 / aspect - radius);
                assert!((0..i).all(|j| distance((x, y), centres[j]) >= radius + radii[j] * scale));
            }
        }
    }

    #[test]
    fn a_small_circle_fits_in_the_corner_of_a_large_one() {
        assert_eq!(pack(&[1.0, 0.15], 1.0).1, 0.5);
    }
}
