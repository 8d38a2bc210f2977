//! What a mark is, told to whoever points at it or has the keyboard on it.

use super::Stage;
use crate::process::Rank;
use crate::scene::shape::Point;
use crate::scene::{Axis, Color, Layer, Rect, Text};
use crate::words::{Phrase, excerpt, grouped};

/// How far from the pointer a thin mark may be, and still be the one that is meant.
const AIM: f64 = 4.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pointer {
    At(Point),
    /// The keyboard's place on the row to draw on.
    Caret(u64),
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

    /// The mark that is pointed at, and what to say of it.
    fn tip(&self, pointer: Pointer) -> Option<(Rect, String)> {
        let (run, steps) = (self.run, &self.steps);
        let cell = |row: Rect, step: u64| {
            Rect::around(
                (steps.middle(step), row.center().1),
                (steps.x(step) - steps.x(step - 1)).max(5.0),
                row.height(),
            )
        };
        let (x, y) = match pointer {
            Pointer::Caret(step) => {
                return Some((cell(self.canvas(), step.max(1)), self.describe_step(step)));
            }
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
            let step = step_in(run.given.solution_steps());
            return Some((cell(self.canvas(), step), self.describe_step(step)));
        }
        let mut on_steps =
            (0..run.last.lanes.len()).map(|j| self.lane(j).track).chain([self.layout.process]);
        if let Some(row) = on_steps.find(holds) {
            let step = step_in(known);
            return run
                .timeline
                .rank_at(step)
                .filter(|_| step <= self.horizon())
                .map(|rank| (cell(row, step), self.describe(rank)));
        }
        let (ticks, rows) = (&self.ticks, self.stream_rows());
        let outputs =
            if self.shows_future() { run.total.outputs } else { self.moment.tally.outputs }
                as usize;
        let (row, times) = rows
            .found
            .map(|row| (row, known))
            .into_iter()
            .chain([(rows.output, &run.log.output_ticks[..outputs])])
            .find(|(row, _)| holds(row))?;
        let index = aimed_at(ticks, times, x, |tick| ticks.x(tick), 2.0 * AIM)?;
        let rank = if row == rows.output { run.log.output_ranks[index] } else { index as Rank + 1 };
        Some((
            Rect::around((ticks.x(times[index]), row.center().1), 8.0, row.height() + 2.0),
            self.describe(rank),
        ))
    }
}

pub fn draw(stage: &Stage) -> Layer {
    let Some((mark, words)) = stage.pointer.and_then(|pointer| stage.tip(pointer)) else {
        return Layer::default();
    };
    let mut layer = Layer::new("Tip");
    layer.draw(Color::Ink.stroke(2.0), mark.rounded(3.0));
    let label =
        Text::new(&words, (mark.center().0, mark.bottom + 15.0)).centered().colored(Color::Paper);
    let size = label.size * ((stage.layout.whole.width() - 12.0) / label.width()).min(1.0);
    let label = label.sized(size).kept_within(6.0, stage.layout.whole.right - 6.0);
    layer.draw(Color::Ink.fill(), label.bounds().inset(-6.0, -4.0).rounded(5.0));
    layer.write(label);
    layer
}
