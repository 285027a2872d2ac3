//! Putting an assignment together. Its items come in the order in which they are picked.

use yew::prelude::*;

use crate::game::fill::{Grade, Recipe, SIZES};
use crate::link::assignment::{AssignmentLink, Item, PassMark};
use crate::link::{Link, Settings, Value};
use crate::text::assignment::title;
use crate::text::language;
use crate::text::learn::steps;
use crate::web::parts::widgets::{
    Sheet, button, group, icon, icon_button, labelled_button, note, select, tabs, toggle, typed,
};
use crate::web::platform::browser::random_seed;
use crate::web::views::play::LevelPicker;

/// A puzzle's seed is kept this short for the sake of the link.
const SEEDS: u64 = 1_000_000;
/// The longest title that every learning platform keeps.
const TITLE_LIMIT: &str = "100";
const PASS_MARK_STEP: usize = 5;

const NOTHING_CHOSEN: &str = "Add levels, puzzles and steps of Learn. Students take them in order, and end on their results.";

type Edit = Callback<Vec<Item>>;

#[derive(Clone, Copy, PartialEq)]
enum Shelf {
    Levels,
    Puzzles,
    Learn,
}

#[derive(PartialEq, Properties)]
pub struct BuilderProps {
    pub link: Link,
    /// What starting over goes back to.
    pub origin: Link,
    /// The item on screen behind the dialog.
    pub shown: Option<Item>,
    pub change: Callback<Link>,
}

#[component]
pub fn Builder(BuilderProps { link, origin, shown, change }: &BuilderProps) -> Html {
    let (shelf, history) = (use_state_eq(|| None), use_mut_ref(Vec::<Link>::new));
    let items = AssignmentLink::of(link).items;
    let (earlier, before) = (history.clone(), link.clone());
    let undoable = change.reform(move |link: Link| {
        earlier.borrow_mut().push(before.clone());
        link
    });
    let before = link.clone();
    let edit =
        undoable.reform(move |items| before.edited(|it: &mut AssignmentLink| it.items = items));

    let open = |chosen: Option<Shelf>| {
        let set = shelf.setter();
        Callback::from(move |()| set.set(chosen))
    };
    let origin = Some(origin.clone()).filter(|origin| origin != link);
    let start_over = origin.map(|origin| undoable.reform(move |_| origin.clone()));
    let can_undo = !history.borrow().is_empty();
    let undo =
        can_undo.then(|| change.reform(move |_| history.borrow_mut().pop().unwrap_or_default()));
    let tools = [
        labelled_button(icon!("plus"), "Add", "soft", open(Some(Shelf::Levels)).reform(|_| ())),
        icon_button(icon!("undo-2"), "Undo", undo),
        button("Start over", "quiet", start_over),
    ];
    let set_shelf = shelf.setter();
    let shelves = [(Shelf::Levels, "Levels"), (Shelf::Puzzles, "Puzzles"), (Shelf::Learn, "Learn")];
    html! {
        <>
            if items.is_empty() {
                {note(NOTHING_CHOSEN)}
            } else {
                <ol class="item-list">{for (0..items.len()).map(|place| chosen(&items, place, &edit))}</ol>
            }
            if let Some(item) = shown.clone().filter(|item| !items.contains(item)) {
                {labelled_button(icon!("plus"), "Add what is on screen", "quiet", toggled(&items, item, &edit))}
            }
            {group("row builder-tools", tools)}
            if !items.is_empty() { {details(link, change)} }
            if let Some(current) = *shelf {
                <Sheet title="Add to the assignment" class="shelf-sheet" onclose={open(None)}>
                    {tabs("Kind of item", shelves, current, move |shelf| set_shelf.set(Some(shelf)))}
                    <div role="tabpanel" aria-label="Items" lang={language()}>{offers(current, &items, &edit)}</div>
                    <div class="shelf-end">
                        <p role="status">
                            <b>{format!("{} chosen", items.len())}</b>
                            <small lang={language()}>{items.last().map(title)}</small>
                        </p>
                        {button("Done", "primary", open(None).reform(|_| ()))}
                    </div>
                </Sheet>
            }
        </>
    }
}

/// Adds the item, or takes it out if it is there.
fn toggled<E>(items: &[Item], item: Item, edit: &Edit) -> Callback<E> {
    let mut changed: Vec<Item> = items.iter().filter(|&other| *other != item).cloned().collect();
    changed.extend((!items.contains(&item)).then_some(item));
    edit.reform(move |_| changed.clone())
}

fn offers(shelf: Shelf, items: &[Item], edit: &Edit) -> Html {
    let offer =
        |item: Item| toggle(title(&item), items.contains(&item), toggled(items, item, edit));
    match shelf {
        Shelf::Levels => {
            let levels =
                (1..=crate::game::LEVELS.len()).filter(|&it| items.contains(&Item::Level(it)));
            let (chosen, items, edit) = (levels.collect::<Vec<_>>(), items.to_vec(), edit.clone());
            let pick = move |level| toggled(&items, Item::Level(level), &edit).emit(());
            html! { <LevelPicker {chosen} {pick} /> }
        }
        Shelf::Learn => group("shelf", steps().map(Item::Question).map(offer)),
        Shelf::Puzzles => {
            let recipes = SIZES.map(|size| Grade::ALL.map(|grade| Recipe { size, grade, seed: 0 }));
            let possible = recipes.into_iter().flatten().filter(|recipe| recipe.is_possible());
            // Each press adds a new puzzle of its kind.
            let adder = |Recipe { size, grade, .. }| {
                let item = Item::Puzzle { size, grade, seed: (1 + random_seed() % SEEDS).into() };
                labelled_button(icon!("plus"), title(&item), "", toggled(items, item, edit))
            };
            group("shelf", possible.map(adder))
        }
    }
}

fn chosen(items: &[Item], place: usize, edit: &Edit) -> Html {
    let (item, name) = (items[place].clone(), title(&items[place]));
    let mut raised = items.to_vec();
    raised.swap(place.saturating_sub(1), place);
    let raise = (place > 0).then(|| edit.reform(move |_| raised.clone()));
    html! {
        <li>
            <span lang={language()}>{name.clone()}</span>
            {icon_button(icon!("arrow-up"), format!("Move up {name}"), raise)}
            {icon_button(icon!("x"), format!("Remove {name}"), single(toggled(items, item, edit)))}
        </li>
    }
}

/// The second half of a double click would remove the item that has moved up under the pointer.
fn single(action: Callback<MouseEvent>) -> Callback<MouseEvent> {
    Callback::from(move |event: MouseEvent| {
        if event.detail() < 2 {
            action.emit(event);
        }
    })
}

fn details(link: &Link, change: &Callback<Link>) -> Html {
    let assignment = AssignmentLink::of(link);
    let editor = |set: fn(&mut AssignmentLink, String)| {
        let (link, change) = (link.clone(), change.clone());
        move |text: String| change.emit(link.edited(|assignment| set(assignment, text)))
    };
    let retitle = editor(|it, text| it.title.0 = Some(text).filter(|text| !text.is_empty()));
    let mark = assignment.pass_mark.map(|mark| mark.0);
    let marks = (1..=100).filter(|&percent| percent % PASS_MARK_STEP == 0 || Some(percent) == mark);
    let marks = marks.map(|percent| (percent.to_string(), format!("{percent}%")));
    let marks = [(String::new(), "None".into())].into_iter().chain(marks).collect();
    let mark = mark.map(|mark| mark.to_string()).unwrap_or_default();
    html! {
        <div class="row stacked">
            <label class="field own-words">
                <span>{"Title"}</span>
                <input type="text" maxlength={TITLE_LIMIT} value={assignment.title.0.unwrap_or_default()} oninput={typed(retitle)} />
            </label>
            {select("Pass mark", marks, mark, editor(|it, text| it.pass_mark = PassMark::read(&text)))}
        </div>
    }
}
