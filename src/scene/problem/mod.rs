//! A problem's own picture: its solutions as they are output, and where each simulation stands.

mod canvas;
mod gallery;
mod key;
mod knapsack;
mod maze;
mod narration;
mod queens;
mod rectangles;
mod sight;

pub use canvas::{Handle, Shaped};
pub use narration::narrate;

use super::{Anchor, Color, Medium, Point, Rect, Scene, Size, Text};
use crate::process::Rank;
use crate::program::problem::{Problem, Spot};
use crate::run::{Moment, Run};
use crate::words::grouped;
use canvas::Canvas;
use sight::Sight;

const HEADING: f64 = 40.0;
const GAP: f64 = 18.0;
/// How far from a solution's mark the pointer may be, and still mean it.
const AIM: f64 = 5.0;

/// What is shown besides the run itself.
#[derive(Clone, Copy, Debug, Default)]
pub struct Viewing<'a> {
    /// The program by itself stands beside it, on the same clock.
    pub as_found: bool,
    pub hides_future: bool,
    /// The solution that is pointed at.
    pub marked: Option<Rank>,
    /// The handles are drawn, which a figure does without.
    pub editable: bool,
    /// The instance as a drag found it. The picture keeps that one's scale, and so holds still.
    pub framed_as: Option<&'a Problem>,
    /// The keyboard's place in a maze.
    pub caret: Option<Spot>,
    pub medium: Medium,
}

pub struct Picture {
    pub scene: Scene,
    pub handles: Vec<Handle>,
    pub marks: Marks,
}

/// Where each solution on show is drawn.
#[derive(Clone, Debug, Default)]
pub struct Marks(Vec<(Rect, Rank)>);

impl Marks {
    pub fn solution_at(&self, (x, y): Point) -> Option<Rank> {
        let near = self.0.iter().filter(|(area, _)| area.inset(-AIM, -AIM).contains((x, y)));
        let distance =
            |(area, _): &&(Rect, Rank)| libm::hypot(area.center().0 - x, area.center().1 - y);
        near.min_by(|a, b| distance(a).total_cmp(&distance(b))).map(|&(_, rank)| rank)
    }
}

/// `room`, or where that is too little, more room of the same shape, in which all is drawn smaller.
pub fn fitted(room: Size) -> Size {
    let for_its_height = room.height.map_or(0.0, |height| 330.0 * room.width / height.max(1.0));
    room.at_least_as_wide_as(for_its_height.clamp(350.0, 1500.0))
}

/// There is one exactly if the run is of a problem.
pub fn draw(run: &Run, moment: &Moment, size: Size, viewing: Viewing) -> Option<Picture> {
    let problem = run.problem()?;
    let paired = viewing.as_found && run.bound().is_some();
    // The knapsack's picture is wide, and the others are not.
    let stacked = paired && matches!(problem, Problem::Knapsack(_));
    let usual = if stacked { 500.0 } else { (0.8 * size.width).clamp(340.0, 460.0) };
    let height = size.height.unwrap_or(usual);
    let mut canvas = Canvas::new(!viewing.hides_future);
    let mut area = Rect::new(0.0, size.width, 0.0, height);

    let signs = key::signs(problem, run, viewing.editable);
    key::draw(&mut canvas, &mut area, signs);
    area.take_bottom(6.0);

    if paired {
        let found = if stacked {
            area.take_top(area.height() / 2.0).inset(0.0, 2.0)
        } else {
            let half = (area.width() - GAP) / 2.0;
            let found = area.across(0.0, half);
            area.left = half + GAP;
            found
        };
        let viewing = Viewing { editable: false, caret: None, ..viewing };
        draw_sight(&mut canvas, problem, &Sight::as_found(run, moment.tick, viewing), found);
    }
    draw_sight(&mut canvas, problem, &Sight::of(run, moment, viewing), area);
    let Canvas { layer, handles, marks, .. } = canvas;
    let scene = Scene { width: size.width, height, layers: vec![layer] };
    Some(Picture { scene, handles, marks: Marks(marks) })
}

fn draw_sight(canvas: &mut Canvas, problem: &Problem, sight: &Sight, mut area: Rect) {
    draw_heading(canvas, sight, area.take_top(HEADING));
    match (problem, sight.viewing.framed_as.unwrap_or(problem)) {
        (Problem::Rectangles(instance), Problem::Rectangles(frame)) => {
            rectangles::draw(canvas, sight, instance, frame, area)
        }
        (Problem::Rectangles(instance), _) => {
            rectangles::draw(canvas, sight, instance, instance, area)
        }
        (Problem::Knapsack(instance), Problem::Knapsack(frame)) => {
            knapsack::draw(canvas, sight, instance, frame, area)
        }
        (Problem::Knapsack(instance), _) => knapsack::draw(canvas, sight, instance, instance, area),
        (Problem::Maze(instance), _) => maze::draw(canvas, sight, instance, area),
        (&Problem::Queens(instance), _) => queens::draw(canvas, sight, instance, area),
    }
    canvas.layer.raise();
}

/// The count of outputs, and the wait under way as a bar. Both sides' bars have one scale.
fn draw_heading(canvas: &mut Canvas, sight: &Sight, mut area: Rect) {
    let (layer, run) = (&mut canvas.layer, sight.run);
    let (y, row) = (area.take_top(18.0).center().1, area.take_top(16.0));
    let of_all = if layer.shows_future() {
        format!(" of {}", grouped(run.timeline.solutions()))
    } else {
        String::new()
    };
    let title = Text::new(&format!("*{}*", sight.title()), (area.left, y)).sized(15.0);
    let count = |total: &str| {
        Text::new(&format!("*{}*{total}", grouped(sight.outputs() as u64)), (area.right, y))
            .anchored(Anchor::End)
    };
    let fits = |count: &Text| count.bounds().left > title.bounds().right + 4.0;
    [count(&of_all), count("")]
        .into_iter()
        .find(fits)
        .into_iter()
        .for_each(|count| layer.write(count));
    layer.write(title);

    let Some(wait) = sight.wait() else {
        let ended = format!("last output on tick {}", grouped(sight.latest_tick()));
        let note = Text::note(&ended, (row.left, row.center().1));
        let size = note.size * (row.width() / note.width()).min(1.0);
        return layer.write(note.sized(size));
    };
    let longest = run.timeline.delays().worst.length().max(run.delay()).max(wait).max(1);
    let widest = Text::note(&format!("wait {}", grouped(longest)), row.center()).width();
    let track = row.across(row.left + widest + 8.0, row.right).inset(0.0, 4.0);
    let waited =
        track.across(track.left, track.left + track.width() * wait as f64 / longest as f64);
    layer.write(Text::note(&format!("wait *{}*", grouped(wait)), (row.left, row.center().1)));
    if sight.viewing.medium == Medium::Paper {
        return;
    }
    layer.draw(Color::Line.fill(), track.rounded(4.0));
    layer.raise();
    layer.draw(Color::Ink.fill(), waited.rounded(4.0));
}
