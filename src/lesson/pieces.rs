//! What lecture notes have besides CommonMark: formulas, notes, facts, blocks and rules.
//!
//! A Markdown parser would take the `=` in a formula for a heading, its `|` for a table's, and the
//! `---` in a note for a new slide. So these are found first, and masked byte for byte.

use std::ops::Range;

use super::blocks;
use super::math::definition_at;

#[derive(Clone, Debug, PartialEq)]
pub struct Piece {
    pub range: Range<usize>,
    pub kind: Kind,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    /// A fenced block's name, and its lines.
    Fenced(String, String),
    /// A comment or an aside, with the place of its text.
    Note(Range<usize>),
    /// It starts a note that lasts to the end of the step: `Note:`, or a comment that is never closed.
    NoteStart,
    Formula {
        latex: String,
        is_display: bool,
    },
    /// Of LaTeX, outside a formula, with its arguments.
    Command,
    Definition,
    Fact(String),
    /// A link's definition: its label and its target.
    Link(String, String),
    /// Of `:::` or `\begin{theorem}`, with what follows that.
    Open(String),
    Close,
    /// Between two slides.
    Rule,
    Pause,
    LineBreak,
    /// The source of an `<img>`.
    Image(String),
    /// It only says how another program should lay the slide out.
    Layout,
    Fault(&'static str),
}

/// Each alternative starts a piece, or something that has none in it.
const STARTS: &str = r#"(?mx)
    (?<fence>^(?<margin>[\ \t>]*(?:[-*+]\ +|\d+[.)]\ +)?)(?<bar>`{3,}|~{3,})(?<name>[^`\n]*)$)
  | (?<ticks>`+)
  | (?<comment><!--)
  | (?<aside><aside\s[^<>]*\bnotes\b[^<>]*>)
  | (?<note>^\ {0,3}Notes?:)
  | (?<style><style(?:\s[^<>]*)?>)
  | (?<layout></?(?:div|span|center|section|small|font|p)(?:\s+[\w-]+=[^<>]*)?> | \ =\d*%?x\d*%?\) | [)\]]\{(?:[.\#]|\w+=)[^{}\n]*\})
  | (?<br><br\ ?/?>)
  | (?<img><img\s(?:[^<>]*\s)?src=["'](?<src>[^"'<>]+)["'][^<>]*>)
  | (?<colons>^[\ \t]*:{3,}(?<info>.*)$)
  | (?<rule>^-{2,4}[\ \t]*$)
  | (?<pause>^\.\ \.\ \.[\ \t]*$)
  | (?<link>^\[(?<label>[^\]^\n][^\]\n]*)\]:[\ \t]*<?(?<target>[^\s>]+)>?(?:\ +".*")?[\ \t]*$)
  | (?<environment>\\(?<side>begin|end)\{(?<of>[A-Za-z]+\*?)\})
  | (?<command>\\[A-Za-z]+)
  | (?<formula>\\\[|\\\(|\$\$?)
  | (?<fact>\{\{)
  | \\. | \]\([^\s()]* | https?://[^\s()<>]+
"#;

pub fn pieces(text: &str) -> Vec<Piece> {
    let (mut found, mut at) = (Vec::new(), 0);
    while let Some(start) = pattern!(STARTS).and_then(|starts| starts.captures_at(text, at)) {
        let (whole, part) =
            (start.get_match().range(), |name| start.name(name).map_or("", |part| part.as_str()));
        let (has, rest) = (|name| start.name(name).is_some(), &text[whole.end..]);
        let through = |length: usize, kind| (whole.start..whole.end + length, kind);
        let note = |closing: &str| match rest.find(closing) {
            Some(end) => through(end + closing.len(), Some(Kind::Note(whole.end..whole.end + end))),
            None => through(0, Some(Kind::NoteStart)),
        };
        let (range, kind) = match () {
            () if has("fence") => {
                let (lines, length) = fenced(rest, part("bar"), part("margin").len());
                let range = whole.start + part("margin").len()..whole.end + length;
                (range, Some(Kind::Fenced(part("name").trim().to_owned(), lines)))
            }
            () if has("ticks") => {
                let length = code_span(rest, whole.len()).unwrap_or(0);
                through(length, formula_in_code(&rest[..length.saturating_sub(whole.len())]))
            }
            () if has("comment") => note("-->"),
            () if has("aside") => note("</aside>"),
            () if has("note") => through(0, Some(Kind::NoteStart)),
            () if has("style") => rest.find("</style>").map_or(through(0, None), |end| {
                through(end + "</style>".len(), Some(Kind::Layout))
            }),
            () if has("layout") => {
                let tag = part("layout");
                let (before, after) = (tag.starts_with([')', ']']), tag.ends_with(')'));
                (
                    whole.start + usize::from(before)..whole.end - usize::from(after),
                    Some(Kind::Layout),
                )
            }
            () if has("br") => through(0, Some(Kind::LineBreak)),
            () if has("img") => through(0, Some(Kind::Image(part("src").to_owned()))),
            () if has("colons") => through(
                0,
                Some(match part("info").trim_matches([' ', '\t', ':']) {
                    "" => Kind::Close,
                    info => Kind::Open(info.to_owned()),
                }),
            ),
            () if has("rule") => through(0, Some(Kind::Rule)),
            () if has("pause") => through(0, Some(Kind::Pause)),
            () if has("link") => through(
                0,
                Some(Kind::Link(part("label").to_lowercase(), part("target").to_owned())),
            ),
            () if has("environment") => {
                let (length, kind) = environment(part("side"), part("of"), rest);
                through(length, Some(kind))
            }
            () if has("command") => match definition_at(&text[whole.start..]) {
                Some((length, _)) => (whole.start..whole.start + length, Some(Kind::Definition)),
                None => through(arguments(rest), Some(Kind::Command)),
            },
            () if has("formula") => {
                let (length, kind) = formula(&text[..whole.start], part("formula"), rest).unzip();
                through(length.unwrap_or(0), kind)
            }
            () if has("fact") => match paragraph(rest).split_once("}}") {
                Some((query, _)) => through(query.len() + 2, Some(Kind::Fact(query.to_owned()))),
                None => through(0, Some(Kind::Fault("this \"{{\" is never closed"))),
            },
            () => through(0, None),
        };
        at = range.end;
        found.extend(kind.map(|kind| Piece { range, kind }));
    }
    found
}

/// What an opening sign may reach. The bound keeps a text of nothing but such signs from taking long.
fn within_reach(rest: &str) -> &str {
    &rest[..rest.floor_char_boundary(5_000)]
}

fn paragraph(rest: &str) -> &str {
    let rest = within_reach(rest);
    let end = pattern!(r"\n[ \t>]*(\n|```|#+ |---)").and_then(|end| end.find(rest));
    end.map_or(rest, |end| &rest[..end.start()])
}

/// The lines of a fenced block without their margin, and its length after the opening line.
fn fenced(rest: &str, bar: &str, margin: usize) -> (String, usize) {
    let (mut lines, mut length) = (String::new(), 0);
    for line in rest.split('\n').skip(1) {
        length += 1 + line.len();
        let bare = line.trim_start_matches([' ', '\t', '>']);
        if bare.starts_with(bar) && bare.trim_end().chars().all(|sign| bar.contains(sign)) {
            break;
        }
        lines.extend([&line[margin.min(line.len() - bare.len())..], "\n"]);
    }
    (lines, length)
}

fn code_span(rest: &str, ticks: usize) -> Option<usize> {
    Some(pattern!("`+")?.find_iter(paragraph(rest)).find(|run| run.len() == ticks)?.end())
}

/// In reveal.js, a formula is written as code to keep Markdown off it.
fn formula_in_code(code: &str) -> Option<Kind> {
    let signs =
        [("$$", "$$", true), ("\\[", "\\]", true), ("$", "$", false), ("\\(", "\\)", false)];
    let within = |(opening, closing, is_display)| {
        Some((code.trim().strip_prefix(opening)?.strip_suffix(closing)?, is_display))
    };
    let (latex, is_display) = signs.into_iter().find_map(within)?;
    latex
        .contains(['\\', '_', '^', '='])
        .then(|| Kind::Formula { latex: latex.to_owned(), is_display })
}

/// The length of the group in braces that `text` starts with.
pub fn group(text: &str) -> Option<usize> {
    closing(within_reach(text.strip_prefix('{')?), "}").map(|end| end + 2)
}

fn arguments(rest: &str) -> usize {
    let mut length = 0;
    while let Some(more) = group(&rest[length..]).filter(|_| !rest[length..].starts_with("{{")) {
        length += more;
    }
    length
}

/// Where `sign` first stands outside braces, and is not escaped.
fn closing(text: &str, sign: &str) -> Option<usize> {
    let (mut depth, mut signs) = (0_usize, text.char_indices());
    while let Some((at, next)) = signs.next() {
        match next {
            _ if depth == 0 && text[at..].starts_with(sign) => return Some(at),
            '\\' => drop(signs.next()),
            '{' => depth += 1,
            '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    None
}

fn environment(side: &str, name: &str, rest: &str) -> (usize, Kind) {
    let (end, plain) = (format!("\\end{{{name}}}"), name.trim_end_matches('*'));
    match (side, within_reach(rest).find(&end)) {
        ("end", _) if blocks::is_a_statement(plain) => (0, Kind::Close),
        ("end", _) => (0, Kind::Fault("this \\end has no \\begin")),
        _ if blocks::is_a_statement(plain) => {
            let title = paragraph(rest).strip_prefix('[').and_then(|title| title.split_once(']'));
            title.map_or((0, Kind::Open(plain.to_owned())), |(title, _)| {
                (title.len() + 2, Kind::Open(format!("{plain} {title}")))
            })
        }
        (_, Some(at)) => {
            let latex = format!("\\begin{{{name}}}{}", &rest[..at + end.len()]);
            (at + end.len(), Kind::Formula { latex, is_display: true })
        }
        (_, None) => (0, Kind::Fault("this \\begin is never ended")),
    }
}

/// Its length after the opening sign. There is none for a price, or for `\[1\]`.
fn formula(before: &str, opening: &str, rest: &str) -> Option<(usize, Kind)> {
    let is_digit = |sign: char| sign.is_ascii_digit();
    let (sign, is_display, reach) = match opening {
        "$" => ("$", false, paragraph(rest)),
        "\\(" => ("\\)", false, paragraph(rest)),
        "$$" => ("$$", true, within_reach(rest)),
        _ => ("\\]", true, within_reach(rest)),
    };
    // A brace that is never closed is for the typesetter to name.
    let end = closing(reach, sign)
        .or_else(|| reach.find(sign).filter(|&end| !reach[..end].ends_with('\\')));
    let (latex, after) = end.map(|end| (&rest[..end], &rest[end + sign.len()..])).unzip();
    let is_text = match (opening, latex) {
        ("$", None) => {
            rest.starts_with(is_digit) || before.trim_end_matches(' ').ends_with(is_digit)
        }
        ("$", Some(latex)) => {
            rest.starts_with(is_digit)
                && (latex.ends_with([' ', '\n', '`']) || after?.starts_with(is_digit))
        }
        ("\\[", None) => !rest.starts_with(char::is_whitespace),
        ("\\[", Some(latex)) => {
            before.ends_with(char::is_alphanumeric)
                || !latex.contains([' ', '\n', '\\', '=', '^', '_', '+', '<', '>'])
        }
        _ => false,
    };
    let Some(latex) = latex.filter(|latex| {
        !latex.contains("\n## ") && !latex.contains("\n---") && !latex.contains("<!--")
    }) else {
        return (!is_text).then_some((
            0,
            Kind::Fault("this formula is never closed; a dollar sign is written \\$"),
        ));
    };
    let line = before[before.ceil_char_boundary(before.len().saturating_sub(500))..]
        .rsplit('\n')
        .next()
        .unwrap_or_default();
    let bare = if line.trim_start().starts_with('>') {
        latex.replace("\n>", "\n")
    } else {
        latex.to_owned()
    };
    (!is_text).then_some((latex.len() + sign.len(), Kind::Formula { latex: bare, is_display }))
}

impl Piece {
    pub fn shows_nothing(&self) -> bool {
        match &self.kind {
            Kind::Formula { latex, .. } => super::math::is_only_definitions(latex),
            kind => matches!(
                kind,
                Kind::Note(_) | Kind::Definition | Kind::Link(..) | Kind::Rule | Kind::Layout
            ),
        }
    }
}

/// The text as the Markdown parser may see it. A block's edge is a rule, and any other piece a word,
/// or blank if it shows nothing and starts no text.
pub fn masked(text: &str, pieces: &[Piece]) -> String {
    let mut masked = String::with_capacity(text.len());
    for piece @ Piece { range, kind } in pieces {
        masked += &text[masked.len()..range.start];
        let (own, line) = (
            &text[range.clone()],
            within_reach(&text[range.end..]).split('\n').next().unwrap_or_default(),
        );
        let blank = || own.bytes().map(|byte| if byte == b'\n' { '\n' } else { ' ' }).collect();
        masked += &match kind {
            Kind::Fenced(..) => own.to_owned(),
            Kind::Open(_) | Kind::Close if own.starts_with('\\') => {
                format!("\n***{}\n", " ".repeat(own.len() - 5))
            }
            Kind::Open(_) | Kind::Close | Kind::Pause => {
                let margin = own.len() - own.trim_start().len();
                format!("{}***{}", &own[..margin], " ".repeat(own.len() - margin - 3))
            }
            _ if piece.shows_nothing() && (line.trim().is_empty() || own.starts_with(" =")) => {
                blank()
            }
            _ => "x".repeat(own.len()),
        };
    }
    masked += &text[masked.len()..];
    masked
}
