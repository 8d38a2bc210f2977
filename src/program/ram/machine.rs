//! A RAM at work: one step an instruction. A fault acts as the halt.

use std::fmt::Write;
use std::sync::Arc;

#[cfg(feature = "tools")]
use super::Bank;
use super::{Address, Instruction, Lazy, Location, Memory, Operand, Statement};
use crate::error::{Error, ErrorKind, Place, Result};
use crate::input_limits;
use crate::process::{Fork, Simulation, Stop};

#[derive(Clone, Debug)]
pub struct Ram<M> {
    code: Arc<[Statement]>,
    memory: M,
    /// The index of the instruction to come.
    next: usize,
    steps: u64,
    output: String,
    fault: Option<Error>,
}

impl<M: Memory> Ram<M> {
    pub fn new(code: &Arc<[Statement]>) -> Self
    where
        M: Default,
    {
        let (code, memory) = (Arc::clone(code), M::default());
        Self { code, memory, next: 0, steps: 0, output: String::new(), fault: None }
    }

    pub fn memory(&self) -> &M {
        &self.memory
    }

    /// The line of the instruction to come, unless the program has run off its end.
    #[cfg(feature = "tools")]
    pub fn line(&self) -> Option<usize> {
        self.code.get(self.next).map(|statement| statement.line)
    }

    /// What halted it, with the line and the step, if that was a fault.
    pub fn fault(&self) -> Option<&Error> {
        self.fault.as_ref()
    }

    fn with_memory<N>(&self, memory: N) -> Ram<N> {
        let Self { next, steps, .. } = *self;
        let (code, fault) = (Arc::clone(&self.code), self.fault.clone());
        Ram { code, memory, next, steps, output: String::new(), fault }
    }

    fn step(&mut self) -> Stop {
        self.steps += 1;
        let Some(&Statement { instruction, line }) = self.code.get(self.next) else {
            return Stop::Halted;
        };
        self.memory.tidy();
        self.execute(instruction).unwrap_or_else(|cause| {
            self.fault = Some(cause.at(Place::Step(self.steps)).on_line(line));
            Stop::Halted
        })
    }

    fn execute(&mut self, instruction: Instruction) -> Result<Stop> {
        match instruction {
            Instruction::Compute(place, operation, [a, b]) => {
                let (a, b, address) = (self.value(a)?, self.value(b)?, self.address(place)?);
                self.memory.write(address, operation(a, b).ok_or_else(|| overflow(a, b))?);
                self.next += 1;
            }
            Instruction::Jump(target, test, [a, b]) => {
                let taken = test(&self.value(a)?, &self.value(b)?);
                self.next = if taken { target } else { self.next + 1 };
            }
            Instruction::Output([first, last]) => {
                let (first, last) = (self.address(first)?, self.address(last)?);
                self.spell_out(first, last)?;
                self.next += 1;
                return Ok(Stop::Solution);
            }
            Instruction::Halt => return Ok(Stop::Halted),
        }
        Ok(Stop::Limit)
    }

    fn value(&mut self, operand: Operand) -> Result<i64> {
        match operand {
            Operand::Number(number) => Ok(number),
            Operand::In(place) => self.address(place).map(|address| self.memory.read(address)),
        }
    }

    fn address(&mut self, place: Location) -> Result<Address> {
        match place {
            Location::Direct(address) => Ok(address),
            Location::Indirect(pointer) => {
                let number = self.memory.read(pointer);
                let valid = (0..input_limits::REGISTERS.most as i64).contains(&number);
                if valid { Ok(number as Address) } else { Err(bad_address(pointer, number)) }
            }
        }
    }

    fn spell_out(&mut self, first: Address, last: Address) -> Result<()> {
        if last < first {
            return Err(Error::new(
                ErrorKind::Fault,
                format!("bad address: OUTPUT runs backwards, from r{first} to r{last}"),
            ));
        }
        self.output.clear();
        for address in first..=last {
            let space = if address > first { " " } else { "" };
            let _ = write!(self.output, "{space}{}", self.memory.read(address));
            if self.output.len() as u64 > input_limits::LABEL.most {
                return Err(input_limits::LABEL.overrun("the output has"));
            }
        }
        Ok(())
    }
}

#[cold]
fn overflow(a: i64, b: i64) -> Error {
    Error::new(
        ErrorKind::Fault,
        format!("overflow: the result for {a} and {b} does not fit in 64 bits"),
    )
}

#[cold]
fn bad_address(pointer: Address, number: i64) -> Error {
    let last = input_limits::REGISTERS.most - 1;
    Error::new(
        ErrorKind::Fault,
        match number {
            ..0 => format!("bad address: r{pointer} holds {number}, and the first register is r0"),
            _ => {
                format!(
                    "too much memory: r{pointer} holds {number}, and the last register is r{last}"
                )
            }
        },
    )
}

impl<M: Memory> Simulation for Ram<M> {
    type Solution = str;

    fn advance(&mut self, limit: u64) -> Stop {
        (0..limit).map(|_| self.step()).find(|&stop| stop != Stop::Limit).unwrap_or(Stop::Limit)
    }

    fn steps(&self) -> u64 {
        self.steps
    }

    fn solution(&self) -> &str {
        &self.output
    }
}

impl Fork for Ram<Lazy> {
    fn fork(&mut self) -> Self {
        self.with_memory(self.memory.fork())
    }
}

#[cfg(feature = "tools")]
impl Ram<Bank> {
    /// The registers that the instructions around the next one name or point at, its own first.
    pub fn registers_in_use(&self) -> Vec<Address> {
        const REACH: usize = 100;
        let (earlier, later) = self.code.split_at(self.next.min(self.code.len()));
        let nearby = later.iter().take(REACH).chain(earlier.iter().rev().take(REACH));
        let mut addresses = Vec::new();
        for place in nearby.flat_map(|statement| statement.instruction.locations()) {
            let (Location::Direct(named) | Location::Indirect(named)) = place;
            let pointed = Address::try_from(self.memory.cell(named).value).ok();
            addresses.push(named);
            addresses.extend(pointed.filter(|_| place == Location::Indirect(named)));
        }
        addresses
    }

    /// The same machine, with a memory that can be forked.
    pub fn lazy(&self) -> Ram<Lazy> {
        self.with_memory(self.memory.clone().into())
    }
}
