//! A lesson's macros. They are expanded here, since KaTeX would let one fill the memory or the stack.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::error::{Error, Result};
use crate::input_limits::FORMULA;
use crate::lesson::pieces::group;

const MOST_EXPANSIONS: usize = 1_000;

/// What KaTeX lacks, or leaves out of its MathML. The colour stands for a class.
const PROVIDED: [(&str, usize, &str); 9] = [
    ("textsc", 1, r"\textcolor{smallcaps}{\text{#1}}"),
    ("tag", 1, r"\qquad\text{(#1)}"),
    ("mbox", 1, r"\text{#1}"),
    ("mathds", 1, r"\mathbb{#1}"),
    ("mathbbm", 1, r"\mathbb{#1}"),
    ("ensuremath", 1, "#1"),
    ("label", 1, ""),
    ("xspace", 0, ""),
    ("qedhere", 0, ""),
];

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Macros(BTreeMap<String, Macro>);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Macro {
    arguments: usize,
    /// The first argument, if that is optional and left out.
    default: Option<String>,
    body: String,
}

/// The length of the definition that `text` starts with, and the macro with its name.
pub fn definition_at(text: &str) -> Option<(usize, (String, Macro))> {
    let head = pattern!(
        r"(?x)\A\\(?<how>(?:re)?newcommand|providecommand|DeclareMathOperator|g?def)(?<star>\*?)\s*
        \{?\s*\\(?<name>[A-Za-z]+|.)\s*\}?\s*(?:\[(?<count>\d)\]\s*(?:\[(?<default>[^\]]*)\]\s*)?|(?:\#(?<last>\d))+)?"
    )?
    .captures(text)?;
    let (start, part) = (head.get_match().end(), |name| head.name(name).map(|part| part.as_str()));
    let end = start + group(&text[start..])?;
    let body = match (&head["how"], &text[start + 1..end - 1]) {
        ("DeclareMathOperator", name) => format!("\\operatorname{}{{{name}}}", &head["star"]),
        (_, body) => body.to_owned(),
    };
    let arguments = part("count").or(part("last")).map_or(Ok(0), str::parse).ok()?;
    Some((
        end,
        (
            head["name"].to_owned(),
            Macro { arguments, default: part("default").map(str::to_owned), body },
        ),
    ))
}

/// The place of the first command from `at` on, with its backslash.
fn command_in(text: &str, at: usize) -> Option<Range<usize>> {
    Some(pattern!(r"(?s)\\(?:[A-Za-z]+|.)")?.find_at(text, at)?.range())
}

/// The text without its definitions, each of which `take` is handed.
fn without_definitions(text: &str, mut take: impl FnMut(&str, (String, Macro))) -> String {
    let (mut rest, mut at) = (String::new(), 0);
    while let Some(command) = command_in(text, at) {
        let Some((length, defined)) = definition_at(&text[command.start..]) else {
            rest += &text[std::mem::replace(&mut at, command.end)..command.end];
            continue;
        };
        rest += &text[std::mem::replace(&mut at, command.start + length)..command.start];
        take(&text[command.start..at], defined);
    }
    rest + &text[at..]
}

pub fn is_only_definitions(latex: &str) -> bool {
    without_definitions(latex, |_, _| {}).trim().is_empty()
}

/// One to a line.
pub fn definitions_in(text: &str) -> String {
    let mut lines = String::new();
    without_definitions(text, |written, _| lines.extend([written, "\n"]));
    lines
}

impl Macros {
    pub fn learn(&mut self, latex: &str) {
        without_definitions(latex, |_, (name, defined)| drop(self.0.insert(name, defined)));
    }

    fn get(&self, name: &str) -> Option<Macro> {
        let provided = PROVIDED.into_iter().find(|&(own, ..)| own == name);
        self.0.get(name).cloned().or(provided.map(|(_, arguments, body)| Macro {
            arguments,
            default: None,
            body: body.to_owned(),
        }))
    }

    pub fn has(&self, name: &str) -> bool {
        self.0.contains_key(name)
    }

    pub fn expand(&self, latex: &str) -> Result<String> {
        let (mut text, mut at, mut expansions) =
            (without_definitions(latex, |_, _| {}).replace("\\tag*", "\\qquad\\text"), 0, 0);
        while let Some(command) = command_in(&text, at) {
            FORMULA.check("it has, with its macros,", text.len() as u64)?;
            let name = &text[command.start + 1..command.end];
            let Some(Macro { arguments, default, mut body }) = self.get(name) else {
                at = command.end;
                continue;
            };
            expansions += 1;
            if expansions > MOST_EXPANSIONS {
                return Err(Error::malformed(format!("\\{name} is expanded for ever")));
            }
            let (mut rest, mut given) = (&text[command.end..], Vec::new());
            if let Some(default) = &default {
                let optional =
                    rest.trim_start().strip_prefix('[').and_then(|rest| rest.split_once(']'));
                let (first, after) = optional.unwrap_or((default, rest));
                (given, rest) = (vec![first], after);
            }
            while given.len() < arguments {
                let lacking = || Error::malformed(format!("\\{name} lacks an argument"));
                let (next, after) = argument(rest.trim_start()).ok_or_else(lacking)?;
                given.push(next);
                rest = after;
            }
            if let Some(parameters) = pattern!(r"(\\[A-Za-z]+)?#([1-9])|\\#") {
                let value = |found: &regex::Captures| {
                    let index = found.get(2).and_then(|digit| digit.as_str().parse::<usize>().ok());
                    index.and_then(|index| given.get(index - 1)).map_or(
                        found[0].to_owned(),
                        |text| {
                            closed(found.get(1).map_or("", |before| before.as_str()))
                                + &closed(text)
                        },
                    )
                };
                body = parameters.replace_all(&body, value).into_owned();
            }
            text = [&closed(&text[..command.start]), &closed(&body), rest].concat();
            at = command.start;
        }
        FORMULA.check("it has, with its macros,", text.len() as u64).map(|()| text)
    }
}

/// A command at the text's end must not run into the letters that follow.
fn closed(text: &str) -> String {
    let stem = text.trim_end_matches(|sign: char| sign.is_ascii_alphabetic());
    format!("{text}{}", if stem.len() < text.len() && stem.ends_with('\\') { " " } else { "" })
}

/// A group without its braces, a command or a sign, and what follows it.
fn argument(text: &str) -> Option<(&str, &str)> {
    Some(match text.chars().next()? {
        '{' => group(text).map(|end| (&text[1..end - 1], &text[end..]))?,
        '}' => return None,
        '\\' => text.split_at(command_in(text, 0)?.end),
        sign => text.split_at(sign.len_utf8()),
    })
}
