//! Lists the files in `www/lessons`, so that adding a lesson takes no change to the code.

use std::path::PathBuf;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=www/lessons");
    let mut paths = fs::read_dir("www/lessons")?
        .map(|entry| entry?.path().canonicalize())
        .collect::<io::Result<Vec<_>>>()?;
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "md"));
    // By number, so that lesson 10 comes after lesson 9, and 5b between 5 and 6.
    paths.sort_by_cached_key(|path| {
        let name = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        (
            name.split(|sign: char| !sign.is_ascii_digit())
                .next()
                .and_then(|place| place.parse().ok())
                .unwrap_or(u32::MAX),
            name,
        )
    });
    let entries = paths.iter().map(|path| {
        let name = path.file_stem().unwrap_or_default().to_string_lossy();
        format!("({name:?}, include_str!({path:?})),")
    });
    let out = PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default());
    fs::write(out.join("lessons.rs"), format!("&[{}]", entries.collect::<String>()))
}
