//! The menu of what the stage shows besides the run: overlays, a chart, the trace and the zoom.

use yew::prelude::*;

use crate::app::Action;
use crate::figure::experiment::{Along, Show, Zoom};
use crate::link::Named;
use crate::scene::Chart;
use crate::web::Store;
use crate::web::parts::menu::Menu;
use crate::web::platform::browser::picked;
use crate::web::platform::hooks;

#[component]
pub fn ViewMenu(store: &Store) -> Html {
    let experiment = store.experiment();
    let (run, overlays) = (&experiment.run, experiment.overlays());
    let switch = |name: &'static str, help: &'static str, on: bool, show: fn(bool) -> Show| {
        let onclick = store.send(Action::Show(show(!on)));
        html! { <button title={help} aria-pressed={on.to_string()} {onclick}>{ name }</button> }
    };
    let choose_chart = store.on(|event: Event| {
        let id = picked(&event);
        Action::Show(Show::Chart(Chart::all().find(|chart| chart.name() == id)))
    });
    let list = hooks::use_selection(overlays.chart.map_or("none", Chart::name));
    let zoom = |factor| store.send(Action::Zoom(Zoom::Both(factor)));
    html! {
        <Menu name="View" class="small quiet" stays_open=true>
            { switch("Log axis", "Give every zone the same width", experiment.whole_scale(Along::Steps).log, Show::LogAxis) }
            if run.has().tiles() {
                { switch("Tiles", "Show the proof: each output pays for a turn of every lane above it", overlays.tiles, Show::Tiles) }
            }
            { switch("Fog", "Hide the steps that no simulation has visited", overlays.fog, Show::Fog) }
            if store.view().traits().is_a_laboratory {
                { switch("Trace", "A table with a row for each turn, to read or to set as homework", experiment.extras.trace, Show::Trace) }
            }
            <select ref={&list.node} aria-label="Chart" hidden={experiment.awaits_prediction || experiment.has_two_stages()} onchange={choose_chart}>
                { list.option("none", "No chart") }
                for chart in experiment.charts() {
                    { list.option(chart.name(), chart.title()) }
                }
            </select>
            <div class="tools">
                <button title="Zoom out (−)" aria-disabled={(!experiment.is_zoomed()).to_string()} onclick={zoom(1.0 / Zoom::FACTOR)}>{ "Zoom out" }</button>
                <button title="Zoom in (+), or Ctrl and the wheel" onclick={zoom(Zoom::FACTOR)}>{ "Zoom in" }</button>
            </div>
        </Menu>
    }
}
