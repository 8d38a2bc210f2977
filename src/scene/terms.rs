//! A formula's terms beside its search tree. Those that the path has made false are struck out.

use super::{Color, Figure, Layer, Rect, Text};
use crate::program::dnf::{Formula, Literal};
use crate::words::grouped;

const ROW: f64 = 24.0;
const WIDEST: f64 = 170.0;

/// Takes its column off the right of `area`. `path` has the values of the fixed variables.
pub fn draw(formula: &Formula, path: &str, area: &mut Rect) -> Layer {
    let mut layer = Layer::new("Terms");
    if formula.listed.is_empty() {
        return layer;
    }
    let most = (0.36 * area.width()).min(WIDEST);
    let sampled = formula.listed.iter().take(64).map(|term| written(term, "", most).width());
    let mut column = area.across(area.right - sampled.fold(78.0, f64::max), area.right);
    area.right = column.left - 14.0;
    layer.write(Text::heading("Terms", column.take_top(ROW)));

    let value_of = |literal: &Literal| {
        path.as_bytes().get(literal.variable as usize).map(|&digit| digit == b'1')
    };
    let is_alive =
        |term: &&Vec<Literal>| term.iter().all(|literal| value_of(literal) != Some(!literal.value));
    // When they do not all fit, only the living are listed.
    let rows = (column.height() / ROW) as usize;
    let all_fit = formula.listed.len() <= rows;
    let listed: Vec<_> = formula.listed.iter().filter(|term| all_fit || is_alive(term)).collect();
    let shown = if listed.len() <= rows { rows } else { rows.saturating_sub(1) };
    for term in listed.iter().take(shown) {
        let at = (column.left, column.take_top(ROW).center().1);
        let text =
            Text { at, ..written(term, if is_alive(term) { path } else { "" }, column.width()) };
        if is_alive(term) {
            layer.write(text);
        } else {
            let strike = Figure::segment(at, (text.bounds().right - 8.0, at.1));
            layer.write(text.colored(Color::Muted));
            layer.draw(Color::Muted.stroke(1.0).faded(0.5), strike);
        }
    }
    if listed.len() > shown {
        let others = format!("+{} alive", grouped((listed.len() - shown) as u64));
        layer.write(Text::note(&others, (column.left, column.take_top(ROW).center().1)));
    }
    layer
}

/// As many literals as fit in `width`. Those that `path` has made true are bold.
fn written(term: &[Literal], path: &str, width: f64) -> Text {
    let literal = |&Literal { variable, value }: &Literal| {
        let markup = format!("{}$x$_{{{}}}", if value { "" } else { "¬" }, variable + 1);
        if (variable as usize) < path.len() { format!("*{markup}*") } else { markup }
    };
    let first = |count: usize| {
        let mut words: Vec<_> = term[..count].iter().map(literal).collect();
        words.extend((count < term.len()).then(|| "…".to_owned()));
        Text::new(&if term.is_empty() { "true".to_owned() } else { words.join(" ") }, (0.0, 0.0))
            .sized(16.0)
    };
    let fitting =
        (1..=term.len().min(12)).rev().map(first).find(|text| text.width() <= 1.05 * width);
    fitting.unwrap_or_else(|| first(0))
}
