//! A problem's picture, in which the instance is changed with mouse, pen, finger or keys.

use std::cell::RefCell;
use std::cmp::Reverse;
use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};

use web_sys::{DomRect, Element};

use yew::prelude::*;

use crate::app::Action;
use crate::figure::experiment::{Inspect, Reshape};
use crate::input_limits::WEIGHT;
use crate::program::problem::{Grip, Problem, Spot};
use crate::scene::Point;
use crate::scene::problem::{self, Handle, Picture, Shaped, Viewing};
use crate::scene::svg::Number;
use crate::web::Store;
use crate::web::parts::markup;
use crate::web::parts::picture::picture;
use crate::web::platform::{browser, hooks};

/// The handle that the pointer holds, where it took it, and where the picture was then.
type Held = Rc<RefCell<Option<(Handle, Point, DomRect)>>>;

/// What every handle's element needs.
#[derive(Clone)]
struct Surface {
    store: Store,
    node: NodeRef,
    width: f64,
    held: Held,
    /// The keyboard's place in a maze, while it is there.
    caret: UseStateHandle<Option<Spot>>,
}

#[component]
pub fn ProblemPicture(store: &Store) -> Html {
    let (experiment, node) = (store.experiment(), use_node_ref());
    let (held, caret): (Held, _) = (use_mut_ref(|| None), use_state_eq(|| None));
    use_touch_on_handles(&node);
    let moment = experiment.run.moment(store.tick());
    let viewing = Viewing {
        marked: experiment.pointed,
        editable: true,
        caret: *caret,
        ..experiment.viewing()
    };
    let drawn = hooks::use_room(&node)
        .and_then(|room| problem::draw(&experiment.run, &moment, problem::fitted(room), viewing));
    let width = drawn.as_ref().map_or(1.0, |drawn| drawn.scene.width);
    let surface = Surface { store: store.clone(), node: node.clone(), width, held, caret };
    let (svg, marks) = drawn
        .map(|Picture { scene, handles, marks }| (picture(&scene, surface.handles(handles)), marks))
        .unwrap_or_default();

    let (held, pointed) = (surface.clone(), experiment.pointed);
    let onpointermove = store.on(move |event: PointerEvent| {
        let event = Some(event).filter(PointerEvent::is_primary)?;
        if let Some((handle, from, bounds)) = held.held.borrow().as_ref() {
            let by = handle.displacement(*from, held.point_of(&event, bounds));
            return Some(Action::Reshape(Reshape::MoveTo(by)));
        }
        let rank = marks.solution_at(
            held.point_of(&event, &held.node.cast::<Element>()?.get_bounding_client_rect()),
        );
        (rank != pointed).then_some(Action::Inspect(Inspect::Point(rank)))
    });
    let letting_go = |reshape| {
        let held = Rc::clone(&surface.held);
        store.on(move |_: PointerEvent| held.take().map(|_| Action::Reshape(reshape)))
    };
    html! {
        <>
            <div ref={node} class="picture problem" aria-busy={experiment.is_stale().to_string()}
                onpointerdown={onpointermove.clone()} {onpointermove}
                onpointerup={letting_go(Reshape::Release)} onpointercancel={letting_go(Reshape::Cancel)}
                // A finger leaves as soon as it is lifted, and what it tapped should stay marked.
                onpointerleave={store.on(|event: PointerEvent| (event.pointer_type() != "touch").then_some(Action::Inspect(Inspect::Point(None))))}>
                { svg }
            </div>
            <p class="doing">{ markup::html(&problem::narrate(&experiment.run, &moment)) }</p>
        </>
    }
}

/// A finger on a handle drags it, and anywhere else it scrolls the page. `touch-action` would say
/// the same, but browsers do not heed it on the parts of an SVG.
#[hook]
fn use_touch_on_handles(node: &NodeRef) {
    use_effect_with(node.clone(), |node| {
        let options = EventListenerOptions::enable_prevent_default();
        let listener = node.cast::<Element>().map(|picture| {
            EventListener::new_with_options(&picture, "touchstart", options, |event| {
                if browser::closest(event, ".takes-touch").is_some() {
                    event.prevent_default();
                }
            })
        });
        || drop(listener)
    });
}

/// Beside the panes' tabs: the instance's size, and the program by itself.
#[component]
pub fn ProblemTools(store: &Store) -> Html {
    let experiment = store.experiment();
    let as_found = experiment.inspection().as_found;
    let growing = |problem: &Problem, larger: bool| {
        let name = problem.names_for_growing()[usize::from(larger)];
        // Disabling a button would take the focus from it.
        html! {
            <button class="small sign" title={name} aria-label={name} aria-disabled={problem.grown(larger).is_none().to_string()}
                onclick={store.send(Action::Reshape(Reshape::Grow(larger)))}>{ if larger { "+" } else { "−" } }</button>
        }
    };
    html! {
        <div class="tools">
            if experiment.run.bound().is_some() {
                <button class="small" title="Show the program by itself beside the scheme, on the same clock"
                    aria-pressed={as_found.to_string()} onclick={store.send(Action::Inspect(Inspect::AsFound(!as_found)))}>{ "Beside “as found”" }</button>
            }
            if let Some(problem) = experiment.problem() {
                { growing(problem, false) }{ growing(problem, true) }
            }
        </div>
    }
}

impl Surface {
    /// An event's place in the scene.
    fn point_of(&self, event: &PointerEvent, bounds: &DomRect) -> Point {
        let scale = self.width / bounds.width();
        // Whole pixels are reported, so the middle of one is the best guess.
        let (x, y) = (f64::from(event.client_x()) + 0.5, f64::from(event.client_y()) + 0.5);
        ((x - bounds.left()) * scale, (y - bounds.top()) * scale)
    }

    /// A small surface must not be buried under a large one. The others keep their order, since an
    /// element that is moved loses the focus.
    fn handles(&self, handles: Vec<Handle>) -> Html {
        let (mut surfaces, others): (Vec<_>, Vec<_>) =
            handles.into_iter().partition(|handle| handle.shaped == Shaped::Surface);
        surfaces
            .sort_by_key(|surface| Reverse((surface.area.width() * surface.area.height()) as u64));
        let group = |handles: Vec<Handle>| html! { <g>{ for handles.into_iter().map(|handle| self.handle(handle)) }</g> };
        html! { <>{ group(surfaces) }{ group(others) }</> }
    }

    fn handle(&self, handle: Handle) -> Html {
        let Handle { grip, area, shaped, ref name, .. } = handle;
        let [x, y, width, height] = [area.left, area.top, area.width(), area.height()]
            .map(|value| Number(value).to_string());
        let (class, role, keys) = match (shaped, grip) {
            (Shaped::Surface, Grip::Capacity) => ("raises", None, ""),
            (Shaped::Surface, _) => ("takes-touch moves", None, ""),
            (Shaped::Slider(_), _) => ("takes-touch raises", Some("slider"), ""),
            (Shaped::Knob, Grip::Corner(_)) => {
                ("takes-touch resizes", Some("button"), ". The arrow keys resize it.")
            }
            (Shaped::Knob, _) => ("takes-touch moves", Some("button"), ". The arrow keys move it."),
            (Shaped::Grid, _) => {
                ("takes-touch paints", Some("button"), ". The arrow keys move, and Enter toggles.")
            }
        };
        let value = if let Shaped::Slider(value) = shaped { Some(value) } else { None };
        // The grid's grip follows the caret, and its element must outlast that to keep the focus.
        let key =
            if shaped == Shaped::Grid { "grid".to_owned() } else { format!("{grip:?} {role:?}") };
        let label = role.map(|_| format!("{name}{keys}"));
        let (gained, lost) = (self.caret.clone(), self.caret.clone());
        html! {
            <rect {key} class={classes!("handle", class)} {x} {y} {width} {height} rx="4" {role} aria-label={label} tabindex={role.and(Some("0"))}
                aria-valuenow={value.map(|value| value.to_string())} aria-valuemin={value.and(Some("0"))} aria-valuemax={value.map(|_| WEIGHT.most.to_string())}
                onpointerdown={self.grabbing(handle.clone())} onkeydown={self.keying(grip)}
                onfocus={move |_| if let Grip::Cell(cell) = grip { gained.set(Some(cell)) }} onblur={move |_| lost.set(None)}
                // Dragging with the mouse must not take the arrow keys from the transport.
                onmousedown={|event: MouseEvent| event.prevent_default()} />
        }
    }

    fn grabbing(&self, handle: Handle) -> Callback<PointerEvent> {
        let held = self.clone();
        self.store.on(move |event: PointerEvent| {
            let picture = held
                .node
                .cast::<Element>()
                .filter(|_| event.button() == 0 && event.is_primary())?;
            let bounds = picture.get_bounding_client_rect();
            let point = held.point_of(&event, &bounds);
            // The picture outlasts a handle, which may be made anew during the drag.
            let _ = picture.set_pointer_capture(event.pointer_id());
            browser::drop_focus();
            held.held.replace(Some((handle.clone(), point, bounds)));
            Some(Action::Reshape(Reshape::Grab(handle.grip_at(point))))
        })
    }

    fn keying(&self, grip: Grip) -> Callback<KeyboardEvent> {
        let caret = self.caret.clone();
        self.store.on(move |event: KeyboardEvent| {
            let stride = if event.shift_key() { 10 } else { 1 };
            let (across, down) = match event.key().as_str() {
                _ if event.alt_key() || event.ctrl_key() || event.meta_key() => return None,
                "ArrowLeft" => (-stride, 0),
                "ArrowRight" => (stride, 0),
                "ArrowUp" => (0, -stride),
                "ArrowDown" => (0, stride),
                "Enter" => (0, 0),
                _ => return None,
            };
            event.prevent_default();
            let by = match grip {
                Grip::Cell((x, y)) if (across, down) != (0, 0) => {
                    caret.set(Some((x + across, y + down)));
                    return None;
                }
                // As on any slider, right is up.
                Grip::Weight(_) | Grip::Capacity => (0, down - across),
                _ => (across, down),
            };
            Some(Action::Reshape(Reshape::Nudge(grip, by)))
        })
    }
}
