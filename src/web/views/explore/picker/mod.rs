//! The rule bar: examples, the two rules' text, how it is read, and a random pair.

mod intake;
mod rule_box;
mod settings;

use std::rc::Rc;

use yew::prelude::*;

use self::intake::{as_pair, use_dropped_files};
use self::rule_box::{RuleBox, explain};
use self::settings::{Chosen, Settings};
use super::show_pair;
use crate::core::algebra::Field;
use crate::core::dynamics::Pair;
use crate::core::parse::{PairText, ParseError};
use crate::jobs::analyse::Analysed;
use crate::text::gallery::{EXAMPLES, Example};
use crate::text::t;
use crate::web::parts::widgets::{Menu, act, button, error, icon, icon_button, note};

#[derive(Clone, PartialEq, Properties)]
pub struct PickerProps {
    pub text: PairText,
    /// The last good result, which may be for earlier text.
    pub analysed: Option<Rc<Analysed>>,
    pub fault: Option<ParseError>,
    pub locked: bool,
}

#[component]
pub fn Picker(props: &PickerProps) -> Html {
    let (text, chosen) = (&props.text, use_mut_ref(Chosen::default));
    // What there is to say of the last paste or drop, for as long as its text stands.
    let remarks = use_state(|| None::<(PairText, Result<Vec<String>, String>)>);
    let (picker, settings, remark) = (props.clone(), chosen.clone(), remarks.setter());
    let receive = Callback::from(move |(rule, written): (usize, Result<String, String>)| {
        let mut next = picker.settings_for_new_text(&settings.borrow());
        match written.map(|written| (as_pair(&written), written)) {
            Err(refusal) => return remark.set(Some((picker.text.clone(), Err(refusal)))),
            Ok((None, written)) => next.rules[rule] = written,
            Ok((Some((squares, notes)), _)) => {
                (next.rules, next.diameter) = (squares, None);
                remark.set(Some((next.clone(), Ok(notes))));
            }
        }
        show_pair(&next);
    });
    use_dropped_files(!props.locked, receive.clone());
    let rule = |rule: usize| {
        html! { <RuleBox {rule} picker={props.clone()} change={receive.reform(move |typed| (rule, Ok(typed)))} /> }
    };
    let remarks = match remarks.as_ref().filter(|remarks| remarks.0 == *text) {
        Some((_, Ok(notes))) => notes.iter().cloned().map(note).collect(),
        Some((_, Err(refusal))) => error(refusal.clone(), Html::default()),
        None => Html::default(),
    };
    let example = |example: &'static Example| {
        button((example.name)(), "", act(|| show_pair(&example.text())))
    };
    let mut swapped = text.clone();
    swapped.rules.swap(0, 1);
    html! {
        <><div class="rule-bar">
            if !props.locked {
                <Menu label={t!("explore-examples")} class="start examples">{for EXAMPLES.iter().map(example)}</Menu>
            }
            <div class="rules">
                {rule(0)}
                if !props.locked {
                    {icon_button(icon!("arrow-left-right"), t!("explore-swap"), act(move || show_pair(&swapped)))}
                }
                {rule(1)}
                if let Some(fault) = props.fault.as_ref().filter(|fault| fault.rule.is_none()) {
                    <div class="remark" lang="en">{explain(fault, text)}</div>
                }
            </div>
            <Settings picker={props.clone()} {chosen} />
        </div>
        <div class="doubt" lang="en">{remarks}</div></>
    }
}

impl PickerProps {
    /// The result for the text as it stands.
    fn current(&self) -> Option<&Analysed> {
        self.analysed.as_deref().filter(|analysed| analysed.text == self.text)
    }

    fn last_pair(&self) -> Option<&Pair> {
        self.analysed.as_ref().map(|analysed| &analysed.report.pair)
    }

    /// What a link or a square brought along gives way to new text. What was chosen here stays.
    fn settings_for_new_text(&self, chosen: &Chosen) -> PairText {
        let PairText { q, diameter, .. } = self.text;
        let is_from_square = self.analysed.as_ref().is_some_and(|last| {
            last.text.q == q && last.readings.iter().any(|reading| reading.is_square)
        });
        PairText {
            q: if is_from_square || Field::new(q).is_err() { chosen.q.unwrap_or(2) } else { q },
            diameter: diameter.filter(|_| diameter == chosen.diameter),
            ..self.text.clone()
        }
    }
}
