//! What a scene is made of.

use super::{Color, Text};

pub type Point = (f64, f64);

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Style {
    /// A colour and its opacity, as is `stroke`.
    pub fill: Option<(Color, f64)>,
    pub stroke: Option<(Color, f64)>,
    pub width: f64,
    pub dashed: bool,
    /// It shows something that has yet to happen.
    to_come: bool,
}

impl Style {
    pub(super) fn filled(color: Color, opacity: f64) -> Self {
        Self { fill: Some((color, opacity)), ..Self::default() }
    }

    pub fn edged(self, color: Color, width: f64) -> Self {
        Self { stroke: Some((color, 1.0)), width, ..self }
    }

    pub fn dashed(self) -> Self {
        Self { dashed: true, ..self }
    }

    /// The style for the part of something that lies ahead, which a layer may hide.
    pub fn to_come(self) -> Self {
        Self { to_come: true, ..self.faded(0.2) }
    }

    pub fn faded(self, factor: f64) -> Self {
        let fade = |(color, opacity): (Color, f64)| (color, opacity * factor);
        Self { fill: self.fill.map(fade), stroke: self.stroke.map(fade), ..self }
    }
}

/// The room for a scene. Without a height, the scene takes as much as it needs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Size {
    pub width: f64,
    pub height: Option<f64>,
}

impl Size {
    /// The same shape, in units small enough for `width` of them to fit.
    pub fn at_least_as_wide_as(self, width: f64) -> Self {
        let factor = (width / self.width).max(1.0);
        Self { width: self.width * factor, height: self.height.map(|height| height * factor) }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub left: f64,
    pub right: f64,
    pub top: f64,
    pub bottom: f64,
}

impl Rect {
    pub fn new(left: f64, right: f64, top: f64, bottom: f64) -> Self {
        Self { left, right: right.max(left), top, bottom: bottom.max(top) }
    }

    pub fn around((x, y): Point, width: f64, height: f64) -> Self {
        Self::new(x - width / 2.0, x + width / 2.0, y - height / 2.0, y + height / 2.0)
    }

    pub fn width(self) -> f64 {
        self.right - self.left
    }

    pub fn height(self) -> f64 {
        self.bottom - self.top
    }

    pub fn center(self) -> Point {
        ((self.left + self.right) / 2.0, (self.top + self.bottom) / 2.0)
    }

    pub fn contains(self, (x, y): Point) -> bool {
        (self.left..=self.right).contains(&x) && (self.top..=self.bottom).contains(&y)
    }

    /// The part that the two have in common, if any.
    pub fn overlap(self, other: Self) -> Option<Self> {
        let (left, right) = (self.left.max(other.left), self.right.min(other.right));
        let (top, bottom) = (self.top.max(other.top), self.bottom.min(other.bottom));
        (left < right && top < bottom).then_some(Self { left, right, top, bottom })
    }

    /// The same rows, from `left` to `right`.
    pub fn across(self, left: f64, right: f64) -> Self {
        Self::new(left, right, self.top, self.bottom)
    }

    /// The same columns, from `top` to `bottom`.
    pub fn down(self, top: f64, bottom: f64) -> Self {
        Self::new(self.left, self.right, top, bottom)
    }

    pub fn inset(self, x: f64, y: f64) -> Self {
        Self::new(self.left + x, self.right - x, self.top + y, self.bottom - y)
    }

    /// Cuts `height` off the top, and returns it.
    pub fn take_top(&mut self, height: f64) -> Self {
        let taken = self.down(self.top, (self.top + height).min(self.bottom));
        self.top = taken.bottom;
        taken
    }

    /// Cuts `height` off the bottom, and returns it.
    pub fn take_bottom(&mut self, height: f64) -> Self {
        let taken = self.down((self.bottom - height).max(self.top), self.bottom);
        self.bottom = taken.top;
        taken
    }

    pub fn rounded(self, radius: f64) -> Figure {
        Figure::Box(self, radius.min(self.width() / 2.0).min(self.height() / 2.0))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Figure {
    /// A rectangle, and the radius of its corners.
    Box(Rect, f64),
    Line(Vec<Point>),
    Polygon(Vec<Point>),
}

impl Figure {
    pub fn segment(from: Point, to: Point) -> Self {
        Self::Line(vec![from, to])
    }

    pub fn dot(center: Point, radius: f64) -> Self {
        Rect::around(center, 2.0 * radius, 2.0 * radius).rounded(radius)
    }
}

impl From<Rect> for Figure {
    fn from(rect: Rect) -> Self {
        Self::Box(rect, 0.0)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// Figures of one style, which a renderer draws as one path.
    Figures(Style, Vec<Figure>),
    Text(Text),
}

/// A named part of a scene. Its shapes are painted in order, and then its parts.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Layer {
    pub name: &'static str,
    pub shapes: Vec<Shape>,
    pub parts: Vec<Layer>,
    /// A new figure may join the shapes from this index on.
    level: usize,
    hides_future: bool,
}

impl Layer {
    pub fn new(name: &'static str) -> Self {
        Self { name, ..Self::default() }
    }

    /// A layer that leaves out, unless `future`, whatever is drawn in a [`Style::to_come`].
    pub fn showing(name: &'static str, future: bool) -> Self {
        Self { hides_future: !future, ..Self::new(name) }
    }

    pub fn shows_future(&self) -> bool {
        !self.hides_future
    }

    /// Adds a figure to the others of its style, which may put it under later shapes of this level.
    pub fn draw(&mut self, style: Style, figure: impl Into<Figure>) {
        if style.to_come && self.hides_future {
            return;
        }
        let figure = figure.into();
        let alike = self.shapes[self.level..].iter_mut().find_map(|shape| match shape {
            Shape::Figures(shared, figures) if *shared == style => Some(figures),
            _ => None,
        });
        match alike {
            Some(figures) => append(figures, figure, style.stroke.is_none()),
            None => self.shapes.push(Shape::Figures(style, vec![figure])),
        }
    }

    pub fn write(&mut self, text: Text) {
        self.shapes.push(Shape::Text(text));
    }

    /// Starts a new level: whatever comes next is painted over all that came before.
    pub fn raise(&mut self) {
        self.level = self.shapes.len();
    }

    /// Outlines the solution that is pointed at, over all that came before.
    pub fn mark(&mut self, outline: Figure) {
        self.raise();
        self.draw(Color::Paper.stroke(5.0), outline.clone());
        self.draw(Color::Ink.stroke(2.5), outline);
        self.raise();
    }

    /// The same around a disc.
    pub fn ring(&mut self, bounds: Rect) {
        self.draw(Color::Ink.stroke(2.0), bounds.inset(-2.5, -2.5).rounded(f64::MAX));
    }

    /// The sign of a lost solution or a missed beat.
    pub fn cross(&mut self, (x, y): Point, radius: f64) {
        for style in [Color::Paper.stroke(5.5), Color::Alarm.stroke(2.5)] {
            self.draw(style, Figure::segment((x - radius, y - radius), (x + radius, y + radius)));
            self.draw(style, Figure::segment((x - radius, y + radius), (x + radius, y - radius)));
        }
    }
}

/// Bars that touch become one, which keeps the path of a dense row short.
fn append(figures: &mut Vec<Figure>, figure: Figure, joinable: bool) {
    if let (true, Some(Figure::Box(last, 0.0)), Figure::Box(next, 0.0)) =
        (joinable, figures.last_mut(), &figure)
        && (last.top, last.bottom) == (next.top, next.bottom)
        && (last.left..=last.right + 0.05).contains(&next.left)
    {
        last.right = last.right.max(next.right);
    } else {
        figures.push(figure);
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    pub width: f64,
    pub height: f64,
    pub layers: Vec<Layer>,
}

impl Scene {
    /// Every shape, in the order of painting.
    pub fn shapes(&self) -> Vec<&Shape> {
        let (mut shapes, mut waiting) = (Vec::new(), Vec::from_iter(self.layers.iter().rev()));
        while let Some(layer) = waiting.pop() {
            shapes.extend(&layer.shapes);
            waiting.extend(layer.parts.iter().rev());
        }
        shapes
    }
}
