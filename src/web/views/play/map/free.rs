//! Free play: a game, a size and a grade.

use yew::prelude::*;

use super::super::source::{USUAL_SIZE, free_link};
use crate::game::fill::{Grade, Recipe, SIZES};
use crate::game::{Kind, NEIGHBOUR_SIZES};
use crate::link::ViewSettings;
use crate::link::play::{BoardSize, Mode};
use crate::link::worksheet::WorksheetLink;
use crate::text::{play as words, t};
use crate::web::parts::widgets::{Sheet, act, button, segments};
use crate::web::platform::nav;

#[component]
pub fn FreePlay() -> Html {
    let (is_open, mode) = (use_state_eq(|| false), use_state_eq(|| Mode::Fill));
    let (size, grade) = (use_state_eq(|| USUAL_SIZE), use_state_eq(Grade::default));
    let (open, close) = (is_open.setter(), is_open.setter());
    let (set_mode, set_size, set_grade) = (mode.setter(), size.setter(), grade.setter());

    // Only boards that exist are offered.
    let sizes: &[u8] = if *mode == Mode::Fill { &SIZES } else { &NEIGHBOUR_SIZES };
    let size = if sizes.contains(&size) { *size } else { USUAL_SIZE };
    let exists = |&grade: &Grade| Recipe { size, grade, seed: 0 }.is_possible();
    let grade = Some(*grade).filter(exists).unwrap_or_default();
    let games = [(Mode::Fill, words::title(Kind::Fill)), (Mode::Neighbours, t!("play-neighbours"))];
    let sizes = sizes.iter().map(|&size| (size, words::size(size)));
    let grades = Grade::ALL.into_iter().filter(exists).map(|grade| (grade, words::grade(grade)));
    let worksheet = WorksheetLink {
        size: Some(BoardSize::Side(size)),
        grade: Some(grade),
        ..Default::default()
    };
    html! {
        <>
            {button(t!("play-free"), "", act(move || open.set(true)))}
            if *is_open {
                <Sheet title={t!("play-free")} onclose={move |()| close.set(false)} class="free-play">
                    {segments(t!("play-game"), games, *mode, move |mode| set_mode.set(mode))}
                    {segments(t!("play-size"), sizes, size, move |size| set_size.set(size))}
                    {segments(t!("play-grade"), grades, grade, move |grade| set_grade.set(grade))}
                    {nav::anchor(free_link(*mode, size, grade, None), "button primary", t!("play-start"))}
                    {nav::anchor(worksheet.link(), "button quiet", t!("play-worksheet"))}
                </Sheet>
            }
        </>
    }
}
