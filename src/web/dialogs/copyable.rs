//! A text, with a button that copies it.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::web::platform::browser;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub name: &'static str,
    pub text: String,
}

#[component]
pub fn Copyable(Props { name, text }: &Props) -> Html {
    let (node, tried) = (use_node_ref(), use_state(|| None));
    let (field, copied, setter) = (node.clone(), text.clone(), tried.setter());
    let onclick = move |_| {
        let done = field.cast::<HtmlInputElement>().is_some_and(|field| browser::copy(&field));
        setter.set(Some((copied.clone(), done)));
    };
    let outcome = tried.as_ref().filter(|(copied, _)| copied == text);
    html! {
        <div class="copyable">
            <label for={*name}>{ *name }</label>
            <input id={*name} ref={node} type="text" readonly=true value={text.clone()} />
            <button {onclick}>{ format!("Copy {}", name.to_lowercase()) }</button>
            <span class="note" aria-live="polite">{ outcome.map(|&(_, done)| if done { "✓ Copied" } else { "Press Ctrl+C" }) }</span>
        </div>
    }
}
