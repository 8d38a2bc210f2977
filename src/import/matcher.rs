//! A regular expression that tells the solutions among a program's lines.

use regex::{Regex, RegexBuilder};

use crate::error::{Error, Result};
use crate::words::quoted;

const MOST_COMPILED_BYTES: usize = 1 << 22;

#[derive(Clone, Debug)]
pub struct Matcher {
    regex: Regex,
    /// The group `time`, or else the first that is not `label`.
    time: Option<usize>,
    label: Option<usize>,
}

/// What a line that matches has in the groups.
pub struct Taken<'a> {
    /// With the rest of the line after it, where its unit may be.
    pub time: Option<(&'a str, &'a str)>,
    pub label: Option<&'a str>,
}

impl Matcher {
    pub fn new(pattern: &str) -> Result<Self> {
        let built = RegexBuilder::new(pattern).size_limit(MOST_COMPILED_BYTES).build();
        let regex = built.map_err(|fault| {
            // The lines before it draw the pattern.
            let fault = fault.to_string();
            let cause = fault.lines().last().unwrap_or_default().trim_start_matches("error: ");
            Error::malformed(format!("{} is no regular expression: {cause}", quoted(pattern)))
        })?;
        let named = |name| regex.capture_names().position(|group| group == Some(name));
        let label = named("label");
        let time = named("time").or((1..regex.captures_len()).find(|&group| Some(group) != label));
        Ok(Self { regex, time, label })
    }

    #[cfg(feature = "cli")]
    pub fn pattern(&self) -> &str {
        self.regex.as_str()
    }

    pub fn has_a_time(&self) -> bool {
        self.time.is_some()
    }

    pub fn has_a_label(&self) -> bool {
        self.label.is_some()
    }

    pub fn takes(&self, line: &str) -> bool {
        self.regex.is_match(line)
    }

    pub fn take<'a>(&self, line: &'a str) -> Option<Taken<'a>> {
        let groups = self.regex.captures(line)?;
        let group = |index: Option<usize>| groups.get(index?);
        Some(Taken {
            time: group(self.time).map(|time| (time.as_str(), &line[time.start()..])),
            label: group(self.label).map(|label| label.as_str()),
        })
    }
}
