//! Phrases and lessons as HTML. Their text only ever becomes text nodes.

use std::hash::{DefaultHasher, Hash, Hasher};

use yew::prelude::*;
use yew::virtual_dom::VTag;

use crate::lesson::Node;
use crate::words::{Phrase, Span};

pub fn html(markup: &str) -> Html {
    phrase(&Phrase::parse(markup))
}

pub fn phrase(phrase: &Phrase) -> Html {
    phrase.0.iter().map(span).collect()
}

fn span(span: &Span) -> Html {
    span.tags().into_iter().fold(html! { &span.text }, |inner, tag| html! { <@{tag}>{ inner }</@> })
}

/// Text that a browser may translate. A translation puts its own nodes in the place of Yew's, which
/// Yew can then only remove all at once, so other text gets another element.
pub fn prose(class: &'static str, text: &[Node]) -> Html {
    html! { <div key={key_of(text)} class={classes!("prose", class)}>{ nodes(text) }</div> }
}

pub fn heading(text: &[Node]) -> Html {
    html! { <h2 key={format!("heading {}", key_of(text))} hidden={text.is_empty()}>{ nodes(text) }</h2> }
}

fn key_of(text: &[Node]) -> u64 {
    let mut key = DefaultHasher::new();
    text.hash(&mut key);
    key.finish()
}

pub fn nodes(nodes: &[Node]) -> Html {
    nodes.iter().map(node).collect()
}

fn node(node: &Node) -> Html {
    match node {
        Node::Text(text) => html! { text },
        Node::Element { tag, attributes, children } => {
            let mut element = VTag::new(*tag);
            for (name, value) in attributes {
                element.add_attribute(name, value.clone());
            }
            element.add_children(children.iter().map(self::node));
            element.into()
        }
    }
}
