//! What a step's `stage` block sets up beside its text.

use super::Staging;
use crate::error::{Error, Faults, Result};
use crate::figure::experiment::Experiment;
use crate::figure::{Bookmark, Effort, Figure, Panel, Playback, Showing};
use crate::link::{Keys, one_of};
use crate::words::quoted;

const VIEWS: [(&str, Showing); 5] = [
    ("start", Showing::Opening),
    ("playground", Showing::Stage),
    ("programs", Showing::Stage),
    ("compare", Showing::Race),
    ("limits", Showing::Exhibit),
];

pub struct Staged {
    pub figure: Figure,
    pub panels: Vec<Panel>,
    pub playback: Playback,
}

impl Staged {
    /// For a step of text alone.
    pub fn nothing() -> Result<Self> {
        let figure = Figure::new(Showing::Nothing, Experiment::empty()?)?;
        Ok(Self { figure, panels: Vec::new(), playback: Playback::default() })
    }

    /// In a lesson, a key or a highlight that has no effect is its author's mistake.
    pub fn of(staging: &Staging) -> Result<Self> {
        let mut keys = Keys::parse(&staging.link);
        let mut staged = Self::read(&mut keys)?;
        staged.figure.highlights = staging.highlights.as_slice().into();

        let mut faults = Vec::new();
        for key in keys.unread() {
            faults.push(format!("the key {} does not apply to this stage", quoted(key)));
        }
        for &part in staging.highlights.iter().filter(|&&part| !staged.figure.has(part)) {
            faults.push(format!("this stage has no {part} to highlight"));
        }
        let until = staging.walk.map_or(u64::MAX, |walk| walk.until);
        if until != u64::MAX && until <= staged.figure.intended_tick() {
            faults.push(format!("until is {until}, which does not come after this stage's tick"));
        }
        Faults::gather(faults.into_iter().map(|fault| Err::<(), _>(Error::invalid(fault))))?;
        Ok(staged)
    }

    fn read(keys: &mut Keys) -> Result<Self> {
        let is_a_program = keys.peek("view") == Some("programs");
        let showing = keys.read("view", |name| one_of(name, VIEWS))?.unwrap_or(Showing::Stage);
        let usual: &[Panel] = match showing {
            _ if is_a_program || keys.peek("pane").is_some() => &[Panel::Program, Panel::Narration],
            Showing::Race => &[Panel::Table, Panel::Narration],
            _ => &[Panel::Narration],
        };
        let panels = Panel::read(keys)?.unwrap_or_else(|| usual.to_vec());
        // An address that was copied before an audience has these too.
        for key in ["embed", "present", "clicker"] {
            keys.take(key);
        }
        let playback = Playback::read(keys)?;
        let mut bookmark = Bookmark::read(keys, showing, is_a_program)?;

        let mut figure = Figure::new(showing, Experiment::empty()?)?;
        if !figure.shows_the_experiment() {
            // The address of any view has the keys of the work at hand.
            bookmark.recipe = None;
        }
        figure.go_to(&bookmark)?;
        let experiment = &mut figure.experiment;
        // A step's text has quoted this run already, so making it again is no long wait.
        experiment.compute(Effort::Whole)?;
        experiment.forget_history();
        experiment.extras.inspection.pane =
            experiment.pane().filter(|_| panels.contains(&Panel::Program));
        if figure.shows_the_experiment() {
            playback.set(figure.clock_mut(), bookmark.tick.is_some());
        }
        Ok(Self { figure, panels, playback })
    }
}
