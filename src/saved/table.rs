//! Writing CSV whose cells stay text in a spreadsheet.

use std::borrow::Cow;
use std::io::{self, Write};

use crate::process::{CUT_SHORT, Timeline};

/// A spreadsheet that splits at other signs than commas would start a cell with each of these.
fn pieces(cell: &str) -> impl Iterator<Item = (&str, bool)> {
    cell.split_inclusive([';', '\t', '\n']).enumerate().map(|(index, piece)| {
        // After a split, a quotation mark is taken for the start of a quoted cell.
        let start = if index > 0 { piece.trim_start_matches(['\'', '"', ' ']) } else { piece };
        (piece, could_be_run(start))
    })
}

fn guarded(cell: &str) -> String {
    pieces(cell).flat_map(|(piece, runs)| [if runs { "'" } else { "" }, piece]).collect()
}

/// A cell as it was before it was written.
pub fn unguarded(cell: &str) -> Cow<'_, str> {
    if !cell.contains('\'') {
        return cell.into();
    }
    let bare = pieces(cell)
        .map(|(piece, runs)| piece.strip_prefix('\'').filter(|_| runs).unwrap_or(piece));
    bare.collect::<String>().into()
}

/// A spreadsheet would run `=1+1`, and an apostrophe before it keeps it text. A cell that looks
/// guarded already gets one too, so that taking one off is always right.
fn could_be_run(cell: &str) -> bool {
    cell.trim_start_matches('\'').trim_start().starts_with(['=', '+', '-', '@'])
}

/// Whether a table says that its process was cut.
pub fn is_cut(text: &str) -> bool {
    text.lines().next().is_some_and(|first| first.contains(CUT_SHORT))
}

/// A table about a process. If that was cut, a comment above the header says so.
pub fn write_about(
    out: &mut dyn Write,
    timeline: &Timeline,
    rows: &mut dyn Iterator<Item = Vec<String>>,
) -> io::Result<()> {
    let comment = timeline.is_cut().then(|| vec![format!("# {CUT_SHORT}")]);
    write(out, timeline.labels().iter().all(str::is_ascii), &mut comment.into_iter().chain(rows))
}

/// `is_ascii` tells of all the rows beforehand.
pub fn write(
    out: &mut dyn Write,
    is_ascii: bool,
    rows: &mut dyn Iterator<Item = Vec<String>>,
) -> io::Result<()> {
    // By this mark a spreadsheet knows UTF-8.
    if !is_ascii {
        out.write_all("\u{FEFF}".as_bytes())?;
    }
    let mut writer = csv::WriterBuilder::new().flexible(true).from_writer(out);
    for row in rows {
        let guarded = row.iter().map(|cell| guarded(cell));
        // Keeps the kind of an I/O error, by which a closed pipe is known.
        writer.write_record(guarded).map_err(|fault| match fault.into_kind() {
            csv::ErrorKind::Io(fault) => fault,
            _ => io::Error::other("a row cannot be written"),
        })?;
    }
    writer.flush()
}
