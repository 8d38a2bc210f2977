//! A video by the browser's encoder. Each frame is handed over with its time, so a slow machine
//! takes longer, and makes the same video.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_timers::future::TimeoutFuture;
use serde_json::json;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::HtmlCanvasElement;
use web_sys::js_sys::{JSON, Object, Promise, Reflect};

use super::{browser, raster};
use crate::error::{Error, ErrorKind, Result};
use crate::export::mp4::{self, Codec, Format, Frame};
use crate::scene::Rect;

/// A figure is made as large as fits a screen of this many pixels.
const SCREEN: [f64; 2] = [1920.0, 1080.0];
/// Every program for slides plays the first, but not every browser has it. Its baseline profile
/// keeps the frames in order.
const CODECS: [(Codec, &str); 2] = [(Codec::H264, "avc1.42e028"), (Codec::Vp9, "vp09.00.40.08")];
/// Enough for sharp type. A frame that changes little takes far less.
const BITS_A_FRAME: u32 = 600_000;
const FRAMES_BETWEEN_KEYS: usize = 25;
/// A frame takes 8 MB while it waits for the encoder.
const MOST_WAITING: u32 = 3;

type Thrown<T> = std::result::Result<T, JsValue>;

// `web-sys` has these only under a flag of the compiler.
#[wasm_bindgen]
extern "C" {
    type VideoEncoder;
    #[wasm_bindgen(catch, static_method_of = VideoEncoder, js_name = isConfigSupported)]
    fn support_for(config: &JsValue) -> Thrown<Promise>;
    #[wasm_bindgen(catch, constructor)]
    fn new(callbacks: &JsValue) -> Thrown<VideoEncoder>;
    #[wasm_bindgen(catch, method)]
    fn configure(this: &VideoEncoder, config: &JsValue) -> Thrown<()>;
    #[wasm_bindgen(catch, method)]
    fn encode(this: &VideoEncoder, frame: &VideoFrame, options: &JsValue) -> Thrown<()>;
    #[wasm_bindgen(method, getter, js_name = encodeQueueSize)]
    fn waiting(this: &VideoEncoder) -> u32;
    #[wasm_bindgen(catch, method)]
    async fn flush(this: &VideoEncoder) -> Thrown<JsValue>;
    #[wasm_bindgen(catch, method)]
    fn close(this: &VideoEncoder) -> Thrown<()>;

    type VideoFrame;
    #[wasm_bindgen(catch, constructor)]
    fn new(canvas: &HtmlCanvasElement, options: &JsValue) -> Thrown<VideoFrame>;
    #[wasm_bindgen(method)]
    fn close(this: &VideoFrame);

    type EncodedVideoChunk;
    #[wasm_bindgen(method, getter, js_name = "type")]
    fn kind(this: &EncodedVideoChunk) -> String;
    #[wasm_bindgen(method, getter, js_name = byteLength)]
    fn length(this: &EncodedVideoChunk) -> usize;
    #[wasm_bindgen(method, js_name = copyTo)]
    fn copy_to(this: &EncodedVideoChunk, bytes: &mut [u8]);
}

/// An MP4 file of `frames`, which are SVG on `paper`. `go_on` is told how many frames are done,
/// and can give the work up.
pub async fn mp4(
    paper: Rect,
    frames: impl ExactSizeIterator<Item = String>,
    frames_a_second: u32,
    go_on: impl Fn(usize) -> bool,
) -> Result<Option<Vec<u8>>> {
    let scale = (SCREEN[0] / paper.width()).min(SCREEN[1] / paper.height());
    // Colour is stored for two pixels by two.
    let [width, height] =
        [paper.width(), paper.height()].map(|side| 2 * (scale * side / 2.0).round() as u16);
    let (encoder, format) = Encoder::open(width, height, frames_a_second).await?;
    let count = frames.len();
    for (place, svg) in frames.enumerate() {
        let (canvas, _) = raster::paint(&svg, |_| [width, height].map(f64::from)).await?;
        encoder.add(&canvas, place, frames_a_second).map_err(|_| gave_up())?;
        while encoder.inner.waiting() >= MOST_WAITING && go_on(place) {
            TimeoutFuture::new(10).await;
        }
        if !go_on(place + 1) {
            return Ok(None);
        }
    }
    encoder.inner.flush().await.map_err(|_| gave_up())?;
    let encoded = encoder.encoded.take();
    if encoded.len() != count {
        return Err(gave_up());
    }
    mp4::write(format, encoded).map(Some)
}

struct Encoder {
    inner: VideoEncoder,
    encoded: Rc<RefCell<Vec<Frame>>>,
    _on_output: Closure<dyn Fn(EncodedVideoChunk)>,
}

impl Encoder {
    async fn open(width: u16, height: u16, frames_a_second: u32) -> Result<(Self, Format)> {
        for (codec, name) in CODECS {
            let config = object(&json!({
                "codec": name,
                "width": width,
                "height": height,
                "framerate": frames_a_second,
                "bitrate": BITS_A_FRAME * frames_a_second,
                "avc": { "format": "annexb" },
            }));
            let Ok(asked) = VideoEncoder::support_for(&config) else { break };
            let support = JsFuture::from(asked).await.ok();
            let is_supported = support.and_then(|support| browser::member(&support, "supported"));
            if is_supported.is_some_and(|answer| answer.is_truthy()) {
                let encoder = Self::configured(&config).map_err(|_| gave_up())?;
                return Ok((encoder, Format { codec, width, height, frames_a_second }));
            }
        }
        Err(Error::new(
            ErrorKind::Io,
            "This browser has no video encoder, or has one only for pages from HTTPS or from \
             this computer. A GIF needs none.",
        ))
    }

    fn configured(config: &JsValue) -> Thrown<Self> {
        let encoded = Rc::new(RefCell::new(Vec::new()));
        let kept = Rc::clone(&encoded);
        let on_output = Closure::<dyn Fn(_)>::new(move |chunk: EncodedVideoChunk| {
            let mut bytes = vec![0; chunk.length()];
            chunk.copy_to(&mut bytes);
            kept.borrow_mut().push(Frame { bytes, is_key: chunk.kind() == "key" });
        });
        let callbacks = Object::new();
        Reflect::set(&callbacks, &"output".into(), on_output.as_ref())?;
        // A fault also closes the encoder, so the next call to it fails.
        Reflect::set(&callbacks, &"error".into(), &Closure::once_into_js(|| {}))?;
        let inner = VideoEncoder::new(&callbacks)?;
        inner.configure(config)?;
        Ok(Self { inner, encoded, _on_output: on_output })
    }

    fn add(&self, canvas: &HtmlCanvasElement, place: usize, frames_a_second: u32) -> Thrown<()> {
        let microseconds = 1_000_000 / u64::from(frames_a_second);
        let time = json!({ "timestamp": place as u64 * microseconds, "duration": microseconds });
        let frame = VideoFrame::new(canvas, &object(&time))?;
        let options = json!({ "keyFrame": place.is_multiple_of(FRAMES_BETWEEN_KEYS) });
        let outcome = self.inner.encode(&frame, &object(&options));
        frame.close();
        outcome
    }
}

impl Drop for Encoder {
    fn drop(&mut self) {
        // One that has failed is closed already.
        let _ = self.inner.close();
    }
}

fn object(json: &serde_json::Value) -> JsValue {
    JSON::parse(&json.to_string()).unwrap_or_default()
}

fn gave_up() -> Error {
    Error::new(ErrorKind::Io, "This browser's video encoder has failed. A GIF needs none.")
}
