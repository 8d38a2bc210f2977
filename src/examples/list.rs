//! The examples themselves. Links use their names, so none may go.

use super::{Example, SIZES};

pub(super) const RETIRE: &[(&str, &str)] = &[("retire", "1")];
const FIRST: &str = "Start here";
const DELAYS: &str = "More about delay";
const OTHER: &str = "Other schemes";
pub(super) const BROKEN: &str = "Broken on purpose";

/// What an example has unless it says otherwise.
pub(super) const PLAIN: Example = Example {
    name: "",
    title: "",
    group: "",
    point: "",
    pattern: "",
    program: None,
    scheme: "",
    settings: &[],
    tiles: false,
    family: None,
    largest: *SIZES.end(),
    series: None,
};

#[cfg(feature = "tools")]
pub static DEFAULT: &Example = &ALL[0];

pub static ALL: [Example; 21] = [
    Example {
        name: "burst",
        title: "Burst, then silence",
        group: FIRST,
        point: "The wait of 33 falls to 19, with 6 simulations where a queue holds 16 solutions.",
        pattern: "x31 .32 x",
        scheme: "geometric",
        settings: RETIRE,
        ..PLAIN
    },
    Example {
        name: "unregularized",
        title: "The problem",
        group: FIRST,
        point: "Two steps a solution on average, and yet the user waits 33 for the last one.",
        pattern: "x31 .32 x",
        scheme: "direct",
        ..PLAIN
    },
    Example {
        name: "queue",
        title: "Saving up in a queue",
        group: FIRST,
        point: "A perfect beat of 2, at the price of storing half of all the solutions.",
        pattern: "x31 .32 x",
        scheme: "queue",
        ..PLAIN
    },
    Example {
        name: "by-hand",
        title: "By hand",
        group: FIRST,
        point: "Just 62 ticks: try to say who outputs next before you step.",
        pattern: "x15 .16 x",
        scheme: "geometric",
        settings: RETIRE,
        ..PLAIN
    },
    Example {
        name: "proof",
        title: "The proof",
        group: FIRST,
        point: "The outputs below pay for just enough moves to finish each zone.",
        pattern: "x6 .2 x .6 x",
        scheme: "geometric",
        tiles: true,
        ..PLAIN
    },
    Example {
        name: "million",
        title: "A million solutions",
        group: FIRST,
        point: "21 simulations do the work for which a queue holds 524,288 solutions.",
        pattern: "x1048575 .1048576 x",
        scheme: "geometric",
        family: Some(|n| format!("x{} .{n} x", n - 1)),
        ..PLAIN
    },
    Example {
        name: "three-delays",
        title: "Three kinds of delay",
        group: DELAYS,
        point: "The longest wait is 13, the amortized delay 5, and the average delay only 2.",
        pattern: "x2 .12 x10 .4 x4",
        scheme: "direct",
        ..PLAIN
    },
    Example {
        name: "steady",
        title: "Already steady",
        group: DELAYS,
        point: "With no long silence there is nothing to gain, and taking turns only costs time.",
        pattern: "(..x)16",
        scheme: "geometric",
        settings: RETIRE,
        family: Some(|n| format!("(..x){n}")),
        ..PLAIN
    },
    Example {
        name: "small-buffer",
        title: "A small buffer",
        group: OTHER,
        point: "Five slots turn waits of 13 into a beat of 3, after a first wait of 12.",
        pattern: "(.6 x6 .6)4",
        scheme: "bounded-queue",
        family: Some(
            |n| if n < 6 { format!(".6 x{n} .6") } else { format!("(.6 x6 .6){}", n / 6) },
        ),
        ..PLAIN
    },
    Example {
        name: "no-bound",
        title: "No bound: queue",
        group: OTHER,
        point: "Told nothing about the process, the queue cuts a wait of 28,673 to 72.",
        pattern: "x4095 .28672 x",
        scheme: "adaptive-queue",
        ..PLAIN
    },
    Example {
        name: "rising-estimate",
        title: "A rising estimate",
        group: OTHER,
        point: "As the silence drags on, the queue raises its estimate and slows its beat.",
        pattern: "x127 .3968 x",
        scheme: "adaptive-queue",
        ..PLAIN
    },
    Example {
        name: "copies",
        title: "Copies on demand",
        group: OTHER,
        point: "Nobody says how many solutions will come: each lane is born when it is needed.",
        pattern: "x31 .32 x",
        scheme: "geometric-dynamic",
        ..PLAIN
    },
    Example {
        name: "no-bound-geometric",
        title: "No bound: geometric",
        group: OTHER,
        point: "Told nothing, and with no buffer, the scheme cuts a wait of 28,673 to 1,025.",
        pattern: "x4095 .28672 x",
        scheme: "geometric-adaptive",
        ..PLAIN
    },
    Example {
        name: "rising-budget",
        title: "A rising budget",
        group: OTHER,
        point: "The newest simulation meets the silence first, and lengthens everyone's turns.",
        pattern: "x127 .3968 x",
        scheme: "geometric-adaptive",
        ..PLAIN
    },
    Example {
        name: "growing",
        title: "Growing delay",
        group: OTHER,
        point: "Growing turns, with retirement, cut a wait of 241 to 61; plain Geometric gives 129.",
        pattern: "x15 .240 x",
        scheme: "geometric-incremental",
        settings: RETIRE,
        family: Some(|n| format!("x{} .{} x", n - 1, n * n - n)),
        // Any larger, and it passes the limit on steps.
        largest: 1 << 19,
        ..PLAIN
    },
    Example {
        name: "top",
        title: "Only the first eight",
        group: OTHER,
        point: "The best 8 solutions need only 4 simulations, and their ranks restore the order.",
        pattern: "x31 .32 x",
        scheme: "geometric",
        settings: &[("top", "8"), ("retire", "1")],
        ..PLAIN
    },
    Example {
        name: "pace",
        title: "Paced by size",
        group: OTHER,
        point: "Idling after each solution leaves the time to copy it into the queue.",
        pattern: "x15 .16 x",
        scheme: "queue",
        settings: &[("pace", "1")],
        ..PLAIN
    },
    Example {
        name: "set-up",
        title: "A long set-up",
        group: OTHER,
        point: "Without its set-up time the amortized delay is 2, not 25.",
        pattern: ".24 x15 .16 x",
        scheme: "queue",
        settings: &[("preprocess", "1")],
        family: Some(|n| format!(".24 x{} .{n} x", n - 1)),
        ..PLAIN
    },
    Example {
        name: "half-budget",
        title: "Half the budget",
        group: BROKEN,
        point: "With turns half as long, the top simulation stops short of solution 8.",
        pattern: "x6 .2 x .6 x",
        scheme: "geometric",
        settings: &[("budget", "2")],
        tiles: true,
        ..PLAIN
    },
    Example {
        name: "hasty-queue",
        title: "A hasty queue",
        group: BROKEN,
        point: "A queue that trusts too small a bound saves nothing for the silence.",
        pattern: "x31 .32 x",
        scheme: "queue",
        settings: &[("delay-bound", "1")],
        ..PLAIN
    },
    Example {
        name: "starved",
        title: "A starved queue",
        group: BROKEN,
        point: "With one log factor instead of two, the savings run out just before the end.",
        pattern: "x32 .15449 x",
        scheme: "adaptive-queue",
        settings: &[("log-power", "1")],
        ..PLAIN
    },
];
