//! A lesson as others may see it.

use std::sync::LazyLock;

use regex::{Captures, Regex};

use super::{comments, headings};
use crate::import::decode;
use crate::input_limits::LESSON;
use crate::link::{pack, unpack};

/// So many linked lessons are read, at any depth. The links to further ones are emptied.
const MOST_LINKED: usize = 500;
const DEEPEST: usize = 8;

/// A mail program may have escaped the sign, more than once.
static LINKED: LazyLock<Option<Regex>> =
    LazyLock::new(|| Regex::new("(lesson-text(?:=|%(?:25)*3[Dd]))([A-Za-z0-9_-]+)").ok());

/// The source without the speaker's notes. A link in it may hold a whole lesson, and loses that
/// lesson's notes too.
pub fn without_notes(source: &str) -> String {
    cleared(source, DEEPEST, &mut { MOST_LINKED })
}

fn cleared(source: &str, depth: usize, allowance: &mut usize) -> String {
    // A comment that is never closed ends with its step.
    let cuts = headings(source).into_iter().flat_map(|(.., place)| [place.start, place.end]);
    let cuts: Vec<_> = [0].into_iter().chain(cuts).chain([source.len()]).collect();
    let part = |ends: &[usize]| comments::split(source.get(ends[0]..ends[1]).unwrap_or_default()).0;
    let shown: String = cuts.windows(2).map(part).collect();
    let Some(linked) = &*LINKED else { return shown };
    let replace = |link: &Captures| {
        format!("{}{}", &link[1], repacked(&link[2], depth, allowance).unwrap_or_default())
    };
    linked.replace_all(&shown, replace).into_owned()
}

fn repacked(packed: &str, depth: usize, allowance: &mut usize) -> Option<String> {
    *allowance = allowance.checked_sub(1)?;
    let Some(bytes) = unpack(packed).ok().filter(|bytes| bytes.len() as u64 <= LESSON.most) else {
        // It may have taken long to find that out.
        *allowance /= 2;
        return None;
    };
    let source = decode(&bytes).ok()?;
    let public = cleared(&source, depth.checked_sub(1)?, allowance);
    if public == source { Some(packed.to_owned()) } else { pack(public.as_bytes()) }
}
