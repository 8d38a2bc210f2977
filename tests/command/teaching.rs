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
    assert!(evenpace("handout queue --slides").out.contains("class=\"handout deck\""));
}

#[test]
fn each_file_of_homework_gets_a_row() {
    let file = "tests/fixtures/homework-1/student-7.homework.json";
    let marked = evenpace(&format!("mark {file} Cargo.toml missing.json"));
    let rows: Vec<_> = marked.out.lines().collect();
    assert_eq!((marked.status, rows.len()), (0, 4));
    assert_eq!(rows[0], "name,score,out of,first wrong move,assignment,file,remark");
    assert!(rows[1].starts_with("Student 7,6,7,turn 3: M[0] to step 2 with an output instead of M[2] to step 16 with an output,"), "{}", rows[1]);
    assert!(rows[2].starts_with(",,,,,Cargo.toml,") && rows[3].contains("cannot be read"));
    assert!(marked.err.starts_with("2 files could not be marked"));
}

#[test]
fn homework_is_found_in_a_folder_and_by_a_star_that_no_shell_has_expanded() {
    let folder = tempfile::tempdir().unwrap();
    for student in ["A_11", "B_12"] {
        let own = folder.path().join(student);
        fs::create_dir(&own).unwrap();
        fs::copy("tests/fixtures/homework-1/student-7.homework.json", own.join("7.json")).unwrap();
        fs::write(own.join(".DS_Store"), [0]).unwrap();
    }
    for ending in ["", "/*/*.json"] {
        let marked = evenpace(&format!("mark {}{ending}", folder.path().display()));
        let rows: Vec<_> = marked.out.lines().skip(1).collect();
        assert_eq!((marked.status, rows.len()), (0, 2));
        assert!(rows.iter().all(|row| row.ends_with("7.json,another file is the same")));
    }
}
