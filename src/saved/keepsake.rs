//! The files in which work can be kept.

use std::io::{self, Write};

use super::table;
use crate::process::{Rank, Timeline};
use crate::run::Run;
use crate::scenario::Scenario;

#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "page"), expect(dead_code))]
pub enum Keepsake<'a> {
    /// As JSON.
    Scenario(&'a Scenario),
    /// As a table, as are the outputs. Either opens again as a process.
    Process(&'a Timeline),
    Outputs(&'a Run),
    /// A program as it is typed.
    Text(&'a str),
}

impl Keepsake<'_> {
    pub fn write(self, out: &mut dyn Write) -> io::Result<()> {
        match self {
            Self::Scenario(scenario) => {
                out.write_all(&super::scenario::write(scenario).map_err(io::Error::other)?)
            }
            Self::Text(text) => out.write_all(text.as_bytes()),
            Self::Process(timeline) => {
                let ranks = 1..=timeline.solutions() as Rank;
                write_table(out, timeline, &[], &mut ranks.map(|rank| (Vec::new(), rank)))
            }
            Self::Outputs(run) => {
                let outputs = run.outputs().map(|output| {
                    (vec![output.tick.to_string(), output.rank.to_string()], output.rank as Rank)
                });
                write_table(out, &run.given, &["tick", "rank"], &mut { outputs })
            }
        }
    }
}

/// Each row has its own leading cells, and then those of its solution.
fn write_table(
    out: &mut dyn Write,
    timeline: &Timeline,
    leading: &[&str],
    rows: &mut dyn Iterator<Item = (Vec<String>, Rank)>,
) -> io::Result<()> {
    let (labels, sizes) = (timeline.labels(), timeline.sizes());
    let columns =
        [Some("step"), labels.iter().next().map(|_| "label"), sizes.first().map(|_| "size")];
    let header =
        leading.iter().copied().chain(columns.into_iter().flatten()).map(str::to_owned).collect();
    let rows = rows.map(|(mut cells, rank)| {
        let index = rank as usize - 1;
        cells.push(timeline.step_of(rank).to_string());
        cells.extend((!labels.is_empty()).then(|| labels.at(index).to_owned()));
        cells.extend(
            sizes.get(index).map(|size| size.map(|size| size.to_string()).unwrap_or_default()),
        );
        cells
    });
    table::write_about(out, timeline, &mut [header].into_iter().chain(rows))
}
