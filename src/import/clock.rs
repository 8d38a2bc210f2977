//! Where a log's clock starts, and where it may have jumped. A wrong guess would invent a wait.

use std::ops::Range;

use jiff::SignedDuration;
use jiff::civil::Weekday;

use super::columns::Meaning;
use super::stamp::{DAY, EPOCH, Face, HOUR, Notation};
use super::times::Log;
use super::{Attempt, Clock, Options, Way};
use crate::error::Error;

/// The years 2001 to 2096, in seconds since 1970.
const UNIX_TIMES: Range<f64> = 1e9..4e9;
/// The same years, in days since 1900.
const SPREADSHEET_DAYS: Range<f64> = 37_000.0..72_000.0;
/// In seconds. A program may well load for so long, and hardly any run starts so near midnight.
const LONGEST_PLAIN_START: f64 = 10.0;
const HALF_A_DAY: f64 = DAY / 2.0;
/// Somewhere in the world, clocks change on a Sunday in each of these.
const MONTHS_OF_CHANGE: [i8; 5] = [3, 4, 9, 10, 11];

impl Log {
    /// Takes the clock's jumps out of the times. True if they count from the first row.
    pub(super) fn set_the_clock(&mut self, options: &Options) -> Attempt<bool> {
        let clock = options.clock.map_or_else(|| self.plain_clock(options), Ok)?;
        let Some(face) = self.face() else {
            return match clock {
                Clock::Elapsed | Clock::Wall => Ok(clock == Clock::Wall),
                _ => Err(Error::invalid("its times are plain numbers, and no clock's").into()),
            };
        };
        let (mut last, mut shift) = (self.rows.times.first().copied().unwrap_or(0.0), 0.0);
        for time in &mut self.rows.times {
            let gap = *time - last;
            shift += match clock {
                Clock::Elapsed => 0.0,
                Clock::TwelveHour if gap.abs() > HALF_A_DAY / 2.0 => {
                    gap.rem_euclid(HALF_A_DAY) - gap
                }
                Clock::SummerTime if may_be_a_change(last, *time, face) => -HOUR.copysign(gap),
                _ if !face.date && gap < -HALF_A_DAY => DAY,
                _ => 0.0,
            };
            (last, *time) = (*time, *time + shift);
        }
        Ok(clock != Clock::Elapsed)
    }

    /// The kind of clock, where the log leaves no doubt of it.
    fn plain_clock(&self, options: &Options) -> Attempt<Clock> {
        let times = &self.rows.times;
        let first = times.iter().copied().fold(f64::INFINITY, f64::min);
        let last = times.iter().copied().fold(0.0, f64::max);
        let doubt = |row: usize, cause: &str, clocks: [Clock; 2]| {
            let way = |clock| Way::new(title(clock), options.and(|with| with.clock = Some(clock)));
            Err(Error::invalid(cause).at(self.place_of(row)).or(clocks.map(way)))
        };
        let start =
            "the times may be a wall clock's, or the first solution may really have taken so long";
        let Some(face) = self.face() else {
            let scales = self.seconds().map_or(vec![1.0, 1e-3, 1e-6, 1e-9], |unit| vec![unit]);
            let may_be_unix = scales.iter().any(|scale| UNIX_TIMES.contains(&(first * scale)))
                && last < 1.01 * first;
            let may_be_days = self.seconds().is_none()
                && SPREADSHEET_DAYS.contains(&first)
                && last < 1.01 * first
                && times.iter().any(|time| time.fract() != 0.0);
            return match self.meaning {
                _ if may_be_days && options.time_unit.is_none() => {
                    let cause = "the times may be a spreadsheet's dates, which count days; then save them with a date format";
                    let way = Way::new(
                        title(Clock::Elapsed),
                        options.and(|with| with.clock = Some(Clock::Elapsed)),
                    );
                    Err(Error::invalid(cause).at(self.place_of(0)).or([way]))
                }
                _ if !may_be_unix => Ok(Clock::Elapsed),
                Meaning::WallClock => Ok(Clock::Wall),
                _ if options.time_unit.is_some() => Ok(Clock::Wall),
                _ if times.len() < 2 || self.meaning == Meaning::Steps => Ok(Clock::Elapsed),
                _ => doubt(0, start, [Clock::Wall, Clock::Elapsed]),
            };
        };
        let pairs = || times.array_windows().map(|&[one, next]| (one, next));
        let is_bare = face == Face::default();
        if is_bare && (self.meaning == Meaning::Elapsed || last >= DAY + 1.0) {
            return Ok(Clock::Elapsed);
        }
        if !face.half
            && times.iter().all(|&time| (1.0..=12.0).contains(&hour_of(time)))
            && let Some(row) = pairs().position(|(one, next)| may_be_a_new_half(one, next, face))
        {
            let cause = "the clock jumps by about 12 hours, as one without AM and PM does";
            return doubt(row + 1, cause, [Clock::TwelveHour, Clock::Wall]);
        }
        // A stopwatch shows the same as a wall clock just after midnight.
        if is_bare && times.first().is_some_and(|&time| time < HOUR) {
            let is_the_longest_wait = pairs().all(|(one, next)| next - one < first);
            return match is_the_longest_wait && first >= LONGEST_PLAIN_START {
                true => doubt(0, start, [Clock::Wall, Clock::Elapsed]),
                false => Ok(Clock::Elapsed),
            };
        }
        match pairs().position(|(one, next)| may_be_a_change(one, next, face)) {
            Some(row) => {
                let cause = "the clock jumps by about an hour, as when summer time starts or ends";
                doubt(row + 1, cause, [Clock::SummerTime, Clock::Wall])
            }
            None => Ok(Clock::Wall),
        }
    }

    pub(super) fn face(&self) -> Option<Face> {
        if let Some(Notation::Clock(face)) = self.notation { Some(face) } else { None }
    }
}

fn title(clock: Clock) -> &'static str {
    match clock {
        Clock::Elapsed => "times since the start",
        Clock::Wall => "a steady wall clock",
        Clock::TwelveHour => "a 12-hour clock",
        Clock::SummerTime => "a clock that was changed",
    }
}

fn hour_of(time: f64) -> f64 {
    (time.rem_euclid(DAY) / HOUR).floor()
}

/// After 12:59 comes 1:00, and with a date, 11:59 is followed by 12:00 of the next day.
fn may_be_a_new_half(one: f64, next: f64, face: Face) -> bool {
    let is_midnight =
        face.date && hour_of(next) == 12.0 && (DAY..DAY + HALF_A_DAY / 2.0).contains(&(next - one));
    next - one < -HALF_A_DAY / 2.0 || is_midnight
}

/// Between 1:00 and 4:00, a clock skips an hour or goes through one again.
fn may_be_a_change(one: f64, next: f64, face: Face) -> bool {
    let (from, to, gap) = (hour_of(one), hour_of(next), next - one);
    let skips = (HOUR..if face.date { DAY } else { 2.0 * HOUR }).contains(&gap)
        && [1.0, 2.0, 3.0]
            .iter()
            .any(|&hour| to > hour && gap > next.rem_euclid(DAY) - hour * HOUR);
    let repeats = (-HOUR..-60.0).contains(&gap) && from == to && (1.0..=3.0).contains(&to);
    let is_the_day = || {
        let day = EPOCH.checked_add(SignedDuration::from_secs(next as i64));
        day.is_ok_and(|day| {
            day.weekday() == Weekday::Sunday && MONTHS_OF_CHANGE.contains(&day.month())
        })
    };
    (skips || repeats) && !face.offset && (!face.date || is_the_day())
}
