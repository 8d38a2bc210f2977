//! The proof as payment. Before a simulation outputs, every higher one has had a whole turn, so
//! each output lays a tile, one budget long, on every higher lane.

use super::{Act, Run};
use crate::process::Rank;
use crate::scheme::Event;

/// Tiles shorter than this share of their distance from step 0 are joined, to bound their number.
const FINEST: u64 = 200;

/// The steps `from + 1..=to` of a lane, paid for by one output or by a few in a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tile {
    pub from: u64,
    pub to: u64,
    /// The tick, rank and zone of the last output that paid for it.
    pub tick: u64,
    pub rank: Rank,
    pub zone: usize,
}

impl Run {
    /// The tiles of the whole run, lane by lane. They end where the lane's cursor must rest:
    /// at the halt, or at the end of its zone if it retires there.
    pub(crate) fn paving(&self) -> &[Vec<Tile>] {
        self.paving.get_or_init(|| {
            let (Some(rule), Some(zones)) = (self.plan.rule.geometric(), self.last.zones) else {
                return Vec::new();
            };
            let last_step = self.timeline.last_step();
            let end = |lane| if rule.retire { zones.end(lane).min(last_step) } else { last_step };
            let mut lanes: Vec<_> =
                (0..self.last.lanes.len()).map(|lane| (end(lane), Vec::new())).collect();
            let mut mover = None;
            self.start.clone().run_until(self.ticks, |tick, act| match (act, mover) {
                (Act::Noted(Event::Moved { turn, .. }), _) => mover = turn,
                (Act::Output(rank), Some(turn)) => {
                    for (end, tiles) in &mut lanes[turn.lane + 1..] {
                        let from = tiles.last().map_or(0, |tile: &Tile| tile.to);
                        let to = from.saturating_add(turn.budget).min(*end);
                        lay(tiles, Tile { from, to, tick, rank, zone: turn.lane });
                    }
                }
                _ => {}
            });
            lanes.into_iter().map(|(_, tiles)| tiles).collect()
        })
    }
}

fn lay(tiles: &mut Vec<Tile>, tile: Tile) {
    match tiles.last_mut() {
        _ if tile.from == tile.to => {}
        Some(last) if (last.to - last.from) * FINEST < last.to => {
            *last = Tile { from: last.from, ..tile }
        }
        _ => tiles.push(tile),
    }
}

#[cfg(test)]
mod tests {
    use crate::scenario::Scenario;

    fn paved(example: &str) -> Vec<Vec<(u64, u32)>> {
        let run = Scenario::from_example(example).unwrap().run().unwrap();
        run.paving()
            .iter()
            .map(|tiles| tiles.iter().map(|tile| (tile.to, tile.rank)).collect())
            .collect()
    }

    #[test]
    fn the_full_budget_paves_the_top_zone_and_half_of_it_stops_short() {
        assert_eq!(paved("proof")[0], []);
        assert_eq!(paved("proof")[3], [(4, 3), (8, 5), (12, 6), (16, 4)]);
        assert_eq!(paved("half-budget")[3].last().unwrap().0, 12);
    }

    #[test]
    fn a_long_run_has_few_tiles() {
        let run = Scenario::from_pattern("x65535 .65536 x").unwrap().run().unwrap();
        assert!(run.paving().iter().all(|tiles| tiles.len() < 2000));
        assert_eq!(run.paving()[16].last().unwrap().to, 131_072);
    }
}
