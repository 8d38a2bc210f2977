//! Phrases and lessons as HTML. Their text only ever becomes text nodes.

use std::hash::{DefaultHasher, Hash, Hasher};

use yew::prelude::*;
use yew::virtual_dom::VTag;

use crate::lesson::{Node, REVEAL};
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

/// Like [`prose`], but of the items that wait for a click, only the first few are `shown`.
pub fn unfolding_prose(text: &[Node], mut shown: usize) -> Html {
    html! { <div key={key_of(text)} class="prose">{ for text.iter().map(|part| node(part, &mut shown)) }</div> }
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
    nodes.iter().map(|part| node(part, &mut { usize::MAX })).collect()
}

fn node(node: &Node, left_to_show: &mut usize) -> Html {
    match node {
        Node::Text(text) => html! { text },
        Node::Element { tag, attributes, children } => {
            let mut element = VTag::new(*tag);
            for (name, value) in attributes {
                element.add_attribute(name, value.clone());
                if *name == REVEAL {
                    match left_to_show.checked_sub(1) {
                        Some(left) => *left_to_show = left,
                        None => element.add_attribute(REVEAL, "later"),
                    }
                }
            }
            element.add_children(children.iter().map(|child| self::node(child, left_to_show)));
            element.into()
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_items_after_those_shown_are_marked_even_inside_another() {
        let attributes = vec![(REVEAL, String::new())];
        let item = |children| Node::Element { tag: "li", attributes: attributes.clone(), children };
        let text = [item(vec![item(Vec::new())]), item(Vec::new())];
        let marked =
            |shown| format!("{:?}", unfolding_prose(&text, shown)).matches("later").count();
        assert_eq!([0, 1, 3, usize::MAX].map(marked), [3, 2, 0, 0]);
    }
}
