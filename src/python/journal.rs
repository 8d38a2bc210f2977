//! Where a script stands after each step, and what its variables hold there.

use std::collections::{BTreeMap, BTreeSet};
use std::iter::successors;
use std::ops::RangeInclusive;
use std::sync::OnceLock;

use serde::Deserialize;

use super::Graph;
use crate::error::{Error, Result};

const MOST_DRAWINGS: usize = 8;
pub const LONGEST_TEXT: usize = 1_000;

#[derive(Debug, Default, Deserialize)]
pub struct Journal {
    /// The line of each step, from the first. A long recording has only its first part.
    lines: Vec<u32>,
    /// Calls and variables are known up to this step.
    pub watched: u64,
    /// The first is the script itself.
    calls: Vec<Call>,
    /// The innermost call.
    within: History,
    values: Vec<Value>,
    #[serde(skip)]
    drawings: OnceLock<Vec<Drawing>>,
    #[serde(skip)]
    lines_run: OnceLock<BTreeSet<usize>>,
}

#[derive(Debug, Deserialize)]
struct Call {
    name: String,
    caller: Option<usize>,
    variables: Vec<(String, History)>,
}

/// From each of some steps on: a place in a list, or nothing.
#[derive(Debug, Default, Deserialize)]
struct History(Vec<(u64, Option<usize>)>);

#[derive(Debug, Deserialize)]
pub struct Value {
    pub text: String,
    pub graph: Option<Graph>,
    /// If they could be the names of vertices.
    #[serde(default)]
    pub(super) items: Vec<String>,
}

/// A variable that can be drawn.
#[derive(Debug)]
pub struct Drawing {
    pub name: String,
    /// The last graph that it holds.
    pub last: Graph,
    /// The variables whose vertices can be marked on it.
    pub markers: Vec<String>,
}

/// A variable after some step.
#[derive(Clone, Copy, Debug)]
pub struct Variable<'a> {
    pub name: &'a str,
    pub value: &'a Value,
    /// By that step.
    pub is_changed: bool,
}

impl History {
    fn at(&self, step: u64) -> Option<(u64, usize)> {
        let passed = self.0.partition_point(|&(from, _)| from <= step);
        let &(from, place) = self.0.get(passed.checked_sub(1)?)?;
        Some((from, place?))
    }

    fn places(&self) -> impl Iterator<Item = usize> {
        self.0.iter().filter_map(|&(_, place)| place)
    }
}

impl Journal {
    /// Every place that it names exists, and no call is its own caller.
    pub(super) fn check(&self) -> Result<()> {
        let is_short = |text: &String| text.len() <= LONGEST_TEXT;
        let is_a_call = |(place, call): (usize, &Call)| {
            is_short(&call.name)
                && call.caller.is_none_or(|caller| caller < place)
                && call.variables.iter().all(|(name, history)| {
                    is_short(name) && history.places().all(|value| value < self.values.len())
                })
        };
        let is_a_value = |value: &Value| {
            is_short(&value.text) && value.graph.as_ref().is_none_or(Graph::is_sound)
        };
        let is_sound = self.calls.iter().enumerate().all(is_a_call)
            && self.within.places().all(|call| call < self.calls.len())
            && self.values.iter().all(is_a_value);
        is_sound.then_some(()).ok_or_else(|| Error::malformed("its journal is damaged"))
    }

    /// The steps whose lines are known.
    pub fn length(&self) -> u64 {
        self.lines.len() as u64
    }

    pub fn line_of(&self, step: u64) -> Option<usize> {
        let place = usize::try_from(step.checked_sub(1)?).ok()?;
        self.lines.get(place).map(|&line| line as usize)
    }

    pub fn has_run(&self, line: usize) -> bool {
        let every = || self.lines.iter().map(|&line| line as usize).collect();
        self.lines_run.get_or_init(every).contains(&line)
    }

    /// How many of some steps each line has, if all their lines are known.
    pub fn tally(&self, steps: RangeInclusive<u64>) -> Option<BTreeMap<usize, u64>> {
        let mut tally = BTreeMap::new();
        for step in steps {
            *tally.entry(self.line_of(step)?).or_default() += 1;
        }
        Some(tally)
    }

    /// The calls under way on a step, from the innermost to the script itself.
    fn stack(&self, step: u64) -> impl Iterator<Item = &Call> {
        let innermost = self.within.at(step).filter(|_| step <= self.watched);
        let call = |place: usize| self.calls.get(place);
        successors(innermost.and_then(|(_, place)| call(place)), move |inner| call(inner.caller?))
    }

    /// The names of the functions that are running, from the innermost.
    pub fn calls(&self, step: u64) -> Vec<&str> {
        let functions = self.stack(step).filter(|call| call.caller.is_some());
        functions.map(|call| call.name.as_str()).collect()
    }

    /// Those of the innermost call, and then the script's own.
    pub fn variables(&self, step: u64) -> Vec<Variable<'_>> {
        let mut stack = self.stack(step);
        let (innermost, script) = (stack.next(), stack.last());
        innermost.into_iter().chain(script).flat_map(|call| self.variables_of(call, step)).collect()
    }

    /// That of the innermost call that has one of this name.
    pub fn variable(&self, name: &str, step: u64) -> Option<Variable<'_>> {
        let mut all = self.stack(step).flat_map(|call| self.variables_of(call, step));
        all.find(|variable| variable.name == name)
    }

    fn variables_of<'a>(&'a self, call: &'a Call, step: u64) -> impl Iterator<Item = Variable<'a>> {
        call.variables.iter().filter_map(move |(name, history)| {
            let (since, value) = history.at(step)?;
            Some(Variable { name, value: self.values.get(value)?, is_changed: since == step })
        })
    }

    /// Each value of each variable, with its name.
    fn every_value(&self) -> impl Iterator<Item = (&str, &Value)> {
        self.calls.iter().flat_map(|call| &call.variables).flat_map(|(name, history)| {
            history.places().filter_map(|value| Some((name.as_str(), self.values.get(value)?)))
        })
    }

    /// The first few variables that ever hold a graph.
    pub fn drawings(&self) -> &[Drawing] {
        self.drawings.get_or_init(|| {
            let mut graphs = Vec::<(&str, &Graph)>::new();
            for (name, value) in self.every_value() {
                let Some(graph) = &value.graph else { continue };
                match graphs.iter().position(|&(known, _)| known == name) {
                    Some(place) => graphs[place].1 = graph,
                    None if graphs.len() < MOST_DRAWINGS => graphs.push((name, graph)),
                    None => {}
                }
            }
            let drawing = |(name, last): (&str, &Graph)| Drawing {
                name: name.to_owned(),
                markers: self.markers(last),
                last: last.clone(),
            };
            graphs.into_iter().map(drawing).collect()
        })
    }

    /// The variables that name vertices of a graph more often than not. Collections come first.
    fn markers(&self, graph: &Graph) -> Vec<String> {
        let mut scores = BTreeMap::<&str, (bool, i64)>::new();
        let is_empty = |value: &Value| ["[]", "()", "set()", "None"].contains(&value.text.as_str());
        for (name, value) in self.every_value().filter(|(_, value)| !is_empty(value)) {
            let (is_a_collection, score) = scores.entry(name).or_default();
            let names_vertices = value.graph.is_none() && !graph.named_by(value).is_empty();
            *is_a_collection |= !value.items.is_empty();
            *score += if names_vertices { 1 } else { -1 };
        }
        let mut names: Vec<_> = scores.into_iter().filter(|(_, (_, score))| *score > 0).collect();
        names.sort_by_key(|&(_, rank)| std::cmp::Reverse(rank));
        names.into_iter().map(|(name, _)| name.to_owned()).collect()
    }
}
