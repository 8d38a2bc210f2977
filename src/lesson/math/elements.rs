//! KaTeX's MathML as the part of it that browsers know, and that may reach the page.

use roxmltree::Node as Xml;
use unicode_normalization::UnicodeNormalization;

use crate::lesson::Node;

const TAGS: &str = "math mrow mi mn mo mtext mspace msub msup msubsup mfrac msqrt mroot munder \
    mover munderover mtable mtr mtd mpadded mstyle mphantom";
const ATTRIBUTES: &str = "display stretchy symmetric movablelimits largeop accent accentunder fence width height \
    depth lspace rspace voffset linethickness minsize maxsize displaystyle scriptlevel mathsize mathcolor mathbackground";
/// An invisible sign after the name of a function.
const APPLICATION: &str = "\u{2061}";

/// KaTeX writes a negative space as a positive one with this after it.
const NEGATIVE: char = '\u{2063}';

/// Each alphabet's A and 0, and the letters that Unicode has elsewhere.
const ALPHABETS: [(&str, char, char, &str); 8] = [
    ("bold", '𝐀', '𝟎', ""),
    ("italic", '𝐴', '0', "hℎ"),
    ("bold-italic", '𝑨', '𝟎', ""),
    ("script", '𝒜', '0', "BℬEℰFℱHℋIℐLℒMℳRℛeℯgℊoℴ"),
    ("fraktur", '𝔄', '0', "CℭHℌIℑRℜZℨ"),
    ("double-struck", '𝔸', '𝟘', "CℂHℍNℕPℙQℚRℝZℤ"),
    ("sans-serif", '𝖠', '𝟢', ""),
    ("monospace", '𝙰', '𝟶', ""),
];

/// The classes that stand in for what browsers lack are set in `www/styles/math.css`.
pub fn node(xml: Xml) -> Node {
    let Some(mut tag) = xml
        .is_element()
        .then(|| TAGS.split(' ').find(|&tag| xml.has_tag_name(tag)).unwrap_or("mrow"))
    else {
        // A font has a sign for ∉, and would set a stroke beside ∈.
        return Node::Text(xml.text().unwrap_or_default().nfc().collect());
    };
    let given = |name: &'static str| Some((name, xml.attribute(name)?.to_owned()));
    let mut attributes: Vec<_> = ATTRIBUTES.split_whitespace().filter_map(given).collect();
    let mut children: Vec<_> =
        xml.children().filter(|child| !child.has_tag_name("annotation")).map(node).collect();
    let mut classes: Vec<_> = xml
        .attribute("notation")
        .into_iter()
        .map(|notation| format!("enclosed {notation}"))
        .collect();

    if attributes.extract_if(.., |(_, value)| value == "smallcaps").count() > 0 {
        classes.push("small-caps".to_owned());
    }
    if let Some(variant) = xml.attribute("mathvariant") {
        attributes.push(("mathvariant", "normal".to_owned()));
        match xml.text().filter(|_| tag != "mtext").and_then(|text| in_alphabet(text, variant)) {
            Some(text) => children = vec![Node::Text(text)],
            None => classes.extend((variant != "normal").then(|| format!("variant-{variant}"))),
        }
    }
    if xml.text().is_some_and(|text| text.ends_with(NEGATIVE)) {
        children.clear();
    }
    // This sign does not stretch, so a border takes its place.
    if matches!(tag, "mover" | "munder")
        && xml.last_child().and_then(|accent| accent.text()) == Some("‾")
    {
        children.pop();
        classes.push(if tag == "mover" { "overlined" } else { "underlined" }.to_owned());
        tag = "mrow";
    }
    if tag == "mtd" {
        classes.extend(of_a_cell(xml));
    }
    if xml.next_sibling().is_some_and(|next| next.text() == Some(APPLICATION))
        || (tag != "mo" && is_a_function_with_scripts(xml))
    {
        classes.extend(spaces_of_a_function(xml));
    }
    if !classes.is_empty() {
        attributes.push(("class", classes.join(" ")));
    }
    Node::Element { tag, attributes, children }
}

fn in_alphabet(text: &str, variant: &str) -> Option<String> {
    let (_, first, zero, others) = ALPHABETS.into_iter().find(|&(name, ..)| name == variant)?;
    let letter = |plain: char| {
        let place = match plain {
            'A'..='Z' => u32::from(first) + u32::from(plain) - u32::from('A'),
            'a'..='z' => u32::from(first) + 26 + u32::from(plain) - u32::from('a'),
            '0'..='9' => u32::from(zero) + u32::from(plain) - u32::from('0'),
            _ => return None,
        };
        others.split_once(plain).map_or(char::from_u32(place), |(_, after)| after.chars().next())
    };
    text.chars().map(letter).collect()
}

fn is_a_function_with_scripts(xml: Xml) -> bool {
    let has_scripts =
        ["msub", "msup", "msubsup", "munder", "munderover"].contains(&xml.tag_name().name());
    has_scripts && xml.first_child().and_then(|base| base.last_child()?.text()) == Some(APPLICATION)
}

/// TeX sets a thin space between a name such as log and a letter beside it.
fn spaces_of_a_function(xml: Xml) -> Vec<String> {
    let is_ordinary = |other: Xml| !other.has_tag_name("mo");
    let after = xml.next_siblings().skip(1).find(|next| next.text() != Some(APPLICATION));
    let before =
        xml.prev_sibling().is_some_and(|before| is_ordinary(before) || before.text() == Some(")"));
    let sides = [("thin-before", before), ("thin-after", after.is_some_and(is_ordinary))];
    sides.into_iter().filter(|&(_, has)| has).map(|(class, _)| class.to_owned()).collect()
}

/// A table's alignment and lines, as far as they are this cell's.
fn of_a_cell(cell: Xml) -> Vec<String> {
    let Some((row, table)) = cell.parent().and_then(|row| Some((row, row.parent()?))) else {
        return Vec::new();
    };
    // KaTeX pads a row with such cells, for a number that it does not write.
    if cell.has_attribute("class") {
        return vec!["cell-tight".to_owned()];
    }
    let column = cell.prev_siblings().filter(|other| !other.has_attribute("class")).count() - 1;
    let at = |list: &str, index: usize| table.attribute(list)?.split(' ').nth(index);
    let is_drawn = |line: Option<&str>| line.is_some_and(|line| line != "none");
    let mut classes = Vec::from_iter(at("columnalign", column).map(|side| format!("cell-{side}")));
    classes
        .extend((table.attribute("columnspacing") == Some("0em")).then(|| "cell-tight".to_owned()));
    classes.extend(is_drawn(at("columnlines", column)).then(|| "line-right".to_owned()));
    classes.extend(
        is_drawn(at("rowlines", row.prev_siblings().count() - 1)).then(|| "line-below".to_owned()),
    );
    classes
}
