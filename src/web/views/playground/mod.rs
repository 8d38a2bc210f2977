//! The Playground view: the stage, with its pseudocode and its trace.

mod trace;

use yew::prelude::*;

use crate::app::Mode;
use crate::figure::Panel;
use crate::web::Store;
use crate::web::stage::StageCard;
use crate::web::stage::panels::{Measures, Pseudocode, findings};
pub use trace::TraceCard;

/// At a desk, the measures are in the toolbar.
#[component]
pub fn PlaygroundView(store: &Store) -> Html {
    let at_desk = store.mode() == Mode::Desk;
    let traced = store.experiment().extras.trace && store.mode() != Mode::Embedded;
    html! {
        <>
            if !at_desk && store.shows(Panel::Measures) {
                <Measures ..store.clone() />
            }
            <div translate="no" class={classes!("playground", traced.then_some("traced"))}>
                <StageCard ..store.clone() />
                if traced || store.shows(Panel::Pseudocode) {
                    <div class="side">
                        if store.shows(Panel::Pseudocode) {
                            <Pseudocode ..store.clone() />
                        }
                        if traced {
                            <TraceCard ..store.clone() />
                        }
                    </div>
                }
            </div>
            // With `if`, the stage keeps its place, and so its focus, as these come and go.
            if let Some(findings) = findings(store).filter(|_| store.shows(Panel::Measures)) {
                { findings }
            }
        </>
    }
}
