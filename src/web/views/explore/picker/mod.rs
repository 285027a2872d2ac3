//! Choosing a pair: examples, the two rules' text, and ways to make or change a pair.

mod mates;
mod rule_box;

use std::rc::Rc;

use yew::prelude::*;

pub use self::mates::MatesPanel;

use self::rule_box::{explain, rule_box};
use super::show_pair;
use crate::core::algebra::Field;
use crate::core::dynamics::{Family, Pair};
use crate::core::parse::{PairText, ParseError};
use crate::core::rule::{largest_diameter, largest_walkable_diameter};
use crate::jobs::analyse::Analysed;
use crate::jobs::pair::{RandomPair, Spell};
use crate::text::gallery::EXAMPLES;
use crate::web::parts::widgets::{
    act, button, card, checkbox, group, job_status, note, select, typed,
};
use crate::web::platform::browser::random_seed;
use crate::web::platform::hooks::{Runner, use_runner};

const FAMILIES: [(Family, &str); 4] = [
    (Family::Any, "Any"),
    (Family::Linear, "Linear"),
    (Family::MaximalLinear, "Maximal linear"),
    (Family::Nonlinear, "Nonlinear"),
];

#[derive(PartialEq, Properties)]
pub struct PickerProps {
    pub text: PairText,
    /// The last good result, which may be for earlier text.
    pub analysed: Option<Rc<Analysed>>,
    pub fault: Option<ParseError>,
    pub locked: bool,
}

#[component]
pub fn Picker(props: &PickerProps) -> Html {
    let runner = use_runner();
    // A diameter that came with a link gives way to new text; one chosen here stays.
    let chose_diameter = use_mut_ref(|| false);
    let text = &props.text;
    let current = props.analysed.as_deref().filter(|analysed| analysed.text == *text);
    let pair = current.map(|analysed| &analysed.report.pair);
    // A random pair that is still on its way must not replace what has been typed since.
    let pending = runner.clone();
    use_effect_with(text.clone(), move |_| pending.cancel());

    let rule = |i: usize| {
        let (base, chose_diameter) = (text.clone(), chose_diameter.clone());
        let change = move |typed| {
            let mut next = PairText {
                diameter: base.diameter.filter(|_| *chose_diameter.borrow()),
                // Only squares have a q that is no field, and they need not be told it.
                q: if Field::new(base.q).is_ok() { base.q } else { 2 },
                ..base.clone()
            };
            next.rules[i] = typed;
            show_pair(&next);
        };
        rule_box(i, props, current, typed(change))
    };
    let rules = html! {
        <>
            {rule(0)}{rule(1)}
            if let Some(fault) = props.fault.as_ref().filter(|fault| fault.rule.is_none()) {
                {explain(fault, text)}
            }
        </>
    };
    if props.locked {
        let field = pair.map(|pair| {
            note(format!("Over {}, with diameter {}.", pair.alphabet(), pair.diameter()))
        });
        return card("picker", "Rule pair", html! { <>{rules}{field}</> });
    }

    let transform = |label: &'static str, change: fn(&Pair) -> Pair| {
        button(
            label,
            "",
            pair.cloned().map(|pair| {
                let runner = runner.clone();
                act(move || runner.run(Spell(change(&pair)), |text| show_pair(&text)))
            }),
        )
    };
    let mut swapped = text.clone();
    swapped.rules.swap(0, 1);
    let mirrored = PairText { mirrored: !text.mirrored, ..text.clone() };
    let diameter =
        text.diameter.or(props.analysed.as_ref().map(|analysed| analysed.report.pair.diameter()));
    let chosen = chose_diameter.clone();
    // By the last good text, so that the boxes stay where they are while a square is being edited.
    let readings = props.analysed.as_ref().map(|analysed| &analysed.readings);
    let is_squares = readings.is_some_and(|both| both.iter().all(|reading| reading.is_square));
    let q = pair.map_or(text.q, Pair::q);
    let unless_squares = |control: Html| if is_squares { Html::default() } else { control };
    let body = [
        examples(text, pair),
        unless_squares(settings(
            text,
            pair,
            Callback::from(move |chose| *chosen.borrow_mut() = chose),
        )),
        rules,
        unless_squares(checkbox("Read codes as mirrored", text.mirrored, move |_| {
            show_pair(&mirrored)
        })),
        group(
            "row fill",
            [
                button("Swap", "", act(move || show_pair(&swapped))),
                transform("Mirror", Pair::mirrored),
                transform(if q == 2 { "Complement" } else { "Add 1" }, Pair::complemented),
            ],
        ),
        note("Random pair"),
        group(
            "two-up",
            FAMILIES
                .map(|(family, label)| random(label, family, q, diameter.unwrap_or(4), &runner)),
        ),
        job_status("Looking for a pair", &runner),
    ];
    card("picker", "Rule pair", body.into_iter().collect())
}

fn examples(text: &PairText, pair: Option<&Pair>) -> Html {
    let matches =
        |other: PairText| other.rules == text.rules && other.q == text.q && !text.mirrored;
    let chosen = EXAMPLES.iter().position(|example| matches(example.text()));
    let chosen = chosen
        .filter(|&i| text.diameter.is_none() || EXAMPLES[i].text().pair().ok().as_ref() == pair);
    let names =
        EXAMPLES.iter().enumerate().map(|(i, example)| (i.to_string(), example.name.into()));
    let names =
        std::iter::once((String::new(), "Choose an example…".into())).chain(names).collect();
    let choose = |value: String| {
        if let Ok(i) = value.parse::<usize>() {
            show_pair(&EXAMPLES[i].text());
        }
    };
    let menu = select("_Example", names, chosen.map_or(String::new(), |i| i.to_string()), choose);
    group("examples", [menu, chosen.map(|i| note(EXAMPLES[i].why)).unwrap_or_default()])
}

fn settings(text: &PairText, pair: Option<&Pair>, chose_diameter: Callback<bool>) -> Html {
    let fields = Field::orders().map(|q| (q.to_string(), format!("GF({q})"))).collect();
    let inferred = pair
        .filter(|_| text.diameter.is_none())
        .map_or("auto".into(), |pair| format!("auto: {}", pair.diameter()));
    let widths = (2..=Field::new(text.q).map_or(2, |field| largest_diameter(&field)))
        .map(|d| (d.to_string(), d.to_string()));
    let widths = std::iter::once((String::new(), inferred)).chain(widths).collect();
    let (for_field, for_width, forget) = (text.clone(), text.clone(), chose_diameter.clone());
    let set_field = move |q: String| {
        forget.emit(false);
        show_pair(&PairText { q: q.parse().unwrap_or(2), diameter: None, ..for_field.clone() });
    };
    let set_width = move |d: String| {
        chose_diameter.emit(!d.is_empty());
        show_pair(&PairText { diameter: d.parse().ok(), ..for_width.clone() });
    };
    let width = text.diameter.map_or(String::new(), |d| d.to_string());
    group(
        "row fill stacked",
        [
            select("Field", fields, pair.map_or(text.q, Pair::q), set_field),
            select("Diameter", widths, width, set_width),
        ],
    )
}

/// Moves to the next q that has a field, and to the nearest diameter at which the family has members.
fn random(label: &'static str, family: Family, q: u32, diameter: usize, runner: &Runner) -> Html {
    let runner = runner.clone();
    let draw =
        Field::orders().find(|&order| order >= q).and_then(|q| Field::new(q).ok()).map(|field| {
            let range = match family {
                Family::Nonlinear => {
                    (6usize.saturating_sub(q as usize).max(2), largest_walkable_diameter(&field))
                }
                _ => (if q == 2 { 3 } else { 2 }, largest_diameter(&field)),
            };
            act(move || {
                let job = RandomPair {
                    family,
                    field: field.clone(),
                    diameter: diameter.clamp(range.0, range.1),
                    seed: random_seed(),
                };
                runner.run(job, |text| show_pair(&text));
            })
        });
    button(label, "", draw)
}
