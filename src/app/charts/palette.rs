//! Colours, dashes and shapes. The colours follow Okabe and Ito's colour-blind-safe set.

use crate::app::document::figure::{ERROR_BANDS, Ink, Map};

pub type Colour = [u8; 3];

const fn rgb(hex: u32) -> Colour {
    [(hex >> 16) as u8, (hex >> 8) as u8, hex as u8]
}

const SERIES: [[u32; 8]; 2] = [
    [0x0067a5, 0xc85200, 0x00805c, 0xb0508f, 0x9a6a00, 0x2f8fc4, 0x6b4fa3, 0x666666],
    [0x56b4e9, 0xff9248, 0x3ccfa3, 0xe79ac7, 0xe6c84a, 0x2fd5e0, 0xb79cf0, 0x999999],
];

/// From too low (blue) to too high (orange), through the colour of "within 0.1 %".
const ERRORS: [[u32; 11]; 2] = [
    [
        0x2a5c9e, 0x4a8bc4, 0x7fb6dc, 0xb0d5ea, 0xd9ecf4, 0xf6f3dc, 0xfee0b6, 0xfdc17e, 0xf29a45,
        0xd46f1c, 0xa04a10,
    ],
    [
        0x8fd0ff, 0x5aa7e0, 0x3d80b8, 0x31618c, 0x2d4863, 0x41453f, 0x5e4528, 0x855423, 0xb06a1e,
        0xdb8a2c, 0xffb45e,
    ],
];

/// Areas of a map, from Tol's light set, which differ in lightness too.
/// The first, grey, is for ties. Six are from his pale and muted sets.
const AREAS: [u32; 15] = [
    0xdddddd, 0x77aadd, 0xee8866, 0x44bb99, 0xffaabb, 0xeedd88, 0xaaaa00, 0x99ddff, 0xaa4499,
    0xcc6677, 0xccddaa, 0xbbcc33, 0x999933, 0xbbccee, 0x117733,
];

/// Dash and gap, in line widths. The first is solid.
const DASHES: [Option<(f64, f64)>; 6] = [
    None,
    Some((4.5, 2.5)),
    Some((1.5, 2.0)),
    Some((8.0, 2.5)),
    Some((2.5, 4.0)),
    Some((3.0, 1.3)),
];

/// Corners around the origin. The first is a circle.
const SHAPES: [&[(f64, f64)]; 5] = [
    &[],
    &[(-0.9, -0.9), (0.9, -0.9), (0.9, 0.9), (-0.9, 0.9)],
    &[(0.0, -1.35), (1.35, 0.0), (0.0, 1.35), (-1.35, 0.0)],
    &[(0.0, -1.3), (1.2, 0.9), (-1.2, 0.9)],
    &[(0.0, 1.3), (1.2, -0.9), (-1.2, -0.9)],
];

pub fn dash(index: usize) -> Option<(f64, f64)> {
    DASHES[index % DASHES.len()]
}

pub fn shape(index: usize) -> &'static [(f64, f64)] {
    SHAPES[index % SHAPES.len()]
}

pub fn mix(a: Colour, b: Colour, share_of_b: f64) -> Colour {
    std::array::from_fn(|i| {
        (f64::from(a[i]) + share_of_b * (f64::from(b[i]) - f64::from(a[i]))) as u8
    })
}

/// How light a colour looks, from 0 to 1, nearly as WCAG defines it.
fn luminance(colour: Colour) -> f64 {
    let [red, green, blue] = colour.map(|part| (f64::from(part) / 255.0).powf(2.2));
    0.2126 * red + 0.7152 * green + 0.0722 * blue
}

pub fn css([red, green, blue]: Colour) -> String {
    format!("rgb({red}, {green}, {blue})")
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Theme {
    pub dark: bool,
    /// High contrast, for a projector.
    pub high_contrast: bool,
}

impl Theme {
    /// The page's own background, as in the style sheet.
    pub fn paper(self) -> Colour {
        rgb([[0xfdfcf9, 0xffffff], [0x17191c, 0x000000]][usize::from(self.dark)]
            [usize::from(self.high_contrast)])
    }

    pub fn grid(self) -> Colour {
        mix(self.paper(), self.ink(Ink::Text), if self.high_contrast { 0.2 } else { 0.1 })
    }

    pub fn ink(self, ink: Ink) -> Colour {
        let dark = usize::from(self.dark);
        match ink {
            Ink::Text => {
                rgb([[0x1d2126, 0x000000], [0xe8e6e1, 0xffffff]][dark]
                    [usize::from(self.high_contrast)])
            }
            Ink::Muted => {
                mix(self.ink(Ink::Text), self.paper(), if self.high_contrast { 0.2 } else { 0.38 })
            }
            Ink::Palette(index) => rgb(SERIES[dark][index % SERIES[dark].len()]),
        }
    }

    /// The colour that the maps give a band of errors, and that of text on it. In a table the
    /// smallest errors need none.
    pub fn tint(self, band: usize) -> Option<[Colour; 2]> {
        /// Black has the better contrast on any colour that is lighter than this.
        const LIGHT: f64 = 0.179;
        let colour = rgb(ERRORS[usize::from(self.dark)][band]);
        let text = if luminance(colour) > LIGHT { 0x000000 } else { 0xffffff };
        (band != ERROR_BANDS.len() / 2).then_some([colour, rgb(text)])
    }

    /// The colour of a class of a map.
    pub fn fill(self, map: &Map, class: usize) -> Colour {
        let errors = &ERRORS[usize::from(self.dark)];
        if map.categories.is_empty() {
            rgb(errors[class.min(errors.len() - 1)])
        } else {
            let index = if class == 0 { 0 } else { 1 + (class - 1) % (AREAS.len() - 1) };
            mix(rgb(AREAS[index]), self.paper(), if self.dark { 0.35 } else { 0.0 })
        }
    }
}
