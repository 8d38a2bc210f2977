//! Opening a file: by the Open button, or by dropping or pasting it on the page.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_file::callbacks::{FileReader, read_as_bytes};
use gloo_timers::callback::Timeout;
use web_sys::{ClipboardEvent, FileList, HtmlInputElement};
use yew::prelude::*;

use super::browser;
use crate::app::{Action, File};
use crate::error::{Error, ErrorKind};
use crate::format::link;
use crate::input_limits;
use crate::web::Store;
use crate::words::excerpt;

/// Reads the first of some files. Only the latest read is kept going.
#[hook]
fn use_reader(store: &Store) -> Callback<Option<FileList>> {
    let reader: Rc<RefCell<Option<FileReader>>> = use_mut_ref(|| None);
    let send = store.on(|action: Action| action);
    Callback::from(move |files: Option<FileList>| {
        let others = files.as_ref().map_or(0, FileList::length).saturating_sub(1);
        let Some(file) = files.and_then(|files| files.get(0)).map(gloo_file::File::from) else {
            return;
        };
        let (name, send) = (file.name(), send.clone());
        let shown = excerpt(&name, 60);
        if let Err(error) = input_limits::BYTES.check("the file has", file.size()) {
            return send.emit(Action::Fail(error.within(shown)));
        }
        *reader.borrow_mut() = Some(read_as_bytes(&file, move |read| {
            send.emit(match read {
                Ok(bytes) => Action::Open(File::new(&name, &bytes).among(others)),
                Err(fault) => Action::Fail(
                    Error::new(ErrorKind::Io, format!("cannot be read: {fault}")).within(shown),
                ),
            });
        }));
    })
}

#[component]
pub fn OpenButton(store: &Store) -> Html {
    let (input, read) = (use_node_ref(), use_reader(store));
    let onchange = Callback::from(move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        read.emit(input.files());
        // Or the same file, once edited, could not be chosen again.
        input.set_value("");
    });
    let chooser = input.clone();
    let onclick =
        move |_| chooser.cast::<HtmlInputElement>().iter().for_each(|input| input.click());
    html! {
        <>
            <button class="quiet" title="Open a process, a scenario, a program or a lesson. Dropping or pasting it works too." {onclick}>{ "Open" }</button>
            <input ref={input} type="file" hidden=true {onchange} />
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
                    read.emit(event.data_transfer().and_then(|data| data.files()));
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
            if within("dialog, textarea, [type=text]") && !not_for_its_field {
                return;
            }
            event.prevent_default();
            // A spreadsheet puts a picture of its cells beside their text, and a file manager a name beside its file.
            let files = data.files().filter(|files| files.length() > 0);
            if files.is_some() && !is_a_link && !line.contains(['\n', '\t']) {
                read.emit(files);
            } else if !line.is_empty() {
                send.emit(Action::Paste(text));
            }
        });
        || drop(listener)
    });
}
