//! The points of a union of rectangles. Each rectangle is gone through row by row, and a point
//! counts on its first visit, so an overlap is a silence.

use std::fmt::{self, Write};
use std::sync::Arc;

use super::Spot;
use super::solver::Attempt;

/// At least one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rectangles {
    pub blocks: Arc<[Block]>,
}

/// One rectangle. It has at least one point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Block {
    pub x: i64,
    pub y: i64,
    pub width: i64,
    pub height: i64,
}

impl Block {
    pub fn has(self, (x, y): Spot) -> bool {
        (self.x..self.x + self.width).contains(&x) && (self.y..self.y + self.height).contains(&y)
    }

    fn area(self) -> u64 {
        (self.width * self.height) as u64
    }
}

impl Rectangles {
    /// The first rectangle that has a point.
    pub fn owner_of(&self, point: Spot) -> Option<usize> {
        self.blocks.iter().position(|block| block.has(point))
    }

    /// The steps on which a point is visited, in order.
    #[cfg(feature = "tools")]
    pub fn visits_to(&self, (x, y): Spot) -> impl Iterator<Item = u64> {
        let started = self.blocks.iter().scan(0, |before, block| {
            Some((std::mem::replace(before, *before + block.area()), block))
        });
        started.filter(move |(_, block)| block.has((x, y))).map(move |(before, block)| {
            before + ((y - block.y) * block.width + x - block.x) as u64 + 1
        })
    }

    /// The rectangle and the point that a step visits.
    pub fn visited_on(&self, step: u64) -> Option<(usize, Spot)> {
        let mut left = step.checked_sub(1)?;
        for (index, block) in self.blocks.iter().enumerate() {
            if left < block.area() {
                let (column, row) = (left as i64 % block.width, left as i64 / block.width);
                return Some((index, (block.x + column, block.y + row)));
            }
            left -= block.area();
        }
        None
    }
}

#[derive(Clone, Debug)]
pub struct Visit {
    rectangles: Rectangles,
    steps: u64,
    /// The rectangle that is being gone through, and the point in it.
    pub at: (usize, Spot),
}

impl Visit {
    pub fn new(rectangles: Rectangles) -> Self {
        Self { rectangles, steps: 0, at: Default::default() }
    }

    /// The earlier rectangle that has the point, if any.
    pub fn seen_in(&self) -> Option<usize> {
        let (index, point) = self.at;
        self.rectangles.owner_of(point).filter(|&owner| owner < index)
    }
}

impl Attempt for Visit {
    fn step(&mut self) -> Option<bool> {
        self.steps += 1;
        self.at = self.rectangles.visited_on(self.steps)?;
        Some(self.seen_in().is_none())
    }

    fn write_label(&self, label: &mut String) {
        let (_, (x, y)) = self.at;
        let _ = write!(label, "{x},{y}");
    }
}

impl fmt::Display for Rectangles {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(formatter, "rectangles")?;
        let mut blocks = self.blocks.iter();
        blocks.try_for_each(|Block { x, y, width, height }| {
            writeln!(formatter, "{x} {y} {width} {height}")
        })
    }
}
