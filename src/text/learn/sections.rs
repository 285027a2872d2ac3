//! The lesson's steps, in order. `*Stars*` mark a term where it is first explained.

use crate::link::learn::Topic;

#[derive(Clone, Copy)]
pub struct Section {
    pub topic: Topic,
    pub title: &'static str,
    pub paragraphs: &'static [&'static str],
    pub question: &'static str,
    /// Each answer, and what to say to someone who picks it.
    pub options: [(&'static str, &'static str); 3],
    pub right: usize,
}

pub const SECTIONS: [Section; 11] = [
    Section {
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
    Section {
        topic: Topic::Latin,
        title: "Latin squares",
        paragraphs: &[
            "Look at the top numbers alone. Each appears exactly once in every row, and once in every column, as in a finished sudoku.",
            "A grid like that is a *Latin square*. The bottom numbers make a second one.",
        ],
        question: "A row of a 4 × 4 Latin square starts 3, 1, 4. What comes last?",
        options: [
            ("1", "The row already has a 1, and nothing may repeat."),
            ("It could be anything", "Each of 1 to 4 must appear once, which leaves no choice."),
            ("2", "It is the only number that the row still lacks."),
        ],
        right: 2,
    },
    Section {
        topic: Topic::Orthogonal,
        title: "Squares that fit together",
        paragraphs: &[
            "Stack two Latin squares, and each cell gets a label: its top number from one square, and its bottom number from the other.",
            "The same label may turn up twice. Then two cells lead to the same place, their paths merge, and from some starts you never get home.",
            "When no label repeats, the squares are called *orthogonal*. Exactly one cell leads to each cell, so every trip must end where it began.",
        ],
        question: "On a board of orthogonal squares, how many cells read 2,\u{a0}3?",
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
    Section {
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
    Section {
        topic: Topic::Square,
        title: "How a rule fills a square",
        paragraphs: &[
            "Two bits can spell the numbers 1 to 4. Start from 1, add 1 for the first bit and 2 for the second: 00 is 1, 10 is 2, 01 is 3 and 11 is 4.",
            "Spell a cell's row, then its column, and slide the rule over those four bits. Out come two bits, and they spell the cell's number.",
            "The square is Latin when two things both hold: flipping the window's first bit always flips the answer, and so does flipping its last bit. Such a rule is called *bipermutive*. A wider window gives a larger square.",
            "A second rule, g, fills the bottom numbers in the same way. So a *pair* of rules makes a whole board from bits.",
        ],
        question: "Which of these rules fills a Latin square?",
        options: [
            (
                "Copy the middle bit",
                "It ignores both ends of the window, so flipping one changes nothing.",
            ),
            (
                "Copy the first bit",
                "One end is not enough. It ignores the column, so a row is all one number.",
            ),
            (
                "Is first + last odd?",
                "Flipping the first bit flips the answer, and so does flipping the last.",
            ),
        ],
        right: 2,
    },
    Section {
        topic: Topic::Cycles,
        title: "Cycles, and the perfect score",
        paragraphs: &[
            "The jumps split a board into loops, also called *cycles*. On a board made from bits there are always *at least two*. So the best score is every cell but one, and a pair of rules that manages it is *maximal*.",
            "To see why, swap the labels of two cells. That always joins two cycles or splits one. Keep on until every cell names itself: 16 cycles. Coming from a single cycle, that would take an *odd* number of swaps.",
            "But boards from bits always take an *even* number, however you go about it. Try it. The reason is that a bit has two values, which makes the swaps come in pairs.",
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
    Section {
        topic: Topic::Symbols,
        title: "Boards of 3, 5 and 9",
        paragraphs: &[
            "Bits give boards of 4, 8 or 16 cells a side. For other sizes, let the line hold more *symbols*. With 0, 1 and 2, a rule adds up and keeps the remainder after dividing by 3.",
            "Rows 1, 2 and 3 are now spelled 0, 1 and 2, and so are the columns and the answers. Let f be “row + column”, and g “row + twice the column”. They fill a 3 × 3 board. Five symbols give 5 × 5, and spelling each row with two symbols, 00 to 22, gives 9 × 9.",
            "With three or five symbols, swaps need not come in pairs. So a board can be *perfect*, with one cycle through every cell. No 3 × 3 is, but the figure's 5 × 5 and 9 × 9 are.",
        ],
        question: "Can one cycle visit all 81 cells of a 9 × 9 board?",
        options: [
            (
                "No, 80 at most",
                "That limit is for boards made from bits. Look at the 9 × 9 in the figure.",
            ),
            (
                "Yes, on some boards",
                "The one in the figure does, since it is made from three symbols.",
            ),
            ("Yes, on every board", "Perfect boards are rare. Most split into several cycles."),
        ],
        right: 1,
    },
    Section {
        topic: Topic::Polynomials,
        title: "Rules as polynomials",
        paragraphs: &[
            "Back to bits. Call the window's bits x₁, x₂, x₃, x₄. A rule that only adds some of them up, such as x₁ + x₄, is called *linear*.",
            "To do algebra with it, write 1 for x₁, X for x₂, X² for x₃, and so on. The rule becomes a *polynomial*: x₁ + x₄ is 1 + X³. The X never stands for a number. Its power only marks a place in the window.",
            "The square is Latin when both end bits count, so from here on every rule has its 1 and its highest power.",
        ],
        question: "Which polynomial is the rule x₁ + x₂ + x₄?",
        options: [
            ("1 + X + X³", "The places 1, 2 and 4 become the powers 0, 1 and 3."),
            ("X + X² + X⁴", "The first bit is 1, not X, so each power is one lower."),
            ("1 + X² + X³", "X² is the third bit, and this rule has the second."),
        ],
        right: 0,
    },
    Section {
        topic: Topic::Factors,
        title: "Sharing no factor",
        paragraphs: &[
            "These polynomials multiply as at school, except that 1 + 1 = 0. In (1 + X)(1 + X + X²), X and X² each come twice and cancel, which leaves 1 + X³. So 1 + X is a *factor* of 1 + X³.",
            "Like a whole number, each polynomial splits into factors that split no further. They are the tiles of “Build a pair”.",
            "Take two linear rules with the same window, and with both end bits, so that each fills a Latin square. They are orthogonal exactly when they share no factor.",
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
    Section {
        topic: Topic::Primitive,
        title: "Finding maximal pairs with algebra",
        paragraphs: &[
            "With linear rules, jumps obey a sum of their own. On this 4 × 4 board, add a cell's bits to those of the cells one and four jumps on, and you always get 0. With X for “one jump”, that sum is 1 + X + X⁴: the *minimal polynomial*.",
            "So X⁴ can always be replaced by 1 + X. Start from 1, multiply by X for each jump, and replace when you can. What is left, the *remainder*, is 1 again just as the longest cycle closes. Try it.",
            "If that takes as many jumps as there are cells but one, the polynomial is called *primitive*, and the pair is maximal. Squaring a remainder doubles its jumps in one go, so the test works on boards with more cells than there are grains of sand.",
        ],
        question: "On an 8 × 8 board, the remainder is first 1 again after 21 jumps. Is the pair maximal?",
        options: [
            ("Yes, it came back", "It always comes back. What counts is how long that takes."),
            (
                "Only walking can tell",
                "The remainders already tell: the longest cycle has 21 cells.",
            ),
            ("No", "Its longest cycle has 21 cells, and a maximal pair would have 63."),
        ],
        right: 2,
    },
    Section {
        topic: Topic::Cryptography,
        title: "Why cryptographers care",
        paragraphs: &[
            "Write down the labels as you jump, and you get a stream of bits that looks random until the cycle closes. Then it repeats, and repeats give secrets away. So longer cycles are better.",
            "Latin squares also mix well: change only the row, or only the column, and both numbers of the label change. Being orthogonal adds that nothing is lost, since each label leads back to just one cell. *Ciphers*, the recipes for scrambling messages, need parts that do both.",
            "The game alone is *not a safe cipher*, since one label gives away all that follow. Linear rules are the easiest to attack, and nobody yet knows how to tell which pairs of other rules are maximal without walking them.",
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
