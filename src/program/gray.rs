//! The paper's counters: a Gray code that counts without a bound, in constant time.

/// Counts from 0. Each increment flips one bit, and the stack says which.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GrayCounter {
    /// The least significant first.
    bits: Vec<bool>,
    /// The places of the one-bits, with the lowest on top.
    stack: Vec<usize>,
    odd: bool,
}

impl GrayCounter {
    /// The counter after `count` increments, with at least `width` bits.
    pub fn at(count: u64, width: usize) -> Self {
        let code = count ^ (count >> 1);
        let width = width.max(1).max(code.checked_ilog2().map_or(0, |top| top as usize + 1));
        let bits: Vec<_> = (0..width).map(|place| place < 64 && code >> place & 1 == 1).collect();
        let stack: Vec<_> = (0..width).rev().filter(|&place| bits[place]).collect();
        Self { odd: stack.len() % 2 == 1, bits, stack }
    }

    /// `⌊log count⌋`, or −1 for 0. A Gray code and its number have the same highest bit.
    pub fn mbit(&self) -> i32 {
        self.stack.first().map_or(-1, |&highest| highest as i32)
    }
}

impl GrayCounter {
    /// Adds 1, and returns the place of the bit that flipped.
    pub fn inc(&mut self) -> usize {
        if self.stack == [self.bits.len() - 1] {
            self.grow();
        }
        // With an even number of ones the lowest bit flips, and else the one above the lowest one.
        let lowest = if self.odd { self.stack.pop() } else { None };
        let place = lowest.map_or(0, |lowest| lowest + 1);
        self.bits[place] ^= true;
        if self.bits[place] {
            self.stack.push(place);
        } else {
            self.stack.pop();
        }
        self.stack.extend(lowest);
        self.odd ^= true;
        place
    }

    pub fn bits(&self) -> &[bool] {
        &self.bits
    }

    /// The places of the one-bits, from the top of the stack down.
    pub fn stack(&self) -> impl Iterator<Item = usize> {
        self.stack.iter().rev().copied()
    }

    pub fn is_odd(&self) -> bool {
        self.odd
    }

    /// A full counter has a single one-bit, so moving to fresh, zeroed memory copies only that.
    fn grow(&mut self) {
        let (highest, width) = (self.bits.len() - 1, self.bits.len() + 1);
        (self.bits, self.stack) = (vec![false; width], Vec::with_capacity(width));
        self.bits[highest] = true;
        self.stack.push(highest);
    }
}

/// Counts a simulation's moves in units of the first zone, for zones that double.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ZoneCounter {
    pub units: GrayCounter,
    /// The moves since the last whole unit.
    pub rest: u64,
    pub unit: u64,
}

impl ZoneCounter {
    pub fn at(moves: u64, unit: u64) -> Self {
        Self { units: GrayCounter::at(moves / unit, 1), rest: moves % unit, unit }
    }

    /// The `j` of the zone in which the next move falls.
    pub fn next_zone(&self) -> usize {
        (self.units.mbit() + 1) as usize
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scheme::Zones;

    #[test]
    fn three_bits_count_as_in_the_paper() {
        let mut counter = GrayCounter::at(0, 3);
        let table = [(); 9].map(|()| {
            let bits = counter.bits().iter().rev().map(|&bit| u8::from(bit).to_string());
            let row = format!("{} {:?}", bits.collect::<String>(), Vec::from_iter(counter.stack()));
            counter.inc();
            row
        });
        let paper = "000 [], 001 [0], 011 [0, 1], 010 [1], 110 [1, 2], 111 [0, 1, 2], \
                     101 [0, 2], 100 [2], 1100 [2, 3]";
        assert_eq!(table.join(", "), paper);
    }

    #[test]
    fn it_grows_without_a_bound_and_knows_its_highest_bit() {
        for start in [0, (1 << 53) - 50_000] {
            let mut counter = GrayCounter::at(start, 1);
            for count in start + 1..start + 100_000 {
                assert_eq!(counter.inc(), count.trailing_zeros() as usize);
                assert_eq!(counter.mbit(), count.ilog2() as i32);
                assert_eq!(counter, GrayCounter::at(count, 1));
            }
        }
    }

    #[test]
    fn the_zone_test_by_mbit_is_the_exact_one() {
        for unit in 1..=9 {
            let (mut counter, zones) = (ZoneCounter::at(0, unit), Zones::doubling(unit));
            for step in 1..5_000 {
                assert_eq!(counter.next_zone(), zones.containing(step));
                counter.rest = (counter.rest + 1) % unit;
                if counter.rest == 0 {
                    counter.units.inc();
                }
                assert_eq!(counter, ZoneCounter::at(step, unit));
            }
        }
    }
}
