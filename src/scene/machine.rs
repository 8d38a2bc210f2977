//! What is said of one simulation of a RAM: where it stands, its lazy copy and its zone counter.

use super::{Color, color_of_lane};
use crate::program::ZoneCounter;
use crate::program::ram::Sweep;
use crate::run::{Inside, Moment, Run};
use crate::words::{counted, grouped};

pub struct Machine {
    pub inside: Inside,
    pub name: String,
    pub tone: Color,
    /// The words that follow its name.
    pub state: String,
    /// Only in a scheme that makes copies.
    pub copy: Option<String>,
}

impl Machine {
    /// That of `lane`, or else the program by itself after the instructions of `alone`.
    pub fn of(run: &Run, moment: &Moment, lane: usize, alone: Option<u64>) -> Option<Self> {
        let inside = alone.map_or_else(|| run.ram_in(moment, lane), |step| run.ram_after(step))?;
        let (tape, at) = (run.tape.as_ref()?, moment.after.lanes.get(lane)?);
        let (name, tone) = match alone {
            Some(_) => ("By itself,".to_owned(), Color::Ink),
            None if run.has().zones => (format!("M[{lane}]"), color_of_lane(run, lane)),
            None => ("M".to_owned(), Color::OUTPUT),
        };
        let state = match tape.fault_step() {
            Some(step) if step == inside.step => ", halted by the fault",
            _ if alone.is_some() => "",
            _ if at.retired => ", retired",
            _ if at.halted && run.timeline.is_cut() => ", cut short",
            _ if at.halted => ", halted",
            _ => "",
        };
        // `pace` adds steps that run no instruction, and `preprocess` leaves some uncounted.
        let progress = if run.is_transformed() && alone.is_none() && !at.halted {
            format!(" at step {}, after {}", grouped(at.steps), counted(inside.step, "instruction"))
        } else {
            format!(
                " after {}",
                counted(inside.step, if run.is_transformed() { "instruction" } else { "step" })
            )
        };
        let copy = (run.has().copies && alone.is_none()).then(|| copy(lane, &inside));
        Some(Self { inside, name, tone, state: progress + state, copy })
    }

    pub fn note_on_registers(&self) -> Option<String> {
        let Inside { registers, omitted, .. } = &self.inside;
        if registers.is_empty() {
            return Some("Every register holds 0.".to_owned());
        }
        let others = counted((*omitted).into(), "other register");
        (*omitted > 0).then(|| format!("Not shown: {others} that the program has written."))
    }
}

/// A line of a program, without its comment.
pub fn code_in(line: &str) -> &str {
    &line[..line.find(['#', ';']).unwrap_or(line.len())]
}

/// Reads and writes copy registers too, so the sweep may have further to go than there are dashes.
fn copy(lane: usize, inside: &Inside) -> String {
    let parent = format!("M[{}]", lane.saturating_sub(1));
    let Sweep { sparse, left, .. } = match inside.sweep {
        _ if lane < 2 => return "It was loaded, not copied: every register is its own.".to_owned(),
        None => return format!("Finished: it shares nothing with {parent} any more."),
        Some(sweep) => sweep,
    };
    let dashed = match inside.registers.iter().filter(|register| register.shared).count() {
        0 => format!("No register on show is shared with {parent} any more."),
        1 => format!("The dashed register is shared with {parent}."),
        count => format!("The {count} dashed registers are shared with {parent}."),
    };
    let among = if sparse { "of those that were written (sparse)" } else { "in order" };
    format!(
        "{dashed} The sweep visits one more {among} with each instruction, and has {} to go.",
        grouped(left.into())
    )
}

/// What follows the counter's bits, in the markup of a phrase.
pub fn zone_test(counter: &ZoneCounter, lane: usize) -> String {
    let (mbit, zone) = (counter.units.mbit().to_string().replace('-', "−"), counter.next_zone());
    format!(
        " and {} of {} moves. *mbit = {mbit}*, so the next move is in $Z$_{{{zone}}}{}.",
        grouped(counter.rest),
        grouped(counter.unit),
        if zone == lane { ", its own zone" } else { "" }
    )
}
