//! The Playground view shows the user's drawn process, and has no state besides that experiment.

use crate::app::{Experiment, Panel, Subject};
use crate::scene;
use crate::words::Phrase;

pub const PANELS: &[Panel] =
    &[Panel::Toolbar, Panel::Measures, Panel::Pseudocode, Panel::Narration];

pub fn sentence(Experiment { run, clock, .. }: &Experiment) -> Phrase {
    scene::narrate(run, &run.moment(clock.tick()))
}

pub fn subjects(experiment: &Experiment) -> Vec<Subject> {
    [Subject::Stage].into_iter().chain(experiment.charts().map(Subject::Chart)).collect()
}
