//! A trace table in LaTeX. It needs no package, and both compiles alone and can be `\input`.

use std::io::{self, Write};

use super::numbered::{Cell, Numbered, zones_in};
use crate::process::pattern;
use crate::run::Run;
use crate::words::{excerpt, tex};

/// Only a package can break a table across pages, so a long one is set in parts.
const ROWS_IN_A_PART: usize = 28;
/// A row of the picture is as high as this many of the table.
const ROWS_FOR_A_PICTURE: usize = 3;
/// In points. It fits the line of any one-column class.
const PICTURE_WIDTH: usize = 320;
const LONGEST_LABEL: usize = 24;
const LONGEST_PATTERN: usize = 400;
const PREAMBLE: &str =
    r"\documentclass{article}\addtolength{\textwidth}{4cm}\addtolength{\hoffset}{-2cm}";

pub fn write(
    out: &mut dyn Write,
    run: &Run,
    headings: &[String],
    rows: impl Iterator<Item = Vec<String>>,
) -> io::Result<()> {
    let process = Numbered::of(run);
    writeln!(
        out,
        r"% A trace table from Evenpace. Compile it as it is, or \input it into a document.
{}
\begingroup\renewcommand{{\arraystretch}}{{1.25}}\setlength{{\tabcolsep}}{{4pt}}
\noindent {}\par",
        tex::opening(PREAMBLE),
        caption(run, process.as_ref())
    )?;
    let mut room = ROWS_IN_A_PART;
    if let Some(process) = &process {
        let pitch = (4 * process.digits() as usize + 8).max(20);
        for row in process.rows(PICTURE_WIDTH / pitch) {
            write_picture(out, row, pitch)?;
            room = room.saturating_sub(ROWS_FOR_A_PICTURE).max(ROWS_FOR_A_PICTURE);
        }
    }
    let labelled = !run.timeline.labels().is_empty();
    let mut rows = rows.peekable();
    while rows.peek().is_some() {
        writeln!(
            out,
            "\\medskip\\noindent\\begin{{tabular}}{{|{}}}\\hline",
            "r|".repeat(headings.len())
        )?;
        writeln!(
            out,
            "{} \\\\ \\hline\\hline",
            headings.iter().map(wide_enough).collect::<Vec<_>>().join(" & ")
        )?;
        for mut row in rows.by_ref().take(std::mem::replace(&mut room, ROWS_IN_A_PART)) {
            if let Some(label) = row.last_mut().filter(|_| labelled) {
                let shown = excerpt(label, LONGEST_LABEL);
                // The typewriter font has other signs in the places of some accents and dashes.
                let font = if shown.is_ascii() { "texttt" } else { "textrm" };
                *label = format!(r"\{font}{{{}}}", tex::escaped(&shown));
            }
            writeln!(out, "{} \\\\ \\hline", row.join(" & "))?;
        }
        writeln!(out, "\\end{{tabular}}\\par")?;
    }
    writeln!(out, "\\medskip\\endgroup\n\\evenpaceclose")
}

/// A box of `pitch` points for each step, with its number below and its zone above.
fn write_picture(out: &mut dyn Write, row: &[Cell], pitch: usize) -> io::Result<()> {
    let zones = zones_in(row);
    let (width, height) = (pitch * row.len(), if zones.is_empty() { 29 } else { 45 });
    writeln!(
        out,
        r"\medskip\noindent{{\setlength{{\unitlength}}{{1pt}}\scriptsize\begin{{picture}}({width},{height})"
    )?;
    for (place, cell) in row.iter().enumerate() {
        let (left, middle) = (pitch * place, pitch * place + pitch / 2);
        let inside = match cell {
            Cell { step: None, .. } => r"$\cdots$".to_owned(),
            Cell { solution, .. } => solution.map(|rank| rank.to_string()).unwrap_or_default(),
        };
        writeln!(out, r"\put({left},11){{\framebox({pitch},16){{{inside}}}}}")?;
        if cell.solution.is_some() {
            writeln!(out, r"\put({middle},19){{\oval({},12)}}", pitch - 5)?;
        }
        if let Some(step) = cell.step {
            writeln!(out, r"\put({left},1){{\makebox({pitch},8){{{step}}}}}")?;
        }
    }
    for (j, first, count) in zones {
        let (left, length) = (pitch * first + 2, pitch * count - 4);
        let middle = left + length / 2;
        writeln!(out, r"\put({middle},29){{\thicklines\oval({length},8)[t]}}")?;
        writeln!(out, r"\put({left},35){{\makebox({length},9){{\small$Z_{{{j}}}$}}}}")?;
    }
    writeln!(out, r"\end{{picture}}}}\par")
}

/// A column under a single letter would be too narrow to write in.
fn wide_enough(heading: &String) -> String {
    if heading.len() == 1 { format!("\\makebox[1.6em][r]{{{heading}}}") } else { heading.clone() }
}

/// All that a student needs to fill the table in.
fn caption(run: &Run, process: Option<&Numbered>) -> String {
    let telling = run.settings().filter(|(setting, value)| setting.is_telling(value));
    let settings: String =
        telling.map(|(setting, value)| format!(", {}", setting.describe(value))).collect();
    let process = match process {
        Some(process) => Some(key_to(run, process)),
        None => pattern::write(&run.given, LONGEST_PATTERN)
            .map(|text| format!(" Process: \\texttt{{\\frenchspacing {text}}}.")),
    };
    format!(
        "Scheme: {}{settings}.{} Each row of the table gives the state at the end of a turn.{}",
        run.scheme.id,
        process.unwrap_or_default(),
        if run.timeline.is_cut() {
            format!(" {}", crate::process::CUT_SHORT)
        } else {
            String::new()
        }
    )
}

fn key_to(run: &Run, process: &Numbered) -> String {
    let changed = if run.is_transformed() { ", as these settings have changed it," } else { "" };
    let dots =
        if process.is_abridged() { " Dots stand for steps like those beside them." } else { "" };
    format!(
        " Each box is a step of the process{changed} and each ring is a solution, with its rank.{dots}"
    )
}
