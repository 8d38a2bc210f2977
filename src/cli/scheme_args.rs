//! `--scheme` and a flag for each setting, made from the catalogue.

use clap::builder::PossibleValue;
use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches};

use crate::error::Result;
use crate::scenario::Scenario;
use crate::scheme::settings::{self, Kind};
use crate::scheme::{Setting, catalogue};

pub struct SchemeArgs {
    scheme: Option<String>,
    settings: Vec<(Setting, String)>,
}

impl SchemeArgs {
    pub fn is_given(&self) -> bool {
        self.scheme.is_some() || !self.settings.is_empty()
    }

    /// Overrides the scenario's own scheme and settings with those that were given.
    pub fn apply(&self, mut scenario: Scenario) -> Result<Scenario> {
        if let Some(id) = &self.scheme {
            scenario = scenario.with_scheme(id)?;
        }
        let mut settings = self.settings.iter();
        let scenario = settings.try_fold(scenario, |scenario, (setting, value)| {
            scenario.with_setting(setting.name, value)
        })?;
        catalogue::check_for_a_clash(&scenario.settings).map(|()| scenario)
    }
}

fn flagged() -> impl Iterator<Item = Setting> {
    settings::ALL.into_iter().filter(|setting| !setting.is_a_text())
}

fn negated(setting: Setting) -> String {
    format!("no-{}", setting.name)
}

fn flags(setting: Setting) -> Vec<Arg> {
    let flag =
        Arg::new(setting.name).long(setting.name).help(setting.help).help_heading("Settings");
    if setting.kind != Kind::Switch {
        // A negative number should reach our own message, and not be taken for a flag.
        let value = if setting.kind == Kind::Steps { "STEPS" } else { "N" };
        return vec![flag.value_name(value).allow_negative_numbers(true)];
    }
    let off = Arg::new(negated(setting)).long(negated(setting)).hide(true);
    vec![
        flag.action(ArgAction::SetTrue).help(format!(
            "{} (off: --{})",
            setting.help,
            negated(setting)
        )),
        off.action(ArgAction::SetTrue).overrides_with(setting.name),
    ]
}

impl Args for SchemeArgs {
    fn augment_args(command: Command) -> Command {
        let ids = catalogue::ALL.map(|scheme| PossibleValue::new(scheme.id).help(scheme.source));
        let scheme = Arg::new("scheme").long("scheme").value_name("ID").value_parser(ids);
        command
            .arg(scheme.help("The scheme [default: the example's, or geometric]"))
            .args(flagged().flat_map(flags))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for SchemeArgs {
    fn from_arg_matches(matches: &ArgMatches) -> std::result::Result<Self, clap::Error> {
        let given = |setting: Setting| match setting.kind {
            Kind::Switch if matches.get_flag(setting.name) => Some("1".to_owned()),
            Kind::Switch => matches.get_flag(&negated(setting)).then(|| "0".to_owned()),
            _ => matches.get_one::<String>(setting.name).cloned(),
        };
        let settings = flagged().filter_map(|setting| Some((setting, given(setting)?)));
        Ok(Self {
            scheme: matches.get_one::<String>("scheme").cloned(),
            settings: settings.collect(),
        })
    }

    fn update_from_arg_matches(
        &mut self,
        matches: &ArgMatches,
    ) -> std::result::Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}
