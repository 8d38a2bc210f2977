//! A Python program as a stage: the line of each simulation, and the lines of the longest wait.

use std::collections::BTreeMap;

use super::{Anchor, Color, Figure, Layer, Rect, Scene, Size, Text, color_of_lane};
use crate::python::{Journal, Recording, Variable};
use crate::run::{Moment, Run};
use crate::words::{Phrase, counted, excerpt, grouped};

const ROW: f64 = 21.0;
const SHARES: f64 = 76.0;
const MARKER: f64 = 19.0;
const INDENT: f64 = 6.5;
/// Of a longer program, a figure has so many lines around the chosen simulation's.
const MOST_LINES: usize = 40;
const MOST_VARIABLES: usize = 8;

/// A simulation in the code.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Marker {
    pub lane: usize,
    pub line: usize,
    pub color: Color,
}

/// The longest wait of the process.
#[derive(Debug, PartialEq)]
pub struct Stall {
    length: u64,
    steps_by_line: BTreeMap<usize, u64>,
}

/// What one simulation has in hand.
pub struct State<'a> {
    pub name: String,
    pub color: Color,
    /// The words that follow its name.
    pub place: String,
    pub variables: Vec<Variable<'a>>,
}

fn journal(run: &Run) -> Option<&Journal> {
    Some(&Recording::behind(run)?.journal)
}

pub fn name_of_lane(run: &Run, lane: usize) -> String {
    if run.has().zones { format!("M[{lane}]") } else { "M".to_owned() }
}

/// One for each simulation that has moved, and has not retired.
pub fn markers(run: &Run, moment: &Moment) -> Vec<Marker> {
    let marker = |lane| {
        let line = journal(run)?.line_of(run.program_step(moment, lane))?;
        Some(Marker { lane, line, color: color_of_lane(run, lane) })
    };
    let lanes = moment.after.lanes.iter().enumerate();
    lanes.filter(|(_, at)| !at.retired).filter_map(|(lane, _)| marker(lane)).collect()
}

/// The next tick on which a line runs, in the `chosen` simulation or else in any.
pub fn next_tick_on(run: &Run, line: usize, chosen: Option<usize>, tick: u64) -> Option<u64> {
    let journal = journal(run)?;
    run.next_visit(tick, |lane, steps| {
        chosen.is_none_or(|chosen| chosen == lane).then_some(())?;
        let mut lines =
            steps.map_while(|step| Some((step, journal.line_of(run.given_step(step))?)));
        lines.find(|&(_, its_line)| its_line == line).map(|(step, _)| step)
    })
}

impl Stall {
    pub fn of(run: &Run) -> Option<Self> {
        let wait = run.timeline.delays().worst;
        let (from, to) = (run.given_step(wait.from), run.given_step(wait.to));
        let steps_by_line = journal(run)?.tally(from + 1..=to)?;
        (to > from).then_some(Self { length: to - from, steps_by_line })
    }

    /// From 0 to 1, and as it is written.
    pub fn share(&self, line: usize) -> Option<(f64, String)> {
        let share = *self.steps_by_line.get(&line)? as f64 / self.length as f64;
        let percent = (100.0 * share).round();
        Some((share, if percent < 1.0 { "<1%".to_owned() } else { format!("{percent}%") }))
    }

    pub fn key(&self) -> String {
        format!("Each line's share of the longest wait, {}", counted(self.length, "step"))
    }
}

impl<'a> State<'a> {
    pub fn of(run: &'a Run, moment: &Moment, lane: usize) -> Option<Self> {
        let (journal, step) = (journal(run)?, run.program_step(moment, lane));
        let calls = journal.calls(step);
        let called = |calls: &[&str]| match calls {
            [name] => (*name).to_owned(),
            _ => format!("{} ×{}", calls[0], calls.len()),
        };
        let calls: Vec<_> = calls.chunk_by(|a, b| a == b).take(3).map(called).collect();
        let place = match journal.line_of(step) {
            _ if step == 0 => " has not moved yet.".to_owned(),
            None => format!(
                " is past step {}, where the record of lines ends.",
                grouped(journal.length())
            ),
            Some(line) if step > journal.watched => format!(
                " has run line {line}. Variables were kept for the first {}.",
                counted(journal.watched, "step")
            ),
            Some(line) if calls.is_empty() => format!(" has run line {line}."),
            Some(line) => format!(" has run line {line}, in {}.", calls.join(", called by ")),
        };
        let (name, color) = (name_of_lane(run, lane), color_of_lane(run, lane));
        Some(Self { name, color, place, variables: journal.variables(step) })
    }
}

/// The code with its markers, and under it the state of one lane.
pub fn draw(run: &Run, moment: &Moment, lane: usize, future: bool, size: Size) -> Scene {
    let mut layer = Layer::new("Code");
    let mut area = Rect::new(0.0, size.width, 0.0, f64::MAX);
    let (markers, stall) = (markers(run, moment), Stall::of(run).filter(|_| future));
    if let Some(stall) = &stall {
        layer.write(Text::note(&stall.key(), (0.0, area.take_top(ROW + 4.0).center().1)));
    }
    let text = run.tape.as_ref().map_or("", |tape| &tape.program.text).trim_end();
    let chosen = markers.iter().find(|marker| marker.lane == lane);
    let latest_start = text.lines().count().saturating_sub(MOST_LINES);
    let start = chosen.map_or(0, |chosen| chosen.line.saturating_sub(MOST_LINES / 2));
    let left = if stall.is_some() { SHARES } else { 0.0 };
    let gutter = left + (MARKER * run.last.lanes.len() as f64).min(0.18 * size.width);
    for (number, code) in (1..).zip(text.lines()).skip(start.min(latest_start)).take(MOST_LINES) {
        let row = area.take_top(ROW);
        if let Some(chosen) = chosen.filter(|chosen| chosen.line == number) {
            layer.draw(chosen.color.tint(0.16), row.across(gutter + 2.0, row.right).rounded(4.0));
        }
        if let Some((share, percent)) = stall.as_ref().and_then(|stall| stall.share(number)) {
            layer.draw(Color::Muted.tint(0.25), row.inset(0.0, 2.0).across(0.0, share * SHARES));
            layer.write(Text::note(&percent, (4.0, row.center().1)).colored(Color::Ink));
        }
        let here: Vec<_> = markers.iter().filter(|marker| marker.line == number).collect();
        draw_markers(&mut layer, &here, row.across(left, gutter), run.has().zones);
        draw_line(&mut layer, number, code, row.across(gutter, row.right));
    }
    area.take_top(ROW / 2.0);
    if let Some(state) = State::of(run, moment, lane) {
        draw_state(&mut layer, &state, &mut area);
    }
    Scene { width: size.width, height: area.top, layers: vec![layer] }
}

fn draw_markers(layer: &mut Layer, markers: &[&Marker], room: Rect, are_numbered: bool) {
    let width = MARKER.min(room.width() / markers.len() as f64);
    let (top, bottom, y) = (room.top + 2.0, room.bottom - 2.0, room.center().1);
    for (place, marker) in markers.iter().rev().enumerate() {
        let tip = room.right - width * place as f64;
        let (left, neck) = (tip - width, tip - 0.25 * width);
        let tag = vec![(left, top), (neck, top), (tip, y), (neck, bottom), (left, bottom)];
        layer.draw(marker.color.fill(), Figure::Polygon(tag));
        let number = Text::note(&marker.lane.to_string(), (left + 0.42 * width, y)).centered();
        if are_numbered && number.width() < width {
            layer.write(number.colored(Color::Paper));
        }
    }
}

fn draw_line(layer: &mut Layer, number: usize, code: &str, row: Rect) {
    let (code, y) = (code.replace('\t', "    "), row.center().1);
    let indent = INDENT * (code.len() - code.trim_start().len()) as f64;
    let left = row.left + 40.0 + indent.min(row.width() / 2.0);
    layer.write(Text::note(&number.to_string(), (row.left + 28.0, y)).anchored(Anchor::End));
    let color = if code.trim_start().starts_with('#') { Color::Muted } else { Color::Ink };
    if !code.trim().is_empty() {
        layer.write(fitted(code.trim(), row.across(left, row.right)).colored(color));
    }
}

/// It takes as much room whatever it has, so that the frames of an animation are alike.
fn draw_state(layer: &mut Layer, state: &State, area: &mut Rect) {
    let heading = format!("{}{}", state.name, state.place);
    layer.write(fitted(&heading, area.take_top(ROW)).colored(state.color));
    let rows = area.take_top(ROW * (MOST_VARIABLES / 2) as f64);
    for (place, variable) in state.variables.iter().take(MOST_VARIABLES).enumerate() {
        let (half, top) = (rows.width() / 2.0, rows.top + ROW * (place / 2) as f64);
        let left = half * (place % 2) as f64;
        let cell = Rect::new(left, left + half - 10.0, top, top + ROW);
        let text = fitted(&format!("{} = {}", variable.name, variable.value.text), cell);
        if variable.is_changed {
            layer.draw(state.color.tint(0.16), text.bounds().inset(-3.0, -2.0).rounded(4.0));
        }
        layer.write(text);
    }
}

/// As much of a user's text as a row has room for.
pub fn fitted(text: &str, row: Rect) -> Text {
    let set = |most| Text::new(&Phrase::escape(&excerpt(text, most)), (row.left, row.center().1));
    let lengths: Vec<_> = (1..=text.chars().count().min(400)).collect();
    set(lengths.partition_point(|&most| set(most).width() <= row.width()))
}
