//! How high some nodes are on a printed slide. It is an estimate in ems, which errs on the high side.

use crate::lesson::{Node, words};

const LINE: f64 = 1.35;
/// Below a paragraph, a list or a table.
const MARGIN: f64 = 0.5;
const LETTER: f64 = 0.55;
const LETTER_OF_CODE: f64 = 0.62;
const SIGN: f64 = 0.8;
/// The least that an image is given.
const IMAGE: f64 = 8.0;

/// What cannot be broken into lines and is wider than `width` has no finite height.
pub fn height_of(nodes: &[Node], width: f64) -> f64 {
    let mut height = 0.0;
    for run in nodes.chunk_by(|a, b| !is_a_block(a) && !is_a_block(b)) {
        height += match run {
            [block @ Node::Element { tag, children, .. }] if is_a_block(block) => {
                height_of_block(tag, children, width)
            }
            _ => height_of_lines(run, width),
        };
    }
    height
}

fn is_a_block(node: &Node) -> bool {
    const BLOCKS: &str = "p div aside blockquote figure figcaption pre table ul ol li dl dt dd \
                          h1 h2 h3 h4 h5 h6 hr br img";
    match node {
        Node::Element { tag: "math", attributes, .. } => {
            attributes.iter().any(|(name, value)| *name == "display" && value == "block")
        }
        Node::Element { tag, .. } => {
            BLOCKS.split(' ').any(|block| block == *tag) || !all(node, "img").is_empty()
        }
        Node::Text(_) => false,
    }
}

fn height_of_block(tag: &str, children: &[Node], width: f64) -> f64 {
    let inside = |indent: f64| height_of(children, (width - indent).max(1.0));
    let enlarged = |size: f64| size * (height_of(children, width / size / 1.08) + MARGIN);
    match tag {
        "br" => 0.0,
        "hr" => 1.2,
        "img" => IMAGE,
        "h1" => enlarged(2.0),
        "h2" => enlarged(1.3),
        "li" => inside(0.0) + 0.2,
        "ul" | "ol" | "blockquote" | "dd" => inside(1.5) + MARGIN,
        "aside" | "div" => inside(2.0) + 3.0 * MARGIN,
        "pre" => height_of_code(&words(children), width),
        "table" => height_of_table(children, width) + MARGIN,
        "math" => height_of_formula(children, width) + 2.0 * MARGIN,
        _ => inside(0.0) + MARGIN,
    }
}

fn height_of_lines(nodes: &[Node], width: f64) -> f64 {
    let (mut lines, mut used) = (0.0, f64::INFINITY);
    for word in widths_of_words(nodes) {
        if used + word > width {
            lines += (word / width).ceil();
            used = word % width;
        } else {
            used += word;
        }
    }
    let has = |tag| nodes.iter().any(|node| !all(node, tag).is_empty());
    let line = match (has("mfrac"), has("math")) {
        (true, _) => 1.4 * LINE,
        (_, true) => 1.1 * LINE,
        _ => LINE,
    };
    lines * line + if has("mtable") { 3.0 } else { 0.0 }
}

/// Each has the space after it.
fn widths_of_words(nodes: &[Node]) -> Vec<f64> {
    let mut widths = Vec::new();
    for node in nodes {
        match node {
            Node::Text(text) => {
                widths.extend(text.split_whitespace().map(|word| width_of(word, LETTER) + 0.25));
            }
            Node::Element { tag: "math", children, .. } => widths.push(width_of_formula(children)),
            Node::Element { tag, children, .. } => {
                let factor = if ["b", "strong", "code"].contains(tag) { 1.12 } else { 1.0 };
                widths.extend(widths_of_words(children).into_iter().map(|word| factor * word));
            }
        }
    }
    widths
}

fn width_of(text: &str, letter: f64) -> f64 {
    let width = |character: char| match character {
        '\u{2E80}'.. => 1.05,
        'M' | 'W' | 'm' | 'w' => letter.max(0.9),
        _ if character.is_uppercase() || character.is_numeric() => letter.max(0.68),
        _ => letter,
    };
    text.chars().map(width).sum()
}

/// Code is better smaller than broken, as long as its lines are of a usual length.
fn height_of_code(code: &str, width: f64) -> f64 {
    const SIZE: f64 = 0.85;
    const USUAL_LINE: usize = 60;
    let room = ((width - 2.0) / SIZE / LETTER_OF_CODE).max(1.0);
    let lengths = code.lines().map(|line| line.chars().count() + 7 * line.matches('\t').count());
    if lengths.clone().any(|length| length.min(USUAL_LINE) as f64 > room) {
        return f64::INFINITY;
    }
    let lines: f64 = lengths.map(|length| (length as f64 / room).ceil().max(1.0)).sum();
    lines * SIZE * LINE + 3.0 * MARGIN
}

/// A column has the width of its longest word, and a share of the rest by what it lacks.
fn height_of_table(children: &[Node], width: f64) -> f64 {
    const PADDING: f64 = 0.9;
    let rows: Vec<_> = children.iter().flat_map(|child| all(child, "tr")).collect();
    let mut columns: Vec<(f64, f64)> = Vec::new();
    for cells in &rows {
        columns.resize(columns.len().max(cells.len()), (0.0, 0.0));
        for ((least, most), cell) in columns.iter_mut().zip(cells.chunks(1)) {
            let words = widths_of_words(cell);
            *least = words.iter().copied().fold(*least, f64::max);
            *most = most.max(words.iter().sum());
        }
    }
    let spare = width - columns.iter().map(|(least, _)| least + PADDING).sum::<f64>();
    if spare < 0.0 {
        return f64::INFINITY;
    }
    let lacking: f64 = columns.iter().map(|(least, most)| most - least).sum();
    let share = spare / lacking.max(0.01);
    let height_of_row = |cells: &&[Node]| {
        let heights = cells
            .chunks(1)
            .zip(&columns)
            .map(|(cell, (least, most))| height_of(cell, least + share * (most - least) + 0.01));
        heights.fold(LINE, f64::max) + 0.5
    };
    rows.iter().map(height_of_row).sum()
}

fn height_of_formula(children: &[Node], width: f64) -> f64 {
    let rows: Vec<_> = children.iter().flat_map(|child| all(child, "mtr")).collect();
    let rows = if rows.is_empty() { vec![children] } else { rows };
    let height_of_row = |row: &[Node]| {
        let has = |tag| row.iter().any(|node| !all(node, tag).is_empty());
        match ["mfrac", "munder", "munderover"].into_iter().any(has) {
            true => 3.4,
            false => 1.9,
        }
    };
    if width_of_formula(children) > width {
        return f64::INFINITY;
    }
    rows.into_iter().map(height_of_row).sum()
}

fn width_of_formula(nodes: &[Node]) -> f64 {
    let width = |node: &Node| match node {
        Node::Text(text) => LETTER * text.chars().count() as f64,
        Node::Element { tag: "annotation", .. } => 0.0,
        Node::Element { tag: "mo" | "mspace", .. } => SIGN + 0.2,
        Node::Element { tag: "mtable" | "mfrac", children, .. } => {
            children.chunks(1).map(width_of_formula).fold(0.0, f64::max) + SIGN
        }
        Node::Element { children, .. } => width_of_formula(children),
    };
    nodes.iter().map(width).sum()
}

/// What is inside each outermost element of this name.
fn all<'a>(node: &'a Node, name: &str) -> Vec<&'a [Node]> {
    match node {
        Node::Element { tag, children, .. } if *tag == name => vec![children],
        Node::Element { children, .. } => {
            children.iter().flat_map(|child| all(child, name)).collect()
        }
        Node::Text(_) => Vec::new(),
    }
}
