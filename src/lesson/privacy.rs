//! A lesson as others may see it.

use regex::Captures;

use super::outline::Outline;
use super::{Pictures, notes};
use crate::import::decode;
use crate::input_limits::LESSON;
use crate::link::{pack, unpack};

/// So many linked lessons are read, at any depth. The links to further ones are emptied.
const MOST_LINKED: usize = 500;
const DEEPEST: usize = 8;

/// The source without the speaker's notes. A link in it may hold a whole lesson, and loses that
/// lesson's notes too.
pub fn without_notes(source: &str) -> String {
    cleared(source, DEEPEST, &mut { MOST_LINKED })
}

fn cleared(source: &str, depth: usize, allowance: &mut usize) -> String {
    let (text, pictures) = Pictures::taken_from(source);
    // A note that is never closed ends with its step.
    let cuts = Outline::of(&text)
        .sections
        .into_iter()
        .flat_map(|section| [section.range.start, section.range.end]);
    let cuts: Vec<_> = [0].into_iter().chain(cuts).collect();
    let part = |ends: &[usize]| notes::split(text.get(ends[0]..ends[1]).unwrap_or_default()).0;
    let shown: String = cuts.windows(2).map(part).collect();
    let replace = |link: &Captures| {
        format!("{}{}", &link[1], repacked(&link[2], depth, allowance).unwrap_or_default())
    };
    // A mail program may have escaped the sign, more than once.
    let linked = pattern!("(lesson-text(?:=|%(?:25)*3[Dd]))([A-Za-z0-9_-]+)");
    let public = linked.map_or(shown.as_str().into(), |linked| linked.replace_all(&shown, replace));
    if public == text { source.to_owned() } else { pictures.added_to(&public) }
}

fn repacked(packed: &str, depth: usize, allowance: &mut usize) -> Option<String> {
    *allowance = allowance.checked_sub(1)?;
    let Some(bytes) = unpack(packed).ok().filter(|bytes| bytes.len() as u64 <= 8 * LESSON.most)
    else {
        // It may have taken long to find that out.
        *allowance /= 2;
        return None;
    };
    let source = decode(&bytes).ok()?;
    let public = cleared(&source, depth.checked_sub(1)?, allowance);
    if public == source { Some(packed.to_owned()) } else { pack(public.as_bytes()) }
}
