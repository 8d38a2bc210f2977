//! The user's own work: a drawn process and a program, each with its own settings and history.

use std::rc::Rc;

use super::View;
use crate::error::Result;
use crate::examples::{DEFAULT, FIRST_PROGRAM};
use crate::figure::experiment::{Experiment, Recipe, Work};
use crate::program::Language;

#[derive(Clone, Debug)]
pub struct Workbench {
    pub drawn: Experiment,
    pub program: Experiment,
    /// The program was on show last, so it is the one that Compare races.
    pub program_at_hand: bool,
    /// By [`Language`], the link to the program that was left for one of another kind.
    pub shelf: [Option<Rc<str>>; Language::ALL.len()],
}

impl Workbench {
    pub fn new() -> Result<Self> {
        Ok(Self {
            drawn: Experiment::new(Recipe::of(Work::of_example(DEFAULT)?))?,
            program: Experiment::new(Recipe::of(Work::of_example(FIRST_PROGRAM)?))?,
            program_at_hand: false,
            shelf: Default::default(),
        })
    }

    pub fn at_hand(&self) -> &Experiment {
        if self.program_at_hand { &self.program } else { &self.drawn }
    }

    pub fn at_hand_mut(&mut self) -> &mut Experiment {
        if self.program_at_hand { &mut self.program } else { &mut self.drawn }
    }

    /// The view that edits the experiment at hand.
    pub fn view(&self) -> View {
        if self.program_at_hand { View::Programs } else { View::Playground }
    }

    /// The experiment that work of this kind goes to.
    pub fn place_for(&self, work: &Work) -> &Experiment {
        if work.is_a_program() { &self.program } else { &self.drawn }
    }

    /// Puts new work in its place, where that can be undone, and takes it in hand.
    pub fn take(&mut self, setup: Recipe) -> Result<()> {
        let is_a_program = setup.work.is_a_program();
        if is_a_program { &mut self.program } else { &mut self.drawn }.set_up(setup)?;
        if is_a_program != self.program_at_hand {
            self.at_hand_mut().put_aside();
            self.program_at_hand = is_a_program;
        }
        Ok(())
    }
}
