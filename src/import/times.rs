//! From when each solution came, in any order and in steps or in time, to a timeline.

use std::ops::Range;

use super::Options;
use super::stamp::Notation;
use super::text::unless_ranks;
use super::timed_rows::TimedRows;
use crate::error::{Error, Place, Result};
use crate::input_limits;
use crate::process::Timeline;
use crate::words::{counted, grouped, ungrouped};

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

/// A log as a process.
pub struct Timed {
    pub timeline: Timeline,
    pub seconds_a_step: Option<f64>,
    /// A remark says that it may mean something else.
    pub is_doubtful: bool,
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

    fn doubt(&self) -> Option<String> {
        let (from, to) = self.skip.filter(|_| !self.are_no_ranks)?;
        Some(format!(
            "Its ranks skip from {} to {}, so these are samples, and the delays are not the program's. Log every solution.",
            grouped(from),
            grouped(to)
        ))
    }
}

impl Log {
    pub fn timed(mut self, options: Options<'_>, remarks: &mut Vec<String>) -> Result<Timed> {
        let is_a_clock = matches!(self.notation, Some(Notation::Clock | Notation::Date));
        let mut doubts: Vec<_> = self.ranks.doubt().into_iter().collect();
        if let Some((index, time)) =
            self.rows.times.iter().enumerate().find(|(_, time)| **time < 0.0)
        {
            let fault = format!("{time} is before the start, so count from the start of the run");
            return Err(Error::invalid(fault).at(self.place_of(index)));
        }
        if options.waits {
            self.add_up();
        }
        let origin = self.origin().filter(|_| !options.waits);
        let since = since(origin.unwrap_or(0.0));
        let suggested = self.finest_unit(&since);
        // A clock time is never a step, so it needs no unit to say so.
        let unit = options.time_unit.or(is_a_clock.then_some(suggested));
        let way_out = options.how_to_set_unit(suggested);
        match origin {
            Some(_) if unit.is_some() => {
                self.rows.times.iter_mut().for_each(|time| *time = since(*time));
                remarks.push("These are dates or clock times, so it counts from the first row, and the wait before that is unknown.".to_owned());
            }
            Some(_) if self.rows.times.len() > 1 => {
                doubts.push(format!("The first wait is very long: if these are dates, {way_out}."))
            }
            _ => {}
        }
        let fall = self.rows.first_fall();
        if let Some(index) = fall.filter(|_| !self.has_steps && !is_a_clock) {
            let (place, how) = (self.place_of(index), options.how_to_read_waits());
            doubts.push(format!("The times fall at {place}, and were sorted. If they are the waits between solutions, {how}."));
        }
        let from_zero = self.rows.times.contains(&0.0);
        let order = fall.map(|_| self.rows.order());
        self.round_to_steps(unit, from_zero, &way_out)?;
        if let Some(order) = order {
            self.rows.rearrange(&order);
        }
        let mut steps: Vec<_> =
            std::mem::take(&mut self.rows.times).into_iter().map(|step| step as u64).collect();
        remarks.extend(unit.map(|unit| {
            format!(
                "A step lasts {unit}, and time {} is on step 1.",
                if from_zero { 0.0 } else { unit }
            )
        }));
        remarks.extend(self.settle_ties(&mut steps, unit, suggested, &way_out)?);
        let timeline = Timeline::new(steps, 0)?;
        let seconds = match self.notation {
            Some(Notation::Number(own)) => own.or(self.unit),
            _ => is_a_clock.then_some(1.0).or(self.unit),
        };
        let is_doubtful = !doubts.is_empty();
        remarks.extend(doubts);
        let seconds_a_step = seconds.map(|seconds| seconds * unit.unwrap_or(1.0));
        Ok(Timed {
            timeline: timeline.labelled(unless_ranks(self.rows.labels))?.sized(self.rows.sizes)?,
            seconds_a_step,
            is_doubtful,
        })
    }

    fn place_of(&self, index: usize) -> Place {
        (self.place)(self.rows.place(index))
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
    fn round_to_steps(&mut self, unit: Option<f64>, from_zero: bool, way_out: &str) -> Result<()> {
        let step = |time: f64| {
            let step = match unit {
                Some(unit) if from_zero => in_units(time, unit).floor() + 1.0,
                Some(unit) => in_units(time, unit).ceil().max(1.0),
                None if time == 0.0 => {
                    return Err(Error::invalid(format!(
                        "there is no step 0; if these are times from zero, {way_out}"
                    )));
                }
                None if in_units(time, 1.0).fract() > 0.0 => {
                    return Err(Error::invalid(format!(
                        "{time} is not a whole step; if these are times, {way_out}"
                    )));
                }
                None => time.round(),
            };
            let within = input_limits::STEPS.check("the process would have", step as u64);
            within.map(|()| step).map_err(|error| {
                if time.is_finite() {
                    error.adding(format!("; if these are times, {way_out}"))
                } else {
                    error
                }
            })
        };
        for index in 0..self.rows.times.len() {
            self.rows.times[index] =
                step(self.rows.times[index]).map_err(|error| error.at(self.place_of(index)))?;
        }
        Ok(())
    }

    /// A step has at most one solution. Times move on to the next free step, and steps are refused.
    fn settle_ties(
        &self,
        steps: &mut [u64],
        unit: Option<f64>,
        finest: f64,
        way_out: &str,
    ) -> Result<Option<String>> {
        let Some(tie) = steps.array_windows().position(|[one, other]| one == other) else {
            return Ok(None);
        };
        let (step, first, second) = (steps[tie], self.place_of(tie), self.place_of(tie + 1));
        let Some(unit) = unit else {
            return Err(Error::invalid(format!(
                "step {} already has the solution of {first}, and a step has at most one; move one of them to a free step, or if these are times, {way_out}",
                grouped(step)
            ))
            .at(second));
        };
        let (mut free, mut moved) = (0, 0);
        for step in steps {
            moved += u64::from(*step < free);
            *step = free.max(*step);
            free = *step + 1;
        }
        input_limits::STEPS.check("the process would have", free - 1)?;
        let finer = if finest < unit {
            format!(" To tell more of them apart, {way_out}.")
        } else {
            String::new()
        };
        Ok(Some(format!(
            "Ties were moved to the next free step: {}, from {second} on.{finer}",
            counted(moved, "solution")
        )))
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
