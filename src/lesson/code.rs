//! Colours for code. One rough reading serves the languages that lectures use.

use super::Node;

const KEYWORDS: &str = "and as assert async await begin bool break case catch char class const continue def do \
    double elif else end enum except false final finally float fn for foreach from fun function if impl import \
    in int is lambda let long loop match mut new none not null or pass private procedure pub public raise rec \
    repeat return select static struct switch then throw to true try type until use var void where while with yield";

pub fn coloured(language: &str, code: &str) -> Vec<Node> {
    // A sign that starts a comment in one language is an operator in another.
    let comments: &[&str] = match language {
        "" | "text" | "txt" | "plain" | "output" | "markdown" | "md" | "mermaid" => {
            return vec![Node::Text(code.to_owned())];
        }
        "python" | "py" | "r" | "julia" | "ruby" | "sh" | "bash" | "shell" | "yaml" | "toml"
        | "ram" => &["#"],
        "sql" | "haskell" | "hs" | "lua" | "lean" => &["--"],
        "tex" | "latex" | "prolog" | "matlab" => &["%"],
        "ocaml" | "ml" | "coq" | "pascal" => &["(*"],
        _ => &["//", "/*"],
    };
    let tokens = pattern!(
        r#"(?s)""".*?"""|"(?:\\.|[^"\\\n])*"|\B'(?:\\.|[^'\\\n])*'\B|\d[\w.]*|\w+|//|/\*|\(\*|--|[#%]"#
    );
    let (mut nodes, mut written, mut at) = (Vec::new(), 0, 0);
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
            _ if KEYWORDS.split_whitespace().any(|keyword| {
                keyword == word || (word.len() > 2 && keyword.eq_ignore_ascii_case(word))
            }) =>
            {
                "keyword"
            }
            _ => continue,
        };
        nodes.push(Node::Text(code[written..token.start()].to_owned()));
        nodes.push(Node::classed(
            "span",
            class,
            vec![Node::Text(code[token.start()..at].to_owned())],
        ));
        written = at;
    }
    nodes.push(Node::Text(code[written..].to_owned()));
    nodes
}
