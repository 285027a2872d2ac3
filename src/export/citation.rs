//! How to cite the paper and the program. CITATION.cff says the same.

use crate::text::paper::{ARXIV, AUTHOR, TITLE, url};
use crate::text::words::{PRODUCT, VERSION};

/// The program's authors and year are those of its licence.
const PROGRAM_AUTHORS: &str = "The Square Game contributors";
const PROGRAM_YEAR: &str = "2026";
/// The year of the paper's arXiv number.
const PREPRINT_YEAR: &str = "2022";
const JOURNAL: &str = "Natural Computing";
const JOURNAL_YEAR: &str = "2023";
const DOI: &str = "10.1007/s11047-022-09930-1";

/// The paper, and then the program.
pub fn bibtex() -> String {
    format!("{}\n\n{}\n", paper_bibtex(), program_bibtex())
}

/// The journal's version, and the preprint, which is the one that our tables and errata refer to.
pub fn paper_bibtex() -> String {
    let shared = format!("  author = {{{AUTHOR}}},\n  title = {{{TITLE}}},");
    format!(
        "@article{{mariot{JOURNAL_YEAR}enumeration,\n{shared}\n  journal = {{{JOURNAL}}},\n  \
         volume = {{22}},\n  number = {{3}},\n  pages = {{477--491}},\n  year = {{{JOURNAL_YEAR}}},\n  \
         doi = {{{DOI}}}\n}}\n\n\
         @misc{{mariot{PREPRINT_YEAR}enumeration,\n{shared}\n  year = {{{PREPRINT_YEAR}}},\n  \
         eprint = {{{ARXIV}}},\n  archivePrefix = {{arXiv}},\n  url = {{{}}}\n}}",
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
            PREPRINT_YEAR,
            JOURNAL,
            JOURNAL_YEAR,
            DOI,
        ] {
            assert!(file.contains(fact), "CITATION.cff lacks {fact}");
        }
        assert!(
            include_str!("../../LICENSE").contains(&format!("{PROGRAM_YEAR} {PROGRAM_AUTHORS}"))
        );
    }
}
