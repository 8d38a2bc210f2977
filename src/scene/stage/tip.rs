//! What a mark is, told to whoever points at it or has the keyboard on it.

use super::Stage;
use crate::process::Rank;
use crate::scene::shape::Point;
use crate::scene::{Axis, Color, Layer, Rect, Text, Word};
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
        let width = (self.steps.x(step) - self.steps.x(step - 1)).max(5.0);
        Rect::around((self.steps.middle(step), row.center().1), width, row.height())
    }

    fn bar(&self, row: Rect, tick: u64) -> Rect {
        Rect::around((self.ticks.x(tick), row.center().1), 8.0, row.height() + 2.0)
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

    /// Wherever a solution is on show: on the timeline, as found, as output, and as a chip.
    fn places_of(&self, rank: Rank) -> Vec<Rect> {
        let (step, rows) = (self.run.timeline.step_of(rank), self.stream_rows());
        let tick = self
            .run
            .output_tick(rank)
            .filter(|&tick| tick <= self.moment.tick || self.shows_future());
        let on_ticks = [
            rows.found.filter(|_| self.second.is_none()).map(|row| (row, step)),
            tick.map(|tick| (rows.output, tick)),
        ];
        let bars = on_ticks.into_iter().flatten().filter(|&(_, tick)| self.ticks.scale.shows(tick));
        let chip = self.latest_outputs(&rows.chips).find(|&(_, shown)| shown == rank);
        let cell = self.steps.scale.shows(step).then(|| self.cell(self.layout.process, step));
        cell.into_iter()
            .chain(bars.map(|(row, tick)| self.bar(row, tick)))
            .chain(chip.map(|(slot, _)| slot))
            .collect()
    }

    fn aim(&self, pointer: Pointer) -> Option<Aim> {
        let (run, steps) = (self.run, &self.steps);
        let (x, y) = match pointer {
            Pointer::Caret(step) => return Some(self.aim_at_step(step)),
            Pointer::Word(_) => return None,
            Pointer::At(point) => point,
        };
        let holds = |row: &Rect| row.inset(-AIM, -2.0).contains((x, y));
        let known =
            &run.timeline.solution_steps()[..run.timeline.found_by(self.horizon()) as usize];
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
            let step = step_in(known);
            return run
                .timeline
                .rank_at(step)
                .filter(|_| step <= self.horizon())
                .map(|rank| self.aim_at_solution(self.cell(row, step), rank));
        }
        let (ticks, rows) = (&self.ticks, self.stream_rows());
        if let Some((slot, rank)) = self.latest_outputs(&rows.chips).find(|(slot, _)| holds(slot)) {
            return Some(self.aim_at_solution(slot, rank));
        }
        let outputs =
            if self.shows_future() { run.total.outputs } else { self.moment.tally.outputs }
                as usize;
        let (row, times) = rows
            .found
            .filter(|_| self.second.is_none())
            .map(|row| (row, known))
            .into_iter()
            .chain([(rows.output, &run.log.output_ticks[..outputs])])
            .find(|(row, _)| holds(row))?;
        let index = aimed_at(ticks, times, x, |tick| ticks.x(tick), 2.0 * AIM)?;
        let rank = if row == rows.output { run.log.output_ranks[index] } else { index as Rank + 1 };
        Some(self.aim_at_solution(self.bar(row, times[index]), rank))
    }
}

pub fn draw(stage: &Stage) -> Layer {
    let marked = stage.marked.filter(|&rank| stage.is_known(rank));
    let places = marked.map(|rank| stage.places_of(rank)).unwrap_or_default();
    let from_elsewhere = || Some(stage.aim_at_solution(*places.first()?, marked?));
    let aim = stage.pointer.and_then(|pointer| stage.aim(pointer)).or_else(from_elsewhere);
    let Some(Aim { mark, words, .. }) = aim else { return Layer::default() };
    let mut layer = Layer::new("Tip");
    places.iter().for_each(|place| layer.mark(place.rounded(3.0)));
    layer.draw(Color::Ink.stroke(2.0), mark.rounded(3.0));
    let fits_below = mark.bottom + 28.0 < stage.layout.whole.bottom;
    let y = if fits_below { mark.bottom + 15.0 } else { mark.top - 15.0 };
    let label = Text::new(&words, (mark.center().0, y)).centered().colored(Color::Paper);
    let size = label.size * ((stage.layout.whole.width() - 12.0) / label.width()).min(1.0);
    let label = label.sized(size).kept_within(6.0, stage.layout.whole.right - 6.0);
    layer.draw(Color::Ink.fill(), label.bounds().inset(-6.0, -4.0).rounded(5.0));
    layer.write(label);
    layer
}
