//! The stage's card: the process's figures, the switches for what is shown, and the picture.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

use super::picture::picture;
use super::process_row::ProcessRow;
use super::{Store, hooks};
use crate::playground::{Action, Show};
use crate::scene::{Chart, Stage, Viewport};
use crate::words::{counted, decimal, grouped};

#[component]
pub fn StageCard(store: &Store) -> Html {
    html! {
        <div class="card stage">
            <StageHead ..store.clone() />
            <StagePicture ..store.clone() />
        </div>
    }
}

#[component]
fn StageHead(store: &Store) -> Html {
    let (run, overlays) = (&store.run, store.overlays());
    let switch = |name: &'static str, help: &'static str, on: bool, show: fn(bool) -> Show| {
        let onclick = store.send(Action::Show(show(!on)));
        html! { <button class="small" title={help} aria-pressed={on.to_string()} {onclick}>{ name }</button> }
    };
    let choose_chart = store.on(|event: Event| {
        let id = event.target_unchecked_into::<HtmlSelectElement>().value();
        Action::Show(Show::Chart(Chart::ALL.into_iter().find(|chart| chart.id() == id)))
    });
    let charts = Chart::ALL.into_iter().filter(|chart| chart.suits(run));
    let list = hooks::use_selection(overlays.chart.map_or("none", Chart::id));
    html! {
        <div class="card-head">
            <h2>{ "Blackbox timeline" }</h2>
            <p class="figures">
                { format!("{} in {}", counted(run.timeline.solutions(), "solution"), counted(run.timeline.last_step(), "step")) }
                // A lesson may be asking for one of these, and an exercise in the fog keeps them secret.
                if !(store.awaits_prediction() || (overlays.fog && overlays.exercise)) {
                    { " · delay\u{A0}" }<b>{ grouped(run.delays.worst.length()) }</b>
                    { " · amortized\u{A0}" }<b>{ decimal(run.delays.amortized) }</b>
                    { " · average\u{A0}" }<b>{ decimal(run.delays.average) }</b>
                }
            </p>
            <div class="tools">
                { switch("Log axis", "Give every zone the same width", store.step_scale().log, Show::LogAxis) }
                if run.last.zones.is_some() {
                    { switch("Tiles", "Show the proof: each output pays for a turn of every lane above it", overlays.tiles, Show::Tiles) }
                }
                { switch("Fog", "Hide the steps that no simulation has visited", overlays.fog, Show::Fog) }
                <select ref={list} class="small" aria-label="Chart" onchange={choose_chart}>
                    <option value="none">{ "No chart" }</option>
                    for chart in charts {
                        <option key={chart.id()} value={chart.id()}>{ chart.title() }</option>
                    }
                </select>
            </div>
        </div>
    }
}

#[component]
fn StagePicture(store: &Store) -> Html {
    let node = use_node_ref();
    let (room, phase) = (hooks::use_room(&node), hooks::use_motion(store));
    let drawn = room.map(|size| {
        let (moment, viewport) = (store.run.moment(store.tick()), Viewport { size, steps: store.step_scale() });
        let stage = Stage::new(&store.run, &moment, &viewport, store.overlays()).highlighting(store.highlights()).in_motion(phase);
        let row = html! { <ProcessRow store={store.clone()} row={stage.canvas()} axis={stage.step_axis().clone()} /> };
        picture(&stage.scene(), row)
    });
    html! { <div ref={node} class="picture">{ drawn }</div> }
}
