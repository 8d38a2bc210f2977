//! Long computations are done a slice at a time, so that the page never freezes.
//!
//! Nothing is queued. After each action the state itself says what it still needs, so an edit
//! cancels a job just by making it needless.

use std::cell::RefCell;
use std::rc::Rc;

/// How much computing there is time for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effort {
    /// Within an action: a few milliseconds for a new need, which is enough for all but large runs.
    Start,
    /// A few milliseconds. The page does as many as fit between two looks at the user's input.
    Slice,
    Whole,
}

impl Effort {
    pub fn jumps(self) -> u64 {
        match self {
            Self::Start => 400_000,
            Self::Slice => 100_000,
            Self::Whole => u64::MAX,
        }
    }
}

/// What is being computed, and how far that has come, from 0 to 1.
pub type Progress = (&'static str, f64);

/// Versions of the state share their job, which is too large to copy. Only the latest works on it.
#[derive(Debug)]
pub struct Job<T> {
    task: Rc<RefCell<Option<T>>>,
    pub progress: f64,
}

impl<T> Job<T> {
    pub fn new(task: T, progress: f64) -> Self {
        Self { task: Rc::new(Some(task).into()), progress }
    }

    /// The task, unless another version of the state has taken it.
    pub fn resume(self) -> Option<T> {
        self.task.take()
    }
}

impl<T> Clone for Job<T> {
    fn clone(&self) -> Self {
        Self { task: Rc::clone(&self.task), progress: self.progress }
    }
}
