//! One step of Learn: its idea, its figure, and its question.

use yew::prelude::*;

use super::figures::Figure;
use crate::link::ViewSettings;
use crate::link::learn::{LearnLink, Topic};
use crate::link::message::Notice;
use crate::saved::answers::Answers;
use crate::text::learn::{self, Answer};
use crate::text::t;
use crate::web::parts::widgets::{act, group, note, rich};
use crate::web::platform::storage::use_stored;
use crate::web::platform::{embed, nav};

#[derive(PartialEq, Properties)]
pub struct StepProps {
    pub topic: Topic,
    pub is_alone: bool,
    pub is_graded: bool,
}

#[component]
pub fn Step(&StepProps { topic, is_alone, is_graded }: &StepProps) -> Html {
    let steps = learn::steps();
    let number = steps.iter().take_while(|&&step| step != topic).count() + 1;
    let position = t!("learn-position", number = number, count = steps.len());
    let text = learn::text(topic);
    html! {
        <section class="step" id={topic.name()}>
            <div class="step-text">
                // A lesson or an assignment has its own order.
                if !is_alone {
                    {nav::anchor(LearnLink { topic: Some(topic) }.link(), "note", position)}
                }
                <h2>{learn::title(topic)}</h2>
                <>{for text.lines().map(|line| html! { <p>{rich(line)}</p> })}</>
            </div>
            <Figure {topic} />
            <Quiz {topic} {is_alone} {is_graded} />
        </section>
    }
}

#[component]
fn Quiz(&StepProps { topic, is_graded, .. }: &StepProps) -> Html {
    let (saved, in_assignment) = (use_stored::<Answers>(), use_state_eq(|| None::<String>));
    let chosen = match is_graded {
        true => (*in_assignment).clone(),
        false => saved.get().answers.get(topic.name()).cloned(),
    };
    let (question, answers) = (learn::question(topic), learn::answers(topic));
    let is_chosen = |answer: &Answer| chosen.as_deref() == Some(answer.name);
    let verdict = |answer: &Answer| if answer.is_right { "right" } else { "wrong" };
    let option = |answer: &Answer| {
        let (set, &Answer { name, is_right, .. }) = (in_assignment.setter(), answer);
        let onclick = act(move || {
            match is_graded {
                true => set.set(Some(name.into())),
                false => saved
                    .change(move |all| _ = all.answers.insert(topic.name().into(), name.into())),
            }
            embed::tell(Notice::Answered { step: topic.name(), is_right });
        });
        let class = is_chosen(answer).then(|| verdict(answer));
        html! { <button type="button" {class} aria-pressed={is_chosen(answer).to_string()} {onclick}>{&answer.label}</button> }
    };
    let feedback = answers.iter().find(|answer| is_chosen(answer)).map(|answer| {
        let word = if answer.is_right { t!("learn-right") } else { t!("learn-wrong") };
        html! { <p class={verdict(answer)}><b>{word}</b>{" "}{&answer.why}</p> }
    });
    html! {
        <div class="quiz" role="group" aria-label={question.clone()}>
            <h3>{question}</h3>
            if is_graded { {note(t!("learn-graded"))} }
            {group("row", answers.iter().map(option))}
            <div class="feedback" role="status">{feedback}</div>
        </div>
    }
}
