//! The rows of a log, column by column, since millions of rows must take little memory.

use crate::process::Labels;

#[derive(Default)]
pub struct TimedRows {
    pub times: Vec<f64>,
    /// Each row's line, or its place in an array. The limit on a file's size keeps it within 32 bits.
    places: Vec<u32>,
    /// These two are empty, or have an entry for each row.
    pub labels: Labels,
    pub sizes: Vec<Option<u64>>,
}

impl TimedRows {
    /// With room for so many rows, and for labels of so many bytes together.
    pub fn with_room(rows: usize, label_bytes: usize) -> Self {
        Self {
            times: Vec::with_capacity(rows),
            places: Vec::with_capacity(rows),
            labels: Labels::with_room(if label_bytes > 0 { rows } else { 0 }, label_bytes),
            sizes: Vec::new(),
        }
    }

    pub fn push(&mut self, place: usize, time: f64, label: &str, size: Option<u64>) {
        let earlier = self.times.len();
        self.times.push(time);
        self.places.push(place as u32);
        if !(label.is_empty() && self.labels.is_empty()) {
            (self.labels.len()..earlier).for_each(|_| self.labels.push(""));
            self.labels.push(label);
        }
        if size.is_some() || !self.sizes.is_empty() {
            self.sizes.reserve_exact(self.times.capacity() - self.sizes.len());
            self.sizes.resize(earlier, None);
            self.sizes.push(size);
        }
    }

    pub fn place(&self, index: usize) -> usize {
        self.places[index] as usize
    }

    /// The first row that is earlier than the one above it.
    pub fn first_fall(&self) -> Option<usize> {
        self.times.array_windows().position(|[one, next]| next < one).map(|above| above + 1)
    }

    /// The rows' indices in the order of time, in which equal times keep their own.
    pub fn order(&self) -> Vec<u32> {
        let mut order: Vec<_> = (0..self.times.len() as u32).collect();
        order.sort_by(|&one, &other| {
            self.times[one as usize].total_cmp(&self.times[other as usize])
        });
        order
    }

    pub fn rearrange(&mut self, order: &[u32]) {
        self.times = rearranged(&self.times, order);
        self.places = rearranged(&self.places, order);
        self.sizes = rearranged(&self.sizes, order);
        let mut labels = Labels::with_room(self.labels.len(), self.labels.text_bytes());
        for &index in &order[..self.labels.len()] {
            labels.push(self.labels.at(index as usize));
        }
        self.labels = labels;
    }
}

fn rearranged<T: Copy>(column: &[T], order: &[u32]) -> Vec<T> {
    order[..column.len()].iter().map(|&index| column[index as usize]).collect()
}
