use super::*;
use crate::core::Random;
use crate::core::dynamics::{Mapping, Sliced};

fn shuffled(side: usize, random: &mut Random) -> Jumper {
    let cell = |i: usize| Cell { row: (i / side) as u64, column: (i % side) as u64 };
    let mut labels: Vec<Cell> = (0..side * side).map(cell).collect();
    for i in 1..labels.len() {
        labels.swap(i, random.below(i + 1));
    }
    Jumper::from_labels(side, &labels)
}

#[test]
fn every_cell_sits_before_the_one_it_jumps_to_and_is_picked_there() {
    let mut random = Random::new(11);
    for side in (2..=20).chain([64]) {
        let jumper = shuffled(side, &mut random);
        let rings = Rings::of(&jumper).unwrap();
        let map = Mapping::new(jumper.clone()).finish().unwrap();
        let layout = rings.layout(500.0, Camera::default());
        for cell in jumper.cells() {
            let seat = rings.seat(jumper.index(cell)).unwrap();
            assert_eq!(seat.ring, map.number(jumper.index(cell)));
            assert_eq!(rings.cell(rings.moved(seat, 0, 1), &jumper), Some(jumper.label(cell)));
            assert_eq!(rings.seat_at(&layout, rings.rect(&layout, seat).at(0.5, 0.5)), Some(seat));
        }
    }
}

#[test]
fn many_cycles_share_a_ring_for_each_length() {
    let transpose = |i: u64| Cell { row: i % 20, column: i / 20 };
    let jumper = Jumper::from_labels(20, &(0..400).map(transpose).collect::<Vec<_>>());
    let rings = Rings::of(&jumper).unwrap();
    let terms: Vec<_> = rings.rings.iter().map(|ring| (ring.length, ring.count)).collect();
    assert_eq!(terms, [(2, 190), (1, 20)]);
}

#[test]
fn a_labelling_with_a_repeat_has_no_rings() {
    let labels = ["1,2", "2,1", "1,2", "1,1"].map(|label| label.parse().unwrap());
    assert_eq!(Rings::of(&Jumper::from_labels(2, &labels)), None);
}

#[test]
fn lengths_beyond_the_limit_are_counted_as_left_out() {
    let mut sum = CycleSum::default();
    (1..=450).chain([u128::MAX]).for_each(|length| sum.add(length, 1));
    let rings = Rings::of_lengths(&sum);
    assert_eq!((rings.rings.len(), rings.left_out), (400, 51));
    assert!(rings.rings.is_sorted_by(|a, b| a.radius >= b.radius && b.radius > 0.005));
}
