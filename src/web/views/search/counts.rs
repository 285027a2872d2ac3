//! Tables of counts. Each count is a link to what it has counted.

use yew::prelude::*;

use crate::export::search::published::{Agreement, Published};
use crate::link::ViewSettings;
use crate::link::search::SearchLink;
use crate::text::words::grouped;
use crate::web::platform::nav;

/// A count of 0 has nothing to lead to. The link is marked if its list is the one that is shown.
pub fn count(value: u64, list: Option<SearchLink>, is_shown: bool) -> Html {
    let class = if is_shown { "count current" } else { "count" };
    match list.filter(|_| value > 0) {
        Some(list) => nav::anchor(list.link(), class, grouped(value)),
        None => html! { <span class="count">{grouped(value)}</span> },
    }
}

/// A published value, marked by how our count stands to it, if we have a count.
pub fn printed(published: Published, ours: Option<u64>) -> Html {
    let agreement = ours.map(|ours| published.compare(ours));
    let (class, mark) = match agreement {
        None => ("agreement", ""),
        Some(Agreement::Agrees) => ("agreement good", "✓"),
        Some(_) => ("agreement bad", "✗"),
    };
    let (role, words) = (agreement.map(|_| "img"), agreement.map(Agreement::name));
    html! {
        <span class="printed">
            <span class="unseen">{"printed "}</span>{grouped(published.value)}
            <span {class} {role} aria-label={words}>{mark}</span>
        </span>
    }
}

/// The first cell of each row is its heading.
pub fn table(label: &'static str, header: &[&'static str], rows: Vec<Vec<Html>>) -> Html {
    let cell = |(at, cell): (usize, Html)| match at {
        0 => html! { <th scope="row">{cell}</th> },
        _ => html! { <td>{cell}</td> },
    };
    let row = |cells: Vec<Html>| html! { <tr>{for cells.into_iter().enumerate().map(cell)}</tr> };
    let header = header.iter().map(|&name| html! { <th scope="col">{name}</th> });
    html! {
        <div class="scroll tall" tabindex="0" role="group" aria-label={label}>
            <table class="counts">
                <thead><tr>{for header}</tr></thead>
                <tbody>{for rows.into_iter().map(row)}</tbody>
            </table>
        </div>
    }
}
