//! The one decoding layer: from the bytes of any file to text whose lines end in `\n`.

use std::borrow::Cow;

use anstream::adapter::strip_str;
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8};

use super::Remark;
use crate::dice::Dice;
use crate::error::{Error, ErrorKind, Result};
use crate::input_limits;
use crate::process::Labels;
use crate::words::{is_binary, plain_lines, tidy_label};

const ESCAPE: char = '\u{1B}';
/// With the domain of a Western country, the detector takes a doubtful text for Windows-1252.
const WESTERN: &[u8] = b"fr";
/// The detector reads only a few megabytes a second, so it gets this many bytes on either side of
/// the first that is not ASCII.
const SAMPLE: usize = 1 << 16;

pub fn decode(bytes: &[u8]) -> Result<String> {
    let (text, _) = lines(bytes)?;
    refuse(&text, is_binary).map(|()| text.into_owned())
}

/// Like [`decode`], but without what a terminal or a chat has put around a program's output.
pub fn decode_a_log<'a>(bytes: &'a [u8], remarks: &mut Vec<Remark>) -> Result<Cow<'a, str>> {
    let (mut text, encoding) = lines(bytes)?;
    refuse(&text, |character| is_binary(character) && character != ESCAPE)?;
    if encoding.output_encoding() != UTF_8 {
        remarks.push(Remark::Encoding(encoding.name().to_owned()));
    }
    if text.contains(ESCAPE) {
        text = without_colours(&text).into();
        remarks.push(Remark::Colours);
    }
    let fenced = text.trim().strip_prefix("```").and_then(|rest| rest.strip_suffix("```"));
    if let Some((_, inside)) = fenced.and_then(|fenced| fenced.split_once('\n')) {
        text = inside.to_owned().into();
        remarks.push(Remark::Fence);
    }
    Ok(text)
}

/// A text without the codes by which a terminal is told to colour it, or to clear a line.
pub fn without_colours(text: &str) -> String {
    strip_str(text).collect()
}

/// A file that is plain UTF-8 already is not copied.
fn lines(bytes: &[u8]) -> Result<(Cow<'_, str>, &'static Encoding)> {
    input_limits::BYTES.check("the file has", bytes.len() as u64)?;
    if let [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] = bytes {
        return Err(not_text(
            "this is a workbook or an archive, and not text; save the table as CSV",
        ));
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    let first_telling = Encoding::ascii_valid_up_to(bytes);
    let end = bytes.len().min(first_telling + SAMPLE);
    detector.feed(&bytes[first_telling.saturating_sub(SAMPLE)..end], end == bytes.len());
    let (text, encoding, is_damaged) =
        detector.guess(Some(WESTERN), Utf8Detection::Allow).decode(bytes);
    if is_damaged {
        let offset = text.find(char::REPLACEMENT_CHARACTER).unwrap_or(0);
        let cause = format!("it is not valid {0}, though it starts as {0}", encoding.name());
        return Err(not_text(cause).on_line(line_at(&text, offset)));
    }
    // Some programs on Windows end a file with Ctrl+Z.
    let plain = match text {
        Cow::Borrowed(text) => plain_lines(text.trim_end_matches('\u{1A}')),
        Cow::Owned(text) => plain_lines(text.trim_end_matches('\u{1A}')).into_owned().into(),
    };
    Ok((plain, encoding))
}

fn refuse(text: &str, is_foreign: impl Fn(char) -> bool) -> Result<()> {
    let Some(offset) = text.bytes().position(|byte| is_foreign(byte.into())) else { return Ok(()) };
    let cause = format!(
        "it has the control character U+{:04X}, so this is not plain text; save it as UTF-8",
        text.as_bytes()[offset]
    );
    Err(not_text(cause).on_line(line_at(text, offset)))
}

/// Any text as a label. One that is too long ends in a hash of the whole, so that it stays distinct.
pub fn fit_label(text: &str) -> String {
    const HASH: usize = 17;
    let label = tidy_label(text.to_owned());
    if input_limits::check_label(&label).is_ok() {
        return label;
    }
    let start: String = label.chars().take(input_limits::LABEL.most as usize - HASH).collect();
    format!("{start}…{:016x}", Dice::of(&label).0)
}

/// The labels of a file, or none if they only count the solutions.
pub fn unless_ranks(labels: Labels) -> Labels {
    let counting = (1_u64..).zip(labels.iter()).all(|(rank, label)| {
        label.is_empty() || (label.parse() == Ok(rank) && !label.starts_with(['0', '+']))
    });
    if counting { Labels::default() } else { labels }
}

/// As many whole lines as a guess is made from.
pub fn head(text: &str) -> &str {
    const BYTES: usize = 1 << 16;
    let head = &text[..text.floor_char_boundary(BYTES)];
    head.rsplit_once('\n').filter(|_| text.len() > BYTES).map_or(head, |(whole, _)| whole)
}

fn not_text(cause: impl Into<String>) -> Error {
    Error::new(ErrorKind::NotText, cause)
}

fn line_at(text: &str, offset: usize) -> usize {
    text[..offset].split('\n').count()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_and_line_end_gives_the_same_text() {
        let utf_16 = |unit: fn(u16) -> [u8; 2]| -> Vec<u8> {
            "\u{FEFF}é€\r\n\r\nb".encode_utf16().flat_map(unit).collect()
        };
        for bytes in [
            "é€\n\nb".into(),
            "\u{FEFF}é€\r\n\r\nb".into(),
            "é€\r\rb".into(),
            "é€\u{2028}\u{85}b".into(),
            b"\xE9\x80\n\r\nb".to_vec(),
            utf_16(u16::to_le_bytes),
            utf_16(u16::to_be_bytes),
            "é€\n\nb\u{1A}".into(),
        ] {
            assert_eq!(decode(&bytes).unwrap(), "é€\n\nb");
        }
    }

    #[test]
    fn damaged_and_binary_files_are_refused_with_their_line() {
        for (bytes, message) in [
            (&b"a\nb\0"[..], "line 2: it has the control character U+0000"),
            (b"\xEF\xBB\xBFa\n\n\xFF", "line 3: it is not valid UTF-8"),
            (b"\xFF\xFEa\0\n\0b", "line 2: it is not valid UTF-16"),
        ] {
            assert!(decode(bytes).unwrap_err().to_string().starts_with(message));
        }
    }

    #[test]
    fn colours_go_and_tabs_stay_and_a_fault_far_down_has_its_line() {
        let lines = "é\n".repeat(1000);
        assert!(matches!(decode_a_log(lines.as_bytes(), &mut Vec::new()), Ok(Cow::Borrowed(_))));
        let coloured = "\u{1B}[1ma\t\u{1B}(B\u{1B}[38;5;9mb\r\nc";
        assert_eq!(decode_a_log(coloured.as_bytes(), &mut Vec::new()).unwrap(), "a\tb\nc");
        assert_eq!(
            decode(format!("\r{lines}\0").as_bytes()).unwrap_err().to_string(),
            "line 1002: it has the control character U+0000, so this is not plain text; save it as UTF-8"
        );
    }

    #[test]
    fn a_short_western_label_in_windows_1252_is_read_as_that() {
        for label in [
            "café",
            "Größe",
            "naïve",
            "señal",
            "5 €",
            "20 µs",
            "« déjà vu »",
            "Ångström",
            "Þórð",
            "a – b",
            "±1°",
        ] {
            let text = format!("step,label\n1,{label}");
            assert_eq!(decode(&encoding_rs::WINDOWS_1252.encode(&text).0).unwrap(), text);
        }
    }
}
