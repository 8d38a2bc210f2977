//! What a mark is, told to whoever points at it or has the keyboard on it.

use super::Stage;
use crate::process::Rank;
use crate::scene::marks::Disc;
use crate::scene::shape::Point;
use crate::scene::{Axis, Color, Layer, Rect, Word};
use crate::words::{Phrase, excerpt, grouped};

/// How far from the pointer a thin mark may be, and still be the one that is meant.
const AIM: f64 = 4.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pointer {
    At(Point),
    /// The keyboard's place on the row to draw on.
    Caret(u64),
    /// The keyboard is on a word.
    Word(Word),
}

/// The mark that is pointed at, its solution if it has one, and what to say of it.
struct Aim {
    mark: Rect,
    rank: Option<Rank>,
    words: String,
}

/// The index of the time under `x`, or of the nearest within reach.
fn aimed_at(
    axis: &Axis,
    times: &[u64],
    x: f64,
    place: impl Fn(u64) -> f64,
    reach: f64,
) -> Option<usize> {
    let next = times.partition_point(|&time| time < axis.time_at(x));
    let near = [next.checked_sub(1), Some(next)]
        .into_iter()
        .flatten()
        .filter_map(|index| Some((index, *times.get(index)?)));
    let distances = near
        .filter(|&(_, time)| axis.scale.shows(time))
        .map(|(index, time)| (index, (place(time) - x).abs()));
    distances
        .filter(|&(_, distance)| distance <= reach)
        .min_by(|a, b| a.1.total_cmp(&b.1))
        .map(|(index, _)| index)
}

impl Stage<'_> {
    /// A step of the row to draw on, in the markup of [`Phrase`].
    pub fn describe_step(&self, step: u64) -> String {
        match self.run.given.rank_at(step) {
            Some(rank) if self.run.timeline.step_of(rank) <= self.horizon() => self.describe(rank),
            _ if step > self.horizon() => format!("step {}", grouped(step)),
            _ => format!("step {}, silent", grouped(step)),
        }
    }

    fn describe(&self, rank: Rank) -> String {
        let (run, step) = (self.run, self.run.timeline.step_of(rank));
        let label = Some(run.timeline.label(rank)).filter(|label| *label != rank.to_string());
        let label = label.map(|label| format!(" ({})", Phrase::escape(&excerpt(&label, 24))));
        let zone = run
            .last
            .zones
            .as_ref()
            .map(|zones| zones.containing(step))
            .filter(|&j| j < run.last.lanes.len());
        let fate = match run.output_tick(rank) {
            Some(tick) if tick <= self.moment.tick || self.shows_future() => {
                format!("output at tick {}", grouped(tick))
            }
            _ if !self.shows_future() => "not output yet".to_owned(),
            _ if rank > run.verdict.wanted => "not wanted".to_owned(),
            _ => "*lost*".to_owned(),
        };
        let zone = zone.map(|j| format!(" in $Z$_{{{j}}}")).unwrap_or_default();
        format!(
            "solution *{}*{}, step {}{zone}, {fate}",
            grouped(rank.into()),
            label.unwrap_or_default(),
            grouped(step)
        )
    }

    /// The solution that the pointer or the keyboard is on.
    pub fn pointed_solution(&self) -> Option<Rank> {
        self.aim(self.pointer?)?.rank
    }

    fn cell(&self, row: Rect, step: u64) -> Rect {
        let pitch = self.steps.x(step) - self.steps.x(step - 1);
        let side = 2.0 * Disc::radius_for(pitch, row.height());
        Rect::around((self.steps.middle(step), row.center().1), side, side)
    }

    fn aim_at_step(&self, step: u64) -> Aim {
        let rank = self.run.given.rank_at(step).filter(|&rank| self.is_known(rank));
        Aim { mark: self.cell(self.canvas(), step.max(1)), rank, words: self.describe_step(step) }
    }

    fn aim_at_solution(&self, mark: Rect, rank: Rank) -> Aim {
        Aim { mark, rank: Some(rank), words: self.describe(rank) }
    }

    fn is_known(&self, rank: Rank) -> bool {
        (1..=self.horizon()).contains(&self.run.timeline.step_of(rank))
    }

    /// Wherever a solution is on show: in the process, on its lane, as found, and as output.
    pub(super) fn places_of_solution(&self, rank: Rank) -> Vec<Rect> {
        let (run, step) = (self.run, self.run.timeline.step_of(rank));
        let mut places = Vec::new();
        if !self.is_known(rank) {
            return places;
        }
        if self.steps.scale.shows(step) {
            places.push(self.cell(self.layout.process, step));
            let j = run.last.zones.as_ref().map_or(0, |zones| zones.containing(step));
            let has_a_lane = j < run.last.lanes.len() && !self.overlays.omitted.lanes;
            if has_a_lane && !self.has_left_its_lane(rank) {
                places.push(self.cell(self.lane(j).track, step));
            }
        }
        if self.overlays.omitted.stream {
            return places;
        }
        if let Some(strip) = self.found_strip().filter(|_| self.ticks.scale.shows(step)) {
            places.push(strip.disc(rank as usize - 1, Color::Ink, None).bounds());
        }
        let is_shown = |&tick: &u64| tick <= self.moment.tick && self.ticks.scale.shows(tick);
        if let Some(tick) = run.output_tick(rank).filter(is_shown) {
            places.push(self.output_disc(&self.output_strip(), run.outputs_by(tick) - 1).bounds());
        }
        places
    }

    fn aim(&self, pointer: Pointer) -> Option<Aim> {
        let (run, steps) = (self.run, &self.steps);
        let (x, y) = match pointer {
            Pointer::Caret(step) => return Some(self.aim_at_step(step)),
            Pointer::Word(_) => return None,
            Pointer::At(point) => point,
        };
        let holds = |row: &Rect| row.inset(-AIM, -2.0).contains((x, y));
        let step_in = |times: &[u64]| {
            aimed_at(steps, times, x, |step| steps.middle(step), AIM)
                .map_or(steps.time_at(x), |index| times[index])
        };
        if holds(&self.canvas()) {
            return Some(self.aim_at_step(step_in(run.given.solution_steps())));
        }
        let mut on_steps =
            (0..run.last.lanes.len()).map(|j| self.lane(j).track).chain([self.layout.process]);
        if let Some(row) = on_steps.find(holds) {
            let step = step_in(self.known_steps());
            return run
                .timeline
                .rank_at(step)
                .filter(|_| step <= self.horizon())
                .map(|rank| self.aim_at_solution(self.cell(row, step), rank));
        }
        let nearest = |times| aimed_at(&self.ticks, times, x, |tick| self.ticks.x(tick), 3.0 * AIM);
        if let Some(strip) = self.found_strip().filter(|strip| holds(&strip.row)) {
            let place = nearest(self.known_steps())?;
            let mark = strip.disc(place, Color::Ink, None).bounds();
            return Some(self.aim_at_solution(mark, place as Rank + 1));
        }
        let strip = Some(self.output_strip()).filter(|strip| holds(&strip.row))?;
        let place = nearest(&run.log.output_ticks[..self.moment.tally.outputs as usize])?;
        let mark = self.output_disc(&strip, place).bounds();
        Some(self.aim_at_solution(mark, run.log.output_ranks[place]))
    }
}

pub fn words(stage: &Stage) -> Option<String> {
    let from_elsewhere = || stage.marked.filter(|&rank| stage.is_known(rank));
    let aim = stage.pointer.and_then(|pointer| stage.aim(pointer));
    aim.map(|aim| aim.words).or_else(|| Some(stage.describe(from_elsewhere()?)))
}

/// A ring around the mark, and around the same solution wherever else it is.
pub fn draw(stage: &Stage) -> Layer {
    let aim = stage.pointer.and_then(|pointer| stage.aim(pointer));
    let rank = aim.as_ref().and_then(|aim| aim.rank).or(stage.marked);
    let places = rank.map(|rank| stage.places_of_solution(rank)).unwrap_or_default();
    let mut layer = Layer::default();
    for place in places.into_iter().chain(aim.map(|aim| aim.mark)) {
        layer.name = "Pointed at";
        layer.ring(place);
    }
    layer
}
