//! Changing the zones by hand: their edges are dragged, added and removed, or laid out by a preset.

use std::iter::successors;

use super::dragging::Dragging;
use super::{Experiment, Work};
use crate::error::Result;
use crate::input_limits;
use crate::scheme::Value;
use crate::scheme::settings::{DELAY_BOUND, REPLACED_BY_ZONES, ZONES};

/// An edge goes by the `j` of the zone that it ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(test, derive(strum::VariantNames))]
pub enum Rezone {
    Grab(usize),
    /// To just after this step. On its neighbour, an edge is gone.
    MoveTo(u64),
    Release,
    Cancel,
    Nudge(usize, i64),
    Add(u64),
    Remove(usize),
    Preset(Preset),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Preset {
    Doubling,
    Fibonacci,
    EqualWidth,
}

impl Preset {
    pub const TITLES: [(&str, Self); 3] = [
        ("Doubling", Self::Doubling),
        ("Fibonacci", Self::Fibonacci),
        ("Equal width", Self::EqualWidth),
    ];

    /// The ends of zones that start with `d` steps, and cover `last_step`. Doubling needs no list.
    fn ends(self, d: u64, last_step: u64) -> Option<Vec<u64>> {
        let width = d.max(last_step.div_ceil(input_limits::ZONES.most));
        let (first, next): (_, fn(u64, u64) -> _) = match self {
            Self::Doubling => return None,
            Self::Fibonacci => ((d, d), |end, earlier| (end + earlier, end)),
            Self::EqualWidth => ((width, width), |end, width| (end + width, width)),
        };
        let pairs = successors(Some(first), |&(end, by)| (end < last_step).then(|| next(end, by)));
        Some(pairs.map(|(end, _)| end).collect())
    }
}

/// A drag in progress: the edge, among all as it found them.
#[derive(Clone, Debug)]
pub struct Zoning {
    edge: usize,
    ends: Vec<u64>,
    dragging: Dragging,
}

impl Experiment {
    /// The last step of each zone, if the scheme lets them be changed.
    pub fn zone_ends(&self) -> Vec<u64> {
        let zones = self.run.last.zones.iter().filter(|_| self.work.scenario.scheme.takes(ZONES));
        zones.flat_map(|zones| (0..self.run.last.lanes.len()).map(|j| zones.end(j))).collect()
    }

    pub fn is_on_preset(&self, preset: Preset) -> bool {
        let has_a_ratio = self.run.last.zones.as_ref().is_some_and(|zones| zones.ratio() > Some(2));
        self.work.scenario.settings.get(ZONES) == self.ends_of(preset).map(Value::Steps)
            && !has_a_ratio
    }

    pub fn rezone(&mut self, rezone: Rezone) -> Result<()> {
        let mut ends = self.zone_ends();
        match (rezone, self.zoning.take()) {
            _ if ends.is_empty() => return Ok(()),
            (Rezone::Grab(edge), _) if edge < ends.len() => {
                self.zoning = Some(Zoning { edge, ends, dragging: self.begin_dragging() });
                return Ok(());
            }
            (Rezone::MoveTo(step), Some(zoning)) => return self.move_edge(zoning, step),
            (Rezone::Cancel, Some(zoning)) => return self.cancel_dragging(zoning.dragging),
            (Rezone::Preset(preset), _) => {
                return self.change(with_zones(&self.work, self.ends_of(preset))?);
            }
            (Rezone::Nudge(edge, by), _) if edge < ends.len() => {
                let (before, after) = neighbours(&ends, edge);
                ends[edge] = ends[edge].saturating_add_signed(by).min(after - 1).max(before + 1);
            }
            (Rezone::Add(step), _) if step > 0 && !ends.contains(&step) => {
                ends.insert(ends.partition_point(|&end| end < step), step)
            }
            (Rezone::Remove(edge), _) if edge < ends.len() && ends.len() > 1 => {
                ends.remove(edge);
            }
            _ => return Ok(()),
        }
        self.change(with_zones(&self.work, Some(ends))?)
    }

    fn move_edge(&mut self, mut zoning: Zoning, step: u64) -> Result<()> {
        let (mut ends, original) = (zoning.ends.clone(), &zoning.dragging.original);
        let (before, after) = neighbours(&ends, zoning.edge);
        ends[zoning.edge] = step.min(after).max(before).max(1);
        ends.dedup();
        let work =
            if ends == zoning.ends { original.clone() } else { with_zones(original, Some(ends))? };
        self.drag_on(&mut zoning.dragging, work)?;
        self.zoning = Some(zoning);
        Ok(())
    }

    fn ends_of(&self, preset: Preset) -> Option<Vec<u64>> {
        preset.ends(self.run.plan.whole(DELAY_BOUND)?, self.run.timeline.last_step())
    }
}

fn neighbours(ends: &[u64], edge: usize) -> (u64, u64) {
    (ends[..edge].last().copied().unwrap_or(0), ends.get(edge + 1).copied().unwrap_or(u64::MAX))
}

fn with_zones(work: &Work, ends: Option<Vec<u64>>) -> Result<Work> {
    let zones = ends.map(|ends| ZONES.check(Value::Steps(ends))).transpose()?;
    let mut scenario = work.scenario.clone().set(ZONES, zones)?;
    scenario.settings = scenario.settings.filtered(|setting| !REPLACED_BY_ZONES.contains(&setting));
    Ok(Work { scenario, ..work.clone() })
}
