//! Long work that reads as one plain function, and is still done a slice at a time.
//!
//! The function is `async`, and charges a [`Meter`] as it goes. Nothing ever wakes it: it stops when
//! the allowance is spent, and [`Sliced::advance`] goes on from there. Work is counted in the time
//! of one of the engine's jumps, which is about that of parsing one byte.

use std::cell::Cell;
use std::fmt;
use std::future::poll_fn;
use std::pin::{Pin, pin};
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

/// So many bytes are copied, or searched, in the time of a jump.
pub const BYTES_A_JUMP: usize = 16;

#[derive(Default)]
pub struct Meter {
    allowance: Cell<u64>,
    spent: Cell<u64>,
    expected: Cell<u64>,
}

impl Meter {
    /// Takes work that has been done off the allowance, and waits for more if none is left.
    #[inline(always)]
    pub fn charge(&self, work: usize) -> impl Future<Output = ()> {
        self.spent.set(self.spent.get().saturating_add(work as u64));
        self.allowance.set(self.allowance.get().saturating_sub(work as u64));
        poll_fn(|_| if self.allowance.get() > 0 { Poll::Ready(()) } else { Poll::Pending })
    }

    /// Says about how much work is still to come.
    pub fn expect(&self, work: usize) {
        self.expected.set(self.spent.get().saturating_add(work as u64));
    }
}

/// Does all the work without a stop.
pub fn at_once<T>(work: impl AsyncFnOnce(&Meter) -> T) -> T {
    let meter = Meter::default();
    let mut work = pin!(work(&meter));
    loop {
        if let Poll::Ready(result) = go_on(work.as_mut(), &meter, u64::MAX) {
            return result;
        }
    }
}

/// Work under way. Dropping it cancels the rest.
pub struct Sliced<T> {
    work: Pin<Box<dyn Future<Output = T>>>,
    meter: Rc<Meter>,
}

impl<T> Sliced<T> {
    pub fn new(work: impl AsyncFnOnce(&Meter) -> T + 'static) -> Self {
        let meter = Rc::<Meter>::default();
        let charged = Rc::clone(&meter);
        Self { work: Box::pin(async move { work(&charged).await }), meter }
    }

    /// The result, or else the work that is left when the allowance is spent.
    pub fn advance(mut self, allowance: u64) -> Result<T, Self> {
        match go_on(self.work.as_mut(), &self.meter, allowance) {
            Poll::Ready(result) => Ok(result),
            Poll::Pending => Err(self),
        }
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        let (spent, expected) = (self.meter.spent.get(), self.meter.expected.get());
        if expected == 0 { 0.0 } else { (spent as f64 / expected as f64).min(1.0) }
    }
}

impl<T> fmt::Debug for Sliced<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("Sliced")
    }
}

fn go_on<F: Future + ?Sized>(work: Pin<&mut F>, meter: &Meter, allowance: u64) -> Poll<F::Output> {
    meter.allowance.set(allowance);
    work.poll(&mut Context::from_waker(Waker::noop()))
}

#[cfg(test)]
mod tests {
    use super::*;

    async fn sum(meter: &Meter) -> u64 {
        let mut sum = 0;
        meter.expect(100);
        for term in 1..=10 {
            sum += term;
            meter.charge(10).await;
        }
        sum
    }

    #[test]
    fn work_stops_when_its_allowance_is_spent_and_ends_alike() {
        let begun = Sliced::new(sum).advance(25).unwrap_err();
        assert_eq!(begun.progress(), 0.3);
        assert_eq!((begun.advance(100).unwrap(), at_once(sum)), (55, 55));
    }
}
