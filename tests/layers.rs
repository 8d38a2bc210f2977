//! Each top-level module uses only those above it in the table in `src/lib.rs`. Tests may use any.

#![cfg(test)]

use std::fs;
use std::path::{Path, PathBuf};

const LIB: &str = include_str!("../src/lib.rs");

/// The modules in each row of the table, from the top.
fn rows() -> Vec<Vec<&'static str>> {
    let first_cells = LIB.lines().filter_map(|line| line.strip_prefix("//! |")?.split('|').next());
    let rows = first_cells.map(|cell| cell.split('`').skip(1).step_by(2).collect::<Vec<_>>());
    rows.filter(|modules| !modules.is_empty()).collect()
}

fn declared_modules() -> impl Iterator<Item = &'static str> {
    let declared = |line: &'static str| line.trim_start_matches("pub ").strip_prefix("mod ");
    LIB.lines().filter_map(declared).map(first_word)
}

/// The module behind a name at the crate's root, which may be a re-export such as `Error`.
fn module_behind(name: &str) -> &str {
    let mut exports = LIB.lines().filter_map(|line| line.strip_prefix("pub use "));
    let export = exports.find(|path| path.split(is_separator).any(|word| word == name));
    export.map_or(name, |path| first_word(path))
}

fn is_separator(symbol: char) -> bool {
    !symbol.is_alphanumeric() && symbol != '_'
}

fn first_word(text: &str) -> &str {
    text.trim_start().split(is_separator).next().unwrap_or_default()
}

/// The source files at or under a path, but for those of tests.
fn sources(path: &Path) -> Vec<PathBuf> {
    if path.file_stem().is_some_and(|stem| stem == "tests") {
        Vec::new()
    } else if path.is_dir() {
        fs::read_dir(path).unwrap().flat_map(|entry| sources(&entry.unwrap().path())).collect()
    } else {
        let is_rust = path.is_file() && path.extension().is_some_and(|ending| ending == "rs");
        is_rust.then(|| path.to_owned()).into_iter().collect()
    }
}

/// A file without its comment lines and its inline test modules. It relies on rustfmt's layout.
fn product_code(source: &str) -> String {
    let (mut code, mut previous, mut in_tests) = (String::new(), "", false);
    for line in source.lines() {
        in_tests |= previous == "#[cfg(test)]" && line.contains("mod ") && line.ends_with('{');
        if !in_tests && !line.trim_start().starts_with("//") {
            code += line;
            code.push('\n');
        }
        in_tests &= line != "}";
        previous = line;
    }
    code
}

/// The names that follow `root` in some code: `a` in `crate::a::b`, or all in `crate::{a::b, c}`.
fn names_after<'a>(root: &str, code: &'a str) -> Vec<&'a str> {
    let mut names = Vec::new();
    for path in code.split(root).skip(1) {
        names.push(first_word(path));
        let mut depth = 0;
        for (at, symbol) in path.char_indices() {
            depth += i32::from(symbol == '{') - i32::from(symbol == '}');
            match (depth, symbol) {
                (..=0, _) => break,
                (1, '{' | ',') => names.push(first_word(&path[at + 1..])),
                _ => {}
            }
        }
    }
    names.retain(|name| !name.is_empty());
    names
}

#[test]
fn the_table_has_every_module_once() {
    let (mut listed, mut declared) = (rows().concat(), declared_modules().collect::<Vec<_>>());
    listed.sort_unstable();
    declared.sort_unstable();
    assert_eq!(listed, declared);
}

#[test]
fn each_module_uses_only_those_above_it() {
    let (rows, src) = (rows(), Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    let mut faults = Vec::new();
    for (place, row) in rows.iter().enumerate() {
        let above = rows[..place].concat();
        for &module in row {
            let files =
                [module.to_owned(), format!("{module}.rs")].map(|at| sources(&src.join(at)));
            assert!(files.iter().any(|files| !files.is_empty()), "{module} has no source");
            for file in files.concat() {
                let code = product_code(&fs::read_to_string(&file).unwrap());
                let used = names_after("crate::", &code).into_iter().map(module_behind);
                let wrong = used.filter(|used| *used != module && !above.contains(used));
                faults.extend(wrong.map(|used| format!("{} uses {used}", file.display())));
            }
        }
    }
    assert!(faults.is_empty(), "against the order in src/lib.rs:\n{}", faults.join("\n"));
}

#[test]
fn every_way_of_naming_a_module_is_seen_outside_tests_and_comments() {
    let source = "\
use crate::run::{Moment, Run};
use crate::{
    Regularizer,
    scene::{Color, Rect},
};
/// See [`crate::cli`].
#[cfg(test)]
mod tests {
    use crate::app::Action;
}
fn start() { crate::web::main() }
";
    let code = product_code(source);
    let used: Vec<_> = names_after("crate::", &code).into_iter().map(module_behind).collect();
    assert_eq!(used, ["run", "live", "scene", "web"]);
}
