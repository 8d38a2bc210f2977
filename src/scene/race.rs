//! Schemes side by side: their output streams on one clock, and their costs as the process grows.

use super::chart::plot::{Frame, Range, draw_key};
use super::shape::Figure;
use super::strip::{self, Band, LABEL_HEIGHT, Strip};
use super::{Anchor, Axis, Color, Layer, Rect, Scale, Scene, Size, Style, Text, ruler};
use crate::analysis::compare::{Entry, GrowthPoint};
use crate::run::Run;
use crate::words::{Phrase, compact, counted, grouped};

const NAMES: f64 = 172.0;
const NARROW: f64 = 620.0;
const ROW: f64 = 52.0;
const LINE: f64 = 17.0;
/// The least height of a row with two lines of text.
const ROOMY: f64 = 34.0;

/// A scheme that takes this many times as long as the next has the end of its run squeezed.
const SLOW: u64 = 4;
/// The share of the axis that is not squeezed.
const BEND: f64 = 0.6;

type Cost = fn(&GrowthPoint) -> u64;

/// A scheme in a race.
pub struct Racer<'a> {
    pub entry: &'a Entry,
    pub run: &'a Run,
    pub growth: &'a [GrowthPoint],
}

impl<'a> Racer<'a> {
    /// There is none for a scheme that was refused.
    pub fn of(entry: &'a Entry, growth: &'a [GrowthPoint]) -> Option<Self> {
        Some(Self { entry, run: entry.run.as_ref().ok()?, growth })
    }

    /// A queue's line is dashed, so that it is told apart without colour too.
    fn line(&self, width: f64) -> Style {
        let line = color_of(self.entry).stroke(width);
        if self.run.has().buffer { line.dashed() } else { line }
    }
}

/// Each contender has one colour, in the race, the table and the plots.
pub fn color_of(entry: &Entry) -> Color {
    const SHADES: [u8; 7] = [5, 0, 11, 24, 16, 20, 8];
    match Entry::ids().position(|id| id == entry.id()) {
        Some(0) | None => Color::Muted,
        Some(place) => SHADES.get(place - 1).copied().map_or(Color::Ink, Color::Shade),
    }
}

/// The race ends when the last of its schemes stops.
pub fn last_tick(racers: &[Racer]) -> u64 {
    racers.iter().map(|racer| racer.run.ticks()).max().unwrap_or(0)
}

pub fn streams(racers: &[Racer], tick: u64, size: Size) -> Scene {
    let mut layer = Layer::new("Output stream");
    let narrow = size.width < NARROW;
    let natural = ROW + if narrow { 30.0 } else { 0.0 };
    let count = racers.len().max(1) as f64;
    let height = size.height.unwrap_or(count * natural + ruler::HEIGHT + 6.0);
    let mut area = Rect::new(0.0, size.width - 8.0, 0.0, height);
    let left = if narrow { 42.0 } else { NAMES };
    let pitch = ((height - ruler::HEIGHT - 6.0) / count).min(1.9 * natural);
    // Low rows have their labels at the side.
    let right = area.right
        - if pitch - if narrow { 36.0 } else { 0.0 } < ROOMY { NAMES - 30.0 } else { 0.0 };
    let (last, knee) = (last_tick(racers), knee(racers));
    let scale = knee.map_or_else(|| Scale::linear(last), |knee| Scale::bent(knee, BEND, last));
    let axis = Axis { scale, left, right };
    if let Some(knee) = knee {
        let squeezed = Rect::new(axis.x(knee), right, 0.0, pitch * count);
        layer.draw(Color::Muted.tint(0.09), squeezed);
        layer.raise();
    }
    for racer in racers {
        let mut row = area.take_top(pitch);
        let names =
            if narrow { row.take_top(36.0).across(left, row.right) } else { row.across(0.0, left) };
        let strip = Strip::new(&axis, strip_in(row), &racer.run.log.output_ticks);
        draw_racer(&mut layer, racer, tick, names, &strip, row);
    }
    if !narrow {
        strip::playhead(&mut layer, axis.x(tick), area.down(0.0, area.top));
    }
    area.take_top(5.0);
    draw_ruler(&mut layer, &axis, knee, area.take_top(ruler::HEIGHT));
    Scene { width: size.width, height, layers: vec![layer] }
}

/// The tick after which the axis is squeezed, so that a slow scheme does not flatten the others.
fn knee(racers: &[Racer]) -> Option<u64> {
    let mut ends: Vec<_> = racers.iter().map(|racer| racer.run.ticks().max(1)).collect();
    ends.sort_unstable();
    let leaps = ends.windows(2).map(|pair| (pair[1] / pair[0], pair[0]));
    leaps.max().filter(|&(leap, _)| leap >= SLOW).map(|(_, end)| end)
}

fn draw_ruler(layer: &mut Layer, axis: &Axis, knee: Option<u64>, row: Rect) {
    let Some(knee) = knee else { return ruler::draw_even(layer, axis, row, "tick") };
    let mut times = ruler::round_numbers(knee, (axis.x(knee) - axis.left) / 70.0);
    times.push(knee);
    ruler::draw(layer, axis, row, "tick", &times);
    let notes =
        [format!("squeezed, up to {}", compact(axis.scale.extent())), "squeezed".to_owned()];
    let notes = notes
        .map(|note| Text::note(&note, (axis.right, row.center().1 + 1.0)).anchored(Anchor::End));
    let fitting = notes.into_iter().find(|note| note.bounds().left > axis.x(knee) + 30.0);
    fitting.into_iter().for_each(|note| layer.write(note));
}

/// The strip takes the lower part of a row. In a low row there is no room for a label above them.
fn strip_in(row: Rect) -> Rect {
    let above = if row.height() >= ROOMY { LABEL_HEIGHT + 1.0 } else { 2.0 };
    row.down(row.top + above, row.bottom)
}

fn draw_racer(layer: &mut Layer, racer: &Racer, tick: u64, names: Rect, strip: &Strip, row: Rect) {
    let Racer { entry, run, .. } = *racer;
    let (color, moment) = (color_of(entry), run.moment(tick));
    let (tally, wait) = (moment.tally, run.longest_wait_by(&moment, true));
    let out = format!("{} out", grouped(tally.outputs));
    let memory = if run.has().buffer {
        format!("peak {} buffered", grouped(tally.peak_buffer))
    } else {
        format!("peak {}", counted(tally.peak_simulations, "simulation"))
    };
    let notes = match names.height() {
        ROW.. => vec![out, memory],
        ROOMY.. if names.width() > NAMES => vec![format!("{out} · {memory}")],
        ROOMY.. => vec![memory],
        _ => Vec::new(),
    };
    let above = if notes.is_empty() { names.height() / 2.0 - 2.0 } else { 8.0 };
    let y = match names.width() > NAMES {
        true => names.bottom - above - LINE * notes.len() as f64,
        false => {
            strip.row.center().1 - LINE * notes.len() as f64 / 2.0 - notes.len().min(1) as f64 * 5.0
        }
    };
    layer.write(Text::new(&format!("*{}*", entry.name()), (names.left, y)).colored(color));
    for (note, line) in notes.iter().zip(1..) {
        layer.write(Text::note(note, (names.left, y + LINE * f64::from(line))));
    }
    let mut band = Band::of(wait);
    if wait.length() > 0 && row.height() < ROOMY {
        let label = Text::new(&std::mem::take(&mut band.1), (row.right, strip.row.center().1));
        layer.write(label.sized(Text::SMALL).anchored(Anchor::End));
    }
    strip.ground(layer, &[band], &run.log.missed_ticks[..tally.missed_beats as usize]);
    // A race is judged at a glance, so the outputs to come are there too, under a veil.
    strip.outputs(layer, run.log.output_ticks.len(), |_| (color, None));
    layer.raise();
    let ahead = strip.row.across(strip.axis.x(tick) + 1.0, strip.axis.right + 8.0);
    if ahead.left < strip.axis.x(run.ticks()) {
        layer.draw(Color::Paper.tint(0.62), ahead);
    }
    if !run.verdict.lost.is_empty() {
        let (x, y) = (strip.axis.x(run.ticks()), strip.row.center().1);
        let lost =
            Text::new(&format!("*{} lost*", grouped(run.verdict.lost.len() as u64)), (x + 10.0, y));
        let lost = if lost.bounds().right > strip.axis.right {
            Text { at: (x - 10.0, y), ..lost }.anchored(Anchor::End)
        } else {
            lost
        };
        layer.cross((x, y), 5.0);
        layer.write(lost.colored(Color::Alarm).haloed());
    }
}

pub fn narrate(racers: &[Racer], tick: u64) -> Phrase {
    let wait = |run: &Run| run.longest_wait_by(&run.moment(tick), true).length();
    let mut waits: Vec<_> =
        racers.iter().map(|racer| (wait(racer.run), racer.entry.name())).collect();
    waits.sort_by_key(|&(wait, _)| wait);
    Phrase::parse(&match waits.as_slice() {
        [] => "Choose a scheme in the table to enter it in the race.".to_owned(),
        _ if tick == 0 => "One process and one clock: watch which scheme keeps its waits short, and what it stores to do so.".to_owned(),
        [(least, best), .., (most, worst)] if least < most => {
            format!("The longest wait so far is *{}* under *{best}*, and *{}* under *{worst}*.", counted(*least, "tick"), grouped(*most))
        }
        [(wait, _), ..] => format!("The longest wait so far is *{}*.", counted(*wait, "tick")),
    })
}

/// [`growth`] under a key and the sentence on its `origin`, for a figure with nothing beside it.
pub fn keyed_growth(racers: &[Racer], origin: &str, size: Size) -> Scene {
    let mut area = Rect::new(0.0, size.width - 6.0, 0.0, 560.0);
    let mut key = Layer::new("Key");
    for line in Text::note(origin, (0.0, 0.0)).lines(area.width()) {
        key.write(Text { at: (0.0, area.take_top(LINE + 2.0).center().1 - 2.0), ..line });
    }
    let entry = |racer: &Racer| (racer.line(2.5), racer.entry.name().to_string());
    draw_key(&mut key, &mut area, racers.iter().map(entry).collect());
    let layers = [key].into_iter().chain(growth_plots(racers, area)).collect();
    Scene { width: size.width, height: area.bottom, layers }
}

/// Three log-log plots against the number of solutions. Each kind of memory has its own.
pub fn growth(racers: &[Racer], size: Size) -> Scene {
    let height = size.height.unwrap_or(480.0);
    let layers = growth_plots(racers, Rect::new(0.0, size.width - 6.0, 0.0, height)).into();
    Scene { width: size.width, height, layers }
}

fn growth_plots(racers: &[Racer], mut area: Rect) -> [Layer; 3] {
    let height = area.height();
    let plots: [(&str, Cost, f64); 3] = [
        ("Delay, in ticks", |point| point.delay, 0.4),
        ("Solutions buffered", |point| point.buffered, 0.32),
        ("Simulations held", |point| point.simulations, 0.28),
    ];
    plots.map(|(title, value, share)| {
        growth_plot(racers, title, value, area.take_top(share * height))
    })
}

fn growth_plot(racers: &[Racer], title: &'static str, value: Cost, area: Rect) -> Layer {
    let mut layer = Layer::new(title);
    let points = || racers.iter().flat_map(|racer| racer.growth);
    let sizes = || points().map(|point| point.solutions);
    let x = Range::Log(sizes().min().unwrap_or(1).min(10), sizes().max().unwrap_or(0).max(10));
    let y = Range::Log(1, points().map(value).max().unwrap_or(0).max(10));
    let mut ends: Vec<_> = racers
        .iter()
        .filter_map(|racer| Some((value(racer.growth.last()?), color_of(racer.entry))))
        .filter(|&(last, _)| last > 0)
        .collect();
    ends.sort_by_key(|&(last, _)| last);
    ends.dedup_by_key(|&mut (last, _)| last);
    let plot = Frame { title, key: Vec::new(), x_unit: "$n$", x, y }
        .draw(&mut layer, area.across(area.left, area.right - 52.0));
    for (index, racer) in racers.iter().enumerate() {
        // Zero has no place on a log scale: a scheme without a buffer has no line there.
        let shown = racer.growth.iter().filter(|point| value(point) > 0);
        let line: Vec<_> =
            shown.map(|point| plot.at(point.solutions as f64, value(point) as f64)).collect();
        let color = color_of(racer.entry);
        layer.draw(racer.line(1.8), Figure::Line(line.clone()));
        // Lines often coincide, so each has its dots on different sizes.
        for &point in line.iter().skip(index % 3).step_by(3) {
            layer.draw(color.fill(), Figure::dot(point, 3.2));
        }
    }
    let mut free_below = f64::INFINITY;
    for (last, color) in ends {
        let y = plot.y(last as f64).min(free_below);
        if y > area.top + 8.0 {
            layer.write(
                Text::note(&format!("*{}*", compact(last)), (plot.area.right + 6.0, y))
                    .colored(color),
            );
        }
        free_below = y - 13.0;
    }
    layer
}
