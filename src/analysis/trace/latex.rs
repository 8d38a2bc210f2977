//! A trace table in LaTeX. It needs no package, and both compiles alone and can be `\input`.

use std::io::{self, Write};

use crate::process::pattern;
use crate::run::Run;
use crate::words::{excerpt, tex};

/// Only a package can break a table across pages, so a long one is set in parts.
const ROWS_IN_A_PART: usize = 28;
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
    writeln!(
        out,
        r"% A trace table from Evenpace. Compile it as it is, or \input it into a document.
{}
\begingroup\renewcommand{{\arraystretch}}{{1.25}}\setlength{{\tabcolsep}}{{4pt}}
\noindent {}\par",
        tex::opening(PREAMBLE),
        caption(run)
    )?;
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
        for mut row in rows.by_ref().take(ROWS_IN_A_PART) {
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

/// A column under a single letter would be too narrow to write in.
fn wide_enough(heading: &String) -> String {
    if heading.len() == 1 { format!("\\makebox[1.6em][r]{{{heading}}}") } else { heading.clone() }
}

/// All that a student needs to fill the table in.
fn caption(run: &Run) -> String {
    let telling = run.settings().filter(|(setting, value)| setting.is_telling(value));
    let settings: String =
        telling.map(|(setting, value)| format!(", {}", setting.describe(value))).collect();
    let process = pattern::write(&run.given, LONGEST_PATTERN)
        .map(|text| format!(" Process: \\texttt{{\\frenchspacing {text}}}."));
    format!(
        "Scheme: {}{settings}.{} Each row gives the state at the end of a turn.{}",
        run.scheme.id,
        process.unwrap_or_default(),
        if run.timeline.is_cut() {
            format!(" {}", crate::process::CUT_SHORT)
        } else {
            String::new()
        }
    )
}
