//! Undo and redo.

use std::rc::Rc;

const MOST_UNDOS: usize = 100;

#[derive(Clone, Debug)]
pub struct History<T> {
    past: Vec<Rc<T>>,
    future: Vec<Rc<T>>,
}

impl<T> Default for History<T> {
    fn default() -> Self {
        Self { past: Vec::new(), future: Vec::new() }
    }
}

impl<T: Clone> History<T> {
    /// Remembers the state that a change is about to replace.
    pub fn record(&mut self, replaced: T) {
        self.past.drain(..self.past.len().saturating_sub(MOST_UNDOS - 1));
        self.past.push(Rc::new(replaced));
        self.future.clear();
    }

    pub fn undo(&mut self, present: &T) -> Option<T> {
        travel(&mut self.past, &mut self.future, present)
    }

    pub fn redo(&mut self, present: &T) -> Option<T> {
        travel(&mut self.future, &mut self.past, present)
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }
}

fn travel<T: Clone>(from: &mut Vec<Rc<T>>, to: &mut Vec<Rc<T>>, present: &T) -> Option<T> {
    let reached = from.pop()?;
    to.push(Rc::new(present.clone()));
    Some(Rc::unwrap_or_clone(reached))
}
