//! Each rule's formula and code, and its table as switches.

use std::rc::Rc;

use yew::prelude::*;

use crate::core::dynamics::Pair;
use crate::core::parse::{PairText, Reading};
use crate::core::rule::{Kind, Rule};
use crate::jobs::analyse::Analysed;
use crate::jobs::pair::{Spell, TryFlips, flipped};
use crate::text::gallery::EXAMPLES;
use crate::text::words::{grouped, shortened, typeset};
use crate::web::parts::widgets::{act, button, fold, group, note, terms};
use crate::web::platform::hooks::{use_job, use_runner};
use crate::web::views::explore::show_pair;

/// A pair has switches if its board has at most this many cells: up to d = 8 over GF(2).
const SWITCHED_STATES: u128 = 1 << 14;
/// A code is shown while its table has at most this many entries.
const CODED_TABLE: u64 = 256;
const LONGEST_FORMULA: usize = 2000;

#[derive(PartialEq, Properties)]
pub struct RulesProps {
    pub analysed: Rc<Analysed>,
    pub locked: bool,
}

#[component]
pub fn RulesPanel(RulesProps { analysed, locked }: &RulesProps) -> Html {
    let (pair, runner) = (&analysed.report.pair, use_runner());
    let has_switches = pair.diameter() > 2 && pair.last_state() < SWITCHED_STATES;
    let (flips, _) = use_job((has_switches && !locked).then(|| TryFlips(pair.clone())));
    let transform = |label: &'static str, change: fn(&Pair) -> Pair| {
        let (analysed, runner) = (analysed.clone(), runner.clone());
        button(
            label,
            "small",
            act(move || {
                let pair = change(&analysed.report.pair);
                match pair.rules().each_ref().map(Rule::square) {
                    [Some(f), Some(g)]
                        if analysed.readings.iter().any(|reading| reading.is_square) =>
                    {
                        let [f, g] =
                            [f, g].map(|square| square.replace('/', "\n").replace(',', " "));
                        show_pair(&PairText::new(analysed.text.q, &f, &g))
                    }
                    _ => runner.run(Spell(pair), |text| show_pair(&text)),
                }
            }),
        )
    };
    let example = EXAMPLES.iter().find(|example| example.text() == analysed.text);
    let spelled = |i: usize| {
        html! { <Spelled name={["f", "g"][i]} rule={pair.rules()[i].clone()} reading={analysed.readings[i].clone()} /> }
    };
    html! {
        <>
            if has_switches {
                {switches(pair, flips.as_deref(), *locked)}
            } else if pair.diameter() > 2 {
                {note("Rules have switches on boards up to 128 × 128.")}
            }
            {spelled(0)}{spelled(1)}
            if !locked {
                {group("row", [
                    transform(if pair.diameter() == 2 { "Transpose" } else { "Mirror" }, Pair::mirrored),
                    transform(if pair.q() == 2 { "Complement" } else { "Add 1" }, Pair::complemented),
                ])}
            }
            if let Some(example) = example { {note(example.why)} }
        </>
    }
}

/// `flips` has the longest cycle that each flip of both rules leads to.
fn switches(pair: &Pair, flips: Option<&[Option<u128>]>, locked: bool) -> Html {
    let column = |(i, centre): (usize, Vec<u8>)| {
        let digits: Vec<String> = centre.iter().map(u8::to_string).collect();
        let word = digits.join(if pair.q() > 10 { "," } else { "" });
        let flip = |which: [bool; 2]| {
            let (pair, centre) = (pair.clone(), centre.clone());
            act(move || {
                _ = flipped(&pair, &centre, which).map(|pair| show_pair(&PairText::of(&pair)))
            })
        };
        let switch = |rule: usize| {
            let (value, name) = (pair.rules()[rule].at_centre(&centre), ["f", "g"][rule]);
            let (is_binary, label) = (pair.q() == 2, format!("{name} at {word}"));
            html! {
                <button type="button" class={classes!("flip", (value != 0).then_some("on"))} disabled={locked}
                    role={is_binary.then_some("switch")} aria-checked={is_binary.then(|| (value != 0).to_string())}
                    aria-label={if is_binary { label } else { format!("{label} is {value}") }}
                    onclick={flip([rule == 0, rule == 1])}>{value}</button>
            }
        };
        let (class, face, outlook) = match flips.map(|flips| flips[i]) {
            Some(Some(longest)) => {
                ("both safe", grouped(longest), format!(": safe, longest cycle {longest}"))
            }
            Some(None) => ("both", "×".into(), ": not orthogonal".into()),
            None => ("both", "…".into(), String::new()),
        };
        let label = format!("Flip both at {word}{outlook}");
        html! {
            <div class="flip-column">
                <span aria-hidden="true">{word.clone()}</span>
                {switch(0)}{switch(1)}
                if !locked {
                    <button type="button" {class} title={label.clone()} aria-label={label} onclick={flip([true; 2])}>{face}</button>
                }
            </div>
        }
    };
    let last = pair.diameter();
    let centre = match last {
        3 => "x2".into(),
        4 => "x2*x3".into(),
        _ => format!("x2…x{}", last - 1),
    };
    let table = html! {
        <div class={classes!("flips", locked.then_some("locked"))}>
            <div class="flip-column names" aria-hidden="true">
                <span>{typeset(&centre)}</span><b>{"f"}</b><b>{"g"}</b>if !locked { <b>{"both"}</b> }
            </div>
            <>{for pair.rules()[0].centres().enumerate().map(column)}</>
        </div>
    };
    let how = format!(
        "A switch is the output for that centre when x1 and x{last} are 0. It changes the output for \
         all other ends too, so a Latin square stays Latin. Under “both”, a number marks a flip of \
         both rules that is safe, and is the longest cycle that it gives."
    );
    group("panel", [table, note(typeset(&how))])
}

#[derive(PartialEq, Properties)]
struct SpelledProps {
    name: &'static str,
    rule: Rule,
    reading: Reading,
}

#[component]
fn Spelled(SpelledProps { name, rule, reading }: &SpelledProps) -> Html {
    let is_open = use_state_eq(|| false);
    let set = |formula: String| terms(&typeset(&shortened(&formula, LONGEST_FORMULA)));
    let body = || {
        let kind = match (rule.kind(), rule.polynomial()) {
            (Kind::Linear, Some(polynomial)) => {
                html! { <>{"Linear: "}{set(polynomial.to_string())}</> }
            }
            (Kind::Nonlinear, _) => format!("Nonlinear, of degree {}", rule.degree()).into(),
            _ => "Affine".into(),
        };
        let code = rule.table_size().filter(|&size| size <= CODED_TABLE).and_then(|_| rule.code());
        html! {
            <div>
                <p class="formula"><b>{*name}</b>{" = "}{set(rule.anf())}</p>
                <p class="note">
                    {kind}{code.map(|code| format!(". Code {code}")).unwrap_or_default()}
                    {format!(". Read as a {}.", reading.spelling)}
                </p>
            </div>
        }
    };
    match rule.field() {
        None => note(format!(
            "{name} is a Latin square of order {}. With no such field, it has no formula.",
            rule.q()
        )),
        // A square's formula has up to q² terms, and seldom says anything.
        Some(_) if reading.is_square => {
            let open = *is_open;
            fold(
                format!("The formula of square {name}"),
                open,
                Callback::from(move |()| is_open.set(!open)),
                &body,
            )
        }
        Some(_) => body(),
    }
}
