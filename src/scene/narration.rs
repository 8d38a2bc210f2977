//! One sentence for each tick: what happened, and why.

use crate::process::Rank;
use crate::run::{Act, Moment, Run};
use crate::scheme::{Event, GeometricRule, Logged, Position, QueueRule, Rule, Zones};
use crate::words::{Phrase, counted, decimal, excerpt, grouped, listed};

pub fn narrate(run: &Run, moment: &Moment) -> Phrase {
    let j = moment.mover().map_or(0, |(lane, _)| lane);
    let at = moment.after.lanes.get(j).copied().unwrap_or_default();
    let teller = Teller { run, moment, j, at, step: grouped(at.steps) };
    if run.is_blank() {
        return Phrase::parse("The code has not run, so there is nothing to show yet.");
    }
    if run.timeline.is_cut() && at.halted {
        let output =
            moment.output().map(|rank| format!(" The scheme outputs {}.", teller.solution(rank)));
        return Phrase::parse(&format!(
            "The recording was *cut short* here, so the process may go on.{}",
            output.unwrap_or_default()
        ));
    }
    if run.timeline.solutions() == 0 && moment.stopped && run.tape.is_some() {
        return Phrase::parse("The program has halted, and has *no solution*.");
    }
    Phrase::parse(&match &run.plan.rule {
        Rule::Direct => teller.direct(),
        Rule::Queue(rule) => teller.queue(rule),
        Rule::Geometric(rule) => teller.geometric(rule),
        Rule::Logged(logged) => teller.logged(logged),
    })
}

struct Teller<'a> {
    run: &'a Run,
    moment: &'a Moment,
    /// The lane that moved, where it stands now, and that step in writing.
    j: usize,
    at: Position,
    step: String,
}

fn simulation(j: usize) -> String {
    format!("*M[{j}]*")
}

impl Teller<'_> {
    fn solution(&self, rank: Rank) -> String {
        match self.run.timeline.label(rank) {
            label if label == rank.to_string() => format!("solution *{}*", grouped(rank.into())),
            label => format!(
                "solution {} (*{}*)",
                grouped(rank.into()),
                Phrase::escape(&excerpt(&label, 16))
            ),
        }
    }

    /// The new estimate of the delay, if this tick raised it.
    fn raised_estimate(&self) -> Option<String> {
        let (before, after) = (self.moment.before.estimate?, self.moment.after.estimate?);
        (after > before).then(|| decimal(after))
    }

    fn direct(&self) -> String {
        let Self { moment, step, .. } = self;
        match moment.output() {
            Some(rank) => format!("Step {step} has {}, which is output at once: nothing is saved for later.", self.solution(rank)),
            None if moment.tick == 0 => "The process runs by itself: each solution will be output on the step that finds it.".to_owned(),
            None if moment.stopped => "The process has halted, and the run is over.".to_owned(),
            None => {
                let waited = counted(moment.tick - moment.tally.last_output_tick, "tick");
                format!("Step {step} is silent, so there is nothing to output: the user has waited *{waited}*.")
            }
        }
    }

    /// Only what was done can be told, and not why.
    fn logged(&self, logged: &Logged) -> String {
        let Self { run, moment, j, at, step } = self;
        let name = |j| if run.has().zones { simulation(j) } else { "*M*".to_owned() };
        let Some(line) = logged.line_at(moment.tick) else {
            let loaded = counted(logged.loaded as u64, "simulation");
            return format!("Before its first move, the scheme has loaded {loaded}.");
        };
        let found = run.timeline.rank_at(at.steps).filter(|_| moment.mover().is_some());
        let mut clauses = Vec::from_iter(moment.mover().map(|_| match found {
            _ if at.halted => format!("{} finds the process halted", name(*j)),
            Some(rank) => format!("{} finds {} at step {step}", name(*j), self.solution(rank)),
            None => format!("{} moves to step {step}, which is silent", name(*j)),
        }));
        let it = |rank| if found == Some(rank) { "it".to_owned() } else { self.solution(rank) };
        let deeds = moment.acts.iter().filter_map(|act| match *act {
            Act::Output(rank) => Some(format!("outputs {}", it(rank))),
            Act::Pushed(rank) => Some(format!("holds {}", self.solution(rank))),
            Act::Noted(Event::Retired { lane }) => Some(format!("retires {}", name(lane))),
            Act::Noted(Event::Born { lane }) => Some(match run.birth_of(lane) {
                Some((parent, _)) => format!("copies {} to {}", name(parent), name(lane)),
                None => format!("loads {}", name(lane)),
            }),
            Act::Noted(_) => None,
        });
        let end = moment.stopped.then(|| if logged.fault.is_some() { "*fails*" } else { "ends" });
        let deeds = listed(deeds.take(3).chain(end.map(str::to_owned)));
        clauses.extend((!deeds.is_empty()).then(|| format!("the scheme {deeds}")));
        format!("Line {line}: {}.", clauses.join("; "))
    }

    fn queue(&self, rule: &QueueRule) -> String {
        let Self { moment, step, .. } = self;
        let period = match moment.after.budget.unwrap_or(0) {
            1 => "move".to_owned(),
            moves => counted(moves, "move"),
        };
        if moment.tick == 0 {
            return match rule.capacity {
                Some(capacity) => format!(
                    "The queue will first fill its {}, and then output a solution every {period}.",
                    counted(capacity, "slot")
                ),
                None if moment.after.estimate.is_some() => format!(
                    "Knowing no bound, the queue guesses $d$ = 8, and will output a solution every {period}."
                ),
                None => format!(
                    "*M* will put what it finds in the buffer, which will output a solution every {period}."
                ),
            };
        }
        if self.at.halted {
            return match (moment.output(), moment.tally.buffered) {
                (None, _) => {
                    "The process has halted and the buffer is empty, so the run is over.".to_owned()
                }
                (Some(rank), 0) => format!(
                    "The process has halted, and {} is the last to leave the buffer: the run is over.",
                    self.solution(rank)
                ),
                (Some(rank), _) => format!(
                    "The process has halted, so there is no silence left to save for: {} leaves the buffer.",
                    self.solution(rank)
                ),
            };
        }
        let found = match (moment.pushed(), self.raised_estimate()) {
            (Some(rank), _) => format!("Step {step} puts {} in the buffer", self.solution(rank)),
            (None, Some(d)) => {
                format!("Step {step} is silent, which raises the estimate $d$ to {d}")
            }
            (None, None) => format!("Step {step} is silent"),
        };
        format!("{found}{}.", self.beat(&period))
    }

    /// What the queue's timer made of the tick.
    fn beat(&self, period: &str) -> String {
        let moment = self.moment;
        let saved = grouped(moment.tally.buffered);
        match (moment.output(), moment.after.turn) {
            (Some(rank), _) if moment.saw(Event::Overflowed) => {
                format!(", which *overflows*: {} leaves at once to make room", self.solution(rank))
            }
            (Some(rank), _) if moment.pushed() == Some(rank) => {
                "; an output is due, so it leaves again at once".to_owned()
            }
            (Some(rank), _) => format!(
                "; an output is due, so {} leaves, with {saved} still saved",
                self.solution(rank)
            ),
            _ if moment.saw(Event::MissedBeat) => {
                "; an output is due but the buffer is empty: a *missed beat*".to_owned()
            }
            _ if moment.saw(Event::TimerStarted) => {
                format!(", which is now *full*: from here on an output is due every {period}")
            }
            (None, None) => "; nothing is output until the buffer has filled".to_owned(),
            (None, Some(turn)) if turn.used >= turn.budget => {
                "; an output is overdue, but the buffer is still empty".to_owned()
            }
            (None, Some(turn)) => self.next_beat(turn.budget - turn.used),
        }
    }

    /// The beat as the timer has it now. The halt or an overflow can bring an output sooner.
    fn next_beat(&self, moves: u64) -> String {
        let (run, tick) = (self.run, self.moment.tick);
        let sooner = match run.next_output(tick) {
            next if next >= tick.saturating_add(moves) => "",
            next if next > run.timeline.last_step() => ", unless the process halts first",
            _ => ", unless the buffer overflows first",
        };
        match (self.moment.after.estimate, counted(moves, "move")) {
            (Some(_), moves) => format!("; the next output is at least {moves} away{sooner}"),
            (None, moves) => format!("; the next output is due in {moves}{sooner}"),
        }
    }

    fn geometric(&self, rule: &GeometricRule) -> String {
        let Self { moment, step, .. } = self;
        let (mover, highest) = (simulation(self.j), simulation(rule.loaded - 1));
        let first = if rule.order.lowest_first {
            "the lowest, *M[0]*".to_owned()
        } else {
            format!("the highest, {highest}")
        };
        match &moment.before.zones {
            None if moment.tick == 0 => format!(
                "Told nothing about the process, the scheme first sends {highest} to look for a solution."
            ),
            None if moment.stopped => {
                format!("{mover} finds the process halted without a solution, so the scheme stops.")
            }
            None => match moment.after.estimate {
                Some(d) => format!(
                    "{mover} meets the first solution at step {step}, and leaves it to *M[0]*: that fixes the zones, and $d$ = {}.",
                    decimal(d)
                ),
                None => format!(
                    "{mover} moves to step {step}, looking for the first solution, whose step will fix the zones."
                ),
            },
            Some(_) if moment.tick == 0 && rule.loaded == 1 => {
                format!("One zone is enough here, so {highest} takes every turn.")
            }
            Some(_) if moment.tick == 0 => format!(
                "{} simulations of the process stand at step 0, each in charge of one zone; {first}, takes the first turn.",
                rule.loaded
            ),
            Some(zones) => format!("{mover} {}; {}.", self.landing(zones), self.sequel()),
        }
    }

    /// What the simulation that moved has come to.
    fn landing(&self, zones: &Zones) -> String {
        let Self { moment, j, at, step, .. } = self;
        if moment.before.lanes.get(*j).is_some_and(|before| before.halted) {
            return "has halted, but spends the tick all the same, since nothing retires it"
                .to_owned();
        }
        let owner = zones.containing(at.steps);
        match (moment.output(), self.run.timeline.rank_at(at.steps)) {
            _ if at.halted => "finds that the process has halted".to_owned(),
            (Some(rank), _) => {
                format!("finds {} at step {step}, in its zone, and outputs it", self.solution(rank))
            }
            _ if moment.saw(Event::Copied { lane: j + 1 }) => format!(
                "reaches step {step}, the last before its zone, and is copied to {} to go on beyond it",
                simulation(j + 1)
            ),
            (_, Some(rank)) => {
                let why = match owner {
                    _ if rank > self.run.verdict.wanted => "which is not wanted".to_owned(),
                    _ if owner >= self.run.last.lanes.len() => "which lies in no zone".to_owned(),
                    _ => format!("which belongs to {}", simulation(owner)),
                };
                format!("passes {} at step {step}, {why}", self.solution(rank))
            }
            _ => {
                let place = match owner.cmp(j) {
                    std::cmp::Ordering::Less => "on the way to",
                    std::cmp::Ordering::Equal => "of",
                    std::cmp::Ordering::Greater => "beyond",
                };
                let raised = self.raised_estimate().map(|d| format!(", and raises $d$ to {d}"));
                format!(
                    "moves to step {step}, a silent step {place} its zone{}",
                    raised.unwrap_or_default()
                )
            }
        }
    }

    /// Who moves next, and why.
    fn sequel(&self) -> String {
        let moment = self.moment;
        let retired = moment.saw(Event::Retired { lane: self.j });
        let order = self.run.has().order;
        let restarts = (moment.output().is_some() && order.restart)
            || moment.saw(Event::Copied { lane: self.j + 1 });
        let Some(turn) = moment.after.turn else {
            let why = match (retired, order.lowest_first) {
                (true, false) => "it retires with nobody below it",
                (true, true) => "it retires with nobody above it",
                (false, _) => "a whole round gave no output",
            };
            return match self.run.verdict.lost.len() as u64 {
                0 => format!("{why}, so the run is over"),
                lost => format!("{why}, so the run ends with *{} lost*", counted(lost, "solution")),
            };
        };
        let next = simulation(turn.lane);
        match (retired, restarts) {
            (true, true) => format!("it retires, and the round restarts at {next}"),
            (_, false) if self.run.ends_a_round(moment) => {
                format!("that ends a round which had an output, so a new one starts at {next}")
            }
            (false, false) if moment.output().is_some() => {
                format!("that ends its turn, but not the round, which goes on with {next}")
            }
            (true, false) => format!("its zone done, it retires and the turn passes to {next}"),
            (false, true) => format!("the round restarts at {next}"),
            _ if moment.saw(Event::TurnEnded) => {
                format!("its budget is spent, so the turn passes to {next}")
            }
            _ => format!(
                "{} left in its turn",
                counted(turn.budget.saturating_sub(turn.used), "move")
            ),
        }
    }
}
