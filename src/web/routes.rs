//! The component that shows each view.

use yew::prelude::*;

use crate::link::assignment::AssignmentLink;
use crate::link::{Settings, View};
use crate::web::views::ViewProps;
use crate::web::views::assignment::Assignment;
use crate::web::views::explore::Explore;
use crate::web::views::learn::Learn;
use crate::web::views::lists::Lists;
use crate::web::views::play::Play;
use crate::web::views::search::Search;
use crate::web::views::worksheet::Worksheet;

pub fn show(props: ViewProps) -> Html {
    match props.link.view {
        View::Play if AssignmentLink::of(&props.link).items.is_empty() => {
            html! { <Play link={props.link} /> }
        }
        View::Play => html! { <Assignment ..props /> },
        View::Worksheet => html! { <Worksheet ..props /> },
        View::Learn => html! { <Learn link={props.link} /> },
        View::Explore => html! { <Explore ..props /> },
        View::Search => html! { <Search ..props /> },
        View::Lists => html! { <Lists ..props /> },
    }
}
