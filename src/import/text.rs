//! The one decoding layer: from the bytes of any file to text whose lines end in `\n`.

use std::borrow::Cow;

use crate::error::{Error, ErrorKind, Result};
use crate::input_limits;
use crate::process::Labels;
use crate::words::{is_binary, plain_lines};

/// What Windows-1252 has at 0x80 to 0x9F. Its other bytes are their own code points.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8D}', 'Ž', '\u{8F}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9D}', 'ž', 'Ÿ',
];

/// A text is made plain in pieces of whole lines, of about this many bytes.
const PIECE: usize = 1 << 18;

pub fn decode(bytes: &[u8]) -> Result<String> {
    Ok(as_plain_text(characters(bytes, &mut Vec::new())?, None)?.into_owned())
}

/// Like [`decode`], but without what a terminal or a chat has put around a program's output.
/// A file that is plain text already is not copied.
pub fn decode_a_log<'a>(bytes: &'a [u8], remarks: &mut Vec<String>) -> Result<Cow<'a, str>> {
    let (text, mut had_colours) = (characters(bytes, remarks)?, false);
    let text = as_plain_text(text, Some(&mut had_colours))?;
    remarks.extend(had_colours.then(|| "Its colour codes were left out.".to_owned()));
    let fenced =
        text.trim().strip_prefix("```").and_then(|rest| rest.strip_suffix("```")?.split_once('\n'));
    let Some((_, inside)) = fenced else { return Ok(text) };
    remarks
        .push("Its Markdown fence was left out, and lines count from the one after it.".to_owned());
    Ok(inside.to_owned().into())
}

/// A log's text for a guess or a preview, if it is text at all.
pub fn glance_at(bytes: &[u8]) -> Option<Cow<'_, str>> {
    decode_a_log(bytes, &mut Vec::new()).ok()
}

/// A text without the codes by which a terminal is told to colour it, or to clear a line.
pub fn without_colours(text: &str) -> Cow<'_, str> {
    let Some((first, rest)) = text.split_once("\u{1B}[") else { return text.into() };
    let after_code = |piece| {
        let code: &str = piece;
        let rest = code.trim_start_matches(|c: char| c.is_ascii_digit() || ";?".contains(c));
        rest.get(1..).unwrap_or(rest)
    };
    [first].into_iter().chain(rest.split("\u{1B}[").map(after_code)).collect::<String>().into()
}

fn characters<'a>(bytes: &'a [u8], remarks: &mut Vec<String>) -> Result<Cow<'a, str>> {
    input_limits::BYTES.check("the file has", bytes.len() as u64)?;
    let (units, unit): (_, fn([u8; 2]) -> u16) = match bytes {
        [0xFF, 0xFE, rest @ ..] => (rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => (rest, u16::from_be_bytes),
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            return Err(not_text(
                "this is a workbook or an archive, and not text; save the table as CSV",
            ));
        }
        // Without a mark, UTF-16 shows by the zeros in its first letters.
        [1..=255, 0, 1..=255, 0, ..] => (bytes, u16::from_le_bytes),
        [0, 1..=255, 0, 1..=255, ..] => (bytes, u16::from_be_bytes),
        [0xEF, 0xBB, 0xBF, rest @ ..] => return utf_8(rest).map(Cow::Borrowed),
        _ if let Ok(text) = str::from_utf8(bytes) => return Ok(text.into()),
        _ => {
            remarks.push("It is not UTF-8, and was taken for Windows-1252.".to_owned());
            return Ok(windows_1252(bytes).into());
        }
    };
    utf_16(units, unit).map(Cow::Owned)
}

/// With `had_colours`, colour codes are left out, and it is told of them.
fn as_plain_text<'a>(
    text: Cow<'a, str>,
    mut had_colours: Option<&mut bool>,
) -> Result<Cow<'a, str>> {
    // Some programs on Windows end a file with Ctrl+Z.
    let whole = text.trim_end_matches('\u{1A}');
    // There is no copy until a piece has changed.
    let (mut copy, mut start) = ((whole.len() < text.len()).then(String::new), 0);
    while start < whole.len() {
        let least = whole.floor_char_boundary(start + PIECE);
        let end = whole[least..].find('\n').map_or(whole.len(), |line| least + line + 1);
        let piece = &whole[start..end];
        let coloured = if had_colours.is_some() { without_colours(piece) } else { piece.into() };
        had_colours.iter_mut().for_each(|had| **had |= coloured.len() < piece.len());
        let plain = plain_lines(&coloured);
        if let Some(offset) = plain.bytes().position(|byte| is_binary(byte.into())) {
            let before = [copy.as_deref().unwrap_or(&whole[..start]), &plain[..offset]].concat();
            return Err(not_text(format!(
                "it has the control character U+{:04X}, so this is not plain text; save it as UTF-8",
                plain.as_bytes()[offset]
            )).on_line(line_after(before.as_bytes())));
        }
        if copy.is_some() || plain != piece {
            let room = || String::with_capacity(whole.len()) + &whole[..start];
            copy.get_or_insert_with(room).push_str(&plain);
        }
        start = end;
    }
    Ok(copy.map_or(text, Cow::Owned))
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

fn line_after(bytes: &[u8]) -> usize {
    bytes.split(|&byte| byte == b'\n').count()
}

fn utf_8(bytes: &[u8]) -> Result<&str> {
    str::from_utf8(bytes).map_err(|fault| {
        let line = line_after(&bytes[..fault.valid_up_to()]);
        not_text("it is not valid UTF-8, though the file is marked as UTF-8").on_line(line)
    })
}

fn utf_16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String> {
    let (pairs, odd_byte) = bytes.as_chunks::<2>();
    let mut text = String::with_capacity(pairs.len());
    let fault = |before: &str| {
        not_text("it is not valid UTF-16, though the file starts as UTF-16")
            .on_line(line_after(before.as_bytes()))
    };
    for decoded in char::decode_utf16(pairs.iter().copied().map(unit)) {
        text.push(decoded.map_err(|_| fault(&text))?);
    }
    if odd_byte.is_empty() { Ok(text) } else { Err(fault(&text)) }
}

fn windows_1252(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for &byte in bytes {
        let special = usize::from(byte).checked_sub(0x80).and_then(|index| WINDOWS_1252.get(index));
        text.push(special.copied().unwrap_or(char::from(byte)));
    }
    text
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
    fn a_text_of_many_pieces_is_changed_and_refused_as_a_whole() {
        let lines = "é\n".repeat(PIECE);
        assert!(matches!(glance_at(lines.as_bytes()), Some(Cow::Borrowed(_))));
        let mixed = format!("{lines}\u{1B}[1ma\r\n{lines}");
        assert!(glance_at(mixed.as_bytes()).unwrap() == format!("{lines}a\n{lines}"));
        let error = decode(format!("\r{lines}\0").as_bytes()).unwrap_err().to_string();
        assert!(error.starts_with("line 262,146") || error.starts_with("line 262146"), "{error}");
    }
}
