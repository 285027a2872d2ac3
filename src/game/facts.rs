//! What a round has to tell its player, as facts. `text::play` puts them into words.

use super::factor::Tile;
use crate::core::dynamics::Cell;
use crate::core::rule::Term;

/// The kinds of level, as the menu knows them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Follow,
    Back,
    Fill,
    Trap,
    Join,
    Choose,
    Build,
}

/// What a round asks for, with the numbers that decide its third star.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Aim {
    Follow { ending: Ending, by_hand: usize },
    Retrace { jumps: usize },
    Trap { is_forgiving: bool },
    HiddenTrap,
    Join { joining: Joining, par: usize },
    LongestStart { needs_proof: bool },
    WorkOut,
    Tiles { maximal: bool, tests: usize },
    Switches { flips: usize },
}

/// The rules for joining loops.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Joining {
    /// Any two cells may swap, and each loop has its colour.
    Coloured,
    /// The loops are not shown, so the player has to trace them.
    Traced,
    /// Only cells that share an edge may swap, and each only once.
    Neighbours,
}

/// A term that can be switched into or out of a rule.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Switch {
    /// 0 for the top rule, and 1 for the bottom one.
    pub rule: usize,
    pub term: Term,
    pub on: bool,
}

/// How following the labels ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    Home,
    /// On a loop that misses the start.
    Caught,
    /// After so many jumps, on a board too large to lap.
    After(usize),
}

impl Aim {
    pub fn kind(self) -> Kind {
        match self {
            Self::Follow { .. } => Kind::Follow,
            Self::Retrace { .. } => Kind::Back,
            Self::Trap { .. } | Self::HiddenTrap => Kind::Trap,
            Self::Join { .. } => Kind::Join,
            Self::LongestStart { .. } => Kind::Choose,
            Self::WorkOut | Self::Tiles { .. } | Self::Switches { .. } => Kind::Build,
        }
    }

    /// Wrong answers that cost nothing. There are none where a second guess would often be lucky.
    pub(super) fn spare_slips(self) -> usize {
        usize::from(matches!(
            self,
            Self::Follow { .. } | Self::Retrace { .. } | Self::Trap { is_forgiving: true }
        ))
    }

    /// Whether moves can be taken back. Those that spend something to learn something cannot.
    pub fn allows_undo(self) -> bool {
        !matches!(
            self,
            Self::LongestStart { .. }
                | Self::Join { joining: Joining::Traced, .. }
                | Self::WorkOut
                | Self::Tiles { .. }
        )
    }
}

/// The one line above the board.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Message {
    Prompt(Prompt),
    Slip(Slip),
    Hint(Hint),
}

/// Where the round stands.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Prompt {
    FirstJump {
        label: Cell,
    },
    Jump {
        label: Cell,
        guide: bool,
    },
    StepBack {
        here: Cell,
        is_first: bool,
    },
    FindTrap {
        length: usize,
    },
    FindHiddenTrap,
    PickToSwap(Joining),
    PickPartner(Joining),
    Swapped {
        joined: bool,
        loops: usize,
    },
    NoSwapLeft,
    PickToScout,
    Picked {
        cell: Cell,
        has_scouts: bool,
    },
    OpenPath {
        cells: usize,
        has_scouts: bool,
    },
    ClosedLoop {
        cells: usize,
        is_longest: bool,
    },
    FirstWindow,
    /// The first window of a rule that multiplies two bits.
    Product,
    /// The first window of the number that comes before the tiles.
    WarmUp,
    NextWindow,
    /// The last bits written spell `number`, and the next rule or cell begins.
    Spelled {
        number: u64,
    },
    PickTiles {
        maximal: bool,
        is_top_shown: bool,
    },
    Tested(Verdict),
    FlipSwitches {
        maximal: bool,
    },
    Twins {
        cells: usize,
        label: Cell,
    },
    NotMaximal {
        longest: usize,
        target: usize,
    },
}

/// What a test of two rules showed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Shares(Tile),
    Longest(usize),
}

/// Why a move was wrong, or could not be made.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Slip {
    RowAndColumnSwapped { label: Cell },
    ReadTheLabels { label: Cell },
    WrongCell { tapped: Cell, label: Cell },
    WentForwards { here: Cell },
    LeadsElsewhere { label: Cell, here: Cell },
    LetsYouLeave { cell: Cell, label: Cell },
    NotHome { jumps: usize, end: Cell },
    RuledOut(Exclusion),
    AlreadySwapped,
    WrongBit { terms: Vec<u8> },
}

/// A face-down `cell` cannot be the trap, because of the label on `clue`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Exclusion {
    pub cell: Cell,
    pub clue: Cell,
    pub reason: Reason,
}

/// What the clue has already taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    TopNumber,
    BottomNumber,
    Label,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Hint {
    CountDownAndAcross { label: Cell },
    TopNumberOncePerRow { label: Cell },
    OneCandidatePerRow,
    TraceAndCrossOut,
    RuledOut(Exclusion),
    InRow(Cell),
    TryCell(Cell),
    JoinIdea(Joining),
    Swap([Cell; 2]),
    TakeBack,
    OutgrowTheRest,
    LongestIsAt(Cell),
    AddTheNamedBits,
    Sum { terms: Vec<u8> },
    AvoidTiles { is_top_shown: bool },
    UseTiles(Vec<Tile>),
    DifferInOneCell,
    ExchangeRules,
    Flip(Switch),
}

/// What a finished round was there to show.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Lesson {
    Followed { ending: Ending, visited: usize, cells: usize, did_enough: bool },
    OneWayBack { cells: usize },
    FixedPoint(Cell),
    TinyLoop { cells: usize },
    Joined { cells: usize, swaps: usize, par: usize },
    Longest { cells: usize, was_a_guess: bool },
    Shorter { cells: usize, longest: usize },
    WorkedOut { label: Cell },
    Orthogonal { is_over_par: bool },
    Maximal { cells: usize, is_over_par: bool },
}

/// Why a round earned fewer stars than its result alone would.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Penalty {
    Slips,
    Hints,
    Revealed,
}

/// What the figure in the corner counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meter {
    CellsVisited,
    TrapsFound,
    Swaps,
    ScoutsLeft,
    BitsLeft,
    TestsUsed,
    Clashes,
    LongestLoop,
}

/// A round's own buttons.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Button {
    JumpForMe,
    Scout(usize),
    StartHere,
    Write(u8),
    Test,
}
