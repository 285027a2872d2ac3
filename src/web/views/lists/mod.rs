//! Lists: many pairs from a file, and the pairs that the user has pinned.
//!
//! Both parts stay mounted during a visit to another view, so that they come back as they were left.

mod compared;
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
        <div class="lists" lang="en" hidden={!active}>
            if *active { <h1 class="unseen">{"Lists of pairs"}</h1> }
            <Import active={*active} />
            <Pinned active={*active} />
        </div>
    }
}
