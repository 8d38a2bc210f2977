//! The trace table: a row for each turn, filled in as a solution or blank as homework.

mod latex;
pub mod numbered;

use std::io::{self, Write};

use crate::run::{PastTurn, Run};
use crate::saved::table;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Export {
    Csv,
    Latex,
}

impl Export {
    #[cfg(feature = "cli")]
    pub const ALL: [Self; 2] = [Self::Csv, Self::Latex];

    pub fn extension(self) -> &'static str {
        match self {
            Self::Csv => "csv",
            Self::Latex => "tex",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Column {
    Turn,
    Mover,
    Moves,
    Tick,
    Position(usize),
    Buffered,
    Output,
    Label,
}

pub struct Trace<'a> {
    run: &'a Run,
    columns: Vec<Column>,
}

impl<'a> Trace<'a> {
    pub fn of(run: &'a Run) -> Self {
        let mut columns = vec![Column::Turn];
        columns.extend(run.has().zones.then_some(Column::Mover));
        columns.extend([Column::Moves, Column::Tick]);
        columns.extend((0..run.last.lanes.len()).rev().map(Column::Position));
        columns.extend(run.has().buffer.then_some(Column::Buffered));
        columns.push(Column::Output);
        columns.extend(run.timeline.labels().iter().next().map(|_| Column::Label));
        Self { run, columns }
    }

    pub fn headings(&self) -> Vec<String> {
        let heading = |column: &Column| match column {
            Column::Position(j) if self.run.has().zones => format!("M[{j}]"),
            Column::Position(_) => "M".to_owned(),
            Column::Turn => "Turn".to_owned(),
            Column::Mover => "j".to_owned(),
            Column::Moves => "Moves".to_owned(),
            Column::Tick => "Tick".to_owned(),
            Column::Buffered => "Buffered".to_owned(),
            Column::Output => "Output".to_owned(),
            Column::Label => "Label".to_owned(),
        };
        self.columns.iter().map(heading).collect()
    }

    /// A turn's row. A blank one has only its number.
    pub fn cells(&self, turn: &PastTurn, blank: bool) -> Vec<String> {
        let cell = |column: Column| match column {
            Column::Turn => Some(turn.number.to_string()),
            _ if blank => None,
            Column::Mover => Some(turn.lane.to_string()),
            Column::Moves => Some(turn.moves.to_string()),
            Column::Tick => Some(turn.last_tick.to_string()),
            // A simulation is in the table from its birth through the turn on which it retires.
            Column::Position(j) => turn
                .lanes
                .get(j)
                .filter(|at| !at.retired || j == turn.lane)
                .map(|at| at.steps.to_string()),
            Column::Buffered => Some(turn.buffered.to_string()),
            Column::Output if turn.missed_beat => Some("missed".to_owned()),
            Column::Output => turn.output.map(|rank| rank.to_string()),
            Column::Label => turn.output.map(|rank| self.run.timeline.label(rank).into_owned()),
        };
        self.columns.iter().map(|&column| cell(column).unwrap_or_default()).collect()
    }

    pub fn write(&self, out: &mut dyn Write, export: Export, blank: bool) -> io::Result<()> {
        let rows = self.run.turns_after(0).map(|turn| self.cells(&turn, blank));
        match export {
            Export::Csv => table::write_about(
                out,
                &self.run.timeline,
                &mut [self.headings()].into_iter().chain(rows),
            ),
            Export::Latex => latex::write(out, self.run, &self.headings(), rows),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::import;
    use crate::scenario::Scenario;
    use crate::scheme::tests::{every_process, every_scheme};

    fn written(scenario: Scenario, export: Export, blank: bool) -> String {
        let mut bytes = Vec::new();
        Trace::of(&scenario.run().unwrap()).write(&mut bytes, export, blank).unwrap();
        String::from_utf8(bytes).unwrap()
    }

    fn labelled(lines: &str) -> Scenario {
        import::read("-", lines.as_bytes(), &Default::default())
            .unwrap()
            .scenario
            .with_scheme("direct")
            .unwrap()
    }

    #[test]
    fn a_trace_worked_by_hand() {
        let scenario =
            Scenario::from_pattern("x3 .4 x").unwrap().with_setting("retire", "1").unwrap();
        assert_eq!(
            written(scenario.clone(), Export::Csv, false),
            "Turn,j,Moves,Tick,M[2],M[1],M[0],Output\n\
             1,2,4,4,4,0,0,\n2,1,3,7,4,3,0,3\n3,2,4,11,8,3,0,4\n4,1,1,12,,4,0,\n5,0,1,13,,,1,1\n6,0,1,14,,,2,2\n"
        );
        assert!(
            written(scenario, Export::Csv, true)
                .ends_with("Output\n1,,,,,,,\n2,,,,,,,\n3,,,,,,,\n4,,,,,,,\n5,,,,,,,\n6,,,,,,,\n")
        );
    }

    #[test]
    fn a_queue_has_a_row_for_each_beat() {
        let scenario = Scenario::from_pattern("x .2 x").unwrap().with_scheme("queue").unwrap();
        assert_eq!(
            written(scenario.with_setting("delay-bound", "1").unwrap(), Export::Csv, false),
            "Turn,Moves,Tick,M,Buffered,Output\n1,1,1,1,0,1\n2,1,2,2,0,missed\n3,2,4,4,0,2\n4,1,5,5,0,\n"
        );
    }

    #[test]
    fn the_turns_add_up_to_the_run() {
        for scenario in every_process(7).flat_map(|timeline| every_scheme(&timeline)) {
            let run = scenario.run().unwrap();
            let turns: Vec<_> = run.turns_after(0).collect();
            assert_eq!(turns.iter().map(|turn| turn.moves).sum::<u64>(), run.total.moves);
            assert!(
                turns.iter().filter_map(|turn| turn.output).eq(run
                    .log
                    .output_ranks
                    .iter()
                    .copied())
            );
            assert_eq!(turns.last().unwrap().last_tick, run.ticks());
            assert!(run.turns_after(turns[0].last_tick).eq(turns[1..].iter().cloned()));
        }
    }

    #[test]
    fn a_sheet_has_the_process_as_a_picture_unless_that_is_too_varied() {
        let sheet =
            |pattern| written(Scenario::from_pattern(pattern).unwrap(), Export::Latex, true);
        let small = sheet("x7 .8 x");
        let counts = [r"\framebox", r",12)}", "$Z_{"].map(|part| small.matches(part).count());
        assert_eq!(counts, [16, 8, 4]);
        assert!(!small.contains("x7") && !small.contains("usepackage"));
        let varied = sheet("(x.)99 x");
        assert!(varied.contains("Process: ") && !varied.contains("picture"));
    }

    #[test]
    fn a_long_stretch_is_given_by_its_ends_in_each_zone() {
        let scenario = Scenario::from_pattern("x9 .90 x").unwrap().with_setting("zones", "6,100");
        let process = numbered::Numbered::of(&scenario.unwrap().run().unwrap()).unwrap();
        let row = process.rows(99).next().unwrap();
        let steps = row.iter().map(|cell| (cell.step.unwrap_or(0), cell.solution.unwrap_or(0)));
        assert_eq!(
            steps.collect::<Vec<_>>(),
            [(1, 1), (0, 0), (6, 6), (7, 7), (8, 8), (9, 9), (10, 0), (0, 0), (99, 0), (100, 10)]
        );
        assert_eq!(numbered::zones_in(row), [(0, 0, 3), (1, 3, 7)]);
    }

    #[test]
    fn labels_stay_text() {
        let csv = written(labelled("=1+1\na,\"b\""), Export::Csv, false);
        assert!(csv.contains(",1,'=1+1\n") && csv.contains(",2,\"a,\"\"b\"\"\"\n"), "{csv}");
        let csv = written(labelled("a;=1+1\né;\"@b"), Export::Csv, false);
        assert!(csv.starts_with('\u{FEFF}') && csv.contains(",a;'=1+1\n"), "{csv}");
        assert!(csv.contains("\"é;'\"\"@b\""), "{csv}");
        let latex = written(labelled("\\input{x}_%\né<中"), Export::Latex, false);
        let plain = latex.replace(r"\texttt{\mdseries\upshape\symbol", "");
        assert!(plain.contains(r"\texttt{{92}}input{123}}x{125}}{95}}{37}}}"), "{latex}");
        assert!(plain.contains(r"\textrm{é{60}}[U+4E2D]}"), "{latex}");
    }
}
