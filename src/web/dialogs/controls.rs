//! Labelled controls for a form whose state is one value of type `S`.

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

fn changing<S: Clone + 'static, E: 'static>(
    state: &UseStateHandle<S>,
    change: impl Fn(&mut S, E) + 'static,
) -> Callback<E> {
    let state = state.clone();
    Callback::from(move |event| {
        let mut changed = (*state).clone();
        change(&mut changed, event);
        state.set(changed);
    })
}

pub fn checkbox<S: Clone + 'static>(
    state: &UseStateHandle<S>,
    label: &'static str,
    field: fn(&mut S) -> &mut bool,
) -> Html {
    let checked = *field(&mut (**state).clone());
    let onchange = changing(state, move |state, _: Event| *field(state) = !checked);
    html! { <label class="field"><input type="checkbox" {checked} {onchange} />{ label }</label> }
}

pub fn textbox<S: Clone + 'static>(
    state: &UseStateHandle<S>,
    label: &'static str,
    field: fn(&mut S) -> &mut String,
) -> Html {
    let value = field(&mut (**state).clone()).clone();
    let oninput = changing(state, move |state, event: InputEvent| {
        *field(state) = event.target_unchecked_into::<HtmlInputElement>().value();
    });
    html! { <label class="field">{ label }<input type="text" size="6" autocomplete="off" {value} {oninput} /></label> }
}

/// The state holds the index of the chosen one of `titles`.
pub fn list<S: Clone + 'static>(
    state: &UseStateHandle<S>,
    label: &'static str,
    titles: &[&'static str],
    field: fn(&mut S) -> &mut usize,
) -> Html {
    let chosen = *field(&mut (**state).clone());
    let onchange = changing(state, move |state, event: Event| {
        let index = event.target_unchecked_into::<HtmlSelectElement>().selected_index();
        *field(state) = usize::try_from(index).unwrap_or(0);
    });
    html! {
        <label class="field">
            { label }
            <select aria-label={label} {onchange}>
                for (index, title) in titles.iter().enumerate() {
                    <option selected={index == chosen}>{ *title }</option>
                }
            </select>
        </label>
    }
}
