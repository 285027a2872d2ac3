//! An attempt inside a SCORM package: resuming it from the platform, and sending its grade back.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;

use gloo_events::EventListener;
use yew::prelude::*;

use crate::link::assignment::AssignmentLink;
use crate::saved::Stored;
use crate::saved::assignments::{Assignments, Who};
use crate::saved::scorm::{Suspended, forerunners};
use crate::text::t;
use crate::web::parts::widgets::{act, button};
use crate::web::platform::browser::{now, random_seed, window};
use crate::web::platform::lms::Lms;
use crate::web::platform::storage;

thread_local! {
    /// A platform allows one session for each launch, however often the view is mounted.
    static SESSION: OnceCell<Rc<Gradebook>> = const { OnceCell::new() };
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Status {
    /// As far as can be known, the platform has the grade.
    Sent,
    Refused,
    Offline,
    NoPlatform,
    /// A preview or a review.
    NotGraded,
    Unreadable,
}

pub struct Gradebook {
    lms: Option<Lms>,
    assignment: AssignmentLink,
    attempt: RefCell<Suspended>,
    status: Cell<Status>,
    changed: RefCell<Callback<()>>,
}

impl PartialEq for Gradebook {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

/// `None` outside a package.
#[hook]
pub fn use_gradebook(assignment: &AssignmentLink) -> Option<Rc<Gradebook>> {
    let update = use_force_update();
    let open =
        |session: &OnceCell<_>| Rc::clone(session.get_or_init(|| Gradebook::open(assignment)));
    let gradebook = assignment.is_package.then(|| SESSION.with(open));
    if let Some(gradebook) = &gradebook {
        gradebook.changed.replace(Callback::from(move |()| update.force_update()));
    }
    gradebook
}

impl Gradebook {
    fn open(assignment: &AssignmentLink) -> Rc<Self> {
        let (lms, items) = (Lms::find(), assignment.names());
        let fetch = |lms: &Lms| {
            let mode = lms.initialise().then(|| lms.get("cmi.core.lesson_mode"))?;
            let is_graded = !matches!(mode.as_deref(), Some("review" | "browse"));
            Some((is_graded, Suspended::open(&lms.get(Suspended::KEY)?, &items)?))
        };
        let (status, mut attempt) = match lms.as_ref().map(fetch) {
            None => (Status::NoPlatform, Suspended::default()),
            Some(None) => (Status::Unreadable, Suspended::default()),
            Some(Some((false, attempt))) => (Status::NotGraded, attempt),
            Some(Some((true, attempt))) => (Status::Sent, attempt),
        };
        // What is played in a review must not show in the graded attempt.
        if attempt.student.is_empty() || status == Status::NotGraded {
            attempt.student = format!("{}-{}", random_seed(), random_seed());
        }
        let gradebook = Rc::new(Self {
            lms,
            assignment: assignment.clone(),
            attempt: attempt.clone().into(),
            status: status.into(),
            changed: RefCell::default(),
        });
        // The browser's copy may be ahead, if the last grade never arrived. Then that is sent now.
        if let Some(who) = gradebook.student() {
            storage::change(move |all: &mut Assignments| {
                all.earned_mut(&who, &items).merge(&attempt.earned);
            });
        }
        gradebook.listen("online", |gradebook| gradebook.send(true));
        gradebook.listen("pagehide", Self::finish);
        gradebook
    }

    fn listen(self: &Rc<Self>, event: &'static str, action: fn(&Self)) {
        let gradebook = self.clone();
        EventListener::new(&window(), event, move |_| action(&gradebook)).forget();
    }

    /// `None` with no platform to say who is playing.
    pub fn student(&self) -> Option<Who> {
        self.lms.as_ref().map(|_| Who::Hosted(self.attempt.borrow().student.clone()))
    }

    pub fn is_graded(&self) -> bool {
        matches!(self.status.get(), Status::Sent | Status::Refused | Status::Offline)
    }

    pub fn is_handed_in(&self) -> bool {
        self.attempt.borrow().is_handed_in(&self.assignment.names())
    }

    pub fn is_sent(&self) -> bool {
        self.status.get() == Status::Sent
    }

    pub fn hand_in(&self) {
        self.attempt.borrow_mut().handed_in = self.assignment.names();
        self.send(true);
    }

    /// With `is_in_doubt`, values are posted again that the platform may think it has posted.
    pub fn send(&self, is_in_doubt: bool) {
        let (Some(lms), Some(who), true) = (&self.lms, self.student(), self.is_graded()) else {
            return;
        };
        let stored = storage::read::<Assignments>().attempt(&who, &self.assignment.names());
        self.attempt.borrow_mut().earned.merge(&stored.earned);
        let mut elements = self.attempt.borrow().elements(&self.assignment);
        if is_in_doubt || !self.is_sent() {
            lms.commit(&forerunners(&elements));
        }
        elements.push(session_time());
        self.status.set(match lms.commit(&elements) {
            _ if !window().navigator().on_line() => Status::Offline,
            true => Status::Sent,
            false => Status::Refused,
        });
        self.changed.borrow().clone().emit(());
    }

    fn finish(&self) {
        let Some(lms) = &self.lms else { return };
        if self.is_graded() {
            lms.commit(&vec![session_time()]);
        }
        lms.finish();
        // A page that comes back from the browser's cache needs a new session.
        EventListener::once(&window(), "pageshow", |_| drop(window().location().reload())).forget();
    }

    /// What the student must know, if anything.
    pub fn notice(self: &Rc<Self>) -> Html {
        let message = match self.status.get() {
            Status::Sent => return Html::default(),
            Status::Refused => t!("course-refused"),
            Status::Offline => t!("course-offline"),
            Status::NoPlatform => t!("course-no-platform"),
            Status::NotGraded => t!("course-not-graded"),
            Status::Unreadable => t!("course-unreadable"),
        };
        let gradebook = self.clone();
        html! {
            <div class={classes!("grade-notice", self.is_graded().then_some("failed"))}>
                <p role="alert">{message}</p>
                if self.is_graded() {
                    {button(t!("course-try-again"), "small", act(move || gradebook.send(true)))}
                }
            </div>
        }
    }
}

/// Since the page opened, as HH:MM:SS. The hours may have up to four digits.
fn session_time() -> (&'static str, String) {
    let seconds = (now() / 1000.0) as u64;
    let hours = (seconds / 3600).min(9999);
    ("cmi.core.session_time", format!("{hours:02}:{:02}:{:02}", seconds / 60 % 60, seconds % 60))
}
