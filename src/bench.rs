//! What the benchmarks need of the crate's insides. It is no part of the library's interface.

use crate::scheme::catalogue;
use crate::{Run, Scenario};

/// Every scheme's id.
pub fn schemes() -> impl Iterator<Item = &'static str> {
    catalogue::ALL.into_iter().map(|scheme| scheme.id)
}

/// The steps of the scenario's solutions.
pub fn solution_steps(scenario: &Scenario) -> &[u64] {
    scenario.timeline.solution_steps()
}

/// All that the page needs to draw a tick.
pub fn seek(run: &Run, tick: u64) -> impl Sized {
    let moment = run.moment(tick);
    (moment.output().map(|rank| run.output_tick(rank)), moment)
}
