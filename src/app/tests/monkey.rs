//! Random actions, after any of which the page must look as its own link does.

use super::*;
use crate::export::Sheet;
use crate::scheme::settings;

fn pick<T: Clone>(random: &mut fastrand::Rng, choices: &[T]) -> T {
    choices[random.usize(..choices.len())].clone()
}

fn some_actions(random: &mut fastrand::Rng, page: &Playground) -> Vec<Action> {
    let (on, along) = (random.bool(), pick(random, &Along::BOTH));
    let stride = pick(random, &Stride::NAMES).1;
    let small: Vec<_> = Example::every().filter(|example| example.pattern.len() < 14).collect();
    let action = match random.u8(..20) {
        0 | 1 if page.view() != View::Compare => {
            let scale = page.scale(Along::Steps);
            let from = scale.time_at(random.f64());
            return stroke(
                from,
                scale.time_at(random.f64()).clamp(from.saturating_sub(50), from + 50),
            )
            .into();
        }
        2 => Action::Edit(Edit::Scheme(pick(random, &catalogue::ALL))),
        3 => Action::Edit(Edit::Example(pick(random, &small))),
        4 => Action::Edit(Edit::Type(
            Field::Setting(pick(random, &settings::ALL)),
            random.u8(..6).to_string(),
        )),
        5 => pick(random, &[UNDO, REDO]),
        6 => Action::PlayOrPause,
        7 => Action::Seek(pick(
            random,
            &[Seek::Next(stride), Seek::Previous(stride), Seek::To(u64::MAX)],
        )),
        8 | 9 => {
            let looks = [
                Look::ZoomBoth(2.0),
                Look::Zoom(along, 1.3, Some(0.3)),
                Look::Pan(along, 0.17),
                Look::ToggleFollow,
                Look::Fit,
            ];
            Action::Look(pick(random, &looks))
        }
        10 => {
            let chart = Some(pick(random, &Chart::ALL)).filter(|_| on);
            Action::Show(pick(
                random,
                &[Show::LogAxis(on), Show::Tiles(on), Show::Fog(on), Show::Chart(chart)],
            ))
        }
        11 => {
            let views = [
                View::Playground,
                View::Playground,
                View::Compare,
                View::Programs,
                View::Limits,
                View::Lessons,
            ];
            Action::Show(Show::View(pick(random, &views)))
        }
        12 => Action::Learn(pick(random, &[Learn::Next, Learn::Next, Learn::Experiment])),
        _ => Action::Elapse(random.f64()),
    };
    vec![action]
}

#[test]
fn after_any_actions_the_picture_is_that_of_its_link() {
    for seed in 0..60 {
        let (mut random, mut page) = (fastrand::Rng::with_seed(seed), at(""));
        for _ in 0..80 {
            let actions = some_actions(&mut random, &page);
            page = page.after(actions).computed();
            let address = page.address().unwrap();
            let picture = |page: &Playground| {
                Some(page.figure(*page.subjects().first()?, Sheet::default(), page.tick()))
            };
            assert!(picture(&page) == picture(&at(&address)), "seed {seed}, {address}");
        }
    }
}
