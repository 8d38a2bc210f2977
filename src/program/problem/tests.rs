//! The problems against brute force, their promises, their texts, and changes by hand.

use std::collections::BTreeSet;
use std::ops::ControlFlow;

use super::*;
use crate::process::Timeline;
use crate::scheme::catalogue;
use crate::{Program, Regularizer, Run, Scenario};

const DEAD_END: &str =
    "maze\n..........\nS.........\n.########T\n.....#####\n.....#####\n.....#####";

fn problem(text: &str) -> Problem {
    read(text).unwrap().0
}

fn recorded(text: &str) -> Scenario {
    Scenario::from_program(&Program::from_problem(text).unwrap()).unwrap()
}

fn retiring(text: &str, scheme: &str) -> Run {
    recorded(text).with_scheme(scheme).unwrap().with_setting("retire", "1").unwrap().run().unwrap()
}

fn random_rectangles(random: &mut fastrand::Rng) -> String {
    let count = random.u8(1..6);
    let line = |_| {
        format!(
            "\n{} {} {} {}",
            random.i8(-2..4),
            random.i8(-2..4),
            random.u8(1..7),
            random.u8(1..7)
        )
    };
    (0..count).map(line).fold("rectangles".to_owned(), |text, line| text + &line)
}

fn random_knapsack(random: &mut fastrand::Rng) -> String {
    let weights: Vec<_> = (0..random.u8(1..10)).map(|_| random.u64(..20)).collect();
    let capacity = random.u64(..=weights.iter().sum::<u64>());
    Problem::Knapsack(Knapsack { capacity, weights: weights.into() }).to_string()
}

fn random_maze(random: &mut fastrand::Rng) -> String {
    let (width, height) = (random.usize(2..5), random.usize(1..5));
    let mut cells: Vec<_> =
        (2..width * height).map(|_| ["#", ".", ".", "."][random.usize(..4)]).collect();
    cells.extend(["S", "T"]);
    random.shuffle(&mut cells);
    cells.chunks(width).fold("maze".to_owned(), |text, row| text + "\n" + &row.concat())
}

pub fn random_problems(each: usize) -> Vec<String> {
    let mut random = fastrand::Rng::with_seed(15);
    let makers = [random_rectangles, random_knapsack, random_maze];
    let made = (0..each).flat_map(|_| makers.map(|make| make(&mut random)));
    made.chain((1..=6).map(|size| format!("queens {size}"))).collect()
}

/// Every word for which each beginning passes `keep`.
fn words<T: Copy>(letters: &[T], keep: impl Fn(&[T]) -> bool) -> Vec<Vec<T>> {
    let (mut all, mut next) = (vec![Vec::new()], 0);
    while let Some(word) = all.get(next).cloned() {
        all.extend(
            letters
                .iter()
                .map(|&letter| [&word[..], &[letter]].concat())
                .filter(|longer| keep(longer)),
        );
        next += 1;
    }
    all
}

/// From each problem's definition, and with none of its program.
fn brute_force(problem: &Problem) -> BTreeSet<String> {
    match problem {
        Problem::Rectangles(rectangles) => {
            let points = rectangles.blocks.iter().flat_map(|block| {
                (0..block.width * block.height)
                    .map(|at| (block.x + at / block.height, block.y + at % block.height))
            });
            points.map(|(x, y)| format!("{x},{y}")).collect()
        }
        Problem::Knapsack(Knapsack { capacity, weights }) => {
            let weight =
                |bits: &[u64]| bits.iter().zip(weights.iter()).map(|(a, b)| a * b).sum::<u64>();
            let fitting =
                words(&[0, 1], |bits| bits.len() <= weights.len() && weight(bits) <= *capacity);
            let whole = fitting.into_iter().filter(|bits| bits.len() == weights.len());
            whole.map(|bits| bits.iter().map(u64::to_string).collect()).collect()
        }
        Problem::Maze(maze) => {
            let cells = |moves: &[char]| maze.path_of(&String::from_iter(moves));
            let simple = words(&['U', 'L', 'D', 'R'], |moves| {
                let cells = cells(moves);
                let (last, earlier) = cells.split_last().unwrap();
                maze.index_of(*last).is_some() && !maze.is_wall(*last) && !earlier.contains(last)
            });
            let arriving =
                simple.into_iter().filter(|moves| cells(moves).last() == Some(&maze.target));
            arriving.map(String::from_iter).collect()
        }
        &Problem::Queens(Queens { size }) => {
            let columns: Vec<_> = (1..=size as i64).collect();
            let orders = words(&columns, |order| BTreeSet::from_iter(order).len() == order.len());
            let diagonals = |order: &[i64], slope: i64| {
                (0..)
                    .zip(order)
                    .map(|(row, column)| column + slope * row)
                    .collect::<BTreeSet<_>>()
                    .len()
            };
            let safe = orders
                .into_iter()
                .filter(|order| [1, -1].iter().all(|&slope| diagonals(order, slope) == size));
            safe.map(|order| order.iter().map(i64::to_string).collect::<Vec<_>>().join(" "))
                .collect()
        }
    }
}

#[test]
fn each_problem_equals_brute_force_under_every_scheme_recorded_and_live() {
    for text in random_problems(40) {
        let (program, scenario) = (Program::from_problem(&text).unwrap(), recorded(&text));
        let expected = Vec::from_iter(brute_force(&problem(&text)));
        for scheme in catalogue::ALL {
            let run = scenario.clone().under(scheme).run().unwrap();
            let mut labels: Vec<_> = run
                .log
                .output_ranks
                .iter()
                .map(|&rank| run.given.label(rank).into_owned())
                .collect();
            labels.sort();
            assert_eq!((&labels, run.held()), (&expected, true), "{} on {text}", scheme.id);

            // The live scheme is told the bounds that were measured on the recording.
            let told = run
                .settings()
                .try_fold(Regularizer::new(scheme.id).unwrap(), |live, (setting, value)| {
                    live.with_setting(setting.name, &value.to_string())
                });
            labels.clear();
            let summary = told.unwrap().run_program(&program, |label| {
                labels.push(label.to_owned());
                ControlFlow::Continue(())
            });
            labels.sort();
            assert_eq!(
                (&labels, summary.unwrap().lost),
                (&expected, 0),
                "live {} on {text}",
                scheme.id
            );
        }
    }
}

#[test]
fn the_promises_hold() {
    let mut promised = 0;
    for text in random_problems(400) {
        let (problem, timeline) = (problem(&text), recorded(&text).timeline);
        let within = |steps: u64, solutions: u64| {
            (1..)
                .zip(timeline.solution_steps())
                .all(|(rank, step)| step * solutions <= rank * steps)
        };
        assert!(problem.promise().is_none_or(|bound| within(bound, 1)), "{text}");
        if let Problem::Knapsack(knapsack) = &problem {
            assert!(within(knapsack.sets(), timeline.solutions()), "{text}");
        }
        promised += u64::from(problem.promise().is_some());
    }
    assert!(promised > 500);
}

#[test]
fn the_steps_and_labels_of_small_cases() {
    let rows = |timeline: Timeline| {
        let each = timeline.solution_steps().iter().zip(timeline.labels().iter());
        each.map(|(step, label)| format!("{step}:{label}")).collect::<Vec<_>>().join("|")
    };
    for (text, expected) in [
        ("knapsack 3\n1 2 3", "1:000|2:100|3:010|4:110|5:001"),
        ("rectangles\n0 0 2 1\n1 0 2 1", "1:0,0|2:1,0|4:2,0"),
        ("maze\nS.\n.T", "3:RD|5:DR"),
        ("queens 4", "26:2 4 1 3|38:3 1 4 2"),
        ("maze\nS#T", ""),
    ] {
        assert_eq!(rows(recorded(text).timeline), expected);
    }
}

#[test]
fn the_instances_make_their_points() {
    for (text, process, geometric, dynamic, buffer) in [
        ("rectangles\n0 0 12 12\n0 2 12 12", (168, 288, "1.83", 121), (31, 9, 799), (17, 578), 72),
        (
            "rectangles\n0 0 32 32\n0 1 32 32",
            (1_056, 2_048, "1.97", 993),
            (43, 12, 6_143),
            (13, 4_098),
            512,
        ),
        (
            "knapsack 43: 1 1 2 2 3 4 5 9 16 20 24",
            (1_024, 1_297, "1.27", 184),
            (39, 11, 3_344),
            (13, 2_596),
            391,
        ),
        (
            "knapsack 87: 1 2 2 2 2 3 5 7 14 19 25 25 25 42",
            (8_265, 12_802, "1.55", 1_535),
            (55, 15, 41_988),
            (13, 25_606),
            2_932,
        ),
        (DEAD_END, (512, 4_709, "12.67", 1_152), (233, 10, 11_353), (82, 9_420), 150),
        ("maze\nS...\n....\n....\n...T", (184, 1_271, "12", 28), (199, 9, 4_068), (81, 2_544), 79),
        ("queens 8", (92, 14_852, "876", 876), (11_652, 8, 71_715), (5_484, 29_706), 76),
    ] {
        let (run, copying) = (retiring(text, "geometric"), retiring(text, "geometric-dynamic"));
        let (timeline, delays) = (&run.timeline, run.timeline.delays());
        let amortized = crate::words::decimal(delays.amortized);
        assert_eq!(
            (timeline.solutions(), timeline.last_step(), &*amortized, delays.worst.length()),
            process
        );
        assert_eq!((run.delay(), run.total.peak_simulations, run.ticks()), geometric);
        assert_eq!((copying.delay(), copying.ticks()), dynamic);
        assert_eq!(
            recorded(text).with_scheme("queue").unwrap().run().unwrap().total.peak_buffer,
            buffer
        );
    }
}

#[test]
fn the_scheme_cuts_the_delay_of_random_knapsacks() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..30 {
        let mut weights: Vec<_> = (0..14).map(|_| random.u64(1..=30)).collect();
        weights.sort_unstable();
        let knapsack =
            Knapsack { capacity: weights.iter().sum::<u64>().div_ceil(2), weights: weights.into() };
        let run = retiring(&knapsack.to_string(), "geometric");
        assert!(run.timeline.delays().worst.length() >= 4 * run.delay(), "{knapsack}");
    }
}

#[test]
fn case_blank_lines_commas_and_line_ends_do_not_matter() {
    for (plain, typed) in [
        ("rectangles\n0 -1 2 3", "\u{FEFF}\r\n RECTANGLES\r\n\r\n0, -1,\t2, 3,\r\n"),
        ("knapsack 3\n1 2 3", "Knapsack 3: 1,2\r3"),
        ("maze\nS.\n#T", "Maze\n\n s .\n # t\n\n"),
        ("queens 5", "QUEENS\n5\n"),
    ] {
        let program = Program::from_problem(typed).unwrap();
        assert_eq!((program.problem(), program.warnings()), (Some(&problem(plain)), &[][..]));
        assert!(is_plain_to_see(&program.text));
    }
    assert!(!is_plain_to_see("maze\nrunner") && !is_plain_to_see("a\nqueens 4"));
}

#[test]
fn a_fault_or_a_limit_is_refused_by_line() {
    let many =
        |head: &str, line: &str, count| format!("{head}\n{}", format!("{line}\n").repeat(count));
    for (text, message) in [
        ("\nsudoku".to_owned(), "line 2: a problem starts with its kind"),
        (String::new(), "line 1: a problem starts with its kind"),
        ("rectangles".to_owned(), "line 1: there is no rectangle"),
        ("rectangles\n0 0 2".to_owned(), "line 2: a rectangle is four numbers"),
        (
            "rectangles\n\n0 0 2 0".to_owned(),
            "line 3: a height must be a whole number from 1 to 1,000,000",
        ),
        (
            many("rectangles", "0 0 1 1", 33),
            "line 34: the problem has 33 rectangles; the limit is 32",
        ),
        ("knapsack 5".to_owned(), "line 1: a knapsack needs its capacity"),
        ("knapsack 5\n1 2.5".to_owned(), "line 2: a weight must be a whole number from 0"),
        (many("knapsack 5", "1", 41), "line 42: the knapsack has 41 items; the limit is 40"),
        ("maze\nS.\n.".to_owned(), "line 3: this row has 1 cell, and the first has 2"),
        ("maze\nSo\n.T".to_owned(), "line 2: \"O\" is not one of the signs"),
        ("maze\nST\nS.".to_owned(), "line 3: the maze has a second S"),
        ("maze\nS.".to_owned(), "line 1: the maze has no T"),
        (many("maze\nST", "..", 30), "line 32: the maze's height is 31 cells; the limit is 30"),
        (
            "queens 33".to_owned(),
            "line 1: the number of queens must be a whole number from 1 to 32",
        ),
        ("queens 4\n4".to_owned(), "line 2: nothing may follow"),
    ] {
        let error = read(&text).unwrap_err().to_string();
        assert!(error.starts_with(message), "{error}");
    }
}

#[test]
fn a_drag_moves_resizes_weighs_and_paints() {
    let (two, maze) = ("rectangles\n0 0 2 2\n1 1 2 2", "maze\nS..\n...\n#.T");
    for (text, grip, moves, expected) in [
        (two, Grip::Rectangle(1), vec![(9, 9), (-2, 1)], "rectangles\n0 0 2 2\n-1 2 2 2"),
        (two, Grip::Corner(0), vec![(3, -5)], "rectangles\n0 0 5 1\n1 1 2 2"),
        ("knapsack 3 1 2", Grip::Weight(1), vec![(0, -4)], "knapsack 3 1 6"),
        ("knapsack 3 1 2", Grip::Capacity, vec![(0, 9)], "knapsack 0 1 2"),
        (maze, Grip::Cell((0, 1)), vec![(9, 0), (9, 9)], "maze\nS..\n###\n#.T"),
        (maze, Grip::Cell((0, 2)), vec![(0, 0)], "maze\nS..\n...\n..T"),
        (maze, Grip::Start, vec![(0, 2), (2, 2)], "maze\n...\n...\nS.T"),
    ] {
        let mut drag = Drag::new(&problem(text), grip);
        moves.into_iter().for_each(|by| drag.move_to(by));
        assert_eq!(drag.present, problem(expected));
    }
}

#[test]
fn whatever_is_done_by_hand_has_a_text_that_reads_back() {
    let mut random = fastrand::Rng::with_seed(2);
    for mut changed in random_problems(5).iter().map(|text| problem(text)) {
        let growing = random.bool();
        for _ in 0..60 {
            let (index, cell) = (random.usize(..3), (random.i64(-1..5), random.i64(-1..5)));
            let grips = [
                Grip::Rectangle(index),
                Grip::Corner(index),
                Grip::Weight(index),
                Grip::Capacity,
                Grip::Cell(cell),
                Grip::Start,
                Grip::Target,
            ];
            let mut drag = Drag::new(
                &changed.grown(growing).unwrap_or(changed),
                random.choice(grips).unwrap(),
            );
            drag.move_to(
                [(); 2].map(|()| random.choice([i64::MIN, -2, 0, 1, i64::MAX]).unwrap()).into(),
            );
            changed = drag.present;
            assert_eq!(problem(&changed.to_string()), changed);
        }
    }
}
