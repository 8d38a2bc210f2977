//! Which sections of a file are its steps, and which is its title.

use pulldown_cmark::HeadingLevel;

use super::front::FrontMatter;
use super::line_at;
use super::outline::{Section, is_blank};

pub struct Draft {
    pub heading: String,
    /// Its heading's lines are empty, so that the others keep their numbers.
    pub text: String,
    pub line: usize,
}

/// The lesson's heading, and its steps. One that would show nothing joins its neighbour.
pub fn of(source: &str, front: &FrontMatter, sections: &[Section]) -> (String, Vec<Draft>) {
    let first_heading = sections.iter().find_map(|section| section.heading.as_ref());
    let title = front
        .title
        .clone()
        .or(first_heading.map(|heading| heading.text.clone()))
        .unwrap_or("Untitled".to_owned());

    // The byline takes the lines of the front matter, which has at least one for each of its own.
    let front_lines = source[..front.length].matches('\n').count();
    let byline = front.byline.join("\\\n");
    let padding = "\n".repeat(front_lines.saturating_sub(byline.matches('\n').count()));
    let mut open = Draft { heading: title.clone(), text: byline + &padding, line: 1 };
    let (mut drafts, mut is_a_step) = (Vec::new(), !front.byline.is_empty());
    let (mut read, mut line) = (front.length, front_lines + 1);

    for (index, Section { range, heading, ends_at_a_rule }) in sections.iter().enumerate() {
        let own =
            heading.as_ref().map_or(range.start..range.start, |heading| heading.range.clone());
        let lines = |part: &str| "\n".repeat(part.matches('\n').count());
        let text = [
            &lines(&source[read..range.start]),
            &source[range.start..own.start],
            &lines(&source[own.clone()]),
            &source[own.end..range.end],
        ]
        .concat();
        let is_the_title = index == 0
            && heading.as_ref().map_or(front.title.is_some(), |heading| {
                heading.level == HeadingLevel::H1 && heading.text == title
            });
        let has_text = !is_blank(&text);
        if is_the_title {
            is_a_step |= has_text || *ends_at_a_rule || heading.is_none();
        } else if heading.is_some() || has_text {
            let heading = heading.as_ref().map_or(String::new(), |heading| heading.text.clone());
            if is_a_step || (drafts.is_empty() && index == 0 && front.title.is_some()) {
                drafts.push(std::mem::replace(
                    &mut open,
                    Draft { heading, text: String::new(), line },
                ));
            } else {
                open.heading = heading;
            }
            is_a_step = true;
        }
        // A note that is left open must end with its section.
        open.text += &if is_a_step { text } else { closed(&text) };
        line += line_at(&source[read..range.end], usize::MAX) - 1;
        read = range.end;
    }
    drafts.extend(is_a_step.then_some(open));
    (title, drafts)
}

/// The text with its notes in one comment on its first line.
fn closed(text: &str) -> String {
    match super::notes::split(text) {
        (shown, notes) if notes.is_empty() => shown,
        (shown, notes) => super::notes::write(&notes.replace('\n', " ")) + &shown,
    }
}
