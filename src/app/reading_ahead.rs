//! An action that brings a large file or link waits until that has been read, a slice at a time.
//! Meanwhile the earlier work stays on show, and the reading can be cancelled.

use super::job::{Effort, Job, Progress};
use super::{Action, App, File, Link};
use crate::error::Result;
use crate::import::Reading;
use crate::link::{self, Unpacked};
use crate::slicing::Sliced;

/// What has been read for an action. Whatever is missing, the action reads by itself.
#[derive(Debug, Default)]
pub struct Read {
    pub file: Option<Result<Reading>>,
    pub data: Option<Unpacked>,
}

#[derive(Clone, Debug)]
pub struct Waiting(Job<(Action, Sliced<Read>)>);

impl App {
    pub fn is_reading(&self) -> bool {
        self.waiting.is_some()
    }

    pub(super) fn reading_progress(&self) -> Option<Progress> {
        self.waiting.as_ref().map(|Waiting(job)| ("Reading", job.progress))
    }

    /// The action to carry out now: this one, or one that has waited, or none.
    pub(super) fn once_read(&mut self, action: Action) -> Option<(Action, Read)> {
        if supersedes_a_reading(&action) {
            self.waiting = None;
        }
        let (action, reading, effort) = match reading_for(&action) {
            Some(reading) => (action, reading, Effort::Start),
            None if self.is_reading() && matches!(action, Action::Compute) => {
                let (waiting, reading) = self.waiting.take()?.0.resume()?;
                (waiting, reading, Effort::Slice)
            }
            None => return Some((action, Read::default())),
        };
        match reading.advance(effort.jumps()) {
            Ok(read) => Some((action, read)),
            Err(rest) => {
                let progress = rest.progress();
                self.waiting = Some(Waiting(Job::new((action, rest), progress)));
                None
            }
        }
    }
}

/// The user has asked for something else, which a late file must not replace.
fn supersedes_a_reading(action: &Action) -> bool {
    use Action::*;
    matches!(
        action,
        StopReading
            | Example(_)
            | Language(_)
            | Open(_)
            | Mark(_)
            | Paste(_)
            | Follow(_)
            | Return(..)
            | Visit(_)
    )
}

fn reading_for(action: &Action) -> Option<Sliced<Read>> {
    match action {
        Action::Open(file) => Some(of_file(file.clone())),
        Action::Follow(link) | Action::Return(_, link) => of_link(link),
        Action::Paste(text) => match link::fragment_in(text) {
            Some(fragment) => of_link(&Link::new(&fragment)),
            None => Some(of_file(File::pasted(text))),
        },
        _ => None,
    }
}

fn of_file(file: File) -> Sliced<Read> {
    Sliced::new(async move |meter| Read { file: Some(file.read(meter).await), data: None })
}

fn of_link(link: &Link) -> Option<Sliced<Read>> {
    let packed = link.keys().take("data")?;
    Some(Sliced::new(async |meter| Read {
        file: None,
        data: Some(Unpacked::read(packed, meter).await),
    }))
}
