//! The dialog that is open, if any. It exists only while it is.

mod controls;
mod copyable;
mod export;
mod hand_out;
mod help;
mod save;
mod set_homework;
mod share;
mod worst;

use web_sys::{HtmlDialogElement, HtmlElement};
use yew::prelude::*;

use crate::app::{Action, Dialog};
use crate::web::Store;
use export::Export;
use hand_out::HandOut;
use save::Save;
use set_homework::SetHomework;
use share::Share;
use worst::FindTheWorst;

#[component]
pub fn OpenDialog(store: &Store) -> Html {
    let (node, close) = (use_node_ref(), use_node_ref());
    use_effect_with((node.clone(), close.clone(), store.dialog), |(node, close, _)| {
        let _ = node.cast::<HtmlDialogElement>().map(|dialog| match dialog.open() {
            // One dialog has led to another, and the button that had the focus is gone.
            true => close.cast::<HtmlElement>().map_or(Ok(()), |close| close.focus()),
            false => dialog.show_modal(),
        });
    });
    let (title, body) = match store.dialog {
        None => return Html::default(),
        Some(Dialog::Help) => ("Help", help::help(store)),
        Some(Dialog::WritingALesson) => ("Writing a lesson", help::guide("lessons")),
        Some(Dialog::BringingALog) => ("Bringing a log", help::guide("log")),
        Some(Dialog::Notation) => ("Notation", help::notation()),
        Some(Dialog::Save) => ("Save as a file", html! { <Save ..store.clone() /> }),
        Some(Dialog::Share) => ("Share this moment", html! { <Share ..store.clone() /> }),
        Some(Dialog::HandOut) => ("Hand out your lecture", html! { <HandOut ..store.clone() /> }),
        Some(Dialog::SetHomework) => ("Set homework", html! { <SetHomework ..store.clone() /> }),
        Some(Dialog::Worst) => ("Find the worst", html! { <FindTheWorst ..store.clone() /> }),
        Some(Dialog::Export) => ("Export a figure", html! { <Export ..store.clone() /> }),
    };
    let dialog = node.clone();
    let shut =
        move |_| dialog.cast::<HtmlDialogElement>().iter().for_each(HtmlDialogElement::close);
    html! {
        <dialog ref={node} aria-labelledby="dialog-title" onclose={store.on(|_| Action::Dialog(None))}>
            <div class="card-head">
                <h2 translate="no" id="dialog-title">{ title }</h2>
                <button ref={close} onclick={shut}>{ "Close" }</button>
            </div>
            { body }
        </dialog>
    }
}
