//! A lesson's question: the way to answer it, and the feedback.

use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use crate::app::Action;
use crate::lesson::{Feedback, Question, QuestionKind, Reply, Study};
use crate::web::Store;
use crate::web::parts::markup::Voice;
use crate::web::parts::toolbar::PatternField;
use crate::web::parts::{markup, settings};
use crate::web::stage::Attention;

#[component]
pub fn QuestionBox(store: &Store) -> Html {
    let (typed, verdict) = (use_node_ref(), use_node_ref());
    let attention = use_context::<Attention>();
    let feedback = store.study().and_then(Study::feedback).cloned();
    use_effect_with((verdict.clone(), feedback.clone()), |(verdict, feedback)| {
        if let (Some(verdict), Some(_)) = (verdict.cast::<Element>(), feedback) {
            crate::web::platform::browser::reveal(&verdict);
        }
    });
    let given = store.study().and_then(Study::given_reply).cloned();
    use_effect_with((typed.clone(), given), |(typed, given)| {
        if let (Some(field), Some(Reply::Number(number))) =
            (typed.cast::<HtmlInputElement>(), given)
        {
            field.set_value(number);
        }
    });
    let Some(question) = store.study().and_then(|study| study.page.question.as_ref()) else {
        return Html::default();
    };
    let mut voice = Voice::of(store, attention.as_ref());
    let input = typed.clone();
    // A sandboxed frame submits no form, but Enter in a field still clicks its button.
    let onclick = store.on(move |event: MouseEvent| {
        event.prevent_default();
        let number = input.cast::<HtmlInputElement>().map(|input| Reply::Number(input.value()));
        Action::Reply(number.unwrap_or(Reply::Stage))
    });
    let check = html! { <button type="submit" {onclick} disabled={!store.experiment().is_ready() || store.experiment().is_ahead_of_its_run()}>{ if store.quiz().is_some() { "Answer" } else { "Check" } }</button> };
    let controls = match &question.kind {
        QuestionKind::NextOutput { .. } => {
            html! { <p class="note">{ "Click its row in the picture." }</p> }
        }
        QuestionKind::Number(..) => html! {
            <><input ref={typed} type="text" inputmode="decimal" size="8" autocomplete="off" aria-label="Answer" />{ check }</>
        },
        QuestionKind::Goal { .. } if question.asks_for_a_scheme() => check,
        QuestionKind::Goal { settings, .. } if settings.is_empty() => {
            let drawn = store.experiment().program().is_none();
            html! { <>{ drawn.then(|| html! { <PatternField ..store.clone() /> }) }{ check }</> }
        }
        QuestionKind::Goal { settings, .. } => {
            html! { <>{ for settings.iter().map(|&setting| settings::field(store, setting)) }{ check }</> }
        }
    };
    html! {
        <div class="question" role="group" aria-label="Question">
            { markup::voiced(&question.ask, &mut voice) }
            <form translate="no" onsubmit={|event: SubmitEvent| event.prevent_default()}>{ controls }</form>
            <div ref={verdict} aria-live="polite">{ feedback.map(|feedback| explain(store, question, &feedback)) }</div>
        </div>
    }
}

fn explain(store: &Store, question: &Question, feedback: &Feedback) -> Html {
    let (class, opening, more) = if store.study().is_some_and(Study::shows_the_answer) {
        ("again", "The answer: ", &question.because)
    } else if feedback.right {
        ("held", "✓ Right. ", &question.because)
    } else {
        ("again", "Not yet. ", &question.hint)
    };
    html! {
        <div key={format!("{opening}{}", feedback.finding)} class="prose feedback">
            <p><b {class}>{ opening }</b>{ markup::html(&feedback.finding) }</p>
            { markup::nodes(more) }
            if !feedback.right {
                <button class="small" onclick={store.send(Action::ShowAnswer)}>{ "Show the answer" }</button>
            }
        </div>
    }
}
