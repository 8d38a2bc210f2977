//! The Programs view: a look inside the program, beside the stage.

mod code;
mod counter;
mod editor;
mod graph;
mod machine;
mod problem;

use std::sync::Arc;

use yew::prelude::*;

use crate::analysis::compare::FormulaFamily;
use crate::app::{Action, Mode};
use crate::figure::Panel;
use crate::figure::experiment::{Inspect, Pane};
use crate::link::Named;
use crate::scene::{corollary, tree};
use crate::scheme::Value;
use crate::scheme::settings::{CAPACITY, PERIOD};
use crate::web::Store;
use crate::web::parts::markup;
use crate::web::parts::picture::picture;
use crate::web::parts::python::RunAndStop;
use crate::web::platform::browser::picked;
use crate::web::platform::hooks;
use crate::web::stage::panels::{Measures, findings};
use crate::web::stage::scheme::SchemeCode;
use crate::web::stage::{StageCard, figure};
use crate::words::{counted, grouped};
use code::Code;
use counter::Counter;
use editor::Editor;
use graph::{Graph, GraphLists};
use machine::Machine;
use problem::{ProblemPicture, ProblemTools};

#[component]
pub fn ProgramsView(store: &Store) -> Html {
    let at_desk = store.mode() == Mode::Desk;
    html! {
        <>
            if !at_desk && store.shows(Panel::Measures) {
                <Measures ..store.clone() />
            }
            <div translate="no" class="programs">
                if store.shows(Panel::Program) {
                    <ProgramCard ..store.clone() />
                }
                <StageCard ..store.clone() />
            </div>
            // With `if`, the stage keeps its place, and so its focus, as these come and go.
            if let Some(findings) = findings(store).filter(|_| store.shows(Panel::Measures)) {
                { findings }
            }
        </>
    }
}

#[component]
pub fn ProgramCard(store: &Store) -> Html {
    let experiment = store.experiment();
    let Some(shown) = experiment.pane() else { return Html::default() };
    let tab = |pane: Pane| {
        let onclick = store.send(Action::Inspect(Inspect::Pane(pane)));
        html! { <button class="small" aria-pressed={(pane == shown).to_string()} {onclick}>{ pane.title() }</button> }
    };
    // Beside a lesson's text, a script has no room for the list, and needs none.
    let has_lanes = match shown {
        Pane::Code | Pane::Graph => store.study().is_none(),
        _ => matches!(shown, Pane::Search | Pane::Machine),
    };
    let remark = experiment
        .run
        .tape
        .as_ref()
        .and_then(|tape| tape.remark())
        .filter(|_| !shown.stands_alone() && !experiment.run.timeline.is_cut());
    html! {
        <section class="card program" aria-label="Program">
            <div class="card-head" hidden={store.mode() == Mode::Embedded && experiment.running().is_none()}>
                <div class="tools" role="group" aria-label="Panes" hidden={store.study().is_some() || experiment.panes().len() < 2}>{ for experiment.panes().into_iter().map(tab) }</div>
                if shown == Pane::Code {
                    <RunAndStop store={store.clone()} />
                } else if shown == Pane::Scheme {
                    <RunAndStop store={store.clone()} scheme={Arc::from(experiment.work.code())} />
                }
                if shown == Pane::Solutions {
                    <ProblemTools ..store.clone() />
                } else if shown == Pane::Growth {
                    <FamilyList ..store.clone() />
                } else if has_lanes && experiment.run.last.lanes.len() > 1 {
                    <LaneList ..store.clone() />
                }
                if shown == Pane::Graph {
                    <GraphLists ..store.clone() />
                }
            </div>
            { pane(store, shown) }
            if let Some(remark) = remark {
                <p class="breach" role="note">{ remark }</p>
            }
        </section>
    }
}

fn pane(store: &Store, pane: Pane) -> Html {
    match pane {
        Pane::Code => html! { <Code ..store.clone() /> },
        Pane::Scheme => html! { <SchemeCode ..store.clone() /> },
        Pane::Graph => html! { <Graph ..store.clone() /> },
        Pane::Solutions => html! { <ProblemPicture ..store.clone() /> },
        Pane::Search => html! { <Search ..store.clone() /> },
        Pane::Machine => html! { <Machine ..store.clone() /> },
        Pane::Edit => html! { <Editor ..store.clone() /> },
        Pane::Growth => html! { <Growth ..store.clone() /> },
        Pane::Counter => html! { <Counter ..store.clone() /> },
    }
}

#[component]
fn LaneList(store: &Store) -> Html {
    let experiment = store.experiment();
    let moment = experiment.run.moment(store.tick());
    let (born, chosen) = (moment.after.lanes.len(), experiment.inspection().lane);
    let list = hooks::use_selection(
        &chosen.filter(|&lane| lane < born).map_or("turn".to_owned(), |lane| lane.to_string()),
    );
    let onchange =
        store.on(|event: Event| Action::Inspect(Inspect::Lane(picked(&event).parse().ok())));
    html! {
        <select ref={&list.node} class="small" aria-label="Simulation" {onchange}>
            { list.option("turn", if experiment.pane() == Some(Pane::Graph) { "All simulations" } else { "Whichever moves" }) }
            for lane in (0..born).rev() {
                { list.option(&lane.to_string(), &format!("M[{lane}]")) }
            }
        </select>
    }
}

#[component]
fn FamilyList(store: &Store) -> Html {
    let list = hooks::use_selection(store.experiment().inspection().family.name());
    let onchange = store.on(|event: Event| {
        let family = FormulaFamily::named(&picked(&event)).ok()?;
        Some(Action::Inspect(Inspect::Family(family)))
    });
    html! {
        <select ref={&list.node} class="small" aria-label="Family" {onchange}>
            for family in FormulaFamily::all() {
                { list.option(family.name(), family.title()) }
            }
        </select>
    }
}

#[component]
fn Search(store: &Store) -> Html {
    let experiment = store.experiment();
    let (node, run, moment) =
        (use_node_ref(), &experiment.run, experiment.run.moment(store.tick()));
    let drawn = hooks::use_room(&node)
        .map(|size| picture(&experiment.tree(&moment, size), Html::default()));
    let lane = experiment.inspected_lane(&moment);
    let sizes = run.tape.as_ref().and_then(|tape| Some((tape.program.formula()?, tape.path_time)));
    let queue = run.settings().filter_map(|(setting, value)| match value {
        Value::Whole(whole) if [PERIOD, CAPACITY].contains(&setting) => {
            Some(figure(setting.name, grouped(whole)))
        }
        _ => None,
    });
    html! {
        <>
            if let Some((formula, path_time)) = sizes {
                <p class="figures">
                    { format!("{}, {}", counted(formula.variables as u64, "variable"), counted(formula.terms, "term")) }
                    if !experiment.awaits_prediction {
                        { figure("path time", grouped(path_time)) }
                        { for queue }
                    }
                </p>
            }
            <div ref={node} class="picture">{ drawn }</div>
            <p class="doing">
                if moment.after.lanes.len() > 1 {
                    <b>{ format!("M[{lane}]: ") }</b>
                }
                { markup::html(&tree::narrate(run, &moment, lane)) }
            </p>
        </>
    }
}

#[component]
fn Growth(store: &Store) -> Html {
    let (node, family) = (use_node_ref(), store.experiment().inspection().family);
    let drawn =
        hooks::use_room(&node).map(|size| picture(&corollary::draw(family, size), Html::default()));
    html! {
        <>
            <div ref={node} class="picture">{ drawn }</div>
            <p class="note">{ markup::html(&corollary::reading(family)) }</p>
        </>
    }
}
