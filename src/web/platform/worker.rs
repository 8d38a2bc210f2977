//! Work that would keep the page from answering. It is done by a second instance of the page's
//! wasm, in a Worker that `www/loader.js` starts.

use futures_util::FutureExt;
use gloo_timers::future::TimeoutFuture;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::js_sys::Uint8Array;
use web_sys::{AbortController, AbortSignal};
use yew::Callback;

use crate::app::File;
use crate::error::{Error, ErrorKind, Result};
use crate::link::{Fetched, Source};
use crate::saved::compact::Compact;
use crate::saved::scenario;

/// Long enough for a notice to be drawn.
const NOTICE_MILLISECONDS: u32 = 100;

#[derive(Serialize, Deserialize)]
pub enum Request<'a> {
    /// Gives a [`Report`](crate::app::Report).
    Read(Box<File>, #[serde(with = "serde_bytes")] &'a [u8]),
    /// These two give a [`Compact`]: from a link's `data`, and from JSON.
    Unpack(&'a str),
    Parse(#[serde(with = "serde_bytes")] &'a [u8]),
    /// Gives its process as JSON.
    Write(Compact),
}

#[wasm_bindgen]
extern "C" {
    /// The reply, or nothing where there can be no Worker. It fails if the Worker does.
    #[wasm_bindgen(catch, js_name = askWorker)]
    async fn ask_worker(
        module: JsValue,
        request: Uint8Array,
        stop: AbortSignal,
    ) -> std::result::Result<JsValue, JsValue>;
}

/// What the Worker does. A request that cannot be read gets a reply that cannot.
#[wasm_bindgen]
pub fn answer(request: &[u8]) -> Vec<u8> {
    fn reply(outcome: Result<impl Serialize>) -> postcard::Result<Vec<u8>> {
        postcard::to_stdvec(&outcome)
    }
    let compact = |scenario| Compact(Box::new(scenario));
    let replied = postcard::from_bytes(request).and_then(|request| match request {
        Request::Read(file, bytes) => reply(Ok(file.read(bytes))),
        Request::Unpack(packed) => {
            reply(Source::Data(packed.into()).load(&Fetched::default()).map(compact))
        }
        Request::Parse(json) => reply(scenario::read(json).map(compact)),
        Request::Write(Compact(process)) => reply(scenario::write_process(&process)),
    });
    replied.unwrap_or_default()
}

/// Dropping the future stops the Worker. Without one, the work is done in place, after `warn`.
pub async fn ask<T: DeserializeOwned>(request: Request<'_>, warn: &Callback<()>) -> Result<T> {
    struct Stop(AbortController);
    impl Drop for Stop {
        fn drop(&mut self) {
            self.0.abort();
        }
    }
    fn failed<E>(_: E) -> Error {
        Error::new(
            ErrorKind::Io,
            "the browser could not finish this, most likely for lack of memory",
        )
    }

    let (request, stop) = (
        postcard::to_stdvec(&request).map_err(failed)?,
        Stop(AbortController::new().map_err(failed)?),
    );
    let asked = ask_worker(wasm_bindgen::module(), request.as_slice().into(), stop.0.signal());
    let reply = match asked.await.map_err(failed)?.dyn_into::<Uint8Array>() {
        Ok(reply) => reply.to_vec(),
        Err(_) => {
            warn.emit(());
            TimeoutFuture::new(NOTICE_MILLISECONDS).await;
            answer(&request)
        }
    };
    postcard::from_bytes(&reply).map_err(failed)?
}

/// Runs a task for as long as the result is kept.
pub fn spawn(task: impl Future<Output = ()> + 'static) -> impl Sized {
    let (task, handle) = task.remote_handle();
    spawn_local(task);
    handle
}
