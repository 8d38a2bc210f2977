//! Labelled controls for a form whose state is one value of type `S`.

use std::cell::RefCell;
use std::ops::Deref;
use std::rc::Rc;

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

/// On a slow machine, several keys can come between two renderings. So a handler goes by `latest`.
pub struct Form<S> {
    shown: S,
    pub latest: Rc<RefCell<S>>,
    redraw: UseForceUpdateHandle,
}

#[hook]
pub fn use_form<S: Clone + 'static, F: FnOnce() -> S>(initial: F) -> Form<S> {
    let (latest, redraw) = (use_mut_ref(initial), use_force_update());
    let shown = latest.borrow().clone();
    Form { shown, latest, redraw }
}

impl<S> Deref for Form<S> {
    type Target = S;

    fn deref(&self) -> &S {
        &self.shown
    }
}

fn changing<S: 'static, E: 'static>(
    form: &Form<S>,
    change: impl Fn(&mut S, E) + 'static,
) -> Callback<E> {
    let (latest, redraw) = (Rc::clone(&form.latest), form.redraw.clone());
    Callback::from(move |event| {
        change(&mut latest.borrow_mut(), event);
        redraw.force_update();
    })
}

pub fn checkbox<S: Clone + 'static>(
    state: &Form<S>,
    label: &'static str,
    field: fn(&mut S) -> &mut bool,
) -> Html {
    let checked = *field(&mut (**state).clone());
    let onchange = changing(state, move |state, _: Event| *field(state) = !checked);
    html! { <label class="field"><input type="checkbox" {checked} {onchange} />{ label }</label> }
}

pub fn textbox<S: Clone + 'static>(
    state: &Form<S>,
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
    state: &Form<S>,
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
