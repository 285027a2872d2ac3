//! One rule's square as a small picture, as wide as what holds it.

use yew::prelude::*;

use crate::core::rule::Rule;
use crate::draw::tile::small_square;
use crate::web::platform::canvas::use_painting;
use crate::web::platform::hooks::use_width;

/// Past this order, a small square is only a pattern.
pub const LARGEST_SMALL_SQUARE: u128 = 16;

#[derive(PartialEq, Properties)]
pub struct SmallSquareProps {
    pub rule: Rule,
}

/// What holds it says it to a screen reader.
#[component]
pub fn SmallSquare(SmallSquareProps { rule }: &SmallSquareProps) -> Html {
    let (frame, canvas) = (use_node_ref(), use_node_ref());
    let (width, _) = use_width(&frame);
    use_painting(&canvas, (width, width), rule.clone(), (), move |surface, rule, _, _| {
        small_square(surface, rule, width)
    });
    html! { <span ref={frame} class="small-square"><canvas ref={canvas} aria-hidden="true" /></span> }
}
