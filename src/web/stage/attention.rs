//! What a lesson's text and its stage tell each other of the pointer.

use yew::prelude::*;

use crate::scene::Part;

#[derive(Clone, PartialEq)]
pub struct Attention {
    /// What the word under the pointer, or with the focus, names.
    pub lit: UseStateHandle<Option<Part>>,
    /// What the pointer is over on the stage.
    pub pointed: UseStateHandle<Vec<Part>>,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    /// A word that goes with its step is never left by the pointer.
    pub opening: u64,
    pub children: Html,
}

#[component]
pub fn Attending(Props { opening, children }: &Props) -> Html {
    let attention = Attention { lit: use_state_eq(|| None), pointed: use_state_eq(Vec::new) };
    let lit = attention.lit.setter();
    use_effect_with(*opening, move |_| lit.set(None));
    html! { <ContextProvider<Attention> context={attention}>{ children }</ContextProvider<Attention>> }
}
