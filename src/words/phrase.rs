//! Text with emphasis and a little mathematics, free of any one renderer.

use std::fmt;

/// A run of text in one style.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Span {
    pub text: String,
    pub strong: bool,
    pub math: bool,
    pub level: Level,
}

impl Span {
    /// The HTML elements around it, from the inside out.
    pub fn tags(&self) -> Vec<&'static str> {
        let level = |wanted| self.level == wanted;
        let tags = [
            (self.math, "var"),
            (self.strong, "b"),
            (level(Level::Sub), "sub"),
            (level(Level::Super), "sup"),
        ];
        tags.into_iter().filter_map(|(wanted, tag)| wanted.then_some(tag)).collect()
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Level {
    #[default]
    Base,
    Sub,
    Super,
}

/// Styled text. Its markup is `*strong*`, `$math$`, `_{sub}` and `^{super}`, and `\` escapes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Phrase(pub Vec<Span>);

impl Phrase {
    pub fn parse(markup: &str) -> Self {
        let (mut spans, mut span) = (Vec::new(), Span::default());
        let mut characters = markup.chars().peekable();
        while let Some(character) = characters.next() {
            let (mut strong, mut math, mut level) = (span.strong, span.math, span.level);
            match character {
                '*' => strong = !strong,
                '$' => math = !math,
                '_' if characters.next_if_eq(&'{').is_some() => level = Level::Sub,
                '^' if characters.next_if_eq(&'{').is_some() => level = Level::Super,
                '}' if level != Level::Base => level = Level::Base,
                _ => {
                    span.text.extend(if character == '\\' {
                        characters.next()
                    } else {
                        Some(character)
                    });
                    continue;
                }
            }
            spans.push(std::mem::replace(
                &mut span,
                Span { text: String::new(), strong, math, level },
            ));
        }
        spans.push(span);
        spans.retain(|span| !span.text.is_empty());
        Self(spans)
    }

    /// Adds a span, which joins the last one if it has the same style.
    pub fn push(&mut self, span: Span) {
        let style = |span: &Span| (span.strong, span.math, span.level);
        match self.0.last_mut() {
            Some(last) if style(last) == style(&span) => last.text += &span.text,
            _ => self.0.push(span),
        }
    }

    /// Markup that shows users' text as it is.
    pub fn escape(text: &str) -> String {
        text.chars()
            .flat_map(|c| r"\*$_^}".contains(c).then_some('\\').into_iter().chain([c]))
            .collect()
    }
}

/// The text without its styles.
impl fmt::Display for Phrase {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|span| formatter.write_str(&span.text))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn styles_nest() {
        let Phrase(spans) = Phrase::parse("in *$Z$_{3}*");
        let styles: Vec<_> =
            spans.iter().map(|s| (s.text.as_str(), s.strong, s.math, s.level)).collect();
        assert_eq!(
            styles,
            [
                ("in ", false, false, Level::Base),
                ("Z", true, true, Level::Base),
                ("3", true, false, Level::Sub)
            ]
        );
    }

    #[test]
    fn escaped_text_stays_text() {
        let text = r"*a* $b$ _{c} ^{d} \";
        let plain = Span { text: text.to_owned(), ..Span::default() };
        assert_eq!(Phrase::parse(&Phrase::escape(text)), Phrase(vec![plain]));
    }
}
