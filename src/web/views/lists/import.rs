//! Dropping, picking or pasting a list, and its results.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::Uint8Array;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

use crate::core::algebra::Field;
use crate::core::dynamics::CycleSum;
use crate::core::parse::PairText;
use crate::import::check_size;
use crate::jobs::{Imported, Job, Reply};
use crate::text::words::{CONVENTION, counted, grouped, shortened};
use crate::web::parts::pair_table::{Arrangement, PairTable, Rows};
use crate::web::parts::widgets::{
    act, button, card, checkbox, data_table, error, job_status, note, select, typed,
};
use crate::web::platform::hooks::{Runner, use_runner};

/// Bad lines beyond this many are counted, not listed.
const LISTED_FAULTS: usize = 200;

#[derive(PartialEq, Properties)]
pub struct ImportProps {
    pub active: bool,
}

#[derive(Default)]
struct State {
    pasted: String,
    q: Option<u32>,
    mirrored: bool,
    /// The list's name and bytes, kept so that a change of settings can read it again.
    source: Option<(String, Vec<u8>)>,
    /// Counts the lists asked for, so that a slow file cannot replace a later one.
    requests: u32,
    refusal: Option<String>,
    results: Results,
}

#[derive(Default)]
struct Results {
    rows: Rows,
    longest: CycleSum,
    maximal: usize,
    faults: Vec<Vec<String>>,
    fault_count: usize,
    is_complete: bool,
}

#[derive(Clone)]
struct Loader {
    state: Rc<RefCell<State>>,
    runner: Runner,
    arrangement: UseStateSetter<Arrangement>,
}

#[component]
pub fn Import(props: &ImportProps) -> Html {
    let arrangement = use_state_eq(Arrangement::default);
    let loader = Loader {
        state: use_mut_ref(State::default),
        runner: use_runner(),
        arrangement: arrangement.setter(),
    };
    if !props.active {
        return Html::default();
    }
    let state = loader.state.borrow();
    let [on_drop, on_pick, on_type, on_read, on_field, on_mirror] =
        std::array::from_fn(|_| loader.clone());
    let ondrop = Callback::from(move |event: DragEvent| {
        if let Some(file) = event.data_transfer().and_then(|data| data.files()?.get(0)) {
            event.prevent_default();
            on_drop.open(file);
        }
    });
    let onchange = Callback::from(move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        input
            .files()
            .and_then(|files| files.get(0))
            .into_iter()
            .for_each(|file| on_pick.open(file));
        // So that picking the same file again, once mended, reads it again.
        input.set_value("");
    });
    let read = act(move || {
        on_read.load(|state| {
            state.source = Some(("the pasted list".into(), state.pasted.clone().into()))
        })
    });
    let fields = Field::orders().map(|q| (q.to_string(), format!("GF({q})"))).collect();
    let form = html! {
        <div class="drop" {ondrop} ondragover={Callback::from(|event: DragEvent| event.prevent_default())}>
            {note("One pair a line, split by a space, tab, comma or semicolon. Paste them here, or drop a file of up to 50 MB.")}
            <textarea rows="5" aria-label="Pairs, one a line" spellcheck="false" placeholder="150 90\n26010 22185" value={state.pasted.clone()}
                oninput={typed(move |text| on_type.state.borrow_mut().pasted = text)} />
            <div class="row">
                {button("Read the list", "primary", read)}
                <label class="button picker">{"Choose a file"}<input type="file" class="unseen" {onchange} /></label>
                {select("Field", fields, state.q.unwrap_or(2), move |q| on_field.load(|state| state.q = q.parse().ok()))}
                {checkbox("Mirrored codes, as in published lists", state.mirrored, move |on| on_mirror.load(|state| state.mirrored = on))}
            </div>
            {state.refusal.clone().map(|refusal| error(refusal, Html::default()))}
            {job_status("Reading", &loader.runner)}
        </div>
    };
    let is_running = loader.runner.progress().is_some();
    let results = state.source.as_ref().filter(|_| loader.runner.failure().is_none());
    html! {
        <>
            {card("", "Import a list", form)}
            {results.map(|(name, _)| state.results.view(name, is_running, arrangement))}
        </>
    }
}

impl Loader {
    fn open(&self, file: File) {
        if let Err(refusal) = check_size(file.size() as usize) {
            return self.refuse(refusal.to_string());
        }
        self.state.borrow_mut().requests += 1;
        let (loader, request) = (self.clone(), self.state.borrow().requests);
        spawn_local(async move {
            match JsFuture::from(file.array_buffer()).await {
                _ if loader.state.borrow().requests != request => {}
                Ok(buffer) => loader.load(|state| state.source = Some((file.name(), Uint8Array::new(&buffer).to_vec()))),
                Err(_) => loader.refuse("This file could not be read. Check that it is a file and not a folder, and pick it again.".into()),
            }
        });
    }

    fn refuse(&self, refusal: String) {
        self.state.borrow_mut().refusal = Some(refusal);
        self.runner.cancel();
    }

    /// Applies `change`, and reads the list afresh if there is one.
    fn load(&self, change: impl FnOnce(&mut State)) {
        let mut state = self.state.borrow_mut();
        change(&mut state);
        (state.results, state.refusal, state.requests) =
            (Results::default(), None, state.requests + 1);
        let defaults =
            PairText { mirrored: state.mirrored, ..PairText::new(state.q.unwrap_or(2), "", "") };
        let job = state.source.as_ref().map(|(_, bytes)| Job::Import(bytes.clone(), defaults));
        drop(state);
        self.arrangement.set(Arrangement::default());
        let Some(job) = job else { return self.runner.cancel() };
        let shared = self.state.clone();
        self.runner.run(job, move |reply| {
            if let Reply::Imported(found) = reply {
                shared.borrow_mut().results.add(found);
            }
        });
    }
}

impl Results {
    fn add(&mut self, found: Imported) {
        found
            .rows
            .iter()
            .filter_map(|row| row.longest)
            .for_each(|longest| self.longest.add(longest, 1));
        self.maximal += found.rows.iter().filter(|row| row.maximal).count();
        self.rows.0.borrow_mut().extend(found.rows);
        self.fault_count += found.faults.len();
        let room = LISTED_FAULTS - self.faults.len();
        self.faults.extend(
            found
                .faults
                .into_iter()
                .take(room)
                .map(|(line, fault)| vec![format!("Line {line}"), fault]),
        );
        self.is_complete = found.is_last;
    }

    fn view(&self, name: &str, is_running: bool, arrangement: UseStateHandle<Arrangement>) -> Html {
        let (count, name) = (self.rows.0.borrow().len(), shortened(name, 80));
        let partial = if self.is_complete {
            ""
        } else if is_running {
            " so far"
        } else {
            " (partial: stopped before the end)"
        };
        let summary = format!(
            "{} from {name}{partial}: {} orthogonal, {} maximal.",
            counted(count, "pair"),
            grouped(self.longest.cycle_count()),
            grouped(self.maximal)
        );
        let faults = (self.fault_count > 0).then(|| {
            let listed = if self.fault_count > LISTED_FAULTS {
                format!(" The first {LISTED_FAULTS} are listed; oca batch lists all.")
            } else {
                String::new()
            };
            let table = [&[vec!["Where".into(), "Why".into()]], &self.faults[..]].concat();
            error(
                format!("Left out {}.{listed}", counted(self.fault_count, "bad line")),
                data_table("Bad lines", &table),
            )
        });
        let empty = (self.is_complete && count + self.fault_count == 0).then(|| {
            error("The list holds no pairs. Write one a line, as in: 150 90", Html::default())
        });
        let caption: Rc<[String]> = [summary.clone(), CONVENTION.into()].into();
        let body = html! {
            <>
                <p data-testid={self.is_complete.then_some("list-total")} data-value={count.to_string()}>{summary}</p>
                {faults.or(empty)}
                // Sorting and drawing at every step would make a long import quadratic.
                if count > 0 && !is_running {
                    <PairTable rows={self.rows.clone()} {count} longest={Rc::new(self.longest.clone())} {caption} {arrangement} />
                }
            </>
        };
        card("", "Results", body)
    }
}
