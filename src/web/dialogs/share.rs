//! A link to the moment on show, and a snippet that embeds it.

use yew::prelude::*;

use super::controls;
use super::copyable::Copyable;
use super::save::{Save, fault_warning};
use crate::app::Sharing;
use crate::run::Passage;
use crate::web::Store;
use crate::web::parts::site;

#[derive(Clone)]
struct Choices {
    play: bool,
    repeat: bool,
    first: String,
    last: String,
}

#[component]
pub fn Share(store: &Store) -> Html {
    let choices = controls::use_form(|| {
        let passage = store.figure().passage_on_offer();
        let (first, last) = (passage.first.to_string(), passage.last.to_string());
        Choices { play: false, repeat: store.figure().clock().repeated().is_some(), first, last }
    });
    let passage =
        || store.figure().passage_within_reach(Passage::between(&choices.first, &choices.last)?);
    let links = choices.repeat.then(passage).transpose().map(|repeat| {
        let link = |embed| store.shared(Sharing { embed, play: choices.play, repeat });
        link(false).zip(link(true))
    });
    let body = match links {
        Err(error) => {
            html! { <p class="error" role="alert">{ format!("Cannot repeat: {error}.") }</p> }
        }
        Ok(None) => html! {
            <>
                <p class="error" role="alert">{ "This is too large for a link. Save it, and send the file instead." }</p>
                <Save ..store.clone() />
            </>
        },
        Ok(Some((link, embed))) => {
            let (link, embed) = (site::link(store, &link), site::link(store, &embed));
            html! {
                <>
                    { fault_warning(store.experiment(), "These links have") }
                    if store.shares_an_exercise() {
                        <p>{ "These links open the exercise at tick 0, with what lies ahead hidden." }</p>
                    }
                    { site::field(store) }
                    <Copyable name="Link" text={link} />
                    <Copyable name="Embed" text={snippet(&embed)} />
                    <p class="note">{ "An embed shows the stage and the transport. It takes the keys once it is clicked, and Escape gives them back." }</p>
                </>
            }
        }
    };
    html! {
        <div translate="no" class="sheet">
            <div class="row" hidden={!store.shows_a_run()}>
                { controls::checkbox(&choices, "Start playing", |chosen| &mut chosen.play) }
                { controls::checkbox(&choices, "Repeat", |chosen| &mut chosen.repeat) }
                if choices.repeat {
                    { controls::textbox(&choices, "From tick", |chosen| &mut chosen.first) }
                    { controls::textbox(&choices, "To tick", |chosen| &mut chosen.last) }
                }
            </div>
            { body }
        </div>
    }
}

/// Without `data-external`, `pandoc --embed-resources` would copy the page in, and lose its fragment.
fn snippet(address: &str) -> String {
    let source = address.replace('&', "&amp;").replace('"', "&quot;");
    format!(
        r#"<iframe src="{source}" title="Evenpace" data-external="1" width="960" height="600" style="border: 0; max-width: 100%"></iframe>"#
    )
}
