//! The presenter's bar, and the tie between presenting and full screen.

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use crate::app::{Action, Clicker, Mode, Present, View};
use crate::figure::{Panel, Showing};
use crate::link::Named;
use crate::web::Store;
use crate::web::platform::{browser, hooks};

#[component]
pub fn PresenterBar(store: &Store) -> Html {
    let list = hooks::use_selection(store.clicker().name());
    let onchange = store.on(|event: Event| {
        let (_, clicker) = Clicker::names().find(|(name, _)| *name == browser::picked(&event))?;
        Some(Action::Present(Present::Clicker(clicker)))
    });
    let gives_a_lesson = store.view() == View::Lessons;
    let hides = use_pointer_rests() && gives_a_lesson && !store.shows(Panel::Toolbar);
    let clickers =
        Clicker::names().filter(|&(_, clicker)| clicker != Clicker::Lesson || gives_a_lesson);
    let toggle = |&panel: &Panel| {
        let shown = store.presentation.allows(panel, store.experiment());
        let onclick = store.send(Action::Present(Present::Panel(panel, !shown)));
        html! { <button key={panel.name()} class="small" aria-pressed={shown.to_string()} {onclick}>{ panel.title() }</button> }
    };
    html! {
        <div class={classes!("presenter", hides.then_some("resting"))}>
            <div class="tools" role="group" aria-label="Panels">{ for store.view().traits().panels.iter().map(toggle) }</div>
            { super::ink::buttons(store) }
            if gives_a_lesson {
                <button class="small" title="Your notes and the next step, in a second window" onclick={store.send(Action::Present(Present::Notes))}>{ "Notes" }</button>
            }
            <div class="field" hidden={store.view().traits().showing == Showing::Exhibit || store.shows_a_lecture()} title="What Page Down and Page Up walk through">
                <label for="clicker">{ "Clicker" }</label>
                <select id="clicker" class="small" ref={&list.node} {onchange}>
                    for (name, clicker) in clickers {
                        { list.option(name, &if clicker == Clicker::Lesson { "by lesson step".to_owned() } else { format!("by {name}") }) }
                    }
                </select>
            </div>
            if browser::has_full_screen() {
                <button class="small to-full-screen" title="Full screen (F5)" onclick={|_| browser::set_full_screen(true)}>{ "Full screen" }</button>
            }
        </div>
    }
}

/// True at first, and whenever the pointer has been still for a while.
#[hook]
fn use_pointer_rests() -> bool {
    const MILLISECONDS: u32 = 2_500;
    let (rests, timer) = (use_state_eq(|| true), use_mut_ref(|| None));
    let setter = rests.setter();
    use_effect_with((), move |()| {
        let listen = |name| {
            let (setter, timer) = (setter.clone(), timer.clone());
            browser::listen(name, move |event: &Event| {
                // With a pen in hand, the pointer has to go to a bar.
                if browser::closest(event, ".glass").is_some() {
                    return;
                }
                let later = setter.clone();
                timer.replace(Some(Timeout::new(MILLISECONDS, move || later.set(true))));
                setter.set(false);
            })
        };
        let listeners = ["pointermove", "pointerdown"].map(listen);
        || drop(listeners)
    });
    *rests
}

/// Presenting takes the whole screen. When the browser takes that back, Escape has been pressed.
#[hook]
pub fn use_full_screen(store: &Store) {
    let opened = use_mut_ref(|| false);
    use_effect_with(store.mode() == Mode::Presenting, move |&presenting| {
        // A page that opens from a link has had no click yet, and would be refused.
        if opened.replace(true) {
            browser::set_full_screen(presenting);
        }
    });
    let leave =
        store.on(|()| (!browser::is_full_screen()).then_some(Action::Present(Present::Escape)));
    use_effect_with((), |()| {
        let listener = browser::listen("fullscreenchange", move |_: &Event| leave.emit(()));
        || drop(listener)
    });
}
