//! The pictures that come with a lesson, or are dropped on a lecture.

use std::collections::BTreeMap;

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;
use gloo_file::{File, ObjectUrl};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement};

use super::{browser, files};
use crate::error::Result;
use crate::import::decode;
use crate::input_limits::BYTES;
use crate::lesson::Lesson;

/// A larger photograph would soon fill the browser's storage, and no link could hold it.
const MOST_BYTES_AS_IT_IS: u64 = 300_000;
/// In pixels: a projector's width.
const LONGEST_SIDE: f64 = 1920.0;

pub fn is_a_picture(file: &File) -> bool {
    file.raw_mime_type().starts_with("image/")
}

pub async fn read(file: &File) -> Result<Vec<u8>> {
    let bytes = files::read(file, BYTES).await?;
    // A drawing or an animation would not survive it.
    let is_still =
        ["image/png", "image/jpeg", "image/webp"].contains(&file.raw_mime_type().as_str());
    let smaller =
        if is_still && file.size() > MOST_BYTES_AS_IT_IS { smaller(file).await } else { None };
    Ok(smaller.filter(|smaller| smaller.len() < bytes.len()).unwrap_or(bytes))
}

async fn smaller(file: &File) -> Option<Vec<u8>> {
    let (image, url) = (HtmlImageElement::new().ok()?, ObjectUrl::from(file.clone()));
    image.set_src(&url);
    JsFuture::from(image.decode()).await.ok()?;
    let sides = [image.natural_width(), image.natural_height()].map(f64::from);
    let [width, height] =
        sides.map(|side| (side * (LONGEST_SIDE / sides[0].max(sides[1])).min(1.0)).ceil());
    let canvas: HtmlCanvasElement = browser::create("canvas")?;
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.dyn_into().ok()?;
    context
        .draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width, height)
        .ok()?;
    let kind = if file.raw_mime_type() == "image/jpeg" { "image/jpeg" } else { "image/webp" };
    let url = canvas.to_data_url_with_type_and_encoder_options(kind, &0.85.into()).ok()?;
    BASE64.decode(url.split_once(',')?.1).ok()
}

/// The lesson's source, with those of `files` in it that it names. A fault is for its opening to tell.
pub async fn gathered(lesson: Vec<u8>, files: &[(String, File)]) -> Result<Vec<u8>> {
    let (source, mut paths) = (decode(&lesson)?, Vec::new());
    let wants = |path: &str| {
        paths.push(path.to_owned());
        None
    };
    if Lesson::with_pictures(&source, wants).is_err() {
        return Ok(lesson);
    }
    let mut found = BTreeMap::new();
    for path in paths {
        // Files that are picked one by one come without their folders.
        let shared = |own: &str| {
            own.rsplit('/').zip(path.rsplit('/')).take_while(|(own, named)| own == named).count()
        };
        if let Some((_, file)) =
            files.iter().filter(|(own, _)| shared(own) > 0).max_by_key(|(own, _)| shared(own))
        {
            found.insert(path, read(file).await?);
        }
    }
    Lesson::with_pictures(&source, |path| found.remove(path)).map(String::into_bytes)
}
