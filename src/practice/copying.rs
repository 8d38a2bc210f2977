//! Finding the sheets that were done on another student's variant.

use super::{Move, Puzzle};

/// In a larger class, a sheet is tried on the variants that begin most as it does.
const MOST_TRIED: usize = 200;

/// The variants of one assignment, each with the index of its sheet, in the order of their keys.
pub struct Variants<'a>(Vec<(&'a Puzzle, usize)>);

impl<'a> Variants<'a> {
    pub fn new(mut variants: Vec<(&'a Puzzle, usize)>) -> Self {
        variants.sort_by_key(|(puzzle, _)| &puzzle.key);
        Self(variants)
    }

    /// The variant that the moves fit far better than their own. Among forty, one fits a weak
    /// sheet a little better by chance.
    pub fn source_of(&self, moves: &[Move], own: &Puzzle) -> Option<(&'a Puzzle, usize)> {
        let most = misfit(own, moves, usize::MAX)?.checked_sub(2)? / 3;
        let place = self.0.partition_point(|(puzzle, _)| puzzle.key.as_slice() < moves);
        let first =
            place.saturating_sub(MOST_TRIED / 2).min(self.0.len().saturating_sub(MOST_TRIED));
        let fitting = self.0[first..].iter().take(MOST_TRIED).filter_map(|&(puzzle, sheet)| {
            // A few turns of an unfinished sheet fit many variants.
            let misfit = misfit(puzzle, moves, most).filter(|_| puzzle.is_finished_by(moves))?;
            Some((misfit, (puzzle, sheet)))
        });
        fitting.min_by_key(|&(misfit, _)| misfit).map(|(_, source)| source)
    }
}

/// A move that is off by one weighs 1, as anyone miscounts. Another wrong one weighs 2.
fn misfit(puzzle: &Puzzle, moves: &[Move], most: usize) -> Option<usize> {
    let (mut weight, mut turns) = (0, 0);
    for (given, due) in puzzle.judged(moves) {
        let count = |made: Move| made.buffered.unwrap_or(0);
        let distance =
            given.stop.abs_diff(due.stop).saturating_add(count(given).abs_diff(count(due)));
        let is_alike = (given.simulation, given.output) == (due.simulation, due.output);
        weight += if is_alike { distance.min(2) as usize } else { 2 };
        turns += 1;
        if weight > most {
            return None;
        }
    }
    // Moves after the run's end are wrong too.
    Some(weight + 2 * (moves.len() - turns)).filter(|&weight| weight <= most)
}

/// The score of moves that fit `source`: the right turns in which the two variants differ.
pub fn score_apart(moves: &[Move], own: &Puzzle, source: &Puzzle) -> usize {
    let turns = moves.iter().zip(&own.key).enumerate();
    turns
        .filter(|&(turn, (given, right))| given == right && source.key.get(turn) != Some(right))
        .count()
}
