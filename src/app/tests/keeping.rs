//! Work outlasts its tab, other tabs and a storage that is full.

use super::practice::making;
use super::*;
use crate::lesson::{Reply, Slot};
use crate::practice::Move;

const ADD: Action = Action::Build(Build::Add);
const HOMEWORK: &str = "view=practice&homework=Week+3&practice=queue&level=1";

#[derive(Default)]
struct Browser {
    entries: Entries,
    tabs: u64,
    is_full: bool,
}

impl Browser {
    fn open(&mut self, link: &str) -> App {
        self.tabs += 1;
        let storage = Storage::new(self.entries.clone(), Entries::new(), self.tabs);
        App::opened(Link::new(link), None, storage).unwrap()
    }

    /// The tab first hears of what the others have done.
    fn act(&mut self, tab: &mut App, actions: impl IntoIterator<Item = Action>) {
        for action in [Action::Hear(self.entries.clone())].into_iter().chain(actions) {
            tab.apply(action);
            tab.storage.write_with(|name, json| {
                match json {
                    Some(_) if self.is_full => return false,
                    Some(json) => self.entries.insert(name.to_owned(), json.into()),
                    None => self.entries.remove(name),
                };
                true
            });
        }
    }

    fn in_a_new_tab(&mut self, link: &str, actions: impl IntoIterator<Item = Action>) -> App {
        let mut tab = self.open(link);
        self.act(&mut tab, actions);
        tab
    }
}

fn titled(title: &str) -> Action {
    Action::Build(Build::Title(title.to_owned()))
}

fn named() -> Action {
    Action::Practice(PracticeAction::Name("1001".to_owned()))
}

fn a_move(stop: u64) -> [Action; 3] {
    making(Move { simulation: 0, stop, output: true, buffered: Some(0) })
}

#[test]
fn an_older_tab_erases_no_homework_and_no_answer() {
    let mut browser = Browser::default();
    let mut older = browser.in_a_new_tab(HOMEWORK, [named()]);
    browser.in_a_new_tab(HOMEWORK, [[named()].as_slice(), &a_move(3), &a_move(6)].concat());
    browser.act(&mut older, a_move(9));
    assert_eq!(
        browser.in_a_new_tab(HOMEWORK, [named()]).practice.answers().unwrap().moves.len(),
        3
    );

    let mut older = browser.in_a_new_tab("lesson=1&step=3", []);
    browser.in_a_new_tab("lesson=1&step=3", [Action::Reply(Reply::Number("4".to_owned()))]);
    browser.act(&mut older, [Action::Play(Play::Seek(Seek::To(3))), Action::Learn(Learn::Next)]);
    assert!(browser.open("lesson=1&step=3").lessons.study.is_done());
}

#[test]
fn tabs_gather_one_lecture_and_undo_leaves_what_another_has_typed() {
    let mut browser = Browser::default();
    let (mut first, mut second) = (browser.open("example=burst"), browser.open("example=queue"));
    browser.act(&mut first, [ADD, Action::Visit(View::Builder)]);
    browser.act(&mut second, [ADD, Action::Build(Build::Type(Slot::Remarks, "kept".to_owned()))]);
    browser.act(&mut first, [UNDO, UNDO]);
    assert_eq!(browser.open("").builder.lecture.slides[1].get(Slot::Remarks), "kept");
}

#[test]
fn lectures_are_kept_by_name_and_a_cleared_one_comes_back() {
    let mut browser = Browser::default();
    let new = Action::Build(Build::Switch(None));
    let clear = [Action::Visit(View::Builder), Action::Build(Build::Clear)];
    let mut tab =
        browser.in_a_new_tab("example=burst", [ADD, titled("One"), new, ADD, ADD, titled("Two")]);
    browser.act(&mut tab, clear);
    let listed = |app: &App| {
        Vec::from_iter(
            app.storage.lectures().into_iter().map(|(_, card)| (card.title, card.is_cleared)),
        )
    };
    assert_eq!(listed(&tab), [("Two".to_owned(), true), ("One".to_owned(), false)]);

    let switch = Action::Build(Build::Switch(Some(tab.storage.lectures()[0].0)));
    for back in [tab.reloaded().after([UNDO]), browser.open("view=my-lecture").after([switch])] {
        assert_eq!(back.builder.lecture.slides.len(), 2);
        assert_eq!(listed(&back), [("Two".to_owned(), false), ("One".to_owned(), false)]);
    }
}

#[test]
fn a_full_storage_is_told_until_the_work_is_safe() {
    let mut browser = Browser { is_full: true, ..Browser::default() };
    assert!(!browser.in_a_new_tab("lesson=1", [Action::Learn(Learn::Next)]).has_unkept_work());
    let mut tab = browser.in_a_new_tab("example=burst", [ADD, titled("A"), entering("x3")]);
    assert!(tab.storage.warning().unwrap().contains("your lecture") && tab.has_unkept_work());
    browser.act(&mut tab, [Action::Build(Build::Saved)]);
    assert!(!tab.has_unkept_work());
    browser.act(&mut tab, [titled("B")]);
    assert!(tab.has_unkept_work());
    browser.is_full = false;
    browser.act(&mut tab, []);
    assert_eq!((tab.has_unkept_work(), &*browser.open("").builder.lecture.title), (false, "B"));
}

#[test]
fn typed_programs_outlast_drawings_examples_files_and_their_tab() {
    let mut browser = Browser::default();
    let example = |name| Action::Example(Example::named(name).unwrap());
    let mut tab = browser
        .in_a_new_tab("view=programs", [entering("p dnf 2 1\n1"), entering("p dnf 2 1\n1 y")]);
    browser.act(&mut tab, [example("subsets"), entering("OUTPUT r0 r0\nHALT")]);
    browser.act(&mut tab, opening("a.dnf", "p dnf 3 1\n2"));
    for step in 1..20 {
        browser.act(&mut tab, [[example("burst")].as_slice(), &stroke(step, step)].concat());
    }
    let later = browser.open("");
    let text = |(name, _): (String, _)| {
        browser.open(&later.storage.link_to_the_work(&name).unwrap()).text()
    };
    let texts: Vec<_> = later.storage.recent_work().into_iter().map(text).collect();
    assert_eq!(texts[5..], ["p dnf 3 1\n2", "OUTPUT r0 r0\nHALT", "p dnf 2 1\n1 y"]);
}

#[test]
fn a_program_with_a_fault_waits_under_its_kind() {
    let typed = at("view=programs").after([entering("p dnf 2 1\n1 y")]);
    let subsets = Action::Example(Example::named("subsets").unwrap());
    for away in [Action::Language(Language::Ram), subsets, opening("a.ram", "HALT")[0].clone()] {
        assert_eq!(
            typed.clone().after([away, Action::Language(Language::Dnf)]).text(),
            typed.text()
        );
    }
}
