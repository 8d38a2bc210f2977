//! Rows of cells, as CSV.

use std::io::Read;

use super::{columns, stamp};
use crate::error::{Error, Result};
use crate::saved::table::unguarded;

/// As the delimiter, it makes each line one cell. No decoded text has this character.
pub const NO_DELIMITER: u8 = 0x1F;
/// As the delimiter, it stands for any run of white space.
pub const SPACES: u8 = b' ';
const MOST_WORDS: usize = 1 << 14;
/// Each cell takes memory, even an empty one.
const LONGEST_ROW: u64 = 1 << 20;
/// Read after the text, it is a row by itself unless a quotation is still open. No decoded text has it.
const END: &str = "\n\0";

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
    let spaced = (delimiter == SPACES)
        .then(|| (1..).zip(text.lines()).map(|(line, text)| Ok(Row { line, cells: words(text) })));
    let delimited = (delimiter != SPACES).then(|| delimited(text, delimiter));
    // Markdown and many tools rule a line under the header.
    let is_a_rule = |row: &Row| {
        row.cells.iter().all(|cell| cell.bytes().all(|byte| b"-:+| ".contains(&byte)))
            && row.cells.iter().any(|cell| cell.contains("--"))
    };
    let all = spaced.into_iter().flatten().chain(delimited.into_iter().flatten());
    all.filter(move |row| !row.as_ref().is_ok_and(|row| row.cells.is_empty() || is_a_rule(row)))
}

/// A date stays with its clock time, a heading with its unit, and a time with its brackets.
fn words(line: &str) -> Vec<String> {
    let mut cells: Vec<String> = Vec::new();
    for word in line.trim_start().trim_start_matches('#').split_whitespace().take(MOST_WORDS) {
        let is_a_unit = word.starts_with(['(', '['])
            && columns::seconds_in(word.trim_matches(['(', ')', '[', ']'])).is_some();
        match cells.last_mut() {
            Some(last)
                if is_a_unit
                    || last == "["
                    || (word.contains(':')
                        && stamp::is_a_clock_time(&format!("{last} {word}"))) =>
            {
                *last += &format!(" {word}")
            }
            _ => cells.push(word.to_owned()),
        }
    }
    cells
}

fn delimited(text: &str, delimiter: u8) -> impl Iterator<Item = Result<Row>> {
    let input = text.as_bytes().chain(END.as_bytes()).take(0);
    let mut builder = csv::ReaderBuilder::new();
    let mut reader =
        builder.delimiter(delimiter).has_headers(false).flexible(true).from_reader(input);
    let (mut record, mut counted, mut line) = (csv::ByteRecord::new(), 0, 1);
    std::iter::from_fn(move || {
        // The reader's own count of lines is that of the blank lines before a row.
        let ahead = text.get(reader.position().byte() as usize..)?;
        let rest = ahead.trim_start_matches('\n');
        if rest.is_empty() {
            return None;
        }
        let start = text.len() - rest.len();
        line += text[counted..start].matches('\n').count();
        reader.get_mut().set_limit((ahead.len() - rest.len()) as u64 + LONGEST_ROW);
        counted = start;
        reader.read_byte_record(&mut record).ok().filter(|&has_read| has_read)?;

        let fault = if record.as_slice().ends_with(END.as_bytes()) {
            "a quotation mark is never closed"
        } else if reader.get_ref().limit() == 0 {
            "the row is longer than 1 MiB, or has a quotation mark that is never closed"
        } else {
            let cell = |cell| tidy(str::from_utf8(cell).unwrap_or_default(), delimiter);
            let mut cells: Vec<_> = record.iter().map(cell).collect();
            while cells.pop_if(|cell| cell.is_empty()).is_some() {}
            return Some(Ok(Row { line, cells }));
        };
        Some(Err(Error::malformed(fault).on_line(line)))
    })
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
