//! The rule bar: examples, the two rules' text, how it is read, and a random pair.

mod rule_box;
mod settings;

use std::rc::Rc;

use yew::prelude::*;

use self::rule_box::{RuleBox, explain};
use self::settings::{Chosen, Settings};
use super::show_pair;
use crate::core::algebra::Field;
use crate::core::dynamics::Pair;
use crate::core::parse::{PairText, ParseError};
use crate::jobs::analyse::Analysed;
use crate::text::gallery::{EXAMPLES, Example};
use crate::text::t;
use crate::web::parts::widgets::{Menu, act, button, icon, icon_button};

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
    let rule = |rule: usize| {
        let (picker, chosen) = (props.clone(), chosen.clone());
        let change = Callback::from(move |typed: String| {
            let mut next = picker.settings_for_new_text(&chosen.borrow());
            next.rules[rule] = typed;
            show_pair(&next);
        });
        html! { <RuleBox {rule} picker={props.clone()} {change} /> }
    };
    let example = |example: &'static Example| {
        button((example.name)(), "", act(|| show_pair(&example.text())))
    };
    let mut swapped = text.clone();
    swapped.rules.swap(0, 1);
    html! {
        <div class="rule-bar">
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
