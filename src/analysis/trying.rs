//! What the searches share: one scheme, tried on many processes.

use crate::process::Timeline;
use crate::run::Run;
use crate::scenario::Scenario;

/// Setting up a run costs about as much as this many jumps.
const JUMPS_TO_SET_UP: u64 = 100;

/// The scheme and settings of `choices` on a process, unless that is past a limit. The work is
/// taken off `allowance`.
pub fn try_on(choices: &Scenario, steps: Vec<u64>, allowance: &mut u64) -> Option<(Scenario, Run)> {
    *allowance = allowance.saturating_sub(JUMPS_TO_SET_UP + steps.len() as u64);
    let scenario = Scenario { timeline: Timeline::new(steps, 0).ok()?, ..choices.clone() };
    let (mut recording, mut left) = (scenario.record().ok()?, u64::MAX);
    recording.advance(&mut left);
    *allowance = allowance.saturating_sub(u64::MAX - left);
    Some((scenario, recording.finish().ok()?))
}
