//! From times in order to steps, of which each has at most one solution.

use crate::input_limits::STEPS;

/// Ties that are moved may take this share of the longest wait.
const TOLERANCE: u64 = 10;

pub struct Steps {
    pub steps: Vec<u64>,
    /// The first row that shares its step with the one before, and how many rows were moved.
    pub ties: Option<(usize, u64)>,
    longest_before: u64,
    furthest_move: u64,
}

impl Steps {
    /// A tie moves on to the next free step.
    pub fn of(times: &[f64], unit: f64) -> Self {
        let from_zero = times.first() == Some(&0.0);
        let step = |time| match from_zero {
            true => in_units(time, unit).floor() + 1.0,
            false => in_units(time, unit).ceil().max(1.0),
        };
        let mut steps: Vec<_> = times.iter().map(|&time| step(time) as u64).collect();
        let longest_before = longest_wait(&steps);
        let (mut free, mut ties, mut furthest_move) = (0_u64, None, 0);
        for (row, step) in steps.iter_mut().enumerate() {
            if *step < free {
                ties.get_or_insert((row, 0)).1 += 1;
                furthest_move = furthest_move.max(free - *step);
            }
            *step = free.max(*step);
            free = step.saturating_add(1);
        }
        Self { steps, ties, longest_before, furthest_move }
    }

    pub fn ties_eat_the_silence(&self) -> bool {
        self.longest_before.saturating_sub(longest_wait(&self.steps))
            > self.longest_before / TOLERANCE
    }
}

fn longest_wait(steps: &[u64]) -> u64 {
    let waits = steps.array_windows().map(|[one, next]| next - one);
    waits.chain(steps.first().copied()).max().unwrap_or(0)
}

/// The largest power of ten, up to 1, in which every time is whole and the ties hardly move. It is
/// no finer than the limit on steps allows.
pub fn fitting_unit(times: &[f64]) -> f64 {
    const NANOSECOND: f64 = 1e-9;
    let last = times.last().copied().unwrap_or(0.0);
    let units = (-15..=300).rev().map(|power| format!("1e{power}").parse().unwrap_or(1.0));
    let allowed: Vec<f64> = units.filter(|unit| last / unit <= STEPS.most as f64 / 2.0).collect();
    let is_exact = |unit| unit <= NANOSECOND || times.iter().all(|&time| is_whole(time, unit));
    let has_room = |unit| {
        let steps = Steps::of(times, unit);
        steps.furthest_move <= steps.longest_before / TOLERANCE
    };
    let fitting = allowed.iter().find(|&&unit| unit <= 1.0 && is_exact(unit) && has_room(unit));
    fitting.or(allowed.last()).copied().unwrap_or(1.0)
}

pub fn is_whole(time: f64, unit: f64) -> bool {
    in_units(time, unit).fract() == 0.0
}

/// 0.3 is 3 units of 0.1, though in binary fractions it is a little less.
fn in_units(time: f64, unit: f64) -> f64 {
    let (units, whole) = (time / unit, (time / unit).round());
    if (units - whole).abs() <= (1e-12 * whole).min(1e-3) { whole } else { units }
}
