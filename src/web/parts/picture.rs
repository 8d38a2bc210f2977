//! A [`Scene`] as SVG. Colours are variables, so that the style sheet decides what they look like.

use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};

use yew::prelude::*;

use crate::scene::svg::{Number, anchor, path_data, spans};
use crate::scene::{Color, Layer, Scene, Shape, Style, Text};
use crate::words::Level;

/// `controls` go on top of the scene.
pub fn picture(scene: &Scene, controls: Html) -> Html {
    html! {
        <svg class="scene" viewBox={format!("0 0 {} {}", Number(scene.width), Number(scene.height))} preserveAspectRatio="xMinYMin meet">
            for part in &scene.layers {
                { layer(part, "region") }
            }
            { controls }
        </svg>
    }
}

fn layer(drawn: &Layer, role: &'static str) -> Html {
    let name = (!drawn.name.is_empty()).then_some(drawn.name);
    html! {
        <g role={name.and(Some(role))} aria-label={name} aria-hidden={name.is_none().then_some("true")}>
            <g>{ shapes(&drawn.shapes) }</g>
            for part in &drawn.parts {
                { layer(part, "group") }
            }
        </g>
    }
}

/// Keyed by their look, so that from frame to frame an element keeps its style and changes only
/// its geometry. Restyling and remaking elements is most of what a frame would cost.
fn shapes(shapes: &[Shape]) -> Html {
    let mut seen: HashMap<u64, u64> = HashMap::new();
    let keyed = |shape: &Shape| {
        let mut look = DefaultHasher::new();
        let paint =
            |paint: Option<(Color, f64)>| paint.map(|(color, opacity)| (color, opacity.to_bits()));
        match shape {
            Shape::Figures(style, _) => {
                (paint(style.fill), paint(style.stroke), style.width.to_bits(), style.dashed)
                    .hash(&mut look)
            }
            Shape::Text(text) => (text.at.1.to_bits(), text.size.to_bits()).hash(&mut look),
        }
        let earlier = seen.entry(look.finish()).and_modify(|earlier| *earlier += 1).or_default();
        let key = look.finish().wrapping_add(*earlier);
        match shape {
            Shape::Figures(style, figures) => path(key, style, path_data(figures)),
            Shape::Text(words) => text(key, words),
        }
    };
    shapes.iter().map(keyed).collect()
}

/// The class that lends a colour to an element, as `--tone`.
pub fn tone(color: Color) -> String {
    format!("tone-{}", color.name())
}

/// An element has one tone, so a style cannot have two shades of the ramp.
fn paint(color: Color) -> String {
    format!("var(--{})", if is_a_shade(&color) { "tone".to_owned() } else { color.name() })
}

fn is_a_shade(color: &Color) -> bool {
    matches!(color, Color::Shade(_))
}

fn path(key: u64, style: &Style, data: String) -> Html {
    let [fill, stroke] = [style.fill, style.stroke].map(|paint| paint.map(|(color, _)| color));
    let shade = fill.into_iter().chain(stroke).find(is_a_shade);
    let class = classes!(shade.map(tone), style.dashed.then_some("dashed"));
    let opacity = |paint: Option<(_, f64)>| {
        paint
            .filter(|&(_, opacity)| opacity < 1.0)
            .map(|(_, opacity)| format!("{}%", (100.0 * opacity).round() as u8))
    };
    let width = style.stroke.map(|_| Number(style.width).to_string());
    html! {
        <path {key} {class} d={data} fill={fill.map(paint)} stroke={stroke.map(paint)} fill-opacity={opacity(style.fill)} stroke-opacity={opacity(style.stroke)} stroke-width={width} />
    }
}

fn text(key: u64, text: &Text) -> Html {
    let class = classes!(
        Some(text.color).filter(is_a_shade).map(tone),
        text.halo.then_some("halo"),
        text.word.map(|_| "word")
    );
    let spans = spans(text).map(|(span, dy)| {
        let class = classes!(span.strong.then_some("strong"), span.math.then_some("math"), (span.level != Level::Base).then_some("script"));
        if class.is_empty() && dy == 0.0 {
            return html! { &span.text };
        }
        html! { <tspan {class} dy={(dy != 0.0).then(|| Number(dy).to_string())}>{ &span.text }</tspan> }
    });
    let [x, y, size] =
        [text.at.0, text.baseline(), text.size].map(|value| Number(value).to_string());
    html! { <text {key} {class} {x} {y} fill={paint(text.color)} font-size={size} text-anchor={anchor(text)}>{ for spans }</text> }
}
