//! A [`Scene`] as SVG. Colours are classes, so that the style sheet decides what they look like.

use yew::prelude::*;

use crate::scene::svg::{Number, path_data};
use crate::scene::{Anchor, Layer, Scene, Shape, Style, Text};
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
            <g>{ for drawn.shapes.iter().map(shape) }</g>
            for part in &drawn.parts {
                { layer(part, "group") }
            }
        </g>
    }
}

fn shape(shape: &Shape) -> Html {
    match shape {
        Shape::Figures(style, figures) => path(style, path_data(figures)),
        Shape::Text(words) => text(words),
    }
}

fn path(style: &Style, data: String) -> Html {
    let class = classes!(
        style.fill.map(|(color, _)| format!("fill-{}", color.name())),
        style.stroke.map(|(color, _)| format!("stroke-{}", color.name())),
        style.dashed.then_some("dashed")
    );
    let opacity = |paint: Option<(_, f64)>| {
        paint
            .filter(|&(_, opacity)| opacity < 1.0)
            .map(|(_, opacity)| format!("{}%", (100.0 * opacity).round() as u8))
    };
    let width = style.stroke.map(|_| Number(style.width).to_string());
    html! {
        <path {class} d={data} fill-opacity={opacity(style.fill)} stroke-opacity={opacity(style.stroke)} stroke-width={width} />
    }
}

fn text(text: &Text) -> Html {
    let anchor = match text.anchor {
        Anchor::Start => None,
        Anchor::Middle => Some("middle"),
        Anchor::End => Some("end"),
    };
    let class = classes!(format!("fill-{}", text.color.name()), text.halo.then_some("halo"));
    let mut drop = 0.0;
    let spans = text.phrase.0.iter().map(|span| {
        let level = match span.level {
            Level::Base => 0.0,
            Level::Sub => 0.22 * text.size,
            Level::Super => -0.35 * text.size,
        };
        let dy = level - std::mem::replace(&mut drop, level);
        let class = classes!(span.strong.then_some("strong"), span.math.then_some("math"), (level != 0.0).then_some("script"));
        html! { <tspan {class} dy={(dy != 0.0).then(|| Number(dy).to_string())}>{ &span.text }</tspan> }
    });
    let [x, y, size] =
        [text.at.0, text.at.1 + 0.36 * text.size, text.size].map(|value| Number(value).to_string());
    html! { <text {class} {x} {y} font-size={size} text-anchor={anchor}>{ for spans }</text> }
}
