//! The paper's schemes as Python, for a scheme of one's own to start from.

use crate::scheme::settings::{CAPACITY, PERIOD, RETIRE};
use crate::scheme::{Plan, Scheme, Value};

macro_rules! by_id {
    ($($id:literal),*) => {
        [$(($id, include_str!(concat!("../../www/python/schemes/", $id, ".py")))),*]
    };
}

pub const TEMPLATES: [(&str, &str); 6] =
    by_id!["geometric", "direct", "queue", "adaptive-queue", "bounded-queue", "geometric-dynamic"];

/// A scheme's code, if there is one. Its constants have the values that they have in `plan`.
pub fn template(scheme: &Scheme, plan: &Plan) -> Option<String> {
    let (_, code) = TEMPLATES.into_iter().find(|&(id, _)| id == scheme.id)?;
    let with_its_value = |line: &str| {
        let name = line.split_once(" = ")?.0;
        let setting =
            [RETIRE, PERIOD, CAPACITY].into_iter().find(|it| it.name.to_uppercase() == name)?;
        Some(match plan.settings.iter().find(|it| it.setting == setting)?.value.as_ref()? {
            Value::Switch(on) => format!("{name} = {}\n", if *on { "True" } else { "False" }),
            value => format!("{name} = {value}\n"),
        })
    };
    let lines = code.split_inclusive('\n');
    Some(lines.map(|line| with_its_value(line).unwrap_or_else(|| line.to_owned())).collect())
}
