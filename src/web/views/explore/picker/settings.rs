//! The field, diameter and convention that the rules are read in, and a random pair of the same.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use super::{PickerProps, show_pair};
use crate::core::algebra::Field;
use crate::core::dynamics::{Family, Pair};
use crate::core::parse::PairText;
use crate::core::rule::{Alphabet, largest_diameter, largest_walkable_diameter};
use crate::jobs::pair::RandomPair;
use crate::text::t;
use crate::web::parts::widgets::{
    Menu, act, checkbox, icon, job_status, labelled_button, note, select,
};
use crate::web::platform::browser::random_seed;
use crate::web::platform::hooks::use_runner;

const FAMILIES: [Family; 4] =
    [Family::Nonlinear, Family::Linear, Family::MaximalLinear, Family::Any];
const USUAL_DIAMETER: usize = 4;

/// What the reader has set in the menu, as opposed to what came with a link or a square.
#[derive(Default, PartialEq)]
pub struct Chosen {
    pub q: Option<u32>,
    pub diameter: Option<usize>,
}

#[derive(PartialEq, Properties)]
pub struct SettingsProps {
    pub picker: PickerProps,
    pub chosen: Rc<RefCell<Chosen>>,
}

#[component]
pub fn Settings(SettingsProps { picker, chosen }: &SettingsProps) -> Html {
    let (text, runner, kind) = (&picker.text, use_runner(), use_state_eq(|| None::<usize>));
    // A random pair that is still on its way must not replace what has been typed since.
    let pending = runner.clone();
    use_effect_with(text.clone(), move |_| pending.cancel());

    let current = picker.current();
    let pair = current.map(|analysed| &analysed.report.pair);
    let (q, diameter) = (pair.map_or(text.q, Pair::q), pair.map(Pair::diameter).or(text.diameter));
    let is_squares = current.is_some_and(|it| it.readings.iter().all(|reading| reading.is_square));
    let summary = match diameter {
        _ if is_squares => t!("explore-order", order = q),
        Some(diameter) => format!("{}, d = {diameter}", Alphabet::name(q)),
        None => Alphabet::name(q),
    };
    if picker.locked {
        return note(summary);
    }

    let diameter = diameter.or(picker.last_pair().map(Pair::diameter)).unwrap_or(USUAL_DIAMETER);
    // After squares of order 10, say, it is the next field.
    let field = Field::orders().find(|&order| order >= q).and_then(|q| Field::new(q).ok());
    let field = field.unwrap_or_else(Field::binary);
    let family = kind.unwrap_or(usize::from(diameter > largest_walkable_diameter(&field)));
    let drawing = runner.clone();
    let draw = act(move || {
        drawing.run(random(FAMILIES[family], &field, diameter), |text| show_pair(&text))
    });
    let families =
        FAMILIES.iter().enumerate().map(|(i, family)| (i.to_string(), name(*family))).collect();
    html! {
        <>
            <Menu label={summary} class="form-menu reading" hook="reading-menu">
                if !is_squares { {reading(text, q, chosen)} }
                {select(t!("explore-random-kind"), families, family, move |i| kind.set(i.parse().ok()))}
            </Menu>
            {labelled_button(icon!("dices"), t!("explore-random"), "soft", draw)}
            <div class="remark slow">{job_status(t!("explore-finding-pair"), &runner)}</div>
        </>
    }
}

fn reading(text: &PairText, q: u32, chosen: &Rc<RefCell<Chosen>>) -> Html {
    let fields = Field::orders().map(|q| (q.to_string(), format!("GF({q})"))).collect();
    let widths = 2..=Field::new(q).map_or(2, |field| largest_diameter(&field));
    let automatic = (String::new(), t!("explore-diameter-automatic"));
    let widths = std::iter::once(automatic).chain(widths.map(|d| (d.to_string(), d.to_string())));
    let (base, choice) = (text.clone(), chosen.clone());
    let set_field = move |q: String| {
        choice.replace(Chosen { q: q.parse().ok(), diameter: None });
        show_pair(&PairText { q: q.parse().unwrap_or(2), diameter: None, ..base.clone() });
    };
    let (base, choice) = (text.clone(), chosen.clone());
    let set_width = move |d: String| {
        choice.borrow_mut().diameter = d.parse().ok();
        show_pair(&PairText { diameter: d.parse().ok(), ..base.clone() });
    };
    let (base, width) = (text.clone(), text.diameter.map_or(String::new(), |d| d.to_string()));
    html! {
        <>
            {select(t!("explore-field"), fields, q, set_field)}
            {select(t!("explore-diameter"), widths.collect(), width, set_width)}
            {checkbox(t!("explore-mirrored"), text.mirrored, move |mirrored| show_pair(&PairText { mirrored, ..base.clone() }))}
        </>
    }
}

fn name(family: Family) -> String {
    match family {
        Family::Any => t!("explore-random-any"),
        Family::Linear => t!("explore-random-linear"),
        Family::MaximalLinear => t!("explore-random-maximal"),
        Family::Nonlinear => t!("explore-random-nonlinear"),
    }
}

/// At the nearest diameter at which the family has members.
fn random(family: Family, field: &Field, diameter: usize) -> RandomPair {
    let q = field.order() as usize;
    let (least, most) = match family {
        Family::Nonlinear => (6usize.saturating_sub(q).max(2), largest_walkable_diameter(field)),
        _ => (if q == 2 { 3 } else { 2 }, largest_diameter(field)),
    };
    RandomPair {
        family,
        field: field.clone(),
        diameter: diameter.clamp(least, most),
        seed: random_seed(),
    }
}
