//! What stands out when a sheet is seen among the others.

use std::collections::HashMap;
use std::hash::Hash;

use super::Sheet;
use crate::practice::copying::{Variants, score_apart};

pub struct Judged {
    pub score: usize,
    pub remarks: Vec<String>,
}

pub fn judge(sheets: &[&Sheet]) -> Vec<Judged> {
    let mut judged: Vec<_> =
        sheets.iter().map(|sheet| Judged { score: sheet.score, remarks: Vec::new() }).collect();
    for titled in groups(sheets, 0..sheets.len(), |sheet| &sheet.same_title) {
        for class in groups(sheets, titled.iter().copied(), |sheet| &sheet.task) {
            find_copies(sheets, &class, &mut judged);
            for &index in class.iter().filter(|_| 2 * class.len() <= titled.len()) {
                let other = if sheets[index].run.is_some() {
                    "another scheme or level"
                } else {
                    "other questions"
                };
                judged[index].remarks.push(format!("other files with this title have {other}"));
            }
            find_namesakes(sheets, &class, &mut judged);
            find_twins(sheets, &class, &mut judged);
        }
    }
    judged
}

/// Some indexes, gathered by what their sheets have in common.
fn groups<'a, K: Hash + Eq>(
    sheets: &[&'a Sheet],
    among: impl Iterator<Item = usize>,
    key: impl Fn(&'a Sheet) -> K,
) -> Vec<Vec<usize>> {
    let mut groups = HashMap::<K, Vec<usize>>::new();
    for index in among {
        groups.entry(key(sheets[index])).or_default().push(index);
    }
    groups.into_values().collect()
}

fn find_copies(sheets: &[&Sheet], class: &[usize], judged: &mut [Judged]) {
    let runs = || class.iter().filter_map(|&index| Some((sheets[index].run.as_ref()?, index)));
    let variants = Variants::new(runs().map(|((variant, _), index)| (variant, index)).collect());
    for ((variant, moves), index) in runs() {
        let Judged { score, remarks } = &mut judged[index];
        if let Some((source, owner)) = variants.source_of(moves, variant)
            && sheets[owner].student != sheets[index].student
        {
            remarks.push(format!(
                "it fits the variant of {} better than its own, so only the turns where they differ count (else {score})",
                sheets[owner].name
            ));
            *score = score_apart(moves, variant, source);
        }
    }
}

fn find_namesakes(sheets: &[&Sheet], class: &[usize], judged: &mut [Judged]) {
    for namesakes in groups(sheets, class.iter().copied(), |sheet| &sheet.student) {
        let remark = match namesakes
            .iter()
            .all(|&other| sheets[other].answers == sheets[namesakes[0]].answers)
        {
            true => "another file is the same",
            false => "another file has this name too",
        };
        for &index in namesakes.iter().filter(|_| namesakes.len() > 1) {
            judged[index].remarks.push(remark.to_owned());
        }
    }
}

/// Everyone gets the same questions of a lesson, so there the same slip says nothing.
fn find_twins(sheets: &[&Sheet], class: &[usize], judged: &mut [Judged]) {
    let is_wrong = |&index: &usize| {
        sheets[index].run.as_ref().is_some_and(|(variant, moves)| !variant.key.starts_with(moves))
    };
    let is_namesake = |one: usize, other: usize| sheets[one].student == sheets[other].student;
    for twins in groups(sheets, class.iter().copied().filter(is_wrong), |sheet| &sheet.answers) {
        let Some(second) = twins.iter().copied().find(|&other| !is_namesake(other, twins[0]))
        else {
            continue;
        };
        for &index in &twins {
            let other = if is_namesake(index, twins[0]) { second } else { twins[0] };
            judged[index]
                .remarks
                .push(format!("{} has the same wrong answers", sheets[other].name));
        }
    }
}
