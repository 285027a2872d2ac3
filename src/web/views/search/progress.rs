//! How far a search has come: its buttons, its progress, and its answer.

use yew::prelude::*;

use crate::jobs::search::QUICK;
use crate::text::words::{counted, grouped};
use crate::web::parts::widgets::{error, group, note, tagged_button};
use crate::web::platform::pool;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Stage {
    #[default]
    Waiting,
    Running,
    Stopped,
    Finished,
}

#[derive(Clone, Copy, Default)]
pub struct Progress {
    pub stage: Stage,
    /// From 0 to 1. A hunt for one pair has none.
    pub share: Option<f64>,
    pub seconds: f64,
    /// What one worker should need for the whole.
    pub rough_seconds: f64,
    pub can_resume: bool,
}

/// What the buttons do. One with no action is disabled.
pub struct Actions {
    pub run: Option<Callback<MouseEvent>>,
    pub cancel: Option<Callback<MouseEvent>>,
}

impl Stage {
    pub fn of(is_running: bool, is_complete: bool) -> Self {
        match (is_running, is_complete) {
            (_, true) => Self::Finished,
            (true, false) => Self::Running,
            (false, false) => Self::Stopped,
        }
    }
}

impl Progress {
    /// The settings and the buttons, then why they cannot run or have failed.
    pub fn bar(self, settings: Html, actions: Actions, fault: Option<String>) -> Html {
        html! {
            <>
                {group("search-bar", [settings, self.buttons(actions)])}
                if let Some(fault) = fault { {error(fault, Html::default())} }
            </>
        }
    }

    pub fn buttons(self, Actions { run, cancel }: Actions) -> Html {
        let (label, class) = match self.stage {
            Stage::Finished => (timed("Run again", self.rough_seconds), "soft"),
            _ => (self.run_label(), "primary"),
        };
        let run = run.filter(|_| self.stage != Stage::Running);
        let buttons = [
            tagged_button(label.into(), class, Some("search-run"), run),
            tagged_button("Cancel".into(), "quiet", Some("search-cancel"), cancel),
        ];
        group("choices", buttons)
    }

    /// What would start the search, or go on with it, and how long that takes.
    pub fn run_label(self) -> String {
        match (self.stage, self.seconds_left()) {
            (Stage::Stopped, Some(left)) if self.can_resume => {
                format!("Resume · {}", duration(left))
            }
            (Stage::Stopped, None) if self.can_resume => "Resume".into(),
            _ => timed("Run", self.rough_seconds),
        }
    }

    /// The answer: `total` in large figures with `words` after it, over `title` and the progress.
    pub fn answer(self, total: u64, words: &str, title: &str, tools: Html) -> Html {
        let is_final = self.stage == Stage::Finished;
        let (hook, value) =
            (is_final.then_some("search-total"), is_final.then(|| total.to_string()));
        // A line may not end inside "d = 7".
        let title = title.replace(" = ", "\u{a0}=\u{a0}");
        let (heading, about) = match self.stage {
            Stage::Waiting => (title.into(), String::new()),
            _ => {
                let words = format!(" {words}{}", if is_final { "" } else { " so far" });
                let figure =
                    html! { <b data-testid={hook} data-value={value}>{grouped(total)}</b> };
                (html! { <>{figure}{words}</> }, format!("{title}. "))
            }
        };
        let status = match (self.stage, self.share) {
            (Stage::Waiting, _) => "Not run yet.".into(),
            (Stage::Running, _) => "Running.".into(),
            (Stage::Stopped, Some(share)) => format!("Partial: stopped at {}.", percent(share)),
            (Stage::Stopped, None) => "Partial: stopped before the end.".into(),
            (Stage::Finished, _) => format!("Finished in {}.", duration(self.seconds)),
        };
        let class = (self.stage == Stage::Stopped).then_some("partial");
        html! {
            <div class="search-answer">
                <h2>{heading}</h2>
                {group("choices", [tools])}
                <p>{about}<span role="status" {class}>{status}</span>{self.pace()}</p>
                {self.meter()}
            </div>
        }
    }

    fn meter(self) -> Html {
        let value = self.share.map(|share| ((share * 1000.0) as u32).to_string());
        html! {
            if self.stage == Stage::Running { <progress max="1000" {value} aria-label="Search progress" /> }
        }
    }

    /// As in " 12.5% done, 3 min left on 2 workers.", for a long search that is running.
    pub fn pace(self) -> String {
        let is_long = self.stage == Stage::Running && self.rough_seconds > QUICK;
        let Some((share, left)) = self.share.zip(self.seconds_left()).filter(|_| is_long) else {
            return String::new();
        };
        let workers = counted(pool::size(), "worker");
        format!(" {} done, {} left on {workers}.", percent(share), duration(left))
    }

    fn seconds_left(self) -> Option<f64> {
        self.share.filter(|&share| share > 0.0).map(|share| self.seconds * (1.0 - share) / share)
    }
}

/// A command line that wraps only between its words, under what it is for.
pub fn command(purpose: &str, line: &str) -> Html {
    let words: Html = line.split_inclusive(' ').map(|word| html! { <span>{word}</span> }).collect();
    group("command", [note(purpose.to_string()), html! { <code>{words}</code> }])
}

/// A button's label, with the time that it will take unless that is next to none.
fn timed(label: &str, rough_seconds: f64) -> String {
    if rough_seconds <= QUICK {
        return label.into();
    }
    format!("{label} · about {}", duration((rough_seconds / pool::size() as f64).max(1.0).round()))
}

/// With a decimal, so that a long search is seen to move.
fn percent(share: f64) -> String {
    let tenths = (share * 1000.0) as u32;
    format!("{}.{}%", tenths / 10, tenths % 10)
}

/// As in `0.4 s`, `5 min` and `3 days`.
fn duration(seconds: f64) -> String {
    let tenths = (seconds * 10.0).ceil().max(1.0) as u64;
    if tenths < 100 && !tenths.is_multiple_of(10) {
        return format!("{}.{}\u{a0}s", tenths / 10, tenths % 10);
    }
    let units = [(31_557_600.0, "years"), (86_400.0, "days"), (3600.0, "hours"), (60.0, "min")];
    let (unit, name) = units.into_iter().find(|unit| seconds >= 2.0 * unit.0).unwrap_or((1.0, "s"));
    format!("{}\u{a0}{name}", grouped((seconds / unit).round() as u64))
}
