//! Each value of a link is read as meant, or named.

use proptest::prelude::*;

use super::explore::{ExploreLink, Jumps, Panel};
use super::learn::{LearnLink, Topic};
use super::play::PlayLink;
use super::*;
use crate::core::dynamics::Report;
use crate::core::random::seeded;

fn faulty_keys(fragment: &str) -> Vec<&'static str> {
    Link::parse(fragment).faults().iter().map(|fault| fault.key).collect()
}

fn play(query: &str) -> PlayLink {
    PlayLink::of(&Link::parse(&format!("#/play?{query}")))
}

#[test]
fn links_name_a_view_and_a_pair() {
    let link = Link::parse("#/explore?q=2&d=4&f=26010&amp;g=22185&start=1,1&embed=0&new=1");
    assert_eq!((link.view, PageLink::of(&link).embed), (View::Explore, false));
    assert_eq!(ExploreLink::of(&link).start, Some(Entered::new("1,1")));
    let expected = PairText { diameter: Some(4), ..PairText::new(2, "26010", "22185") };
    assert_eq!((link.pair_text(), link.faults()), (Ok(expected), vec![]));
    assert_eq!(Link::parse("").view, View::Play);
    assert!(Link::parse("#/explore?q=three").pair_text().is_err());
}

#[test]
fn a_flag_is_read_in_the_spellings_of_other_languages() {
    let longest = |flag: &str| {
        let link = Link::parse(&format!("#/explore?f=21930&g=42330&mirrored{flag}"));
        Report::of(&link.pair_text().unwrap().pair().unwrap()).cycles().unwrap().longest()
    };
    assert_eq!(["=False", "=FALSE", "=0", "=No", "=off"].map(longest), [63; 5]);
    assert_eq!(["=True", "=1", "=YES", "=", ""].map(longest), [14; 5]);
    assert_eq!(faulty_keys("#/explore?mirrored=None"), ["mirrored"]);
}

#[test]
fn every_key_that_can_refuse_a_value_names_it() {
    // These hold free text, which the view itself reads and complains of.
    let free = ["f", "g", "heading", "student", "lang", "host-lang", "t", "seed", "clues"];
    for &(view, name) in View::NAMES {
        for (key, _) in view.keys() {
            let is_free = free.contains(&key) || (view, key) == (View::Explore, "start");
            let link = Link::parse(&format!("#/{name}?{key}=banana&unknown=banana"));
            let named: Vec<String> = link.faults().iter().map(Fault::to_string).collect();
            assert_eq!(named.len(), usize::from(!is_free), "{name}: {key}");
            assert!(named.iter().all(|message| message.contains(&format!("{key} “banana”"))));
            assert_eq!(link.mended().faults(), []);
        }
    }
    assert_eq!(faulty_keys("#/explor?f=150"), ["view"]);
}

#[test]
fn a_list_keeps_the_members_that_it_can_read() {
    let link = Link::parse("#/explore?panels=Board,bogus+VERDICT");
    assert_eq!(ExploreLink::of(&link).panels, [Panel::Board, Panel::Verdict]);
    assert_eq!(link.faults()[0].value, "bogus");
    assert_eq!(link.mended().to_string(), "#/explore?panels=board,verdict");
}

#[test]
fn a_day_is_a_date_that_exists() {
    let digits = |day: &str| match play(&format!("day={day}")).day {
        Some(Day::On(date)) => Some(date.digits()),
        _ => None,
    };
    for day in ["2026-01-05", "2026-1-5", "2026/01/05", "20260105", "2026-01-05T09:30"] {
        assert_eq!(digits(day), Some(20_260_105), "{day}");
    }
    assert_eq!(["2026-1-15", "2026-11-5"].map(digits), [Some(20_260_115), Some(20_261_105)]);
    assert_eq!(digits("2028-02-29"), Some(20_280_229));
    for day in
        ["banana", "2026-02-29", "2100-02-29", "2026-13-01", "5/1/2026", "2026-01", "2026115"]
    {
        assert_eq!(faulty_keys(&format!("#/play?day={day}")), ["day"], "{day}");
    }
    assert_eq!(play("day=Today").day, Some(Day::Today));
}

#[test]
fn a_word_is_a_seed() {
    let seed = |text: &str| play(&format!("seed={text}")).seed.unwrap().number();
    assert_eq!(seed("41"), 41);
    // The published test vector of FNV-1a.
    assert_eq!(seed("foobar"), 0x8594_4171_f739_67e8);
    assert_eq!(seed("class+A"), seed("class%20A"));
}

#[test]
fn a_step_of_learn_has_a_word_and_a_number() {
    let topic = |step: &str| LearnLink::of(&Link::parse(&format!("#/learn?step={step}"))).topic;
    assert_eq!(["2", "Latin", "0"].map(topic), [Some(Topic::Latin), Some(Topic::Latin), None]);
}

#[test]
fn a_comma_in_a_number_of_jumps_only_parts_thousands() {
    assert_eq!("1,000,000".parse(), Ok(Jumps(1_000_000.into())));
    assert!("1,5".parse::<Jumps>().is_err());
}

#[test]
fn a_plus_is_a_space_only_where_that_alone_gives_a_latin_square() {
    let read = |query: &str| {
        let link = Link::parse(&format!("#/explore?{query}"));
        (link.pair_text().unwrap().rules, link.spaced_rules().count())
    };
    let rules = |f: &str, g: &str| [f.to_string(), g.to_string()];
    assert_eq!(read("f=x1+x3&g=150"), (rules("x1+x3", "150"), 0));
    assert_eq!(read("f=x1+x2&g=x1+x3"), (rules("x1+x2", "x1+x3"), 0));
    assert_eq!(read("f=x1+%2B+x3&g=150"), (rules("x1 + x3", "150"), 0));
    assert_eq!(read("f=1+0+1&g=1+1+1"), (rules("1 0 1", "1 1 1"), 2));
    assert_eq!(read("f=1+0+1&g=x1+x2+x3"), (rules("1 0 1", "x1+x2+x3"), 1));
    assert_eq!(read("f=150&g=0+1+0+1+1+0+1+0"), (rules("150", "0 1 0 1 1 0 1 0"), 1));
    assert_eq!(read("f=1%2B0%2B1&g=150"), (rules("1+0+1", "150"), 0));
}

#[test]
fn an_edit_leaves_other_keys_as_they_were_spelled() {
    let link = Link::parse("#/explore?f=150&lock=Yes&new=x&speed=fast");
    let edited = link.edited(|explore: &mut ExploreLink| explore.lit = Some(7));
    assert_eq!(edited.to_string(), "#/explore?f=150&lock=Yes&new=x&speed=fast&lit=7");
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn printing_then_parsing_gives_the_link_back(fragment in "[#/?&=%+2Bamp;é ]{0,20}", value in ".{0,12}") {
        let mut link = Link::parse(&fragment);
        link.set("f", Some(value));
        prop_assert_eq!(Link::parse(&link.to_string()), link);
    }
}

#[test]
fn days_are_counted_from_1970() {
    // From Python's datetime.
    for (text, number) in [
        ("1000-01-01", -354_285),
        ("1970-01-01", 0),
        ("2026-12-21", 20_808),
        ("2028-02-29", 21_243),
        ("2100-03-01", 47_541),
        ("9999-12-31", 2_932_896),
    ] {
        assert_eq!(super::Date::parse(text).map(super::Date::number), Some(number));
        assert_eq!(super::Date::from_number(number), super::Date::parse(text));
    }
    assert_eq!([i32::MIN, -354_286, 2_932_897, i32::MAX].map(super::Date::from_number), [None; 4]);
}
