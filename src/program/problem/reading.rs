//! A problem's text: its kind, and then numbers or the rows of a maze.

use std::ops::RangeInclusive;

use super::Problem;
use super::knapsack::Knapsack;
use super::maze::Maze;
use super::queens::Queens;
use super::rectangles::{Block, Rectangles};
use crate::error::{Error, Result};
use crate::input_limits::{COORDINATE, ITEMS, MAZE_SIDE, QUEENS, RECTANGLES, WEIGHT};
use crate::program::Doubts;
use crate::words::{counted, grouped, is_digits, listed, quoted, ungrouped};

/// The lines that are not blank, with their numbers. The first has lost the word for the kind.
type Lines<'a, 'b> = &'a mut dyn Iterator<Item = (usize, &'b str)>;
type Reader = fn(Lines) -> Result<Problem>;

const KINDS: [(&str, Reader); 4] =
    [("rectangles", rectangles), ("knapsack", knapsack), ("maze", maze), ("queens", queens)];

pub fn read(text: &str) -> Result<(Problem, Doubts)> {
    let mut lines = (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty());
    let (first, line) = lines.next().unwrap_or((1, ""));
    let (word, rest) = line.trim().split_once(is_separator).unwrap_or((line.trim(), ""));
    let Some(reader) = reader_for(word) else {
        let kinds = listed(KINDS.map(|(name, _)| name));
        let fault =
            format!("a problem starts with its kind, and {} is not one of {kinds}", quoted(word));
        return Err(Error::malformed(fault).on_line(first));
    };
    let rest = Some((first, rest)).filter(|_| words(rest).next().is_some());
    let problem = reader(&mut rest.into_iter().chain(lines))
        .map_err(|error| if error.line().is_some() { error } else { error.on_line(first) })?;
    let misreading =
        matches!(problem, Problem::Knapsack(_)).then(|| misread_knapsack(text)).flatten();
    Ok((problem, Doubts { misreading, ..Doubts::default() }))
}

/// It starts with a kind, and goes on as that kind could.
pub fn is_plain_to_see(text: &str) -> bool {
    let mut words = words(text);
    words.next().and_then(reader_for).is_some()
        && words
            .next()
            .is_some_and(|word| word.chars().all(|sign| "0123456789-.#sStT".contains(sign)))
}

fn reader_for(word: &str) -> Option<Reader> {
    KINDS.iter().find(|(name, _)| name.eq_ignore_ascii_case(word)).map(|&(_, reader)| reader)
}

fn is_separator(sign: char) -> bool {
    sign.is_whitespace() || matches!(sign, ',' | ';' | ':')
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(is_separator).filter(|word| !word.is_empty())
}

/// A knapsack takes any count of numbers, so nothing else shows one that is missing or split.
fn misread_knapsack(text: &str) -> Option<Error> {
    let lines = || (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty());
    let pieces = |line| str::split(line, |sign: char| sign.is_whitespace() || sign == ';');
    let is_a_pair = |piece: &str| {
        piece.split_once(',').is_some_and(|(one, other)| is_digits(one) && is_digits(other))
    };
    let has_several_pairs = pieces(text).filter(|piece| is_a_pair(piece)).count() > 1;
    let comma = lines().find_map(|(number, line)| {
        let is_spaced = pieces(line).filter(|piece| is_digits(piece) || is_a_pair(piece)).count() > 1;
        let may_be_one = |piece: &&str| {
            (piece.contains(',') && ungrouped(piece.trim_end_matches([',', ':'])).is_some() && !is_digits(piece.trim_end_matches([',', ':'])))
                || (is_a_pair(piece) && (is_spaced || has_several_pairs))
        };
        let cause = format!(
            "{} could be one number or several. Write whole numbers without commas, and with spaces between",
            quoted(pieces(line).find(may_be_one)?)
        );
        Some(Error::malformed(cause).on_line(number))
    });
    let mut counts = lines().map(|(number, line)| (number, words(line).count()));
    comma.or(match (counts.next(), counts.next()) {
        (Some((number, 1)), Some((_, 2..))) => {
            let cause = "the capacity is missing. Write it after the word, as in \"knapsack 10\"";
            Some(Error::malformed(cause).on_line(number))
        }
        _ => None,
    })
}

fn number(word: &str, what: &str, range: RangeInclusive<i64>) -> Result<i64> {
    let signed = |value: i64| {
        format!("{}{}", if value < 0 { "-" } else { "" }, grouped(value.unsigned_abs()))
    };
    word.parse().ok().filter(|value| range.contains(value)).ok_or_else(|| {
        let (least, most) = (signed(*range.start()), signed(*range.end()));
        Error::malformed(format!(
            "{what} must be a whole number from {least} to {most}, not {}",
            quoted(word)
        ))
    })
}

/// Each word with its line.
fn spread<'a>(lines: Lines<'_, 'a>) -> impl Iterator<Item = (usize, &'a str)> {
    lines.flat_map(|(line, text)| words(text).map(move |word| (line, word)))
}

fn rectangles(lines: Lines) -> Result<Problem> {
    let most = COORDINATE.most as i64;
    let mut blocks = Vec::new();
    for (line, text) in lines {
        let block = || {
            RECTANGLES.check("the problem has", blocks.len() as u64 + 1)?;
            let [x, y, width, height] = words(text).take(5).collect::<Vec<_>>()[..] else {
                let fault = format!(
                    "a rectangle is four numbers, x y width height, and not {}",
                    quoted(text.trim())
                );
                return Err(Error::malformed(fault));
            };
            Ok(Block {
                x: number(x, "x", -most..=most)?,
                y: number(y, "y", -most..=most)?,
                width: number(width, "a width", 1..=most)?,
                height: number(height, "a height", 1..=most)?,
            })
        };
        blocks.push(block().map_err(|error| error.on_line(line))?);
    }
    if blocks.is_empty() {
        return Err(Error::malformed(
            "there is no rectangle; give each a line of x y width height",
        ));
    }
    Ok(Problem::Rectangles(Rectangles { blocks: blocks.into() }))
}

fn knapsack(lines: Lines) -> Result<Problem> {
    let mut numbers = Vec::new();
    for (line, word) in spread(lines) {
        let what = if numbers.is_empty() { "the capacity" } else { "a weight" };
        let read = ITEMS.check("the knapsack has", numbers.len() as u64).and(number(
            word,
            what,
            0..=WEIGHT.most as i64,
        ));
        numbers.push(read.map_err(|error| error.on_line(line))? as u64);
    }
    match numbers[..] {
        [capacity, ref weights @ ..] if !weights.is_empty() => {
            Ok(Problem::Knapsack(Knapsack { capacity, weights: weights.into() }))
        }
        _ => Err(Error::malformed("a knapsack needs its capacity, and then at least one weight")),
    }
}

fn queens(lines: Lines) -> Result<Problem> {
    let mut words = spread(lines);
    let missing = || Error::malformed("the number of queens is missing, as in \"queens 8\"");
    let (line, word) = words.next().ok_or_else(missing)?;
    let size = number(word, "the number of queens", 1..=QUEENS.most as i64);
    let size = size.map_err(|error| error.on_line(line))? as usize;
    match words.next() {
        None => Ok(Problem::Queens(Queens { size })),
        Some((line, word)) => {
            let fault =
                format!("nothing may follow the number of queens, but {} does", quoted(word));
            Err(Error::malformed(fault).on_line(line))
        }
    }
}

fn maze(lines: Lines) -> Result<Problem> {
    let mut rows: Vec<Vec<char>> = Vec::new();
    for (line, text) in lines {
        rows.push(maze_row(text, &rows).map_err(|error| error.on_line(line))?);
    }
    let find = |sign: char, name: &str| {
        let in_row = |(y, row): (i64, &Vec<char>)| {
            Some((row.iter().position(|&cell| cell == sign)? as i64, y))
        };
        let missing = || Error::malformed(format!("the maze has no {sign}, for its {name}"));
        (0..).zip(&rows).find_map(in_row).ok_or_else(missing)
    };
    Ok(Problem::Maze(Maze {
        start: find('S', "start")?,
        target: find('T', "target")?,
        width: rows.first().map_or(0, Vec::len) as i64,
        height: rows.len() as i64,
        walls: rows.iter().flatten().map(|&sign| sign == '#').collect(),
    }))
}

fn maze_row(text: &str, above: &[Vec<char>]) -> Result<Vec<char>> {
    let signs = || words(text).flat_map(str::chars).map(|sign| sign.to_ascii_uppercase());
    MAZE_SIDE.check("the maze's height is", above.len() as u64 + 1)?;
    MAZE_SIDE.check("this row has", signs().count() as u64)?;
    let row: Vec<_> = signs().collect();
    let all = || above.iter().flatten().chain(&row);
    let twice = ['S', 'T'].into_iter().find(|sign| all().filter(|&cell| cell == sign).count() > 1);
    let fault = if let Some(sign) = row.iter().find(|&&sign| !".#ST".contains(sign)) {
        format!("{} is not one of the signs ., #, S and T", quoted(&sign.to_string()))
    } else if let Some(sign) = twice {
        format!("the maze has a second {sign}")
    } else if let Some(first) = above.first().filter(|first| first.len() != row.len()) {
        format!(
            "this row has {}, and the first has {}",
            counted(row.len() as u64, "cell"),
            first.len()
        )
    } else {
        return Ok(row);
    };
    Err(Error::malformed(fault))
}
