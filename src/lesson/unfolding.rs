//! How far a clicker has got in a step's text, whose items appear one by one, and which scrolls if
//! it is too long for its slide.

use super::Node;

/// The attribute of an element that waits for its click.
pub const REVEAL: &str = "data-reveal";

#[derive(Clone, Debug, Default)]
pub struct Unfolding {
    items: usize,
    /// In the order of the text, so an item comes before those inside it.
    pub shown: usize,
    /// For each screenful but the last, how many items it and those above it hold.
    folds: Vec<usize>,
    scrolls: usize,
}

impl Unfolding {
    pub fn of(text: &[Node]) -> Self {
        Self { items: items_in(text), ..Self::default() }
    }

    pub fn folds(&self) -> &[usize] {
        &self.folds
    }

    pub fn fold(&mut self, folds: Vec<usize>) {
        self.folds = folds;
    }

    /// From 0. On a smaller screen than before, it keeps up with the items that have been shown.
    pub fn screenful(&self) -> usize {
        let needed = self.folds.iter().take_while(|&&within| within < self.shown).count();
        self.scrolls.clamp(needed, self.folds.len())
    }

    fn items_in_sight(&self) -> usize {
        self.folds.get(self.screenful()).map_or(self.items, |&within| within.min(self.items))
    }

    /// What a click forwards would do, unless all of the text has been seen.
    pub fn ahead(&self) -> Option<&'static str> {
        if self.shown < self.items_in_sight() {
            return Some("shows the next item");
        }
        (self.screenful() < self.folds.len()).then_some("scrolls the text")
    }

    /// False if there was nothing left to do in the text.
    pub fn click(&mut self, forwards: bool) -> bool {
        let screenful = self.screenful();
        let above = screenful.checked_sub(1).and_then(|above| self.folds.get(above));
        (self.shown, self.scrolls) = match forwards {
            true if self.shown < self.items_in_sight() => (self.shown + 1, screenful),
            true if screenful < self.folds.len() => (self.shown, screenful + 1),
            false if above.is_some_and(|&within| self.shown <= within) => {
                (self.shown, screenful - 1)
            }
            false if self.shown > 0 => (self.shown - 1, screenful),
            _ => return false,
        };
        true
    }

    pub fn restart(&mut self) {
        (self.shown, self.scrolls) = (0, 0);
    }

    /// It stays at the end of the text, however long that turns out to be.
    pub fn finish(&mut self) {
        (self.shown, self.scrolls) = (self.items, usize::MAX);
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_item_is_shown_once_it_is_in_sight_and_back_retraces_that() {
        let mut text = Unfolding { items: 3, folds: vec![2, 2, 3], ..Unfolding::default() };
        let places = [(0, 0), (1, 0), (2, 0), (2, 1), (2, 2), (3, 2), (3, 3)];
        for (index, place) in places.into_iter().enumerate() {
            assert_eq!((text.shown, text.screenful()), place);
            assert_eq!([text.ahead().is_some(), text.click(true)], [index < 6; 2]);
        }
        text.finish();
        for (index, place) in places.into_iter().enumerate().rev() {
            assert_eq!((text.shown, text.screenful()), place);
            assert_eq!(text.click(false), index > 0);
        }
    }
}
