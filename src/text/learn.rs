//! The lesson: its steps in order, each with its words from `learn.ftl`.

use super::catalogue::translated;
use crate::link::learn::Topic;

const ANSWERS: [&str; 3] = ["a", "b", "c"];

/// Each step, and which of its answers is right.
const LESSON: [(Topic, &str); 17] = [
    (Topic::Jump, "b"),
    (Topic::Latin, "c"),
    (Topic::Orthogonal, "a"),
    (Topic::Automaton, "a"),
    (Topic::Bits, "c"),
    (Topic::Square, "b"),
    (Topic::Ends, "c"),
    (Topic::Pair, "a"),
    (Topic::Cycles, "b"),
    (Topic::Symbols, "c"),
    (Topic::Perfect, "b"),
    (Topic::Wider, "b"),
    (Topic::Polynomials, "a"),
    (Topic::Factors, "b"),
    (Topic::Pattern, "a"),
    (Topic::Primitive, "c"),
    (Topic::Cryptography, "b"),
];

pub struct Answer {
    /// What a saved choice calls it.
    pub name: &'static str,
    pub label: String,
    /// What to say to someone who picks it.
    pub why: String,
    pub is_right: bool,
}

pub fn steps() -> [Topic; LESSON.len()] {
    LESSON.map(|step| step.0)
}

pub fn title(topic: Topic) -> String {
    words(topic, "")
}

/// One paragraph on each line.
pub fn text(topic: Topic) -> String {
    words(topic, ".text")
}

pub fn question(topic: Topic) -> String {
    words(topic, ".question")
}

pub fn answers(topic: Topic) -> [Answer; ANSWERS.len()] {
    ANSWERS.map(|name| Answer {
        name,
        label: words(topic, &format!(".{name}")),
        why: words(topic, &format!(".{name}-why")),
        is_right: is_right(topic, name),
    })
}

pub fn is_right(topic: Topic, answer: &str) -> bool {
    LESSON.contains(&(topic, answer))
}

/// With no line break inside a sum, a size, a label or a line of bits.
pub fn unbroken(text: &str) -> String {
    let letters: Vec<char> = text.chars().collect();
    let is_tied = |i: usize| {
        matches!(
            (&letters[..i], &letters[i + 1..]),
            ([.., '+' | '×' | '='], _)
                | (_, ['+' | '×' | '=', ..])
                | ([.., '0'..='9'] | [.., '0'..='9', ','], ['0'..='9', ..])
        )
    };
    let tie = |(i, &letter): (usize, &char)| match letter {
        ' ' if is_tied(i) => '\u{a0}',
        other => other,
    };
    letters.iter().enumerate().map(tie).collect()
}

fn words(topic: Topic, attribute: &str) -> String {
    unbroken(&translated(&format!("learn-step-{}{attribute}", topic.name()), &[]))
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::link::Value;

    #[test]
    fn every_topic_is_a_step_with_all_its_words() {
        let topics: Vec<Topic> = (1..).map_while(|n: u32| Topic::read(&n.to_string())).collect();
        assert_eq!(topics.len(), LESSON.len());
        for topic in topics {
            let answers = answers(topic);
            assert_eq!(answers.iter().filter(|answer| answer.is_right).count(), 1, "{topic:?}");
            let said = answers.into_iter().flat_map(|answer| [answer.label, answer.why]);
            for words in said.chain([title(topic), text(topic), question(topic)]) {
                assert!(!words.starts_with("learn-"), "{words} is missing");
            }
        }
    }

    #[test]
    fn sums_and_labels_stay_on_one_line() {
        let tied = unbroken("so 1 + X reads 2, 3 or 1 0, and 4 cells").replace('\u{a0}', "~");
        assert_eq!(tied, "so 1~+~X reads 2,~3 or 1~0, and 4 cells");
    }
}
