//! Undo and redo. An older version keeps only how its process differs from the next one's.

use std::rc::Rc;

use super::{Look, Work};
use crate::process::{Difference, Timeline};
use crate::scenario::Scenario;
use crate::scheme::settings::{CODE, LOG};

const MOST_VERSIONS: usize = 100;
/// For all but the latest version, which is kept whatever its size.
const MOST_BYTES: usize = 96 << 20;
/// A program that has been read takes about this many times the memory of its text.
const PROGRAM_BYTES_PER_BYTE: usize = 8;
const RECORDING_BYTES_PER_BYTE: usize = 5;

#[derive(Clone, Debug)]
pub struct Version {
    pub work: Work,
    /// The look and the tick, if the change that followed replaced them too.
    pub sight: Option<(Look, u64)>,
}

#[derive(Clone, Debug, Default)]
pub struct History {
    past: Stack,
    future: Stack,
}

impl History {
    /// Remembers the version that a change has replaced.
    pub fn record(&mut self, replaced: Version) {
        self.past.push(replaced);
        self.future = Stack::default();
    }

    /// The next or the previous version, for which `present` is given up.
    pub fn travel(&mut self, forwards: bool, present: Version) -> Option<Version> {
        let (from, to) = if forwards {
            (&mut self.future, &mut self.past)
        } else {
            (&mut self.past, &mut self.future)
        };
        let reached = from.pop()?;
        to.push(Version { sight: present.sight.filter(|_| reached.sight.is_some()), ..present });
        Some(reached)
    }

    pub fn can_undo(&self) -> bool {
        self.past.top.is_some()
    }

    pub fn can_redo(&self) -> bool {
        self.future.top.is_some()
    }
}

#[derive(Clone, Debug, Default)]
struct Stack {
    top: Option<Rc<Version>>,
    /// The oldest first.
    below: Vec<Rc<Reduced>>,
}

/// A version without its timeline, which the one above it and a difference give back.
#[derive(Debug)]
struct Reduced {
    version: Version,
    difference: Difference,
    bytes: usize,
}

impl Stack {
    fn push(&mut self, mut version: Version) {
        // A recording is large, and can be made again.
        if let Some(program) = version.work.scenario.program() {
            let Scenario { timeline, tape, .. } = Scenario::untaped(program.clone());
            version.work.scenario = Scenario { timeline, tape, ..version.work.scenario };
        }
        let covered = self.top.take().map(Rc::unwrap_or_clone);
        self.below.extend(covered.map(|covered| Reduced::new(covered, &version.work).into()));
        self.top = Some(version.into());

        let mut bytes = 0;
        let kept = self.below.iter().rev().take(MOST_VERSIONS - 1).take_while(|reduced| {
            bytes += reduced.bytes;
            bytes <= MOST_BYTES
        });
        let dropped = self.below.len() - kept.count();
        self.below.drain(..dropped);
    }

    fn pop(&mut self) -> Option<Version> {
        let top = Rc::unwrap_or_clone(self.top.take()?);
        self.top = self.below.pop().map(|next| next.restored(&top.work.scenario.timeline).into());
        Some(top)
    }
}

impl Reduced {
    fn new(mut version: Version, above: &Work) -> Self {
        let timeline = std::mem::take(&mut version.work.scenario.timeline);
        let difference = Difference::between(&above.scenario.timeline, &timeline);
        let own_texts = texts(&version.work).into_iter().zip(texts(above));
        let text_bytes = own_texts
            .filter(|((text, _), (other, _))| !std::ptr::eq(*text, *other))
            .map(|((text, weight), _)| text.len().saturating_mul(weight));
        Self {
            bytes: text_bytes.fold(difference.bytes(), usize::saturating_add),
            version,
            difference,
        }
    }

    fn restored(&self, above: &Timeline) -> Version {
        let mut version = self.version.clone();
        version.work.scenario.timeline = self.difference.applied_to(above);
        version
    }
}

/// Each text that a version may hold, and the memory that goes with each of its bytes.
fn texts(Work { scenario, draft, .. }: &Work) -> [(&str, usize); 6] {
    [
        (scenario.typed.as_deref().unwrap_or_default(), 1),
        (scenario.program().map_or("", |program| &program.text), PROGRAM_BYTES_PER_BYTE),
        (scenario.program().map_or("", |program| program.recording()), RECORDING_BYTES_PER_BYTE),
        (scenario.settings.text(CODE), 1),
        (scenario.settings.text(LOG), 1),
        (draft.as_ref().map_or("", |draft| &draft.text), 1),
    ]
}

#[cfg(test)]
mod tests {
    use super::*;

    fn version(timeline: Timeline) -> Version {
        Version { work: Work::new(Scenario::new(timeline)), sight: None }
    }

    #[test]
    fn small_edits_of_a_large_process_are_all_kept_and_whole_ones_only_up_to_the_limit() {
        let long = |first| Timeline::new((first..first + 2_000_000).collect(), 0).unwrap();
        let (mut history, mut timeline) = (History::default(), long(1));
        for step in 1..=12 {
            history.record(version(timeline.clone()));
            timeline = timeline.painted(step * 1000..=step * 1000, false).unwrap();
        }
        let bytes: usize = history.past.below.iter().map(|reduced| reduced.bytes).sum();
        assert_eq!((history.past.below.len(), bytes), (11, 11 * 8));
        let oldest = std::iter::from_fn(|| history.past.pop()).last().unwrap();
        assert!(oldest.work.scenario.timeline == long(1));

        (1..=12).for_each(|first| history.record(version(long(first))));
        assert_eq!(history.past.below.len(), MOST_BYTES / long(1).bytes());
    }
}
