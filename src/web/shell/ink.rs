//! The pen and the spotlight: a sheet of glass over the slide, and their buttons.

use std::rc::Rc;

use gloo_timers::callback::Interval;
use web_sys::Element;
use yew::prelude::*;

use crate::app::{Action, Present, Stroke, Tool};
use crate::scene::Point;
use crate::web::Store;
use crate::web::platform::anchors::{Anchors, Frame};
use crate::web::platform::browser;

// Icons, as paths in a box of 12 by 12.
const PEN: &str = "M0 12l.9-3.5 6-6 2.6 2.6-6 6zM7.7 1.7L9.4 0 12 2.6l-1.7 1.7z";
const SPOTLIGHT: &str = "M0 0h12v12H0zM6 2a4 4 0 0 0 0 8a4 4 0 0 0 0-8z";
const ERASER: &str = "M7.5 0L12 4.5 7.8 8.7 3.3 4.2zM2.5 5L7 9.5l-1.2 1.2H12V12H3.3L0 8.7V7.5z";

pub fn buttons(store: &Store) -> Html {
    let icon = |path: &'static str| html! { <svg class="icon" viewBox="0 0 12 12" aria-hidden="true"><path d={path} /></svg> };
    let tool = |name: &'static str, key, path, tool| {
        let (is_in_hand, onclick) = (
            store.presentation.tool == Some(tool),
            store.send(Action::Present(Present::Tool(tool))),
        );
        html! { <button class="small" aria-label={name} title={format!("{name} ({key})")} aria-pressed={is_in_hand.to_string()} {onclick}>{ icon(path) }</button> }
    };
    html! {
        <div class="tools pens">
            { tool("Pen", "d", PEN, Tool::Pen) }
            { tool("Spotlight", "l", SPOTLIGHT, Tool::Spotlight) }
            // Disabling a button would take the focus from it.
            <button class="small" aria-label="Clear the ink" title="Clear this slide’s ink (c)" aria-disabled={store.strokes().is_empty().to_string()}
                onclick={store.send(Action::Present(Present::Erase))}>{ icon(ERASER) }</button>
        </div>
    }
}

#[component]
pub fn Glass(store: &Store) -> Html {
    let placed = use_placed(store.strokes());
    // Chromium takes a quick stroke for a fling, and would spend the next tap on stopping it.
    use_effect_with(store.presentation.tool.is_some(), |&has_a_tool| {
        let keep = |event: &Event| {
            if browser::closest(event, ".glass").is_some() {
                event.prevent_default();
            }
        };
        let listener = has_a_tool.then(|| browser::listen("touchstart", keep));
        || drop(listener)
    });
    html! {
        <div class="over-the-slide" aria-hidden="true">
            <svg class="ink">
                for (stroke, frame) in placed {
                    <path d={line(stroke.points.iter().map(|&point| frame.on_screen(point)))} />
                }
            </svg>
            if store.presentation.tool == Some(Tool::Pen) {
                <Pen ..store.clone() />
            } else if store.presentation.tool == Some(Tool::Spotlight) {
                <Spotlight />
            }
        </div>
    }
}

/// Each stroke with the present place of what it marks.
#[hook]
fn use_placed(strokes: Vec<Rc<Stroke>>) -> Vec<(Rc<Stroke>, Frame)> {
    // Resizing, fitting, scrolling and late fonts all move things, and no one event tells of it.
    const LOOK_MILLISECONDS: u32 = 100;
    let placed = use_state_eq(Vec::new);
    let setter = placed.setter();
    use_effect_with(strokes, move |strokes| {
        let (strokes, has_ink) = (strokes.clone(), !strokes.is_empty());
        let look = move || {
            let anchors = has_ink.then(Anchors::find).flatten();
            let place = |stroke: &Rc<Stroke>| {
                Some((Rc::clone(stroke), anchors.as_ref()?.frame(stroke.anchor)?))
            };
            setter.set(strokes.iter().filter_map(place).collect());
        };
        look();
        let timer = has_ink.then(|| Interval::new(LOOK_MILLISECONDS, look));
        || drop(timer)
    });
    (*placed).clone()
}

/// It curves through the middle of each segment, since a pointer reports only so often.
fn line(points: impl IntoIterator<Item = Point>) -> String {
    let mut points = points.into_iter();
    let Some(mut last) = points.next() else { return String::new() };
    let mut path = format!("M{:.1} {:.1}", last.0, last.1);
    for (x, y) in points {
        path += &format!(
            "Q{:.1} {:.1} {:.1} {:.1}",
            last.0,
            last.1,
            x.midpoint(last.0),
            y.midpoint(last.1)
        );
        last = (x, y);
    }
    path + &format!("L{:.1} {:.1}", last.0, last.1)
}

fn place_of(event: &PointerEvent) -> Point {
    (event.client_x().into(), event.client_y().into())
}

#[component]
fn Pen(store: &Store) -> Html {
    // The pointer that draws, and its line so far. Any other may be the hand that holds it.
    let (drawn, redraw) = (use_mut_ref(|| None::<(i32, Vec<Point>)>), use_force_update());
    let onpointerdown = {
        let (drawn, redraw) = (drawn.clone(), redraw.clone());
        move |event: PointerEvent| {
            if event.button() == 0 && (drawn.borrow().is_none() || event.pointer_type() == "pen") {
                let _ = event
                    .target_unchecked_into::<Element>()
                    .set_pointer_capture(event.pointer_id());
                drawn.replace(Some((event.pointer_id(), vec![place_of(&event)])));
                redraw.force_update();
            }
        }
    };
    let onpointermove = {
        let (drawn, redraw) = (drawn.clone(), redraw.clone());
        move |event: PointerEvent| {
            match &mut *drawn.borrow_mut() {
                Some((id, points)) if *id == event.pointer_id() => points.push(place_of(&event)),
                _ => return,
            }
            redraw.force_update();
        }
    };
    let path = drawn.borrow().as_ref().map(|(_, points)| line(points.iter().copied()));
    let lift = store.on(move |event: PointerEvent| {
        let (_, points) = drawn.borrow_mut().take_if(|(id, _)| *id == event.pointer_id())?;
        Some(Action::Ink(Anchors::find()?.stroke(&points).into()))
    });
    html! {
        <>
            <div class="glass pen" {onpointerdown} {onpointermove} onpointerup={lift.clone()} onpointercancel={lift} />
            <svg class="ink"><path d={path} /></svg>
        </>
    }
}

#[component]
fn Spotlight() -> Html {
    let place = use_state_eq(|| None);
    let setter = place.setter();
    let follow = Callback::from(move |event: PointerEvent| setter.set(Some(place_of(&event))));
    let [cx, cy] =
        place.map_or(["50%"; 2].map(str::to_owned), |(x, y)| [x, y].map(|at| at.to_string()));
    html! {
        <>
            <div class="glass" onpointerdown={follow.clone()} onpointermove={follow} />
            <svg class="spotlight"><circle {cx} {cy} /></svg>
        </>
    }
}
