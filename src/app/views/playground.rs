//! The Playground view shows the user's drawn process, and has no state besides that experiment.

use crate::app::{Experiment, Panel, Subject};
use crate::scene;
use crate::words::Phrase;

pub const PANELS: &[Panel] =
    &[Panel::Toolbar, Panel::Measures, Panel::Pseudocode, Panel::Narration];

/// It is about the second run only once the first has ended.
pub fn sentence(experiment: &Experiment) -> Phrase {
    let (run, tick) = (&*experiment.run, experiment.clock.tick());
    let Some(second) = experiment.second().filter(|_| tick > run.ticks()) else {
        return scene::narrate(run, &run.moment(tick));
    };
    let Phrase(opening) =
        Phrase::parse(if second.is_pinned { "In the pinned run: " } else { "In the second run: " });
    Phrase([opening, scene::narrate(second.run, &second.run.moment(tick)).0].concat())
}

pub fn subjects(experiment: &Experiment) -> Vec<Subject> {
    [Subject::Stage].into_iter().chain(experiment.charts().map(Subject::Chart)).collect()
}
