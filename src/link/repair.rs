//! Links as they arrive: inside an address or a snippet, and damaged by mail and chat.

use super::Keys;
use super::reference::PROCESS_KEYS;

/// The fragment of a link as people pass one on: an address with or without its `http://`, the
/// fragment alone, or an embed snippet. It must name something to show.
pub fn fragment_in(text: &str) -> Option<String> {
    let address = match text.split_once("<iframe") {
        Some((_, tag)) => tag.split_once("src=")?.1.split(['"', '\'']).nth(1)?,
        None => Some(text.trim()).filter(|line| !line.contains(char::is_whitespace))?,
    };
    let parts = address.split_once('#').or(address.split_once('?'));
    let fragment = unescaped(parts.map_or(address, |(_, fragment)| fragment));
    let keys = Keys::parse(&fragment);
    let mut naming = PROCESS_KEYS.into_iter().chain(["scheme", "view", "lesson", "lesson-text"]);
    (fragment.contains('=') && naming.any(|key| keys.peek(key).is_some())).then_some(fragment)
}

/// A fragment without the escapes that mail and chat put in, once or several times over.
pub fn unescaped(fragment: &str) -> String {
    let is_all_escaped = !fragment.contains('=');
    let escapes = [("%3D", "="), ("%26", "&")].into_iter().filter(|_| is_all_escaped);
    let fragment =
        escapes.fold(fragment.to_owned(), |text, (escape, sign)| text.replace(escape, sign));
    let keys =
        fragment.split('&').map(|key| key.trim_start_matches("amp;").trim_start_matches("amp%3B"));
    keys.collect::<Vec<_>>().join("&")
}

/// The fragment without its last sign, if that could belong to the sentence around the link.
#[cfg(feature = "page")]
pub fn without_punctuation(fragment: &str) -> Option<&str> {
    let escaped = || ["%22", "%3E"].into_iter().find_map(|sign| fragment.strip_suffix(sign));
    fragment.strip_suffix(['.', ',', ';', ':', '!', '?', ')', ']', '>', '"', '\'']).or_else(escaped)
}
