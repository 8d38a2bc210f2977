//! Rows of cells, as CSV.

use csv_core::ReadFieldResult;

use super::{columns, stamp};
use crate::error::{Error, Result};
use crate::saved::table::unguarded;

/// As the delimiter, it makes each line one cell. No decoded text has this character.
pub const NO_DELIMITER: u8 = 0x1F;
/// As the delimiter, it stands for any run of white space.
pub const SPACES: u8 = b' ';
const MOST_COLUMNS: usize = 1 << 14;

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
    for word in line.trim_start().trim_start_matches('#').split_whitespace().take(MOST_COLUMNS) {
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
    let mut reader = csv_core::ReaderBuilder::new().delimiter(delimiter).build();
    let (mut read, mut counted, mut line, mut field) = (0, 0, 1, Vec::new());
    std::iter::from_fn(move || {
        let rest =
            Some(text.get(read..)?.trim_start_matches('\n')).filter(|own| !own.is_empty())?;
        read = text.len() - rest.len();
        line += text.as_bytes()[counted..read].iter().filter(|&&byte| byte == b'\n').count();
        counted = read;
        // Field by field, so that a row of millions of them takes no memory.
        let (mut cells, mut piece) = (Vec::new(), [0; 128]);
        loop {
            // The last line gets an end, which only a quotation that is still open would swallow.
            let input =
                text.as_bytes().get(read..).map(|own| if own.is_empty() { b"\n" } else { own });
            let Some(input) = input else {
                return Some(Err(
                    Error::malformed("a quotation mark is never closed").on_line(line)
                ));
            };
            let (outcome, taken, written) = reader.read_field(input, &mut piece);
            read += taken;
            field.extend_from_slice(&piece[..written]);
            let ReadFieldResult::Field { record_end } = outcome else { continue };
            if cells.len() < MOST_COLUMNS {
                cells.push(tidy(str::from_utf8(&field).unwrap_or_default(), delimiter));
            }
            field.clear();
            if record_end {
                while cells.pop_if(|cell| cell.is_empty()).is_some() {}
                return Some(Ok(Row { line, cells }));
            }
        }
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
