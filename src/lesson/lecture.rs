//! A lecture while it is being written. Any text is allowed, so it is kept apart from the Markdown
//! that it becomes.

use std::collections::BTreeMap;
use std::rc::Rc;

use pulldown_cmark::HeadingLevel;
use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantArray};

use super::front::{FrontMatter, Reveals};
use super::preamble::Preamble;
use super::{Lesson, Pictures, Step, Study, markdown, math, notes, outline, pictures};
use crate::error::{Error, Faults, Result};
use crate::input_limits::{LESSON, LESSON_WORK};
use crate::link::Named;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Lecture {
    pub title: String,
    pub slides: Vec<Slide>,
    pictures: Pictures,
    reveals: Reveals,
}

/// A step in the making, by [`Slot`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Slide(BTreeMap<Slot, String>);

#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    IntoStaticStr,
    VariantArray,
    Serialize,
    Deserialize,
)]
#[strum(serialize_all = "kebab-case")]
#[serde(rename_all = "kebab-case")]
pub enum Slot {
    Heading,
    Link,
    Highlight,
    Clicker,
    Until,
    Dial,
    Remarks,
    Notes,
}

impl Slot {
    /// They are the keys of a `stage` block too.
    const STAGE: [Self; 5] = [Self::Link, Self::Highlight, Self::Clicker, Self::Until, Self::Dial];
}

impl Slide {
    pub fn get(&self, slot: Slot) -> &str {
        self.0.get(&slot).map_or("", String::as_str)
    }

    pub fn set(&mut self, slot: Slot, text: &str) {
        if text.is_empty() {
            self.0.remove(&slot);
        } else {
            self.0.insert(slot, text.to_owned());
        }
    }

    /// A faulty stage block stays among the remarks, where it can be mended.
    pub fn of(step: &Step) -> Self {
        let (parts, mut slide) = (step.parts(), Self::default());
        slide.set(Slot::Heading, parts.heading.trim());
        // In a deck of slides, a large heading does not start a step. Here it would.
        let mut text = parts.text.clone();
        let large =
            outline::headings(&parts.text).filter(|heading| heading.level < HeadingLevel::H3);
        for heading in Vec::from_iter(large).into_iter().rev() {
            text.replace_range(heading.range, &format!("### {}\n", heading.text));
        }
        slide.set(Slot::Remarks, text.trim_start_matches('\n').trim_end());
        slide.set(Slot::Notes, &parts.notes);
        for (slot, stage) in Slot::STAGE.into_iter().zip(parts.stage.iter().flatten().cycle()) {
            // An empty link is the playground as it opens.
            let unless_empty = if slot == Slot::Link { "view=playground" } else { "" };
            let given =
                stage.get(slot.name()).map(|(text, _)| text).filter(|text| !text.is_empty());
            slide.set(slot, &on_one_line(given.unwrap_or(unless_empty)));
        }
        slide
    }

    /// Puts another moment on its stage, and drops the highlights, walk and dial that do not fit.
    pub fn show(&mut self, link: &str) {
        let opens_with = |slot, text: &str| {
            let mut trial = Self::default();
            trial.set(Slot::Link, link);
            trial.set(slot, text);
            trial.open(&Rc::default(), &mut { LESSON_WORK.most }).is_ok()
        };
        let parts = self.get(Slot::Highlight).split(',');
        let fitting: Vec<_> = parts.filter(|part| opens_with(Slot::Highlight, part)).collect();
        let fitting = fitting.join(",");
        self.set(Slot::Highlight, fitting.trim());
        for slot in [Slot::Until, Slot::Dial] {
            if !opens_with(slot, self.get(slot)) {
                self.set(slot, "");
            }
        }
        self.set(Slot::Link, link);
    }

    fn markdown(&self) -> String {
        let given = |slot| Some(self.get(slot).trim()).filter(|text| !text.is_empty());
        let field = |slot: Slot| Some(format!("{}: {}\n", slot.name(), on_one_line(given(slot)?)));
        let fields: String = Slot::STAGE.into_iter().filter_map(field).collect();
        // A rule of dashes would start another step.
        let mut remarks = self.get(Slot::Remarks).to_owned();
        for rule in Vec::from_iter(outline::rules(&remarks)).into_iter().rev() {
            remarks.replace_range(rule, "***\n");
        }
        let blocks = [
            Some(format!("## {}", on_one_line(self.get(Slot::Heading)))),
            given(Slot::Link).map(|_| format!("```stage\n{fields}```")),
            given(Slot::Remarks).map(|_| remarks.trim_end().to_owned()),
            given(Slot::Notes).map(notes::write),
        ];
        blocks.into_iter().flatten().map(|block| format!("\n{block}\n")).collect()
    }

    /// Takes the work of its runs off `allowance`.
    pub fn open(&self, preamble: &Rc<Preamble>, allowance: &mut u64) -> Result<Study> {
        self.lesson()
            .and_then(|mut lesson| {
                lesson.steps.iter_mut().for_each(|step| step.preamble = Rc::clone(preamble));
                Study::open_within(&lesson.into(), 0, allowance)
            })
            .map_err(Error::without_lines)
    }

    /// A lesson of this step alone.
    fn lesson(&self) -> Result<Lesson> {
        // A step follows, to show whether this one would swallow it.
        let mut lesson =
            Lesson::parse(&format!("# Preview\n{}\n## End <!-- -->", self.markdown()))?;
        if lesson.steps.pop().is_none_or(|end| end.title != "End") || lesson.steps.is_empty() {
            return Err(Error::malformed(
                "a ``` block or a comment in the remarks is never closed",
            ));
        }
        if lesson.steps.len() > 1 {
            return Err(Error::malformed(
                "a heading in the remarks would start another step, so write it with ###",
            ));
        }
        Ok(lesson)
    }
}

impl Lecture {
    /// The macros of the lesson's front matter go to its first step.
    pub fn of(lesson: &Lesson) -> Self {
        let mut slides: Vec<_> = lesson.steps.iter().map(Slide::of).collect();
        let macros = math::definitions_in(&lesson.source[..FrontMatter::of(&lesson.source).length]);
        if let Some(first) = slides.first_mut() {
            first.set(Slot::Remarks, &(macros + first.get(Slot::Remarks)));
        }
        let Preamble { pictures, reveals, .. } = Preamble::clone(&lesson.preamble);
        let (title, _) = notes::split(&format!("# {}", lesson.heading));
        Self { title: title["# ".len()..].trim().to_owned(), slides, pictures, reveals }
    }

    pub fn markdown(&self) -> String {
        self.pictures.added_to(&self.text())
    }

    fn text(&self) -> String {
        let steps: String = self.slides.iter().map(Slide::markdown).collect();
        format!("{}# {}\n{steps}", self.reveals.front_matter(), Self::called(&self.title))
    }

    pub fn preamble(&self) -> Rc<Preamble> {
        let mut preamble = Preamble {
            pictures: self.pictures.clone(),
            reveals: self.reveals,
            ..Preamble::default()
        };
        for slide in &self.slides {
            preamble.learn(slide.get(Slot::Remarks));
        }
        preamble.into()
    }

    pub fn append(&mut self, other: Self) {
        if self.title.is_empty() {
            self.title = other.title;
        }
        if self.reveals == Reveals::None {
            self.reveals = other.reveals;
        }
        let mut slides = other.slides;
        for (name, data) in other.pictures.0 {
            // Two files may each have their own "figure.png".
            let own = self.pictures.free_name(&name, &data);
            for slide in &mut slides {
                slide.set(Slot::Remarks, &slide.get(Slot::Remarks).replace(&name, &own));
            }
            self.pictures.0.insert(own, data);
        }
        self.slides.extend(slides);
    }

    /// It goes where a step names such a file and lacks it, or else at the end of the chosen step.
    pub fn add_picture(&mut self, path: &str, bytes: &[u8], chosen: usize) -> Result<()> {
        let (preamble, text) = (self.preamble(), self.text());
        self.pictures.0.retain(|name, _| text.contains(name));
        let file = |path: &str| path.rsplit('/').next().map(str::to_owned);
        let named = self
            .slides
            .iter()
            .flat_map(|slide| markdown::pictures_in(slide.get(Slot::Remarks), &preamble));
        let is_it = |name: &String| {
            preamble.pictures.address_of(name).is_err()
                && file(&pictures::path_of(name).unwrap_or(name.clone())) == file(path)
        };
        let lacking: Vec<_> = named.filter(is_it).collect();
        if !lacking.is_empty() {
            return lacking.iter().try_for_each(|name| self.pictures.add(name, bytes));
        }
        let plain = file(path)
            .unwrap_or_default()
            .replace(|sign: char| !sign.is_alphanumeric() && sign != '.', "-");
        let name = self.pictures.free_name(&plain, "");
        self.pictures.add(&name, bytes)?;
        if self.slides.is_empty() {
            self.slides.push(Slide::default());
        }
        if let Some(slide) = self.slides.get_mut(chosen) {
            slide.set(
                Slot::Remarks,
                format!("{}\n\n![]({name})", slide.get(Slot::Remarks).trim_end())
                    .trim_start_matches('\n'),
            );
        }
        Ok(())
    }

    /// The name of a lecture with this title, which may be empty.
    pub fn called(title: &str) -> String {
        if title.trim().is_empty() { "My lecture".to_owned() } else { on_one_line(title) }
    }

    /// Its Markdown, if every step of it opens.
    pub fn checked(&self) -> Result<String> {
        if self.slides.is_empty() {
            return Err(Error::invalid("Your lecture has no steps yet."));
        }
        let (preamble, mut allowance) = (self.preamble(), LESSON_WORK.most);
        let check = |(slide, number): (&Slide, usize)| {
            slide
                .open(&preamble, &mut allowance)
                .map(drop)
                .map_err(|error| error.within(format_args!("Step {number}")))
        };
        Faults::gather(self.slides.iter().zip(1..).map(check))?;
        LESSON.check("The lecture has", self.text().len() as u64).map(|()| self.markdown())
    }
}

fn on_one_line(text: &str) -> String {
    text.trim().replace('\n', " ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_lesson_is_the_same_after_a_trip_through_the_editor() {
        for lesson in Lesson::course().unwrap() {
            let draft = Lecture::of(&lesson);
            let again = Lesson::parse(&draft.markdown()).unwrap();
            assert_eq!(Lecture::of(&again), draft);
            let shown =
                |step: &Step| step.page().map(|page| (page.title, page.text, page.notes)).unwrap();
            assert_eq!(shown(&again.steps[1]), shown(&lesson.steps[1]));
        }
    }

    #[test]
    fn no_text_spills_out_of_its_step() {
        let with = |slot, text| {
            let mut slide = Slide::default();
            slide.set(slot, text);
            slide.lesson()
        };
        for remarks in ["## Two", "a\n=====", "```question\nask: a", "<!-- a", "# One"] {
            assert!(with(Slot::Remarks, remarks).is_err(), "{remarks}");
        }
        let notes = "a --> b\n\n## c\n```";
        let step = &with(Slot::Notes, notes).unwrap().steps[0];
        assert_eq!(
            (Slide::of(step).get(Slot::Notes), step.page().unwrap().text),
            (notes, Vec::new())
        );
    }
}
