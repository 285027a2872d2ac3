//! What a round shows besides its board: loop lengths, the sliding window, tiles or switches.

use yew::prelude::*;

use crate::game::{LoopCount, Move, Panel, Rack, Strip, Switch, Tile};
use crate::text::play::panels as words;
use crate::text::words::typeset;
use crate::web::parts::widgets::{button, group, note, paragraph};

/// More loops of one length than this share one chip.
const MOST_CHIPS: usize = 6;
/// A tile's class says how many places of the row it takes.
const SIZES: [&str; 6] = ["", "size-1", "size-2", "size-3", "size-4", "size-5"];

/// A control's handler for a move; `None` once the round is over.
type Press<'a> = &'a dyn Fn(Move) -> Option<Callback<MouseEvent>>;

pub fn panel(panel: &Panel, press: Press<'_>) -> Html {
    match panel {
        Panel::Empty => Html::default(),
        Panel::Loops(loops) => lengths(loops),
        Panel::Window(strip) => window(strip),
        Panel::Tiles(rack) => tiles(rack, press),
        Panel::Switches(all) => group("switches", [0, 1].map(|rule| switches(all, rule, press))),
    }
}

fn lengths(loops: &[LoopCount]) -> Html {
    let mut chips = vec![note(words::LOOPS)];
    for &loops in loops {
        if loops.count > MOST_CHIPS {
            chips.push(paragraph("chip", words::many_loops(loops).into()));
            continue;
        }
        for copy in 0..loops.count {
            chips.push(match copy < loops.found {
                true => html! { <p class="chip found">{loops.length}<span class="unseen">{" "}{words::FOUND}</span></p> },
                false => paragraph("chip", loops.length.to_string().into()),
            });
        }
    }
    group("chips", chips)
}

fn window(strip: &Strip) -> Html {
    let (block, start) = (strip.bits.len() / 2, strip.written.len());
    let bit = |index: usize| {
        let place = index.checked_sub(start).filter(|&place| place <= block && start < block);
        let class = match place {
            Some(place) if strip.terms.iter().any(|term| term.contains(&place)) => "bit seen named",
            Some(_) => "bit seen",
            None => "bit",
        };
        let name = place.map(words::bit_name).unwrap_or_default();
        group(class, [note(name), paragraph("", strip.bits[index].to_string().into())])
    };
    let [row, column] = words::halves(strip);
    let half = |first: usize, caption| {
        group("half", [group("bits", (first..first + block).map(bit)), note(caption)])
    };
    let output = |index: usize| {
        let (class, text) = match strip.written.get(index) {
            Some(bit) => ("bit", bit.to_string()),
            None if index == start => ("bit seen", "?".into()),
            None => ("bit", String::new()),
        };
        group(class, [note(words::weight(index)), paragraph("", text.into())])
    };
    let [place, label] = words::label_so_far(strip);
    let aloud = strip.bits.get(start..=start + block).map(|bits| words::window_aloud(strip, bits));
    html! {
        <div class="window">
            {formula(strip.rule, words::rule(strip))}
            {group("bits", [half(0, row), half(block, column)])}
            {group("written", [note(words::WRITTEN[strip.rule]), group("bits", (0..block).map(output))])}
            {group("rule-line", [note(place), paragraph("", label.into())])}
            <p class="unseen" aria-live="polite">{aloud}</p>
        </div>
    }
}

fn formula(rule: usize, text: String) -> Html {
    group("rule-line", [note(words::RULES[rule]), paragraph("", text.into())])
}

fn tiles(rack: &Rack, press: Press<'_>) -> Html {
    let laid = Tile::product(&rack.bottom);
    let given = |&tile: &Tile| group(SIZES[tile.degree()], [words::tile(tile).into()]);
    let placed = |(place, &tile): (usize, &Tile)| {
        let onclick = press(Move::Remove(place));
        html! { <button type="button" class={SIZES[tile.degree()]} aria-label={words::take_off(tile)} disabled={onclick.is_none()} {onclick}>{words::tile(tile)}</button> }
    };
    let room = rack.degree - laid.degree();
    let gap = (room > 0).then(|| paragraph(SIZES[room], words::room(room).into()));
    let offer = |(number, &(tile, fits)): (usize, &(Tile, bool))| {
        button(words::tile(tile), "", press(Move::Pick(number)).filter(|_| fits))
    };
    let mut parts = vec![formula(0, words::polynomial(Tile::product(&rack.top)))];
    if rack.is_top_shown {
        parts.push(group("rack", rack.top.iter().map(given)));
    }
    parts.extend([
        formula(1, if rack.bottom.is_empty() { String::new() } else { words::polynomial(laid) }),
        group("rack", rack.bottom.iter().enumerate().map(placed).chain(gap)),
    ]);
    if press(Move::Go).is_some() {
        parts.push(group("tray", rack.tray.iter().enumerate().map(offer)));
    }
    for (index, (tiles, verdict)) in rack.log.iter().enumerate() {
        parts.push(note(words::test(index, tiles, *verdict)));
    }
    group("factors", parts)
}

fn switches(all: &[Switch], rule: usize, press: Press<'_>) -> Html {
    let own = all.iter().enumerate().filter(|(_, switch)| switch.rule == rule);
    let toggle = |(index, switch): (usize, &Switch)| {
        let (label, onclick) =
            (format!("+ {}", typeset(&switch.term.spelled())), press(Move::Pick(index)));
        html! { <button type="button" aria-pressed={switch.on.to_string()} disabled={onclick.is_none()} {onclick}>{label}</button> }
    };
    // The last bit comes right after the last one that has a switch.
    let last = all.iter().map(|switch| switch.term.exponents.len()).max().unwrap_or(0);
    html! {
        <fieldset aria-label={words::RULES[rule]}>
            {note(words::RULES[rule])}<b>{words::bit_name(0)}</b>{for own.map(toggle)}<b>{"+ "}{words::bit_name(last)}</b>
        </fieldset>
    }
}
