//! How far a clicker has got in a step's text, whose items appear one by one.

use super::Node;

/// The attribute of an element that waits for its click.
pub const REVEAL: &str = "data-reveal";

#[derive(Clone, Debug, Default)]
pub struct Unfolding {
    items: usize,
    /// In the order of the text, so an item comes before those inside it.
    pub shown: usize,
}

impl Unfolding {
    pub fn of(text: &[Node]) -> Self {
        Self { items: items_in(text), ..Self::default() }
    }

    /// What a click forwards would do, unless all of the text has been seen.
    pub fn ahead(&self) -> Option<&'static str> {
        (self.shown < self.items).then_some("shows the next item")
    }

    /// False if there was nothing left to do in the text.
    pub fn click(&mut self, forwards: bool) -> bool {
        match forwards {
            true if self.shown < self.items => self.shown += 1,
            false if self.shown > 0 => self.shown -= 1,
            _ => return false,
        }
        true
    }

    pub fn restart(&mut self) {
        self.shown = 0;
    }

    pub fn finish(&mut self) {
        self.shown = self.items;
    }
}

fn items_in(text: &[Node]) -> usize {
    let count = |node: &Node| match node {
        Node::Text(_) => 0,
        Node::Element { attributes, children, .. } => {
            usize::from(attributes.iter().any(|(name, _)| *name == REVEAL)) + items_in(children)
        }
    };
    text.iter().map(count).sum()
}
