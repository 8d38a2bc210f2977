//! What the benchmarks need of the crate's insides. It is no part of the library's interface.

use crate::analysis::compare::{Entry, advise};
use crate::import::{Document, Options};
use crate::process::{Fork, Simulation};
use crate::program::dnf::families;
use crate::program::ram::{Lazy, Ram, assemble};
use crate::scheme::catalogue;
use crate::{Error, Run, Scenario};

/// Every scheme's id.
pub fn schemes() -> impl Iterator<Item = &'static str> {
    catalogue::ALL.into_iter().map(|scheme| scheme.id)
}

/// The steps of the scenario's solutions.
pub fn solution_steps(scenario: &Scenario) -> &[u64] {
    scenario.timeline.solution_steps()
}

/// The process in a file.
pub fn read(name: &str, bytes: &[u8]) -> Result<Scenario, Error> {
    Document::open(name, bytes, &Options::default())?
        .read()
        .map(|reading| reading.scenario)
        .map_err(|refusal| refusal.error)
}

/// All that `evenpace compare` works out.
pub fn compare(scenario: &Scenario) -> impl Sized {
    let entries = Entry::every_scheme(scenario, None).finish();
    (advise(entries.iter(), Entry::word, None), entries)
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

/// A formula with millions of models, whose search has merges to do.
pub fn formula() -> String {
    families::random(1, 25, 60, 7, false)
}

/// A RAM that has written so many registers. Each call of the result forks it, and moves both once.
pub fn forker(registers: u64) -> Result<impl FnMut(), Error> {
    let text = format!(
        "fill: ADD r0 r0 1\nSET [r0] r0\nJLT r0 {registers} fill\nOUTPUT r0 r0\n\
         idle: ADD r1 r1 1\nJUMP idle"
    );
    let mut parent = Ram::<Lazy>::new(&assemble(&text)?.into());
    parent.advance(u64::MAX);
    Ok(move || {
        let mut copy = parent.fork();
        std::hint::black_box((parent.advance(1), copy.advance(1)));
    })
}
