//! A scheme of one's own. Its log is a setting, which Python makes anew when the code or the
//! process changes. Until that has come, the earlier run stays on the stage.

use super::scripting::{Assignment, Running};
use super::{Experiment, Work};
use crate::error::{Error, Result};
use crate::python::{self, Trial};
use crate::scenario::Scenario;
use crate::scheme::catalogue::OWN;
use crate::scheme::settings::{CODE, LOG};
use crate::scheme::{Logged, Value};

impl Work {
    pub fn has_its_own_scheme(&self) -> bool {
        *self.scenario.scheme == OWN
    }

    /// That of the user's own scheme, even while another is on show. It is empty if there is none.
    pub fn code(&self) -> &str {
        if self.has_its_own_scheme() { &self.scenario.settings } else { &self.dormant }.text(CODE)
    }

    pub fn with_code(&self, code: &str) -> Self {
        let mut work = self.under(&OWN);
        work.scenario.settings.set(CODE, Some(Value::Text(code.into())));
        work
    }

    /// The user's code outlasts the work that it was written for, and goes on running if it was.
    pub(super) fn keeping_the_code_of(mut self, earlier: &Self) -> Self {
        match earlier.code() {
            code if code.is_empty() || !self.code().is_empty() => {}
            code if earlier.has_its_own_scheme() => return self.with_code(code),
            code => self.dormant.set(CODE, Some(Value::Text(code.into()))),
        }
        self
    }
}

impl Experiment {
    /// The user has typed this code, or has pressed Run on it.
    pub fn may_run(&self, code: &str) -> bool {
        self.allowed.as_deref() == Some(code)
    }

    /// The scheme on show as Python, if it has been written so.
    pub fn template(&self) -> Option<String> {
        python::template(self.run.scheme, &self.run.plan)
    }

    /// Without a scheme of its own, it takes that of the user's other work.
    pub fn borrow_the_code_of(&mut self, other: &Self) {
        let code = other.work.code();
        if self.work.code().is_empty() && !code.is_empty() {
            self.work.dormant.set(CODE, Some(Value::Text(code.into())));
            self.allowed = other.allowed.clone();
        }
    }

    pub(super) fn edit_the_scheme(&mut self) -> Result<()> {
        let code = self.template().unwrap_or_else(|| python::TEMPLATES[0].1.to_owned());
        self.allowed = Some(code.as_str().into());
        self.change(self.work.with_code(&code))
    }

    pub(super) fn stop_the_scheme(&mut self) {
        (self.running, self.allowed) = (None, None);
        self.search(None);
    }

    /// The fault of the code in the editor, even if the run on show is an earlier one.
    pub fn fault_of_the_scheme(&self) -> Option<Error> {
        match self.work.has_its_own_scheme() {
            true if self.is_stale() => {
                self.work.scenario.plan().ok()?.1.rule.logged()?.fault.clone()
            }
            _ => self.run.logged()?.fault.clone(),
        }
    }

    /// A run is to come from Python, or else the code has a slip that is being mended.
    pub(super) fn awaits_the_log_of(&self, work: &Work) -> bool {
        let has_no_run = || {
            let plan = work.scenario.plan();
            plan.is_ok_and(|(_, plan)| plan.rule.logged().is_some_and(Logged::has_no_run))
        };
        work.has_its_own_scheme() && self.may_run(work.code()) && has_no_run()
    }

    /// Takes the log from the lab, or else asks for it.
    pub(super) fn look_for_the_log(&mut self) -> Result<()> {
        let scenario = &self.work.scenario;
        let may_lack_it = self.is_stale() || self.run.logged().is_some_and(|it| !it.is_there);
        if self.work.has_its_own_scheme()
            && may_lack_it
            && self.may_run(self.work.code())
            && scenario.program_to_tape().is_none()
            && let Some(logged) = self.lab.logged(&Trial::of(scenario)?).filter(|it| it != scenario)
        {
            self.take_the_log(logged)?;
        }
        Ok(())
    }

    /// Notes in the log that a search found no fault.
    pub(super) fn note_survival(&mut self, tried: u64) -> Result<()> {
        let mut scenario = self.work.scenario.clone();
        let log = Logged::having_survived(scenario.settings.text(LOG), tried);
        scenario.settings.set(LOG, log.map(|log| Value::Text(log.into())));
        self.take_the_log(scenario)
    }

    /// It is no edit, so typing and a search go on.
    fn take_the_log(&mut self, scenario: Scenario) -> Result<()> {
        let quest = self.quest();
        self.work = self.start_running(Work { scenario, ..self.work.clone() })?;
        self.resume_the_quest(quest);
        Ok(())
    }

    /// Hands Python what the lab lacks. A program that is being recorded comes first.
    pub fn order_the_logs(&mut self) {
        let order = self.allowed.as_deref().and_then(|code| self.lab.order(code));
        match (self.running().map(|running| &running.request.task), order) {
            (Some(Assignment::Record(_)), _) => {}
            (Some(Assignment::Try(running)), Some(order)) if *running == order => {}
            (_, order) => {
                let is_typed = self.is_typing_the_scheme() && self.is_stale();
                self.running = order.map(|order| Running::of(Assignment::Try(order), is_typed));
            }
        }
    }
}
