//! What is on show, as a step of the user's lecture.

use crate::app::{App, Mode, View};
use crate::error::{Error, Result};
use crate::figure::{Figure, Panel, Playback, Showing};
use crate::lesson::{Slide, Slot, Study, moment_at};
use crate::link::Keys;

pub struct Moment {
    figure: Figure,
    study: Option<Study>,
    /// Those of [`panels_on_offer`] that are on show.
    panels: Vec<Panel>,
    /// The desk shows every panel, which is more than a slide has room for.
    has_chosen_panels: bool,
    /// A figure without a run has none.
    playback: Option<Playback>,
}

/// The panels that a step with this figure can have.
pub fn panels_on_offer(figure: &Figure) -> &'static [Panel] {
    match figure.showing {
        Showing::Stage if figure.experiment.program().is_some() => {
            &[Panel::Program, Panel::Measures, Panel::Narration]
        }
        Showing::Stage => &[Panel::Pseudocode, Panel::Measures, Panel::Narration],
        Showing::Race => &[Panel::Table, Panel::Growth, Panel::Narration],
        Showing::Exhibit => &[Panel::Narration],
        Showing::Nothing | Showing::Opening => &[],
    }
}

impl Moment {
    pub fn of(app: &App) -> Self {
        let (figure, study) = (app.figure().clone(), app.study().cloned());
        let playback =
            Playback { speed: app.chosen_speed(), repeat: figure.clock().repeat, plays: None };
        Self {
            panels: panels_on_offer(&figure)
                .iter()
                .copied()
                .filter(|&panel| app.shows(panel))
                .collect(),
            has_chosen_panels: study.is_some() || app.mode() == Mode::Presenting,
            playback: app.shows_a_run().then_some(playback),
            figure,
            study,
        }
    }

    /// A lesson's step brings its text along.
    pub(super) fn slide(&self) -> Result<Slide> {
        let step = self.study.as_ref().and_then(|study| study.lesson.steps.get(study.step));
        let mut slide = step.map(Slide::of).unwrap_or_default();
        if self.study.as_ref().is_some_and(|study| !study.has_strayed()) {
            return Ok(slide);
        }
        let Figure { showing, experiment, exhibit, .. } = &self.figure;
        let heading = match showing {
            _ if step.is_some() => slide.get(Slot::Heading),
            Showing::Stage => {
                experiment.work.example.map_or(experiment.run.scheme.name, |example| example.title)
            }
            Showing::Exhibit => exhibit.choices.topic.title(),
            Showing::Race => "The race",
            Showing::Nothing | Showing::Opening => View::Start.traits().title,
        }
        .to_owned();
        // A step's figures and questions may not hold of a stage that has been changed.
        slide = Slide::default();
        slide.set(Slot::Heading, &heading);
        slide.set(Slot::Link, &self.link()?);
        Ok(slide)
    }

    pub(super) fn link(&self) -> Result<String> {
        let mut keys = self.figure.moment().ok_or_else(|| {
            Error::invalid(match self.figure.showing {
                Showing::Nothing => "There is no figure on show to keep.",
                _ => "This process is too large for a link, and so for a lecture.",
            })
        })?;
        if let Some(playback) = self.playback {
            playback.write(&mut keys);
            if self.has_chosen_panels {
                Panel::write(&self.panels, &mut keys);
            }
        }
        Ok(keys.to_string())
    }

    /// The link of the step on show, with one panel more or fewer.
    pub(super) fn with_panel(&self, link: &str, changed: Panel, is_shown: bool) -> Result<String> {
        let is_kept =
            |panel: &Panel| if *panel == changed { is_shown } else { self.panels.contains(panel) };
        let panels: Vec<_> =
            panels_on_offer(&self.figure).iter().copied().filter(is_kept).collect();
        let mut keys = Keys::parse(&moment_at(link)?);
        keys.take("panels");
        Panel::write(&panels, &mut keys);
        Ok(keys.to_string())
    }
}
