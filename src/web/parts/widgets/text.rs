//! Text that is more than a string: paragraphs, marked words, long numbers and formulas.

use yew::prelude::*;

/// The most characters of a number that is kept on one line.
const LONGEST_WORD: usize = 24;

/// A paragraph of secondary text.
pub fn note(text: impl Into<AttrValue>) -> Html {
    paragraph("note", text.into())
}

pub fn paragraph(class: &'static str, text: AttrValue) -> Html {
    html! { <p {class}>{text}</p> }
}

/// Text in which a number stays on one line, unless it is too long for a phone. Then it wraps
/// between its groups of digits.
pub fn wrapping(text: &str) -> Html {
    if text.split(' ').all(|word| word.len() <= LONGEST_WORD) {
        return text.into();
    }
    let word = |word: &str| match word.len() {
        ..=LONGEST_WORD => word.into(),
        _ => word.split_inclusive(',').map(|piece| html! { <>{piece}<wbr /></> }).collect::<Html>(),
    };
    text.split_inclusive(' ').map(word).collect()
}

/// A formula that wraps between its terms. Those of a cycle sum, such as (1, 15), have a space inside.
pub fn terms(formula: &str) -> Html {
    let term = |(i, term): (usize, &str)| {
        let pair_at =
            term.rfind('(').filter(|&at| term.ends_with(')') && term[at..].contains(", "));
        let (before, pair) = term.split_at(pair_at.unwrap_or(term.len()));
        let pair = pair_at.map(|_| html! { <span class="term">{pair}</span> });
        [if i == 0 { "" } else { " + " }.into(), wrapping(before), pair.unwrap_or_default()]
    };
    formula.split(" + ").enumerate().flat_map(term).collect()
}

/// A message in which `<b>…</b>` is bold, and any other `<name>…</name>` is a span of that class.
/// Not for a user's own text, which must stay as it was typed.
pub fn rich(message: &str) -> Html {
    let marked = message.match_indices('<').find_map(|(at, _)| {
        let (name, rest) = message[at + 1..].split_once('>')?;
        let (inside, after) = rest.split_once(&format!("</{name}>"))?;
        Some((&message[..at], name, inside, after))
    });
    match marked {
        None => message.into(),
        Some((before, "b", inside, after)) => {
            html! { <>{before}<b>{rich(inside)}</b>{rich(after)}</> }
        }
        Some((before, name, inside, after)) => {
            html! { <>{before}<span class={name.to_string()}>{rich(inside)}</span>{rich(after)}</> }
        }
    }
}
