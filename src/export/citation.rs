//! How to cite the paper and the program. CITATION.cff says the same.

use crate::text::paper::{ARXIV, AUTHOR, TITLE, url};
use crate::text::words::{PRODUCT, VERSION};

/// The program's authors and year are those of its licence.
const PROGRAM_AUTHORS: &str = "The Square Game contributors";
const PROGRAM_YEAR: &str = "2026";
/// The year of the paper's arXiv number.
const PAPER_YEAR: &str = "2022";

pub fn paper_bibtex() -> String {
    format!(
        "@misc{{mariot{PAPER_YEAR}enumeration,\n  author = {{{AUTHOR}}},\n  title = {{{TITLE}}},\n  \
         year = {{{PAPER_YEAR}}},\n  eprint = {{{ARXIV}}},\n  archivePrefix = {{arXiv}},\n  url = {{{}}}\n}}",
        url()
    )
}

pub fn program_bibtex() -> String {
    format!(
        "@misc{{squaregame,\n  author = {{{{{PROGRAM_AUTHORS}}}}},\n  title = {{{{{PRODUCT}}}}},\n  \
         year = {{{PROGRAM_YEAR}}},\n  note = {{Software, version {VERSION}}}\n}}"
    )
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    #[test]
    fn the_citation_file_and_the_licence_agree_with_the_page() {
        let file = include_str!("../../CITATION.cff");
        for fact in [
            &format!("\nversion: {VERSION}\n"),
            PRODUCT,
            PROGRAM_AUTHORS,
            TITLE,
            &url(),
            PAPER_YEAR,
        ] {
            assert!(file.contains(fact), "CITATION.cff lacks {fact}");
        }
        assert!(
            include_str!("../../LICENSE").contains(&format!("{PROGRAM_YEAR} {PROGRAM_AUTHORS}"))
        );
    }
}
