//! What the page tells its user: the news of the latest action, and what stays true of the work.

use super::App;
use crate::error::Error;
use crate::figure::experiment::{Event, Experiment, Keeping};
use crate::import::extent;
use crate::words::{counted, grouped};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Message {
    Notice(String),
    Error(Error),
}

impl App {
    pub fn message(&self) -> Option<Message> {
        if !self.figure().shows_the_experiment() {
            return self.news.clone();
        }
        let experiment = self.experiment();
        match (self.news.clone(), experiment.fault(), warning(experiment)) {
            (Some(Message::Notice(news)), _, Some(more)) => {
                Some(Message::Notice(format!("{news} {more}")))
            }
            (Some(news), _, _) => Some(news),
            (None, Some(fault), _) => Some(Message::Error(fault.clone())),
            (None, None, warning) => warning.map(|warning| Message::Notice(warning.to_owned())),
        }
    }

    pub(super) fn hear_the_experiment(&mut self) {
        let Some(event) = self.figure_mut().experiment.take_event() else { return };
        let notice = match (event, &self.news) {
            (Event::Changed, _) => None,
            (Event::BoundRaised { pinned, needed }, _) => Some(format!(
                "The pinned d = {} would be false of this process, so d is {}.",
                grouped(pinned),
                grouped(needed)
            )),
            (Event::LabelsDropped { labels, solutions }, _) => Some(format!(
                "The labels and sizes were for {}, and this pattern has {}, so they are left out. \
                 Undo brings them back.",
                counted(labels, "solution"),
                grouped(solutions)
            )),
            (Event::NoRoom, _) => Some(
                "The selection has no room for that: each solution needs a step of its own."
                    .to_owned(),
            ),
            (Event::Recorded, Some(Message::Notice(read))) => {
                Some(format!("{read} It has {}", extent(&self.experiment().work.scenario)))
            }
            (Event::Recorded, _) => return,
            (Event::Stopped, _) => {
                Some("The program was stopped before its first solution.".to_owned())
            }
            (Event::Searched(report), _) => Some(report),
        };
        self.news = notice.map(Message::Notice);
    }
}

fn warning(experiment: &Experiment) -> Option<&'static str> {
    match experiment.keeping() {
        Keeping::InTheLink(_) => experiment.links_without_its_pin().then_some(
            "This process and the pinned one are too large for one link, so a link leaves the pin out.",
        ),
        Keeping::ToBeStored | Keeping::Stored(_) => {
            Some("This process is too large for a link: to pass it on, save it as a file.")
        }
        Keeping::Refused => Some(
            "This process is too large for a link. The browser's storage is full or forbidden, \
             so a reload will not bring it back: save it as a file.",
        ),
    }
}
