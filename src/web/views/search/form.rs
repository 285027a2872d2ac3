//! The settings of each kind of search. Every control edits the link.

use yew::prelude::*;

use crate::core::algebra::Field;
use crate::core::search::linear::LinearSearch;
use crate::core::search::{Census, Family, Hunt, Scope};
use crate::jobs::search::{Goal, Query};
use crate::link::search::{SearchKind, SearchLink};
use crate::link::{Seed, Value};
use crate::text::words::counted;
use crate::web::parts::widgets::{
    TextBox, act, checkbox, group, icon, icon_button, options, select,
};
use crate::web::platform::browser::random_seed;
use crate::web::platform::nav;

/// `query` is what the link asks for, if that is valid. The controls work either way.
pub fn settings(link: &SearchLink, query: Option<&Query>) -> Html {
    let d = query.map(Query::diameter).or(link.diameter).unwrap_or(0);
    let field = link.q.and_then(|q| Field::new(q).ok()).unwrap_or_else(Field::binary);
    let controls = match link.tab() {
        SearchKind::Census => census(link, field.order(), d),
        SearchKind::Sample => sample(link, field.order(), d, query),
        _ => linear(link, &field, d),
    };
    group("search-settings", controls)
}

/// What a sample of one family is, and whether it is uniform.
pub fn about(family: Family, q: u32) -> &'static str {
    match family {
        Family::SingleCell if q <= 3 => {
            "In the single-cell family, f and g differ by one central cell. Every such pair is \
                 orthogonal, and they are drawn uniformly."
        }
        Family::SingleCell => {
            "In the single-cell family, f and g differ by one central cell. Every such pair is \
                 orthogonal. Here f is built from shuffled addition tables."
        }
        Family::Outside => {
            "Pairs outside the single-cell family are rare. They are found by random \
                 backtracking, so this sample is not uniform."
        }
        Family::Isotopic => {
            "An isotopic pair is a linear one with its rows, columns and symbols shuffled. It \
                 stays orthogonal, and its cycles change."
        }
    }
}

fn linear(link: &SearchLink, field: &Field, d: usize) -> Vec<Html> {
    let change = |on| edit(|link| link.unit_constants = on);
    let constants = checkbox("Constant terms 1 only, as in the paper", link.unit_constants, change);
    vec![
        field_menu(field.order(), &|_| true),
        select("Diameter", numbers(2, LinearSearch::max_diameter(field)), d, set_diameter),
        if field.order() > 2 { constants } else { Html::default() },
    ]
}

fn census(link: &SearchLink, q: u32, d: usize) -> Vec<Html> {
    let [measured, last] = [Scope::Cycles, Scope::MaximalOnly]
        .map(|scope| Census::max_diameter(q, scope).unwrap_or(2));
    let choose_diameter = move |text: String| {
        edit(|link| {
            (link.diameter, link.part) = (text.parse().ok(), None);
            link.maximal_only |= link.diameter > Some(measured) && !link.count_only;
        })
    };
    let scopes = [
        ("cycles", "Every longest cycle"),
        ("maximal", "The maximal pairs"),
        ("count", "Only the number of pairs"),
    ];
    let scope = match (link.maximal_only, link.count_only) {
        (false, false) => "cycles",
        (true, false) => "maximal",
        (false, true) => "count",
        (true, true) => "",
    };
    let choose_scope = |scope: String| {
        edit(|link| (link.maximal_only, link.count_only) = (scope == "maximal", scope == "count"))
    };
    let scopes = options(&scopes[usize::from(d > measured)..]);
    vec![
        field_menu(q, &|q| Census::max_diameter(q, Scope::Cycles).is_some()),
        select("Diameter", numbers(2, last), d, choose_diameter),
        select("Find", scopes, scope, choose_scope),
    ]
}

fn sample(link: &SearchLink, q: u32, d: usize, query: Option<&Query>) -> Vec<Html> {
    let family = link.family.unwrap_or(Family::usual(q, d));
    let mut families = Vec::new();
    for (family, label) in Family::ALL.into_iter().zip(["Single-cell", "Outside it", "Isotopic"]) {
        if family.diameters(q).is_some() {
            families.push((family.name().into(), label.into()));
        }
    }
    let choose_family = move |name: String| {
        let family = Family::named(&name);
        let kept = Some(d).filter(|&d| family.is_some_and(|family| family.covers(q, d)));
        edit(|link| (link.family, link.diameter) = (family, kept));
    };
    let (least, most) = family.diameters(q).map_or((d, d), |range| range.into_inner());
    let reseed = act(|| edit(|link| link.seed = Some(random_seed().into())));
    let enter = |seed: String| edit(|link| link.seed = Seed::read(&seed));
    let seed = html! { <TextBox label="Seed" value={link.seed.as_ref().map_or("1".into(), Seed::print)} {enter} /> };
    vec![
        field_menu(q, &|_| true),
        select("Diameter", numbers(least, most), d, set_diameter),
        select("Family", families, family.name(), choose_family),
        goal_menu(q, query),
        group("choices", [seed, icon_button(icon!("dices"), "New seed", reseed)]),
    ]
}

fn goal_menu(q: u32, query: Option<&Query>) -> Html {
    let (mut counts, mut chosen) = (vec![100, 500, 1000, 5000], String::new());
    if let Some(Query::Sample(sampler, goal)) = query {
        let limit = Goal::max_count(sampler);
        counts.retain(|&count| count < limit);
        counts.push(limit);
        match *goal {
            Goal::Count(count) => {
                if !counts.contains(&count) {
                    counts.push(count);
                }
                chosen = count.to_string();
            }
            Goal::Until(hunt) => chosen = hunt.name().into(),
        }
    }
    let mut goals: Vec<_> =
        counts.into_iter().map(|count| (count.to_string(), counted(count, "pair"))).collect();
    let hunts = if q % 2 == 1 { &[Hunt::Maximal, Hunt::Perfect][..] } else { &[Hunt::Maximal] };
    for hunt in hunts {
        goals.push((hunt.name().into(), format!("Until a {} pair turns up", hunt.name())));
    }
    select("Draw", goals, chosen, |goal: String| {
        edit(|link| {
            link.count = goal.parse().ok();
            link.until_maximal = goal == Hunt::Maximal.name();
            link.until_perfect = goal == Hunt::Perfect.name();
        });
    })
}

/// Another field has other limits, so choosing one resets the settings that it may not allow.
fn field_menu(q: u32, offers: &dyn Fn(u32) -> bool) -> Html {
    let fields =
        Field::orders().filter(|&q| offers(q)).map(|q| (q.to_string(), format!("GF({q})")));
    select("Field", fields.collect(), q, |q: String| {
        edit(|link| {
            (link.q, link.diameter, link.family) = (q.parse().ok(), None, None);
            (link.count, link.part, link.only) = (None, None, None);
            link.until_perfect &= link.q.is_some_and(|q| q % 2 == 1);
        })
    })
}

pub fn numbers(first: usize, last: usize) -> Vec<(String, String)> {
    (first..=last).map(|number| (number.to_string(), number.to_string())).collect()
}

fn set_diameter(text: String) {
    edit(|link| link.diameter = text.parse().ok());
}

fn edit(change: impl FnOnce(&mut SearchLink)) {
    nav::edit(change);
}
