//! The inside of a lane's simulation, when the process is a program: rebuilt by replay.

use std::iter::successors;

use super::{Moment, Run};
use crate::process::{Fork, Simulation};
use crate::program::ZoneCounter;
use crate::program::dnf::Search;
use crate::program::problem::Problem;
use crate::program::ram::{Address, Bank, Lazy, Ram, Sweep};

/// With more than this, only the registers in use and the newest ones are shown.
const MOST_REGISTERS: u32 = 96;

#[derive(Clone, Debug, PartialEq)]
pub struct Inside {
    /// How many instructions it has run.
    pub step: u64,
    /// The line of the instruction that it ran last.
    pub line: Option<usize>,
    pub registers: Vec<Register>,
    /// Written registers that are not among those.
    pub omitted: u32,
    /// What is left of the lazy copy by which it was born.
    pub sweep: Option<Sweep>,
    /// Only where zones double.
    pub counter: Option<ZoneCounter>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Register {
    pub address: Address,
    pub value: i64,
    pub written: bool,
    /// By the last instruction.
    pub changed: bool,
    /// It is still read from the parent.
    pub shared: bool,
}

impl Run {
    pub(crate) fn problem(&self) -> Option<&Problem> {
        self.tape.as_ref()?.program.problem()
    }

    /// How many of the program's own steps a lane has run. It never goes past the last solution.
    pub(crate) fn program_step(&self, moment: &Moment, lane: usize) -> u64 {
        self.given_step(moment.after.lanes.get(lane).map_or(0, |lane| lane.steps))
    }

    pub(crate) fn search_in(&self, moment: &Moment, lane: usize) -> Option<Search> {
        self.tape.as_ref()?.search_at(self.program_step(moment, lane))
    }

    /// A lane's machine. Once that has halted, it is shown on the fault that did it, if one did.
    pub(crate) fn ram_in(&self, moment: &Moment, lane: usize) -> Option<Inside> {
        let at = moment.after.lanes.get(lane)?;
        let fault = self.tape.as_ref()?.fault_step().filter(|_| at.halted);
        let step = fault.unwrap_or_else(|| self.program_step(moment, lane));
        let (mut inside, copy) = (self.ram_after(step)?, self.lazy_copy(moment, lane));
        if let Some(copy) = copy.filter(|_| fault.is_none()) {
            inside.sweep = copy.memory().sweep();
            inside
                .registers
                .iter_mut()
                .for_each(|register| register.shared = copy.memory().shares(register.address));
        }
        let zones = moment.after.zones.as_ref().filter(|zones| zones.ratio() == Some(2));
        inside.counter = zones.map(|zones| ZoneCounter::at(at.steps, zones.end(0)));
        Some(inside)
    }

    /// The program by itself, after `step` of its instructions.
    pub(crate) fn ram_after(&self, step: u64) -> Option<Inside> {
        let before = self.tape.as_ref()?.ram_at(step.saturating_sub(1))?;
        let mut after = before.clone();
        after.skip(step.min(1));
        let bank = after.memory();
        let register = |address| Register {
            address,
            value: bank.cell(address).value,
            written: bank.cell(address).written,
            changed: bank.cell(address).value != before.memory().cell(address).value,
            shared: false,
        };
        Some(Inside {
            step,
            line: before.line().filter(|_| step > 0),
            registers: addresses(bank, &before.registers_in_use())
                .into_iter()
                .map(register)
                .collect(),
            omitted: bank.usage.written.saturating_sub(MOST_REGISTERS),
            sweep: None,
            counter: None,
        })
    }

    /// The lane's machine, if it was born as a copy that may still be under way. Which registers
    /// are copied does not depend on how the parent's moves and the copy's were interleaved.
    fn lazy_copy(&self, moment: &Moment, lane: usize) -> Option<Ram<Lazy>> {
        let parent_lane = lane.checked_sub(1).filter(|_| lane >= self.has().loaded)?;
        let birth = self.given_step(moment.after.zones.as_ref()?.before(parent_lane));
        let parent = self.tape.as_ref()?.ram_at(birth)?;
        let moves = |lane| self.program_step(moment, lane).saturating_sub(birth);
        (moves(lane) < u64::from(Sweep::over(parent.memory().usage).left)).then(|| {
            let mut parent = parent.lazy();
            let mut copy = parent.fork();
            parent.skip(moves(parent_lane));
            copy.skip(moves(lane));
            copy
        })
    }

    /// A step of the process that the scheme saw, as it was before `pace` and `preprocess`.
    pub(crate) fn given_step(&self, step: u64) -> u64 {
        let found = self.timeline.found_by(step);
        let to_next = self.timeline.step_of(found + 1).saturating_sub(step);
        self.given.step_of(found + 1).saturating_sub(to_next).max(self.given.step_of(found))
    }
}

/// All up to the highest one written, if they are few.
fn addresses(bank: &Bank, in_use: &[Address]) -> Vec<Address> {
    let usage = bank.usage;
    if usage.extent <= MOST_REGISTERS.min(4 * usage.written) {
        return (0..usage.extent).collect();
    }
    let newest = successors(Some(usage.newest), |&newer| Some(bank.cell(newer).written_before));
    let in_use = in_use.iter().copied().filter(|&address| bank.cell(address).written);
    let mut addresses = Vec::new();
    for address in in_use.chain(newest.take(usage.written.min(MOST_REGISTERS) as usize)) {
        if addresses.len() < MOST_REGISTERS as usize && !addresses.contains(&address) {
            addresses.push(address);
        }
    }
    addresses.sort_unstable();
    addresses
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::program::Program;
    use crate::scenario::Scenario;

    fn run_of(text: &str) -> Run {
        let scenario = Scenario::from_program(&Program::from_ram(text).unwrap()).unwrap();
        scenario.with_scheme("direct").unwrap().run().unwrap()
    }

    #[test]
    fn the_registers_in_use_are_shown_however_many_others_there_are() {
        let run =
            run_of("ADD r0 9 0\nmore: ADD r0 r0 1\nADD [r0] 7 0\nJLT r0 300 more\nOUTPUT r0 r0");
        let inside = run.ram_in(&run.moment(800), 0).unwrap();
        let shown: Vec<_> = inside.registers.iter().map(|register| register.address).collect();
        assert_eq!((shown.len(), shown[0], shown[95], inside.omitted), (96, 0, 275, 171));
    }

    #[test]
    fn a_simulation_that_a_fault_has_halted_stands_on_the_fault() {
        let run = run_of("ADD r0 0 -1\nADD r1 5 0\nADD [r0] 1 0\nOUTPUT r0 r0");
        let inside = run.ram_in(&run.moment(1), 0).unwrap();
        assert_eq!((inside.step, inside.line, inside.registers[1].value), (3, Some(3), 5));
    }
}
