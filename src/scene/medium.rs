//! Where a picture is shown, which decides how much of the interface it has.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Medium {
    /// With hints for a newcomer, and invitations to act.
    #[default]
    Page,
    /// A frame of an exported animation. It keeps the gauges that help the eye to follow a run.
    Animation,
    /// A still figure, which has the state of the run alone.
    Paper,
}
