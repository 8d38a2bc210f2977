//! A random-access machine: its assembly language, its memory, and its steps.

mod assembly;
mod bank;
mod lazy;
mod machine;

#[cfg(test)]
pub mod tests;

pub use assembly::{assemble, is_an_output};
pub use bank::{Address, Bank};
pub use lazy::Lazy;
#[cfg(feature = "tools")]
pub use lazy::Sweep;
pub use machine::Ram;

/// A register: named, or the one whose number is in the named one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Location {
    Direct(Address),
    Indirect(Address),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operand {
    Number(i64),
    In(Location),
}

#[derive(Clone, Copy, Debug)]
pub enum Instruction {
    /// The operation gives `None` on an overflow.
    Compute(Location, fn(i64, i64) -> Option<i64>, [Operand; 2]),
    /// If the test holds, go to the instruction with this index.
    Jump(usize, fn(&i64, &i64) -> bool, [Operand; 2]),
    Output([Location; 2]),
    Halt,
}

#[cfg(feature = "tools")]
impl Instruction {
    fn locations(self) -> Vec<Location> {
        let within = |operand| if let Operand::In(place) = operand { Some(place) } else { None };
        match self {
            Self::Compute(place, _, operands) => {
                [place].into_iter().chain(operands.into_iter().filter_map(within)).collect()
            }
            Self::Jump(_, _, operands) => operands.into_iter().filter_map(within).collect(),
            Self::Output(ends) => ends.into(),
            Self::Halt => Vec::new(),
        }
    }
}

/// An instruction, and the line of the text that it stands on, from 1.
#[derive(Clone, Copy, Debug)]
pub struct Statement {
    pub instruction: Instruction,
    pub line: usize,
}

/// The registers of one simulation.
pub trait Memory {
    fn read(&mut self, address: Address) -> i64;

    fn write(&mut self, address: Address, value: i64);

    /// Called once in each step, for constant work of its own.
    fn tidy(&mut self) {}
}
