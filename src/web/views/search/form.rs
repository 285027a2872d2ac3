//! The settings of each kind of search. Every control edits the link.

use yew::prelude::*;

use crate::core::algebra::Field;
use crate::core::search::binary::Family;
use crate::core::search::linear::LinearSearch;
use crate::jobs::search::{Goal, Query};
use crate::link::search::{SearchKind, SearchLink};
use crate::link::{Seed, Value};
use crate::text::words::counted;
use crate::web::parts::widgets::{act, button, checkbox, group, note, options, select, typed};
use crate::web::platform::browser::random_seed;
use crate::web::platform::nav;

/// `query` is what the link asks for, if that is valid. The controls work either way.
pub fn settings(kind: SearchKind, link: &SearchLink, query: Option<&Query>) -> Html {
    let d = query.map(Query::diameter).or(link.diameter).unwrap_or(0);
    let controls = match kind {
        SearchKind::Linear => linear(link, d),
        SearchKind::Census => census(d),
        SearchKind::Sample => sample(link, d, query),
        SearchKind::Tables => return Html::default(),
    };
    group("search-settings", controls)
}

fn linear(link: &SearchLink, d: usize) -> Vec<Html> {
    let field = link.q.and_then(|q| Field::new(q).ok()).unwrap_or_else(Field::binary);
    let fields = Field::orders().map(|q| (q.to_string(), format!("GF({q})"))).collect();
    let choose = |q: String| edit(|link| (link.q, link.diameter) = (q.parse().ok(), None));
    let menus = [
        select("Field", fields, field.order(), choose),
        select("Diameter", numbers(2, LinearSearch::max_diameter(&field)), d, set_diameter),
    ];
    let mut controls = vec![group("row stacked", menus)];
    if field.order() > 2 {
        let change = |on| edit(|link| link.unit_constants = on);
        let label = "Constant terms 1 only, as in the paper";
        controls.push(checkbox(label, link.unit_constants, change));
    }
    controls
}

fn census(d: usize) -> Vec<Html> {
    let mut diameters = numbers(2, 7);
    diameters[5].1 += " (count only)";
    let choose =
        |d: String| edit(|link| (link.count_only, link.diameter) = (d == "7", d.parse().ok()));
    vec![group("row stacked", [select("Diameter", diameters, d, choose)])]
}

fn sample(link: &SearchLink, d: usize, query: Option<&Query>) -> Vec<Html> {
    let family = link.family.unwrap_or(Family::SingleCell);
    let families = options(&[("single-cell", "Single-cell"), ("outside", "Outside it")]);
    let choose_family = move |name: String| {
        let limit = Family::named(&name).map_or(d, Family::max_diameter);
        edit(|link| (link.family, link.diameter) = (Family::named(&name), Some(d.clamp(7, limit))));
    };
    let goal = if let Some(Query::Sample(_, Goal::Count(count))) = query { *count } else { 500 };
    let mut counts = vec![100, 500, 1000, 5000];
    if !counts.contains(&goal) {
        counts.push(goal);
    }
    let counts = counts.into_iter().map(|count| (count.to_string(), counted(count, "pair")));
    let goals =
        counts.chain([("maximal".into(), "Until a maximal pair turns up".into())]).collect();
    let goal = if link.until_maximal { "maximal".into() } else { goal.to_string() };
    let choose_goal = |goal: String| {
        let count: Option<u32> = goal.parse().ok();
        edit(|link| (link.until_maximal, link.count) = (count.is_none(), count));
    };
    let seed = html! {
        <label class="field">
            <span>{"Seed"}</span>
            <input type="text" autocomplete="off" value={link.seed.as_ref().map_or("1".into(), Seed::print)}
                onchange={typed(|seed| edit(|link| link.seed = Seed::read(&seed)))} />
        </label>
    };
    let diameters = numbers(d.clamp(5, 7), family.max_diameter());
    let menus = [
        select("Family", families, family.name(), choose_family),
        select("Diameter", diameters, d, set_diameter),
    ];
    vec![
        group("row stacked", menus),
        note(match family {
            Family::SingleCell => {
                "In the single-cell family, f and g differ by one central cell. Every such pair is \
                 orthogonal, and they are drawn uniformly."
            }
            Family::Outside => {
                "Pairs outside the single-cell family are rare. They are found by random \
                 backtracking, so this sample is not uniform."
            }
        }),
        group("row stacked", [select("Keep looking", goals, goal, choose_goal)]),
        group(
            "row stacked",
            [
                seed,
                button("New seed", "", act(|| edit(|link| link.seed = Some(random_seed().into())))),
            ],
        ),
    ]
}

fn numbers(first: usize, last: usize) -> Vec<(String, String)> {
    (first..=last).map(|number| (number.to_string(), number.to_string())).collect()
}

fn set_diameter(text: String) {
    edit(|link| link.diameter = text.parse().ok());
}

fn edit(change: impl FnOnce(&mut SearchLink)) {
    nav::edit(change);
}
