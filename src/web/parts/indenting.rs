//! What Enter and Tab do in Python's editor.

use std::ops::Range;

const INDENT: &str = "    ";

/// The text that a key puts in the place of a range. Places count UTF-16 units, as a browser's do.
pub fn change(
    text: &str,
    selected: Range<usize>,
    key: &str,
    shift: bool,
) -> Option<(Range<usize>, String)> {
    let units: Vec<_> = text.encode_utf16().collect();
    let is_an_end = |unit: &u16| *unit == u16::from(b'\n');
    let start = units.get(..selected.start)?.iter().rposition(is_an_end).map_or(0, |end| end + 1);
    let part = |range| units.get(range).map(String::from_utf16_lossy);
    let unit = if text.contains("\n\t") { "\t" } else { INDENT };
    match key {
        "Enter" => {
            let before = part(start..selected.start)?;
            let kept = &before[..before.len() - before.trim_start().len()];
            let more = if before.trim_end().ends_with(':') { unit } else { "" };
            Some((selected, format!("\n{kept}{more}")))
        }
        "Tab" if selected.is_empty() && !shift => Some((selected, unit.to_owned())),
        "Tab" => {
            // A selection that ends at the start of a line leaves that line out.
            let last = selected.end - usize::from(!selected.is_empty());
            let end = units
                .get(last..)?
                .iter()
                .position(is_an_end)
                .map_or(units.len(), |rest| last + rest);
            let moved = |line: &str| match shift {
                true if let Some(rest) = line.strip_prefix('\t') => rest.to_owned(),
                true => line[(line.len() - line.trim_start_matches(' ').len()).min(INDENT.len())..]
                    .to_owned(),
                false => format!("{unit}{line}"),
            };
            Some((
                start..end,
                part(start..end)?.split('\n').map(moved).collect::<Vec<_>>().join("\n"),
            ))
        }
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn enter_keeps_the_indent_and_tab_moves_whole_lines() {
        let text = "# 😀\n  if a:\n  b\n";
        for (selected, key, shift, range, put) in [
            (12..12, "Enter", false, 12..12, "\n      "),
            (16..16, "Enter", false, 16..16, "\n  "),
            (13..13, "Tab", false, 13..13, "    "),
            (8..17, "Tab", false, 5..16, "      if a:\n      b"),
            (15..15, "Tab", true, 13..16, "b"),
        ] {
            assert_eq!(change(text, selected, key, shift), Some((range, put.to_owned())));
        }
    }
}
