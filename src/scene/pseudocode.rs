//! The scheme's pseudocode, with the one line that best tells what a tick did.

use crate::run::{Moment, Run};
use crate::scheme::{Cue, Event, Line};

/// The lines that apply to the run, each with whether it is the marked one.
pub fn pseudocode(run: &Run, moment: &Moment) -> Vec<(&'static Line, bool)> {
    let lines = || run.scheme.pseudocode.iter().filter(|line| (line.applies)(&run.has()));
    let marked =
        cues(run, moment).find_map(|cue| lines().position(|line| line.cues.contains(&cue)));
    lines().enumerate().map(|(index, line)| (line, Some(index) == marked)).collect()
}

/// What the tick did, the most telling first.
fn cues(run: &Run, moment: &Moment) -> impl Iterator<Item = Cue> {
    let lane = moment.mover().map_or(0, |(lane, _)| lane);
    let halted = moment.after.lanes.get(lane).is_some_and(|at| at.halted);
    let scouting = run.has().zones && moment.before.zones.is_none();
    let cues = [
        (Cue::Start, moment.tick == 0),
        (Cue::Scout, scouting),
        (Cue::Drain, halted),
        (Cue::Overflow, moment.saw(Event::Overflowed)),
        (Cue::Output, moment.output().is_some() || moment.saw(Event::MissedBeat)),
        (Cue::Stop, moment.stopped),
        (Cue::Full, moment.saw(Event::TimerStarted)),
        (Cue::Push, moment.pushed().is_some()),
        (Cue::Copy, moment.saw(Event::Copied { lane: lane + 1 })),
        (Cue::Retire, moment.saw(Event::Retired { lane })),
        (Cue::NextRound, run.ends_a_round(moment)),
        (Cue::NextTurn, moment.saw(Event::TurnEnded)),
        (Cue::Estimate, moment.before.estimate != moment.after.estimate),
        (Cue::Move, true),
    ];
    cues.into_iter().filter_map(|(cue, happened)| happened.then_some(cue))
}
