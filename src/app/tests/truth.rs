//! No setting changes behind the user's back, and the page says nothing that its picture denies.

use super::*;
use crate::analysis::worst::{Cost, Family};

const PIN: Action = Action::ChooseSecond(ChooseSecond::Pin);
const UNPIN: Action = Action::ChooseSecond(ChooseSecond::With(None));
const CLEAR: Action = Action::Edit(Edit::Clear);

impl App {
    fn searched(self, quest: Quest) -> Self {
        self.after([Action::Search(Some(quest))]).computed()
    }

    fn chosen(&self) -> &crate::scheme::Settings {
        &self.experiment().work.scenario.settings
    }

    fn notice(&self) -> String {
        let Some(Message::Notice(notice)) = self.message() else { return String::new() };
        notice
    }
}

fn worst(solutions: u64, amortized: u64) -> Quest {
    Quest::Worst(Family { solutions, amortized }, Cost::Delay)
}

#[test]
fn what_a_search_has_set_goes_with_the_process_that_it_found() {
    for (link, quest) in [
        ("pattern=x3", worst(4, 2)),
        ("pattern=x3&delay-bound=9", worst(4, 2)),
        ("pattern=x3.4x&budget=2", Quest::Counterexample),
        ("pattern=x3.4x&scheme=bounded-queue&capacity=1", Quest::Counterexample),
    ] {
        let (own, found) = (at(link), at(link).searched(quest));
        assert_ne!(found.chosen(), own.chosen(), "{link}");
        assert_eq!(found.clone().after([UNPIN]).chosen(), found.chosen());
        let (twice, undone) = (found.clone().searched(quest), found.clone().after([CLEAR, UNDO]));
        assert_eq!(undone.chosen(), found.chosen());
        for found in [found.reloaded(), twice, undone, found] {
            for edit in [CLEAR, press(40), entering(".9x")] {
                assert_eq!(found.clone().after([edit]).chosen(), own.chosen(), "{link}");
            }
        }
    }
    let elsewhere = at("pattern=x3").searched(worst(4, 2)).after([
        Action::Edit(Edit::Scheme(&catalogue::DIRECT)),
        CLEAR,
        Action::Edit(Edit::Scheme(&catalogue::GEOMETRIC)),
    ]);
    assert_eq!(elsewhere.chosen(), at("pattern=x3").chosen());
}

#[test]
fn what_a_pin_holds_goes_with_the_pin() {
    let (own, held) = (at("pattern=x3.4x"), at("pattern=x3.4x").after([PIN, CLEAR]));
    assert_eq!(held.chosen().whole(settings::DELAY_BOUND), Some(2));
    assert!(held.clone().after([press(30)]).experiment().run.held());
    for held in [held.reloaded(), held.clone().after([press(1), UNDO]), held] {
        assert_eq!(held.after([UNPIN]).chosen(), own.chosen());
    }
    let both = own.clone().searched(worst(4, 3)).after([PIN, CLEAR, UNPIN]);
    assert_eq!(both.chosen(), own.chosen());
}

#[test]
fn a_bound_that_was_typed_stays() {
    let typing_it = || typing(Field::Setting(settings::DELAY_BOUND), "2");
    for page in [
        at("pattern=x3").searched(worst(4, 2)).after(typing_it()),
        at("pattern=x3.4x").after(typing_it()).after([PIN]),
        at("pattern=x3.4x").after([PIN, CLEAR]).after(typing_it()),
    ] {
        let drawn = page.after([CLEAR, press(30), UNPIN]);
        assert_eq!(drawn.chosen().whole(settings::DELAY_BOUND), Some(2));
    }
}

#[test]
fn a_row_that_invites_drawing_takes_it() {
    let select = Action::Select;
    let shaping = at("pattern=x3").after([select(Select::Mode(true))]);
    assert!(shaping.experiment().is_selecting());
    for emptying in [
        vec![CLEAR],
        vec![entering("")],
        vec![select(Select::AtCaret), select(Select::Delete)],
        vec![CLEAR, select(Select::Mode(true)), select(Select::Press(2))],
    ] {
        assert!(!shaping.clone().after(emptying).experiment().is_selecting());
    }
}

#[test]
fn a_pin_that_no_address_can_hold_is_left_out_of_it_and_survives_a_reload() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut label = || String::from_iter((0..30).map(|_| random.alphabetic())) + "\n";
    let labels = String::from_iter((0..22_000).map(|_| label()));
    let opened = at("").after(opening("log.txt", &labels)).computed();
    let pinned = opened.clone().after([PIN]).computed().after([press(2)]).computed();
    for link in [pinned.address(), pinned.shared(Sharing::default())] {
        assert!((500_000..1_048_576).contains(&link.unwrap().len()));
    }
    assert!(pinned.notice().contains("leaves the pin out"), "{}", pinned.notice());
    assert!(pinned.reloaded().experiment().is_pinned());
    assert!(pinned.after([entering("x3")]).address().unwrap().contains("&pin="));
}

#[test]
fn with_pace_the_worst_process_keeps_to_its_bounds() {
    for (solutions, amortized) in [(4, 1), (6, 2), (5, 3), (16, 2), (16, 4)] {
        let found = at("example=pace").searched(worst(solutions, amortized));
        let run = &found.experiment().run;
        assert!(run.timeline.delays().amortized <= amortized as f64, "{}", found.text());
        assert!(run.held() && run.chosen.is_on(settings::PACE), "{}", found.notice());
    }
}

#[test]
fn a_drawing_is_marked_on_the_wait_that_its_stream_shows() {
    for (kind, level) in [("geometric", 1), ("geometric", 3), ("queue", 3)] {
        let task = at(&format!("view=practice&task=draw&practice={kind}&level={level}&seed=1"));
        let rewound = task.clone().after([Action::Play(Play::Seek(Seek::To(1)))]);
        let drawn = task.after([entering(".40 x2 .30 x")]);
        assert_eq!(drawn.tick(), drawn.figure().clock().last_tick());
        for page in [drawn, rewound.after([entering(".40 x2 .30 x")])] {
            let checked = page.after([Action::Reply(crate::lesson::Reply::Stage)]);
            let run = &checked.experiment().run;
            let with_first = run.plan.promise.covers_first_wait();
            let shown = run.longest_wait_by(&run.moment(checked.tick()), with_first).length();
            let name = if with_first { "scheme's delay" } else { "delay after the first output" };
            let finding = &checked.study().unwrap().feedback().unwrap().finding;
            assert!(finding.contains(&format!("{name} is *{shown}*")), "{shown}: {finding}");
        }
    }
}

#[test]
fn the_adversarys_fog_hides_the_last_step() {
    assert!(at("lesson=adversary&step=1").experiment().hides_the_process());
}

#[test]
fn a_racer_with_settings_of_its_own_stays_in_the_race_when_the_example_changes() {
    let racing = |page: &App| {
        let racers = page.figure().race.racers();
        Vec::from_iter(racers.iter().map(|racer| racer.entry.scenario.scheme.id))
    };
    let chosen = at("example=burst&view=compare").after([Action::Race("direct", false)]);
    for name in ["queue", "pace", "half-budget"] {
        let example = Action::Example(Example::named(name).unwrap());
        let compare = Action::Visit(View::Compare);
        for way in [vec![example.clone()], vec![Action::Visit(View::Playground), example, compare]]
        {
            assert_eq!(racing(&chosen.clone().after(way)), ["queue", "geometric"], "{name}");
        }
    }
}

#[test]
fn the_figures_in_a_text_follow_its_stage_and_its_question_does_not() {
    let lesson = "# Mine\n## {{solutions}} in all\n```stage\nlink: pattern=x7.8x&tick=end\n```\n\
        ${{steps}}$ {{budget}} {{outputs}} {{buffer scheme=queue}} {{step-of 8}} {{steps pattern=x5}}\n\
        ```question\nask: Of {{steps}}?\nanswer: steps\n```";
    let said = |page: &App| {
        let (study, words) = (page.study().unwrap(), crate::lesson::words);
        assert_eq!(words(&study.page.question.as_ref().unwrap().ask), "Of 16?");
        format!("{}: {}", words(&study.wording().title), words(&study.wording().text))
    };
    let opened = at("").after(opening("mine.md", lesson));
    assert_eq!(said(&opened), "8 in all: 16 4 8 4 16 5");
    let drawn = opened.clone().after([entering("x3.8x")]);
    assert_eq!(said(&drawn), "4 in all: 12 6 4 2 ? 5");
    let set = drawn.after(typing(Field::Setting(BUDGET), "9"));
    assert_eq!(said(&set), "4 in all: 12 9 4 2 ? 5");
    assert_eq!(said(&set.after([UNDO, UNDO])), said(&opened));
}
