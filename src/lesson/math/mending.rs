//! Ways around the places where the MathML writer goes wrong.

use pulldown_latex::event::{Content, Dimension, DimensionUnit, Event, Grouping, Visual};

/// Each relation that has a negated form of its own, and that form.
const NEGATED: [&str; 2] = ["=<>≤≥∈∋≡∼≈≅⊂⊃⊆⊇∣∥≺≻⊢⊨→←⇒⇐⇔", "≠≮≯≰≱∉∌≢≁≉≇⊄⊅⊈⊉∤∦⊀⊁⊬⊭↛↚⇏⇍⇎"];
const STROKE: char = '\u{338}';

/// The events that the writer sets right, or the reason why there are none.
pub fn events(parsed: Vec<Event<'_>>) -> Result<Vec<Event<'_>>, &'static str> {
    use Event::{Begin, End};
    const NOT: Event = Event::Visual(Visual::Negation);
    let (mut mended, mut rest) = (Vec::new(), parsed.as_slice());
    while let Some(first) = rest.first() {
        let (instead, taken) = match rest {
            // A relation is negated by a sign of its own, and anything else is struck through.
            [
                NOT,
                Begin(Grouping::Normal),
                relation @ Event::Content(Content::Relation { .. }),
                End,
                ..,
            ] => (vec![NOT, relation.clone()], 4),
            [NOT, Event::Content(content), ..] if !matches!(content, Content::Relation { .. }) => {
                (vec![NOT, Begin(Grouping::Normal), Event::Content(*content), End], 2)
            }
            // Without a width, the writer leaves out the tag and prints its attributes.
            &[Event::Space { width: None, height, depth }, ..] => {
                let width = Some(Dimension::new(0.0, DimensionUnit::Em));
                (vec![Event::Space { width, height, depth }], 1)
            }
            [Event::Content(Content::Text(text)), ..] if text.contains(['$', '\\']) => {
                return Err(
                    r"has a $ or a command inside \text; close the text first, as in \text{if } x",
                );
            }
            [Event::Content(Content::Function(name)), ..] if name.contains(['<', '&', '\\']) => {
                return Err(r"has more than a name inside \operatorname");
            }
            _ => (vec![first.clone()], 1),
        };
        mended.extend(instead);
        rest = &rest[taken..];
    }
    Ok(mended)
}

/// The writer's output is HTML, which allows a few things that XML does not.
pub fn xml(html: String) -> String {
    let pairs = NEGATED[0].chars().zip(NEGATED[1].chars());
    let negated = pairs.fold(html, |html, (plain, negated)| {
        html.replace(&format!(">{plain}{STROKE}"), &format!(">{negated}"))
    });
    let mends = [
        ("&nbsp;", "\u{A0}"),
        ("><<", ">&lt;<"),
        (">&<", ">&amp;<"),
        ("\"minsize=", "\" minsize="),
    ];
    mends.into_iter().fold(negated, |xml, (html, strict)| xml.replace(html, strict))
}
