//! What waits behind the help button: the rules, the stars, the keys, and the ways to start over.

use yew::prelude::*;

use super::session::{Action, Session};
use crate::core::dynamics::Pair;
use crate::game::{FEW_HINTS, Kind, Move, Panel, Picture};
use crate::link::explore::ExploreLink;
use crate::link::learn::{LearnLink, Topic};
use crate::link::page::PageLink;
use crate::link::{Entered, Link, ViewSettings};
use crate::text::play::said;
use crate::text::t;
use crate::web::parts::widgets::{Sheet, act, group, icon, labelled_button, note, paragraph, rich};
use crate::web::platform::nav;

pub fn help(session: &Session, send: &Callback<Action>, close: Callback<()>) -> Html {
    let (game, rules) = (&session.game, &session.game.rules);
    let mut parts: Vec<Html> =
        rules.text.iter().map(|rule| html! { <p>{rich(&said(rule))}</p> }).collect();
    parts.push(note(t!("play-rule-hints", count = FEW_HINTS)));
    let has_slips = matches!(rules.kind, Kind::Follow | Kind::Back | Kind::Trap)
        || matches!(game.view().panel, Panel::Window(_));
    parts.extend(has_slips.then(|| note(t!("play-rule-slips", count = rules.spare_slips))));
    parts.push(paragraph("note key-help", t!("play-keys").into()));

    let starter = |icon: Html, label: String, action: Action| {
        let (send, close) = (send.clone(), close.clone());
        let start = act(move || {
            send.emit(action);
            close.emit(());
        });
        labelled_button(icon, label, "soft", start)
    };
    let restart = (rules.allows_undo && !game.is_over())
        .then(|| starter(icon!("rotate-ccw"), t!("play-restart"), Action::Play(Move::Restart)));
    let new_board = (session.source.number().is_some() && rules.kind != Kind::Follow)
        .then(|| starter(icon!("shuffle"), t!("play-new-board"), Action::Again));
    parts.push(group("row", restart.into_iter().chain(new_board)));
    if !session.source.link.lock {
        parts.push(links(session));
    }
    html! { <Sheet title={t!("play-help")} onclose={close} class="play-help">{for parts}</Sheet> }
}

fn links(session: &Session) -> Html {
    let (kind, view, outcome) =
        (session.game.rules.kind, session.game.view(), session.game.outcome());
    let topic = match (kind, &view.panel) {
        (_, Panel::Factors(_)) => Topic::Factors,
        (Kind::Build, _) => Topic::Square,
        (Kind::Fill | Kind::Back, _) => Topic::Orthogonal,
        _ => Topic::Cycles,
    };
    let mut links =
        vec![nav::anchor(LearnLink { topic: Some(topic) }.link(), "", t!("play-to-learn"))];
    // Explore would solve a numbered level. A board whose rules are in the link cannot be kept
    // from it, so there it costs stars, except that a lesson does not offer it.
    let is_given_away = outcome.is_some() || kind == Kind::Follow;
    let picture = outcome.map_or(view.picture, |outcome| outcome.picture);
    let is_face_down = picture.face_up.is_some();
    let is_offered = is_given_away
        || (session.source.number().is_none()
            && !(is_face_down && nav::settings::<PageLink>().embed));
    if let Some(pair) = pair_of(&picture, kind).filter(|_| is_offered) {
        let start = picture.home.or(picture.path.first().copied()).map(Entered::new);
        let link = Link::explore(&pair).edited(|link: &mut ExploreLink| link.start = start);
        links.push(nav::anchor(link, "", t!("play-to-explore")));
        links.extend(is_face_down.then(|| note(t!("play-explore-costs"))));
    }
    group("play-links", links)
}

/// The rules that wrote the labels, or those that a solved puzzle's squares are.
fn pair_of(picture: &Picture, kind: Kind) -> Option<Pair> {
    let board = picture.board()?;
    let square = |side: usize| -> Vec<u8> {
        picture
            .cells()
            .map(|cell| board.label(cell))
            .map(|label| [label.row, label.column][side] as u8)
            .collect()
    };
    board.pair.clone().or_else(|| {
        (kind == Kind::Fill).then(|| Pair::from_squares(&square(0), &square(1)).ok())?
    })
}
