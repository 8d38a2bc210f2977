//! From when each solution came, in any order and in steps or in time, to a timeline.

use std::ops::Range;

use super::remark::Doubt;
use super::stamp::Notation;
use super::text::unless_ranks;
use super::timed_rows::TimedRows;
use super::{Attempt, Options, Remark, Remedy};
use crate::error::{Error, Place, Result};
use crate::input_limits;
use crate::process::Timeline;
use crate::scenario::Scenario;
use crate::words::{grouped, ungrouped};

const DAY: f64 = 86_400.0;
/// The years 2001 to 2096, in seconds since 1970.
const UNIX_TIMES: Range<f64> = 1e9..4e9;

/// What any reader of logs has found.
pub struct Log {
    pub rows: TimedRows,
    /// What a row's number counts.
    pub place: fn(usize) -> Place,
    pub notation: Option<Notation>,
    /// The seconds in the unit that its heading names.
    pub unit: Option<f64>,
    /// The file calls them steps, so their order raises no doubt.
    pub has_steps: bool,
    pub ranks: Ranks,
}

/// What a column of ranks shows: whether the log has every solution.
#[derive(Default)]
pub struct Ranks {
    last: Option<u64>,
    skip: Option<(u64, u64)>,
    are_no_ranks: bool,
}

impl Ranks {
    pub fn see(&mut self, cell: &str) {
        let rank = ungrouped(cell);
        self.are_no_ranks |= rank <= self.last;
        self.skip =
            self.skip.or(self.last.zip(rank).filter(|(last, rank)| rank.saturating_sub(*last) > 1));
        self.last = rank;
    }

    fn doubt(&self) -> Option<Doubt> {
        self.skip.filter(|_| !self.are_no_ranks).map(|(from, to)| Doubt::RanksSkip { from, to })
    }
}

impl Log {
    /// The log as a process, and how many seconds a step of that lasts.
    pub fn timed(
        mut self,
        options: Options,
        remarks: &mut Vec<Remark>,
    ) -> Attempt<(Scenario, Option<f64>)> {
        let is_a_clock = matches!(self.notation, Some(Notation::Clock | Notation::Date));
        let mut doubts = Vec::from_iter(self.ranks.doubt());
        if let Some(index) = self.rows.times.iter().position(|&time| time < 0.0) {
            let time = self.rows.times[index];
            let fault = format!("{time} is before the start, so count from the start of the run");
            return Err(Error::invalid(fault).at(self.place_of(index)).into());
        }
        if options.waits {
            self.add_up();
        }
        let origin = self.origin().filter(|_| !options.waits);
        let since = since(origin.unwrap_or(0.0));
        let finest = self.finest_unit(&since);
        // A clock time is never a step, so it needs no unit to say so.
        let unit = options.time_unit.or(is_a_clock.then_some(finest));
        if origin.is_some() && unit.is_some() {
            self.rows.times.iter_mut().for_each(|time| *time = since(*time));
            remarks.push(Remark::CountedFromTheFirstRow);
        } else if origin.is_some() && self.rows.times.len() > 1 {
            doubts.push(Doubt::LongFirstWait { unit: finest });
        }

        let fall = self.rows.first_fall();
        if let Some(index) = fall.filter(|_| !self.has_steps && !is_a_clock) {
            doubts.push(Doubt::TimesFall(self.place_of(index)));
        }
        let (order, from_zero) = (fall.map(|_| self.rows.order()), self.rows.times.contains(&0.0));
        self.round_to_steps(unit, from_zero, finest)?;
        if let Some(order) = order {
            self.rows = self.rows.rearranged(&order);
        }
        let mut steps: Vec<_> = self.rows.times.iter().map(|&step| step as u64).collect();
        remarks.extend(unit.map(|unit| Remark::StepLasts { unit, from_zero }));
        remarks.extend(self.settle_ties(&mut steps, unit, finest)?);
        remarks.extend(doubts.into_iter().map(Remark::Doubt));

        let seconds = match self.notation {
            Some(Notation::Number(written)) => written.or(self.unit),
            _ => is_a_clock.then_some(1.0).or(self.unit),
        };
        let timeline = Timeline::new(steps, 0)?.labelled(unless_ranks(self.rows.labels))?;
        let scenario = Scenario::new(timeline.sized(self.rows.sizes)?);
        Ok((scenario, seconds.map(|seconds| seconds * unit.unwrap_or(1.0))))
    }

    fn place_of(&self, index: usize) -> Place {
        (self.place)(self.rows.places[index])
    }

    /// Turns waits into times. The sum is compensated, so that a million waits lose no step.
    fn add_up(&mut self) {
        let (mut sum, mut lost) = (0.0, 0.0);
        for time in &mut self.rows.times {
            let wait = *time - lost;
            *time = sum + wait;
            (lost, sum) = (if time.is_finite() { (*time - sum) - wait } else { 0.0 }, *time);
        }
        self.has_steps = true;
    }

    /// The earliest time, if the times are a wall clock's and not the run's own.
    fn origin(&mut self) -> Option<f64> {
        if self.notation == Some(Notation::Clock) {
            // The run may pass midnight.
            let (mut days, mut last) = (0.0, 0.0);
            for time in &mut self.rows.times {
                days += if last - *time > DAY / 2.0 { DAY } else { 0.0 };
                (last, *time) = (*time, *time + days);
            }
        }
        let times = || self.rows.times.iter().copied();
        let (first, last) = (times().reduce(f64::min)?, times().reduce(f64::max)?);
        let is_unix = || {
            [1.0, 1e3, 1e6, 1e9].iter().any(|scale| UNIX_TIMES.contains(&(first / scale)))
                && last < 1.01 * first
        };
        let is_absolute = match self.notation {
            Some(Notation::Date) => true,
            Some(Notation::Clock) => first >= DAY / 24.0,
            _ => is_unix(),
        };
        is_absolute.then_some(first)
    }

    /// Puts each row's step in the place of its time.
    fn round_to_steps(&mut self, unit: Option<f64>, from_zero: bool, finest: f64) -> Attempt<()> {
        for index in 0..self.rows.times.len() {
            let time = self.rows.times[index];
            self.rows.times[index] = step_at(time, unit, from_zero).map_err(|error| {
                let error = error.at(self.place_of(index));
                if time.is_finite() {
                    error.advising("; if these are times,", Remedy::TimeUnit(finest))
                } else {
                    error.into()
                }
            })?;
        }
        Ok(())
    }

    /// A step has at most one solution. Times move on to the next free step, and steps are refused.
    fn settle_ties(
        &self,
        steps: &mut [u64],
        unit: Option<f64>,
        finest: f64,
    ) -> Attempt<Option<Remark>> {
        let Some(tie) = steps.array_windows().position(|[one, other]| one == other) else {
            return Ok(None);
        };
        let (step, first, second) =
            (grouped(steps[tie]), self.place_of(tie), self.place_of(tie + 1));
        let Some(unit) = unit else {
            let error = Error::invalid(format!(
                "step {step} already has the solution of {first}, and a step has at most one; \
                 move one of them to a free step"
            ));
            return Err(error
                .at(second)
                .advising(", or if these are times,", Remedy::TimeUnit(finest)));
        };
        let (mut free, mut count) = (0, 0);
        for step in steps {
            count += u64::from(*step < free);
            *step = free.max(*step);
            free = *step + 1;
        }
        input_limits::STEPS.check("the process would have", free - 1)?;
        Ok(Some(Remark::TiesMoved {
            count,
            first: second,
            finer_unit: (finest < unit).then_some(finest),
        }))
    }

    /// The largest power of ten, up to 1, in which every time is whole. It is no finer than a
    /// nanosecond, nor than the limit on steps allows.
    fn finest_unit(&self, since: &impl Fn(f64) -> f64) -> f64 {
        let last = since(self.rows.times.iter().copied().fold(0.0, f64::max)).max(0.0);
        let most = input_limits::STEPS.most as f64 / 2.0;
        let units = (-300..=9).map(|digits| format!("1e{}", -digits).parse().unwrap_or(1.0));
        let fitting: Vec<f64> = units.filter(|unit| last / unit <= most).collect();
        let is_whole_in = |unit: f64| {
            self.rows.times.iter().all(|&time| in_units(since(time), unit).fract() == 0.0)
        };
        let whole = fitting.iter().find(|&&unit| unit <= 1.0 && is_whole_in(unit));
        whole.or(fitting.last()).copied().unwrap_or(1.0)
    }
}

fn step_at(time: f64, unit: Option<f64>, from_zero: bool) -> Result<f64> {
    let step = match unit {
        Some(unit) if from_zero => in_units(time, unit).floor() + 1.0,
        Some(unit) => in_units(time, unit).ceil().max(1.0),
        None if time == 0.0 => return Err(Error::invalid("there is no step 0")),
        None if in_units(time, 1.0).fract() > 0.0 => {
            return Err(Error::invalid(format!("{time} is not a whole step")));
        }
        None => time.round(),
    };
    input_limits::STEPS.check("the process would have", step as u64).map(|()| step)
}

/// The time since `origin`, without the digits that are only noise at its size.
fn since(origin: f64) -> impl Fn(f64) -> f64 {
    let digits = -libm::log10(1.1 * f64::EPSILON * origin).ceil();
    let scale = libm::pow(10.0, digits.min(9.0));
    move |time| if origin == 0.0 { time } else { ((time - origin) * scale).round() / scale }
}

/// 0.3 is 3 units of 0.1, though in binary fractions it is a little less.
fn in_units(time: f64, unit: f64) -> f64 {
    let (units, whole) = (time / unit, (time / unit).round());
    if (units - whole).abs() <= (1e-12 * whole).min(1e-3) { whole } else { units }
}
