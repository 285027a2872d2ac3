//! The messages between an embedded page and its host, version 1.

use serde_json::{Value, json};

use super::{KEY_LIMIT, Link, VIEW_KEY};
use crate::core::dynamics::Cell;
use crate::game::marks::Marks;

const VERSION: u64 = 1;

/// What a host may ask for.
#[derive(Clone, Debug, PartialEq)]
pub enum Command {
    /// Replaces all settings, as a new link would.
    Open(Link),
    /// Changes some settings; `None` removes one.
    Set(Vec<(String, Option<String>)>),
    Step,
    Back,
    Play,
    Pause,
    GetReport,
}

/// What the page tells its host.
pub enum Notice<'a> {
    Ready,
    Resize {
        height: u32,
        /// How many sheets of paper a worksheet takes.
        sheets: u32,
    },
    Jump {
        cell: Cell,
        step: u128,
    },
    Finished {
        level: Option<usize>,
        score: u32,
        best: u32,
        stars: u8,
    },
    /// A question of Learn has been answered.
    Answered {
        step: &'a str,
        is_right: bool,
    },
    /// An assignment has opened, or its stars have changed.
    Graded(&'a Marks),
    /// Where the reader now is.
    Link(&'a Link),
    /// A key that the page has no use for.
    Key {
        key: &'a str,
        code: u32,
    },
    /// The answer to `GetReport`, as JSON text.
    Report(&'a str),
    /// The answer to any other command.
    Done,
    Error(&'a str),
}

/// A command or why it is refused, and the `id` that the answer must carry.
pub struct Request {
    pub id: Option<u64>,
    pub command: Result<Command, String>,
}

/// `None` for a message that is not meant for us: hosts send all sorts.
pub fn parse(text: &str) -> Option<Request> {
    let message: Value = serde_json::from_str(text).ok()?;
    let command = match message.get("squareGame")?.as_u64() {
        Some(VERSION) => command(&message),
        _ => Err("This page speaks version 1 of the protocol. Send squareGame: 1.".into()),
    };
    Some(Request { id: message["id"].as_u64(), command })
}

fn command(message: &Value) -> Result<Command, String> {
    Ok(match message["type"].as_str().unwrap_or_default() {
        "open" => Command::Open(apply(Link::default(), &settings(&message["settings"])?)),
        "set" => Command::Set(settings(&message["settings"])?),
        "step" => Command::Step,
        "back" => Command::Back,
        "play" => Command::Play,
        "pause" => Command::Pause,
        "getReport" => Command::GetReport,
        _ => {
            return Err(
                "Unknown message type. Use open, set, step, back, play, pause or getReport.".into(),
            );
        }
    })
}

fn settings(object: &Value) -> Result<Vec<(String, Option<String>)>, String> {
    let object = object.as_object().filter(|object| object.len() <= KEY_LIMIT);
    let setting = |(key, value): (&String, &Value)| {
        let value = match value {
            Value::Null => None,
            Value::String(text) => Some(text.clone()),
            Value::Bool(flag) => Some(u8::from(*flag).to_string()),
            // JavaScript has already rounded anything larger.
            Value::Number(number) if number.as_u64().is_some_and(|n| n < 1 << 53) => Some(number.to_string()),
            _ => return Err("A setting must be a string, a boolean, null or a whole number below 2^53. Send long codes as strings.".to_string()),
        };
        Ok((key.clone(), value))
    };
    object
        .ok_or("This message needs settings: an object of link keys and values.")?
        .iter()
        .map(setting)
        .collect()
}

/// The link with these settings. The key `view` picks the view.
pub fn apply(mut link: Link, settings: &[(String, Option<String>)]) -> Link {
    for (key, value) in settings {
        if key == VIEW_KEY {
            link.set_view(value.as_deref().unwrap_or_default());
        } else {
            link.set(key, value.clone());
        }
    }
    link
}

/// A key press in the form that reveal.js takes by message, which is JSON as text.
pub fn reveal_key(code: u32) -> String {
    json!({ "squareGame": VERSION, "method": "triggerKey", "args": [code] }).to_string()
}

impl Notice<'_> {
    pub fn json(&self, id: Option<u64>) -> String {
        let (kind, mut message) = match *self {
            Self::Ready => ("ready", json!({})),
            Self::Done => ("done", json!({})),
            // Canvas sizes an ordinary frame when it hears this subject.
            Self::Resize { height, sheets } => (
                "resize",
                json!({ "height": height, "sheets": sheets, "subject": "lti.frameResize" }),
            ),
            Self::Answered { step, is_right } => {
                ("answered", json!({ "step": step, "right": is_right }))
            }
            Self::Graded(marks) => {
                let (stars, complete) = (marks.stars(), marks.first_unfinished().is_none());
                (
                    "graded",
                    json!({ "stars": stars, "score": marks.score(), "best": marks.best(), "complete": complete }),
                )
            }
            Self::Link(link) => ("link", json!({ "link": link.to_string() })),
            Self::Key { key, code } => ("key", json!({ "key": key, "keyCode": code })),
            Self::Jump { cell, step } => {
                ("jump", json!({ "position": cell.to_string(), "step": step.to_string() }))
            }
            Self::Finished { level, score, best, stars } => (
                "finished",
                json!({ "level": level, "score": score, "best": best, "stars": stars }),
            ),
            Self::Report(text) => {
                ("report", json!({ "report": serde_json::from_str::<Value>(text).ok() }))
            }
            Self::Error(text) => ("error", json!({ "message": text })),
        };
        message["squareGame"] = VERSION.into();
        message["type"] = kind.into();
        message["id"] = id.into();
        message.to_string()
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    #[test]
    fn only_well_formed_commands_are_accepted() {
        let command = |text: &str| parse(text).map(|request| request.command);
        assert_eq!(command(r#"{"subject": "lti.frameResize"}"#), None);
        assert_eq!(
            command(
                r#"{"squareGame": 1, "type": "open", "settings": {"view": "explore", "f": 150}}"#
            ),
            Some(Ok(Command::Open(Link::parse("#/explore?f=150"))))
        );
        for text in [
            r#"{"squareGame": 2, "type": "step"}"#,
            r#"{"squareGame": 1, "type": "eval"}"#,
            r#"{"squareGame": 1, "type": "set", "settings": []}"#,
            r#"{"squareGame": 1, "type": "set", "settings": {"f": 10850976253656799000}}"#,
        ] {
            assert!(matches!(command(text), Some(Err(_))), "{text}");
        }
    }
}
