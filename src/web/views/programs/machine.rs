//! One simulation of a RAM: its instruction, its registers, its lazy copy and its zone counter.

use web_sys::Element;
use yew::prelude::*;

use super::counter::bits;
use crate::app::Action;
use crate::figure::experiment::Inspect;
use crate::program::ZoneCounter;
use crate::program::ram::Sweep;
use crate::run::{Inside, Register};
use crate::scene::Color;
use crate::web::Store;
use crate::web::parts::markup;
use crate::web::platform::browser;
use crate::words::{counted, grouped};

/// Of a longer program, only so many lines around the current one are listed.
const MOST_LINES: usize = 200;

#[component]
pub fn Machine(store: &Store) -> Html {
    let experiment = store.experiment();
    let (run, moment, current) =
        (&experiment.run, experiment.run.moment(store.tick()), use_node_ref());
    let lane = experiment.inspected_lane(&moment);
    let alone = experiment.step_alone();
    let inside = alone.map_or_else(|| run.ram_in(&moment, lane), |step| run.ram_after(step));
    use_effect_with(
        (current.clone(), inside.as_ref().map(|inside| inside.line)),
        |(current, _)| {
            current.cast::<Element>().inspect(browser::reveal_in_its_panel);
        },
    );
    let (Some(inside), Some(tape), Some(at)) = (inside, &run.tape, moment.after.lanes.get(lane))
    else {
        return Html::default();
    };
    let first = inside.line.unwrap_or(0).saturating_sub(MOST_LINES / 2);
    let lines = (1..).zip(tape.program.text.lines()).skip(first).take(MOST_LINES);
    let line = |(number, text): (usize, &str)| {
        let (code, comment) = text.split_at(text.find(['#', ';']).unwrap_or(text.len()));
        let marked = inside.line == Some(number);
        (!code.trim().is_empty()).then(|| html! {
            <li key={number} title={comment.to_owned()} ref={if marked { current.clone() } else { NodeRef::default() }} aria-current={marked.then_some("step")}>
                <span class="note">{ number }</span>{ code }
            </li>
        })
    };
    let (name, tone) = match alone {
        Some(_) => ("By itself,".to_owned(), Color::Ink),
        None if run.has().zones => (format!("M[{lane}]"), Color::Zone(lane)),
        None => ("M".to_owned(), Color::OUTPUT),
    };
    let state = match tape.fault_step() {
        Some(step) if step == inside.step => ", halted by the fault",
        _ if alone.is_some() => "",
        _ if at.retired => ", retired",
        _ if at.halted && run.timeline.is_cut() => ", cut short",
        _ if at.halted => ", halted",
        _ => "",
    };
    // `pace` adds steps that run no instruction, and `preprocess` leaves some uncounted.
    let progress = if run.is_transformed() && alone.is_none() && !at.halted {
        format!(" at step {}, after {}", grouped(at.steps), counted(inside.step, "instruction"))
    } else {
        format!(
            " after {}",
            counted(inside.step, if run.is_transformed() { "instruction" } else { "step" })
        )
    };
    html! {
        <div class={format!("machine tone-{}", tone.name())}>
            <ol class="listing scrolls" aria-label="Instructions" tabindex="0">{ for lines.filter_map(line) }</ol>
            <div class="memory scrolls" role="group" aria-label="Registers" tabindex="0">
                <p><b>{ name }</b>{ progress }{ state }</p>
                <ul>{ for inside.registers.iter().map(register) }</ul>
                if inside.registers.is_empty() {
                    <p class="note">{ "Every register holds 0." }</p>
                } else if inside.omitted > 0 {
                    <p class="note">{ format!("Not shown: {} that the program has written.", counted(inside.omitted.into(), "other register")) }</p>
                }
            </div>
            if let Some(fault) = tape.fault_step() {
                { way_to_the_fault(store, inside.step, fault) }
            }
            if run.has().copies && alone.is_none() {
                <p class="doing"><b>{ "Copy. " }</b>{ copy(lane, &inside) }</p>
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

/// Reads and writes copy registers too, so the sweep may have further to go than there are dashes.
fn copy(lane: usize, inside: &Inside) -> String {
    let parent = format!("M[{}]", lane.saturating_sub(1));
    let Sweep { sparse, left, .. } = match inside.sweep {
        _ if lane < 2 => return "It was loaded, not copied: every register is its own.".to_owned(),
        None => return format!("Finished: it shares nothing with {parent} any more."),
        Some(sweep) => sweep,
    };
    let dashed = match inside.registers.iter().filter(|register| register.shared).count() {
        0 => format!("No register on show is shared with {parent} any more."),
        1 => format!("The dashed register is shared with {parent}."),
        count => format!("The {count} dashed registers are shared with {parent}."),
    };
    let among = if sparse { "of those that were written (sparse)" } else { "in order" };
    format!(
        "{dashed} The sweep visits one more {among} with each instruction, and has {} to go.",
        grouped(left.into())
    )
}

fn zone_test(counter: &ZoneCounter, lane: usize) -> String {
    let (mbit, zone) = (counter.units.mbit().to_string().replace('-', "−"), counter.next_zone());
    format!(
        " and {} of {} moves. *mbit = {mbit}*, so the next move is in $Z$_{{{zone}}}{}.",
        grouped(counter.rest),
        grouped(counter.unit),
        if zone == lane { ", its own zone" } else { "" }
    )
}
