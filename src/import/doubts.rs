//! Texts that are probably no step list, though any text can be read as one.

use super::detect::is_never_silent;
use super::header::{self, Likeness};
use super::remark::Doubt;
use super::text::head;
use super::{Format, number, prose_log, records, stamp};
use crate::error::{Error, Result};
use crate::process::pattern;

const VERDICTS: [&str; 9] = [
    "SATISFIABLE",
    "UNSATISFIABLE",
    "s SATISFIABLE",
    "OPTIMUM FOUND",
    "Solving...",
    "Answer: ",
    "----------",
    "==========",
    "Traceback (",
];
const CODE: [&str; 11] = [
    "def ",
    "import ",
    "#include",
    "#!/",
    "fn ",
    "function ",
    "constraint ",
    "solve ",
    "(assert ",
    "(declare-",
    "#show",
];

fn lines(text: &str) -> impl Iterator<Item = &str> {
    head(text.trim()).lines().map(str::trim)
}

fn is_a_formula(line: &str) -> bool {
    let words = || line.split(|c: char| !c.is_alphanumeric());
    let joins = line.contains(['&', '∧', '∨'])
        || (line.contains(['(', '~', '!'])
            && (line.contains('|') || words().any(|word| word.eq_ignore_ascii_case("and"))));
    joins
        && line.contains(char::is_alphabetic)
        && line.chars().all(|c| c.is_alphanumeric() || " _()&|~!¬∧∨-".contains(c))
}

/// Refuses a formula in the notation of logic, and shows the one that is read.
pub fn refuse_a_formula(text: &str) -> Result<()> {
    if text.trim().is_empty() || !lines(text).all(is_a_formula) {
        return Ok(());
    }
    Err(Error::malformed(
        "this looks like a formula in a notation that is not read. Number its variables, and write a term on each line: \
         (a & ~b) | (b & c) is the three lines \"p dnf 3 2\", \"1 -2 0\" and \"2 3 0\"",
    ))
}

/// What else a text that was taken for a step list may be.
pub fn about_a_step_list(text: &str) -> Option<Doubt> {
    let filled = || lines(text).filter(|line| !line.is_empty());
    let is_mostly = |holds: fn(&str) -> bool| {
        2 * filled().filter(|line| holds(line)).count() > filled().count()
    };
    let starts_as = |openings: &[&str]| {
        filled().any(|line| openings.iter().any(|opening| line.starts_with(opening)))
    };
    if pattern::resembles(head(text))
        && let Err(fault) = pattern::check(text)
    {
        return Some(Doubt::FaultyPattern(fault));
    }
    if (1_u64..).zip(filled()).all(|(rank, line)| line.parse() == Ok(rank)) {
        return None;
    }
    if !records::are_in(text) {
        if let Some(marker) = prose_log::likely_marker(text) {
            return Some(Doubt::TimedProse { marker: marker.to_owned() });
        } else if starts_as(&VERDICTS) {
            return Some(Doubt::UntimedProse);
        } else if starts_as(&CODE) || is_mostly(is_a_statement) {
            return Some(Doubt::Code);
        } else if is_mostly(is_a_formula) {
            return Some(Doubt::Formula);
        }
    }
    let numbers: Option<Vec<_>> = filled().map(number::loosely).collect();
    if numbers.is_some_and(|numbers| numbers.is_sorted_by(|one, next| one < next)) {
        return Some(Doubt::IncreasingNumbers);
    }
    // Nobody draws a process without a silence, and nearly any log reads as one.
    let is_a_log = is_never_silent(text)
        || header::likeness(text) == Likeness::Likely
        || records::are_plain_to_see(text)
        || is_mostly(is_a_row)
        || is_mostly(starts_with_a_time);
    let is_json = text.trim_start().starts_with('{')
        || text.trim_end().ends_with(']')
        || records::are_in(text);
    is_a_log.then_some(Doubt::Rows(if is_json { Format::Json } else { Format::Table }))
}

fn is_a_statement(line: &str) -> bool {
    line.ends_with([';', '{']) || line.contains(":-")
}

fn is_a_row(line: &str) -> bool {
    line.contains(['\t', ';', ',', '|']) && line.contains(|sign: char| sign.is_ascii_digit())
}

fn starts_with_a_time(line: &str) -> bool {
    let is_a_time =
        |word: &str| stamp::is_a_clock_time(word) || (word.contains('.') && stamp::is_one(word));
    line.split_whitespace().take(2).any(is_a_time)
}
