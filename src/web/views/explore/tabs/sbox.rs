//! The pair as a cipher's part: its figures as an S-box, and how it spreads a change.

use std::rc::Rc;

use yew::prelude::*;

use crate::core::dynamics::{Cell, Sbox, Spread};
use crate::draw::grids;
use crate::jobs::analyse::Analysed;
use crate::jobs::sbox::MeasureSbox;
use crate::text::words::grouped;
use crate::web::parts::plot::Plot;
use crate::web::parts::widgets::{data_table, job_status, note, typed};
use crate::web::platform::hooks::use_job;

const STEPS: usize = 7;

#[derive(PartialEq, Properties)]
pub struct SboxProps {
    pub analysed: Rc<Analysed>,
    pub start: Cell,
    pub caption: Rc<[String]>,
}

#[component]
pub fn SboxPanel(SboxProps { analysed, start, caption }: &SboxProps) -> Html {
    let pair = &analysed.report.pair;
    let chosen = use_state_eq(|| None::<usize>);
    let (sbox, runner) = use_job(Sbox::applies_to(pair).then(|| MeasureSbox(pair.clone())));
    let last = 2 * pair.block() - 1;
    let (position, choose) = (chosen.unwrap_or(last / 2).min(last), chosen.setter());
    let from = format!("From {start}, with cell {} changed.", position + 1);
    let caption: Rc<[String]> = [&[from], &**caption].concat().into();
    let spread = Rc::new(grids::spread(&Spread::of_pair(pair, *start, position, STEPS), "jump"));
    let property = if analysed.report.is_orthogonal() {
        "A multipermutation: any two cells differ in at least three of row, column, f and g. So a change to the row alone, or the column alone, changes both outputs."
    } else {
        "Not a multipermutation: that needs two orthogonal Latin squares, so that any two cells differ in at least three of row, column, f and g."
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
    html! {
        <>
            {figures}
            <p>{property}</p>
            <Plot figure={spread} label="How a change spreads" title="How a change spreads" {caption}
                prompt="Filled cells differ from the undisturbed run." />
            <label class="field slider">
                <span>{format!("Change cell {}", position + 1)}</span>
                <input type="range" min="0" max={last.to_string()} value={position.to_string()} oninput={typed(move |text| choose.set(text.parse().ok()))} />
            </label>
        </>
    }
}
