//! An assignment: its items one at a time, with the student's progress above them.
//!
//! An item is shown as a lesson would embed it, and is heard through the same notices.

mod bar;
mod card;
mod gradebook;

use std::rc::Rc;

use yew::prelude::*;

use self::card::ResultsCard;
use self::gradebook::use_gradebook;
use crate::game::marks::Earned;
use crate::link::Settings;
use crate::link::assignment::{AssignmentLink, Item};
use crate::link::message::Notice;
use crate::saved::assignments::{Assignments, Who};
use crate::text::t;
use crate::web::parts::widgets::{act, button, group};
use crate::web::platform::browser::window;
use crate::web::platform::storage::{self, use_stored};
use crate::web::platform::{embed, nav};
use crate::web::views::ViewProps;
use crate::web::views::learn::Learn;
use crate::web::views::play::Play;

#[component]
pub fn Assignment(ViewProps { link, .. }: &ViewProps) -> Html {
    let settings = AssignmentLink::of(link);
    let (gradebook, stored) = (use_gradebook(&settings), use_stored::<Assignments>().get());
    let hosted = settings.student.as_ref().map(|name| Who::Hosted(name.text().into()));
    let hosted = gradebook.as_ref().and_then(|gradebook| gradebook.student()).or(hosted);
    let who = hosted.unwrap_or(Who::Local(stored.current));
    let (names, count) = (settings.names(), settings.items.len());
    let attempt = stored.attempt(&who, &names);
    let marks = counted(&settings, attempt.earned.clone()).marks(&names);
    let resume = marks.first_unfinished().unwrap_or(count);
    let place = settings.place.map_or(resume, |place| place.saturating_sub(1).min(count));

    // The attempt is stored before any star, so that an edit of the assignment finds its rounds.
    use_effect_with((who.clone(), names), |(who, names)| {
        let (who, names) = (who.clone(), names.clone());
        storage::change(move |all: &mut Assignments| _ = all.earned_mut(&who, &names));
    });
    let player = who.clone();
    embed::use_notices(move |notice| hear(notice, place, &player));
    use_effect_with(marks.clone(), |marks| embed::tell(Notice::Graded(marks)));
    use_effect_with((gradebook.clone(), attempt.earned), |(gradebook, _)| {
        gradebook.iter().for_each(|gradebook| gradebook.send(false));
    });

    let onward = if place + 1 < count { t!("course-next") } else { t!("course-results") };
    let key = format!("{} {place}", attempt.id);
    let shown = match settings.items.get(place) {
        Some(item @ Item::Question(_)) => html! {
            <div {key} class="question">
                <Learn link={Rc::new(item.link())} is_graded=true />
                if marks.stars()[place].is_some() {
                    {button(onward, "primary", act(move || go_to(place + 1)))}
                }
            </div>
        },
        Some(item) => {
            let next = (onward, Callback::from(move |()| go_to(place + 1)));
            html! { <Play {key} link={Rc::new(item.link())} attempt={attempt.id.to_string()} next={Some(next)} /> }
        }
        None => html! {
            <ResultsCard assignment={settings.clone()} marks={marks.clone()} who={who.clone()}
                gradebook={gradebook.clone().filter(|gradebook| gradebook.is_graded())}
                is_final={gradebook.as_ref().is_some_and(|it| it.is_handed_in())}
                is_sent={gradebook.as_ref().is_some_and(|it| it.is_sent())} />
        },
    };
    let bar = bar::bar(&settings, &marks, place, bar::students(&stored, &who));
    let notice = gradebook.map(|gradebook| gradebook.notice()).unwrap_or_default();
    let class = if settings.is_package { "assignment packaged" } else { "assignment" };
    group(class, [bar, notice, group("item", [shown])])
}

/// Where the host keeps the stars, its word stands in place of the browser's.
fn counted(settings: &AssignmentLink, stored: Earned) -> Earned {
    match &settings.marks {
        Some(marks) => stored.with_marks(&settings.names(), marks),
        None => stored,
    }
}

/// Opens the item at this place from its top. One past the last is the results card.
fn go_to(place: usize) {
    nav::edit(|link: &mut AssignmentLink| link.place = Some(place + 1));
    window().scroll_to_with_x_and_y(0.0, 0.0);
    bar::reveal(place);
}

/// Writes a result under the name of its item.
type Recorder = Rc<dyn Fn(&mut Earned, &str)>;

fn hear(notice: &Notice<'_>, place: usize, who: &Who) {
    let record: Recorder = match *notice {
        Notice::Finished { stars, .. } => Rc::new(move |earned, item| earned.record(item, stars)),
        Notice::Answered { is_right, .. } => {
            Rc::new(move |earned, item| earned.record_answer(item, is_right))
        }
        _ => return,
    };
    let mut settings: AssignmentLink = nav::settings();
    let (who, names) = (who.clone(), settings.names());
    let Some(item) = names.get(place).cloned() else { return };
    if settings.marks.is_some() {
        let stored = storage::read::<Assignments>().attempt(&who, &names);
        let mut earned = counted(&settings, stored.earned);
        record(&mut earned, &item);
        settings.marks = Some(earned.marks(&names));
    }
    // Until now the place may have been only "the first unfinished item", which is about to move.
    settings.place = Some(place + 1);
    nav::replace(settings.onto(&nav::current()));
    storage::change(move |all: &mut Assignments| record(all.earned_mut(&who, &names), &item));
}
