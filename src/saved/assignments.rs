//! The stars earned in each assignment, by its items: `{"1,4,latin": "3-0"}`.

use serde_json::Value;

use super::Document;
use crate::game::marks::Marks;

pub const ASSIGNMENTS: Document = Document {
    key: "square-game.assignments",
    field: "assignments",
    is_valid: |all| {
        let is_marks = |marks: &Value| marks.as_str().and_then(Marks::parse).is_some();
        all.as_object().is_some_and(|all| all.values().all(is_marks))
    },
};

pub fn marks(all: &Value, items: &str) -> Marks {
    all[items].as_str().and_then(Marks::parse).unwrap_or_default()
}

pub fn set_marks(all: &mut Value, items: &str, marks: &Marks) {
    all[items] = marks.to_string().into();
}
