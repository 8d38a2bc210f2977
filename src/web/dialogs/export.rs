//! The dialog that exports a figure: what it shows, a preview, and a button for each kind of file.

use std::cell::Cell;
use std::rc::Rc;

use gloo_file::Blob;
use gloo_timers::future::TimeoutFuture;
use yew::prelude::*;

use super::controls;
use crate::error::Result;
use crate::export::{Frames, Sheet, Theme, paper_for, svg, tikz};
use crate::figure::Subject;
use crate::link::Named;
use crate::run::{Passage, Stride};
use crate::scene::{Medium, Omitted, Scene};
use crate::web::Store;
use crate::web::platform::{browser, raster, video};
use crate::words::grouped;

const WIDTHS: [(&str, u32); 3] = [("A column", 480), ("A page or slide", 720), ("Wide", 1040)];
/// Each gives a frame a whole number of hundredths of a second, as a GIF needs.
const PACES: [(&str, u32); 5] = [
    ("1 a second", 1),
    ("2 a second", 2),
    ("4 a second", 4),
    ("10 a second", 10),
    ("25 a second", 25),
];
/// The share of an animation's work that goes into finding its size.
const MEASURING: f64 = 0.05;
const SECONDS_WITHOUT_REST: f64 = 0.05;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Svg,
    Png,
    Tikz,
    Video,
    Gif,
    Beamer,
}

impl Kind {
    /// Only an animation has frames.
    fn most_frames(self) -> Option<u64> {
        match self {
            Self::Svg | Self::Png | Self::Tikz => None,
            Self::Video => Some(Frames::MOST_IN_A_VIDEO),
            Self::Gif => Some(Frames::MOST_IN_A_GIF),
            Self::Beamer => Some(Frames::MOST_OVERLAYS),
        }
    }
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

    fn frames_a_second(&self) -> u32 {
        PACES[self.choices.pace % PACES.len()].1
    }

    /// A file's name and contents, unless `go_on`, which is told the progress, has given it up.
    async fn file(
        &self,
        kind: Kind,
        go_on: impl Fn(f64) -> bool,
    ) -> Result<Option<(String, Vec<u8>)>> {
        let (tick, theme) = (self.store.tick(), self.sheet().theme);
        let ticks = match kind.most_frames() {
            Some(most) => self.frames(most)?.ticks,
            None => vec![tick],
        };
        let still = || self.scene(Medium::Paper, tick);
        let (ending, contents) = match kind {
            Kind::Svg => ("svg", svg::write(&still(), theme).into_bytes()),
            Kind::Png => ("png", raster::png(&svg::write(&still(), theme)).await?),
            Kind::Tikz => ("tex", tikz::write(&still(), theme).into_bytes()),
            Kind::Beamer => {
                let scenes = ticks.iter().map(|&tick| self.scene(Medium::Animation, tick));
                ("tex", tikz::write_overlays(&scenes.collect::<Vec<_>>(), theme).into_bytes())
            }
            Kind::Gif | Kind::Video => match self.painted(kind, &ticks, go_on).await? {
                Some(contents) => (if kind == Kind::Gif { "gif" } else { "mp4" }, contents),
                None => return Ok(None),
            },
        };
        let when = match ticks[..] {
            [first, .., last] => format!("-{first}-{last}"),
            _ if self.subject().moves() => format!("-{tick}"),
            _ => String::new(),
        };
        Ok(Some((format!("{}{when}.{ending}", self.subject().names().0), contents)))
    }

    /// A GIF or a video. Its scenes are too many to keep, so each is made twice: to find the paper
    /// that suits them all, and to be painted on it.
    async fn painted(
        &self,
        kind: Kind,
        ticks: &[u64],
        go_on: impl Fn(f64) -> bool,
    ) -> Result<Option<Vec<u8>>> {
        let scene = |&tick: &u64| self.scene(Medium::Animation, tick);
        let share = |done: usize| done as f64 / ticks.len() as f64;
        let (mut sizes, mut rested) = (Vec::new(), browser::now());
        for tick in ticks {
            sizes.push(Scene { layers: Vec::new(), ..scene(tick) });
            if browser::now() > rested + SECONDS_WITHOUT_REST {
                TimeoutFuture::new(0).await;
                rested = browser::now();
                if !go_on(MEASURING * share(sizes.len())) {
                    return Ok(None);
                }
            }
        }
        let (paper, theme) = (paper_for(&sizes), self.sheet().theme);
        let frames = ticks.iter().map(|tick| svg::write_on(paper, &scene(tick), theme));
        let go_on = |done| go_on(MEASURING + (1.0 - MEASURING) * share(done));
        if kind == Kind::Gif {
            raster::gif(frames, 1.0 / f64::from(self.frames_a_second()), go_on).await
        } else {
            video::mp4(paper, frames, self.frames_a_second(), go_on).await
        }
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
    let (status, is_wanted) = (use_state(|| Status::Idle), use_memo((), |()| Cell::new(false)));
    use_effect_with((), {
        let is_wanted = Rc::clone(&is_wanted);
        move |()| move || is_wanted.set(false)
    });
    let frames = use_memo(order.clone(), |order| order.frames(Frames::MOST_IN_A_VIDEO));
    let button = |name: &'static str, kind: Kind| {
        let (order, setter, is_wanted) = (order.clone(), status.setter(), Rc::clone(&is_wanted));
        let disabled = kind.most_frames().is_some() && frames.is_err();
        // Disabling a button while it works would take the focus from it.
        let busy = matches!(*status, Status::Painting(_));
        let onclick = move |_| {
            if !busy {
                yew::platform::spawn_local(save(
                    order.clone(),
                    kind,
                    setter.clone(),
                    Rc::clone(&is_wanted),
                ));
            }
        };
        html! { <button {disabled} aria-disabled={busy.then_some("true")} {onclick}>{ name }</button> }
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
                    { controls::list(&choices, "Frames", &PACES.map(|(title, _)| title), |chosen| &mut chosen.pace) }
                    <div class="row">{ button("Video", Kind::Video) }{ button("GIF", Kind::Gif) }{ button("Beamer overlays", Kind::Beamer) }</div>
                    { count(&frames, order.frames_a_second()) }
                }
                { report(&status, &is_wanted) }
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
                { controls::checkbox(choices, "the outputs’ labels", |chosen| &mut chosen.omitted.latest) }
            }
            if has_its_stream && experiment.run.has().buffer {
                { controls::checkbox(choices, "“in buffer”", |chosen| &mut chosen.omitted.size) }
            }
        </div>
    }
}

async fn save(order: Order, kind: Kind, status: UseStateSetter<Status>, is_wanted: Rc<Cell<bool>>) {
    is_wanted.set(true);
    let go_on = |share| {
        status.set(Status::Painting(share));
        is_wanted.get()
    };
    go_on(0.0);
    status.set(match order.file(kind, go_on).await {
        Ok(Some((name, contents))) if is_wanted.get() => {
            browser::download(&name, Blob::new(contents.as_slice()));
            Status::Saved(name)
        }
        Ok(_) => Status::Idle,
        Err(error) => Status::Failed(error.to_string()),
    });
}

fn count(frames: &Result<Frames>, frames_a_second: u32) -> Html {
    let Frames { ticks, thinned } = match frames {
        Ok(frames) => frames,
        Err(error) => {
            return html! { <p class="error" role="alert">{ format!("No animation: {error}.") }</p> };
        }
    };
    let (count, gif, beamer) = (ticks.len() as u64, Frames::MOST_IN_A_GIF, Frames::MOST_OVERLAYS);
    let seconds = (count as f64 / f64::from(frames_a_second)).ceil() as u64;
    let (frames, length) = (grouped(count), format!("{}:{:02}", seconds / 60, seconds % 60));
    let note = if *thinned {
        format!(
            "Too many frames: a video will have {frames} ({length}), a GIF {gif} and Beamer {beamer}, evenly spaced."
        )
    } else if count > gif {
        format!(
            "{frames} frames ({length}). A GIF will have {gif} and Beamer {beamer}, evenly spaced."
        )
    } else if count > beamer {
        format!("{frames} frames ({length}). Beamer will have {beamer}, evenly spaced.")
    } else {
        format!("{frames} frames ({length}).")
    };
    html! { <p class="note">{ note }</p> }
}

fn report(status: &Status, is_wanted: &Rc<Cell<bool>>) -> Html {
    let said = match status {
        Status::Idle => Html::default(),
        Status::Painting(share) => {
            let is_wanted = Rc::clone(is_wanted);
            html! {
                <>
                    <progress aria-label="Exporting" value={format!("{share:.3}")} />{ " " }
                    <button class="small" onclick={move |_| is_wanted.set(false)}>{ "Cancel" }</button>
                </>
            }
        }
        Status::Saved(name) => html! { { format!("✓ Saved {name}") } },
        Status::Failed(cause) => html! { <span class="error" role="alert">{ cause }</span> },
    };
    html! { <p class="outcome" aria-live="polite">{ said }</p> }
}
