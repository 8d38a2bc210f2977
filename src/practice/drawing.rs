//! "Draw a process such that…": a task whose conditions are the figures of a hidden process.

use super::{Drill, Puzzle};
use crate::analysis::worst::Cost;
use crate::dice::Dice;
use crate::error::{Error, Result};
use crate::link;
use crate::process::Timeline;
use crate::run::Run;
use crate::scenario::Scenario;

/// The hidden process is a middling one among this many.
const CANDIDATES: usize = 24;

impl Drill {
    /// The task as a lesson of one step, which brings the drawing and the marking along.
    pub fn drawing_task(self, seed: u64) -> Result<String> {
        let Puzzle { scenario, run, .. } = self.middling(seed)?;
        let (timeline, worst) = (&run.timeline, run.timeline.delays().worst.length());
        let (solutions, steps) = (timeline.solutions(), timeline.last_step());
        let last_output = run.log.output_ranks.last().copied().unwrap_or(0);
        let exactly = |fact: &str, words: &str, figure: u64| {
            (format!("{fact} = {figure}"), format!("{words} {figure}"))
        };
        let conditions = [
            Some((
                format!("solutions = {solutions}, steps = {steps}"),
                format!("it has {solutions} solutions, the last at step {steps}"),
            )),
            Some(exactly("amortized", "its amortized delay is", steps / solutions.max(1))),
            Some(exactly("process-delay", "its delay, the longest wait as found, is", worst)),
            self.is_queue.then(|| exactly("buffer", "the buffer's peak is", run.total.peak_buffer)),
            (self.is_queue && self.level > 1).then(|| {
                exactly("missed-beats", "the number of missed beats is", run.total.missed_beats)
            }),
            (!self.is_queue).then(|| exactly("delay", "the scheme's delay is", run.delay())),
            // A bounded queue's stream shows its longest wait once started.
            (self.is_queue && self.level > 2).then(|| {
                let longest = run.verdict.longest_after_first.length();
                exactly("delay-after-first", "the delay after the first output is", longest)
            }),
            (!self.is_queue && self.level > 1).then(|| {
                exactly("last-output", "the latest output is solution", last_output.into())
            }),
        ];
        let (goals, words): (Vec<_>, Vec<_>) = conditions.into_iter().flatten().unzip();
        let start = Scenario { timeline: Timeline::new(vec![1], 1)?, ..scenario.clone() };
        let [start, example] =
            [start, scenario].map(|scenario| link::write(&scenario, None).unwrap_or_default());
        Ok(format!(
            "# Practice\n## Draw a process\n```stage\nlink: {start}&room={}&chart=none&tick=end\n```\n\
             Click on the top row to add or remove a solution. The scheme's settings stay as they are.\n\
             ```question\nask: Draw a process such that:\n - {}.\ngoal: {}\nexample: {example}\n\
             hint: Get the process's own figures right first. Then move one solution at a time, and watch the stream.\n```",
            // With less room, the axis would grow as the last solution is drawn.
            (steps + steps / 8 + 4).next_multiple_of(4),
            words.join(";\n - "),
            goals.join(", "),
        ))
    }

    /// Others are harder on the scheme, so "Find the worst" cannot come up with it.
    fn middling(self, seed: u64) -> Result<Puzzle> {
        let mut dice = Dice(seed);
        let cost = |run: &Run| match (self.is_queue, self.level) {
            (true, 1 | 2) => run.total.peak_buffer,
            _ => Cost::Delay.of(run).0,
        };
        let candidates =
            (0..CANDIDATES).map(|_| self.draw(&mut dice)).collect::<Result<Vec<_>>>()?;
        let is_below = |one: &Run, other: &Run| {
            one.timeline.last_step() == other.timeline.last_step() && cost(one) < cost(other)
        };
        let place = candidates
            .iter()
            .position(|one| candidates.iter().any(|other| is_below(&one.run, &other.run)));
        candidates
            .into_iter()
            .nth(place.unwrap_or(0))
            .ok_or_else(|| Error::invalid("this seed gives no task"))
    }
}
