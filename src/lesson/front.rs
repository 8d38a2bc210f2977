//! Front matter: the few keys that mean something here. The rest is for other programs.

use serde::{Deserialize, Serialize};

#[derive(Default)]
pub struct FrontMatter {
    /// In bytes, with its rules.
    pub length: usize,
    pub title: Option<String>,
    /// The subtitle, the author and the date.
    pub byline: Vec<String>,
    /// It is for Marp or HackMD, where only a rule starts a slide.
    pub is_a_deck: bool,
    pub reveals: Reveals,
}

/// Which lists appear item by item, outside a block that says.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Reveals {
    #[default]
    None,
    /// Those marked `*` or `1)`, as in Marp.
    Starred,
    All,
}

impl Reveals {
    pub fn front_matter(self) -> &'static str {
        match self {
            Self::None => "",
            Self::Starred => "---\nincremental: starred\n---\n\n",
            Self::All => "---\nincremental: true\n---\n\n",
        }
    }
}

impl FrontMatter {
    pub fn of(source: &str) -> Self {
        let block = pattern!(
            r"(?s)\A\s*---[ \t]*\n(?:\s*(?:#[^\n]*\n)*[\w-]+:.*?\n)??(?:---|\.\.\.)[ \t]*(?:\n|\z)"
        );
        let Some(text) = block.and_then(|block| block.find(source)).map(|found| found.as_str())
        else {
            return Self::default();
        };
        let says = |line: &str| text.lines().any(|own| own.trim() == line);
        let byline = ["subtitle", "author", "date"].into_iter().filter_map(|key| value(text, key));
        Self {
            length: text.len(),
            title: value(text, "title"),
            byline: byline
                .filter(|line| !["today", "now", "last-modified"].contains(&line.as_str()))
                .collect(),
            is_a_deck: says("marp: true") || says("type: slide") || says("slideOptions:"),
            reveals: match () {
                () if says("incremental: true") => Reveals::All,
                () if says("incremental: starred") || says("marp: true") => Reveals::Starred,
                () => Reveals::None,
            },
        }
    }
}

/// On one line. Of a list of people, it is their names.
fn value(text: &str, key: &str) -> Option<String> {
    let mut lines =
        text.lines().skip_while(|line| line.split_once(':').is_none_or(|(own, _)| own != key));
    let first = lines.next()?.split_once(':')?.1;
    let further = lines.take_while(|line| line.starts_with(' ') || line.starts_with("- "));
    let items = further.map(|line| line.trim().trim_start_matches("- ")).filter_map(|item| {
        match item.split_once(':') {
            Some(("name", name)) => Some(name),
            Some(_) if key == "author" => None,
            _ => Some(item),
        }
    });
    let parts = [first]
        .into_iter()
        .chain(items)
        .map(unquoted)
        .filter(|part| !["", "|", ">", "|-", ">-"].contains(&part.as_str()));
    Some(parts.collect::<Vec<_>>().join(if key == "author" { ", " } else { " " }))
        .filter(|value| !value.is_empty())
}

fn unquoted(value: &str) -> String {
    let is_in_quotes = |text: &str| text.matches('"').count() % 2 == 1;
    let value = value
        .split_once(" #")
        .filter(|(before, _)| !is_in_quotes(before))
        .map_or(value, |(before, _)| before);
    let within = |opening, closing| value.trim().strip_prefix(opening)?.strip_suffix(closing);
    let double = within('"', '"').map(|text| text.replace("\\\"", "\"").replace("\\\\", "\\"));
    let list = || within('[', ']').map(|items| items.replace(['"', '\''], ""));
    double
        .or(within('\'', '\'').map(|text| text.replace("''", "'")))
        .or_else(list)
        .unwrap_or(value.trim().to_owned())
}
