//! A Gray counter's latest states, as the paper tables them.

use crate::program::GrayCounter;

pub const HEADINGS: [&str; 5] = ["Count", "Bits", "Stack", "Parity", "mbit"];

/// The paper's table starts with three bits, and has eight rows.
const WIDTH: usize = 3;
const ROWS: u64 = 8;

pub struct Row {
    pub count: u64,
    pub counter: GrayCounter,
    /// By the last increment.
    pub flipped: Option<usize>,
}

impl Row {
    fn after(count: u64) -> Self {
        let mut counter = GrayCounter::at(count.saturating_sub(1), WIDTH);
        let flipped = (count > 0).then(|| counter.inc());
        Self { count, counter, flipped }
    }

    /// The cells that follow the bits.
    pub fn cells(&self) -> [String; 3] {
        let stack: Vec<_> = self.counter.stack().map(|place| place.to_string()).collect();
        [
            format!("[{}]", stack.join(", ")),
            if self.counter.is_odd() { "odd" } else { "even" }.to_owned(),
            self.counter.mbit().to_string().replace('-', "−"),
        ]
    }
}

/// The last of them is the counter after `count` increments.
pub fn rows(count: u64) -> impl Iterator<Item = Row> {
    (count.saturating_sub(ROWS - 1)..=count).map(Row::after)
}

pub fn narrate(count: u64) -> String {
    match Row::after(count).flipped {
        None => "No bit is set, and the stack of one-bits is empty.".to_owned(),
        Some(0) => "The parity was even, so *bit 0* flips.".to_owned(),
        Some(place) => format!(
            "The parity was odd, and the stack had bit {} on top, so *bit {place}* flips.{}",
            place - 1,
            if count.is_power_of_two() && place >= WIDTH {
                " To make room, it first moved to a longer array."
            } else {
                ""
            }
        ),
    }
}
