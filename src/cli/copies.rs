//! Any program as a live blackbox. A simulation is one more copy of it, and a move reads a line.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hasher};
use std::io::{BufRead, BufReader, Read};

use super::child::{Child, ChildArgs, Role};
use crate::error::{Error, ErrorKind, Result};
use crate::input_limits::BYTES;
use crate::process::{Fork, Simulation, Stop};
use crate::scheme::Zones;
use crate::words::grouped;

/// What the copies of a program share.
pub struct Copies<'a> {
    command: &'a ChildArgs,
    /// Without them there is only one copy, and nothing to compare.
    zones: Option<Zones>,
    /// Hands on what has been output, before a wait for the program. False if no more is wanted.
    before_waiting: &'a dyn Fn() -> bool,
    /// The digest of all lines up to the end of each zone, and under `u64::MAX` up to the halt.
    digests: RefCell<BTreeMap<u64, u64>>,
    fault: RefCell<Option<Error>>,
    /// After this fault, no further output can be trusted.
    is_broken: &'a Cell<bool>,
}

pub struct ProgramCopy<'a> {
    copies: &'a Copies<'a>,
    /// Until it has halted.
    running: Option<BufReader<Child>>,
    line: Vec<u8>,
    steps: u64,
    digest: DefaultHasher,
    next_check: u64,
}

impl<'a> Copies<'a> {
    pub fn new(
        command: &'a ChildArgs,
        zones: Option<Zones>,
        before_waiting: &'a dyn Fn() -> bool,
        is_broken: &'a Cell<bool>,
    ) -> Self {
        Self {
            command,
            zones,
            before_waiting,
            digests: RefCell::default(),
            fault: RefCell::default(),
            is_broken,
        }
    }

    pub fn start(&'a self) -> ProgramCopy<'a> {
        let role = if self.zones.is_some() { Role::OneOfSeveral } else { Role::Counted };
        let started = self.command.start(role).map_err(|error| self.break_off(error));
        let running = started.ok().map(|child| BufReader::with_capacity(1 << 16, child));
        let mut copy = self.halted();
        copy.running = running;
        copy
    }

    pub fn halted(&'a self) -> ProgramCopy<'a> {
        ProgramCopy {
            copies: self,
            running: None,
            line: Vec::new(),
            steps: 0,
            digest: DefaultHasher::new(),
            next_check: self.end_after(0),
        }
    }

    /// The first fault of any copy.
    pub fn outcome(&self) -> Result<()> {
        self.fault.take().map_or(Ok(()), Err)
    }

    pub fn is_broken(&self) -> bool {
        self.is_broken.get()
    }

    fn end_after(&self, step: u64) -> u64 {
        self.zones.as_ref().map_or(u64::MAX, |zones| zones.end(zones.ended_by(step)))
    }

    fn break_off(&self, error: Error) {
        self.is_broken.set(true);
        self.fault.borrow_mut().get_or_insert(error);
    }

    fn compare(&self, place: u64, step: u64, digest: u64) {
        if *self.digests.borrow_mut().entry(place).or_insert(digest) != digest {
            self.break_off(Error::new(ErrorKind::Fault, format!(
                "two copies of the program have printed different things by step {}, so the output may lack solutions or repeat them. \
                 Make it print the same each time (in Python, sort a set, or set PYTHONHASHSEED=0), or use a queue",
                grouped(step)
            )));
        }
    }
}

impl ProgramCopy<'_> {
    /// False at the halt.
    fn read_a_line(&mut self) -> bool {
        let (copies, Some(reader)) = (self.copies, &mut self.running) else {
            return false;
        };
        self.line.clear();
        self.steps += 1;
        let buffered = reader.buffer();
        match buffered.iter().position(|&byte| byte == b'\n') {
            Some(end) => {
                self.line.extend_from_slice(&buffered[..=end]);
                reader.consume(end + 1);
            }
            None if !(copies.before_waiting)() => return false,
            None => match reader.by_ref().take(BYTES.most).read_until(b'\n', &mut self.line) {
                Ok(0) => {
                    let failed = |how| {
                        format!("the program failed after step {} {how}", grouped(self.steps - 1))
                    };
                    copies.fault.replace_with(|first| {
                        first.take().or_else(|| {
                            Some(Error::new(
                                ErrorKind::Fault,
                                failed(copies.command.failure(reader.get_mut().wait().ok()?)?),
                            ))
                        })
                    });
                    copies.compare(u64::MAX, self.steps, self.digest.finish());
                    return false;
                }
                Ok(read) if (read as u64) < BYTES.most => {}
                Ok(_) => copies.break_off(BYTES.overrun("a line of the program has")),
                Err(fault) => copies.break_off(Error::new(
                    ErrorKind::Io,
                    format!("cannot read the program's output: {fault}"),
                )),
            },
        }
        if copies.zones.is_some() {
            self.digest.write(&self.line);
        }
        if self.steps == self.next_check {
            copies.compare(self.steps, self.steps, self.digest.finish());
            self.next_check = copies.end_after(self.steps);
        }
        for end in [b'\n', b'\r'] {
            self.line.pop_if(|last| *last == end);
        }
        !copies.is_broken()
    }
}

impl Simulation for ProgramCopy<'_> {
    type Solution = [u8];

    fn advance(&mut self, limit: u64) -> Stop {
        for _ in 0..limit {
            let before = self.steps;
            if !self.read_a_line() {
                (self.steps, self.running) = (before + 1, None);
                return Stop::Halted;
            }
            if self.copies.command.takes(&self.line) {
                return Stop::Solution;
            }
        }
        Stop::Limit
    }

    fn steps(&self) -> u64 {
        self.steps
    }

    fn solution(&self) -> &[u8] {
        &self.line
    }
}

/// A running program cannot be copied, so the schemes that would are refused beforehand.
impl Fork for ProgramCopy<'_> {
    fn fork(&mut self) -> Self {
        self.copies.break_off(Error::invalid("a running program cannot be copied"));
        self.copies.halted()
    }
}

/// A copy that has stopped inside a zone goes on to its end, so that all it has output is compared.
impl Drop for ProgramCopy<'_> {
    fn drop(&mut self) {
        let (end, is_inside) = (
            self.next_check,
            self.steps > 0 && self.copies.end_after(self.steps - 1) != self.steps,
        );
        if end < u64::MAX && is_inside && (self.copies.before_waiting)() {
            while self.steps < end && self.read_a_line() {}
        }
    }
}
