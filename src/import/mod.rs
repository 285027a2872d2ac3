//! Imported lists of pairs: one a line, however the file was saved.

mod decode;
mod fields;
mod reshape;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

#[cfg(not(target_arch = "wasm32"))]
pub use decode::FILE_LIMIT;
pub use decode::check_size;

use crate::core::Error;
use crate::core::dynamics::Pair;
use crate::core::parse::PairText;
use crate::export::report;
use crate::link::Link;

/// The most lines that one quoted field may run on for.
const NOTE_LINES: usize = 10;

/// Yields each line that should hold a pair, with its number from 1 and the pair or its fault.
pub struct Reader {
    text: String,
    offset: usize,
    line: u32,
    /// The field, diameter and convention for lines that do not give their own.
    defaults: PairText,
    header: Option<Header>,
    started: bool,
}

pub type Entry = (u32, Result<Pair, String>);

/// Where a header line has put the columns f, g, q, d and codes.
struct Header {
    separator: char,
    columns: [Option<usize>; 5],
}

const COLUMN_NAMES: [&[&str]; 5] = [
    &[
        "f",
        "rulef",
        "frule",
        "rule1",
        "codef",
        "fcode",
        "code1",
        "fcoefficients",
        "first",
        "firstrule",
    ],
    &[
        "g",
        "ruleg",
        "grule",
        "rule2",
        "codeg",
        "gcode",
        "code2",
        "gcoefficients",
        "second",
        "secondrule",
    ],
    &["q", "field"],
    &["d", "diameter"],
    &["codes", "convention"],
];

impl Reader {
    pub fn new(bytes: &[u8], defaults: PairText) -> Result<Self, Error> {
        let field = crate::core::algebra::Field::new(defaults.q)?;
        defaults.diameter.map_or(Ok(()), |d| crate::core::rule::check_diameter(&field, d))?;
        let text = decode::decode(bytes)?;
        let text = reshape::into_lines(text);
        Ok(Self { text, offset: 0, line: 0, defaults, header: None, started: false })
    }

    pub fn progress(&self) -> f64 {
        self.offset as f64 / self.text.len().max(1) as f64
    }

    /// The next line, and how many it counts as: under a header, a quoted note may span a few.
    fn record(&self) -> Option<(String, u32)> {
        let mut lines = self.text[self.offset..].split_inclusive('\n');
        let first = lines.next()?;
        let has_odd_quotes = |line: &&str| line.matches('"').count() % 2 == 1;
        let opens = self.header.as_ref().is_some_and(|header| {
            first.contains(&format!("{}\"", header.separator)) || first.starts_with('"')
        });
        let more = (opens && has_odd_quotes(&first))
            .then(|| lines.clone().take(NOTE_LINES).position(|line| has_odd_quotes(&line)));
        let more = more.flatten().map_or(0, |last| last + 1);
        Some((std::iter::once(first).chain(lines.take(more)).collect(), more as u32 + 1))
    }

    /// `None` for a line that is not meant to hold a pair.
    fn read(&mut self, line: &str) -> Option<Result<Pair, String>> {
        let content = line.trim_matches(|c: char| c.is_whitespace() || ",;\"".contains(c));
        let is_comment =
            ["#", "%", "//", "sep=", "```"].iter().any(|mark| content.starts_with(mark))
                && !is_spreadsheet_error(content);
        let is_ruled = content.chars().all(|c| "-=_* \t".contains(c));
        let link =
            content.find("#/").filter(|&at| content[at..].contains("f=")).map(|at| &content[at..]);
        if is_ruled || (is_comment && !content.starts_with("#/")) {
            return None;
        }
        let has_words =
            content.contains(|c: char| "fFrR".contains(c) || c.eq_ignore_ascii_case(&'c'));
        let text = if let Some(fragment) = link {
            Link::parse(fragment).pair_text().map_err(|error| error.to_string())
        } else if content.starts_with("{\"") {
            let document = serde_json::from_str(content);
            document
                .map_err(|_| "This JSON is cut short or malformed. Export it again.".into())
                .and_then(|d| report::pair_text(&d))
        } else if let Some(header) = has_words.then(|| Header::parse(line)).flatten() {
            self.header = Some(header);
            return None;
        } else if let Some(header) = &self.header {
            header.read(line, &self.defaults)
        } else if !self.started && self.is_title(line) {
            return None;
        } else {
            self.plain(line)
        };
        self.started = true;
        Some(text.and_then(|text| text.pair().map_err(|error| error.summary())))
    }

    fn plain(&self, line: &str) -> Result<PairText, String> {
        match <[String; 2]>::try_from(fields::guess(line.trim())) {
            Ok(rules) => Ok(PairText { rules, ..self.defaults.clone() }),
            Err(fields) if fields.len() < 2 => {
                Err("This line has one rule. Put both on it, split by a space, tab, comma or semicolon.".into())
            }
            Err(fields) => Err(format!(
                "This line has {} fields, not 2. Add a header line that names the columns f and g, or \
                 put quotes round each rule.",
                fields.len()
            )),
        }
    }

    /// Before the first pair, words with no usable rule beside them are a title, not a fault.
    fn is_title(&self, line: &str) -> bool {
        let fields = fields::guess(line.trim());
        let is_rule = |field: &String| {
            let text = PairText { rules: [field.clone(), field.clone()], ..self.defaults.clone() };
            text.pair().is_ok_and(|pair| pair.diameter() > 2 && pair.rules()[0].is_bipermutive())
        };
        let has_word =
            line.split(|c: char| !c.is_alphabetic()).any(|word| word.chars().count() > 2);
        if !line.contains(|c: char| c.is_numeric() || c == '+') {
            return true;
        }
        let reads = self.plain(line).is_ok_and(|text| text.pair().is_ok());
        has_word && !reads && !(fields.len() <= 2 && fields.iter().any(is_rule))
    }
}

impl Iterator for Reader {
    type Item = Entry;

    fn next(&mut self) -> Option<Entry> {
        loop {
            let (record, lines) = self.record()?;
            let number = self.line + 1;
            (self.offset, self.line) = (self.offset + record.len(), self.line + lines);
            if let Some(pair) = self.read(record.trim_end_matches('\n')) {
                return Some((number, pair));
            }
        }
    }
}

impl Header {
    fn parse(line: &str) -> Option<Self> {
        fields::SEPARATORS.into_iter().find_map(|separator| {
            let plain = |name: String| {
                name.to_ascii_lowercase().replace(|c: char| !c.is_alphanumeric(), "")
            };
            let names: Vec<String> =
                fields::split(line, separator).into_iter().map(plain).collect();
            let columns = COLUMN_NAMES
                .map(|known| names.iter().position(|name| known.contains(&name.as_str())));
            (columns[0].is_some() && columns[1].is_some()).then_some(Self { separator, columns })
        })
    }

    fn read(&self, line: &str, defaults: &PairText) -> Result<PairText, String> {
        let mut fields = fields::split(line, self.separator);
        if fields.len() == 1 && self.columns[..2] == [Some(0), Some(1)] {
            fields = fields::guess(line.trim());
        }
        let [f, g, q, d, codes] =
            self.columns.map(|at| fields.get(at?).filter(|field| !field.is_empty()));
        let number = |name, field: &String| {
            let digits = field.trim_start_matches("GF(").trim_end_matches(')');
            let digits = digits
                .split_once(['.', ','])
                .filter(|(_, tail)| tail.bytes().all(|b| b == b'0'))
                .map_or(digits, |parts| parts.0);
            let digits = digits.trim_matches(['\'', '=', '"']);
            digits
                .parse::<u32>()
                .map_err(|_| format!("The column {name} needs a whole number here."))
        };
        let missing =
            |name| format!("The column {name} is empty. Put a rule in it, or remove the line.");
        Ok(PairText {
            rules: [f.ok_or_else(|| missing("f"))?.clone(), g.ok_or_else(|| missing("g"))?.clone()],
            q: q.map_or(Ok(defaults.q), |field| number("q", field))?,
            diameter: d
                .map(|field| number("d", field))
                .transpose()?
                .map(|d| d as usize)
                .or(defaults.diameter),
            mirrored: codes
                .map_or(defaults.mirrored, |codes| codes.eq_ignore_ascii_case("mirrored")),
        })
    }
}

/// A spreadsheet writes `#N/A`, `#REF!` or `#####` where a value is lost. That is no comment.
fn is_spreadsheet_error(line: &str) -> bool {
    let (first, rest) = line.split_once([',', ';', '\t', ' ']).unwrap_or((line, ""));
    let Some(name) = first.trim_end_matches('"').strip_prefix('#') else { return false };
    let is_overflow =
        name.len() > 3 && name.bytes().all(|b| b == b'#') && !rest.contains(char::is_alphabetic);
    is_overflow
        || ["N/A", "NV", "N/D"].contains(&name)
        || (name.ends_with(['!', '?']) && !name.contains(char::is_lowercase))
}
