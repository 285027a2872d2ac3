//! The part of the page that shows each view.

use yew::prelude::*;

use crate::link::assignment::AssignmentLink;
use crate::link::{Settings, View};
use crate::web::parts::lazy::{Part, part};
use crate::web::share::ShareDialog;
use crate::web::views::ViewProps;
use crate::web::views::assignment::Assignment;
use crate::web::views::explore::Explore;
use crate::web::views::learn::LEARN;
use crate::web::views::lists::Lists;
use crate::web::views::play::Play;
use crate::web::views::search::Search;
use crate::web::views::worksheet::Worksheet;

part!(PLAY: ViewProps, fn play_view in play, |props| {
    if AssignmentLink::of(&props.link).items.is_empty() {
        html! { <Play ..props /> }
    } else {
        html! { <Assignment ..props /> }
    }
});
part!(WORKSHEET: ViewProps, fn worksheet_view in puzzle, |props| html! { <Worksheet ..props /> });
part!(EXPLORE: ViewProps, fn explore_view in explore, |props| html! { <Explore ..props /> });
part!(SEARCH: ViewProps, fn search_view in research, |props| html! { <Search ..props /> });
part!(LISTS: ViewProps, fn lists_view in research, |props| html! { <Lists ..props /> });
part!(pub SHARE: ViewProps, fn share_dialog in extras, |props| html! { <ShareDialog ..props /> });

pub fn part_of(view: View) -> &'static Part<ViewProps> {
    match view {
        View::Play => &PLAY,
        View::Worksheet => &WORKSHEET,
        View::Learn => &LEARN,
        View::Explore => &EXPLORE,
        View::Search => &SEARCH,
        View::Lists => &LISTS,
    }
}
