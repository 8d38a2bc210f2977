//! Where the command writes: standard output, standard error, or a file.

use std::fmt;
use std::io::{self, BufWriter, Write};
use std::path::Path;

use crate::error::{Error, Result};
use crate::words::{excerpt, quoted};

/// Writes to standard output. A reader that leaves early, as `head` does, is no fault.
pub fn print(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    match buffered(io::stdout().lock(), write) {
        Err(fault) if fault.kind() != io::ErrorKind::BrokenPipe => {
            Err(Error::new(format!("cannot write the result: {fault}")))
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
    let ends_in = |ending| path.extension().is_some_and(|own| own.eq_ignore_ascii_case(ending));
    kinds.into_iter().find_map(|(ending, kind)| ends_in(ending).then_some(kind)).ok_or_else(|| {
        let name = quoted(&path.to_string_lossy());
        Error::new(format!("-o needs a file ending in .{first} or .{second}, not {name}"))
    })
}

/// Writes a file beside `path` and then renames it, so that a failure leaves the old file whole.
pub fn save(path: &Path, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    let saved = || {
        let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
        let folder =
            path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        // Created as any file would be, not with a temporary file's private permissions.
        let mut file =
            tempfile::Builder::new().make_in(folder, |name| std::fs::File::create_new(name))?;
        if let Ok(old) = path.metadata() {
            file.as_file().set_permissions(old.permissions())?;
        }
        buffered(&mut file, write)?;
        file.persist(&path).map(drop).map_err(io::Error::from)
    };
    saved().map_err(|fault: io::Error| {
        Error::new(format!("cannot be written: {fault}")).at(excerpt(&path.to_string_lossy(), 4096))
    })
}

fn buffered(
    out: impl Write,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let mut out = BufWriter::new(out);
    write(&mut out)?;
    out.flush()
}
