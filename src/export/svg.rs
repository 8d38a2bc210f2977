//! A scene as an SVG file that needs no style sheet and no font of its own.

use super::{Theme, paper_for};
use crate::scene::svg::{Number, anchor, path_data, spans};
use crate::scene::{Color, Rect, Scene, Shape, Style, Text};
use crate::words::escaped;

const SANS: &str = "Inter, 'Segoe UI', Helvetica, Arial, 'Liberation Sans', sans-serif";
const SERIF: &str = "'STIX Two Text', Cambria, 'Times New Roman', 'Liberation Serif', serif";

pub fn write(scene: &Scene, theme: Theme) -> String {
    write_on(paper_for(std::slice::from_ref(scene)), scene, theme)
}

/// The frames of an animation share one `paper`.
pub fn write_on(paper: Rect, scene: &Scene, theme: Theme) -> String {
    let [left, top, width, height] =
        [paper.left, paper.top, paper.width(), paper.height()].map(Number);
    let backdrop = Shape::Figures(Color::Paper.fill(), vec![paper.into()]);
    let elements = [&backdrop].into_iter().chain(scene.shapes()).map(|shape| match shape {
        Shape::Figures(style, figures) => {
            format!("<path{} d=\"{}\"/>\n", paint(style, theme), path_data(figures))
        }
        Shape::Text(words) => text(words, theme),
    });
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"{left} {top} {width} {height}\" fill=\"none\" stroke-linejoin=\"round\" \
         font-family=\"{SANS}\" xml:space=\"preserve\">\n{}</svg>\n",
        elements.collect::<String>()
    )
}

fn paint(style: &Style, theme: Theme) -> String {
    let mut attributes = String::new();
    for (name, paint) in [("fill", style.fill), ("stroke", style.stroke)] {
        let Some((color, opacity)) = paint else { continue };
        attributes += &format!(" {name}=\"#{}\"", theme.hex(color));
        if opacity < 1.0 {
            attributes += &format!(" {name}-opacity=\"{opacity:.2}\"");
        }
    }
    if style.stroke.is_some() {
        attributes += &format!(" stroke-width=\"{}\"", Number(style.width));
    }
    attributes + if style.dashed { " stroke-dasharray=\"4 3\"" } else { "" }
}

fn text(text: &Text, theme: Theme) -> String {
    let content = spans(text).map(|(span, dy)| {
        let mut attributes = String::new();
        if dy != 0.0 {
            attributes += &format!(" dy=\"{}\"", Number(dy));
        }
        if Text::scale_of(span) != 1.0 {
            attributes += &format!(" font-size=\"{}\"", Number(text.size * Text::scale_of(span)));
        }
        if span.strong {
            attributes += " font-weight=\"bold\"";
        }
        if span.math {
            attributes += &format!(" font-family=\"{SERIF}\" font-style=\"italic\"");
        }
        match escaped(&span.text) {
            plain if attributes.is_empty() => plain,
            styled => format!("<tspan{attributes}>{styled}</tspan>"),
        }
    });
    let content: String = content.collect();
    // LibreOffice anchors each span by itself, so text in several styles is set from its left end.
    let (x, anchor) = match anchor(text) {
        Some(end) if text.phrase.0.len() == 1 => (text.at.0, format!(" text-anchor=\"{end}\"")),
        _ => (text.bounds().left, String::new()),
    };
    let [x, y, size] = [x, text.baseline(), text.size].map(Number);
    // Many programs ignore `paint-order`, so a halo is a text of its own.
    let halo = text.halo.then(|| Color::Paper.stroke(3.0));
    let element = |style: Style| {
        let paint = paint(&style, theme);
        format!("<text x=\"{x}\" y=\"{y}\" font-size=\"{size}\"{anchor}{paint}>{content}</text>\n")
    };
    halo.into_iter().chain([text.color.fill()]).map(element).collect()
}
