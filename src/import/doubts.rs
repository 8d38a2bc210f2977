//! Texts that may be no step list, though any text can be read as one.

use super::header::{self, Likeness};
use super::text::head;
use super::{Attempt, Format, Options, Way, lines, number, records, stamp};
use crate::error::{Error, Result};
use crate::process::pattern;
use crate::words::is_digits;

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

/// Many files of terms have the header of clauses, but so do all files of clauses.
pub fn refuse_clauses(text: &str, options: &Options) -> Attempt<()> {
    let says_cnf =
        |line: &str| line.split_whitespace().take(2).map(str::to_lowercase).eq(["p", "cnf"]);
    let Some(index) = head(text).lines().position(says_cnf) else { return Ok(()) };
    let cause = "the header says cnf, and Evenpace lists only the models of a DNF. For a CNF, \
                 \"evenpace record\" can time a SAT solver";
    let as_terms =
        options.and(|with| with.format = Some(Format::Program(crate::program::Language::Dnf)));
    Err(Error::malformed(cause)
        .on_line(index + 1)
        .or([Way::new("terms and not clauses", as_terms)]))
}

/// Refuses a text that shows no kind, unless a step list is its only likely reading.
pub fn refuse_all_but_a_step_list(text: &str, options: &Options) -> Attempt<()> {
    refuse_a_formula(text)?;
    let filled = || lines(text).filter(|line| !line.is_empty());
    let is_mostly = |holds: fn(&str) -> bool| {
        2 * filled().filter(|line| holds(line)).count() > filled().count()
    };
    let starts_as = |openings: &[&str]| {
        filled().any(|line| openings.iter().any(|opening| line.starts_with(opening)))
    };
    let way =
        |format: Format| Way::new(format.title(), options.and(|with| with.format = Some(format)));
    let refuse = |error: Error, ways: Vec<Way>| Err(error.or(ways).or([way(Format::StepList)]));
    let looks_like = |what: &str| Error::malformed(format!("this looks like {what}"));
    const RECORD: &str = "\"evenpace record\" can run the program and time its lines";

    if pattern::resembles(head(text))
        && let Err(fault) = pattern::check(text)
    {
        return refuse(fault.within("as a pattern"), Vec::new());
    }
    if (1_u64..).zip(filled()).all(|(rank, line)| line.parse() == Ok(rank)) {
        return Ok(());
    }
    if records::are_plain_to_see(text) || (records::are_in(text) && is_never_silent(text)) {
        return refuse(looks_like("a log in JSON"), vec![way(Format::Json)]);
    }
    let mut ways = lines::ways(text, options);
    let has_rows = header::likeness(text) == Likeness::Likely
        || is_mostly(starts_with_a_time)
        || (is_never_silent(text) && is_mostly(has_a_number))
        || (!is_drawn(text) && (is_mostly(is_a_row) || numbers_rise(text)));
    if ways.is_empty() && starts_as(&VERDICTS) {
        refuse(looks_like(&format!("a solver's output without times. {RECORD}")), ways)
    } else if starts_as(&CODE) || (ways.is_empty() && is_mostly(is_a_statement)) {
        refuse(looks_like(&format!("a program in another notation. {RECORD}")), Vec::new())
    } else if ways.is_empty() && is_mostly(is_a_formula) {
        refuse(looks_like("a formula in a notation that is not read"), ways)
    } else if has_rows || !ways.is_empty() {
        ways.extend(
            (ways.is_empty()
                || is_mostly(|line| {
                    line.starts_with(|sign: char| sign.is_ascii_digit() || sign == '[')
                }))
            .then(|| way(Format::Table)),
        );
        let cause = "it may be a log of when each solution came, or have a line for each step";
        refuse(Error::malformed(cause), ways)
    } else {
        Ok(())
    }
}

fn is_silent(line: &str) -> bool {
    matches!(line, "" | "0")
}

pub fn is_never_silent(text: &str) -> bool {
    !lines(text).any(is_silent)
}

/// It has more silent lines than stray ones, and they are not just double spacing.
fn is_drawn(text: &str) -> bool {
    let silent = lines(text).filter(|line| is_silent(line)).count();
    let alternates =
        lines(text).enumerate().all(|(index, line)| line.is_empty() == (index % 2 == 1));
    silent >= 2 && 5 * silent >= lines(text).count() && !alternates
}

/// A string of bits is a label, though it is all digits.
fn is_a_number(word: &str) -> bool {
    stamp::is_one(word) && !(word.len() > 1 && word.starts_with('0') && is_digits(word))
}

fn numbers_rise(text: &str) -> bool {
    let filled = lines(text).filter(|line| !line.is_empty());
    let numbers: Option<Vec<_>> =
        filled.map(|line| number::loosely(line).filter(|_| is_a_number(line))).collect();
    numbers.is_some_and(|numbers| numbers.is_sorted())
}

fn has_a_number(line: &str) -> bool {
    let is_bits = line.len() > 1 && line.bytes().all(|byte| b"01".contains(&byte));
    !is_bits && line.split_whitespace().take(8).any(is_a_number)
}

fn is_a_statement(line: &str) -> bool {
    line.ends_with([';', '{']) || line.contains(":-")
}

/// A set or a tuple has commas too.
fn is_a_row(line: &str) -> bool {
    line.contains(['\t', ';', ',', '|'])
        && line.contains(|sign: char| sign.is_ascii_digit())
        && !line.ends_with(['}', ')', ']'])
}

fn starts_with_a_time(line: &str) -> bool {
    let is_a_time =
        |word: &str| stamp::is_a_clock_time(word) || (word.contains('.') && stamp::is_one(word));
    line.split_whitespace().take(2).any(is_a_time)
}
