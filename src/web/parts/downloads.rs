//! A figure's one menu, which saves it as SVG, PNG or TikZ.

use std::rc::Rc;

use web_sys::HtmlCanvasElement;
use yew::prelude::*;

use crate::draw::picture::Picture;
use crate::text::t;
use crate::web::parts::widgets::{Menu, act, button, checkbox, icon};
use crate::web::platform::browser::{create, download};
use crate::web::platform::canvas::{Canvas, download_png, png_url};

/// Pixels to one unit of a picture, which prints at over 350 dots an inch in a column of 12 cm.
const DENSITY: f64 = 3.0;

#[derive(Clone, Copy, PartialEq)]
enum Format {
    Svg,
    Png,
    Tikz,
}

impl Format {
    const ALL: [(Self, &str); 3] = [(Self::Svg, "SVG"), (Self::Png, "PNG"), (Self::Tikz, "TikZ")];

    /// `title` names the file. `notes` go into it unseen, where the format has a place for them.
    fn save(self, picture: &Picture, title: &str, notes: &[String]) -> Option<()> {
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
    /// What the figure shows, in a few English words. It names the file and starts the caption.
    pub name: AttrValue,
    /// The same in the reader's language, where that may be another.
    #[prop_or_default]
    pub title: Option<AttrValue>,
    /// The pair or search, and the convention.
    #[prop_or_default]
    pub caption: Rc<[String]>,
    /// Gives the figure as it is shown at that moment.
    #[prop_or_default]
    pub picture: Option<Callback<(), Picture>>,
    /// Further items.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Downloads(props: &DownloadsProps) -> Html {
    let has_caption = use_state_eq(|| true);
    let (is_captioned, set_captioned) = (*has_caption, has_caption.setter());
    let save = |(format, label): (Format, &'static str), picture: &Callback<(), Picture>| {
        let (name, caption, picture) = (props.name.clone(), props.caption.clone(), picture.clone());
        let save = move || {
            let (picture, notes) = (picture.emit(()), [&[name.to_string()], &*caption].concat());
            let picture = if is_captioned { picture.captioned(&notes) } else { picture };
            format.save(&picture, &name, &notes);
        };
        button(label, "", act(save))
    };
    let name = props.title.as_ref().unwrap_or(&props.name).as_str();
    html! {
        <Menu label={t!("figure-download-named", name = name)} icon={icon!("download")} class="downloads">
            if let Some(picture) = &props.picture {
                {for Format::ALL.map(|format| save(format, picture))}
                {checkbox(t!("figure-caption"), is_captioned, move |on| set_captioned.set(on))}
            }
            {props.children.clone()}
        </Menu>
    }
}

/// One callback that always draws the latest picture, so that an animation's frames leave the menu be.
#[hook]
pub fn use_picture<F>(draw: F) -> Callback<(), Picture>
where
    F: Fn() -> Picture + 'static,
{
    let latest = use_mut_ref(|| None::<F>);
    latest.replace(Some(draw));
    use_callback((), move |(), ()| latest.borrow().as_ref().expect("it has just been set")())
}
