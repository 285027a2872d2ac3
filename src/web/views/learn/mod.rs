//! Learn: the idea in short steps, each with a figure to poke and then a question.

mod figures;
mod step;

use std::rc::Rc;

use yew::prelude::*;

use self::step::Step;
use crate::link::learn::{LearnLink, Topic};
use crate::link::page::PageLink;
use crate::link::{Link, Settings, View, ViewSettings};
use crate::saved::answers::Answers;
use crate::text::{learn, paper, t};
use crate::web::parts::widgets::{group, icon};
use crate::web::platform::browser::{find, parent};
use crate::web::platform::nav;
use crate::web::platform::storage::use_stored;

const PAPER_CODE: (&str, &str) =
    ("hip-to-be-latin-square", "https://github.com/rymoah/hip-to-be-latin-square");
const COUNTS: (&str, &str) = ("OEIS A346142", "https://oeis.org/A346142");

#[derive(PartialEq, Properties)]
pub struct LearnProps {
    pub link: Rc<Link>,
    /// As an item of an assignment, which starts with no answer and keeps its own marks.
    #[prop_or_default]
    pub is_graded: bool,
}

#[component]
pub fn Learn(LearnProps { link, is_graded }: &LearnProps) -> Html {
    let (named, is_alone) = (LearnLink::of(link).topic, PageLink::of(link).embed);
    // Scrolling inside a frame would move the lesson around it as well.
    use_effect_with(named.filter(|_| !is_alone), |named| {
        if let Some(step) = named.filter(|_| parent().is_none()).and_then(|it| find(it.name())) {
            step.scroll_into_view();
        }
    });
    // The key gives each topic a fresh figure, where one step takes the place of another.
    let step = |topic: Topic| html! { <Step key={topic.name()} {topic} {is_alone} {is_graded} /> };
    if let Some(topic) = named.filter(|_| is_alone) {
        return html! { <div class="learn"><h1 class="unseen">{t!("frame-learn")}</h1>{step(topic)}</div> };
    }
    html! {
        <article class="learn">
            <header class="learn-opening">
                <h1>{t!("learn-title")}</h1>
                <p>{t!("learn-introduction")}</p>
                <Contents />
            </header>
            <>{for learn::steps().map(step)}</>
            {ending()}
        </article>
    }
}

/// The steps as numbered dots, with a tick on each that has been answered right.
#[component]
fn Contents() -> Html {
    let saved = use_stored::<Answers>().get();
    let entry = |(i, topic): (usize, Topic)| {
        let title = learn::title(topic);
        let (class, face, name) = match saved.answers.get(topic.name()) {
            Some(answer) if learn::is_right(topic, answer) => {
                ("answered", icon!("check"), t!("learn-contents-answered", title = title))
            }
            _ => ("", (i + 1).into(), title.clone()),
        };
        let content =
            html! { <><span aria-hidden="true">{face}</span><span class="unseen">{name}</span></> };
        html! { <li {title}>{nav::anchor(LearnLink { topic: Some(topic) }.link(), class, content)}</li> }
    };
    html! { <ol aria-label={t!("learn-contents")}>{for learn::steps().into_iter().enumerate().map(entry)}</ol> }
}

fn ending() -> Html {
    let source = |about: String, (title, url): (&'static str, &str)| {
        html! {
            <li>{about}{" "}<a href={url.to_string()} target="_blank" rel="noreferrer" lang="en">{title}</a></li>
        }
    };
    let onward = [
        nav::anchor(Link::new(View::Play), "button primary", t!("learn-to-play")),
        nav::anchor(Link::new(View::Explore), "button soft", t!("learn-to-explore")),
    ];
    html! {
        <section class="learn-ending">
            {group("row", onward)}
            <h2>{t!("learn-sources")}</h2>
            <ul>
                {source(t!("learn-source-paper", author = paper::AUTHOR), (paper::TITLE, &paper::url()))}
                {source(t!("learn-source-code"), PAPER_CODE)}
                {source(t!("learn-source-counts"), COUNTS)}
            </ul>
        </section>
    }
}
