//! The comparison of all schemes, as a table in plain text.

use std::io::{self, Write};

use super::report;
use crate::analysis::compare::{COLUMNS, Entry};

/// The columns before this one hold numbers, and are set flush right.
const FIRST_WORDY_COLUMN: usize = 5;

pub fn write(out: &mut dyn Write, entries: &[Entry]) -> io::Result<()> {
    if let Some(run) = entries.iter().find_map(|entry| entry.run.as_ref().ok()) {
        writeln!(out, "{}\n", report::process(run))?;
    }
    let heading = ("Scheme", Ok(COLUMNS.map(str::to_owned)));
    let rows: Vec<_> = [heading]
        .into_iter()
        .chain(entries.iter().map(|entry| {
            (if entry.is_own() { entry.scenario.scheme.id } else { entry.id() }, entry.cells())
        }))
        .collect();
    let id_width = rows.iter().map(|(id, _)| id.len()).max().unwrap_or(0);
    let width = |column: usize| {
        rows.iter().flat_map(|(_, cells)| cells).map(|cells| cells[column].len()).max()
    };
    for (id, cells) in &rows {
        let mut line = format!("{id:<id_width$}");
        match cells {
            Err(error) => line += &format!("  {error}"),
            Ok(cells) => line.extend(cells.iter().enumerate().map(|(column, cell)| {
                let width = width(column).unwrap_or(0);
                if column < FIRST_WORDY_COLUMN {
                    format!("  {cell:>width$}")
                } else {
                    format!("  {cell:<width$}")
                }
            })),
        }
        writeln!(out, "{}", line.trim_end())?;
    }
    Ok(())
}
