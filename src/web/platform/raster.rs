//! PNG, GIF and a video's frames: the browser paints the exported SVG, so all show one picture.

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;
use gloo_file::{Blob, ObjectUrl};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement};

use super::browser;
use crate::error::{Error, ErrorKind, Result};
use crate::export::gif::Animation;

/// Pixels to a scene's unit. On a line of 15 cm, a PNG has 375 to the inch.
const PNG_SCALE: f64 = 3.0;
const GIF_SCALE: f64 = 1.5;
/// So that the end can be read before the animation starts again.
const LAST_FRAME_SECONDS: f64 = 2.0;

type Painted = (HtmlCanvasElement, CanvasRenderingContext2d);

pub fn url_of(svg: &str) -> ObjectUrl {
    Blob::new_with_options(svg, Some("image/svg+xml")).into()
}

pub async fn png(svg: &str) -> Result<Vec<u8>> {
    let (canvas, _) = paint(svg, |size| size.map(|side| PNG_SCALE * side)).await?;
    let url = canvas.to_data_url().map_err(|_| refused())?;
    url.split_once(";base64,").and_then(|(_, data)| BASE64.decode(data).ok()).ok_or_else(refused)
}

/// `go_on` is told how many frames are done, and can give the work up.
pub async fn gif(
    frames: impl ExactSizeIterator<Item = String>,
    seconds: f64,
    go_on: impl Fn(usize) -> bool,
) -> Result<Option<Vec<u8>>> {
    let (count, mut animation) = (frames.len(), None);
    for (done, svg) in (1..).zip(frames) {
        let (canvas, context) = paint(&svg, |size| size.map(|side| GIF_SCALE * side)).await?;
        let (width, height) = (canvas.width(), canvas.height());
        let pixels = context.get_image_data(0.0, 0.0, width.into(), height.into());
        let mut growing = animation.take().map_or_else(|| Animation::new(width, height), Ok)?;
        let shown = if done == count { LAST_FRAME_SECONDS } else { seconds };
        growing.add(&pixels.map_err(|_| refused())?.data(), shown)?;
        animation = Some(growing);
        if !go_on(done) {
            return Ok(None);
        }
    }
    animation.map(Animation::finish).transpose()
}

/// `size` gives the canvas's width and height, from those of the SVG.
pub async fn paint(svg: &str, size: impl Fn([f64; 2]) -> [f64; 2]) -> Result<Painted> {
    let (image, url) = (HtmlImageElement::new().map_err(|_| refused())?, url_of(svg));
    image.set_src(&url);
    JsFuture::from(image.decode()).await.map_err(|_| refused())?;
    let natural = [image.natural_width(), image.natural_height()].map(f64::from);
    on_a_canvas(&image, size(natural).map(f64::round)).ok_or_else(refused)
}

fn on_a_canvas(image: &HtmlImageElement, [width, height]: [f64; 2]) -> Option<Painted> {
    let canvas: HtmlCanvasElement = browser::create("canvas")?;
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.dyn_into().ok()?;
    context
        .draw_image_with_html_image_element_and_dw_and_dh(image, 0.0, 0.0, width, height)
        .ok()?;
    Some((canvas, context))
}

fn refused() -> Error {
    Error::new(
        ErrorKind::Io,
        "This browser would not paint the figure. SVG and TikZ do not need it to.",
    )
}
