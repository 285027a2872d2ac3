//! The choice of a puzzle's size and grade.

use yew::prelude::*;

use super::widgets::select;
use crate::game::fill::{Grade, Recipe, SIZES};
use crate::link::Choice;
use crate::text::fill as words;

/// Two menus, which offer only puzzles that exist.
pub fn puzzle_menus(size: u8, grade: Grade, choose: fn(u8, Grade)) -> Vec<Html> {
    let exists = |size, grade| Recipe { size, grade, seed: 0 }.is_possible();
    let (mut sizes, mut grades) = (Vec::new(), Vec::new());
    for size in SIZES {
        sizes.push((size.to_string(), words::size(size)));
    }
    for grade in Grade::ALL {
        if exists(size, grade) {
            grades.push((grade.name().into(), words::grade(grade).into()));
        }
    }
    vec![
        select("_Size", sizes, size, move |text| {
            let size = text.parse().unwrap_or(size);
            choose(size, if exists(size, grade) { grade } else { Grade::Easy })
        }),
        select("_Grade", grades, grade.name(), move |name| {
            choose(size, Grade::named(&name).unwrap_or(grade))
        }),
    ]
}
