//! Where the command writes: standard output, standard error, or a file.

use std::fmt;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use tempfile::NamedTempFile;

use super::interrupt;
use crate::error::{Error, ErrorKind, Result};
use crate::words::{excerpt, quoted};

/// The files that have been read, none of which may be replaced.
static INPUTS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// With `-` for standard input.
pub fn note_an_input(path: &Path) {
    let path = if path == Path::new("-") { Path::new("/dev/stdin") } else { path };
    INPUTS.lock().unwrap_or_else(PoisonError::into_inner).extend(path.canonicalize());
}

/// Writes to standard output. A reader that leaves early, as `head` does, is no fault.
pub fn print(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    let out = io::stdout().lock();
    match if out.is_terminal() {
        buffered(Harmless { out, last: 0 }, write)
    } else {
        buffered(out, write)
    } {
        Err(fault) if fault.kind() != io::ErrorKind::BrokenPipe => {
            Err(Error::new(ErrorKind::Io, format!("cannot write the result: {fault}")))
        }
        _ => Ok(()),
    }
}

/// Writes a line to standard error. Unlike `eprintln!`, it does not panic if that is closed.
pub fn tell(line: fmt::Arguments) {
    let _ = writeln!(io::stderr(), "{line}");
}

/// Which of two kinds of file `-o` asks for, by its ending.
pub fn kind_of<T>(path: &Path, kinds: [(&str, T); 2]) -> Result<T> {
    let [(first, _), (second, _)] = kinds;
    let ends_in = |ending| path.extension().is_some_and(|given| given.eq_ignore_ascii_case(ending));
    kinds.into_iter().find_map(|(ending, kind)| ends_in(ending).then_some(kind)).ok_or_else(|| {
        let name = quoted(&path.to_string_lossy());
        Error::invalid(format!("-o needs a file ending in .{first} or .{second}, not {name}"))
    })
}

/// Writes a file beside `path` and then renames it, so that a failure leaves the old file whole.
pub fn save(path: &Path, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    interrupt::end_tidily();
    let saved = || {
        let (path, mut file) = draft_for(path)?;
        if let Ok(old) = path.metadata() {
            file.as_file().set_permissions(old.permissions())?;
        }
        buffered(&mut file, write)?;
        file.as_file().sync_all()?;
        file.persist(&path).map(drop).map_err(io::Error::from)
    };
    saved().map_err(|fault| unwritable(path, &fault))
}

pub fn check_writable(path: &Path) -> Result<()> {
    let draft =
        if path.is_dir() { Err(io::ErrorKind::IsADirectory.into()) } else { draft_for(path) };
    draft.map(drop).map_err(|fault| unwritable(path, &fault))
}

/// Where `path` leads, and a temporary file beside that.
fn draft_for(path: &Path) -> io::Result<(PathBuf, NamedTempFile)> {
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    if INPUTS.lock().unwrap_or_else(PoisonError::into_inner).contains(&path) {
        return Err(io::Error::other("it is also the input, so choose another name"));
    }
    let folder =
        path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let mut noted = interrupt::draft();
    // Created as any file would be, not with a temporary file's private permissions.
    let file = tempfile::Builder::new().make_in(folder, |name| std::fs::File::create_new(name))?;
    *noted = Some(file.path().to_owned());
    Ok((path, file))
}

fn unwritable(path: &Path, fault: &io::Error) -> Error {
    Error::new(ErrorKind::Io, format!("cannot be written: {fault}"))
        .within(excerpt(&path.to_string_lossy(), 4096))
}

fn buffered(
    out: impl Write,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let mut out = BufWriter::new(out);
    write(&mut out)?;
    out.flush()
}

/// Shows as `¿` the control codes U+0080 to U+009F, which a label may hold and a terminal obeys.
/// No reader lets the other control codes in.
struct Harmless<W> {
    out: W,
    last: u8,
}

impl<W: Write> Write for Harmless<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let shown = |&byte: &u8| match (std::mem::replace(&mut self.last, byte), byte) {
            (0xC2, 0x80..=0x9F) => 0xBF,
            _ => byte,
        };
        let shown: Vec<_> = bytes.iter().map(shown).collect();
        self.out.write_all(&shown).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_terminal_gets_no_control_code_even_in_two_writes() {
        let mut terminal = Harmless { out: Vec::new(), last: 0 };
        "é\u{9B}2J£".bytes().for_each(|byte| terminal.write_all(&[byte]).unwrap());
        assert_eq!(terminal.out, "é¿2J£".as_bytes());
    }

    #[test]
    fn a_failed_write_leaves_the_old_file_and_nothing_else() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("work.json");
        save(&path, |out| out.write_all(b"old")).unwrap();
        let failed =
            save(&path, |out| out.write_all(&[0; 1 << 16]).and(Err(io::Error::other("disk full"))));
        assert!(failed.unwrap_err().to_string().ends_with("cannot be written: disk full"));
        assert_eq!(std::fs::read(&path).unwrap(), b"old");
        assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    }
}
