//! What a simulation is looking at, and why that is a solution or is not.

use crate::program::problem::{Candidate, Problem};
use crate::run::{Moment, Run};
use crate::words::grouped;

/// Of the simulation that moved last, in the markup of a phrase.
pub fn narrate(run: &Run, moment: &Moment) -> String {
    let told = moment.mover().and_then(|(lane, _)| {
        let name = if run.has().zones { format!("*M[{lane}]*") } else { "It".to_owned() };
        if moment.after.lanes.get(lane)?.halted {
            let why = if run.timeline.is_cut() {
                "has reached the end of what was recorded"
            } else {
                "has no solution left to find"
            };
            return Some(format!("{name} {why}."));
        }
        let candidate = run.tape.as_ref()?.candidate_at(run.program_step(moment, lane))?;
        Some(format!("{name} {}.", describe(&candidate, run.problem()?)?))
    });
    let opening = |problem: &Problem| {
        let promise = problem
            .promise()
            .map(|bound| format!(" Its amortized delay is provably at most {bound}."));
        invitation(problem).to_owned() + &promise.unwrap_or_default()
    };
    told.or_else(|| run.problem().map(opening)).unwrap_or_default()
}

fn invitation(problem: &Problem) -> &'static str {
    match problem {
        Problem::Rectangles(_) => "Drag a rectangle to move it, or its corner to resize it.",
        Problem::Knapsack(_) => "Drag a weight or the capacity up or down.",
        Problem::Maze(_) => {
            "Click or drag to paint walls, or to erase them. S and T can be dragged too."
        }
        Problem::Queens(_) => "Each step tries one square, row by row and from left to right.",
    }
}

fn describe(candidate: &Candidate, problem: &Problem) -> Option<String> {
    Some(match (candidate, problem) {
        (Candidate::Visit(visit), _) => {
            let (index, (x, y)) = visit.at;
            let verdict = visit.seen_in().map_or("is new".to_owned(), |owner| {
                format!("was *seen before*, in rectangle {}", owner + 1)
            });
            format!("is in rectangle {}, at the point {x},{y}, which {verdict}", index + 1)
        }
        (Candidate::Bag(bag), Problem::Knapsack(knapsack)) => {
            let weight = knapsack.weight_of(bag.set());
            let verdict = if weight <= knapsack.capacity { "fits" } else { "is *too heavy*" };
            format!("packs a bag that weighs {}, which {verdict}", grouped(weight))
        }
        (Candidate::Path(path), Problem::Maze(maze)) => match path.cells().last()? {
            head if head == maze.target => "reaches T, so its path is a solution",
            _ if path.dead_end().is_some() => {
                "is in a *dead end*: it cannot reach T from here, and does not know"
            }
            _ => "enters a cell from which T can still be reached",
        }
        .to_owned(),
        (Candidate::Placement(placement), _) => {
            let (row, column) = (placement.columns.len(), placement.columns.last()? + 1);
            let verdict = placement.attacker.map_or("is safe".to_owned(), |attacker| {
                format!("the queen of row {} *attacks*", attacker + 1)
            });
            format!("tries row {row}, column {column}, which {verdict}")
        }
        (Candidate::Bag(_) | Candidate::Path(_), _) => return None,
    })
}
