//! The page before an audience: presented, or embedded in a slide. What is shown, and the clicker.

use super::ink::Ink;
use super::{App, Build, Tool, View};
use crate::error::Result;
use crate::figure::exhibit::Explore;
use crate::figure::experiment::Experiment;
use crate::figure::{Panel, Showing};
use crate::lesson::{Lecture, Slot, Study};
use crate::link::{Keys, Named, name_of, one_of};
use crate::run::{Seek, Stride};

/// What a presentation shows, unless the presenter has chosen.
const USUAL: [Panel; 4] = [Panel::Measures, Panel::Program, Panel::Text, Panel::Narration];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    #[default]
    Desk,
    Presenting,
    /// Stage and transport only.
    Embedded,
}

/// What Page Down and Page Up walk through.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Clicker {
    Run(Stride),
    Lesson,
}

impl Clicker {
    pub fn names() -> impl Iterator<Item = (&'static str, Self)> {
        let strides = Stride::all().map(|stride| (stride.name(), Self::Run(stride)));
        strides.chain([("step", Self::Lesson)])
    }

    pub fn name(self) -> &'static str {
        name_of(self, Self::names())
    }
}

#[derive(Clone, Copy, Debug)]
#[cfg_attr(test, derive(strum::VariantNames))]
pub enum Present {
    Toggle,
    /// A clicker's start button sends these two in turn.
    Start,
    Escape,
    /// Black out the screen, or bring it back.
    Blank,
    /// Open the speaker's window, or bring it to the front.
    Notes,
    /// Take it in hand, or put it down.
    Tool(Tool),
    /// Wipe the ink off the slide on show.
    Erase,
    Panel(Panel, bool),
    Clicker(Clicker),
    Click {
        forwards: bool,
    },
}

/// `None` leaves the choice to the view.
#[derive(Clone, Debug, Default)]
pub struct Presentation {
    mode: Mode,
    pub panels: Option<Vec<Panel>>,
    pub clicker: Option<Clicker>,
    pub is_blank: bool,
    /// How often the notes have been asked for.
    pub calls_for_notes: u64,
    pub tool: Option<Tool>,
    pub(super) ink: Ink,
    /// A clicker's start button has been used, and its next press will send Escape.
    was_started: bool,
}

struct Context<'a> {
    experiment: &'a Experiment,
    /// A talk is not ended by a stray Escape.
    gives_a_lesson: bool,
}

impl Presentation {
    pub fn read(keys: &mut Keys) -> Result<Self> {
        let mode = match (keys.is_on("embed")?, keys.is_on("present")?) {
            (true, _) => Mode::Embedded,
            (_, true) => Mode::Presenting,
            _ => Mode::Desk,
        };
        let clicker = keys.read("clicker", |text| one_of(text, Clicker::names()))?;
        Ok(Self { mode, panels: Panel::read(keys)?, clicker, ..Self::default() })
    }

    pub fn write(&self, keys: &mut Keys) {
        keys.add_switch("embed", self.mode == Mode::Embedded);
        if self.mode == Mode::Presenting {
            keys.add_switch("present", true);
            if let Some(panels) = &self.panels {
                Panel::write(panels, keys);
            }
            keys.add_some("clicker", self.clicker.map(Clicker::name));
        }
    }

    /// Where a link to a run leads from here: a presentation or an embed stays one.
    pub fn leading_to(&self, link: &str) -> String {
        let mut keys = Keys::parse(link);
        self.write(&mut keys);
        format!("#{keys}")
    }

    /// Whether the mode has the panel, as far as the presenter has chosen.
    pub fn allows(&self, panel: Panel, experiment: &Experiment) -> bool {
        match self.mode {
            Mode::Desk => true,
            Mode::Presenting => self.panels.as_deref().unwrap_or(&USUAL).contains(&panel),
            Mode::Embedded => {
                let wants_its_pane =
                    experiment.inspection().pane.is_some() || experiment.problem().is_some();
                panel == Panel::Narration || (panel == Panel::Program && wants_its_pane)
            }
        }
    }

    fn update(&mut self, present: Present, context: Context) {
        match (present, self.mode) {
            (Present::Toggle, Mode::Desk) => self.mode = Mode::Presenting,
            (Present::Start, Mode::Desk | Mode::Presenting) => {
                (self.mode, self.was_started) = (Mode::Presenting, true)
            }
            (Present::Escape, _) if self.tool.is_some() => self.tool = None,
            (Present::Escape, _) if self.was_started || context.gives_a_lesson => {}
            (Present::Toggle | Present::Escape, Mode::Presenting) => {
                (self.mode, self.was_started, self.tool) = (Mode::Desk, false, None)
            }
            (Present::Blank, Mode::Presenting) => self.is_blank = true,
            (Present::Tool(tool), Mode::Presenting) => {
                self.tool = (self.tool != Some(tool)).then_some(tool)
            }
            (Present::Notes, _) => self.calls_for_notes += 1,
            (Present::Panel(changed, is_shown), _) => {
                let is_kept = |&panel: &Panel| {
                    if panel == changed { is_shown } else { self.allows(panel, context.experiment) }
                };
                self.panels = Some(Panel::all().filter(is_kept).collect());
            }
            (Present::Clicker(clicker), _) => self.clicker = Some(clicker),
            _ => {}
        }
    }
}

impl App {
    pub fn mode(&self) -> Mode {
        self.presentation.mode
    }

    /// A lesson's step has the panels of its own link.
    pub fn shows(&self, panel: Panel) -> bool {
        let is_allowed = self.presentation.allows(panel, self.experiment());
        let Some(study) = self.study().filter(|_| self.mode() != Mode::Embedded) else {
            let is_unfolded = self.shows_pseudocode || self.experiment().work.has_its_own_scheme();
            let is_folded = panel == Panel::Pseudocode && self.mode() == Mode::Desk && !is_unfolded;
            return is_allowed && !is_folded;
        };
        match panel {
            Panel::Toolbar | Panel::Text => is_allowed,
            Panel::Narration => is_allowed && study.panels.contains(&panel),
            _ => study.panels.contains(&panel),
        }
    }

    pub fn clicker(&self) -> Clicker {
        match (self.mode(), self.presentation.clicker) {
            (Mode::Presenting, Some(Clicker::Run(stride))) => Clicker::Run(stride),
            (Mode::Presenting, _) if self.view == View::Lessons => Clicker::Lesson,
            (Mode::Desk, _) if self.shows_a_lecture() => Clicker::Lesson,
            _ => Clicker::Run(Stride::Tick),
        }
    }

    /// Whether a step's text waits for the clicker. At the desk, all of it is there.
    pub fn unfolds_the_text(&self) -> bool {
        self.mode() == Mode::Presenting
            && self.clicker() == Clicker::Lesson
            && self.shows_the_text()
    }

    /// A step of text alone would be empty without it.
    pub fn shows_the_text(&self) -> bool {
        self.shows(Panel::Text) || self.figure().showing == Showing::Nothing
    }

    /// The builder's preview is a lesson of one step, which knows neither its place nor the title.
    pub fn shows_a_title(&self) -> bool {
        let builder = &self.builder;
        match builder.slide().filter(|_| self.view == View::Builder) {
            Some(slide) => {
                builder.chosen == 0
                    && self.figure().showing == Showing::Nothing
                    && slide.get(Slot::Heading).trim() == Lecture::called(&builder.lecture.title)
            }
            None => self.study().is_some_and(Study::is_a_title),
        }
    }

    /// It stays before the audience, where a reader would go on to the course's front page.
    pub fn shows_the_last_slide(&self) -> bool {
        self.mode() == Mode::Presenting
            && self.lessons.shows_a_step()
            && self.lessons.is_at_an_end()
    }

    pub fn shows_a_lecture(&self) -> bool {
        self.open_lesson()
            .is_some_and(|lessons| lessons.shows_a_step() && lessons.study.lesson.is_a_lecture())
    }

    pub(super) fn present(&mut self, present: Present) -> Result<()> {
        // Whichever button brings the picture back does nothing else.
        if std::mem::take(&mut self.presentation.is_blank) && !matches!(present, Present::Toggle) {
            return Ok(());
        }
        match (present, self.view, self.mode()) {
            (Present::Click { forwards }, ..) => return self.click(forwards),
            (Present::Erase, _, Mode::Presenting) => self.erase(),
            // A dialog would stay in front of the black.
            (Present::Blank, _, Mode::Presenting) => self.dialog = None,
            (Present::Toggle | Present::Start, View::Builder, Mode::Desk) => {
                drop(self.build(Build::Read)?)
            }
            _ => {}
        }
        let (experiment, gives_a_lesson) = (&self.experiment().clone(), self.view == View::Lessons);
        self.presentation.update(present, Context { experiment, gives_a_lesson });
        Ok(())
    }

    fn click(&mut self, forwards: bool) -> Result<()> {
        match self.clicker() {
            _ if self.view == View::Limits => {
                let figure = &mut self.desk.figure;
                let topic = figure.exhibit.choices.topic.neighbour(forwards);
                figure.exhibit.explore(Explore::Topic(topic), &figure.experiment)?;
            }
            _ if self.quiz().is_some_and(super::Quiz::holds_the_run_still) => {}
            Clicker::Run(stride) if forwards => self.figure_mut().seek(Seek::Next(stride)),
            Clicker::Run(stride) => self.figure_mut().seek(Seek::Previous(stride)),
            Clicker::Lesson => self.lessons.click(forwards, self.unfolds_the_text())?,
        }
        Ok(())
    }
}
