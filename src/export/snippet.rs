//! The HTML that embeds a link in another page.

use crate::link::page::PageLink;
use crate::link::{Choice, Link};
use crate::text::words::PRODUCT;

/// The widest that a frame grows, in CSS pixels. Its height is measured at this width.
pub const FRAME_WIDTH: u32 = 960;

pub fn iframe(base: &str, link: &Link, height: u32) -> String {
    let source = escape(&format!("{base}{}", link.edited(|page: &mut PageLink| page.embed = true)));
    // Editors of courses keep these attributes. Lazy loading would leave the frame blank on paper.
    format!(
        "<iframe src=\"{source}\" title=\"{PRODUCT}\" width=\"100%\" height=\"{height}\" \
         allowfullscreen style=\"border:0;max-width:{FRAME_WIDTH}px\"></iframe>"
    )
}

pub fn element(base: &str, link: &Link) -> String {
    let page = base.split('?').next().unwrap_or_default();
    let folder = escape(&page[..page.rfind('/').map_or(0, |slash| slash + 1)]);
    // A link can carry any key, and one such as `onclick` must not become an attribute.
    let keys = link.view.keys();
    let known = link.entries().filter(|entry| keys.iter().any(|key| key.0 == entry.0));
    let attributes: String =
        known.map(|(key, value)| format!(" {key}=\"{}\"", escape(value))).collect();
    format!(
        "<script src=\"{folder}embed.js\" defer></script>\n<square-game view=\"{}\"{attributes}></square-game>",
        link.view.name()
    )
}

/// For HTML and XML, as text or within double quotes.
pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('"', "&quot;").replace('<', "&lt;").replace('>', "&gt;")
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    #[test]
    fn a_hostile_link_makes_a_harmless_snippet() {
        let link = Link::parse("#/explore?f=%22%3E%3Cb%3E&onclick=alert(1)&g=90");
        assert_eq!(
            element("https://example.org/game/index.html?a=/b", &link),
            "<script src=\"https://example.org/game/embed.js\" defer></script>\n\
             <square-game view=\"explore\" f=\"&quot;&gt;&lt;b&gt;\" g=\"90\"></square-game>"
        );
    }
}
