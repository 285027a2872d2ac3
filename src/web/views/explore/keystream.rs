//! The pair as a generator: a preview of its bytes, their bitmap, and a download.

use std::rc::Rc;

use yew::prelude::*;

use super::file_button::file_button;
use crate::core::dynamics::{Cell, Keystream};

use crate::draw::grids;
use crate::export::command;
use crate::jobs::analyse::Analysed;
use crate::jobs::export::Export;
use crate::web::parts::copy::text_box;
use crate::web::parts::plot::Plot;
use crate::web::parts::widgets::{emphasised, group, job_status, note, paragraph};
use crate::web::platform::hooks::use_runner;

#[derive(PartialEq, Properties)]
pub struct KeystreamProps {
    pub analysed: Rc<Analysed>,
    pub start: Cell,
    pub caption: Rc<[String]>,
}

#[component]
pub fn KeystreamPanel(KeystreamProps { analysed, start, caption }: &KeystreamProps) -> Html {
    let (runner, pair) = (use_runner(), &analysed.report.pair);
    let mut bytes = [0; 512];
    Keystream::new(pair, *start).fill(&mut bytes);
    let caption: Rc<[String]> = caption
        .iter()
        .cloned()
        .chain([format!("From {start}, least significant bit first.")])
        .collect();
    let command = command::stream(&analysed.canonical, *start);
    let download = |label, bytes| {
        file_button(label, Some(Export::Keystream { start: *start, bytes }), pair, &runner)
    };
    let warning = "*This is not a secure generator.* Each output is the whole next state, so anyone who sees one can compute the rest.";
    let as_bytes = [
        html! { <p>{emphasised(warning)}</p> },
        note(format!("The labels from {start} on, packed least significant bit first:")),
        paragraph("code", format!("{} …", grids::hexadecimal(&bytes[..24])).into()),
        group("row fill", [download("Download 64 KiB", 1 << 16), download("1 MiB", 1 << 20)]),
        job_status("Generating", &runner),
        text_box("An endless stream, to pipe into a test battery", command, "3"),
    ];
    let as_bits =
        html! { <Plot figure={Rc::new(grids::bitmap(&bytes))} label="Keystream bits" {caption} /> };
    group("halves", [group("", as_bytes), as_bits])
}
