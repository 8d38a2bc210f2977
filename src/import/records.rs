//! Logs in JSON: a record for each solution, in an array or one after another.

use serde_json::value::RawValue;
use serde_json::{Deserializer, Map, Value};

use super::columns::{self, Meaning, RANK, name_in, position_of, unit_in};
use super::number::DecimalMark;
use super::stamp::{self, Stamps};
use super::text::{fit_label, head};
use super::timed_rows::{TimedRows, refuse_samples};
use super::times::Log;
use super::{Attempt, Matcher, Options, Refusal, Remark, Way};
use crate::error::{Error, Place, Result};
use crate::input_limits::SOLUTIONS;
use crate::saved::json::{capped, fault, items};
use crate::words::{listed, quoted, ungrouped};

const LABELS: [&str; 6] = ["label", "solution", "output", "model", "value", "answer"];
/// Fields that tell a solution from a status or a statistic.
const KINDS: [&str; 3] = ["type", "event", "kind"];
/// So many records show which fields have the times and the labels.
const SAMPLE: usize = 100;
const LONGEST_RECORD: usize = 1 << 20;

/// A record's fields. Those of a nested object are named as in `stats.time`, after the others.
#[derive(Default)]
struct Record {
    names: Vec<String>,
    values: Vec<String>,
}

impl Record {
    fn of(json: &str) -> Option<Self> {
        let fields: Map<String, Value> =
            serde_json::from_str(Some(json).filter(|json| json.len() <= LONGEST_RECORD)?).ok()?;
        let nested = fields.iter().filter_map(|(outer, value)| Some((outer, value.as_object()?)));
        let nested = nested.flat_map(|(outer, inner)| {
            inner.iter().map(move |(name, value)| (format!("{outer}.{name}"), value))
        });
        let text = |value: &Value| match value {
            Value::Null => String::new(),
            Value::String(text) => text.clone(),
            other => other.to_string(),
        };
        let all = fields.iter().map(|(name, value)| (name.clone(), value)).chain(nested);
        let (names, values) = all.map(|(name, value)| (name, text(value))).unzip();
        Some(Self { names, values })
    }

    /// The name of the field that is `given`, or else of the first with one of the `usual` names.
    fn name(&self, given: Option<&str>, usual: &[&str], options: &Options) -> Option<String> {
        let place = given.map_or_else(
            || position_of(&columns::kept(&self.names, options), usual),
            |given| columns::chosen(&self.names, given),
        );
        self.names.get(place?).cloned()
    }

    fn get(&self, name: Option<&str>) -> Option<&str> {
        let place = self.names.iter().position(|field| Some(field.as_str()) == name)?;
        self.values.get(place).map(String::as_str).filter(|value| !value.is_empty())
    }

    fn time_field(&self, options: &Options) -> Option<String> {
        self.name(options.time_column.as_deref(), &columns::of_times(options).concat(), options)
            .filter(|name| self.get(Some(name)).is_some_and(is_a_time))
    }

    fn says_solution(&self) -> bool {
        KINDS.iter().any(|&kind| {
            self.get(Some(kind))
                .is_some_and(|value| name_in(value.trim_end_matches('.')) == "solution")
        })
    }
}

fn is_a_time(value: &str) -> bool {
    !value.starts_with('[') && stamp::is_one(value)
}

/// Whether a text is records, and neither a bare array nor a saved scenario.
pub fn are_in(text: &str) -> bool {
    let text = text.trim_start();
    if let Some(items) = text.strip_prefix('[') {
        return items.trim_start().starts_with('{');
    }
    let mut values = Deserializer::from_str(head(text))
        .into_iter::<&RawValue>()
        .map_while(std::result::Result::ok);
    values.next().and_then(|first| Record::of(first.get())).is_some_and(|first| {
        let is_a_scenario = first.get(Some("format")).and(first.get(Some("process"))).is_some();
        !is_a_scenario
            && (values.next().is_some() || first.time_field(&Options::default()).is_some())
    })
}

/// Whether they have times too, under a usual name.
pub fn are_plain_to_see(text: &str) -> bool {
    are_in(text)
        && sample(text).iter().any(|record| record.time_field(&Options::default()).is_some())
}

/// Each record's text.
fn split(text: &str) -> Result<Vec<&RawValue>> {
    if text.trim_start().starts_with('[') {
        return items(text);
    }
    let mut values = Deserializer::from_str(text).into_iter().map(|json| json.map_err(fault));
    let records: Vec<_> = values.by_ref().take(SOLUTIONS.most as usize).collect::<Result<_>>()?;
    let more = values.try_fold(0, |count, json| json.map(|_| count + 1))?;
    SOLUTIONS.check("the log has", records.len() as u64 + more).map(|()| records)
}

/// The first records, in an array too, without reading the rest of the text.
fn sample(text: &str) -> Vec<Record> {
    let first: Vec<&RawValue> = if text.trim_start().starts_with('[') {
        let mut first = Vec::new();
        // The head of a long array is cut short, which costs none of the items before the cut.
        let _ = capped(&mut Deserializer::from_str(opening(text)), &mut |json| first.push(json));
        first
    } else {
        Deserializer::from_str(opening(text))
            .into_iter()
            .map_while(std::result::Result::ok)
            .collect()
    };
    first.iter().take(SAMPLE).filter_map(|json| Record::of(json.get())).collect()
}

/// Enough of a text for its longest first record.
fn opening(text: &str) -> &str {
    &text[..text.floor_char_boundary(2 * LONGEST_RECORD)]
}

/// The names of the first record's fields, and their values in the first few.
#[cfg(feature = "page")]
pub fn first_rows(text: &str) -> Vec<Vec<String>> {
    let sample = sample(text);
    let names = sample.first().map(|first| first.names.clone()).unwrap_or_default();
    let row = |record: &Record| {
        names.iter().map(|name| record.get(Some(name)).unwrap_or_default().to_owned()).collect()
    };
    [names.clone()].into_iter().chain(sample.iter().map(row)).collect()
}

pub fn parse(
    text: &str,
    matcher: Option<&Matcher>,
    options: &Options,
    remarks: &mut Vec<Remark>,
) -> Attempt<Log> {
    let (records, sample) = (split(text)?, sample(text));
    let has_kinds = sample.iter().any(Record::says_solution);
    let solutions = || sample.iter().filter(|record| !has_kinds || record.says_solution());
    let time = solutions()
        .find_map(|record| record.time_field(options))
        .ok_or_else(|| no_time(solutions().next().unwrap_or(&Record::default()), options))?;
    let label = solutions()
        .find_map(|record| record.name(options.label_column.as_deref(), &LABELS, options));
    let is_missing = |given: &&String| {
        sample.iter().all(|record| record.name(Some(given), &[], options).is_none())
    };
    if let Some(given) =
        options.label_column.iter().chain(&options.ignored_columns).find(is_missing)
    {
        return Err(Error::invalid(format!("there is no field {}", quoted(given))).into());
    }
    let rank = solutions()
        .find_map(|record| record.name(None, &RANK, options))
        .filter(|rank| *rank != time);
    let (mut rows, mut stamps) = (TimedRows::default(), Stamps::default());
    let (mut first_left_out, mut cut) = (None, 0);
    for (place, json) in (1..).zip(&records) {
        let here = |error: Error| error.at(Place::Item(place));
        let record = Record::of(json.get())
            .ok_or_else(|| here(Error::malformed("it is no record, or is longer than 1 MiB")))?;
        let is_a_solution = if has_kinds {
            record.says_solution()
        } else {
            label.is_none() || record.names.iter().any(|field| Some(field) == label.as_ref())
        };
        let Some(stamp) = record
            .get(Some(&time))
            .filter(|_| is_a_solution && matcher.is_none_or(|matcher| matcher.takes(json.get())))
        else {
            first_left_out.get_or_insert(place);
            continue;
        };
        rows.ranks.extend(record.get(rank.as_deref()).and_then(ungrouped));
        let whole = record.get(label.as_deref()).unwrap_or_default();
        cut += u64::from(crate::input_limits::check_label(whole).is_err());
        let time = stamps.read(stamp, DecimalMark::Point).map_err(here)?;
        rows.push(place, time);
        rows.labels.push(&fit_label(whole));
    }
    if let Some(rank) = rank.filter(|_| matcher.is_none()) {
        refuse_samples(&rows.ranks).map_err(|error| error.or(columns::without(&rank, options)))?;
    }
    if matcher.is_some() && rows.times.is_empty() {
        return Err(Error::invalid("no record matches").into());
    }
    let count = (records.len() - rows.times.len()) as u64;
    remarks.push(Remark::TimeField(time.clone()));
    remarks.extend(first_left_out.map(|first| Remark::RecordsLeftOut { count, first }));
    remarks.extend((cut > 0).then_some(Remark::LabelsCut(cut)));
    Ok(Log {
        rows,
        place: Place::Item,
        notation: stamps.notation,
        unit: unit_in(&time),
        meaning: Meaning::of(&time),
    })
}

fn no_time(Record { names, values }: &Record, options: &Options) -> Refusal {
    let timed =
        names.iter().zip(values).filter(|(_, value)| is_a_time(value)).map(|(name, _)| name);
    let likely = timed.min_by_key(|name| {
        (!name.to_lowercase().contains("time"), RANK.contains(&name_in(name).as_str()))
    });
    let fields = listed(names.iter().take(8).map(|name| quoted(name)));
    let error = Error::malformed(format!("no field was found with the times, among {fields}"));
    error.or(likely.map(|name| {
        Way::new(
            format!("times in {}", quoted(name)),
            options.and(|with| with.time_column = Some(name.clone())),
        )
    }))
}
