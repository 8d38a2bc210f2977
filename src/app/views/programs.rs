//! The Programs view shows the user's program, and has no state besides that experiment.

use super::playground;
use crate::app::{Experiment, Panel, Subject};
use crate::examples::FIRST_FORMULA;
use crate::link::Keys;
use crate::program::Language;

pub const PANELS: &[Panel] = &[Panel::Toolbar, Panel::Measures, Panel::Program, Panel::Narration];

/// A program's own figures come straight after the stage.
pub fn subjects(experiment: &Experiment) -> Vec<Subject> {
    let own: &[Subject] = match experiment.program().map(|program| program.language) {
        Some(Language::Dnf) => &[Subject::Search, Subject::Corollary],
        Some(Language::Problem) => &[Subject::Solutions],
        Some(Language::Ram) | None => &[],
    };
    let mut subjects = playground::subjects(experiment);
    subjects.splice(1..1, own.iter().copied());
    subjects
}

pub fn default_to_a_program(keys: &mut Keys) {
    if !keys.has_process() {
        let example = Keys::parse(&format!("example={}", FIRST_FORMULA.name));
        *keys = std::mem::take(keys).changed(example);
    }
}
