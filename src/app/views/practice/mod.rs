//! The Practice view: be the scheduler, draw a process, do homework, or mark it.

mod attempt;

pub use attempt::Attempt;

use std::rc::Rc;

use strum::{IntoStaticStr, VariantArray};

use super::lessons::Study;
use crate::app::{Memory, Panel};
use crate::error::Result;
use crate::input_limits::LESSON_WORK;
use crate::lesson::Lesson;
use crate::link::{Keys, Named, given_keys, whole};
use crate::practice::{Answers, Assignment, Drill, Marks};

pub const PANELS: &[Panel] = &[Panel::Toolbar];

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
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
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

impl Practice {
    pub fn start(&mut self, task: Task, drill: Drill, seed: u64) -> Result<()> {
        self.activity = match task {
            Task::Schedule => Activity::Scheduling(Attempt::new(drill.puzzle(seed)?.into(), &[])),
            Task::Draw => {
                let lesson = Lesson::parse(&drill.drawing_task(seed)?)?.into();
                let mut study = Study::open(&lesson, 0, &mut { LESSON_WORK.most })?;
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

    pub fn practise(&mut self, practise: PracticeAction, memory: &mut Memory) -> Result<()> {
        let is_corrected = matches!(self.activity, Activity::Scheduling(_));
        match (practise, &mut self.activity) {
            (PracticeAction::Start(task, drill, seed), _) => self.start(task, drill, seed)?,
            (PracticeAction::Name(name), Activity::Homework(assignment, student)) => {
                *student = resume(assignment, name.trim(), memory)
                    .map_err(|error| error.within("Your variant cannot be made"))?;
                memory.keep_the_student(name.trim());
                return Ok(());
            }
            (
                practise,
                Activity::Scheduling(attempt) | Activity::Homework(_, Some((_, attempt))),
            ) => match practise {
                PracticeAction::Pick(simulation, stop) => {
                    attempt.simulation = simulation.or(attempt.simulation);
                    stop.into_iter().for_each(|stop| attempt.stop = stop);
                    return Ok(());
                }
                PracticeAction::Buffered(count) => {
                    attempt.buffered = count;
                    return Ok(());
                }
                PracticeAction::Move { output } => attempt.make_the_move(output, is_corrected)?,
                PracticeAction::TakeBack if !is_corrected => drop(attempt.moves.pop()),
                _ => {}
            },
            _ => {}
        }
        self.answers().inspect(|answers| memory.keep_the_answers(answers));
        Ok(())
    }

    /// Homework's has no name and no answer, so that it can be passed on.
    pub fn link(&self) -> Option<String> {
        let count = |count: usize| (count > 0).then(|| count.to_string());
        let progress = match &self.activity {
            Activity::Homework(assignment, _) => return Some(assignment.link()),
            Activity::Scheduling(own) => given_keys(
                [("turns", count(own.moves.len())), ("slips", count(own.slips))].into_iter(),
            ),
            Activity::Drawing(study) => study.link()?,
            Activity::None | Activity::Marking => String::new(),
        };
        let (Self { drill, seed, .. }, task) = (self, self.task().name());
        Some(format!(
            "view=practice&task={task}&practice={}&level={}&seed={seed}{progress}",
            drill.kind(),
            drill.level
        ))
    }

    /// Reads the keys of [`Practice::link`].
    pub fn follow(&mut self, keys: &mut Keys, memory: &Memory) -> Result<()> {
        let (kind, level) = (keys.take("practice"), keys.take("level"));
        let drill =
            Drill::parse(kind.as_deref().unwrap_or("geometric"), level.as_deref().unwrap_or("1"))?;
        if let Some(assignment) = keys.read("homework", |title| Assignment::new(title, drill))? {
            let student = resume(&assignment, memory.student(), memory).unwrap_or_default();
            (self.activity, self.drill) = (Activity::Homework(assignment, student), drill);
            return Ok(());
        }
        let task = keys.read("task", Task::named)?.unwrap_or_default();
        self.start(task, drill, keys.read("seed", |seed| whole(seed, u64::MAX))?.unwrap_or(0))?;
        match &mut self.activity {
            Activity::Scheduling(attempt) => {
                let mut count = |key, most: usize| {
                    keys.read(key, |text| whole(text, most as u64))
                        .map(|own| own.unwrap_or(0) as usize)
                };
                attempt.moves =
                    attempt.puzzle.key[..count("turns", attempt.puzzle.key.len())?].to_vec();
                attempt.slips = count("slips", attempt.moves.len())?;
                Ok(())
            }
            Activity::Drawing(study) => study.follow(keys),
            _ => Ok(()),
        }
    }
}

/// A student's variant, with the moves that this browser has kept. Without a name there is none.
fn resume(
    assignment: &Assignment,
    name: &str,
    memory: &Memory,
) -> Result<Option<(String, Attempt)>> {
    if name.is_empty() {
        return Ok(None);
    }
    let moves = memory.answers(assignment, name).map(|own| own.moves).unwrap_or_default();
    Ok(Some((name.to_owned(), Attempt::new(assignment.variant_for(name)?.into(), &moves))))
}
