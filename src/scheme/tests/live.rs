//! The schemes on a running enumerator that can be neither cloned nor read ahead.

use std::collections::VecDeque;

use super::*;
use crate::process::{Fork, Simulation, Stop};
use crate::scheme::{Machine, Sink};

/// Finds the primes up to a limit by trial division, one division a step. It is not `Clone`.
struct Primes {
    limit: u64,
    candidate: u64,
    divisor: u64,
    steps: u64,
    text: String,
}

impl Primes {
    fn up_to(limit: u64) -> Self {
        Self { limit, candidate: 2, divisor: 2, steps: 0, text: String::new() }
    }
}

impl Simulation for Primes {
    type Solution = str;

    fn advance(&mut self, limit: u64) -> Stop {
        for _ in 0..limit {
            self.steps += 1;
            if self.candidate > self.limit {
                assert_eq!(std::mem::replace(&mut self.divisor, 0), 2, "moved after its halt");
                return Stop::Halted;
            }
            let candidate = self.candidate;
            let prime = self.divisor * self.divisor > candidate;
            if prime || candidate.is_multiple_of(self.divisor) {
                (self.candidate, self.divisor) = (candidate + 1, 2);
            } else {
                self.divisor += 1;
            }
            if prime {
                self.text = candidate.to_string();
                return Stop::Solution;
            }
        }
        Stop::Limit
    }

    fn steps(&self) -> u64 {
        self.steps
    }

    fn solution(&self) -> &str {
        &self.text
    }
}

impl Fork for Primes {
    fn fork(&mut self) -> Self {
        Self { text: self.text.clone(), ..*self }
    }
}

#[derive(Default)]
struct Printer {
    queue: VecDeque<String>,
    lines: Vec<(u64, String)>,
}

impl Sink<str> for Printer {
    fn push(&mut self, solution: &str) {
        self.queue.push_back(solution.to_owned());
    }

    fn output_oldest(&mut self, tick: u64) {
        self.lines.push((tick, self.queue.pop_front().unwrap()));
    }

    fn output(&mut self, tick: u64, solution: &str) {
        self.lines.push((tick, solution.to_owned()));
    }
}

#[test]
fn a_live_run_gives_the_outputs_of_its_recording() {
    // The limit is itself a prime, so the program halts on its last solution, as a timeline does.
    let load = || Primes::up_to(499);
    let (mut primes, mut steps, mut labels) = (load(), Vec::new(), Vec::new());
    while primes.advance(u64::MAX) == Stop::Solution {
        steps.push(primes.steps());
        labels.push(primes.solution().to_owned());
    }
    assert_eq!(labels.len(), 95);
    let recording = Timeline::new(steps, 0).unwrap().labelled(labels).unwrap();

    for scenario in every_scheme(&recording) {
        let run = scenario.run().unwrap();
        let rule = run.plan.rule;
        let mut machine =
            Machine::without_copies(rule, load).unwrap_or_else(|| Machine::new(rule, load));
        let mut printer = Printer::default();
        while machine.jump(u64::MAX, &mut printer) {}

        let recorded = run
            .outputs()
            .map(|output| (output.tick, recording.label(output.rank as u32).into_owned()));
        assert_eq!(printer.lines, recorded.collect::<Vec<_>>(), "{}", scenario.scheme.id);
        assert_eq!((printer.lines.len(), machine.tick()), (95, run.ticks()));
    }
}
