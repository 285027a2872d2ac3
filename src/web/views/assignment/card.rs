//! The results card that ends an assignment: to copy or to save, or in a package to hand in.

use std::rc::Rc;

use yew::prelude::*;

use super::go_to;
use super::gradebook::Gradebook;
use crate::export::snippet::is_local;
use crate::game::marks::Marks;
use crate::link::ViewSettings;
use crate::link::assignment::{AssignmentLink, Item};
use crate::saved::assignments::{Assignments, Who};
use crate::text::{assignment as words, t};
use crate::web::parts::copy::CopyButton;
use crate::web::parts::widgets::{Sheet, act, button, group, note, paragraph, star, stars, typed};
use crate::web::platform::address;
use crate::web::platform::browser::{download, today};
use crate::web::platform::storage::use_stored;

const FILE_NAME: &str = "square-game-results.txt";

#[derive(PartialEq, Properties)]
pub struct ResultsCardProps {
    pub assignment: AssignmentLink,
    pub marks: Marks,
    pub who: Who,
    /// The platform to hand in to, and how that stands.
    pub gradebook: Option<Rc<Gradebook>>,
    pub is_final: bool,
    pub is_sent: bool,
}

#[component]
pub fn ResultsCard(props: &ResultsCardProps) -> Html {
    let ResultsCardProps { assignment, marks, who, .. } = props;
    let stored = use_stored::<Assignments>();
    let name = stored.get().name(who).to_string();
    let student = who.clone();
    let rename = typed(move |name| {
        let student = student.clone();
        stored.change(move |all| all.set_name(&student, &name));
    });

    let base = Some(address::base()).filter(|base| !is_local(base) && !assignment.is_package);
    let link = base.map(|base| format!("{base}{}", assignment.clone().into_set().link()));
    let text = words::card(assignment, marks, &name, &today().to_string(), link);
    let file = text.clone();
    let save = button(t!("course-save"), "", act(move || _ = download(FILE_NAME, file.as_bytes())));
    let row = |(index, (item, earned)): (usize, (&Item, &Option<u8>))| {
        html! {
            <li><button type="button" class="quiet" onclick={act(move || go_to(index))}>
                <span>{words::title(item)}</span>
                {earned.map_or_else(|| html! { <small>{t!("course-unfinished")}</small> }, stars)}
            </button></li>
        }
    };
    let hand_in = use_hand_in(props);
    html! {
        <section class="results-card" data-testid="results" data-value={marks.score().to_string()}>
            <h1>{assignment.title().map_or_else(|| t!("course-your-results"), String::from)}</h1>
            <p class="total">{star(true)}{words::total(marks)}</p>
            if let Some(mark) = assignment.pass_mark {
                {paragraph(if mark.is_reached_by(marks) { "pass-mark reached" } else { "pass-mark" }, words::standing(marks, mark).into())}
            }
            <ol class="item-list">{for assignment.items.iter().zip(marks.stars()).enumerate().map(row)}</ol>
            {hand_in}
            <label class="own-words">
                <span>{t!("course-your-name")}</span>
                <input type="text" autocomplete="name" value={name} oninput={rename} />
            </label>
            {group(if props.gradebook.is_some() { "row fill" } else { "row fill foremost" }, [html! { <CopyButton {text} label={t!("course-copy")} /> }, save])}
            {note(t!("course-forgeable"))}
        </section>
    }
}

/// Handing in cannot be taken back, so it asks first.
#[hook]
fn use_hand_in(props: &ResultsCardProps) -> Html {
    let is_asking = use_state_eq(|| false);
    let Some(gradebook) = props.gradebook.clone() else { return Html::default() };
    let ask = |is_on: bool| {
        let set = is_asking.setter();
        Callback::from(move |()| set.set(is_on))
    };
    let close = ask(false);
    let hand_in = act(move || {
        close.emit(());
        gradebook.hand_in();
    });
    html! {
        <div class="hand-in">
            <p role="status">if props.is_final && props.is_sent { {t!("course-handed-in")} }</p>
            if props.is_final {
                {button(t!("course-send-again"), "", hand_in.clone())}
            } else {
                {button(t!("course-hand-in"), "primary", ask(true).reform(|_| ()))}
            }
            if *is_asking {
                <Sheet title={t!("course-hand-in")} onclose={ask(false)}>
                    <p>{t!("course-hand-in-warning")}</p>
                    {group("row fill", [
                        button(t!("course-keep-working"), "", ask(false).reform(|_| ())),
                        button(t!("course-hand-in"), "primary", hand_in),
                    ])}
                </Sheet>
            }
        </div>
    }
}
