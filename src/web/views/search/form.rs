//! The settings of each kind of search. Every control edits the link.

use yew::prelude::*;

use crate::core::algebra::Field;
use crate::core::search::binary::Family;
use crate::core::search::linear::LinearSearch;
use crate::jobs::search::{Goal, Query, SearchKind};
use crate::link::Link;
use crate::text::words::counted;
use crate::web::parts::widgets::{act, button, checkbox, group, note, options, select, typed};
use crate::web::platform::browser::random_seed;
use crate::web::platform::nav;

/// `query` is what the link asks for, if that is valid. The controls work either way.
pub fn settings(kind: SearchKind, link: &Link, query: Option<&Query>) -> Html {
    let d = query.map(Query::diameter).or(link.value("d")).unwrap_or(0);
    let controls = match kind {
        SearchKind::Linear => linear(link, d),
        SearchKind::Census => census(d),
        SearchKind::Sample => sample(link, d, query),
        SearchKind::Tables => return Html::default(),
    };
    group("search-settings", controls)
}

fn linear(link: &Link, d: usize) -> Vec<Html> {
    let field = link.value("q").and_then(|q| Field::new(q).ok()).unwrap_or_else(Field::binary);
    let fields = Field::orders().map(|q| (q.to_string(), format!("GF({q})"))).collect();
    let choose = |q| nav::edit(|link| link.with("q", q).without(&["d"]));
    let menus = [
        select("Field", fields, field.order(), choose),
        select("Diameter", numbers(2, LinearSearch::max_diameter(&field)), d, |d| set("d", d)),
    ];
    let mut controls = vec![group("row stacked", menus)];
    if field.order() > 2 {
        let change = |on| nav::edit(|link| link.with_flag("unit-constants", on));
        let label = "Constant terms 1 only, as in the paper";
        controls.push(checkbox(label, link.flag("unit-constants"), change));
    }
    controls
}

fn census(d: usize) -> Vec<Html> {
    let mut diameters = numbers(2, 7);
    diameters[5].1 += " (count only)";
    let choose = |d: String| nav::edit(|link| link.with_flag("count-only", d == "7").with("d", d));
    vec![group("row stacked", [select("Diameter", diameters, d, choose)])]
}

fn sample(link: &Link, d: usize, query: Option<&Query>) -> Vec<Html> {
    let family = link.get("family").and_then(Family::named).unwrap_or(Family::SingleCell);
    let families = options(&[("single-cell", "Single-cell"), ("outside", "Outside it")]);
    let choose_family = move |name: String| {
        let limit = Family::named(&name).map_or(d, Family::max_diameter);
        nav::edit(|link| link.with("family", name).with("d", d.clamp(7, limit)));
    };
    let goal = if let Some(Query::Sample(_, Goal::Count(count))) = query { *count } else { 500 };
    let mut counts = vec![100, 500, 1000, 5000];
    if !counts.contains(&goal) {
        counts.push(goal);
    }
    let counts = counts.into_iter().map(|count| (count.to_string(), counted(count, "pair")));
    let goals =
        counts.chain([("maximal".into(), "Until a maximal pair turns up".into())]).collect();
    let goal = if link.flag("until-maximal") { "maximal".into() } else { goal.to_string() };
    let choose_goal = |goal: String| {
        let count = Some(goal).filter(|goal| goal != "maximal");
        nav::edit(|link| {
            link.with_flag("until-maximal", count.is_none()).with_some("count", count)
        });
    };
    let seed = html! {
        <label class="field">
            <span>{"Seed"}</span>
            <input type="text" inputmode="numeric" value={link.get("seed").unwrap_or("1").to_string()}
                oninput={typed(|seed| set("seed", seed))} />
        </label>
    };
    let diameters = numbers(d.clamp(5, 7), family.max_diameter());
    let menus = [
        select("Family", families, family.name(), choose_family),
        select("Diameter", diameters, d, |d| set("d", d)),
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
            [seed, button("New seed", "", act(|| set("seed", random_seed().to_string())))],
        ),
    ]
}

fn numbers(first: usize, last: usize) -> Vec<(String, String)> {
    (first..=last).map(|number| (number.to_string(), number.to_string())).collect()
}

fn set(key: &str, value: String) {
    nav::edit(|link| link.with(key, value));
}
