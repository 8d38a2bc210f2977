//! Tables with a row for each solution, as spreadsheets save them and programs print them.

use std::borrow::Cow;

use super::cells::{Row, SPACES};
use super::columns::{self, LABEL, Meaning, RANK, RUN, SIZE, name_in, position_of, unit_in};
use super::header::Header;
use super::number::{DecimalMark, Evidence};
use super::stamp::{self, Stamps};
use super::text::head;
use super::timed_rows::{TimedRows, refuse_samples};
use super::times::Log;
use super::{Attempt, Matcher, Options, Refusal, Remark, Way, lines, shape};
use crate::error::{Error, ErrorKind, Place, Result};
use crate::input_limits;
use crate::process::Labels;
use crate::words::{grouped, quoted, ungrouped};

pub fn parse(
    text: &str,
    matcher: Option<&Matcher>,
    options: &Options,
    remarks: &mut Vec<Remark>,
) -> Attempt<Log> {
    let taken =
        matcher.map(|matcher| only_matching(text, matcher, options, remarks)).transpose()?;
    let table = Table::of(taken.as_deref().unwrap_or(text), options);
    // What is no table may be a solver's output.
    table.and_then(|table| table.read(remarks)).map_err(|refusal| match refusal.error.kind() {
        ErrorKind::Malformed => {
            let ways = only_the_usual_lines(text, options)
                .map_or_else(|| lines::ways(text, options), |way| vec![way]);
            refusal.or(ways)
        }
        _ => refusal,
    })
}

/// The other lines are made empty, so that each keeps its number. A header with names stays.
fn only_matching(
    text: &str,
    matcher: &Matcher,
    options: &Options,
    remarks: &mut Vec<Remark>,
) -> Result<String> {
    if matcher.has_a_label() {
        return Err(Error::invalid(
            "the pattern has a group for the label, so it needs one for the time too",
        ));
    }
    let header = Header::of(text, options).ok().filter(|header| {
        header.delimiter != SPACES
            || options.time_column.as_deref().and_then(columns::number_of).is_none()
    });
    let header_line = header.map_or(0, |header| header.row.line);
    let (mut taken, mut count, mut total) = (String::new(), 0, 0);
    for (number, line) in (1..).zip(text.lines()) {
        let is_a_row = number != header_line && matcher.takes(line);
        (count, total) = (count + u64::from(is_a_row), total + 1);
        taken.extend([if is_a_row || number == header_line { line } else { "" }, "\n"]);
    }
    remarks.push(Remark::LinesTaken { count, total });
    if count == 0 { Err(Error::invalid("no line matches")) } else { Ok(taken) }
}

/// For columns that were picked among lines of several kinds.
fn only_the_usual_lines(text: &str, options: &Options) -> Option<Way> {
    let line = shape::usual(head(text).lines())
        .filter(|_| options.pick_columns() && options.matching.is_none())?;
    let pattern = shape::with_the_opening(&shape::opening(line), line);
    Some(Way::new(
        format!("the lines like {}", quoted(line)),
        options.and(|with| with.matching = Some(pattern)),
    ))
}

/// A text, and which of its columns holds what.
struct Table<'a> {
    text: &'a str,
    options: &'a Options,
    header: Header,
    /// Those that the user has left out are empty.
    headings: Vec<String>,
    label: Option<usize>,
    size: Option<usize>,
    rank: Option<usize>,
    run: Option<usize>,
}

impl<'a> Table<'a> {
    fn of(text: &'a str, options: &'a Options) -> Attempt<Self> {
        let header = Header::of(text, options)?;
        let widths = header.rows_below(head(text)).flatten().map(|row| row.cells.len());
        let width = widths.max().unwrap_or(0).max(header.row.cells.len());
        let picked = |given: &String| match columns::chosen(&header.row.cells, given) {
            Some(column) if column == header.time => {
                Err(Error::invalid(format!("column {} has the times", quoted(given))))
            }
            Some(column) if column < width => Ok(column),
            _ => Err(Error::invalid(format!("there is no column {}", quoted(given)))),
        };
        let ignored: Vec<_> = options.ignored_columns.iter().map(picked).collect::<Result<_>>()?;
        let headings = columns::kept(&header.row.cells, options);
        let named =
            |names: &[&str]| position_of(&headings, names).filter(|&column| column != header.time);
        let unnamed = header.labels_from.filter(|column| !ignored.contains(column));
        let label =
            options.label_column.as_ref().map(picked).transpose()?.or(named(&LABEL)).or(unnamed);
        let other = |names: &[&str]| named(names).filter(|&column| Some(column) != label);
        let (size, rank, run) = (other(&SIZE), named(&RANK), other(&RUN));
        Ok(Self { text, options, header, headings, label, size, rank, run })
    }

    fn read(&self, remarks: &mut Vec<Remark>) -> Attempt<Log> {
        let Self { header, options, .. } = self;
        remarks.extend(header.remark.clone());
        self.check_headings(remarks)?;
        self.refuse_odd_lines()?;

        // Numbers are kept as they are written, until all of them have shown their decimal mark.
        let (mut rows, mut times, mut sizes) =
            (TimedRows::default(), Labels::default(), Labels::default());
        let (mut evidence, mut over_lines, mut first_run) = (Evidence::default(), None, None);
        let mut below = header.rows_below(self.text);
        for row in below.by_ref().take(input_limits::SOLUTIONS.most as usize) {
            let row = row?;
            let line = row.line;
            if row.cells.iter().any(|cell| cell.contains('\n')) {
                over_lines.get_or_insert(Remark::CellOverLines { line });
            }
            if let Some(run) = self.run {
                let first: &String = first_run.get_or_insert_with(|| row.cell(run).to_owned());
                if first != row.cell(run) {
                    return Err(self.several_runs(run, [first, row.cell(run)], line));
                }
            }
            rows.ranks.extend(self.rank.and_then(|rank| ungrouped(row.cell(rank))));
            let row = fitted(header, row, self.label).map_err(|error| error.on_line(line))?;
            let time = whole_time(&row, header.time);
            evidence.see(stamp::split_unit(&time).0, line);
            times.push(&time);
            rows.places.push(line);
            if let Some(label) = self.label {
                input_limits::check_label(row.cell(label))
                    .map_err(|error| error.on_line(line).or(self.without(label)))?;
                rows.labels.push(row.cell(label));
            }
            if let Some(size) = self.size {
                sizes.push(row.cell(size));
            }
        }
        input_limits::SOLUTIONS.check("the table has", (times.len() + below.count()) as u64)?;
        remarks.extend(over_lines);
        if let Some(rank) = self.rank.filter(|_| options.matching.is_none()) {
            refuse_samples(&rows.ranks).map_err(|error| error.or(self.without(rank)))?;
        }

        let heading = header.row.cell(header.time);
        let (unit, meaning) = (unit_in(heading), Meaning::of(heading));
        let is_timed =
            options.time_unit.is_some() || (unit == Some(1.0) && meaning != Meaning::Steps);
        let (mark, mut stamps) =
            (evidence.mark(header.delimiter, is_timed, remarks)?, Stamps::default());
        for (index, &line) in rows.places.iter().enumerate() {
            let time = match times.at(index) {
                "" => Err(Error::malformed("its step is missing; fill it in, or delete the row")),
                time => stamps.read(time, mark),
            };
            rows.times.push(time.map_err(|error| error.on_line(line))?);
            if let Some(column) = self.size {
                let size = read_size(sizes.at(index), mark);
                rows.sizes
                    .push(size.map_err(|error| error.on_line(line).or(self.without(column)))?);
            }
        }
        Ok(Log { rows, place: Place::Line, notation: stamps.notation, unit, meaning })
    }

    fn without(&self, column: usize) -> Option<Way> {
        columns::without(self.headings.get(column)?, self.options)
    }

    /// Refuses a name that stands twice, and says which columns are left out.
    fn check_headings(&self, remarks: &mut Vec<Remark>) -> Result<()> {
        let (used, row) = ([Some(self.header.time), self.label, self.size], &self.header.row);
        let mut ignored = Vec::new();
        for (column, cell) in row.cells.iter().enumerate() {
            if used.contains(&Some(column)) || cell.is_empty() {
                continue;
            }
            if !self.options.pick_columns()
                && used.iter().flatten().any(|&taken| name_in(row.cell(taken)) == name_in(cell))
            {
                let cause = format!("two columns are named {}; rename one", quoted(&name_in(cell)));
                return Err(Error::malformed(cause).on_line(row.line));
            }
            ignored.push(cell.clone());
        }
        ignored.truncate(5);
        let rows_above =
            self.header.titles.saturating_sub(crate::saved::table::is_cut(self.text).into());
        if !ignored.is_empty() || rows_above > 0 {
            remarks.push(Remark::Ignored { headings: ignored, rows_above });
        }
        Ok(())
    }

    /// Any line of words has columns, and a banner may have a number in the one that was picked.
    fn refuse_odd_lines(&self) -> Result<()> {
        let Self { header, options, .. } = self;
        if header.delimiter != SPACES
            || header.time == 0
            || options.time_column.is_none()
            || options.matching.is_some()
        {
            return Ok(());
        }
        let below = || {
            (1..)
                .zip(self.text.lines())
                .skip(header.row.line)
                .filter(|(_, line)| !line.trim().is_empty())
        };
        let is_named = |line: &&str| !line.split_whitespace().next().is_some_and(stamp::is_one);
        let Some(usual) = shape::usual(below().map(|(_, line)| line).take(1_000)).filter(is_named)
        else {
            return Ok(());
        };
        let opening = shape::opening(usual);
        below().find(|(_, line)| shape::opening(line) != opening).map_or(
            Ok(()),
            |(number, line)| {
                Err(Error::malformed(format!(
                    "{} is unlike most lines, and may be no solution",
                    quoted(line)
                ))
                .on_line(number))
            },
        )
    }

    fn several_runs(&self, column: usize, runs: [&str; 2], line: usize) -> Refusal {
        let heading = self.header.row.cell(column);
        let between =
            regex::escape(&char::from(self.header.delimiter).to_string()).replace('\t', r"\t");
        let cell = if self.header.delimiter == SPACES {
            r"\s*\S+\s".to_owned()
        } else {
            format!("[^{between}]*{between}")
        };
        let before = if column == 0 { String::new() } else { format!("(?:{cell}){{{column}}}") };
        let way = |run: &str| {
            let pattern = format!(r#"^{before}[ "]*{}"?(?:{between}|\s|$)"#, regex::escape(run));
            Way::new(
                format!("the run {}", quoted(run)),
                self.options.and(|with| with.matching = Some(pattern)),
            )
        };
        let cause =
            format!("the column {} changes here, so the table has several runs", quoted(heading));
        Error::invalid(cause).on_line(line).or(runs.map(way))
    }
}

/// A clock time with its date from the cell before, and `PM` or `+0200` from those after.
fn whole_time(row: &Row, column: usize) -> Cow<'_, str> {
    let mut time = Cow::Borrowed(row.cell(column));
    if !time.contains(':') {
        return time;
    }
    let before = column.checked_sub(1).map(|column| format!("{} {time}", row.cell(column)));
    time = before.filter(|dated| stamp::is_a_clock_time(dated)).map_or(time, Cow::Owned);
    for cell in row.cells.iter().skip(column + 1).take(2).take_while(|cell| !cell.is_empty()) {
        let longer = format!("{time} {}", cell.split([' ', ',', ';', '\t']).next().unwrap_or(cell));
        if !stamp::is_a_clock_time(&longer) {
            break;
        }
        time = longer.into();
    }
    time
}

/// Where spaces part the cells, or there is no header, the last column has the rest of the line.
fn fitted(header: &Header, mut row: Row, label: Option<usize>) -> Result<Row> {
    let (headings, delimiter) = (header.row.cells.len(), char::from(header.delimiter));
    let width = headings.max(header.time + 1).max(label.map_or(0, |taken| taken + 1));
    if row.cells.len() <= width {
        return Ok(row);
    }
    if header.delimiter != SPACES && headings > 0 {
        return Err(Error::malformed(format!(
            "it has {} cells, and the header {width}; name every column, and put a cell that has \"{}\" in it in quotation marks",
            row.cells.len(),
            delimiter.escape_default()
        )));
    }
    // A time that has run on into the next cell would be misread without it.
    if header.time + 1 < width || headings > 0 {
        let rest = row.cells.split_off(width - 1).join(&delimiter.to_string());
        row.cells.push(rest);
    }
    Ok(row)
}

fn read_size(text: &str, mark: DecimalMark) -> Result<Option<u64>> {
    if text.is_empty() {
        return Ok(None);
    }
    let most = input_limits::STEPS.most;
    let size =
        mark.parse(text).filter(|size| size.fract() == 0.0 && (0.0..=most as f64).contains(size));
    size.map(|size| Some(size as u64)).ok_or_else(|| {
        Error::malformed(format!(
            "the size {} is not a whole number from 0 to {}",
            quoted(text),
            grouped(most)
        ))
    })
}
