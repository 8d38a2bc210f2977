//! `evenpace render`: the page's stage, one of its charts or a race, as SVG or TikZ.

mod race;

use std::path::PathBuf;

use clap::Args;
use clap::builder::PossibleValuesParser;

use super::Status;
use super::own_scheme::AnyScheme;
use super::source::Source;
use super::{output, run_of, tell_breach};
use crate::analysis::compare::Entry;
use crate::error::{Error, Result};
use crate::examples::Example;
use crate::export::{Frames, Sheet, Theme, svg, tikz};
use crate::link::{Named, one_of};
use crate::python::Recording;
use crate::run::{Passage, Run, Seek, Stride, parse_tick};
use crate::scene::problem::{self, Viewing};
use crate::scene::{
    self, Chart, Medium, Omitted, Overlays, Scene, Second, Stage, Viewport, Window, code,
};
use crate::scheme::{Scheme, catalogue};
use crate::words::grouped;
use race::Race;

#[derive(Args)]
pub struct RenderArgs {
    #[command(flatten)]
    source: Source,
    /// Write to FILE.svg or FILE.tex
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// The tick to show
    #[arg(long, value_name = "N|end", default_value = "end", value_parser = parse_tick)]
    tick: u64,
    /// Write these ticks as the overlays of a Beamer frame
    #[arg(long, value_name = "A-B", conflicts_with = "tick", value_parser = Passage::parse)]
    overlays: Option<Passage>,
    /// What each overlay adds [default: tick]
    #[arg(long, requires = "overlays", value_parser = Stride::names())]
    by: Option<String>,
    /// Draw these schemes side by side, as Compare does. "custom" is the one that the flags set
    #[arg(long, value_name = "IDS", value_delimiter = ',', value_parser = PossibleValuesParser::new(Entry::ids()),
          conflicts_with_all = ["chart", "solutions", "tiles", "log_axis", "fog", "exercise", "steps", "ticks", "without"])]
    race: Vec<String>,
    /// Draw this scheme as a second stage, on the same process and clock
    #[arg(long, value_name = "ID", value_parser = catalogue::ALL.map(|scheme| scheme.id), conflicts_with_all = ["race", "chart", "only_chart", "solutions", "without"])]
    beside: Option<String>,
    /// Plot the race's delay and memory as the process grows
    #[arg(long, requires = "race", conflicts_with_all = ["tick", "overlays", "narration"])]
    growth: bool,
    #[command(flatten)]
    look: Appearance,
    #[command(flatten)]
    scheme: AnyScheme,
}

#[derive(Args)]
#[command(next_help_heading = "The picture")]
struct Appearance {
    /// The chart beside the stream [default: as on the page]
    #[arg(long, value_name = "ID", value_parser = PossibleValuesParser::new(Chart::choices().map(|(id, _)| id)))]
    chart: Option<String>,
    /// Leave out everything but the chart
    #[arg(long, requires = "chart")]
    only_chart: bool,
    /// Draw a problem's own picture instead of the stage
    #[arg(long, conflicts_with_all = ["chart", "tiles", "log_axis", "steps", "ticks"])]
    solutions: bool,
    /// Beside that picture, draw the program by itself
    #[arg(long, requires = "solutions")]
    as_found: bool,
    /// Draw a Python program's code instead, with a marker for each simulation
    #[arg(long, conflicts_with_all = ["solutions", "race", "beside", "chart", "tiles", "log_axis", "steps", "ticks", "without"])]
    code: bool,
    /// Show what each output has paid for (off: --no-tiles)
    #[arg(long)]
    tiles: bool,
    #[arg(long, hide = true, overrides_with = "tiles")]
    no_tiles: bool,
    /// Give every zone the same width (off: --no-log-axis)
    #[arg(long)]
    log_axis: bool,
    #[arg(long, hide = true, overrides_with = "log_axis")]
    no_log_axis: bool,
    /// Hide the steps that no simulation has visited
    #[arg(long)]
    fog: bool,
    /// Hide what lies ahead
    #[arg(long)]
    exercise: bool,
    /// Show only these steps of the timeline
    #[arg(long, value_name = "A-B", value_parser = Window::parse)]
    steps: Option<Window>,
    /// Show only these ticks of the stream
    #[arg(long, value_name = "A-B", value_parser = Window::parse)]
    ticks: Option<Window>,
    /// Leave out these rows of the stage
    #[arg(long, value_name = "ROWS", value_delimiter = ',', value_parser = Omitted::NAMES, conflicts_with_all = ["solutions", "only_chart"])]
    without: Vec<String>,
    /// Set the tick's sentence below the picture
    #[arg(long)]
    narration: bool,
    /// Use the colours for a dark background
    #[arg(long)]
    dark: bool,
    /// Use greys, for print without colour
    #[arg(long, conflicts_with = "dark")]
    grey: bool,
    /// The width, where ordinary type is 14 high
    #[arg(long, value_name = "N", default_value_t = Sheet::default().width,
          value_parser = clap::value_parser!(u32).range(i64::from(*Sheet::WIDTHS.start())..=i64::from(*Sheet::WIDTHS.end())))]
    width: u32,
}

#[derive(Clone, Copy)]
enum Drawing {
    Svg,
    Tikz,
}

pub fn render(args: &RenderArgs) -> Result<Status> {
    let language = output::kind_of(&args.output, [("svg", Drawing::Svg), ("tex", Drawing::Tikz)])?;
    let (scenario, example) = (
        args.scheme.apply(args.source.read_with_a_journal(args.look.code)?, &args.source.python)?,
        args.source.example(),
    );
    let sheet = args.sheet();
    if args.race.is_empty() {
        let run = run_of(&scenario)?;
        let beside = args.beside.as_deref().map(Scheme::named).transpose()?;
        let second = beside.map(|scheme| run_of(&scenario.at_defaults_of(scheme))).transpose()?;
        let runs: Vec<_> = [&run].into_iter().chain(&second).collect();
        return args.write(language, &runs, |tick| {
            args.look.figure(sheet, &run, second.as_ref(), example, tick)
        });
    }
    let python = (args.growth && args.scheme.file.is_given()).then_some(&args.source.python);
    let race = Race::of(&scenario.to_compare(), example, &args.race, python)?;
    let figure =
        |tick| Ok(if args.growth { race.growth(sheet) } else { race.streams(sheet, tick) });
    args.write(language, &race.runs(), figure)
}

impl RenderArgs {
    fn sheet(&self) -> Sheet {
        let look = &self.look;
        Sheet {
            width: look.width,
            theme: Theme::chosen(look.dark, look.grey),
            narrated: look.narration,
            omitted: Omitted::those(|name| look.without.iter().any(|row| row == name)),
            medium: if self.overlays.is_some() { Medium::Animation } else { Medium::Paper },
        }
    }

    /// Writes the `figure` of `runs` that share a clock.
    fn write(
        &self,
        language: Drawing,
        runs: &[&Run],
        figure: impl Fn(u64) -> Result<Scene>,
    ) -> Result<Status> {
        let is_cut = runs.iter().any(|run| run.timeline.is_cut());
        let figure = |tick| figure(tick).map(|scene| crate::export::marked_if_cut(scene, is_cut));
        let theme = self.sheet().theme;
        let text = match (language, self.overlays) {
            (Drawing::Svg, None) => svg::write(&figure(tick_of(runs, self.tick)?)?, theme),
            (Drawing::Tikz, None) => tikz::write(&figure(tick_of(runs, self.tick)?)?, theme),
            (Drawing::Svg, Some(_)) => {
                return Err(Error::invalid("--overlays needs a file ending in .tex"));
            }
            (Drawing::Tikz, Some(passage)) => {
                let ticks = overlay_ticks(runs, passage, self.by.as_deref())?;
                tikz::write_overlays(
                    &ticks.into_iter().map(figure).collect::<Result<Vec<_>>>()?,
                    theme,
                )
            }
        };
        output::save(&self.output, |out| out.write_all(text.as_bytes()))?;
        runs.iter().for_each(|run| tell_breach(run));
        Ok(if is_cut { Status::Cut } else { runs.iter().all(|run| run.held()).into() })
    }
}

fn tick_of(runs: &[&Run], tick: u64) -> Result<u64> {
    let reached = Seek::To(tick).target(0, runs);
    if reached < tick && tick != u64::MAX {
        let (tick, last) = (grouped(tick), grouped(reached));
        return Err(Error::invalid(format!(
            "there is no tick {tick}: the run ends on tick {last}"
        )));
    }
    Ok(reached)
}

fn overlay_ticks(runs: &[&Run], passage: Passage, by: Option<&str>) -> Result<Vec<u64>> {
    let stride = by.map_or(Ok(Stride::Tick), Stride::named)?;
    let passage =
        passage.within(tick_of(runs, u64::MAX)?).map_err(|error| error.within("--overlays"))?;
    let next = |tick| Seek::Next(stride).target(tick, runs);
    let frames = Frames::over(passage, Frames::MOST_OVERLAYS, next);
    if frames.thinned {
        let most = Frames::MOST_OVERLAYS;
        output::tell(format_args!(
            "A frame takes {most} overlays at most, so they are evenly spaced."
        ));
    }
    Ok(frames.ticks)
}

impl Appearance {
    fn chart(&self, run: &Run) -> Result<Option<Chart>> {
        let Some(id) = &self.chart else { return Ok(Chart::special_to(run)) };
        match one_of(id, Chart::choices())? {
            Some(chart) if !chart.suits(run) => {
                Err(Error::invalid(format!("the scheme {} has no chart {id}", run.scheme.id)))
            }
            None if self.only_chart => Err(Error::invalid("--only-chart needs a chart to show")),
            chart => Ok(chart),
        }
    }

    fn figure(
        &self,
        sheet: Sheet,
        run: &Run,
        second: Option<&Run>,
        example: Option<&Example>,
        tick: u64,
    ) -> Result<Scene> {
        let chosen = |on: bool, off: bool| (on || off).then_some(on);
        if self.tiles && !run.has().tiles() {
            return Err(Error::invalid(format!("the scheme {} has no tiles", run.scheme.id)));
        }
        let overlays = Overlays {
            tiles: chosen(self.tiles, self.no_tiles)
                .unwrap_or(example.is_some_and(|example| example.tiles)),
            fog: self.fog,
            exercise: self.exercise,
            chart: self.chart(run)?,
            omitted: sheet.omitted,
            pale: false,
        };
        let moment = run.moment(tick);
        let [steps, ticks] =
            Viewport::whole_scales(run, second, chosen(self.log_axis, self.no_log_axis), 0);
        let viewport = Viewport {
            size: sheet.size(),
            steps: steps.within(self.steps),
            ticks: ticks.within(self.ticks),
        };
        let second = second.map(|run| Second { run, is_pinned: false, is_pale: false });
        let stage =
            Stage::new(run, &moment, &viewport, overlays).beside(second, tick).on(sheet.medium);
        let scene = match overlays.chart.filter(|_| self.only_chart) {
            Some(chart) => sheet.chart(&stage, chart),
            None if self.solutions => {
                let hides_future = self.fog || self.exercise;
                let viewing = Viewing {
                    as_found: self.as_found,
                    hides_future,
                    medium: sheet.medium,
                    ..Viewing::default()
                };
                let no_problem =
                    || Error::invalid("--solutions needs a problem, such as --example rectangles");
                problem::draw(run, &moment, sheet.size(), viewing).ok_or_else(no_problem)?.scene
            }
            None if self.code => {
                Recording::behind(run)
                    .ok_or_else(|| Error::invalid("--code needs a Python program"))?;
                let lane = moment.mover().map_or(moment.first_lane(), |(lane, _)| lane);
                code::draw(run, &moment, lane, !(self.fog || self.exercise), sheet.size())
            }
            None => stage.scene(),
        };
        Ok(sheet.finish(scene, tick, &scene::narrate(run, &moment)))
    }
}
