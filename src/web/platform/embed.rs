//! The conversation with a page that embeds this one.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo_events::EventListener;
use js_sys::JSON;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::MessageEvent;
use yew::prelude::*;

use crate::jobs::export::{Export, ExportPair};
use crate::link::explore::ExploreLink;
use crate::link::message::{self, Command, Notice, Request};
use crate::link::page::PageLink;
use crate::link::{PairKeys, Settings, View};
use crate::text::gallery::EXAMPLES;
use crate::web::platform::browser::{document, find, parent, set_root_property, window};
use crate::web::platform::clicker;
use crate::web::platform::hooks::Watch;
use crate::web::platform::medium::{is_full_screen, is_printing};
use crate::web::platform::nav;
use crate::web::platform::pool::{self, Running};

/// The id of an element whose children are sheets of paper. A host that prints gives each a page.
pub const SHEETS: &str = "sheets";

type Listener = dyn Fn(&Notice<'_>);

/// A direction, and the id of the request for it.
type Move = (i8, Option<u64>);

thread_local! {
    /// Explore's transport, while it is on screen and ready. It pauses, and moves by −1, 0 or 1.
    /// It takes one move for each render, so that every move is told as a jump of its own.
    static TRANSPORT: RefCell<Option<Callback<i8>>> = const { RefCell::new(None) };
    /// Moves that came while it was not ready.
    static WAITING: RefCell<Vec<Move>> = const { RefCell::new(Vec::new()) };
    /// The move that has been made, and is done once it has been rendered.
    static UNDER_WAY: Cell<Option<Move>> = const { Cell::new(None) };
    /// An assignment, which hears what a host would.
    static LISTENER: RefCell<Option<Rc<Listener>>> = const { RefCell::new(None) };
    static REPORTS: RefCell<Vec<(Option<u64>, Running)>> = const { RefCell::new(Vec::new()) };
}

/// Tells the host, if there is one. Nothing said is private, so it may be of any origin.
pub fn tell(notice: Notice<'_>) {
    if let Some(listener) = LISTENER.with_borrow(Clone::clone) {
        listener(&notice);
    }
    answer(notice, None);
}

/// Hears all that [`tell`] tells, whether or not there is a host.
#[hook]
pub fn use_notices(listener: impl Fn(&Notice<'_>) + 'static) {
    // Set while rendering, because a child's effects run before its parent's.
    LISTENER.set(Some(Rc::new(listener)));
    use_effect_with((), |()| || LISTENER.set(None));
}

/// Listens to the host and reports the page's height, for as long as the result is kept.
pub fn connect() -> Option<([EventListener; 2], Watch)> {
    let (host, body) = (JsValue::from(parent()?), document().body()?);
    let listener = EventListener::new(&window(), "message", move |event| {
        let event: &MessageEvent = event.unchecked_ref();
        let from_host = event.source().is_some_and(|source| JsValue::from(source) == host);
        let text = from_host.then(|| JSON::stringify(&event.data()).ok()?.as_string()).flatten();
        if let Some(request) = text.as_deref().and_then(message::parse) {
            obey(request);
        }
    });
    let (measured, last) = (body.clone(), Cell::new((0, 0)));
    let watch = Watch::new(&body, move || {
        let size = measured.get_bounding_client_rect();
        let (width, height) = (size.width().ceil() as u32, size.height().ceil() as u32);
        // A hidden slide has no size, and must come back with the height that it had.
        if width == 0 || height == 0 || is_printing() {
            return;
        }
        let sheets = find(SHEETS).map_or(0, |sheets| sheets.child_element_count());
        set_root_property("--sheets", &sheets.to_string());
        set_root_property("--screen-width", &format!("{width}px"));
        if last.replace((width, height)) != (width, height)
            && !nav::settings::<PageLink>().fit
            && !is_full_screen()
        {
            tell(Notice::Resize { height, sheets });
        }
    })?;
    tell(Notice::Ready);
    Some(([listener, clicker::pass_keys(parent()?, tell)], watch))
}

/// Lets the host drive `transport`, or makes its moves wait while that is `None`. Call it after the
/// hook that tells of jumps, so that a move's jump comes before its answer.
#[hook]
pub fn use_transport(transport: Option<Callback<i8>>) {
    let update = use_force_update();
    use_effect(move || {
        // A move that changes nothing needs its render too.
        TRANSPORT.set(transport.map(|transport| {
            Callback::from(move |direction| {
                transport.emit(direction);
                update.force_update();
            })
        }));
        make_next_move();
        || {
            TRANSPORT.set(None);
            if let Some((_, id)) = UNDER_WAY.take() {
                answer(Notice::Done, id);
            }
        }
    });
}

/// Answers the moves that wait for a pair which will never be ready.
pub fn refuse_moves(reason: &str) {
    for (_, id) in WAITING.take() {
        answer(Notice::Error(reason), id);
    }
}

fn make_next_move() {
    if !WAITING.with_borrow(Vec::is_empty)
        && let Some(transport) = TRANSPORT.take()
    {
        let next = WAITING.with_borrow_mut(|waiting| waiting.remove(0));
        UNDER_WAY.set(Some(next));
        transport.emit(next.0);
    }
}

fn obey(Request { id, command }: Request) {
    let in_explore = nav::current().view == View::Explore;
    match command {
        Err(reason) => return answer(Notice::Error(&reason), id),
        Ok(Command::Open(link)) => {
            let embed = nav::settings::<PageLink>().embed;
            nav::replace(nav::arriving(link).edited(|page: &mut PageLink| page.embed = embed));
        }
        Ok(Command::Set(settings)) => {
            nav::replace(message::apply((*nav::current()).clone(), &settings))
        }
        Ok(_) if !in_explore => {
            return answer(
                Notice::Error("This needs the Explore view. Set view to explore first."),
                id,
            );
        }
        Ok(Command::Play) => nav::edit(|link: &mut ExploreLink| link.autoplay = true),
        Ok(Command::GetReport) => return send_report(id),
        Ok(command) => {
            let direction = i8::from(command == Command::Step) - i8::from(command == Command::Back);
            WAITING.with_borrow_mut(|waiting| waiting.push((direction, id)));
            return match link_pair() {
                Ok(_) => make_next_move(),
                Err(reason) => refuse_moves(&reason),
            };
        }
    }
    answer(Notice::Done, id);
}

fn link_pair() -> Result<crate::core::dynamics::Pair, String> {
    let link = nav::current();
    let text = if PairKeys::of(&link).is_given() {
        link.pair_text().map_err(|error| error.to_string())?
    } else {
        EXAMPLES[0].text()
    };
    text.pair().map_err(|error| error.summary())
}

fn send_report(id: Option<u64>) {
    let pair = match link_pair() {
        Ok(pair) => pair,
        Err(reason) => return answer(Notice::Error(&reason), id),
    };
    let running = pool::run(&ExportPair(pair, Export::Report), move |step| {
        match step.map(|step| step.output) {
            Ok(Some(bytes)) => answer(Notice::Report(&String::from_utf8_lossy(&bytes)), id),
            Ok(_) => return,
            Err(reason) => answer(Notice::Error(&reason), id),
        }
        REPORTS.with_borrow_mut(|reports| reports.retain(|report| report.0 != id));
    });
    REPORTS.with_borrow_mut(|reports| reports.push((id, running)));
}

fn answer(notice: Notice<'_>, id: Option<u64>) {
    if let Some(host) = parent() {
        let _ = JSON::parse(&notice.json(id)).and_then(|message| host.post_message(&message, "*"));
    }
}
