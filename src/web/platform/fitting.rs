//! Making a text fit its box: its images shrink first, and then its type.

use wasm_bindgen::JsCast;
use web_sys::Element;

use super::browser::{all_in, length, set_style};

/// Each of the two shrinks in this many notches.
const NOTCHES: u8 = 16;
/// The shares of the box's height that an image has when the type starts to shrink, and stops.
const IMAGE: [f64; 2] = [0.42, 0.3];
/// The share of a screenful that one scroll takes away. The rest keeps the reader's place.
const STRIDE: f64 = 0.8;
/// Sizes are rounded to pixels.
const SLACK: f64 = 1.0;
const UNBROKEN: &str = "pre, table, math";

/// Sets `--fit`, down to `least`, and `--tallest` for images, which the style sheet goes by.
pub fn fit(frame: &Element, least: f64) {
    let fits_at = |notch: u8, height: f64| {
        let share = |notches: u8| f64::from(notches.min(NOTCHES)) / f64::from(NOTCHES);
        let (images, letters) = (share(notch), share(notch.saturating_sub(NOTCHES)));
        let scale = 1.0 - letters * (1.0 - least);
        let tallest = 1.0 - images * (1.0 - IMAGE[0]) - letters * (IMAGE[0] - IMAGE[1]);
        set_style(frame, "--fit", &scale.to_string());
        let tallest = if notch == 0 { String::new() } else { format!("{}px", tallest * height) };
        set_style(frame, "--tallest", &tallest);
        narrow_what_is_too_wide(frame, least / scale);
        excess(frame) <= 0.0
    };
    // A scroll bar would narrow the lines, and by more in the preview than on the slide.
    set_style(frame, "overflow", "hidden");
    if !fits_at(0, 0.0) {
        let (notches, height) = (Vec::from_iter(1..2 * NOTCHES), f64::from(frame.client_height()));
        let too_large = notches.partition_point(|&notch| !fits_at(notch, height));
        if !fits_at(notches.get(too_large).copied().unwrap_or(2 * NOTCHES), height) {
            set_style(frame, "overflow", "");
            narrow_what_is_too_wide(frame, 1.0);
        }
    }
}

/// A line that cannot be broken shrinks alone. Code does so down to `least`, and is then wrapped.
fn narrow_what_is_too_wide(frame: &Element, least: f64) {
    let parts = all_in(frame, UNBROKEN);
    parts.iter().for_each(restore);
    let (edge, scale) = (frame.get_bounding_client_rect().right(), scale_of(frame));
    let share_that_fits = |part: &Element| {
        let bounds = part.get_bounding_client_rect();
        let (room, need) = match part.matches("pre, [display=block]") {
            Ok(true) => (f64::from(part.client_width()), f64::from(part.scroll_width())),
            _ => ((edge - bounds.left()) / scale, bounds.width() / scale),
        };
        (room > 0.0 && need > room + SLACK).then(|| 0.97 * room / need)
    };
    let shares: Vec<_> = parts.iter().map(share_that_fits).collect();
    for (part, share) in parts.iter().zip(shares) {
        let Some(mut share) = share else { continue };
        if part.local_name() == "pre" {
            share = share.max(least);
            set_style(part, "white-space", "pre-wrap");
        }
        set_style(part, "zoom", &share.to_string());
    }
}

fn restore(part: &Element) {
    set_style(part, "zoom", "");
    set_style(part, "white-space", "");
}

/// Takes [`fit`] back, but for the two numbers, which the style sheet ignores at the desk.
pub fn release(frame: &Element) {
    set_style(frame, "overflow", "");
    all_in(frame, UNBROKEN).iter().for_each(restore);
}

/// It is not rounded to pixels, so that a slide and its smaller preview come to the same fit.
fn excess(frame: &Element) -> f64 {
    let height = |element: &Element| length(element, "height").unwrap_or(0.0);
    frame.first_element_child().map_or(0.0, |words| height(&words) - 1.0001 * height(frame))
}

/// The builder's preview is drawn smaller than it is laid out.
fn scale_of(frame: &Element) -> f64 {
    let laid_out = frame.unchecked_ref::<web_sys::HtmlElement>().offset_width().max(1);
    frame.get_bounding_client_rect().width() / f64::from(laid_out)
}

/// For each screenful but the last, how many of the `items` are to be shown before it scrolls on.
pub fn folds(frame: &Element, items: &str) -> Vec<usize> {
    let height = f64::from(frame.client_height()).max(1.0);
    let scrolls = (excess(frame) / (STRIDE * height)).ceil().max(0.0) as u16;
    let origin = frame.get_bounding_client_rect().top() - f64::from(frame.scroll_top());
    let boxes = Vec::from_iter(all_in(frame, items).iter().map(Element::get_bounding_client_rect));
    let within = |screenful: u16| {
        let top = origin + f64::from(screenful) * STRIDE * height;
        // One that the next scroll would behead cannot wait for it.
        let is_due = |item: &&web_sys::DomRect| {
            item.bottom() <= top + height + SLACK || item.top() < top + STRIDE * height
        };
        boxes.iter().take_while(is_due).count()
    };
    (0..scrolls).map(within).collect()
}

pub fn scroll_to(frame: &Element, screenful: usize) {
    let top = screenful as f64 * STRIDE * f64::from(frame.client_height());
    frame.scroll_to_with_x_and_y(0.0, top);
}
