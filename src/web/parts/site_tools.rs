//! The site's own tools: language, theme, full screen and Share.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

use super::widgets::{Menu, act, icon, icon_button, labelled_button};
use crate::draw::palette::{DARK, Theme};
use crate::link::Choice;
use crate::link::page::{PageLink, Scheme};
use crate::saved::preferences::Preferences;
use crate::text::catalogue::{ENGLISH, LANGUAGES};
use crate::text::{self, t};
use crate::web::platform::medium::{can_fill_screen, is_full_screen, toggle_full_screen};
use crate::web::platform::{language, nav, storage};

/// Opens the Share dialog. An embedded page has none.
#[derive(Clone, PartialEq)]
pub struct Share(pub Option<Callback<MouseEvent>>);

/// The tools as a menu, for a screen that hides the site's header. Nothing, in an embedded page.
#[component]
pub fn SiteMenu() -> Html {
    let (theme, share) = (use_context::<Theme>(), use_context::<Share>());
    let Some(Share(Some(share))) = share else { return Html::default() };
    let (theme_icon, theme_label, switch) = theme_switch(theme == Some(DARK));
    html! {
        <Menu label={t!("frame-more")} icon={icon!("ellipsis")} class="site-menu">
            {labelled_button(icon!("share-2"), t!("frame-share-or-embed"), "", share)}
            {labelled_button(theme_icon, theme_label, "", switch)}
            {language_chooser(None)}
        </Menu>
    }
}

/// The tools as the header shows them.
pub fn site_tools(is_dark: bool, share: Callback<MouseEvent>) -> Html {
    let (theme_icon, theme_label, switch) = theme_switch(is_dark);
    html! {
        <div class="site-tools">
            {language_chooser(Some("language"))}
            {icon_button(theme_icon, theme_label, switch)}
            {full_screen_button()}
            <button type="button" class="quiet" aria-label={t!("frame-share-or-embed")} onclick={share}>
                {icon!("share-2")}<span>{t!("frame-share")}</span>
            </button>
        </div>
    }
}

pub fn full_screen_button() -> Html {
    let (icon, label) = match is_full_screen() {
        true => (icon!("minimize"), t!("frame-leave-full-screen")),
        false => (icon!("maximize"), t!("frame-full-screen")),
    };
    let button = || labelled_button(icon, label, "quiet full-screen", act(toggle_full_screen));
    can_fill_screen().then(button).unwrap_or_default()
}

fn theme_switch(is_dark: bool) -> (Html, String, Callback<MouseEvent>) {
    let (icon, label, other) = match is_dark {
        true => (icon!("sun"), t!("frame-light-theme"), Scheme::Light),
        false => (icon!("moon"), t!("frame-dark-theme"), Scheme::Dark),
    };
    let switch = act(move || {
        storage::change(move |saved: &mut Preferences| saved.theme = Some(other.name().into()));
        nav::edit(|page: &mut PageLink| page.theme = None);
    });
    (icon, label, switch)
}

/// The browser's own menu, laid unseen over an icon and the present language's name.
fn language_chooser(hook: Option<&'static str>) -> Html {
    let option = |&(tag, name): &(&'static str, &'static str)| {
        html! { <option value={tag} lang={tag} selected={tag == text::language()}>{name}</option> }
    };
    let (english, others): (Vec<_>, Vec<_>) = LANGUAGES.iter().partition(|it| it.0 == ENGLISH);
    let onchange = Callback::from(|event: Event| {
        language::choose(event.target_unchecked_into::<HtmlSelectElement>().value());
    });
    html! {
        <div class="language" title={t!("frame-language")}>
            {icon!("languages")}<span aria-hidden="true">{t!("language-name")}</span>
            <select aria-label={t!("frame-language")} data-testid={hook} {onchange}>
                {for english.into_iter().map(option)}
                <optgroup label={t!("frame-language-unreviewed")}>{for others.into_iter().map(option)}</optgroup>
            </select>
        </div>
    }
}
