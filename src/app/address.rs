//! The state as a link, and back.

use std::iter::successors;
use std::rc::Rc;

use super::presentation::Presentation;
use super::{App, Message, Mode, Opened, Show, Showing, Speed, Stored, View};
use crate::error::Result;
use crate::figure::experiment::Recipe;
use crate::lesson::Lesson;
use crate::link::{self, Keys, Named, switch};
use crate::run::Passage;
use crate::words::{listed, quoted};

/// An address's fragment, with the processes that the browser keeps for it.
#[derive(Clone, Debug, Default)]
pub struct Link {
    pub fragment: String,
    pub stored: Vec<Stored>,
}

impl Link {
    pub fn new(fragment: &str) -> Self {
        Self { fragment: link::unescaped(fragment), ..Self::default() }
    }

    pub(super) fn keys(&self) -> Keys {
        let keys = Keys::parse(&self.fragment);
        let stored = self.stored.iter().find(|own| own.name.as_deref() == keys.peek("stored"));
        keys.with_stored(stored.map(|stored| stored.process.clone()))
    }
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
        let repeat = self
            .clock()
            .repeat
            .filter(|_| matches!(self.showing(), Showing::Stage | Showing::Race));
        let link = self.link_with(Sharing { repeat, ..Sharing::default() })?;
        (self.mode() != Mode::Embedded).then(|| link + &self.presentation.link())
    }

    /// The fragment that shows this moment to someone else. An exercise is handed out unsolved.
    pub fn shared(&self, sharing: Sharing) -> Option<String> {
        if self.shares_an_exercise() {
            let mut unsolved = self.clone();
            unsolved.experiment_mut().show(Show::Exercise(true));
            unsolved.experiment_mut().clock.restart_at(0);
            return unsolved.link_with(sharing).filter(|_| self.experiment().can_be_shared());
        }
        self.link_with(sharing).filter(|_| self.experiment().can_be_shared())
    }

    pub fn shares_notes(&self) -> bool {
        let lesson = &self.lessons.study.lesson;
        let is_on_show = self.view == View::Lessons && self.lessons.opened != Opened::Contents;
        is_on_show && lesson.id.is_none() && lesson.source.contains("<!--")
    }

    pub fn shares_an_exercise(&self) -> bool {
        matches!(self.view, View::Playground | View::Programs) && self.experiment().shows_a_key()
    }

    fn link_with(&self, Sharing { embed, play, repeat }: Sharing) -> Option<String> {
        let speed = self.speed.map(|speed| format!("&speed={}", speed.id())).unwrap_or_default();
        let mut link = self.view_link(&speed)?;
        // Without a tick, a link with a loop opens on the loop's first.
        if repeat.is_some_and(|passage| passage.first != self.tick())
            && Keys::parse(&link).peek("tick").is_none()
        {
            link += &format!("&tick={}", self.tick());
        }
        link.extend(repeat.map(|passage| format!("&loop={passage}")));
        link.extend(play.then_some("&play=1"));
        link.extend(embed.then_some("&embed=1"));
        Some(link)
    }

    /// Where a link to a run leads from here: a presentation or an embed stays one.
    pub fn leading_to(&self, link: &str) -> String {
        let embed = if self.mode() == Mode::Embedded { "&embed=1" } else { "" };
        format!("#{link}{}{embed}", self.presentation.link())
    }

    /// A link that has a fault is tried without the full stop or the bracket that may have followed it.
    pub(super) fn follow(&mut self, link: &Link) -> Result<()> {
        let attempt = |fragment: &str| {
            // A copy, so that a fault anywhere in the link changes nothing.
            let (mut followed, fragment) = (self.clone(), fragment.to_owned());
            followed.read(Link { fragment, ..link.clone() }.keys()).map(|()| followed)
        };
        let shorter = successors(Some(&*link.fragment), |own| link::without_punctuation(own));
        let followed = attempt(&link.fragment).or_else(|error| {
            shorter.skip(1).take(3).find_map(|own| attempt(own).ok()).ok_or(error)
        });
        *self = followed.map_err(|error| error.within("This link cannot be opened"))?;
        Ok(())
    }

    /// Follows a link, but stays at the desk or before the audience.
    pub(super) fn follow_from_here(&mut self, link: &Link) -> Result<()> {
        let presentation = self.presentation.clone();
        self.follow(link)?;
        self.presentation = presentation;
        Ok(())
    }

    /// What Back and Forward go between: a view, and the step of a lesson.
    pub(super) fn place(&self) -> (View, Option<(*const Lesson, usize)>) {
        let study = Some(&self.lessons.study).filter(|_| self.lessons.shows_a_step());
        (self.view, study.map(|study| (Rc::as_ptr(&study.lesson), study.step)))
    }

    /// The work in another view may be newer than its old address, so only the view is taken from
    /// that. A lesson's step, or another link to the same view, is followed.
    pub(super) fn return_to(&mut self, view: View, link: &Link) -> Result<()> {
        self.dialog = None;
        if view == self.view || view == View::Lessons {
            self.follow_from_here(link)
        } else {
            self.visit(view)
        }
    }

    fn read(&mut self, mut keys: Keys) -> Result<()> {
        let names_a_lesson = keys.peek("lesson").or(keys.peek("lesson-text")).is_some();
        let names_a_tick = keys.peek("tick").is_some();
        let usual = match keys.unread().next() {
            None => View::Start,
            Some(_) if names_a_lesson => View::Lessons,
            Some(_) => View::Playground,
        };
        let view = keys.read("view", View::named)?.unwrap_or(usual);
        self.follow_to(view, &mut keys)?;

        self.speed = keys.read("speed", Speed::parse)?;
        self.presentation = Presentation::read(&mut keys)?;
        if self.showing() != Showing::Opening {
            let (repeats, plays) =
                self.study().map_or((None, false), |own| (own.set.repeat, own.set.plays));
            let (can_play, clock) = (self.shows_a_run(), self.clock_mut());
            clock.repeat = keys.read("loop", Passage::parse)?.or(repeats);
            clock.asked_to_play = keys.read("play", switch)?.unwrap_or(plays) && can_play;
            if let Some(passage) = clock.repeat.filter(|_| !names_a_tick) {
                clock.aim_at(passage.first);
            }
        }

        let ignored = listed(keys.unread().take(5).map(quoted));
        if !ignored.is_empty() {
            let scheme = self.experiment().work.scenario.scheme.id;
            self.experiment_mut().tell(Message::Notice(format!(
                "Ignored in the link: {ignored}, which neither this view nor the scheme {scheme} takes."
            )));
        }
        Ok(())
    }

    /// Makes a link's work the user's own, and shows it in `view`, or else in the view that edits it.
    pub(super) fn take_linked_work(&mut self, keys: &mut Keys, view: Option<View>) -> Result<()> {
        let mut setup = Recipe::read(keys)?;
        self.compare.read(keys)?;
        let (tick, place) = (setup.tick, self.bench.place_for(&setup.work));
        let known = place.recognize(&mut setup);
        // The tick of a link to Compare is the race's, and the work keeps its own.
        let racing = view == Some(View::Compare) && !setup.extras.exercise;
        if racing {
            setup.tick = if known { place.intended_tick() } else { 0 };
        }
        self.bench.take(setup)?;
        self.visit(view.unwrap_or(self.bench.view()))?;
        if racing {
            self.compare.start_at(tick, self.bench.at_hand());
        }
        Ok(())
    }
}
