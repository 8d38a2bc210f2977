//! A scheme on a running enumerator. Nothing is recorded: each solution is handed on as it comes.

mod abridged;
mod adapter;
mod driver;
#[cfg(feature = "cli")]
mod gentle;
mod outlet;
mod ring;
mod runner;
mod steps;
mod summary;

#[cfg(test)]
mod tests;

pub use adapter::{Regularize, Regularized};
pub use outlet::Consumer;
#[cfg(feature = "cli")]
pub(crate) use ring::Ring;
pub use steps::{IntoStep, Step};
pub use summary::Summary;

use std::ops::ControlFlow;

use crate::error::{Error, Result};
#[cfg(feature = "cli")]
use crate::process::{Fork, Simulation};
use crate::program::dnf::Formula;
use crate::program::problem::Solver;
use crate::program::ram::{Lazy, Ram};
use crate::program::{Body, Program, Replayer};
use crate::scenario::Scenario;
use crate::scheme::settings::{CAPACITY, PACE, PERIOD};
use crate::scheme::typed::Choice;
#[cfg(feature = "cli")]
use crate::scheme::{Outline, Zones};
use crate::scheme::{Settings, Value};
use abridged::{Abridged, Amendment, Restored};
use driver::Driver;
use outlet::Callback;

/// A queue of thousands of longer models would take gigabytes, so it holds their differences.
const LONGEST_QUEUED_WHOLE: usize = 1_000;

/// A wrong bound may leave an endless program behind, so its losses are counted only so far.
const STEPS_TO_COUNT_LOSSES: u64 = 10_000_000;

/// A scheme and its settings, to even out the delay of a [`Program`] while it runs. For an
/// enumerator of your own, see [`Regularize`].
///
/// ```
/// use std::ops::ControlFlow;
///
/// use evenpace::schemes::AdaptiveQueue;
/// use evenpace::{Program, Regularizer};
///
/// let (queens, mut listed) = (Program::from_problem("queens 6")?, Vec::new());
/// let summary = Regularizer::with(AdaptiveQueue::new())?.run_program(&queens, |board| {
///     listed.push(board.to_owned());
///     ControlFlow::Continue(())
/// })?;
///
/// assert_eq!((listed.len(), summary.lost), (4, 0));
/// # Ok::<(), evenpace::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Regularizer {
    /// Its process plays no part.
    choices: Scenario,
    max_steps: u64,
}

impl Regularizer {
    /// The scheme with this id. One that needs bounds must be given them as settings.
    pub fn new(scheme: &str) -> Result<Self> {
        Ok(Self::choosing(Scenario::empty().with_scheme(scheme)?))
    }

    /// A scheme of [`schemes`](crate::schemes), with its settings.
    pub fn with(choice: impl Choice) -> Result<Self> {
        Scenario::empty().with(choice).map(Self::choosing)
    }

    /// A scheme that needs no settings: `bounded-queue` for a formula, sized by an estimate, and
    /// `geometric-adaptive` for a problem or a RAM program.
    pub fn for_program(program: &Program) -> Self {
        Self::choosing(Scenario::empty().under(program.language.definition().usual_scheme))
    }

    /// As [`Scenario::with_setting`].
    pub fn with_setting(self, name: &str, value: &str) -> Result<Self> {
        Ok(Self { choices: self.choices.with_setting(name, value)?, ..self })
    }

    /// Halts the program after this many steps. The solutions before are still delivered.
    pub fn with_max_steps(self, max_steps: u64) -> Self {
        Self { max_steps, ..self }
    }

    /// Hands each solution to `output` when the scheme lets it out, until that breaks off.
    pub fn run_program(
        &self,
        program: &Program,
        output: impl FnMut(&str) -> ControlFlow<()>,
    ) -> Result<Summary> {
        self.feed(program, &mut Callback::new(output))
    }

    pub(crate) fn choosing(choices: Scenario) -> Self {
        Self { choices, max_steps: u64::MAX }
    }

    pub(crate) fn feed(&self, program: &Program, to: &mut impl Consumer<str>) -> Result<Summary> {
        program.formula().map(Formula::check_memory).transpose()?;
        let mut driver = self.driver(Some(|text: &str| text.len() as u64))?;
        driver.settings = self.settings_for(program);
        match &program.body {
            Body::Formula(formula)
                if formula.variables > LONGEST_QUEUED_WHOLE && !driver.needs_copies()? =>
            {
                let abridging =
                    self.driver(Some(|amendment: &Amendment| amendment.length as u64))?;
                let load = || Abridged::new(formula.search());
                Driver { settings: driver.settings, ..abridging }.drive(
                    load(),
                    load,
                    &mut Restored::new(to),
                )
            }
            Body::Formula(formula) => driver.drive(formula.search(), || formula.search(), to),
            Body::Problem(problem) => {
                driver.drive(Solver::new(problem), || Solver::new(problem), to)
            }
            Body::Playback(playback) => {
                driver.drive(Replayer::new(playback), || Replayer::new(playback), to)
            }
            Body::Ram(code) => driver.drive_and_ask(
                Ram::<Lazy>::new(code),
                || Ram::new(code),
                to,
                |ram| ram.fault().cloned(),
            ),
        }
    }

    /// With no scheme of the paper's, and so without a wait that grows.
    #[cfg(feature = "cli")]
    pub(crate) fn feed_gently(
        &self,
        program: &Program,
        to: &mut impl Consumer<str>,
    ) -> Result<Summary> {
        program.formula().map(Formula::check_memory).transpose()?;
        let driver = self.gentle_driver()?;
        match &program.body {
            Body::Formula(formula) => driver.drive_gently(formula.search(), to, |_| None),
            Body::Problem(problem) => driver.drive_gently(Solver::new(problem), to, |_| None),
            Body::Playback(playback) => driver.drive_gently(Replayer::new(playback), to, |_| None),
            Body::Ram(code) => {
                driver.drive_gently(Ram::<Lazy>::new(code), to, |ram| ram.fault().cloned())
            }
        }
    }

    #[cfg(feature = "cli")]
    pub(crate) fn feed_gently_on(
        &self,
        lines: impl Simulation<Solution = [u8]>,
        to: &mut impl Consumer<[u8]>,
    ) -> Result<Summary> {
        self.gentle_driver()?.drive_gently(lines, to, |_| None)
    }

    #[cfg(feature = "cli")]
    fn gentle_driver<S: ?Sized>(&self) -> Result<Driver<S>> {
        Ok(Driver { scheme: &crate::scheme::catalogue::DIRECT, ..self.driver(None)? })
    }

    /// On lines from any blackbox. `spare` is one that has halted.
    #[cfg(feature = "cli")]
    pub(crate) fn feed_on<M: Fork<Solution = [u8]>>(
        &self,
        spare: M,
        load: impl FnMut() -> M,
        to: &mut impl Consumer<[u8]>,
    ) -> Result<Summary> {
        // A command's next line may take any time.
        Driver { patience: 0, ..self.driver(Some(|line: &[u8]| line.len() as u64))? }
            .drive(spare, load, to)
    }

    /// The scheme's zones, if it has any. One that copies a running simulation is refused.
    #[cfg(feature = "cli")]
    pub(crate) fn zones_without_copying(&self) -> Result<Option<Zones>> {
        let Scenario { scheme, settings, .. } = &self.choices;
        if Scenario::empty().under(scheme).plan()?.1.rule.has().copies {
            return Err(Error::invalid(format!(
                "the scheme {} copies a simulation in mid-run, and a running program cannot be copied. \
                 Use a queue, or geometric with --delay-bound and --solution-bound, which starts all its copies at once",
                scheme.id
            )));
        }
        Ok(scheme.blind_plan(Outline::default(), settings)?.rule.zones().cloned())
    }

    fn driver<S: ?Sized>(&self, size: Option<fn(&S) -> u64>) -> Result<Driver<S>> {
        let Scenario { scheme, settings, .. } = self.choices.clone();
        if settings.is_on(PACE) && size.is_none() {
            return Err(Error::invalid("pace needs solutions that have a size, as a program's do"));
        }
        let size = size.filter(|_| settings.is_on(PACE));
        Ok(Driver {
            scheme,
            settings,
            max_steps: self.max_steps,
            patience: STEPS_TO_COUNT_LOSSES,
            size,
        })
    }

    /// A formula's estimate stands in for a period and a capacity that were not chosen.
    fn settings_for(&self, program: &Program) -> Settings {
        let mut settings = self.choices.settings.clone();
        if let Some(formula) = program.formula().filter(|_| self.choices.scheme.takes(PERIOD)) {
            let estimate = formula.estimate();
            let idle = if settings.is_on(PACE) { formula.variables as u64 } else { 0 };
            let period = settings.whole(PERIOD).unwrap_or(estimate.period + idle);
            let capacity = settings.whole(CAPACITY).unwrap_or(estimate.capacity(period));
            settings.set(PERIOD, Some(Value::Whole(period)));
            settings.set(CAPACITY, Some(Value::Whole(capacity)));
        }
        settings
    }
}
