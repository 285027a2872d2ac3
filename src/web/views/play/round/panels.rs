//! What a mode shows under its board: a keypad, loop lengths, the sliding window, factors or switches.

use yew::prelude::*;

use super::session::Action;
use super::tools::{cue, press};
use crate::game::build::{Rack, Strip, Switch, Verdict};
use crate::game::fill::{Key, Keypad};
use crate::game::{Game, LoopCount, Move, Panel, Tile, View};
use crate::text::t;
use crate::text::words::typeset;
use crate::web::parts::widgets::{group, note, paragraph, tile};

/// More loops of one length than this share one chip.
const MOST_CHIPS: usize = 4;

/// The button for a move, with its classes, its text and whether it is pressed.
type Control<'a> = &'a dyn Fn(Option<Move>, Classes, String, Option<bool>) -> Html;

pub fn panel(game: &Game, view: &View, shows_unused: bool, send: &Callback<Action>) -> Html {
    let control = |action: Option<Move>, class: Classes, text: String, is_on: Option<bool>| {
        let class = classes!(class, action.and_then(|action| cue(view, action)));
        let label = matches!(action, Some(Move::Remove(_)))
            .then(|| t!("play-factors-take-off", factor = text));
        html! {
            <button type="button" {class} aria-label={label} aria-pressed={is_on.map(|is_on| is_on.to_string())}
                disabled={action.is_none()} onclick={action.map(|action| press(send, action))}>{text}</button>
        }
    };
    match &view.panel {
        Panel::Empty => Html::default(),
        Panel::Keypad(keys) => keypad(keys, game.holds_pencil, shows_unused, &control),
        Panel::Loops(loops) => lengths(loops),
        Panel::Window(strip) => window(strip),
        Panel::Factors(rack) => factors(rack, &control),
        Panel::Switches(all) => group("switches", [0, 1].map(|rule| switches(all, rule, &control))),
    }
}

/// A number is pressed while the selected half has it, so pressing it again rubs it out.
fn keypad(keypad: &Keypad, is_noting: bool, shows_unused: bool, control: Control<'_>) -> Html {
    let key = |(key, number): (&Key, usize)| {
        let is_on = if is_noting { key.is_noted } else { key.is_written };
        control(Some(key.write), classes!(), number.to_string(), Some(is_on))
    };
    let label = |label: &crate::core::dynamics::Cell| {
        let face = tile(Some(label.row as usize), Some(label.column as usize), keypad.keys.len());
        html! { <li>{face}<span class="unseen">{label.to_string()}</span></li> }
    };
    html! {
        <>
            if let Some(unused) = keypad.unused.as_ref().filter(|_| shows_unused) {
                <ul class="unused" aria-label={t!("play-unused-labels")}>{for unused.iter().map(label)}</ul>
            }
            {group(if is_noting { "keypad noting" } else { "keypad" }, keypad.keys.iter().zip(1..).map(key))}
        </>
    }
}

fn lengths(loops: &[LoopCount]) -> Html {
    let chips = loops.iter().flat_map(|&LoopCount { length, count, found }| {
        let chip = move |copy| match copy < found {
            _ if count > MOST_CHIPS => html! { <b>{t!("play-choose-many", length = length, count = count - found)}</b> },
            true => html! { <s role="img" aria-label={t!("play-choose-found", length = length)}>{length}</s> },
            false => html! { <b>{length}</b> },
        };
        (0..if count > MOST_CHIPS { 1 } else { count }).map(chip)
    });
    group("lengths", [note(t!("play-choose-lengths"))].into_iter().chain(chips))
}

fn rule_name(rule: usize) -> String {
    if rule == 0 { t!("play-top-rule") } else { t!("play-bottom-rule") }
}

fn rule_line(rule: usize, formula: String) -> Html {
    group("rule-line", [note(rule_name(rule)), paragraph("", formula.into())])
}

/// The bit at this place of the window, from 0: `x₁`.
fn bit_name(place: usize) -> String {
    typeset(&format!("x{}", place + 1))
}

fn window(strip: &Strip) -> Html {
    let (block, start) = (strip.bits.len() / 2, strip.written.len());
    let bit =
        |class, name: String, text: String| group(class, [note(name), paragraph("", text.into())]);
    let input = |index: usize| {
        let place = index.checked_sub(start).filter(|&place| place <= block);
        let class = match place {
            Some(place) if strip.terms.iter().any(|term| term.contains(&place)) => "bit seen named",
            Some(_) => "bit seen",
            None => "bit",
        };
        bit(class, place.map(bit_name).unwrap_or_default(), strip.bits[index].to_string())
    };
    let output = |index: usize| {
        let (class, blank) = if index == start { ("bit seen", "?") } else { ("bit", "") };
        bit(
            class,
            format!("+{}", 1 << index),
            strip.written.get(index).map_or(blank.into(), u8::to_string),
        )
    };
    let part = |bits: Html, caption: String| group("", [group("bits", [bits]), note(caption)]);
    let product = |term: &Vec<usize>| term.iter().copied().map(bit_name).collect::<String>();
    let formula = strip.terms.iter().map(product).collect::<Vec<_>>().join(" + ");
    let values = strip.bits[start..].iter().take(block + 1).enumerate();
    let values: Vec<String> =
        values.map(|(place, bit)| format!("{} = {bit}", bit_name(place))).collect();
    let parts = [
        part((0..block).map(input).collect(), t!("play-row", number = strip.cell.row + 1)),
        part(
            (block..2 * block).map(input).collect(),
            t!("play-column", number = strip.cell.column + 1),
        ),
        part((0..block).map(output).collect(), String::new()),
    ];
    html! {
        <div class="window">
            {rule_line(strip.rule, formula.clone())}
            {group("strip", parts)}
            <p class="unseen" aria-live="polite">{format!("{formula}; {}", values.join(", "))}</p>
        </div>
    }
}

fn factors(rack: &Rack, control: Control<'_>) -> Html {
    // A factor takes as many places of its row as its degree.
    let width = |degree: usize| classes!(format!("degree-{degree}"));
    let given =
        |tile: &Tile| html! { <span class={width(tile.degree())}>{tile.polynomial()}</span> };
    let laid = |(place, tile): (usize, &Tile)| {
        control(Some(Move::Remove(place)), width(tile.degree()), tile.polynomial(), None)
    };
    let product = Tile::product(&rack.bottom);
    let gaps = (product.degree()..rack.degree).map(|_| html! { <i /> });
    let offer = |(number, &(tile, fits)): (usize, &(Tile, bool))| {
        control(fits.then_some(Move::Pick(number)), classes!(), tile.polynomial(), None)
    };
    let tested = |(tiles, verdict): &(Vec<Tile>, Verdict)| match *verdict {
        Verdict::Longest(count) => {
            note(t!("play-factors-log-loop", rule = Tile::spelled(tiles), count = count))
        }
        Verdict::Shares(_) => note(t!("play-factors-log-shared", rule = Tile::spelled(tiles))),
    };
    let parts = [
        note(rule_name(0)),
        group("rack", rack.top.iter().map(given)),
        rule_line(1, if rack.bottom.len() > 1 { product.polynomial() } else { String::new() }),
        group("rack", rack.bottom.iter().enumerate().map(laid).chain(gaps)),
        group("tray", rack.tray.iter().enumerate().map(offer)),
        group("tested", rack.log.iter().rev().map(tested)),
    ];
    group("factors", parts)
}

/// A rule of three bits names them in words, so that no formula is needed yet.
fn switches(all: &[Switch], rule: usize, control: Control<'_>) -> Html {
    // The last bit comes right after the last one that has a switch.
    let last = all.iter().map(|switch| switch.term.exponents.len()).max().unwrap_or(0);
    let is_small = last == 2;
    let own = all.iter().enumerate().filter(|(_, switch)| switch.rule == rule);
    let toggle = |(index, switch): (usize, &Switch)| {
        let is_middle = is_small && switch.term.exponents.contains(&1);
        let name = if is_middle { t!("play-bit-middle") } else { typeset(&switch.term.spelled()) };
        control(Some(Move::Pick(index)), classes!(), format!("+ {name}"), Some(switch.on))
    };
    let ends = match is_small {
        true => [t!("play-bit-left"), t!("play-bit-right")],
        false => [0, last].map(bit_name),
    };
    html! {
        <div role="group" aria-label={rule_name(rule)}>
            <p><span class="note">{rule_name(rule)}</span><b>{ends.join(" + ")}</b></p>
            <>{for own.map(toggle)}</>
        </div>
    }
}
