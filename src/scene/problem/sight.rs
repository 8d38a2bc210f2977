//! What there is to see of a problem on one tick: under the scheme, or as the program finds it.

use super::Viewing;
use crate::process::Rank;
use crate::program::problem::Candidate;
use crate::run::{Moment, Run};
use crate::scene::Color;
use crate::scene::stage::{color_of, color_of_lane};

pub struct Sight<'a> {
    pub run: &'a Run,
    pub viewing: Viewing<'a>,
    /// The living simulations that have moved, the one that moved last first.
    pub cursors: Vec<Whereabouts>,
    /// How many simulations the run has in all.
    pub lanes: usize,
    tick: u64,
    /// `None` for the program by itself, whose ticks are its steps.
    moment: Option<&'a Moment>,
}

/// Where a simulation stands.
pub struct Whereabouts {
    pub lane: usize,
    /// Its lane's number, if there are several.
    pub name: String,
    /// Of the program itself, before `pace` and `preprocess`.
    pub step: u64,
    pub color: Color,
    pub moving: bool,
}

/// What has become of a solution by now.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fate {
    Ahead,
    Buffered,
    Output(Color),
    Lost,
}

impl<'a> Sight<'a> {
    pub fn of(run: &'a Run, moment: &'a Moment, viewing: Viewing<'a>) -> Self {
        let (mover, zoned) = (moment.mover().map(|(lane, _)| lane), run.has().zones);
        let lanes = moment.after.lanes.iter().enumerate().rev();
        let living = lanes.filter(|&(lane, at)| {
            at.steps > 0 && !at.halted && !moment.stopped && (!at.retired || mover == Some(lane))
        });
        let mut cursors: Vec<_> = living
            .map(|(lane, _)| Whereabouts {
                lane,
                name: if zoned { lane.to_string() } else { String::new() },
                step: run.program_step(moment, lane),
                color: color_of_lane(run, lane),
                moving: mover == Some(lane),
            })
            .collect();
        if let Some(place) = cursors.iter().position(|cursor| cursor.moving) {
            cursors[..=place].rotate_right(1);
        }
        let lanes = run.last.lanes.len();
        Self { run, viewing, cursors, lanes, tick: moment.tick, moment: Some(moment) }
    }

    pub fn as_found(run: &'a Run, tick: u64, viewing: Viewing<'a>) -> Self {
        let cursor = (1..=run.timeline.last_step()).contains(&tick).then(|| Whereabouts {
            lane: 0,
            name: String::new(),
            step: run.given_step(tick),
            color: Color::Ink,
            moving: true,
        });
        Self { run, viewing, cursors: cursor.into_iter().collect(), lanes: 1, tick, moment: None }
    }

    pub fn title(&self) -> &'static str {
        if self.moment.and(self.run.bound()).is_some() { "Regularized" } else { "As found" }
    }

    /// The ticks of all its outputs, past and future.
    fn ticks(&self) -> &'a [u64] {
        if self.moment.is_some() {
            &self.run.log.output_ticks
        } else {
            self.run.timeline.solution_steps()
        }
    }

    pub fn outputs(&self) -> usize {
        self.ticks().partition_point(|&tick| tick <= self.tick)
    }

    /// The solution that is output in a place, from 0.
    pub fn output(&self, place: usize) -> Rank {
        if self.moment.is_some() { self.run.log.output_ranks[place] } else { place as Rank + 1 }
    }

    pub fn latest(&self) -> Option<Rank> {
        Some(self.output(self.outputs().checked_sub(1)?))
    }

    pub fn latest_tick(&self) -> u64 {
        self.ticks()[..self.outputs()].last().copied().unwrap_or(0)
    }

    /// The ticks since the latest output, unless that was the last.
    pub fn wait(&self) -> Option<u64> {
        let over = self.outputs() == self.ticks().len() && self.outputs() > 0;
        (!over).then(|| self.tick - self.latest_tick())
    }

    pub fn color(&self, rank: Rank) -> Color {
        if self.moment.is_some() { color_of(self.run, rank) } else { Color::Muted }
    }

    pub fn fate(&self, rank: Rank) -> Fate {
        let Some(moment) = self.moment else {
            let found = self.run.timeline.step_of(rank) <= self.tick;
            return if found { Fate::Output(self.color(rank)) } else { Fate::Ahead };
        };
        match self.run.output_tick(rank) {
            Some(tick) if tick <= self.tick => Fate::Output(self.color(rank)),
            None if moment.stopped && rank <= self.run.verdict.wanted => Fate::Lost,
            _ if self.run.holds(rank, moment.tick) => Fate::Buffered,
            _ => Fate::Ahead,
        }
    }

    /// The solution that is pointed at, with its label.
    pub fn marked(&self) -> Option<(Rank, &'a str)> {
        let rank = self.viewing.marked?;
        Some((rank, self.label(rank))).filter(|(_, label)| !label.is_empty())
    }

    pub fn label(&self, rank: Rank) -> &'a str {
        self.run.given.labels().at((rank as usize).wrapping_sub(1))
    }

    pub fn candidate(&self, cursor: &Whereabouts) -> Option<Candidate> {
        self.run.tape.as_ref()?.candidate_at(cursor.step)
    }
}
