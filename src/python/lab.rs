//! The logs of a scheme of one's own. Only Python can make one, and that takes a while. So whoever
//! needs a log asks the lab, which notes what it lacks, and asks again once that has been fetched.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;
use std::sync::Arc;

use serde_json::json;

use crate::error::{Error, Result};
use crate::input_limits::{BYTES, LOGGED_SIMULATIONS, LOGGED_TICKS};
use crate::process::Timeline;
use crate::scenario::Scenario;
use crate::scheme::settings::{CODE, DELAY_BOUND, LOG, SOLUTION_BOUND};
use crate::scheme::{Logged, Value};

const MOST_BYTES: usize = 32 << 20;

/// Copies of it share their logs.
#[derive(Clone, Debug, Default)]
pub struct Lab(Rc<RefCell<Shelves>>);

#[derive(Debug, Default)]
struct Shelves {
    logs: HashMap<u64, Arc<str>>,
    bytes: usize,
    wishes: Vec<Rc<Trial>>,
}

/// A scenario whose log is needed.
#[derive(Debug)]
pub struct Trial {
    scenario: Scenario,
    /// As the scheme sees it.
    timeline: Timeline,
    bounds: [u64; 2],
    key: u64,
    has_its_log: bool,
    pub has_true_bounds: bool,
}

/// What Python is to do: to run one scheme on some processes.
#[derive(Debug)]
pub struct Order(Vec<Rc<Trial>>);

impl Trial {
    pub fn of(scenario: &Scenario) -> Result<Rc<Self>> {
        let (timeline, plan) = scenario.plan()?;
        let logged = plan.rule.logged();
        Ok(Rc::new(Self {
            scenario: scenario.clone(),
            timeline,
            bounds: [DELAY_BOUND, SOLUTION_BOUND].map(|bound| plan.whole(bound).unwrap_or(0)),
            key: logged.map_or(0, |logged| logged.key),
            // The other schemes need none.
            has_its_log: logged.is_none_or(|logged| logged.is_there),
            has_true_bounds: plan.has_true_bounds(),
        }))
    }

    fn code(&self) -> &str {
        self.scenario.settings.text(CODE)
    }
}

impl Lab {
    /// The scenario with its log, or else nothing, until that has been made.
    pub fn logged(&self, trial: &Rc<Trial>) -> Option<Scenario> {
        let (mut shelves, mut scenario) = (self.0.borrow_mut(), trial.scenario.clone());
        if !trial.has_its_log {
            let Some(log) = shelves.logs.get(&trial.key) else {
                shelves.wishes.push(Rc::clone(trial));
                return None;
            };
            scenario.settings.set(LOG, Some(Value::Text(Arc::clone(log))));
        }
        Some(scenario)
    }

    /// What is still needed is asked for again.
    pub fn forget_the_wishes(&self) {
        self.0.borrow_mut().wishes.clear();
    }

    /// The logs that have been asked for, of the scheme with this code.
    pub fn order(&self, code: &str) -> Option<Order> {
        let shelves = self.0.borrow();
        let trials = shelves.wishes.iter().filter(|trial| trial.code() == code);
        Some(Order(trials.cloned().collect())).filter(|Order(trials)| !trials.is_empty())
    }

    /// Takes Python's answer, which has the logs of the order's first few trials.
    pub fn hear(&self, Order(trials): &Order, answer: &str) -> Result<()> {
        BYTES.check("the scheme's log has", answer.len() as u64)?;
        let damaged = || Error::malformed("the scheme's log is damaged");
        let logs: Vec<String> = serde_json::from_str(answer).map_err(|_| damaged())?;
        logs.first().ok_or_else(damaged)?;
        let mut shelves = self.0.borrow_mut();
        if shelves.bytes > MOST_BYTES {
            *shelves = Shelves::default();
        }
        for (trial, log) in trials.iter().zip(logs) {
            let log = format!("{:x}.{log}", trial.key);
            if !Logged::of(&log, trial.code(), &trial.timeline, trial.bounds).is_there {
                return Err(damaged());
            }
            shelves.bytes += log.len();
            shelves.logs.insert(trial.key, log.into());
        }
        Ok(())
    }
}

impl PartialEq for Lab {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Order {
    pub fn to_json(&self) -> serde_json::Value {
        let process = |trial: &Rc<Trial>| {
            let [d, s] = trial.bounds;
            json!({ "steps": trial.timeline.solution_steps(), "d": d, "S": s })
        };
        json!({
            "text": self.0.first().map(|trial| trial.code()),
            "limits": { "ticks": LOGGED_TICKS.most, "simulations": LOGGED_SIMULATIONS.most },
            "processes": self.0.iter().map(process).collect::<Vec<_>>(),
        })
    }
}

impl PartialEq for Order {
    fn eq(&self, other: &Self) -> bool {
        self.0.iter().map(|trial| trial.key).eq(other.0.iter().map(|trial| trial.key))
    }
}
