//! The yardstick: the geometric scheme as a tight loop over an array, one tick at a time.
//! It keeps its outputs, as the engine does, but has no checkpoints, measures or checker.

pub struct Baseline {
    /// For each step, the rank of its solution, or 0.
    ranks: Vec<u32>,
    solutions: usize,
    delay_bound: usize,
}

pub struct Outputs {
    pub ticks: Vec<u64>,
    pub ranks: Vec<u32>,
}

impl Baseline {
    pub fn new(solution_steps: &[u64]) -> Self {
        let mut ranks = vec![0; solution_steps.last().map_or(0, |&step| step as usize) + 1];
        let mut delay_bound = 1;
        for (rank, &step) in (1..).zip(solution_steps) {
            ranks[step as usize] = rank;
            delay_bound = delay_bound.max(step.div_ceil(rank.into()) as usize);
        }
        Self { ranks, solutions: solution_steps.len(), delay_bound }
    }

    /// Runs to the end, or until `most_ticks` have passed.
    pub fn run(&self, most_ticks: u64) -> Outputs {
        let (d, highest) = (self.delay_bound, self.solutions.next_power_of_two().ilog2() as usize);
        let mut outputs = Outputs {
            ticks: Vec::with_capacity(self.solutions),
            ranks: Vec::with_capacity(self.solutions),
        };
        let (mut steps, mut j, mut tick) = (vec![0; highest + 1], highest, 0);
        'round: while tick < most_ticks {
            let zone = if j == 0 { 1 } else { (d << (j - 1)) + 1 }..=d << j;
            for _ in 0..2 * d {
                tick += 1;
                steps[j] += 1;
                let rank = self.ranks.get(steps[j]).copied().unwrap_or(0);
                if rank != 0 && zone.contains(&steps[j]) {
                    outputs.ticks.push(tick);
                    outputs.ranks.push(rank);
                    j = highest;
                    continue 'round;
                }
            }
            let Some(below) = j.checked_sub(1) else { break };
            j = below;
        }
        outputs
    }
}
