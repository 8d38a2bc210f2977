//! The programs that the command starts. None outlives it, nor does anything that they start.

#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(not(unix), path = "other.rs")]
pub mod system;

use std::ffi::OsString;
use std::io::{self, IsTerminal};
use std::process::{Command, Stdio};

use clap::Args;

pub use system::Child;

use crate::error::{Error, ErrorKind, Result};
use crate::import::{Matcher, without_colours};
use crate::words::{quoted, shell_word};

#[derive(Args)]
pub struct ChildArgs {
    /// Only the lines of the command that match are solutions
    #[arg(long = "match", value_name = "REGEX", allow_hyphen_values = true, value_parser = Matcher::new)]
    pub matcher: Option<Matcher>,
    /// Further exit statuses that are a normal end, such as a SAT solver's 10,20
    #[arg(long, value_name = "N,…", value_delimiter = ',', requires = "command")]
    ok_status: Vec<i32>,
    /// Let the command print into a plain pipe, and not to a terminal. It may then buffer its lines
    #[arg(long, requires = "command")]
    pipe: bool,
    /// The program to run, after "--"
    #[arg(last = true, value_name = "COMMAND")]
    pub command: Vec<OsString>,
    #[arg(skip)]
    pub is_python: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// On a terminal, most programs print each line at once.
    Timed,
    Counted,
    /// Several cannot share an input.
    OneOfSeveral,
}

impl ChildArgs {
    pub fn of_python(command: Vec<OsString>) -> Self {
        Self { matcher: None, ok_status: Vec::new(), pipe: true, command, is_python: true }
    }

    /// Runs the command without a shell.
    pub fn start(&self, role: Role) -> Result<Child> {
        let (program, arguments) =
            self.command.split_first().ok_or_else(|| Error::invalid("the command is empty"))?;
        // In a group of its own, a child would be stopped for reading the terminal.
        let has_input = role != Role::OneOfSeveral && !io::stdin().is_terminal();
        let mut command = Command::new(program);
        command.args(arguments).stdin(if has_input { Stdio::inherit() } else { Stdio::null() });
        // So that every run, and every copy, goes through a set in one order.
        command.envs(self.is_python.then_some(("PYTHONHASHSEED", "0")));
        Child::start(command, role == Role::Timed && !self.pipe).map_err(|fault| {
            let name = program.to_string_lossy();
            let hint = if self.is_python {
                "; install Python 3, or name it with --python PATH"
            } else if name.contains(' ') {
                "; it is run without a shell, so give its words one by one"
            } else {
                ""
            };
            Error::new(ErrorKind::Io, format!("cannot start {}: {fault}{hint}", quoted(&name)))
        })
    }

    /// How it failed, as it follows "the program failed", if it did.
    pub fn failure(&self, status: std::process::ExitStatus) -> Option<String> {
        match status.code() {
            Some(code) if code == 0 || self.ok_status.contains(&code) => None,
            Some(code) if !self.is_python => {
                Some(format!("({status}). If that is its normal end, add --ok-status {code}"))
            }
            _ => Some(format!("({status})")),
        }
    }

    pub fn takes(&self, line: &[u8]) -> bool {
        let matches =
            |matcher: &Matcher| matcher.takes(&without_colours(&String::from_utf8_lossy(line)));
        !line.is_empty() && self.matcher.as_ref().is_none_or(matches)
    }

    /// As they are typed, with this pattern.
    pub fn words(&self, pattern: Option<&str>) -> Vec<String> {
        let statuses: Vec<_> = self.ok_status.iter().map(i32::to_string).collect();
        let flags = [
            pattern.map(|pattern| format!("--match {}", shell_word(pattern))),
            (!statuses.is_empty()).then(|| format!("--ok-status {}", statuses.join(","))),
            self.pipe.then(|| "--pipe".to_owned()),
            Some("--".to_owned()),
        ];
        let command = self.command.iter().map(|word| shell_word(&word.to_string_lossy()));
        flags.into_iter().flatten().chain(command).collect()
    }
}
