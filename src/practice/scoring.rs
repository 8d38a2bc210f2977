//! The score of one sheet. Each turn is judged from where the student's own moves have led.

use super::{Move, Puzzle};

impl Puzzle {
    /// Each move, with the one that was due.
    pub(super) fn judged(&self, moves: &[Move]) -> impl Iterator<Item = (Move, Move)> {
        moves.iter().scan(self.after(&[]), |standing, &given| {
            let due = self.due(standing)?;
            self.advance(standing, given);
            Some((given, due))
        })
    }

    pub fn is_finished_by(&self, moves: &[Move]) -> bool {
        let turns = self.judged(moves).count();
        self.due(&self.after(&moves[..turns])).is_none()
    }

    /// Out of the key's length. A slip costs one point, whether the student goes on from it, or
    /// from the move that they meant.
    pub fn score(&self, moves: &[Move]) -> usize {
        let right = self.judged(moves).filter(|(given, due)| given == due).count();
        let wrong = self.judged(moves).count() - right;
        // A slip may end the run early, but a leap to its end must not earn the turns between.
        let earned = if self.is_finished_by(moves) { right + right.div_ceil(2) } else { right };
        earned.min(self.key.len().saturating_sub(wrong)).max(in_common(moves, &self.key))
    }

    pub fn first_wrong(&self, moves: &[Move]) -> Option<String> {
        let (turn, &right) =
            self.key.iter().enumerate().find(|&(turn, right)| moves.get(turn) != Some(right))?;
        let given = moves.get(turn).map_or("no answer".to_owned(), |&given| self.describe(given));
        Some(format!("turn {}: {given} instead of {}", turn + 1, self.describe(right)))
    }
}

/// The length of the longest common subsequence. Moves beyond the key's number do not count.
fn in_common(moves: &[Move], key: &[Move]) -> usize {
    let mut longest = vec![0; key.len() + 1];
    for given in moves.iter().take(key.len()) {
        let before = longest.clone();
        for (turn, right) in key.iter().enumerate() {
            longest[turn + 1] =
                if given == right { before[turn] + 1 } else { longest[turn].max(before[turn + 1]) };
        }
    }
    longest[key.len()]
}
