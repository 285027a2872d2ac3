//! What a line of a list comes to, before its rules are read.

use std::fmt;

use crate::core::parse::TEXT_LIMIT;

/// The longest line, in bytes: two of the longest rules, and as much again.
pub const LINE_LIMIT: usize = 4 * TEXT_LIMIT;

pub enum Record<'a> {
    Pair(Written),
    Bad(String),
    Skipped(Skip, &'a str),
}

/// Two rules as a list has them.
#[derive(Default)]
pub struct Written {
    pub rules: [String; 2],
    pub stated: Stated,
    /// Its comment and its unknown columns, which may earn a note.
    pub remark: String,
    /// A header or a key calls them f and g.
    pub is_named: bool,
    /// They come from one of the logs published with the paper.
    pub is_logged: bool,
}

/// What a list itself says about how to read its rules.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Stated {
    pub q: Option<u32>,
    pub diameter: Option<usize>,
    pub mirrored: Option<bool>,
}

/// Why a line holds no pair.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Skip {
    Blank,
    /// A line of dashes, a code fence, or the frame of a LaTeX table.
    Layout,
    Header,
    /// It sets the field or the convention for the lines below.
    Setting,
    Title,
    Comment,
    /// A line of a published log that names no pair.
    Log,
    /// The rest of one of our exports about a single pair.
    Export,
}

impl Written {
    pub fn new(f: &str, g: &str) -> Self {
        Self { rules: [f.into(), g.into()], ..Self::default() }
    }
}

impl Stated {
    /// These settings, with `other`'s wherever they are silent.
    pub fn or(self, other: Self) -> Self {
        Self {
            q: self.q.or(other.q),
            diameter: self.diameter.or(other.diameter),
            mirrored: self.mirrored.or(other.mirrored),
        }
    }
}

impl Skip {
    /// Whether the line has words of its own, which the user may have meant as a pair.
    pub fn has_content(self) -> bool {
        !matches!(self, Self::Blank | Self::Layout | Self::Header | Self::Setting)
    }
}

impl fmt::Display for Skip {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::Blank => "blank",
            Self::Layout => "layout",
            Self::Header => "header",
            Self::Setting => "setting",
            Self::Title => "title",
            Self::Comment => "comment",
            Self::Log => "log",
            Self::Export => "rest of the export",
        })
    }
}

impl From<Result<Written, String>> for Record<'_> {
    fn from(outcome: Result<Written, String>) -> Self {
        outcome.map_or_else(Self::Bad, Self::Pair)
    }
}

pub fn first_line(text: &str) -> &str {
    &text[..text.find('\n').unwrap_or(text.len())]
}

pub fn line_breaks(text: &str) -> u32 {
    text.bytes().filter(|&byte| byte == b'\n').count() as u32
}

pub fn too_long() -> String {
    "This line is past the limit of 4 MB. Put each pair on a line of its own.".into()
}

/// A lone `x` is a polynomial, but in a list any word stands for a value that is missing.
pub fn is_placeholder(rule: &str) -> bool {
    rule.chars().all(char::is_alphabetic)
}
