//! The page before an audience: presented, or embedded in a slide. What is shown, and the clicker.

use strum::{IntoStaticStr, VariantArray};

use super::{App, Build, Explore, Seek, View};
use crate::error::Result;
use crate::link::{Keys, Named, list_of, name_of, one_of, switch};
use crate::run::Stride;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    #[default]
    Desk,
    Presenting,
    /// Stage and transport only.
    Embedded,
}

/// A part of a view that a presenter can hide.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Panel {
    Toolbar,
    Measures,
    Pseudocode,
    Table,
    Growth,
    Program,
    Text,
    Narration,
}

impl Panel {
    const USUAL: [Self; 4] = [Self::Measures, Self::Program, Self::Text, Self::Narration];

    pub fn title(self) -> String {
        let (initial, rest) = self.name().split_at(1);
        initial.to_ascii_uppercase() + rest
    }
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
    is_blank: bool,
    /// A clicker's start button has been used, and its next press will send Escape.
    was_started: bool,
}

impl Presentation {
    pub fn read(keys: &mut Keys) -> Result<Self> {
        let mode = match (keys.read("embed", switch)?, keys.read("present", switch)?) {
            (Some(true), _) => Mode::Embedded,
            (_, Some(true)) => Mode::Presenting,
            _ => Mode::Desk,
        };
        Ok(Self {
            mode,
            panels: keys.read("panels", |text| list_of(text, Panel::named))?,
            clicker: keys.read("clicker", |text| one_of(text, Clicker::names()))?,
            ..Self::default()
        })
    }

    /// The keys of a presentation, each after an `&`.
    pub fn link(&self) -> String {
        if self.mode != Mode::Presenting {
            return String::new();
        }
        let mut link = "&present=1".to_owned();
        if let Some(panels) = &self.panels {
            let names: Vec<_> = panels.iter().map(|panel| panel.name()).collect();
            link += &format!("&panels={}", names.join(","));
        }
        link.extend(self.clicker.map(|clicker| format!("&clicker={}", clicker.name())));
        link
    }
}

impl App {
    pub fn mode(&self) -> Mode {
        self.presentation.mode
    }

    /// A lesson's step has the panels of its own link.
    pub fn shows(&self, panel: Panel) -> bool {
        let Some(study) = self.study().filter(|_| self.mode() != Mode::Embedded) else {
            return self.allows(panel);
        };
        match panel {
            Panel::Toolbar | Panel::Text => self.allows(panel),
            Panel::Narration => self.allows(panel) && study.set.panels.contains(&panel),
            _ => study.set.panels.contains(&panel),
        }
    }

    /// Whether the mode has the panel, as far as the presenter has chosen.
    pub fn allows(&self, panel: Panel) -> bool {
        match self.presentation.mode {
            Mode::Desk => true,
            Mode::Presenting => {
                self.presentation.panels.as_deref().unwrap_or(&Panel::USUAL).contains(&panel)
            }
            Mode::Embedded => {
                let experiment = self.experiment();
                let wants_its_pane =
                    experiment.inspection().pane.is_some() || experiment.problem().is_some();
                panel == Panel::Narration || (panel == Panel::Program && wants_its_pane)
            }
        }
    }

    pub fn clicker(&self) -> Clicker {
        match (self.presentation.mode, self.presentation.clicker) {
            (Mode::Presenting, Some(Clicker::Run(stride))) => Clicker::Run(stride),
            (Mode::Presenting, _) if self.view() == View::Lessons => Clicker::Lesson,
            (Mode::Desk, _) if self.shows_a_lecture() => Clicker::Lesson,
            _ => Clicker::Run(Stride::Tick),
        }
    }

    pub fn shows_a_lecture(&self) -> bool {
        self.view() == View::Lessons
            && self.lessons.shows_a_step()
            && self.lessons.study.lesson.is_a_lecture()
    }

    pub fn is_blank(&self) -> bool {
        self.presentation.is_blank
    }

    pub(super) fn present(&mut self, present: Present) -> Result<()> {
        // Whichever button brings the picture back does nothing else.
        if std::mem::take(&mut self.presentation.is_blank) && !matches!(present, Present::Toggle) {
            return Ok(());
        }
        if self.view() == View::Builder
            && matches!(present, Present::Toggle)
            && self.mode() == Mode::Desk
        {
            self.build(Build::Read)?;
        }
        let outlasts_escape = self.presentation.was_started || self.view() == View::Lessons;
        match (present, self.presentation.mode) {
            (Present::Toggle, Mode::Desk) => self.presentation.mode = Mode::Presenting,
            (Present::Start, Mode::Desk | Mode::Presenting) => {
                (self.presentation.mode, self.presentation.was_started) = (Mode::Presenting, true)
            }
            (Present::Escape, _) if outlasts_escape => {}
            (Present::Toggle | Present::Escape, Mode::Presenting) => {
                (self.presentation.mode, self.presentation.was_started) = (Mode::Desk, false)
            }
            (Present::Blank, Mode::Presenting) => self.presentation.is_blank = true,
            (Present::Toggle | Present::Start | Present::Escape | Present::Blank, _) => {}
            (Present::Panel(changed, shown), _) => {
                let panels = Panel::all();
                let kept =
                    |&panel: &Panel| if panel == changed { shown } else { self.allows(panel) };
                self.presentation.panels = Some(panels.filter(kept).collect());
            }
            (Present::Clicker(clicker), _) => self.presentation.clicker = Some(clicker),
            (Present::Click { forwards }, _) if self.view() == View::Limits => {
                self.limits.explore(Explore::Exhibit(self.limits.exhibit.neighbour(forwards)))?
            }
            (Present::Click { forwards }, _) => match (self.clicker(), forwards) {
                (Clicker::Run(stride), true) => self.seek(Seek::Next(stride)),
                (Clicker::Run(stride), false) => self.seek(Seek::Previous(stride)),
                (Clicker::Lesson, true) => self.click_forwards()?,
                (Clicker::Lesson, false) => self.click_back()?,
            },
        }
        Ok(())
    }
}
