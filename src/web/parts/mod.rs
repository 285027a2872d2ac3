//! Components that more than one view uses.

pub mod board;
pub mod copy;
pub mod downloads;
pub mod link_notes;
pub mod pair_table;
pub mod plot;
pub mod single_click;
pub mod site_tools;
pub mod small_square;
pub mod tile_board;
pub mod verdict;
pub mod widgets;
