//! The bar above an assignment: a step for each item and for the results, and who is playing.

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::go_to;
use crate::game::marks::Marks;
use crate::link::assignment::AssignmentLink;
use crate::saved::assignments::{Assignments, Who};
use crate::text::{assignment as words, t};
use crate::web::parts::widgets::{Menu, act, button, icon, icon_button, stars, toggle};
use crate::web::platform::browser::find;
use crate::web::platform::{nav, storage};

pub fn bar(assignment: &AssignmentLink, marks: &Marks, place: usize, students: Html) -> Html {
    let step = |index: usize, label: String, face: Html| {
        html! {
            <button type="button" id={step_id(index)} aria-current={(index == place).then_some("step")}
                title={label.clone()} aria-label={label} onclick={act(move || go_to(index))}>{face}</button>
        }
    };
    let count = assignment.items.len();
    let steps =
        assignment.items.iter().zip(marks.stars()).enumerate().map(|(i, (item, &earned))| {
            let face = html! { <>{i + 1}if let Some(earned) = earned { {stars(earned)} }</> };
            step(i, words::line(i, item, earned), face)
        });
    let steps = steps.chain([step(count, t!("course-results"), icon!("flag"))]);
    let is_unfinished = marks.stars().get(place) == Some(&None);
    let skip = is_unfinished.then(|| act(move || go_to(place + 1)));
    html! {
        <nav class="assignment-bar" aria-label={t!("course-assignment")}>
            if let Some(title) = assignment.title() { <b>{title}</b> }
            <div class="steps">{for steps}</div>
            {icon_button(icon!("chevron-right"), t!("course-skip"), skip)}
            {students}
        </nav>
    }
}

/// Gives a step the focus, which also scrolls the bar, and any page around this one, to show it.
pub fn reveal(place: usize) {
    if let Some(step) = find(&step_id(place)) {
        let _ = step.unchecked_ref::<HtmlElement>().focus();
    }
}

fn step_id(place: usize) -> String {
    format!("step-{place}")
}

/// A way for those who share a browser to take turns. Nothing, where a host says who is playing.
pub fn students(stored: &Assignments, who: &Who) -> Html {
    let (&Who::Local(current), None) = (who, nav::settings::<AssignmentLink>().marks) else {
        return Html::default();
    };
    let switch = |number: usize| {
        act(move || {
            nav::edit(|link: &mut AssignmentLink| link.place = None);
            storage::change(move |all: &mut Assignments| all.current = number);
        })
    };
    let student = |number: usize| {
        let name = match stored.name(&Who::Local(number)).trim() {
            "" => t!("course-student", number = number + 1),
            name => name.into(),
        };
        toggle(name, number == current, switch(number))
    };
    let count = stored.local_students();
    html! {
        <Menu label={t!("course-who")} icon={icon!("user-round")} class="students">
            {for (0..count).map(student)}
            <hr />
            {button(t!("course-new-student"), "", switch(count))}
        </Menu>
    }
}
