//! The user's lectures, and the last few that were cleared.

use std::cmp::Reverse;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::Storage;
use crate::lesson::Lecture;

pub(super) const PREFIX: &str = "lecture ";
const MOST_CLEARED: usize = 10;

/// A title can be changed, and two lectures can have the same.
pub type LectureId = u64;

/// What a list needs of a lecture.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Card {
    pub title: String,
    pub is_cleared: bool,
    pub(super) is_saved: bool,
    /// It is highest for the one that was changed last.
    pub(super) order: u64,
}

#[derive(Serialize, Deserialize)]
pub(super) struct Kept<L> {
    pub card: Card,
    pub lecture: L,
}

#[derive(Deserialize)]
struct Listed {
    card: Card,
}

impl Storage {
    /// The latest comes first.
    pub fn lectures(&self) -> Vec<(LectureId, Card)> {
        let listed = |(id, Listed { card }): (&str, _)| Some((id.parse().ok()?, card));
        let mut cards: Vec<_> = self.under(PREFIX).filter_map(listed).collect();
        cards.sort_by_key(|(_, card)| Reverse(card.order));
        cards
    }

    /// It is empty if there is none.
    pub fn lecture(&self, id: LectureId) -> Lecture {
        self.get(&name_of(id)).map(|kept: Kept<Lecture>| kept.lecture).unwrap_or_default()
    }

    /// It changes whenever the lecture does, and takes no reading.
    pub(in crate::app) fn version_of_lecture(&self, id: LectureId) -> Option<&Rc<str>> {
        self.entries.get(&name_of(id))
    }

    /// Whether a file has it as it is now.
    pub fn has_saved_lecture(&self, id: LectureId) -> bool {
        self.get(&name_of(id)).is_some_and(|Listed { card }| card.is_saved)
    }

    pub(in crate::app) fn fresh_lecture(&mut self) -> LectureId {
        self.fresh_number()
    }

    /// A lecture that has become empty goes among the cleared ones, as it was before.
    pub(in crate::app) fn keep_the_lecture(
        &mut self,
        id: LectureId,
        lecture: &Lecture,
        is_saved: bool,
    ) {
        let cards = self.lectures();
        let order = cards.first().map_or(0, |(_, card)| card.order).saturating_add(1);
        let card = |lecture: &Lecture, is_cleared| Card {
            title: lecture.title.clone(),
            is_cleared,
            is_saved,
            order,
        };
        let cleared = cards
            .iter()
            .filter(|(other, card)| card.is_cleared && *other != id)
            .map(|&(other, _)| other);
        let spent: Vec<_> = if *lecture != Lecture::default() {
            self.set(&name_of(id), &Kept { card: card(lecture, false), lecture });
            cleared.filter(|&other| self.lecture(other) == *lecture).collect()
        } else if let earlier = self.lecture(id)
            && !earlier.slides.is_empty()
        {
            let aside = self.fresh_lecture();
            self.set(&name_of(aside), &Kept { card: card(&earlier, true), lecture: earlier });
            cleared.skip(MOST_CLEARED - 1).chain([id]).collect()
        } else {
            vec![id]
        };
        for id in spent {
            self.remove(&name_of(id));
        }
    }

    pub(super) fn lecture_at_risk(&self, name: &str) -> bool {
        name.starts_with(PREFIX)
            && self.get(name).is_some_and(|Listed { card }| !card.is_saved && !card.is_cleared)
    }
}

pub(super) fn name_of(id: LectureId) -> String {
    format!("{PREFIX}{id}")
}
