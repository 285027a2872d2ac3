//! Where boards come from: the numbered levels, seeds, and any pair at all.

mod challenge;
mod chapters;
mod deal;
mod endless;

pub use challenge::{Challenge, Unplayable, scouts_for_proof};
pub use chapters::{
    CHAPTERS, Chapter, LEVELS, chapter_of, lesson_for, level_after, level_to_resume,
};
pub(super) use deal::shuffled_cells;
pub use deal::{Codes, deal, decode, without_warm_up};
pub use endless::{Size, endless};
