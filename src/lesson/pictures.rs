//! Pictures. They travel in a lesson's Markdown as link definitions: `[wait.png]: data:image/png;…`.

use std::collections::BTreeMap;
use std::rc::Rc;

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;
use regex::Captures;
use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::input_limits::PICTURES;
use crate::words::quoted;

/// Each one's `data:` address, by the name that the text gives it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Pictures(pub BTreeMap<String, Rc<str>>);

impl Pictures {
    /// The text without them, in which lines keep their numbers. One that has no name is given one.
    pub fn taken_from(source: &str) -> (String, Self) {
        let mut pictures = Self::default();
        let take = |found: &Captures| {
            let unnamed =
                format!("picture-{}", miniz_oxide::mz_adler32_oxide(1, found[2].as_bytes()));
            let name = found.get(1).map(|label| label.as_str().to_owned());
            pictures.0.insert(name.clone().unwrap_or(unnamed.clone()), found[2].into());
            if name.is_some() { String::new() } else { unnamed }
        };
        let data = pattern!(
            r"(?m)(?:^\[([^\]\n]+)\]:[ \t]*<?)?(data:image/[a-z+]+;base64,[A-Za-z0-9+/=]+)(?:>$)?"
        );
        let text = data.map_or(source.into(), |data| data.replace_all(source, take)).into_owned();
        (text, pictures)
    }

    /// The text, with those of them that it names.
    pub fn added_to(&self, text: &str) -> String {
        let named = self.0.iter().filter(|(name, _)| text.contains(*name));
        let lines: String = named.map(|(name, data)| format!("[{name}]: {data}\n")).collect();
        if lines.is_empty() { text.to_owned() } else { format!("{}\n\n{lines}", text.trim_end()) }
    }

    /// If it is no picture, that is told where it is shown.
    pub fn add(&mut self, name: &str, bytes: &[u8]) -> Result<()> {
        let kind = kind_of(bytes);
        let others =
            self.0.iter().filter(|(other, _)| *other != name).map(|(_, data)| data.len() / 4 * 3);
        PICTURES.check("the pictures have", (others.sum::<usize>() + bytes.len()) as u64)?;
        // Any other file that a lesson names must not travel with it.
        let data = kind.map_or("data:image/none;base64,=".to_owned(), |kind| {
            format!("data:image/{kind};base64,{}", BASE64.encode(bytes))
        });
        self.0.insert(name.to_owned(), data.into());
        Ok(())
    }

    /// `name`, unless another picture than `data` has that.
    pub fn free_name(&self, name: &str, data: &str) -> String {
        let names = (1..)
            .map(|number| if number == 1 { name.to_owned() } else { format!("{number}-{name}") });
        names
            .into_iter()
            .find(|name| self.0.get(name).is_none_or(|own| **own == *data))
            .unwrap_or_default()
    }

    /// The address to show. Nothing is ever fetched.
    pub fn address_of(&self, name: &str) -> Result<String> {
        let Some((_, encoded)) = self.0.get(name).and_then(|data| data.split_once(',')) else {
            let way = match name.contains("//") {
                true => {
                    "is on another host, and nothing is fetched from there; save it beside the lesson, and name that file"
                }
                false => "is missing; open it together with the lesson",
            };
            return Err(Error::invalid(format!("the picture {} {way}", quoted(name))));
        };
        let kind = BASE64.decode(encoded).ok().and_then(|bytes| kind_of(&bytes));
        kind.map(|kind| format!("data:image/{kind};base64,{encoded}"))
            .ok_or_else(|| not_a_picture(name))
    }
}

fn not_a_picture(name: &str) -> Error {
    Error::malformed(format!(
        "the picture {} is no PNG, JPEG, GIF, WebP or SVG, or is cut short",
        quoted(name)
    ))
}

/// The second half of its media type, if the bytes are a whole picture.
fn kind_of(bytes: &[u8]) -> Option<&'static str> {
    let has = |mark: &[u8]| bytes.windows(mark.len()).rev().any(|part| part == mark);
    match bytes {
        [0x89, b'P', b'N', b'G', ..] => has(b"IEND").then_some("png"),
        [0xFF, 0xD8, ..] => has(&[0xFF, 0xD9]).then_some("jpeg"),
        [b'G', b'I', b'F', b'8', ..] => Some("gif"),
        [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => Some("webp"),
        _ => (has(b"<svg")
            && has(b"http://www.w3.org/2000/svg")
            && bytes.trim_ascii_end().ends_with(b">"))
        .then_some("svg+xml"),
    }
}

/// The path of the file that a picture's name stands for, unless it is on another host.
pub fn path_of(name: &str) -> Option<String> {
    let escaped = format!("path={}", name.replace('+', "%2B").replace('&', "%26"));
    let (_, path) = form_urlencoded::parse(escaped.as_bytes()).next()?;
    let path = path.replace('\\', "/");
    (!path.contains("//")).then_some(path)
}
