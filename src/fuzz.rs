//! What must hold of any input, for the fuzz targets and the seeded tests alike. No part of the
//! library's interface. A function here panics if it has found a fault.

#![allow(clippy::unwrap_used, reason = "a panic is how a fault is reported")]

use crate::app::{App, Link, Message, Storage};
use crate::error::Result;
use crate::export::Sheet;
use crate::import::{self, Document, Format, Matcher, Numbers, Options, Preview};
use crate::lesson::Lesson;
use crate::link::{self, Keys};
use crate::marking::Marks;
use crate::process::Rank;
use crate::saved::{self, Keepsake};
use crate::scenario::Scenario;

/// A larger process is only read, so that the search stays fast.
const MOST_SOLUTIONS: u64 = 300;
const MOST_PROGRAM_STEPS: u64 = 2_000;
const MOST_LESSON_WORK: u64 = 1_000_000;

/// Reads a file in a format, or with `guess` in any. True if it was read.
pub fn file(format: &str, bytes: &[u8]) -> bool {
    let format = Format::named(format).ok();
    let plain = Options { format, ..Options::default() };
    if let Ok(document) = Document::open("-", bytes, &plain) {
        match document.preview() {
            Preview::Rows(rows) => rows.iter().flatten().for_each(|cell| assert_harmless(cell)),
            Preview::Lines { shown, .. } => {
                shown.iter().for_each(|line| assert_harmless(&line.text))
            }
            Preview::Nothing => {}
        }
        document.like_line(1).iter().for_each(|pattern| assert!(Matcher::new(pattern).is_ok()));
    }
    let timed = plain.and(|with| with.time_unit = Some(0.01));
    let by_column = timed.and(|with| {
        (with.time_column, with.label_column) = (Some("2".into()), Some("1".into()));
        with.numbers = Some(Numbers::Waits);
    });
    let by_marker = timed.and(|with| with.time_after = Some("Time:".into()));
    let by_pattern = plain.and(|with| with.matching = Some(r"(\S+) (?<label>.*)".into()));
    let read = [plain, timed, by_column, by_marker, by_pattern].map(|options| {
        match import::read("-", bytes, &options) {
            Ok(reading) => {
                assert_harmless(&reading.told());
                let taped = reading.scenario.taped(MOST_PROGRAM_STEPS);
                taped.map(|scenario| goes_round(&scenario)).is_ok()
            }
            Err(refusal) => {
                refusal.with_flags().to_string().lines().for_each(assert_harmless);
                false
            }
        }
    });
    read.contains(&true)
}

/// Follows a link, and draws what it shows. True if it opened.
pub fn link(bytes: &[u8]) -> bool {
    let fragment = String::from_utf8_lossy(bytes).into_owned();
    if scenario_of(&fragment).is_ok_and(|scenario| scenario.timeline.solutions() > MOST_SOLUTIONS) {
        return true;
    }
    let page = App::opened(Link::new(&fragment), None, Storage::default()).unwrap();
    let sheet = Sheet::default();
    for subject in page.figure().subjects().into_iter().take(2) {
        assert_eq!(page.figure().picture(subject, sheet, page.tick()).width, sheet.size().width);
    }
    !matches!(page.message(), Some(Message::Error(_)))
}

/// Opens every step of a lesson. True if they all opened.
pub fn lesson(bytes: &[u8]) -> bool {
    let lesson = import::decode(bytes).and_then(|text| Lesson::parse(&text));
    let mut allowance = MOST_LESSON_WORK;
    lesson.is_ok_and(|lesson| {
        lesson.steps.iter().all(|step| step.page_within(&mut allowance, |_| Ok(())).is_ok())
    })
}

/// Marks a file of homework, which always gives one row. True if it could be marked.
pub fn homework(bytes: &[u8]) -> bool {
    let mut marks = Marks::default();
    marks.add("a", Ok(bytes));
    assert!(marks.write(&mut Vec::new()).is_ok() && marks.rows().len() == 1);
    marks.damaged() == 0
}

/// The scenario of a link.
pub fn scenario_of(fragment: &str) -> Result<Scenario> {
    Ok(Keys::parse(fragment).scenario()?.0)
}

/// A link whose `data` unpacks to `bytes`.
pub fn link_to(bytes: &[u8]) -> String {
    format!("data={}", link::pack(bytes).unwrap())
}

fn assert_harmless(message: &str) {
    assert!(!message.contains(char::is_control), "{message:?}");
}

/// It runs or is refused, and each way of keeping it brings it back.
fn goes_round(scenario: &Scenario) {
    let timeline = &scenario.timeline;
    if timeline.solutions() > MOST_SOLUTIONS {
        return;
    }
    let reopened = |name, keepsake: Keepsake| {
        let mut bytes = Vec::new();
        keepsake.write(&mut bytes).unwrap();
        import::read(name, &bytes, &Options::default()).unwrap().scenario
    };
    let linked = scenario_of(&link::write(scenario, None).unwrap()).unwrap();
    for kept in [reopened("a.json", Keepsake::Scenario(scenario)), linked] {
        assert!(
            kept.has_the_process_of(scenario),
            "{}",
            String::from_utf8_lossy(&saved::scenario::write(scenario).unwrap())
        );
        assert_eq!((kept.scheme, &kept.settings), (scenario.scheme, &scenario.settings));
    }
    let run = scenario.run().ok().filter(|run| run.outputs().len() as u64 == timeline.solutions());
    for table in [Some(Keepsake::Process(timeline)), run.as_ref().map(Keepsake::Outputs)]
        .into_iter()
        .flatten()
    {
        let kept = reopened("a.csv", table).timeline;
        assert_eq!(
            (kept.solution_steps(), kept.sizes()),
            (timeline.solution_steps(), timeline.sizes())
        );
        assert!(
            (1..=kept.solutions() as Rank).all(|rank| kept.label(rank) == timeline.label(rank))
        );
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const PIECES: &str = "x|.|(|)|0|1|7|999999999999|,|;|\t|\n|\r|\"|'|=| |-|e3|é|\u{FEFF}|\u{9B}|\u{C}|\u{A0}|[|]|{|}|:|&|%|step|r1";

    /// Damages `sample` in many small ways. Some results must be read, and some refused.
    fn abuse(sample: &str, rounds: u64, read: impl Fn(&[u8]) -> bool) {
        let pieces: Vec<_> = PIECES.split('|').collect();
        assert!(read(sample.as_bytes()), "{sample}");
        let accepted = (0..rounds).filter(|&seed| {
            let (mut random, mut bytes) =
                (fastrand::Rng::with_seed(seed), sample.as_bytes().to_vec());
            for _ in 0..random.u8(1..4) {
                let at = random.usize(..=bytes.len());
                let piece = if random.u8(..20) == 0 {
                    vec![random.u8(..)]
                } else {
                    pieces[random.usize(..pieces.len())].into()
                };
                bytes.splice(at..(at + random.usize(..3)).min(bytes.len()), piece);
            }
            read(&bytes)
        });
        assert!((1..rounds).contains(&(accepted.count() as u64)), "{sample}");
    }

    #[test]
    fn a_damaged_file_is_refused_or_goes_round() {
        for (format, sample) in [
            ("pattern", "x3 (.2 x)4 .5"),
            ("step-list", "a\n\n0\n=b \"c\"\n'd"),
            ("csv", "Title\nstep;label;size\n3;\"a;b\";2\n1,000;'=1;\n"),
            ("csv", "0\n1\n2.5"),
            ("csv", "date,time,half\n2026-03-29,1:59:58,AM\n2026-03-30,3:00:01,PM"),
            ("guess", "Answer: 1 (Time: 0.02s)\n[é 10:00:01] a\nAnswer: 2 (Time: 0.31s)"),
            ("csv", "N Time (s) label\n1 0.5 a b\n2 0.5 \u{1B}[1mc"),
            ("csv", "[2026-03-01 23:59:59,5] a\n[2026-03-02 00:00:01,0] b"),
            ("csv", "Solving\nAnswer: 1 (Time: 0.04s)\na\nAnswer: 2 (Time: 0.12s)"),
            ("json", "{\"type\":\"solution\",\"t\":4,\"output\":{\"y\":2}}\n{\"t\":9}"),
            ("json", "[1, 5, 1e3]"),
            ("json", include_str!("../tests/fixtures/format-1/scenario.json")),
            ("json", include_str!("../tests/fixtures/format-1/formula.json")),
            ("problem", "rectangles\n0 0 3 2\n1, -1, 2, 3"),
            ("problem", "knapsack 7\n1 2 4 5"),
            ("problem", "maze\nS..\n.#.\n..T"),
            ("dnf", include_str!("../www/programs/small.dnf")),
            ("ram", include_str!("../www/programs/burst.ram")),
        ] {
            abuse(sample, 2_000, |bytes| file(format, bytes));
            abuse(sample, 500, |bytes| file("guess", bytes));
        }
    }

    #[test]
    fn a_damaged_link_is_refused_or_drawn() {
        for row in include_str!("../tests/fixtures/format-1/links.tsv").lines().skip(1) {
            abuse(row.rsplit('\t').next().unwrap(), 200, link);
        }
    }

    #[test]
    fn a_damaged_homework_gets_its_row() {
        abuse(
            include_str!("../tests/fixtures/homework-1/student-7.homework.json"),
            3_000,
            homework,
        );
    }

    #[test]
    fn a_damaged_lesson_is_refused_or_opens() {
        abuse(include_str!("../www/lessons/12-order.md"), 300, lesson);
    }
}
