//! The one decoding layer: from the bytes of any file to text whose lines end in `\n`.

use std::borrow::Cow;

use crate::error::{Error, ErrorKind, Result};
use crate::input_limits;
use crate::process::Labels;
use crate::words::plain_lines;

/// What Windows-1252 has at 0x80 to 0x9F. Its other bytes are their own code points.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8D}', 'Ž', '\u{8F}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9D}', 'ž', 'Ÿ',
];

pub fn decode(bytes: &[u8]) -> Result<String> {
    as_plain_text(characters(bytes, &mut Vec::new())?)
}

/// Like [`decode`], but without what a terminal or a chat has put around a program's output.
pub fn decode_a_log(bytes: &[u8], remarks: &mut Vec<String>) -> Result<String> {
    let mut text = characters(bytes, remarks)?;
    if let Cow::Owned(plain) = without_colours(&text) {
        remarks.push("Its colour codes were left out.".to_owned());
        text = plain;
    }
    let text = as_plain_text(text)?;
    let fenced =
        text.trim().strip_prefix("```").and_then(|rest| rest.strip_suffix("```")?.split_once('\n'));
    let Some((_, inside)) = fenced else { return Ok(text) };
    remarks
        .push("Its Markdown fence was left out, and lines count from the one after it.".to_owned());
    Ok(inside.to_owned())
}

/// A text without the codes by which a terminal is told to colour it, or to clear a line.
pub fn without_colours(text: &str) -> Cow<'_, str> {
    let Some((first, rest)) = text.split_once("\u{1B}[") else { return text.into() };
    let after_code = |piece| {
        let code: &str = piece;
        code.trim_start_matches(|c: char| c.is_ascii_digit() || ";?".contains(c))
            .get(1..)
            .unwrap_or_default()
    };
    [first].into_iter().chain(rest.split("\u{1B}[").map(after_code)).collect::<String>().into()
}

fn characters(bytes: &[u8], remarks: &mut Vec<String>) -> Result<String> {
    input_limits::BYTES.check("the file has", bytes.len() as u64)?;
    Ok(match bytes {
        [0xFF, 0xFE, rest @ ..] => utf_16(rest, u16::from_le_bytes)?,
        [0xFE, 0xFF, rest @ ..] => utf_16(rest, u16::from_be_bytes)?,
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            return Err(not_text(
                "this is a workbook or an archive, and not text; save the table as CSV",
            ));
        }
        // Without a mark, UTF-16 shows by the zeros in its first letters.
        [1..=255, 0, 1..=255, 0, ..] => utf_16(bytes, u16::from_le_bytes)?,
        [0, 1..=255, 0, 1..=255, ..] => utf_16(bytes, u16::from_be_bytes)?,
        [0xEF, 0xBB, 0xBF, rest @ ..] => utf_8(rest)?,
        _ => utf_8(bytes).unwrap_or_else(|_| {
            remarks.push("It is not UTF-8, and was taken for Windows-1252.".to_owned());
            bytes.iter().map(|&byte| windows_1252(byte)).collect()
        }),
    })
}

fn as_plain_text(text: String) -> Result<String> {
    // Some programs on Windows end a file with Ctrl+Z.
    let text = plain_lines(text.trim_end_matches('\u{1A}'));
    match text.bytes().enumerate().find(|&(_, byte)| is_binary(byte.into())) {
        Some((offset, character)) => Err(not_text(format!(
            "it has the control character U+{character:04X}, so this is not plain text; save it as UTF-8"
        )).on_line(line_after(&text.as_bytes()[..offset]))),
        None => Ok(text),
    }
}

/// A label from JSON, made such as a text file could hold, so that every format can keep it.
pub fn tidy_label(label: String) -> String {
    if label.bytes().all(|byte| byte.is_ascii_graphic()) {
        return label;
    }
    plain_lines(label.trim()).replace(is_binary, "\u{FFFD}").trim().to_owned()
}

/// The labels of a file, or none if they only count the solutions.
pub fn unless_ranks(labels: Labels) -> Labels {
    let counting = (1_u64..)
        .zip(labels.iter())
        .all(|(rank, label)| label.is_empty() || label == rank.to_string());
    if counting { Labels::default() } else { labels }
}

/// As many whole lines as a guess is made from.
pub fn head(text: &str) -> &str {
    const BYTES: usize = 1 << 16;
    let head = &text[..text.floor_char_boundary(BYTES)];
    head.rsplit_once('\n').filter(|_| text.len() > BYTES).map_or(head, |(whole, _)| whole)
}

#[inline(always)]
fn is_binary(character: char) -> bool {
    matches!(character, '\0'..'\t' | '\u{E}'..' ' | '\u{7F}')
}

fn not_text(cause: impl Into<String>) -> Error {
    Error::new(ErrorKind::NotText, cause)
}

fn line_after(bytes: &[u8]) -> usize {
    bytes.split(|&byte| byte == b'\n').count()
}

fn utf_8(bytes: &[u8]) -> Result<String> {
    str::from_utf8(bytes).map(str::to_owned).map_err(|fault| {
        let line = line_after(&bytes[..fault.valid_up_to()]);
        not_text("it is not valid UTF-8, though the file is marked as UTF-8").on_line(line)
    })
}

fn utf_16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String> {
    let (pairs, odd_byte) = bytes.as_chunks::<2>();
    let mut text = String::new();
    let whole = char::decode_utf16(pairs.iter().copied().map(unit))
        .all(|decoded| decoded.map(|character| text.push(character)).is_ok());
    if whole && odd_byte.is_empty() {
        return Ok(text);
    }
    let line = line_after(text.as_bytes());
    Err(not_text("it is not valid UTF-16, though the file starts as UTF-16").on_line(line))
}

fn windows_1252(byte: u8) -> char {
    let special = usize::from(byte).checked_sub(0x80).and_then(|index| WINDOWS_1252.get(index));
    special.copied().unwrap_or(char::from(byte))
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
}
