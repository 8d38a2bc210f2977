//! The state as a link, and back.

use std::iter::successors;

use super::action::Notice;
use super::presentation::Presentation;
use super::views::lessons::LessonPosition;
use super::views::practice::PracticePosition;
use super::{App, Lessons, Mode, View};
use crate::error::Result;
use crate::figure::experiment::Show;
use crate::figure::{Bookmark, Playback, Showing};
use crate::link::{self, Fetched, Keys, Named};
use crate::python::TEMPLATES;
use crate::run::Passage;
use crate::scheme::catalogue::OWN;
use crate::words::{listed, quoted};

/// An address's fragment, and how the page came by it.
#[derive(Clone, Debug)]
pub struct Link {
    pub fragment: String,
    pub arrival: Arrival,
    pub fetched: Fetched,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arrival {
    /// The browser has gone to a new address.
    New,
    /// The tab has been reloaded, so its user is the same.
    Reload,
    /// Back or Forward has led to it, and this view was on show there.
    Return(View),
    Pasted,
}

impl Link {
    pub fn new(fragment: &str) -> Self {
        Self {
            fragment: link::unescaped(fragment),
            arrival: Arrival::New,
            fetched: Fetched::default(),
        }
    }

    pub(super) fn pasted(text: &str) -> Option<Self> {
        Some(Self { arrival: Arrival::Pasted, ..Self::new(&link::fragment_in(text)?) })
    }

    pub(super) fn keys(&self) -> Keys {
        Keys::parse(&self.fragment).with_fetched(self.fetched.clone())
    }
}

/// `view=scheme` is the stage with a scheme of one's own, which is Algorithm 4 until it is edited.
fn open_the_scheme(keys: &mut Keys) {
    keys.take("view");
    match (keys.has_process(), keys.peek("code")) {
        (false, None) => keys.add("example", "own-geometric"),
        (true, None) => keys.add("code", TEMPLATES[0].1),
        (_, Some(_)) => {}
    }
    keys.add("scheme", OWN.id);
}

/// What a shared link does besides showing the moment.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Sharing {
    pub embed: bool,
    pub play: bool,
    pub repeat: Option<Passage>,
}

impl App {
    /// The fragment that brings back what is on show, unless the process is too large for one.
    /// An embed keeps the address that it was given, so that its slide always starts alike.
    pub fn address(&self) -> Option<String> {
        let figure = self.figure();
        let repeat = figure.clock().repeat.filter(|_| figure.shows_the_experiment());
        let mut keys = self.keys(Sharing { repeat, ..Sharing::default() })?;
        self.presentation.write(&mut keys);
        keys.fragment().filter(|_| self.mode() != Mode::Embedded)
    }

    /// The fragment that shows this moment to someone else. An exercise is handed out unsolved.
    pub fn shared(&self, sharing: Sharing) -> Option<String> {
        let mut shared = self.clone();
        if self.shares_an_exercise() {
            let experiment = &mut shared.figure_mut().experiment;
            experiment.show(Show::Exercise(true));
            experiment.clock.restart_at(0);
        }
        let is_portable = self.experiment().can_be_shared()
            && self.open_lesson().is_none_or(Lessons::can_be_shared);
        let mut keys = shared.keys(sharing).filter(|_| is_portable)?;
        // It names something in this browser.
        keys.take("lecture");
        keys.fragment()
    }

    pub fn shares_an_exercise(&self) -> bool {
        self.desk.figure.showing == Showing::Stage && self.experiment().shows_a_key()
    }

    fn keys(&self, Sharing { embed, play, repeat }: Sharing) -> Option<Keys> {
        let desk = &self.desk.figure;
        let mut keys = match self.view {
            View::Start => desk.moment()?,
            View::Playground | View::Programs | View::Compare | View::Limits => {
                desk.bookmark().keys(desk.view_key())?
            }
            View::Lessons => self.lessons.keys()?,
            View::Builder => self.builder.keys(),
            View::Practice => self.practice.position().keys()?,
        };
        // Without a tick, a link with a loop opens on the loop's first.
        if repeat.is_some_and(|passage| passage.first != self.tick()) && keys.peek("tick").is_none()
        {
            keys.add("tick", self.tick());
        }
        Playback { speed: self.speed, repeat, plays: Some(play) }.write(&mut keys);
        keys.add_switch("embed", embed);
        Some(keys)
    }

    pub(super) fn follow(&mut self, link: &Link) -> Result<Notice> {
        if let Arrival::Return(view) = link.arrival {
            self.dialog = None;
            // The work in another view may be newer than its old address, so only the view is taken
            // from that. A lesson's step, or another link to the same view, is followed.
            if view != self.view && view != View::Lessons {
                return self.visit(view).map(|()| None);
            }
        }
        let attempt = |fragment: &str| {
            // A copy, so that a fault anywhere in the link changes nothing.
            let (mut followed, fragment) = (self.clone(), fragment.to_owned());
            let notice = followed.read(Link { fragment, ..link.clone() }.keys(), link.arrival)?;
            Ok((followed, notice))
        };
        // A link that has a fault is tried without the full stop or the bracket that may have followed it.
        let shorter = successors(Some(&*link.fragment), |text| link::without_punctuation(text));
        let (mut followed, notice) = attempt(&link.fragment).or_else(|error: crate::Error| {
            let repaired = shorter.skip(1).take(3).find_map(|text| attempt(text).ok());
            repaired.ok_or_else(|| error.within("This link cannot be opened"))
        })?;
        if !matches!(link.arrival, Arrival::New | Arrival::Reload) {
            // The user stays at the desk, or before the audience.
            followed.presentation = self.presentation.clone();
        }
        *self = followed;
        Ok(notice)
    }

    fn read(&mut self, mut keys: Keys, arrival: Arrival) -> Result<Notice> {
        let names_a_tick = keys.peek("tick").is_some();
        let usual = match keys.unread().next() {
            None => View::Start,
            Some(_) if keys.peek("lesson").or(keys.peek("lesson-text")).is_some() => View::Lessons,
            Some(_) => View::Playground,
        };
        if keys.peek("view") == Some("scheme") {
            open_the_scheme(&mut keys);
        }
        let view = keys.read("view", View::named)?.unwrap_or(usual);
        match view {
            View::Start => self.visit(view)?,
            View::Playground | View::Programs | View::Compare | View::Limits => {
                let showing = view.traits().showing;
                let mut bookmark = Bookmark::read(&mut keys, showing, view == View::Programs)?;
                if let Some(unfinished) =
                    keys.take("work").and_then(|name| self.storage.unfinished_in(&name))
                {
                    bookmark.unfinished = unfinished;
                }
                self.show_at_the_desk(showing, &bookmark)?;
            }
            View::Lessons => {
                self.visit(view)?;
                self.lessons.go_to(LessonPosition::read(&mut keys)?.as_ref(), &self.storage)?;
            }
            View::Builder => {
                self.builder.read(&mut keys);
                self.visit(view)?;
            }
            View::Practice => {
                let position = PracticePosition::read(&mut keys)?;
                // The session has brought back more than a link says.
                if arrival != Arrival::Reload || !self.practice.is_at(&position) {
                    self.practice.go_to(&position, &self.storage)?;
                }
                self.visit(view)?;
            }
        }
        self.presentation = Presentation::read(&mut keys)?;
        if view == View::Programs && self.mode() == Mode::Embedded {
            // An embed has a pane only if one is named, and this view names the one on show.
            let experiment = &mut self.desk.figure.experiment;
            experiment.extras.inspection.pane = experiment.pane();
        }

        let asked = Playback::read(&mut keys)?;
        self.speed = asked.speed;
        if self.figure().showing != Showing::Opening {
            let steps = self.study().map(|study| study.playback).unwrap_or_default();
            let plays = asked.plays.or(steps.plays).filter(|_| self.shows_a_run());
            let playback = Playback { repeat: asked.repeat.or(steps.repeat), plays, ..asked };
            playback.set(self.figure_mut().clock_mut(), names_a_tick);
        }

        let (ignored, scheme) =
            (listed(keys.unread().take(5).map(quoted)), self.experiment().work.scenario.scheme.id);
        Ok((!ignored.is_empty()).then(|| {
            format!("Ignored in the link: {ignored}, which neither this view nor the scheme {scheme} takes.")
        }))
    }
}
