//! Colours by role. Each renderer has its own palette.

use super::Style;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Color {
    Ink,
    Muted,
    Line,
    Paper,
    /// Only for a lost solution or a missed beat.
    Alarm,
    /// A place on the ramp, which grows lighter from violet through blue and green to amber.
    Shade(u8),
}

impl Color {
    pub const SHADES: usize = 25;
    pub const VIOLET: Self = Self::Shade(0);
    /// The outputs of a scheme without zones.
    pub const OUTPUT: Self = Self::Shade(5);
    pub const GREEN: Self = Self::Shade(16);
    pub const AMBER: Self = Self::Shade(24);

    /// Zone `j` of `count`, with its simulation and solutions. The zones share out the whole ramp.
    pub fn zone(j: usize, count: usize) -> Self {
        let last = count.saturating_sub(1);
        let place = (j.min(last) * (Self::SHADES - 1) + last / 2).checked_div(last);
        place.map_or(Self::OUTPUT, |place| Self::Shade(place as u8))
    }

    pub fn name(self) -> String {
        match self {
            Self::Ink => "ink".to_owned(),
            Self::Muted => "muted".to_owned(),
            Self::Line => "line".to_owned(),
            Self::Paper => "paper".to_owned(),
            Self::Alarm => "alarm".to_owned(),
            Self::Shade(place) => format!("shade{place}"),
        }
    }

    pub fn fill(self) -> Style {
        self.tint(1.0)
    }

    pub fn tint(self, opacity: f64) -> Style {
        Style::filled(self, opacity)
    }

    pub fn stroke(self, width: f64) -> Style {
        Style::default().edged(self, width)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_two_zones_share_a_colour_while_the_ramp_lasts() {
        for count in 2..=Color::SHADES {
            let mut colors: Vec<_> = (0..count).map(|j| Color::zone(j, count)).collect();
            colors.dedup();
            assert_eq!(colors.len(), count);
            assert_eq!([colors[0], colors[count - 1]], [Color::VIOLET, Color::AMBER]);
        }
    }
}
