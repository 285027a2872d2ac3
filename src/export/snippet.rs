//! The HTML that embeds a link in another page.

use crate::link::assignment::AssignmentLink;
use crate::link::page::PageLink;
use crate::link::{Choice, Link, Settings, View};
use crate::text::words::PRODUCT;

/// The widest that a frame grows, in CSS pixels. Its height is measured at this width, which the
/// text column of a course page has room for. Measured wider, it would stack there and overflow.
const COLUMN_WIDTH: u32 = 680;
/// The same for a frame whose page fits itself to it.
const FITTED_WIDTH: u32 = 960;

/// The height of a frame whose page fits itself to it.
pub const FITTED_HEIGHT: u32 = 640;

/// The tallest frame that stays whole on both A4 and Letter.
const PAPER_HEIGHT: u32 = 880;

/// Without this, Quarto and Pandoc copy the address's content into the page, where it cannot run.
const EXTERNAL: &str = r#"data-external="1""#;

/// The link as a plain frame shows it. An assignment's items differ in height, and a frame does not.
pub fn framed(link: &Link) -> Link {
    let is_assignment = link.view == View::Play && !AssignmentLink::of(link).items.is_empty();
    link.edited(|page: &mut PageLink| (page.embed, page.fit) = (true, page.fit || is_assignment))
}

pub fn frame_width(link: &Link) -> u32 {
    if PageLink::of(&framed(link)).fit { FITTED_WIDTH } else { COLUMN_WIDTH }
}

/// `measured` is the height of the page at the frame's full width.
pub fn iframe(base: &str, link: &Link, measured: u32) -> String {
    let link = framed(link);
    let height = match link.view {
        _ if PageLink::of(&link).fit => FITTED_HEIGHT,
        View::Worksheet => measured.min(PAPER_HEIGHT),
        _ => measured,
    };
    let (source, width) = (escape(&format!("{base}{link}")), frame_width(&link));
    // Editors of courses keep these attributes. Lazy loading would leave the frame blank on paper.
    format!(
        "<iframe src=\"{source}\" title=\"{PRODUCT}\" width=\"100%\" height=\"{height}\" \
         allowfullscreen {EXTERNAL} style=\"border:0;max-width:{width}px\"></iframe>"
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
    // Slides have events of their own with the plain names.
    let events = if PageLink::of(link).fit { r#" events="prefixed""# } else { "" };
    format!(
        "<script src=\"{folder}embed.js\" {EXTERNAL} defer></script>\n\
         <square-game view=\"{}\"{attributes}{events}></square-game>",
        link.view.name()
    )
}

/// Whether an address can only be opened on this very computer.
pub fn is_local(base: &str) -> bool {
    let Some(rest) = base.strip_prefix("http://").or(base.strip_prefix("https://")) else {
        return true;
    };
    let authority = rest.split('/').next().unwrap_or_default();
    let host = authority.split(':').next().unwrap_or_default();
    let is_loopback =
        |address: std::net::Ipv4Addr| address.is_loopback() || address.is_unspecified();
    authority.starts_with("[::1]")
        || host.rsplit('.').next() == Some("localhost")
        || host.parse().is_ok_and(is_loopback)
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
            "<script src=\"https://example.org/game/embed.js\" data-external=\"1\" defer></script>\n\
             <square-game view=\"explore\" f=\"&quot;&gt;&lt;b&gt;\" g=\"90\"></square-game>"
        );
    }

    #[test]
    fn only_a_disk_or_this_computer_is_local() {
        let local = ["file:///a/b.html", "http://localhost:8080/", "http://game.localhost/"];
        let numeric = ["http://127.0.0.1:80/", "http://[::1]:8080/", "http://0.0.0.0:8000/"];
        let reachable = ["https://localhost.example.org/", "https://example.org/localhost"];
        assert_eq!([local, numeric].map(|bases| bases.map(is_local)), [[true; 3]; 2]);
        assert_eq!(reachable.map(is_local), [false; 2]);
    }
}
