//! A scene as a TikZ picture, and several as the overlays of a Beamer frame. Either file compiles
//! alone with pdfLaTeX, and can be `\input` into a document that has loaded TikZ.

use super::palette::colors;
use super::{Theme, paper_for};
use crate::scene::svg::Number;
use crate::scene::{Anchor, Color, Figure, Point, Rect, Scene, Shape, Style, Text};
use crate::words::{Level, Span, tex};

/// TeX reads a file by lines, and gives up on a very long one.
const POINTS_IN_A_LINE: usize = 8;
/// TeX's time for a path grows with the square of its length.
const FIGURES_IN_A_PATH: usize = 60;

pub fn write(scene: &Scene, theme: Theme) -> String {
    let paper = paper_for(std::slice::from_ref(scene));
    let (width, height) = (0.6 * paper.width(), 0.6 * paper.height() + 1.0);
    let preamble = format!(
        r"\documentclass{{article}}\usepackage{{tikz}}%
    \usepackage[paperwidth={width:.1}pt,paperheight={height:.1}pt,margin=0pt]{{geometry}}%
    \pagestyle{{empty}}\setlength{{\topskip}}{{0pt}}"
    );
    format!(
        "% A figure from Evenpace. Compile it as it is, or \\input it after \\usepackage{{tikz}}.\n\
         {}\n{}\\evenpaceclose\n",
        tex::opening(&preamble),
        picture(paper, "", &commands(scene).concat(), theme)
    )
}

/// A command that several overlays share is written once.
pub fn write_overlays(scenes: &[Scene], theme: Theme) -> String {
    let mut merged: Vec<(String, Vec<usize>)> = Vec::new();
    for (overlay, scene) in (1..).zip(scenes) {
        // Each overlay's commands keep their order, which is that of painting.
        let mut next = 0;
        for command in commands(scene) {
            match merged[next..].iter().position(|(known, _)| *known == command) {
                Some(ahead) => next += ahead,
                None => merged.insert(next, (command, Vec::new())),
            }
            merged[next].1.push(overlay);
            next += 1;
        }
    }
    let body = merged.chunk_by(|a, b| a.1 == b.1).map(|group| {
        let commands: String = group.iter().map(|(command, _)| command.as_str()).collect();
        // A handout has one page for the frame, which shows the last overlay.
        let page = u8::from(group[0].1.last() == Some(&scenes.len()));
        format!("\\only<{}|handout:{page}|trans:{page}>{{\n{commands}}}\n", ranges(&group[0].1))
    });
    let preamble = r"\documentclass[aspectratio=169]{beamer}\usepackage{tikz}%
    \setbeamertemplate{navigation symbols}{}";
    // Beamer makes several copies of a frame's text, which a long one has no memory for.
    format!(
        "% A Beamer frame from Evenpace. Compile it as it is, or \\input it between two frames\n\
         % after \\usepackage{{tikz}}.\n\
         {}\n\\def\\evenpaceoverlays{{%\n{}}}\n\
         \\begin{{frame}}\\centering\n{}\\end{{frame}}\n\
         \\let\\evenpaceoverlays\\relax\n\\evenpaceclose\n",
        tex::opening(preamble),
        body.collect::<String>(),
        picture(paper_for(scenes), "0.92", "\\evenpaceoverlays\n", theme)
    )
}

/// `1-3,7`.
fn ranges(overlays: &[usize]) -> String {
    let ranges = overlays.chunk_by(|a, b| a + 1 == *b).map(|run| match run {
        [first, .., last] => format!("{first}-{last}"),
        _ => run[0].to_string(),
    });
    ranges.collect::<Vec<_>>().join(",")
}

/// It fills the line, unless it would then be higher than `share` of the page.
fn picture(paper: Rect, share: &str, body: &str, theme: Theme) -> String {
    let color = |color: Color| {
        format!("\\definecolor{{{}}}{{HTML}}{{{}}}%\n", name(color), theme.hex(color))
    };
    let colors: String = colors().map(color).collect();
    let (aspect, backdrop) = (paper.width() / paper.height(), outline(&paper.into()));
    format!(
        r"\begingroup
{colors}\dimen0={share}\textheight \dimen0={aspect:.3}\dimen0
\ifdim\dimen0>\linewidth \dimen0=\linewidth \fi
\edef\evenpacewidth{{\the\dimen0}}%
\noindent\resizebox{{\evenpacewidth}}{{!}}{{\begin{{tikzpicture}}[x=1pt, y=-1pt, line join=round,
  every node/.style={{inner sep=0pt, outer sep=0pt, font=\normalfont\sffamily\fontsize{{10}}{{12}}\selectfont}}]
\path[use as bounding box, fill={}] {backdrop};
{body}\end{{tikzpicture}}}}%
\endgroup
",
        name(Color::Paper)
    )
}

fn name(color: Color) -> String {
    format!("evenpace-{}", color.name())
}

fn commands(scene: &Scene) -> Vec<String> {
    let mut commands = Vec::new();
    for shape in scene.shapes() {
        match shape {
            Shape::Text(text) => commands.push(node(text)),
            Shape::Figures(style, figures) => {
                commands.extend(figures.chunks(FIGURES_IN_A_PATH).map(|some| path(style, some)));
            }
        }
    }
    commands
}

fn path(style: &Style, figures: &[Figure]) -> String {
    let mut options = Vec::new();
    for (key, paint) in [("fill", style.fill), ("draw", style.stroke)] {
        let Some((color, opacity)) = paint else { continue };
        options.push(format!("{key}={}", name(color)));
        options.extend((opacity < 1.0).then(|| format!("{key} opacity={opacity:.2}")));
    }
    options.extend(style.stroke.map(|_| format!("line width={}pt", Number(style.width))));
    options.extend(style.dashed.then(|| "dash pattern=on 4pt off 3pt".to_owned()));
    let outlines: String = figures.iter().map(|figure| format!("\n {}", outline(figure))).collect();
    format!("\\path[{}]{outlines};\n", options.join(", "))
}

fn outline(figure: &Figure) -> String {
    let through = |points: &[Point]| {
        let line = |some: &[Point]| some.iter().map(at).collect::<Vec<_>>().join("--");
        points.chunks(POINTS_IN_A_LINE).map(line).collect::<Vec<_>>().join("--\n ")
    };
    match *figure {
        Figure::Box(rect, radius) => {
            let (from, to) = (at(&(rect.left, rect.top)), at(&(rect.right, rect.bottom)));
            if radius == 0.0 {
                format!("{from} rectangle {to}")
            } else if rect.width().max(rect.height()) < 2.01 * radius {
                format!("{} circle ({}pt)", at(&rect.center()), Number(radius))
            } else {
                format!("{{[rounded corners={}pt] {from} rectangle {to}}}", Number(radius))
            }
        }
        Figure::Line(ref points) => through(points),
        Figure::Polygon(ref points) => through(points) + "--cycle",
    }
}

fn at(&(x, y): &Point) -> String {
    format!("({},{})", Number(x), Number(y))
}

fn node(text: &Text) -> String {
    let anchor = match text.anchor {
        Anchor::Start => "base west",
        Anchor::Middle => "base",
        Anchor::End => "base east",
    };
    let halo = format!(", fill={}, fill opacity=0.85, text opacity=1", name(Color::Paper));
    format!(
        "\\node[anchor={anchor}, scale={:.2}, text={}{}] at {} {{{}}};\n",
        text.size / 10.0,
        name(text.color),
        if text.halo { &halo } else { "" },
        at(&(text.at.0, text.baseline())),
        words(text)
    )
}

/// Words with a character spelled out are shrunk to their room, to keep off their neighbours.
fn words(text: &Text) -> String {
    let set: String = text.phrase.0.iter().map(span).collect();
    if tex::spells_out(&text.phrase.to_string()) {
        format!("\\resizebox{{{}pt}}{{!}}{{{set}}}", Number(10.0 * text.width() / text.size))
    } else {
        set
    }
}

fn span(span: &Span) -> String {
    let commands = [
        (span.math, "textit"),
        (span.math, "textrm"),
        (span.strong, "textbf"),
        (span.level == Level::Sub, "textsubscript"),
        (span.level == Level::Super, "textsuperscript"),
    ];
    let wanted = commands.into_iter().filter(|&(wanted, _)| wanted);
    wanted.fold(tex::escaped(&span.text), |inner, (_, command)| format!("\\{command}{{{inner}}}"))
}
