//! A queue whose places are used again, so that a solution needs no allocation of its own.

use std::borrow::Borrow;

pub struct Ring<S: ToOwned + ?Sized> {
    /// Their number is a power of two.
    places: Vec<Option<S::Owned>>,
    first: usize,
    len: usize,
    bytes: usize,
}

impl<S: ToOwned + ?Sized> Ring<S> {
    pub fn new() -> Self {
        Self { places: Vec::from([None]), first: 0, len: 0, bytes: 0 }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    /// Of the solutions themselves, and not of what they point to.
    pub fn bytes(&self) -> usize {
        self.bytes
    }

    #[inline(always)]
    pub fn push(&mut self, solution: &S) {
        if self.len == self.places.len() {
            self.grow();
        }
        let index = (self.first + self.len) & (self.places.len() - 1);
        match &mut self.places[index] {
            Some(used) => solution.clone_into(used),
            fresh => *fresh = Some(solution.to_owned()),
        }
        self.len += 1;
        self.bytes += size_of_val(solution);
    }

    #[inline(always)]
    pub fn pop(&mut self) -> Option<&S> {
        self.len = self.len.checked_sub(1)?;
        let oldest = self.first;
        self.first = (oldest + 1) & (self.places.len() - 1);
        let oldest: &S = self.places[oldest].as_ref()?.borrow();
        self.bytes -= size_of_val(oldest);
        Some(oldest)
    }

    #[cold]
    fn grow(&mut self) {
        self.places.rotate_left(std::mem::take(&mut self.first));
        self.places.resize_with(2 * self.len, || None);
    }
}
