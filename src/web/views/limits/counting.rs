//! The counting argument in numbers, and two endings to place simulations on.

use yew::prelude::*;

use crate::analysis::lower_bounds::Twins;
use crate::app::Action;
use crate::figure::exhibit::Explore;
use crate::scene::lower_bounds::counting::{ENDINGS, SEES, counts, sight, value_name, verdict};
use crate::web::Store;
use crate::web::parts::markup;
use crate::words::counted;

pub fn counting(store: &Store, Twins { family, endings, links, sights }: &Twins) -> Html {
    let watched = store.figure().exhibit.choices.watched();
    let place = |(place, (first, second)): (u64, (&u64, &u64))| {
        let onclick = store.send(Action::Explore(Explore::Watch(place)));
        html! {
            <button aria-pressed={watched.contains(&place).to_string()} {onclick}>
                <span>{ markup::html(&value_name(place)) }{ " " }</span>
                <b>{ first }{ " " }</b>
                <b>{ second }</b>
            </button>
        }
    };
    html! {
        <div class="counting scrolls">
            <dl>
                for (name, figures) in counts(*family) {
                    <dt>{ name }</dt><dd>{ markup::html(&figures) }</dd>
                }
            </dl>
            <p>{ markup::html(&verdict(*family)) }</p>
            <p>{ format!("Place your {}. Each sees one value, and the adversary changes all the others.", counted(family.space, "simulation")) }</p>
            <div class="endings" role="group" aria-label="Two endings">
                { for (0..).zip(endings[0].iter().zip(&endings[1])).map(place) }
            </div>
            <dl>
                for ((name, link), seen) in ENDINGS.into_iter().zip(links).zip(sights) {
                    <dt><a href={store.presentation.leading_to(link)} title="Open it in the playground">{ name }</a></dt>
                    <dd>{ SEES }<b>{ sight(seen) }</b></dd>
                }
            </dl>
        </div>
    }
}
