//! The files in what a course platform hands back, which may be a zip of zips.

use std::io::{Cursor, Read};

use zip::ZipArchive;

use crate::error::{Error, Result};
use crate::input_limits::{BYTES, SHEETS};

/// The platform's zip, and a student's own within it.
const DEEPEST: usize = 2;

/// A file's name, and its contents or the reason why it has none.
pub type Take<'a> = &'a mut dyn FnMut(&str, Result<&[u8]>);

pub fn is_a_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK")
}

/// What a file manager leaves in a folder or a zip.
fn is_litter(path: &str) -> bool {
    let name = path.rsplit(['/', '\\']).next().unwrap_or_default();
    name.starts_with("._") || [".DS_Store", "Thumbs.db", "desktop.ini"].contains(&name)
}

/// Hands `take` the file, or each file in it.
pub fn unpack(name: &str, bytes: Result<&[u8]>, take: Take) {
    unpack_within(name, bytes, DEEPEST, &mut { BYTES.most }, take);
}

fn unpack_within(name: &str, bytes: Result<&[u8]>, depth: usize, room: &mut u64, take: Take) {
    match bytes {
        _ if is_litter(name) => {}
        Ok(zip) if depth > 0 && is_a_zip(zip) => {
            if let Err(fault) = unzip(name, zip, depth, room, take) {
                take(name, Err(fault));
            }
        }
        bytes => take(name, bytes),
    }
}

fn unzip(name: &str, zip: &[u8], depth: usize, room: &mut u64, take: Take) -> Result<()> {
    let mut archive = ZipArchive::new(Cursor::new(zip)).map_err(damaged)?;
    SHEETS.check("the zip has", archive.len() as u64)?;
    if archive.is_empty() {
        return Err(Error::malformed("the zip is empty"));
    }
    for index in 0..archive.len() {
        let inner = archive
            .name_for_index(index)
            .transpose()
            .map_err(damaged)?
            .unwrap_or_default()
            .into_owned();
        if inner.ends_with(['/', '\\']) {
            continue;
        }
        let mut bytes = Vec::new();
        let file = archive.by_index(index).map_err(damaged);
        let read =
            file.and_then(|file| file.take(*room + 1).read_to_end(&mut bytes).map_err(damaged));
        *room = room
            .checked_sub(bytes.len() as u64)
            .ok_or_else(|| BYTES.overrun("the rest of the zip is left out, since it unpacks to"))?;
        unpack_within(&format!("{name}/{inner}"), read.map(|_| &*bytes), depth - 1, room, take);
    }
    Ok(())
}

fn damaged(fault: impl std::fmt::Display) -> Error {
    Error::malformed(format!("the zip cannot be read: {fault}"))
}
