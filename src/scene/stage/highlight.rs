//! A marker's stroke around the part of the stage that a lesson is talking about.

use std::fmt;

use super::Stage;
use crate::error::{Error, Result};
use crate::process::Rank;
use crate::scene::{Color, Layer, Rect};
use crate::words::quoted;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Process,
    Solution(Rank),
    /// The zones from one to another.
    Zones(usize, usize),
    Lane(usize),
    Buffer,
    Stream,
    Chart,
}

impl Part {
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
            _ if text == "process" => Self::Process,
            _ if text == "buffer" => Self::Buffer,
            _ if text == "stream" => Self::Stream,
            _ if text == "chart" => Self::Chart,
            _ => {
                let parts = "process, solution N, zone N, lane N, buffer, stream and chart";
                return Err(Error::invalid(format!("{} is not one of {parts}", quoted(text))));
            }
        })
    }
}

impl fmt::Display for Part {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Solution(rank) => write!(formatter, "solution {rank}"),
            Self::Zones(_, j) => write!(formatter, "zone {j}"),
            Self::Lane(j) => write!(formatter, "lane {j}"),
            Self::Process => formatter.write_str("process"),
            Self::Buffer => formatter.write_str("buffer"),
            Self::Stream => formatter.write_str("stream"),
            Self::Chart => formatter.write_str("chart"),
        }
    }
}

impl Stage<'_> {
    /// Where a part is, if the stage has it.
    pub fn place_of(&self, part: Part) -> Option<Rect> {
        let (layout, axis, run) = (&self.layout, &self.steps, self.run);
        let full = |row: Rect| row.across(0.0, layout.process.right);
        let lanes = run.last.lanes.len();
        match part {
            Part::Process => Some(full(layout.process)),
            Part::Solution(rank) => {
                let step = Some(run.timeline.step_of(rank)).filter(|&step| step > 0)?;
                Some(layout.process.across(axis.x(step - 1), axis.x(step)))
            }
            Part::Zones(first, j) => {
                let zones = run.last.zones.as_ref().filter(|_| j < lanes)?;
                Some(Rect::new(
                    axis.x(zones.before(first)),
                    axis.x(zones.end(j)),
                    0.0,
                    layout.process.bottom,
                ))
            }
            Part::Lane(j) => (j < lanes).then(|| full(layout.lane(j)).inset(0.0, 2.0)),
            Part::Buffer => layout.buffer.map(|area| area.inset(0.0, 2.0)),
            Part::Stream => Some(layout.stream.down(layout.stream.top + 3.0, layout.stream.bottom)),
            Part::Chart => layout.chart.map(|area| area.down(area.top + 3.0, area.bottom)),
        }
    }
}

pub fn draw(stage: &Stage) -> Layer {
    let mut layer = Layer::new(if stage.highlights.is_empty() { "" } else { "Highlight" });
    for place in stage.highlights.iter().filter_map(|&part| stage.place_of(part)) {
        layer.draw(Color::Marker.stroke(3.5), place.inset(-5.0, -2.0).rounded(7.0));
    }
    layer
}
