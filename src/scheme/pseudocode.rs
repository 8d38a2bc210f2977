//! Each scheme's pseudocode, with the line to mark for whatever a tick did.

use super::{Budget, Equipment};

/// The most telling thing that a tick did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cue {
    Start,
    Scout,
    Move,
    /// A move that raised the estimate of the delay.
    Estimate,
    Push,
    /// The queue has just filled.
    Full,
    Overflow,
    /// An output, or a beat that should have had one.
    Output,
    Drain,
    Copy,
    Retire,
    NextTurn,
    /// The last turn of a round is over.
    NextRound,
    Stop,
}

/// A line of pseudocode, in the markup of [`Phrase`](crate::words::Phrase).
#[derive(Clone, Copy, Debug)]
#[cfg_attr(not(feature = "tools"), expect(dead_code))]
pub struct Line {
    pub indent: u8,
    pub text: &'static str,
    pub cues: &'static [Cue],
    /// Whether a run has the line.
    pub applies: fn(&Equipment) -> bool,
}

impl Line {
    const fn only_if(self, applies: fn(&Equipment) -> bool) -> Self {
        Self { applies, ..self }
    }
}

const fn line(indent: u8, text: &'static str, cues: &'static [Cue]) -> Line {
    Line { indent, text, cues, applies: |_| true }
}

fn rounds(has: &Equipment) -> bool {
    has.budget.is_some_and(|budget| budget.is_approximate())
}

fn divides(has: &Equipment) -> bool {
    matches!(has.budget, Some(Budget::Adaptive(estimate)) if estimate.is_sharpened())
}

pub const DIRECT: &[Line] = &[
    line(0, "load M", &[Cue::Start]),
    line(0, "while M moves:", &[Cue::Move, Cue::Stop]),
    line(1, "if it finds a solution:", &[]),
    line(2, "output it", &[Cue::Output]),
];

const WHILE_MOVING: Line = line(0, "while M moves:", &[Cue::Move]);
const PUSH: Line = line(1, "if it finds a solution: push it on Q", &[Cue::Push]);
const OUTPUT_OLDEST: Line = line(2, "output the oldest of Q", &[Cue::Output]);
const DRAIN: Line = line(0, "output what is left in Q", &[Cue::Drain, Cue::Stop]);

pub const QUEUE: &[Line] = &[
    line(0, "load M; Q ← empty", &[Cue::Start]),
    WHILE_MOVING,
    PUSH,
    line(1, "every $d$ moves:", &[]),
    OUTPUT_OLDEST,
    DRAIN,
];

pub const ADAPTIVE_QUEUE: &[Line] = &[
    line(0, "load M; Q ← empty; $d$ ← 8", &[Cue::Start]),
    WHILE_MOVING,
    PUSH,
    line(1, "$d$ ← max($d$, steps / (found + 1))", &[Cue::Estimate]).only_if(|has| !rounds(has)),
    line(1, "$d$ ← max($d$, 2^{mbit(steps) − mbit(found) + 1})", &[Cue::Estimate]).only_if(rounds),
    line(1, "every $d$·(log $d$)^{$P$} moves:", &[]).only_if(|has| !divides(has)),
    line(1, "every $d$·(log $d$)^{$P$} / ($P$ − 1) moves:", &[]).only_if(divides),
    OUTPUT_OLDEST,
    DRAIN,
];

pub const BOUNDED_QUEUE: &[Line] = &[
    line(0, "load M; Q ← empty", &[Cue::Start]),
    WHILE_MOVING,
    PUSH,
    line(1, "if Q overflows: output its oldest", &[Cue::Overflow]),
    line(1, "once Q has been full, every period:", &[Cue::Full]),
    OUTPUT_OLDEST,
    DRAIN,
];

const LOAD_ALL: Line = line(0, "load M[0] … M[$N$]", &[Cue::Start]);
const LOAD_TWO: Line = line(0, "load M[0] and M[1]; $N$ ← 1", &[Cue::Start]);
const ROUND: Line = line(0, "*round:* for $j$ from $N$ down to 0:", &[Cue::NextTurn]);
const TURN: Line = line(1, "repeat budget times:", &[]);
const MOVE: Line = line(2, "move M[$j$]", &[Cue::Move]);
const OUTPUT: Line = line(2, "solution in $Z$_{$j$}? output; new *round*", &[Cue::Output]);
const COPY: Line = line(2, "M[$N$] at $Z$_{$N$}? copy it; new *round*", &[Cue::Copy]);
const RETIRE: Line = line(2, "done with $Z$_{$j$}? retire M[$j$]; next $j$", &[Cue::Retire])
    .only_if(|has| has.retirement);
const STOP: Line = line(0, "stop", &[Cue::Stop]);

pub const GEOMETRIC: &[Line] = &[
    LOAD_ALL.only_if(|has| !has.listed_zones),
    line(0, "load M[0] … M[$N$], one for each listed zone", &[Cue::Start])
        .only_if(|has| has.listed_zones),
    ROUND.only_if(|has| !has.order.lowest_first),
    line(0, "*round:* for $j$ from *0 up to* $N$:", &[Cue::NextTurn])
        .only_if(|has| has.order.lowest_first),
    TURN,
    MOVE,
    OUTPUT.only_if(|has| has.order.restart),
    line(2, "solution in $Z$_{$j$}? output; *next* $j$", &[Cue::Output])
        .only_if(|has| !has.order.restart),
    RETIRE,
    line(0, "any output in this round? new *round*", &[Cue::NextRound])
        .only_if(|has| !has.order.restart),
    STOP,
];

pub const GEOMETRIC_DYNAMIC: &[Line] = &[LOAD_TWO, ROUND, TURN, MOVE, OUTPUT, COPY, RETIRE, STOP];

pub const GEOMETRIC_ADAPTIVE: &[Line] = &[
    LOAD_TWO,
    line(0, "M[1] scouts for $F$; $d$ ← 8$F$", &[Cue::Scout]),
    line(0, "round $d$ up to a power of two", &[]).only_if(rounds),
    ROUND,
    line(1, "repeat $d$·(log $d$)^{2} times:", &[]),
    line(2, "move M[$j$]; M[$N$] may raise $d$", &[Cue::Move, Cue::Estimate]),
    OUTPUT,
    COPY,
    RETIRE,
    STOP,
];

pub const GEOMETRIC_INCREMENTAL: &[Line] = &[
    LOAD_ALL,
    ROUND,
    line(1, "$k$ ← outputs so far + 1", &[]),
    line(1, "round $k$ up to a power of two", &[]).only_if(rounds),
    line(1, "repeat 2$d$($a$ + 1)·$k$^{$a$} times:", &[]),
    MOVE,
    OUTPUT,
    RETIRE,
    STOP,
];
