//! The colours of an exported figure. A test keeps them equal to those of the page.

use crate::scene::Color;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Theme {
    Light,
    Dark,
    /// For print without colour.
    Grey,
}

/// Each colour's red, green and blue in the light and in the dark, and its level of grey.
const ROLES: [(Color, u32, u32, u32); 5] = [
    (Color::Ink, 0x1b2230, 0xe9edf4, 0x00),
    (Color::Muted, 0x5a6475, 0xa3adbd, 0x74),
    (Color::Line, 0xdde1e8, 0x323a49, 0xdd),
    (Color::Paper, 0xffffff, 0x151a23, 0xff),
    (Color::Alarm, 0xc81e1e, 0xff7b72, 0x00),
];

/// In the light and in the dark. Each shade is lighter and yellower than the one before, so their
/// order shows to the colour-blind too. All can be read as text, and bear text of the paper's colour.
const RAMP: [(u32, u32); Color::SHADES] = [
    (0x6129a0, 0xac85eb),
    (0x5a3ab2, 0x9e8cf4),
    (0x4c44ba, 0x8e92fa),
    (0x374dbf, 0x7c99fd),
    (0x0d55bf, 0x67a0fd),
    (0x035fa3, 0x4da7fb),
    (0x036494, 0x2aadf5),
    (0x076889, 0x0db2e9),
    (0x036b82, 0x03b7dc),
    (0x056e7b, 0x08bad0),
    (0x037175, 0x10bec4),
    (0x04736e, 0x09c1b9),
    (0x017566, 0x07c5ac),
    (0x08785c, 0x06c99b),
    (0x007a4d, 0x41ca8a),
    (0x007d33, 0x63ca79),
    (0x2d7d01, 0x7fc968),
    (0x527903, 0x98c758),
    (0x677603, 0xafc549),
    (0x767404, 0xc4c23d),
    (0x827105, 0xd8be35),
    (0x8e6e04, 0xe9bb36),
    (0x996a03, 0xf9b73f),
    (0xa56601, 0xffb661),
    (0xb26004, 0xfeb781),
];

/// From one shade to the next. The last is as light as white text allows.
const GREY_STEP: u32 = 5;

pub(super) fn colors() -> impl Iterator<Item = Color> {
    ROLES.map(|(role, ..)| role).into_iter().chain((0..Color::SHADES as u8).map(Color::Shade))
}

impl Theme {
    pub fn chosen(dark: bool, grey: bool) -> Self {
        match (dark, grey) {
            (_, true) => Self::Grey,
            (true, false) => Self::Dark,
            (false, false) => Self::Light,
        }
    }

    /// Six hexadecimal digits.
    pub fn hex(self, color: Color) -> String {
        let (_, light, dark, grey) = match color {
            Color::Shade(place) => {
                let (light, dark) = RAMP[usize::from(place).min(Color::SHADES - 1)];
                (color, light, dark, GREY_STEP * u32::from(place))
            }
            _ => ROLES.into_iter().find(|&(role, ..)| role == color).unwrap_or(ROLES[0]),
        };
        let chosen = match self {
            Self::Light => light,
            Self::Dark => dark,
            Self::Grey => grey * 0x010101,
        };
        format!("{chosen:06X}")
    }

    /// An SVG in the light theme, changed to follow the page that it is put in.
    #[cfg(test)]
    pub fn following_the_page(svg: String) -> String {
        colors().fold(svg, |svg, color| {
            let [light, dark] = [Self::Light, Self::Dark].map(|theme| theme.hex(color));
            svg.replace(&format!("\"#{light}"), &format!("\"light-dark(#{light},#{dark})"))
        })
    }
}
