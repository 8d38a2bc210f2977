//! A stack whose clones share its lower part, so that copying a large search is cheap.

use std::sync::Arc;

const PAGE: usize = 1 << 12;

/// Only the items that were pushed since the last [`SharedStack::settle`] may be changed.
#[derive(Clone, Debug)]
pub struct SharedStack<T> {
    /// Each is full.
    pages: Vec<Arc<[T]>>,
    top: Vec<T>,
}

impl<T: Copy> SharedStack<T> {
    pub fn new(items: Vec<T>) -> Self {
        Self { pages: Vec::new(), top: items }
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.shared() + self.top.len()
    }

    /// The memory that a clone takes.
    pub fn own_bytes(&self) -> usize {
        size_of_val(&*self.pages) + size_of_val(&*self.top)
    }

    #[inline(always)]
    pub fn get(&self, index: usize) -> T {
        match index.checked_sub(self.shared()) {
            Some(above) => self.top[above],
            None => self.pages[index / PAGE][index % PAGE],
        }
    }

    #[inline(always)]
    pub fn unsettled(&mut self, index: usize) -> &mut T {
        let above = index - self.shared();
        &mut self.top[above]
    }

    #[inline(always)]
    pub fn push(&mut self, item: T) {
        self.top.push(item);
    }

    #[inline(always)]
    pub fn truncate(&mut self, length: usize) {
        if length < self.shared() {
            self.top = self.pages[length / PAGE].to_vec();
            self.pages.truncate(length / PAGE);
        }
        self.top.truncate(length - self.shared());
    }

    /// From now on, the items so far stay as they are.
    #[inline(always)]
    pub fn settle(&mut self) {
        if self.top.len() >= 2 * PAGE {
            self.share();
        }
    }

    #[inline(always)]
    fn shared(&self) -> usize {
        PAGE * self.pages.len()
    }

    /// A page is kept back, so that going up and down at a page's edge copies nothing.
    #[cold]
    fn share(&mut self) {
        let kept = self.top.split_off((self.top.len() / PAGE - 1) * PAGE);
        self.pages.extend(std::mem::replace(&mut self.top, kept).chunks(PAGE).map(Arc::from));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_behaves_as_a_vector_and_its_clones_stay_small() {
        let mut random = fastrand::Rng::with_seed(1);
        let (mut stack, mut plain) = (SharedStack::new(Vec::new()), Vec::new());
        for _ in 0..200 {
            for item in std::iter::repeat_with(|| random.u32(..)).take(3 * PAGE / 2) {
                stack.push(item);
                plain.push(item);
            }
            stack.settle();
            assert!(stack.own_bytes() < 3 * PAGE * size_of::<u32>());
            let length = plain.len().saturating_sub(random.usize(..3 * PAGE));
            stack.truncate(length);
            plain.truncate(length);
            assert!((0..stack.len()).map(|index| stack.get(index)).eq(plain.iter().copied()));
        }
    }
}
