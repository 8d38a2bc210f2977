//! The dialog that exports a figure: what it shows, a preview, and a button for each kind of file.

use std::cell::Cell;
use std::rc::Rc;

use gloo_file::Blob;
use yew::prelude::*;

use super::controls;
use crate::error::Result;
use crate::export::{Frames, Sheet, Theme, svg, tikz};
use crate::figure::Subject;
use crate::link::Named;
use crate::run::{Passage, Stride};
use crate::scene::{Medium, Omitted, Scene};
use crate::web::Store;
use crate::web::platform::{browser, raster};

const WIDTHS: [(&str, u32); 3] = [("A column", 480), ("A page or slide", 720), ("Wide", 1040)];
const PACES: [(&str, f64); 4] =
    [("1 a second", 1.0), ("2 a second", 0.5), ("4 a second", 0.25), ("10 a second", 0.1)];

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Svg,
    Png,
    Tikz,
    Gif,
    Beamer,
}

/// Each number is an index into its list.
#[derive(Clone, Default, PartialEq)]
struct Choices {
    subject: usize,
    width: usize,
    dark: bool,
    grey: bool,
    narrated: bool,
    omitted: Omitted,
    first: String,
    last: String,
    stride: usize,
    pace: usize,
}

/// All that decides the files.
#[derive(Clone, PartialEq)]
struct Order {
    store: Store,
    choices: Choices,
}

#[derive(Clone, PartialEq)]
enum Status {
    Idle,
    Painting(f64),
    Saved(String),
    Failed(String),
}

impl Order {
    fn subject(&self) -> Subject {
        self.store.figure().subjects().get(self.choices.subject).copied().unwrap_or(Subject::Stage)
    }

    fn sheet(&self) -> Sheet {
        let Choices { width, dark, grey, narrated, omitted, .. } = self.choices;
        let theme = Theme::chosen(dark, grey);
        let omitted = Omitted { size: omitted.size || omitted.stream, ..omitted };
        Sheet {
            width: WIDTHS[width % WIDTHS.len()].1,
            theme,
            narrated,
            omitted,
            medium: Medium::Paper,
        }
    }

    fn scene(&self, medium: Medium, tick: u64) -> Scene {
        self.store.figure().picture(self.subject(), Sheet { medium, ..self.sheet() }, tick)
    }

    fn frames(&self, most: u64) -> Result<Frames> {
        let stride = Stride::all().nth(self.choices.stride).unwrap_or(Stride::Tick);
        self.store.figure().frames(
            Passage::between(&self.choices.first, &self.choices.last)?,
            stride,
            most,
        )
    }

    /// A file's name and contents, unless `go_on`, which is told the progress, has given it up.
    async fn file(
        &self,
        kind: Kind,
        go_on: impl Fn(f64) -> bool,
    ) -> Result<Option<(String, Vec<u8>)>> {
        let (tick, theme) = (self.store.tick(), self.sheet().theme);
        let ticks = match kind {
            Kind::Gif => self.frames(Frames::MOST_IN_A_GIF)?.ticks,
            Kind::Beamer => self.frames(Frames::MOST_OVERLAYS)?.ticks,
            _ => vec![tick],
        };
        let medium = if ticks.len() > 1 { Medium::Animation } else { Medium::Paper };
        let scenes: Vec<_> = ticks.iter().map(|&tick| self.scene(medium, tick)).collect();
        let (ending, contents) = match kind {
            Kind::Svg => ("svg", svg::write(&scenes[0], theme).into_bytes()),
            Kind::Png => ("png", raster::png(&svg::write(&scenes[0], theme)).await?),
            Kind::Tikz => ("tex", tikz::write(&scenes[0], theme).into_bytes()),
            Kind::Beamer => ("tex", tikz::write_overlays(&scenes, theme).into_bytes()),
            Kind::Gif => {
                let (_, seconds) = PACES[self.choices.pace % PACES.len()];
                let go_on = |done| go_on(done as f64 / scenes.len() as f64);
                match raster::gif(svg::write_each(&scenes, theme), seconds, go_on).await? {
                    Some(contents) => ("gif", contents),
                    None => return Ok(None),
                }
            }
        };
        let when = match ticks[..] {
            [first, .., last] => format!("-{first}-{last}"),
            _ if self.subject().moves() => format!("-{tick}"),
            _ => String::new(),
        };
        Ok(Some((format!("{}{when}.{ending}", self.subject().names().0), contents)))
    }
}

#[component]
pub fn Export(store: &Store) -> Html {
    let choices = controls::use_form(|| {
        let Passage { first, last } = store.figure().passage_on_offer();
        Choices {
            width: 1,
            pace: 2,
            first: first.to_string(),
            last: last.to_string(),
            ..Choices::default()
        }
    });
    let order = Order { store: store.clone(), choices: (*choices).clone() };
    let preview = use_memo(order.clone(), |order| {
        raster::url_of(&svg::write(
            &order.scene(Medium::Paper, order.store.tick()),
            order.sheet().theme,
        ))
    });
    let (status, open) = (use_state(|| Status::Idle), use_memo((), |()| Cell::new(true)));
    use_effect_with((), {
        let open = Rc::clone(&open);
        move |()| move || open.set(false)
    });
    let frames = order.frames(Frames::MOST_IN_A_GIF);
    let button = |name: &'static str, kind: Kind| {
        let (order, setter, open) = (order.clone(), status.setter(), Rc::clone(&open));
        let disabled = matches!(kind, Kind::Gif | Kind::Beamer) && frames.is_err();
        // Disabling a button while it works would take the focus from it.
        let busy = matches!(*status, Status::Painting(_));
        let onclick = move |_| {
            if !busy {
                yew::platform::spawn_local(save(
                    order.clone(),
                    kind,
                    setter.clone(),
                    Rc::clone(&open),
                ));
            }
        };
        html! { <button {disabled} {onclick}>{ name }</button> }
    };
    let subjects: Vec<_> =
        store.figure().subjects().into_iter().map(|subject| subject.names().1).collect();
    html! {
        <div translate="no" class="export">
            <img src={preview.to_string()} alt="The figure as it will be exported" />
            <div class="sheet">
                { controls::list(&choices, "Figure", &subjects, |chosen| &mut chosen.subject) }
                { controls::list(&choices, "Width", &WIDTHS.map(|(title, _)| title), |chosen| &mut chosen.width) }
                <div class="row">
                    { controls::checkbox(&choices, "Grey", |chosen| &mut chosen.grey) }
                    if !choices.grey {
                        { controls::checkbox(&choices, "Dark", |chosen| &mut chosen.dark) }
                    }
                    if order.subject().moves() {
                        { controls::checkbox(&choices, "With its sentence", |chosen| &mut chosen.narrated) }
                    }
                </div>
                if order.subject() == Subject::Stage && !store.experiment().has_two_stages() {
                    { omissions(store, &choices) }
                }
                <h3>{ "This moment" }</h3>
                <div class="row">{ button("SVG", Kind::Svg) }{ button("PNG", Kind::Png) }{ button("TikZ", Kind::Tikz) }</div>
                if order.subject().moves() {
                    <h3>{ "An animation" }</h3>
                    <div class="row">
                        { controls::textbox(&choices, "From tick", |chosen| &mut chosen.first) }
                        { controls::textbox(&choices, "To tick", |chosen| &mut chosen.last) }
                    </div>
                    { controls::list(&choices, "A frame for each", &Stride::names(), |chosen| &mut chosen.stride) }
                    { controls::list(&choices, "Frames in a GIF", &PACES.map(|(title, _)| title), |chosen| &mut chosen.pace) }
                    <div class="row">{ button("GIF", Kind::Gif) }{ button("Beamer overlays", Kind::Beamer) }</div>
                    { count(&frames) }
                }
                { report(&status) }
            </div>
        </div>
    }
}

/// A box for each row that the stage has, and can do without.
fn omissions(store: &Store, choices: &controls::Form<Choices>) -> Html {
    let (experiment, has_its_stream) = (store.experiment(), !choices.omitted.stream);
    html! {
        <div class="row" role="group" aria-label="Leave out">
            { "Leave out" }
            { controls::checkbox(choices, "the stream", |chosen| &mut chosen.omitted.stream) }
            if has_its_stream && !experiment.overlays().tiles {
                { controls::checkbox(choices, "“as found”", |chosen| &mut chosen.omitted.as_found) }
            }
            if has_its_stream {
                { controls::checkbox(choices, "“latest”", |chosen| &mut chosen.omitted.latest) }
            }
            if has_its_stream && experiment.run.has().buffer {
                { controls::checkbox(choices, "“size”", |chosen| &mut chosen.omitted.size) }
            }
        </div>
    }
}

async fn save(order: Order, kind: Kind, status: UseStateSetter<Status>, open: Rc<Cell<bool>>) {
    let go_on = |share| {
        status.set(Status::Painting(share));
        open.get()
    };
    go_on(0.0);
    status.set(match order.file(kind, go_on).await {
        Ok(Some((name, contents))) => {
            browser::download(&name, Blob::new(contents.as_slice()));
            Status::Saved(name)
        }
        Ok(None) => Status::Idle,
        Err(error) => Status::Failed(error.to_string()),
    });
}

fn count(frames: &Result<Frames>) -> Html {
    let (gif, beamer) = (Frames::MOST_IN_A_GIF, Frames::MOST_OVERLAYS);
    let note = match frames {
        Err(error) => {
            return html! { <p class="error" role="alert">{ format!("No animation: {error}.") }</p> };
        }
        Ok(Frames { thinned: true, .. }) => {
            format!("Too many frames: a GIF will have {gif} and Beamer {beamer}, evenly spaced.")
        }
        Ok(Frames { ticks, .. }) if ticks.len() as u64 > beamer => {
            format!("{} frames. Beamer will have {beamer}, evenly spaced.", ticks.len())
        }
        Ok(Frames { ticks, .. }) => format!("{} frames.", ticks.len()),
    };
    html! { <p class="note">{ note }</p> }
}

fn report(status: &Status) -> Html {
    let said = match status {
        Status::Idle => Html::default(),
        Status::Painting(share) => {
            html! { <progress aria-label="Exporting" value={format!("{share:.3}")} /> }
        }
        Status::Saved(name) => html! { { format!("✓ Saved {name}") } },
        Status::Failed(cause) => html! { <span class="error" role="alert">{ cause }</span> },
    };
    html! { <p class="outcome" aria-live="polite">{ said }</p> }
}
