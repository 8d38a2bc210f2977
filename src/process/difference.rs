//! A timeline as its difference from another, which is small after an edit however long both are.

use super::Timeline;

/// The solutions between those that both timelines start with and those that both end with.
#[derive(Debug)]
pub struct Difference {
    shared_start: usize,
    shared_end: usize,
    between: Timeline,
    length: u64,
    labelled: bool,
    is_cut: bool,
}

impl Difference {
    /// What makes `target` of `base`.
    pub fn between(base: &Timeline, target: &Timeline) -> Self {
        let (old, new) = (base.solution_steps().len(), target.solution_steps().len());
        let most = old.min(new);
        let shared_start = longest(most, |done, more| base.has_rows_of(target, done, done, more));
        let shared_end = longest(most - shared_start, |done, more| {
            base.has_rows_of(target, old - done - more, new - done - more, more)
        });
        let labelled = !target.labels().is_empty();
        let between = Timeline::joined(&[(target, shared_start..new - shared_end)], 0, labelled);
        Self {
            shared_start,
            shared_end,
            between,
            length: target.length(),
            labelled,
            is_cut: target.is_cut(),
        }
    }

    /// The target again, given the same base.
    pub fn applied_to(&self, base: &Timeline) -> Timeline {
        let count = |timeline: &Timeline| timeline.solution_steps().len();
        let stretches = [
            (base, 0..self.shared_start),
            (&self.between, 0..count(&self.between)),
            (base, count(base) - self.shared_end..count(base)),
        ];
        Timeline::joined(&stretches, self.length, self.labelled).cut_if(self.is_cut)
    }

    pub fn bytes(&self) -> usize {
        self.between.bytes()
    }
}

/// How many rows are alike, up to `most`. `are_alike` is asked about some more rows after those
/// that are known to be, and about many at a time, which is much faster.
fn longest(most: usize, are_alike: impl Fn(usize, usize) -> bool) -> usize {
    let mut done = 0;
    for more in [1 << 12, 1] {
        while done + more <= most && are_alike(done, more) {
            done += more;
        }
    }
    done
}

#[cfg(test)]
mod tests {
    use super::*;

    fn some_timeline(random: &mut fastrand::Rng) -> Timeline {
        let steps: Vec<_> = (1..6).filter(|_| random.bool()).collect();
        let labelled = if random.bool() { steps.len() } else { 0 };
        let labels = (0..labelled).map(|_| ["", "é", "ab"][random.usize(..3)]).collect();
        let sizes = steps.iter().map(|_| Some(2).filter(|_| random.u8(..8) == 0)).collect();
        let timeline = Timeline::new(steps, random.u64(..8)).unwrap().cut_if(random.bool());
        timeline.labelled(labels).unwrap().sized(sizes).unwrap()
    }

    #[test]
    fn any_timeline_comes_back_from_its_difference_to_any_other() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..20_000 {
            let (base, target) = (some_timeline(&mut random), some_timeline(&mut random));
            assert_eq!(Difference::between(&base, &target).applied_to(&base), target);
        }
    }

    #[test]
    fn it_holds_only_what_was_painted() {
        let labels = (0..10_000).map(|rank| format!("s{rank}")).collect();
        let long = Timeline::new((1..=10_000).collect(), 0).unwrap().labelled(labels).unwrap();
        let erased = long.painted(5_000..=5_001, false).unwrap();
        assert!(Difference::between(&erased, &long).bytes() < 50);
    }
}
