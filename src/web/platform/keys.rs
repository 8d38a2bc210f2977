//! The keys that work anywhere on the page. They go by the character, not the key's position.

use yew::prelude::*;

use super::browser;
use crate::app::{Action, Along, Dialog, Edit, Learn, Mode, Play, Present, Seek, Zoom};
use crate::run::Stride;
use crate::web::Store;

/// For the help: keys, and what they do.
pub const LIST: [(&[&str], &str); 15] = [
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
    (&["s", "Escape"], "Present, stop presenting"),
    (&["?"], "This help"),
];

#[hook]
pub fn use_keys(store: &Store) {
    let send = store.on(|action: Action| action);
    use_effect_with(store.mode(), move |&mode| {
        let listener = browser::listen("keydown", move |event: &KeyboardEvent| {
            // Done with a field: hand the keys back to the transport.
            if matches!(event.key().as_str(), "Enter" | "Escape")
                && browser::closest(event, ".toolbar [type=text]").is_some()
            {
                return browser::drop_focus();
            }
            if event.key() == "Escape" && browser::closest(event, "textarea").is_some() {
                return browser::drop_focus();
            }
            if event.default_prevented() || belongs_to_a_control(event) {
                return;
            }
            match (event.key().as_str(), mode) {
                ("Escape", Mode::Embedded) => browser::focus_parent(),
                // A clicker's "start" button sends this, and must not reload the page.
                ("F5", Mode::Presenting) if !event.ctrl_key() => browser::set_full_screen(true),
                _ => match action_for(event) {
                    Some(action) => send.emit(action),
                    None => return,
                },
            }
            event.prevent_default();
        });
        || drop(listener)
    });
}

fn belongs_to_a_control(event: &KeyboardEvent) -> bool {
    let within = |selector| browser::closest(event, selector).is_some();
    // A clicker must work wherever the focus was left.
    let clicker = matches!(event.key().as_str(), "PageDown" | "PageUp") && within("header, .hall");
    within("dialog[open]")
        || (within("[type=text], textarea, select") && !clicker && event.key() != "Escape")
        || (event.key() == " " && within("button, [type=checkbox]"))
        || (within(".dial") && !clicker && !matches!(event.key().as_str(), "Escape" | "s" | "?"))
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
    Some(Action::Play(Play::Seek(match (key.as_str(), shift) {
        (" " | ".", _) => return (!event.repeat()).then_some(Action::Play(Play::Toggle)),
        ("n", _) => return Some(Action::Learn(Learn::Next)),
        ("p", _) => return Some(Action::Learn(Learn::Previous)),
        ("ArrowRight", true) => Seek::Next(Stride::Output),
        ("ArrowLeft", true) => Seek::Previous(Stride::Output),
        ("s", _) => return (!event.repeat()).then_some(Action::Present(Present::Toggle)),
        ("Escape", _) => return Some(Action::Present(Present::Leave)),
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
