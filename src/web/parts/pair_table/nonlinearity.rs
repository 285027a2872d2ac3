//! A table's column of S-box nonlinearities, which a worker fills in while it is shown.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use crate::export::table::Row;
use crate::jobs::sbox;
use crate::web::platform::hooks::{Runner, use_runner};

/// The rows in one job. The table is arranged afresh after each.
const ROWS_PER_JOB: usize = 2000;

/// The values of the table's first rows; `None` where a pair has no S-box figures.
pub type Nonlinearities = Rc<RefCell<Vec<Option<u32>>>>;

/// While `wanted`, works through the first `count` rows, which only ever grow.
#[hook]
pub fn use_nonlinearities(
    rows: &Rc<RefCell<Vec<Row>>>,
    count: usize,
    wanted: bool,
) -> (Nonlinearities, Runner) {
    let runner = use_runner();
    // Holding the rows keeps their address from passing to another table's.
    let kept = use_memo(Rc::as_ptr(rows), |_| (rows.clone(), Nonlinearities::default()));
    let (rows, values) = (*kept).clone();
    let (known, worker, all) = (values.borrow().len(), runner.clone(), values.clone());
    let next = known..count.min(known + ROWS_PER_JOB);
    // Rows that arrive during a job wait for its end, which changes `known`.
    use_effect_with(
        (Rc::as_ptr(&rows), known, wanted && !next.is_empty()),
        move |&(_, _, is_due)| {
            if is_due {
                let job = sbox::Nonlinearities(rows.borrow()[next].to_vec());
                worker.run(job, move |more| all.borrow_mut().extend(more));
            } else if worker.progress().is_some() {
                worker.cancel();
            }
        },
    );
    (values, runner)
}
