//! The Practice view: be the scheduler, draw a process, do homework, or mark it.

mod attempt;
mod position;
mod quiz;

pub use attempt::Attempt;
pub use position::PracticePosition;
pub use quiz::Quiz;

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantArray};

use crate::app::storage::{KeptSheet, Storage};
use crate::error::Result;
use crate::lesson::{Lesson, Reply, Study};
use crate::marking::Marks;
use crate::practice::{Answers, Assignment, Drill};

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
    /// In the questions of a lesson.
    TurnTo(usize),
    Answer(Reply),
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
    Quiz(Box<Quiz>),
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
            Activity::None
            | Activity::Scheduling(_)
            | Activity::Homework(..)
            | Activity::Quiz(_) => Task::Schedule,
            Activity::Drawing(_) => Task::Draw,
            Activity::Marking => Task::Mark,
        }
    }

    pub fn study(&self) -> Option<&Study> {
        match &self.activity {
            Activity::Drawing(study) => Some(study),
            Activity::Quiz(quiz) if quiz.sheet.is_some() => Some(&quiz.study),
            _ => None,
        }
    }

    pub fn study_mut(&mut self) -> Option<&mut Study> {
        match &mut self.activity {
            Activity::Drawing(study) => Some(study),
            Activity::Quiz(quiz) if quiz.sheet.is_some() => Some(&mut quiz.study),
            _ => None,
        }
    }

    /// What the student would hand in now.
    pub fn sheet(&self) -> Option<KeptSheet> {
        match &self.activity {
            Activity::Homework(_, Some((_, attempt))) => {
                Some(KeptSheet::of_a_run(&self.answers()?, attempt.is_over()))
            }
            Activity::Quiz(quiz) => quiz.kept(),
            _ => None,
        }
    }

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
        let (earlier, is_saved) = (self.sheet(), matches!(action, PracticeAction::Saved));
        match (action, &mut self.activity) {
            (PracticeAction::Start(task, drill, seed), _) => self.start(task, drill, seed)?,
            (PracticeAction::Name(name), _) => {
                return self
                    .sign(name.trim(), storage)
                    .map_err(|error| error.within("Your sheet cannot be made"));
            }
            (PracticeAction::Remove, _) => {
                earlier.iter().for_each(|sheet| storage.remove_the_sheet(sheet));
                self.sign("", storage)?;
            }
            (PracticeAction::TurnTo(question), Activity::Quiz(quiz)) => quiz.turn_to(question)?,
            (PracticeAction::Answer(reply), Activity::Quiz(quiz)) => quiz.answer(reply)?,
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
            self.sheet().filter(|sheet| is_saved || Some(sheet) != earlier.as_ref())
        {
            storage.keep_the_sheet(&KeptSheet { is_saved, ..sheet });
        }
        Ok(())
    }

    /// Opens a student's sheet, with what this browser has kept of it. Without a name there is none.
    fn sign(&mut self, name: &str, storage: &Storage) -> Result<()> {
        match &mut self.activity {
            Activity::Homework(_, student) if name.is_empty() => *student = None,
            Activity::Homework(assignment, student) => {
                let empty = assignment.sheet_for(name)?;
                let kept = storage.kept(&KeptSheet::of_a_run(&empty, false));
                let sheet = kept.and_then(|kept| Answers::read(&kept.file).ok()).unwrap_or(empty);
                *student =
                    Some((sheet.name.clone(), Attempt::new(sheet.variant()?.into(), &sheet.moves)));
            }
            Activity::Quiz(quiz) => quiz.sign(name, storage)?,
            _ => {}
        }
        Ok(())
    }

    /// Takes over what another tab has done with the sheet, which `before` was the storage's.
    pub fn catch_up(&mut self, before: &Storage, storage: &Storage) {
        let Some(sheet) = self.sheet() else { return };
        let [earlier, kept] =
            [before, storage].map(|storage| storage.kept(&sheet).map(|kept| kept.file));
        if kept != earlier {
            // It has been opened under this name already, so this does not fail.
            let _ = self.sign(if kept.is_some() { &sheet.student } else { "" }, storage);
        }
    }
}
