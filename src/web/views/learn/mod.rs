//! Learn: the idea in short steps, each with a figure to poke and a question.

mod figures;

use yew::prelude::*;

use self::figures::Figure;
use crate::link::learn::LearnLink;
use crate::link::message::Notice;
use crate::link::page::PageLink;
use crate::link::{Link, Settings, View, ViewSettings};
use crate::text::learn::{self as words, SECTIONS, Section, sources};
use crate::web::parts::widgets::{act, card, emphasised, group, note, toggle};
use crate::web::platform::browser::{find, parent};
use crate::web::platform::embed;
use crate::web::platform::nav;
use crate::web::views::ViewProps;

#[component]
pub fn Learn(ViewProps { link, .. }: &ViewProps) -> Html {
    let (topic, embedded) = (LearnLink::of(link).topic, PageLink::of(link).embed);
    let named = SECTIONS.iter().position(|step| Some(step.topic) == topic);
    let answers = use_state(|| [None::<usize>; SECTIONS.len()]);
    // Scrolling inside a frame would move the lesson around it as well.
    use_effect_with(named, |named| {
        let step =
            named.filter(|_| parent().is_none()).and_then(|i| find(SECTIONS[i].topic.name()));
        if let Some(step) = step {
            step.scroll_into_view();
        }
    });
    let section = |i: usize| {
        let handle = answers.clone();
        let answer = Callback::from(move |choice| {
            let mut all = *handle;
            all[i] = Some(choice);
            handle.set(all);
            let (step, is_right) = (SECTIONS[i].topic.name(), choice == SECTIONS[i].right);
            embed::tell(Notice::Answered { step, is_right });
        });
        step(i, answers[i], &answer, embedded)
    };
    if let Some(i) = named.filter(|_| embedded) {
        return group("learn", [html! { <h1 class="unseen">{words::NAME}</h1> }, section(i)]);
    }
    let source = |(who, title, url): (String, &'static str, String)| {
        html! { <li>{who}{" "}<a href={url} target="_blank" rel="noreferrer">{title}</a></li> }
    };
    let entry = |section: &Section| {
        let link = LearnLink { topic: Some(section.topic) }.link();
        html! { <li>{nav::anchor(link, "", section.title)}</li> }
    };
    let onward = [
        nav::anchor(Link::new(View::Play), "button primary", words::TO_PLAY),
        nav::anchor(Link::new(View::Explore), "button", words::TO_EXPLORE),
    ];
    html! {
        <div class="learn">
            <div class="intro">
                <h1>{words::TITLE}</h1>
                <p>{words::INTRODUCTION}</p>
                <ol aria-label={words::CONTENTS}>{for SECTIONS.iter().map(entry)}</ol>
            </div>
            {for (0..SECTIONS.len()).map(section)}
            {card("sources", words::SOURCES, html! { <><ul>{for sources().map(source)}</ul>{group("row", onward)}</> })}
        </div>
    }
}

/// With no line break inside a sum or a size.
fn unbroken(text: &str) -> String {
    text.replace(" + ", "\u{a0}+\u{a0}")
        .replace(" × ", "\u{a0}×\u{a0}")
        .replace(" = ", "\u{a0}=\u{a0}")
}

fn step(index: usize, chosen: Option<usize>, answer: &Callback<usize>, embedded: bool) -> Html {
    let Section { topic, title, paragraphs, question, options, right } = SECTIONS[index];
    let option = |(i, &(label, _)): (usize, &(&'static str, &'static str))| {
        let answer = answer.clone();
        toggle(label, chosen == Some(i), act(move || answer.emit(i)))
    };
    let feedback = chosen.map(|i| {
        let (class, verdict) =
            if i == right { ("feedback right", words::RIGHT) } else { ("feedback", words::WRONG) };
        html! { <p {class}><b>{verdict}</b>{options[i].1}</p> }
    });
    let number = words::position(index);
    html! {
        <section class="card step" id={topic.name()}>
            <div class="step-text">
                {if embedded { note(number) } else { nav::anchor(LearnLink { topic: Some(topic) }.link(), "note", number) }}
                <h2>{title}</h2>
                {for paragraphs.iter().map(|text| html! { <p>{emphasised(&unbroken(text))}</p> })}
            </div>
            // The key gives each topic fresh settings, where one step takes the place of another.
            <Figure key={topic.name()} {topic} />
            <div class="quiz" role="group" aria-label={question}>
                <h3>{unbroken(question)}</h3>
                {group("row", options.iter().enumerate().map(option))}
                <div role="status">{feedback}</div>
            </div>
        </section>
    }
}
