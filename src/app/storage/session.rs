//! What a tab keeps through a reload besides its address: the work that is not on show, and what
//! no link holds.

use serde::{Deserialize, Serialize};

use super::format_1;
use crate::app::desk::SavedDesk;
use crate::app::views::lessons::LessonPosition;
use crate::app::views::practice::PracticePosition;
use crate::app::{Activity, App, Mode};
use crate::error::Result;
use crate::link::{Fetched, Source};

#[derive(Debug, Serialize, Deserialize)]
pub struct Session {
    pub(super) desk: SavedDesk,
    pub(super) own_lesson: Option<String>,
    pub(super) lesson: Option<LessonPosition>,
    pub(super) practice: Option<PracticePosition>,
    /// The builder's, from 0.
    pub(super) chosen_slide: usize,
}

impl Session {
    /// There is none for an embed, nor until each large process has been stored.
    pub fn of(app: &App) -> Option<Self> {
        if app.mode() == Mode::Embedded
            || app.experiments().iter().any(|experiment| experiment.awaits_storage())
        {
            return None;
        }
        // Every field is named, so that new state is not left out unawares.
        let App {
            desk,
            lessons,
            builder,
            practice,
            view: _,
            presentation: _,
            speed: _,
            storage: _,
            dialog: _,
            shows_settings: _,
            news: _,
            file: _,
            reading: _,
            visits: _,
        } = app;
        Some(Self {
            desk: desk.saved(),
            own_lesson: lessons.own().map(|lesson| lesson.source.clone()),
            lesson: lessons.position(),
            practice: (!matches!(practice.activity, Activity::None)).then(|| practice.position()),
            chosen_slide: builder.chosen,
        })
    }

    pub fn write(&self) -> String {
        super::write(self)
    }

    pub fn read(text: &str) -> Result<Self> {
        if text.starts_with('{') { super::read(text) } else { format_1::session(text) }
    }

    /// Where its processes are from.
    pub fn sources(&self) -> impl Iterator<Item = &Source> {
        let bookmarks =
            self.desk.experiments.iter().chain(self.lesson.as_ref().map(|lesson| &lesson.changes));
        bookmarks.filter_map(|bookmark| bookmark.recipe.as_ref()?.scenario.source.as_ref())
    }

    /// Brings back each part by itself, so that one which fails costs no other.
    pub(in crate::app) fn resume(self, app: &mut App, fetched: &Fetched) -> Result<()> {
        let Self { desk, own_lesson, lesson, practice, chosen_slide } = self;
        app.builder.choose(chosen_slide);
        let outcomes = [
            Some(app.desk.resume(desk, fetched)),
            own_lesson.map(|source| app.lessons.add(&source).map(drop)),
            lesson.map(|mut position| {
                position.changes.load(fetched).and_then(|()| app.lessons.go_to(Some(&position)))
            }),
            practice.map(|position| app.practice.go_to(&position, &app.storage)),
        ];
        app.view = app.desk.editor();
        outcomes.into_iter().flatten().collect()
    }
}
