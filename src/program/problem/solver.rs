//! Any problem's program as a blackbox, which can be paused after any step and copied.

use super::Problem;
use super::knapsack::Bag;
use super::maze::Path;
use super::queens::Placement;
use super::rectangles::Visit;
use crate::process::{Fork, Simulation, Stop};

/// What a problem's program is looking at.
pub trait Attempt {
    /// Goes on to the next candidate. Tells whether that is a solution, unless there is none left.
    fn step(&mut self) -> Option<bool>;

    fn write_label(&self, label: &mut String);
}

#[derive(Clone, Debug)]
pub enum Candidate {
    Visit(Visit),
    Bag(Bag),
    Path(Path),
    Placement(Placement),
}

#[derive(Clone, Debug)]
pub struct Solver {
    pub candidate: Candidate,
    steps: u64,
    label: String,
}

impl Solver {
    pub fn new(problem: &Problem) -> Self {
        let candidate = match problem.clone() {
            Problem::Rectangles(rectangles) => Candidate::Visit(Visit::new(rectangles)),
            Problem::Knapsack(knapsack) => Candidate::Bag(Bag::new(knapsack)),
            Problem::Maze(maze) => Candidate::Path(Path::new(maze)),
            Problem::Queens(queens) => Candidate::Placement(Placement::new(queens)),
        };
        Self { candidate, steps: 0, label: String::new() }
    }

    /// The memory that a copy takes, roughly. Only a path holds much.
    pub fn bytes(&self) -> usize {
        size_of::<Self>()
            + if let Candidate::Path(path) = &self.candidate { path.bytes() } else { 0 }
    }

    fn attempt(&mut self) -> (&mut dyn Attempt, &mut u64, &mut String) {
        let attempt: &mut dyn Attempt = match &mut self.candidate {
            Candidate::Visit(visit) => visit,
            Candidate::Bag(bag) => bag,
            Candidate::Path(path) => path,
            Candidate::Placement(placement) => placement,
        };
        (attempt, &mut self.steps, &mut self.label)
    }
}

impl Simulation for Solver {
    type Solution = str;

    fn advance(&mut self, limit: u64) -> Stop {
        let (attempt, steps, label) = self.attempt();
        for _ in 0..limit {
            *steps += 1;
            match attempt.step() {
                None => return Stop::Halted,
                Some(false) => {}
                Some(true) => {
                    label.clear();
                    attempt.write_label(label);
                    return Stop::Solution;
                }
            }
        }
        Stop::Limit
    }

    /// It writes no labels, which take longer than most steps.
    fn skip(&mut self, limit: u64) -> bool {
        let (attempt, steps, _) = self.attempt();
        (0..limit).any(|_| {
            *steps += 1;
            attempt.step().is_none()
        })
    }

    fn steps(&self) -> u64 {
        self.steps
    }

    fn solution(&self) -> &str {
        &self.label
    }
}

impl Fork for Solver {
    fn fork(&mut self) -> Self {
        self.clone()
    }
}
