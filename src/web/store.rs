//! The state as the components see it.

use std::cell::RefCell;
use std::ops::Deref;
use std::rc::Rc;

use yew::prelude::*;

use super::platform::{address, local, timers};
use crate::app::{Action, App, Dialog};
use crate::figure::Play;

thread_local! {
    static LATEST: RefCell<Option<Rc<App>>> = const { RefCell::new(None) };
}

/// The state after the last action, which may not have been rendered yet.
pub fn latest() -> Option<Rc<App>> {
    LATEST.with_borrow(Clone::clone)
}

/// The state, and a number that changes whenever there is something new to show.
#[derive(Clone)]
pub struct State(Rc<App>, u64);

impl State {
    pub fn new(mut app: App) -> Self {
        local::write(&mut app.storage);
        Self::of(app, 0)
    }

    fn of(app: App, version: u64) -> Self {
        let app = Rc::new(app);
        LATEST.set(Some(Rc::clone(&app)));
        Self(app, version)
    }
}

impl PartialEq for State {
    fn eq(&self, other: &Self) -> bool {
        self.1 == other.1
    }
}

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let (mut app, timed) =
            (App::clone(&self.0), matches!(action, Action::Play(Play::Elapse(_))));
        if matches!(action, Action::Compute) {
            for _ in timers::spell() {
                if app.progress().is_some() {
                    app.apply(Action::Compute);
                }
            }
        } else {
            app.apply(action);
        }
        // At once, since the tab may be closed before the next rendering.
        if !(timed && app.figure().clock().is_playing()) {
            local::write(&mut app.storage);
        }
        if app.visits != self.0.visits {
            address::enter(&app);
        }
        // At a slow speed, most frames fall between two ticks.
        let idle = timed && app.figure().clock().is_playing() && app.tick() == self.0.tick();
        Rc::new(Self::of(app, self.1 + u64::from(!idle)))
    }
}

/// What every component is handed: the state to read, and the way to change it.
#[derive(Clone, PartialEq, Properties)]
pub struct Store {
    state: State,
    dispatcher: UseReducerDispatcher<State>,
}

/// The one store of the page.
#[hook]
pub fn use_store(initial: &State) -> Store {
    let state = use_reducer_eq(|| initial.clone());
    Store { state: (*state).clone(), dispatcher: state.dispatcher() }
}

impl Deref for Store {
    type Target = App;

    fn deref(&self) -> &App {
        &self.state.0
    }
}

impl Store {
    /// A handler that sends the action, if any, which `make` finds for an event.
    pub fn on<E: 'static, A: Into<Option<Action>>>(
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
    pub fn send(&self, action: Action) -> Callback<MouseEvent> {
        self.on(move |_| action.clone())
    }

    pub fn opener(&self, name: &'static str, dialog: Dialog) -> Html {
        // A figure of a run that is still being made would show the one before.
        let disabled = dialog == Dialog::Export
            && (self.progress().is_some() || self.figure().subjects().is_empty());
        let onclick = self.send(Action::Dialog(Some(dialog)));
        html! { <button class="quiet" aria-haspopup="dialog" {disabled} {onclick}>{ name }</button> }
    }
}
