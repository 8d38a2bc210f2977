//! The unknown delay: `s` solutions at once, then silence until a step `t` that the adversary
//! chooses after watching the scheme.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Trial, link_to, set_up};
use crate::error::{Error, Result};
use crate::input_limits;
use crate::process::Wait;
use crate::python::{self, Lab};
use crate::run::Run;
use crate::scenario::Scenario;
use crate::scheme::settings::{CAPACITY, CODE, DELAY_BOUND, PERIOD, SOLUTION_BOUND};
use crate::scheme::{Scheme, Value, catalogue};
use crate::words::grouped;

/// The adversary is silent at least this long.
const LEAST_PATIENCE: u64 = 1_000_000;
/// A scheme in Python makes each move, and has a limit on them.
const PATIENCE_WITH_PYTHON: u64 = 100_000;

/// A student's scheme: the ticks on which it spends a solution while the silence lasts.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Timetable {
    spent: Vec<u64>,
    /// The tick that has yet to be decided.
    now: u64,
    /// The rest is kept until the silence ends.
    holding: bool,
}

impl Default for Timetable {
    fn default() -> Self {
        Self { spent: Vec::new(), now: 1, holding: false }
    }
}

impl Timetable {
    /// Far enough below the limit on steps for the adversary to outwait it.
    pub const LAST_TICK: u64 = 1_000_000_000;

    pub fn new(spent: Vec<u64>, now: u64, holding: bool, saved: u64) -> Result<Self> {
        let rising = spent.first() != Some(&0) && spent.is_sorted_by(|a, b| a < b);
        if !rising
            || spent.len() as u64 > saved
            || spent.last().unwrap_or(&0) >= &now
            || now > Self::LAST_TICK + saved
        {
            return Err(Error::invalid(format!(
                "spent must be at most {saved} rising ticks from 1, all before now, which is at most {}",
                grouped(Self::LAST_TICK)
            )));
        }
        Ok(Self { spent, now, holding })
    }

    pub fn spent(&self) -> &[u64] {
        &self.spent
    }

    pub fn now(&self) -> u64 {
        self.now
    }

    pub fn is_holding(&self) -> bool {
        self.holding
    }

    /// Nothing is left to decide.
    pub fn is_final(&self, saved: u64) -> bool {
        self.holding || self.spent.len() as u64 >= saved
    }

    /// The `k`-th solution is found on tick `k`, so there is always one at hand.
    pub fn spend(&mut self) {
        self.spent.push(self.now);
        self.now += 1;
    }

    pub fn wait(&mut self, ticks: u64) {
        self.now = self.now.saturating_add(ticks).min(Self::LAST_TICK).max(self.now);
    }

    pub fn hold(&mut self) {
        self.holding = true;
    }

    /// When the silence ends, what is left comes out at one solution a tick.
    fn outputs(&self, saved: u64, end: u64) -> Vec<u64> {
        let before = self.spent.iter().copied().take_while(|&tick| tick < end);
        before.chain(end..).take(saved as usize + 1).collect()
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Player {
    Student(Timetable),
    /// A scheme, and its guess at a delay bound or a period, if it needs one.
    Scheme(&'static Scheme, u64),
    /// The code of a scheme of one's own. It fails to play until the lab has its runs.
    Own(Arc<str>, Lab),
}

impl Player {
    /// At round ends up to `last`: few enough to be told apart as dots, or for a student a smooth line.
    fn curve(&self, saved: u64, last: u64) -> Result<Vec<Outcome>> {
        let digits = (1..10).filter(|digit| matches!(self, Self::Student(_)) || 10 % digit == 0);
        let round =
            (0..=12).flat_map(|power| digits.clone().map(move |digit| digit * 10_u64.pow(power)));
        let ends = round.take_while(|&end| end < last).chain([last]).filter(|&end| end > saved);
        ends.map(|end| self.meet(saved, end)).collect()
    }

    /// Every bound is fixed here, without knowledge of `end`.
    pub fn meet(&self, saved: u64, end: u64) -> Result<Outcome> {
        let process = Scenario::from_pattern(&format!("x{saved} .{} x", end - saved - 1))?;
        let (solution_steps, amortized) =
            (process.timeline.solution_steps().to_vec(), process.timeline.delays().amortized);
        let (outputs, lost, link) = match *self {
            Self::Student(ref timetable) => {
                (timetable.outputs(saved, end), false, link_to(&process.under(&catalogue::DIRECT)))
            }
            Self::Scheme(scheme, guess) => {
                let bounds = [
                    (DELAY_BOUND, guess),
                    (PERIOD, guess),
                    (SOLUTION_BOUND, saved + 1),
                    (CAPACITY, saved),
                ];
                let Trial { run, link } = Trial::of(
                    &process,
                    scheme,
                    &bounds.map(|(bound, value)| (bound, Value::Whole(value))),
                )?;
                (run.log.output_ticks, !run.verdict.lost.is_empty(), link)
            }
            Self::Own(ref code, ref lab) => {
                let own =
                    set_up(&process, &catalogue::OWN, &[(CODE, Value::Text(Arc::clone(code)))])?;
                let own = lab.logged(&python::Trial::of(&own)?).unwrap_or(own);
                let run = own.run()?.if_made()?;
                check_the_player(&run)?;
                (run.log.output_ticks, !run.verdict.lost.is_empty(), link_to(&own))
            }
        };
        let longest = Wait::before_each(&outputs).fold(Wait::default(), Wait::or_longer);
        Ok(Outcome { end, solution_steps, amortized, outputs, longest, lost, link })
    }
}

fn check_the_player(run: &Run) -> Result<()> {
    match (run.logged(), run.breach()) {
        (Some(logged), _) if logged.told != [false; 2] => Err(Error::invalid(
            "only a scheme that is told no bound can play, so take d and S out of its parameters",
        )),
        (Some(logged), Some(breach)) if logged.fault.is_some() || run.verdict.stray.is_some() => {
            Err(Error::invalid(breach.what.trim_end_matches('.')))
        }
        _ => Ok(()),
    }
}

/// How a player fares if the silence ends on step `end`.
#[derive(Clone, Debug)]
pub struct Outcome {
    pub end: u64,
    pub solution_steps: Vec<u64>,
    pub amortized: f64,
    pub outputs: Vec<u64>,
    pub longest: Wait,
    pub lost: bool,
    /// The run, or for a student the process alone.
    pub link: String,
}

impl Outcome {
    /// Delay over amortized delay. A lost solution is waited for forever.
    pub fn ratio(&self) -> f64 {
        if self.lost { f64::INFINITY } else { self.longest.length() as f64 / self.amortized }
    }
}

#[derive(Debug)]
pub struct Duel {
    pub saved: u64,
    pub player: Player,
    /// The last step that is plotted.
    pub horizon: u64,
    /// The player at each of many ends. A student who is still playing has only those up to now.
    pub curve: Vec<Outcome>,
    /// For a student, the adaptive queue at the same ends.
    pub rival: Vec<Outcome>,
    /// A process that the player could not tell from the adversary's, and then the adversary's.
    pub twins: Option<[Outcome; 2]>,
}

impl Duel {
    pub fn new(saved: u64, player: Player) -> Result<Self> {
        let (decided, now) = match &player {
            Player::Student(timetable) => (timetable.is_final(saved), timetable.now),
            Player::Scheme(..) | Player::Own(..) => (true, 0),
        };
        // The ratio only nears its limit, so the adversary is content once it has passed `s`.
        let is_own = matches!(player, Player::Own(..));
        let mut horizon = if is_own { PATIENCE_WITH_PYTHON } else { LEAST_PATIENCE };
        while !is_own
            && horizon < input_limits::STEPS.most
            && (horizon <= now || (decided && player.meet(saved, horizon)?.ratio() <= saved as f64))
        {
            horizon *= 10;
        }
        let curve = player.curve(saved, if decided { horizon } else { now })?;
        let rival = match player {
            Player::Student(_) => {
                Player::Scheme(&catalogue::ADAPTIVE_QUEUE, 1).curve(saved, horizon)?
            }
            Player::Scheme(..) | Player::Own(..) => Vec::new(),
        };
        let twins = match curve.last().filter(|_| decided) {
            Some(late) => {
                let survived = curve.iter().rfind(|outcome| !outcome.lost).filter(|_| late.lost);
                // A student has seen the silence last until now, so it cannot have ended earlier.
                let early = survived.map_or(late.longest.from + 1, |outcome| outcome.end).max(now);
                Some([player.meet(saved, early.min(late.end - 1).max(saved + 1))?, late.clone()])
            }
            None => None,
        };
        Ok(Self { saved, player, horizon, curve, rival, twins })
    }
}
