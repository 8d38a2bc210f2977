//! A process with every step numbered, for a reader who has only paper.

use super::{Color, Figure, Layer, Rect, Scene, Text, marks};
use crate::analysis::trace::numbered::{Numbered, zones_in};

const ZONE_NAMES: f64 = 26.0;
const CELL: f64 = 28.0;
const NUMBERS: f64 = 22.0;
const GUTTER: f64 = 72.0;

pub fn draw(process: &Numbered, width: f64) -> Scene {
    let mut layer = Layer::new("The process");
    let pitch = (8.0 * f64::from(process.digits()) + 12.0).max((width - GUTTER) / 16.5);
    let mut rest = Rect::new(GUTTER, width, 0.0, f64::MAX);
    for row in process.rows((rest.width() / pitch) as usize) {
        let zones = zones_in(row);
        let names = rest.take_top(if zones.is_empty() { 2.0 } else { ZONE_NAMES });
        let (cells, numbers) = (rest.take_top(CELL), rest.take_top(NUMBERS));
        let x = |place: usize| GUTTER + pitch * place as f64;
        layer.write(Text::beside("process", cells));
        layer.write(Text::beside("step", numbers).sized(Text::SMALL).colored(Color::Muted));
        for (j, first, count) in zones {
            let row = names.across(x(first), x(first + count));
            let name = marks::zone(&mut layer, j, row, Color::zone(j, process.zones));
            layer.write(name);
        }
        for (place, cell) in row.iter().enumerate() {
            let area = cells.across(x(place), x(place + 1));
            layer.draw(Color::Muted.stroke(1.0), Figure::from(area));
            let Some(step) = cell.step else {
                layer.write(Text::new("…", area.center()).centered());
                continue;
            };
            layer.write(
                Text::note(&step.to_string(), (area.center().0, numbers.top + 10.0)).centered(),
            );
            if let Some(rank) = cell.solution {
                let color = cell.zone.map_or(Color::OUTPUT, |j| Color::zone(j, process.zones));
                let number = Text::new(&rank.to_string(), area.center()).centered();
                layer.draw(
                    color.fill(),
                    Rect::around(area.center(), number.width().max(16.0) + 6.0, 22.0).rounded(11.0),
                );
                layer.write(number.colored(Color::Paper));
            }
        }
    }
    Scene { width, height: rest.top, layers: vec![layer] }
}
