//! A step's dial, under its text.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::app::Action;
use crate::figure::experiment::Edit;
use crate::lesson::Dial;
use crate::web::Store;
use crate::web::platform::browser;
use crate::words::fractional;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub dial: Dial,
}

#[component]
pub fn Slider(&Props { ref store, dial }: &Props) -> Html {
    let (node, value) = (use_node_ref(), dial.value(store.experiment()));
    // Yew sets a value before the range, to which the browser would clamp it.
    let input = node.clone();
    use_effect(move || {
        if let Some(input) = input.cast::<HtmlInputElement>() {
            input.set_value_as_number(value.unwrap_or(dial.most));
        }
    });
    let oninput = store.on(move |event: InputEvent| {
        let value = event.target_unchecked_into::<HtmlInputElement>().value_as_number();
        Action::Edit(dial.turned_to(value))
    });
    let onchange = store.on(|_: Event| Action::Edit(Edit::EndTyping));
    // A finger's drag ends without a click, and must hand the keys back too.
    let onpointerup = |_| browser::drop_focus();
    let shown = value.map_or("all".to_owned(), fractional);
    html! {
        <div translate="no" class="field dial" title={format!("{} (< and >)", dial.setting.help)}>
            <label for="step-dial">{ dial.setting.title }</label>
            <input id="step-dial" type="range" min={dial.least.to_string()} max={dial.most.to_string()} step={dial.notch().to_string()}
                ref={node} aria-valuetext={shown.clone()} {oninput} {onchange} {onpointerup} />
            <b aria-hidden="true" data-widest={fractional(dial.most + dial.notch())}>{ shown }</b>
        </div>
    }
}
