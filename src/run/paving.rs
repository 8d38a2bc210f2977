//! The proof as payment. Before a simulation outputs, every higher one has had a whole turn, so
//! each output lays a tile, one budget long, on every higher lane.
//!
//! Without the restart, the outputs of a round share one such turn, and so one tile. With the
//! lowest first, an output comes before those turns, and lays none.

use super::{Act, Replay, Run};
use crate::process::Rank;
use crate::scheme::{Event, Order, Turn, Zones};

/// Tiles shorter than this share of their distance from step 0 are joined, to bound their number.
const FINEST: u64 = 200;

/// The steps `from + 1..=to` of a lane, paid for by one output or by a few in a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tile {
    pub from: u64,
    pub to: u64,
    /// The tick, rank and zone of the last output that lengthened it.
    pub tick: u64,
    pub rank: Rank,
    pub zone: usize,
    /// How many outputs paid for it.
    pub outputs: u32,
}

/// Lays a run's tiles, a slice at a time. They end where a lane's cursor must rest: at the halt,
/// or at the end of its zone if it retires there.
#[derive(Debug)]
pub struct Paver {
    replay: Replay,
    lanes: Vec<Pavement>,
    order: Order,
    /// The turn of the latest move.
    turn: Option<Turn>,
    outputs: u64,
}

#[derive(Debug)]
struct Pavement {
    /// The step at which the tiles end.
    end: u64,
    tiles: Vec<Tile>,
    round: Round,
}

/// What has become of a lane's turn in this round.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Round {
    Unpaid,
    Paid,
    /// It was cut short by the lane's own output.
    Unpayable,
}

impl Pavement {
    fn pay(&mut self, tick: u64, rank: Rank, turn: Turn) {
        let from = self.tiles.last().map_or(0, |tile| tile.to);
        let to = from.saturating_add(turn.budget).min(self.end);
        match (self.round, self.tiles.last_mut()) {
            (Round::Unpaid, _) if from < to => {
                lay(&mut self.tiles, Tile { from, to, tick, rank, zone: turn.lane, outputs: 1 });
                self.round = Round::Paid;
            }
            (Round::Paid, Some(shared)) => shared.outputs += 1,
            _ => {}
        }
    }
}

impl Paver {
    pub fn new(run: &Run) -> Self {
        let (retire, last_step) = (run.has().retirement, run.timeline.last_step());
        let lane = |zones: &Zones, j| {
            let end = if retire { zones.end(j).min(last_step) } else { last_step };
            Pavement { end, tiles: Vec::new(), round: Round::Unpaid }
        };
        let lanes = (0..run.last.lanes.len())
            .filter(|_| run.has().tiles())
            .filter_map(|j| Some(lane(run.last.zones.as_ref()?, j)))
            .collect();
        Self {
            replay: run.start.clone(),
            lanes,
            order: run.has().order,
            turn: None,
            outputs: run.total.outputs,
        }
    }

    /// Like [`Recording::advance`](super::Recording::advance).
    pub fn advance(&mut self, allowance: &mut u64) -> bool {
        if self.lanes.is_empty() || self.order.lowest_first {
            return true;
        }
        // An output takes a look at every lane, which is worth several jumps.
        let (wanted, Self { replay, lanes, order, turn, .. }) = (allowance.div_ceil(4), self);
        let start_a_round =
            |lanes: &mut [Pavement]| lanes.iter_mut().for_each(|lane| lane.round = Round::Unpaid);
        let made = replay.make_jumps(wanted, u64::MAX, |tick, act| match (act, *turn) {
            (Act::Noted(Event::Moved { turn: Some(next), moves, .. }), last) => {
                if moves == next.used
                    && last.is_some_and(|last| !order.precedes(last.lane, next.lane))
                {
                    start_a_round(lanes);
                }
                *turn = Some(next);
            }
            (Act::Output(rank), Some(turn)) => {
                lanes[turn.lane].round = Round::Unpayable;
                lanes[turn.lane + 1..].iter_mut().for_each(|lane| lane.pay(tick, rank, turn));
                if order.restart {
                    start_a_round(lanes);
                }
            }
            _ => {}
        });
        *allowance = allowance.saturating_sub(made.saturating_mul(4));
        made < wanted
    }

    pub fn progress(&self) -> f64 {
        self.replay.tally.outputs as f64 / self.outputs.max(1) as f64
    }

    fn finish(mut self) -> Vec<Vec<Tile>> {
        self.advance(&mut { u64::MAX });
        self.lanes.into_iter().map(|lane| lane.tiles).collect()
    }
}

impl Run {
    /// The tiles of the whole run, lane by lane.
    pub(crate) fn paving(&self) -> &[Vec<Tile>] {
        self.derived.paving.get_or_init(|| Paver::new(self).finish())
    }

    pub(crate) fn is_paved(&self) -> bool {
        self.derived.paving.get().is_some()
    }

    pub(crate) fn set_paving(&self, paver: Paver) {
        self.derived.paving.get_or_init(|| paver.finish());
    }
}

fn lay(tiles: &mut Vec<Tile>, tile: Tile) {
    match tiles.last_mut() {
        Some(last) if (last.to - last.from) * FINEST < last.to => {
            *last = Tile { from: last.from, outputs: last.outputs + 1, ..tile }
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

    #[test]
    fn other_rules_lay_no_tiles_or_one_for_several_outputs() {
        let run = |rule, value| {
            Scenario::from_pattern(". x10 .4 x")
                .unwrap()
                .with_setting(rule, value)
                .unwrap()
                .run()
                .unwrap()
        };
        assert!(run("lowest-first", "1").paving().iter().all(Vec::is_empty));
        let shared: Vec<_> =
            run("restart", "0").paving()[3].iter().map(|tile| (tile.to, tile.outputs)).collect();
        assert_eq!(shared, [(4, 2), (8, 2)]);
    }
}
