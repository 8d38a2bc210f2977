//! `evenpace mark`: a table of marks for the files that students have handed in.

use std::path::{Path, PathBuf};

use clap::Args;
use walkdir::{DirEntry, WalkDir};

use super::{output, source};
use crate::error::{Error, Result};
use crate::input_limits::SHEETS;
use crate::marking::Marks;
use crate::words::counted;

#[derive(Args)]
pub struct MarkArgs {
    /// The files of answers that the page has saved, or folders or zips of them
    #[arg(required = true, value_name = "FILE|FOLDER|ZIP")]
    paths: Vec<PathBuf>,
}

/// A file that cannot be marked has its row, and does not keep the others from theirs.
pub fn mark(args: &MarkArgs) -> Result<bool> {
    let mut marks = Marks::default();
    for path in args.paths.iter().flat_map(|path| expanded(path)) {
        for file in files_at(&path)? {
            let (name, bytes) = source::read_bytes(&file);
            marks.add(&name, bytes.as_deref().map_err(Clone::clone));
        }
    }
    output::print(|out| marks.write(out))?;
    if marks.damaged() == marks.files() {
        return Err(Error::invalid("no file could be marked; the last column says why"));
    }
    if marks.damaged() > 0 {
        let files = counted(marks.damaged() as u64, "file");
        output::tell(format_args!("{files} could not be marked. The last column says why."));
    }
    Ok(true)
}

/// A shell on Windows leaves `*` to the program.
fn expanded(path: &Path) -> Vec<PathBuf> {
    let matches = glob::glob(&path.to_string_lossy()).ok().filter(|_| !path.exists());
    let matches: Vec<_> = matches.into_iter().flatten().flatten().collect();
    if matches.is_empty() { vec![path.to_owned()] } else { matches }
}

/// A part that cannot be listed is returned too, so that reading it tells why.
fn files_at(path: &Path) -> Result<Vec<PathBuf>> {
    if !path.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let file = |entry: std::result::Result<DirEntry, walkdir::Error>| match entry {
        Ok(entry) => entry.path().is_file().then(|| entry.into_path()),
        Err(fault) => fault.path().map(Path::to_owned),
    };
    let files = WalkDir::new(path).sort_by_file_name().into_iter().filter_map(file);
    match files.take(SHEETS.most as usize + 1).collect::<Vec<_>>() {
        files if files.is_empty() => Err(Error::invalid("the folder has no files")),
        files if files.len() as u64 > SHEETS.most => Err(SHEETS.overrun("the folder has")),
        files => Ok(files),
    }
    .map_err(|error| error.within(path.display()))
}
