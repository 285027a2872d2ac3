//! Dropping, picking or pasting a list, and its results.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::Uint8Array;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

use super::results::Results;
use crate::core::algebra::Field;
use crate::core::parse::PairText;
use crate::import::check_size;
use crate::jobs::import::ImportList;
use crate::web::parts::pair_table::Arrangement;
use crate::web::parts::widgets::{act, button, checkbox, error, job_status, select, typed};
use crate::web::platform::hooks::{Runner, use_runner};

#[derive(PartialEq, Properties)]
pub struct ImportProps {
    pub active: bool,
}

/// Linear and nonlinear pairs in several spellings, and one that is not orthogonal.
const EXAMPLE: &str = "150 90
90 150
105 165
21930 42330
42330 21930
26010 22185
26010 38250
X^4 + X + 1, X^4 + X^3 + 1
x1 + x2*x3 + x4, x1 + x2 + x2*x3 + x4
150 105
";

#[derive(Default)]
struct State {
    pasted: String,
    /// Whether the box has changed since a list was last read.
    is_edited: bool,
    /// The name and bytes of a file, if that was read last. A change of settings reads it again.
    file: Option<(String, Vec<u8>)>,
    q: Option<u32>,
    mirrored: bool,
    /// Counts the lists asked for, so that a slow file cannot replace a later one.
    requests: u32,
    refusal: Option<String>,
    results: Option<Results>,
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
    let [on_drop, on_pick, on_type, on_read, on_field, on_mirror, on_example] =
        std::array::from_fn(|_| loader.clone());
    let ondrop = Callback::from(move |event: DragEvent| {
        if let Some(file) = event.data_transfer().and_then(|data| data.files()?.get(0)) {
            event.prevent_default();
            on_drop.open(file);
        }
    });
    let onchange = Callback::from(move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            on_pick.open(file);
        }
        // So that picking the same file again, once corrected, reads it again.
        input.set_value("");
    });
    let oninput = typed(move |text| {
        let mut state = on_type.state.borrow_mut();
        (state.pasted, state.is_edited) = (text, true);
        drop(state);
        on_type.runner.refresh();
    });
    let is_blank = state.pasted.trim().is_empty();
    let read = (!is_blank).then(|| act(move || on_read.load(|state| state.file = None)));
    let example = act(move || {
        on_example.load(|state| {
            *state = State { pasted: EXAMPLE.into(), requests: state.requests, ..State::default() }
        })
    });
    let fields = Field::orders().map(|q| (q.to_string(), format!("GF({q})"))).collect();
    let results = state.results.as_ref().filter(|_| loader.runner.failure().is_none());
    let is_stale = state.is_edited && state.file.is_none();
    html! {
        <>
            <section class="drop" {ondrop} ondragover={Callback::from(|event: DragEvent| event.prevent_default())}>
                <div class="lists-heading"><h2>{"Analyse a list"}</h2></div>
                <textarea rows="5" aria-label="Pairs, one a line" spellcheck="false" value={state.pasted.clone()} {oninput}
                    placeholder="One pair a line, such as\n150 90\n\nOr drop a file here." />
                <div class="row">
                    {button("Read the list", "primary", read)}
                    <label class="button file-picker">{"Choose a file"}<input type="file" class="unseen" {onchange} /></label>
                    {select("Field", fields, state.q.unwrap_or(2), move |q| on_field.load(|state| state.q = q.parse().ok()))}
                    {checkbox("Mirrored codes", state.mirrored, move |on| on_mirror.load(|state| state.mirrored = on))}
                </div>
                if let Some(refusal) = &state.refusal { {error(refusal.clone(), Html::default())} }
                {job_status("Reading", &loader.runner)}
            </section>
            <section class="stack list-results">
                if let Some(results) = results {
                    {results.view(loader.runner.progress().is_some(), is_stale, arrangement)}
                } else {
                    <div class="lists-empty">
                        <p>{"Give it pairs in any spelling, a spreadsheet’s CSV or a program’s log, of up to 50 MB. You get each pair’s longest cycle, in a table to sort, filter and download."}</p>
                        // The example would take the place of anything that has been typed.
                        if is_blank { {button("Load an example", "soft", example)} }
                    </div>
                }
            </section>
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
                Ok(buffer) => loader.load(|state| {
                    state.file = Some((file.name(), Uint8Array::new(&buffer).to_vec()));
                    state.is_edited = false;
                }),
                Err(_) => loader.refuse("This file could not be read. Check that it is a file and not a folder, and pick it again.".into()),
            }
        });
    }

    fn refuse(&self, refusal: String) {
        self.state.borrow_mut().refusal = Some(refusal);
        self.runner.cancel();
    }

    /// Applies `change`, and reads afresh whichever was given last: the file, or the box as it is now.
    fn load(&self, change: impl FnOnce(&mut State)) {
        let mut state = self.state.borrow_mut();
        change(&mut state);
        let has_text = !state.pasted.trim().is_empty();
        if state.is_edited && has_text {
            state.file = None;
        }
        let pasted = || has_text.then(|| ("the pasted list".into(), state.pasted.clone().into()));
        let source = state.file.clone().or_else(pasted);
        state.results = source.as_ref().map(|(name, _)| Results::named(name));
        (state.is_edited, state.refusal, state.requests) = (false, None, state.requests + 1);
        let defaults =
            PairText { mirrored: state.mirrored, ..PairText::new(state.q.unwrap_or(2), "", "") };
        drop(state);
        self.arrangement.set(Arrangement::default());
        let Some((_, bytes)) = source else { return self.runner.cancel() };
        let shared = self.state.clone();
        self.runner.run(ImportList(bytes.into(), defaults), move |found| {
            if let Some(results) = &mut shared.borrow_mut().results {
                results.add(found);
            }
        });
    }
}
