//! Opening a file: by the Open button, or by dropping or pasting it on the page.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_timers::callback::Timeout;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::js_sys::Uint8Array;
use web_sys::{Blob, ClipboardEvent, HtmlInputElement};
use yew::prelude::*;

use super::folders::Picked;
use super::{browser, pictures};
use crate::app::{Action, Build, File, Task, View};
use crate::error::{Error, ErrorKind, Result};
use crate::import::is_a_lesson;
use crate::input_limits::{ANSWERS, BYTES, InputLimit, SHEETS};
use crate::link;
use crate::marking::is_homework;
use crate::web::Store;
use crate::words::excerpt;

/// What the view takes files for, besides opening them.
#[derive(Clone, Copy, PartialEq)]
enum Purpose {
    Opening,
    Marking,
    Building,
}

/// Only the latest file to be opened counts.
#[hook]
fn use_reader(store: &Store) -> Callback<Picked> {
    let (latest, purpose) = (use_mut_ref(|| 0_u64), use_mut_ref(|| Purpose::Opening));
    purpose.replace(match store.view() {
        View::Practice if store.practice.task() == Task::Mark => Purpose::Marking,
        View::Builder => Purpose::Building,
        _ => Purpose::Opening,
    });
    let send = store.on(|action: Action| action);
    Callback::from(move |picked: Picked| {
        let (send, latest, purpose) = (send.clone(), Rc::clone(&latest), *purpose.borrow());
        let number = latest.replace_with(|number| *number + 1) + 1;
        spawn_local(async move {
            for action in
                actions_for(picked, purpose).await.unwrap_or_else(|error| vec![Action::Fail(error)])
            {
                if *latest.borrow() == number || !matches!(action, Action::Open(_)) {
                    send.emit(action);
                }
            }
        });
    })
}

/// Homework is all marked, a lesson takes its pictures along, and of other files the first opens.
async fn actions_for(picked: Picked, purpose: Purpose) -> Result<Vec<Action>> {
    let files = picked
        .files()
        .await
        .map_err(|_| Error::new(ErrorKind::Io, "The folder cannot be read."))?;
    if files.len() as u64 > SHEETS.most {
        return Err(SHEETS.overrun("That is"));
    }
    let (images, others): (Vec<_>, Vec<_>) =
        files.iter().partition(|(_, file)| pictures::is_a_picture(file));
    if purpose == Purpose::Building && others.is_empty() {
        let mut actions = Vec::new();
        for (path, file) in images {
            actions.push(Action::Build(Build::Picture(
                path.clone(),
                pictures::read(file).await?.into(),
            )));
        }
        return Ok(actions);
    }
    let lesson = files.iter().find(|(path, _)| is_a_lesson(path)).filter(|_| !images.is_empty());
    let Some((_, first)) = lesson.or(files.first()) else { return Ok(Vec::new()) };
    let bytes = read(first, BYTES).await;
    let first_is_homework = is_homework("", bytes.as_deref().unwrap_or_default());
    if purpose == Purpose::Marking
        || first_is_homework
        || files.iter().any(|(path, _)| is_homework(path, &[]))
    {
        let mut all = Vec::new();
        for (path, file) in files {
            let limit = if path.to_lowercase().ends_with(".zip") { BYTES } else { ANSWERS };
            all.push((path, read(&file, limit).await.map(Rc::from)));
        }
        return Ok(vec![Action::Mark(all)]);
    }
    let (bytes, came) = match (bytes, lesson) {
        (Ok(bytes), Some(_)) => (pictures::gathered(bytes, &files).await, others.len()),
        (bytes, _) => (bytes, files.len()),
    };
    let bytes = bytes.map_err(|error| error.within(excerpt(&first.name(), 60)))?;
    Ok(vec![Action::Open(File::new(&first.name(), bytes).among(came.saturating_sub(1) as u32))])
}

pub(super) async fn read(file: &gloo_file::File, limit: InputLimit) -> Result<Vec<u8>> {
    limit.check("the file has", file.size())?;
    let unreadable = |_| Error::new(ErrorKind::Io, "cannot be read: it may have been moved");
    let blob: &Blob = file.as_ref();
    Ok(Uint8Array::new(&JsFuture::from(blob.array_buffer()).await.map_err(unreadable)?).to_vec())
}

#[component]
pub fn OpenButton(store: &Store) -> Html {
    use_chooser(
        store,
        "Open",
        "quiet",
        "Open a process, a scenario, a program, a lesson or homework. Dropping or pasting it works too.",
        false,
    )
}

/// A button that asks for files, or for a folder.
#[hook]
pub fn use_chooser(
    store: &Store,
    name: &'static str,
    class: &'static str,
    title: &'static str,
    of_a_folder: bool,
) -> Html {
    let (input, read) = (use_node_ref(), use_reader(store));
    let onchange = Callback::from(move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        read.emit(Picked::of(input.files()));
        // Or the same file, once edited, could not be chosen again.
        input.set_value("");
    });
    let chooser = input.clone();
    let onclick =
        move |_| chooser.cast::<HtmlInputElement>().iter().for_each(|input| input.click());
    html! {
        <>
            <button {class} {title} {onclick}>{ name }</button>
            <input ref={input} type="file" multiple=true webkitdirectory={of_a_folder} hidden=true {onchange} />
        </>
    }
}

/// Opens what is dropped on the page. True while a file is being dragged over it.
#[hook]
pub fn use_dropped_files(store: &Store) -> bool {
    let (read, dragging) = (use_reader(store), use_state_eq(|| false));
    let (over, dropped) = (dragging.setter(), dragging.setter());
    use_effect_with((), move |()| {
        let has_files = |event: &DragEvent| {
            event.data_transfer().is_some_and(|data| data.types().includes(&"Files".into(), 0))
        };
        // A drag that leaves or is cancelled sends no event to rely on, but "dragover" ceases.
        let fading = RefCell::new(None);
        let listeners = [
            browser::listen("dragover", move |event: &DragEvent| {
                if has_files(event) {
                    event.prevent_default();
                    over.set(true);
                    let over = over.clone();
                    fading.replace(Some(Timeout::new(500, move || over.set(false))));
                }
            }),
            browser::listen("drop", move |event: &DragEvent| {
                if has_files(event) {
                    event.prevent_default();
                    dropped.set(false);
                    read.emit(
                        event.data_transfer().as_ref().map(Picked::dropped).unwrap_or_default(),
                    );
                }
            }),
        ];
        || drop(listeners)
    });
    *dragging
}

/// Opens what is pasted outside a field: a file, a link to a run, or else text.
#[hook]
pub fn use_pasted_files(store: &Store) {
    let (read, send) = (use_reader(store), store.on(|action: Action| action));
    use_effect_with((), move |()| {
        let listener = browser::listen("paste", move |event: &ClipboardEvent| {
            let Some(data) = event.clipboard_data() else { return };
            let text = data.get_data("text/plain").unwrap_or_default();
            let (line, within) =
                (text.trim(), |selector| browser::closest(event, selector).is_some());
            // The pattern's field would run several lines together, and make a fault of a link.
            let is_a_link = link::fragment_in(line).is_some();
            let not_for_its_field =
                within("#pattern") && (is_a_link || line.contains(['\n', '\r']));
            let files = data.files().filter(|files| files.length() > 0);
            let is_for_a_slide = files.is_some() && line.is_empty() && within(".builder");
            if within("dialog, textarea, [type=text]") && !not_for_its_field && !is_for_a_slide {
                return;
            }
            event.prevent_default();
            // A spreadsheet puts a picture of its cells beside their text, and a file manager a name beside its file.
            if files.is_some() && !is_a_link && !line.contains(['\n', '\t']) {
                read.emit(Picked::of(files));
            } else if !line.is_empty() {
                send.emit(Action::paste(&text));
            }
        });
        || drop(listener)
    });
}
