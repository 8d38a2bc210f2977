//! What a run has, whichever loop it is made by. Code outside `scheme` asks this, not the rule.

use super::{Budget, GeometricRule, QueueRule, Rule};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Equipment {
    /// Simulations `M[j]` take turns, each for its zone. The zones may have yet to be fixed.
    pub zones: bool,
    /// The simulations loaded at the start. Any later one is a copy.
    pub loaded: usize,
    /// The newest simulation is copied on demand.
    pub copies: bool,
    /// A simulation with nothing left to output is removed.
    pub retirement: bool,
    /// Solutions wait in a buffer for their beat.
    pub buffer: bool,
    /// The most solutions that the buffer keeps.
    pub capacity: Option<u64>,
    /// A turn's budget or a queue's period, as it is at the start.
    pub budget: Option<Budget>,
    /// Only this many solutions are wanted.
    pub top: Option<u64>,
}

impl Rule {
    pub fn has(&self) -> Equipment {
        let one_simulation = Equipment {
            zones: false,
            loaded: 1,
            copies: false,
            retirement: false,
            buffer: false,
            capacity: None,
            budget: None,
            top: None,
        };
        // Every field is named, so that a new one has to be considered here.
        match *self {
            Self::Direct => one_simulation,
            Self::Queue(QueueRule { period, capacity }) => {
                Equipment { buffer: true, capacity, budget: Some(period), ..one_simulation }
            }
            Self::Geometric(GeometricRule { zones: _, loaded, on_demand, budget, retire, top }) => {
                Equipment {
                    zones: true,
                    loaded,
                    copies: on_demand,
                    retirement: retire,
                    budget: Some(budget),
                    top,
                    ..one_simulation
                }
            }
        }
    }
}
