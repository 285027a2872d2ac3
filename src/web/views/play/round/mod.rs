//! One round on screen, whatever its mode: the bar, one sentence, the board and its tools.

mod board;
mod finish;
mod help;
mod panels;
mod session;
mod tools;

use std::rc::Rc;

use yew::prelude::*;

pub use self::session::note_explored;

use self::board::PlayBoard;
use self::finish::Finish;
use self::session::{Action, Session, use_session};
use super::Onward;
use super::hands::use_refuge;
use super::source::{Source, map_link};
use crate::draw::palette::Colour;
use crate::game::{Help, Move, Panel, Picture, View};
use crate::saved::progress::{MOST_STARS, Progress};
use crate::text::play::{self as words, said};
use crate::text::t;
use crate::web::parts::site_tools::SiteMenu;
use crate::web::parts::tile_board::pointed_out;
use crate::web::parts::widgets::{act, error, group, icon, icon_button, note, rich, stars};
use crate::web::platform::nav;
use crate::web::platform::storage::use_stored;

/// Where the keyboard goes when its control is gone.
const REFUGE: &str = ".round :is(.finish .primary, .tile-cell[tabindex='0'], .board-room:not(.still) .board-frame, .round-body:not(.finish) .still + .dock button:enabled)";

#[derive(PartialEq, Properties)]
pub struct RoundProps {
    pub source: Rc<Source>,
    pub attempt: Option<AttrValue>,
    pub next: Option<Onward>,
}

#[component]
pub fn Round(RoundProps { source, attempt, next }: &RoundProps) -> Html {
    let (shows_help, shows_unused) = (use_state_eq(|| false), use_state_eq(|| false));
    let (session, progress) = (use_session(source, attempt.as_deref()), use_stored::<Progress>());
    use_refuge(REFUGE);
    let Some((session, send)) = session else {
        return error(t!("play-unplayable"), Html::default());
    };
    let session = session.borrow();
    let (view, outcome) = (session.game.view(), session.game.outcome());
    let score = outcome.as_ref().map(|outcome| outcome.score).or(view.visited).unwrap_or(0);
    let position = view.picture.token.map(|cell| cell.to_string());
    let onkeydown = tools::keys(&session.game, &view, &send);
    let body = match outcome {
        Some(outcome) => {
            let result = finish::Result::of(&session, outcome, &progress.get());
            html! { <Finish {result} source={source.clone()} next={next.clone()} again={send.reform(|()| Action::Again)} /> }
        }
        None => playing(&session, view, &shows_unused, &send),
    };
    let (open, close) = (shows_help.setter(), shows_help.setter());
    let close = Callback::from(move |()| close.set(false));
    let map_label = t!("play-map-with-stars", count = progress.get().total(), most = MOST_STARS);
    html! {
        <div class="round immersive" tabindex="-1" {onkeydown}>
            <div class="round-bar">
                if !source.link.lock {
                    {nav::anchor(map_link(), "button icon quiet", html! { <>{icon!("layout-grid")}<span class="unseen">{map_label}</span></> })}
                }
                <hgroup><h1>{words::title(session.game.rules.kind)}</h1>{note(source.subtitle.clone())}</hgroup>
                <span class="on-paper">{source.number().map(|number| t!("play-level-number", number = number))}</span>
                {icon_button(icon!("circle-help"), t!("play-help"), act(move || open.set(true)))}
                <SiteMenu />
            </div>
            <span data-testid="score" data-value={score.to_string()} hidden=true />
            <span data-testid="position" data-value={position} hidden=true />
            {body}
            if *shows_help { {help::help(&session, &send, close)} }
        </div>
    }
}

fn playing(
    session: &Session,
    view: View,
    shows_unused: &UseStateHandle<bool>,
    send: &Callback<Action>,
) -> Html {
    let game = &session.game;
    let is_halved = view.picture.selected.is_some();
    let pick = send.reform(move |(cell, side)| match side {
        Some(side) if is_halved => Action::Play(Move::Select(cell, side)),
        _ => Action::Play(Move::Tap(cell)),
    });
    let is_for_tapping = !matches!(view.panel, Panel::Factors(_) | Panel::Window(_));
    let lost = game.ceiling().map(|(most, why)| html! { <span>{stars(most)}{said(&why)}</span> });
    let standing = html! {
        <p class="standing">
            if let Some(meter) = &view.meter { <b>{said(meter)}</b> }
            {lost.unwrap_or_default()}
            if !session.counts() { <span>{t!("play-other-day")}</span> }
        </p>
    };
    let dock = [
        standing,
        panels::panel(game, &view, **shows_unused, send),
        tools::buttons(game, &view, send),
        tools::tools(game, &view, shows_unused, send),
    ];
    html! {
        <div class="round-body">
            {sentence(session, &view, send)}
            <PlayBoard picture={view.picture} label={words::title(game.rules.kind)} bare={!view.has_headers} pick={is_for_tapping.then_some(pick)} />
            {group("dock", dock)}
        </div>
    }
}

fn sentence(session: &Session, view: &View, send: &Callback<Action>) -> Html {
    let (help, text) = (session.game.help(), said(&view.sentence));
    let class = match help {
        Help::None => "prompt",
        Help::Slip => "slip",
        Help::Asked | Help::Shown => "hinting",
    };
    html! {
        <div class={classes!("sentence", class)}>
            if class == "hinting" { {icon!("lightbulb")} }
            <div role="status">
                <p>{rich(&text)}</p>
                {destination(&view.picture)}
                <p class="unseen">{pointed_out(&view.picture)}</p>
            </div>
            if help == Help::Asked {
                <button type="button" class="quiet" onclick={send.reform(|_| Action::Play(Move::Hint))}>
                    {t!("play-show")}
                    if session.game.next_hint_costs() { <small>{t!("play-show-cost")}</small> }
                </button>
            }
        </div>
    }
}

/// The row and the column that the beams light, each in its own colour.
fn destination(picture: &Picture) -> Html {
    let chip = |index: u64, text: String| {
        let fill = Colour::symbol(index as usize, picture.side).to_string();
        html! { <span><svg aria-hidden="true"><rect width="100%" height="100%" rx="10" {fill} /></svg>{text}</span> }
    };
    let chips = picture.beams.map(|cell| {
        let row = chip(cell.row, t!("play-row", number = cell.row + 1));
        html! { <p class="destination">{row}{" "}{chip(cell.column, t!("play-column", number = cell.column + 1))}</p> }
    });
    chips.unwrap_or_default()
}
