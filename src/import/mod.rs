//! Reading other people's files. Page and command share all of it.
//!
//! A file is decoded, [`detect()`] tells its [`Kind`], and one reader takes it from there. Whatever
//! a reader chose is a [`Remark`]. Where it cannot choose, it refuses, and proposes each [`Way`].

mod array;
mod bare_rows;
mod cells;
mod clock;
mod columns;
mod detect;
mod doubts;
mod format;
mod header;
mod lines;
mod matcher;
mod number;
mod options;
#[cfg(feature = "page")]
mod preview;
mod reading;
mod records;
mod refusal;
mod remark;
pub mod shape;
mod stamp;
mod step_list;
mod steps;
mod table;
mod text;
mod timed_rows;
mod times;

#[cfg(test)]
mod tests;

pub use detect::Kind;
#[cfg(feature = "page")]
pub use detect::is_a_lesson;
#[cfg(feature = "cli")]
pub use doubts::refuse_a_formula;
pub use format::Format;
pub use matcher::Matcher;
pub use options::{Clock, Numbers, Options};
#[cfg(feature = "page")]
pub use preview::{Line, Preview};
pub use reading::Reading;
#[cfg(feature = "page")]
pub use reading::extent;
pub use refusal::{Refusal, Way};
pub use text::decode;
#[cfg(feature = "cli")]
pub use text::{fit_label, without_colours};

use std::borrow::Cow;

use crate::error::{Error, Result};
use crate::program::{Language, Program};
use crate::python;
use crate::saved;
use crate::scenario::Scenario;
use detect::detect;
use remark::Remark;

type Attempt<T> = std::result::Result<T, Refusal>;

/// A way may meet a doubt of its own, as a column does whose numbers fall.
const MOST_DOUBTS_IN_A_ROW: u32 = 3;
const MOST_WAYS: usize = 4;

/// Reads the contents of the file `name`. A program is read, but not recorded.
#[cfg(feature = "cli")]
pub fn read(name: &str, bytes: &[u8], options: &Options) -> Attempt<Reading> {
    Document::open(name, bytes, options)?.read()
}

/// A file whose text and kind are known.
pub struct Document<'a> {
    name: &'a str,
    pub text: Cow<'a, str>,
    pub kind: Kind,
    options: Options,
    remarks: Vec<Remark>,
}

impl<'a> Document<'a> {
    pub fn open(name: &'a str, bytes: &'a [u8], options: &Options) -> Result<Self> {
        let mut remarks = Vec::new();
        let text = text::decode_a_log(bytes, &mut remarks)?;
        if text.trim().is_empty() {
            return Err(Error::malformed("it is empty, so there is nothing to read"));
        }
        Ok(Self {
            name,
            kind: detect(name, &text, options),
            text,
            options: options.clone(),
            remarks,
        })
    }

    /// The same text, to be read in another way.
    pub fn with(&self, options: Options) -> Document<'_> {
        let (text, kind) = (Cow::Borrowed(&*self.text), detect(self.name, &self.text, &options));
        Document { name: self.name, text, kind, options, remarks: self.remarks.clone() }
    }

    pub fn read(&self) -> Attempt<Reading> {
        self.attempt().map_err(|Refusal { mut error, ways: proposed }| {
            let mut ways = Vec::new();
            for (place, way) in proposed.into_iter().enumerate() {
                let name = way.name.clone();
                match self.tried(way, MOST_DOUBTS_IN_A_ROW) {
                    Ok(sound) => ways.extend(sound),
                    // The likeliest may fail for a reason that its user can mend.
                    Err(cause) if place == 0 => {
                        error = error.adding(format!(". As {name}, it is refused: {cause}"))
                    }
                    Err(_) => {}
                }
            }
            // The last is the plainest, so it stays.
            let plainest = ways.pop();
            error.or(ways.into_iter().take(MOST_WAYS - 1).chain(plainest))
        })
    }

    /// The way with its outcome if it works, or else those that it leads on to.
    fn tried(&self, way: Way, doubts_left: u32) -> Result<Vec<Way>> {
        if way.options == self.options || doubts_left == 0 {
            return Ok(Vec::new());
        }
        let Refusal { error, ways: further } = match self.with(way.options.clone()).attempt() {
            Ok(reading) => return Ok(vec![Way { outcome: reading.outcome(), ..way }]),
            Err(refusal) => refusal,
        };
        // Lines that were only guessed at are the wrong ones if they raise a doubt, but of the clock.
        let is_a_guess = way.options.matching != self.options.matching;
        let follows = |next: &Way| !is_a_guess || next.options.clock != way.options.clock;
        let named = |next: Way| Way { name: format!("{}, with {}", way.name, next.name), ..next };
        let further = further.into_iter().filter(follows).map(named);
        let sound: Vec<_> =
            further.flat_map(|next| self.tried(next, doubts_left - 1)).flatten().collect();
        if sound.is_empty() { Err(error) } else { Ok(sound) }
    }

    fn attempt(&self) -> Attempt<Reading> {
        let (text, options, mut remarks) = (&*self.text, &self.options, self.remarks.clone());
        let matcher = options.matching.as_deref().map(Matcher::new).transpose()?;
        if options.are_for_a_log() && !self.kind.has_times() {
            let cause = format!(
                "it is {}, which has no times, columns or lines to choose",
                self.kind.title()
            );
            return Err(Error::invalid(cause).into());
        }
        let untimed = |scenario, remarks| Reading {
            scenario,
            kind: self.kind,
            seconds_a_step: None,
            remarks,
        };
        let log = match self.kind {
            Kind::Table => table::parse(text, matcher.as_ref(), options, &mut remarks)?,
            Kind::Lines => lines::parse(text, matcher.as_ref(), options, &mut remarks)?,
            Kind::Array => array::parse(text, options)?,
            Kind::Records => records::parse(text, matcher.as_ref(), options, &mut remarks)?,
            Kind::Pattern => return Ok(untimed(Scenario::from_pattern(text)?, remarks)),
            Kind::StepList | Kind::Unknown => {
                if self.kind == Kind::Unknown {
                    doubts::refuse_all_but_a_step_list(text, options)?;
                }
                return Ok(untimed(Scenario::new(step_list::parse(text)?), remarks));
            }
            Kind::Scenario => return Ok(untimed(saved::scenario::read(text.as_bytes())?, remarks)),
            Kind::Program(language) => {
                if options.format.or(Format::of_file(self.name)).is_none() {
                    doubts::refuse_clauses(text, options)?;
                }
                let scenario = Scenario::untaped(Program::new(language, text)?);
                let is_python = language == Language::Python;
                let scenario = if is_python { python::as_it_opens(scenario) } else { scenario };
                return Ok(untimed(scenario, remarks));
            }
            Kind::Lesson => {
                return Err(Error::invalid("this is a lesson, which opens in the page").into());
            }
        };
        let (timeline, seconds_a_step) = log.timed(options, &mut remarks)?;
        let timeline = timeline.cut_if(saved::table::is_cut(text));
        Ok(Reading { seconds_a_step, ..untimed(Scenario::new(timeline), remarks) })
    }
}
