//! A game's moves as text, so that a round in progress can be stored: `t2,3 s1 s1 g`.
//! Stored rounds use these letters, so they must keep their meanings.

use super::round::Move;

pub fn write(moves: &mut String, action: Move) {
    let (letter, detail) = match action {
        Move::Tap(cell) => ('t', cell.to_string()),
        Move::Cross(cell) => ('x', cell.to_string()),
        Move::Scout(jumps) => ('s', jumps.to_string()),
        Move::Pick(number) => ('p', number.to_string()),
        Move::Remove(place) => ('m', place.to_string()),
        Move::Go => ('g', String::new()),
        Move::Hint => ('h', String::new()),
        Move::Undo => ('u', String::new()),
        Move::Restart => ('r', String::new()),
    };
    if !moves.is_empty() {
        moves.push(' ');
    }
    moves.push(letter);
    moves.push_str(&detail);
}

/// The moves up to the first that cannot be read.
pub fn read(moves: &str) -> impl Iterator<Item = Move> {
    moves.split(' ').map_while(|word| {
        let (letter, detail) = word.split_at_checked(1)?;
        Some(match letter {
            "t" => Move::Tap(detail.parse().ok()?),
            "x" => Move::Cross(detail.parse().ok()?),
            "s" => Move::Scout(detail.parse().ok()?),
            "p" => Move::Pick(detail.parse().ok()?),
            "m" => Move::Remove(detail.parse().ok()?),
            "g" => Move::Go,
            "h" => Move::Hint,
            "u" => Move::Undo,
            "r" => Move::Restart,
            _ => return None,
        })
    })
}
