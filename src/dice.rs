//! Random numbers that are the same in every release, and in the page and the command. Homework,
//! examples and links depend on that, and no library promises it.

use std::ops::RangeInclusive;

/// The generator SplitMix64.
#[derive(Debug)]
pub struct Dice(pub u64);

impl Dice {
    /// Seeded by the FNV-1a hash of a text.
    pub fn of(text: &str) -> Self {
        let mix = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
        Self(text.bytes().fold(0xcbf2_9ce4_8422_2325, mix))
    }

    /// A number from 0 to `count` − 1.
    pub fn roll(&mut self, count: u64) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        (mixed ^ (mixed >> 31)) % count.max(1)
    }

    pub fn among(&mut self, range: RangeInclusive<u64>) -> u64 {
        range.start() + self.roll(range.end().saturating_sub(*range.start()).saturating_add(1))
    }
}
