//! A step's dial: a slider under its text, or a number in the text that is dragged.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlInputElement};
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

const NUMBER: &str = ".draggable";
/// A drag of so many pixels turns a dial from end to end, unless its notches would be too wide.
const WHOLE_DRAG: f64 = 240.0;
const WIDEST_NOTCH: f64 = 22.0;

/// The handlers for the element around the text.
pub struct Dragging {
    pub down: Callback<PointerEvent>,
    pub moved: Callback<PointerEvent>,
    pub up: Callback<PointerEvent>,
    pub pressed: Callback<KeyboardEvent>,
}

/// The number is made anew with each value, so `around` it holds the pointer, and hands the focus on.
#[hook]
pub fn use_dragging(store: &Store, around: &NodeRef) -> Dragging {
    let (grip, has_the_focus) = (use_mut_ref(|| None), use_mut_ref(|| false));
    let dial = store.study().and_then(|study| study.dial);
    let value = dial.map(|dial| dial.value(store.experiment()).unwrap_or(dial.most));

    let (text, wanted) = (around.clone(), has_the_focus.clone());
    let wording = store.study().map(|study| std::rc::Rc::as_ptr(&study.wording()));
    use_effect_with(wording, move |_| {
        let numbers = text.cast::<Element>().map(|text| browser::all_in(&text, NUMBER));
        if let Some(number) = numbers.iter().flatten().next().filter(|_| wanted.take()) {
            let _ = number.unchecked_ref::<HtmlElement>().focus();
        }
    });

    let (text, taken, held, released) = (around.clone(), grip.clone(), grip.clone(), grip);
    Dragging {
        down: Callback::from(move |event: PointerEvent| {
            if event.button() == 0 && browser::closest(&event, NUMBER).is_some() {
                event.prevent_default();
                taken.replace(value.map(|value| (event.client_x(), value)));
                let _ =
                    text.cast::<Element>().map(|text| text.set_pointer_capture(event.pointer_id()));
            }
        }),
        moved: store.on(move |event: PointerEvent| {
            let (dial, (from, start)) = (dial?, (*held.borrow())?);
            let width = (WHOLE_DRAG * dial.notch() / (dial.most - dial.least)).min(WIDEST_NOTCH);
            let notches = (f64::from(event.client_x() - from) / width).round();
            let turned = (start + notches * dial.notch()).max(dial.least).min(dial.most);
            (Some(turned) != value).then(|| Action::Edit(dial.turned_to(turned)))
        }),
        up: store.on(move |_| released.take().map(|_| Action::Edit(Edit::EndTyping))),
        pressed: store.on(move |event: KeyboardEvent| {
            browser::closest(&event, NUMBER)?;
            let up = match event.key().as_str() {
                "ArrowUp" | "ArrowRight" | ">" => true,
                "ArrowDown" | "ArrowLeft" | "<" => false,
                _ => return None,
            };
            event.prevent_default();
            has_the_focus.replace(true);
            Some(Action::Nudge(up))
        }),
    }
}
