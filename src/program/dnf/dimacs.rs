//! Reads a formula in DIMACS form: `p dnf VARIABLES TERMS`, then terms that each end in `0`.

use super::{Formula, Literal};
use crate::error::{Error, Result};
use crate::input_limits;
use crate::program::Doubts;
use crate::words::{counted, grouped, is_digits, quoted};

const HEADER: &str = "\"p dnf VARIABLES TERMS\"";

/// Whether a line starts as a formula's header does.
pub fn is_a_header(line: &str) -> bool {
    let mut words = line.split_whitespace();
    let mut next_is = |known: &[&str]| {
        words
            .next()
            .is_some_and(|word| known.iter().any(|keyword| keyword.eq_ignore_ascii_case(word)))
    };
    next_is(&["p"]) && next_is(&["dnf", "cnf"])
}

pub fn read(text: &str) -> Result<(Formula, Doubts)> {
    let mut reader = Reader::default();
    for (number, line) in (1..).zip(text.lines()) {
        reader.read_line(line, number).map_err(|error| error.on_line(number))?;
    }
    reader.finish()
}

#[derive(Clone, Copy)]
struct Header {
    line: usize,
    variables: u64,
    terms: u64,
    says_cnf: bool,
}

#[derive(Default)]
struct Reader {
    header: Option<Header>,
    terms: Vec<Vec<Literal>>,
    unclosed: Vec<Literal>,
    /// With those that are repeated or contradictory.
    read_terms: u64,
    contradictory: u64,
    /// The line of the first term without a literal.
    empty_term: Option<usize>,
    /// The highest variable, and the first line that has it.
    highest: (u64, usize),
    weighted: bool,
}

impl Reader {
    fn read_line(&mut self, line: &str, number: usize) -> Result<()> {
        let mut words = line.split_whitespace();
        match words.clone().next() {
            Some(word) if word.starts_with(['c', 'C']) => {}
            Some("p" | "P") => self.read_header(line, number)?,
            Some("w" | "W") => self.weighted = true,
            _ => words.try_for_each(|word| self.read_literal(word, number))?,
        }
        Ok(())
    }

    fn read_header(&mut self, text: &str, line: usize) -> Result<()> {
        if let Some(first) = self.header {
            return Err(Error::malformed(format!(
                "a second header; the first is on line {}",
                first.line
            )));
        }
        let malformed = || {
            Error::malformed(format!("the header must be {HEADER}, not {}", quoted(text.trim())))
        };
        let lower_case = text.to_lowercase();
        let words: Vec<_> = lower_case.split_whitespace().take(5).collect();
        let [_, kind @ ("dnf" | "cnf"), variables, terms] = words[..] else {
            return Err(malformed());
        };
        let [variables, terms] = [variables, terms].map(|word| whole(word).ok_or_else(malformed));
        let (variables, terms) = (variables?, terms?);
        input_limits::VARIABLES.check("the formula has", variables)?;
        self.header = Some(Header { line, variables, terms, says_cnf: kind == "cnf" });
        Ok(())
    }

    fn read_literal(&mut self, word: &str, line: usize) -> Result<()> {
        let negated = word.strip_prefix(['-', '−']);
        let digits = negated.or(word.strip_prefix('+')).unwrap_or(word);
        let variable = whole(digits).filter(|&variable| variable > 0 || digits == word);
        let Some(variable) = variable else {
            return Err(Error::malformed(format!(
                "{} is not a variable's number, its negative, or the 0 that ends a term",
                quoted(word)
            )));
        };
        if self.header.is_none() {
            return Err(Error::malformed(format!(
                "the header {HEADER} must come before the terms"
            )));
        }
        input_limits::VARIABLES.check("the formula has", variable)?;
        if variable > self.highest.0 {
            self.highest = (variable, line);
        }
        match variable.checked_sub(1) {
            Some(index) => push_to_set(
                &mut self.unclosed,
                Literal { variable: index as u32, value: negated.is_none() },
            ),
            None if self.unclosed.is_empty() => {
                self.empty_term.get_or_insert(line);
                self.close_term();
            }
            None => self.close_term(),
        }
        Ok(())
    }

    fn close_term(&mut self) {
        let mut term = std::mem::take(&mut self.unclosed);
        self.read_terms += 1;
        term.sort_unstable();
        term.dedup();
        if term.windows(2).any(|pair| pair[0].variable == pair[1].variable) {
            self.contradictory += 1;
        } else {
            term.shrink_to_fit();
            push_to_set(&mut self.terms, term);
        }
    }

    fn finish(mut self) -> Result<(Formula, Doubts)> {
        let missing =
            || Error::malformed(format!("a formula starts with the header {HEADER}")).on_line(1);
        let header = self.header.ok_or_else(missing)?;
        if !self.unclosed.is_empty() {
            self.close_term();
        }
        let misreading = self.misreading(header);
        let (variables, warnings) = (header.variables.max(self.highest.0), self.warnings(header));
        Ok((Formula::new(variables as usize, self.terms), Doubts { warnings, misreading }))
    }

    /// The count of terms is all that shows a text that was cut short, or a 0 too many.
    fn misreading(&self, header: Header) -> Option<Error> {
        let (said, found) = (counted(header.terms, "term"), grouped(self.read_terms));
        if self.read_terms < header.terms {
            let cause = format!(
                "the header says {said}, but the text ends inside term {found} or just after it, so it \
                 seems to be cut short. If it is whole, correct the count"
            );
            return Some(Error::malformed(cause).on_line(header.line));
        }
        let line = self.empty_term.filter(|_| (1..self.read_terms).contains(&header.terms))?;
        let cause = format!(
            "a 0 stands alone, which makes every assignment a model, and the header says only \
             {said}. Delete that 0, or correct the count"
        );
        Some(Error::malformed(cause).on_line(line))
    }

    fn warnings(&self, header: Header) -> Vec<String> {
        let (highest, highest_on) = self.highest;
        let terms = self.read_terms;
        let of_header = [
            header.says_cnf.then(|| "says cnf, but the terms are read as a DNF".to_owned()),
            (terms != header.terms).then(|| {
                format!(
                    "says {}, but the file has {}",
                    counted(header.terms, "term"),
                    grouped(terms)
                )
            }),
            (highest > header.variables).then(|| {
                let (said, used) = (counted(header.variables, "variable"), grouped(highest));
                format!(
                    "says {said}, but line {highest_on} uses variable {used}, so that many count"
                )
            }),
        ];
        let others = [
            self.empty_term.map(|line| {
                format!("Line {line} has an empty term, which makes every assignment a model.")
            }),
            (self.contradictory > 0).then(|| {
                format!("Left out: {}.", counted(self.contradictory, "contradictory term"))
            }),
            self.weighted.then(|| "Weights are ignored.".to_owned()),
        ];
        let of_header = of_header.into_iter().flatten();
        let of_header =
            of_header.map(|fault| format!("The header on line {} {fault}.", header.line));
        of_header.chain(others.into_iter().flatten()).collect()
    }
}

/// Repeats are dropped before the list grows, so that they take no memory however many they are.
fn push_to_set<T: Ord>(items: &mut Vec<T>, item: T) {
    if items.len() == items.capacity() && items.len() >= 1 << 10 {
        items.sort_unstable();
        items.dedup();
        items.reserve(items.len());
    }
    items.push(item);
}

/// A number too large to hold saturates, so that it is refused by its limit.
fn whole(digits: &str) -> Option<u64> {
    is_digits(digits).then(|| digits.parse().unwrap_or(u64::MAX))
}
