//! The pair as a cipher's part: how it spreads a change, and its figures as an S-box.

use std::rc::Rc;

use yew::prelude::*;

use crate::core::dynamics::{Cell, Sbox, Spread};
use crate::draw::grids;
use crate::jobs::analyse::Analysed;
use crate::jobs::sbox::MeasureSbox;
use crate::text::words::grouped;
use crate::web::parts::plot::Plot;
use crate::web::parts::widgets::{data_table, group, job_status, note, paragraph, section, typed};
use crate::web::platform::hooks::use_job;

const STEPS: usize = 15;

#[derive(PartialEq, Properties)]
pub struct DiffusionProps {
    pub analysed: Rc<Analysed>,
    pub start: Cell,
    pub caption: Rc<[String]>,
}

#[component]
pub fn Diffusion(DiffusionProps { analysed, start, caption }: &DiffusionProps) -> Html {
    let pair = &analysed.report.pair;
    let chosen = use_state_eq(|| None::<usize>);
    let (sbox, runner) = use_job(Sbox::applies_to(pair).then(|| MeasureSbox(pair.clone())));
    let last = 2 * pair.block() - 1;
    let (position, choose) = (chosen.unwrap_or(last / 2).min(last), chosen.setter());
    let plot = |label: &'static str, title: &str, spread: Spread| {
        let caption: Rc<[String]> = caption
            .iter()
            .cloned()
            .chain([format!("From {start}, with cell {} changed.", position + 1)])
            .collect();
        html! { <Plot figure={Rc::new(grids::spread(&spread, title))} {label} {caption} /> }
    };
    let property = if analysed.report.is_orthogonal() {
        "✓ A multipermutation: any two cells differ in at least three of row, column, f and g. So a change to the row alone, or the column alone, changes both outputs."
    } else {
        "✕ Not a multipermutation: that needs two orthogonal Latin squares, so that any two cells differ in at least three of row, column, f and g."
    };
    let figures = match sbox.flatten() {
        Some(sbox) => {
            let rows = [
                ("Algebraic degree", sbox.degree),
                ("Nonlinearity", sbox.nonlinearity),
                ("Differential uniformity", sbox.differential_uniformity),
                ("Linear components", sbox.linear_components),
            ];
            let rows = rows.map(|(name, value)| vec![name.into(), grouped(value)]);
            data_table(
                "S-box figures",
                &[&[vec![format!("H on {} bits", last + 1), "Value".into()]], &rows[..]].concat(),
            )
        }
        _ if Sbox::applies_to(pair) => job_status("Measuring the S-box", &runner),
        _ => note(format!(
            "S-box figures are computed over GF(2), up to diameter {}.",
            Sbox::LARGEST_DIAMETER
        )),
    };
    let spread = html! {
        <>
            <label class="field slider">
                <span>{format!("Change cell {}", position + 1)}</span>
                <input type="range" min="0" max={last.to_string()} value={position.to_string()} oninput={typed(move |text| choose.set(text.parse().ok()))} />
            </label>
            {group("side-by-side", [
                plot("Spread under this pair", "this pair, by step", Spread::of_pair(pair, *start, position, STEPS)),
                plot("Spread under rule 30", "rule 30, by step", Spread::of_rule_30(pair, *start, position, STEPS)),
            ])}
            {note("Filled cells differ from the undisturbed run. Rule 30, on a ring of as many bits, reaches at most one cell further each step.")}
        </>
    };
    group(
        "halves",
        [
            section("How a change spreads", [spread]),
            section("As an S-box", [paragraph("", property.into()), figures]),
        ],
    )
}
