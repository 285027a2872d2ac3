//! The Families tab: sets of rules in which every two are orthogonal.

mod opened;

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use self::opened::Opened;
use super::counts::{count, table};
use super::form::numbers;
use super::progress::{Actions, Progress, Stage, command};
use crate::core::Error;
use crate::core::search::{FamilySearch, Members};
use crate::export::search::families::{self, Selection, kind};
use crate::jobs::families::{Counted, FamiliesCsv, FindFamilies};
use crate::link::ViewSettings;
use crate::link::search::{SearchKind, SearchLink, Subset};
use crate::text::words::{counted, grouped};
use crate::web::parts::downloads::Downloads;
use crate::web::parts::pair_table::{PAGE, pager};
use crate::web::parts::widgets::{act, button, group, job_status, note, select};
use crate::web::platform::browser::{download, now};
use crate::web::platform::hooks::{Runner, use_runner};
use crate::web::platform::nav;

/// The first diameter with nonlinear families of more than two rules.
const USUAL_DIAMETER: usize = 5;

const ABOUT: &str = "In a family every two rules are orthogonal, so its squares are mutually \
    orthogonal. It is nonlinear if any rule is not affine. A rule is self-orthogonal if its square \
    is orthogonal to its own transpose.";

/// The families that were found last, and the seconds that took.
type Found = Option<(Rc<Counted>, f64)>;

#[derive(Clone)]
pub struct FamilySession {
    found: Rc<RefCell<Found>>,
    runner: Runner,
    exporter: Runner,
}

/// Runs the search of `shown`, which is the link while this tab is open.
#[hook]
pub fn use_families(shown: Option<&SearchLink>) -> FamilySession {
    let found = use_mut_ref(|| None);
    let session = FamilySession { found, runner: use_runner(), exporter: use_runner() };
    let arriving = session.clone();
    use_effect_with(shown.and_then(|link| search(link).ok()), move |&search| match search {
        Some(search) if arriving.found(search).is_none() => arriving.run(search),
        _ => arriving.runner.cancel(),
    });
    session
}

impl FamilySession {
    fn found(&self, search: FamilySearch) -> Found {
        let is_wanted = |found: &Counted| found.families.diameter() == search.diameter();
        self.found.borrow().clone().filter(|found| is_wanted(&found.0))
    }

    fn run(&self, search: FamilySearch) {
        let (found, started) = (self.found.clone(), now());
        found.take();
        self.runner.run(FindFamilies(search), move |counted| {
            found.replace(Some((counted.into(), (now() - started) / 1000.0)));
        });
    }
}

fn search(link: &SearchLink) -> Result<FamilySearch, Error> {
    match link.q {
        None | Some(2) => FamilySearch::new(link.diameter.unwrap_or(USUAL_DIAMETER)),
        Some(_) => Err(Error::new("Families are found over GF(2) only. Choose a diameter.")),
    }
}

pub fn view(session: &FamilySession, link: &SearchLink) -> Html {
    let (search, d) = (search(link), link.diameter.unwrap_or(USUAL_DIAMETER));
    let found = search.clone().ok().and_then(|search| session.found(search));
    let share = session.runner.progress();
    let stage = match (&found, share) {
        (None, None) => Stage::Waiting,
        _ => Stage::of(share.is_some(), found.is_some()),
    };
    let seconds = found.as_ref().map_or(0.0, |found| found.1);
    let progress = Progress { stage, share, seconds, ..Progress::default() };
    let (starter, stopper) = (session.clone(), session.runner.clone());
    let actions = Actions {
        run: search.clone().ok().map(|search| act(move || starter.run(search))),
        cancel: share.map(|_| act(move || stopper.cancel())),
    };
    let choose = |d: String| nav::edit(|link: &mut SearchLink| *link = everything(d.parse().ok()));
    let menu = select("Diameter", numbers(2, FamilySearch::LARGEST_DIAMETER), d, choose);
    let fault = search.as_ref().err().map(ToString::to_string).or(session.runner.failure());
    let results = match found {
        Some((found, _)) => results(&found, link, progress, &session.exporter),
        None if search.is_ok() => {
            progress.answer(0, "families", &families::title(d), Html::default())
        }
        None => Html::default(),
    };
    html! { <>{progress.bar(group("search-settings", [menu]), actions, fault)}{results}</> }
}

fn everything(diameter: Option<usize>) -> SearchLink {
    SearchLink { kind: Some(SearchKind::Families), diameter, ..Default::default() }
}

fn results(found: &Rc<Counted>, link: &SearchLink, progress: Progress, exporter: &Runner) -> Html {
    let d = found.families.diameter();
    let selection = Selection {
        size: link.size,
        self_orthogonal: link.only == Some(Subset::SelfOrthogonal),
        only_nonlinear: link.only == Some(Subset::Nonlinear),
    };
    let [all, nonlinear] = [false, true]
        .map(|only_nonlinear| found.count(Selection { only_nonlinear, ..Selection::default() }));
    let words = format!("families, {} of them nonlinear", grouped(nonlinear));
    let (counts, list, exporting) = (found.clone(), found.clone(), exporter.clone());
    let save_counts = act(move || {
        download(
            "families.json",
            families::json(&counts.families, Selection::default()).as_bytes(),
        );
    });
    let save_list = act(move || {
        let job = FamiliesCsv(list.families.clone(), selection);
        exporting.run(job, |bytes| _ = download("families.csv", &bytes));
    });
    let tools = html! {
        <Downloads name="Families">
            {button("Counts as JSON", "", save_counts)}{button("List as CSV", "", save_list)}
        </Downloads>
    };
    let codes = match &link.members[..] {
        [] => found.showpiece(selection).map(codes).unwrap_or_default(),
        members => members.to_vec(),
    };
    let left = [
        sizes(found, link),
        note(ABOUT),
        command("The same on the command line", &format!("oca families --d {d}")),
    ];
    html! {
        <>
            {progress.answer(all as u64, &words, &families::title(d), tools)}
            {job_status("Writing the file", exporter)}
            <div class="search-columns families">
                {group("stack", left)}
                if !codes.is_empty() { <Opened diameter={d} codes={codes.clone()} /> }
            </div>
            {self::list(found, link, selection, &codes)}
        </>
    }
}

fn codes(members: Members) -> Vec<u128> {
    members.codes().into_iter().map(u128::from).collect()
}

fn sizes(found: &Counted, link: &SearchLink) -> Html {
    let cell = |value: usize, size, only| {
        let list = SearchLink { size, only, ..everything(Some(found.families.diameter())) };
        count(value as u64, Some(list), (link.size, link.only) == (size, only))
    };
    let row = |&(size, [all, nonlinear]): &(usize, [usize; 2])| {
        let nonlinear = cell(nonlinear, Some(size), Some(Subset::Nonlinear));
        vec![format!("{size} rules").into(), cell(all, Some(size), None), nonlinear]
    };
    let mut rows: Vec<_> = found.sizes.iter().map(row).collect();
    let [all, nonlinear] = families::count(found.families.self_orthogonal());
    let all = cell(all, None, Some(Subset::SelfOrthogonal));
    rows.push(vec!["Self-orthogonal rules".into(), all, count(nonlinear as u64, None, false)]);
    table("Families by size", &["Families of", "All", "Nonlinear"], rows)
}

fn list(found: &Counted, link: &SearchLink, selection: Selection, open: &[u128]) -> Html {
    let total = found.count(selection);
    let page = (link.part.unwrap_or(1).max(1) as usize - 1).min(total.saturating_sub(1) / PAGE);
    let row = |(number, members): (usize, Members)| {
        let codes = codes(members);
        let class = if codes == open { "open current" } else { "open" };
        let rules =
            codes.iter().map(|code| html! { <><span>{code}</span>{" "}</> }).collect::<Html>();
        let opening = SearchLink { members: codes, ..link.clone() }.link();
        html! {
            <tr>
                <td>{grouped(number)}</td><td class="rules">{rules}</td><td>{kind(members)}</td>
                <td>{nav::anchor(opening, class, "Open")}</td>
            </tr>
        }
    };
    let rows = (1..).zip(selection.of(&found.families)).skip(page * PAGE).take(PAGE).map(row);
    let noun = match (selection.self_orthogonal, total) {
        (true, _) => counted(total, "rule"),
        (false, 1) => "1 family".into(),
        (false, _) => format!("{} families", grouped(total)),
    };
    let kind = if selection.only_nonlinear { "Nonlinear families" } else { "Families" };
    let title = match selection.size {
        _ if selection.self_orthogonal => "Self-orthogonal rules".into(),
        Some(size) => format!("{kind} of {size} rules"),
        None => kind.to_string(),
    };
    let turn = |page: usize| nav::edit(|link: &mut SearchLink| link.part = Some(page as u32 + 1));
    html! {
        <section class="stack search-list">
            <h3>{title}</h3>
            <table class="family-list">
                <thead><tr>{for ["No.", "Rules", "Kind", "Squares"].map(|name| html! { <th scope="col">{name}</th> })}</tr></thead>
                <tbody>{for rows}</tbody>
            </table>
            {pager(&noun, total, page, turn)}
        </section>
    }
}
