//! `evenpace mark`: a table of marks for the files that students have handed in.

use std::path::PathBuf;

use clap::Args;

use super::{output, source};
use crate::error::{Error, Result};
use crate::practice::Marks;
use crate::words::counted;

#[derive(Args)]
pub struct MarkArgs {
    /// The files of answers that the page has saved
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
}

/// A file that cannot be marked has its row, and does not keep the others from theirs.
pub fn mark(args: &MarkArgs) -> Result<bool> {
    let mut marks = Marks::default();
    for path in &args.files {
        let (name, bytes) = source::read_bytes(path);
        marks.add(&name, bytes.as_deref().map_err(Clone::clone));
    }
    output::print(|out| marks.write(out))?;
    if marks.marked() == 0 {
        return Err(Error::invalid("no file could be marked; the last column says why"));
    }
    if marks.damaged() > 0 {
        let files = counted(marks.damaged() as u64, "file");
        output::tell(format_args!("{files} could not be marked. The last column says why."));
    }
    Ok(true)
}
