//! The MathML that may reach the page, whatever a lesson's formula turns into.

use crate::lesson::Node;

const TAGS: &str = "math mrow mi mn mo mtext mspace msub msup msubsup mfrac msqrt mroot munder \
    mover munderover mtable mtr mtd mpadded";
/// The classes are the writer's own, and `www/styles/math.css` sets them.
const ATTRIBUTES: &str = "display mathvariant stretchy symmetric movablelimits largeop width \
    height depth lspace rspace linethickness minsize maxsize displaystyle scriptlevel class";

type Attribute = (&'static str, String);

/// There is none if it has a style that the page cannot follow.
pub fn node(xml: roxmltree::Node) -> Option<Node> {
    if !xml.is_element() {
        return Some(Node::Text(xml.text().unwrap_or_default().to_owned()));
    }
    let given = |name: &'static str| Some((name, xml.attribute(name)?.to_owned()));
    let mut attributes: Vec<_> = ATTRIBUTES.split(' ').filter_map(given).collect();
    for rule in xml.attribute("style").unwrap_or_default().split_terminator("; ") {
        attributes.extend(in_place_of(rule)?);
    }
    let mut tag = TAGS.split(' ').find(|&tag| xml.has_tag_name(tag)).unwrap_or("mrow");
    let mut children: Vec<_> = xml.children().map(node).collect::<Option<_>>()?;
    // These two signs do not stretch, so a border takes their place.
    let line = match (tag, xml.last_child().and_then(|accent| accent.text())) {
        ("mover", Some("‾")) => Some("overlined"),
        ("munder", Some("_")) => Some("underlined"),
        _ => None,
    };
    if let Some(line) = line {
        children.pop();
        attributes.push(("class", line.to_owned()));
        tag = "mrow";
    }
    Some(Node::Element { tag, attributes, children })
}

/// The page's security policy forbids the attribute `style`.
fn in_place_of(rule: &str) -> Option<Vec<Attribute>> {
    Some(match rule.split_once(": ")? {
        ("color", color) => vec![("mathcolor", color.to_owned())],
        ("background-color", color) => vec![("mathbackground", color.to_owned())],
        ("border", _) => vec![("class", "boxed".to_owned())],
        // Only the fine spacing is lost.
        ("margin-left" | "height", _) => Vec::new(),
        _ => return None,
    })
}
