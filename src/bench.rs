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

/// The milliseconds that one geometric run on a pattern takes in the browser.
#[cfg(feature = "page")]
#[wasm_bindgen::prelude::wasm_bindgen]
pub fn time_run(pattern: &str) -> Option<f64> {
    let (scenario, clock) =
        (Scenario::from_pattern(pattern).ok()?, web_sys::window()?.performance()?);
    let start = clock.now();
    let _run = scenario.run().ok()?;
    Some(clock.now() - start)
}
