//! Picking an assignment's levels, puzzles and questions. Their order is the order of picking.

use yew::prelude::*;

use crate::game::CHAPTERS;
use crate::game::fill::Grade;
use crate::link::assignment::{AssignmentLink, Item};
use crate::link::{Link, Settings};
use crate::text::assignment::{self as words, title};
use crate::text::learn;
use crate::web::parts::widgets::{act, group, note, select};
use crate::web::platform::browser::random_seed;

const PUZZLE_SIZES: [u8; 3] = [4, 5, 7];
const GRADES: [Grade; 3] = [Grade::Easy, Grade::Medium, Grade::Hard];

/// A puzzle's seed is kept this short for the sake of the link.
const SEEDS: u64 = 1_000_000;

type Edit = Callback<Vec<Item>>;

pub fn picker(link: &Link, change: &Callback<Link>) -> Html {
    let (items, link) = (AssignmentLink::of(link).items, link.clone());
    let edit =
        change.reform(move |items| link.edited(|link: &mut AssignmentLink| link.items = items));

    let levels = CHAPTERS.iter().flat_map(|chapter| chapter.1).copied();
    let puzzles = PUZZLE_SIZES
        .iter()
        .flat_map(|&size| GRADES.map(|grade| Item::Puzzle { size, grade, seed: 0.into() }));
    let menus = [
        menu("_Add a level", levels.map(Item::Level).collect(), &items, &edit),
        menu("_Add a puzzle", puzzles.collect(), &items, &edit),
        menu("_Add a Learn step", learn::steps().map(Item::Question).into(), &items, &edit),
    ];
    let list = if items.is_empty() {
        note(words::NOTHING_CHOSEN)
    } else {
        html! { <ol class="chosen">{for (0..items.len()).map(|place| chosen(&items, place, &edit))}</ol> }
    };
    html! { <>{group("row fill adders", menus)}{list}</> }
}

fn menu(label: &'static str, mut offered: Vec<Item>, items: &[Item], edit: &Edit) -> Html {
    offered.retain(|item| !items.contains(item));
    let prompt = (String::new(), format!("{}…", label.trim_start_matches('_')));
    let names = offered.iter().enumerate().map(|(i, item)| (i.to_string(), title(item)));
    let (items, edit) = (items.to_vec(), edit.clone());
    select(label, [prompt].into_iter().chain(names).collect(), "", move |value| {
        let Some(mut item) = value.parse().ok().and_then(|i: usize| offered.get(i).cloned()) else {
            return;
        };
        if let Item::Puzzle { seed, .. } = &mut item {
            *seed = (1 + random_seed() % SEEDS).into();
        }
        edit.emit([&items[..], &[item]].concat());
    })
}

fn chosen(items: &[Item], place: usize, edit: &Edit) -> Html {
    let name = title(&items[place]);
    let control = |sign: &'static str, verb: &str, changed: Option<Vec<Item>>| {
        let edit = edit.clone();
        let onclick = changed.map(|changed| act(move || edit.emit(changed.clone())));
        html! { <button type="button" class="quiet small" aria-label={format!("{verb} {name}")} disabled={onclick.is_none()} {onclick}>{sign}</button> }
    };
    let (mut raised, mut removed) = (items.to_vec(), items.to_vec());
    raised.swap(place.saturating_sub(1), place);
    removed.remove(place);
    let controls = [
        control("↑", "Move up", (place > 0).then_some(raised)),
        control("✕", "Remove", Some(removed)),
    ];
    html! { <li><span>{name.clone()}</span>{for controls}</li> }
}
