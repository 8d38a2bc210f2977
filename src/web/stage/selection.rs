//! The selected stretch of the process: its outline, its keys, and its bar of buttons.

use web_sys::Element;
use yew::prelude::*;

use super::overlay::area;
use crate::app::Action;
use crate::figure::experiment::Select;
use crate::process::Stretch;
use crate::scene::{Axis, Rect};
use crate::web::Store;
use crate::web::platform::browser;
use crate::words::grouped;

pub fn name(stretch: Stretch) -> String {
    match stretch.length() {
        1 => format!("Step {} is selected.", grouped(stretch.to)),
        _ => {
            format!("Steps {} to {} are selected.", grouped(stretch.from + 1), grouped(stretch.to))
        }
    }
}

/// Most of it lies outside the selection, so that a narrow one can still be moved.
fn end_of(stretch: Stretch, axis: &Axis) -> (f64, f64) {
    let (left, right) = (axis.x(stretch.from), axis.x(stretch.to));
    (right - ((right - left) / 3.0).min(8.0), right + 12.0)
}

pub fn takes_its_end(selected: Option<Stretch>, axis: &Axis, x: f64) -> bool {
    let end = selected
        .filter(|stretch| axis.scale.shows(stretch.to))
        .map(|stretch| end_of(stretch, axis));
    end.is_some_and(|(left, right)| (left..=right).contains(&x))
}

pub fn outline(stretch: Stretch, row: Rect, axis: &Axis) -> Html {
    let ((left, right), end) = (end_of(stretch, axis), axis.x(stretch.to));
    html! {
        <>
            { area("selected", row.across(axis.x(stretch.from), end)) }
            if axis.scale.shows(stretch.to) {
                { area("its-end", row.across(end - 2.5, end + 2.5).inset(0.0, -3.0)) }
                { area("reach", row.across(left, right)) }
            }
        </>
    }
}

pub fn by_key(event: &KeyboardEvent, is_selecting: bool, has_a_selection: bool) -> Option<Select> {
    let stride = if event.shift_key() { 10 } else { 1 };
    Some(match event.key().as_str() {
        _ if event.alt_key() || event.ctrl_key() || event.meta_key() => return None,
        "Enter" if is_selecting || event.shift_key() => Select::AtCaret,
        "Escape" if is_selecting => Select::Mode(false),
        _ if !has_a_selection => return None,
        "ArrowRight" => Select::Move(stride),
        "ArrowLeft" => Select::Move(-stride),
        "ArrowUp" => Select::Resize(stride),
        "ArrowDown" => Select::Resize(-stride),
        "r" => Select::Repeat,
        "Delete" | "Backspace" => Select::Delete,
        _ => return None,
    })
}

#[component]
pub fn SelectionBar(store: &Store) -> Html {
    let (selected, bar) = (store.experiment().selected(), use_node_ref());
    // Not under a drag, which has made a selection already.
    let asked_for = selected.is_none().then(|| bar.clone());
    use_effect_with((), |()| {
        asked_for.and_then(|bar| bar.cast::<Element>()).iter().for_each(browser::reveal)
    });
    let button = |name: &'static str, select: Select| {
        // Disabling a button would take the focus from it.
        html! { <button class="small" aria-disabled={selected.is_none().to_string()} onclick={store.send(Action::Select(select))}>{ name }</button> }
    };
    let hint = match selected {
        Some(stretch) => format!("{} Drag the box, or its right end.", name(stretch)),
        None => "On the top row, click a burst or a silence, or drag over some steps.".to_owned(),
    };
    html! {
        <div ref={bar} class="selection-bar" role="group" aria-label="Shape the process">
            <p class="note">{ hint }</p>
            { button("Earlier", Select::Move(-1)) }
            { button("Later", Select::Move(1)) }
            { button("Shorter", Select::Resize(-1)) }
            { button("Longer", Select::Resize(1)) }
            { button("Repeat", Select::Repeat) }
            { button("Delete", Select::Delete) }
            <button class="small primary" onclick={store.send(Action::Select(Select::Mode(false)))}>{ "Back to drawing" }</button>
        </div>
    }
}
