//! Puzzles to print: sheets of them with their rules, and then sheets of answers if they are wanted.

use yew::prelude::*;

use crate::game::Picture;
use crate::game::fill::{Grade, Puzzle, Recipe, SIZES};
use crate::jobs::puzzle::Puzzles;
use crate::link::page::PageLink;
use crate::link::play::BoardSize;
use crate::link::worksheet::{Switch, WorksheetLink};
use crate::link::{Choice, Seed, Settings};
use crate::text::play::grade as grade_name;
use crate::text::t;
use crate::text::words::{PRODUCT, shortened};
use crate::web::parts::tile_board::TileBoard;
use crate::web::parts::widgets::{
    act, checkbox, error, group, icon, job_status, labelled_button, rich, select,
};
use crate::web::platform::browser::{document, random_seed, window};
use crate::web::platform::hooks::use_job;
use crate::web::platform::{embed, nav};
use crate::web::views::ViewProps;

const COUNTS: [usize; 6] = [1, 2, 4, 6, 12, MOST];
const MOST: usize = 60;
const ON_A_SHEET: usize = 6;
/// The most of a seed that a sheet repeats.
const SEED_LIMIT: usize = 24;

/// Marks the document while its own button prints it. In a frame, it is otherwise the host that prints.
const OWN_PRINT: &str = "data-own-print";

#[component]
pub fn Worksheet(ViewProps { link, .. }: &ViewProps) -> Html {
    let mut settings = WorksheetLink::of(link);
    let is_for_students = settings.lock || PageLink::of(link).embed;
    // Released links name a seed and have answers. A new worksheet has none until they are asked for.
    let by_default = Switch(settings.seed.is_some() && !is_for_students);
    let Switch(has_answers) = settings.answers.unwrap_or(by_default);
    let chance = *use_memo(settings.seed.clone(), |_| random_seed());
    if settings.seed.is_none() {
        (settings.seed, settings.answers) = (Some(chance.into()), Some(Switch(has_answers)));
    }
    let seed = settings.seed.clone().unwrap_or(chance.into());
    let (size, count) = (settings.size.map_or(5, BoardSize::side), settings.count.unwrap_or(4));
    let recipe = Recipe { size, grade: settings.grade.unwrap_or_default(), seed: seed.number() };
    let is_in_range = (1..=MOST).contains(&count);
    let (clues, runner) = use_job(is_in_range.then_some(Puzzles::Seeded(recipe, count)));

    let mut controls = if settings.lock { Vec::new() } else { choices(recipe, count) };
    if !is_for_students {
        controls.push(checkbox(t!("course-answers"), has_answers, |is_on| {
            nav::edit(|link: &mut WorksheetLink| link.answers = Some(Switch(is_on)));
        }));
    }
    let print = clues.is_some().then(|| act(print));
    controls.push(labelled_button(icon!("printer"), t!("course-print"), "primary", print));
    use_effect(move || nav::settle(settings));

    let body = match clues.map(|clues| sheets(&clues, &seed, has_answers)) {
        Some(sheets) => {
            html! { <div id={embed::SHEETS} data-testid="worksheet">{for sheets}</div> }
        }
        None if is_in_range => job_status(t!("course-making"), &runner),
        None => error(t!("course-count-fault", most = MOST), Html::default()),
    };
    let title = html! { <h1>{t!("course-worksheet")}</h1> };
    group("worksheet", [group("worksheet-controls", [title, group("row", controls)]), body])
}

fn print() {
    let Some(root) = document().document_element() else { return };
    let _ = root.set_attribute(OWN_PRINT, "");
    let _ = window().print();
    let _ = root.remove_attribute(OWN_PRINT);
}

/// The menus offer only puzzles that exist.
fn choices(recipe: Recipe, count: usize) -> Vec<Html> {
    let sizes = SIZES.map(|size| (size.to_string(), format!("{size} × {size}")));
    let grades = Grade::ALL.into_iter().filter(|&grade| Recipe { grade, ..recipe }.is_possible());
    let grades = grades.map(|grade| (grade.name().into(), grade_name(grade)));
    let counts = (1..=MOST).filter(|number| COUNTS.contains(number) || *number == count);
    let counts = counts.map(|count| (count.to_string(), t!("course-puzzles", count = count)));
    let choose = |recipe: Recipe| {
        let grade = if recipe.is_possible() { recipe.grade } else { Grade::Easy };
        nav::edit(|link: &mut WorksheetLink| {
            (link.size, link.grade) = (Some(BoardSize::Side(recipe.size)), Some(grade));
        });
    };
    let unseen = |label: String| format!("_{label}");
    let reseed = nav::setter(|link: &mut WorksheetLink| link.seed = Some(random_seed().into()));
    vec![
        select(unseen(t!("course-size")), sizes.into(), recipe.size, move |size| {
            choose(Recipe { size: size.parse().unwrap_or(recipe.size), ..recipe });
        }),
        select(unseen(t!("course-grade")), grades.collect(), recipe.grade.name(), move |name| {
            choose(Recipe { grade: Grade::named(&name).unwrap_or(recipe.grade), ..recipe });
        }),
        select(unseen(t!("course-how-many")), counts.collect(), count, |count| {
            nav::edit(|link: &mut WorksheetLink| link.count = count.parse().ok());
        }),
        labelled_button(icon!("shuffle"), t!("course-new-puzzles"), "quiet", reseed),
    ]
}

/// Every sheet of puzzles comes before the first of answers, so that those can be held back.
fn sheets(clues: &[String], seed: &Seed, has_answers: bool) -> Vec<Html> {
    let puzzles: Vec<Puzzle> =
        clues.iter().flat_map(|text| text.parse().and_then(Puzzle::new)).collect();
    let all = |is_answers: bool| {
        let groups = puzzles.chunks(ON_A_SHEET).zip((1..).step_by(ON_A_SHEET));
        groups.map(move |(puzzles, first)| sheet(puzzles, first, is_answers, seed))
    };
    all(false).chain(has_answers.then(|| all(true)).into_iter().flatten()).collect()
}

fn sheet(puzzles: &[Puzzle], first: usize, is_answers: bool, seed: &Seed) -> Html {
    let figure = |(Puzzle { clues, solution, .. }, number): (&Puzzle, usize)| {
        let label = match clues.tour {
            Some(cells) => t!("course-puzzle-with-tour", number = number, cells = cells),
            None => t!("course-puzzle", number = number),
        };
        let picture = Picture::of_grid(if is_answers { solution } else { clues }, clues);
        html! { <figure><figcaption>{label.clone()}</figcaption><TileBoard {picture} {label} /></figure> }
    };
    let class = match puzzles.len() {
        1 => "figures one",
        2..=4 => "figures",
        _ => "figures many",
    };
    let Puzzle { clues, grade, .. } = &puzzles[0];
    let (grade, seed) = (grade_name(*grade), shortened(&seed.to_string(), SEED_LIMIT));
    html! {
        <section class="paper"><div>
            if is_answers {
                <header><h2>{t!("course-answers")}</h2></header>
                <p>{rich(&t!("course-answers-note"))}</p>
            } else {
                <header><h2>{t!("course-sheet-title")}</h2><span class="name-line">{t!("course-sheet-name")}</span></header>
                <p>{rich(&t!("course-sheet-rules", size = clues.size))}</p>
                if clues.tour.is_some() { <p>{rich(&t!("course-sheet-tour-rules"))}</p> }
            }
            {group(class, puzzles.iter().zip(first..).map(figure))}
            <p class="source">
                <span>{PRODUCT}</span>
                <span>{t!("course-sheet-source", size = clues.size, grade = grade, seed = seed)}</span>
            </p>
        </div></section>
    }
}
