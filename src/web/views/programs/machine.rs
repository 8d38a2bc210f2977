//! One simulation of a RAM: its instruction, its registers, its lazy copy and its zone counter.

use web_sys::Element;
use yew::prelude::*;

use super::counter::bits;
use crate::program::ZoneCounter;
use crate::program::ram::Sweep;
use crate::run::Register;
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
    let inside = run.ram_in(&moment, lane);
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
    let (name, tone) = if run.has().zones {
        (format!("M[{lane}]"), Color::Zone(lane))
    } else {
        ("M".to_owned(), Color::OUTPUT)
    };
    let state = if at.retired {
        ", retired"
    } else if at.halted {
        ", halted"
    } else {
        ""
    };
    html! {
        <div class={format!("machine tone-{}", tone.name())}>
            <ol class="listing scrolls" aria-label="Instructions" tabindex="0">{ for lines.filter_map(line) }</ol>
            <div class="memory scrolls" role="group" aria-label="Registers" tabindex="0">
                <p><b>{ name }</b>{ format!(" after {}{state}", counted(run.program_step(&moment, lane), "step")) }</p>
                <ul>{ for inside.registers.iter().map(register) }</ul>
                if inside.registers.is_empty() {
                    <p class="note">{ "Every register holds 0." }</p>
                } else if inside.omitted > 0 {
                    <p class="note">{ format!("Not shown: {} that the program has written.", counted(inside.omitted.into(), "other register")) }</p>
                }
            </div>
            if run.has().copies {
                <p class="doing"><b>{ "Copy. " }</b>{ copy(lane, inside.sweep) }</p>
            }
            if let Some(counter) = &inside.counter {
                <p class="doing"><b>{ "Counter " }</b>{ bits(&counter.units, None) }{ markup::html(&zone_test(counter, lane)) }</p>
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

fn copy(lane: usize, sweep: Option<Sweep>) -> String {
    match sweep {
        _ if lane < 2 => "It was loaded, not copied: every register is its own.".to_owned(),
        None => format!("Finished: it shares nothing with M[{}] any more.", lane - 1),
        Some(Sweep { sparse, left, .. }) => format!(
            "Dashed registers are shared with M[{}]. Each move copies one more {}: {} to go.",
            lane - 1,
            if sparse { "of those that were written (sparse)" } else { "in order" },
            grouped(left.into())
        ),
    }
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
