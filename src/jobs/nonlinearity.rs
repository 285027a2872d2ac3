//! The S-box nonlinearity of each row of a table.

use crate::core::dynamics::Sbox;
use crate::export::search::rows::has_sbox;
use crate::export::table::Row;
use crate::jobs::{Reply, Slice, Task};

pub fn start(rows: Vec<Row>) -> Task {
    let mut values = Vec::new();
    Box::new(move || {
        if let Some(row) = rows.get(values.len()) {
            let pair = has_sbox(row).then(|| row.pair_text().pair().ok()).flatten();
            values.push(pair.as_ref().and_then(Sbox::nonlinearity_of));
        }
        let (progress, done) =
            (values.len() as f64 / rows.len().max(1) as f64, values.len() == rows.len());
        let reply = done.then(|| Reply::Nonlinearities(std::mem::take(&mut values)));
        Slice { progress, reply, done }
    })
}
