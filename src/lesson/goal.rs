//! A question that is answered by changing the stage until some conditions hold.

use super::facts::Fact;
use super::fields::Fields;
use super::question::number;
use super::quoting::Facts;
use super::{Feedback, QuestionKind};
use crate::error::{Error, Result};
use crate::run::Run;
use crate::scheme::Setting;
use crate::words::{decimal, quoted};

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
        match mark_goal(&conditions, &facts.run_with(changes)?.0) {
            Feedback { right: true, .. } => Ok(facts.link_with(changes)),
            Feedback { finding, .. } => Err(Error::invalid(format!(
                "this example misses the goal. {}",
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

pub fn mark_goal(conditions: &[Condition], run: &Run) -> Feedback {
    let (mut met, mut unmet) = (Vec::new(), Vec::new());
    for &Condition { fact, relation: (_, wording, holds), limit } in conditions {
        let mut about = fact.about();
        about.get_mut(..1).into_iter().for_each(str::make_ascii_uppercase);
        match fact.of(run, u64::MAX).and_then(number) {
            Ok(value) if holds(value, limit) => {
                met.push(format!("{about} is *{}*.", decimal(value)))
            }
            Ok(value) => unmet.push(format!(
                "{about} is *{}*, and should be {wording}{}.",
                decimal(value),
                decimal(limit)
            )),
            Err(_) => unmet.push(format!("{about} does not exist in this run.")),
        }
    }
    let right = unmet.is_empty();
    Feedback::new(right, if right { met } else { unmet }.join(" "))
}
