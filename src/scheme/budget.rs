//! How many moves make a turn, or a queue's beat: a constant, or one of two growing rules.

use super::lane::Position;
use crate::process::Stop;

/// The moves allowed to a turn, or between two outputs of a queue. It never shrinks.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Budget {
    Fixed(u64),
    /// Algorithms 3 and 6: it follows an estimate of the amortized delay.
    Adaptive(Estimate),
    /// Algorithm 7: it grows with the number of outputs.
    Incremental(GrowingBudget),
}

impl Budget {
    /// The budget once `outputs` solutions have been output.
    #[inline(always)]
    pub fn after(&self, outputs: u64) -> u64 {
        match self {
            Self::Fixed(moves) => *moves,
            Self::Adaptive(estimate) => estimate.beat,
            Self::Incremental(growth) => growth.budget(outputs + 1),
        }
    }

    /// The current estimate `d`, if the budget follows one.
    pub fn estimate(&self) -> Option<f64> {
        match self {
            Self::Adaptive(estimate) => Some(estimate.delay),
            _ => None,
        }
    }

    /// Whether it is worked out from powers of two.
    pub fn is_approximate(&self) -> bool {
        match self {
            Self::Fixed(_) => false,
            Self::Adaptive(estimate) => estimate.approximate,
            Self::Incremental(growth) => growth.approximate,
        }
    }

    /// Learns from a jump that passed no solution and ended `at` a position, for reason `stop`.
    #[inline(always)]
    pub(super) fn observe(&mut self, at: Position, stop: Stop) {
        if let Self::Adaptive(estimate) = self {
            estimate.observe_jump(at, stop);
        }
    }
}

/// The running estimate `d` of the amortized delay, and the beat `⌈d · log(d)^P / c⌉` it gives.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Estimate {
    delay: f64,
    beat: u64,
    log_power: f64,
    /// Use powers of two, which Gray counters give in constant time.
    approximate: bool,
}

impl Estimate {
    const START: f64 = 8.0;

    pub fn new(log_power: f64, approximate: bool) -> Self {
        let mut estimate = Self { delay: 0.0, beat: 0, log_power, approximate };
        estimate.raise(Self::START);
        estimate
    }

    /// Algorithm 6 starts from `d = 8F`, where `F − 1` is the first solution's step.
    pub fn start_after_first_solution(&mut self, step: u64) {
        self.raise(self.rounded(Self::START * (step as f64 + 1.0)));
    }

    /// Whether the power is `1 + ε`, so that the beat is divided by `ε`.
    pub fn is_sharpened(&self) -> bool {
        self.log_power > 1.0
    }

    /// The largest beat that a process of amortized delay `p` can lead to.
    pub fn ceiling(mut self, p: f64) -> u64 {
        self.raise(if self.approximate { self.rounded(4.0 * p) } else { p });
        self.beat
    }

    /// The ratio of steps to solutions peaks on the step before a solution or the halt.
    fn observe_jump(&mut self, at: Position, stop: Stop) {
        match stop {
            Stop::Limit => self.observe(at.steps, at.found),
            Stop::Halted => self.observe(at.steps - 1, at.found),
            Stop::Solution => {
                self.observe(at.steps - 1, at.found - 1);
                self.observe(at.steps, at.found);
            }
        }
    }

    fn observe(&mut self, steps: u64, found: u64) {
        self.raise(if self.approximate {
            libm::ldexp(1.0, mbit(steps) - mbit(found) + 1)
        } else {
            steps as f64 / (found + 1) as f64
        });
    }

    fn raise(&mut self, delay: f64) {
        if delay > self.delay {
            let power = self.log_power;
            // Without the paper's 1/ε, the sharper variant P = 1 + ε runs dry from a start at 8.
            let epsilon = if self.is_sharpened() { power - 1.0 } else { 1.0 };
            self.delay = delay;
            self.beat = (delay * libm::pow(libm::log2(delay), power) / epsilon).ceil() as u64;
        }
    }

    fn rounded(&self, delay: f64) -> f64 {
        if self.approximate { power_of_two_from(delay.ceil() as u64) as f64 } else { delay }
    }
}

/// The budget `2d(a+1)·k^a` on the way to the `k`-th output.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GrowingBudget {
    pub delay_bound: u64,
    pub exponent: u32,
    /// Round `k` up to a power of two.
    pub approximate: bool,
}

impl GrowingBudget {
    pub fn budget(self, k: u64) -> u64 {
        let k = if self.approximate { power_of_two_from(k) } else { k };
        let factor = self.delay_bound.saturating_mul(2 * (u64::from(self.exponent) + 1));
        factor.saturating_mul(k.saturating_pow(self.exponent))
    }
}

/// The place of the most significant bit, and −1 for 0.
fn mbit(value: u64) -> i32 {
    63 - value.leading_zeros() as i32
}

fn power_of_two_from(value: u64) -> u64 {
    value.checked_next_power_of_two().unwrap_or(u64::MAX)
}
