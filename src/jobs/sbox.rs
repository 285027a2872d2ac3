//! The figures of a pair's S-box.

use serde::{Deserialize, Serialize};

use super::{Job, Slice, Task, at_once};
use crate::core::Error;
use crate::core::dynamics::{Pair, Sbox};
use crate::export::search::rows::has_sbox;
use crate::export::table::Row;

/// Every figure of one pair, if it has an S-box.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct MeasureSbox(pub Pair);

impl Job for MeasureSbox {
    type Output = Option<Sbox>;

    fn start(self) -> Result<Task<Self::Output>, Error> {
        Ok(at_once(Sbox::of(&self.0)))
    }
}

/// Every figure for each row of a table.
#[derive(Serialize, Deserialize)]
pub struct MeasureSboxes(pub Vec<Row>);

impl Job for MeasureSboxes {
    type Output = Vec<Option<Sbox>>;

    fn start(self) -> Result<Task<Self::Output>, Error> {
        let (Self(rows), mut values) = (self, Vec::new());
        Ok(Box::new(move || {
            if let Some(row) = rows.get(values.len()) {
                let pair = has_sbox(row).then(|| row.pair_text().pair().ok()).flatten();
                values.push(pair.as_ref().and_then(Sbox::of));
            }
            let (progress, done) =
                (values.len() as f64 / rows.len().max(1) as f64, values.len() == rows.len());
            Slice { progress, output: done.then(|| std::mem::take(&mut values)), done }
        }))
    }
}
