//! The Compare view: a race, the table of all schemes, and their costs as the process grows.

use std::sync::Arc;

use yew::prelude::*;

use crate::analysis::compare::{COLUMNS, Entry, advise};
use crate::app::{Action, Mode};
use crate::figure::Panel;
use crate::process::CUT_SHORT;
use crate::scene::race;
use crate::web::Store;
use crate::web::parts::markup;
use crate::web::parts::picture::{picture, tone};
use crate::web::parts::python::RunAndStop;
use crate::web::platform::hooks;

#[component]
pub fn CompareView(store: &Store) -> Html {
    let node = use_node_ref();
    let streams = hooks::use_room(&node).map(|size| {
        picture(&race::streams(&store.figure().race.racers(), store.tick(), size), Html::default())
    });
    // At a desk, the table has only the racers' rows until the others are asked for.
    let (asked, race) = (use_state(|| false), &store.figure().race);
    let whole = *asked
        || (store.mode() != Mode::Desk && store.study().is_none())
        || race.racers().is_empty();
    let rows: Vec<_> = race.entries().filter(|entry| whole || race.is_racing(entry.id())).collect();
    html! {
        <div translate="no" class="compare">
            <div class="card race">
                <div ref={node} class="picture">{ streams }</div>
            </div>
            if store.shows(Panel::Table) {
                { table(store, &rows, whole, asked) }
            }
            if store.mode() == Mode::Desk && store.study().is_none() {
                { advice(&rows) }
            }
            if store.shows(Panel::Growth) {
                <Growth ..store.clone() />
            }
        </div>
    }
}

fn advice(rows: &[&Entry]) -> Html {
    let advice = advise(rows.iter().copied(), |entry| format!("*{}*", entry.name()), None);
    html! {
        <section class="card advice" aria-label="Advice">
            for line in advice.lines.iter().map(String::as_str).chain(advice.is_cut.then_some(CUT_SHORT)) {
                <p>{ markup::html(line) }</p>
            }
        </section>
    }
}

fn table(store: &Store, rows: &[&Entry], whole: bool, asked: UseStateHandle<bool>) -> Html {
    html! {
        <section class="card table scrolls" aria-label="Measures" tabindex="0">
            <table>
                <thead>
                    <tr>
                        <th scope="col">{ "Scheme" }</th>
                        for heading in COLUMNS {
                            <th scope="col">{ heading }</th>
                        }
                    </tr>
                </thead>
                <tbody>{ for rows.iter().map(|entry| row(store, entry, whole)) }</tbody>
            </table>
            if store.mode() == Mode::Desk {
                <button class="small quiet unfolds" aria-expanded={asked.to_string()} onclick={move |_| asked.set(!*asked)}>{ "All schemes" }</button>
            }
        </section>
    }
}

#[component]
fn Growth(store: &Store) -> Html {
    let (node, racers) = (use_node_ref(), store.figure().race.racers());
    let plots =
        hooks::use_room(&node).map(|size| picture(&race::growth(&racers, size), Html::default()));
    html! {
        <section class="card growth" aria-label="Growth">
            <div class="card-head"><h2>{ "As the process grows" }</h2><span class="note">{ "log-log" }</span></div>
            <p class="note">
                { markup::html(store.figure().race.origin()) }
                { store.figure().race.lacks_its_own_growth().then_some(" Your scheme gets its line once it has run at each size.") }
                for racer in racers.iter().filter(|racer| racer.growth.is_empty() && !racer.entry.choices().is_empty()) {
                    { format!(" No line with {}, which suits one size only.", racer.entry.choices()) }
                }
            </p>
            if store.figure().race.lacks_its_own_growth() {
                <RunAndStop store={store.clone()} scheme={Arc::from(store.experiment().work.code())} />
            }
            <div ref={node} class="picture">{ plots }</div>
        </section>
    }
}

fn row(store: &Store, entry: &Entry, choosable: bool) -> Html {
    let (id, racing) = (entry.id(), store.figure().race.is_racing(entry.id()));
    let onchange = store.on(move |_: Event| Action::Race(id, !racing));
    let choices = entry.choices();
    let help = if choices.is_empty() {
        "At its default settings".to_owned()
    } else {
        format!("As in the playground, with {choices}")
    };
    let cells = match entry.cells() {
        Ok(cells) => COLUMNS
            .into_iter()
            .zip(cells)
            .map(|(heading, cell)| html! { <td data-heading={heading}>{ cell }</td> })
            .collect(),
        Err(error) => {
            html! { <td class="refused" colspan={COLUMNS.len().to_string()}>{ error.to_string() }</td> }
        }
    };
    html! {
        <tr key={id} class={classes!(racing.then_some("racing"), entry.run.as_ref().is_ok_and(|run| !run.held()).then_some("breaks"))}>
            <th scope="row">
                <label class={tone(race::color_of(entry))} title={help}>
                    if choosable {
                        <input type="checkbox" checked={racing} {onchange} />
                    }
                    { entry.name() }
                </label>
            </th>
            { cells }
        </tr>
    }
}
