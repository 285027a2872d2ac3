//! The words of Learn. `*Stars*` mark a term where it is first explained.

use crate::link::learn::Topic;
use crate::text::paper;

#[derive(Clone, Copy)]
pub struct Step {
    pub topic: Topic,
    pub title: &'static str,
    pub paragraphs: &'static [&'static str],
    pub question: &'static str,
    /// Each answer, and what to say to someone who picks it.
    pub options: [(&'static str, &'static str); 3],
    pub right: usize,
}

pub const STEPS: [Step; 8] = [
    Step {
        topic: Topic::Jump,
        title: "The jump",
        paragraphs: &[
            "Every cell carries a *label* of two numbers. The top one names a row, and the bottom one a column. Together they tell you where to jump next.",
            "Pick a start and keep jumping. Sooner or later you are back where you began. Your score is the number of cells you visited on the way.",
        ],
        question: "You are at row 2, column 3 of this board. Where do you land?",
        options: [
            (
                "Row 3, column 2",
                "That swaps your own position round. Read the label inside the cell.",
            ),
            ("Row 4, column 4", "The cell at row 2, column 3 reads 4, 4."),
            ("Row 1, column 4", "That is the label at row 3, column 2. Count the row first."),
        ],
        right: 1,
    },
    Step {
        topic: Topic::Latin,
        title: "Latin squares",
        paragraphs: &[
            "Look at the top numbers alone. Each appears exactly once in every row, and once in every column, as in a finished sudoku.",
            "A grid like that is a *Latin square*. The bottom numbers make a second one, so the board is two Latin squares laid on top of each other.",
        ],
        question: "A row of a 4 × 4 Latin square starts 3, 1, 4. What comes last?",
        options: [
            ("1", "The row already has a 1, and nothing may repeat."),
            ("It could be anything", "Each of 1 to 4 must appear once, which leaves no choice."),
            ("2", "It is the only number that the row still lacks."),
        ],
        right: 2,
    },
    Step {
        topic: Topic::Orthogonal,
        title: "Squares that fit together",
        paragraphs: &[
            "Lay two Latin squares on each other, and the same label may turn up twice. When it never does, the squares are called *orthogonal*.",
            "Then exactly one cell leads to each cell. Paths can never merge, so every jump can be undone, and every trip must end where it began.",
        ],
        question: "On a board of orthogonal squares, how many cells read 2, 3?",
        options: [
            (
                "Exactly one",
                "There are as many cells as possible labels, and none repeats, so each is used once.",
            ),
            (
                "One in each row",
                "That is true of the top number 2 alone, but not of the whole label.",
            ),
            ("Perhaps none", "If one label were missing, another would have to repeat."),
        ],
        right: 0,
    },
    Step {
        topic: Topic::Automaton,
        title: "A rule that slides",
        paragraphs: &[
            "Such squares can be made by a tiny machine, which the next step puts to work. Take a line of *bits*, each 0 or 1. Look at three through a window, and write down one new bit. Slide the window along by one, and do it again.",
            "A small rule, used in the same way everywhere, is a *cellular automaton*. This one, called f, adds up its three bits, and writes 1 if the sum is odd and 0 if it is even.",
        ],
        question: "What does this rule write for the window 1 1 0?",
        options: [
            ("0", "The sum is 2, which is even."),
            ("1", "Add them up: 1 + 1 + 0 is 2. Is that odd?"),
            ("2", "The sum is 2, but the rule only writes whether it is odd."),
        ],
        right: 0,
    },
    Step {
        topic: Topic::Square,
        title: "How a rule fills a square",
        paragraphs: &[
            "Two bits can spell the numbers 1 to 4. Start from 1, add 1 for the first bit and 2 for the second: 00 is 1, 10 is 2, 01 is 3 and 11 is 4.",
            "Spell a cell's row, then its column, and slide the rule over those four bits. Out come two bits, and they spell the cell's number.",
            "The square is Latin when flipping the window's first bit, or its last, always flips the answer. Such a rule is called *bipermutive*. A wider window gives a larger square.",
        ],
        question: "Which of these rules fills a Latin square?",
        options: [
            (
                "Copy the middle bit",
                "It ignores both ends of the window, so flipping one changes nothing.",
            ),
            ("Always write 0", "Every cell would get the same number."),
            ("Is first + last odd?", "Flipping either end always flips the answer."),
        ],
        right: 2,
    },
    Step {
        topic: Topic::Cycles,
        title: "Cycles, and the perfect score",
        paragraphs: &[
            "The jumps split a board into separate loops, called *cycles*. Could a single cycle visit every cell?",
            "Not on a board made from bits. Imagine a coin on every cell, and move them all one jump by swapping two coins at a time. One cycle of 3 coins takes 2 swaps, one of 4 takes 3, and one of 64 takes 63: an *odd* number.",
            "But bits come in twos, so these rules always move coins in matching sets, and the swaps pair up. Their number is *even*, so it can never be one cycle: there are at least two.",
            "So the best that a board can offer is every cell but one. A pair of rules that manages it is *maximal*.",
        ],
        question: "What is the best score on any 8 × 8 board made from bits?",
        options: [
            ("64", "That would be a single cycle, and there are always at least two."),
            (
                "63",
                "One cycle takes 63 cells, and the other is a single cell that leads to itself.",
            ),
            ("32", "There are at least two cycles, but they need not be the same size."),
        ],
        right: 1,
    },
    Step {
        topic: Topic::Polynomials,
        title: "Finding maximal pairs with algebra",
        paragraphs: &[
            "A rule that only adds up some of its bits is *linear*. Name the window's bits 1, X, X², X³, and the rule becomes a *polynomial*: “first bit plus last” is 1 + X³.",
            "These multiply as at school, except that 1 + 1 = 0. So (1 + X)(1 + X + X²) = 1 + X³, which makes 1 + X a *factor* of it. Two linear rules are orthogonal exactly when they share no factor.",
            "The jump has a polynomial too, its *minimal polynomial*. Divide X, X², X³, … by that, and the remainders come round in a loop as long as the longest cycle. If the loop has room for every cell but one, the polynomial is called *primitive*, and the pair is maximal.",
            "That test needs no walking, so it works on boards with more cells than there are grains of sand.",
        ],
        question: "1 + X is a factor of both 1 + X³ and 1 + X + X² + X³. What does that say about this pair?",
        options: [
            (
                "It is maximal",
                "A maximal pair must be orthogonal first. Try this pair in the figure.",
            ),
            ("Some labels repeat", "A common factor means that the squares are not orthogonal."),
            (
                "It is not Latin",
                "Each square is Latin by itself. The trouble is how they fit together.",
            ),
        ],
        right: 1,
    },
    Step {
        topic: Topic::Cryptography,
        title: "Why cryptographers care",
        paragraphs: &[
            "Write down the labels as you jump, and you get a stream of bits that looks random until the cycle closes. Then it repeats, and repeats give secrets away. So longer cycles are better.",
            "Orthogonal squares also mix well: change only the row, and both numbers of the label change. Ciphers need parts like that.",
            "The game alone is *not a safe cipher*, since one label gives away all that follow. Linear rules are the easiest to attack, and nobody yet knows how to tell which nonlinear pairs are maximal without walking them.",
        ],
        question: "Does the longest possible cycle make the stream safe to use as a secret?",
        options: [
            (
                "Yes, it never repeats",
                "It repeats late, but anyone who sees one label can still work out the next.",
            ),
            (
                "No, that is not enough",
                "A safe stream must also be unpredictable to someone who has seen part of it.",
            ),
            ("Only on large boards", "Size does not help: each label still names the next cell."),
        ],
        right: 1,
    },
];

/// Who, what and where.
pub fn sources() -> [(String, &'static str, String); 3] {
    [
        (
            format!("The game, and the search for maximal pairs: {},", paper::AUTHOR),
            paper::TITLE,
            paper::url(),
        ),
        (
            "That paper's code and data:".into(),
            "hip-to-be-latin-square",
            "https://github.com/rymoah/hip-to-be-latin-square".into(),
        ),
        (
            "Counts of maximal linear pairs:".into(),
            "OEIS A346142",
            "https://oeis.org/A346142".into(),
        ),
    ]
}
