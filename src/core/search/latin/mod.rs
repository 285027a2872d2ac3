//! Pairs of any rules over any field. A bipermutive rule is one Latin square of order q, in its
//! first and last cells, for each value of its central cells.

pub mod census;
pub mod sample;
