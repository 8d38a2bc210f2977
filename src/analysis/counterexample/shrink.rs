//! Makes a counterexample smaller, one cut at a time, until no cut leaves it a counterexample.

#[derive(Clone, Copy, Debug)]
enum Cut {
    /// Takes out some solutions from an index on, with or without the steps that led to them.
    Solutions { from: usize, count: usize, with_steps: bool },
    /// Takes steps out of the wait before a solution. Either the later ones move too, or they stay.
    Wait { before: usize, steps: u64, alone: bool },
}

#[derive(Debug)]
pub struct Shrinker {
    /// The solutions' steps of the smallest counterexample so far.
    pub smallest: Vec<u64>,
    /// The cuts left to try on it, the boldest last.
    cuts: Vec<Cut>,
}

impl Shrinker {
    pub fn new(smallest: Vec<u64>) -> Self {
        let halvings =
            |most: u64| (0..u64::BITS - most.leading_zeros()).rev().map(move |times| most >> times);
        let mut cuts = Vec::new();
        for before in 0..smallest.len() {
            let silence = smallest[before] - step_before(&smallest, before) - 1;
            cuts.extend(
                halvings(silence).flat_map(|steps| {
                    [true, false].map(|alone| Cut::Wait { before, steps, alone })
                }),
            );
        }
        for count in halvings(smallest.len() as u64 / 2).map(|count| count as usize) {
            let starts = (0..=smallest.len() - count).step_by(count);
            cuts.extend(starts.flat_map(|from| {
                [false, true].map(|with_steps| Cut::Solutions { from, count, with_steps })
            }));
        }
        Self { smallest, cuts }
    }

    /// The next smaller process to try.
    pub fn propose(&mut self) -> Option<Vec<u64>> {
        let mut steps = self.smallest.clone();
        let (moved, by) = match self.cuts.pop()? {
            Cut::Solutions { from, count, with_steps } => {
                let length = steps[from + count - 1] - step_before(&steps, from);
                steps.drain(from..from + count);
                (from..steps.len(), if with_steps { length } else { 0 })
            }
            Cut::Wait { before, steps: by, alone } => {
                (before..if alone { before + 1 } else { steps.len() }, by)
            }
        };
        steps[moved].iter_mut().for_each(|step| *step -= by);
        Some(steps)
    }
}

fn step_before(steps: &[u64], index: usize) -> u64 {
    steps[..index].last().copied().unwrap_or(0)
}
