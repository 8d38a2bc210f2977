//! Patterns: `x` is a solution, `.` a silent step, a number repeats, parentheses group.

#[cfg(feature = "tools")]
use std::fmt::Write;
use std::ops::RangeInclusive;

use super::Timeline;
use crate::error::{Error, Place, Result};
use crate::input_limits;
use crate::words::quoted;

pub fn parse(text: &str) -> Result<Timeline> {
    let tokens = Tokens { text, rest: text };
    input_limits::NESTING.check("the pattern has", depth(tokens)?)?;
    // Measured first, so that a short pattern for a huge process is never expanded.
    let size = measure(tokens)?;
    input_limits::SOLUTIONS.check("the pattern has", size.solutions)?;
    input_limits::STEPS.check("the pattern has", size.steps)?;
    Timeline::new(expand(tokens, size)?, size.steps)
}

/// Whether the text is a well-formed pattern, whatever its size.
#[cfg(feature = "tools")]
pub fn check(text: &str) -> Result<()> {
    depth(Tokens { text, rest: text }).map(drop)
}

/// Whether a text that is no pattern was probably meant as one.
#[cfg(feature = "tools")]
pub fn resembles(text: &str) -> bool {
    let foreign = text.chars().filter(|&c| !"xX.()0123456789".contains(c) && !c.is_whitespace());
    text.trim().lines().count() == 1 && text.contains(['.', '(', ')']) && foreign.count() <= 2
}

/// A short pattern for a timeline, unless it would be longer than `most_bytes`.
#[cfg(feature = "tools")]
pub fn write(timeline: &Timeline, most_bytes: usize) -> Option<String> {
    let (mut bursts, mut text) = (bursts(timeline), String::new());
    let mut following = bursts.next();
    while let Some(burst) = following {
        let mut times = 0;
        while following == Some(burst) {
            (times, following) = (times + 1, bursts.next());
        }
        let items = [repeated('.', burst.0), repeated('x', burst.1)].join(" ");
        let _ = match times {
            1 => write!(text, "{} ", items.trim()),
            _ => write!(text, "({items}){times} "),
        };
        if text.len() > most_bytes {
            return None;
        }
    }
    text += &repeated('.', timeline.length() - timeline.last_step());
    Some(text.trim_end().to_owned())
}

/// Each run of silent steps with the run of solutions after it, as their two lengths.
#[cfg(feature = "tools")]
fn bursts(timeline: &Timeline) -> impl Iterator<Item = (u64, u64)> {
    let (steps, mut next) = (timeline.solution_steps(), 0_usize);
    std::iter::from_fn(move || {
        let (first, before) = (next, next.checked_sub(1).map_or(0, |earlier| steps[earlier]));
        let silence = steps.get(first)? - before - 1;
        next += 1;
        while next < steps.len() && steps[next] == steps[next - 1] + 1 {
            next += 1;
        }
        Some((silence, (next - first) as u64))
    })
}

#[cfg(feature = "tools")]
fn repeated(symbol: char, times: u64) -> String {
    match times {
        0 => String::new(),
        1 => symbol.to_string(),
        _ => format!("{symbol}{times}"),
    }
}

/// A symbol with the number after it, which is 1 if there is none.
#[derive(Clone, Copy)]
enum Token {
    Solutions(u64),
    Silence(u64),
    Open,
    Close(u64),
}

#[derive(Clone, Copy)]
struct Tokens<'a> {
    text: &'a str,
    rest: &'a str,
}

impl Tokens<'_> {
    /// The next token, with its offset in bytes.
    fn next(&mut self) -> Result<Option<(usize, Token)>> {
        let Self { text, rest } = self;
        *rest = rest.trim_start();
        let offset = text.len() - rest.len();
        let Some(symbol) = rest.chars().next() else { return Ok(None) };
        *rest = &rest[symbol.len_utf8()..];
        let token = match symbol {
            'x' | 'X' => Token::Solutions(take_run(rest, b'x')),
            '.' => Token::Silence(take_run(rest, b'.')),
            '(' => Token::Open,
            ')' => Token::Close(take_count(rest)),
            '0'..='9' => {
                return Err(fault(text, offset, "a number must follow an x, a dot or a \")\""));
            }
            _ => {
                let shown = quoted(&symbol.to_string());
                let cause = format!("{shown} is not an x, a dot, a number or a parenthesis");
                return Err(fault(text, offset, &cause));
            }
        };
        Ok(Some((offset, token)))
    }
}

/// How often a symbol stands, given the text after its first. Only the last of a run has a count.
fn take_run(rest: &mut &str, symbol: u8) -> u64 {
    let more = rest.bytes().take_while(|&byte| byte == symbol).count();
    *rest = &rest[more..];
    take_count(rest).saturating_add(more as u64)
}

/// A count stays on its symbol's line: `x`, then `0` on the next line, is a step list.
fn take_count(rest: &mut &str) -> u64 {
    let spaced = rest.trim_start_matches(|c: char| c.is_whitespace() && c != '\n');
    let (digits, after) = spaced.split_at(spaced.bytes().take_while(u8::is_ascii_digit).count());
    *rest = after;
    if digits.is_empty() { 1 } else { digits.parse().unwrap_or(u64::MAX) }
}

fn fault(text: &str, offset: usize, cause: &str) -> Error {
    let lines_before = text[..offset].split('\n');
    let position = lines_before.clone().next_back().map_or(0, |line| line.chars().count()) + 1;
    let error = Error::malformed(cause).at(Place::Position(position));
    match lines_before.count() {
        1 => error,
        line => error.on_line(line),
    }
}

/// Checks the syntax, and returns how deep the parentheses go.
fn depth(mut tokens: Tokens<'_>) -> Result<u64> {
    let text = tokens.text;
    let (mut depth, mut deepest, mut outermost) = (0_u64, 0, 0);
    while let Some(token) = tokens.next()? {
        match token {
            (offset, Token::Open) => {
                outermost = if depth == 0 { offset } else { outermost };
                depth += 1;
                deepest = deepest.max(depth);
            }
            (offset, Token::Close(_)) => {
                let closed = depth.checked_sub(1);
                depth = closed.ok_or_else(|| fault(text, offset, "this \")\" closes nothing"))?;
            }
            _ => {}
        }
    }
    if depth > 0 { Err(fault(text, outermost, "this \"(\" is never closed")) } else { Ok(deepest) }
}

#[derive(Clone, Copy, Default)]
struct Size {
    solutions: u64,
    steps: u64,
}

impl Size {
    fn plus(self, other: Self, times: u64) -> Self {
        Self {
            solutions: self.solutions.saturating_add(other.solutions.saturating_mul(times)),
            steps: self.steps.saturating_add(other.steps.saturating_mul(times)),
        }
    }
}

fn measure(mut tokens: Tokens<'_>) -> Result<Size> {
    let (mut size, mut enclosing) = (Size::default(), Vec::new());
    while let Some((_, token)) = tokens.next()? {
        size = match token {
            Token::Solutions(times) => size.plus(Size { solutions: 1, steps: 1 }, times),
            Token::Silence(times) => size.plus(Size { solutions: 0, steps: 1 }, times),
            Token::Open => {
                enclosing.push(size);
                Size::default()
            }
            Token::Close(times) => enclosing.pop().unwrap_or_default().plus(size, times),
        };
    }
    Ok(size)
}

/// The solutions' steps. `size` is within the limits, and so is every part that is expanded.
fn expand(mut tokens: Tokens<'_>, size: Size) -> Result<Vec<u64>> {
    let mut solution_steps = Vec::with_capacity(size.solutions as usize);
    let (mut step, mut groups) = (0, Vec::new());
    let mut empty = empty_groups(tokens)?.into_iter().peekable();
    while let Some((offset, token)) = tokens.next()? {
        empty.next_if(|group| *group.end() < offset);
        match token {
            _ if empty.peek().is_some_and(|group| group.contains(&offset)) => {}
            Token::Solutions(times) => {
                solution_steps.extend(step + 1..=step + times);
                step += times;
            }
            Token::Silence(times) => step += times,
            Token::Open => groups.push((solution_steps.len(), step)),
            Token::Close(times) => {
                let (first, start) = groups.pop().unwrap_or_default();
                let (count, length) = (solution_steps.len() - first, step - start);
                for index in 0..count * (times - 1).min(size.solutions) as usize {
                    solution_steps.push(solution_steps[first + index] + length);
                }
                step = start + length * times;
            }
        }
    }
    Ok(solution_steps)
}

/// A group repeated 0 times counts for nothing in the size, however large it is inside.
fn empty_groups(mut tokens: Tokens<'_>) -> Result<Vec<RangeInclusive<usize>>> {
    let (mut opens, mut dropped) = (Vec::new(), Vec::<RangeInclusive<usize>>::new());
    while let Some(token) = tokens.next()? {
        match token {
            (offset, Token::Open) => opens.push(offset),
            (offset, Token::Close(times)) => {
                let start = opens.pop().unwrap_or(0);
                if times == 0 {
                    dropped.truncate(dropped.partition_point(|inner| *inner.start() < start));
                    dropped.push(start..=offset);
                }
            }
            _ => {}
        }
    }
    Ok(dropped)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn steps(text: &str) -> Vec<u64> {
        parse(text).unwrap().solution_steps().to_vec()
    }

    fn error(text: &str) -> String {
        parse(text).unwrap_err().to_string()
    }

    #[test]
    fn numbers_repeat_and_parentheses_group() {
        assert_eq!(steps("(x..)3"), [1, 4, 7]);
        assert_eq!(steps(" X 2 ( . ( x ) 2 )2\n.x"), [1, 2, 4, 5, 7, 8, 10]);
        assert_eq!(steps(".999999999999 x"), [1_000_000_000_000]);
        assert_eq!(parse("(x..)3").unwrap().length(), 9);
        assert!(steps("").is_empty());
        assert_eq!(steps("...3 xxx0 ..0x"), [6, 7, 9]);
    }

    #[test]
    fn nothing_repeated_any_number_of_times_is_nothing() {
        assert_eq!(steps("x0 .0 ((x99999999999)0 x99999999999)0 ()99999999999999999999 .x"), [2]);
        assert_eq!(steps("((.)1000000)999999 x"), [999_999_000_001]);
    }

    #[test]
    fn faults_name_their_position() {
        assert_eq!(
            error("x3 é"),
            "position 4: \"é\" is not an x, a dot, a number or a parenthesis"
        );
        assert_eq!(error("x (x (.)"), "position 3: this \"(\" is never closed");
        assert_eq!(error("x\n x)"), "line 2, position 3: this \")\" closes nothing");
        assert!(error("3x").starts_with("position 1: a number must follow"));
        assert!(error("x3 4").starts_with("position 4: a number must follow"));
    }

    #[test]
    fn limits_are_named_with_the_offending_figure() {
        assert!(error("(x2000)1001").contains("2,002,000 solutions; the limit is 2,000,000"));
        assert!(error(".1000000000000 x").contains("1,000,000,000,001 steps"));
        assert!(error("(.99999999999)99999999999").contains("at least 18,446,744,073,709,551,615"));
        let nested = |depth| format!("{}x{}", "(".repeat(depth), ")".repeat(depth));
        assert_eq!(steps(&nested(32)), [1]);
        assert!(error(&nested(100_000)).contains("100,000 levels of parentheses; the limit is 32"));
    }

    #[test]
    fn a_written_pattern_is_short_and_reads_back() {
        for text in ["", "x31 .32 x", "(.2 x)16", ". x .3", ".5"] {
            assert_eq!(write(&parse(text).unwrap(), 100).unwrap(), text);
        }
        for bits in 0..1 << 12 {
            let timeline =
                Timeline::new((1..=12).filter(|step| bits >> (step - 1) & 1 == 1).collect(), 12)
                    .unwrap();
            assert_eq!(parse(&write(&timeline, 100).unwrap()).unwrap(), timeline);
        }
    }
}
