//! How a table is laid out: its delimiter, its header if it has one, and its column of times.

use super::bare_rows::{BareRows, has_a_whole_time};
use super::cells::{self, NO_DELIMITER, Row, SPACES};
use super::columns::{self, LABEL, STEP, position_of};
use super::text::head;
use super::{Attempt, Options, Remark, Way, number, stamp};
use crate::error::{Error, Result};
use crate::words::{listed, quoted};

/// Each is tried, since only the rows tell which of them is meant.
const DELIMITERS: [u8; 5] = [b'\t', b';', b',', b'|', SPACES];

const MOST_NOTES: usize = 100;

pub struct Header {
    pub delimiter: u8,
    /// Without a header, it has no cells and stands on line 0.
    pub row: Row,
    pub time: usize,
    /// Without a header: the column in which the labels start.
    pub labels_from: Option<usize>,
    /// The rows above it.
    pub titles: u64,
    /// How a table without a header was taken apart, if it has several columns.
    pub remark: Option<Remark>,
    /// The row after it has a time.
    borne_out: bool,
}

impl Header {
    pub fn of(text: &str, options: &Options) -> Attempt<Self> {
        let Some(given) = &options.time_column else {
            return Self::usual(text, options)
                .or_else(|| Self::by_shape(text))
                .map_or_else(|| Self::one_column(text, options), Ok);
        };
        let found = match columns::number_of(given) {
            Some(column) => Self::by_number(text, column),
            None => Self::find(text, |row| columns::chosen(row, given)),
        };
        found.ok_or_else(|| {
            let first = first_rows(text).into_iter().next().unwrap_or_default();
            let cells = listed(first.iter().take(8).map(|cell| quoted(cell)));
            Error::invalid(format!(
                "there is no column {} with times in it; the first row has {cells}",
                quoted(given)
            ))
            .into()
        })
    }

    fn usual(text: &str, options: &Options) -> Option<Self> {
        let [first, others] = columns::of_times(options);
        let by = |names: &[&str]| {
            Self::find(text, |row| position_of(&columns::kept(row, options), names))
        };
        match by(&first) {
            Some(header) if header.borne_out => Some(header),
            doubtful => {
                doubtful.into_iter().chain(by(&others)).min_by_key(|header| !header.borne_out)
            }
        }
    }

    fn find(text: &str, time_in: impl Fn(&[String]) -> Option<usize>) -> Option<Self> {
        let mut headers = Vec::new();
        // Those that the text lacks all give the same rows, so the first stands for them.
        let is_absent =
            |delimiter: &u8| *delimiter != SPACES && !head(text).as_bytes().contains(delimiter);
        let lacked = DELIMITERS.into_iter().find(is_absent);
        for delimiter in DELIMITERS
            .into_iter()
            .filter(|delimiter| !is_absent(delimiter) || Some(*delimiter) == lacked)
        {
            let mut rows = (0..).zip(cells::rows(head(text), delimiter).flatten()).peekable();
            while let Some((titles, row)) = rows.next() {
                let Some(time) = time_in(&row.cells) else { continue };
                let borne_out = rows.peek().is_some_and(|(_, next)| stamp::is_one(next.cell(time)));
                // Any sentence is a row of words.
                if delimiter != SPACES || (borne_out && row.cells.len() > 1) {
                    let delimiter = if row.cells.len() == 1 { NO_DELIMITER } else { delimiter };
                    headers.push(Self {
                        delimiter,
                        row,
                        titles,
                        borne_out,
                        ..Self::none(delimiter, time)
                    });
                    if borne_out {
                        break;
                    }
                }
            }
        }
        // A title may have the word "time" in it too.
        headers.into_iter().min_by_key(|header| {
            (
                !header.borne_out,
                header.delimiter == SPACES,
                header.row.line,
                usize::MAX - header.row.cells.len(),
            )
        })
    }

    fn none(delimiter: u8, time: usize) -> Self {
        let row = Row { line: 0, cells: Vec::new() };
        Self { delimiter, row, time, labels_from: None, titles: 0, remark: None, borne_out: true }
    }

    /// The row above the times in that column is the header. Notes above that may have numbers too,
    /// but are narrower, or stand apart.
    fn by_number(text: &str, time: usize) -> Option<Self> {
        let delimiter = likeliest(text, |row, delimiter| {
            row.cells.len() > 1 && has_a_whole_time(row, delimiter, time)
        });
        let mut above: Vec<_> = cells::rows(head(text), delimiter).flatten().collect();
        let is_timed = |row: &Row| stamp::is_one(row.cell(time));
        let first = above.iter().position(is_timed)?;
        let follows_notes = |&start: &usize| {
            let (notes, header) = (&above[..start - 1], &above[start - 1]);
            let is_apart = notes.last().is_some_and(|note| note.line + 1 < header.line);
            let timed = |rows: &[Row]| rows.iter().filter(|row| is_timed(row)).count();
            is_timed(&above[start])
                && !header.cells.iter().any(|cell| stamp::is_one(cell))
                && notes.iter().all(|note| note.cells != header.cells)
                && (is_apart || notes.iter().all(|note| note.cells.len() < header.cells.len()))
                && timed(notes) < timed(&above[start..])
        };
        let start = (first + 2..above.len().min(MOST_NOTES)).find(follows_notes).unwrap_or(first);
        above.truncate(start);
        Some(match above.pop() {
            Some(row) => Self { row, titles: above.len() as u64, ..Self::none(delimiter, time) },
            None => Self { labels_from: Some(time + 1), ..Self::none(delimiter, time) },
        })
    }

    /// Rows without a header that are plainly a count and a time, or a time and a label.
    fn by_shape(text: &str) -> Option<Self> {
        DELIMITERS.into_iter().find_map(|delimiter| {
            let bare = BareRows::of(text, delimiter)?;
            let counted = bare.as_count_and_time().map(|remark| (1, remark));
            let (time, remark) = counted.or_else(|| Some((0, bare.as_time_and_label()?)))?;
            Some(Self {
                labels_from: Some(time + 1),
                remark: Some(remark),
                ..Self::none(delimiter, time)
            })
        })
    }

    fn one_column(text: &str, options: &Options) -> Attempt<Self> {
        let Some(first) = cells::rows(text, NO_DELIMITER).next().transpose()? else {
            return Ok(Self::none(NO_DELIMITER, 0));
        };
        // Only one number has "000" or "025" after a comma.
        let could_be_two = |line: &str| {
            let split = line.trim().trim_end_matches(',').split_once([',', ' ']);
            split.is_some_and(|(_, rest)| {
                rest.starts_with(|sign: char| sign.is_ascii_digit())
                    && !(rest.starts_with('0') && rest.len() >= 3)
            }) && !line.contains(['"', ';', ':'])
        };
        let fault = if !stamp::is_one(first.cell(0)) {
            format!("{} is neither one number nor a header", quoted(first.cell(0)))
        } else if text.lines().filter(|line| !line.trim().is_empty()).all(could_be_two) {
            "each line could be one number or two".to_owned()
        } else {
            return Ok(Self::none(NO_DELIMITER, 0));
        };
        let cause = format!("{fault}; add a header with a column named step, time or t");
        let error = Error::malformed(cause).on_line(first.line);
        let way = |column: usize| {
            let number = (column + 1).to_string();
            Way::new(
                format!("times in column {number}"),
                options.and(|with| with.time_column = Some(number)),
            )
        };
        Err(error.or(likely_time_columns(text).into_iter().map(way)))
    }

    pub fn rows_below(&self, text: &str) -> impl Iterator<Item = Result<Row>> {
        cells::rows(text, self.delimiter)
            .filter(|row| !row.as_ref().is_ok_and(|row| row.line <= self.row.line))
    }
}

/// The delimiter with which the most rows are as they should be.
fn likeliest(text: &str, is_right: impl Fn(&Row, u8) -> bool) -> u8 {
    let score = |delimiter| {
        cells::rows(head(text), delimiter).flatten().filter(|row| is_right(row, delimiter)).count()
    };
    let scored = DELIMITERS.into_iter().rev().map(|delimiter| (score(delimiter), delimiter));
    scored
        .filter(|&(score, _)| score > 0)
        .max_by_key(|&(score, _)| score)
        .map_or(NO_DELIMITER, |(_, delimiter)| delimiter)
}

/// The first rows of a text, taken apart as well as can be without knowing what they hold.
pub fn first_rows(text: &str) -> Vec<Vec<String>> {
    let has_a_time = |row: &Row, delimiter| {
        row.cells.len() > 1
            && (0..row.cells.len()).any(|column| has_a_whole_time(row, delimiter, column))
    };
    cells::rows(head(text), likeliest(text, has_a_time))
        .flatten()
        .take(50)
        .map(|row| row.cells)
        .collect()
}

/// The columns that end in times, unless those only count the rows.
fn likely_time_columns(text: &str) -> Vec<usize> {
    let rows = first_rows(text);
    let last_times = |column: usize| -> Vec<&str> {
        let cells = rows.iter().rev().map(|row| row.get(column).map_or("", String::as_str));
        cells.take_while(|cell| stamp::is_one(cell)).collect()
    };
    let only_counts = |&column: &usize| {
        let numbers: Vec<_> =
            last_times(column).iter().map(|cell| cell.parse::<u64>().ok()).collect();
        numbers.len() > 1
            && numbers
                .array_windows()
                .all(|[next, one]| one.is_some_and(|one| one.checked_add(1) == *next))
    };
    let timed = (0..16).filter(|&column| 3 * last_times(column).len() >= rows.len().max(1));
    let (counts, others): (Vec<_>, Vec<_>) = timed.partition(only_counts);
    if others.is_empty() { counts } else { others.into_iter().take(3).collect() }
}

/// How plainly a text is a table, though nothing else says so.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Likeness {
    None,
    /// The labels of a step list could look so too.
    Likely,
    Certain,
}

pub fn likeness(text: &str) -> Likeness {
    let Some(header) = Header::usual(text, &Options::default()) else { return Likeness::None };
    let (headings, rows) = (&header.row.cells, || header.rows_below(head(text)));
    let all_are = |is_right: fn(&str) -> bool| {
        rows().all(|row| row.is_ok_and(|row| is_right(row.cell(header.time))))
    };
    let (is_a_table, is_plain) = match header.delimiter {
        NO_DELIMITER => (
            header.borne_out && all_are(stamp::is_one),
            all_are(|cell| number::loosely(cell).is_some()),
        ),
        SPACES => (
            all_are(stamp::is_one) && !headings.iter().any(|heading| stamp::is_one(heading)),
            false,
        ),
        _ => (header.borne_out || position_of(headings, &LABEL).is_some(), true),
    };
    match is_a_table {
        true if is_plain && position_of(headings, &STEP).is_some() => Likeness::Certain,
        true => Likeness::Likely,
        false => Likeness::None,
    }
}
