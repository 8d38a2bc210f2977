//! A student's way through a puzzle, and the move that they are putting together.

use std::rc::Rc;

use crate::error::{Error, Result};
use crate::link::whole;
use crate::practice::{Move, Puzzle};
use crate::words::quoted;

#[derive(Clone, Debug)]
pub struct Attempt {
    pub puzzle: Rc<Puzzle>,
    pub moves: Vec<Move>,
    /// How many moves had to be put right.
    pub slips: usize,
    /// The last move as it was given, before it was put right. A link does not tell it.
    pub given: Option<Move>,
    pub simulation: Option<usize>,
    /// As they are typed.
    pub stop: String,
    pub buffered: String,
}

impl Attempt {
    /// Moves that the stage has no place for are left out, with all that follow.
    pub fn new(puzzle: Rc<Puzzle>, moves: &[Move]) -> Self {
        let fits =
            |made: &&Move| made.simulation < puzzle.lanes() && made.stop <= puzzle.last_step();
        let moves = moves.iter().take_while(fits).copied().collect();
        let simulation = puzzle.drill.is_queue.then_some(0);
        Self {
            puzzle,
            moves,
            slips: 0,
            given: None,
            simulation,
            stop: String::new(),
            buffered: String::new(),
        }
    }

    pub fn is_over(&self) -> bool {
        self.puzzle.is_finished_by(&self.moves)
    }

    /// The last move, if it had to be put right, with the rule that it broke.
    pub fn wrong(&self) -> Option<(Move, String)> {
        let given = self.given?;
        Some((given, self.puzzle.fault_in(self.moves.len().checked_sub(1)?, given)?))
    }

    pub fn picked(&self) -> Option<(usize, u64)> {
        self.simulation.zip(self.typed_stop().ok())
    }

    fn typed_stop(&self) -> Result<u64> {
        let last = self.puzzle.last_step();
        whole(&self.stop, last).ok().filter(|&stop| stop > 0).ok_or_else(|| {
            match self.stop.trim() {
                "" => Error::invalid("Say where the cursor stops: click on that step, or type it."),
                typed => {
                    Error::invalid(format!("{} is not a step from 1 to {last}.", quoted(typed)))
                }
            }
        })
    }

    fn typed_move(&self, output: bool) -> Result<Move> {
        let simulation = self.simulation.filter(|&lane| lane < self.puzzle.lanes());
        let simulation = simulation.ok_or_else(|| {
            Error::invalid("Say whose turn it is: click in its lane, or choose it.")
        })?;
        let (stop, most) = (self.typed_stop()?, self.puzzle.run.timeline.solutions());
        let no_count = |_| {
            Error::invalid(format!(
                "Say how many solutions the buffer holds after the turn, from 0 to {most}."
            ))
        };
        let buffered =
            self.puzzle.drill.is_queue.then(|| whole(&self.buffered, most).map_err(no_count));
        Ok(Move { simulation, stop, output, buffered: buffered.transpose()? })
    }

    /// In practice a wrong move is put right. In homework it stands.
    pub fn make_the_move(&mut self, output: bool, is_corrected: bool) -> Result<()> {
        let before = self.puzzle.after(&self.moves);
        let Some(right) = self.puzzle.due(&before) else { return Ok(()) };
        let given = self.typed_move(output)?;
        if !is_corrected && given.simulation >= before.steps.len() {
            return Err(Error::invalid(format!(
                "M[{}] has not been copied in your run.",
                given.simulation
            )));
        }
        self.moves.push(if is_corrected { right } else { given });
        let given = is_corrected.then_some(given);
        let slips = self.slips + usize::from(given.is_some_and(|given| given != right));
        *self = Self { slips, given, ..Self::new(Rc::clone(&self.puzzle), &self.moves) };
        Ok(())
    }
}
