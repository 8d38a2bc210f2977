//! Schemes of one's own, each with its log on one process: the challenges and their answers. No
//! list offers them. A test writes the logs.

use super::Example;
use super::list::PLAIN;

macro_rules! own {
    ($name:literal, $file:literal) => {
        Example {
            name: $name,
            title: "Burst, then silence",
            pattern: "x63 .64 x",
            scheme: "own",
            settings: &[
                ("code", include_str!(concat!("../../www/python/", $file, ".py"))),
                ("log", include_str!(concat!("../../www/python/logs/", $name, ".log"))),
            ],
            ..PLAIN
        }
    };
}

pub static SCHEMES: [Example; 11] = [
    own!("own-geometric", "schemes/geometric"),
    own!("own-round-robin", "challenges/round-robin"),
    own!("own-round-robin-answer", "challenges/round-robin-answer"),
    own!("own-budget", "challenges/budget"),
    own!("own-budget-answer", "challenges/budget-answer"),
    own!("own-count", "challenges/count"),
    own!("own-count-answer", "challenges/count-answer"),
    own!("own-faster", "challenges/faster"),
    own!("own-faster-answer", "challenges/faster-answer"),
    own!("own-open", "challenges/open"),
    own!("own-open-answer", "challenges/open-answer"),
];
