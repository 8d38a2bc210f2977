//! A step's words on a slide, where they are made to fit.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_timers::callback::Timeout;
use web_sys::Element;
use yew::prelude::*;

use super::words::Words;
use crate::app::Action;
use crate::figure::Showing;
use crate::lesson::REVEAL;
use crate::web::Store;
use crate::web::platform::fitting;
use crate::web::platform::hooks::Watch;

/// How far the type may shrink, beside a figure and alone. Both come to 16 px at 1024×768.
const LEAST: [f64; 2] = [0.82, 0.54];

#[component]
pub fn Text(store: &Store) -> Html {
    let (node, study, unfolds) = (use_node_ref(), store.study(), store.unfolds_the_text());
    let wording = study.map(|study| study.wording());
    let unfolding = study.map(|study| study.unfolding.clone()).unwrap_or_default();

    let least = LEAST[usize::from(store.figure().showing == Showing::Nothing)];
    let is_answered = study.is_some_and(|study| study.feedback().is_some());
    let folds =
        use_fitting(&node, least, (wording.as_ref().map(Rc::as_ptr), is_answered, store.mode()));
    let report = store.on(Action::Folds);
    use_effect_with((unfolds && folds != unfolding.folds()).then_some(folds), move |news| {
        news.iter().for_each(|folds| report.emit(folds.clone()))
    });
    use_effect_with((node.clone(), unfolds.then(|| unfolding.screenful())), |(node, screenful)| {
        if let Some((frame, screenful)) = node.cast::<Element>().zip(*screenful) {
            fitting::scroll_to(&frame, screenful);
        }
    });

    html! {
        <div ref={node} class="scrolls" tabindex="0">
            <Words store={store.clone()} shown={unfolds.then_some(unfolding.shown)} />
        </div>
    }
}

/// Fits the text whenever its `version` or a size changes, and returns where it then folds.
#[hook]
fn use_fitting<V: PartialEq + 'static>(node: &NodeRef, least: f64, version: V) -> Vec<usize> {
    let folds = use_state_eq(Vec::new);
    let setter = folds.setter();
    use_effect_with((node.clone(), least, version), move |(node, ..)| {
        let frame = node.cast::<Element>();
        let slide = frame.clone().filter(|frame| matches!(frame.closest(".hall"), Ok(Some(_))));
        let watch = slide.map(|frame| {
            let watched = frame.first_element_child().into_iter().chain([frame.clone()]);
            let fit = move || {
                fitting::fit(&frame, least);
                setter.set(fitting::folds(&frame, &format!("[{REVEAL}]")));
            };
            fit();
            // An image or a font may come later. Sizes must not change while they are reported.
            let soon = RefCell::new(None);
            Watch::sizes(watched, move || drop(soon.replace(Some(Timeout::new(0, fit.clone())))))
        });
        move || {
            drop(watch);
            frame.iter().for_each(fitting::release);
        }
    });
    (*folds).clone()
}
