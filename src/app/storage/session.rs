//! What a tab keeps through a reload besides its address: the work that is not on show, and what
//! no link holds.

use serde::{Deserialize, Serialize};

use super::{LectureId, format_1};
use crate::app::desk::SavedDesk;
use crate::app::views::builder::Builder;
use crate::app::views::lessons::LessonPosition;
use crate::app::views::practice::PracticePosition;
use crate::app::{Activity, App, Mode};
use crate::error::Result;
use crate::link::{Fetched, Source};

#[derive(Debug, Serialize, Deserialize)]
pub struct Session {
    pub(super) desk: SavedDesk,
    pub(super) own_lesson: Option<String>,
    /// The lecture that this lesson is a copy of.
    pub(super) own_lecture: Option<LectureId>,
    pub(super) lesson: Option<LessonPosition>,
    pub(super) practice: Option<PracticePosition>,
    /// The builder's lecture, and its step from 0.
    pub(super) lecture: Option<LectureId>,
    pub(super) chosen_slide: usize,
    /// The address as it should be, if the browser's lags behind.
    pub address: Option<String>,
}

impl Session {
    /// There is none for an embed, nor until each large process has been stored.
    pub fn of(app: &App, in_the_browser: &str) -> Option<Self> {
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
            shows_pseudocode: _,
            news: _,
            file: _,
            reading,
            visits: _,
        } = app;
        Some(Self {
            desk: desk.saved(),
            own_lesson: lessons.own().map(|lesson| lesson.source.clone()),
            lesson: lessons.position().map(LessonPosition::in_this_copy),
            practice: (!matches!(practice.activity, Activity::None)).then(|| practice.position()),
            own_lecture: lessons.own_lecture(),
            lecture: Some(builder.id),
            chosen_slide: builder.chosen,
            address: app.address().filter(|address| {
                reading.is_none() && address != in_the_browser.trim_start_matches('#')
            }),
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
        let Self {
            desk,
            own_lesson,
            own_lecture,
            lesson,
            practice,
            lecture,
            chosen_slide,
            address: _,
        } = self;
        if let Some(id) = lecture {
            app.builder = Builder::at(id, &app.storage);
        }
        app.builder.choose(chosen_slide);
        let outcomes = [
            Some(app.desk.resume(desk, fetched)),
            own_lesson
                .map(|source| app.lessons.add(&source).map(|_| app.lessons.tie_to(own_lecture))),
            lesson.map(|mut position| {
                position
                    .changes
                    .load(fetched)
                    .and_then(|()| app.lessons.go_to(Some(&position), &app.storage))
            }),
            practice.map(|position| app.practice.go_to(&position, &app.storage)),
        ];
        app.view = app.desk.editor();
        outcomes.into_iter().flatten().collect()
    }
}
