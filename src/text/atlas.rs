//! An atlas in words.

use crate::core::pairing::{Atlas, RuleSet, Rules};
use crate::text::words::{CONVENTION, PRODUCT, counted, grouped};

pub fn title(set: &RuleSet) -> String {
    let rules = if set.rules == Rules::Linear { "Linear rules" } else { "All bipermutive rules" };
    format!("{rules} over {}, d = {}", set.field, set.diameter)
}

/// How the rules are numbered along each side.
pub fn order(set: &RuleSet) -> &'static str {
    match set.rules {
        Rules::Linear => "f runs down and g across, by rising polynomial.",
        Rules::All => "f runs down and g across, by rising code.",
    }
}

/// What goes with an export.
pub fn caption(atlas: &Atlas) -> [String; 2] {
    let part = match atlas.is_complete() {
        true => String::new(),
        false => format!(" in the {} of {} rows that were done", atlas.rows_done, atlas.side()),
    };
    let (pairs, maximal) = (counted(atlas.orthogonal, "orthogonal pair"), grouped(atlas.maximal));
    let (title, order) = (title(&atlas.set), order(&atlas.set));
    [format!("{PRODUCT}: {title}. {pairs}{part}, {maximal} maximal; {order}"), CONVENTION.into()]
}

/// What is known of one pair. `longest` is `None` until its row is done.
pub fn outcome(longest: Option<u32>, maximal_length: u32) -> String {
    match longest {
        None => "Not worked out yet".into(),
        Some(0) => "Not orthogonal".into(),
        Some(longest) => {
            let lead =
                if longest >= maximal_length { "Maximal: a cycle of" } else { "Longest cycle" };
            format!("{lead} {} of {} cells", grouped(longest), grouped(maximal_length + 1))
        }
    }
}
