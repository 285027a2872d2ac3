//! The pair as a generator: its first bytes, and ways to get more.

use std::rc::Rc;

use yew::prelude::*;

use super::export::file_button;
use crate::core::dynamics::{Cell, Keystream};
use crate::export::command;
use crate::jobs::analyse::Analysed;
use crate::jobs::export::Export;
use crate::web::parts::copy::text_box;
use crate::web::parts::widgets::{group, job_status, note, paragraph};
use crate::web::platform::hooks::use_runner;

const SHOWN_BYTES: usize = 48;

#[derive(PartialEq, Properties)]
pub struct KeystreamProps {
    pub analysed: Rc<Analysed>,
    pub start: Cell,
}

#[component]
pub fn KeystreamPanel(KeystreamProps { analysed, start }: &KeystreamProps) -> Html {
    let (runner, pair) = (use_runner(), &analysed.report.pair);
    let mut bytes = [0; SHOWN_BYTES];
    Keystream::new(pair, *start).fill(&mut bytes);
    let shown: String = bytes.iter().map(|byte| format!("{byte:02x} ")).collect();
    let download = |label, bytes| {
        file_button(label, Some(Export::Keystream { start: *start, bytes }), pair, &runner)
    };
    html! {
        <>
            <p>
                <b>{"This is not a secure generator."}</b>
                {" Each output is the whole next state, so anyone who sees one can compute the rest."}
            </p>
            {note(format!("The labels from {start} on, packed least significant bit first:"))}
            {paragraph("code", (shown + "…").into())}
            {group("row", [download("Download 64 KiB", 1 << 16), download("Download 1 MiB", 1 << 20)])}
            {job_status("Generating", &runner)}
            {text_box("An endless stream, to pipe into a test battery", command::stream(&analysed.canonical, *start), "3")}
        </>
    }
}
