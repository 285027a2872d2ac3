//! The map: the boards of the day, free play, and the chapters as a path.

mod backup;
mod chapters;
mod daily;
mod free;

use yew::prelude::*;

pub use self::chapters::LevelPicker;

use self::backup::Backup;
use self::chapters::Path;
use self::daily::Daily;
use self::free::FreePlay;
use super::hands::use_refuge;
use super::source::level_link;
use crate::game::level_to_resume;
use crate::saved::progress::{MOST_STARS, Progress};
use crate::text::play::level_name;
use crate::text::t;
use crate::web::parts::widgets::star;
use crate::web::platform::nav;
use crate::web::platform::storage::use_stored;

#[component]
pub fn Map() -> Html {
    let progress = use_stored::<Progress>().get();
    let next = level_to_resume(|level| progress.of_level(level) > 0);
    use_refuge(".map h1");
    html! {
        <div class="map" data-testid="map">
            <h1 class="unseen" tabindex="-1">{t!("play-map")}</h1>
            <div class="map-today">
                <Daily progress={progress.clone()}><FreePlay /></Daily>
                if let Some(level) = next {
                    {nav::anchor(level_link(level), "button primary", t!("play-continue", level = level_name(level)))}
                }
                <p class="map-total">{star(true)}{t!("play-total", count = progress.total(), most = MOST_STARS)}</p>
            </div>
            <Path {progress} {next} />
            <Backup />
        </div>
    }
}
