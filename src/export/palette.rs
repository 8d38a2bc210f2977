//! The colours of an exported figure. A test keeps them equal to those of `style.css`.

use crate::scene::Color;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Theme {
    Light,
    Dark,
    /// For print without colour.
    Grey,
}

/// Each colour, and its red, green and blue in the light and in the dark.
pub(super) const PALETTE: [(Color, u32, u32); 14] = [
    (Color::Ink, 0x1b2230, 0xe9edf4),
    (Color::Muted, 0x5a6475, 0xa3adbd),
    (Color::Line, 0xdde1e8, 0x323a49),
    (Color::Paper, 0xffffff, 0x191e29),
    (Color::Buffer, 0xb98200, 0xe0b040),
    (Color::Marker, 0xffc800, 0xffe14d),
    (Color::Alarm, 0xc81e1e, 0xff7b72),
    (Color::Zone(0), 0x4b5fc9, 0x93a2ff),
    (Color::Zone(1), 0x0077a8, 0x4db8e8),
    (Color::Zone(2), 0x00826b, 0x3cc9a9),
    (Color::Zone(3), 0x5c8a00, 0x9ccc45),
    (Color::Zone(4), 0xa87400, 0xe0b040),
    (Color::Zone(5), 0xc2570c, 0xf59551),
    (Color::Zone(6), 0xa8438f, 0xe58bd0),
];

/// Neighbouring zones take turns at dark and light, and all can bear white text.
const ZONE_GREYS: [u32; 7] = [0x70, 0x14, 0x66, 0x2c, 0x78, 0x44, 0x00];

impl Theme {
    pub fn chosen(dark: bool, grey: bool) -> Self {
        match (dark, grey) {
            (_, true) => Self::Grey,
            (true, false) => Self::Dark,
            (false, false) => Self::Light,
        }
    }

    /// Six hexadecimal digits.
    pub(super) fn hex(self, color: Color) -> String {
        let entry = PALETTE.iter().find(|(role, ..)| role.name() == color.name());
        let &(color, light, dark) = entry.unwrap_or(&PALETTE[0]);
        let chosen = match self {
            Self::Light => light,
            Self::Dark => dark,
            Self::Grey => grey(color) * 0x010101,
        };
        format!("{chosen:06X}")
    }
}

fn grey(color: Color) -> u32 {
    match color {
        Color::Ink | Color::Alarm => 0x00,
        Color::Buffer => 0x50,
        Color::Muted => 0x74,
        Color::Marker => 0xb0,
        Color::Line => 0xdd,
        Color::Paper => 0xff,
        Color::Zone(j) => ZONE_GREYS[j % ZONE_GREYS.len()],
    }
}
