//! BibTeX for the paper and for the program.

use yew::prelude::*;

use crate::export::citation::{paper_bibtex, program_bibtex};
use crate::web::parts::copy::text_box;
use crate::web::parts::widgets::group;

pub fn cite() -> Html {
    let entries = [
        text_box("The paper, for the ideas (BibTeX)", paper_bibtex(), "9"),
        text_box("The program, for its figures (BibTeX)", program_bibtex(), "9"),
    ];
    group("halves", entries.map(|entry| group("", [entry])))
}
