//! The row on which the process is drawn, with mouse, pen, finger or keys.

use web_sys::Element;
use yew::prelude::*;

use super::{Store, browser};
use crate::playground::{Action, Draw};
use crate::scene::svg::Number;
use crate::scene::{Axis, Rect};
use crate::words::grouped;

/// How far from the pointer a solution may be, in a scene's units, and still be the one it erases.
const AIM: f64 = 3.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub row: Rect,
    pub axis: Axis,
}

#[component]
pub fn ProcessRow(Props { store, row, axis }: &Props) -> Html {
    let hovered = use_state_eq(|| None);
    let extent = axis.scale.extent();
    let caret = store.caret.min(extent);
    let content =
        if store.work.scenario.timeline.rank_at(caret).is_some() { "a solution" } else { "silent" };

    let onpointerdown = {
        let axis = axis.clone();
        store.on(move |event: PointerEvent| {
            let (x, row) =
                pointed_at(&event, &axis).filter(|_| event.button() == 0 && event.is_primary())?;
            let _ = row.set_pointer_capture(event.pointer_id());
            browser::drop_focus();
            let step = axis.time_at(x);
            let thin = axis.x(step) - axis.x(step - 1) < 1.0;
            let near =
                if thin { (axis.time_at(x - AIM), axis.time_at(x + AIM)) } else { (step, step) };
            Some(Action::Draw(Draw::Press { step, near }))
        })
    };
    let onpointermove = {
        let (axis, hovered) = (axis.clone(), hovered.setter());
        store.on(move |event: PointerEvent| {
            let step = axis.time_at(pointed_at(&event, &axis).filter(|_| event.is_primary())?.0);
            hovered.set(Some(step));
            (event.buttons() & 1 == 1).then_some(Action::Draw(Draw::DragTo(step)))
        })
    };
    let onkeydown = store.on(|event: KeyboardEvent| {
        let stride = if event.shift_key() { 10 } else { 1 };
        let draw = match event.key().as_str() {
            _ if event.alt_key() || event.ctrl_key() || event.meta_key() => return None,
            "ArrowRight" | "ArrowUp" => Draw::MoveCaret(stride),
            "ArrowLeft" | "ArrowDown" => Draw::MoveCaret(-stride),
            "Home" => Draw::MoveCaret(i64::MIN),
            "End" => Draw::MoveCaret(i64::MAX),
            "Enter" => Draw::ToggleCaret,
            _ => return None,
        };
        event.prevent_default();
        Some(Action::Draw(draw))
    });
    let leave = hovered.setter();

    let [x, y, width, height] = attributes(row.inset(0.0, -3.0));
    html! {
        <g class="process">
            <rect class="canvas" {x} {y} {width} {height} tabindex="0" role="slider" aria-label="Process"
                aria-valuemin="1" aria-valuemax={extent.to_string()} aria-valuenow={caret.to_string()}
                aria-valuetext={format!("Step {}, {content}. Enter toggles it.", grouped(caret))}
                {onpointerdown} {onpointermove} {onkeydown}
                onpointerup={store.on(|_| Action::Draw(Draw::Release))}
                onpointercancel={store.on(|_| Action::Draw(Draw::Cancel))}
                onpointerleave={move |_| leave.set(None)}
                // Drawing with the mouse must not take the arrow keys from the transport.
                onmousedown={|event: MouseEvent| event.prevent_default()} />
            { pointer("caret", *row, axis, caret) }
            if let Some(step) = *hovered {
                { pointer("hover", *row, axis, step) }
            }
        </g>
    }
}

/// The pointer's `x` in the scene, and the row's element.
fn pointed_at(event: &PointerEvent, axis: &Axis) -> Option<(f64, Element)> {
    let row = browser::closest(event, ".canvas")?;
    let bounds = row.get_bounding_client_rect();
    // Whole pixels are reported, so the middle of one is the best guess.
    let share = (f64::from(event.client_x()) + 0.5 - bounds.left()) / bounds.width();
    Some((axis.left + share * (axis.right - axis.left), row))
}

/// A frame around one step, with its number.
fn pointer(class: &'static str, row: Rect, axis: &Axis, step: u64) -> Html {
    let cell = Rect::around(
        (axis.middle(step), row.center().1),
        (axis.x(step) - axis.x(step - 1)).max(4.0),
        row.height(),
    );
    let [x, y, width, height] = attributes(cell);
    let label = format!("step {}", grouped(step));
    let at = cell.center().0.clamp(axis.left + 28.0, (axis.right - 40.0).max(axis.left + 28.0));
    html! {
        <g {class} aria-hidden="true">
            <rect {x} {y} {width} {height} rx="3" />
            <rect class="plate" x={Number(at - 4.2 * label.len() as f64).to_string()} y={Number(row.bottom + 2.0).to_string()}
                width={Number(8.4 * label.len() as f64).to_string()} height="18" rx="4" />
            <text x={Number(at).to_string()} y={Number(row.bottom + 15.0).to_string()}>
                { &label }
            </text>
        </g>
    }
}

fn attributes(rect: Rect) -> [String; 4] {
    [rect.left, rect.top, rect.width(), rect.height()].map(|value| Number(value).to_string())
}
