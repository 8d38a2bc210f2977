//! The Practice view: be the scheduler, draw a process, do homework, or mark it.

mod attempt;
mod position;

pub use attempt::Attempt;
pub use position::PracticePosition;

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantArray};

use crate::app::Storage;
use crate::error::Result;
use crate::lesson::{Lesson, Study};
use crate::practice::{Answers, Assignment, Drill, Marks};

#[derive(Clone, Debug)]
#[cfg_attr(test, derive(strum::VariantNames))]
pub enum PracticeAction {
    /// Start a task afresh, with this seed.
    Start(Task, Drill, u64),
    /// Choose whose turn it is, where the cursor stops, or both.
    Pick(Option<usize>, Option<String>),
    Buffered(String),
    Move {
        output: bool,
    },
    /// In homework.
    Name(String),
    TakeBack,
    /// The sheet has been saved as a file.
    Saved,
    /// Remove the sheet from this browser.
    Remove,
}

#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, IntoStaticStr, VariantArray, Serialize, Deserialize,
)]
#[strum(serialize_all = "kebab-case")]
#[serde(rename_all = "kebab-case")]
pub enum Task {
    #[default]
    Schedule,
    Draw,
    Mark,
}

#[derive(Clone, Debug, Default)]
pub struct Practice {
    pub drill: Drill,
    pub seed: u64,
    pub activity: Activity,
    /// They stay while the tab does.
    pub marks: Rc<Marks>,
}

#[derive(Clone, Debug, Default)]
pub enum Activity {
    /// The view has yet to be visited.
    #[default]
    None,
    Scheduling(Attempt),
    Drawing(Box<Study>),
    /// The student's name and attempt, once they have given a name.
    Homework(Assignment, Option<(String, Attempt)>),
    Marking,
}

pub struct Context<'a> {
    pub storage: &'a mut Storage,
}

impl Practice {
    /// On the first visit, there is a puzzle to do.
    pub fn begin(&mut self) -> Result<()> {
        match self.activity {
            Activity::None => self.start(Task::default(), Drill::default(), 0),
            _ => Ok(()),
        }
    }

    /// Each file comes with its contents, or the reason why it has none.
    pub fn mark(&mut self, files: &[(String, Result<Rc<[u8]>>)]) {
        for (name, bytes) in files {
            Rc::make_mut(&mut self.marks).add(name, bytes.as_deref().map_err(Clone::clone));
        }
        self.activity = Activity::Marking;
    }

    fn start(&mut self, task: Task, drill: Drill, seed: u64) -> Result<()> {
        self.activity = match task {
            Task::Schedule => Activity::Scheduling(Attempt::new(drill.puzzle(seed)?.into(), &[])),
            Task::Draw => {
                let lesson = Lesson::parse(&drill.drawing_task(seed)?)?.into();
                let mut study = Study::open(&lesson, 0)?;
                study.opening = seed;
                Activity::Drawing(study.into())
            }
            Task::Mark => Activity::Marking,
        };
        (self.drill, self.seed) = (drill, seed);
        Ok(())
    }

    pub fn task(&self) -> Task {
        match self.activity {
            Activity::None | Activity::Scheduling(_) | Activity::Homework(..) => Task::Schedule,
            Activity::Drawing(_) => Task::Draw,
            Activity::Marking => Task::Mark,
        }
    }

    pub fn study(&self) -> Option<&Study> {
        if let Activity::Drawing(study) = &self.activity { Some(study) } else { None }
    }

    pub fn study_mut(&mut self) -> Option<&mut Study> {
        if let Activity::Drawing(study) = &mut self.activity { Some(study) } else { None }
    }

    /// What the student would hand in now.
    pub fn answers(&self) -> Option<Answers> {
        let Activity::Homework(assignment, Some((name, attempt))) = &self.activity else {
            return None;
        };
        Some(Answers {
            assignment: assignment.clone(),
            name: name.clone(),
            moves: attempt.moves.clone(),
        })
    }

    pub fn update(&mut self, action: PracticeAction, Context { storage }: Context) -> Result<()> {
        let is_corrected = matches!(self.activity, Activity::Scheduling(_));
        let (earlier, is_saved) = (self.answers(), matches!(action, PracticeAction::Saved));
        match (action, &mut self.activity) {
            (PracticeAction::Start(task, drill, seed), _) => self.start(task, drill, seed)?,
            (PracticeAction::Name(name), Activity::Homework(assignment, student)) => {
                *student = resume(assignment, name.trim(), storage)
                    .map_err(|error| error.within("Your variant cannot be made"))?;
                return Ok(());
            }
            (PracticeAction::Remove, Activity::Homework(_, student)) => {
                *student = None;
                earlier.iter().for_each(|sheet| storage.remove_the_answers(sheet));
            }
            (action, Activity::Scheduling(attempt) | Activity::Homework(_, Some((_, attempt)))) => {
                match action {
                    PracticeAction::Pick(simulation, stop) => {
                        attempt.simulation = simulation.or(attempt.simulation);
                        if let Some(stop) = stop {
                            attempt.stop = stop;
                        }
                        return Ok(());
                    }
                    PracticeAction::Buffered(count) => {
                        attempt.buffered = count;
                        return Ok(());
                    }
                    PracticeAction::Move { output } => {
                        attempt.make_the_move(output, is_corrected)?
                    }
                    PracticeAction::TakeBack if !is_corrected => drop(attempt.moves.pop()),
                    _ => {}
                }
            }
            _ => {}
        }
        if let Some(sheet) =
            self.answers().filter(|sheet| is_saved || Some(sheet) != earlier.as_ref())
        {
            storage.keep_the_answers(&sheet, is_saved);
        }
        Ok(())
    }

    /// Takes over what another tab has done with the sheet.
    pub fn catch_up(&mut self, storage: &Storage) {
        let Some(sheet) = self.answers() else { return };
        let Activity::Homework(assignment, student) = &mut self.activity else { return };
        match storage.answers_for(&sheet) {
            Some(kept) if kept != sheet => {
                *student = resume(assignment, &sheet.name, storage).unwrap_or_default()
            }
            None if !sheet.moves.is_empty() => *student = None,
            _ => {}
        }
    }
}

/// A student's variant, with the moves that this browser has kept. Without a name there is none.
fn resume(
    assignment: &Assignment,
    name: &str,
    storage: &Storage,
) -> Result<Option<(String, Attempt)>> {
    if name.is_empty() {
        return Ok(None);
    }
    let empty = assignment.sheet_for(name)?;
    let sheet = storage.answers_for(&empty).unwrap_or(empty);
    let attempt = Attempt::new(sheet.variant()?.into(), &sheet.moves);
    Ok(Some((sheet.name, attempt)))
}
