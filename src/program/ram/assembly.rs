//! Reads a RAM program. `docs/programs.md` describes the language.

use std::collections::HashMap;

use super::{Address, Instruction, Location, Operand, Statement};
use crate::error::{Error, Result};
use crate::input_limits;
use crate::words::{counted, is_digits, listed, quoted};

/// Each instruction as it is used.
const FORMS: [&str; 13] = [
    "SET r1 5",
    "ADD r1 r2 5",
    "SUB r1 r2 5",
    "MUL r1 r2 5",
    "JUMP label",
    "JEQ r1 5 label",
    "JNE r1 5 label",
    "JLT r1 5 label",
    "JLE r1 5 label",
    "JGT r1 5 label",
    "JGE r1 5 label",
    "OUTPUT r1 r4",
    "HALT",
];

/// For each label, the index of the instruction that it names, and its line.
type Labels = HashMap<String, (usize, usize)>;

pub fn assemble(text: &str) -> Result<Vec<Statement>> {
    let (mut labels, mut lines) = (Labels::new(), Vec::new());
    let at = |line: usize| move |error: Error| error.on_line(line);
    for (line, text) in (1..).zip(text.lines()) {
        let mut code = text.split(['#', ';']).next().unwrap_or_default();
        while let Some((label, rest)) = code.split_once(':') {
            define(&mut labels, label.trim(), lines.len(), line).map_err(at(line))?;
            code = rest;
            check_length(labels.len() + lines.len()).map_err(at(line))?;
        }
        lines.extend(words(code).next().map(|_| (line, code)));
        check_length(labels.len() + lines.len()).map_err(at(line))?;
    }
    let statement = |(line, code)| {
        Ok(Statement { instruction: instruction(code, &labels).map_err(at(line))?, line })
    };
    lines.into_iter().map(statement).collect()
}

fn check_length(statements: usize) -> Result<()> {
    input_limits::STATEMENTS.check("by here the program has", statements as u64)
}

fn words(code: &str) -> impl Iterator<Item = &str> {
    code.split(|c: char| c.is_whitespace() || c == ',').filter(|word| !word.is_empty())
}

fn define(labels: &mut Labels, label: &str, index: usize, line: usize) -> Result<()> {
    let well_formed = label.starts_with(char::is_alphabetic)
        && label.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '-'));
    if !well_formed {
        let label = quoted(label);
        return Err(Error::malformed(format!(
            "the label {label} must be one word that starts with a letter"
        )));
    }
    match labels.insert(label.to_lowercase(), (index, line)) {
        Some((_, first)) => {
            Err(Error::malformed(format!("the label {} is on line {first} already", quoted(label))))
        }
        None => Ok(()),
    }
}

fn instruction(code: &str, labels: &Labels) -> Result<Instruction> {
    let name = words(code).next().unwrap_or_default();
    let operands: Vec<_> = words(code).skip(1).take(4).collect();
    let compute = |operation, to, a, b| {
        Ok(Instruction::Compute(place(to)?, operation, [operand(a)?, operand(b)?]))
    };
    let jump = |test, a, b, label: &str| {
        let operands = [operand(a)?, operand(b)?];
        let missing = || Error::malformed(format!("there is no label {}", quoted(label)));
        let &(index, _) = labels.get(&label.to_lowercase()).ok_or_else(missing)?;
        Ok(Instruction::Jump(index, test, operands))
    };
    match (name.to_ascii_uppercase().as_str(), &operands[..]) {
        ("SET", &[to, a]) => compute(i64::checked_add, to, a, "0"),
        ("ADD", &[to, a, b]) => compute(i64::checked_add, to, a, b),
        ("SUB", &[to, a, b]) => compute(i64::checked_sub, to, a, b),
        ("MUL", &[to, a, b]) => compute(i64::checked_mul, to, a, b),
        ("JUMP", &[label]) => jump(i64::eq, "0", "0", label),
        ("JEQ", &[a, b, label]) => jump(i64::eq, a, b, label),
        ("JNE", &[a, b, label]) => jump(i64::ne, a, b, label),
        ("JLT", &[a, b, label]) => jump(i64::lt, a, b, label),
        ("JLE", &[a, b, label]) => jump(i64::le, a, b, label),
        ("JGT", &[a, b, label]) => jump(i64::gt, a, b, label),
        ("JGE", &[a, b, label]) => jump(i64::ge, a, b, label),
        ("OUTPUT", &[first, last]) => Ok(Instruction::Output([bound(first)?, bound(last)?])),
        ("HALT", []) => Ok(Instruction::Halt),
        _ => Err(misuse(name)),
    }
}

fn misuse(name: &str) -> Error {
    let name_in = |form| words(form).next().unwrap_or_default();
    Error::malformed(
        match FORMS.into_iter().find(|form| name_in(form).eq_ignore_ascii_case(name)) {
            Some(form) => {
                let operands = counted(words(form).count() as u64 - 1, "operand");
                format!("{} takes {operands}, as in \"{form}\"", name_in(form))
            }
            None => {
                let known = listed(FORMS.map(name_in));
                format!("there is no instruction {}; the instructions are {known}", quoted(name))
            }
        },
    )
}

fn operand(word: &str) -> Result<Operand> {
    if !is_digits(word.strip_prefix(['-', '+']).unwrap_or(word)) {
        return place(word).map(Operand::In);
    }
    let too_large =
        |_| Error::malformed(format!("{} does not fit in a register's 64 bits", quoted(word)));
    word.parse().map(Operand::Number).map_err(too_large)
}

/// `OUTPUT` also takes a register by its bare number, as the paper does.
fn bound(word: &str) -> Result<Location> {
    if is_digits(word) { address(word).map(Location::Direct) } else { place(word) }
}

fn place(word: &str) -> Result<Location> {
    let inner = word.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
    let digits = inner.unwrap_or(word).strip_prefix(['r', 'R']).filter(|digits| is_digits(digits));
    let misspelt =
        || Error::malformed(format!("{} is not a register, such as r3 or [r3]", quoted(word)));
    let address = address(digits.ok_or_else(misspelt)?)?;
    Ok(if inner.is_some() { Location::Indirect(address) } else { Location::Direct(address) })
}

fn address(digits: &str) -> Result<Address> {
    let number: u64 = digits.parse().unwrap_or(u64::MAX);
    input_limits::REGISTERS.check("the program needs", number.saturating_add(1))?;
    Ok(number as Address)
}

/// Whether a line is an `OUTPUT` instruction.
pub fn is_an_output(line: &str) -> bool {
    let is_a_register = |word: &str| {
        word.trim_start_matches('[')
            .strip_prefix(['r', 'R'])
            .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
    };
    let mut words = line.split_whitespace().skip_while(|word| word.ends_with(':'));
    words.next().is_some_and(|word| word.eq_ignore_ascii_case("output")) && words.any(is_a_register)
}
