//! A scheme as one call in a chain of iterators.

use std::fmt;

use super::driver::Drive;
use super::steps::{IntoStep, Steps};
use super::{Consumer, Regularizer, Summary};
use crate::error::{Error, Result};
use crate::input_limits::TICKS;
use crate::scheme::typed::{Choice, OneSimulation};

type SolutionOf<I> = <<I as Iterator>::Item as IntoStep>::Solution;

/// Evens out an enumerator: any iterator whose items are its steps.
///
/// ```
/// use evenpace::Regularize;
/// use evenpace::schemes::GeometricAdaptive;
///
/// let squares = (1..=100_u32).map(|n| (n.isqrt().pow(2) == n).then_some(n));
/// let sum: u32 = squares.regularize(GeometricAdaptive::new())?.sum();
/// assert_eq!(sum, 385);
/// # Ok::<(), evenpace::Error>(())
/// ```
///
/// With [`Step`](crate::Step), an enumerator passes a whole silence at once:
///
/// ```
/// use evenpace::schemes::Queue;
/// use evenpace::{Regularize, Step};
///
/// let steps = [Step::Solution("a"), Step::Silent(999_999_998), Step::Solution("b")];
/// let mut listed = steps.into_iter().regularize_once(Queue::new().delay_bound(500_000_000))?;
/// assert_eq!(listed.by_ref().collect::<Vec<_>>(), ["a", "b"]);
///
/// let summary = listed.summary()?;
/// assert_eq!((summary.delay_before, summary.delay), (999_999_999, 500_000_000));
/// # Ok::<(), evenpace::Error>(())
/// ```
pub trait Regularize: Iterator<Item: IntoStep<Solution: Clone>> + Sized {
    /// The solutions, as the scheme lets them out. Each simulation is a clone of this iterator,
    /// and all clones must give the same items.
    ///
    /// A geometric scheme that is given a false bound loses solutions, and only
    /// [`Regularized::summary`] tells of that.
    fn regularize(self, scheme: impl Choice) -> Result<Regularized<Self>>
    where
        Self: Clone,
    {
        let steps = Steps::copyable(self);
        Regularized::start(Regularizer::with(scheme)?, steps.copy(), || steps.copy())
    }

    /// [`Regularize::regularize`] for an enumerator that cannot be cloned.
    fn regularize_once(self, scheme: impl OneSimulation) -> Result<Regularized<Self>> {
        let mut steps = Some(self);
        Regularized::start(Regularizer::with(scheme)?, Steps::single(None), || {
            Steps::single(steps.take())
        })
    }
}

impl<I: Iterator<Item: IntoStep<Solution: Clone>>> Regularize for I {}

/// The iterator that [`Regularize`] gives. It works only while it is asked for a solution.
pub struct Regularized<I: Regularize> {
    drive: Drive<Steps<I, SolutionOf<I>>, Next<SolutionOf<I>>>,
    fault: Option<Error>,
}

struct Next<T>(Option<T>);

impl<T: Clone> Consumer<Option<T>> for Next<T> {
    fn take(&mut self, solution: &Option<T>) {
        self.0.clone_from(solution);
    }

    fn pause(&mut self) -> u64 {
        self.0.is_none().into()
    }
}

impl<I: Regularize> Regularized<I> {
    pub(super) fn start(
        regularizer: Regularizer,
        spare: Steps<I, SolutionOf<I>>,
        load: impl FnMut() -> Steps<I, SolutionOf<I>>,
    ) -> Result<Self> {
        // A silence may be of any length, and no count may pass the limit.
        let driver = regularizer.with_max_steps(TICKS.most).driver(None)?;
        Ok(Self { drive: driver.start(spare, load, Next(None))?, fault: None })
    }

    /// The measures so far, and whether anything was lost. It fails if the run has passed 2^53 ticks.
    pub fn summary(self) -> Result<Summary> {
        self.fault.map_or_else(|| self.drive.finish(|_| None), Err)
    }
}

impl<I: Regularize> Iterator for Regularized<I> {
    type Item = SolutionOf<I>;

    fn next(&mut self) -> Option<Self::Item> {
        self.fault = self.drive.go_on().err();
        self.drive.outlet.consumer.0.take()
    }
}

impl<I: Regularize> fmt::Debug for Regularized<I> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Regularized")
            .field("outputs", &self.drive.outlet.counts.outputs)
            .finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scheme::typed::{AdaptiveQueue, Direct, Geometric, GeometricDynamic};
    use crate::{Scenario, Step};

    #[test]
    fn silences_at_once_give_the_run_of_the_drawing() {
        let steps = (1..=31).map(Step::Solution).chain([
            Step::Silent(0),
            Step::Silent(32),
            Step::Solution(32),
        ]);
        let scheme = GeometricDynamic::new().delay_bound(2);
        let run = Scenario::from_pattern("x31 .32 x")
            .unwrap()
            .with(scheme.clone())
            .unwrap()
            .run()
            .unwrap();
        let mut live = steps.regularize(scheme).unwrap();
        assert!(live.by_ref().eq(run.outputs().map(|output| output.rank)));
        assert_eq!(live.summary().unwrap().delay, run.delay());
    }

    #[test]
    fn it_is_lazy_and_tells_of_a_loss_or_an_endless_silence() {
        assert_eq!(
            (0_u64..).map(Some).regularize_once(AdaptiveQueue::new()).unwrap().nth(2),
            Some(2)
        );
        let mut short =
            (0..9).map(Some).regularize(Geometric::new().delay_bound(1).solution_bound(4)).unwrap();
        assert_eq!((short.by_ref().count(), short.summary().unwrap().lost), (4, 5));
        let mut endless =
            std::iter::repeat(Step::<u8>::Silent(u64::MAX)).regularize(Direct::new()).unwrap();
        assert!(endless.next().is_none() && endless.summary().is_err());
    }
}
