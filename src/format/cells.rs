//! Rows of cells, as CSV. What is written stays text in a spreadsheet, and is read back unchanged.

use std::borrow::Cow;
use std::io::{self, Read, Write};

use crate::error::{Error, Result};

/// As the delimiter, it makes each line one cell. No decoded text has this character, or the next.
pub const NO_DELIMITER: u8 = 0x1F;
/// A last row, which a quotation that is never closed would swallow.
const END: &str = "\n\u{1E}";

/// A row with something in it. Its cells are trimmed, and the empty ones at its end are left out.
pub struct Row {
    pub line: usize,
    pub cells: Vec<String>,
}

impl Row {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }
}

pub fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = Result<Row>> {
    const MOST_COLUMNS: usize = 1 << 14;
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter)
        .from_reader(text.as_bytes().chain(END.as_bytes()));
    let (mut record, mut counted, mut line) = (csv::StringRecord::new(), 0, 1);
    let all = std::iter::from_fn(move || {
        // The reader's own count of lines is off after empty ones.
        let rest = text.get(reader.position().byte() as usize..)?.trim_start_matches('\n');
        let start = text.len() - rest.len();
        line += text[counted..start].matches('\n').count();
        counted = start;
        reader.read_record(&mut record).ok().filter(|&more| more && !rest.is_empty())?;
        if record.as_slice().ends_with(END) {
            return Some(Err(Error::malformed("a quotation mark is never closed").on_line(line)));
        }
        let mut cells: Vec<_> =
            record.iter().take(MOST_COLUMNS).map(|cell| tidy(cell, delimiter)).collect();
        while cells.pop_if(|cell| cell.is_empty()).is_some() {}
        Some(Ok(Row { line, cells }))
    });
    all.filter(|row| !row.as_ref().is_ok_and(|row| row.cells.is_empty()))
}

fn tidy(cell: &str, delimiter: u8) -> String {
    if delimiter == NO_DELIMITER {
        // A lone column may have had empty ones beside it.
        return cell.trim_matches(|c: char| c.is_whitespace() || ";,\"".contains(c)).to_owned();
    }
    // After a space, the reader takes quotation marks for text.
    let inside = cell.trim().strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    if let Some(inside) = inside.filter(|_| cell.starts_with(' ')) {
        return inside.trim().replace("\"\"", "\"");
    }
    unguarded(cell.trim()).trim_start().to_owned()
}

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

fn unguarded(cell: &str) -> Cow<'_, str> {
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
    let mut writer = csv::Writer::from_writer(out);
    for row in rows {
        let guarded = row.iter().map(|cell| guarded(cell));
        // Keeps the kind of an I/O error, by which a closed pipe is known.
        writer.write_record(guarded).map_err(|fault| match fault.into_kind() {
            csv::ErrorKind::Io(fault) => fault,
            _ => io::Error::other("the rows differ in length"),
        })?;
    }
    writer.flush()
}
