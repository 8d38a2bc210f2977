//! The row on which the process is drawn, with mouse, pen, finger or keys.

use yew::prelude::*;

use super::overlay::pointed_x;
use super::selection;
use crate::app::Action;
use crate::figure::experiment::{Along, Draw, Select};
use crate::scene::svg::Number;
use crate::scene::{Axis, Rect};
use crate::web::Store;
use crate::web::platform::browser;

/// How far from the pointer a solution may be, in a scene's units, and still be the one it erases.
const AIM: f64 = 3.0;

/// How far above and below the row a stroke may begin.
pub const OVERHANG: f64 = 3.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub row: Rect,
    pub axis: Axis,
    /// What is on the caret's step.
    pub told: String,
    pub onfocus: Callback<bool>,
}

#[component]
pub fn ProcessRow(Props { store, row, axis, told, onfocus }: &Props) -> Html {
    let experiment = store.experiment();
    let extent = experiment.whole_scale(Along::Steps).extent();

    let (is_selecting, selected) = (experiment.is_selecting(), experiment.selected());
    let onpointerdown = {
        let axis = axis.clone();
        store.on(move |event: PointerEvent| {
            let x = pointed_x(&event).filter(|_| event.button() == 0)?;
            let _ = browser::closest(&event, ".process")?.set_pointer_capture(event.pointer_id());
            browser::drop_focus();
            let step = axis.time_at(x);
            if is_selecting || event.shift_key() {
                let select = if selection::takes_its_end(selected, &axis, x) {
                    Select::PressEnd
                } else {
                    Select::Press
                };
                return Some(Action::Select(select(step)));
            }
            let thin = axis.x(step) - axis.x(step - 1) < 1.0;
            let near =
                if thin { (axis.time_at(x - AIM), axis.time_at(x + AIM)) } else { (step, step) };
            Some(Action::Draw(Draw::Press { step, near }))
        })
    };
    let onpointermove = {
        let axis = axis.clone();
        store.on(move |event: PointerEvent| {
            let step = axis.time_at(pointed_x(&event)?);
            (event.buttons() & 1 == 1).then_some(Action::Draw(Draw::DragTo(step)))
        })
    };
    let onkeydown = store.on(move |event: KeyboardEvent| {
        if let Some(select) = selection::by_key(&event, is_selecting, selected.is_some()) {
            event.prevent_default();
            return Some(Action::Select(select));
        }
        let stride = if event.shift_key() { 10 } else { 1 };
        let draw = match event.key().as_str() {
            _ if event.alt_key() || event.ctrl_key() || event.meta_key() => return None,
            "ArrowUp" => Draw::CaretToSolution { forwards: true },
            "ArrowDown" => Draw::CaretToSolution { forwards: false },
            "ArrowRight" => Draw::MoveCaret(stride),
            "ArrowLeft" => Draw::MoveCaret(-stride),
            "Home" => Draw::MoveCaret(i64::MIN),
            "End" => Draw::MoveCaret(i64::MAX),
            "Enter" => Draw::ToggleCaret,
            _ => return None,
        };
        event.prevent_default();
        Some(Action::Draw(draw))
    });
    let drawable = experiment.program().is_none();
    let told = match selected {
        Some(stretch) => format!(
            "{} The arrow keys move and resize them, r repeats and Delete deletes.",
            selection::name(stretch)
        ),
        None if drawable => {
            format!("{told}. Enter toggles it, and Shift with Enter selects its burst or silence.")
        }
        None => format!("{told}."),
    };
    let area = row.inset(0.0, -OVERHANG);
    let [x, y, width, height] =
        [area.left, area.top, area.width(), area.height()].map(|value| Number(value).to_string());
    html! {
        <g class="process" {onpointerdown} {onpointermove}
            onpointerup={store.on(|_| Action::Draw(Draw::Release))}
            onpointercancel={store.on(|_| Action::Draw(Draw::Cancel))}
            // Drawing with the mouse must not take the arrow keys from the transport.
            onmousedown={|event: MouseEvent| event.prevent_default()}>
            <rect class={classes!("canvas", (!drawable).then_some("recorded"))} {x} {y} {width} {height} tabindex="0" role="slider" aria-label="Process"
                aria-valuemin="1" aria-valuemax={extent.to_string()} aria-valuenow={experiment.caret.min(extent).to_string()} aria-valuetext={told}
                {onkeydown} onfocus={onfocus.reform(|_| true)} onblur={onfocus.reform(|_| false)} />
            // In a group of its own, or Yew would make the row anew and lose the focus.
            <g>{ selected.map(|stretch| selection::outline(stretch, area, axis)) }</g>
        </g>
    }
}
