//! The heading, text and question of the step on show. Its words light what they name.

use web_sys::Element;
use yew::prelude::*;

use super::dial::use_dragging;
use super::question::QuestionBox;
use crate::lesson::naming::PART;
use crate::scene::Part;
use crate::web::Store;
use crate::web::parts::markup::{self, Voice};
use crate::web::platform::browser;
use crate::web::stage::Attention;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    /// Of the items that wait for a click. With none, all are shown.
    #[prop_or_default]
    pub shown: Option<usize>,
}

#[component]
pub fn Words(&Props { ref store, shown }: &Props) -> Html {
    let (node, attention) = (use_node_ref(), use_context::<Attention>());
    let dragging = use_dragging(store, &node);
    let Some(study) = store.study() else { return Html::default() };
    let (wording, mut voice) = (study.wording(), Voice::of(store, attention.as_ref()));
    voice.shown = shown;

    let light = Callback::from(move |word: Option<Element>| {
        let part = word.and_then(|word| Part::parse(&word.get_attribute(PART)?).ok());
        attention.iter().for_each(|attention| attention.lit.set(part));
    });
    let leave = light.clone();
    // A finger leaves as soon as it is lifted, and what it tapped should stay lit.
    let onpointerleave = move |event: PointerEvent| {
        if event.pointer_type() != "touch" {
            leave.emit(None);
        }
    };
    html! {
        <div ref={node} class="words" {onpointerleave}
            onpointerover={light.reform(|event: PointerEvent| browser::closest(&event, ".names"))}
            onfocusin={light.reform(|event: FocusEvent| browser::closest(&event, ".names"))}
            onfocusout={light.reform(|_| None)}
            onpointerdown={dragging.down} onpointermove={dragging.moved} onlostpointercapture={dragging.up} onkeydown={dragging.pressed}>
            { markup::heading(&wording.title) }
            { markup::voiced(&wording.text, &mut voice) }
            if study.page.question.is_some() {
                <QuestionBox ..store.clone() />
            }
        </div>
    }
}
