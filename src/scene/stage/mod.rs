//! The stage: the blackbox's timeline with its lanes, the buffer, the output stream and a chart.

mod buffer;
mod cursor;
mod highlight;
mod lanes;
mod layout;
mod motion;
mod omitted;
mod pair;
mod remark;
mod solutions;
mod stream;
mod tiles;
mod timeline;
mod tip;

use super::{Axis, Chart, Color, Layer, Medium, Rect, Scale, Scene, Size};
use crate::process::{Rank, Timeline};
use crate::run::{Moment, Run};
pub use highlight::Part;
use layout::Layout;
pub use omitted::Omitted;
pub use pair::Second;
pub use tip::Pointer;

/// Which steps and ticks are shown, and in how much room.
#[derive(Clone, Debug, PartialEq)]
pub struct Viewport {
    pub size: Size,
    pub steps: Scale,
    pub ticks: Scale,
}

impl Viewport {
    /// Both axes from end to end, long enough for a `second` run too. `log` and `least` are as
    /// for [`Scale::of_steps`].
    pub fn whole_scales(
        run: &Run,
        second: Option<&Run>,
        log: Option<bool>,
        least: u64,
    ) -> [Scale; 2] {
        let length =
            second.map(|other| Scale::room_for(other.timeline.length().max(other.given.length())));
        let steps = Scale::of_steps(run, log, least.max(length.unwrap_or(0)));
        let ticks = Scale::of_ticks(run, &steps).extent().max(second.map_or(0, Run::ticks));
        [steps, Scale::linear(ticks)]
    }
}

/// What is shown besides the run itself.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Overlays {
    /// The proof as payment.
    pub tiles: bool,
    /// Hide the steps that no simulation has visited.
    pub fog: bool,
    /// Hide what lies ahead in the run.
    pub exercise: bool,
    pub chart: Option<Chart>,
    pub omitted: Omitted,
    /// The row "as found" shows a second run.
    pub pale: bool,
}

impl Overlays {
    /// The row "as found" gives way to the tiles, unless it shows a second run.
    fn shows_as_found(self) -> bool {
        (self.pale || !self.tiles) && !self.omitted.as_found
    }
}

/// A run at a moment, laid out.
pub struct Stage<'a> {
    run: &'a Run,
    moment: &'a Moment,
    overlays: Overlays,
    /// How far the moment's motion has come, from 0 to 1, when all is at rest.
    phase: f64,
    /// While playing, how much of the tick has passed, from 0 to 1.
    passed: Option<f64>,
    highlights: &'a [Part],
    pointer: Option<Pointer>,
    /// The solution that is pointed at, here or in another picture.
    marked: Option<Rank>,
    /// An edited process whose run is still being made.
    draft: Option<&'a Timeline>,
    medium: Medium,
    second: Option<Second<'a>>,
    /// The clock's tick, which is past the moment's once the run has ended before the second.
    clock: u64,
    size: Size,
    layout: Layout,
    steps: Axis,
    ticks: Axis,
}

impl<'a> Stage<'a> {
    pub fn new(run: &'a Run, moment: &'a Moment, viewport: &Viewport, overlays: Overlays) -> Self {
        let overlays = Overlays { tiles: overlays.tiles && run.has().tiles(), ..overlays };
        let layout = Layout::new(run, viewport.size, overlays);
        let Rect { left, right, .. } = layout.process;
        let steps = Axis { scale: viewport.steps.clone(), left, right };
        let right = layout.stream.right - layout::IN_THE_PANEL;
        let ticks =
            Axis { scale: viewport.ticks.clone(), left: left + layout::IN_THE_PANEL / 2.0, right };
        Self {
            run,
            moment,
            overlays,
            phase: 1.0,
            passed: None,
            highlights: &[],
            pointer: None,
            marked: None,
            draft: None,
            medium: Medium::Page,
            second: None,
            clock: moment.tick,
            size: viewport.size,
            layout,
            steps,
            ticks,
        }
    }

    /// The stage with another run, which goes by the same `clock`.
    pub fn beside(mut self, second: Option<Second<'a>>, clock: u64) -> Self {
        let staged = second.and_then(Second::staged);
        if staged.is_some() {
            let omitted = pair::omitted(self.overlays.omitted);
            self.overlays = Overlays { chart: None, omitted, ..self.overlays };
            (self.layout, _) = Layout::of(self.run, staged, self.size, self.overlays);
            self.ticks.right = self.layout.stream.right - layout::IN_THE_PANEL;
        }
        Self { second, clock, ..self }
    }

    /// `room`, or where that is too low for lanes of height `lane`, more room of the same shape,
    /// in which the stage is drawn smaller.
    pub fn fitted(
        run: &Run,
        second: Option<&Run>,
        room: Size,
        overlays: Overlays,
        lane: f64,
    ) -> Size {
        let Some(height) = room.height.filter(|&height| height > 0.0) else { return room };
        let scaled =
            |factor: f64| Size { width: factor * room.width, height: Some(factor * height) };
        // A wider stage may need less height, since its chart moves to the side.
        let fits = |&factor: &f64| {
            Layout::least_height(run, second, factor * room.width, overlays, lane)
                <= factor * height
        };
        let mut factors = (0..80).map(|notch| libm::pow(1.03, notch.into()));
        factors.find(fits).map_or(room, scaled)
    }

    /// As much of `room` as the stage needs, or more if its lanes would be lower than `lane`.
    pub fn squeezed(
        run: &Run,
        second: Option<&Run>,
        room: Size,
        overlays: Overlays,
        lane: f64,
    ) -> Size {
        let usual =
            Layout::of(run, second, Size { height: None, ..room }, overlays).0.whole.height();
        let least = Layout::least_height(run, second, room.width, overlays, lane);
        Size { height: room.height.map(|height| height.max(least).min(usual)), ..room }
    }

    /// The stage part of the way, from 0 to 1, between the last tick and this one.
    pub fn in_motion(self, phase: f64) -> Self {
        Self { phase: phase.clamp(0.0, 1.0), ..self }
    }

    /// The stage of a run that plays, so much of the way from this tick to the next.
    pub fn playing(self, passed: Option<f64>) -> Self {
        Self { passed, ..self }
    }

    pub fn highlighting(self, highlights: &'a [Part]) -> Self {
        Self { highlights, ..self }
    }

    pub fn pointing(self, pointer: Option<Pointer>) -> Self {
        Self { pointer, ..self }
    }

    pub fn marking(self, marked: Option<Rank>) -> Self {
        Self { marked, ..self }
    }

    pub fn drafting(self, draft: Option<&'a Timeline>) -> Self {
        Self { draft, ..self }
    }

    pub fn on(self, medium: Medium) -> Self {
        Self { medium, ..self }
    }

    pub fn scene(&self) -> Scene {
        let mut layers = self.rows();
        if let Some(second) = self.second
            && let (_, Some(layout)) =
                Layout::of(self.run, second.staged(), self.size, self.overlays)
        {
            layers.extend([
                pair::draw_title(self, false),
                pair::draw_second(self, second, layout, self.clock),
            ]);
        }
        if let (Some(chart), Some(area)) = (self.overlays.chart, self.layout.chart) {
            layers.push(self.chart(chart, area));
        }
        layers.extend([highlight::draw(self), motion::draw(self)]);
        let whole = self.layout.whole;
        let mut scene = Scene { width: whole.width(), height: whole.height(), layers };
        scene.layers.push(remark::draw(self, &scene).unwrap_or_else(|| tip::draw(self)));
        scene
    }

    /// What there is to say of the mark or word that is pointed at in the stage's `scene`, in the
    /// markup of [`Phrase`](crate::words::Phrase). It is no part of the scene, and so covers nothing.
    pub fn tip(&self, scene: &Scene) -> Option<String> {
        remark::at_the_pointer(self, scene).map(|(_, words)| words).or_else(|| tip::words(self))
    }

    pub fn chart(&self, chart: Chart, area: Rect) -> Layer {
        let mut layer = self.layer(chart.title());
        chart.draw(&mut layer, self.run, self.moment, self.horizon(), area);
        layer
    }

    /// The row on which the process is drawn by hand.
    pub fn canvas(&self) -> Rect {
        self.layout.given.unwrap_or(self.layout.process)
    }

    /// The row of the zones' names, on which their edges are dragged.
    pub fn zone_row(&self) -> Rect {
        self.layout.zone_names
    }

    /// The whole row of `M[j]`, with its name.
    pub fn row_of_lane(&self, j: usize) -> Rect {
        self.layout.lane(j).across(0.0, self.layout.process.right)
    }

    pub fn tick_axis(&self) -> &Axis {
        &self.ticks
    }

    /// The `y` above which the stage is in steps, and below which it is in ticks.
    pub fn divide(&self) -> f64 {
        self.layout.ruler.bottom
    }

    pub fn step_axis(&self) -> &Axis {
        &self.steps
    }

    fn rows(&self) -> Vec<Layer> {
        vec![timeline::draw(self), stream::ground(self), buffer::draw(self), stream::draw(self)]
    }

    fn is_one_of_two(&self) -> bool {
        self.layout.title.is_some()
    }

    /// On paper, a run that is over has no simulation that moves, and no present tick.
    fn is_under_way(&self) -> bool {
        self.medium != Medium::Paper || !self.moment.stopped
    }

    fn layer(&self, name: &'static str) -> Layer {
        Layer::showing(name, self.shows_future())
    }

    fn shows_future(&self) -> bool {
        self.moment.stopped || !(self.overlays.fog || self.overlays.exercise)
    }

    fn color_of(&self, rank: Rank) -> Color {
        color_of(self.run, rank)
    }

    /// The last step to be shown. Under the fog, that is the furthest that a simulation has come.
    fn horizon(&self) -> u64 {
        let lanes = &self.moment.after.lanes;
        match lanes.iter().map(|lane| lane.steps).max() {
            Some(furthest) if self.overlays.fog && !lanes.iter().any(|lane| lane.halted) => {
                furthest
            }
            _ => u64::MAX,
        }
    }
}

/// A solution has the colour of its zone.
pub fn color_of(run: &Run, rank: Rank) -> Color {
    let zone = run.last.zones.as_ref().map(|zones| zones.containing(run.timeline.step_of(rank)));
    match zone {
        Some(zone) if zone < run.last.lanes.len() => color_of_lane(run, zone),
        Some(_) => Color::Muted,
        None => Color::OUTPUT,
    }
}

pub fn color_of_lane(run: &Run, j: usize) -> Color {
    Color::zone(j, run.last.lanes.len())
}
