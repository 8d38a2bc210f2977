//! The panels beside the stage: the pseudocode, and the measures with the verdict.

use yew::prelude::*;

use crate::app::{Action, Mode};
use crate::figure::experiment::Zoom;
use crate::scene::{self, Measure};
use crate::web::Store;
use crate::web::parts::markup;
use crate::web::parts::search::{break_it, offers_to_break};
use crate::words::grouped;

#[component]
pub fn Pseudocode(store: &Store) -> Html {
    let experiment = store.experiment();
    let lines = scene::pseudocode(&experiment.run, &experiment.run.moment(store.tick()));
    html! {
        <section class="card pseudocode" aria-label="Pseudocode">
            <div class="card-head">
                <h2>{ "Pseudocode" }</h2>
                if experiment.run.has().keeps_the_papers_rules() {
                    <span class="note">{ experiment.run.scheme.source }</span>
                } else {
                    <b>{ format!("No longer {}", experiment.run.scheme.source) }</b>
                }
            </div>
            <ol>
                for (line, marked) in lines {
                    <li class={format!("indent-{}", line.indent)} aria-current={marked.then_some("step")}>
                        { markup::html(line.text) }
                    </li>
                }
            </ol>
        </section>
    }
}

#[component]
pub fn Measures(store: &Store) -> Html {
    let experiment = store.experiment();
    let run = &experiment.run;
    let hidden = experiment.hides_future();
    let verdict = match run.bound() {
        _ if experiment.is_stale() => html! { <span class="note">{ "Before your edit" }</span> },
        _ if hidden => html! { <span class="note">{ "Verdict at the end" }</span> },
        _ if !run.held() => html! { <span class="verdict broken">{ "✕ Guarantee breaks" }</span> },
        _ if run.timeline.is_cut() => html! { <span class="verdict">{ "⚠ Cut short" }</span> },
        _ if !run.plan.is_safe() => html! { <span class="verdict">{ "⚠ Unsafe setting" }</span> },
        Some(_) => html! { <span class="verdict held">{ "✓ Guarantee holds" }</span> },
        None => html! { <span class="note">{ "No bound promised" }</span> },
    };
    let breach = run.breach().filter(|_| !hidden).map(|breach| {
        html! {
            <p class="breach">
                <b>{ breach.what }</b>{ " " }{ breach.cause }{ " " }
                <button class="small" onclick={store.send(Action::Zoom(Zoom::ToBreach))}>
                    { format!("Go to tick {}", grouped(breach.tick)) }
                </button>
            </p>
        }
    });
    let survival = run.mere_survival().filter(|_| !hidden).map(|why| {
        html! { <p class="breach unsafe">{ why }{ " " }{ offers_to_break(store).then(|| break_it(store)) }</p> }
    });
    let strip = store.mode() != Mode::Desk || !store.view().traits().is_a_laboratory;
    let worse = run.worsening().filter(|_| !hidden);
    let idea = (run.held()
        && run.plan.is_safe()
        && !hidden
        && (worse.is_none() || experiment.overlays().tiles))
        .then_some(run.scheme.idea);
    html! {
        <section translate="no" class={classes!("card", "measures", "scrolls", strip.then_some("strip"))} aria-label="Measures" tabindex="0">
            <div class="card-head">
                <h2>{ "Measures" }</h2>
                { verdict }
            </div>
            { breach }
            { survival }
            { for scene::measures(run, &run.moment(store.tick())).into_iter().map(|shown| measure(if experiment.hides_the_process() { shown.in_the_fog() } else { shown }, hidden)) }
            if let Some(sentence) = worse {
                <p class="remark worse">{ sentence }</p>
            }
            if let Some(idea) = idea {
                <p class="remark">{ markup::html(idea) }</p>
            }
        </section>
    }
}

fn measure(measure: Measure, only_so_far: bool) -> Html {
    let Measure { title, value, share, bound, note, note_so_far } = measure;
    let note = if only_so_far { note_so_far } else { note };
    let percent = |share: f64| format!("{}%", (100.0 * share).round() as u8);
    html! {
        <div class="measure">
            <p><span>{ title }</span>{ " " }<b>{ value }</b></p>
            <svg class="meter" aria-hidden="true">
                <rect class="fill-line" y="25%" width="100%" height="50%" rx="3" />
                <rect class="fill-zone0" y="25%" width={percent(share)} height="50%" rx="3" />
                if let Some(bound) = bound {
                    <line class="stroke-ink" x1={percent(bound)} x2={percent(bound)} y2="100%" stroke-width="2" />
                }
            </svg>
            <p class="note">
                for part in note.split_inclusive(" · ") {
                    <span>{ part }</span>
                }
            </p>
        </div>
    }
}
