//! Text for pdfLaTeX with its default fonts, with nothing in it left for TeX to act on.

/// Characters beyond ASCII that LaTeX can set from those fonts as they are written.
const KNOWN: &str = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ\
    ĀāĂăĆćĈĉĊċČčĎďĒēĔĕĖėĚěĜĝĞğĠġĢģĤĥĨĩĪīĬĭİıĴĵĶķĹĺĻļĽľŁłŃńŅņŇňŌōŎŏŐőŒœŔŕŖŗŘř\
    ŚśŜŝŞşŠšŢţŤťŨũŪūŬŭŮůŰűŴŵŶŷŸŹźŻżŽžȘșȚț¡¿§¶†";

/// Each sign that mathematics has, followed by its command.
const MATHEMATICS: &str = "·cdot ×times ÷div ±pm ≤leq ≥geq ≠neq ≈approx ≡equiv ←leftarrow \
    →rightarrow ↔leftrightarrow ⇒Rightarrow ⇔Leftrightarrow ↑uparrow ↓downarrow ¬neg ∧wedge ∨vee \
    ⊕oplus ⊤top ⊥bot ∀forall ∃exists ∈in ∉notin ⊂subset ⊆subseteq ∪cup ∩cap ∅emptyset ∞infty \
    ⌈lceil ⌉rceil ⌊lfloor ⌋rfloor ⟨langle ⟩rangle •bullet ▲bigtriangleup \
    αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu µmu νnu ξxi \
    πpi ρrho ςvarsigma σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda \
    ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega";

/// Greek letters that look like Latin ones have no command.
const LOOKALIKES: [&str; 2] = ["ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo"];
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

const SIGNS: [(char, &str); 13] = [
    ('…', r"\dots{}"),
    ('−', "$-$"),
    ('°', r"$^\circ$"),
    ('\u{A0}', "~"),
    ('‘', "{`}"),
    ('“', "{``}"),
    ('”', "{''}"),
    ('’', "'{}"),
    ('–', r"\textendash{}"),
    ('—', r"\textemdash{}"),
    // The rest would be joined to a neighbour, or swallowed by one.
    (' ', r"\ "),
    ('-', "-{}"),
    ('\'', "'{}"),
];

/// A character that the fonts lack is spelled out, as in `[U+4E2D]`.
pub fn escaped(text: &str) -> String {
    let spelled = |character| format!("[U+{:04X}]", u32::from(character));
    text.chars().map(|character| set(character).unwrap_or_else(|| spelled(character))).collect()
}

/// Whether [`escaped`] has to spell anything out, which takes more room than the text itself.
pub fn spells_out(text: &str) -> bool {
    text.chars().any(|character| set(character).is_none())
}

fn set(character: char) -> Option<String> {
    if let Some(&(_, command)) = SIGNS.iter().find(|&&(sign, _)| sign == character) {
        return Some(command.to_owned());
    }
    if character.is_ascii_alphanumeric()
        || ".,:;?!()[]+=/*@".contains(character)
        || KNOWN.contains(character)
    {
        return Some(character.to_string());
    }
    if character.is_ascii_graphic() {
        // Only the typewriter font has all of ASCII in its place.
        return Some(format!(r"\texttt{{\mdseries\upshape\symbol{{{}}}}}", u32::from(character)));
    }
    let place = |list: &str| list.chars().position(|listed| listed == character);
    let command = MATHEMATICS.split(' ').find_map(|entry| entry.strip_prefix(character));
    (command.map(|command| format!(r"$\{command}$")))
        .or_else(|| Some(LOOKALIKES[1].chars().nth(place(LOOKALIKES[0])?)?.to_string()))
        .or_else(|| Some(format!(r"\textsubscript{{{}}}", place(SUBSCRIPTS)?)))
        .or_else(|| Some(format!(r"\textsuperscript{{{}}}", place(SUPERSCRIPTS)?)))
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_the_fonts_lack_is_spelled_out() {
        assert_eq!(
            escaped("’–“”čőźŁα∧Ρ₂"),
            r"'{}\textendash{}{``}{''}čőźŁ$\alpha$$\wedge$P\textsubscript{2}"
        );
        assert_eq!((escaped("a中"), spells_out("a中")), ("a[U+4E2D]".to_owned(), true));
    }
}
