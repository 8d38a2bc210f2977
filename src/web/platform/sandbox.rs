//! Running the Python that the state asks for, in the sandbox of `www/python/`.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use serde_json::json;
use wasm_bindgen::prelude::*;
use web_sys::{AbortController, AbortSignal};
use yew::prelude::*;

use crate::app::Action;
use crate::error::{Error, ErrorKind};
use crate::figure::experiment::{Assignment, Report, Script};
use crate::python::{FILES, Limits};
use crate::web::Store;

/// A pause in typing.
const PAUSE_MILLISECONDS: u32 = 400;

#[wasm_bindgen]
extern "C" {
    /// It calls `hear` with the kind and the text of each report, until it is told to stop.
    #[wasm_bindgen(js_name = runPython)]
    fn run_python(order: &str, hear: &JsValue, stop: &AbortSignal);
}

#[hook]
pub fn use_python(store: &Store) {
    let send = store.on(|report| Action::Script(Script::Hear(report)));
    let request = store.experiment().running().map(|running| Rc::clone(&running.request));
    use_effect_with(request.as_ref().map(Rc::as_ptr), move |_| {
        let run = request.zip(AbortController::new().ok()).map(|(request, stop)| {
            let hear = Closure::<dyn Fn(String, String)>::new(move |kind: String, text| {
                send.emit(report(&kind, text));
            });
            let mut order = match &request.task {
                Assignment::Record(text) => json!({ "text": text, "limits": Limits::PAGE }),
                Assignment::Try(order) => order.to_json(),
            };
            order["files"] = json!(FILES);
            let (heard, signal) = (hear.as_ref().clone(), stop.signal());
            let pause = if request.is_typed { PAUSE_MILLISECONDS } else { 0 };
            let start =
                Timeout::new(pause, move || run_python(&order.to_string(), &heard, &signal));
            // While the request is kept, no other can have its address.
            (stop, start, hear, request)
        });
        move || run.iter().for_each(|(stop, ..)| stop.abort())
    });
}

fn report(kind: &str, text: String) -> Report {
    match kind {
        "loading" => Report::Loading(text.parse().unwrap_or(0.0)),
        "started" => Report::Started,
        "part" => Report::Part(text.into()),
        "whole" => Report::Whole(text.into()),
        _ => Report::Failure(Error::new(ErrorKind::Io, text)),
    }
}
