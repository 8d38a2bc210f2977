//! Every setting, declared once for the command, links, JSON and the page's form.

use super::{Kind, Setting};
use crate::input_limits;

const fn at_least(least: u64) -> Kind {
    Kind::Whole { least, most: input_limits::TICKS.most }
}

pub const DELAY_BOUND: Setting = Setting {
    name: "delay-bound",
    title: "Delay bound",
    symbol: "d",
    help: "The bound on the amortized delay that the scheme is handed",
    kind: at_least(1),
};
pub const SOLUTION_BOUND: Setting = Setting {
    name: "solution-bound",
    title: "Solution bound",
    symbol: "S",
    help: "The bound on the number of solutions that the scheme is handed",
    kind: at_least(0),
};
pub const RATIO: Setting = Setting {
    name: "ratio",
    title: "Ratio",
    symbol: "r",
    help: "Each zone ends this many times as far out as the one before",
    kind: at_least(2),
};
pub const BUDGET: Setting = Setting {
    name: "budget",
    title: "Budget",
    symbol: "",
    help: "The moves in one turn",
    kind: at_least(1),
};
pub const TOP: Setting = Setting {
    name: "top",
    title: "Top",
    symbol: "K",
    help: "Want only the first K solutions",
    kind: at_least(1),
};
pub const PERIOD: Setting = Setting {
    name: "period",
    title: "Period",
    symbol: "",
    help: "The moves from one output to the next",
    kind: at_least(1),
};
pub const CAPACITY: Setting = Setting {
    name: "capacity",
    title: "Capacity",
    symbol: "",
    help: "The most solutions that the queue holds",
    kind: at_least(1),
};
pub const EXPONENT: Setting = Setting {
    name: "exponent",
    title: "Exponent",
    symbol: "a",
    help: "The wait for the k-th output may grow like k to this power",
    kind: Kind::Whole { least: 0, most: 9 },
};
pub const LOG_POWER: Setting = Setting {
    name: "log-power",
    title: "Log power",
    symbol: "P",
    help: "The beat is the estimate d times log d to this power, over P − 1 if P is above 1",
    kind: Kind::Power,
};
pub const RETIRE: Setting = Setting {
    name: "retire",
    title: "Retire",
    symbol: "",
    help: "Remove a simulation once it has finished its zone",
    kind: Kind::Switch,
};
pub const APPROXIMATE: Setting = Setting {
    name: "approximate",
    title: "Approximate",
    symbol: "",
    help: "Work out budgets from powers of two, as Gray counters would",
    kind: Kind::Switch,
};
pub const PACE: Setting = Setting {
    name: "pace",
    title: "Pace",
    symbol: "",
    help: "Idle after each solution for its size, by default the length of its label (Algorithm 2)",
    kind: Kind::Switch,
};
pub const PREPROCESS: Setting = Setting {
    name: "preprocess",
    title: "Preprocess",
    symbol: "",
    help: "Do not count the steps before the first solution",
    kind: Kind::Switch,
};

pub const LOWEST_FIRST: Setting = Setting {
    name: "lowest-first",
    title: "Lowest first",
    symbol: "",
    help: "Take turns from the lowest simulation up, against the paper's rule",
    kind: Kind::Switch,
};
pub const RESTART: Setting = Setting {
    name: "restart",
    title: "Restart",
    symbol: "",
    help: "Start a new round after each output, as the paper does",
    kind: Kind::Switch,
};
pub const ZONES: Setting = Setting {
    name: "zones",
    title: "Zones",
    symbol: "",
    help: "The last step of each zone, such as 2,4,6,10, in place of the ratio and the solution bound",
    kind: Kind::Steps,
};

pub const CODE: Setting = Setting {
    name: "code",
    title: "Scheme code",
    symbol: "",
    help: "A scheme of one's own, in Python",
    kind: Kind::Text,
};
pub const LOG: Setting = Setting {
    name: "log",
    title: "Log",
    symbol: "",
    help: "What that scheme did on this process",
    kind: Kind::Text,
};

pub const ALL: [Setting; 18] = [
    DELAY_BOUND,
    SOLUTION_BOUND,
    RATIO,
    BUDGET,
    TOP,
    PERIOD,
    CAPACITY,
    EXPONENT,
    LOG_POWER,
    RETIRE,
    APPROXIMATE,
    PACE,
    PREPROCESS,
    LOWEST_FIRST,
    RESTART,
    ZONES,
    CODE,
    LOG,
];

/// The settings that change the process itself. Every scheme takes them.
pub const OF_THE_PROCESS: [Setting; 2] = [PACE, PREPROCESS];

/// The settings that change Algorithm 4 itself.
#[cfg(feature = "page")]
pub const OF_THE_RULES: [Setting; 3] = [LOWEST_FIRST, RESTART, ZONES];
pub const REPLACED_BY_ZONES: [Setting; 2] = [RATIO, SOLUTION_BOUND];

/// What a scheme is told about its process. The automatic value of each is the least true one.
#[cfg(feature = "tools")]
pub const BOUNDS: [Setting; 3] = [DELAY_BOUND, PERIOD, SOLUTION_BOUND];
