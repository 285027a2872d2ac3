//! Whether scouted paths and the loops' lengths leave a path no place but on a longest loop.
//!
//! Open paths can be strung together in any order, and untouched cells fill any gap. So a path can
//! lie on a shorter loop exactly when all the paths can be packed into the unfound loops that way.

use super::LoopCount;

/// Packing is hard in general. A search this long gives up, and the start counts as not proved.
/// The usual proof, a path that outgrows every shorter loop, takes no search at all.
const MOST_TRIES: usize = 20_000;

/// `loops` run from the longest down. `own` and `others` are the numbers of cells on open paths.
pub fn is_proved(loops: &[LoopCount], own: usize, others: &[usize]) -> bool {
    let mut rooms = Vec::new();
    for loops in loops {
        // No more loops of one length are needed than there are paths.
        let copies = (loops.count - loops.found).min(others.len() + 1);
        rooms.resize(rooms.len() + copies, loops.length);
    }
    let mut tries = MOST_TRIES;
    !(0..rooms.len()).any(|room| {
        rooms[room] < loops[0].length && fits(&mut rooms, room, own, others, &mut tries)
    })
}

/// Whether `path` can go into `rooms[room]`, with space left somewhere for each of the `rest`.
fn fits(rooms: &mut [usize], room: usize, path: usize, rest: &[usize], tries: &mut usize) -> bool {
    if rooms[room] < path {
        return false;
    }
    let Some((&next, rest)) = rest.split_first().filter(|_| *tries > 0) else { return true };
    *tries -= 1;
    rooms[room] -= path;
    let all_fit = (0..rooms.len()).any(|room| fits(rooms, room, next, rest, tries));
    rooms[room] += path;
    all_fit
}
