//! From when each solution came, in any order and in steps or in time, to a timeline.

use super::Options;
use super::text::unless_ranks;
use crate::error::{Error, Place, Result};
use crate::input_limits;
use crate::process::Timeline;
use crate::words::grouped;

const FROM_THE_START: &str = "count from the start of the run";
/// Seconds since 1970 are past this.
const A_DATE: f64 = 1e9;

pub struct TimedRow {
    /// Its line, or its place in an array.
    pub place: usize,
    pub time: f64,
    pub label: String,
    pub size: Option<u64>,
}

/// `place` says what an entry's number counts.
pub fn timeline(
    entries: Vec<TimedRow>,
    place: fn(usize) -> Place,
    options: Options,
    remarks: &mut Vec<String>,
) -> Result<Timeline> {
    let from_zero = entries.iter().any(|entry| entry.time == 0.0);
    let way_out = |entries: &[TimedRow]| options.how_to_set_unit(finest_unit(entries));
    let step = |time: f64| match options.time_unit {
        _ if time < 0.0 => {
            Err(Error::invalid(format!("{time} is before the start, so {FROM_THE_START}")))
        }
        Some(unit) if from_zero => Ok(in_units(time, unit).floor() + 1.0),
        Some(unit) => Ok(in_units(time, unit).ceil().max(1.0)),
        None if time == 0.0 => Err(Error::invalid(format!(
            "there is no step 0; if these are times from zero, {}",
            way_out(&entries)
        ))),
        None if time.fract() > 0.0 => Err(Error::invalid(format!(
            "{time} is not a whole step; if these are times, {}",
            way_out(&entries)
        ))),
        None => Ok(time),
    };
    let mut order = Vec::with_capacity(entries.len());
    for (index, entry) in entries.iter().enumerate() {
        let at_its_place = |error: Error| error.at(place(entry.place));
        let step = step(entry.time).map_err(at_its_place)? as u64;
        let within = input_limits::STEPS.check("the process would have", step);
        within.map_err(|error| at_its_place(error.adding(format!(", so {FROM_THE_START}"))))?;
        order.push((step, index));
    }
    order.sort_unstable();
    if let Some(&[(step, first), (_, second)]) =
        order.array_windows().find(|[(one, _), (other, _)]| one == other)
    {
        let (first, second) = (&entries[first], &entries[second]);
        let way_out = if first.time == second.time {
            "log finer times, or move one of them to a free step".to_owned()
        } else {
            way_out(&entries)
        };
        return Err(Error::invalid(format!(
            "step {} already has the solution of {}, and a step has at most one; {way_out}",
            grouped(step),
            place(first.place)
        ))
        .at(place(second.place)));
    }
    remarks.extend(options.time_unit.map(|unit| {
        let first = if from_zero { 0.0 } else { unit };
        format!("A step lasts {unit}, and time {first} is on step 1.")
    }));
    if entries.len() > 1 && entries.iter().all(|entry| entry.time > A_DATE) {
        remarks.push(format!("The first wait is very long: if these are dates, {FROM_THE_START}, or turn on preprocess."));
    }
    let labels = order.iter().map(|&(_, index)| &entries[index].label).collect();
    let sizes = order.iter().map(|&(_, index)| entries[index].size).collect();
    Timeline::new(order.into_iter().map(|(step, _)| step).collect(), 0)?
        .labelled(unless_ranks(labels))?
        .sized(sizes)
}

/// 0.3 is 3 units of 0.1, though in binary fractions it is a little less.
fn in_units(time: f64, unit: f64) -> f64 {
    let (units, whole) = (time / unit, (time / unit).round());
    if (units - whole).abs() <= (1e-12 * whole).min(1e-3) { whole } else { units }
}

/// The largest power of ten in which every time is whole, or else a nanosecond.
fn finest_unit(entries: &[TimedRow]) -> f64 {
    let mut units = (0..9).map(|digits| 1.0 / f64::from(10_u32.pow(digits)));
    units
        .find(|&unit| entries.iter().all(|entry| in_units(entry.time, unit).fract() == 0.0))
        .unwrap_or(1e-9)
}
