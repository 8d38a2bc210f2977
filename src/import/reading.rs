//! A process that has been read, and the sentences on how it was.

use super::{Kind, Remark};
use crate::program::Program;
use crate::scenario::Scenario;
use crate::scheme::settings::PREPROCESS;
use crate::words::{counted, duration, grouped};

#[derive(Clone, Debug)]
pub struct Reading {
    pub scenario: Scenario,
    pub kind: Kind,
    /// How long a step lasts, if the file names the unit of its times.
    pub seconds_a_step: Option<f64>,
    pub(super) remarks: Vec<Remark>,
}

impl Reading {
    /// The figures by which a user can tell whether this is the reading that they mean.
    pub(super) fn outcome(&self) -> String {
        if let Some(program) = self.scenario.program() {
            return program.description();
        }
        let timeline = &self.scenario.timeline;
        let longest = timeline.delays().worst.length();
        let wait = match self.seconds_a_step {
            Some(seconds) => duration(longest as f64 * seconds),
            None => counted(longest, "step"),
        };
        format!("{}, longest wait {wait}", counted(timeline.solutions(), "solution"))
    }

    /// What follows "Read FILE".
    pub fn told(&self) -> String {
        let program = self.scenario.program();
        let kind = program.map_or_else(|| self.kind.title().to_owned(), Program::description);
        let is_unrun = program.and_then(Program::playback).is_some_and(|it| it.written.is_empty());
        let mut sentences = vec![if is_unrun || self.scenario.program_to_tape().is_some() {
            format!("as {kind}.")
        } else {
            format!("as {kind}: {}", extent(&self.scenario))
        }];
        sentences.extend(self.remarks.iter().map(Remark::to_string));
        sentences.extend(program.into_iter().flat_map(Program::warnings).cloned());
        sentences.join(" ")
    }
}

/// How many solutions and steps a process has, and what was left out of it.
pub fn extent(Scenario { timeline, tape, settings, .. }: &Scenario) -> String {
    let (solutions, steps) = (timeline.solutions(), timeline.last_step());
    let mut text = format!("{} in {}", counted(solutions, "solution"), counted(steps, "step"));
    if settings.is_on(PREPROCESS) && timeline.step_of(1) > 1 {
        text += &format!(", of which set-up takes {}", grouped(timeline.step_of(1) - 1));
    }
    if timeline.length() > steps {
        text += &format!(
            ", then {} that will not run",
            counted(timeline.length() - steps, "silent step")
        );
    }
    let remark = tape.as_ref().and_then(|tape| tape.remark());
    let remark = remark.or(timeline.is_cut().then(|| crate::process::CUT_SHORT.to_owned()));
    format!("{text}.{}", remark.map(|remark| format!(" {remark}")).unwrap_or_default())
}
