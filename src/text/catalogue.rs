//! The Fluent messages of `locales/`. English is built in, and stands behind the reader's language.

use std::cell::{Cell, RefCell};

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};

use super::words::group_digits;

pub const ENGLISH: &str = "en";

/// The tag of each folder in `locales/`, and the language's own name for itself.
pub const LANGUAGES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/languages.rs"));

const ENGLISH_MESSAGES: &str = include_str!(concat!(env!("OUT_DIR"), "/en.ftl"));
const ENGLISH_SEPARATOR: char = ',';

/// Fluent's numbers are floats, which are exact up to here.
const LARGEST_EXACT: u128 = 1 << f64::MANTISSA_DIGITS;

type Bundle = FluentBundle<FluentResource>;

thread_local! {
    static BUILT_IN: Bundle = bundle(ENGLISH, ENGLISH_MESSAGES.into());
    static CHOSEN: RefCell<Option<(&'static str, Bundle)>> = const { RefCell::new(None) };
    /// What parts the thousands in the message being written. Fluent's formatter cannot capture it.
    static SEPARATOR: Cell<char> = const { Cell::new(ENGLISH_SEPARATOR) };
}

/// A message in the reader's language: `t!("play-cells-left", count = 3)`.
/// The id is a literal, so that a test can find it. Whole numbers are written with their thousands
/// apart, so give a year or a code as a string.
macro_rules! t {
    ($id:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::text::catalogue::translated($id, &[$((stringify!($name), &$value)),*])
    };
}

/// As [`t!`], but always in English: for exports and the command line.
macro_rules! english {
    ($id:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::text::catalogue::in_english($id, &[$((stringify!($name), &$value)),*])
    };
}
pub(crate) use {english, t};

/// What can fill a hole in a message.
pub trait Argument {
    fn value(&self) -> FluentValue<'_>;
}

type Arguments<'a> = [(&'static str, &'a dyn Argument)];

/// The tag of the language that messages are in.
pub fn language() -> &'static str {
    CHOSEN.with_borrow(|chosen| chosen.as_ref().map_or(ENGLISH, |chosen| chosen.0))
}

/// Writes all further messages from these.
pub fn set_language(tag: &'static str, messages: String) {
    CHOSEN.set((tag != ENGLISH).then(|| (tag, bundle(tag, messages))));
}

/// The language that serves a tag such as `de-AT`, `zh_CN` or `FR`.
pub fn serving(wanted: &str) -> Option<&'static str> {
    let named = |name: &str| LANGUAGES.iter().find(|known| known.0.eq_ignore_ascii_case(name));
    let wanted = wanted.trim().replace('_', "-");
    named(&wanted).or_else(|| named(wanted.split('-').next()?)).map(|known| known.0)
}

/// A whole number that stands alone, with its thousands apart as the reader's language has them.
pub fn number(value: impl ToString) -> String {
    let separator = CHOSEN.with_borrow(|chosen| chosen.as_ref().map(|chosen| separator(&chosen.1)));
    group_digits(&value.to_string(), separator.unwrap_or(ENGLISH_SEPARATOR))
}

/// An id such as `message.part` names an attribute.
pub fn translated(id: &str, arguments: &Arguments) -> String {
    CHOSEN
        .with_borrow(|chosen| write(&chosen.as_ref()?.1, id, arguments))
        .unwrap_or_else(|| in_english(id, arguments))
}

pub fn in_english(id: &str, arguments: &Arguments) -> String {
    BUILT_IN.with(|bundle| write(bundle, id, arguments)).unwrap_or_else(|| id.into())
}

/// `None` if the message is missing or broken.
fn write(bundle: &Bundle, id: &str, arguments: &Arguments) -> Option<String> {
    SEPARATOR.set(separator(bundle));
    let arguments: FluentArgs = arguments.iter().map(|(name, it)| (*name, it.value())).collect();
    pattern(bundle, id, Some(&arguments))
}

fn pattern(bundle: &Bundle, id: &str, arguments: Option<&FluentArgs>) -> Option<String> {
    let pattern = match id.split_once('.') {
        Some((id, attribute)) => bundle.get_message(id)?.get_attribute(attribute)?.value(),
        None => bundle.get_message(id)?.value()?,
    };
    let mut errors = Vec::new();
    let text = bundle.format_pattern(pattern, arguments, &mut errors);
    errors.is_empty().then(|| text.into())
}

fn separator(bundle: &Bundle) -> char {
    let text = pattern(bundle, "language-digit-separator", None);
    text.and_then(|text| text.chars().next()).unwrap_or(ENGLISH_SEPARATOR)
}

fn bundle(tag: &str, messages: String) -> Bundle {
    let mut bundle = Bundle::new(vec![tag.parse().unwrap_or_default()]);
    // The isolation marks would be copied along with a result.
    bundle.set_use_isolating(false);
    bundle.set_formatter(Some(|value, _| match value {
        FluentValue::Number(number) if number.value >= 0.0 && number.value.fract() == 0.0 => {
            Some(group_digits(&(number.value as u64).to_string(), SEPARATOR.get()))
        }
        _ => None,
    }));
    // A file with a broken message still gives all its others.
    let resource = FluentResource::try_new(messages).unwrap_or_else(|(partial, _)| partial);
    bundle.add_resource_overriding(resource);
    bundle
}

impl Argument for str {
    fn value(&self) -> FluentValue<'_> {
        self.into()
    }
}

impl Argument for String {
    fn value(&self) -> FluentValue<'_> {
        self.as_str().into()
    }
}

impl<T: Argument + ?Sized> Argument for &T {
    fn value(&self) -> FluentValue<'_> {
        (**self).value()
    }
}

macro_rules! whole_numbers {
    ($($number:ty),*) => {$(
        impl Argument for $number {
            fn value(&self) -> FluentValue<'_> {
                whole_number(*self as u128)
            }
        }
    )*};
}
whole_numbers!(u8, u16, u32, u64, u128, usize);

fn whole_number(number: u128) -> FluentValue<'static> {
    match number {
        ..=LARGEST_EXACT => (number as f64).into(),
        _ => group_digits(&number.to_string(), SEPARATOR.get()).into(),
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    const GERMAN: &str = "
language-digit-separator = .
cells = { $count ->
    [one] eine Zelle
   *[other] { $count } Zellen
}
frame-play = { $missing }
frame-learn = { unclosed
";

    #[test]
    fn numbers_follow_the_language_and_stay_exact() {
        set_language("de", GERMAN.into());
        let cells = |count: u128| translated("cells", &[("count", &count)]);
        assert_eq!([cells(1), cells(65_535)], ["eine Zelle", "65.535 Zellen"]);
        assert_eq!(cells((1 << 64) - 1), "18.446.744.073.709.551.615 Zellen");
        assert_eq!(number(1234), "1.234");
    }

    #[test]
    fn a_missing_or_broken_message_is_in_english() {
        set_language("de", GERMAN.into());
        let titles = [t!("frame-play"), t!("frame-learn"), t!("frame-explore")];
        assert_eq!(titles, ["Play", "Learn", "Explore"]);
    }

    #[test]
    fn a_region_or_a_capital_makes_no_difference() {
        let tags = ["en-GB", "EN", "en_US", "eng", ""];
        assert_eq!(tags.map(serving), [Some("en"), Some("en"), Some("en"), None, None]);
    }
}
