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
use crate::web::parts::widgets::{
    act, button, card, checkbox, error, job_status, note, select, typed,
};
use crate::web::platform::hooks::{Runner, use_runner};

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
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            on_pick.open(file);
        }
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
                {checkbox("Mirrored codes, unless the list says otherwise", state.mirrored, move |on| on_mirror.load(|state| state.mirrored = on))}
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
        let job =
            state.source.as_ref().map(|(_, bytes)| ImportList(bytes.clone().into(), defaults));
        drop(state);
        self.arrangement.set(Arrangement::default());
        let Some(job) = job else { return self.runner.cancel() };
        let shared = self.state.clone();
        self.runner.run(job, move |found| shared.borrow_mut().results.add(found));
    }
}
