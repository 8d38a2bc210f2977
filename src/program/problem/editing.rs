//! Changing an instance by hand. Every change stops at the limits, so none can fail.

use super::maze::Maze;
use super::rectangles::Block;
use super::{Problem, Spot};
use crate::input_limits::{COORDINATE, ITEMS, MAZE_SIDE, QUEENS, RECTANGLES, WEIGHT};

/// What can be taken hold of. A number is the index of a rectangle or an item.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Grip {
    Rectangle(usize),
    Corner(usize),
    /// These two grow upwards.
    Weight(usize),
    Capacity,
    /// A stroke that starts on a wall erases, and any other paints.
    Cell(Spot),
    Start,
    Target,
}

/// A drag in progress.
#[derive(Clone, Debug)]
pub struct Drag {
    grip: Grip,
    pub original: Problem,
    pub present: Problem,
    by: Spot,
}

impl Drag {
    pub fn new(problem: &Problem, grip: Grip) -> Self {
        Self { grip, original: problem.clone(), present: problem.clone(), by: (0, 0) }
    }

    /// Moves the grip to so many of its own units from where it was taken.
    pub fn move_to(&mut self, (across, down): Spot) {
        let most = WEIGHT.most as i64;
        let by = (across.clamp(-most, most), down.clamp(-most, most));
        let raised = |value: u64| (value as i64 - by.1).clamp(0, most) as u64;
        let earlier = std::mem::replace(&mut self.by, by);
        match (&self.original, &mut self.present, self.grip) {
            (Problem::Rectangles(from), Problem::Rectangles(rectangles), grip) => {
                let each = from.blocks.iter().enumerate();
                rectangles.blocks =
                    each.map(|(index, &block)| dragged(block, index, grip, by)).collect();
            }
            (Problem::Knapsack(from), Problem::Knapsack(knapsack), Grip::Capacity) => {
                knapsack.capacity = raised(from.capacity);
            }
            (Problem::Knapsack(from), Problem::Knapsack(knapsack), Grip::Weight(item)) => {
                let changed =
                    |(index, &weight)| if index == item { raised(weight) } else { weight };
                knapsack.weights = from.weights.iter().enumerate().map(changed).collect();
            }
            (Problem::Maze(from), Problem::Maze(maze), Grip::Cell(cell)) => {
                let [last, next] = [earlier, by].map(|by| from.moved(cell, by));
                maze.paint(last, next, !from.is_wall(cell));
            }
            (Problem::Maze(from), Problem::Maze(maze), Grip::Start | Grip::Target) => {
                let mut moved = from.clone();
                let end =
                    if self.grip == Grip::Start { &mut moved.start } else { &mut moved.target };
                *end = from.moved(*end, by);
                if moved.start != moved.target {
                    *maze = moved.resized(from.width, from.height);
                }
            }
            _ => {}
        }
    }
}

fn dragged(block: Block, index: usize, grip: Grip, (across, down): Spot) -> Block {
    let most = COORDINATE.most as i64;
    let within = |value: i64, least| value.clamp(least, most);
    if grip == Grip::Rectangle(index) {
        Block { x: within(block.x + across, -most), y: within(block.y + down, -most), ..block }
    } else if grip == Grip::Corner(index) {
        Block {
            width: within(block.width + across, 1),
            height: within(block.height + down, 1),
            ..block
        }
    } else {
        block
    }
}

impl Maze {
    /// A cell moved as far as the maze allows.
    pub fn moved(&self, (x, y): Spot, (across, down): Spot) -> Spot {
        (
            x.saturating_add(across).clamp(0, self.width - 1),
            y.saturating_add(down).clamp(0, self.height - 1),
        )
    }

    /// The way from one end over so many free cells in a line, or over as many as there are.
    fn hop(&self, from: Spot, (across, down): Spot) -> Spot {
        let ways =
            (1..=MAZE_SIDE.most as i64).map(|far| (far * across.signum(), far * down.signum()));
        let is_free = |way: &Spot| {
            let cell = (from.0 + way.0, from.1 + way.1);
            self.index_of(cell).is_some()
                && !self.is_wall(cell)
                && ![self.start, self.target].contains(&cell)
        };
        let cells = across.unsigned_abs().max(down.unsigned_abs()).min(MAZE_SIDE.most);
        ways.filter(is_free).take(cells as usize).last().unwrap_or((0, 0))
    }

    /// Paints or erases a line of walls, so that a quick stroke leaves no gap.
    fn paint(&mut self, from: Spot, to: Spot, wall: bool) {
        let length = (to.0 - from.0).abs().max((to.1 - from.1).abs()).max(1);
        let along = |from: i64, to: i64, part| from + (to - from) * part / length;
        let line: Vec<_> = (0..=length)
            .map(|part| (along(from.0, to.0, part), along(from.1, to.1, part)))
            .collect();
        let painted = |cell| if line.contains(&cell) { wall } else { self.is_wall(cell) };
        self.walls = self.cells().map(painted).collect();
        *self = self.resized(self.width, self.height);
    }

    /// New cells are walls, which leaves the paths as they were. No wall stands on an end.
    fn resized(&self, width: i64, height: i64) -> Self {
        let mut resized = Self { width, height, ..self.clone() };
        let is_wall = |cell| {
            (self.is_wall(cell) || self.index_of(cell).is_none())
                && cell != self.start
                && cell != self.target
        };
        resized.walls = resized.cells().map(is_wall).collect();
        resized
    }

    /// With one row and one column more or fewer, as far as the limit and the two ends allow.
    fn grown(&self, by: i64) -> Self {
        let side = |side: i64, ends: [i64; 2]| {
            (side + by).clamp(ends[0].max(ends[1]) + 1, MAZE_SIDE.most as i64)
        };
        let (start, target) = (self.start, self.target);
        self.resized(side(self.width, [start.0, target.0]), side(self.height, [start.1, target.1]))
    }
}

impl Problem {
    /// How far a key moves a grip. An end of a maze hops over walls, since it would erase one that
    /// it stood on.
    pub fn stride(&self, grip: Grip, by: Spot) -> Spot {
        match (self, grip) {
            (Self::Maze(maze), Grip::Start) => maze.hop(maze.start, by),
            (Self::Maze(maze), Grip::Target) => maze.hop(maze.target, by),
            _ => by,
        }
    }

    /// With one rectangle, item, queen or row more or fewer, unless that would pass a limit.
    pub fn grown(&self, larger: bool) -> Option<Self> {
        let mut grown = self.clone();
        match &mut grown {
            Self::Rectangles(rectangles) => {
                let next = |&last: &Block| dragged(last, 0, Grip::Rectangle(0), (2, 1));
                rectangles.blocks =
                    lengthened(&rectangles.blocks, larger, RECTANGLES.most, next)?.into();
            }
            Self::Knapsack(knapsack) => {
                knapsack.weights =
                    lengthened(&knapsack.weights, larger, ITEMS.most, |&last| last)?.into();
            }
            Self::Maze(maze) => *maze = maze.grown(if larger { 1 } else { -1 }),
            Self::Queens(queens) => {
                queens.size = if larger { queens.size + 1 } else { queens.size - 1 }
                    .clamp(1, QUEENS.most as usize);
            }
        }
        (grown != *self).then_some(grown)
    }

    /// What making it smaller and larger is called.
    #[cfg(feature = "page")]
    pub fn names_for_growing(&self) -> [&'static str; 2] {
        match self {
            Self::Rectangles(_) => ["Remove the last rectangle", "Add a rectangle"],
            Self::Knapsack(_) => ["Remove the last item", "Add an item"],
            Self::Maze(_) => ["Make the maze smaller", "Make the maze larger"],
            Self::Queens(_) => ["One queen fewer", "One queen more"],
        }
    }
}

fn lengthened<T: Clone>(
    list: &[T],
    larger: bool,
    most: u64,
    next: impl Fn(&T) -> T,
) -> Option<Vec<T>> {
    let (last, others) = list.split_last()?;
    let changed = if larger { [list, &[next(last)]].concat() } else { others.to_vec() };
    (1..=most).contains(&(changed.len() as u64)).then_some(changed)
}
