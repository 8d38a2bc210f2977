//! What a tab keeps through a reload besides its address: the work that is not on show, and what
//! no link holds. It is written as a link's keys are, and most of its values are links.

use super::{Activity, App, Edit, Experiment, Field, Link, Mode, Stored};
use crate::error::Result;
use crate::figure::exhibit::Limits;
use crate::figure::experiment::{Recipe, tick_key};
use crate::link::{Keys, given_keys};
use crate::program::Language;
use crate::scheme::settings;

/// In the order of [`App::experiments`].
const EXPERIMENTS: [&str; 3] = ["drawn", "program", "lesson"];

/// The names of the stored processes that an address or a session needs.
pub fn stored_names(fragment: &str) -> Vec<String> {
    let mut keys = Keys::parse(fragment);
    let links: Vec<_> = EXPERIMENTS.iter().filter_map(|name| keys.take(name)).collect();
    let each = links.iter().map(|link| Keys::parse(link)).chain([keys]);
    each.filter_map(|mut keys| keys.take("stored")).collect()
}

impl App {
    /// There is none for an embed, nor until each large process has been stored.
    pub fn session(&self) -> Option<String> {
        if self.mode() == Mode::Embedded
            || self.experiments().iter().any(|own| own.awaits_storage())
        {
            return None;
        }
        let moment = |own: &Experiment| Some(own.link()? + &tick_key(own.intended_tick()));
        let links = [moment(&self.bench.drawn), moment(&self.bench.program), self.lessons.link()];
        let race = self.compare.link() + &tick_key(self.compare.tick_for(self.bench.at_hand()));
        let mut session = Keys::default();
        session.add("program-at-hand", self.bench.program_at_hand.then_some("1"));
        session.add("own-lesson", self.lessons.own().map(|lesson| lesson.source.as_str()));
        for language in Language::ALL {
            session.add(&shelf_key(language), self.bench.shelf[language as usize].as_deref());
        }
        let has_practised = !matches!(self.practice.activity, Activity::None);
        session.add("practice", self.practice.link().filter(|_| has_practised).as_deref());
        session.add("my-lecture", Some(&self.builder.link()));
        session.add("compare", Some(&race));
        session.add("limits", Some(&self.limits.link()));
        for ((name, link), experiment) in EXPERIMENTS.iter().zip(links).zip(self.experiments()) {
            let dormant = experiment.work.dormant.iter();
            let dormant =
                given_keys(dormant.map(|(own, value)| (own.name, Some(value.to_string()))));
            let faulty = experiment.fault_in(Field::Process).and(experiment.source());
            session.add(name, link.as_deref());
            session.add(&format!("{name}-dormant"), Some(&dormant));
            session.add(&format!("{name}-draft"), faulty);
        }
        Some(session.to_string())
    }

    /// Brings back each part by itself, so that one which fails costs no other.
    pub(super) fn resume(&mut self, session: &str, stored: &[Stored]) -> Result<()> {
        let mut session = Keys::parse(session);
        self.bench.program_at_hand = session.take("program-at-hand").is_some();
        for language in Language::ALL {
            self.bench.shelf[language as usize] =
                session.take(&shelf_key(language)).map(Into::into);
        }
        let own_lesson =
            session.take("own-lesson").map(|source| self.lessons.add(&source).map(drop));
        let mut keys_of = |name| {
            let fragment = session.take(name)?;
            Some(Link { fragment, stored: stored.to_vec() }.keys())
        };
        self.builder.follow(&mut keys_of("my-lecture").unwrap_or_default());
        let set_up = |own: &mut Experiment, mut keys| own.set_up(Recipe::read(&mut keys)?);
        let mut outcomes = vec![
            own_lesson,
            keys_of("drawn").map(|keys| set_up(&mut self.bench.drawn, keys)),
            keys_of("program").map(|keys| set_up(&mut self.bench.program, keys)),
            keys_of("lesson").map(|mut keys| self.lessons.follow(&mut keys)),
            keys_of("practice").map(|mut keys| self.practice.follow(&mut keys, &self.memory)),
            keys_of("limits").map(|mut keys| Limits::read(&mut keys).map(|own| self.limits = own)),
            keys_of("compare").map(|mut keys| {
                self.compare.start_at(keys.tick()?, self.bench.at_hand());
                self.compare.read(&mut keys)
            }),
        ];
        for (name, experiment) in EXPERIMENTS.iter().zip(self.experiments_mut()) {
            experiment.forget_history();
            outcomes.push(Some(resume_unlinked(experiment, name, &mut session)));
        }
        let all: Result<()> = outcomes.into_iter().flatten().collect();
        all.map_err(|error| error.within("Some of this tab's earlier work cannot be brought back"))
    }
}

fn shelf_key(language: Language) -> String {
    format!("shelved-{}", language.definition().id)
}

fn resume_unlinked(experiment: &mut Experiment, name: &str, session: &mut Keys) -> Result<()> {
    let mut dormant = Keys::parse(&session.take(&format!("{name}-dormant")).unwrap_or_default());
    for setting in settings::ALL {
        let value = dormant.read(setting.name, |text| setting.parse(text))?;
        experiment.work.dormant.set(setting, value);
    }
    let draft = session.take(&format!("{name}-draft"));
    let mut edits =
        draft.into_iter().flat_map(|text| [Edit::Type(Field::Process, text), Edit::EndTyping]);
    edits.try_for_each(|edit| experiment.edit(edit))
}
