//! The start page.

use super::*;
use crate::export;
use crate::scene::Size;

#[test]
fn only_an_address_without_keys_opens_it_unasked() {
    let view = |link| App::opened(Link::new(link), None, Storage::default()).unwrap().view();
    assert_eq!(["", "#", "view=start"].map(view), [View::Start; 3]);
    assert_eq!(["tick=0", "present=1", "unknown=1"].map(view), [View::Playground; 3]);
}

#[test]
fn its_wait_lasts_some_seconds_and_falls_at_least_fourfold() {
    let app = at("view=start");
    let (run, silence) =
        (&app.figure().opening.run, app.figure().opening.run.timeline.delays().worst);
    assert_eq!((silence.length(), run.delay(), run.ticks(), run.held()), (65, 13, 258, true));
    assert!(silence.length() as f64 / app.speed().ticks_per_second(0) > 3.0);
    assert!((silence.from..silence.to).contains(&app.tick()));
}

#[test]
fn it_plays_over_and_over_and_leaves_the_work_alone() {
    let worked = at("pattern=x.x&tick=2").after([entering("x..x")]);
    let playing = [Play::Toggle, Play::Elapse(1000.0)].map(Action::Play);
    let watched = worked.clone().after([Action::Follow(Link::new("")), UNDO]).after(playing);
    assert!(watched.figure().clock().is_playing());
    assert_eq!(watched.address().unwrap(), "view=start");
    assert_eq!(watched.after([Action::Visit(View::Playground)]).address(), worked.address());
}

#[test]
fn the_still_that_shows_while_the_page_loads_is_its_picture() {
    let scene =
        at("view=start").figure().opening.picture(0.0, Size { width: 600.0, height: Some(250.0) });
    let still = export::svg::write(&scene, export::Theme::Light);
    let still = export::Theme::following_the_page(still);
    if std::env::var("INSTA_UPDATE").is_ok_and(|when| when == "always") {
        std::fs::write("www/still.svg", &still).unwrap();
    }
    let kept = std::fs::read_to_string("www/still.svg").unwrap();
    assert!(kept == still, "www/still.svg is out of date; run this test with INSTA_UPDATE=always");
}
