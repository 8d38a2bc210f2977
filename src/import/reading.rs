//! A process that has been read, and the sentences on how it was.

use super::remedy::Wording;
#[cfg(feature = "page")]
use super::{Format, Remedy};
use super::{Kind, Remark};
use crate::program::Program;
use crate::scenario::Scenario;
use crate::words::counted;

#[derive(Clone, Debug)]
#[cfg_attr(not(feature = "cli"), expect(dead_code))]
pub struct Reading {
    pub scenario: Scenario,
    pub kind: Kind,
    /// How long a step lasts, if the file names the unit of its times.
    pub seconds_a_step: Option<f64>,
    pub(super) remarks: Vec<Remark>,
}

impl Reading {
    /// A remark says that the file may mean something else.
    #[cfg(feature = "page")]
    pub fn is_doubtful(&self) -> bool {
        self.remarks.iter().any(|remark| matches!(remark, Remark::Doubt(_)))
    }

    /// The format that may have been meant instead.
    #[cfg(feature = "page")]
    pub fn alternative(&self) -> Option<Format> {
        self.remarks.iter().find_map(|remark| match remark.advice()?.1 {
            Remedy::ReadAs(format) => Some(format),
            _ => None,
        })
    }

    /// What follows "Read FILE".
    pub fn told(&self, wording: Wording) -> String {
        let program = self.scenario.program();
        let kind = program.map_or_else(|| self.kind.title().to_owned(), Program::description);
        let mut sentences = vec![match self.scenario.program_to_tape() {
            Some(_) => format!("as {kind}."),
            None => format!("as {kind}: {}", extent(&self.scenario)),
        }];
        for remark in &self.remarks {
            sentences.push(remark.to_string());
            sentences.extend(
                remark
                    .advice()
                    .map(|(condition, remedy)| format!("{condition} {}.", wording(&remedy))),
            );
        }
        sentences.extend(program.into_iter().flat_map(Program::warnings).cloned());
        sentences.join(" ")
    }
}

/// How many solutions and steps a process has, and what was left out of it.
pub fn extent(Scenario { timeline, tape, .. }: &Scenario) -> String {
    let (solutions, steps) = (timeline.solutions(), timeline.last_step());
    let mut text = format!("{} in {}", counted(solutions, "solution"), counted(steps, "step"));
    if timeline.length() > steps {
        text += &format!(
            ", then {} that will not run",
            counted(timeline.length() - steps, "silent step")
        );
    }
    let remark = tape.as_ref().and_then(|tape| tape.remark());
    format!("{text}.{}", remark.map(|remark| format!(" {remark}")).unwrap_or_default())
}
