//! The parts of the stage that a lesson can talk about. One is lit by dimming the rest.

use std::fmt;

use super::{Stage, color_of, color_of_lane};
use crate::error::{Error, Result};
use crate::process::Rank;
use crate::run::Run;
use crate::scene::{Color, Layer, Point, Rect};
use crate::words::{listed, quoted};

/// How much of the rest is hidden.
const VEIL: f64 = 0.7;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Process,
    Solution(Rank),
    /// The zones from one to another.
    Zones(usize, usize),
    Lane(usize),
    Lanes,
    /// The process's longest wait.
    Silence,
    Buffer,
    Stream,
    AsFound,
    Output,
    Chart,
}

impl Part {
    const WITHOUT_A_NUMBER: [(&str, Self); 8] = [
        ("process", Self::Process),
        ("lanes", Self::Lanes),
        ("silence", Self::Silence),
        ("buffer", Self::Buffer),
        ("stream", Self::Stream),
        ("as-found", Self::AsFound),
        ("output", Self::Output),
        ("chart", Self::Chart),
    ];

    /// Reads `stream`, `lane 3` and the like.
    pub fn parse(text: &str) -> Result<Self> {
        let (name, number) = text.split_once(' ').unwrap_or((text, ""));
        if let ("zone", Some((first, last))) = (name, number.split_once(" to "))
            && let (Ok(first), Ok(last)) = (first.trim().parse::<u16>(), last.trim().parse::<u16>())
            && first <= last
        {
            return Ok(Self::Zones(first.into(), last.into()));
        }
        Ok(match (name, number.trim().parse::<Rank>().ok()) {
            ("solution", Some(rank)) => Self::Solution(rank),
            ("zone", Some(j)) => Self::Zones(j as usize, j as usize),
            ("lane", Some(j)) => Self::Lane(j as usize),
            _ => {
                let named = Self::WITHOUT_A_NUMBER.into_iter().find(|&(name, _)| name == text);
                let names = Self::WITHOUT_A_NUMBER.map(|(name, _)| name);
                let names = listed(["solution N", "zone N", "lane N"].into_iter().chain(names));
                let unknown = || Error::invalid(format!("{} is not one of {names}", quoted(text)));
                named.ok_or_else(unknown)?.1
            }
        })
    }

    /// What the stage itself calls `M[3]` or `Z_2`, which may have braces around its number.
    pub fn called(name: &str) -> Option<Self> {
        let number =
            |digits: &str| digits.trim_matches(['{', '}']).parse::<u16>().ok().map(usize::from);
        match name.strip_prefix("Z_") {
            Some(j) => number(j).map(|j| Self::Zones(j, j)),
            None => number(name.strip_prefix("M[")?.strip_suffix(']')?).map(Self::Lane),
        }
    }

    /// The colour that it has on the stage of a run, for the word that names it.
    pub fn color_in(self, run: &Run) -> Color {
        match self {
            Self::Solution(rank) => color_of(run, rank),
            Self::Zones(first, j) if first == j => color_of_lane(run, j),
            Self::Lane(j) => color_of_lane(run, j),
            Self::Buffer => Color::OUTPUT,
            Self::Output | Self::Process if !run.has().zones => Color::OUTPUT,
            Self::Silence | Self::AsFound => Color::Muted,
            _ => Color::Ink,
        }
    }
}

impl fmt::Display for Part {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Solution(rank) => write!(formatter, "solution {rank}"),
            Self::Zones(first, j) if first == j => write!(formatter, "zone {j}"),
            Self::Zones(first, j) => write!(formatter, "zone {first} to {j}"),
            Self::Lane(j) => write!(formatter, "lane {j}"),
            _ => {
                let named = Self::WITHOUT_A_NUMBER.into_iter().find(|(_, part)| part == self);
                formatter.write_str(named.map_or("", |(name, _)| name))
            }
        }
    }
}

impl Stage<'_> {
    pub fn has(&self, part: Part) -> bool {
        match part {
            // It may be in the fog, or out of view.
            Part::Solution(rank) => self.run.timeline.step_of(rank) > 0,
            _ => !self.places_of(part).is_empty(),
        }
    }

    /// The parts under a point, such as a solution, its lane and all the lanes.
    pub fn parts_at(&self, point: Point) -> Vec<Part> {
        let is_over_the_lanes = point.1 < self.layout.process.bottom;
        let numbered = |j| if is_over_the_lanes { Part::Zones(j, j) } else { Part::Lane(j) };
        let parts = (0..self.run.last.lanes.len()).map(numbered);
        let parts = parts.chain(Part::WITHOUT_A_NUMBER.map(|(_, part)| part));
        let is_there =
            |&part: &Part| self.places_of(part).iter().any(|place| place.contains(point));
        parts.filter(is_there).chain(self.pointed_solution().map(Part::Solution)).collect()
    }

    fn places_of(&self, part: Part) -> Vec<Rect> {
        let (layout, axis, omitted) = (&self.layout, &self.steps, self.overlays.omitted);
        let full = |row: Rect| row.across(0.0, layout.whole.right);
        let (lanes, rows) = (self.run.last.lanes.len(), self.stream_rows());
        let in_the_panel = |top: f64, bottom: f64| layout.stream.down(top, bottom);
        let ticks = in_the_panel(rows.ruler.top, layout.stream.bottom);
        match part {
            Part::Process => {
                vec![full(layout.process.down(0.0, layout.process.bottom)), full(layout.ruler)]
            }
            Part::Solution(rank) => {
                self.places_of_solution(rank).iter().map(|disc| disc.inset(-1.0, -4.0)).collect()
            }
            Part::Zones(first, j) => {
                let zones = self.run.last.zones.iter().filter(|_| j < lanes);
                let ends =
                    zones.map(|zones| [zones.before(first), zones.end(j)].map(|end| axis.x(end)));
                ends.map(|[left, right]| Rect::new(left, right, 0.0, layout.ruler.top)).collect()
            }
            Part::Lane(_) | Part::Lanes if omitted.lanes => Vec::new(),
            Part::Lane(j) => Vec::from_iter((j < lanes).then(|| full(layout.lane(j)))),
            Part::Lanes => vec![full(layout.lanes()), full(layout.ruler)],
            Part::Silence => {
                let Some(wait) = self.silence() else { return Vec::new() };
                let steps = layout.process.across(axis.x(wait.from), axis.x(wait.to));
                let strip = self.found_strip().filter(|_| !omitted.stream);
                let band = strip.map(|strip| strip.place_of(wait).inset(-6.0, -15.0));
                [steps.down(steps.top, layout.ruler.bottom)].into_iter().chain(band).collect()
            }
            Part::Buffer => layout.buffer.into_iter().chain(layout.size).collect(),
            Part::Stream | Part::AsFound | Part::Output if omitted.stream => Vec::new(),
            Part::Stream => vec![layout.stream],
            Part::AsFound => {
                let row = rows.found.map(|row| in_the_panel(layout.stream.top, row.bottom));
                row.map(|row| vec![row, ticks]).unwrap_or_default()
            }
            Part::Output => {
                let top = rows.found.map_or(layout.stream.top, |row| row.bottom);
                vec![in_the_panel(top, layout.stream.bottom)]
            }
            Part::Chart => Vec::from_iter(layout.chart),
        }
    }

    /// What is dimmed for a part. One of a kind is lit among its kind, and the rest stays as it is.
    fn surroundings_of(&self, part: Part) -> Rect {
        let (layout, whole) = (&self.layout, self.layout.whole.inset(-6.0, 0.0));
        match part {
            Part::Solution(_) => layout.process.inset(-4.0, 0.0),
            Part::Zones(..) => {
                Rect::new(layout.process.left - 4.0, whole.right, 0.0, layout.ruler.top)
            }
            Part::Lane(_) => layout.lanes().across(0.0, whole.right),
            _ => whole,
        }
    }
}

/// Nothing is dimmed while the run plays, since then all of it is to be watched.
pub fn draw(stage: &Stage) -> Layer {
    let parts = stage.highlights.iter().filter(|&&part| stage.passed.is_none() && stage.has(part));
    let (mut layer, mut dimmed, mut lit) = (Layer::default(), Vec::new(), Vec::new());
    for &part in parts.clone() {
        layer.name = "Highlight";
        dimmed.push(stage.surroundings_of(part));
        lit.extend(stage.places_of(part));
    }
    for piece in uncovered(&dimmed, &lit) {
        layer.draw(Color::Paper.tint(VEIL), piece);
    }
    for &part in parts {
        if let Part::Solution(rank) = part {
            stage.places_of_solution(rank).into_iter().for_each(|place| layer.ring(place));
        }
    }
    layer
}

/// What lies in any of `areas` and in none of `holes`, as pieces that do not overlap.
fn uncovered(areas: &[Rect], holes: &[Rect]) -> Vec<Rect> {
    let cuts = |sides: fn(&Rect) -> [f64; 2]| {
        let mut cuts: Vec<_> = areas.iter().chain(holes).flat_map(sides).collect();
        cuts.sort_by(f64::total_cmp);
        cuts.dedup();
        cuts
    };
    let (xs, ys) = (cuts(|rect| [rect.left, rect.right]), cuts(|rect| [rect.top, rect.bottom]));
    let row =
        |y: &[f64]| xs.windows(2).map(|x| Rect::new(x[0], x[1], y[0], y[1])).collect::<Vec<_>>();
    let is_in =
        |rects: &[Rect], piece: &Rect| rects.iter().any(|rect| rect.contains(piece.center()));
    ys.windows(2)
        .flat_map(row)
        .filter(|piece| is_in(areas, piece) && !is_in(holes, piece))
        .collect()
}
