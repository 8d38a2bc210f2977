//! A [`Phrase`] as HTML. Its text only ever becomes text nodes.

use yew::prelude::*;

use crate::words::{Level, Phrase, Span};

pub fn html(markup: &str) -> Html {
    phrase(&Phrase::parse(markup))
}

pub fn phrase(phrase: &Phrase) -> Html {
    phrase.0.iter().map(span).collect()
}

fn span(span: &Span) -> Html {
    let tags = [
        (span.math, "var"),
        (span.strong, "b"),
        (span.level == Level::Sub, "sub"),
        (span.level == Level::Super, "sup"),
    ];
    let wanted = tags.into_iter().filter(|&(wanted, _)| wanted);
    wanted.fold(html! { &span.text }, |inner, (_, tag)| html! { <@{tag}>{ inner }</@> })
}
