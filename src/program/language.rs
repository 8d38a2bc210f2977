//! Each language of programs, declared once. Files, the command and the page all read this table.

use super::{Body, Doubts, Playback, dnf, problem, ram};
use crate::error::Result;
use crate::scheme::{Scheme, catalogue};

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize, serde::Deserialize,
)]
#[serde(rename_all = "lowercase")]
pub enum Language {
    #[serde(rename = "py")]
    Python,
    Problem,
    Dnf,
    Ram,
}

#[cfg_attr(not(feature = "tools"), expect(dead_code))]
pub struct Definition {
    /// The ending of its files, and its name for `--format` and in a saved scenario.
    pub id: &'static str,
    /// What a text in it is called: by itself, and within a sentence.
    pub name: &'static str,
    pub title: &'static str,
    /// How to write it, in a line or two under the editor.
    pub help: &'static str,
    /// It needs no settings, since nothing can be measured beforehand on a live program.
    pub usual_scheme: &'static Scheme,
    /// The scheme under which the page opens a file, whose bounds it can measure.
    pub shown_under: &'static Scheme,
    /// Whether a text gives the language away.
    is_telling: fn(&str) -> bool,
    pub(super) read: fn(&str) -> Result<Parsed>,
}

type Parsed = (Body, Doubts);

static PYTHON: Definition = Definition {
    id: "py",
    name: "Python",
    title: "a Python program",
    help: "Each line that it prints is a solution, and each line that runs is a step. \
           A built-in such as sorted is part of one step.",
    usual_scheme: &catalogue::GEOMETRIC_ADAPTIVE,
    shown_under: &catalogue::GEOMETRIC_DYNAMIC,
    is_telling: |text| {
        let opens_a_block = |line: &str| {
            line.contains(':')
                && ["for ", "while ", "def "].iter().any(|word| line.starts_with(word))
        };
        let lines = || text.lines().map(str::trim_start);
        lines().any(opens_a_block) && lines().any(|line| line.starts_with("print("))
    },
    read: |_| Ok((Body::Playback(Playback::blank().into()), Doubts::default())),
};

static PROBLEM: Definition = Definition {
    id: "problem",
    name: "Problem",
    title: "a problem",
    help: "rectangles, then x y width height on a line each · knapsack CAPACITY, then the weights · \
           maze, then rows of . and # with one S and one T · queens N",
    usual_scheme: &catalogue::GEOMETRIC_ADAPTIVE,
    shown_under: &catalogue::GEOMETRIC_DYNAMIC,
    is_telling: problem::is_plain_to_see,
    read: |text| problem::read(text).map(|(problem, doubts)| (Body::Problem(problem), doubts)),
};

static DNF: Definition = Definition {
    id: "dnf",
    name: "Formula",
    title: "a formula",
    help: "After \"p dnf VARIABLES TERMS\", each term is its variables, with − for not, and then 0.",
    usual_scheme: &catalogue::BOUNDED_QUEUE,
    shown_under: &catalogue::BOUNDED_QUEUE,
    is_telling: |text| text.lines().any(dnf::is_a_header),
    read: |text| dnf::read(text).map(|(formula, doubts)| (Body::Formula(formula.into()), doubts)),
};

static RAM: Definition = Definition {
    id: "ram",
    name: "RAM program",
    title: "a RAM program",
    help: "SET r0 5 · ADD r0 r1 5 puts r1 + 5 in r0, and likewise SUB and MUL · JUMP label · \
           JLT r0 5 label, and JEQ, JNE, JLE, JGT, JGE · OUTPUT r0 r3 · HALT. [r3] is the register \
           whose number is in r3.",
    usual_scheme: &catalogue::GEOMETRIC_ADAPTIVE,
    shown_under: &catalogue::GEOMETRIC_ADAPTIVE,
    is_telling: |text| text.lines().any(ram::is_an_output),
    read: |text| Ok((Body::Ram(ram::assemble(text)?.into()), Doubts::default())),
};

impl Language {
    /// In the order in which a text is tried.
    #[cfg(feature = "tools")]
    pub const ALL: [Self; 4] = [Self::Python, Self::Problem, Self::Dnf, Self::Ram];

    pub fn definition(self) -> &'static Definition {
        match self {
            Self::Python => &PYTHON,
            Self::Problem => &PROBLEM,
            Self::Dnf => &DNF,
            Self::Ram => &RAM,
        }
    }

    /// The language that a text is plainly in, if any.
    #[cfg(feature = "tools")]
    pub fn of_text(text: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|language| (language.definition().is_telling)(text))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::examples::PROGRAMS;

    #[test]
    fn each_language_has_an_example_that_is_recognized_and_is_saved_under_its_id() {
        let programs = PROGRAMS.iter().map(|example| example.scenario().unwrap());
        let programs: Vec<_> =
            programs.map(|scenario| scenario.program().unwrap().clone()).collect();
        for program in &programs {
            assert_eq!(Language::of_text(&program.text), Some(program.language));
        }
        for language in Language::ALL {
            assert!(programs.iter().any(|program| program.language == language));
            assert_eq!(serde_json::to_value(language).unwrap(), language.definition().id);
        }
    }
}
