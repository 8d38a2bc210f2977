//! One simulation of a RAM: its instruction, its registers, its lazy copy and its zone counter.

use web_sys::Element;
use yew::prelude::*;

use super::counter::bits;
use crate::app::Action;
use crate::figure::experiment::Inspect;
use crate::run::Register;
use crate::scene::machine::{self, code_in, zone_test};
use crate::web::Store;
use crate::web::parts::markup;
use crate::web::parts::picture;
use crate::web::platform::browser;

/// Of a longer program, only so many lines around the current one are listed.
const MOST_LINES: usize = 200;

#[component]
pub fn Machine(store: &Store) -> Html {
    let experiment = store.experiment();
    let (run, moment, current) =
        (&experiment.run, experiment.run.moment(store.tick()), use_node_ref());
    let lane = experiment.inspected_lane(&moment);
    let machine = machine::Machine::of(run, &moment, lane, experiment.step_alone());
    use_effect_with(
        (current.clone(), machine.as_ref().map(|machine| machine.inside.line)),
        |(current, _)| {
            current.cast::<Element>().inspect(browser::reveal_in_its_panel);
        },
    );
    let (Some(machine), Some(tape)) = (machine, &run.tape) else { return Html::default() };
    let machine::Machine { inside, name, tone, state, copy } = &machine;
    let first = inside.line.unwrap_or(0).saturating_sub(MOST_LINES / 2);
    let lines = (1..).zip(tape.program.text.lines()).skip(first).take(MOST_LINES);
    let line = |(number, text): (usize, &str)| {
        let (code, comment) = text.split_at(code_in(text).len());
        let marked = inside.line == Some(number);
        (!code.trim().is_empty()).then(|| html! {
            <li key={number} title={comment.to_owned()} ref={if marked { current.clone() } else { NodeRef::default() }} aria-current={marked.then_some("step")}>
                <span class="note">{ number }</span>{ code }
            </li>
        })
    };
    html! {
        <div class={classes!("machine", picture::tone(*tone))}>
            <ol class="listing scrolls" aria-label="Instructions" tabindex="0">{ for lines.filter_map(line) }</ol>
            <div class="memory scrolls" role="group" aria-label="Registers" tabindex="0">
                <p><b>{ name }</b>{ state }</p>
                <ul>{ for inside.registers.iter().map(register) }</ul>
                if let Some(note) = machine.note_on_registers() {
                    <p class="note">{ note }</p>
                }
            </div>
            if let Some(fault) = tape.fault_step() {
                { way_to_the_fault(store, inside.step, fault) }
            }
            if let Some(copy) = copy {
                <p class="doing"><b>{ "Copy. " }</b>{ copy }</p>
            }
            if let Some(counter) = &inside.counter {
                <p class="doing"><b>{ "Counter " }</b>{ bits(&counter.units, None) }{ markup::html(&zone_test(counter, lane)) }</p>
            }
        </div>
    }
}

fn way_to_the_fault(store: &Store, step: u64, fault: u64) -> Html {
    let button = |name: &'static str, to: Option<u64>| {
        // Disabling a button would take the focus from it.
        html! { <button class="small" aria-disabled={(to == Some(step)).to_string()} onclick={store.send(Action::Inspect(Inspect::Alone(to)))}>{ name }</button> }
    };
    html! {
        <div class="tools" role="group" aria-label="The program by itself">
            { button("Previous instruction", Some(step.saturating_sub(1))) }
            { button("Next instruction", Some(fault.min(step + 1))) }
            { button("To the fault", Some(fault)) }
            if store.experiment().step_alone().is_some() {
                { button("Back to the run", None) }
            }
        </div>
    }
}

fn register(&Register { address, value, written, changed, shared }: &Register) -> Html {
    let class = classes!(
        changed.then_some("changed"),
        shared.then_some("shared"),
        (!written).then_some("blank")
    );
    html! {
        <li key={address} {class}>
            <span>{ format!("r{address}") }</span>{ " " }<b>{ value }</b>
            if shared {
                <span class="unseen">{ " shared" }</span>
            }
        </li>
    }
}
