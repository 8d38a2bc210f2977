//! The kinds of exercise, and the puzzle that a seed gives for one.
//!
//! A change to the recipes, or to the way in which a process is drawn, would change the variants
//! of homework that has been handed in. A fixture guards them.

use serde::{Deserialize, Serialize};

use crate::dice::Dice;
use crate::error::{Error, Result};
use crate::link::{Keys, name_of, one_of};
use crate::process::Timeline;
use crate::run::{PastTurn, Run};
use crate::scenario::Scenario;
use crate::scheme::Zones;

/// At least one draw in twenty is taken.
const MOST_DRAWS: usize = 100_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Drill {
    pub is_queue: bool,
    /// From 1 to 3.
    pub level: u8,
}

/// How the processes of a drill are made. Each has an amortized delay of exactly `d`.
struct Recipe {
    title: &'static str,
    scheme: &'static str,
    solutions: u64,
    delays: &'static [u64],
    /// Every variant has this many turns, or one more.
    turns: usize,
}

/// One turn, as a student gives it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Move {
    pub simulation: usize,
    /// The step on which its cursor stops.
    pub stop: u64,
    pub output: bool,
    /// For a queue: how many solutions it holds after the turn.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub buffered: Option<u64>,
}

#[derive(Debug)]
pub struct Puzzle {
    pub drill: Drill,
    pub scenario: Scenario,
    pub run: Run,
    /// The right moves. A queue's end with the process, since the rest only empties it.
    pub key: Vec<Move>,
}

impl Default for Drill {
    fn default() -> Self {
        Self { is_queue: false, level: 1 }
    }
}

impl Drill {
    pub const KINDS: [(&str, bool); 2] = [("geometric", false), ("queue", true)];
    pub const LEVELS: [(&str, u8); 3] = [("1", 1), ("2", 2), ("3", 3)];

    pub fn parse(kind: &str, level: &str) -> Result<Self> {
        Ok(Self {
            is_queue: one_of(kind, Self::KINDS).map_err(|error| error.within("practice"))?,
            level: one_of(level, Self::LEVELS).map_err(|error| error.within("level"))?,
        })
    }

    pub fn read(keys: &mut Keys) -> Result<Self> {
        let (kind, level) = (keys.take("practice"), keys.take("level"));
        Self::parse(kind.as_deref().unwrap_or("geometric"), level.as_deref().unwrap_or("1"))
    }

    pub fn write(self, keys: &mut Keys) {
        keys.add("practice", self.kind());
        keys.add("level", self.level);
    }

    pub fn kind(self) -> &'static str {
        name_of(self.is_queue, Self::KINDS)
    }

    pub fn title(self) -> &'static str {
        self.recipe().title
    }

    fn recipe(self) -> Recipe {
        let (title, scheme, solutions, delays, turns): (_, _, _, &[u64], _) =
            match (self.is_queue, self.level) {
                (false, 1) => ("Three zones", "geometric", 4, &[4, 5, 6], 6),
                (false, 2) => ("Four zones", "geometric", 8, &[3], 13),
                (false, _) => ("Copies on demand", "geometric-dynamic", 7, &[3], 15),
                (true, 1) => ("A steady beat", "queue", 6, &[3, 4], 6),
                (true, 2) => ("A hasty beat", "queue", 8, &[3], 11),
                (true, _) => ("A small buffer", "bounded-queue", 8, &[3], 8),
            };
        Recipe { title, scheme, solutions, delays, turns }
    }

    /// Besides `retire`, by which a cursor never passes the end of its zone.
    fn settings(self, d: u64) -> Vec<(&'static str, u64)> {
        match (self.is_queue, self.level) {
            (false, 1 | 2) => {
                vec![("delay-bound", d), ("solution-bound", self.recipe().solutions), ("retire", 1)]
            }
            (false, _) | (true, 1) => vec![("delay-bound", d)],
            (true, 2) => vec![("delay-bound", d - 1)],
            (true, _) => vec![("period", d), ("capacity", 2)],
        }
    }

    pub fn puzzle(self, seed: u64) -> Result<Puzzle> {
        self.draw(&mut Dice(seed))
    }

    pub(super) fn draw(self, dice: &mut Dice) -> Result<Puzzle> {
        let Recipe { scheme, solutions, delays, turns, .. } = self.recipe();
        for _ in 0..MOST_DRAWS {
            let d = delays[dice.roll(delays.len() as u64) as usize];
            let Some(steps) = draw_steps(dice, solutions, d) else { continue };
            let plain = Scenario::new(Timeline::new(steps, d * solutions)?).with_scheme(scheme)?;
            let set = |scenario: Scenario, (name, value): (_, u64)| {
                scenario.with_setting(name, &value.to_string())
            };
            let puzzle = Puzzle::of(self, self.settings(d).into_iter().try_fold(plain, set)?)?;
            if (turns..=turns + 1).contains(&puzzle.key.len()) {
                return Ok(puzzle);
            }
        }
        Err(Error::invalid("this seed gives no process"))
    }
}

/// The last solution is at step `d · solutions`. `None` if one of the others comes too late for `d`.
fn draw_steps(dice: &mut Dice, solutions: u64, d: u64) -> Option<Vec<u64>> {
    let (last, mut steps) = (d * solutions, Vec::new());
    for step in 1..last {
        let wanted = solutions - 1 - steps.len() as u64;
        steps.extend((dice.roll(last - step) < wanted).then_some(step));
    }
    steps.push(last);
    steps.iter().zip(1..).all(|(&step, rank)| step <= d * rank).then_some(steps)
}

impl Puzzle {
    fn of(drill: Drill, scenario: Scenario) -> Result<Self> {
        let run = scenario.run()?;
        let as_a_move = |turn: PastTurn| Move {
            simulation: turn.lane,
            stop: turn.lanes.get(turn.lane).map_or(0, |at| at.steps),
            output: turn.output.is_some(),
            buffered: drill.is_queue.then_some(turn.buffered),
        };
        let is_asked =
            |turn: &PastTurn| !drill.is_queue || turn.last_tick <= run.timeline.last_step();
        let key = run.turns_after(0).take_while(is_asked).map(as_a_move).collect();
        Ok(Self { drill, scenario, run, key })
    }

    pub fn zones(&self) -> Option<&Zones> {
        self.run.last.zones.as_ref()
    }

    pub fn lanes(&self) -> usize {
        self.run.last.lanes.len()
    }

    /// Simulations are copied on demand, and the newest runs into the halt.
    pub fn copies(&self) -> bool {
        !self.drill.is_queue && self.drill.level == 3
    }

    /// The last step that a cursor can stop on. The one after the last solution finds the halt.
    pub fn last_step(&self) -> u64 {
        self.run.timeline.last_step() + u64::from(self.copies())
    }

    /// The most moves of a turn, or a queue's beat.
    pub fn budget(&self) -> u64 {
        self.run.last.budget.unwrap_or(0)
    }

    /// A move in words.
    pub fn describe(&self, Move { simulation, stop, output, buffered }: Move) -> String {
        let output = if output { "an output" } else { "no output" };
        match buffered {
            Some(buffered) => format!("step {stop} with {output} and {buffered} in the buffer"),
            None => format!("M[{simulation}] to step {stop} with {output}"),
        }
    }
}
