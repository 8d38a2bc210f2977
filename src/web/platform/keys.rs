//! The keys that work anywhere on the page. They go by the character, not the key's position.

use yew::prelude::*;

use super::browser;
use crate::app::{Action, Build, Clicker, Dialog, Learn, Mode, Present, Tool};
use crate::figure::Play;
use crate::figure::experiment::{Along, Edit, Zoom};
use crate::run::{Seek, Stride};
use crate::web::Store;

/// For the help: keys, and what they do.
pub const LIST: [(&[&str], &str); 19] = [
    (&["Space", "."], "Play or pause"),
    (&["→", "Page Down"], "Step"),
    (&["←", "Page Up"], "Step back"),
    (&["↓", "↑"], "Next turn, previous turn"),
    (&["Shift →", "Shift ←"], "Next output, previous output"),
    (&["Home", "End"], "First tick, last tick"),
    (&["Ctrl Z", "Ctrl Y"], "Undo, redo"),
    (&["Ctrl V"], "Open a copied table, file or link"),
    (&["← →", "↑ ↓", "Enter"], "On the process row: by step, by solution, toggle"),
    (&["Shift Enter"], "There: select a burst or a silence, for the arrows, r and Delete"),
    (&["+", "−", "0", "f"], "Zoom in, zoom out, fit, follow the cursor"),
    (&["[", "]", "{", "}"], "Pan the timeline, pan the stream"),
    (&["n", "p"], "In a lesson: next step, previous step"),
    (&["<", ">"], "In a lesson: turn the step's dial down, or up"),
    (&["a"], "Add this moment to my lecture"),
    (&["s"], "Present, or stop presenting"),
    (&["b"], "While presenting: black out the screen"),
    (&["d", "l", "c"], "While presenting: pen, spotlight, clear the ink"),
    (&["?"], "This help"),
];

const TEXT_FIELDS: &str = "[type=text]:not([readonly]), textarea:not([readonly])";

/// What the keys need to know of the state.
#[derive(Clone, Copy, PartialEq)]
pub struct Bearing {
    pub mode: Mode,
    /// F5 starts presenting, and does not reload.
    pub can_start: bool,
    pub arrows_click: bool,
}

impl Bearing {
    pub fn of(store: &Store) -> Self {
        let (mode, is_presenting) = (store.mode(), store.mode() == Mode::Presenting);
        let can_start = is_presenting || (mode == Mode::Desk && store.shows_a_lecture());
        Self { mode, can_start, arrows_click: is_presenting && store.clicker() == Clicker::Lesson }
    }
}

#[hook]
pub fn use_keys(store: &Store) {
    let send = store.on(|action: Action| action);
    use_effect_with(Bearing::of(store), |&bearing| {
        let listener = browser::listen("keydown", handler(bearing, send));
        || drop(listener)
    });
}

pub fn handler(bearing: Bearing, send: Callback<Action>) -> impl Fn(&KeyboardEvent) + 'static {
    let Bearing { mode, can_start, arrows_click } = bearing;
    move |event| {
        let key = event.key();
        // Done with a field: hand the keys back to the transport.
        if matches!(key.as_str(), "Enter" | "Escape")
            && browser::closest(event, ":is(.toolbar, .caption, .panel) [type=text]").is_some()
        {
            return browser::drop_focus();
        }
        if key == "Escape" && browser::closest(event, "textarea").is_some() {
            return browser::drop_focus();
        }
        let is_plain = !(event.ctrl_key() || event.meta_key() || event.alt_key());
        let clicks = arrows_click
            && is_plain
            && !event.shift_key()
            && browser::closest(event, "[type=text], textarea, dialog").is_none();
        let action = match (key.as_str(), mode) {
            ("b" | "B", Mode::Presenting)
                if is_plain && browser::closest(event, TEXT_FIELDS).is_none() =>
            {
                (!event.repeat()).then_some(Action::Present(Present::Blank))
            }
            _ if event.default_prevented() => return,
            // A clicker's start button sends this, and must not reload the page.
            ("F5", _) if can_start && is_plain => {
                browser::set_full_screen(true);
                Some(Action::Present(Present::Start))
            }
            ("ArrowRight" | "ArrowLeft", _) if clicks => {
                Some(Action::Present(Present::Click { forwards: key == "ArrowRight" }))
            }
            _ if belongs_to_a_control(event) => return,
            ("Escape", Mode::Embedded) => return browser::focus_parent(),
            _ => action_for(event),
        };
        if let Some(action) = action {
            send.emit(action);
            event.prevent_default();
        }
    }
}

fn belongs_to_a_control(event: &KeyboardEvent) -> bool {
    let within = |selector| browser::closest(event, selector).is_some();
    // A clicker must work wherever the focus was left.
    let clicker = matches!(event.key().as_str(), "PageDown" | "PageUp") && within("header, .hall");
    within("dialog[open]")
        || (within("[type=text], textarea, select") && !clicker && event.key() != "Escape")
        || (event.key() == " " && within("button, [type=checkbox]"))
        || (within(".dial")
            && (event.key().starts_with("Arrow") || matches!(event.key().as_str(), "Home" | "End")))
        || (matches!(event.key().as_str(), "ArrowUp" | "ArrowDown")
            && within("[type=range], .scrolls"))
}

fn action_for(event: &KeyboardEvent) -> Option<Action> {
    let (key, shift) = (event.key(), event.shift_key());
    // On many keyboards the brackets take AltGr, which reports as Ctrl with Alt, or Option.
    if let Some(zoom) =
        zoom_for(&key).filter(|_| !event.meta_key() && (event.alt_key() || !event.ctrl_key()))
    {
        return Some(Action::Zoom(zoom));
    }
    if event.alt_key() {
        return None;
    }
    if event.ctrl_key() || event.meta_key() {
        return match (key.to_lowercase().as_str(), shift) {
            ("z", false) => Some(Action::Edit(Edit::Undo)),
            ("z", true) | ("y", false) => Some(Action::Edit(Edit::Redo)),
            _ => None,
        };
    }
    let once = |present| (!event.repeat()).then_some(Action::Present(present));
    Some(Action::Play(Play::Seek(match (key.as_str(), shift) {
        (" " | ".", _) => return (!event.repeat()).then_some(Action::Play(Play::Toggle)),
        ("a", _) => return (!event.repeat()).then_some(Action::Build(Build::Add)),
        ("n", _) => return Some(Action::Learn(Learn::Next)),
        ("p", _) => return Some(Action::Learn(Learn::Previous)),
        (key @ ("<" | ">"), _) => return Some(Action::Nudge(key == ">")),
        ("ArrowRight", true) => Seek::Next(Stride::Output),
        ("ArrowLeft", true) => Seek::Previous(Stride::Output),
        ("s", _) => return once(Present::Toggle),
        ("d", _) => return once(Present::Tool(Tool::Pen)),
        ("l", _) => return once(Present::Tool(Tool::Spotlight)),
        ("c", _) => return once(Present::Erase),
        ("Escape", _) => return Some(Action::Present(Present::Escape)),
        ("?", _) => return Some(Action::Dialog(Some(Dialog::Help))),
        (key @ ("PageDown" | "PageUp"), _) => {
            return Some(Action::Present(Present::Click { forwards: key == "PageDown" }));
        }
        ("ArrowRight", _) => Seek::Next(Stride::Tick),
        ("ArrowLeft", _) => Seek::Previous(Stride::Tick),
        ("ArrowDown", _) => Seek::Next(Stride::Turn),
        ("ArrowUp", _) => Seek::Previous(Stride::Turn),
        ("Home", _) => Seek::To(0),
        ("End", _) => Seek::To(u64::MAX),
        _ => return None,
    })))
}

fn zoom_for(key: &str) -> Option<Zoom> {
    Some(match key {
        "+" | "=" => Zoom::Both(Zoom::FACTOR),
        "-" => Zoom::Both(1.0 / Zoom::FACTOR),
        "0" => Zoom::Fit,
        "f" => Zoom::ToggleFollow,
        "[" => Zoom::Pan(Along::Steps, -Zoom::SHARE),
        "]" => Zoom::Pan(Along::Steps, Zoom::SHARE),
        "{" => Zoom::Pan(Along::Ticks, -Zoom::SHARE),
        "}" => Zoom::Pan(Along::Ticks, Zoom::SHARE),
        _ => return None,
    })
}
