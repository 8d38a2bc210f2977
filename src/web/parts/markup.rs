//! Phrases and lessons as HTML. Their text only ever becomes text nodes.

use std::hash::{DefaultHasher, Hash, Hasher};

use yew::prelude::*;
use yew::virtual_dom::VTag;

use super::picture::tone;
use crate::figure::Figure;
use crate::lesson::naming::{PART, SETTING};
use crate::lesson::{Dial, Node, REVEAL};
use crate::run::Run;
use crate::scene::Part;
use crate::web::Store;
use crate::web::stage::Attention;
use crate::words::{Phrase, Span};

pub fn html(markup: &str) -> Html {
    phrase(&Phrase::parse(markup))
}

pub fn phrase(phrase: &Phrase) -> Html {
    phrase.0.iter().map(span).collect()
}

/// The phrase, with each simulation's name in its colour.
pub fn naming(phrase: &Phrase, run: &Run) -> Html {
    let named = |part: &Span| match Part::called(&part.text) {
        Some(named) => {
            html! { <span class={classes!("toned", tone(named.color_in(run)))}>{ span(part) }</span> }
        }
        None => span(part),
    };
    phrase.0.iter().map(named).collect()
}

fn span(span: &Span) -> Html {
    span.tags().into_iter().fold(html! { &span.text }, |inner, tag| html! { <@{tag}>{ inner }</@> })
}

/// Text that a browser may translate. A translation puts its own nodes in the place of Yew's, which
/// Yew can then only remove all at once, so other text gets another element.
pub fn prose(class: &'static str, text: &[Node]) -> Html {
    html! { <div key={key_of(text)} class={classes!("prose", class)}>{ nodes(text) }</div> }
}

/// How a step's text is tied to its figure.
#[derive(Default)]
pub struct Voice<'a> {
    /// Of the items that wait for a click, only so many are shown. With none, all are.
    pub shown: Option<usize>,
    figure: Option<&'a Figure>,
    dial: Option<Dial>,
    lit: Vec<Part>,
}

impl<'a> Voice<'a> {
    pub fn of(store: &'a Store, attention: Option<&Attention>) -> Self {
        let lit = attention.iter().flat_map(|told| told.pointed.iter().chain(&*told.lit));
        let dial = store.study().and_then(|study| study.dial);
        Self { shown: None, figure: Some(store.figure()), dial, lit: lit.copied().collect() }
    }

    fn dress(&mut self, element: &mut VTag, name: &str, value: &str) {
        match (name, self.figure, self.dial) {
            (REVEAL, ..) if self.shown == Some(0) => element.add_attribute(REVEAL, "later"),
            (REVEAL, ..) => self.shown = self.shown.map(|left| left - 1),
            (PART, Some(figure), _)
                if let Ok(part) = Part::parse(value)
                    && figure.has(part) =>
            {
                let color = tone(part.color_in(&figure.experiment.run));
                let lit = if self.lit.contains(&part) { " lit" } else { "" };
                element.add_attribute("class", format!("names toned {color}{lit}"));
                element.add_attribute("tabindex", "0");
            }
            (SETTING, Some(figure), Some(dial)) if dial.setting.name == value => {
                let now = dial.value(&figure.experiment).unwrap_or(dial.most);
                let told = [
                    ("class", "draggable".to_owned()),
                    ("role", "slider".to_owned()),
                    ("tabindex", "0".to_owned()),
                    ("translate", "no".to_owned()),
                    ("title", "Drag it, or press < and >".to_owned()),
                    ("aria-label", dial.setting.title.to_owned()),
                    ("aria-valuemin", dial.least.to_string()),
                    ("aria-valuemax", dial.most.to_string()),
                    ("aria-valuenow", now.to_string()),
                ];
                told.into_iter().for_each(|(name, value)| element.add_attribute(name, value));
            }
            _ => {}
        }
    }
}

/// Like [`prose`], for the text of the step on show.
pub fn voiced(text: &[Node], voice: &mut Voice) -> Html {
    html! { <div key={key_of(text)} class="prose">{ for text.iter().map(|part| node(part, voice)) }</div> }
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
    nodes.iter().map(|part| node(part, &mut Voice::default())).collect()
}

fn node(node: &Node, voice: &mut Voice) -> Html {
    match node {
        Node::Text(text) => html! { text },
        Node::Element { tag, attributes, children } => {
            let mut element = VTag::new(*tag);
            for (name, value) in attributes {
                element.add_attribute(name, value.clone());
                voice.dress(&mut element, name, value);
            }
            element.add_children(children.iter().map(|child| self::node(child, voice)));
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
        let marked = |shown| {
            let prose = voiced(&text, &mut Voice { shown, ..Voice::default() });
            format!("{prose:?}").matches("later").count()
        };
        assert_eq!([Some(0), Some(1), Some(3), None].map(marked), [3, 2, 0, 0]);
    }
}
