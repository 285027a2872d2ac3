//! Runs as the page drives them, with pieces that come back out of order.

use super::*;
use crate::core::Random;
use crate::core::algebra::Field;
use crate::core::rule::Kind;
use crate::core::search::run_all;
use crate::export::search::Outcome;
use crate::export::search::rows::linear_row;
use crate::export::table::Row;
use crate::jobs::Job;
use crate::link::search::SearchLink;
use crate::link::{Link, Settings};

fn query(settings: &str) -> Result<Query, String> {
    let link = Link::parse(&format!("#/search?{settings}"));
    if let Some(fault) = link.faults().first() {
        return Err(fault.to_string());
    }
    let query = Query::from_link(&SearchLink::of(&link));
    query.map(Option::unwrap).map_err(|error| error.to_string())
}

fn work(batch: Batch) -> Piece {
    batch.finish().unwrap()
}

fn finish(settings: &str, workers: usize) -> (Run, Vec<Row>) {
    let (mut run, mut rows) = (Run::new(query(settings).unwrap(), true), Vec::new());
    let (mut busy, mut random) = (Vec::new(), Random::new(1));
    while !run.is_complete() {
        busy.extend(std::iter::from_fn(|| run.deal()).take(workers - busy.len()));
        run.receive(work(busy.swap_remove(random.below(busy.len()))), &mut rows);
    }
    (run, rows)
}

#[test]
fn a_linear_run_lists_the_start_of_the_whole_list() {
    let (run, rows) = finish("kind=linear&d=14", 5);
    let Query::Linear(search) = &run.query else { panic!() };
    let (tally, list) = run_all(search);
    assert_eq!(
        (run.total(), run.outcome()),
        (860082, Some(Outcome::Linear(search.clone(), tally)))
    );
    let expected =
        (1..=5000).zip(&list).map(|(line, pair)| Row { line, ..linear_row(search, pair) });
    assert!(expected.eq(rows));
}

#[test]
fn a_cut_census_keeps_every_rare_pair_and_every_length() {
    let (run, rows) = finish("kind=census&d=6", 3);
    assert_eq!((run.total(), rows.iter().filter(|row| row.maximal).count()), (533480, 1968));
    // Four choices of constants for each of the 170 ordered coprime pairs of degree 5.
    assert_eq!(rows.iter().filter(|row| row.kind != Kind::Nonlinear).count(), 4 * 170);
    for &(length, pairs) in run.cycles.longest.terms() {
        let listed = rows.iter().filter(|row| row.longest == Some(length)).count();
        assert!(listed as u128 >= pairs.min(10), "{length}");
    }
    assert!(rows.len() < 22_000);
    assert_eq!(finish("kind=census&d=5", 2).1.len(), 1704);
}

#[test]
fn samples_do_not_depend_on_the_number_of_workers() {
    for (settings, listed) in [
        ("count=150", 150),
        ("count=30&family=outside", 30),
        ("until-maximal=1", 1),
        ("q=3&count=70", 70),
        ("q=7&until-perfect=1", 1),
    ] {
        let [(one, rows), (many, same)] =
            [1, 7].map(|n| finish(&format!("kind=sample&{settings}"), n));
        assert_eq!((rows.len(), &one.cycles.longest), (listed, &many.cycles.longest));
        assert_eq!((one.cycles.longest.cycle_count(), &rows), (one.total().into(), &same));
        assert!(if listed == 1 { rows[0].maximal } else { one.total() == listed as u64 });
    }
}

#[test]
fn a_resumed_census_ends_with_the_counts_of_an_unbroken_one() {
    let query = query("kind=census&d=6&maximal-only=1").unwrap();
    let mut first = Run::new(query.clone(), false);
    let batches: Vec<_> = std::iter::from_fn(|| first.deal()).collect();
    // The piece after the gap is done, but must not be in the tally that is saved.
    for at in [1, 0, 3] {
        first.receive(work(batches[at].clone()), &mut Vec::new());
    }
    let mut run = Run::resumed(query.clone(), first.cycles.clone()).unwrap();
    while let Some(batch) = run.deal() {
        run.receive(work(batch), &mut Vec::new());
    }
    assert_eq!((run.is_complete(), run.total(), run.pairs()), (true, 1968, 533480));
    first.cycles.covered = query.units() + 1;
    assert!(Run::resumed(query, first.cycles).is_none());
}

#[test]
fn every_count_leads_to_as_many_rows() {
    for settings in ["d=8", "q=3&d=5", "q=4&d=3", "q=5&d=4", "kind=census&d=5", "kind=census&q=3"] {
        let (run, rows) = finish(settings, 2);
        for count in &run.outcome().unwrap().counts()[1..] {
            let listed = run.rows_in(count.subset.unwrap(), &rows).len() as u64;
            assert_eq!(listed, count.value, "{settings}: {}", count.label);
        }
    }
}

#[test]
fn a_stopped_run_goes_on_to_the_same_list() {
    let (mut run, mut rows) = (Run::new(query("d=14").unwrap(), true), Vec::new());
    let batches: Vec<_> = std::iter::from_fn(|| run.deal()).collect();
    for at in [0, 2] {
        run.receive(work(batches[at].clone()), &mut rows);
    }
    run.recall();
    while let Some(batch) = run.deal() {
        run.receive(work(batch), &mut rows);
    }
    assert_eq!((run.total(), rows), (860082, finish("d=14", 1).1));
}

#[test]
fn a_lost_batch_never_gives_a_complete_run() {
    let mut run = Run::new(query("kind=linear&d=14").unwrap(), false);
    let batches: Vec<_> = std::iter::from_fn(|| run.deal()).collect();
    for (_, batch) in batches.into_iter().enumerate().filter(|batch| batch.0 != 2) {
        run.receive(work(batch), &mut Vec::new());
    }
    assert!(!run.is_complete() && run.outcome().unwrap().to_json().contains("partial"));
}

#[test]
fn links_give_commands_or_say_what_to_change() {
    let command = |settings| query(settings).unwrap().command(true);
    assert_eq!(command("kind=linear"), "oca linear --q 2 --d 16 --list");
    assert_eq!(command("q=3&unit-constants=1"), "oca linear --q 3 --d 9 --unit-constants --list");
    assert_eq!(command("q=256"), "oca linear --q 256 --d 2 --list");
    assert_eq!(command("kind=census&d=7&count-only=1"), "oca census --d 7 --count-only");
    assert_eq!(
        command("kind=sample&seed=9"),
        "oca sample --d 7 --family single-cell --seed 9 --count 500"
    );
    assert_eq!(command("kind=census&q=3"), "oca census --q 3 --d 3 --list");
    assert_eq!(command("kind=census&d=7&maximal-only=1"), "oca census --d 7 --maximal-only --list");
    assert_eq!(
        command("kind=sample&q=7&until-perfect=1"),
        "oca sample --q 7 --d 2 --family isotopic --seed 1 --until-perfect"
    );
    for q in Field::orders() {
        assert!(query(&format!("kind=sample&q={q}")).is_ok(), "q = {q}");
    }
    for (settings, advice) in [
        ("kind=other", "one of linear"),
        ("d=26", "d = 25"),
        ("kind=census&d=7", "--count-only"),
        ("kind=census&q=7", "up to GF(5)"),
        ("kind=census&q=3&d=4", "d = 3"),
        ("kind=census&count-only=1&maximal-only=1", "Keep maximal-only"),
        ("kind=sample&q=4&until-perfect=1", "odd q"),
        ("kind=sample&q=256&count=500", "1 to 78"),
        ("kind=sample&count=5001", "oca sample"),
        ("kind=sample&family=x", "single-cell, outside"),
    ] {
        assert!(query(settings).unwrap_err().contains(advice), "{settings}");
    }
}
