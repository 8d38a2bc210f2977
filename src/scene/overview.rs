//! A strip with the whole of one axis, and the window that the stage shows of it.

use super::shape::Figure;
use super::{Axis, Color, Layer, Rect, Scale, Scene, Window};

const HEIGHT: f64 = 20.0;
const NARROWEST_WINDOW: f64 = 6.0;

/// `times` are the solutions' steps or the outputs' ticks, and `now` is the cursor or the clock.
pub fn overview(
    scale: &Scale,
    window: Option<Window>,
    times: &[u64],
    now: u64,
    width: f64,
) -> Scene {
    let (mut layer, row) = (Layer::default(), Rect::new(0.0, width, 0.0, HEIGHT));
    let axis = Axis { scale: scale.clone(), left: 0.0, right: width };
    layer.draw(Color::Muted.tint(0.1), row.rounded(3.0));
    for mark in axis.marks(times) {
        let left = axis.x(times[mark.index] - 1);
        let right = (axis.x(times[mark.index]) + mark.spread).max(left + 1.5);
        layer.draw(Color::Muted.tint(0.6), row.across(left, right).inset(0.0, 7.0));
    }
    layer.draw(
        Color::Ink.stroke(1.5),
        Figure::segment((axis.x(now), row.top), (axis.x(now), row.bottom)),
    );
    let (left, share) = scale.place_of(window);
    let shown = Rect::around(
        ((left + share / 2.0) * width, row.center().1),
        (share * width).max(NARROWEST_WINDOW),
        HEIGHT - 2.0,
    );
    layer.draw(Color::OUTPUT.tint(0.15).edged(Color::OUTPUT, 2.0), shown.rounded(3.0));
    Scene { width, height: HEIGHT, layers: vec![layer] }
}
