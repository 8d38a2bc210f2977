//! The editor of a scheme of one's own, with the line of this tick marked.

use std::sync::Arc;

use yew::prelude::*;

use crate::app::{Action, Mode};
use crate::error::Error;
use crate::figure::experiment::Script;
use crate::scene::code::Marker;
use crate::scene::color_of_lane;
use crate::web::Store;
use crate::web::parts::python::{Gutter, PythonEditor, RunAndStop};
use crate::web::parts::search::break_it;

const HELP: &str = "blackbox.load(zone=(first, last)) and M.copy(zone=…) make a simulation. \
    It has move(), retire(), steps, halted and solution.";

/// It stands in the place of the pseudocode.
#[component]
pub fn SchemeCard(store: &Store) -> Html {
    html! {
        <section class="card program own" aria-label="Your own scheme">
            <div class="card-head">
                <RunAndStop store={store.clone()} scheme={Arc::from(store.experiment().work.code())} />
                if store.view().traits().is_a_laboratory && !store.shows_settings {
                    { break_it(store) }
                }
            </div>
            <SchemeCode ..store.clone() />
        </section>
    }
}

#[component]
pub fn SchemeCode(store: &Store) -> Html {
    let experiment = store.experiment();
    let (run, code) = (&experiment.run, Arc::<str>::from(experiment.work.code()));
    let (moment, fault) = (run.moment(store.tick()), experiment.fault_of_the_scheme());
    let line =
        run.logged().filter(|_| !experiment.is_stale()).and_then(|it| it.line_at(moment.tick));
    let lane = moment.mover().map_or(0, |(lane, _)| lane);
    let chosen = line.map(|line| Marker { lane, line, color: color_of_lane(run, lane) });
    let gutter = Gutter {
        markers: Vec::from_iter(chosen),
        chosen,
        are_numbered: run.has().zones && moment.mover().is_some(),
        faulty: fault.as_ref().and_then(Error::line),
        lines: Vec::new(),
    };
    html! {
        <div class="code own">
            <PythonEditor store={store.clone()} name="Scheme code" source={code.to_string()} {gutter}
                onedit={store.on(|text| Action::Script(Script::TypeScheme(text)))}
                onrun={store.on(move |()| Action::Script(Script::Allow(Arc::clone(&code))))} />
            if let Some(fault) = fault {
                <p class="error" role="alert">{ fault.to_string() }</p>
            } else if store.mode() == Mode::Desk {
                <p class="note">{ HELP }</p>
            }
        </div>
    }
}
