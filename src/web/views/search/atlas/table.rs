//! The atlas as a table of its orthogonal pairs: all of them, or those of one rule f.

use std::rc::Rc;

use yew::prelude::*;

use super::session::{Shared, Sheet};
use crate::core::dynamics::CycleSum;
use crate::export::table::Row;
use crate::text::atlas::caption;
use crate::web::parts::pair_table::{Arrangement, PairTable, Rows};
use crate::web::parts::widgets::typed;

/// With more pairs than this, the table shows one row of the atlas at a time.
const WHOLE_LIMIT: u32 = 5000;

#[derive(PartialEq, Properties)]
pub struct AtlasTableProps {
    pub shared: Shared,
    pub row: UseStateHandle<String>,
    pub arrangement: UseStateHandle<Arrangement>,
}

#[component]
pub fn AtlasTable(
    AtlasTableProps { shared, row: row_text, arrangement }: &AtlasTableProps,
) -> Html {
    let sheet = shared.sheet.borrow();
    let (side, fits_whole) = (sheet.atlas.side(), sheet.atlas.orthogonal <= WHOLE_LIMIT);
    let is_blank = row_text.trim().is_empty();
    let asked = row_text.trim().parse::<usize>().ok().filter(|row| (1..=side).contains(row));
    let only = asked.map(|row| row - 1).or((!fits_whole).then_some(0));
    let listed = use_memo((shared.clone(), only), |_| list(&sheet, only));
    let set_row = row_text.setter();
    let mut caption = caption(&sheet.atlas).to_vec();
    caption.extend(only.map(|f| format!("This chart is of row {} alone.", f + 1)));
    let (rows, longest) = (*listed).clone();
    let count = rows.borrow().len();
    html! {
        <>
            <div class="row">
                <label class="field">
                    <span>{format!("Row of the atlas, 1 to {side}")}</span>
                    <input type="text" inputmode="numeric" size="5" placeholder={if fits_whole { "all" } else { "1" }}
                        value={(**row_text).clone()} aria-invalid={(asked.is_none() && !is_blank).to_string()}
                        oninput={typed(move |text| set_row.set(text))} />
                </label>
            </div>
            <PairTable {rows} {count} {longest} caption={Rc::<[String]>::from(caption)} arrangement={arrangement.clone()} />
        </>
    }
}

fn list(sheet: &Sheet, only: Option<usize>) -> (Rows, Rc<CycleSum>) {
    let (atlas, mut rows, mut lengths) = (&sheet.atlas, Vec::new(), CycleSum::default());
    for (f, first) in sheet.rules.iter().enumerate().filter(|(f, _)| only.is_none_or(|o| o == *f)) {
        for (second, &longest) in sheet.rules.iter().zip(atlas.row(f)).filter(|cell| *cell.1 > 0) {
            lengths.add(longest.into(), 1);
            rows.push(Row {
                line: rows.len() as u32 + 1,
                q: atlas.set.field.order(),
                diameter: atlas.set.diameter as u32,
                rules: [first.0.as_str().into(), second.0.as_str().into()],
                kind: first.1.max(second.1),
                longest: Some(longest.into()),
                maximal: longest >= atlas.maximal_length(),
            });
        }
    }
    (Rows::of(rows), Rc::new(lengths))
}
