//! Colours for code. One rough reading serves the languages that lectures use.

use super::Node;

const KEYWORDS: &str = "and as assert async await begin bool break case catch char class const continue def do \
    double elif else end enum except false final finally float fn for foreach from fun function if impl import \
    in int is lambda let long loop match mut new none not null or pass private procedure pub public raise rec \
    repeat return select static struct switch then throw to true try type until use var void where while with yield";

/// Python has an editor, where a name such as `end` must not look like a keyword.
const PYTHON: &str = "False None True and as assert async await break class continue def del elif else except \
    finally for from global if import in is lambda nonlocal not or pass raise return try while with yield";

pub fn coloured(language: &str, code: &str) -> Vec<Node> {
    let node = |(class, text): (Option<_>, &str)| {
        let text = Node::Text(text.to_owned());
        class.into_iter().fold(text, |text, class| Node::classed("span", class, vec![text]))
    };
    tokens(language, code).into_iter().map(node).collect()
}

/// The whole code in pieces, each with the class of its colour.
pub fn tokens<'a>(language: &str, code: &'a str) -> Vec<(Option<&'static str>, &'a str)> {
    // A sign that starts a comment in one language is an operator in another.
    let comments: &[&str] = match language {
        "" | "text" | "txt" | "plain" | "output" | "markdown" | "md" | "mermaid" => {
            return vec![(None, code)];
        }
        "python" | "py" | "r" | "julia" | "ruby" | "sh" | "bash" | "shell" | "yaml" | "toml"
        | "ram" => &["#"],
        "sql" | "haskell" | "hs" | "lua" | "lean" => &["--"],
        "tex" | "latex" | "prolog" | "matlab" => &["%"],
        "ocaml" | "ml" | "coq" | "pascal" => &["(*"],
        _ => &["//", "/*"],
    };
    let is_keyword = |word: &str| match language {
        "python" | "py" => PYTHON.split(' ').any(|keyword| keyword == word),
        _ => KEYWORDS.split(' ').any(|keyword| {
            keyword == word || (word.len() > 2 && keyword.eq_ignore_ascii_case(word))
        }),
    };
    let tokens = pattern!(
        r#"(?s)""".*?"""|"(?:\\.|[^"\\\n])*"|\B'(?:\\.|[^'\\\n])*'\B|\d[\w.]*|\w+|//|/\*|\(\*|--|[#%]"#
    );
    let (mut pieces, mut written, mut at) = (Vec::new(), 0, 0);
    while let Some(token) = tokens.and_then(|tokens| tokens.find_at(code, at)) {
        let (word, rest) = (token.as_str(), &code[token.end()..]);
        at = token.end();
        let class = match word {
            _ if comments.contains(&word) => {
                let closing =
                    [("/*", "*/"), ("(*", "*)")].into_iter().find(|&(opening, _)| opening == word);
                let end = closing
                    .map_or_else(|| rest.find('\n'), |(_, closing)| Some(rest.find(closing)? + 2));
                at += end.unwrap_or(rest.len());
                "comment"
            }
            _ if word.starts_with(['"', '\'']) => "string",
            _ if word.starts_with(|first: char| first.is_ascii_digit()) => "numeral",
            _ if is_keyword(word) => "keyword",
            _ => continue,
        };
        pieces.extend([
            (None, &code[written..token.start()]),
            (Some(class), &code[token.start()..at]),
        ]);
        written = at;
    }
    pieces.push((None, &code[written..]));
    pieces
}
