//! Why a run disappointed, in sentences that the page and the command share.

use super::Run;
use crate::process::Wait;
use crate::scheme::{Budget, Rule};
use crate::words::{counted, grouped, listed};

/// The first thing that broke a guarantee.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
pub struct Breach {
    pub tick: u64,
    pub what: String,
    /// The settings to blame.
    pub cause: String,
}

impl Run {
    pub(crate) fn breach(&self) -> Option<Breach> {
        let breaches = [
            self.fault(),
            self.missed_beat(),
            self.late_output(),
            self.stray_output(),
            self.loss(),
        ];
        let (tick, what) = breaches.into_iter().flatten().min_by_key(|&(tick, _)| tick)?;
        Some(Breach { tick, what, cause: self.plan.shortfalls.join(" ") })
    }

    /// The step of the first solution that is lost, if that is the breach.
    pub(crate) fn breached_step(&self) -> Option<u64> {
        let lost = self.verdict.lost.first().filter(|_| self.verdict.late.is_none())?;
        Some(self.timeline.step_of(*lost))
    }

    /// Why the guarantee is not to be trusted, if it held under settings that its proof rules out.
    pub(crate) fn mere_survival(&self) -> Option<String> {
        let cause = self.plan.shortfalls.join(" ");
        (self.held() && !self.plan.is_safe())
            .then(|| format!("This process merely survives. {cause}"))
    }

    /// Says so, and why, if the scheme's delay is worse than the process's own.
    pub(crate) fn worsening(&self) -> Option<String> {
        let (before, after) = (self.timeline.delays().worst.length(), self.delay());
        if after <= before {
            return None;
        }
        let budget = grouped(self.last.budget.unwrap_or(0));
        let why = match &self.plan.rule {
            Rule::Direct | Rule::Logged(_) => return None,
            _ if !self.plan.promise.covers_first_wait() && self.verdict.longest.from == 0 => {
                "The first output waits for the queue to fill".to_owned()
            }
            Rule::Queue(rule) if matches!(rule.period, Budget::Adaptive(_)) => {
                format!("Knowing no bound, the queue plays safe, with a beat of up to {budget}")
            }
            Rule::Queue(_) => format!("The queue holds each solution for its beat of {budget}"),
            Rule::Geometric(_) => {
                "A wait can last a round of turns, one for each simulation".to_owned()
            }
        };
        Some(format!(
            "The delay got worse: {} against {}. {why}, and no silence of this process is that long.",
            grouped(after),
            grouped(before)
        ))
    }

    fn fault(&self) -> Option<(u64, String)> {
        let fault = self.logged()?.fault.as_ref()?;
        Some((
            self.ticks,
            format!("The scheme fails: {}.", fault.to_string().trim_end_matches('.')),
        ))
    }

    fn missed_beat(&self) -> Option<(u64, String)> {
        let &tick = self.log.missed_ticks.first()?;
        let what = match self.log.missed_ticks.len() as u64 {
            1 => format!("A beat is missed at tick {}.", grouped(tick)),
            beats => format!(
                "{} are missed, the first at tick {}.",
                counted(beats, "beat"),
                grouped(tick)
            ),
        };
        Some((tick, what))
    }

    fn late_output(&self) -> Option<(u64, String)> {
        let place = self.verdict.late?;
        let wait = Wait::before_each(&self.log.output_ticks).nth(place)?;
        let bound = self.plan.promise.for_output(place as u64 + 1)?;
        let what = format!(
            "Output {} takes {}, past the promised {}.",
            grouped(place as u64 + 1),
            counted(wait.length(), "tick"),
            grouped(bound)
        );
        Some((wait.to, what))
    }

    fn stray_output(&self) -> Option<(u64, String)> {
        let output = self.outputs().nth(self.verdict.stray?)?;
        Some((output.tick, format!("Solution {} is output once too often.", grouped(output.rank))))
    }

    /// A solution is lost for good only when the scheme stops.
    fn loss(&self) -> Option<(u64, String)> {
        let name = |&rank: &u32| grouped(rank.into());
        let what = match self.verdict.lost.as_slice() {
            [] => return None,
            [rank] => format!("Solution {} is lost.", name(rank)),
            few @ ([_, _] | [_, _, _]) => {
                format!("Solutions {} are lost.", listed(few.iter().map(name)))
            }
            many @ [first, ..] => format!(
                "{} are lost, starting with solution {}.",
                counted(many.len() as u64, "solution"),
                name(first)
            ),
        };
        Some((self.ticks, what))
    }
}
