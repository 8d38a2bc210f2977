//! Numbers as spreadsheets write them: `1,000`, `1 000`, `1e3`, `12.0`, `12,5`.

use super::Remark;
use crate::error::{Error, Result};
use crate::words::quoted;

/// In bytes. A cell can be as long as its file, and a number is not.
const LONGEST: usize = 100;

/// The decimal mark. The other of the two may stand between thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecimalMark {
    Point,
    Comma,
}

impl DecimalMark {
    pub fn parse(self, text: &str) -> Option<f64> {
        let text = Some(text.trim()).filter(|text| text.len() <= LONGEST)?;
        if digits(text) {
            return text.parse().ok();
        }
        let (decimal, thousands) = if self == Self::Point { ('.', ',') } else { (',', '.') };
        let sign = if text.starts_with(['-', '−']) { "-" } else { "" };
        let text = text.strip_prefix(['+', '-', '−']).unwrap_or(text);
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (whole, fraction) = mantissa.split_once(decimal).unwrap_or((mantissa, ""));
        let groups: Vec<_> = whole
            .split(|c: char| {
                c == thousands || (c.is_whitespace() && c != '\t') || "'’_".contains(c)
            })
            .collect();
        let well_grouped = match groups.as_slice() {
            [first, later @ ..] if !later.is_empty() => {
                mantissa == text
                    && (1..=3).contains(&first.len())
                    && !first.starts_with('0')
                    && later.iter().all(|group| group.len() == 3)
            }
            _ => true,
        };
        let whole = groups.concat();
        (well_grouped && digits(&whole) && digits(fraction))
            .then(|| format!("{sign}{whole}.{fraction}e{exponent}").parse().ok())?
    }

    pub fn read(self, text: &str) -> Result<f64> {
        self.parse(text).ok_or_else(|| {
            let fault = match loosely(text) {
                Some(_) => "has another decimal mark than the rest of the table",
                None => "is not a number; write the steps or the time as a plain number, as 14:05:09.5 or as 2026-03-01 14:05:09, or delete the row",
            };
            Error::malformed(format!("{} {fault}", quoted(text)))
        })
    }
}

fn digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The number that a text is with either decimal mark.
pub fn loosely(text: &str) -> Option<f64> {
    DecimalMark::Point.parse(text).or(DecimalMark::Comma.parse(text))
}

/// What a table's numbers show of their decimal mark.
#[derive(Default)]
pub struct Evidence {
    /// From a number that can be read in one way only.
    proven: Option<DecimalMark>,
    /// The first number with two readings, such as `1.000`, and its line.
    open: Option<(String, usize)>,
    /// The first number with a space in it, which may be two, and its line.
    spaced: Option<(String, usize)>,
    /// Some number has no point in it.
    pointless: bool,
}

impl Evidence {
    pub fn see(&mut self, text: &str, line: usize) {
        if digits(text) {
            self.pointless = true;
            return;
        }
        if self.spaced.is_none() && text.contains(' ') {
            self.spaced = Some((text.to_owned(), line));
        }
        self.pointless |= !text.contains('.');
        match (DecimalMark::Point.parse(text), DecimalMark::Comma.parse(text)) {
            (Some(_), None) => self.proven = self.proven.or(Some(DecimalMark::Point)),
            (None, Some(_)) => self.proven = self.proven.or(Some(DecimalMark::Comma)),
            (one, other) if one != other && self.open.is_none() => {
                self.open = Some((text.to_owned(), line))
            }
            _ => {}
        }
    }

    /// Wherever a number could have been read otherwise, `remarks` is told how it was.
    pub fn mark(
        &self,
        delimiter: u8,
        timed: bool,
        remarks: &mut Vec<Remark>,
    ) -> Result<DecimalMark> {
        let open = self.open.as_ref().filter(|_| self.proven.is_none());
        let mark = match open {
            Some((text, line)) => {
                self.likely_mark(text, delimiter, timed).map_err(|error| error.on_line(*line))?
            }
            None => self.proven.unwrap_or(DecimalMark::Point),
        };
        for (text, line) in open.into_iter().chain(&self.spaced) {
            remarks.extend(mark.parse(text).map(|value| Remark::NumberTakenAs {
                text: text.clone(),
                line: *line,
                value,
            }));
        }
        Ok(mark)
    }

    /// A spreadsheet that writes decimal commas puts semicolons between cells.
    fn likely_mark(&self, text: &str, delimiter: u8, timed: bool) -> Result<DecimalMark> {
        let likely = match (text.contains('.'), delimiter, timed) {
            (true, b';', _) => None,
            (true, _, true) | (false, _, false) | (false, b',', true) => Some(DecimalMark::Point),
            (true, _, false) => {
                (delimiter == b',' && !self.pointless).then_some(DecimalMark::Point)
            }
            (false, _, true) => (delimiter == b';').then_some(DecimalMark::Comma),
        };
        let (one, other) = (DecimalMark::Point.read(text)?, DecimalMark::Comma.read(text)?);
        likely.ok_or_else(|| {
            let times = if timed { "" } else { "; times with decimals also need a time unit" };
            Error::malformed(format!(
                "{} could be {one} or {other}; save the table without thousands separators, \
                 or with another number of decimals{times}",
                quoted(text)
            ))
        })
    }
}
