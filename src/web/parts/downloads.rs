//! Saving a picture as SVG, PNG or TikZ.

use std::rc::Rc;

use web_sys::HtmlCanvasElement;
use yew::prelude::*;

use crate::draw::picture::Picture;
use crate::web::parts::widgets::{act, button, checkbox, group};
use crate::web::platform::browser::{create, download};
use crate::web::platform::canvas::{Canvas, download_png, png_url};

/// Pixels to one unit of a picture, which prints at over 350 dots an inch in a column of 12 cm.
const DENSITY: f64 = 3.0;

#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    Svg,
    Png,
    Tikz,
}

impl Format {
    pub const ALL: [(Self, &str); 3] =
        [(Self::Svg, "SVG"), (Self::Png, "PNG"), (Self::Tikz, "TikZ")];

    /// `title` names the file. `notes` go into it unseen, where the format has a place for them.
    pub fn save(self, picture: &Picture, title: &str, notes: &[String]) -> Option<()> {
        let words = title.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
        let name = words.collect::<Vec<_>>().join("-").to_ascii_lowercase();
        match self {
            Self::Svg => download(&format!("{name}.svg"), picture.svg(notes, &png_url).as_bytes()),
            Self::Tikz => download(&format!("{name}.tex"), picture.tikz(notes).as_bytes()),
            Self::Png => {
                let element: HtmlCanvasElement = create("canvas")?;
                picture.draw(&mut Canvas::new(&element, picture.size, DENSITY)?);
                download_png(&element, format!("{name}.png"))
            }
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct DownloadsProps {
    /// What the picture shows, in a few words.
    pub name: AttrValue,
    /// The pair or search, and the convention.
    pub caption: Rc<[String]>,
    pub picture: Callback<(), Picture>,
}

#[component]
pub fn Downloads(props: &DownloadsProps) -> Html {
    let has_caption = use_state_eq(|| true);
    let (is_captioned, set_captioned) = (*has_caption, has_caption.setter());
    let save = |(format, label): (Format, &'static str)| {
        let (name, caption, picture) =
            (props.name.clone(), props.caption.clone(), props.picture.clone());
        let save = move || {
            let (picture, notes) = (picture.emit(()), [&[name.to_string()], &*caption].concat());
            format.save(
                &if is_captioned { picture.captioned(&notes) } else { picture },
                &name,
                &notes,
            );
        };
        button(label, "", act(save))
    };
    let [svg, png, tikz] = Format::ALL.map(save);
    group(
        "plot-tools",
        [svg, png, tikz, checkbox("Caption", is_captioned, move |on| set_captioned.set(on))],
    )
}
