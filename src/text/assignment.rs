//! The words of an assignment and of its results card.

use super::t;
use super::words::PRODUCT;
use crate::game::marks::Marks;
use crate::link::assignment::{AssignmentLink, Item, PassMark};

pub fn title(item: &Item) -> String {
    match *item {
        Item::Level(number) => super::play::level_title(number),
        Item::Puzzle { size, grade, .. } => {
            t!("course-item-puzzle", size = size, grade = super::play::grade(grade))
        }
        Item::Question(topic) => t!("course-item-question", title = super::learn::title(topic)),
    }
}

/// `index` counts from 0.
pub fn line(index: usize, item: &Item, stars: Option<u8>) -> String {
    let (place, title) = (index + 1, title(item));
    match stars {
        Some(stars) => t!("course-line-finished", place = place, title = title, stars = stars),
        None => t!("course-line-unfinished", place = place, title = title),
    }
}

pub fn total(marks: &Marks) -> String {
    t!("course-total", score = marks.score(), best = marks.best())
}

pub fn standing(marks: &Marks, mark: PassMark) -> String {
    match mark.is_reached_by(marks) {
        true => t!("course-pass-reached", percent = marks.percent(), mark = mark.0),
        false => t!("course-pass-not-reached", percent = marks.percent(), mark = mark.0),
    }
}

/// The card as plain text. It has no address if that would be of no use to the teacher.
pub fn card(
    assignment: &AssignmentLink,
    marks: &Marks,
    name: &str,
    date: &str,
    address: Option<String>,
) -> String {
    let mut lines = vec![format!("{} · {date}", assignment.title().unwrap_or(PRODUCT))];
    lines.extend((!name.trim().is_empty()).then(|| t!("course-name-line", name = name.trim())));
    let items = assignment.items.iter().zip(marks.stars()).enumerate();
    lines.extend(items.map(|(index, (item, &stars))| line(index, item, stars)));
    lines.push(total(marks));
    lines.extend(assignment.pass_mark.map(|mark| standing(marks, mark)));
    lines.extend(address.into_iter().chain([t!("course-forgeable")]));
    lines.join("\n") + "\n"
}
