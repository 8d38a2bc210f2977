//! What a run has, whichever loop it is made by. Code outside `scheme` asks this, not the rule.

use super::{Budget, GeometricRule, Logged, Order, QueueRule, Rule, Zones};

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
    pub order: Order,
    /// The zones were given one by one.
    pub listed_zones: bool,
}

#[cfg(feature = "tools")]
impl Equipment {
    /// The proof by tiles is about turns with a budget.
    pub fn tiles(&self) -> bool {
        self.zones && self.budget.is_some()
    }

    pub fn keeps_the_papers_rules(&self) -> bool {
        self.order == Order::PAPER && !self.listed_zones
    }
}

impl Rule {
    /// Its zones, if they are fixed from the start.
    #[cfg(feature = "tools")]
    pub fn zones(&self) -> Option<&Zones> {
        if let Self::Geometric(rule) = self { rule.zones.as_ref() } else { None }
    }

    pub fn logged(&self) -> Option<&Logged> {
        if let Self::Logged(logged) = self { Some(logged) } else { None }
    }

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
            order: Order::PAPER,
            listed_zones: false,
        };
        // Every field is named, so that a new one has to be considered here.
        match *self {
            Self::Direct => one_simulation,
            Self::Logged(ref logged) => Equipment {
                zones: logged.births.len() > 1 || logged.zones().is_some(),
                loaded: logged.births.len(),
                buffer: logged.sizes.iter().any(|&(_, size)| size > 0),
                listed_zones: true,
                ..one_simulation
            },
            Self::Queue(QueueRule { period, capacity }) => {
                Equipment { buffer: true, capacity, budget: Some(period), ..one_simulation }
            }
            Self::Geometric(GeometricRule {
                ref zones,
                loaded,
                on_demand,
                budget,
                retire,
                top,
                order,
            }) => Equipment {
                zones: true,
                loaded,
                copies: on_demand,
                retirement: retire,
                budget: Some(budget),
                top,
                order,
                listed_zones: matches!(zones, Some(Zones::Listed(_))),
                ..one_simulation
            },
        }
    }
}
