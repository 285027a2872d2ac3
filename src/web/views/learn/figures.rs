//! The live figure of each step.

use std::rc::Rc;

use yew::prelude::*;

use crate::core::algebra::Field;
use crate::core::dynamics::{Cell, Jumper, Keystream, Mapping, Pair, Report, Sliced};
use crate::core::rule::Rule;
use crate::draw::board::{Mark, Scene, Show};
use crate::draw::grids;
use crate::text::words::{caption, counted, typeset, verdict};
use crate::web::parts::board::Board;
use crate::web::parts::jump_strip::JumpStrip;
use crate::web::parts::plot::Plot;
use crate::web::parts::widgets::{button, group, note, toggle};

#[derive(PartialEq, Properties)]
pub struct FigureProps {
    pub step: usize,
}

/// All that a reader can change in any figure.
#[derive(Clone, Copy, PartialEq)]
struct Dials {
    cell: Cell,
    /// Which of a figure's variants is showing, or how many jumps have been made.
    count: usize,
}

struct Controls {
    dials: Dials,
    set: Callback<Dials>,
}

#[component]
pub fn Figure(props: &FigureProps) -> Html {
    let dials = use_state_eq(|| Dials { cell: Cell { row: 0, column: 1 }, count: 0 });
    let setter = dials.setter();
    let controls = Controls { dials: *dials, set: Callback::from(move |dials| setter.set(dials)) };
    let figures = [jump, latin, orthogonal, automaton, square, cycles, polynomials, stream];
    group("figure", figures[props.step](&controls).unwrap_or_default())
}

impl Controls {
    fn set_count(&self, count: usize) -> Callback<MouseEvent> {
        let dials = Dials { count, ..self.dials };
        self.set.reform(move |_| dials)
    }

    fn set_cell(&self) -> Callback<Cell> {
        let dials = self.dials;
        self.set.reform(move |cell| Dials { cell, ..dials })
    }

    fn variants(&self, labels: [&'static str; 2]) -> Html {
        group(
            "row fill",
            labels
                .into_iter()
                .enumerate()
                .map(|(i, label)| toggle(label, self.dials.count == i, self.set_count(i))),
        )
    }
}

fn pair(diameter: usize, codes: [u128; 2]) -> Option<Pair> {
    let [f, g] = codes.map(|code| Rule::from_code(&Field::binary(), diameter, code));
    Pair::new(f, g).ok()
}

fn scene(pair: &Pair) -> Option<Scene> {
    Some(Scene::new(Jumper::new(pair)?.into()))
}

fn by_cycle(pair: &Pair) -> Option<Scene> {
    let scene = scene(pair)?;
    Some(match Mapping::new((*scene.jumper).clone(), None).finish() {
        Some(map) => Scene { show: Show::Cycles, map: Some(map.into()), ..scene },
        None => Scene {
            marks: scene.jumper.repeats().into_iter().map(|cell| (cell, Mark::Repeat)).collect(),
            ..scene
        },
    })
}

fn board(scene: Scene, pick: Callback<Cell>) -> Html {
    html! { <Board {scene} {pick} /> }
}

fn says(text: String) -> Html {
    html! { <p class="says" role="status">{text}</p> }
}

fn jump(controls: &Controls) -> Option<Vec<Html>> {
    let (pair, Dials { cell, count }) = (pair(3, [150, 90])?, controls.dials);
    let path: Vec<Cell> =
        std::iter::successors(Some(cell), |&cell| Some(pair.jump(cell))).take(count + 1).collect();
    let is_home = count > 0 && path[count] == cell;
    let (row, column) = pair.jump(path[count]).numbers();
    let words = match is_home {
        true => format!("Home, with a score of {count}. Tap another start."),
        false => format!("This cell reads {row}, {column}: row {row}, column {column} is next."),
    };
    let scene = Scene {
        start: Some(cell),
        trail: path[count.saturating_sub(3)..].to_vec(),
        guide: true,
        ..scene(&pair)?
    };
    let restart = controls.set.reform(|cell| Dials { cell, count: 0 });
    Some(vec![
        board(scene, restart),
        says(words),
        button("Jump", "primary", controls.set_count(if is_home { 1 } else { count + 1 })),
    ])
}

/// Marks the cells whose `part` of the label is the chosen cell's, and counts them.
fn twins(scene: &mut Scene, chosen: Cell, part: fn(Cell) -> Cell, mark: Mark) -> usize {
    let jumper = &scene.jumper;
    let alike =
        jumper.cells().filter(|&cell| part(jumper.label(cell)) == part(jumper.label(chosen)));
    scene.marks = alike.map(|cell| (cell, mark)).collect();
    scene.marks.len()
}

fn latin(controls: &Controls) -> Option<Vec<Html>> {
    let (is_latin, cell) = (controls.dials.count == 0, controls.dials.cell);
    let mut scene =
        Scene { show: Show::F, ..scene(&pair(3, [if is_latin { 150 } else { 30 }, 90])?)? };
    twins(
        &mut scene,
        cell,
        |label| Cell { column: 0, ..label },
        if is_latin { Mark::Right } else { Mark::Clash },
    );
    let (symbol, marks) = (scene.jumper.label(cell).numbers().0, &scene.marks);
    let repeats = marks.windows(2).any(|two| two[0].0.row == two[1].0.row);
    let words = format!(
        "{symbol} appears {}. Tap another number.",
        if repeats { "more than once in one row" } else { "once in each row and column" }
    );
    Some(vec![
        board(scene, controls.set_cell()),
        says(words),
        controls.variants(["Latin", "Not Latin"]),
    ])
}

fn orthogonal(controls: &Controls) -> Option<Vec<Html>> {
    let (fits, cell) = (controls.dials.count == 0, controls.dials.cell);
    let mut scene = scene(&pair(3, [150, if fits { 90 } else { 105 }])?)?;
    let count =
        twins(&mut scene, cell, |label| label, if fits { Mark::Right } else { Mark::Clash });
    let (row, column) = scene.jumper.label(cell).numbers();
    let words = format!("The label {row}, {column} is on {}. Tap another.", counted(count, "cell"));
    Some(vec![
        board(scene, controls.set_cell()),
        says(words),
        controls.variants(["Orthogonal", "Not orthogonal"]),
    ])
}

fn automaton(controls: &Controls) -> Option<Vec<Html>> {
    let strip = html! { <JumpStrip pair={pair(3, [150, 90])?} cell={controls.dials.cell} edit={controls.set_cell()} rules=1 bare=true /> };
    Some(vec![note("Tap a bit to flip it, and drag the slider to move the window."), strip])
}

fn square(controls: &Controls) -> Option<Vec<Html>> {
    let (pair, cell) = (pair(3, [150, 90])?, controls.dials.cell);
    let scene = Scene { show: Show::F, trail: vec![cell], ..scene(&pair)? };
    Some(vec![
        board(scene, controls.set_cell()),
        note("Tap a cell to see how it gets its number."),
        html! { <JumpStrip {pair} {cell} rules=1 /> },
    ])
}

fn cycles(controls: &Controls) -> Option<Vec<Html>> {
    let boards = [[26010, 22185], [22950, 22185], [42330, 21930], [22950, 43350], [21930, 42330]];
    let pair = pair(4, boards[controls.dials.count % boards.len()])?;
    let cycles = Report::of(&pair).outcome.ok()?;
    let lengths: Vec<String> = cycles
        .terms()
        .iter()
        .flat_map(|&(length, count)| vec![length.to_string(); count as usize])
        .collect();
    let words = format!(
        "{}, one for each letter: {} = 64 cells.",
        counted(lengths.len(), "cycle"),
        lengths.join(" + ")
    );
    let (cell, scene) = (controls.dials.cell, by_cycle(&pair)?);
    let trail = vec![cell, pair.jump(cell)];
    Some(vec![
        board(Scene { trail, ..scene }, controls.set_cell()),
        says(words),
        button("Another board", "", controls.set_count(controls.dials.count + 1)),
    ])
}

fn polynomials(controls: &Controls) -> Option<Vec<Html>> {
    // One bit for each middle coefficient. It starts one switch away from a maximal pair.
    let is_on = |switch: usize| (controls.dials.count ^ 0b1100) >> switch & 1 == 1;
    let [f, g] = [0, 2].map(|first| {
        Rule::affine(&Field::binary(), vec![1, is_on(first).into(), is_on(first + 1).into(), 1], 0)
    });
    let pair = Pair::new(f, g).ok()?;
    let rule = |(name, first): (&'static str, usize)| {
        let term = |label, switch| {
            toggle(label, is_on(switch), controls.set_count(controls.dials.count ^ 1 << switch))
        };
        html! { <fieldset aria-label={name}><b>{name}{" = 1"}</b>{term("+ X", first)}{term("+ X²", first + 1)}<b>{"+ X³"}</b></fieldset> }
    };
    let words = typeset(&verdict(&Report::of(&pair)));
    Some(vec![
        board(by_cycle(&pair)?, Callback::noop()),
        group("switches", [("f", 0), ("g", 2)].map(rule)),
        says(words),
    ])
}

fn stream(controls: &Controls) -> Option<Vec<Html>> {
    let text = if controls.dials.count == 0 {
        &crate::gallery::EXAMPLES[3]
    } else {
        &crate::gallery::EXAMPLES[8]
    };
    let (pair, mut bytes) = (text.text().pair().ok()?, [0; 512]);
    Keystream::new(&pair, controls.dials.cell).fill(&mut bytes);
    let longest = Report::of(&pair).longest()?;
    let words = format!(
        "The stream's bits, row by row. This one repeats after {}.",
        counted(longest, "jump")
    );
    let plot = html! { <Plot figure={Rc::new(grids::bitmap(&bytes))} label="Keystream bits" caption={caption(&text.text())} /> };
    Some(vec![plot, says(words), controls.variants(["Short cycle", "Long cycle"])])
}
