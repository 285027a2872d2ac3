//! The results card that ends an assignment, to copy or to save.

use yew::prelude::*;

use crate::game::marks::Marks;
use crate::link::ViewSettings;
use crate::link::assignment::{AssignmentLink, Item};
use crate::text::assignment as words;
use crate::web::parts::copy::CopyButton;
use crate::web::parts::widgets::{act, button, group, note, paragraph, typed};
use crate::web::platform::address;
use crate::web::platform::browser::{download, today};
use crate::web::views::play::stars;

const FILE_NAME: &str = "square-game-results.txt";

#[derive(PartialEq, Properties)]
pub struct ResultsCardProps {
    pub items: Vec<Item>,
    pub marks: Marks,
}

#[component]
pub fn ResultsCard(ResultsCardProps { items, marks }: &ResultsCardProps) -> Html {
    let name = use_state_eq(String::new);
    let link = AssignmentLink { items: items.clone(), ..Default::default() }.link();
    let text = words::card(
        &name,
        &today().to_string(),
        items,
        marks,
        &format!("{}{link}", address::base()),
    );
    let row = |(item, earned): (&Item, &Option<u8>)| {
        html! { <li><span>{words::title(item)}</span>{earned.map_or_else(|| note(words::UNFINISHED), stars)}</li> }
    };
    let (file, set_name) = (text.clone(), name.setter());
    let save = button(words::SAVE, "", act(move || _ = download(FILE_NAME, file.as_bytes())));
    html! {
        <section class="card results-card" data-testid="results" data-value={marks.score().to_string()}>
            <h1>{words::RESULTS}</h1>
            {paragraph("total", words::total(marks).into())}
            <ol class="chosen">{for items.iter().zip(marks.stars()).map(row)}</ol>
            <label class="field">
                <span>{words::YOUR_NAME}</span>
                <input type="text" autocomplete="name" value={(*name).clone()} oninput={typed(move |text| set_name.set(text))} />
            </label>
            {group("row fill", [html! { <CopyButton {text} label={words::COPY} /> }, save])}
            {note(words::FORGEABLE)}
        </section>
    }
}
