//! What a search for mates has found, in words.

use crate::core::pairing::{Candidates, Judge, Ranking, Rules, is_self_orthogonal};
use crate::core::rule::Rule;
use crate::text::words::{counted, grouped};

/// As in `4 of the 16 bipermutive rules are orthogonal to f.` `named` leaves out renamed symbols.
pub fn count(named: u128, candidates: &Candidates, whom: &str) -> String {
    let mates = named * candidates.weight();
    let verb = if mates <= 1 { "is" } else { "are" };
    match candidates {
        Candidates::Set(set, tried) => {
            let kind = if set.rules == Rules::Linear { "linear" } else { "bipermutive" };
            let first = if set.size() == Some(*tried) { "" } else { "first " };
            let mates = if mates == 0 { "None".into() } else { grouped(mates) };
            let tried = counted(tried, &format!("{kind} rule"));
            format!("{mates} of the {first}{tried} {verb} orthogonal to {whom}.")
        }
        Candidates::Squares(order) if mates == 0 => {
            format!("No Latin square of order {order} is orthogonal to {whom}.")
        }
        Candidates::Squares(_) => format!(
            "{} are orthogonal to {whom}, or {} apart from the names of their symbols.",
            counted(mates, "Latin square"),
            grouped(named)
        ),
    }
}

/// Whether the square of the rule with this name is orthogonal to its transpose, or not even Latin.
pub fn transpose(name: &str, rule: &Rule) -> String {
    if !rule.is_bipermutive() {
        return format!("The square of {name} is not Latin, so it has no mate.");
    }
    let not = if is_self_orthogonal(rule) { "" } else { "not " };
    format!("The square of {name} is {not}orthogonal to its own transpose.")
}

/// The longest cycle that a mate makes with the rule of this name, and whether none can do better.
pub fn ranking(ranking: &Ranking, candidates: &Candidates, name: &str) -> Option<String> {
    let longest = grouped(ranking.longest()?);
    let among = match candidates {
        Candidates::Set(set, _) if set.rules == Rules::Linear => "linear mate",
        _ => "mate",
    };
    Some(if is_proved(ranking, candidates) {
        format!(
            "The longest cycle with {name} is {longest}. It is proved that no {among} does better."
        )
    } else {
        format!("The longest cycle with {name} is {longest}, which is only the best found.")
    })
}

/// Whether every candidate was tried, and no naming that was left out could do better.
pub fn is_proved(ranking: &Ranking, candidates: &Candidates) -> bool {
    let is_part = matches!(candidates, Candidates::Set(set, tried) if set.size() != Some(*tried));
    ranking.is_proved() && !is_part
}

/// Names two of the rules that are not orthogonal to each other, if there are any.
pub fn clash(rules: &[Rule]) -> Option<String> {
    let [first, second] = Judge::first_clash(rules)?.map(name);
    Some(format!("The squares of {first} and {second} are not orthogonal to each other."))
}

/// What the rule at this place is called.
pub fn name(place: usize) -> String {
    ["f", "g"].get(place).map_or(format!("rule {}", place + 1), |&name| name.into())
}
