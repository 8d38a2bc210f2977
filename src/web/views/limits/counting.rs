//! The counting argument in numbers, and two endings to place simulations on.

use yew::prelude::*;

use crate::analysis::lower_bounds::{Power, Twins};
use crate::app::Action;
use crate::figure::exhibit::Explore;
use crate::web::Store;
use crate::web::parts::markup;
use crate::words::{counted, grouped};

pub fn counting(store: &Store, Twins { family, endings, links, sights }: &Twins) -> Html {
    let count = |name: &'static str, formula: &str, power: Power| {
        let figures = format!(
            "{formula} = {}^{{{}}} *{}*",
            grouped(power.base),
            power.exponent,
            power.value()
        );
        html! { <><dt>{ name }</dt><dd>{ markup::html(&figures) }</dd></> }
    };
    let verdict = if family.has_more_endings_than_footprints() {
        "> 16, so there are more endings than footprints, and two must share one."
    } else {
        "is not above 16, so this count proves nothing. Raise $D$ or $W$."
    };
    let watched = store.figure().exhibit.choices.watched();
    let place = |(place, (first, second)): (u64, (&u64, &u64))| {
        let onclick = store.send(Action::Explore(Explore::Watch(place)));
        html! {
            <button aria-pressed={watched.contains(&place).to_string()} {onclick}>
                <span>{ markup::html(&format!("$σ$_{{{}}}", place + 1)) }{ " " }</span>
                <b>{ first }{ " " }</b>
                <b>{ second }</b>
            </button>
        }
    };
    html! {
        <div class="counting scrolls">
            <dl>
                { count("Endings", "$T$^{3$W$}", family.endings()) }
                { count("Footprints", "at most (4$T$)^{2$W$}", family.footprints()) }
            </dl>
            <p>{ markup::html(&format!("$T$ = {} {verdict}", grouped(family.steps()))) }</p>
            <p>{ format!("Place your {}. Each sees one value, and the adversary changes all the others.", counted(family.space, "simulation")) }</p>
            <div class="endings" role="group" aria-label="Two endings">
                { for (0..).zip(endings[0].iter().zip(&endings[1])).map(place) }
            </div>
            <dl>
                for ((name, link), seen) in ["Upper ending", "Lower ending"].into_iter().zip(links).zip(sights) {
                    <dt><a href={store.presentation.leading_to(link)} title="Open it in the playground">{ name }</a></dt>
                    <dd>{ "the scheme sees, as value·rank: " }<b>{ if seen.is_empty() { "nothing".to_owned() } else { seen.join(", ") } }</b></dd>
                }
            </dl>
        </div>
    }
}
