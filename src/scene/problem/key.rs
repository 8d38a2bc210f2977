//! The key under a problem's picture, which names every kind of mark in it.

use super::canvas::Canvas;
use super::{knapsack, maze, queens, rectangles};
use crate::program::problem::Problem;
use crate::run::Run;
use crate::scene::{Color, Figure, Rect, Style, Text};

const ROW: f64 = 19.0;
const SIGN: f64 = 16.0;
const BETWEEN: f64 = 14.0;

#[derive(Clone, Copy)]
pub enum Sign {
    Disc(Style, f64),
    Square(Style, f64),
    Line(Style),
    Slash(Style),
    /// Items on top of one another.
    Stack,
    Cursor,
    Tag,
}

pub fn buffered() -> Style {
    Color::OUTPUT.tint(0.4)
}

pub fn signs(problem: &Problem, run: &Run, is_editable: bool) -> Vec<(Sign, &'static str)> {
    let color = Color::OUTPUT;
    let cursor = (Sign::Cursor, if run.has().zones { "a simulation" } else { "the program" });
    let mut solutions = vec![(Sign::Disc(color.fill(), 5.0), "output")];
    solutions.extend(run.has().buffer.then(|| (Sign::Disc(buffered(), 5.0), "in the buffer")));
    solutions.push((Sign::Disc(Color::Muted.tint(0.4), 2.5), "to come"));
    let own = match problem {
        Problem::Rectangles(_) => {
            let seen = (Sign::Slash(rectangles::SEEN.stroke(1.5)), "met again, and skipped");
            let corner = Sign::Square(Color::Paper.fill().edged(Color::Ink, 1.5), 9.0);
            match is_editable {
                true => vec![seen, (Sign::Tag, "drag to move"), (corner, "drag to resize")],
                false => vec![seen, (Sign::Tag, "a rectangle's number")],
            }
        }
        Problem::Knapsack(_) => vec![
            (Sign::Square(knapsack::HEAVY.tint(0.55), 6.0), "too heavy"),
            (Sign::Stack, "the items in its bag now"),
        ],
        Problem::Maze(_) => {
            return vec![
                cursor,
                (Sign::Line(color.stroke(2.0)), "its path so far"),
                (Sign::Line(color.stroke(2.0).dashed()), "its path, once cut off from T"),
                (Sign::Square(maze::dead_end(), 13.0), "searched in vain"),
                (Sign::Line(color.stroke(11.0).faded(0.2)), "the latest output"),
            ];
        }
        Problem::Queens(_) => {
            return vec![(Sign::Line(queens::attack()), "one queen attacks another")];
        }
    };
    [solutions, vec![cursor], own].concat()
}

/// Takes as many rows as it needs from the foot of `area`.
pub fn draw(canvas: &mut Canvas, area: &mut Rect, signs: Vec<(Sign, &str)>) {
    let (mut x, mut rows, mut placed) = (f64::INFINITY, 0.0, Vec::new());
    for (sign, name) in signs {
        let width = SIGN + 4.0 + Text::note(name, (0.0, 0.0)).width();
        if x + width > area.right {
            (x, rows) = (area.left, rows + 1.0);
        }
        placed.push((sign, name, x, rows - 0.5));
        x += width + BETWEEN;
    }
    let top = area.take_bottom(rows * ROW).top;
    for (sign, name, x, row) in placed {
        let place = Rect::around((x + SIGN / 2.0, top + row * ROW), SIGN, SIGN);
        draw_sign(canvas, sign, place);
        canvas.layer.write(Text::note(name, (place.right + 4.0, place.center().1)));
    }
    canvas.layer.raise();
}

fn draw_sign(canvas: &mut Canvas, sign: Sign, place: Rect) {
    let (center, inner) = (place.center(), place.inset(4.0, 4.0));
    match sign {
        Sign::Disc(style, radius) => canvas.layer.draw(style, Figure::dot(center, radius)),
        Sign::Square(style, side) => canvas.layer.draw(style, Rect::around(center, side, side)),
        Sign::Line(style) => {
            let line = Figure::segment((place.left, center.1), (place.right, center.1));
            canvas.layer.draw(style, line);
        }
        Sign::Slash(style) => {
            let slash = Figure::segment((inner.left, inner.bottom), (inner.right, inner.top));
            canvas.layer.draw(style, slash);
        }
        Sign::Stack => {
            for (top, bottom) in [(1.0, 4.0), (5.0, 9.0), (10.0, 15.0)] {
                let item = inner.down(place.top + top, place.top + bottom);
                canvas.layer.draw(Color::OUTPUT.fill(), item);
            }
        }
        Sign::Cursor => canvas.arrowhead(center, 7.5, Color::OUTPUT),
        Sign::Tag => canvas.tag(place, "1"),
    }
}
