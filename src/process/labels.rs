//! The labels of a process in one piece of text, since millions of strings are slow to copy.

use std::fmt;
#[cfg(feature = "tools")]
use std::ops::Range;

#[derive(Clone, Default, PartialEq, Eq)]
pub struct Labels {
    text: String,
    /// Where each label ends in `text`.
    ends: Vec<usize>,
}

impl Labels {
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// The length of all the labels together.
    pub fn text_bytes(&self) -> usize {
        self.text.len()
    }

    /// The label at `index`, from 0. Past the last one it is empty.
    pub fn at(&self, index: usize) -> &str {
        let Some(&end) = self.ends.get(index) else { return "" };
        &self.text[self.start_of(index)..end]
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        (0..self.len()).map(|index| self.at(index))
    }

    pub fn push(&mut self, label: &str) {
        self.text.push_str(label);
        self.ends.push(self.text.len());
    }

    fn start_of(&self, index: usize) -> usize {
        index.min(self.ends.len()).checked_sub(1).map_or(0, |before| self.ends[before])
    }
}

#[cfg(feature = "tools")]
impl Labels {
    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    /// The memory that they hold.
    pub fn bytes(&self) -> usize {
        self.text.len() + size_of_val(self.ends.as_slice())
    }

    /// The first index in `range` whose label fails a test that only the earlier ones pass.
    pub fn partition_point(&self, mut range: Range<usize>, test: impl Fn(&str) -> bool) -> usize {
        while !range.is_empty() {
            let middle = range.start.midpoint(range.end);
            range = if test(self.at(middle)) { middle + 1..range.end } else { range.start..middle };
        }
        range.start
    }

    /// The labels in `range` as one text, and where each ends in that. Past the last they are empty.
    pub(super) fn stretch(&self, range: Range<usize>) -> (&str, Vec<usize>) {
        let (start, end) = (self.start_of(range.start), self.start_of(range.end));
        let mut ends = self.ends[range.start.min(self.len())..range.end.min(self.len())].to_vec();
        ends.resize(range.len(), end);
        ends.iter_mut().for_each(|end| *end -= start);
        (&self.text[start..end], ends)
    }

    /// Stretches of other labels, one after another. Each is filled up with empty labels.
    pub(super) fn joined(stretches: &[(&Self, Range<usize>)]) -> Self {
        let text = |(labels, range): &(&Self, Range<usize>)| {
            labels.start_of(range.start)..labels.start_of(range.end)
        };
        let mut joined = Self {
            text: String::with_capacity(stretches.iter().map(|stretch| text(stretch).len()).sum()),
            ends: Vec::with_capacity(stretches.iter().map(|(_, range)| range.len()).sum()),
        };
        for stretch @ (labels, range) in stretches {
            let (text, offset) = (text(stretch), joined.text.len());
            let end = |index| labels.start_of(index + 1) - text.start + offset;
            joined.ends.extend(range.clone().map(end));
            joined.text.push_str(&labels.text[text]);
        }
        joined
    }
}

impl<S: AsRef<str>> FromIterator<S> for Labels {
    fn from_iter<I: IntoIterator<Item = S>>(each: I) -> Self {
        let mut labels = Self::default();
        each.into_iter().for_each(|label| labels.push(label.as_ref()));
        labels
    }
}

impl fmt::Debug for Labels {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_list().entries(self.iter()).finish()
    }
}

#[cfg(test)]
impl<const N: usize> PartialEq<[&str; N]> for &Labels {
    fn eq(&self, other: &[&str; N]) -> bool {
        self.iter().eq(other.iter().copied())
    }
}
