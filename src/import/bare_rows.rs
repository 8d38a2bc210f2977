//! What the rows of a table without a header show of its columns.

use super::cells::{self, Row, SPACES};
use super::text::head;
use super::{Remark, number, stamp};
use crate::words::is_digits;

/// The first rows, most of which have several cells.
pub struct BareRows {
    rows: Vec<Row>,
    delimiter: u8,
    /// Each row could also be one number, whose digits the delimiter parts.
    could_be_one: bool,
}

impl BareRows {
    pub fn of(text: &str, delimiter: u8) -> Option<Self> {
        let rows: Vec<_> = cells::rows(head(text), delimiter).flatten().collect();
        let joined = |row: &Row| row.cells.join(&char::from(delimiter).to_string());
        let could_be_one = stands_in_numbers(delimiter)
            && rows.iter().all(|row| number::loosely(&joined(row)).is_some());
        let parted = rows.iter().filter(|row| row.cells.len() > 1).count();
        (2 * parted > rows.len()).then_some(Self { rows, delimiter, could_be_one })
    }

    fn all(&self, column: usize, holds: impl Fn(&str) -> bool) -> bool {
        self.rows.iter().all(|row| holds(row.cell(column)))
    }

    /// The remark on reading them so, if they plainly are.
    pub fn as_count_and_time(&self) -> Option<Remark> {
        let first_rank = u64::from(self.rows.first()?.cell(0) != "0");
        let counts =
            (first_rank..).zip(&self.rows).all(|(rank, row)| row.cell(0).parse() == Ok(rank));
        (counts && !self.could_be_one && self.all(1, stamp::is_one)).then_some(Remark::CountAndTime)
    }

    /// Likewise. A label may be a number only where the time before it is no whole number.
    pub fn as_time_and_label(&self) -> Option<Remark> {
        let goes_on = |cell: &str| {
            stands_in_numbers(self.delimiter) && cell.starts_with(|c: char| c.is_ascii_digit())
        };
        let has_words = self.all(1, |cell| !goes_on(cell)) && !self.all(1, stamp::is_one);
        let is_no_count = match self.delimiter {
            b',' => self.all(0, |cell| !is_digits(cell)),
            _ => !self.all(0, is_digits),
        };
        let are_times = self.rows.iter().all(|row| has_a_whole_time(row, self.delimiter, 0));
        let second = self.rows.iter().map(|row| number::loosely(row.cell(1)));
        let times_could_be_second = [Some(0.0)].into_iter().chain(second).is_sorted();
        let has_numbers = is_no_count && !self.could_be_one && !times_could_be_second;
        (are_times && (has_words || has_numbers)).then_some(Remark::TimeAndLabel)
    }
}

fn stands_in_numbers(delimiter: u8) -> bool {
    matches!(delimiter, b',' | SPACES)
}

/// A comma may have cut a clock time short, as in `10:00:00,250 found`.
pub fn has_a_whole_time(row: &Row, delimiter: u8, column: usize) -> bool {
    let (time, next) = (row.cell(column), row.cell(column + 1));
    let rest = next.trim_start_matches(|c: char| c.is_ascii_digit());
    let is_a_fraction =
        rest.len() < next.len() && (next.len() == rest.len() + 3 || rest.starts_with([' ', ']']));
    let is_cut =
        delimiter == b',' && is_a_fraction && !time.contains('.') && stamp::is_a_clock_time(time);
    stamp::is_one(time) && !is_cut
}
