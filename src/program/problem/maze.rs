//! The paths through a maze that enter no cell twice, by depth-first search. Going back is free,
//! so a step is entering a cell.

use std::fmt;
use std::sync::Arc;

use super::Spot;
use super::solver::Attempt;

/// In the order in which they are tried.
const MOVES: [(char, Spot); 4] = [('R', (1, 0)), ('D', (0, 1)), ('L', (-1, 0)), ('U', (0, -1))];

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Maze {
    pub width: i64,
    pub height: i64,
    /// Row by row. The start and the target are two different cells, and no walls.
    pub walls: Arc<[bool]>,
    pub start: Spot,
    pub target: Spot,
}

impl Maze {
    #[cfg(feature = "tools")]
    pub fn cells(&self) -> impl Iterator<Item = Spot> + use<> {
        let width = self.width;
        (0..width * self.height).map(move |index| (index % width, index / width))
    }

    /// A cell's place in `walls`, unless it is outside.
    pub fn index_of(&self, (x, y): Spot) -> Option<usize> {
        ((0..self.width).contains(&x) && (0..self.height).contains(&y))
            .then(|| (y * self.width + x) as usize)
    }

    pub fn is_wall(&self, cell: Spot) -> bool {
        self.index_of(cell).is_some_and(|index| self.walls[index])
    }

    /// The cells of the path with this label.
    #[cfg(feature = "tools")]
    pub fn path_of(&self, label: &str) -> Vec<Spot> {
        let moves = label.chars().filter_map(|letter| MOVES.iter().find(|known| known.0 == letter));
        let cells = moves.scan(self.start, |cell, (_, (x, y))| {
            *cell = (cell.0 + x, cell.1 + y);
            Some(*cell)
        });
        [self.start].into_iter().chain(cells).collect()
    }
}

#[derive(Clone, Debug)]
pub struct Path {
    maze: Maze,
    /// Each cell, and how many moves have been tried from it.
    cells: Vec<(Spot, usize)>,
    /// The walls, and the cells of the path.
    blocked: Vec<bool>,
    started: bool,
}

impl Path {
    pub fn new(maze: Maze) -> Self {
        Self { blocked: maze.walls.to_vec(), maze, cells: Vec::new(), started: false }
    }

    #[cfg(feature = "tools")]
    pub fn cells(&self) -> impl Iterator<Item = Spot> {
        self.cells.iter().map(|&(cell, _)| cell)
    }

    /// The cells that the path can still get to, its last one included, if the target is not among
    /// them. The search cannot see that, and tries them all.
    #[cfg(feature = "tools")]
    pub fn dead_end(&self) -> Option<Vec<Spot>> {
        let (mut blocked, mut reached) = (self.blocked.clone(), vec![self.cells.last()?.0]);
        let mut next = 0;
        while let Some(&(x, y)) = reached.get(next) {
            for cell in MOVES.map(|(_, (across, down))| (x + across, y + down)) {
                if let Some(index) = self.maze.index_of(cell).filter(|&index| !blocked[index]) {
                    blocked[index] = true;
                    reached.push(cell);
                }
            }
            next += 1;
        }
        (!reached.contains(&self.maze.target)).then_some(reached)
    }

    pub fn bytes(&self) -> usize {
        size_of_val(self.cells.as_slice()) + self.blocked.len()
    }

    /// Enters a cell, if it is free.
    fn enter(&mut self, cell: Spot) -> bool {
        let Some(index) = self.maze.index_of(cell).filter(|&index| !self.blocked[index]) else {
            return false;
        };
        self.blocked[index] = true;
        self.cells.push((cell, 0));
        true
    }

    fn go_back(&mut self) {
        if let Some(index) = self.cells.pop().and_then(|(cell, _)| self.maze.index_of(cell)) {
            self.blocked[index] = false;
        }
    }
}

impl Attempt for Path {
    fn step(&mut self) -> Option<bool> {
        if !std::mem::replace(&mut self.started, true) {
            self.enter(self.maze.start);
            return Some(false);
        }
        loop {
            let (cell, tried) = self.cells.last_mut()?;
            match MOVES.get(*tried).filter(|_| *cell != self.maze.target) {
                None => self.go_back(),
                Some((_, (across, down))) => {
                    let next = (cell.0 + across, cell.1 + down);
                    *tried += 1;
                    if self.enter(next) {
                        return Some(next == self.maze.target);
                    }
                }
            }
        }
    }

    fn write_label(&self, label: &mut String) {
        let taken = self.cells.iter().filter_map(|&(_, tried)| MOVES.get(tried.checked_sub(1)?));
        label.extend(taken.map(|(letter, _)| letter));
    }
}

impl fmt::Display for Maze {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = |cell| match cell {
            _ if cell == self.start => 'S',
            _ if cell == self.target => 'T',
            _ if self.is_wall(cell) => '#',
            _ => '.',
        };
        writeln!(formatter, "maze")?;
        let row = |y| (0..self.width).map(|x| sign((x, y))).collect::<String>();
        (0..self.height).try_for_each(|y| writeln!(formatter, "{}", row(y)))
    }
}
