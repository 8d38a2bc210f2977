//! The student as the scheduler: the rules, the stage to click on, and the move to make.

use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use super::starting;
use crate::app::{Action, Activity, Attempt, Message, PracticeAction, Task};
use crate::link;
use crate::scene::practice::{self, Grid, Marked};
use crate::web::Store;
use crate::web::parts::markup;
use crate::web::parts::picture::picture;
use crate::web::platform::hooks;
use crate::words::counted;

/// Narrower than this, the stage is drawn smaller, and not tighter.
const NARROWEST: f64 = 400.0;

fn attempt_in(store: &Store) -> Option<&Attempt> {
    match &store.practice.activity {
        Activity::Scheduling(attempt) | Activity::Homework(_, Some((_, attempt))) => Some(attempt),
        _ => None,
    }
}

pub fn scheduling(store: &Store, attempt: &Attempt, title: &str) -> Html {
    let is_homework = matches!(store.practice.activity, Activity::Homework(..));
    html! {
        <div translate="no" class="lessons scheduling">
            <section class="card lesson" aria-label="Rules">
                <div class="scrolls" tabindex="0">
                    <h2>{ title }</h2>
                    <div class="prose"><ul>for rule in attempt.puzzle.rules() { <li>{ markup::html(&rule) }</li> }</ul></div>
                </div>
            </section>
            <div class="card stage">
                <Board ..store.clone() />
                <div class="question" role="group" aria-label="Your move">
                    <div hidden={attempt.is_over()}>{ form(store, attempt) }</div>
                    <div class="prose feedback" aria-live="polite">
                        if let Some(Message::Error(error)) = store.message() {
                            <p role="alert">{ error.to_string() }</p>
                        } else if is_homework {
                            { progress(attempt) }
                        } else {
                            { feedback(store, attempt) }
                        }
                    </div>
                </div>
            </div>
        </div>
    }
}

#[component]
fn Board(store: &Store) -> Html {
    let node = use_node_ref();
    let drawn = hooks::use_room(&node).zip(attempt_in(store)).map(|(room, attempt)| {
        let grid = Grid::new(&attempt.puzzle, room.at_least_as_wide_as(NARROWEST));
        let marked =
            Marked { picked: attempt.picked(), wrong: attempt.wrong().map(|(made, _)| made) };
        (practice::draw(&attempt.puzzle, &attempt.moves, marked, grid), grid, attempt.is_over())
    });
    let (area, cells) = (
        node.clone(),
        drawn
            .as_ref()
            .filter(|found| !found.2)
            .map(|(scene, grid, _)| (scene.width, scene.height, *grid)),
    );
    let onclick = store.on(move |event: MouseEvent| {
        let ((width, height, grid), bounds) =
            (cells?, area.cast::<Element>()?.get_bounding_client_rect());
        let scale = (width / bounds.width()).max(height / bounds.height());
        let (x, y) = (
            f64::from(event.client_x()) - bounds.left(),
            f64::from(event.client_y()) - bounds.top(),
        );
        let (simulation, step) = grid.cell_at((x * scale, y * scale))?;
        Some(Action::Practice(PracticeAction::Pick(Some(simulation), Some(step.to_string()))))
    });
    html! { <div ref={node} class="picture" {onclick}>{ drawn.map(|(scene, ..)| picture(&scene, Html::default())) }</div> }
}

fn form(store: &Store, attempt: &Attempt) -> Html {
    let (puzzle, send) = (&attempt.puzzle, |practise| store.send(Action::Practice(practise)));
    let field = |name: &'static str, value: &String, typed: fn(String) -> PracticeAction| {
        let oninput = store.on(move |event: InputEvent| {
            Action::Practice(typed(event.target_unchecked_into::<HtmlInputElement>().value()))
        });
        html! { <label class="field">{ name }<input type="text" inputmode="numeric" size="2" autocomplete="off" value={value.clone()} {oninput} /></label> }
    };
    // In homework a slip may change the number of turns, and that must not show.
    let total = match store.practice.activity {
        Activity::Homework(..) => String::new(),
        _ => format!(" of {}", puzzle.key.len()),
    };
    let asked = match puzzle.drill.is_queue {
        true => {
            "Click on the step where the turn ends. What does the buffer hold then, and was there an output?"
        }
        false => "Whose turn is it? Click in its lane, on the step where it stops. Does it output?",
    };
    html! {
        <>
            <p class="prose"><b>{ format!("Turn {}{total}. ", attempt.moves.len() + 1) }</b>{ asked }</p>
            <div class="move">
                <div class="tools" role="group" aria-label="Whose turn" hidden={puzzle.drill.is_queue}>
                    for j in (0..puzzle.lanes()).rev() {
                        <button aria-pressed={(attempt.simulation == Some(j)).to_string()} onclick={send(PracticeAction::Pick(Some(j), None))}>{ format!("M[{j}]") }</button>
                    }
                </div>
                { field("Stops at step", &attempt.stop, |stop| PracticeAction::Pick(None, Some(stop))) }
                if puzzle.drill.is_queue {
                    { field("Left in the buffer", &attempt.buffered, PracticeAction::Buffered) }
                }
                <div class="tools">
                    <button class="ends" onclick={send(PracticeAction::Move { output: true })}>{ "Output" }</button>
                    <button class="ends" onclick={send(PracticeAction::Move { output: false })}>{ "No output" }</button>
                </div>
            </div>
        </>
    }
}

fn feedback(store: &Store, attempt: &Attempt) -> Html {
    let Attempt { puzzle, moves, slips, given, .. } = attempt;
    let last = moves.last().map(|&made| puzzle.describe(made));
    let watch = link::write(&puzzle.scenario, None)
        .map(|process| store.presentation.leading_to(&format!("{process}&trace=1")));
    html! {
        <>
            if let Some(((_, rule), last)) = attempt.wrong().zip(last.as_ref()) {
                <p><b class="again">{ "Not quite. " }</b>{ markup::html(&rule) }{ format!(" The stage now shows the right move: {last}.") }</p>
            } else if let Some(last) = last {
                <p><b class="held">{ given.map(|_| "✓ ") }</b>{ format!("Turn {} was {last}.", moves.len()) }</p>
            }
            if attempt.is_over() {
                <p>
                    <b>{ format!("You got {} of {} right. ", moves.len() - slips, counted(moves.len() as u64, "turn")) }</b>
                    <button class="primary" onclick={starting(store, Task::Schedule)}>{ "Another process" }</button>
                    { " " }<a href={watch}>{ "Watch this one in the playground" }</a>
                </p>
            }
        </>
    }
}

fn progress(attempt @ Attempt { puzzle, moves, .. }: &Attempt) -> Html {
    let last = moves
        .last()
        .map(|&made| format!("Your turn {} is {}.", moves.len(), puzzle.describe(made)));
    html! { <p>{ last }{ attempt.is_over().then(|| html! { <b>{ " That was the last. Save your answers, and hand in the file." }</b> }) }</p> }
}
