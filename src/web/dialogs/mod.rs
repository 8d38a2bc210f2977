//! The dialog that is open, if any. It exists only while it is.

mod controls;
mod export;
mod help;
mod save;
mod share;

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use crate::app::{Action, Dialog};
use crate::web::Store;
use export::Export;
use save::Save;
use share::Share;

#[component]
pub fn OpenDialog(store: &Store) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), store.dialog), |(node, _)| {
        let _ = node
            .cast::<HtmlDialogElement>()
            .filter(|dialog| !dialog.open())
            .map(|dialog| dialog.show_modal());
    });
    let (title, body) = match store.dialog {
        None => return Html::default(),
        Some(Dialog::Help) => ("Help", help::help(store)),
        Some(Dialog::WritingALesson) => ("Writing a lesson", help::guide(help::WRITING_A_LESSON)),
        Some(Dialog::BringingALog) => ("Bringing a log", help::guide(help::BRINGING_A_LOG)),
        Some(Dialog::Notation) => ("Notation", help::notation()),
        Some(Dialog::Save) => ("Save as a file", html! { <Save ..store.clone() /> }),
        Some(Dialog::Share) => ("Share this moment", html! { <Share ..store.clone() /> }),
        Some(Dialog::Export) => ("Export a figure", html! { <Export ..store.clone() /> }),
    };
    html! {
        <dialog ref={node} aria-labelledby="dialog-title" onclose={store.on(|_| Action::Dialog(None))}>
            <form method="dialog" class="card-head">
                <h2 id="dialog-title">{ title }</h2>
                <button>{ "Close" }</button>
            </form>
            { body }
        </dialog>
    }
}
