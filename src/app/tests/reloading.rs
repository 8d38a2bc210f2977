//! A reload brings back all the work, whichever of it was on show.

use super::*;

impl App {
    fn session(&self) -> Option<Result<Session>> {
        Session::of(self, "").map(|session| Session::read(&session.write()))
    }

    pub(super) fn reloaded(&self) -> Self {
        let link = Link { arrival: Arrival::Reload, ..Link::new(&self.address().unwrap()) };
        App::opened(link, self.session(), self.storage.clone()).unwrap().computed()
    }

    /// What each view shows.
    pub(super) fn everywhere(&self) -> Vec<(Option<String>, String)> {
        let seen = |view| {
            let there =
                self.clone().after([Action::Visit(view), Action::Play(Play::StopRepeating)]);
            let there = there.computed();
            // An answer that is tried in the builder's preview is no part of the lecture.
            let fault = there.experiment().fault_in(Field::Process);
            let faulty = fault.filter(|_| view != View::Builder).map(|_| there.text());
            (there.address(), faulty.unwrap_or_default())
        };
        View::all().map(seen).collect()
    }
}

fn seeking(tick: u64) -> Action {
    Action::Play(Play::Seek(Seek::To(tick)))
}

#[test]
fn from_any_view_every_view_comes_back() {
    let worked = at("pattern=x3.9x&fog=1&tick=7")
        .after([Action::Visit(View::Compare), seeking(11), Action::Race("queue", false)])
        .after([Action::Visit(View::Limits), Action::Explore(Explore::Spend)])
        .after([Action::Visit(View::Lessons), Action::Learn(Learn::Next), seeking(2)])
        .after([Action::Visit(View::Programs), entering("p dnf 2 1\n1"), entering("p dnf 2 1\ny")]);
    for view in View::all() {
        let left = worked.clone().after([View::Playground, view].map(Action::Visit));
        assert_eq!(left.reloaded().everywhere(), left.everywhere(), "{view:?}");
    }
    let seen = worked.after([Action::Visit(View::Playground)]).reloaded().everywhere();
    assert_eq!(
        seen[2].0.as_deref().unwrap(),
        "pattern=x3.9x&scheme=geometric&fog=1&race=direct,geometric&view=compare&tick=11"
    );
    assert_eq!(seen[3].1, "p dnf 2 1\ny");
}

#[test]
fn a_waiting_setting_and_ones_own_lesson_come_back() {
    let lesson = "# Mine\n## One\n```stage\nlink: pattern=x3\n```";
    let worked = at("")
        .after([Action::Edit(Edit::Scheme(&catalogue::QUEUE))])
        .after(opening("mine.md", lesson))
        .after([Action::Learn(Learn::Previous), Action::Visit(View::Playground)]);
    let back = worked.reloaded().after([Action::Edit(Edit::Scheme(&catalogue::GEOMETRIC))]);
    assert_eq!(back.address().unwrap(), "example=burst");
    assert_eq!(back.lessons.own().unwrap().source, lesson);
}

#[test]
fn another_address_in_the_same_tab_can_be_undone_and_an_embed_takes_nothing() {
    let tab = at("pattern=x9");
    let opened = |link| App::opened(Link::new(link), tab.session(), Storage::default()).unwrap();
    assert_eq!(opened("example=queue").after([UNDO]).text(), "x9");
    assert!(!opened("pattern=x9").experiment().can_undo());
    let embed = opened("example=queue&embed=1");
    assert!(!embed.experiment().can_undo() && embed.session().is_none());
}

#[test]
fn a_part_that_cannot_come_back_says_so_and_costs_no_other() {
    let written = Session::of(&at("example=subsets").after([Action::Visit(View::Playground)]), "")
        .unwrap()
        .write();
    let gone = written.replace(r#"{"example":{"name":"burst","size":64}}"#, r#"{"stored":"5"}"#);
    let session = Session::read(&gone).unwrap();
    assert_eq!(session.sources().last(), Some(&crate::link::Source::Stored("5".into())));
    let opened = App::opened(Link::new("lesson=1"), Some(Ok(session)), Storage::default()).unwrap();
    assert!(opened.error().contains("earlier work cannot be brought back: its process was kept"));
    let program = opened.after([Action::Visit(View::Programs)]);
    assert_eq!(program.address().unwrap(), "example=subsets&view=programs");
}
