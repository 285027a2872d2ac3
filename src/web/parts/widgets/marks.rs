//! The product's small pictures: icons, stars and the split tile.

use yew::prelude::*;

use crate::draw::palette::Colour;
use crate::text::t;

/// A tile's top half, in a square of side 100 with corners of radius 16.
pub const HALF_TILE: &str =
    "M4.69 95.31A16 16 0 0 1 0 84V16A16 16 0 0 1 16 0H84A16 16 0 0 1 95.31 4.69Z";
const STAR: &str =
    "M12 2.6l2.9 5.9 6.5.95-4.7 4.6 1.1 6.45L12 17.45 6.2 20.5l1.1-6.45-4.7-4.6 6.5-.95z";
const MOST_STARS: u8 = 3;

/// The icon in `static/icons/NAME.svg`. Only those in use are in the download.
macro_rules! icon {
    ($name:literal) => {
        $crate::web::parts::widgets::glyph(include_str!(concat!(
            env!("CARGO_MANIFEST_DIR"),
            "/static/icons/",
            $name,
            ".svg"
        )))
    };
}
pub(crate) use icon;

pub fn glyph(svg: &'static str) -> Html {
    html! { <span class="glyph" aria-hidden="true">{Html::from_html_unchecked(svg.trim().into())}</span> }
}

/// One star, as high as the text around it.
pub fn star(is_earned: bool) -> Html {
    let class = classes!("star-mark", is_earned.then_some("earned"));
    html! { <svg {class} viewBox="0 0 24 24" aria-hidden="true"><path d={STAR} /></svg> }
}

/// Three stars, of which so many are earned.
pub fn stars(count: u8) -> Html {
    html! {
        <span class="star-row" role="img" aria-label={t!("frame-stars", count = count, most = MOST_STARS)}>
            {for (0..MOST_STARS).map(|i| star(i < count))}
        </span>
    }
}

/// The split tile, as wide as what holds it. The symbols count from 0, among `order` of them, and
/// are shown counting from 1. What holds it says it to a screen reader.
pub fn tile(top: Option<usize>, bottom: Option<usize>, order: usize) -> Html {
    let fill = |symbol: Option<usize>| symbol.map(|it| Colour::symbol(it, order).to_string());
    let digits = |symbol: Option<usize>| symbol.map(|it| (it + 1).to_string()).unwrap_or_default();
    html! {
        <svg class="split-tile" viewBox="0 0 100 100" aria-hidden="true">
            <path class="top" d={HALF_TILE} fill={fill(top)} />
            <path class="bottom" d={HALF_TILE} fill={fill(bottom)} transform="rotate(180 50 50)" />
            <path class="seam" d="M4 96 96 4" />
            <text class="top" x="29" y="30" dy=".35em">{digits(top)}</text>
            <text class="bottom" x="71" y="71" dy=".35em">{digits(bottom)}</text>
        </svg>
    }
}

/// The product's mark: a tile with a jump on it.
pub fn logo() -> Html {
    html! {
        <svg class="logo" viewBox="0 0 100 100" aria-hidden="true">
            <path class="top" d={HALF_TILE} />
            <path class="bottom" d={HALF_TILE} transform="rotate(180 50 50)" />
            <path class="jump" d="M26 30Q64 26 71 68" />
            <circle cx="71" cy="70" r="12" />
        </svg>
    }
}
