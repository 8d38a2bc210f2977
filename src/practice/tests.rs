//! Puzzles against the engine, and homework from its variant to its mark.

use std::collections::BTreeSet;

use super::*;
use crate::marking::{Marks, is_homework};

fn drills() -> impl Iterator<Item = Drill> {
    [false, true]
        .into_iter()
        .flat_map(|is_queue| (1..=3).map(move |level| Drill { is_queue, level }))
}

#[test]
fn the_right_moves_lead_where_the_engine_goes() {
    for (drill, seed) in drills().flat_map(|drill| (0..50).map(move |seed| (drill, seed))) {
        let puzzle = drill.puzzle(seed).unwrap();
        assert!(puzzle.run.verdict.lost.is_empty());
        assert_eq!(carried_on(&puzzle, Vec::new()), puzzle.key, "{drill:?} {seed}");
        for (turn, past) in puzzle.run.turns_after(0).take(puzzle.key.len()).enumerate() {
            let standing = puzzle.after(&puzzle.key[..=turn]);
            let own = standing
                .steps
                .iter()
                .enumerate()
                .map(|(j, &step)| (step, puzzle.has_retired(&standing, j)));
            assert!(
                own.eq(past.lanes.iter().map(|at| (at.steps, at.retired))),
                "{drill:?} {seed} {turn}"
            );
            assert!(past.output.is_none_or(|rank| standing.outputs.last() == Some(&Some(rank))));
            assert!(
                puzzle.key[turn].stop <= puzzle.last_step()
                    && puzzle.fault_in(turn, puzzle.key[turn]).is_none()
            );
        }
    }
}

#[test]
fn a_wrong_move_is_told_the_rule_that_it_broke() {
    let mut told = BTreeSet::new();
    for (drill, seed) in drills().flat_map(|drill| (0..30).map(move |seed| (drill, seed))) {
        let puzzle = drill.puzzle(seed).unwrap();
        for (turn, &right) in puzzle.key.iter().enumerate() {
            let fault = |given| puzzle.fault_in(turn, given).unwrap();
            let simulations = (0..puzzle.lanes()).filter(|&j| j != right.simulation);
            let mut faults: Vec<_> =
                simulations.map(|simulation| fault(Move { simulation, ..right })).collect();
            assert!(
                faults.iter().all(|told| told.ends_with(&format!("*M[{}]*.", right.simulation)))
            );
            for stop in [right.stop - 1, right.stop + 1] {
                faults.push(fault(Move { stop, ..right }));
                assert!(faults[faults.len() - 1].contains(&format!("*step {}*", right.stop)));
            }
            faults.push(fault(Move { output: !right.output, ..right }));
            faults.extend(
                right.buffered.map(|count| fault(Move { buffered: Some(count + 1), ..right })),
            );
            told.extend(faults);
        }
    }
    for rule in [
        "does not exist yet",
        "has retired",
        "A round starts with the highest",
        "An output restarts the round",
        "A new copy restarts the round",
        "the round goes on",
        "first solution in its own zone",
        "stops to be copied",
        "finds the process halted",
        "retires on the last step",
        "has used its",
        "leaves it to another",
        "nothing to output",
        "So it is output",
        "the beat is missed",
        "After a missed beat",
        "makes more than",
        "first holds",
        "which leaves",
    ] {
        assert!(told.iter().any(|fault| fault.contains(rule)), "{rule}");
    }
}

fn answers(drill: Drill, name: &str) -> Answers {
    let empty = Assignment::new("Week 3", drill).unwrap().sheet_for(name).unwrap();
    Answers { moves: empty.variant().unwrap().key, ..empty }
}

fn marked(files: &[String]) -> Vec<Vec<String>> {
    let mut marks = Marks::default();
    files
        .iter()
        .enumerate()
        .for_each(|(index, file)| marks.add(&index.to_string(), Ok(file.as_bytes())));
    marks.rows()
}

#[test]
fn forty_variants_are_equally_long_and_are_marked_right_and_wrong() {
    for drill in drills() {
        let class: Vec<_> =
            (1000..1040).map(|number| answers(drill, &number.to_string())).collect();
        let lengths: BTreeSet<_> = class.iter().map(|answers| answers.moves.len()).collect();
        let processes: BTreeSet<_> =
            class.iter().map(|answers| answers.variant().unwrap().scenario.pattern(99)).collect();
        assert!(
            lengths.last().unwrap() - lengths.first().unwrap() <= 1 && processes.len() >= 36,
            "{drill:?} {}",
            processes.len()
        );
        for (index, right) in class.iter().enumerate() {
            let (turns, mut wrong) = (right.moves.len(), right.clone());
            wrong.moves[index % turns].stop += 1;
            let [right, wrong] =
                [right, &wrong].map(|answers| marked(&[answers.write()]).remove(0));
            assert_eq!(right[1..4], [turns.to_string(), turns.to_string(), String::new()]);
            assert_eq!(wrong[1], (turns - 1).to_string());
            assert!(wrong[3].starts_with(&format!("turn {}: ", index % turns + 1)));
        }
    }
}

#[test]
fn a_name_gives_the_same_variant_for_good() {
    let line = |drill: Drill| {
        let puzzle = answers(drill, "Student 7").variant().unwrap();
        format!(
            "{}\t{}\t{}\n",
            drill.kind(),
            drill.level,
            crate::link::write(&puzzle.scenario, None).unwrap()
        )
    };
    let variants: String = drills().map(line).collect();
    assert_eq!(variants, include_str!("../../tests/fixtures/homework-1/variants.tsv"));
    assert_eq!(
        answers(Drill::default(), " STUDENT  7").moves,
        answers(Drill::default(), "Student 7").moves
    );
}

#[test]
fn no_file_is_trusted() {
    let file = answers(Drill::default(), "A").write();
    let boasting = r#"{"homework":1,"score":99,"name":"B","title":"T","practice":"queue","level":1,"moves":[]}"#;
    let rows = marked(&[
        file[..40].to_owned(),
        file.replace("\"level\":1", "\"level\":9"),
        boasting.to_owned(),
        file.clone(),
        file.replace("\"A\"", "\"a\""),
    ]);
    assert_eq!(rows[0][6], "not marked: it is cut short");
    assert!(rows[1][6].starts_with("not marked: level"));
    assert!(rows[2][1] == "0" && rows[2][3].starts_with("turn 1: no answer"));
    assert_eq!(rows[4][6], "another file is the same");
}

#[test]
fn any_moves_can_be_replayed_and_marked() {
    for drill in drills() {
        let mut wild = answers(drill, "=1+1");
        wild.moves = vec![
            Move {
                simulation: usize::MAX,
                stop: u64::MAX,
                output: true,
                buffered: Some(u64::MAX)
            };
            3
        ];
        assert_eq!(wild.variant().unwrap().after(&wild.moves).outputs.len(), 3);
        let (mut marks, mut table) = (Marks::default(), Vec::new());
        marks.add("@a", Ok(wild.write().as_bytes()));
        marks.write(&mut table).unwrap();
        let table = String::from_utf8(table).unwrap();
        assert!(table.contains("\n'=1+1,0,") && table.contains(",'@a,"), "{table}");
    }
}

#[test]
fn a_forgotten_turn_costs_one_point_and_an_easier_level_is_pointed_out() {
    let hard = Drill { is_queue: false, level: 3 };
    let mut forgetful = answers(hard, "A");
    forgetful.moves.remove(3);
    let rows = marked(&[
        forgetful.write(),
        answers(hard, "B").write(),
        answers(Drill::default(), "C").write(),
    ]);
    assert_eq!(rows[0][1], forgetful.moves.len().to_string());
    assert!(rows[1][6].is_empty() && rows[2][6].ends_with("another scheme or level"));
}

/// The moves of a student who follows the rules from here on.
fn carried_on(puzzle: &Puzzle, mut moves: Vec<Move>) -> Vec<Move> {
    while let Some(due) = puzzle.due(&puzzle.after(&moves)) {
        moves.push(due);
    }
    moves
}

/// Every sheet with one miscount, one wrong button or one turn out of order.
fn with_one_slip(right: &Answers) -> Vec<Answers> {
    let (puzzle, mut sheets) = (right.variant().unwrap(), Vec::new());
    for (turn, &due) in puzzle.key.iter().enumerate() {
        let before = puzzle.after(&puzzle.key[..turn]);
        let mut slips = vec![Move { output: !due.output, ..due }];
        for by in [-1, 1] {
            slips.push(Move { stop: due.stop.saturating_add_signed(by), ..due });
            let buffered = due.buffered.map(|count| count.saturating_add_signed(by));
            slips.push(Move { buffered, ..due });
        }
        let below = due.simulation.checked_sub(1).zip(puzzle.zones());
        slips.extend(below.and_then(|(j, zones)| puzzle.turn_of(j, &before, zones)));
        for slip in slips.into_iter().filter(|&slip| slip != due && slip.stop <= puzzle.last_step())
        {
            let moves = carried_on(&puzzle, [&puzzle.key[..turn], &[slip]].concat());
            sheets.push(Answers { moves, ..right.clone() });
        }
    }
    sheets
}

fn class(drill: Drill) -> Vec<Answers> {
    (1000..1040).map(|number| answers(drill, &number.to_string())).collect()
}

fn marked_sheets(sheets: &[Answers]) -> Vec<Vec<String>> {
    marked(&sheets.iter().map(Answers::write).collect::<Vec<_>>())
}

fn points_lost(row: &[String]) -> usize {
    row[2].parse::<usize>().unwrap() - row[1].parse::<usize>().unwrap()
}

#[test]
fn a_slip_is_charged_once_and_is_not_taken_for_copying() {
    for drill in drills() {
        let class = class(drill);
        let slipped: Vec<_> = class.iter().map(with_one_slip).collect();
        for round in 0..slipped.iter().map(Vec::len).max().unwrap() {
            let sheets: Vec<_> = slipped.iter().map(|own| own[round % own.len()].clone()).collect();
            for (row, sheet) in marked_sheets(&sheets).iter().zip(&sheets) {
                assert_eq!(points_lost(row), 1, "{row:?} {:?}", sheet.moves);
                assert!(!row[6].contains("fits"), "{row:?}");
            }
        }
    }
}

#[test]
fn a_copy_scores_less_than_a_slip_and_names_its_source() {
    for drill in drills() {
        let class = class(drill);
        for shift in 1..class.len() {
            let source = |index: usize| &class[(index + shift) % class.len()];
            let copy = |(index, own): (usize, &Answers)| Answers {
                moves: source(index).moves.clone(),
                ..own.clone()
            };
            let copies: Vec<_> = class.iter().enumerate().map(copy).collect();
            for (index, row) in marked_sheets(&copies).iter().enumerate() {
                // Such a copy is, move for move, a sheet that an honest student could hand in.
                let is_it = |sheet: &Answers| sheet.moves == copies[index].moves;
                if is_it(&class[index])
                    || (points_lost(row) == 1 && with_one_slip(&class[index]).iter().any(is_it))
                {
                    continue;
                }
                let named = |other: &Answers| {
                    is_it(other) && row[6].contains(&format!("variant of {} ", other.name))
                };
                assert!(row[1] == "0" && class.iter().any(named), "{row:?}");
            }
        }
    }
}

#[test]
fn a_leap_to_the_end_earns_nothing() {
    let mut sheet = answers(Drill { is_queue: true, level: 1 }, "A");
    sheet.moves.drain(..5);
    sheet.moves[0].buffered = Some(1);
    assert!(sheet.variant().unwrap().is_finished_by(&sheet.moves));
    assert_eq!(marked_sheets(&[sheet])[0][1], "0");
}

#[test]
fn identical_wrong_sheets_name_each_other() {
    let drill = Drill { is_queue: false, level: 3 };
    let slipped = with_one_slip(&answers(drill, "A")).remove(9);
    let copy = Answers { moves: slipped.moves.clone(), ..answers(drill, "B") };
    let empty = |name| Answers { moves: Vec::new(), ..answers(drill, name) };
    let rows = marked_sheets(&[slipped, copy, empty("C"), empty("D")]);
    assert_eq!((points_lost(&rows[0]), &*rows[0][6]), (1, "B has the same wrong answers"));
    assert!(
        rows[1][6].starts_with("it fits the variant of A ")
            && rows[1][6].ends_with("; A has the same wrong answers")
    );
    assert_eq!([&rows[2][6], &rows[3][6]], ["", ""]);
}

#[test]
fn an_accent_gives_one_variant_and_a_file_keeps_the_one_that_it_was_done_on() {
    let drill = Drill { is_queue: false, level: 2 };
    let composed = answers(drill, "\u{c9}l\u{e8}ve 1");
    assert_eq!(answers(drill, "E\u{301}le\u{300}ve 1"), composed);

    let mut earlier = Answers { name: "E\u{301}le\u{300}ve 1".to_owned(), ..composed.clone() };
    earlier.moves = earlier.variant().unwrap().key;
    assert_ne!(earlier.moves, composed.moves);
    for row in marked_sheets(&[earlier, composed]) {
        assert_eq!((points_lost(&row), &*row[6]), (0, "another file has this name too"));
    }
}

fn zipped(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, bytes) in files {
        zip.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        std::io::Write::write_all(&mut zip, bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

#[test]
fn a_platforms_zip_gives_a_row_for_each_file() {
    let file = answers(Drill::default(), "A").write();
    let own =
        zipped(&[("a.homework.json", file.as_bytes()), ("__MACOSX/._a.homework.json", b"\0")]);
    let all = zipped(&[
        ("1/a.homework.json", file.as_bytes()),
        ("2/mine.zip", &own),
        ("3/a.pdf", b"%PDF"),
    ]);
    assert!(is_homework("download.zip", &all));
    let huge = zipped(&[("a", &vec![0; 65 << 20])]);
    let mut marks = Marks::default();
    for (name, bytes) in
        [("all.zip", &*all), ("cut.zip", &all[..all.len() / 4]), ("huge.zip", &huge)]
    {
        marks.add(name, Ok(bytes));
    }
    let rows = marks.rows();
    assert_eq!(rows[0][5..], ["all.zip/1/a.homework.json", "another file is the same"]);
    assert_eq!(rows[1][5..], ["all.zip/2/mine.zip/a.homework.json", "another file is the same"]);
    for (row, cause) in
        rows[2..].iter().zip(["no file of answers", "the zip cannot be read", "64 MiB"])
    {
        assert!(row[6].contains(cause), "{row:?}");
    }
    assert_eq!(rows.len(), 5);
}
