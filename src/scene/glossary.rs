//! The words of the stage that are explained to whoever points at them.

use super::{Rect, Scene, Shape};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Word {
    Zone,
    Process,
    Simulation,
    Budget,
    Beat,
    Step,
    AsFound,
    Output,
    Tick,
}

impl Word {
    /// From the top of the stage down.
    pub const ALL: [Self; 9] = [
        Self::Zone,
        Self::Process,
        Self::Simulation,
        Self::Budget,
        Self::Beat,
        Self::Step,
        Self::AsFound,
        Self::Output,
        Self::Tick,
    ];

    /// In the markup of [`Phrase`](crate::words::Phrase).
    pub fn meaning(self) -> &'static str {
        match self {
            Self::Zone => {
                "A *zone* is a stretch of the steps. One simulation alone outputs the solutions in it, so none comes twice."
            }
            Self::Process => {
                "The *process* is the program that finds the solutions. Each disc is a solution, on the step that finds it."
            }
            Self::Simulation => {
                "A *simulation* is a running copy of the process. Its cursor shows the step that it has come to, and the discs are what it has yet to output."
            }
            Self::Budget => {
                "The *budget* is the most moves that a simulation may make in one turn. A move is one step of one simulation."
            }
            Self::Beat => "The *beat* is a queue's time from one output to the next.",
            Self::Step => {
                "A *step* is a unit of the process's own time. A tick is a unit of the scheme's time, in which one simulation makes one step."
            }
            Self::AsFound => {
                "The row *as found* shows when the solutions would come with no scheme, if the process ran by itself."
            }
            Self::Output => {
                "The *output* is what the user sees: the solutions as the scheme passes them on."
            }
            Self::Tick => {
                "A *tick* is a unit of the scheme's time, in which one simulation makes one step. Several simulations take several ticks to pass the same step."
            }
        }
    }
}

impl Scene {
    /// Each place where a word that has an explanation is written.
    pub fn words(&self) -> Vec<(Word, Rect)> {
        let word = |shape: &Shape| match shape {
            Shape::Text(text) => Some((text.word?, text.bounds().inset(-3.0, -3.0))),
            Shape::Figures(..) => None,
        };
        self.shapes().into_iter().filter_map(word).collect()
    }
}
