//! From when each solution came, in any order and in steps or in time, to a timeline.

use std::collections::HashSet;

use super::columns::Meaning;
use super::stamp::{HOUR, Notation};
use super::steps::{Steps, fitting_unit, is_whole};
use super::text::unless_ranks;
use super::timed_rows::TimedRows;
use super::{Attempt, Numbers, Options, Refusal, Remark, Way};
use crate::error::{Error, Place};
use crate::input_limits;
use crate::process::Timeline;
use crate::words::grouped;

/// What any reader of logs has found.
pub struct Log {
    pub rows: TimedRows,
    /// What a row's number counts.
    pub place: fn(usize) -> Place,
    pub notation: Option<Notation>,
    /// The seconds in the unit that its heading names.
    pub unit: Option<f64>,
    pub meaning: Meaning,
}

impl Log {
    /// The log as a process, and how many seconds a step of that lasts.
    pub fn timed(
        mut self,
        options: &Options,
        remarks: &mut Vec<Remark>,
    ) -> Attempt<(Timeline, Option<f64>)> {
        let is_early = |time: &f64| *time < 0.0 && self.face().is_none();
        if let Some(row) = self.rows.times.iter().position(is_early) {
            let time = self.rows.times[row];
            let fault = format!("{time} is before the start, so count from the start of the run");
            return Err(Error::invalid(fault).at(self.place_of(row)).into());
        }
        if self.has_waits(options)? {
            self.add_up();
            remarks.push(Remark::Waits);
        } else {
            let is_a_wall_clock = self.set_the_clock(options)?;
            self.put_in_order(options, remarks)?;
            if is_a_wall_clock {
                self.count_from_the_first_row();
                remarks.push(Remark::CountedFromTheFirstRow);
            }
        }
        let (steps, unit) = self.steps(options, remarks)?;
        let seconds = self.seconds().map(|seconds| seconds * unit);
        let timeline = Timeline::new(steps, 0)?.labelled(unless_ranks(self.rows.labels))?;
        Ok((timeline.sized(self.rows.sizes)?, seconds))
    }

    pub(super) fn place_of(&self, row: usize) -> Place {
        (self.place)(self.rows.places[row])
    }

    /// In the unit of its times, if it names one.
    pub(super) fn seconds(&self) -> Option<f64> {
        match self.notation {
            Some(Notation::Number(written)) => written.or(self.unit),
            Some(Notation::Clock(_)) => Some(1.0),
            None => self.unit,
        }
    }

    fn has_waits(&self, options: &Options) -> Attempt<bool> {
        if options.numbers.is_some() || self.meaning != Meaning::Waits {
            if options.say_waits() && options.clock.is_some() {
                return Err(
                    Error::invalid("waits have no clock, so choose one or the other").into()
                );
            }
            return Ok(options.say_waits());
        }
        if self.rows.times.len() > 1 && self.rows.times.is_sorted_by(|one, next| one < next) {
            let cause = "the heading speaks of waits, but the numbers only rise, as times do";
            return Err(Error::invalid(cause).or([as_waits(options), as_times(options)]));
        }
        Ok(true)
    }

    /// Turns waits into times. The sum is compensated, so that a million waits lose no step.
    fn add_up(&mut self) {
        let (mut sum, mut lost) = (0.0, 0.0);
        for time in &mut self.rows.times {
            let wait = *time - lost;
            *time = sum + wait;
            (lost, sum) = (if time.is_finite() { (*time - sum) - wait } else { 0.0 }, *time);
        }
    }

    fn put_in_order(&mut self, options: &Options, remarks: &mut Vec<Remark>) -> Attempt<()> {
        let Some(fall) = self.rows.first_fall() else { return Ok(()) };
        let (place, order) = (self.place_of(fall), self.rows.order());
        if options.numbers.is_none()
            && let Some(refusal) = self.doubt_the_order(&order, options)
        {
            return Err(Refusal { error: refusal.error.at(place), ..refusal });
        }
        remarks.extend((self.meaning != Meaning::Steps).then_some(Remark::Sorted(place)));
        self.rows = self.rows.rearranged(&order);
        Ok(())
    }

    /// Steps may come in any order, and so may rows that labels or ranks tell apart.
    fn doubt_the_order(&self, order: &[usize], options: &Options) -> Option<Refusal> {
        let TimedRows { times, labels, ranks, .. } = &self.rows;
        let given = || labels.iter().filter(|label| !label.is_empty());
        let distinct = given().collect::<HashSet<_>>().len();
        let ranks_agree = ranks.len() == times.len()
            && order.iter().map(|&row| ranks[row]).is_sorted_by(|one, next| one < next);
        let cause = match self.face() {
            _ if ranks_agree => return None,
            Some(face)
                if !face.date
                    && options.clock.is_none()
                    && times.array_windows().any(|[one, next]| one - next > HOUR) =>
            {
                "the clock goes back by hours, so this may be the next day; then write the dates too"
            }
            _ if distinct < given().count() => {
                "the times fall and some labels come again, so these may be several runs; then keep one"
            }
            Some(_) => return None,
            None if self.meaning == Meaning::Steps || distinct == times.len() => return None,
            None => "the numbers fall here, so they may be waits, or times out of order",
        };
        let waits = self.face().is_none().then(|| as_waits(options));
        Some(Error::invalid(cause).or(waits).or([as_times(options)]))
    }

    /// It leaves out the digits that are only noise at the first time's size.
    fn count_from_the_first_row(&mut self) {
        let origin = self.rows.times.first().copied().unwrap_or(0.0);
        let digits = -libm::log10(1.1 * f64::EPSILON * origin.abs().max(1.0)).ceil();
        let scale = libm::pow(10.0, digits.min(9.0));
        self.rows
            .times
            .iter_mut()
            .for_each(|time| *time = ((*time - origin) * scale).round() / scale);
    }

    /// With the length of a step. Whole numbers from 1 without a tie are steps as they stand.
    fn steps(&self, options: &Options, remarks: &mut Vec<Remark>) -> Attempt<(Vec<u64>, f64)> {
        let times = &self.rows.times;
        let refuse = |error: Error, row: usize| {
            let unit = fitting_unit(times);
            let options = options.and(|with| with.time_unit = Some(unit));
            error
                .at(self.place_of(row))
                .or([Way::new(format!("times with a step of {unit}"), options)])
        };
        let unit = match (options.time_unit, self.why_no_steps()) {
            (Some(unit), _) => Some(unit),
            (None, None) if self.face().is_none() => None,
            (None, Some((row, cause))) if self.meaning == Meaning::Steps => {
                return Err(refuse(Error::invalid(cause), row));
            }
            _ if times.len() > 1 && times.last() == Some(&0.0) => {
                let cause = "every solution has the same time, so its clock is too coarse to show a \
                             wait. \"evenpace record\" times each line to a microsecond";
                return Err(Error::invalid(cause).into());
            }
            _ => Some(fitting_unit(times)),
        };
        let steps = Steps::of(times, unit.unwrap_or(1.0));
        if let Some(row) = steps.steps.iter().position(|&step| step > input_limits::STEPS.most) {
            let too_many = input_limits::STEPS.check("the process would have", steps.steps[row]);
            too_many.map_err(|error| refuse(error, row))?;
        }
        let from_zero = times.first() == Some(&0.0);
        remarks.extend(unit.map(|unit| Remark::StepLasts { unit, from_zero }));
        if let Some((row, count)) = steps.ties {
            if steps.ties_eat_the_silence() {
                let cause = "so many solutions share a step that moving them to free steps would \
                             shorten the longest wait by more than a tenth";
                return Err(refuse(Error::invalid(cause), row));
            }
            remarks.push(Remark::TiesMoved { count, first: self.place_of(row) });
        }
        Ok((steps.steps, unit.unwrap_or(1.0)))
    }

    fn why_no_steps(&self) -> Option<(usize, String)> {
        let times = &self.rows.times;
        let cause = |row: usize| match times[row] {
            0.0 => Some("there is no step 0".to_owned()),
            time if time.is_finite() && !is_whole(time, 1.0) => {
                Some(format!("{time} is not a whole step"))
            }
            time if row > 0 && times[row - 1].round() == time.round() => Some(format!(
                "step {} already has the solution of {}, and a step has at most one; move one of \
                 them to a free step",
                grouped(time as u64),
                self.place_of(row - 1)
            )),
            _ => None,
        };
        (0..times.len()).find_map(|row| Some((row, cause(row)?)))
    }
}

fn as_waits(options: &Options) -> Way {
    Way::new("waits between solutions", options.and(|with| with.numbers = Some(Numbers::Waits)))
}

fn as_times(options: &Options) -> Way {
    Way::new("the times of one run", options.and(|with| with.numbers = Some(Numbers::Times)))
}
