//! A scheme that ran somewhere else, and left a log of its moves and outputs.
//!
//! A log is `KEY.TOLD.TRIED:EVENTS`, and after a fault `!LINE:MESSAGE`. `TOLD` has 1 for `d` and 2
//! for `S`. An event is a letter and numbers, and belongs to the latest tick:
//!
//! | Event | Meaning |
//! | --- | --- |
//! | `mLANE.COUNT.LINE`, `t` | So many ticks on which a simulation moves, or one without a move |
//! | `yRANK.LINE` | An output |
//! | `lFIRST.LAST`, `cPARENT.FIRST.LAST` | A simulation is loaded, or copied, with its zone |
//! | `rLANE` | It retires |
//! | `hRANK`, `dRANK` | The scheme begins to hold a solution, or drops it |

use std::collections::BTreeMap;

use super::Zones;
use crate::error::{Error, ErrorKind};
use crate::input_limits::{LOGGED_SIMULATIONS, LOGGED_TICKS};
use crate::process::{Rank, Timeline};
use crate::words::excerpt;

#[derive(Debug, Default, PartialEq)]
pub struct Logged {
    /// It stands for the code, the process and the bounds. A log with another key is of no use.
    pub key: u64,
    /// There is a log with that key.
    pub is_there: bool,
    /// Whether the scheme asks for `d`, and for `S`.
    pub told: [bool; 2],
    /// On so many processes, a search found no fault in it.
    pub tried: u64,
    pub stretches: Vec<Stretch>,
    pub changes: Vec<Change>,
    /// Every simulation that is ever made. There is always one, for a picture to show.
    pub births: Vec<Birth>,
    /// Those that are there before the first tick.
    pub loaded: usize,
    /// A solution is held from the first tick until before the second. They are in order of rank.
    pub holds: Vec<(Rank, u64, u64)>,
    /// How many are held, from each of some ticks on.
    pub sizes: Vec<(u64, u64)>,
    pub fault: Option<Error>,
}

/// Ticks on which one simulation moves, or none does, and what follows on the last of them.
#[derive(Debug, PartialEq)]
pub struct Stretch {
    pub last_tick: u64,
    pub lane: Option<usize>,
    pub line: usize,
    /// With the line that yields it.
    pub output: Option<(Rank, usize)>,
    /// Its changes end before this place in the list of all.
    pub changes_end: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    Birth,
    Retirement(usize),
    Hold(Rank),
    Drop,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Birth {
    pub parent: Option<usize>,
    pub step: u64,
    /// After the first of these steps, through the second.
    zone: (u64, u64),
}

/// A log as far as it has been read.
#[derive(Default)]
struct Reader {
    logged: Logged,
    tick: u64,
    /// The step of each simulation that has not retired.
    steps: Vec<Option<u64>>,
    held_since: BTreeMap<Rank, u64>,
}

impl Logged {
    /// The log in `text` if that is whole and is of this run, or else the lack of one.
    pub fn of(text: &str, code: &str, timeline: &Timeline, bounds: [u64; 2]) -> Self {
        let numbers = bounds.iter().chain(timeline.solution_steps());
        let bytes = code.bytes().chain([0xFF]).chain(numbers.flat_map(|it| it.to_le_bytes()));
        // FNV-1a. Saved files hold the result, so it must never change.
        let mix = |key: u64, byte| (key ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3);
        let key = bytes.fold(0xCBF2_9CE4_8422_2325, mix);
        let mut logged = Self::read(text, key, timeline.solutions()).unwrap_or_default();
        if logged.births.is_empty() {
            (logged.births, logged.loaded) = (vec![Birth::default()], 1);
        }
        Self { key, ..logged }
    }

    fn read(text: &str, key: u64, solutions: u64) -> Option<Self> {
        let (head, rest) = text.strip_prefix(&format!("{key:x}."))?.split_once(':')?;
        let (told, tried) = head.split_once('.')?;
        let (told, (mut events, fault)): (u8, _) =
            (told.parse().ok()?, rest.split_once('!').unwrap_or((rest, "")));
        let (mut reader, mut numbers) = (Reader::default(), Vec::new());
        while let Some(letter) = events.chars().next() {
            let rest = events.get(1..)?;
            let (written, later) =
                rest.split_at(rest.find(char::is_alphabetic).unwrap_or(rest.len()));
            numbers.clear();
            for number in written.split_terminator('.') {
                numbers.push(number.parse().ok()?);
            }
            reader.take(letter, &numbers, solutions)?;
            events = later;
        }
        let Reader { mut logged, held_since, .. } = reader;
        logged.holds.extend(held_since.into_iter().map(|(rank, since)| (rank, since, u64::MAX)));
        logged.holds.sort_unstable();
        logged.fault = fault.split_once(':').map(|(line, message)| {
            let error = Error::new(ErrorKind::Fault, excerpt(message, 300));
            line.parse().into_iter().filter(|&line| line > 0).fold(error, Error::on_line)
        });
        let told = [told & 1 > 0, told & 2 > 0];
        Some(Self { is_there: true, told, tried: tried.parse().ok()?, ..logged })
    }

    /// There is no log, or only that of a fault before the first tick.
    pub fn has_no_run(&self) -> bool {
        !self.is_there || (self.stretches.is_empty() && self.fault.is_some())
    }

    pub fn zones(&self) -> Option<Zones> {
        let zones = self.births.iter().map(|birth| birth.zone);
        zones.clone().any(|(before, end)| before < end).then(|| Zones::Drawn(zones.collect()))
    }
}

#[cfg(feature = "tools")]
impl Logged {
    /// The same log, with the number of processes that its scheme has survived.
    pub fn having_survived(text: &str, tried: u64) -> Option<String> {
        let (head, rest) = text.split_once(':')?;
        Some(format!("{}.{tried}:{rest}", head.rsplit_once('.')?.0))
    }

    /// The line of the code that makes a tick.
    pub fn line_at(&self, tick: u64) -> Option<usize> {
        let stretch =
            self.stretches.get(self.stretches.partition_point(|it| it.last_tick < tick))?;
        let yielding = stretch.output.filter(|_| tick == stretch.last_tick);
        (tick > 0).then(|| yielding.map_or(stretch.line, |(_, line)| line))
    }

    /// The bounds that it is told, in the words of [`Scheme::told`](super::Scheme::told).
    pub fn told_in_words(&self) -> &'static str {
        ["nothing", "delay", "count", "delay, count"]
            [usize::from(self.told[0]) + 2 * usize::from(self.told[1])]
    }
}

impl Reader {
    /// Fails on an event that no run can have.
    fn take(&mut self, letter: char, numbers: &[u64], solutions: u64) -> Option<()> {
        let place = |number: u64| usize::try_from(number).ok();
        let rank = |number: u64| (1..=solutions).contains(&number).then_some(number as Rank);
        match (letter, numbers) {
            ('m', &[lane, count, line]) if count > 0 => {
                self.pass(count, Some(place(lane)?), place(line)?)?;
                *self.steps.get_mut(place(lane)?)?.as_mut()? += count;
            }
            ('t', []) => self.pass(1, None, 0)?,
            ('y', &[number, line]) => {
                let output = &mut self.logged.stretches.last_mut()?.output;
                output.replace((rank(number)?, place(line)?)).is_none().then_some(())?;
            }
            ('l', &[first, last]) => self.bear(None, first, last)?,
            ('c', &[parent, first, last]) => self.bear(Some(place(parent)?), first, last)?,
            ('r', &[lane]) => {
                self.steps.get_mut(place(lane)?)?.take()?;
                self.change(Change::Retirement(place(lane)?));
            }
            ('h', &[number]) => {
                self.held_since.insert(rank(number)?, self.tick).is_none().then_some(())?;
                self.change(Change::Hold(rank(number)?));
            }
            ('d', &[number]) => {
                let since = self.held_since.remove(&rank(number)?)?;
                self.logged.holds.push((rank(number)?, since, self.tick));
                self.change(Change::Drop);
            }
            _ => return None,
        }
        Some(())
    }

    fn pass(&mut self, ticks: u64, lane: Option<usize>, line: usize) -> Option<()> {
        self.tick = self.tick.checked_add(ticks).filter(|&tick| tick <= LOGGED_TICKS.most)?;
        let (last_tick, changes_end) = (self.tick, self.logged.changes.len());
        self.logged.stretches.push(Stretch { last_tick, lane, line, output: None, changes_end });
        Some(())
    }

    fn bear(&mut self, parent: Option<usize>, first: u64, last: u64) -> Option<()> {
        (self.steps.len() < LOGGED_SIMULATIONS.most as usize).then_some(())?;
        let step = parent.map_or(Some(0), |parent| *self.steps.get(parent)?)?;
        let before = first.saturating_sub(1);
        self.logged.births.push(Birth { parent, step, zone: (before, last.max(before)) });
        self.steps.push(Some(step));
        if self.tick == 0 {
            self.logged.loaded += 1;
        } else {
            self.change(Change::Birth);
        }
        Some(())
    }

    fn change(&mut self, change: Change) {
        let Logged { changes, stretches, sizes, .. } = &mut self.logged;
        changes.push(change);
        stretches.last_mut().into_iter().for_each(|last| last.changes_end = changes.len());
        if matches!(change, Change::Hold(_) | Change::Drop) {
            sizes.pop_if(|(tick, _)| *tick == self.tick);
            sizes.push((self.tick, self.held_since.len() as u64));
        }
    }
}
