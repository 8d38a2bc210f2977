//! The table of marks: a row for each file, with what stands out among the others.

use std::collections::HashMap;
use std::hash::Hash;
use std::io::{self, Write};
use std::rc::Rc;

use super::copying::{Variants, score_apart};
use super::{Answers, Puzzle, bundle, same_name};
use crate::error::Result;
use crate::import;
use crate::input_limits::ANSWERS;
use crate::saved::table;
use crate::words::excerpt;

#[derive(Clone, Debug, Default)]
pub struct Marks {
    files: Vec<(String, Result<Rc<Sheet>>)>,
}

#[derive(Debug)]
struct Sheet {
    answers: Answers,
    variant: Puzzle,
    /// The title and the name, in the form in which they are compared.
    title: String,
    student: String,
}

impl Sheet {
    fn read(bytes: &[u8]) -> Result<Rc<Self>> {
        ANSWERS.check("it is no file of answers, since it has", bytes.len() as u64)?;
        let answers = Answers::read(&import::decode(bytes)?)?;
        let (title, student) = (same_name(&answers.assignment.title), same_name(&answers.name));
        Ok(Rc::new(Self { variant: answers.variant()?, answers, title, student }))
    }

    fn assignment(&self) -> impl Hash + Eq {
        (&self.title, self.variant.drill)
    }
}

impl Marks {
    pub const HEADINGS: [&str; 7] =
        ["name", "score", "out of", "first wrong move", "assignment", "file", "remark"];

    /// A zip adds each file in it.
    pub fn add(&mut self, file: &str, bytes: Result<&[u8]>) {
        bundle::unpack(file, bytes, &mut |file, bytes| {
            self.files.push((excerpt(file, 400), bytes.and_then(Sheet::read)));
        });
    }

    pub fn files(&self) -> usize {
        self.files.len()
    }

    #[cfg(feature = "cli")]
    pub fn damaged(&self) -> usize {
        self.files.iter().filter(|(_, sheet)| sheet.is_err()).count()
    }

    /// A row for each file, under [`Marks::HEADINGS`].
    pub fn rows(&self) -> Vec<Vec<String>> {
        let sheets: Vec<&Sheet> =
            self.files.iter().flat_map(|(_, sheet)| sheet.as_deref()).collect();
        let mut judged = judge(&sheets).into_iter();
        let row = |(file, sheet): &(String, Result<Rc<Sheet>>)| {
            let Sheet { answers, variant, .. } = match sheet.as_deref() {
                Ok(sheet) => sheet,
                Err(fault) => {
                    return [
                        vec![String::new(); 5],
                        vec![file.clone(), format!("not marked: {fault}")],
                    ]
                    .concat();
                }
            };
            let (Judged { score, remarks }, drill) =
                (judged.next().unwrap_or_default(), variant.drill);
            vec![
                answers.name.clone(),
                score.to_string(),
                variant.key.len().to_string(),
                variant.first_wrong(&answers.moves).unwrap_or_default(),
                format!("{} ({}, level {})", answers.assignment.title, drill.kind(), drill.level),
                file.clone(),
                remarks.join("; "),
            ]
        };
        self.files.iter().map(row).collect()
    }

    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let rows = self.rows();
        let is_ascii = rows.iter().flatten().all(|cell| cell.is_ascii());
        table::write(
            out,
            is_ascii,
            &mut [Self::HEADINGS.map(str::to_owned).into()].into_iter().chain(rows),
        )
    }
}

#[derive(Default)]
struct Judged {
    score: usize,
    remarks: Vec<String>,
}

/// The indexes of the sheets, gathered by what they have in common.
fn groups<'a, K: Hash + Eq>(sheets: &[&'a Sheet], key: impl Fn(&'a Sheet) -> K) -> Vec<Vec<usize>> {
    let mut groups = HashMap::<K, Vec<usize>>::new();
    for (index, sheet) in sheets.iter().enumerate() {
        groups.entry(key(sheet)).or_default().push(index);
    }
    groups.into_values().collect()
}

fn judge(sheets: &[&Sheet]) -> Vec<Judged> {
    let alone = |sheet: &&Sheet| Judged {
        score: sheet.variant.score(&sheet.answers.moves),
        remarks: Vec::new(),
    };
    let mut judged: Vec<_> = sheets.iter().map(alone).collect();
    let name = |index: usize| &sheets[index].answers.name;

    let titled = groups(sheets, |sheet| &sheet.title);
    let with_title: HashMap<_, _> =
        titled.iter().map(|all| (&sheets[all[0]].title, all.len())).collect();
    for class in groups(sheets, Sheet::assignment) {
        let variants =
            Variants::new(class.iter().map(|&index| (&sheets[index].variant, index)).collect());
        for &index in &class {
            let (Sheet { answers, variant, title, student }, Judged { score, remarks }) =
                (sheets[index], &mut judged[index]);
            if let Some((source, owner)) = variants.source_of(&answers.moves, variant)
                && sheets[owner].student != *student
            {
                remarks.push(format!(
                    "it fits the variant of {} better than its own, so only the turns where they differ count (else {score})",
                    name(owner)
                ));
                *score = score_apart(&answers.moves, variant, source);
            }
            if 2 * class.len() <= with_title[title] {
                remarks.push("other files with this title have another scheme or level".to_owned());
            }
        }
    }

    for namesakes in groups(sheets, |sheet| (sheet.assignment(), &sheet.student)) {
        let moves = |index: &usize| &sheets[*index].answers.moves;
        let remark = match namesakes.iter().all(|other| moves(other) == moves(&namesakes[0])) {
            true => "another file is the same",
            false => "another file has this name too",
        };
        for &index in namesakes.iter().filter(|_| namesakes.len() > 1) {
            judged[index].remarks.push(remark.to_owned());
        }
    }

    for twins in groups(sheets, |sheet| (sheet.assignment(), &sheet.answers.moves)) {
        let is_wrong =
            |&index: &usize| !sheets[index].variant.key.starts_with(&sheets[index].answers.moves);
        let wrong: Vec<_> = twins.into_iter().filter(is_wrong).collect();
        let is_namesake = |one: usize, other: usize| sheets[one].student == sheets[other].student;
        let Some(&first) = wrong.first() else { continue };
        let Some(second) = wrong.iter().copied().find(|&other| !is_namesake(other, first)) else {
            continue;
        };
        for &index in &wrong {
            let other = if is_namesake(index, first) { second } else { first };
            judged[index].remarks.push(format!("{} has the same wrong answers", name(other)));
        }
    }
    judged
}
