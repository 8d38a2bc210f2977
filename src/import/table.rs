//! Tables with a row for each solution, as spreadsheets save them and programs print them.

use super::cells::{Row, SPACES};
use super::columns::{self, LABEL, RANK, SIZE, name_in, position_of, unit_in};
use super::header::Header;
use super::number::{DecimalMark, Evidence};
use super::stamp::{self, Stamps};
use super::timed_rows::TimedRows;
use super::times::{Log, Ranks};
use super::{Attempt, Options, Remark};
use crate::error::{Error, Place, Result};
use crate::input_limits;
use crate::process::Labels;
use crate::words::{grouped, quoted};

pub fn parse(text: &str, options: Options<'_>, remarks: &mut Vec<Remark>) -> Attempt<Log> {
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
    let rank = position_of(headings, &RANK).filter(|&column| column != header.time);

    // Numbers are kept as they are written, until all of them have shown their decimal mark.
    let (mut rows, mut times, mut sizes) =
        (TimedRows::default(), Labels::default(), Labels::default());
    let (mut evidence, mut ranks, mut over_lines) = (Evidence::default(), Ranks::default(), None);
    let mut below = header.rows_below(text);
    for row in below.by_ref().take(input_limits::SOLUTIONS.most as usize) {
        let row = row?;
        let line = row.line;
        if row.cells.iter().any(|cell| cell.contains('\n')) {
            over_lines.get_or_insert(Remark::CellOverLines { line });
        }
        if let Some(rank) = rank {
            ranks.see(row.cell(rank));
        }
        let row = fitted(&header, row, label).map_err(|error| error.on_line(line))?;
        evidence.see(stamp::split_unit(row.cell(header.time)).0, line);
        rows.places.push(line);
        times.push(row.cell(header.time));
        if let Some(label) = label {
            input_limits::check_label(row.cell(label)).map_err(|error| error.on_line(line))?;
            rows.labels.push(row.cell(label));
        }
        if let Some(size) = size {
            sizes.push(row.cell(size));
        }
    }
    input_limits::SOLUTIONS.check("the table has", (times.len() + below.count()) as u64)?;
    remarks.extend(over_lines);

    let mark = evidence.mark(header.delimiter, options.time_unit.is_some(), remarks)?;
    let mut stamps = Stamps::default();
    for (index, &line) in rows.places.iter().enumerate() {
        let time = match times.at(index) {
            "" => Err(Error::malformed("its step is missing; fill it in, or delete the row")),
            time => stamps.read(time, mark),
        };
        rows.times.push(time.map_err(|error| error.on_line(line))?);
        if size.is_some() {
            rows.sizes.push(read_size(sizes.at(index), mark).map_err(|error| error.on_line(line))?);
        }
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

/// Refuses a name that stands twice, and says which columns are left out.
fn check_headings(
    header: &Header,
    used: [Option<usize>; 3],
    options: Options,
    remarks: &mut Vec<Remark>,
) -> Result<()> {
    let (mut ignored, row) = (Vec::new(), &header.row);
    let were_chosen = options.time_column.or(options.label_column).is_some();
    for (column, cell) in row.cells.iter().enumerate() {
        if used.contains(&Some(column)) || cell.is_empty() {
            continue;
        }
        if !were_chosen
            && used.iter().flatten().any(|&taken| name_in(row.cell(taken)) == name_in(cell))
        {
            return Err(Error::malformed(format!(
                "two columns are named {}; rename one",
                quoted(&name_in(cell))
            ))
            .on_line(row.line));
        }
        ignored.push(cell.clone());
    }
    ignored.truncate(5);
    if !ignored.is_empty() || header.titles > 0 {
        remarks.push(Remark::Ignored { headings: ignored, rows_above: header.titles });
    }
    Ok(())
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
