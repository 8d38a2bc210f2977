//! A program recorded as a timeline, with checkpoints from which any of its steps can be rebuilt.

use super::dnf::Search;
use super::flashlight::PathClock;
#[cfg(feature = "tools")]
use super::problem::Candidate;
use super::problem::Solver;
use super::ram::{Bank, Ram};
use super::{Body, Program, Replayer};
use crate::error::{Error, Result};
use crate::input_limits::{self, InputLimit};
use crate::process::{Labels, Simulation, Stop, Timeline};
#[cfg(feature = "tools")]
use crate::words::grouped;

/// So many bytes are copied in the time of one of the engine's jumps.
const BYTES_A_JUMP: usize = 16;
const FIRST_SPACING: u64 = 1 << 12;
const MOST_CHECKPOINTS: usize = 512;
const CHECKPOINT_BYTES: usize = 48 << 20;

#[derive(Clone, Debug)]
#[cfg_attr(not(feature = "tools"), expect(dead_code))]
pub struct Tape {
    pub program: Program,
    pub ending: Ending,
    /// For a formula: of the part that was recorded.
    pub path_time: u64,
    /// How many steps were recorded, which may be many more than up to the last solution.
    steps: u64,
    checkpoints: Vec<Player>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Ending {
    /// There is more to record.
    NotYet,
    Halted,
    Fault(Error),
    /// It passed a limit, so only its first part was taken.
    Cut(InputLimit),
    /// It ran somewhere else, and was cut short for the reason in this sentence.
    Told(String),
}

#[derive(Clone, Debug)]
enum Player {
    Search(Search),
    Ram(Ram<Bank>),
    Solver(Solver),
    Replayer(Replayer),
}

impl Player {
    fn load(program: &Program) -> Self {
        match &program.body {
            Body::Formula(formula) => Self::Search(formula.search()),
            Body::Ram(code) => Self::Ram(Ram::new(code)),
            Body::Problem(problem) => Self::Solver(Solver::new(problem)),
            Body::Playback(playback) => Self::Replayer(Replayer::new(playback)),
        }
    }

    fn simulation(&mut self) -> &mut dyn Simulation<Solution = str> {
        match self {
            Self::Search(search) => search,
            Self::Ram(ram) => ram,
            Self::Solver(solver) => solver,
            Self::Replayer(replayer) => replayer,
        }
    }

    fn steps(&self) -> u64 {
        match self {
            Self::Search(search) => search.steps(),
            Self::Ram(ram) => ram.steps(),
            Self::Solver(solver) => solver.steps(),
            Self::Replayer(replayer) => replayer.steps(),
        }
    }

    /// Once it has halted.
    fn ending(&self) -> Ending {
        match self {
            Self::Search(_) | Self::Solver(_) => Ending::Halted,
            Self::Ram(ram) => ram.fault().cloned().map_or(Ending::Halted, Ending::Fault),
            Self::Replayer(replayer) => replayer.playback.ending.clone(),
        }
    }

    fn bytes(&self) -> usize {
        match self {
            Self::Search(search) => search.problem().bytes(),
            Self::Ram(ram) => ram.memory().bytes(),
            Self::Solver(solver) => solver.bytes(),
            Self::Replayer(_) => 0,
        }
    }
}

impl Tape {
    pub fn blank(program: Program) -> Self {
        Self { program, ending: Ending::NotYet, path_time: 0, steps: 0, checkpoints: Vec::new() }
    }
}

#[cfg(feature = "tools")]
impl Tape {
    pub fn search_at(&self, step: u64) -> Option<Search> {
        if let Player::Search(search) = self.player_at(step) { Some(search) } else { None }
    }

    pub fn ram_at(&self, step: u64) -> Option<Ram<Bank>> {
        if let Player::Ram(ram) = self.player_at(step) { Some(ram) } else { None }
    }

    pub fn candidate_at(&self, step: u64) -> Option<Candidate> {
        if let Player::Solver(solver) = self.player_at(step) {
            Some(solver.candidate)
        } else {
            None
        }
    }

    /// The step on which a fault halts the program.
    pub fn fault_step(&self) -> Option<u64> {
        matches!(self.ending, Ending::Fault(_)).then_some(self.steps)
    }

    /// A sentence on how it ended, unless that was by its own halt.
    pub fn remark(&self) -> Option<String> {
        match &self.ending {
            Ending::NotYet | Ending::Halted => None,
            Ending::Fault(fault) => Some(format!("A fault halts it at {fault}.")),
            Ending::Told(sentence) => Some(sentence.clone()),
            Ending::Cut(limit) => Some(format!(
                "This is only its first part, since a recording stops at {} {}. \
                 A longer wait may follow the last solution that is shown.",
                grouped(limit.most),
                limit.unit
            )),
        }
    }

    fn player_at(&self, step: u64) -> Player {
        let before = self.checkpoints.iter().rfind(|player| player.steps() <= step);
        let mut player = before.cloned().unwrap_or_else(|| Player::load(&self.program));
        let ahead = step - player.steps();
        player.simulation().skip(ahead);
        player
    }
}

impl PartialEq for Tape {
    fn eq(&self, other: &Self) -> bool {
        (&self.program, &self.ending) == (&other.program, &other.ending)
    }
}

/// A tape being made, a slice at a time.
#[derive(Debug)]
pub struct Taping {
    tape: Tape,
    player: Player,
    clock: PathClock,
    spacing: u64,
    solution_steps: Vec<u64>,
    labels: Labels,
}

impl Taping {
    pub fn start(program: &Program) -> Result<Self> {
        let variables = program.formula().map_or(0, |formula| formula.variables as u64);
        let too_long = |error: Error| error.adding(", but \"evenpace enumerate\" lists them");
        input_limits::LABEL.check("its models have", variables).map_err(too_long)?;
        Ok(Self {
            tape: Tape::blank(program.clone()),
            player: Player::load(program),
            clock: PathClock::default(),
            spacing: FIRST_SPACING,
            solution_steps: Vec::new(),
            labels: Labels::default(),
        })
    }

    /// Makes steps, and takes them off `allowance`, with the bytes that they write or copy. True once there is no more to record.
    pub fn advance(&mut self, allowance: &mut u64) -> bool {
        while self.tape.ending == Ending::NotYet && *allowance > 0 {
            let start = self.player.steps();
            let stop = self.play((self.spacing - start % self.spacing).min(*allowance));
            let steps = self.player.steps();
            *allowance -= steps - start;
            self.tape.ending = match stop {
                Stop::Halted => self.player.ending(),
                _ if steps > input_limits::TAPE.most => Ending::Cut(input_limits::TAPE),
                Stop::Solution => self.keep_solution(),
                Stop::Limit => Ending::NotYet,
            };
            let mut bytes =
                if stop == Stop::Solution { self.player.simulation().solution().len() } else { 0 };
            if steps.is_multiple_of(self.spacing) && stop != Stop::Halted {
                self.set_checkpoint();
                bytes += self.player.bytes() / BYTES_A_JUMP;
            }
            *allowance = allowance.saturating_sub(bytes as u64);
        }
        self.tape.ending != Ending::NotYet
    }

    /// The share of the nearest limit that is used up. Nobody knows how near the halt is.
    #[cfg(feature = "tools")]
    pub fn progress(&self) -> f64 {
        let share = |used: u64, limit: InputLimit| used as f64 / limit.most as f64;
        share(self.player.steps(), input_limits::TAPE)
            .max(share(self.labels.len() as u64, input_limits::SOLUTIONS))
            .max(share(self.labels.text_bytes() as u64, input_limits::BYTES))
    }

    /// What has been recorded so far.
    pub fn finish(self) -> Result<(Tape, Timeline)> {
        let timeline = Timeline::new(self.solution_steps, 0)?
            .labelled(self.labels)?
            .cut_if(matches!(self.tape.ending, Ending::Cut(_) | Ending::Told(_)));
        Ok((
            Tape { path_time: self.clock.path_time(), steps: self.player.steps(), ..self.tape },
            timeline,
        ))
    }

    fn play(&mut self, limit: u64) -> Stop {
        let Player::Search(search) = &mut self.player else {
            return self.player.simulation().advance(limit);
        };
        let mut stops = (0..limit).map(|_| {
            let stop = search.advance(1);
            self.clock.count_step(search.path().len());
            stop
        });
        stops.find(|&stop| stop != Stop::Limit).unwrap_or(Stop::Limit)
    }

    fn keep_solution(&mut self) -> Ending {
        let simulation = self.player.simulation();
        if self.labels.len() as u64 == input_limits::SOLUTIONS.most {
            return Ending::Cut(input_limits::SOLUTIONS);
        }
        if (self.labels.text_bytes() + simulation.solution().len()) as u64
            > input_limits::BYTES.most
        {
            return Ending::Cut(input_limits::BYTES);
        }
        self.solution_steps.push(simulation.steps());
        self.labels.push(simulation.solution());
        Ending::NotYet
    }

    fn set_checkpoint(&mut self) {
        let checkpoints = &mut self.tape.checkpoints;
        checkpoints.push(self.player.clone());
        let bytes: usize = checkpoints.iter().map(Player::bytes).sum();
        if checkpoints.len() > MOST_CHECKPOINTS || bytes > CHECKPOINT_BYTES {
            self.spacing *= 2;
            checkpoints.retain(|player| player.steps().is_multiple_of(self.spacing));
        }
    }
}
