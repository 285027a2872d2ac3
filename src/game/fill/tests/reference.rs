//! The rules again, on plain nested vectors. It shares no code with the solver: even its boards
//! arrive as text.

/// Rows of `[top, bottom]`, with 0 for a missing number.
pub type Rows = Vec<Vec<[usize; 2]>>;

pub fn read(text: &str) -> (Rows, Option<usize>) {
    let (rows, tour) = match text.split_once("-t") {
        Some((rows, tour)) => (rows, tour.parse().ok()),
        None => (text, None),
    };
    let cell = |pair: &[u8]| [usize::from(pair[0] - b'0'), usize::from(pair[1] - b'0')];
    (rows.split('-').map(|row| row.as_bytes().chunks(2).map(cell).collect()).collect(), tour)
}

fn places(rows: &Rows) -> impl Iterator<Item = (usize, usize)> + use<> {
    let size = rows.len();
    (0..size * size).map(move |index| (index / size, index % size))
}

/// The labels that keep a cell's numbers and repeat none in its row or column.
fn latin_labels(rows: &Rows, (row, column): (usize, usize)) -> Vec<[usize; 2]> {
    let size = rows.len();
    let numbers = |side: usize| -> Vec<usize> {
        let is_free = |&number: &usize| {
            (0..size).all(|i| {
                (i == column || rows[row][i][side] != number)
                    && (i == row || rows[i][column][side] != number)
            })
        };
        let own = rows[row][column][side];
        (1..=size).filter(|&number| own == 0 || own == number).filter(is_free).collect()
    };
    let bottoms = numbers(1);
    numbers(0).iter().flat_map(|&top| bottoms.iter().map(move |&bottom| [top, bottom])).collect()
}

fn is_elsewhere(rows: &Rows, place: (usize, usize), label: [usize; 2]) -> bool {
    places(rows).any(|other| other != place && rows[other.0][other.1] == label)
}

pub fn longest_loop(rows: &Rows) -> usize {
    let next = |(row, column): (usize, usize)| (rows[row][column][0] - 1, rows[row][column][1] - 1);
    let length = |start| {
        std::iter::successors(Some(next(start)), |&at| (at != start).then(|| next(at))).count()
    };
    places(rows).map(length).max().unwrap()
}

/// Every solution, up to `limit` of them, by backtracking.
pub fn solutions(text: &str, limit: usize) -> Vec<Rows> {
    let (mut rows, tour) = read(text);
    let (mut open, mut found) = (places(&rows).collect(), Vec::new());
    search(&mut rows, &mut open, &mut |rows| {
        if tour.is_none_or(|tour| longest_loop(rows) == tour) {
            found.push(rows.clone());
        }
        found.len() < limit
    });
    found
}

/// Goes on for as long as `solved` asks for more.
fn search(
    rows: &mut Rows,
    open: &mut Vec<(usize, usize)>,
    solved: &mut dyn FnMut(&Rows) -> bool,
) -> bool {
    let labels = |&place: &(usize, usize)| {
        let mut labels = latin_labels(rows, place);
        labels.retain(|&label| !is_elsewhere(rows, place, label));
        labels
    };
    let fewest = open.iter().map(labels).enumerate().min_by_key(|(_, labels)| labels.len());
    let Some((index, labels)) = fewest else { return solved(rows) };
    let (row, column) = open.remove(index);
    let before = rows[row][column];
    let goes_on = labels.into_iter().all(|label| {
        rows[row][column] = label;
        search(rows, open, solved)
    });
    rows[row][column] = before;
    open.insert(index, (row, column));
    goes_on
}

/// How many of these it takes to finish the board, keeping a list of labels for each cell:
/// rows and columns; no label twice; every label somewhere; no loop closes early.
pub fn techniques_needed(text: &str) -> Option<usize> {
    let (mut rows, tour) = read(text);
    (1..=4).find(|&count| {
        while let Some(next) = deduce(&rows, tour, count) {
            rows = next;
        }
        places(&rows).all(|(row, column)| !rows[row][column].contains(&0))
    })
}

fn deduce(rows: &Rows, tour: Option<usize>, count: usize) -> Option<Rows> {
    let all: Vec<_> = places(rows).collect();
    let list = |&place: &(usize, usize)| {
        let mut labels = latin_labels(rows, place);
        labels.retain(|&label| count < 2 || !is_elsewhere(rows, place, label));
        labels.retain(|&label| count < 4 || !closes_early(rows, tour, place, label));
        labels
    };
    let lists: Vec<_> = all.iter().map(list).collect();
    let mut next = rows.clone();
    for (&place, labels) in all.iter().zip(&lists) {
        let others = || all.iter().zip(&lists).filter(|other| *other.0 != place);
        for label in labels {
            let is_only_place = count >= 3 && others().all(|other| !other.1.contains(label));
            for side in 0..2 {
                let has_number = |rival: &[usize; 2]| rival[side] == label[side];
                let is_alone_in = |line: &dyn Fn((usize, usize)) -> bool| {
                    others().all(|other| !line(*other.0) || !other.1.iter().any(has_number))
                };
                if is_only_place
                    || labels.iter().all(has_number)
                    || is_alone_in(&|other| other.0 == place.0)
                    || is_alone_in(&|other| other.1 == place.1)
                {
                    next[place.0][place.1][side] = label[side];
                }
            }
        }
    }
    (next != *rows).then_some(next)
}

fn closes_early(
    rows: &Rows,
    tour: Option<usize>,
    place: (usize, usize),
    label: [usize; 2],
) -> bool {
    let Some(tour) = tour else { return false };
    let (mut at, mut length) = (label, 1);
    while at != [place.0 + 1, place.1 + 1] {
        at = rows[at[0] - 1][at[1] - 1];
        length += 1;
        if at.contains(&0) || length > rows.len().pow(2) {
            return false;
        }
    }
    let names_itself = |(row, column): (usize, usize)| rows[row][column] == [row + 1, column + 1];
    let has_spare =
        tour < rows.len().pow(2) && !places(rows).any(|at| at != place && names_itself(at));
    length != tour && !(length == 1 && has_spare)
}
