//! Tables with a row for each solution, as spreadsheets save them and programs print them.

use super::Options;
use super::cells::{Row, SPACES};
use super::columns::{self, LABEL, RANK, SIZE, name_in, position_of, unit_in};
use super::header::Header;
use super::number::{DecimalMark, Evidence};
use super::stamp::{self, Stamps};
use super::timed_rows::TimedRows;
use super::times::{Log, Ranks};
use crate::error::{Error, Place, Result};
use crate::input_limits;
use crate::words::{counted, grouped, listed, quoted};

pub fn parse(text: &str, options: Options<'_>, remarks: &mut Vec<String>) -> Result<Log> {
    let header = Header::of(text, options)?;
    let (headings, size) = (&header.row.cells, position_of(&header.row.cells, &SIZE));
    let label = match options.label_column {
        Some(given) => Some(columns::chosen(headings, given).ok_or_else(|| {
            Error::invalid(format!("there is no column {} for the labels", quoted(given)))
        })?),
        None => position_of(headings, &LABEL).or(header.labels_from),
    };
    remarks.extend(header.remark.clone());
    check_headings(&header, [Some(header.time), label, size], options, remarks)?;

    // A first pass keeps nothing, so that too long a table is refused in little memory.
    let (mut evidence, mut solutions, mut broken_line) = (Evidence::default(), 0, None);
    let mut label_bytes = 0;
    let (rank, mut ranks) =
        (position_of(headings, &RANK).filter(|&own| own != header.time), Ranks::default());
    for row in header.rows_below(text) {
        let row = row?;
        evidence.see(stamp::split_unit(row.cell(header.time)).0, row.line);
        broken_line =
            broken_line.or(row.cells.iter().any(|cell| cell.contains('\n')).then_some(row.line));
        rank.into_iter().for_each(|rank| ranks.see(row.cell(rank)));
        solutions += 1;
        let row = fitted(&header, row, label);
        label_bytes += row.iter().zip(label).map(|(row, own)| row.cell(own).len()).sum::<usize>();
    }
    input_limits::SOLUTIONS.check("the table has", solutions as u64)?;
    remarks.extend(
        broken_line.map(|line| format!("A quoted cell on line {line} goes on over several lines.")),
    );
    let mark = evidence.mark(header.delimiter, options.time_unit.is_some(), remarks)?;

    let (mut rows, mut stamps) = (TimedRows::with_room(solutions, label_bytes), Stamps::default());
    let mut enter = |row: Row| {
        let row = fitted(&header, row, label)?;
        let cell = |column: Option<usize>| column.map_or("", |column| row.cell(column));
        if row.cell(header.time).is_empty() {
            return Err(Error::malformed("its step is missing; fill it in, or delete the row"));
        }
        input_limits::check_label(cell(label))?;
        let size = Some(cell(size))
            .filter(|size| !size.is_empty())
            .map(|size| read_size(size, mark))
            .transpose()?;
        let time = stamps.read(row.cell(header.time), mark)?;
        rows.push(row.line, time, cell(label), size);
        Ok(())
    };
    for row in header.rows_below(text).flatten() {
        let line = row.line;
        enter(row).map_err(|error| error.on_line(line))?;
    }
    let heading = header.row.cell(header.time);
    Ok(Log {
        rows,
        place: Place::Line,
        notation: stamps.notation,
        unit: unit_in(heading),
        has_steps: name_in(heading).starts_with("step"),
        ranks,
    })
}

/// Where spaces part the cells, or there is no header, the last column has the rest of the line.
fn fitted(header: &Header, mut row: Row, label: Option<usize>) -> Result<Row> {
    let (headings, delimiter) = (header.row.cells.len(), char::from(header.delimiter));
    let width = headings.max(header.time + 1).max(label.map_or(0, |own| own + 1));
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

/// Refuses a name that stands twice, and says which columns are left out.
fn check_headings(
    header: &Header,
    used: [Option<usize>; 3],
    options: Options,
    remarks: &mut Vec<String>,
) -> Result<()> {
    let (mut ignored, row) = (Vec::new(), &header.row);
    let were_chosen = options.time_column.or(options.label_column).is_some();
    for (column, cell) in row.cells.iter().enumerate() {
        if used.contains(&Some(column)) || cell.is_empty() {
            continue;
        }
        if !were_chosen && used.iter().flatten().any(|&own| name_in(row.cell(own)) == name_in(cell))
        {
            return Err(Error::malformed(format!(
                "two columns are named {}; rename one",
                quoted(&name_in(cell))
            ))
            .on_line(row.line));
        }
        ignored.push(quoted(cell));
    }
    ignored.truncate(5);
    ignored.extend(
        (header.titles > 0).then(|| format!("{} above the header", counted(header.titles, "row"))),
    );
    remarks.extend((!ignored.is_empty()).then(|| format!("Ignored: {}.", listed(ignored))));
    Ok(())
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
