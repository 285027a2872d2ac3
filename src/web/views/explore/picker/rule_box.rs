//! The box for one rule or square, with how its text was read, or why it could not be.

use yew::prelude::*;

use super::{MatesPanel, PickerProps, show_pair};
use crate::core::parse::{Choice, PairText, ParseError};
use crate::jobs::analyse::Analysed;
use crate::web::parts::widgets::{act, button, error, group, note};

/// A box grows to this many lines, and scrolls beyond.
const BOX_LINES: usize = 3;
/// A browser takes a second to lay out the tabs of a square of order 256, so a text of more bytes
/// than this is shown with spaces for them.
const TABBED_LIMIT: usize = 10_000;

/// `current` is the result for the text as it stands. `rule` is 0 for f and 1 for g.
pub fn rule_box(
    rule: usize,
    PickerProps { text, fault, locked, .. }: &PickerProps,
    current: Option<&Analysed>,
    oninput: Callback<InputEvent>,
) -> Html {
    let (id, name, role) =
        [("rule-f", "f", " gives the next row"), ("rule-g", "g", " gives the next column")][rule];
    let is_blank = |rule: usize| text.rules[rule].trim().is_empty();
    let offers_mates = is_blank(rule) && !is_blank(1 - rule) && !locked;
    let fault = fault.as_ref().filter(|fault| fault.rule == Some(rule) && !offers_mates);
    let reading = current.map(|analysed| {
        let others = if *locked { &[][..] } else { &analysed.readings[rule].others };
        let warning = (!others.is_empty()).then(|| note("This text has another reading."));
        let offers = group("row", others.iter().map(|other| offer(other, text, rule)));
        group("echo", [note(analysed.echoes[rule].clone()), warning.unwrap_or_default(), offers])
    });
    let typed = &text.rules[rule];
    let value = if typed.len() > TABBED_LIMIT { typed.replace('\t', " ") } else { typed.clone() };
    html! {
        <div class="rule">
            <label for={id}><b>{name}</b>{role}</label>
            <textarea {id} data-testid={id} {value} readonly={*locked} {oninput}
                rows={typed.split('\n').take(BOX_LINES).count().to_string()} wrap="off"
                placeholder="A rule, or a Latin square" spellcheck="false" autocomplete="off" autocapitalize="off"
                aria-invalid={fault.is_some().to_string()} aria-describedby={format!("{id}-reading")} />
            <div id={format!("{id}-reading")}>{fault.map(|fault| explain(fault, text)).or(reading)}</div>
            if offers_mates { <MatesPanel text={text.clone()} locked=false /> }
        </div>
    }
}

/// The message, the text with the place marked, and buttons that mend it.
pub fn explain(fault: &ParseError, text: &PairText) -> Html {
    let place = fault.rule.zip(fault.span.clone()).map(|(rule, span)| {
        let piece = |from: usize, length: usize| text.rules[rule].chars().skip(from).take(length).collect::<String>();
        let lead = span.start.min(24);
        let marked = if span.is_empty() { "…".into() } else { piece(span.start, span.len().min(40)) };
        // Of a grid, only the row at fault.
        let (before, after) = (piece(span.start - lead, lead), piece(span.end, 16));
        html! { <code>{before.rsplit('\n').next()}<mark>{marked}</mark>{after.split('\n').next()}</code> }
    });
    let mends = fault.choices.iter().map(|choice| offer(choice, text, fault.rule.unwrap_or(0)));
    error(fault.summary(), html! { <>{place}{group("row", mends)}</> })
}

fn offer(choice: &Choice, text: &PairText, rule: usize) -> Html {
    let mut next = text.clone();
    let label = match choice {
        Choice::Respell { spelling, text } => {
            next.rules[rule] = text.clone();
            format!("Read as a {spelling}")
        }
        Choice::Field(q) => {
            next.q = *q;
            format!("Switch to GF({q})")
        }
        Choice::InferDiameter => {
            next.diameter = None;
            "Infer the diameter".into()
        }
    };
    button(label, "small", act(move || show_pair(&next)))
}
