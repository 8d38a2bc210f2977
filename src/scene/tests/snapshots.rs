//! Reference pictures. Each is an exported SVG file in `snapshots/`, which any browser opens.

use super::*;
use crate::analysis::lower_bounds::{Duel, Player};
use crate::export::{self, Theme};
use crate::link::Named;
use crate::scheme::catalogue;

const SHEET: Size = Size { width: 720.0, height: None };

fn assert_looks_as_before(name: &str, scene: &Scene) {
    let file = export::svg::write(scene, Theme::Light);
    insta::with_settings!({ prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_binary_snapshot!(format!("{name}.svg").as_str(), file.into_bytes());
    });
}

fn mid_run(run: &Run, size: Size, overlays: Overlays) -> Scene {
    scene(run, run.ticks() * 2 / 5, size, overlays)
}

#[test]
fn each_scheme_mid_run() {
    for scheme in catalogue::ALL {
        let scenario = Scenario::from_pattern("x5 .6 x2 .2 x").unwrap().under(scheme);
        let scene = mid_run(&scenario.run().unwrap(), SHEET, Overlays::default());
        assert_looks_as_before(&format!("scheme-{}", scheme.id), &scene);
    }
}

#[test]
fn each_chart() {
    let runs = ["by-hand", "growing"].map(example);
    let sheet = export::Sheet { width: 480, ..export::Sheet::default() };
    for chart in Chart::all() {
        let run = runs.iter().find(|run| chart.suits(run)).unwrap();
        let (moment, steps) = (run.moment(run.ticks() * 2 / 5), Scale::of_steps(run, None, 0));
        let viewport = Viewport { size: SHEET, ticks: Scale::of_ticks(run, &steps), steps };
        let stage = Stage::new(run, &moment, &viewport, Overlays::default());
        assert_looks_as_before(&format!("chart-{}", chart.name()), &sheet.chart(&stage, chart));
    }
}

#[test]
fn tiles() {
    let tiles = Overlays { tiles: true, ..Overlays::default() };
    assert_looks_as_before("tiles", &mid_run(&example("proof"), SHEET, tiles));
}

#[test]
fn fog() {
    let fog = Overlays { fog: true, ..Overlays::default() };
    assert_looks_as_before("fog", &scene(&example("by-hand"), 5, SHEET, fog));
}

#[test]
fn a_loss() {
    let run = example("half-budget");
    assert_looks_as_before("loss", &scene(&run, run.ticks(), SHEET, Overlays::default()));
}

#[test]
fn zoomed() {
    let run = example("burst");
    let steps = Scale::of_steps(&run, None, 0);
    let ticks = Scale::of_ticks(&run, &steps).within(Window::parse("11-60").ok());
    let viewport = Viewport { size: SHEET, steps: steps.within(Window::parse("5-20").ok()), ticks };
    let scene = Stage::new(&run, &run.moment(40), &viewport, Overlays::default()).scene();
    assert_looks_as_before("zoomed", &scene);
}

#[test]
fn on_a_phone() {
    let charted = Overlays { chart: Some(Chart::Gaps), ..Overlays::default() };
    assert_looks_as_before("phone", &mid_run(&example("by-hand"), PHONE, charted));
}

#[test]
fn two_stages() {
    let second = Second { run: &example("queue"), is_pinned: false, is_pale: false };
    assert_looks_as_before("two-stages", &pairs::paired(&example("burst"), second, 40, SHEET));
}

#[test]
fn the_race() {
    assert_looks_as_before("race", &raced("burst", |racers| race::streams(racers, 60, SHEET)));
}

#[test]
fn the_search_tree() {
    let run = example("formula");
    let moment = run.moment(run.ticks() * 2 / 5);
    assert_looks_as_before("search-tree", &tree::draw(&run, &moment, 0, true, SHEET));
}

#[test]
fn the_adversary() {
    let duel = Duel::new(8, Player::Scheme(&catalogue::ADAPTIVE_QUEUE, 2)).unwrap();
    assert_looks_as_before("adversary", &lower_bounds::adversary::draw(&duel, SHEET).finish().0);
}

#[test]
fn each_problem_mid_run() {
    use crate::scene::problem::{self, Viewing};
    for (name, size, share) in
        [("rectangles", 6, 0.6), ("knapsack", 6, 0.6), ("maze", 6, 0.6), ("queens", 5, 0.7)]
    {
        let sized = examples::Example::named(name).unwrap().at_size(size).unwrap();
        let run = sized.taped(u64::MAX).unwrap().run().unwrap();
        let moment = run.moment((share * run.ticks() as f64) as u64);
        let picture =
            problem::draw(&run, &moment, Size { width: 480.0, ..SHEET }, Viewing::default());
        assert_looks_as_before(&format!("problem-{name}"), &picture.unwrap().scene);
    }
}
