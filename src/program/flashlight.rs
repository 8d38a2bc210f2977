//! Flashlight search: a depth-first walk over the tree of partial solutions, which peeks into each
//! branch before it goes in. It can be paused after any step.

use crate::process::{Fork, Simulation, Stop};

/// A problem whose solutions are words of bits, and which is narrowed by fixing them in order.
/// Every method takes constant time: what takes longer is left to [`Partition::work`].
pub trait Partition {
    fn variables(&self) -> usize;

    /// Fixes the first free variable.
    fn narrow(&mut self, value: bool);

    /// Frees the variable that was fixed last.
    fn widen(&mut self);

    /// Whether `narrow` or `widen` has left work to do.
    fn is_busy(&self) -> bool;

    fn work(&mut self);

    /// The extension problem, asked once the work is done.
    fn has_solution(&self) -> bool;
}

/// What the search does next at its node, once the problem's work is done.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Next {
    Branch(bool),
    Peek(bool),
    Output,
    Return,
}

impl Next {
    fn after_branch(value: bool) -> Self {
        if value { Self::Return } else { Self::Branch(true) }
    }
}

/// What a search is in the middle of, besides going from node to node.
#[cfg(feature = "tools")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Chore {
    Narrowing(bool),
    Widening,
}

#[derive(Clone, Debug)]
pub struct Flashlight<P> {
    problem: P,
    /// The node: the values of the fixed variables, as the digits `0` and `1`.
    path: String,
    next: Next,
    steps: u64,
}

impl<P: Partition> Flashlight<P> {
    pub fn new(problem: P) -> Self {
        let path = String::with_capacity(problem.variables());
        let mut search = Self { problem, path, next: Next::Return, steps: 0 };
        if search.problem.has_solution() {
            search.arrive();
        }
        search
    }

    pub fn path(&self) -> &str {
        &self.path
    }

    pub fn problem(&self) -> &P {
        &self.problem
    }

    #[cfg(feature = "tools")]
    pub fn chore(&self) -> Option<Chore> {
        match self.next {
            Next::Peek(value) => Some(Chore::Narrowing(value)),
            _ => self.problem.is_busy().then_some(Chore::Widening),
        }
    }

    #[inline(always)]
    fn step(&mut self) -> Stop {
        self.steps += 1;
        match self.next {
            _ if self.problem.is_busy() => self.problem.work(),
            Next::Branch(value) => {
                self.problem.narrow(value);
                if self.problem.is_busy() {
                    self.next = Next::Peek(value)
                } else {
                    self.peek(value)
                }
            }
            Next::Peek(value) => self.peek(value),
            Next::Output => {
                self.next = Next::Return;
                return Stop::Solution;
            }
            Next::Return => {
                let Some(digit) = self.path.pop() else { return Stop::Halted };
                self.problem.widen();
                self.next = Next::after_branch(digit == '1');
            }
        }
        Stop::Limit
    }

    #[inline(always)]
    fn peek(&mut self, value: bool) {
        if self.problem.has_solution() {
            self.path.push(if value { '1' } else { '0' });
            self.arrive();
        } else {
            self.problem.widen();
            self.next = Next::after_branch(value);
        }
    }

    #[inline(always)]
    fn arrive(&mut self) {
        let at_a_leaf = self.path.len() == self.problem.variables();
        self.next = if at_a_leaf { Next::Output } else { Next::Branch(false) };
    }
}

impl<P: Partition> Simulation for Flashlight<P> {
    type Solution = str;

    #[inline(always)]
    fn advance(&mut self, limit: u64) -> Stop {
        for _ in 0..limit {
            if let stop @ (Stop::Solution | Stop::Halted) = self.step() {
                return stop;
            }
        }
        Stop::Limit
    }

    fn steps(&self) -> u64 {
        self.steps
    }

    fn solution(&self) -> &str {
        &self.path
    }
}

impl<P: Partition + Clone> Fork for Flashlight<P> {
    fn fork(&mut self) -> Self {
        self.clone()
    }
}

/// Measures the *path time*: the most steps spent in the nodes of one path from the root.
#[derive(Clone, Debug)]
pub struct PathClock {
    /// For each node of the current path: its own steps, and the costliest finished path below it.
    open: Vec<(u64, u64)>,
}

impl Default for PathClock {
    fn default() -> Self {
        Self { open: vec![(0, 0)] }
    }
}

impl PathClock {
    /// Charges a step to the node in which it began. It ended at `depth`.
    pub fn count_step(&mut self, depth: usize) {
        self.open.last_mut().into_iter().for_each(|(spent, _)| *spent += 1);
        if depth >= self.open.len() {
            self.open.push((0, 0));
        } else if let [.., (_, longest), (spent, below)] = &mut self.open[depth..] {
            *longest = (*longest).max(*spent + *below);
            self.open.pop();
        }
    }

    pub fn path_time(&self) -> u64 {
        self.open.iter().rfold(0, |deeper, &(spent, below)| spent + below.max(deeper))
    }
}
