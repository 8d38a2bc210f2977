//! Which of a program's lines are alike, and the regular expression that takes those.

use std::collections::{BTreeMap, HashMap};

use super::columns::{RANK, name_in};
use super::number::{self, DecimalMark};
use super::stamp::{self, Stamps};
use crate::words::is_digits;

/// A solution's line names its time early on, and may go on for megabytes.
const MOST_TOKENS: usize = 40;
const TIME_WORDS: [&str; 5] = ["at", "after", "t", "elapsed", "time"];

/// A line's first word that is no time, with each run of digits as `0`.
pub fn opening(line: &str) -> String {
    let is_a_time = |word: &&str| stamp::is_one(word) || stamp::is_a_date(word);
    let word = line.split_whitespace().take(4).find(|word| !is_a_time(word)).unwrap_or_default();
    let mut signs: Vec<_> =
        word.chars().take(40).map(|sign| if sign.is_ascii_digit() { '0' } else { sign }).collect();
    signs.dedup_by(|one, next| (*one, *next) == ('0', '0'));
    signs.into_iter().collect()
}

/// It takes the lines that have this [`opening`].
pub fn with_the_opening(opening: &str, line: &str) -> String {
    let start = match line.split_whitespace().next().is_some_and(stamp::is_one) {
        _ if opening.is_empty() => r"^\s*-?\d",
        true => r"\s",
        false => r"^\s*",
    };
    let end = if opening.ends_with(char::is_alphanumeric) { r"\b" } else { "" };
    format!("{start}{}{end}", regex::escape(opening).replace('0', r"\d+"))
}

/// The number in a line that starts as `Answer: 7` or `#7` does.
pub fn rank_in(line: &str) -> Option<u64> {
    let mut words = line.split_whitespace();
    let first = words.next()?;
    let number = first.strip_prefix('#').or_else(|| {
        let name = name_in(first);
        words.next().filter(|_| name == "solution" || RANK.contains(&name.as_str()))
    })?;
    number.trim_matches(['#', ':', ',']).parse().ok()
}

#[derive(Clone, Copy, PartialEq)]
enum Token<'a> {
    Number(&'a str),
    Word(&'a str),
    Sign(&'a str),
    Space,
}

fn tokens(mut line: &str) -> Vec<Token<'_>> {
    let next = || {
        let first = line.chars().next()?;
        let run = |holds: fn(char) -> bool| line.find(|sign| !holds(sign)).unwrap_or(line.len());
        let (length, token): (_, fn(_) -> _) = match first {
            '0'..='9' => (
                stamp::leading(line).map_or(run(|sign| sign.is_ascii_digit()), str::len),
                Token::Number,
            ),
            _ if first.is_alphabetic() => (run(char::is_alphabetic), Token::Word),
            _ if first.is_whitespace() => (run(char::is_whitespace), |_| Token::Space),
            _ => (first.len_utf8(), Token::Sign),
        };
        let text;
        (text, line) = line.split_at(length);
        Some(token(text))
    };
    std::iter::from_fn(next).take(MOST_TOKENS).collect()
}

/// Words and signs stand for themselves, and a number for any number.
fn pattern_of(tokens: &[Token]) -> String {
    let piece = |(index, token): (usize, &Token)| match *token {
        Token::Number(text) if is_digits(text) => r"\d+".to_owned(),
        Token::Number(text) => vec![r"\S+"; text.split(' ').count()].join(" "),
        Token::Word(text) | Token::Sign(text) => regex::escape(text),
        // Padding after a sign goes as the numbers grow.
        Token::Space if index == 0 || matches!(tokens[index - 1], Token::Sign(_)) => {
            r"\s*".to_owned()
        }
        Token::Space => r"\s+".to_owned(),
    };
    tokens.iter().enumerate().map(piece).collect()
}

/// One way to take a line and others like it.
struct Guess<'a> {
    pattern: String,
    time: &'a str,
    /// The line says that this number is a time.
    is_named: bool,
    /// A whole number before the time.
    rank: Option<u64>,
}

/// From the narrowest to the widest.
fn guesses(line: &str) -> Vec<Guess<'_>> {
    let tokens = tokens(line);
    let is_a_word = |token: &Token| matches!(token, Token::Word(_));
    let last_word = |before: usize| {
        let at = tokens[..before]
            .iter()
            .rposition(|token| matches!(token, Token::Word(_) | Token::Number(_)));
        at.filter(|&at| is_a_word(&tokens[at]))
    };
    let is_named = |&(at, text): &(usize, &str)| {
        let names_it = |word: &str| TIME_WORDS.contains(&word) || word.ends_with("time");
        stamp::split_unit(text).1.is_some()
            || stamp::is_a_clock_time(text)
            || last_word(at).is_some_and(
                |at| matches!(tokens[at], Token::Word(word) if names_it(&word.to_lowercase())),
            )
    };
    let numbers = tokens.iter().enumerate().filter_map(|(at, token)| match *token {
        Token::Number(text) => Some((at, text)),
        _ => None,
    });
    let named = numbers.clone().find(is_named);
    let mut guesses = Vec::new();
    for (at, time) in
        numbers.clone().filter(|number| named.is_none_or(|named| named == *number)).take(4)
    {
        let more_words = if stamp::is_a_clock_time(time) { time.matches(' ').count() } else { 0 };
        let group = format!(r"(\d\S*{})", r" \S+".repeat(more_words));
        let (before, after) = (&tokens[..at], &tokens[at + 1..]);
        let mut patterns = Vec::new();
        if before.iter().any(|token| is_a_word(token) || *token == Token::Sign("#")) {
            patterns.push(format!("^{}{group}", pattern_of(before)));
            // A label may stand between the first word and the one that names the time.
            if let Some((first, last)) = before.iter().position(is_a_word).zip(last_word(at))
                && first < last
            {
                let (opening, name) = (pattern_of(&before[..=first]), pattern_of(&before[last..]));
                patterns.push(format!(r"^{opening}\b.*\b{name}{group}"));
            }
        } else if named.is_some() {
            // The time comes first, so the words after it tell the lines apart.
            let words = after.iter().take_while(|token| !matches!(token, Token::Number(_)));
            let ends = words.enumerate().filter(|(_, token)| is_a_word(token)).take(3);
            let ends: Vec<_> = ends.map(|(end, _)| end).collect();
            for end in ends.into_iter().rev() {
                patterns.push(format!(
                    r"^{}{group}.*?{}\b",
                    pattern_of(before),
                    pattern_of(&after[..=end])
                ));
            }
        }
        let rank = numbers
            .clone()
            .take_while(|number| number.0 < at)
            .find_map(|(_, text)| text.parse().ok());
        let is_named = named.is_some();
        guesses.extend(patterns.into_iter().map(|pattern| Guess { pattern, time, is_named, rank }));
    }
    guesses
}

/// The times and ranks of the lines that have made each guess.
struct Tally(HashMap<String, Vec<(f64, Option<u64>)>>);

impl Tally {
    fn of<'a>(lines: impl Iterator<Item = &'a str>) -> Self {
        let mut tally = HashMap::<_, Vec<_>>::new();
        for Guess { pattern, time, rank, .. } in lines.flat_map(guesses) {
            let time =
                Stamps::default().read(time, DecimalMark::Point).ok().or(number::loosely(time));
            tally.entry(pattern).or_default().extend(time.map(|time| (time, rank)));
        }
        Self(tally)
    }

    fn rows(&self, guess: &Guess) -> &[(f64, Option<u64>)] {
        self.0.get(&guess.pattern).map_or(&[], Vec::as_slice)
    }

    /// The narrowest that other lines share, and whose numbers behave as times do.
    fn best<'a>(&self, line: &'a str) -> Option<Guess<'a>> {
        let is_sound = |guess: &Guess| {
            let gaps = || self.rows(guess).array_windows().map(|[one, next]| next.0 - one.0);
            let rises = gaps().all(|gap| gap >= 0.0) && gaps().any(|gap| gap != 0.0 && gap != 1.0);
            gaps().count() > 0 && (guess.is_named || rises)
        };
        let mut guesses = guesses(line);
        let best = guesses
            .iter()
            .position(is_sound)
            .or(guesses.iter().position(|guess| guess.is_named))?;
        Some(guesses.swap_remove(best))
    }
}

/// The first lines of each kind. A banner can be long, and so can the list of solutions.
fn sample(text: &str) -> Vec<&str> {
    let mut seen = HashMap::<_, u32>::new();
    let is_early = |line: &&str| {
        let count = seen.entry(opening(line)).or_default();
        *count += 1;
        *count <= 200
    };
    text.lines().take(50_000).filter(is_early).take(2_000).collect()
}

/// The pattern for the lines of a text that are like one of them, if that has a time.
#[cfg(feature = "page")]
pub fn like(line: &str, text: &str) -> Option<String> {
    let own = opening(line);
    let alike = text.lines().filter(|other| opening(other) == own).take(2_000);
    Tally::of(alike).best(line).map(|guess| guess.pattern)
}

/// Patterns that may take a log's solutions, each with its first line. Solvers number their
/// solutions, so where some lines are numbered, no others are proposed.
pub fn likely_solutions(text: &str) -> Vec<(String, &str)> {
    let lines = sample(text);
    let (tally, mut found) = (Tally::of(lines.iter().copied()), BTreeMap::new());
    for line in lines {
        let Some(guess) = tally.best(line) else { continue };
        let rows = tally.rows(&guess);
        let is_numbered = match rows {
            [_] => rank_in(line).is_some_and(|rank| rank <= 1),
            _ if guess.is_named => {
                guess.rank.is_some() && rows.is_sorted_by(|one, next| one.1 < next.1)
            }
            // Any two rows of statistics may rise, so a bare number needs a plain count before it.
            _ => rows
                .array_windows()
                .all(|[one, next]| one.1.is_some_and(|rank| rank.checked_add(1) == next.1)),
        };
        let rises = rows.is_sorted_by_key(|row| row.0) && rows.first() < rows.last();
        if is_numbered || (guess.is_named && rises) {
            found.entry(guess.pattern).or_insert((is_numbered, rows.len(), line));
        }
    }
    let any_is_numbered = found.values().any(|&(is_numbered, ..)| is_numbered);
    let mut found: Vec<_> =
        found.into_iter().filter(|(_, kind)| kind.0 == any_is_numbered).collect();
    found.sort_by_key(|(_, (_, count, _))| std::cmp::Reverse(*count));
    found.into_iter().take(2).map(|(pattern, (.., line))| (pattern, line)).collect()
}

/// The first line with the commonest opening, if most lines have it.
pub fn usual<'a>(lines: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let (mut kinds, mut total) = (HashMap::new(), 0);
    for line in lines {
        kinds.entry(opening(line)).or_insert((0, line)).0 += 1;
        total += 1;
    }
    kinds.into_values().find(|&(count, _)| count > 1 && 2 * count > total).map(|(_, line)| line)
}
