//! Hooks for a component: its room, and the values of its controls.

use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, HtmlSelectElement, ResizeObserver};
use yew::prelude::*;
use yew::virtual_dom::VTag;

use super::browser;
use crate::scene::Size;

/// The size of ordinary text in a scene's units.
pub const SCENE_FONT_SIZE: f64 = 14.0;
/// Where the style sheet stacks the panels, and each takes the height that it needs.
const STACKED: &str = "(max-width: 899px)";

/// What has a height of its own even there.
const FILLED: &str = ".hall, .article > .stage:not(.tall)";

/// Reports each change in the size of some elements, for as long as it is kept.
pub struct Watch {
    observer: Option<ResizeObserver>,
    _callback: Closure<dyn Fn()>,
}

impl Watch {
    pub fn sizes(elements: impl IntoIterator<Item = Element>, report: impl Fn() + 'static) -> Self {
        let _callback = Closure::<dyn Fn()>::new(report);
        let observer = ResizeObserver::new(_callback.as_ref().unchecked_ref()).ok();
        for element in elements {
            observer.iter().for_each(|observer| observer.observe(&element));
        }
        Self { observer, _callback }
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.observer.iter().for_each(ResizeObserver::disconnect);
    }
}

/// The room in an element, in a scene's units, once it is known. Scenes scale with the text.
#[hook]
pub fn use_room(node: &NodeRef) -> Option<Size> {
    let room = use_state_eq(|| None);
    let (node, setter) = (node.clone(), room.setter());
    use_effect_with((), move |()| {
        let element = node.cast::<Element>();
        // An element is also reported as it is removed, which the failure page does too.
        let measure = move || {
            if let Some(element) = node.cast::<Element>().filter(|element| element.is_connected()) {
                setter.set(room_in(&element));
            }
        };
        measure();
        let watch = Watch::sizes(element, measure);
        || drop(watch)
    });
    *room
}

/// Where the panels are stacked, the height that the screen leaves the element, in a scene's units.
#[hook]
pub fn use_screenful(node: &NodeRef, room: Option<Size>) -> Option<f64> {
    *use_memo(room, |room| {
        let element =
            node.cast::<Element>().filter(|_| room.is_some_and(|room| room.height.is_none()))?;
        Some(browser::length(&element, "--screenful")? / scale_in(&element)?)
    })
}

fn scale_in(element: &Element) -> Option<f64> {
    Some(browser::length(element, "font-size")? / SCENE_FONT_SIZE)
}

fn room_in(element: &Element) -> Option<Size> {
    // As it is laid out, since the builder's preview is drawn smaller.
    let (scale, side) = (scale_in(element)?, |name| browser::length(element, name));
    let (width, height) = (side("width")?, side("height")?);
    let stacked =
        browser::matches_media(STACKED) && !matches!(element.closest(FILLED), Ok(Some(_)));
    let height = (!stacked).then(|| height / scale);
    (width > 0.0).then(|| Size { width: width / scale, height })
}

/// A `<select>`, and the value that it should show.
pub struct Selection {
    pub node: NodeRef,
    value: String,
}

impl Selection {
    /// An option that is selected as it is drawn. An effect could come a frame or more later.
    pub fn option(&self, value: &str, title: &str) -> Html {
        let mut option = VTag::new("option");
        option.add_attribute("value", value.to_owned());
        // Once a user has picked an option, its attribute no longer moves the list.
        option.add_property("selected", value == self.value);
        option.add_child(html! { title });
        option.into()
    }
}

/// Also takes back a pick that the state has refused.
#[hook]
pub fn use_selection(value: &str) -> Selection {
    let node = use_node_ref();
    let (list, wanted) = (node.clone(), value.to_owned());
    use_effect(move || {
        if let Some(list) = list.cast::<HtmlSelectElement>().filter(|list| list.value() != wanted) {
            list.set_value(&wanted);
        }
    });
    Selection { node, value: value.to_owned() }
}
