//! The trace table beside the stage, and its downloads.

use gloo_file::Blob;
use web_sys::Element;
use yew::prelude::*;

use crate::analysis::trace::{Export, Trace};
use crate::app::Action;
use crate::error::{Error, ErrorKind, Result};
use crate::figure::Play;
use crate::figure::experiment::Show;
use crate::input_limits;
use crate::run::{Run, Seek};
use crate::web::Store;
use crate::web::platform::browser;
use crate::words::grouped;

/// A long trace is shown this many turns at a time, around the tick on show.
const ROWS_ON_SHOW: u64 = 200;

#[component]
pub fn TraceCard(store: &Store) -> Html {
    let experiment = store.experiment();
    let (blank, current) = (experiment.extras.blank, use_node_ref());
    let (run, tick, hidden) = (&experiment.run, store.tick(), experiment.hides_future());
    let turn = run.moment(tick.saturating_sub(1)).tally.turns + 1;
    use_effect_with((current.clone(), turn), |(current, _)| {
        current.cast::<Element>().iter().for_each(browser::reveal_in_its_panel)
    });

    let trace = Trace::of(run);
    let earlier = (turn - 1) % ROWS_ON_SHOW;
    let start = if turn <= ROWS_ON_SHOW {
        0
    } else {
        (0..=earlier).fold(tick, |tick, _| run.previous_turn(tick))
    };
    let shown = run
        .turns_after(start)
        .take(ROWS_ON_SHOW as usize)
        .take_while(|past| !hidden || past.number <= turn);
    let rows = shown.map(|past| {
        let cells = trace.cells(&past, blank || (hidden && past.last_tick > tick));
        let here = past.number == turn && tick > 0;
        let onclick = store.send(Action::Play(Play::Seek(Seek::To(past.last_tick))));
        html! {
            <tr ref={if past.number == turn { current.clone() } else { NodeRef::default() }} aria-current={here.then_some("step")} {onclick}>
                for cell in cells { <td>{ cell }</td> }
            </tr>
        }
    });
    let download = |export: Export, name: &'static str| {
        // An exercise must not hand out its own solution.
        let (run, blank) = (experiment.run.clone(), blank || hidden);
        let onclick = store.on(move |_| match file(&run, export, blank) {
            Ok(contents) => {
                browser::download(
                    &format!("trace{}.{}", if blank { "-blank" } else { "" }, export.extension()),
                    contents,
                );
                None
            }
            Err(error) => Some(Action::Fail(error)),
        });
        html! { <button class="small" title={format!("Download{} as {name}", if blank { " blank" } else { "" })} {onclick}>{ name }</button> }
    };
    let exercise = experiment.extras.exercise;
    html! {
        <section class="card trace" aria-label="Trace">
            <div class="card-head">
                <h2>{ "Trace" }</h2>
                <div class="tools">{ download(Export::Csv, "CSV") }{ download(Export::Latex, "LaTeX") }</div>
            </div>
            <div class="choices">
                <label class="field"><input type="checkbox" checked={blank} onchange={store.on(move |_: Event| Action::Show(Show::Blank(!blank)))} />{ "Blank" }</label>
                <label class="field" title="For a link to set as an exercise">
                    <input type="checkbox" checked={exercise} onchange={store.on(move |_: Event| Action::Show(Show::Exercise(!exercise)))} />
                    { "Hide what lies ahead" }
                </label>
            </div>
            <div class="scrolls" tabindex="0">
                <table>
                    <thead><tr>for heading in trace.headings() { <th scope="col">{ heading }</th> }</tr></thead>
                    <tbody>{ for rows }</tbody>
                </table>
            </div>
            if hidden {
                <p class="note">{ "While the rest is hidden, downloads are blank." }</p>
            }
            if run.total.turns > ROWS_ON_SHOW && !hidden {
                <p class="note">{ format!("{ROWS_ON_SHOW} turns at a time, of {}.", grouped(run.total.turns)) }</p>
            }
        </section>
    }
}

fn file(run: &Run, export: Export, blank: bool) -> Result<Blob> {
    let too_long =
        |error: Error| error.adding(" for a download; \"evenpace trace\" writes any length");
    input_limits::TRACE.check("the trace has", run.total.turns).map_err(too_long)?;
    let mut bytes = Vec::new();
    Trace::of(run)
        .write(&mut bytes, export, blank)
        .map_err(|fault| Error::new(ErrorKind::Io, fault.to_string()))?;
    Ok(Blob::new(bytes.as_slice()))
}
