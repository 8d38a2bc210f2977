//! The process as a student on paper needs it: numbered steps, with their solutions and zones.

use crate::process::Rank;
use crate::run::Run;

/// In a longer process, a stretch of like steps is given by its two ends.
const MOST_IN_FULL: u64 = 64;
const MOST_CELLS: usize = 128;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell {
    /// The dots between the two ends of a stretch have none.
    pub step: Option<u64>,
    pub solution: Option<Rank>,
    pub zone: Option<usize>,
}

/// The steps through the last solution, as the scheme sees them.
#[derive(Debug)]
pub struct Numbered {
    cells: Vec<Cell>,
    /// How many the run has.
    pub zones: usize,
}

impl Numbered {
    /// There is none of a process that is empty, or too varied for a sheet.
    pub fn of(run: &Run) -> Option<Self> {
        let (timeline, zones) = (&run.timeline, run.last.zones.as_ref());
        let (mut cells, mut first) = (Vec::new(), 1);
        while first <= timeline.last_step() && cells.len() <= MOST_CELLS {
            let zone = zones.map(|zones| zones.containing(first));
            let ahead = &timeline.solution_steps()[timeline.found_by(first - 1) as usize..];
            let alike = match (first..).zip(ahead).take_while(|(step, at)| step == *at).last() {
                Some((last_in_a_row, _)) => last_in_a_row,
                None => ahead.first()? - 1,
            };
            let last = zones.zip(zone).map_or(alike, |(zones, j)| alike.min(zones.end(j)));
            let cell = |step: Option<u64>| Cell {
                step,
                solution: step.and_then(|step| timeline.rank_at(step)),
                zone: zone.filter(|&j| j < run.last.lanes.len()),
            };
            if timeline.last_step() > MOST_IN_FULL && last - first > 3 {
                cells.extend([Some(first), None, Some(last)].map(cell));
            } else {
                cells.extend((first..=last).map(Some).map(cell));
            }
            first = last + 1;
        }
        (1..=MOST_CELLS)
            .contains(&cells.len())
            .then_some(Self { cells, zones: run.last.lanes.len() })
    }

    /// How many digits its largest number has.
    pub fn digits(&self) -> u32 {
        self.cells.last().and_then(|cell| cell.step?.checked_ilog10()).unwrap_or(0) + 1
    }

    pub fn is_abridged(&self) -> bool {
        self.cells.iter().any(|cell| cell.step.is_none())
    }

    pub fn rows(&self, cells_in_a_row: usize) -> std::slice::Chunks<'_, Cell> {
        self.cells.chunks(cells_in_a_row.max(1))
    }
}

/// Each zone in a row, with the place of its first cell and its number of cells.
pub fn zones_in(row: &[Cell]) -> Vec<(usize, usize, usize)> {
    let (mut zones, mut place) = (Vec::new(), 0);
    for cells in row.chunk_by(|a, b| a.zone == b.zone) {
        zones.extend(cells[0].zone.map(|j| (j, place, cells.len())));
        place += cells.len();
    }
    zones
}
