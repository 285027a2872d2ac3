//! Lists: many pairs from a file, and the pairs that the user has pinned.

mod import;
mod pinned;
mod results;

use yew::prelude::*;

use self::import::Import;
use self::pinned::Pinned;
use crate::web::views::ViewProps;

#[component]
pub fn Lists(ViewProps { active, .. }: &ViewProps) -> Html {
    html! {
        <div class="lists" hidden={!active}>
            if *active { <h1 class="unseen">{"Lists of pairs"}</h1> }
            <Import active={*active} />
            if *active { <Pinned /> }
        </div>
    }
}
