//! An action that brings a large file or link waits while the browser gets that, in a Worker.
//! Meanwhile the earlier work stays on show, and the reading can be cancelled.

use std::rc::Rc;

use super::{Action, App, File, Link};
use crate::link::{Keys, Source};

/// What the browser is to get. It then sends the action again, with the result in it.
#[derive(Debug)]
pub enum Errand {
    Read(File),
    Fetch(Link),
}

#[derive(Clone, Debug)]
pub struct Reading {
    pub errand: Rc<Errand>,
    /// There is no Worker, so the page will not answer until it is done.
    pub is_in_place: bool,
}

impl Link {
    /// Its process, if that is slow to get and has not been.
    pub fn unfetched(&self) -> Option<Source> {
        let source = Source::peek(&Keys::parse(&self.fragment))?;
        (source.is_slow() && self.fetched.get(&source).is_none()).then_some(source)
    }
}

impl App {
    /// The action, unless it has to wait.
    pub(super) fn unless_slow(&mut self, action: Action) -> Option<Action> {
        use Action::{Example, Follow, Language, Mark, Open, Visit};
        // A late file must not replace what the user has asked for since.
        if matches!(action, Example(_) | Language(_) | Open(_) | Mark(_) | Follow(_) | Visit(_)) {
            self.reading = None;
        }
        let errand = match action {
            Open(file) if file.is_slow() => Errand::Read(file),
            Follow(link) if link.unfetched().is_some() => Errand::Fetch(link),
            action => return Some(action),
        };
        self.reading = Some(Reading { errand: errand.into(), is_in_place: false });
        None
    }
}
