//! The view "My lecture": the steps that the user has gathered, and a preview of the chosen one.

mod moments;

pub use moments::{Moment, panels_on_offer};

use std::rc::Rc;

use crate::app::storage::LectureId;
use crate::app::{Lessons, Opened, Storage, View};
use crate::error::{Error, Result};
use crate::figure::Panel;
use crate::figure::experiment::Edit;
use crate::input_limits::LESSON_WORK;
use crate::lesson::handout::Printing;
use crate::lesson::{Lecture, Slide, Slot, Study, without_notes};
use crate::link::{Keys, Named, pack};

const MOST_UNDONE: usize = 200;

#[derive(Clone, Debug)]
#[cfg_attr(test, derive(strum::VariantNames))]
pub enum Build {
    /// Keep the moment on show as a new last step.
    Add,
    /// Put it in the place of the chosen step's.
    Replace,
    /// Add the steps of the lesson on show.
    Adopt,
    /// Add these steps, unless they are the same.
    Append(Lecture),
    AddText,
    /// A file's path and contents.
    Picture(String, Rc<Vec<u8>>),
    Choose(usize),
    Title(String),
    Type(Slot, String),
    Panel(Panel, bool),
    Move {
        forwards: bool,
    },
    Delete,
    Clear,
    Undo,
    Redo,
    EndTyping,
    /// Open it as a lesson, at the chosen step.
    Read,
    Handout,
    /// Go to another lecture, which may have been cleared, or to a new one.
    Switch(Option<LectureId>),
    /// It has been saved as a file.
    Saved,
}

impl Build {
    /// In this view, these edits are of the lecture and not of its preview.
    pub fn for_edit(edit: &Edit) -> Option<Self> {
        match edit {
            Edit::Undo => Some(Self::Undo),
            Edit::Redo => Some(Self::Redo),
            Edit::EndTyping => Some(Self::EndTyping),
            _ => None,
        }
    }
}

pub struct Context<'a> {
    pub moment: &'a Moment,
    /// A lecture is copied from there, and given there.
    pub lessons: &'a mut Lessons,
    pub storage: &'a mut Storage,
}

pub enum Outcome {
    Done,
    /// The moment has been kept, and this says where.
    Kept(String),
    GoTo(View),
}

#[derive(Clone, Debug, Default)]
pub struct Builder {
    pub id: LectureId,
    pub lecture: Rc<Lecture>,
    pub chosen: usize,
    /// The chosen step as it last was without a fault.
    pub preview: Option<Study>,
    pub fault: Option<Error>,
    /// The user has chosen this lecture, even if it is empty.
    is_asked_for: bool,
    previewed: Option<(usize, Rc<Lecture>)>,
    past: Vec<(Rc<Lecture>, usize)>,
    future: Vec<(Rc<Lecture>, usize)>,
    /// The field whose further keystrokes belong to the latest edit. `None` is the title's.
    typing: Option<Option<Slot>>,
}

impl Builder {
    /// At the lecture that was changed last. If that was cleared, it is a new one.
    pub fn latest(storage: &mut Storage) -> Self {
        let latest =
            storage.lectures().first().filter(|(_, card)| !card.is_cleared).map(|&(id, _)| id);
        Self::at(latest.unwrap_or_else(|| storage.fresh_lecture()), storage)
    }

    /// If it is empty, Undo brings back a lecture that has just been cleared.
    pub fn at(id: LectureId, storage: &Storage) -> Self {
        let (lecture, cards) = (storage.lecture(id), storage.lectures());
        let cleared =
            cards.first().filter(|(_, card)| card.is_cleared && lecture == Lecture::default());
        let past = cleared.map(|&(cleared, _)| (storage.lecture(cleared).into(), 0));
        Self { id, lecture: lecture.into(), past: Vec::from_iter(past), ..Self::default() }
    }

    /// Takes over what another tab has written. Undo must not reach back across that.
    pub fn catch_up(&mut self, storage: &Storage) {
        let stored = storage.lecture(self.id);
        if stored != *self.lecture {
            (self.lecture, self.typing) = (stored.into(), None);
            (self.past, self.future) = Default::default();
            self.choose(self.chosen);
        } else if stored == Lecture::default()
            && !self.is_asked_for
            && self.can_undo() == [false; 2]
            && let Some(&(id, _)) = storage.lectures().iter().find(|(_, card)| !card.is_cleared)
        {
            // Tabs that were opened before the first step all gather the same lecture.
            *self = Self::at(id, storage);
        }
    }

    pub fn slide(&self) -> Option<&Slide> {
        self.lecture.slides.get(self.chosen)
    }

    pub fn can_undo(&self) -> [bool; 2] {
        [!self.past.is_empty(), !self.future.is_empty()]
    }

    fn undo(&mut self, backwards: bool) {
        let (from, to) = if backwards {
            (&mut self.past, &mut self.future)
        } else {
            (&mut self.future, &mut self.past)
        };
        if let Some((lecture, chosen)) = from.pop() {
            to.push((std::mem::replace(&mut self.lecture, lecture), self.chosen));
            (self.chosen, self.typing) = (chosen, None);
        }
    }

    /// Makes a change that can be undone. It is handed the chosen step's index, and may move that.
    fn change(
        &mut self,
        field: Option<Option<Slot>>,
        change: impl FnOnce(&mut Lecture, &mut usize),
    ) {
        let (mut lecture, mut chosen) = (Lecture::clone(&self.lecture), self.chosen);
        change(&mut lecture, &mut chosen);
        if lecture == *self.lecture {
            return;
        }
        if field.is_none() || field != self.typing {
            self.past.drain(..self.past.len().saturating_sub(MOST_UNDONE));
            self.past.push((Rc::clone(&self.lecture), self.chosen));
        }
        self.future.clear();
        (self.lecture, self.typing) = (lecture.into(), field);
        self.choose(chosen);
    }

    pub fn choose(&mut self, index: usize) {
        self.chosen = index.min(self.lecture.slides.len().saturating_sub(1));
    }

    fn write(&mut self, slot: Slot, text: &str, is_typed: bool) {
        self.change(is_typed.then_some(Some(slot)), |lecture, &mut chosen| {
            lecture.slides.get_mut(chosen).into_iter().for_each(|slide| slide.set(slot, text))
        });
    }

    pub fn update(&mut self, build: Build, mut context: Context) -> Result<Outcome> {
        let (id, earlier) = (self.id, Rc::clone(&self.lecture));
        let outcome = self.build(build, &mut context);
        if id == self.id && earlier != self.lecture {
            context.storage.keep_the_lecture(id, &self.lecture, false);
        }
        outcome
    }

    fn build(
        &mut self,
        build: Build,
        Context { moment, lessons, storage }: &mut Context,
    ) -> Result<Outcome> {
        match build {
            Build::Add => {
                self.insert(usize::MAX, moment.slide()?);
                return Ok(self.kept("This moment is now step"));
            }
            Build::Replace => {
                let link = moment.link()?;
                self.change(None, |lecture, &mut chosen| {
                    lecture.slides.get_mut(chosen).into_iter().for_each(|slide| slide.show(&link))
                });
                return Ok(self.kept("This moment has replaced that of step"));
            }
            Build::Adopt => {
                self.append(Lecture::of(&lessons.study.lesson));
                return Ok(Outcome::GoTo(View::Builder));
            }
            Build::Read | Build::Handout => {
                let is_read = matches!(build, Build::Read);
                let lesson = lessons.add_lecture(self.id, storage)?;
                lessons.open(&lesson, self.chosen)?;
                if !is_read {
                    lessons.opened = Opened::Handout(Printing::default());
                }
                return Ok(Outcome::GoTo(View::Lessons));
            }
            Build::Append(lecture) => self.append(lecture),
            Build::Picture(path, bytes) => {
                let mut changed = Lecture::clone(&self.lecture);
                changed.add_picture(&path, &bytes, self.chosen)?;
                self.change(None, |lecture, _| *lecture = changed);
            }
            Build::AddText => {
                let mut slide = Slide::default();
                slide.set(Slot::Heading, "A new step");
                self.insert(self.chosen + 1, slide);
            }
            Build::Choose(index) => {
                self.typing = None;
                self.choose(index);
            }
            Build::Title(title) => self.change(Some(None), |lecture, _| lecture.title = title),
            Build::Type(slot, text) => self.write(slot, &text, true),
            Build::Panel(panel, is_shown) => {
                let link = self.slide().map_or("", |slide| slide.get(Slot::Link));
                self.write(Slot::Link, &moment.with_panel(link, panel, is_shown)?, false);
            }
            Build::Move { forwards } => self.change(None, |lecture, chosen| {
                let other = chosen.checked_add_signed(if forwards { 1 } else { -1 });
                if let Some(other) =
                    other.filter(|&other| other.max(*chosen) < lecture.slides.len())
                {
                    lecture.slides.swap(std::mem::replace(chosen, other), other);
                }
            }),
            Build::Delete if self.slide().is_none() => {}
            Build::Delete => {
                self.change(None, |lecture, chosen| drop(lecture.slides.remove(*chosen)))
            }
            Build::Clear => self.change(None, |lecture, _| *lecture = Lecture::default()),
            Build::Undo => self.undo(true),
            Build::Redo => self.undo(false),
            Build::EndTyping => self.typing = None,
            Build::Switch(id) => {
                *self = Self {
                    is_asked_for: true,
                    ..Self::at(id.unwrap_or_else(|| storage.fresh_lecture()), storage)
                };
                let is_saved = storage.has_saved_lecture(self.id);
                storage.keep_the_lecture(self.id, &self.lecture, is_saved);
            }
            Build::Saved => storage.keep_the_lecture(self.id, &self.lecture, true),
        }
        Ok(Outcome::Done)
    }

    fn kept(&self, opening: &str) -> Outcome {
        Outcome::Kept(format!(
            "{opening} {} of your lecture, which is under File.",
            self.chosen + 1
        ))
    }

    fn insert(&mut self, index: usize, slide: Slide) {
        self.change(None, |lecture, chosen| {
            *chosen = index.min(lecture.slides.len());
            lecture.slides.insert(*chosen, slide);
        });
    }

    fn append(&mut self, other: Lecture) {
        if other.slides != self.lecture.slides {
            self.change(None, |lecture, chosen| {
                *chosen = lecture.slides.len();
                lecture.append(other);
            });
        }
    }

    /// Brings the preview up to date. New words leave its figure as it has been moved.
    pub fn look(&mut self) {
        let wanted = self.slide().map(|_| (self.chosen, Rc::clone(&self.lecture)));
        if wanted == self.previewed {
            return;
        }
        let is_the_same_step =
            self.previewed.as_ref().map(|step| step.0) == wanted.as_ref().map(|step| step.0);
        let earlier = self.preview.take().filter(|_| is_the_same_step);
        let opened = self
            .slide()
            .map(|slide| slide.open(&self.lecture.preamble(), &mut { LESSON_WORK.most }))
            .transpose();
        (self.preview, self.fault) = match opened {
            Ok(study) => (study.map(|study| study.going_on_from(earlier)), None),
            Err(fault) => (earlier, Some(fault)),
        };
        self.previewed = wanted;
    }

    /// The link that opens the lecture for someone else.
    pub fn handed_out(&self, with_notes: bool) -> Result<String> {
        let source = self.lecture.checked()?;
        let packed = pack(if with_notes { source } else { without_notes(&source) }.as_bytes());
        Ok(format!(
            "lesson-text={}",
            packed.ok_or_else(|| Error::invalid(
                "Its pictures are too large for a link. Hand out its file instead."
            ))?
        ))
    }

    pub fn keys(&self) -> Keys {
        let mut keys = Keys::default();
        keys.add("view", View::Builder.name());
        keys.add("step", self.chosen + 1);
        keys
    }

    /// The lecture may have fewer steps by now, and in another browser has others altogether.
    pub fn read(&mut self, keys: &mut Keys) {
        self.choose(
            keys.take("step")
                .and_then(|step| step.parse::<usize>().ok()?.checked_sub(1))
                .unwrap_or(0),
        );
    }
}
