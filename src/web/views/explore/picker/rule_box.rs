//! The box for one rule or square, with how its text was read, or why it could not be.

use yew::prelude::*;

use super::{PickerProps, show_pair};
use crate::core::parse::{Choice, PairText, ParseError, Reading};
use crate::text::t;
use crate::web::parts::widgets::{act, button, error, group, note, typed};

/// A box grows to this many lines, and scrolls beyond.
const BOX_LINES: usize = 3;
/// A browser takes a second to lay out the tabs of a square of order 256, so a text of more bytes
/// than this is shown with spaces for them.
const TABBED_LIMIT: usize = 10_000;

#[derive(PartialEq, Properties)]
pub struct RuleBoxProps {
    /// 0 for f and 1 for g.
    pub rule: usize,
    pub picker: PickerProps,
    pub change: Callback<String>,
}

#[component]
pub fn RuleBox(&RuleBoxProps { rule, ref picker, ref change }: &RuleBoxProps) -> Html {
    let PickerProps { text, fault, locked, .. } = picker;
    let (id, name) = [("rule-f", "f"), ("rule-g", "g")][rule];
    let label = if rule == 0 { t!("explore-rule-f") } else { t!("explore-rule-g") };
    let fault = fault.as_ref().filter(|fault| fault.rule == Some(rule));
    let echo = picker.current().map(|analysed| match &analysed.formulas[rule] {
        Some(formula) => formula.clone(),
        None => t!("explore-square", order = analysed.report.pair.q()),
    });
    let doubt = picker.current().map(|analysed| doubt(&analysed.readings[rule], picker, rule));
    let (written, change) = (&text.rules[rule], change.clone());
    let value =
        if written.len() > TABBED_LIMIT { written.replace('\t', " ") } else { written.clone() };
    html! {
        <div class="rule">
            <div class="rule-box">
                <label for={id} title={label.clone()}>{name}</label>
                <textarea {id} data-testid={id} {value} readonly={*locked} oninput={typed(move |text| change.emit(text))}
                    rows={written.split('\n').take(BOX_LINES).count().to_string()} wrap="off" aria-label={label}
                    placeholder={t!("explore-rule-placeholder")} spellcheck="false" autocomplete="off" autocapitalize="off"
                    aria-invalid={fault.is_some().to_string()} aria-describedby={format!("{id}-echo {id}-reading")} />
                <span id={format!("{id}-echo")} class="echo" title={echo.clone()}>{echo.unwrap_or_default()}</span>
            </div>
            <div id={format!("{id}-reading")} class={if fault.is_some() { "remark" } else { "doubt" }} lang="en">
                {fault.map(|fault| explain(fault, text)).or(doubt).unwrap_or_default()}
            </div>
        </div>
    }
}

/// What was assumed about a text that could be read in another way, and buttons for those ways.
fn doubt(reading: &Reading, picker: &PickerProps, rule: usize) -> Html {
    let assumed = (!reading.others.is_empty()).then(|| format!("Read as a {}.", reading.spelling));
    let notes = assumed.into_iter().chain(reading.notes.iter().cloned()).map(note);
    let others = reading.others.iter().filter(|_| !picker.locked);
    group("row", notes.chain(others.map(|other| offer(other, &picker.text, rule))))
}

/// The message, the text with the place marked, and buttons that correct it.
pub fn explain(fault: &ParseError, text: &PairText) -> Html {
    let place = fault.rule.zip(fault.span.clone()).map(|(rule, span)| {
        let piece = |from: usize, length: usize| text.rules[rule].chars().skip(from).take(length).collect::<String>();
        let lead = span.start.min(24);
        let marked = if span.is_empty() { "…".into() } else { piece(span.start, span.len().min(40)) };
        // Of a grid, only the row at fault.
        let (before, after) = (piece(span.start - lead, lead), piece(span.end, 16));
        html! { <code>{before.rsplit('\n').next()}<mark>{marked}</mark>{after.split('\n').next()}</code> }
    });
    let fixes = fault.choices.iter().map(|choice| offer(choice, text, fault.rule.unwrap_or(0)));
    error(fault.summary(), html! { <>{place}{group("row", fixes)}</> })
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
