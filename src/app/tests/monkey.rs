//! Random actions of every kind, after any of which the page must look as its own link does.

use std::collections::BTreeSet;

use strum::VariantNames;

use super::*;
use crate::analysis::compare::{Entry, FormulaFamily};
use crate::export::Sheet;
use crate::lesson::{Lecture, Reply, Slot};
use crate::practice::Drill;
use crate::program::problem::Grip;
use crate::scene::Chart;

const TEXTS: [&str; 7] =
    ["x3 .4 x", "x(", "", "p dnf 2 1\n1", "p dnf 2 1\ny", "OUTPUT r0 r1", "(.x)5 .20 x"];
const FILES: [(&str, &str); 6] = [
    ("log.txt", "a\n\nb"),
    ("log.csv", "time\n0.5"),
    ("a.dnf", "p dnf 3 1\n-2"),
    ("a.ram", "OUTPUT r0"),
    ("empty.txt", ""),
    ("own.md", "# Mine\n## One\n```stage\nlink: pattern=x3\n```"),
];
const LINKS: [&str; 13] = [
    "example=rectangles&size=6",
    "example=proof&tick=9&loop=3-12&play=1",
    "pattern=x5&view=compare&tick=3",
    "view=limits&exhibit=order",
    "lesson=details&step=who-is-next",
    "lesson=1&step=4",
    "example=subsets&present=1",
    "pattern=(",
    "example=python-paths&tick=900",
    "lesson=lecture&step=19",
    "view=practice&homework=A",
    "lesson=lecture&step=20",
    "view=scheme",
];

struct Monkey(fastrand::Rng);

impl Monkey {
    fn pick<T>(&mut self, choices: impl IntoIterator<Item = T>) -> T {
        let mut choices: Vec<_> = choices.into_iter().collect();
        choices.swap_remove(self.0.usize(..choices.len()))
    }

    fn action(&mut self, app: &App) -> Action {
        let (on, share, small) = (self.0.bool(), self.0.f64(), self.0.u64(..6));
        let (along, stride) = (self.pick(Along::BOTH), self.pick(Stride::all()));
        let (setting, scheme) = (self.pick(settings::ALL), self.pick(catalogue::ALL));
        let (text, (name, contents)) = (self.pick(TEXTS), self.pick(FILES));
        let (view, link) = (self.pick(View::all()), Link::new(self.pick(LINKS)));
        let (lesson, panel) = (self.pick(&app.lessons.course), *self.pick(view.traits().panels));
        let scale = app.experiment().scale(Along::Steps);
        let step = scale.time_at(share).min(scale.start() + 300);
        let edits = [
            Edit::Size(on.then_some(16)),
            Edit::Scheme(scheme),
            Edit::Set(setting, setting.parse(&small.to_string()).ok()),
            Edit::Type(Field::Setting(setting), small.to_string()),
            Edit::Type(Field::Process, text.to_owned()),
            Edit::EndTyping,
            Edit::Clear,
            Edit::Undo,
            Edit::Redo,
        ];
        let draws = [
            Draw::Press { step, near: (step, step) },
            Draw::DragTo(step),
            Draw::Release,
            Draw::Cancel,
            Draw::MoveCaret(small as i64 - 2),
            Draw::CaretToSolution { forwards: on },
            Draw::ToggleCaret,
        ];
        let (index, by) = (small as usize % 2, (small as i64 - 2, i64::from(on)));
        let grip = self.pick([
            Grip::Rectangle(index),
            Grip::Corner(index),
            Grip::Capacity,
            Grip::Cell(by),
        ]);
        let reshapings = [
            Reshape::Grab(grip),
            Reshape::MoveTo(by),
            Reshape::Release,
            Reshape::Cancel,
            Reshape::Nudge(grip, by),
            Reshape::Grow(on),
        ];
        let selections = [
            Select::Mode(on),
            Select::Press(step),
            Select::PressEnd(step),
            Select::AtCaret,
            Select::Move(by.0),
            Select::Resize(by.0),
            Select::Repeat,
            Select::Delete,
        ];
        let rezonings = [
            Rezone::Grab(index),
            Rezone::MoveTo(step),
            Rezone::Release,
            Rezone::Cancel,
            Rezone::Nudge(index, by.0),
            Rezone::Add(step),
            Rezone::Remove(index),
            Rezone::Preset(self.pick(Preset::TITLES).1),
        ];
        let company =
            [ChooseSecond::With(on.then_some(scheme)), ChooseSecond::Pin, ChooseSecond::Pale(on)];
        let zooms = [
            Zoom::Both(2.0),
            Zoom::Axis(along, 1.3, on.then_some(share)),
            Zoom::Pan(along, 0.17),
            Zoom::Center(along, share),
            Zoom::ToggleFollow,
            Zoom::ToBreach,
            Zoom::Fit,
        ];
        let chart = Show::Chart(self.pick(Chart::choices()).1);
        let shows =
            [Show::LogAxis, Show::Tiles, Show::Fog, Show::Trace, Show::Blank, Show::Exercise];
        let inspections = [
            Inspect::Pane(self.pick([
                Pane::Graph,
                Pane::Search,
                Pane::Machine,
                Pane::Edit,
                Pane::Counter,
            ])),
            Inspect::Lane(on.then_some(small as usize)),
            Inspect::Family(self.pick(FormulaFamily::all())),
            Inspect::Count(small),
            Inspect::Graph(crate::scene::graph::Choice { graph: index, marked: small as usize }),
            Inspect::AsFound(on),
            Inspect::Alone(on.then_some(small)),
            Inspect::Point(on.then_some(small as u32)),
        ];
        let explorations = [
            Explore::Topic(self.pick(Topic::all())),
            Explore::Turn(self.pick(Dial::ALL), small),
            Explore::Player(on.then_some(scheme)),
            Explore::Spend,
            Explore::Wait(small),
            Explore::Hold,
            Explore::StartAgain,
            Explore::Watch(small % 3),
        ];
        let reply = self.pick([Reply::Stage, Reply::Lane(2), Reply::Number(small.to_string())]);
        let learning = [
            Learn::Open(Rc::clone(lesson), small as usize),
            Learn::Contents,
            Learn::ScrollTo(1),
            Learn::Handout(Printing { answers: on, grey: on, slides: small % 2 == 1 }),
            Learn::StartAgain,
            Learn::BringBack,
            Learn::Next,
            Learn::Previous,
        ];
        let on_the_step = [Action::Reply(reply), Action::ShowAnswer, Action::TakeAway];
        let seeks = [Seek::Next(stride), Seek::Previous(stride), Seek::To(u64::MAX)];
        let playing =
            [Play::Seek(self.pick(seeks)), Play::Toggle, Play::Elapse(share), Play::StopRepeating];
        let presenting = [
            Present::Toggle,
            Present::Start,
            Present::Escape,
            Present::Blank,
            Present::Notes,
            Present::Tool(Tool::Pen),
            Present::Erase,
            Present::Panel(panel, on),
            Present::Clicker(self.pick(Clicker::names()).1),
            Present::Click { forwards: on },
        ];
        let building = [
            Build::Add,
            Build::Replace,
            Build::Adopt,
            Build::AddText,
            Build::Picture("a.gif".to_owned(), b"GIF89a".to_vec().into()),
            Build::Choose(small as usize),
            Build::Title(text.to_owned()),
            Build::Type(self.pick(Slot::all()), text.to_owned()),
            Build::Panel(panel, on),
            Build::Move { forwards: on },
            Build::Delete,
            Build::Clear,
            Build::Read,
            Build::Handout,
            Build::Switch(app.storage.lectures().last().map(|&(id, _)| id).filter(|_| on)),
            Build::Saved,
            Build::Append(Lecture::of(lesson)),
            Build::Undo,
            Build::Redo,
            Build::EndTyping,
        ];
        let (task, drill) = (
            self.pick([Task::Schedule, Task::Draw, Task::Mark]),
            Drill { is_queue: on, level: 1 + small as u8 / 2 },
        );
        let practising = [
            PracticeAction::Start(task, drill, small),
            PracticeAction::Pick(Some(index), Some(small.to_string())),
            PracticeAction::Buffered(small.to_string()),
            PracticeAction::Move { output: on },
            PracticeAction::Name(text.to_owned()),
            PracticeAction::TakeBack,
            PracticeAction::Saved,
            PracticeAction::Remove,
            PracticeAction::TurnTo(index),
            PracticeAction::Answer(crate::lesson::Reply::Stage),
        ];
        let process = app.experiment().work.scenario.clone();
        let rare = [
            Action::Search(on.then_some(Quest::Counterexample)),
            Action::Race(self.pick(Entry::ids()), on),
            Action::Example(
                self.pick(Example::every().filter(|example| example.pattern.len() < 14)),
            ),
            Action::Language(self.pick(Language::ALL)),
            Action::Open(File::new(name, contents.as_bytes())),
            Action::paste(self.pick([text, "#example=queue"])),
            Action::Follow(Link { arrival: Arrival::Return(view), ..link.clone() }),
            Action::Follow(link),
            Action::Dialog(on.then_some(Dialog::Share)),
            Action::ShowSettings(on),
            Action::ShowPseudocode(on),
            Action::Speed(self.pick(Speed::ALL)),
            Action::Compute,
            Action::Folds(vec![small as usize, index]),
            Action::Site(text.to_owned()),
            Action::Hear(Entries::new()),
            Action::StopReading,
            Action::ReadInPlace,
            Action::Mark(vec![(name.to_owned(), Ok(contents.as_bytes().into()))]),
            Action::Stored(Stored { process, name: on.then(|| "1".into()) }.into()),
            Action::Fail(Error::invalid("no")),
        ];
        let recording = crate::python::tests::recording(&[1, small + 1], "halted".into());
        let scripts = [
            Script::Run,
            Script::Type(text.to_owned()),
            Script::Stop,
            Script::EditScheme,
            Script::Allow(text.into()),
            Script::TypeScheme(text.to_owned()),
            Script::Hear(crate::figure::experiment::Report::Whole(recording.into())),
        ];
        match self.0.u8(..28) {
            27 if on => Action::Script(self.pick(scripts)),
            0..3 if app.experiment().work.has_its_own_scheme() => {
                Action::Script(self.pick(scripts))
            }
            27 => Action::RunTo(small as usize),
            0..8 if app.view() == View::Practice => Action::Practice(self.pick(practising)),
            23 => Action::Practice(self.pick(practising)),
            0..8 if app.view() == View::Builder => Action::Build(self.pick(building)),
            0..8 if app.view() == View::Limits => Action::Explore(self.pick(explorations)),
            0..3 => Action::Edit(self.pick(edits)),
            3..5 => Action::Draw(self.pick(draws)),
            5 => Action::Zoom(self.pick(zooms)),
            6 => Action::Show(self.pick(shows.map(|show| show(on)).into_iter().chain([chart]))),
            7 => Action::Inspect(self.pick(inspections)),
            8 => Action::Explore(self.pick(explorations)),
            9 if on && small < 4 => self.pick(on_the_step),
            9 => Action::Learn(self.pick(learning)),
            10 if app.takes(&Action::Nudge(on)) => Action::Nudge(on),
            10..12 => Action::Play(self.pick(playing)),
            12 if small == 0 => {
                Action::Ink(Stroke { anchor: Anchor::Slide, points: Vec::new() }.into())
            }
            12 => Action::Present(self.pick(presenting)),
            13 => Action::Visit(view),
            14..16 => Action::Reshape(self.pick(reshapings)),
            16..18 => Action::Rezone(self.pick(rezonings)),
            18..20 => Action::Select(self.pick(selections)),
            20 => Action::ChooseSecond(self.pick(company)),
            21..23 => Action::Build(self.pick(building)),
            _ => self.pick(rare),
        }
    }
}

/// Such as `Compute`, or `Edit Undo`.
fn every_kind() -> BTreeSet<String> {
    let inner = |outer| match outer {
        "Edit" => Edit::VARIANTS,
        "Draw" => Draw::VARIANTS,
        "Reshape" => Reshape::VARIANTS,
        "Rezone" => Rezone::VARIANTS,
        "Select" => Select::VARIANTS,
        "ChooseSecond" => ChooseSecond::VARIANTS,
        "Zoom" => Zoom::VARIANTS,
        "Show" => Show::VARIANTS,
        "Inspect" => Inspect::VARIANTS,
        "Script" => Script::VARIANTS,
        "Explore" => Explore::VARIANTS,
        "Learn" => Learn::VARIANTS,
        "Build" => Build::VARIANTS,
        "Practice" => PracticeAction::VARIANTS,
        "Play" => Play::VARIANTS,
        "Present" => Present::VARIANTS,
        _ => &[],
    };
    let kinds = |&outer: &&'static str| {
        inner(outer).iter().map(move |inner| format!("{outer} {inner}")).chain([outer.to_owned()])
    };
    Action::VARIANTS.iter().flat_map(kinds).collect()
}

fn kinds_of(action: &Action) -> [String; 2] {
    let written = format!("{action:?}");
    let names: Vec<_> = written.split(['(', ')', ' ']).take(2).collect();
    [names[0].to_owned(), names.join(" ")]
}

/// With the pointer let go, no search under way, and all else computed.
fn at_rest(app: &App) -> App {
    app.clone()
        .after([
            Action::Draw(Draw::Release),
            Action::Reshape(Reshape::Release),
            Action::Search(None),
            // One for a program, and one for a scheme.
            Action::Script(Script::Stop),
            Action::Script(Script::Stop),
        ])
        .computed()
}

#[test]
fn after_any_actions_the_picture_is_that_of_its_link_and_a_reload_loses_nothing() {
    let mut untried = every_kind();
    for seed in 0..200 {
        // Which kinds come up is chance, and changes with every new action.
        if seed >= 48 && untried.is_empty() {
            break;
        }
        let mut monkey = Monkey(fastrand::Rng::with_seed(seed));
        let mut app = at(LINKS[seed as usize % LINKS.len()]);
        for _ in 0..120 {
            let action = monkey.action(&app);
            for kind in kinds_of(&action).iter().filter(|_| app.takes(&action)) {
                untried.remove(kind);
            }
            app.apply(action);
            let mut rested = at_rest(&app);
            // The lecture in the making is in no link.
            if app.view() == View::Builder {
                continue;
            }
            let address = rested.address().unwrap();
            let linked = at(&address);
            // A link does not say whether a question has been answered.
            rested.figure_mut().experiment.awaits_prediction =
                linked.experiment().awaits_prediction;
            let picture = |app: &App| {
                Some(app.figure().picture(
                    *app.figure().subjects().first()?,
                    Sheet::default(),
                    app.tick(),
                ))
            };
            assert_eq!((linked.view(), linked.message()), (app.view(), None), "{address}");
            assert!(picture(&rested) == picture(&linked), "seed {seed}, {address}");
        }
        let rested = at_rest(&app);
        assert_eq!(rested.reloaded().everywhere(), rested.everywhere(), "seed {seed}");
    }
    assert_eq!(untried, BTreeSet::new());
}
