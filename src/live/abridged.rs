//! Long solutions that are queued as their differences, since neighbours are nearly alike.
//!
//! This is only for a scheme that outputs every solution in its order.

use std::ops::Range;

use super::outlet::Consumer;
use crate::process::{Fork, Simulation, Stop};

/// What makes a solution of the one before it.
#[derive(Clone, Default)]
pub struct Amendment {
    replaced: Range<usize>,
    text: String,
    /// Of the whole solution.
    pub length: usize,
}

impl Amendment {
    /// Both texts are ASCII.
    fn between(old: &str, new: &str) -> Self {
        let start = old.bytes().zip(new.bytes()).take_while(|(one, other)| one == other).count();
        let backwards = old[start..].bytes().rev().zip(new[start..].bytes().rev());
        let end = backwards.take_while(|(one, other)| one == other).count();
        let text = new[start..new.len() - end].to_owned();
        Self { replaced: start..old.len() - end, text, length: new.len() }
    }

    fn apply_to(&self, solution: &mut String) {
        solution.replace_range(self.replaced.clone(), &self.text);
    }
}

/// A simulation that gives amendments in place of its solutions.
pub struct Abridged<M> {
    inner: M,
    latest: String,
    amendment: Amendment,
}

impl<M> Abridged<M> {
    pub fn new(inner: M) -> Self {
        Self { inner, latest: String::new(), amendment: Amendment::default() }
    }
}

impl<M: Simulation<Solution = str>> Simulation for Abridged<M> {
    type Solution = Amendment;

    fn advance(&mut self, limit: u64) -> Stop {
        let stop = self.inner.advance(limit);
        if stop == Stop::Solution {
            self.amendment = Amendment::between(&self.latest, self.inner.solution());
            self.amendment.apply_to(&mut self.latest);
        }
        stop
    }

    fn steps(&self) -> u64 {
        self.inner.steps()
    }

    fn solution(&self) -> &Amendment {
        &self.amendment
    }
}

impl<M: Fork<Solution = str>> Fork for Abridged<M> {
    fn fork(&mut self) -> Self {
        Self { latest: self.latest.clone(), ..Self::new(self.inner.fork()) }
    }
}

/// A consumer that is handed the whole solutions again.
pub struct Restored<C> {
    consumer: C,
    latest: String,
}

impl<C> Restored<C> {
    pub fn new(consumer: C) -> Self {
        Self { consumer, latest: String::new() }
    }
}

impl<C: Consumer<str>> Consumer<Amendment> for Restored<C> {
    fn take(&mut self, amendment: &Amendment) {
        amendment.apply_to(&mut self.latest);
        self.consumer.take(&self.latest);
    }

    fn pause(&mut self) -> u64 {
        self.consumer.pause()
    }
}

#[cfg(test)]
mod tests {
    use std::ops::ControlFlow;

    use crate::{Program, Regularizer};

    #[test]
    fn long_models_come_out_of_a_queue_whole_and_in_order() {
        let fixed: String = (4..1500).map(|variable| format!("{variable} ")).collect();
        let text = format!("p dnf 1502 2\n1 {fixed}0\n-2 -1500 {fixed}0");
        let (program, mut models) = (Program::from_dnf(&text).unwrap(), Vec::new());
        let summary = Regularizer::for_program(&program).run_program(&program, |model| {
            models.push(model.to_owned());
            ControlFlow::Continue(())
        });
        let expected = (0..64).filter(|bits| bits & 32 > 0 || bits & 0b010100 == 0);
        let spelt = |bits: u32| format!("{:03b}{}{:03b}", bits >> 3, "1".repeat(1496), bits & 7);
        assert!(summary.unwrap().held && models == expected.map(spelt).collect::<Vec<_>>());
    }
}
