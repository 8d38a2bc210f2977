//! Handouts and homework.

use std::fs;

use super::*;

#[test]
fn a_handout_is_one_file_without_a_script() {
    let folder = tempfile::tempdir().unwrap();
    let [lesson, file] = ["a.md", "a.html"].map(|name| folder.path().join(name));
    fs::write(&lesson, "# Mine\n## $Z_j$\n```stage\nlink: example=queue&tick=9\n```").unwrap();
    let line =
        format!("handout {} -o {} --site https://example.org/", lesson.display(), file.display());
    assert_eq!(evenpace(&line).status, 0);
    let html = fs::read_to_string(&file).unwrap();
    for part in [
        "<title>Mine",
        "<math",
        "<svg",
        "data:font/woff2",
        "https://example.org/#example=queue&amp;tick=9",
    ] {
        assert!(html.contains(part), "{part}");
    }
    assert!(!html.contains("<script"));

    fs::write(&lesson, "# Mine\n## A\n{{a}}\n## B\n$\\nope$").unwrap();
    let refused = evenpace(&line);
    assert_eq!((refused.status, refused.err.lines().count()), (2, 2));
    assert_eq!(fs::read_to_string(&file).unwrap(), html);
    assert!(evenpace("handout queue --answers").out.contains("<h3>Answer</h3>"));
}
