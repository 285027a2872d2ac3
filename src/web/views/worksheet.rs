//! Puzzles to print: a page of them with their rules, and then a page of answers.

use yew::prelude::*;

use crate::game::fill::{Puzzle, Recipe, Round};
use crate::jobs::puzzle::Puzzles;
use crate::link::play::BoardSize;
use crate::link::worksheet::WorksheetLink;
use crate::link::{Seed, Settings};
use crate::text::fill as words;
use crate::web::parts::puzzle_board::puzzle_board;
use crate::web::parts::puzzle_menus::puzzle_menus;
use crate::web::parts::widgets::{
    act, button, emphasised, error, group, job_status, note, paragraph, select,
};
use crate::web::platform::browser::{random_seed, window};
use crate::web::platform::hooks::use_job;
use crate::web::platform::nav;
use crate::web::views::ViewProps;

const COUNTS: [usize; 6] = [1, 2, 4, 6, 12, MOST];
const MOST: usize = 60;
const ON_A_PAGE: usize = 6;

#[component]
pub fn Worksheet(ViewProps { link, .. }: &ViewProps) -> Html {
    let settings = WorksheetLink::of(link);
    let chance = *use_memo(settings.seed.clone(), |_| random_seed());
    let seed = settings.seed.clone().unwrap_or_else(|| chance.into());
    let (size, grade) =
        (settings.size.map_or(5, BoardSize::side), settings.grade.unwrap_or_default());
    let count = settings.count.unwrap_or(4);
    let is_in_range = (1..=MOST).contains(&count);
    let recipe = Recipe { size, grade, seed: seed.number() };
    let (clues, runner) = use_job(is_in_range.then_some(Puzzles::Seeded(recipe, count)));
    let settled = WorksheetLink { seed: Some(seed.clone()), ..settings };
    use_effect(move || nav::settle(settled));

    let mut controls = puzzle_menus(size, grade, |size, grade| {
        nav::edit(|link: &mut WorksheetLink| {
            (link.size, link.grade) = (Some(BoardSize::Side(size)), Some(grade))
        })
    });
    let mut counts = Vec::new();
    for number in 1..=MOST {
        if COUNTS.contains(&number) || number == count {
            counts.push((number.to_string(), words::puzzles(number)));
        }
    }
    let print = clues.is_some().then(|| act(|| drop(window().print())));
    controls.extend([
        select("_How many", counts, count, |text| {
            nav::edit(|link: &mut WorksheetLink| link.count = text.parse().ok())
        }),
        button(
            words::NEW_PUZZLES,
            "",
            nav::setter(|link: &mut WorksheetLink| link.seed = Some(Seed::from(random_seed()))),
        ),
        button(words::PRINT, "primary", print),
    ]);
    let body = match clues {
        Some(clues) => {
            html! { <div data-testid="worksheet">{sheets(&clues, &seed)}</div> }
        }
        _ if is_in_range => job_status(words::WORKING, &runner),
        _ => error(words::count_fault(MOST), Html::default()),
    };
    let title = html! { <h1>{words::WORKSHEET}</h1> };
    group("worksheet", [group("worksheet-controls", [title, group("row", controls)]), body])
}

/// Every page of puzzles comes before the first of answers, so that those can be held back.
fn sheets(clues: &[String], seed: &Seed) -> Html {
    let mut puzzles = Vec::new();
    for text in clues {
        puzzles.extend(text.parse().and_then(Puzzle::new));
    }
    let mut sheets = Vec::new();
    for is_answers in [false, true] {
        for (page, puzzles) in puzzles.chunks(ON_A_PAGE).enumerate() {
            sheets.push(sheet(puzzles, page * ON_A_PAGE + 1, is_answers, seed));
        }
    }
    Html::from_iter(sheets)
}

fn sheet(puzzles: &[Puzzle], first: usize, is_answers: bool, seed: &Seed) -> Html {
    let mut figures = Vec::new();
    for (puzzle, number) in puzzles.iter().zip(first..) {
        let mut round = Round::resume(puzzle.clone(), &[], Vec::new());
        if is_answers {
            round.grid = puzzle.solution.clone();
        }
        let caption = words::caption(number, &puzzle.clues);
        figures.push(group(
            "",
            [paragraph("caption", caption.clone().into()), puzzle_board(&round, caption, None)],
        ));
    }
    let class = match puzzles.len() {
        1 => "figures one",
        2..=4 => "figures",
        _ => "figures many",
    };
    let (title, rules) = words::sheet(&puzzles[0], is_answers);
    html! {
        <section class="sheet">
            <header><h2>{title}</h2>{note(words::sheet_source(&puzzles[0], seed))}</header>
            <p>{emphasised(&rules)}</p>
            {group(class, figures)}
        </section>
    }
}
