//! Taking what is on show into the user's lecture, and putting that lecture on show.

use super::Build;
use crate::app::{App, Message, Mode, Opened, Panel, Printing, Showing, View};
use crate::error::{Error, Result};
use crate::lesson::{Lecture, Slide, Slot, moment_at};
use crate::link::{Keys, Named, given_keys};

impl App {
    pub(in crate::app) fn build(&mut self, build: Build) -> Result<()> {
        self.experiment_mut().forget_message();
        match build {
            Build::Add => {
                let slide = self.slide_of_the_moment()?;
                self.builder.change(None, |draft, chosen| {
                    *chosen = draft.slides.len();
                    draft.slides.push(slide);
                });
                self.tell_of_the_step("This moment is now step");
            }
            Build::Replace => {
                let link = self.link_for_a_step()?;
                self.builder.write(Slot::Link, &link, false);
                self.tell_of_the_step("This moment has replaced that of step");
            }
            Build::Adopt => {
                self.builder.append(Lecture::of(&self.lessons.study.lesson));
                self.visit(View::Builder)?;
            }
            Build::Panel(panel, is_shown) => {
                let link = self.builder.slide().map_or("", |slide| slide.get(Slot::Link));
                let mut keys = Keys::parse(&moment_at(link)?);
                keys.take("panels");
                let panels = self
                    .panels_for_a_step(|own| if own == panel { is_shown } else { self.shows(own) });
                self.builder.write(
                    Slot::Link,
                    &format!("{}&panels={panels}", keys.readable()),
                    false,
                );
            }
            Build::Read | Build::Handout => {
                let lesson =
                    self.lessons.add(&self.builder.checked(matches!(build, Build::Read))?)?;
                self.lessons.open(&lesson, self.builder.chosen)?;
                if matches!(build, Build::Handout) {
                    (self.lessons.opened, self.dialog) =
                        (Opened::Handout(Printing::default()), None);
                }
                self.visit(View::Lessons)?;
            }
            _ => self.builder.build(build),
        }
        Ok(())
    }

    fn tell_of_the_step(&mut self, opening: &str) {
        let notice =
            format!("{opening} {} of your lecture, which is under File.", self.builder.chosen + 1);
        if self.view() != View::Builder && self.mode() == Mode::Desk {
            self.experiment_mut().tell(Message::Notice(notice));
        }
    }

    /// A lesson's step brings its text along.
    fn slide_of_the_moment(&self) -> Result<Slide> {
        let step = self.study().and_then(|study| study.lesson.steps.get(study.step));
        let mut slide = step.map(Slide::of).unwrap_or_default();
        if step.is_some() && self.study().is_some_and(|study| !study.has_strayed()) {
            return Ok(slide);
        }
        let heading = match self.showing() {
            _ if step.is_some() => slide.get(Slot::Heading).to_owned(),
            Showing::Stage => self
                .experiment()
                .work
                .example
                .map_or(self.experiment().run.scheme.name, |own| own.title)
                .to_owned(),
            Showing::Exhibit => self.limits().exhibit.title().to_owned(),
            Showing::Race => "The race".to_owned(),
            Showing::Nothing | Showing::Opening => self.view().title().to_owned(),
        };
        // A step's figures and questions may not hold of a stage that has been changed.
        slide = Slide::default();
        slide.set(Slot::Heading, &heading);
        slide.set(Slot::Link, &self.link_for_a_step()?);
        Ok(slide)
    }

    fn link_for_a_step(&self) -> Result<String> {
        let moment = self.moment().ok_or_else(|| {
            Error::invalid(match self.showing() {
                Showing::Nothing => "There is no figure on show to keep.",
                _ => "This process is too large for a link, and so for a lecture.",
            })
        })?;
        let moves = self.shows_a_run();
        let speed = self.study().and_then(|study| study.set.speed).or(self.speed).filter(|_| moves);
        // The desk shows every panel, which is more than a slide has room for.
        let has_chosen = moves && (self.study().is_some() || self.mode() == Mode::Presenting);
        let panels = has_chosen.then(|| self.panels_for_a_step(|panel| self.shows(panel)));
        let repeat = self.clock().repeat.filter(|_| moves).map(|passage| passage.to_string());
        let keys = [("speed", speed.map(|own| own.id())), ("loop", repeat), ("panels", panels)];
        Ok(moment + &given_keys(keys.into_iter()))
    }

    /// The panels that a step with the figure on show can have.
    pub fn panels_on_offer(&self) -> &'static [Panel] {
        match self.showing() {
            Showing::Stage if self.experiment().program().is_some() => {
                &[Panel::Program, Panel::Measures, Panel::Narration]
            }
            Showing::Stage => &[Panel::Pseudocode, Panel::Measures, Panel::Narration],
            Showing::Race => &[Panel::Table, Panel::Growth, Panel::Narration],
            Showing::Exhibit => &[Panel::Narration],
            Showing::Nothing | Showing::Opening => &[],
        }
    }

    fn panels_for_a_step(&self, is_shown: impl Fn(Panel) -> bool) -> String {
        let shown = self.panels_on_offer().iter().filter(|&&panel| is_shown(panel));
        shown.map(|panel| panel.name()).collect::<Vec<_>>().join(",")
    }
}
