//! LaTeX formulas as MathML nodes. A formula is set right, or refused.

mod elements;
mod mending;

use pulldown_latex::config::DisplayMode;
use pulldown_latex::{Parser, RenderConfig, Storage, push_mathml};

use super::Node;
use crate::error::{Error, Result};
use crate::input_limits;
use crate::words::quoted;

/// A macro can expand for ever.
const DEFINITIONS: [&str; 7] =
    ["def", "gdef", "let", "futurelet", "newcommand", "renewcommand", "providecommand"];

pub fn render(latex: &str, on_its_own_line: bool) -> Result<Node> {
    let fault = |cause: &str| Error::malformed(format!("the formula {} {cause}", quoted(latex)));
    input_limits::FORMULA.check("a formula has", latex.chars().count() as u64)?;
    let mut commands = latex
        .split('\\')
        .skip(1)
        .filter_map(|rest| rest.split(|c: char| !c.is_ascii_alphabetic()).next());
    if commands.any(|command| DEFINITIONS.contains(&command)) {
        return Err(fault("defines a macro, which a lesson cannot do"));
    }
    let storage = Storage::new();
    let events = Parser::new(latex, &storage).collect::<std::result::Result<Vec<_>, _>>();
    let events = events.map_err(|error| {
        fault(&format!("has a {}", error.to_string().lines().next().unwrap_or_default()))
    })?;
    let events = mending::events(events).map_err(fault)?;
    let display_mode = if on_its_own_line { DisplayMode::Block } else { DisplayMode::Inline };
    let (mut html, unset) = (String::new(), || fault("cannot be set"));
    let config = RenderConfig { display_mode, ..RenderConfig::default() };
    push_mathml(&mut html, events.into_iter().map(Ok::<_, pulldown_latex::ParserError>), config)
        .map_err(|_| unset())?;
    let xml = mending::xml(html);
    let document = roxmltree::Document::parse(&xml).map_err(|_| unset())?;
    elements::node(document.root_element()).ok_or_else(unset)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Its text, with each class and colour in brackets.
    fn outline(node: &Node) -> String {
        match node {
            Node::Text(text) => text.clone(),
            Node::Element { attributes, children, .. } => {
                let telling =
                    attributes.iter().filter(|(name, _)| ["class", "mathcolor"].contains(name));
                let marks = telling.map(|(_, value)| format!("[{value}]"));
                marks.chain(children.iter().map(outline)).collect()
            }
        }
    }

    #[test]
    fn a_formula_keeps_its_meaning() {
        for (latex, expected) in [
            (r"a \not{=} b \not\in c \not< d", "a≠b∉c≮d"),
            (r"\cancel{x} \cancel{2y}", "[mop-negated]x[mop-negated]2y"),
            (r"\overline{ab} \underline{c}", "[overlined]ab[underlined]c"),
            (r"\color{red} x", "[rgb(255 0 0)]x"),
            (r"a \mathstrut b \big( c", "ab(c"),
            (r"\begin{aligned} a &= b \end{aligned}", "[menv-alignlike menv-align]a=b"),
            (r"\begin{cases} a & b \end{cases}", "{[menv-cells-left menv-cases]ab"),
        ] {
            assert_eq!(outline(&render(latex, true).unwrap()), expected);
        }
    }

    #[test]
    fn what_cannot_be_set_right_is_refused() {
        for latex in
            [r"\text{if $x$}", r"\text{a \emph{b}}", r#"\operatorname{<mi class="card">a</mi>}"#]
        {
            assert!(render(latex, false).is_err(), "{latex}");
        }
    }
}
