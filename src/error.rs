//! The one error type: a kind, a cause in a sentence, and the place in the input.

use std::fmt;

use crate::words::grouped;

/// Why an input was refused. Its [`Display`](fmt::Display) text names the cause and the place.
///
/// ```
/// use evenpace::{ErrorKind, Place, Scenario};
///
/// let error = Scenario::from_pattern("x3 y").unwrap_err();
/// assert_eq!((error.kind(), error.places()), (ErrorKind::Malformed, &[Place::Position(4)][..]));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "page", derive(serde::Serialize, serde::Deserialize))]
pub struct Error {
    kind: ErrorKind,
    cause: String,
    /// From the outside in: a file, then a line in it, then a position on that.
    places: Vec<Place>,
    /// Further faults of the same input.
    others: Vec<Self>,
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// The kind of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "page", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum ErrorKind {
    /// The bytes are no text, so no reader can take them.
    NotText,
    /// The text does not have the form that its reader expects.
    Malformed,
    /// It can be read, but names something unknown, is out of range, or does not apply.
    Invalid,
    /// It passes one of the stated limits.
    TooLarge,
    /// A running program did what its machine cannot.
    Fault,
    /// The system or the browser would not read or write.
    Io,
}

/// Where in its input an [`Error`] is. Numbers count from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "page", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Place {
    /// A file, a field, a flag, or a key of a link.
    Named(String),
    /// Of a text.
    Line(usize),
    /// A character of a line.
    Position(usize),
    /// In an array.
    Item(usize),
    /// Of a running program.
    Step(u64),
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, cause: impl Into<String>) -> Self {
        Self { kind, cause: cause.into(), places: Vec::new(), others: Vec::new() }
    }

    pub(crate) fn malformed(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Malformed, cause)
    }

    pub(crate) fn invalid(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Invalid, cause)
    }

    /// Puts a place around those that it has.
    pub(crate) fn at(mut self, place: Place) -> Self {
        self.others.iter_mut().for_each(|other| other.places.insert(0, place.clone()));
        self.places.insert(0, place);
        self
    }

    pub(crate) fn on_line(self, line: usize) -> Self {
        self.at(Place::Line(line))
    }

    pub(crate) fn within(self, name: impl fmt::Display) -> Self {
        self.at(Place::Named(name.to_string()))
    }

    /// Goes on with the cause's sentence, to say what can be done.
    pub(crate) fn adding(mut self, words: impl AsRef<str>) -> Self {
        self.cause += words.as_ref();
        self
    }

    /// For a text whose lines the user does not see.
    #[cfg(feature = "tools")]
    pub(crate) fn without_lines(mut self) -> Self {
        self.places.retain(|place| !matches!(place, Place::Line(_)));
        self.others = self.others.into_iter().map(Self::without_lines).collect();
        self
    }

    /// What kind of fault it is.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// Where it is, from the outside in: a file, then a line in it, then a position on that.
    pub fn places(&self) -> &[Place] {
        &self.places
    }

    /// The line of the outermost text that has the fault.
    pub(crate) fn line(&self) -> Option<usize> {
        self.places.iter().find_map(|place| match *place {
            Place::Line(line) => Some(line),
            _ => None,
        })
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, place) in self.places.iter().enumerate() {
            let narrowed = matches!(
                (place, self.places.get(index + 1)),
                (Place::Line(_), Some(Place::Position(_) | Place::Step(_)))
            );
            write!(formatter, "{place}{} ", if narrowed { ',' } else { ':' })?;
        }
        formatter.write_str(&self.cause)?;
        self.others.iter().try_for_each(|other| write!(formatter, "\n{other}"))
    }
}

/// The faults of one input, to be reported together.
#[cfg(feature = "tools")]
#[derive(Default)]
pub(crate) struct Faults(Vec<Error>);

#[cfg(feature = "tools")]
impl Faults {
    pub(crate) const MOST: usize = 50;

    /// The value, or else keeps the fault. Fails with all of them when it is no use going on.
    pub(crate) fn note<T>(&mut self, result: Result<T>) -> Result<Option<T>> {
        let mut error = match result {
            Ok(value) => return Ok(Some(value)),
            Err(error) => error,
        };
        let others = std::mem::take(&mut error.others);
        self.0.extend([error].into_iter().chain(others));
        if self.0.len() >= Self::MOST
            || self.0.iter().any(|fault| fault.kind == ErrorKind::TooLarge)
        {
            return std::mem::take(self).or(None);
        }
        Ok(None)
    }

    /// The faults in the order of their lines, or `value` if there are none.
    pub(crate) fn or<T>(mut self, value: T) -> Result<T> {
        self.0.sort_by_key(Error::line);
        let mut faults = self.0.into_iter().take(Self::MOST);
        faults.next().map_or(Ok(value), |first| Err(Error { others: faults.collect(), ..first }))
    }

    /// The faults, and one more.
    pub(crate) fn ending_with(mut self, last: Error) -> Error {
        let all = self.note::<()>(Err(last.clone())).and_then(|_| self.or(()));
        all.err().unwrap_or(last)
    }

    /// All the values, or else all the faults.
    pub(crate) fn gather<T>(results: impl IntoIterator<Item = Result<T>>) -> Result<Vec<T>> {
        let (mut faults, mut values) = (Self::default(), Vec::new());
        for result in results {
            values.extend(faults.note(result)?);
        }
        faults.or(values)
    }
}

impl fmt::Display for Place {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Named(name) => formatter.write_str(name),
            Self::Line(line) => write!(formatter, "line {line}"),
            Self::Position(position) => write!(formatter, "position {position}"),
            Self::Item(item) => write!(formatter, "item {item}"),
            Self::Step(step) => write!(formatter, "step {}", grouped(*step)),
        }
    }
}

impl std::error::Error for Error {}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::import::{self, Options};

    #[test]
    fn a_refused_file_has_a_kind_and_a_line() {
        for (name, bytes, kind, line) in [
            ("a.txt", &b"a\nb\0"[..], ErrorKind::NotText, Some(2)),
            ("a.dnf", b"p dnf 2 1\n\n1 y 0", ErrorKind::Malformed, Some(3)),
            ("a.ram", b"HALT\nJUMP nowhere", ErrorKind::Malformed, Some(2)),
            ("a.csv", b"step\n4\n4", ErrorKind::Invalid, Some(3)),
            ("a.csv", b"step\n1e13", ErrorKind::TooLarge, Some(2)),
            ("a.json", b"[1,\n2,,]", ErrorKind::Malformed, Some(2)),
            ("a.txt", b"x2000001", ErrorKind::TooLarge, None),
        ] {
            let error =
                import::read(name, bytes, &Options::default()).unwrap_err().error.within(name);
            assert_eq!((error.kind(), error.line()), (kind, line), "{error}");
        }
    }

    #[test]
    fn places_read_from_the_outside_in() {
        let error = Error::malformed("no").at(Place::Position(3)).on_line(2).within("a.txt");
        assert_eq!(error.to_string(), "a.txt: line 2, position 3: no");
    }
}
