//! The derivation of a linear or affine pair's cycles.

use std::rc::Rc;

use yew::prelude::*;

use crate::core::algebra::Matrix;
use crate::draw::grids;
use crate::jobs::analyse::Analysed;
use crate::text::derivation::{Argument, derivation};
use crate::text::words::{shortened, typeset, verdict};
use crate::web::parts::plot::Plot;
use crate::web::parts::widgets::{note, terms};

/// Larger matrices are drawn as a picture, not set as numbers.
const WRITTEN_MATRIX: usize = 12;

#[derive(PartialEq, Properties)]
pub struct AlgebraProps {
    pub analysed: Rc<Analysed>,
    pub caption: Rc<[String]>,
}

#[component]
pub fn AlgebraPanel(AlgebraProps { analysed, caption }: &AlgebraProps) -> Html {
    let pair = &analysed.report.pair;
    let Some(field) = pair.alphabet().field() else {
        return note(format!(
            "This algebra needs a field, and none has {} elements. This pair's cycles were found by walking every cell.",
            pair.q()
        ));
    };
    let Some(matrix) = pair.sylvester() else {
        return note(
            "This algebra needs both rules to be linear or affine. This pair's cycles were found by walking every cell.",
        );
    };
    let drawing = || match matrix.size() {
        ..=WRITTEN_MATRIX => written(&matrix),
        _ => {
            html! { <Plot figure={Rc::new(grids::matrix(&matrix, field))} label="Sylvester matrix" caption={caption.clone()} /> }
        }
    };
    let step = |step: &Argument| {
        html! {
            <li>
                <h2>{step.title}</h2>
                {note(typeset(&step.why).replace("X^j", "Xʲ").replace("X^t", "Xᵗ"))}
                {for step.lines.iter().map(|line| html! { <p class="formula">{terms(&typeset(&shortened(line, 4000)))}</p> })}
                {step.shows_matrix.then(drawing)}
            </li>
        }
    };
    html! {
        <>
            <p>{terms(&typeset(&verdict(&analysed.report)))}</p>
            <ol class="derivation">{for derivation(&analysed.report).iter().map(step)}</ol>
        </>
    }
}

fn written(matrix: &Matrix) -> Html {
    let entry = |&value: &u8| html! { <td class={(value != 0).then_some("on")}>{value}</td> };
    let row = |i: usize| html! { <tr class={(2 * i >= matrix.size()).then_some("lower")}>{for matrix.row(i).iter().map(entry)}</tr> };
    html! { <table class="matrix" aria-label="Sylvester matrix"><tbody>{for (0..matrix.size()).map(row)}</tbody></table> }
}
