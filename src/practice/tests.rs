//! Puzzles against the engine, and homework from its variant to its mark.

use std::collections::BTreeSet;

use super::*;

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
    let assignment = Assignment::new("Week 3", drill).unwrap();
    Answers { moves: assignment.variant_for(name).unwrap().key, assignment, name: name.to_owned() }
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
        let processes: BTreeSet<_> = class
            .iter()
            .map(|answers| {
                answers.assignment.variant_for(&answers.name).unwrap().scenario.pattern(99)
            })
            .collect();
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
        let puzzle = Assignment::new("Week 3", drill).unwrap().variant_for("Student 7").unwrap();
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
    assert_eq!(rows[4][6], "another file has this name too");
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
        assert_eq!(wild.assignment.variant_for("a").unwrap().after(&wild.moves).outputs.len(), 3);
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
