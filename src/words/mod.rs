//! Numbers and lists as people write them, shared by the page and the command.

#[cfg(feature = "tools")]
mod phrase;
#[cfg(feature = "tools")]
pub mod tex;

use std::borrow::Cow;

#[cfg(feature = "tools")]
pub use phrase::{Level, Phrase, Span};

/// `1048576` as `1,048,576`.
pub fn grouped(number: u64) -> String {
    let digits = number.to_string();
    let mut text = String::new();
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// Reads `1048576`, or `1,048,576` as [`grouped`] writes it.
pub fn ungrouped(text: &str) -> Option<u64> {
    text.replace(',', "")
        .parse()
        .ok()
        .filter(|&number| !text.contains(',') || grouped(number) == text)
}

/// Whether a word is one or more digits, and nothing else.
pub fn is_digits(word: &str) -> bool {
    !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit())
}

/// A number short enough for an axis: `65,536`, `131k`, `1.05M`.
#[cfg(feature = "tools")]
pub fn compact(number: u64) -> String {
    let units = [(1e15, 'P'), (1e12, 'T'), (1e9, 'G'), (1e6, 'M'), (1e3, 'k')];
    match units.into_iter().find(|&(unit, _)| number >= 100_000 && number as f64 >= unit) {
        Some((unit, letter)) => {
            let scaled = number as f64 / unit;
            format!("{}{letter}", decimal(if scaled < 10.0 { scaled } else { scaled.round() }))
        }
        None => grouped(number),
    }
}

/// `1 step`, `2 steps`.
pub fn counted(number: u64, noun: &str) -> String {
    format!("{} {noun}{}", grouped(number), if number == 1 { "" } else { "s" })
}

/// At most two decimals, and none that say nothing: `2`, `2.5`, `1,024.33`.
pub fn decimal(number: f64) -> String {
    to_places(number, 2)
}

/// As [`decimal`], but with as many places as it takes not to pass for a whole number: `2.001`.
/// A bound of 2 is false of such a delay.
pub fn fractional(number: f64) -> String {
    // A ratio to a count of solutions shows within seven places. What lies beyond is rounding.
    let mut texts = (2..=7).map(|places| to_places(number, places));
    texts.find(|text| text.contains('.')).unwrap_or_else(|| decimal(number))
}

fn to_places(number: f64, places: usize) -> String {
    let text = format!("{number:.places$}");
    let (whole, fraction) = text.split_once('.').unwrap_or((&text, ""));
    let whole = whole.parse().map_or_else(|_| whole.to_owned(), grouped);
    match fraction.trim_end_matches('0') {
        "" => whole,
        fraction => format!("{whole}.{fraction}"),
    }
}

/// Seconds in the unit that suits them: `2.5 s`, `40 ms`, `12 µs`.
#[cfg(feature = "tools")]
pub fn duration(seconds: f64) -> String {
    let units = [(1.0, "s"), (1e-3, "ms"), (1e-6, "µs")];
    let (length, unit) =
        units.into_iter().find(|&(length, _)| seconds >= length).unwrap_or((1e-9, "ns"));
    format!("{} {unit}", decimal(seconds / length))
}

/// `101` as `1.01`.
#[cfg(feature = "tools")]
pub fn hundredths(number: u64) -> String {
    decimal(number as f64 / 100.0)
}

/// `a`, `a and b`, `a, b and c`.
pub fn listed(items: impl IntoIterator<Item = impl ToString>) -> String {
    let mut items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    match items.pop() {
        Some(last) if !items.is_empty() => format!("{} and {last}", items.join(", ")),
        last => last.unwrap_or_default(),
    }
}

/// Users' text made fit for one line of a message: cut short, with control characters spelled out.
pub fn excerpt(text: &str, most_characters: usize) -> String {
    let mut shown = String::new();
    for character in text.chars().take(most_characters) {
        if character.is_control() {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    if text.chars().nth(most_characters).is_some() {
        shown.push('…');
    }
    shown
}

/// The text with every line end made `\n`, and without byte-order marks.
pub fn plain_lines(text: &str) -> Cow<'_, str> {
    // Files that were joined have marks in the middle too.
    let ends = ["\r\n", "\r", "\u{85}", "\u{2028}", "\u{2029}"].map(|end| (end, "\n"));
    let mut plain = Cow::Borrowed(text);
    for (from, to) in [("\u{FEFF}", "")].into_iter().chain(ends) {
        // The search for one character is fast, and a file seldom has more than one kind.
        if from.chars().next().is_some_and(|first| plain.contains(first)) {
            plain = plain.replace(from, to).into();
        }
    }
    plain
}

/// A label from JSON, made such as a text file could hold, so that every format can keep it.
#[cfg(feature = "tools")]
pub fn tidy_label(label: String) -> String {
    if label.bytes().all(|byte| byte.is_ascii_graphic()) {
        return label;
    }
    plain_lines(label.trim()).replace(is_binary, "\u{FFFD}").trim().to_owned()
}

/// A text as one word of a command, for a shell.
#[cfg(feature = "tools")]
pub fn shell_word(text: &str) -> String {
    if !text.is_empty()
        && text.chars().all(|sign| sign.is_alphanumeric() || "_-./,:=+@".contains(sign))
    {
        return text.to_owned();
    }
    format!("'{}'", excerpt(text, usize::MAX).replace('\'', r"'\''"))
}

/// No text file has such a character.
#[cfg(feature = "tools")]
pub fn is_binary(character: char) -> bool {
    matches!(character, '\0'..'\t' | '\u{E}'..' ' | '\u{7F}')
}

/// Text as it is written in XML or HTML.
#[cfg(feature = "tools")]
pub fn escaped(text: &str) -> String {
    let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    // XML has no way to write these.
    let is_unwritable = |c: char| c.is_control() && !matches!(c, '\n' | '\t');
    text.replace(|c| is_unwritable(c) || matches!(c, '\u{FFFE}' | '\u{FFFF}'), "\u{FFFD}")
}

/// An [`excerpt`] in quotation marks.
pub fn quoted(text: &str) -> String {
    format!("\"{}\"", excerpt(text, 40))
}

/// A name that every file system takes, or `otherwise` if the text has no letter or digit.
#[cfg(feature = "tools")]
pub fn file_stem(text: &str, otherwise: &str) -> String {
    let text: String = text.chars().take(60).collect::<String>().to_lowercase();
    let words: Vec<_> =
        text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    if words.is_empty() { otherwise.to_owned() } else { words.join("-") }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_read_as_people_write_them() {
        assert_eq!([0, 999, 1000, 1_048_576].map(grouped), ["0", "999", "1,000", "1,048,576"]);
        assert_eq!([2.0, 2.5, 1024.333, 0.999].map(decimal), ["2", "2.5", "1,024.33", "1"]);
        assert_eq!(
            [2.0, 2.001, 2.9996, 7.0 / 3.0].map(fractional),
            ["2", "2.001", "2.9996", "2.33"]
        );
        assert_eq!([65_536, 131_072, 1_048_576].map(compact), ["65,536", "131k", "1.05M"]);
        assert_eq!(["1,000", "1000", "1,5"].map(ungrouped), [Some(1000), Some(1000), None]);
        assert_eq!([0, 1].map(|n| counted(n, "step")), ["0 steps", "1 step"]);
        assert_eq!(
            [listed([1]), listed([1, 2]), listed([1, 2, 3])],
            ["1", "1 and 2", "1, 2 and 3"]
        );
    }

    #[test]
    fn an_excerpt_cannot_steer_a_terminal() {
        assert_eq!(excerpt("\x1b[2Jé and more", 5), "\\u{1b}[2Jé…");
    }
}
