//! What the controls that lie over the stage have in common.

use yew::prelude::*;

use crate::scene::Rect;
use crate::scene::svg::Number;
use crate::web::platform::browser;

/// A rectangle that the style sheet paints.
pub fn area(class: &'static str, rect: Rect) -> Html {
    let [x, y, width, height] =
        [rect.left, rect.top, rect.width(), rect.height()].map(|length| Number(length).to_string());
    html! { <rect {class} {x} {y} {width} {height} rx="3" /> }
}

/// Where the first pointer is along the scene, in the scene's units.
pub fn pointed_x(event: &PointerEvent) -> Option<f64> {
    let row = browser::closest(event, ".scene")?.query_selector(".canvas").ok()??;
    let number = |name| row.get_attribute(name)?.parse::<f64>().ok();
    let bounds = row.get_bounding_client_rect();
    // Whole pixels are reported, so the middle of one is the best guess.
    let share = (f64::from(event.client_x()) + 0.5 - bounds.left()) / bounds.width();
    event.is_primary().then_some(number("x")? + share * number("width")?)
}
