//! The migration of what the first release kept in a browser. It wrote everything as a link's
//! keys, and most of their values were links again.

use super::course::{PLACE, STEP};
use super::{Place, Progress, Session, checksum, homework, lectures, work, write};
use crate::app::desk::SavedDesk;
use crate::app::views::lessons::LessonPosition;
use crate::app::views::practice::PracticePosition;
use crate::error::Result;
use crate::figure::exhibit::Choices;
use crate::figure::experiment::Unfinished;
use crate::figure::{Bookmark, Lineup, Playback};
use crate::lesson::{Answer, Lecture, Reply, Slide, Slot};
use crate::link::{self, Keys, Named};
use crate::practice::Answers;
use crate::program::Language;
use crate::scheme::settings;

/// The name and the value that an entry has now, unless it cannot be read or is of no more use.
pub fn entry(name: &str, value: &str) -> Option<(String, String)> {
    let mut keys = Keys::parse(value);
    Some(match name {
        "lecture" => {
            let lecture = Some(lecture(value)).filter(|lecture| *lecture != Lecture::default())?;
            let card = lectures::Card { title: lecture.title.clone(), ..Default::default() };
            (lectures::name_of(checksum(value).into()), write(&lectures::Kept { card, lecture }))
        }
        "work" => {
            let playback = Playback::read(&mut keys).ok()?;
            let figure = Bookmark::read_changes(&mut keys).ok()?;
            let card = work::Card { title: "Earlier work".to_owned(), ..Default::default() };
            (
                format!("{}{}", work::PREFIX, checksum(value)),
                write(&work::Kept { card, figure, playback }),
            )
        }
        PLACE => {
            let (title, position) = (keys.take("title")?, position(&keys.take("link")?).ok()??);
            (PLACE.to_owned(), write(&Place { title, position }))
        }
        _ if name.starts_with(homework::PREFIX) => {
            let answers = Answers::read(value).ok()?;
            let sheet = homework::KeptSheet::of_a_run(
                &answers,
                answers.variant().ok()?.is_finished_by(&answers.moves),
            );
            (sheet.name(), write(&sheet))
        }
        _ => {
            let (lesson, step) = name.strip_prefix(STEP)?.split_once(' ')?;
            let (lesson, step) = moved(lesson, step).unwrap_or((lesson, step));
            (format!("{STEP}{lesson} {step}"), write(&progress(keys)))
        }
    })
}

/// Each `heading` starts a step.
fn lecture(stored: &str) -> Lecture {
    let mut lecture = Lecture::default();
    for (key, text) in form_urlencoded::parse(stored.as_bytes()) {
        let slot = Slot::named(&key).ok();
        lecture.slides.extend((slot == Some(Slot::Heading)).then(Slide::default));
        match (slot, lecture.slides.last_mut()) {
            (Some(Slot::Link), Some(slide)) => {
                slide.set(Slot::Link, stage_then(&text).as_deref().unwrap_or(&text))
            }
            (Some(slot), Some(slide)) => slide.set(slot, &text),
            _ if key == "title" => lecture.title = text.into_owned(),
            _ => {}
        }
    }
    lecture
}

/// What the address of a step showed, in the lessons that have been rewritten since.
fn stage_then(address: &str) -> Option<String> {
    let mut keys = Keys::parse(&link::fragment_in(address)?);
    let step = format!("{} {} ", keys.take("lesson")?, keys.take("step").unwrap_or("1".to_owned()));
    let stages = include_str!("format_1_stages.txt");
    let mut stage = Keys::parse(stages.lines().find_map(|line| line.strip_prefix(&step))?);
    for key in ["view", "panels", "clicker"] {
        keys.take(key);
    }
    if keys.has_process() {
        stage =
            Keys::parse(&stage.take("view").map(|view| format!("view={view}")).unwrap_or_default());
    }
    Some(stage.changed(keys).to_string())
}

fn progress(mut keys: Keys) -> Progress {
    let lane = keys.take("lane").and_then(|lane| lane.parse().ok()).map(Reply::Lane);
    let reply = lane
        .or(keys.take("number").map(Reply::Number))
        .or(keys.take("checked").map(|_| Reply::Stage));
    let stage =
        keys.take("stage").and_then(|link| Bookmark::read_changes(&mut Keys::parse(&link)).ok());
    let answer = Answer { reply, is_shown: keys.peek("shown").is_some(), stage };
    Progress { is_done: keys.peek("done").is_some(), answer }
}

fn position(link: &str) -> Result<Option<LessonPosition>> {
    LessonPosition::read(&mut Keys::parse(&with_its_step_moved(link)))
}

fn with_its_step_moved(address: &str) -> String {
    let keys = Keys::parse(&link::fragment_in(address).unwrap_or_default());
    let (lesson, step) =
        (keys.peek("lesson").unwrap_or_default(), keys.peek("step").unwrap_or_default());
    let Some((now_in, now)) = moved(lesson, step) else { return address.to_owned() };
    let address = address.replacen(&format!("step={step}"), &format!("step={now}"), 1);
    address.replacen(&format!("lesson={lesson}"), &format!("lesson={now_in}"), 1)
}

/// Where a step of the first short course is now. Each question is still asked, and any other step
/// goes to the nearest that has none. The numbers of steps passed over those with a name.
fn moved(lesson: &str, step: &str) -> Option<(&'static str, &'static str)> {
    let now: &[_] = match (lesson, step) {
        ("geometric", "beside") => return Some(("details", "beside")),
        ("geometric", "highest") => return Some(("details", "highest")),
        ("geometric", "rules") => return Some(("details", "rules")),
        ("proof", "last-round") => return Some(("details", "last-round")),
        ("proof", "restart") => return Some(("details", "restart")),
        ("pays", "recap") => return Some(("pays", "unknown")),
        ("delays", _) => &[
            "delays listing",
            "delays delay",
            "details average",
            "delays delay",
            "delays amortized",
            "delays apart",
        ],
        ("queue", _) => &[
            "queue save",
            "queue save",
            "details true-bound",
            "details first-theorem",
            "details how-much",
            "queue memory",
        ],
        ("geometric", _) => &[
            "geometric one",
            "geometric two",
            "details who-is-next",
            "details next-again",
            "details no-jump",
            "details longest-round",
            "geometric gain",
        ],
        ("proof", _) => &[
            "proof tiles",
            "proof tiles",
            "proof tiles",
            "proof count",
            "proof count",
            "proof count",
            "proof half",
            "details break-it",
            "proof theorem",
        ],
        ("pays", _) => &[
            "problems rectangles",
            "problems promise",
            "problems knapsack",
            "problems maze",
            "problems harm",
            "pays union",
        ],
        _ => &[],
    };
    now.get(step.parse::<usize>().ok()?.checked_sub(1)?)?.split_once(' ')
}

pub(super) fn session(stored: &str) -> Result<Session> {
    let session = Keys::parse(stored);
    let link = |name: &str| session.peek(name).map(Keys::parse);
    let mut experiments = Vec::new();
    for name in ["program", "drawn"] {
        if let Some(mut keys) = link(name) {
            let unfinished = unfinished(&session, name)?;
            experiments.push(Bookmark { unfinished, ..Bookmark::read_changes(&mut keys)? });
        }
    }
    if session.peek("program-at-hand").is_some() {
        experiments.reverse();
    }
    let mut race = link("compare").unwrap_or_default();
    let mut desk = SavedDesk {
        experiments,
        shelf: Default::default(),
        lineup: Lineup::read(&mut race)?,
        custom: None,
        race_tick: Bookmark::read_changes(&mut race)?.tick.unwrap_or(0),
        exhibit: Choices::read(&mut link("limits").unwrap_or_default())?,
    };
    for language in Language::ALL {
        if let Some(mut keys) = link(&format!("shelved-{}", language.definition().id)) {
            desk.shelf.insert(language, Bookmark::read_changes(&mut keys)?);
        }
    }
    let mut lesson = session.peek("lesson").map_or(Ok(None), position)?;
    if let Some(position) = &mut lesson {
        position.changes.unfinished = unfinished(&session, "lesson")?;
    }
    let slide = link("my-lecture").and_then(|keys| keys.peek("step")?.parse::<usize>().ok());
    Ok(Session {
        desk,
        own_lesson: session.peek("own-lesson").map(str::to_owned),
        lesson,
        practice: link("practice").map(|mut keys| PracticePosition::read(&mut keys)).transpose()?,
        chosen_slide: slide.unwrap_or(1).saturating_sub(1),
        own_lecture: None,
        lecture: None,
        address: None,
    })
}

fn unfinished(session: &Keys, name: &str) -> Result<Unfinished> {
    let faulty_text = session.peek(&format!("{name}-draft")).map(Into::into);
    let mut unfinished = Unfinished { faulty_text, ..Unfinished::default() };
    let mut dormant = Keys::parse(session.peek(&format!("{name}-dormant")).unwrap_or_default());
    for setting in settings::ALL {
        unfinished.dormant.set(setting, dormant.read(setting.name, |text| setting.parse(text))?);
    }
    Ok(unfinished)
}
