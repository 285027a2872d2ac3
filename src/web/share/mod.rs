//! Share: what is on screen, or an assignment, as a link, a QR code, HTML or a file.

mod assign;
mod files;
mod options;
mod preview;
mod qr;
mod ways;

use std::rc::Rc;

use yew::prelude::*;

use self::assign::Builder;
use self::ways::Ways;
use crate::link::assignment::{AssignmentLink, Item};
use crate::link::page::PageLink;
use crate::link::worksheet::WorksheetLink;
use crate::link::{Link, Settings, View, ViewSettings};
use crate::saved::assignments::Drafts;
use crate::text::t;
use crate::web::parts::widgets::{Sheet, group, segments};
use crate::web::platform::nav;
use crate::web::platform::storage::use_stored;

/// What opens the Share dialog, and the dialog.
#[hook]
pub fn use_share() -> (Callback<MouseEvent>, Html) {
    // The link as it was at the press.
    let (opened, is_assigning) = (use_state(|| None::<Rc<Link>>), use_state_eq(|| false));
    let (set_opened, close) = (opened.setter(), opened.setter());
    let open = use_callback((), move |_, ()| set_opened.set(Some(nav::current())));
    let dialog = opened.as_ref().map(|link| {
        html! {
            <Sheet title={t!("frame-share-or-embed")} class="share-sheet" onclose={move |()| close.set(None)}>
                <Choices link={link.clone()} {is_assigning} />
            </Sheet>
        }
    });
    (open, dialog.unwrap_or_default())
}

#[derive(PartialEq, Properties)]
struct ChoicesProps {
    link: Rc<Link>,
    is_assigning: UseStateHandle<bool>,
}

#[component]
fn Choices(ChoicesProps { link, is_assigning }: &ChoicesProps) -> Html {
    let (on_screen, drafts) = (use_state(|| passed_on(link)), use_stored::<Drafts>());
    let running = Some(AssignmentLink::of(link).names().join(",")).filter(|_| is_assignment(link));
    let shown = Item::shown_by(link).filter(|_| running.is_none());

    let (chosen, change, builder) = if running.is_some() || **is_assigning {
        let origin = match running {
            Some(_) => passed_on(link),
            None => {
                AssignmentLink { items: Vec::from_iter(shown.clone()), ..Default::default() }.link()
            }
        };
        let key = running.clone().unwrap_or_default();
        let draft = drafts.get().links.get(&key).map_or(origin.clone(), |text| Link::parse(text));
        let change = Callback::from(move |link: Link| {
            let (key, text) = (key.clone(), link.to_string());
            drafts.change(move |drafts| _ = drafts.links.insert(key.clone(), text.clone()));
        });
        let builder =
            html! { <Builder link={draft.clone()} {origin} {shown} change={change.clone()} /> };
        (draft, change, Some(builder))
    } else {
        let set = on_screen.setter();
        ((*on_screen).clone(), Callback::from(move |link| set.set(link)), None)
    };

    let set = is_assigning.setter();
    let kinds = [(false, "This page"), (true, "An assignment")];
    let is_empty = builder.is_some() && !is_assignment(&chosen);
    html! {
        <div class="share-columns" lang="en">
            <div class="share-what">
                if running.is_none() {
                    {segments("What to share", kinds, **is_assigning, move |kind| set.set(kind))}
                }
                {builder.unwrap_or_default()}
                if !is_empty { {options::options(&chosen, &change)} }
            </div>
            if is_empty { {group("share-empty", [])} } else { <Ways link={chosen} /> }
        </div>
    }
}

fn is_assignment(link: &Link) -> bool {
    link.view == View::Play && !AssignmentLink::of(link).items.is_empty()
}

/// The link without what belongs to this one reader: their place, their stars, a worksheet's answers.
fn passed_on(link: &Link) -> Link {
    let link = link.edited(|page: &mut PageLink| (page.embed, page.host_language) = (false, None));
    match link.view {
        View::Play => AssignmentLink::of(&link).into_set().onto(&link),
        View::Worksheet => {
            link.edited(|sheet: &mut WorksheetLink| (sheet.lock, sheet.answers) = (true, None))
        }
        _ => link,
    }
}
