//! Step lists: a line for each step, empty or `0` when silent, else the solution's label.

use super::text::unless_ranks;
use crate::error::Result;
use crate::input_limits;
use crate::process::{Labels, Timeline};

pub fn parse(text: &str) -> Result<Timeline> {
    let (mut steps, mut labels) = (Vec::new(), Labels::default());
    let (mut solutions, mut length) = (0, 0);
    for (step, line) in (1..).zip(text.lines().map(str::trim)) {
        // Blank lines at the end are left by editors; only a written 0 makes a silent tail.
        length = if line.is_empty() { length } else { step };
        if matches!(line, "" | "0") {
            continue;
        }
        solutions += 1;
        if solutions <= input_limits::SOLUTIONS.most {
            input_limits::check_label(line).map_err(|error| error.on_line(step as usize))?;
            steps.push(step);
            labels.push(line);
        }
    }
    input_limits::SOLUTIONS.check("the step list has", solutions)?;
    Timeline::new(steps, length)?.labelled(unless_ranks(labels))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spaces_and_final_newlines_change_nothing() {
        let clean = parse("\na b\n0\nc").unwrap();
        assert_eq!((clean.solution_steps(), clean.length()), (&[2, 4][..], 4));
        assert_eq!(clean.labels(), ["a b", "c"]);
        assert_eq!(parse(" \n\ta b \n 0\u{A0}\nc\n\n").unwrap(), clean);
    }

    #[test]
    fn zeros_after_the_last_solution_are_a_silent_tail() {
        let timeline = parse("a\n0\n0\n").unwrap();
        assert_eq!((timeline.last_step(), timeline.length()), (1, 3));
    }

    #[test]
    fn a_long_label_is_refused_with_its_line() {
        assert!(parse(&"é".repeat(1000)).is_ok());
        let error = parse(&format!("a\n\n{}", "é".repeat(1001))).unwrap_err().to_string();
        assert_eq!(error, "line 3: the label has 1,001 characters; the limit is 1,000 characters");
    }
}
