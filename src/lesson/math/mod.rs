//! LaTeX formulas as MathML nodes, by KaTeX, which is what Marp, reveal.js and HackMD users write for.

mod elements;
mod macros;

pub use macros::{Macros, definition_at, definitions_in, is_only_definitions};

use katex::types::{StrictMode, StrictSetting};
use katex::{KatexContext, OutputFormat, Settings};

use super::Node;
use crate::error::{Error, Result};
use crate::input_limits::FORMULA_NESTING;
use crate::words::quoted;

/// With these, a formula could expand past what has been checked. The rest would show as red text.
const REFUSED: &str = "def gdef edef xdef let futurelet global newcommand renewcommand providecommand expandafter \
    href url includegraphics htmlClass htmlId htmlStyle htmlData message errmessage show";

/// Each takes the rest of its group for its argument.
const SWITCHES: &str = "color bf rm it sf tt cal displaystyle textstyle scriptstyle scriptscriptstyle tiny sixptsize \
    scriptsize footnotesize small normalsize large Large LARGE huge Huge";

thread_local! {
    static KATEX: KatexContext = KatexContext::default();
}

pub fn render(latex: &str, is_display: bool, macros: &Macros) -> Result<Node> {
    let named = |error: Error| error.within(format_args!("the formula {}", quoted(latex.trim())));
    macros.expand(latex).and_then(|expanded| typeset(&expanded, is_display)).map_err(named)
}

fn typeset(latex: &str, is_display: bool) -> Result<Node> {
    check(latex)?;
    let settings = Settings::builder()
        .display_mode(is_display)
        .output(OutputFormat::Mathml)
        .strict(StrictSetting::Mode(StrictMode::Ignore))
        .build();
    let xml = KATEX.with(|katex| katex::render_to_string(katex, latex, &settings));
    let xml = xml.map_err(|error| Error::malformed(error.kind.to_string()))?;
    let unset = || Error::malformed("it cannot be set");
    let document = roxmltree::Document::parse(&xml).map_err(|_| unset())?;
    document
        .descendants()
        .find(|node| node.has_tag_name("math"))
        .map(elements::node)
        .ok_or_else(unset)
}

/// KaTeX calls itself for each group and each change of style, and has no limit of its own.
fn check(latex: &str) -> Result<()> {
    let is_among =
        |names: &str, command: &str| names.split_whitespace().any(|name| name == &command[1..]);
    // The depth at which each open group began.
    let (mut groups, mut depth) = (Vec::new(), 0);
    for token in
        pattern!(r"\\[A-Za-z@]+|\\.|[{}&]").into_iter().flat_map(|tokens| tokens.find_iter(latex))
    {
        match token.as_str() {
            "{" | "\\left" | "\\begin" | "\\bgroup" | "\\begingroup" => {
                groups.push(depth);
                depth += 1;
            }
            "}" | "\\right" | "\\end" | "\\egroup" | "\\endgroup" => {
                depth = groups.pop().unwrap_or(depth)
            }
            "&" => depth = groups.last().map_or(depth, |outer| outer + 1),
            command if command.contains('@') || is_among(REFUSED, command) => {
                let way = "a macro is defined as in \\newcommand{\\name}[1]{#1}";
                return Err(Error::malformed(format!("{command} cannot be used like this; {way}")));
            }
            command => depth += u64::from(is_among(SWITCHES, command)),
        }
        FORMULA_NESTING.check("it has", depth)?;
    }
    Ok(())
}
