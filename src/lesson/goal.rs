//! A question that is answered by changing the stage until some conditions hold.

use super::facts::Fact;
use super::fields::Fields;
use super::question::number;
use super::quoting::Facts;
use super::{Feedback, QuestionKind};
use crate::error::{Error, Result};
use crate::link::Keys;
use crate::run::Run;
use crate::scheme::Setting;
use crate::scheme::settings::{CODE, LOG};
use crate::words::{decimal, fractional, listed, quoted};

type Relation = (&'static str, &'static str, fn(f64, f64) -> bool);

/// Each relation's sign, wording and test. A sign comes before those that it contains.
const RELATIONS: [Relation; 5] = [
    ("<=", "at most ", |a, b| a <= b),
    (">=", "at least ", |a, b| a >= b),
    ("<", "less than ", |a, b| a < b),
    (">", "more than ", |a, b| a > b),
    ("=", "", |a, b| a == b),
];

#[derive(Debug)]
pub struct Condition {
    fact: Fact,
    relation: Relation,
    limit: f64,
}

pub fn read_goal(fields: &Fields, facts: &Facts, run: &Run) -> Result<QuestionKind> {
    let conditions = fields.read_list("goal", |text| {
        let split = RELATIONS
            .into_iter()
            .find_map(|relation| Some((relation, text.split_once(relation.0)?)));
        let malformed = || {
            Error::invalid(format!("{} is not a condition such as \"delay <= 5\"", quoted(text)))
        };
        let (relation, (fact, limit)) = split.ok_or_else(malformed)?;
        let fact = Fact::parse(fact.trim())?;
        number(fact.of(run, u64::MAX)?)?;
        Ok(Condition { fact, relation, limit: limit.trim().parse().map_err(|_| malformed())? })
    })?;
    let settings = fields.read_list("change", |name| match Setting::named(name)? {
        setting if run.scheme.takes(setting) => Ok(setting),
        _ => Err(Error::invalid(format!("the scheme {} does not take {name}", run.scheme.id))),
    })?;
    // Checked here, so that no student is set a task that cannot be done.
    let example = fields.read("example", |changes| {
        let changes = within_reach(changes, &settings, facts, run)?;
        match mark_goal(&conditions, &[], &facts.run_with(&changes)?.0) {
            Feedback { right: true, .. } => Ok(facts.link_with(&changes)),
            Feedback { finding, .. } => Err(Error::invalid(format!(
                "this example misses the goal, if it changes only {}, as a student would. {}",
                if settings.is_empty() {
                    "the process".to_owned()
                } else {
                    listed(settings.iter().map(|setting| setting.name))
                },
                finding.replace('*', "")
            ))),
        }
    })?;
    Ok(QuestionKind::Goal {
        example: example.ok_or_else(|| fields.lacks("an example that reaches its goal"))?,
        conditions,
        settings,
    })
}

/// As much of an example's `changes` as a student can make: the named settings, or else the process.
fn within_reach(changes: &str, settings: &[Setting], facts: &Facts, run: &Run) -> Result<String> {
    let (example, _) = facts.run_with(changes)?;
    let key = |setting: Setting, of: &Run| {
        let value = of.chosen.get(setting).map_or("auto".to_owned(), |value| value.to_string());
        let mut key = Keys::default();
        key.add(setting.name, value);
        format!("&{key}")
    };
    let mut keys = Keys::parse(changes);
    if !settings.is_empty() {
        let tick = keys.take("tick").map(|tick| format!("&tick={tick}"));
        let log = settings.contains(&CODE).then_some(&LOG);
        let changed = settings.iter().chain(log).map(|&setting| key(setting, &example));
        return Ok(changed.chain(tick).collect());
    }
    let [own, wanted] =
        [run, &example].map(|run| run.tape.as_ref().map(|tape| tape.program.language));
    let pane = Keys::parse(&facts.link_with("")).take("pane");
    let is_editable = pane.is_some_and(|pane| {
        pane == "edit" || pane == "code" || (pane == "solutions" && run.problem().is_some())
    });
    if own.is_some() != wanted.is_some() || (own.is_some() && !is_editable) {
        return Err(Error::invalid(
            "a student cannot make this example here: a drawing stays a drawing, and a program needs pane=edit or pane=code, or a problem pane=solutions",
        ));
    }
    let kept: String = run.scheme.all_settings().map(|setting| key(setting, run)).collect();
    Ok(format!("{changes}&scheme={}{kept}", run.scheme.id))
}

/// The limit on one of the `sought` settings is not told, since it may be the answer.
pub fn mark_goal(conditions: &[Condition], sought: &[Setting], run: &Run) -> Feedback {
    let (mut met, mut unmet) = (Vec::new(), Vec::new());
    for &Condition { fact, relation: (sign, wording, holds), limit } in conditions {
        let mut about = fact.about();
        about.get_mut(..1).into_iter().for_each(str::make_ascii_uppercase);
        let Ok(value) = fact.of(run, u64::MAX).and_then(number) else {
            unmet.push(format!("{about} does not exist in this run."));
            continue;
        };
        let found = format!("{about} is *{}*", told_from(limit, value));
        let is_too_high = value > limit || sign == "<";
        match fact {
            _ if holds(value, limit) => met.push(format!("{found}.")),
            Fact::Setting(setting) if sought.contains(&setting) => unmet.push(format!(
                "{found}, which is too {}.",
                if is_too_high { "high" } else { "low" }
            )),
            _ if value == limit => {
                unmet.push(format!("{found} exactly, and should be {wording}that."))
            }
            _ => unmet
                .push(format!("{found}, and should be {wording}{limit}.", limit = decimal(limit))),
        }
    }
    let right = unmet.is_empty();
    Feedback::new(right, if right { met } else { unmet }.join(" "))
}

/// `value`, with as many decimals as it takes not to look like a `limit` that it differs from.
fn told_from(limit: f64, value: f64) -> String {
    if value == limit || fractional(value) != fractional(limit) {
        return fractional(value);
    }
    let mut closer = (3..16).map(|places| format!("{value:.places$}"));
    closer.find(|text| text.parse() != Ok(limit)).unwrap_or_else(|| value.to_string())
}
