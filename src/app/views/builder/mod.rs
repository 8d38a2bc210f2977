//! The view "My lecture": the steps that the user has gathered, and a preview of the chosen one.

mod moments;

use std::rc::Rc;

use super::lessons::Study;
use crate::app::Panel;
use crate::error::{Error, Faults, Result};
use crate::input_limits::{LESSON, LESSON_WORK};
use crate::lesson::{Lecture, Slide, Slot};
use crate::link::{Keys, pack};

pub const PANELS: &[Panel] = &[Panel::Toolbar];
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
    AddText,
    Choose(usize),
    Title(String),
    Type(Slot, String),
    Panel(Panel, bool),
    Move {
        forwards: bool,
    },
    Delete,
    Clear,
    /// Open it as a lesson, at the chosen step.
    Read,
    Handout,
    /// Another tab has stored this draft.
    Stored(String),
}

#[derive(Clone, Debug, Default)]
pub struct Builder {
    pub draft: Rc<Lecture>,
    pub chosen: usize,
    /// The chosen step as it last was without a fault.
    pub preview: Option<Study>,
    pub fault: Option<Error>,
    previewed: Option<(usize, Slide)>,
    past: Vec<(Rc<Lecture>, usize)>,
    future: Vec<(Rc<Lecture>, usize)>,
    /// The field whose further keystrokes belong to the latest edit. `None` is the title's.
    typing: Option<Option<Slot>>,
}

impl Builder {
    pub fn slide(&self) -> Option<&Slide> {
        self.draft.slides.get(self.chosen)
    }

    pub fn can_undo(&self) -> [bool; 2] {
        [!self.past.is_empty(), !self.future.is_empty()]
    }

    pub fn end_typing(&mut self) {
        self.typing = None;
    }

    pub fn undo(&mut self, backwards: bool) {
        let (from, to) = if backwards {
            (&mut self.past, &mut self.future)
        } else {
            (&mut self.future, &mut self.past)
        };
        if let Some((draft, chosen)) = from.pop() {
            to.push((std::mem::replace(&mut self.draft, draft), self.chosen));
            (self.chosen, self.typing) = (chosen, None);
        }
    }

    /// Makes a change that can be undone. It is handed the chosen step's index, and may move that.
    fn change(
        &mut self,
        field: Option<Option<Slot>>,
        change: impl FnOnce(&mut Lecture, &mut usize),
    ) {
        let (mut draft, mut chosen) = (Lecture::clone(&self.draft), self.chosen);
        change(&mut draft, &mut chosen);
        if draft == *self.draft {
            return;
        }
        if field.is_none() || field != self.typing {
            self.past.drain(..self.past.len().saturating_sub(MOST_UNDONE));
            self.past.push((Rc::clone(&self.draft), self.chosen));
        }
        self.future.clear();
        (self.draft, self.typing) = (draft.into(), field);
        self.choose(chosen);
    }

    pub fn choose(&mut self, index: usize) {
        self.chosen = index.min(self.draft.slides.len().saturating_sub(1));
    }

    fn write(&mut self, slot: Slot, text: &str, is_typed: bool) {
        self.change(is_typed.then_some(Some(slot)), |draft, &mut chosen| {
            draft.slides.get_mut(chosen).into_iter().for_each(|slide| slide.set(slot, text))
        });
    }

    /// Adds another draft's steps after its own, unless it is the same.
    pub fn append(&mut self, other: Lecture) {
        if other.slides != self.draft.slides {
            self.change(None, |draft, chosen| {
                *chosen = draft.slides.len();
                if draft.title.is_empty() {
                    draft.title = other.title;
                }
                draft.slides.extend(other.slides);
            });
        }
    }

    fn build(&mut self, build: Build) {
        match build {
            Build::AddText => self.change(None, |draft, chosen| {
                *chosen = draft.slides.len().min(*chosen + 1);
                let mut slide = Slide::default();
                slide.set(Slot::Heading, "A new step");
                draft.slides.insert(*chosen, slide);
            }),
            Build::Choose(index) => {
                self.end_typing();
                self.choose(index);
            }
            Build::Title(title) => self.change(Some(None), |draft, _| draft.title = title),
            Build::Type(slot, text) => self.write(slot, &text, true),
            Build::Move { forwards } => self.change(None, |draft, chosen| {
                let other = chosen.checked_add_signed(if forwards { 1 } else { -1 });
                if let Some(other) = other.filter(|&other| other.max(*chosen) < draft.slides.len())
                {
                    draft.slides.swap(std::mem::replace(chosen, other), other);
                }
            }),
            Build::Delete if self.slide().is_some() => {
                self.change(None, |draft, chosen| drop(draft.slides.remove(*chosen)))
            }
            Build::Clear => self.change(None, |draft, _| *draft = Lecture::default()),
            Build::Stored(stored) => {
                self.change(None, |draft, _| *draft = Lecture::from_stored(&stored))
            }
            // The others need what is on show.
            _ => {}
        }
    }

    /// Brings the preview up to date. New words leave its figure as it has been moved.
    pub fn look(&mut self) {
        let wanted = self.slide().map(|slide| (self.chosen, slide.clone()));
        if wanted == self.previewed {
            return;
        }
        let is_the_same_step =
            self.previewed.as_ref().map(|own| own.0) == wanted.as_ref().map(|own| own.0);
        let earlier = self.preview.take().filter(|_| is_the_same_step);
        let opened = self.slide().map(|slide| open(slide, &mut { LESSON_WORK.most })).transpose();
        (self.preview, self.fault) = match opened {
            Ok(study) => (study.map(|study| study.going_on_from(earlier)), None),
            Err(fault) => (earlier, Some(fault)),
        };
        self.previewed = wanted;
    }

    /// The lecture as Markdown, if every step of it opens.
    pub fn checked(&self, with_notes: bool) -> Result<String> {
        let (mut draft, mut allowance) = (Lecture::clone(&self.draft), LESSON_WORK.most);
        if draft.slides.is_empty() {
            return Err(Error::invalid("Your lecture has no steps yet."));
        }
        if !with_notes {
            draft.slides = draft.slides.into_iter().map(Slide::without_notes).collect();
        }
        let check = |(slide, number)| {
            open(slide, &mut allowance)
                .map(drop)
                .map_err(|error: Error| error.within(format_args!("Step {number}")))
        };
        Faults::gather(draft.slides.iter().zip(1_usize..).map(check))?;
        let markdown = draft.markdown();
        LESSON.check("The lecture has", markdown.len() as u64).map(|()| markdown)
    }

    /// The link that opens the lecture for someone else.
    pub fn handed_out(&self, with_notes: bool) -> Result<String> {
        let packed = pack(self.checked(with_notes)?.as_bytes());
        Ok(format!("lesson-text={}", packed.ok_or_else(|| LESSON.overrun("The lecture has"))?))
    }

    pub fn link(&self) -> String {
        format!("view=my-lecture&step={}", self.chosen + 1)
    }

    /// The draft may have fewer steps by now, and in another browser has others altogether.
    pub fn follow(&mut self, keys: &mut Keys) {
        self.choose(
            keys.take("step")
                .and_then(|step| step.parse::<usize>().ok()?.checked_sub(1))
                .unwrap_or(0),
        );
    }
}

fn open(slide: &Slide, allowance: &mut u64) -> Result<Study> {
    slide
        .lesson()
        .and_then(|lesson| Study::open(&lesson.into(), 0, allowance))
        .map_err(Error::without_lines)
}
