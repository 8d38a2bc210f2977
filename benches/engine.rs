//! The engine's speed and memory, each as a ratio within this one run. See `docs/performance.md`.
//!
//! The arguments `stretch`, `grow`, `compare`, `read`, `baseline`, `seek`, `fork` and `enumerate`
//! choose parts of it. With the arguments `once PATTERN`, it only prints the milliseconds of one
//! geometric run, for `page.js` to set against the same run in wasm.

mod baseline;

use std::cell::RefCell;
use std::hint::black_box;
use std::ops::ControlFlow;
use std::time::Instant;

use baseline::Baseline;
use evenpace::{Error, Program, Regularizer, Scenario, bench};
use peak_alloc::PeakAlloc;

#[global_allocator]
static MEMORY: PeakAlloc = PeakAlloc;

const LARGE: &str = "x1048575 .1048576 x";
const HARDER: &str = ".1048575 x1048576";
const ROUNDS: usize = 11;

type Part = fn() -> Result<(), Error>;

fn main() -> Result<(), Error> {
    if let [_, once, pattern, ..] = std::env::args().collect::<Vec<_>>().as_slice()
        && once == "once"
    {
        let scenario = Scenario::from_pattern(pattern)?;
        // The browser's memory is warm too.
        scenario.run()?;
        println!("{}", 1000.0 * seconds(|| scenario.run()));
        return Ok(());
    }
    let wanted: Vec<_> = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    let parts: [(&str, Part); 8] = [
        ("stretch", stretching),
        ("grow", growing),
        ("compare", comparing),
        ("read", reading),
        ("baseline", against_the_baseline),
        ("seek", seeking),
        ("fork", forking),
        ("enumerate", enumerating),
    ];
    let mut chosen = parts
        .into_iter()
        .filter(|(name, _)| wanted.is_empty() || wanted.iter().any(|word| word == name));
    chosen.try_for_each(|(_, part)| part())
}

fn seconds<T>(work: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    let _result = black_box(work());
    start.elapsed().as_secs_f64()
}

fn quantile(mut values: Vec<f64>, share: f64) -> f64 {
    values.sort_by(f64::total_cmp);
    values[(share * (values.len() - 1) as f64).round() as usize]
}

/// The median times of two pieces of work, run in turns so that noise hits both alike.
fn medians<A, B>(first: impl Fn() -> A, second: impl Fn() -> B) -> (f64, f64) {
    let (first, second) = (0..ROUNDS).map(|_| (seconds(&first), seconds(&second))).unzip();
    (quantile(first, 0.5), quantile(second, 0.5))
}

fn report(what: &str, figure: f64, most: f64, detail: &str) {
    let verdict = if figure <= most { "ok  " } else { "MISS" };
    println!("{verdict} {what:<58} {figure:>9.3} (at most {most}) {detail}");
}

/// A figure that has no target.
fn note(what: &str, figure: f64) {
    println!("     {what:<58} {figure:>9.3}");
}

fn report_times(what: &str, (time, yardstick): (f64, f64), most: f64) {
    report(
        what,
        time / yardstick,
        most,
        &format!("{:.2} ms against {:.2} ms", 1e3 * time, 1e3 * yardstick),
    );
}

/// `solutions − 1` at once and one after as long a silence, with every step multiplied by `factor`.
fn burst(solutions: u64, factor: u64) -> Result<Scenario, Error> {
    Scenario::from_pattern(&format!(
        "(.{} x){} .{} x",
        factor - 1,
        solutions - 1,
        (solutions + 1) * factor - 1
    ))
}

fn stretching() -> Result<(), Error> {
    for scheme in ["queue", "bounded-queue", "geometric", "geometric-dynamic"] {
        let (plain, stretched) = (
            burst(1 << 18, 1)?.with_scheme(scheme)?,
            burst(1 << 18, 100_000)?.with_scheme(scheme)?,
        );
        report_times(
            &format!("steps x 100,000, {scheme}"),
            medians(|| stretched.run(), || plain.run()),
            1.2,
        );
    }
    Ok(())
}

fn growing() -> Result<(), Error> {
    for scheme in bench::schemes() {
        let sized = |solutions| burst(solutions, 1)?.with_scheme(scheme);
        let (small, large) = (sized(200_000)?, sized(2_000_000)?);
        report_times(
            &format!("10 x the solutions, time, {scheme}"),
            medians(|| large.run(), || small.run()),
            13.0,
        );
        let peak = |solutions| -> Result<f64, Error> {
            let before = MEMORY.current_usage();
            MEMORY.reset_peak_usage();
            // With what the page adds to a run as soon as it is drawn.
            let run = sized(solutions)?.run()?;
            bench::seek(&run, run.outputs().next().map_or(0, |output| output.tick));
            Ok((MEMORY.peak_usage() - before) as f64)
        };
        let (small, large) = (peak(200_000)?, peak(2_000_000)?);
        report(&format!("10 x the solutions, memory, {scheme}"), large / small, 11.0, "");
        report(&format!("bytes a solution, {scheme}"), large / 2e6, 32.0, "");
    }
    Ok(())
}

fn comparing() -> Result<(), Error> {
    let (small, large) = (burst(200_000, 1)?, burst(2_000_000, 1)?);
    let times = medians(|| bench::compare(&large), || bench::compare(&small));
    report_times("10 x the solutions, compare", times, 13.0);
    Ok(())
}

fn reading() -> Result<(), Error> {
    const SOLUTIONS: u64 = 2_000_000;
    let file = |opening: &str, row: fn(u64) -> String, closing: &str| {
        format!("{opening}{}{closing}", (1..=SOLUTIONS).map(row).collect::<String>())
    };
    let saved = r#"{"format":1,"process":{"pattern":"x2000000","labels":["#;
    let files = [
        ("steps.txt", file("", |rank| format!("s{rank}\n\n"), "")),
        ("table.csv", file("step,label\n", |rank| format!("{},s{rank}\n", 2 * rank), "")),
        ("windows.csv", file("step,label\r\n", |rank| format!("{},s{rank}\r\n", 2 * rank), "")),
        (
            "backwards.csv",
            file("step,label\n", |rank| format!("{},s{rank}\n", 2_000_001 - rank), ""),
        ),
        ("sized.csv", file("step,label,size\n", |rank| format!("{rank},s{rank},3\n"), "")),
        ("array.json", file("[", |rank| format!("{}{rank}", if rank > 1 { "," } else { "" }), "]")),
        ("records.jsonl", file("", |rank| format!("{{\"t\":{rank},\"label\":\"s{rank}\"}}\n"), "")),
        (
            "saved.json",
            file(saved, |rank| format!("{}\"s{rank}\"", if rank > 1 { "," } else { "" }), "]}}"),
        ),
    ];
    for (name, text) in files {
        let before = MEMORY.current_usage();
        MEMORY.reset_peak_usage();
        let solutions = bench::solution_steps(&bench::read(name, text.as_bytes())?).len();
        let bytes = (MEMORY.peak_usage() - before) as f64 / solutions as f64;
        note(&format!("bytes a solution to read, {name}"), bytes);
    }
    Ok(())
}

fn against_the_baseline() -> Result<(), Error> {
    let cases = [
        (LARGE, Scenario::from_pattern(LARGE)?, None),
        ("x16383 .16384 x, steps x 1,000", burst(1 << 14, 1000)?, Some(0.005)),
    ];
    for (name, scenario, most) in cases {
        let baseline = Baseline::new(bench::solution_steps(&scenario));
        let theirs = baseline.run(u64::MAX);
        let theirs = theirs.ticks.into_iter().zip(theirs.ranks.into_iter().map(u64::from));
        assert!(scenario.run()?.outputs().map(|output| (output.tick, output.rank)).eq(theirs));
        let what = format!("against the baseline, {name}");
        let (time, yardstick) = medians(|| scenario.run(), || baseline.run(u64::MAX));
        match most {
            Some(most) => report_times(&what, (time, yardstick), most),
            None => note(&what, time / yardstick),
        }
    }
    // The baseline would take many hours here, so its first ticks stand for all of them.
    const SAMPLE: u64 = 1 << 27;
    let scenario = Scenario::from_pattern(HARDER)?;
    let baseline = Baseline::new(bench::solution_steps(&scenario));
    let (time, sample) = medians(|| scenario.run(), || baseline.run(SAMPLE));
    let whole = sample * scenario.run()?.ticks() as f64 / SAMPLE as f64;
    report_times(&format!("against the baseline (scaled), {HARDER}"), (time, whole), 1.5);
    Ok(())
}

fn seeking() -> Result<(), Error> {
    let mut random = fastrand::Rng::with_seed(1);
    for pattern in [LARGE, HARDER] {
        for scheme in ["geometric", "queue"] {
            let scenario = Scenario::from_pattern(pattern)?.with_scheme(scheme)?;
            let run = scenario.run()?;
            let mut round = |_| {
                let seeks = (0..2000)
                    .map(|_| random.u64(..=run.ticks()))
                    .map(|tick| seconds(|| bench::seek(&run, tick)));
                (quantile(seeks.collect(), 0.99), seconds(|| scenario.run()))
            };
            let (seeks, runs) = (0..ROUNDS).map(&mut round).unzip();
            let (seek, whole) = (quantile(seeks, 0.5), quantile(runs, 0.5));
            let detail = format!("{:.1} µs against {:.1} ms", 1e6 * seek, 1e3 * whole);
            report(
                &format!("seek, in 2,000ths of a run, {scheme}, {pattern}"),
                2000.0 * seek / whole,
                1.0,
                &detail,
            );
        }
    }
    Ok(())
}

fn forking() -> Result<(), Error> {
    let many_forks = |registers| -> Result<_, Error> {
        let fork = RefCell::new(bench::forker(registers)?);
        Ok(move || (0..100_000).for_each(|_| fork.borrow_mut()()))
    };
    let times = medians(many_forks(1_000_000)?, many_forks(1_000)?);
    report_times("a fork, with 1,000,000 registers against 1,000", times, 1.2);
    Ok(())
}

fn enumerating() -> Result<(), Error> {
    let program = Program::from_dnf(&bench::formula())?;
    let list = |regularizer: &Regularizer| {
        let mut lines = Vec::with_capacity(1 << 16);
        regularizer.run_program(&program, |model| {
            if lines.len() + model.len() >= lines.capacity() {
                black_box(&mut lines).clear();
            }
            lines.extend(model.as_bytes());
            lines.push(b'\n');
            ControlFlow::Continue(())
        })
    };
    let (queued, direct) = (Regularizer::for_program(&program), Regularizer::new("direct")?);
    let before = MEMORY.current_usage();
    MEMORY.reset_peak_usage();
    let models = format!("{} models", list(&queued)?.outputs);
    report(
        "enumerate, megabytes of heap",
        (MEMORY.peak_usage() - before) as f64 / 1e6,
        10.0,
        &models,
    );
    report_times("enumerate, against direct", medians(|| list(&queued), || list(&direct)), 1.5);
    Ok(())
}
