//! Text for pdfLaTeX with its default fonts, with nothing in it left for TeX to act on.

/// Letters beyond ASCII that those fonts can set.
const ACCENTED: &str = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿŒœ";

const SIGNS: [(char, &str); 16] = [
    ('…', r"\dots{}"),
    ('·', r"$\cdot$"),
    ('×', r"$\times$"),
    ('÷', r"$\div$"),
    ('₃', r"\textsubscript{3}"),
    ('−', "$-$"),
    ('≤', r"$\leq$"),
    ('≥', r"$\geq$"),
    ('←', r"$\leftarrow$"),
    ('→', r"$\rightarrow$"),
    ('¬', r"$\neg$"),
    ('▲', r"$\bigtriangleup$"),
    ('\u{A0}', "~"),
    // The rest would be joined to a neighbour, or swallowed by one.
    (' ', r"\ "),
    ('-', "-{}"),
    ('\'', "'{}"),
];

/// A character that the fonts lack is spelled out, as in `[U+4E2D]`.
pub fn escaped(text: &str) -> String {
    let set = |character: char| match SIGNS.iter().find(|&&(sign, _)| sign == character) {
        Some(&(_, command)) => command.to_owned(),
        _ if character.is_ascii_alphanumeric()
            || ".,:;?!()[]+=/*@".contains(character)
            || ACCENTED.contains(character) =>
        {
            character.to_string()
        }
        // Only the typewriter font has all of ASCII in its place.
        _ if character.is_ascii_graphic() => {
            format!(r"\texttt{{\mdseries\upshape\symbol{{{}}}}}", u32::from(character))
        }
        _ => format!("[U+{:04X}]", u32::from(character)),
    };
    text.chars().map(set).collect()
}

/// The opening of a file that compiles alone, under `preamble`, and can also be `\input`.
/// The file ends with `\evenpaceclose`.
pub fn opening(preamble: &str) -> String {
    // Within a document `\documentclass` has been disabled, which tells the two uses apart.
    format!(
        r"\expandafter\ifx\csname @notprerr\endcsname\documentclass
  \def\evenpaceopen{{}}\def\evenpaceclose{{}}%
\else
  \def\evenpaceopen{{{preamble}\begin{{document}}}}%
  \def\evenpaceclose{{\end{{document}}}}%
\fi
\evenpaceopen"
    )
}
