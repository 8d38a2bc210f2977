//! The stage's card: the process's figures, the menu of what is shown, and the picture.

mod attention;
mod gestures;
mod lane_choice;
mod overlay;
pub mod panels;
mod process_row;
pub mod scheme;
mod selection;
mod step_pad;
mod view_menu;
mod words;
mod zone_edges;
pub mod zoom_bar;

use yew::prelude::*;

use crate::app::{Action, Mode};
use crate::figure::experiment::Inspect;
use crate::figure::{Figure, Panel};
use crate::scene::{Pointer, Second, Size, Stage};
use crate::web::Store;
use crate::web::parts::markup;
use crate::web::parts::picture::picture;
use crate::web::platform::{frames, hooks};
use crate::words::{Phrase, counted, fractional, grouped};
pub use attention::{Attending, Attention};
use gestures::{Geometry, Gestures, use_gestures};
use process_row::ProcessRow;
use selection::SelectionBar;
use step_pad::StepPad;
use view_menu::ViewMenu;
use zoom_bar::ZoomBar;

/// Before an audience, smaller type is better than lanes too low to be told apart.
const LANE_IN_A_HALL: f64 = 22.0;
const LANE_AT_A_DESK: f64 = 12.0;
const LANE_ON_A_PHONE: f64 = 15.0;

/// A stage that has less room than on a phone is drawn smaller, and not tighter.
const NARROWEST: f64 = 350.0;

#[component]
pub fn StageCard(store: &Store) -> Html {
    let (asked, has_tools) = (use_state(|| false), store.shows(Panel::Toolbar));
    let drawable = has_tools && store.experiment().program().is_none();
    let by_step = *asked && drawable;
    let is_tall =
        store.experiment().overlays().chart.is_some() || store.experiment().has_two_stages();
    html! {
        <div translate="no" class={classes!("card", "stage", is_tall.then_some("tall"))}>
            <div class="card-head">
                if !has_tools && !store.experiment().has_two_stages() && store.study().is_none() {
                    <h2>{ store.experiment().run.scheme.name }</h2>
                }
                if by_step {
                    <StepPad ..store.clone() />
                } else {
                    { figures(store) }
                }
                if drawable {
                    <button class="small for-fingers" aria-pressed={by_step.to_string()} onclick={move |_| asked.set(!by_step)}>{ "Draw" }</button>
                }
                if has_tools {
                    <ViewMenu ..store.clone() />
                }
            </div>
            <StagePicture store={store.clone()} {by_step} />
            if store.experiment().is_selecting() {
                <SelectionBar ..store.clone() />
            }
            if store.experiment().is_zoomed() && store.mode() != Mode::Embedded && !is_a_close_up(store) {
                <ZoomBar ..store.clone() />
            }
        </div>
    }
}

/// A lesson's step has zoomed the stage, and the reader has not.
fn is_a_close_up(store: &Store) -> bool {
    let viewport = |figure: &Figure| figure.experiment.viewport(Size { width: 0.0, height: None });
    store.study().is_some_and(|study| viewport(&study.home) == viewport(&study.figure))
}

fn figures(store: &Store) -> Html {
    let experiment = store.experiment();
    let run = &experiment.run;
    if experiment.overlays().omitted.figures {
        return html! { <p class="figures" /> };
    }
    if experiment.hides_the_process() {
        return html! { <p class="figures">{ "The process is known only as far as it has run." }</p> };
    }
    html! {
        <p class="figures">
            { format!("{} in {}", counted(run.timeline.solutions(), "solution"), counted(run.timeline.last_step(), "step")) }
            { run.timeline.is_cut().then_some(", then cut short") }
            // A lesson may be asking for one of these.
            if !experiment.awaits_prediction {
                { figure("the process’s own delay", grouped(run.timeline.delays().worst.length())) }
                { figure("amortized", fractional(run.timeline.delays().amortized)) }
                <span class="least">{ figure("average", fractional(run.timeline.delays().average)) }</span>
            }
        </p>
    }
}

/// One of a line of figures, which is never broken in two.
pub fn figure(name: &str, value: String) -> Html {
    html! { <>{ "\u{A0}· " }<span>{ name }{ "\u{A0}" }<b>{ value }</b></span></> }
}

fn size_in(store: &Store, room: Size, screenful: Option<f64>) -> Size {
    let (run, overlays) = (&store.experiment().run, store.experiment().ready_overlays());
    let second = store.experiment().second().and_then(Second::staged);
    let room = Size { height: room.height.or(screenful), ..room }.at_least_as_wide_as(NARROWEST);
    match store.mode() {
        Mode::Desk if screenful.is_some() => {
            Stage::squeezed(run, second, room, overlays, LANE_ON_A_PHONE)
        }
        Mode::Desk if store.study().is_none() => {
            Stage::fitted(run, second, room, overlays, LANE_AT_A_DESK)
        }
        _ => Stage::fitted(run, second, room, overlays, LANE_IN_A_HALL),
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    store: Store,
    /// The caret is on show even without the focus.
    by_step: bool,
}

#[component]
fn StagePicture(Props { store, by_step }: &Props) -> Html {
    let experiment = store.experiment();
    let (node, hovered, focused) = (use_node_ref(), use_state_eq(|| None), use_state_eq(|| false));
    let (word, attention) = (use_state_eq(|| None), use_context::<Attention>());
    let lit = attention.as_ref().and_then(|attention| *attention.lit);
    let (room, phase) = (hooks::use_room(&node), frames::use_motion(store));
    let passed = frames::use_passing_time(store);
    let screenful = hooks::use_screenful(&node, room);
    let drawn = room.map(|room| {
        let size = size_in(store, room, screenful);
        let (moment, viewport) = (experiment.run.moment(store.tick()), experiment.viewport(size));
        let caret = Some(experiment.caret).filter(|&caret| (*focused || *by_step) && experiment.selected().is_none() && viewport.steps.shows(caret));
        let stage = Stage::new(&experiment.run, &moment, &viewport, experiment.ready_overlays())
            .beside(experiment.second(), store.tick())
            .highlighting(if lit.is_some() { lit.as_slice() } else { &store.figure().highlights })
            .pointing(caret.map(Pointer::Caret).or(word.map(Pointer::Word)).or(hovered.map(Pointer::At)))
            .marking(experiment.pointed)
            .drafting(experiment.is_stale().then_some(&experiment.work.scenario.timeline))
            .in_motion(phase)
            .playing(passed);
        let (steps, ticks) = (stage.step_axis().clone(), stage.tick_axis().clone());
        let (focused, told) = (focused.setter(), Phrase::parse(&stage.describe_step(experiment.caret)).to_string());
        let row = html! {
            <ProcessRow store={store.clone()} row={stage.canvas()} axis={steps.clone()} {told} onfocus={move |on| focused.set(on)} />
        };
        let has_zones = !experiment.overlays().omitted.zones;
        let edges = has_zones.then(|| zone_edges::edges(store, stage.zone_row(), &steps));
        let geometry = Geometry { width: size.width, steps, ticks, divide: stage.divide(), zoomed: experiment.is_zoomed() };
        let (scene, word) = (stage.scene(), word.setter());
        let words = words::stops(&scene, Callback::from(move |pointed| word.set(pointed)));
        let lanes = lane_choice::buttons(store, &stage);
        // It is always there, or Yew would make the picture anew and lose the focus.
        let tip = stage.tip(&scene);
        let tip = html! { <p class="tip" role="note" aria-label="Tip" hidden={tip.is_none()}>{ tip.as_deref().map(markup::html) }</p> };
        let drawn = html! { <>{ picture(&scene, html! { <>{ row }{ words }{ edges }{ lanes }</> }) }{ tip }</> };
        let parts = hovered.filter(|_| attention.is_some()).map(|point| stage.parts_at(point));
        ((drawn, stage.pointed_solution(), parts.unwrap_or_default()), geometry)
    });
    let (drawn, geometry) = drawn.unzip();
    let (drawn, pointed, parts) = drawn.unwrap_or_default();
    use_effect_with(parts, move |parts| {
        attention.inspect(|attention| attention.pointed.set(parts.clone()));
    });
    // A problem's picture marks the same solution.
    let point = store.on(|rank| Action::Inspect(Inspect::Point(rank)));
    use_effect_with(pointed.filter(|_| experiment.problem().is_some()), move |&rank| {
        point.emit(rank)
    });
    let Gestures { down, moved, up, cancelled, left } =
        use_gestures(store, &node, geometry, hovered.setter());
    html! {
        <div ref={node} class={classes!("picture", experiment.is_zoomed().then_some("zoomed"))} aria-busy={experiment.is_stale().to_string()}
            onpointerdown={down} onpointermove={moved} onpointerup={up} onpointercancel={cancelled} onpointerleave={left}>
            { drawn }
        </div>
    }
}
