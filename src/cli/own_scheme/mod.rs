//! `--scheme-file`: a scheme of one's own. Without that flag, no scheme's code is ever run.

#[cfg(test)]
mod tests;

use std::path::PathBuf;

use clap::Args;

use super::python::Python;
use super::scheme_args::SchemeArgs;
use super::source::read_bytes;
use crate::analysis::compare::{Growth, GrowthPoint};
use crate::analysis::own_search::{Finding, OwnSearch};
use crate::analysis::worst::{Cost, Family};
use crate::error::Result;
use crate::import;
use crate::python::{Lab, Trial};
use crate::scenario::Scenario;
use crate::scheme::Value;
use crate::scheme::catalogue::OWN;
use crate::scheme::settings::CODE;

#[derive(Args)]
pub struct SchemeFile {
    /// A scheme of your own: a Python file with a generator scheme(blackbox, d, S)
    #[arg(long, value_name = "FILE.py")]
    scheme_file: Option<PathBuf>,
}

/// The flags that choose a scheme, of either kind.
#[derive(Args)]
#[command(mut_arg("scheme_file", |file| file.conflicts_with("scheme")))]
pub struct AnyScheme {
    #[command(flatten)]
    pub file: SchemeFile,
    #[command(flatten)]
    flags: SchemeArgs,
}

impl SchemeFile {
    pub fn is_given(&self) -> bool {
        self.scheme_file.is_some()
    }

    /// The scenario under the file's scheme, which has yet to run, if there is a file.
    pub fn chosen(&self, scenario: Scenario) -> Result<Scenario> {
        let Some(path) = &self.scheme_file else { return Ok(scenario) };
        let (name, bytes) = read_bytes(path);
        let text = |bytes: Vec<u8>| Ok(import::decode(&bytes)?.into());
        let code = bytes.and_then(text).map_err(|error: crate::Error| error.within(name))?;
        scenario.under(&OWN).set(CODE, Some(Value::Text(code)))
    }
}

impl AnyScheme {
    pub fn chosen(&self, scenario: Scenario) -> Result<Scenario> {
        self.flags.apply(self.file.chosen(scenario)?)
    }

    /// The scenario under the chosen scheme, ready to be run.
    pub fn apply(&self, scenario: Scenario, python: &Python) -> Result<Scenario> {
        let scenario = self.chosen(scenario)?;
        if self.file.is_given() { logged(&scenario, python) } else { Ok(scenario) }
    }
}

pub fn logged(scenario: &Scenario, python: &Python) -> Result<Scenario> {
    let (lab, trial) = (Lab::default(), Trial::of(scenario)?);
    python.serve(scenario.settings.text(CODE), &lab, || lab.logged(&trial))
}

pub fn points(growth: &Growth, scenario: &Scenario, python: &Python) -> Result<Vec<GrowthPoint>> {
    let lab = Lab::default();
    python.serve(scenario.settings.text(CODE), &lab, || growth.measure_own(scenario, &lab))
}

pub fn search(
    scenario: &Scenario,
    sought: Option<(Family, Cost)>,
    python: &Python,
) -> Result<Finding> {
    let lab = Lab::default();
    let mut search = OwnSearch::new(scenario, sought, &lab);
    python.serve(scenario.settings.text(CODE), &lab, || search.advance().then_some(()))?;
    search.finish()
}
