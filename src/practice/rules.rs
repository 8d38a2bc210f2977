//! The rules in words, and the rule that a wrong move broke. All is in the markup of a phrase.

use super::{Move, Puzzle, Standing};
use crate::scheme::Zones;
use crate::scheme::settings::CAPACITY;
use crate::words::counted;

impl Puzzle {
    pub fn rules(&self) -> Vec<String> {
        let budget = self.budget();
        let mut rules = match (self.drill.is_queue, self.capacity()) {
            (false, _) => vec![
                "The simulations take turns, from the highest down.".to_owned(),
                format!("A turn has at most *{budget} moves*."),
                "On a solution in its own zone, a simulation stops and outputs it. Then the highest goes next.".to_owned(),
                "On the last step of its zone, a simulation stops and retires.".to_owned(),
            ],
            (true, None) => vec![
                "Each solution that the cursor meets goes into the buffer.".to_owned(),
                format!("A turn lasts *{budget} moves*. Then the oldest solution is output, even one that was just found."),
            ],
            (true, Some(capacity)) => vec![
                format!("Each solution that the cursor meets goes into the buffer. The first turn starts counting moves once the buffer holds *{capacity}*."),
                format!("A turn lasts *{budget} moves*. Then the oldest solution is output, even one that was just found."),
                format!("A solution that makes more than {capacity} ends the turn at once, with an output."),
            ],
        };
        if self.copies() {
            rules.push("On the last step before its zone, the newest simulation stops and is copied. The copy goes next.".to_owned());
            rules.push(format!(
                "One that reaches step {} finds the process halted, and retires.",
                self.last_step()
            ));
        }
        if self.can_starve() {
            rules.push("If a turn ends on an empty buffer, there is no output. The next turn lasts until a solution comes, and outputs it.".to_owned());
        }
        rules
    }

    /// Only then do the rules say what follows a missed beat.
    pub(super) fn can_starve(&self) -> bool {
        self.drill.is_queue && self.drill.level > 1
    }

    pub(super) fn capacity(&self) -> Option<u64> {
        self.run.plan.whole(CAPACITY)
    }

    /// Why `given` is wrong for the turn with this index, unless it is right.
    pub fn fault_in(&self, turn: usize, given: Move) -> Option<String> {
        let (right, before) =
            (*self.key.get(turn).filter(|&&right| right != given)?, self.after(&self.key[..turn]));
        Some(match self.zones() {
            None => self.fault_of_a_queue(turn, &before, given, right),
            Some(_) if given.simulation != right.simulation => {
                self.wrong_simulation(turn, &before, given, right)
            }
            Some(zones) if given.stop != right.stop => {
                self.wrong_stop(zones, &before, given, right)
            }
            Some(_) if right.output => format!(
                "Step {} has a solution, and is in $Z$_{{{}}}. So it is output.",
                right.stop, right.simulation
            ),
            Some(_) => self.why_no_output(right.simulation, right.stop),
        })
    }

    fn wrong_simulation(&self, turn: usize, before: &Standing, given: Move, right: Move) -> String {
        let (chosen, due) = (given.simulation, right.simulation);
        let previous =
            turn.checked_sub(1).map(|last| (self.key[last], self.after(&self.key[..last])));
        let rule = match previous {
            _ if chosen >= before.steps.len() => format!("M[{chosen}] does not exist yet"),
            _ if self.has_retired(before, chosen) => {
                format!("M[{chosen}] has retired, and gets no more turns")
            }
            None => "A round starts with the highest simulation".to_owned(),
            Some((last, _)) if last.output => {
                "An output restarts the round, from the highest that has not retired".to_owned()
            }
            Some((last, then)) if self.makes_a_copy(&then, last) => {
                "A new copy restarts the round".to_owned()
            }
            Some((last, _)) => format!(
                "M[{}] made no output, so the round goes on with the next one below it",
                last.simulation
            ),
        };
        format!("{rule}. It was the turn of *M[{due}]*.")
    }

    fn wrong_stop(&self, zones: &Zones, before: &Standing, given: Move, right: Move) -> String {
        let Move { simulation: j, stop, .. } = right;
        let from = before.steps.get(j).copied().unwrap_or(0);
        let passed = (from + 1..stop).contains(&given.stop)
            && self.run.timeline.rank_at(given.stop).is_some();
        let reason = match () {
            () if right.output => {
                format!("M[{j}] stops on the first solution in its own zone, at *step {stop}*.")
            }
            () if self.makes_a_copy(before, right) => format!(
                "M[{j}] is the newest, so it stops to be copied on the last step before its zone, *step {stop}*."
            ),
            () if stop > self.run.timeline.last_step() => {
                format!("M[{j}] finds the process halted at *step {stop}*, and retires.")
            }
            () if stop == zones.end(j) => {
                format!("M[{j}] retires on the last step of its zone, *step {stop}*.")
            }
            () => format!(
                "Nothing stops M[{j}] before it has used its {} moves, which take it from step {from} to *step {stop}*.",
                self.budget()
            ),
        };
        if passed { format!("{} {reason}", self.why_no_output(j, given.stop)) } else { reason }
    }

    fn why_no_output(&self, j: usize, step: u64) -> String {
        match self.run.timeline.rank_at(step) {
            Some(_) => format!(
                "The solution at step {step} is not in $Z$_{{{j}}}, so M[{j}] leaves it to another."
            ),
            None => format!("Step {step} has no solution, so there is nothing to output."),
        }
    }

    fn fault_of_a_queue(&self, turn: usize, before: &Standing, given: Move, right: Move) -> String {
        let (from, stop, timeline) =
            (before.steps.first().copied().unwrap_or(0), right.stop, &self.run.timeline);
        let found = u64::from(timeline.found_by(stop) - timeline.found_by(from));
        let (held, beat) = (before.buffered, self.budget());
        let was_starved = turn.checked_sub(1).is_some_and(|last| !self.key[last].output);
        match self.capacity() {
            _ if given.stop == stop && given.output != right.output => match right.output {
                true => format!(
                    "The buffer holds {} at step {stop}, so the oldest is output.",
                    counted(held + found, "solution")
                ),
                false => format!("The buffer is empty at step {stop}, so the beat is missed."),
            },
            _ if given.stop == stop => format!(
                "The buffer held {held}. The turn finds {found} and outputs {}, which leaves *{}*.",
                u8::from(right.output),
                right.buffered.unwrap_or(0)
            ),
            _ if was_starved => format!(
                "After a missed beat, the turn lasts until the next solution, at *step {stop}*."
            ),
            Some(capacity) if held + found > capacity => format!(
                "The solution at *step {stop}* makes more than {capacity}, so the turn ends there."
            ),
            Some(capacity) if turn == 0 => format!(
                "The buffer first holds {capacity} at step {}. From there, {beat} moves lead to *step {stop}*.",
                stop.saturating_sub(beat)
            ),
            _ => format!("A turn lasts {beat} moves, from step {from} to *step {stop}*."),
        }
    }
}
