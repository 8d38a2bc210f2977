//! Pointing at the stage, and zooming or panning it by wheel, drag and pinch.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::app::Action;
use crate::figure::experiment::{Along, Draw, Zoom};
use crate::scene::{Axis, Point};
use crate::web::Store;
use crate::web::platform::browser;

/// A notch of a mouse wheel is about 100 pixels, and zooms by a half.
const ZOOM_PER_PIXEL: f64 = 0.004;
const PIXELS_PER_LINE: f64 = 33.0;

/// Where the two axes lie in the scene on show.
#[derive(Clone, Debug, PartialEq)]
pub struct Geometry {
    pub width: f64,
    pub steps: Axis,
    pub ticks: Axis,
    /// Above this are the steps, and below it the ticks.
    pub divide: f64,
    pub zoomed: bool,
}

/// The handlers for the element around the scene.
pub struct Gestures {
    pub down: Callback<PointerEvent>,
    pub moved: Callback<PointerEvent>,
    pub up: Callback<PointerEvent>,
    pub cancelled: Callback<PointerEvent>,
    pub left: Callback<PointerEvent>,
}

/// From an event at a point on an axis, to an action and the point that is now hovered.
type Handle = fn(&mut Tracker, &PointerEvent, Point, Along) -> (Option<Action>, Option<Point>);

#[derive(Default)]
struct Tracker {
    geometry: Option<Geometry>,
    /// Each pointer that is down, and its `x`.
    pointers: Vec<(i32, f64)>,
    along: Option<Along>,
    drawing: bool,
}

impl Tracker {
    /// An event's place in the scene, and the axis there.
    fn locate(&self, node: &NodeRef, event: &MouseEvent) -> Option<(Point, Along)> {
        let (geometry, bounds) =
            (self.geometry.as_ref()?, node.cast::<Element>()?.get_bounding_client_rect());
        let scale = geometry.width / bounds.width();
        let (x, y) = (
            f64::from(event.client_x()) + 0.5 - bounds.left(),
            f64::from(event.client_y()) - bounds.top(),
        );
        Some((
            (x * scale, y * scale),
            if y * scale < geometry.divide { Along::Steps } else { Along::Ticks },
        ))
    }

    fn share_at(&self, along: Along, x: f64) -> f64 {
        let axis = self
            .geometry
            .as_ref()
            .map(|geometry| if along == Along::Steps { &geometry.steps } else { &geometry.ticks });
        axis.map_or(0.5, |axis| axis.share_at(x))
    }

    fn is_zoomed(&self) -> bool {
        self.geometry.as_ref().is_some_and(|geometry| geometry.zoomed)
    }

    /// One pointer drags the axis along. Of two, each keeps the time that is under it.
    fn drag(&mut self, id: i32, x: f64) -> Option<Zoom> {
        let (along, moved) =
            (self.along?, self.pointers.iter().position(|&(pointer, _)| pointer == id)?);
        let from = std::mem::replace(&mut self.pointers[moved].1, x);
        match self.pointers.iter().find(|&&(pointer, _)| pointer != id) {
            Some(&(_, other)) => {
                let (before, after) = ((from - other).abs().max(10.0), (x - other).abs().max(10.0));
                Some(Zoom::Axis(
                    along,
                    after / before,
                    Some(self.share_at(along, other).clamp(0.0, 1.0)),
                ))
            }
            None if self.drawing || !self.is_zoomed() || x == from => None,
            None => Some(Zoom::Pan(along, self.share_at(along, from) - self.share_at(along, x))),
        }
    }

    /// Ctrl and the wheel zoom, as a pinch on a touchpad does. A plain wheel is left to the page.
    fn wheel(&self, node: &NodeRef, event: &WheelEvent) -> Option<Zoom> {
        let ((x, _), along) = self.locate(node, event)?;
        let unit =
            if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { PIXELS_PER_LINE };
        let (across, down) = (event.delta_x() * unit, event.delta_y() * unit);
        if event.ctrl_key() || event.meta_key() {
            let factor = (-ZOOM_PER_PIXEL * down.clamp(-400.0, 400.0)).exp();
            return Some(Zoom::Axis(along, factor, Some(self.share_at(along, x).clamp(0.0, 1.0))));
        }
        let sideways = if event.shift_key() {
            across + down
        } else if across.abs() > down.abs() {
            across
        } else {
            0.0
        };
        (sideways != 0.0 && self.is_zoomed())
            .then(|| Zoom::Pan(along, self.share_at(along, x + sideways) - self.share_at(along, x)))
    }
}

/// `hover` is told where a pointer rests on the scene.
#[hook]
pub fn use_gestures(
    store: &Store,
    node: &NodeRef,
    geometry: Option<Geometry>,
    hover: UseStateSetter<Option<Point>>,
) -> Gestures {
    let tracker = use_mut_ref(Tracker::default);
    tracker.borrow_mut().geometry = geometry;

    let (wheeled, send) = (tracker.clone(), store.on(Action::Zoom));
    use_effect_with(node.clone(), move |node| {
        // Yew's own wheel listener is passive, and could not stop the browser from zooming the page.
        let (options, scene) = (EventListenerOptions::enable_prevent_default(), node.clone());
        let listener = node.cast::<Element>().map(|element| {
            EventListener::new_with_options(&element, "wheel", options, move |event| {
                let zoom = event.dyn_ref().and_then(|event| wheeled.borrow().wheel(&scene, event));
                if let Some(zoom) = zoom {
                    event.prevent_default();
                    send.emit(zoom);
                }
            })
        });
        || drop(listener)
    });

    let (picture, forget) = (node.clone(), hover.clone());
    use_effect_with((), move |()| {
        let listener = browser::listen("pointerdown", move |event: &Event| {
            if browser::closest(event, ".picture") != picture.cast::<Element>() {
                forget.set(None);
            }
        });
        || drop(listener)
    });

    let handler = |handle: Handle| {
        let (tracker, node, hover) = (tracker.clone(), node.clone(), hover.clone());
        store.on(move |event: PointerEvent| {
            let (point, along) = tracker.borrow().locate(&node, &event)?;
            let (action, hovered) = handle(&mut tracker.borrow_mut(), &event, point, along);
            hover.set(hovered);
            action
        })
    };
    Gestures {
        down: handler(|tracker, event, point, along| {
            if event.is_primary() {
                tracker.pointers.clear();
                (tracker.along, tracker.drawing) =
                    (Some(along), browser::closest(event, ".process, .edges").is_some());
            }
            tracker.pointers.push((event.pointer_id(), point.0));
            // A second finger turns a stroke into a pinch.
            ((!event.is_primary()).then_some(Action::Draw(Draw::Cancel)), Some(point))
        }),
        moved: handler(|tracker, event, point, _| {
            let zoom = (event.buttons() & 1 == 1)
                .then(|| tracker.drag(event.pointer_id(), point.0))
                .flatten();
            (zoom.map(Action::Zoom), Some(point).filter(|_| zoom.is_none()))
        }),
        up: handler(|tracker, event, point, _| {
            tracker.pointers.retain(|&(id, _)| id != event.pointer_id());
            (None, Some(point))
        }),
        cancelled: handler(|tracker, event, _, _| {
            tracker.pointers.retain(|&(id, _)| id != event.pointer_id());
            (None, None)
        }),
        // A finger leaves as soon as it is lifted, and what it tapped should stay explained.
        left: Callback::from(move |event: PointerEvent| {
            tracker.borrow_mut().pointers.retain(|&(id, _)| id != event.pointer_id());
            if event.pointer_type() != "touch" {
                hover.set(None);
            }
        }),
    }
}
