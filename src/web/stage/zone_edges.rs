//! The edges of the zones, to drag, add and remove with mouse, pen, finger or keys.

use web_sys::Element;
use yew::prelude::*;

use super::overlay::{area, pointed_x};
use super::process_row::OVERHANG;
use crate::app::Action;
use crate::figure::experiment::Rezone;
use crate::scene::svg::Number;
use crate::scene::{Axis, Rect};
use crate::web::Store;
use crate::web::platform::browser;

/// How far from an edge the pointer may be, in a scene's units, and still take it.
const REACH: f64 = 7.0;

/// The edges are marked, and are stops of Tab, only among the settings or once they have been
/// changed. Otherwise only a mouse takes one, since it shows under the pointer first.
pub fn edges(store: &Store, row: Rect, axis: &Axis) -> Html {
    let experiment = store.experiment();
    let explained = store.shows_settings && store.study().is_none();
    let (ends, marked) = (experiment.zone_ends(), explained || experiment.run.has().listed_zones);
    // The process row reaches into this one.
    let target = row.down(row.top, row.bottom - OVERHANG);
    let on_show = || ends.iter().copied().enumerate().filter(|&(_, end)| axis.scale.shows(end));
    let places: Vec<_> = on_show().map(|(j, end)| (j, axis.x(end))).collect();
    let (pressed, moved) = (axis.clone(), axis.clone());
    let onpointerdown = store.on(move |event: PointerEvent| {
        let is_seen =
            event.pointer_type() != "touch" || browser::closest(&event, ".mouse-only").is_none();
        let x = pointed_x(&event).filter(|_| event.button() == 0 && is_seen)?;
        // The group outlasts an edge, which may vanish during the drag.
        let _ = browser::closest(&event, ".edges")
            .map(|edges: Element| edges.set_pointer_capture(event.pointer_id()));
        browser::drop_focus();
        let distance = |&(_, at): &(usize, f64)| (at - x).abs();
        let nearest = places.iter().min_by(|a, b| distance(a).total_cmp(&distance(b)));
        Some(Action::Rezone(match nearest.filter(|edge| distance(edge) <= REACH + 1.0) {
            Some(&(j, _)) => Rezone::Grab(j),
            None => Rezone::Add(pressed.boundary_at(x)),
        }))
    });
    let onpointermove = store.on(move |event: PointerEvent| {
        let x = pointed_x(&event).filter(|_| event.buttons() & 1 == 1)?;
        Some(Action::Rezone(Rezone::MoveTo(moved.boundary_at(x))))
    });
    let edge = |(j, end): (usize, u64)| {
        let (x, before) = (axis.x(end), ends[..j].last().copied().unwrap_or(0));
        let [left, right, top, tip] =
            [x - 4.5, x + 4.5, row.bottom - 7.0, row.bottom + 1.0].map(Number);
        let label = marked.then(|| format!("End of zone {j}"));
        let told = marked
            .then(|| format!("Step {end}. Enter splits the zone, and Delete removes this edge."));
        html! {
            <g key={j} class={classes!("edge", (!marked).then_some("mouse-only"))} role={marked.then_some("slider")} tabindex={marked.then_some("0")} aria-label={label}
                aria-valuenow={marked.then(|| end.to_string())} aria-valuetext={told} onkeydown={keying(store, j, before.midpoint(end))}>
                { area("reach", target.across(x - REACH, x + REACH)) }
                <path class="grip" d={format!("M{left} {top}H{right}L{} {tip}Z", Number(x))} />
            </g>
        }
    };
    html! {
        <g class={classes!("edges", marked.then_some("marked"))} {onpointerdown} {onpointermove}
            onpointerup={store.on(|_| Action::Rezone(Rezone::Release))} onpointercancel={store.on(|_| Action::Rezone(Rezone::Cancel))}
            // Dragging with the mouse must not take the arrow keys from the transport.
            onmousedown={|event: MouseEvent| event.prevent_default()}>
            { (marked && !ends.is_empty()).then(|| area(if explained { "splits" } else { "splits mouse-only" }, target)) }
            <g>{ for on_show().map(edge) }</g>
        </g>
    }
}

fn keying(store: &Store, edge: usize, middle: u64) -> Callback<KeyboardEvent> {
    store.on(move |event: KeyboardEvent| {
        let stride = if event.shift_key() { 10 } else { 1 };
        let rezone = match event.key().as_str() {
            _ if event.alt_key() || event.ctrl_key() || event.meta_key() => return None,
            "ArrowRight" | "ArrowUp" => Rezone::Nudge(edge, stride),
            "ArrowLeft" | "ArrowDown" => Rezone::Nudge(edge, -stride),
            "Enter" => Rezone::Add(middle),
            "Delete" | "Backspace" => Rezone::Remove(edge),
            _ => return None,
        };
        event.prevent_default();
        Some(Action::Rezone(rezone))
    })
}
