//! A table's S-box figures, which a worker fills in while they are shown.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use super::Rows;
use crate::core::dynamics::Sbox;
use crate::export::search::rows::has_sbox;
use crate::export::table::Row;
use crate::jobs::sbox::MeasureSboxes;
use crate::web::platform::hooks::{Runner, use_runner};

/// A job takes about a second: this many rows of d ≤ 6. The table is arranged afresh after each.
const ROWS_PER_JOB: usize = 2000;

/// The figures of the table's first rows; `None` where a pair has no S-box.
pub type Sboxes = Rc<RefCell<Vec<Option<Sbox>>>>;

/// While `wanted`, works through the first `count` rows, which only ever grow.
#[hook]
pub fn use_sboxes(rows: &Rows, count: usize, wanted: bool) -> Runner {
    let runner = use_runner();
    let (known, worker) = (rows.sboxes.borrow().len(), runner.clone());
    // Rows that arrive during a job wait for its end, which changes `known`.
    use_effect_with((rows.clone(), known, wanted && known < count), move |(rows, _, is_due)| {
        if *is_due {
            let (job, all) = (next_job(&rows.borrow()[known..count]), rows.sboxes.clone());
            worker.run(job, move |more| all.borrow_mut().extend(more));
        } else if worker.progress().is_some() {
            worker.cancel();
        }
    });
    runner
}

fn next_job(rows: &[Row]) -> MeasureSboxes {
    let mut spent = 0;
    let fits = |row: &&Row| {
        let has_room = spent < ROWS_PER_JOB;
        // Each further cell makes the work 16 times as long.
        spent += if has_sbox(row) { 16_usize.pow(row.diameter.saturating_sub(6)) } else { 1 };
        has_room
    };
    MeasureSboxes(rows.iter().take_while(fits).cloned().collect())
}
