//! The page: Yew components around one [`Playground`], which holds all the state and all the rules.

mod dialogs;
mod parts;
mod platform;
mod shell;
mod stage;
mod views;

use std::ops::Deref;
use std::rc::Rc;

use yew::prelude::*;

use crate::app::{Action, Dialog, Playground, Show};
use platform::{browser, storage};

/// Mounts the page, in the state that its address holds.
pub fn main() {
    wasm_bindgen_futures::spawn_local(async {
        mount(storage::following(browser::fragment()).await)
    });
}

fn mount(following: Action) {
    // Only a faulty file in www/lessons can stop the start.
    let mut playground = match Playground::new() {
        Ok(playground) => playground,
        Err(error) => return browser::replace_page(&format!("Evenpace could not start: {error}")),
    };
    playground.apply(following);
    playground.forget_history();
    yew::Renderer::<shell::App>::with_props(shell::Props {
        initial: State(Rc::new(playground), 0),
    })
    .render();
}

/// The state, and a number that changes whenever there is something new to show.
#[derive(Clone)]
pub struct State(Rc<Playground>, u64);

impl PartialEq for State {
    fn eq(&self, other: &Self) -> bool {
        self.1 == other.1
    }
}

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let (mut playground, timed) =
            (Playground::clone(&self.0), matches!(action, Action::Elapse(_)));
        playground.apply(action);
        // At a slow speed, most frames fall between two ticks.
        let idle = timed && playground.is_playing() && playground.tick() == self.0.tick();
        Rc::new(Self(Rc::new(playground), self.1 + u64::from(!idle)))
    }
}

/// What every component is handed: the state to read, and the way to change it.
#[derive(Clone, PartialEq, Properties)]
pub struct Store {
    state: State,
    dispatcher: UseReducerDispatcher<State>,
}

impl Deref for Store {
    type Target = Playground;

    fn deref(&self) -> &Playground {
        &self.state.0
    }
}

impl Store {
    /// A handler that sends the action, if any, which `make` finds for an event.
    fn on<E: 'static, A: Into<Option<Action>>>(
        &self,
        make: impl Fn(E) -> A + 'static,
    ) -> Callback<E> {
        let dispatcher = self.dispatcher.clone();
        Callback::from(move |event| {
            if let Some(action) = make(event).into() {
                dispatcher.dispatch(action);
            }
        })
    }

    /// A click handler that always sends the same action.
    fn send(&self, action: Action) -> Callback<MouseEvent> {
        self.on(move |_| action.clone())
    }

    fn opener(&self, name: &'static str, dialog: Dialog) -> Html {
        // A figure of a run that is still being made would show the one before.
        let disabled =
            dialog == Dialog::Export && (self.progress().is_some() || self.subjects().is_empty());
        let onclick = self.send(Action::Show(Show::Dialog(Some(dialog))));
        html! { <button class="quiet" aria-haspopup="dialog" {disabled} {onclick}>{ name }</button> }
    }
}
