//! The parts of which compound units are made, and the ways in which they combine.

use super::unit::{
    ATMOSPHERE, BTU, Dimension, FOOT, GRAVITY, INCH, MERCURY, MOLAR_MASS, POUND, PSI_IN_MPA,
};

/// A symbol, its size, and its spellings in the form that folding leaves, separated by spaces.
pub type Part = (&'static str, f64, &'static str);

/// One way of putting parts together. Each part has the power with which it enters.
pub struct Pattern {
    pub parts: &'static [(&'static [Part], i32)],
    /// The symbol, with `#` where each part stands.
    pub symbol: &'static str,
}

/// In MPa.
const PRESSURES: &[Part] = &[
    ("Pa", 1e-6, "pa pascal pascals па"),
    ("hPa", 1e-4, "hpa hectopascal mbar millibar millibars"),
    ("kPa", 1e-3, "kpa kilopascal kilopascals кпа 千帕"),
    ("MPa", 1.0, "mpa megapascal megapascals мпа 兆帕"),
    ("GPa", 1e3, "gpa"),
    ("bar", 0.1, "bar bars бар"),
    ("kbar", 100.0, "kbar"),
    ("atm", ATMOSPHERE, "atm atmosphere atmospheres атм"),
    ("at", GRAVITY * 1e-2, "at ат ksc"),
    ("torr", MERCURY * 1e-3, "torr"),
    ("mTorr", MERCURY * 1e-6, "mtorr millitorr micron microns"),
    ("µbar", 1e-7, "ubar microbar"),
    ("psi", PSI_IN_MPA, "psi"),
    ("psf", PSI_IN_MPA / 144.0, "psf"),
    ("ksi", 1e3 * PSI_IN_MPA, "ksi kpsi"),
];

/// In MN.
const FORCES: &[Part] = &[
    ("N", 1e-6, "n"),
    ("kN", 1e-3, "kn"),
    ("MN", 1.0, "mn"),
    ("dyn", 1e-11, "dyn dyne"),
    ("kgf", GRAVITY * 1e-6, "kgf kg kp кгс кг"),
    ("lbf", POUND * GRAVITY * 1e-6, "lbf lb lbs pound pounds"),
];

const AREAS: &[Part] = &[
    ("m²", 1.0, "m2 sqm м2"),
    ("cm²", 1e-4, "cm2 sqcm см2"),
    ("mm²", 1e-6, "mm2 sqmm"),
    ("in²", INCH * INCH, "in2 inch2 sqin sqinch"),
    ("ft²", FOOT * FOOT, "ft2 sqft sqfoot"),
];

const HEIGHTS: &[Part] = &[
    ("µm", 1e-6, "um u micron microns"),
    ("mm", 1e-3, "mm мм"),
    ("cm", 1e-2, "cm"),
    ("m", 1.0, "m"),
    ("in", INCH, "in inch inches"),
    ("ft", FOOT, "ft feet"),
];

/// In MPa for each metre of height.
const LIQUIDS: &[Part] =
    &[("Hg", MERCURY, "hg mercury ртст"), ("H₂O", GRAVITY * 1e-3, "h2o water wc aq ws")];

/// In kJ. These are the International Table calorie and Btu.
const ENERGIES: &[Part] = &[
    ("J", 1e-3, "j дж"),
    ("kJ", 1.0, "kj кдж"),
    ("MJ", 1e3, "mj"),
    ("GJ", 1e6, "gj"),
    ("cal", 4.1868e-3, "cal"),
    ("kcal", 4.1868, "kcal ккал"),
    ("Btu", BTU, "btu"),
    ("Wh", 3.6, "wh"),
    ("kWh", 3600.0, "kwh"),
];

/// In kg of water.
const AMOUNTS: &[Part] = &[
    ("kg", 1.0, "kg кг"),
    ("g", 1e-3, "g"),
    ("t", 1e3, "t tonne"),
    ("lb", POUND, "lb lbm lbs"),
    ("mol", 1e-3 * MOLAR_MASS, "mol mole gmol"),
    ("kmol", MOLAR_MASS, "kmol kmole kgmol kgmole"),
    ("lbmol", POUND * MOLAR_MASS, "lbmol lbmole"),
];

const DEGREES: &[Part] = &[("K", 1.0, "k c oc к с"), ("°R", 1.0 / 1.8, "r f of")];

const VOLUMES: &[Part] = &[
    ("m³", 1.0, "m3 cum м3"),
    ("L", 1e-3, "l dm3 litre liter"),
    ("cm³", 1e-6, "cm3 ml cc"),
    ("ft³", FOOT * FOOT * FOOT, "ft3 cuft"),
];

pub fn patterns(dimension: Dimension) -> &'static [Pattern] {
    match dimension {
        Dimension::Pressure => &[
            Pattern { parts: &[(PRESSURES, 1)], symbol: "#" },
            Pattern { parts: &[(FORCES, 1), (AREAS, -1)], symbol: "#/#" },
            Pattern { parts: &[(HEIGHTS, 1), (LIQUIDS, 1)], symbol: "##" },
        ],
        Dimension::Volume => &[Pattern { parts: &[(VOLUMES, 1), (AMOUNTS, -1)], symbol: "#/#" }],
        Dimension::Density => &[Pattern { parts: &[(AMOUNTS, 1), (VOLUMES, -1)], symbol: "#/#" }],
        Dimension::Energy => &[Pattern { parts: &[(ENERGIES, 1), (AMOUNTS, -1)], symbol: "#/#" }],
        Dimension::Entropy => &[
            Pattern { parts: &[(ENERGIES, 1), (AMOUNTS, -1), (DEGREES, -1)], symbol: "#/(#·#)" },
            Pattern { parts: &[(ENERGIES, 1), (DEGREES, -1), (AMOUNTS, -1)], symbol: "#/(#·#)" },
        ],
        _ => &[],
    }
}
