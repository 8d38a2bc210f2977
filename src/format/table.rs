//! Tables with a row for each solution, as spreadsheets save them.

use super::Options;
use super::cells::{self, NO_DELIMITER, Row};
use super::number::{self, DecimalMark, Evidence};
use super::text::head;
use super::times::{self, TimedRow};
use crate::error::{Error, Place, Result};
use crate::input_limits;
use crate::process::Timeline;
use crate::words::{counted, grouped, listed, quoted};

/// Each column's names. Where a table has several of them, the first counts.
const STEP: [&str; 4] = ["step", "steps", "time", "t"];
/// With a time unit.
const TIME: [&str; 4] = ["time", "t", "step", "steps"];
const LABEL: [&str; 2] = ["label", "solution"];
const SIZE: [&str; 1] = ["size"];

struct Header {
    delimiter: u8,
    /// Without a header, it has no cells and stands on line 0.
    row: Row,
    step: usize,
    /// The rows above it.
    titles: u64,
    /// The row after it has a number for its step.
    borne_out: bool,
}

impl Header {
    /// Each delimiter is tried, since only the header tells which of them is meant.
    fn find(text: &str, names: &[&str]) -> Option<Self> {
        let mut headers = Vec::new();
        for delimiter in [b'\t', b';', b',', b'|'] {
            let mut rows = (0..).zip(cells::rows(head(text), delimiter).flatten()).peekable();
            while let Some((titles, row)) = rows.next() {
                let Some(step) = column_of(&row, names) else { continue };
                let delimiter = if row.cells.len() == 1 { NO_DELIMITER } else { delimiter };
                let borne_out = rows.peek().is_some_and(|(_, next)| is_a_number(next.cell(step)));
                headers.push(Self { delimiter, row, step, titles, borne_out });
            }
        }
        // A title may have the word "time" in it too.
        headers.into_iter().min_by_key(|header| {
            (!header.borne_out, header.row.line, usize::MAX - header.row.cells.len())
        })
    }

    fn missing(text: &str) -> Result<Self> {
        let first = cells::rows(text, NO_DELIMITER).next().transpose()?;
        // Only one number has "000" or "025" after a comma.
        let could_be_two = |line: &str| {
            let split = line.trim().trim_end_matches(',').split_once(',');
            split.is_some_and(|(_, rest)| !(rest.starts_with('0') && rest.len() >= 3))
                && !line.contains(['"', ';'])
        };
        let in_two_columns = text.lines().filter(|line| !line.trim().is_empty()).all(could_be_two);
        match first {
            Some(row) if in_two_columns && is_a_number(row.cell(0)) => Err(Error::malformed("each line could be one number or two; add a header with a column named step, time or t").on_line(row.line)),
            Some(row) if !is_a_number(row.cell(0)) => Err(Error::malformed(format!(
                "{} is neither one number nor a header with a column named step, time or t; add such a header",
                quoted(row.cell(0)))).on_line(row.line)),
            _ => Ok(Self {
                delimiter: NO_DELIMITER,
                row: Row { line: 0, cells: Vec::new() },
                step: 0,
                titles: 0,
                borne_out: true,
            }),
        }
    }

    fn rows_below(&self, text: &str) -> impl Iterator<Item = Result<Row>> {
        cells::rows(text, self.delimiter)
            .filter(|row| !row.as_ref().is_ok_and(|row| row.line <= self.row.line))
    }

    /// Refuses a name that stands twice, and says which columns are left out.
    fn check(&self, used: [Option<usize>; 3], remarks: &mut Vec<String>) -> Result<()> {
        let mut ignored = Vec::new();
        for (column, cell) in self.row.cells.iter().enumerate() {
            if used.contains(&Some(column)) || cell.is_empty() {
                continue;
            }
            if used.iter().flatten().any(|&own| name_in(self.row.cell(own)) == name_in(cell)) {
                return Err(Error::malformed(format!(
                    "two columns are named {}; rename one",
                    quoted(&name_in(cell))
                ))
                .on_line(self.row.line));
            }
            ignored.push(quoted(cell));
        }
        ignored.truncate(5);
        ignored.extend(
            (self.titles > 0).then(|| format!("{} above the header", counted(self.titles, "row"))),
        );
        remarks.extend((!ignored.is_empty()).then(|| format!("Ignored: {}.", listed(ignored))));
        Ok(())
    }
}

/// A heading without its case and its unit: `Time (s)` and `time_ms` are `time`.
fn name_in(cell: &str) -> String {
    const UNITS: [&str; 7] = ["s", "sec", "seconds", "ms", "us", "µs", "ns"];
    let name = cell.split(['(', '[']).next().unwrap_or(cell);
    let name = name.trim_matches(|c: char| c.is_whitespace() || "#:*'".contains(c)).to_lowercase();
    name.rsplit_once(['_', ' ', '/'])
        .filter(|(_, unit)| UNITS.contains(unit))
        .map_or(&*name, |(name, _)| name)
        .to_owned()
}

fn column_of(header: &Row, names: &[&str]) -> Option<usize> {
    names.iter().find_map(|name| header.cells.iter().position(|cell| name_in(cell) == *name))
}

fn is_a_number(cell: &str) -> bool {
    number::loosely(cell).is_some()
}

/// Whether a text is a table beyond doubt, though nothing else says so.
pub fn is_plain_to_see(text: &str) -> bool {
    Header::find(text, &STEP).is_some_and(|header| {
        let all_numbers = || {
            header.rows_below(head(text)).all(|row| row.is_ok_and(|row| is_a_number(row.cell(0))))
        };
        match header.row.cells.len() {
            1 => header.borne_out && all_numbers(),
            _ => header.borne_out || column_of(&header.row, &LABEL).is_some(),
        }
    })
}

pub fn parse(text: &str, options: Options, remarks: &mut Vec<String>) -> Result<Timeline> {
    let names = if options.time_unit.is_some() { TIME } else { STEP };
    let header = Header::find(text, &names).map_or_else(|| Header::missing(text), Ok)?;
    let (label, size) = (column_of(&header.row, &LABEL), column_of(&header.row, &SIZE));
    header.check([Some(header.step), label, size], remarks)?;

    // A first pass keeps nothing, so that too long a table is refused in little memory.
    let (mut evidence, mut solutions, mut broken_line) = (Evidence::default(), 0, None);
    for row in header.rows_below(text) {
        let row = row?;
        evidence.see(row.cell(header.step), row.line);
        broken_line =
            broken_line.or(row.cells.iter().any(|cell| cell.contains('\n')).then_some(row.line));
        solutions += 1;
    }
    input_limits::SOLUTIONS.check("the table has", solutions)?;
    remarks.extend(
        broken_line.map(|line| format!("A quoted cell on line {line} goes on over several lines.")),
    );
    let mark = evidence.mark(header.delimiter, options.time_unit.is_some(), remarks)?;

    let entry = |row: &Row| {
        let (width, cell) = (header.row.cells.len().max(1), |column: Option<usize>| {
            column.map_or("", |column| row.cell(column))
        });
        if row.cells.len() > width {
            return Err(Error::malformed(format!(
                "it has {} cells, and the header {width}; name every column, and put a cell that has \"{}\" in it in quotation marks",
                row.cells.len(),
                char::from(header.delimiter).escape_default()
            )));
        }
        if row.cell(header.step).is_empty() {
            return Err(Error::malformed("its step is missing; fill it in, or delete the row"));
        }
        input_limits::check_label(cell(label))?;
        let size = Some(cell(size))
            .filter(|size| !size.is_empty())
            .map(|size| read_size(size, mark))
            .transpose()?;
        Ok(TimedRow {
            place: row.line,
            time: mark.read(row.cell(header.step))?,
            label: cell(label).to_owned(),
            size,
        })
    };
    let entries = header
        .rows_below(text)
        .flatten()
        .map(|row| entry(&row).map_err(|error| error.on_line(row.line)));
    times::timeline(entries.collect::<Result<_>>()?, Place::Line, options, remarks)
}

fn read_size(text: &str, mark: DecimalMark) -> Result<u64> {
    let most = input_limits::STEPS.most;
    let size =
        mark.parse(text).filter(|size| size.fract() == 0.0 && (0.0..=most as f64).contains(size));
    size.map(|size| size as u64).ok_or_else(|| {
        Error::malformed(format!(
            "the size {} is not a whole number from 0 to {}",
            quoted(text),
            grouped(most)
        ))
    })
}
