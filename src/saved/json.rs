//! What every reader of JSON needs: its faults in our words, and a limit on its arrays.

use std::fmt;

use serde::de::{self, Deserialize, IgnoredAny, SeqAccess, Visitor};

use crate::error::{Error, Place};
use crate::input_limits;
use crate::words::excerpt;

/// A fault in JSON, with its line in front as other faults have it.
pub fn fault(fault: serde_json::Error) -> Error {
    let text = fault.to_string();
    let cause = text.rsplit_once(" at line ").map_or(text.as_str(), |(cause, _)| cause);
    let cause = excerpt(cause, 200)
        .replace("expected f64", "expected a number")
        .replace("expected u64", "expected a whole number");
    Error::malformed(if fault.is_data() {
        cause
    } else {
        format!("this is not valid JSON: {cause}")
    })
    .at(Place::Position(fault.column()))
    .on_line(fault.line())
}

/// Hands each item of an array to `keep`, and past the limit on solutions only counts them.
pub fn capped<'de, T: Deserialize<'de>, D: serde::Deserializer<'de>>(
    json: D,
    keep: &mut dyn FnMut(T),
) -> std::result::Result<(), D::Error> {
    struct Capped<'a, T>(&'a mut dyn FnMut(T));

    impl<'de, T: Deserialize<'de>> Visitor<'de> for Capped<'_, T> {
        type Value = ();

        fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
            formatter.write_str("an array")
        }

        fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> std::result::Result<(), A::Error> {
            let mut count = input_limits::SOLUTIONS.most;
            for _ in 0..count {
                let Some(item) = items.next_element()? else { return Ok(()) };
                self.0(item);
            }
            while items.next_element::<IgnoredAny>()?.is_some() {
                count += 1;
            }
            input_limits::SOLUTIONS.check("the array has", count).map_err(de::Error::custom)
        }
    }

    json.deserialize_seq(Capped(keep))
}

/// The items of a text that is one array.
pub fn items<'a, T: Deserialize<'a>>(text: &'a str) -> crate::error::Result<Vec<T>> {
    let (mut json, mut items) = (serde_json::Deserializer::from_str(text), Vec::new());
    capped(&mut json, &mut |item| items.push(item)).and_then(|()| json.end()).map_err(fault)?;
    Ok(items)
}
