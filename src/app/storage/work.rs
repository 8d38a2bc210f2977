//! The user's recent work: the last few drawings, and the last few programs of each kind.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Storage, checksum};
use crate::figure::experiment::{Experiment, Unfinished};
use crate::figure::{Bookmark, Playback};
use crate::words::{counted, excerpt};

pub(super) const PREFIX: &str = "work ";
const MOST_OF_A_KIND: usize = 5;
/// A browser keeps about five times as much, and lectures need the rest.
const MOST_BYTES: usize = 1 << 20;

/// What a list needs of a piece of work.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Card {
    pub title: String,
    /// Work of one kind never pushes out that of another.
    pub(super) kind: String,
    pub(super) checksum: u32,
    /// It is highest for the latest.
    pub(super) order: u64,
}

#[derive(Serialize, Deserialize)]
pub(super) struct Kept {
    pub card: Card,
    pub figure: Bookmark,
    pub playback: Playback,
}

#[derive(Deserialize)]
struct Listed {
    card: Card,
}

impl Storage {
    /// Each with its name. The latest comes first.
    pub fn recent_work(&self) -> Vec<(String, Card)> {
        let listed = |(name, Listed { card }): (&str, _)| (name.to_owned(), card);
        let mut cards: Vec<_> = self.under(PREFIX).map(listed).collect();
        cards.sort_by_key(|(_, card)| Reverse(card.order));
        cards
    }

    /// Its key `work` leads back here, for what no link holds.
    pub fn link_to_the_work(&self, name: &str) -> Option<String> {
        let Kept { figure, playback, .. } = self.get(&format!("{PREFIX}{name}"))?;
        let mut keys = figure.keys(None)?;
        playback.write(&mut keys);
        keys.add_some("work", figure.unfinished.faulty_text.map(|_| name));
        Some(keys.to_string())
    }

    pub fn link_to_the_last_work(&self) -> Option<String> {
        self.link_to_the_work(&self.recent_work().first()?.0)
    }

    pub(in crate::app) fn unfinished_in(&self, name: &str) -> Option<Unfinished> {
        self.get(&format!("{PREFIX}{name}")).map(|kept: Kept| kept.figure.unfinished)
    }

    /// An entry follows the experiment's edits, until that starts over with something else.
    pub(in crate::app) fn keep_the_work(
        &mut self,
        experiment: &Experiment,
        figure: Bookmark,
        playback: Playback,
    ) {
        let place = if experiment.work.is_a_program() { 'p' } else { 'd' };
        let name = format!("{}{place}{}", self.tab, experiment.beginnings);
        let mut others = self.recent_work();
        others.retain(|(other, _)| *other != name);
        let order = others.first().map_or(0, |(_, card)| card.order).saturating_add(1);
        let card = Card { order, ..card_of(experiment) };
        self.set(&format!("{PREFIX}{name}"), &Kept { card: card.clone(), figure, playback });

        let (mut counts, mut bytes) = (BTreeMap::from([(card.kind, 1)]), 0);
        for (name, other) in others {
            let name = format!("{PREFIX}{name}");
            let count = counts.entry(other.kind).or_default();
            let size = self.entries.get(&name).map_or(0, |json| json.len());
            if other.checksum == card.checksum
                || *count == MOST_OF_A_KIND
                || bytes + size > MOST_BYTES
            {
                self.remove(&name);
            } else {
                (*count, bytes) = (*count + 1, bytes + size);
            }
        }
    }
}

fn card_of(experiment: &Experiment) -> Card {
    let (work, text) = (&experiment.work, experiment.source().unwrap_or_default());
    let kind = experiment.language().map_or("Process", |language| language.definition().name);
    let opening: Vec<_> = text.split_whitespace().take(20).collect();
    let (kind, name) = match work.example.filter(|_| experiment.fault().is_none()) {
        _ if work.has_its_own_scheme() => (
            "Scheme",
            excerpt(
                work.code().lines().next().unwrap_or_default().trim_start_matches(['#', ' ']),
                30,
            ),
        ),
        Some(example) => ("Changed", example.title.to_owned()),
        None if text.is_empty() => (kind, counted(work.scenario.timeline.solutions(), "solution")),
        None => (kind, excerpt(&opening.join(" "), 30)),
    };
    let source = experiment.recipe().scenario.source;
    let checksum =
        checksum(&format!("{source:?} {:?}{}", experiment.unfinished().faulty_text, work.code()));
    Card { title: format!("{kind}: {name}"), kind: kind.to_owned(), checksum, order: 0 }
}
