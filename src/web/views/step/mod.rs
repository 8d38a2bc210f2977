//! A lesson's step: its text, and whatever it shows.

mod dial;
mod question;
mod text;
mod words;

use yew::prelude::*;

use super::compare::CompareView;
use super::limits::ExhibitCard;
use super::playground::TraceCard;
use super::programs::ProgramCard;
use super::start::OpeningCard;
use crate::app::Action;
use crate::figure::{Panel, Showing};
use crate::lesson::Study;
use crate::web::Store;
use crate::web::stage::panels::{Measures, Pseudocode, findings};
use crate::web::stage::{Attending, StageCard};
pub use dial::Slider;
use text::Text;
pub use words::Words;

/// `foot` goes under the text. A brief text stands above its figure, and a longer one beside it.
pub fn step(store: &Store, study: &Study, foot: Html) -> Html {
    let layout = match store.figure().showing {
        Showing::Nothing if store.shows_a_title() => "text-alone title-slide",
        Showing::Nothing => "text-alone",
        _ if study.page.is_brief() => "banner",
        _ => "beside",
    };
    let text = html! {
        <section class="card lesson" aria-label="Lesson">
            // Keyed, so that each step starts scrolled to its top, with an empty answer.
            <Text key={study.opening} ..store.clone() />
            if let Some(dial) = study.dial {
                <Slider store={store.clone()} {dial} />
            }
            { foot }
        </section>
    };
    html! {
        <Attending opening={study.opening}>
            <div class={classes!("lessons", layout)}>
                { store.shows_the_text().then_some(text) }
                { figure(store) }
            </div>
        </Attending>
    }
}

/// The button that goes on with the figure in its own view.
pub fn take_away(store: &Store) -> Option<Html> {
    let name = match store.figure().showing {
        Showing::Nothing | Showing::Opening => return None,
        Showing::Stage => "Open in the playground",
        Showing::Race => "Open in Compare",
        Showing::Exhibit => "Open in Limits",
    };
    Some(html! { <button class="quiet" onclick={store.send(Action::TakeAway)}>{ name }</button> })
}

pub fn figure(store: &Store) -> Html {
    match store.figure().showing {
        Showing::Nothing => Html::default(),
        Showing::Opening => html! { <div class="start"><OpeningCard ..store.clone() /></div> },
        Showing::Stage => stage(store),
        Showing::Race => html! { <CompareView ..store.clone() /> },
        Showing::Exhibit => html! { <ExhibitCard ..store.clone() /> },
    }
}

fn stage(store: &Store) -> Html {
    let experiment = store.experiment();
    let (traced, listed) = (experiment.extras.trace, store.shows(Panel::Pseudocode));
    let stage = if experiment.inspection().pane.and(experiment.pane()).is_some() {
        html! {
            <div translate="no" class="programs">
                <ProgramCard ..store.clone() />
                if store.shows_a_run() {
                    <StageCard ..store.clone() />
                }
            </div>
        }
    } else if traced || listed {
        html! {
            <div translate="no" class={classes!("playground", traced.then_some("traced"))}>
                <StageCard ..store.clone() />
                <div class="side">
                    { listed.then(|| html! { <Pseudocode ..store.clone() /> }) }
                    { traced.then(|| html! { <TraceCard ..store.clone() /> }) }
                </div>
            </div>
        }
    } else {
        html! { <StageCard ..store.clone() /> }
    };
    if store.shows(Panel::Measures) {
        return html! {
            <div class="side measured">
                <Measures ..store.clone() />
                { stage }
                if let Some(findings) = findings(store) {
                    { findings }
                }
            </div>
        };
    }
    stage
}
