//! A step's `stage` block: the moment to show, what to point at, and how a clicker goes on from it.

use super::Lesson;
use super::dial::Wish;
use super::fields::Fields;
use crate::error::{Error, Faults, Result};
use crate::import::decode;
use crate::link::{self, Keys, Named, name_of, one_of, unpack};
use crate::run::{Stride, parse_tick};
use crate::scene::Part;

pub const KEYS: [&str; 5] = ["link", "highlight", "clicker", "until", "dial"];
/// A step may have the address of another lesson's step, and so on this many times.
const MOST_REFERRALS: usize = 3;

#[derive(Debug, PartialEq)]
pub struct Staging {
    /// The moment, as the fragment of a link, and the line of the file that gives it.
    pub link: String,
    pub line: usize,
    pub highlights: Vec<Part>,
    pub walk: Option<Walk>,
    pub dial: Option<Wish>,
}

/// How the clicker takes the run on from the step's tick, before it goes to the next step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Walk {
    pub click: Click,
    /// `u64::MAX` is the end.
    pub until: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Click {
    By(Stride),
    /// One click plays all of it.
    Play,
}

impl Click {
    pub fn names() -> impl Iterator<Item = (&'static str, Self)> {
        Stride::all().map(|stride| (stride.name(), Self::By(stride))).chain([("play", Self::Play)])
    }

    pub fn name(self) -> &'static str {
        name_of(self, Self::names())
    }
}

impl Staging {
    pub(super) fn read(fields: &Fields) -> Result<Option<Self>> {
        let mut faults = Faults::default();
        let (address, line) = fields.get("link").ok_or_else(|| fields.lacks("a link"))?;
        let link = faults.note(moment_at(address).map_err(|error| error.on_line(line)))?;
        let highlights =
            faults.note(fields.read_list("highlight", Part::parse))?.unwrap_or_default();
        let clicks =
            Click::names().map(|(name, click)| (name, Some(click))).chain([("step", None)]);
        let click = faults.note(fields.read("clicker", |name| one_of(name, clicks)))?.flatten();
        let until = faults.note(fields.read("until", parse_tick))?.flatten();
        // An address that was copied while presenting names a clicker too.
        let linked = || one_of(Keys::parse(link.as_ref()?).peek("clicker")?, Click::names()).ok();
        let click = click.unwrap_or_else(|| linked().or(until.map(|_| Click::Play)));
        let walk = click.map(|click| Walk { click, until: until.unwrap_or(u64::MAX) });
        let dial_line = fields.get("dial").map_or(line, |(_, line)| line);
        let dial = faults.note(fields.read("dial", |text| Wish::parse(text, dial_line)))?.flatten();
        faults.or(link.map(|link| Self { link, line, highlights, walk, dial }))
    }

    /// Whether it has a process of its own, for the text to quote.
    pub fn has_a_run(&self) -> bool {
        !matches!(Keys::parse(&self.link).peek("view"), Some("start" | "limits"))
    }
}

/// The link to what an address shows. For a lesson's step, that is its stage.
pub fn moment_at(address: &str) -> Result<String> {
    let mut link = fragment_of(address);
    for _ in 0..=MOST_REFERRALS {
        let keys = Keys::parse(&link);
        if keys.peek("lesson").or(keys.peek("lesson-text")).is_none()
            && keys.peek("view") != Some("lessons")
        {
            return Ok(link);
        }
        link = stage_in_a_lesson(keys)?;
    }
    Err(Error::invalid("this address leads from one lesson to another too many times"))
}

fn fragment_of(address: &str) -> String {
    link::fragment_in(address).unwrap_or_else(|| match address.rsplit_once('#') {
        Some((_, fragment)) => fragment.to_owned(),
        None if address.contains("://") => "view=start".to_owned(),
        None => address.to_owned(),
    })
}

fn stage_in_a_lesson(mut keys: Keys) -> Result<String> {
    let no_figure =
        || Error::invalid("this address shows no figure, and a step of text alone needs none");
    let lesson = match (keys.take("lesson-text"), keys.take("lesson")) {
        (Some(packed), _) => Lesson::parse(&decode(&unpack(&packed)?)?)?,
        (_, Some(id)) if id == "contents" => return Err(no_figure()),
        (_, id) => {
            let course = Lesson::course()?;
            let named = Lesson::named(id.as_deref().unwrap_or("1"), &course)?;
            Lesson::with_the_step(named, keys.peek("step").unwrap_or("1"), &course).clone()
        }
    };
    let step = keys.take("step").map_or(Ok(0), |name| lesson.step_named(&name))?;
    let stage =
        lesson.steps.get(step).and_then(|step| step.parts().stage.ok()?).ok_or_else(no_figure)?;
    let mut linked = Keys::parse(&fragment_of(stage.get("link").ok_or_else(no_figure)?.0));
    // These are about the lesson, and not about its stage.
    for key in ["view", "lecture", "panels", "clicker"] {
        keys.take(key);
    }
    // The address of a stage that has been changed describes all of it anew.
    if keys.has_process() || keys.peek("exhibit").is_some() {
        keys.add_some("view", linked.take("view"));
        return Ok(keys.to_string());
    }
    Ok(linked.changed(keys).to_string())
}
