//! Zooming and panning, on the timeline's steps and on the stream's ticks.

use super::Experiment;
use crate::scene::{Scale, Size, Viewport, Window};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Along {
    Steps,
    Ticks,
}

impl Along {
    pub const BOTH: [Self; 2] = [Self::Steps, Self::Ticks];

    pub fn name(self) -> &'static str {
        if self == Self::Steps { "steps" } else { "ticks" }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(test, derive(strum::VariantNames))]
pub enum Zoom {
    /// By a factor, about a share of the width, or else about the cursor.
    Axis(Along, f64, Option<f64>),
    Both(f64),
    /// To the right, by a share of the width.
    Pan(Along, f64),
    /// On a share of the whole axis.
    Center(Along, f64),
    Fit,
    ToggleFollow,
    /// Go to the tick on which the guarantee breaks, and pan to what is lost or missed there.
    ToBreach,
}

impl Zoom {
    /// What a key or a button zooms by, and pans by.
    pub const FACTOR: f64 = 2.0;
    pub const SHARE: f64 = 0.5;
}

impl Experiment {
    pub fn zoom(&mut self, zoom: Zoom) {
        match zoom {
            Zoom::Axis(along, factor, Some(about)) => {
                self.move_window(along, |scale, window| scale.zoom(window, factor, about))
            }
            Zoom::Axis(along, factor, None) => {
                let (scale, now) = (self.scale(along), self.now(along));
                let about = if scale.shows(now) { scale.share_of(now as f64) } else { 0.5 };
                self.look.windows[along as usize] =
                    self.whole_scale(along).zoom(self.window(along), factor, about);
            }
            Zoom::Both(factor) => {
                Along::BOTH.into_iter().for_each(|along| self.zoom(Zoom::Axis(along, factor, None)))
            }
            Zoom::Pan(along, by) => self.move_window(along, |scale, window| scale.pan(window, by)),
            Zoom::Center(along, share) => {
                self.move_window(along, |scale, window| scale.center(window, share))
            }
            Zoom::Fit => (self.look.windows, self.look.follow) = ([None; 2], false),
            Zoom::ToggleFollow if self.look.follow => self.stop_following(),
            Zoom::ToggleFollow => self.look.follow = self.is_zoomed(),
            Zoom::ToBreach => {
                let Some(breach) = self.run.breach() else { return };
                self.clock.stop_at(breach.tick);
                let step = self.run.breached_step().unwrap_or_else(|| self.now(Along::Steps));
                self.bring_into_view(Along::Steps, step);
                self.bring_into_view(Along::Ticks, breach.tick);
            }
        }
    }

    /// Leaves the windows where following has brought them.
    pub(super) fn stop_following(&mut self) {
        self.look.windows = Along::BOTH.map(|along| self.window(along));
        self.look.follow = false;
    }

    /// Whoever moves a window by hand no longer wants it to follow the cursor.
    fn move_window(
        &mut self,
        along: Along,
        change: impl Fn(&Scale, Option<Window>) -> Option<Window>,
    ) {
        self.stop_following();
        self.look.windows[along as usize] = change(&self.whole_scale(along), self.window(along));
    }

    /// Pans, if need be, to show a step or a tick.
    pub(super) fn bring_into_view(&mut self, along: Along, time: u64) {
        let shown = self.scale(along);
        if !shown.shows(time.saturating_sub(1)) || !shown.shows(time) {
            self.move_window(along, |scale, window| {
                scale.center(window, scale.share_of(time as f64))
            });
        }
    }

    /// An axis from end to end. It holds still during a drag.
    pub fn whole_scale(&self, along: Along) -> Scale {
        let pulled = self.selection.pull.as_ref().map(|pull| &pull.scale);
        let held = self.stroke.as_ref().map(|stroke| &stroke.scale).or(pulled);
        let second = self.second().map(|second| second.run);
        let [steps, ticks] =
            Viewport::whole_scales(&self.run, second, self.look.log, self.look.room);
        match along {
            Along::Steps => held.cloned().unwrap_or(steps),
            Along::Ticks => ticks,
        }
    }

    pub fn window(&self, along: Along) -> Option<Window> {
        let window = self.look.windows[along as usize];
        if self.look.follow {
            // As a link gives it, or the two would turn their pages at other times.
            self.whole_scale(along).page_with(window.map(Window::rounded), self.now(along))
        } else {
            window
        }
    }

    /// The part of an axis that is on show.
    pub fn scale(&self, along: Along) -> Scale {
        self.whole_scale(along).within(self.window(along))
    }

    pub fn viewport(&self, size: Size) -> Viewport {
        Viewport { size, steps: self.scale(Along::Steps), ticks: self.scale(Along::Ticks) }
    }

    /// The step of the simulation that moved last, or the tick.
    pub fn now(&self, along: Along) -> u64 {
        if along == Along::Ticks {
            return self.clock.tick();
        }
        let moment = self.run.moment(self.clock.tick());
        let cursor = moment.mover().and_then(|(lane, _)| moment.after.lanes.get(lane));
        cursor.map_or(0, |at| at.steps.min(self.run.timeline.last_step()))
    }

    pub fn is_zoomed(&self) -> bool {
        self.look.windows.iter().any(Option::is_some)
    }

    pub fn is_following(&self) -> bool {
        self.look.follow
    }
}
