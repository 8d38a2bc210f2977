//! A student's way through the questions of a lesson that has been set as homework.

use std::rc::Rc;

use crate::app::storage::{KeptSheet, Storage, checksum};
use crate::error::{Error, Result};
use crate::import::decode;
use crate::lesson::quiz::{Given, bare_questions, questions_of};
use crate::lesson::{Lesson, Question, Reply, Study};
use crate::link::{Keys, pack, unpack};
use crate::marking::QuizSheet;
use crate::practice::check_name;

#[derive(Clone, Debug)]
pub struct Quiz {
    pub title: String,
    pub packed: Rc<str>,
    /// The question on show. It is never marked here.
    pub study: Study,
    /// Once the student has given a name.
    pub sheet: Option<QuizSheet>,
}

impl Quiz {
    /// The link that sets the questions of a lesson.
    pub fn link(title: &str, source: &str) -> Result<String> {
        check_name(title.trim(), "title")?;
        let packed = pack(questions_of(source)?.as_bytes());
        let packed =
            packed.ok_or_else(|| Error::invalid("its pictures are too large for a link"))?;
        Ok(Self::keys(title.trim(), &packed).to_string())
    }

    pub fn keys(title: &str, packed: &str) -> Keys {
        let mut keys = Keys::default();
        keys.add("view", "practice");
        keys.add("homework", title);
        keys.add("lesson-text", packed);
        keys
    }

    pub fn open(title: &str, packed: &Rc<str>) -> Result<Self> {
        check_name(title, "title")?;
        let lesson = Lesson::checked(&questions_of(&decode(&unpack(packed)?)?)?)?;
        Ok(Self {
            title: title.to_owned(),
            packed: Rc::clone(packed),
            study: Study::open(&lesson, 0)?,
            sheet: None,
        })
    }

    /// Goes on with the answers that this browser has kept under the name. Without one there is no sheet.
    pub fn sign(&mut self, name: &str, storage: &Storage) -> Result<()> {
        let lesson = &self.study.lesson;
        let empty = (!name.is_empty())
            .then(|| QuizSheet::new(name, &self.title, bare_questions(lesson), lesson.steps.len()));
        self.sheet = empty.transpose()?;
        if let Some(kept) =
            self.kept().and_then(|empty| QuizSheet::read(&storage.kept(&empty)?.file).ok())
        {
            self.sheet = Some(kept);
        }
        let open =
            self.sheet.as_ref().and_then(|sheet| sheet.answers.iter().position(Option::is_none));
        self.turn_to(open.unwrap_or(0))
    }

    pub fn kept(&self) -> Option<KeptSheet> {
        let sheet = self.sheet.as_ref()?;
        Some(KeptSheet {
            student: sheet.name.clone(),
            title: self.title.clone(),
            task: checksum(&sheet.questions).to_string(),
            link: Self::keys(&self.title, &self.packed).to_string(),
            file: sheet.write(),
            is_finished: sheet.answers.iter().all(Option::is_some),
            is_saved: false,
        })
    }

    pub fn given(&self) -> Option<&Given> {
        self.sheet.as_ref()?.answers.get(self.study.step)?.as_ref()
    }

    pub fn turn_to(&mut self, question: usize) -> Result<()> {
        let (lesson, opening) = (Rc::clone(&self.study.lesson), self.study.opening + 1);
        self.study = Study::open(&lesson, question.min(lesson.steps.len() - 1))?;
        self.study.opening = opening;
        self.given().cloned().map_or(Ok(()), |given| given.show_on(&mut self.study))
    }

    pub fn answer(&mut self, reply: Reply) -> Result<()> {
        let given = Given::of(reply, &self.study)?;
        if let Some(answer) =
            self.sheet.as_mut().and_then(|sheet| sheet.answers.get_mut(self.study.step))
        {
            *answer = Some(given);
        }
        Ok(())
    }

    /// Running it would show the answer.
    pub fn holds_the_run_still(&self) -> bool {
        self.study.page.question.as_ref().is_some_and(Question::is_a_prediction)
    }
}
