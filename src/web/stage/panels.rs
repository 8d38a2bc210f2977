//! The panels beside the stage: the pseudocode, the measures with the verdict, and what went wrong.

use yew::prelude::*;

use super::scheme::SchemeCard;
use crate::app::{Action, Mode};
use crate::figure::experiment::{Script, Zoom};
use crate::scene::{self, Measure};
use crate::web::Store;
use crate::web::parts::markup;
use crate::web::parts::search::{break_it, offers_to_break};
use crate::words::grouped;

#[component]
pub fn Pseudocode(store: &Store) -> Html {
    let experiment = store.experiment();
    if experiment.work.has_its_own_scheme() {
        return html! { <SchemeCard ..store.clone() /> };
    }
    let can_be_edited = store.view().traits().is_a_laboratory && experiment.template().is_some();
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
            if can_be_edited && store.mode() == Mode::Desk {
                <button class="small" title="Open it as Python, to change it" onclick={store.send(Action::Script(Script::EditScheme))}>{ "Edit this scheme" }</button>
            }
        </section>
    }
}

#[component]
pub fn Measures(store: &Store) -> Html {
    let experiment = store.experiment();
    let run = &experiment.run;
    let hidden = experiment.hides_future();
    let verdict = match run.bound() {
        _ if experiment.is_stale() || (experiment.is_ahead_of_its_run() && !run.is_blank()) => {
            html! { <span class="verdict note">{ "Before your edit" }</span> }
        }
        _ if run.is_blank() => html! { <span class="verdict note">{ "Not run yet" }</span> },
        _ if hidden => html! { <span class="verdict note">{ "Verdict at the end" }</span> },
        _ if !run.held() && run.logged().is_some() => {
            html! { <span class="verdict broken">{ "✕ It goes wrong" }</span> }
        }
        _ if !run.held() => html! { <span class="verdict broken">{ "✕ Guarantee breaks" }</span> },
        _ if run.timeline.is_cut() => html! { <span class="verdict">{ "⚠ Cut short" }</span> },
        _ if !run.plan.is_safe() => html! { <span class="verdict">{ "⚠ Unsafe setting" }</span> },
        Some(bound) => {
            html! { <span class="verdict held" title={format!("Every solution comes once, and no wait is over the promised bound of {}.", grouped(bound))}>{ "✓ Guarantee holds" }</span> }
        }
        None if run.logged().is_some() => {
            html! { <span class="verdict note">{ "Each solution comes once" }</span> }
        }
        None => html! { <span class="verdict note">{ "No bound promised" }</span> },
    };
    let moment = hidden.then(|| run.moment(store.tick()));
    html! {
        <section translate="no" class="measures" aria-label="Measures">
            for Measure { title, value, aside } in scene::measures(run, moment.as_ref()) {
                <p class="measure"><span>{ title }</span>{ " " }<b>{ value }</b>{ " " }{ aside }{ " " }</p>
            }
            { verdict }
        </section>
    }
}

/// Why the guarantee breaks, or may break, or why the scheme does harm. There is often nothing.
pub fn findings(store: &Store) -> Option<Html> {
    let experiment = store.experiment();
    // The editor tells of a scheme that could not start.
    let is_told_there = experiment.run.is_blank()
        || (experiment.is_stale() && experiment.work.has_its_own_scheme());
    let (run, hidden) = (&experiment.run, experiment.hides_future() || is_told_there);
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
    let worse = run
        .worsening()
        .filter(|_| !hidden && store.mode() == Mode::Desk && store.study().is_none());
    let worse = worse.map(|sentence| html! { <p class="breach worse">{ sentence }</p> });
    let finding = breach.or(survival).or(worse)?;
    Some(
        html! { <section translate="no" class="findings" aria-label="Findings">{ finding }</section> },
    )
}
