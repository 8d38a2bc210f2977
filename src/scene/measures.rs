//! A run's measures so far, each beside what the whole run comes to and what was promised.

use crate::run::{Moment, Run};
use crate::scheme::Budget;
use crate::words::{counted, grouped};

#[derive(Clone, Debug, PartialEq)]
pub struct Measure {
    pub title: &'static str,
    pub value: String,
    /// How full its bar is, from 0 to 1. A bar has one unit only.
    pub share: f64,
    /// Where on the bar the promised bound is.
    pub bound: Option<f64>,
    pub note: String,
    /// The note without what it tells of the rest of the run.
    pub note_so_far: String,
}

impl Measure {
    /// Without what it tells of the whole process, such as the count of its solutions.
    pub fn in_the_fog(self) -> Self {
        let value = self.value.split(" of ").next().unwrap_or_default().to_owned();
        Self { value, share: 0.0, bound: None, note_so_far: String::new(), ..self }
    }
}

pub fn measures(run: &Run, moment: &Moment) -> Vec<Measure> {
    [
        Some(wait(run, moment)),
        Some(memory(run, moment)),
        Some(output(run, moment)),
        moves(run, moment),
    ]
    .into_iter()
    .flatten()
    .collect()
}

fn share(part: u64, whole: u64) -> f64 {
    (part as f64 / whole.max(1) as f64).min(1.0)
}

fn wait(run: &Run, moment: &Moment) -> Measure {
    let with_first = run.plan.promise.covers_first_wait();
    let so_far = run.longest_wait_by(moment, with_first);
    let (title, in_all) = match with_first {
        true => ("Longest wait so far", run.verdict.longest),
        false => ("Longest wait once started", run.verdict.longest_after_first),
    };
    let unregularized = run.timeline.delays().worst.length();
    let most = in_all.length().max(unregularized).max(run.bound().unwrap_or(0));
    let mut note = format!("whole run {}", grouped(in_all.length()));
    if let Some(bound) = run.bound() {
        let claim = if run.plan.is_safe() { "promised" } else { "unproved" };
        note += &format!(" · {claim} ≤ {} · as found {}", grouped(bound), grouped(unregularized));
    }
    let note_so_far = note.split_once(" · ").map_or("", |(_, promised)| promised);
    // An exercise may be asking whether the settings are safe.
    let note_so_far = note_so_far.replace("unproved", "promised");
    let bound = run.bound().map(|bound| share(bound, most));
    Measure {
        title,
        value: grouped(so_far.length()),
        share: share(so_far.length(), most),
        bound,
        note,
        note_so_far,
    }
}

fn memory(run: &Run, moment: &Moment) -> Measure {
    let (now, total) = (moment.tally, run.total);
    let (value, share, note) = if run.has().buffer {
        let note = format!(
            "peak {} of {} · one simulation",
            grouped(total.peak_buffer),
            grouped(run.timeline.solutions())
        );
        (counted(now.buffered, "solution"), share(now.buffered, run.timeline.solutions()), note)
    } else {
        let all_wanted = u64::from(run.verdict.wanted) == run.timeline.solutions();
        let queue = all_wanted
            .then(|| format!(" · a queue would hold {}", counted(run.queue_peak(), "solution")));
        let note = format!("peak {}{}", grouped(total.peak_simulations), queue.unwrap_or_default());
        (
            counted(now.simulations, "simulation"),
            share(now.simulations, total.peak_simulations),
            note,
        )
    };
    let peak = if run.has().buffer { now.peak_buffer } else { now.peak_simulations };
    Measure {
        title: "Memory",
        value,
        share,
        bound: None,
        note,
        note_so_far: format!("peak so far {}", grouped(peak)),
    }
}

fn output(run: &Run, moment: &Moment) -> Measure {
    let (outputs, wanted) = (moment.tally.outputs, u64::from(run.verdict.wanted));
    let lost = match run.verdict.lost.len() as u64 {
        0 => "none".to_owned(),
        lost => grouped(lost),
    };
    let twice = if run.verdict.stray.is_some() { "some" } else { "none" };
    let order = if run.verdict.out_of_order.is_some() { "changed" } else { "kept" };
    Measure {
        title: "Output",
        value: format!("{} of {}", grouped(outputs), grouped(wanted)),
        share: share(outputs, wanted),
        bound: None,
        note: format!("{lost} lost, {twice} twice · order {order}"),
        note_so_far: String::new(),
    }
}

/// Copies on demand keep the total work within `2T + 2`, if zones double and simulations retire.
fn moves(run: &Run, moment: &Moment) -> Option<Measure> {
    let has = run.has();
    if !has.copies || !matches!(has.budget, Some(Budget::Fixed(_))) {
        return None;
    }
    let bound = 2 * run.timeline.last_step() + 2;
    let most = bound.max(run.total.moves);
    let promised =
        has.retirement && run.last.zones.as_ref().is_some_and(|zones| zones.ratio() == Some(2));
    let claim = if promised { "promised ≤ 2T + 2" } else { "not held to 2T + 2" };
    Some(Measure {
        title: "Moves",
        value: grouped(moment.tally.moves),
        share: share(moment.tally.moves, most),
        bound: Some(share(bound, most)),
        note_so_far: format!("{claim} = {}", grouped(bound)),
        note: format!("whole run {} · {claim} = {}", grouped(run.total.moves), grouped(bound)),
    })
}
