//! A unit comes back with its own dimension and size, wherever it is typed. Sizes are those of NIST
//! Special Publication 811, appendix B.

use super::dimension::Dimension::{self, *};
use super::dimension::Powers;
use super::quantity;
use super::unit::{MOLAR_MASS, Reference, Unit};
use crate::numerals::format::superscript;
use crate::tables::reading::header;

#[rustfmt::skip]
const DIMENSIONS: [Dimension; 35] = [
    Fraction, Ratio, HeatRate, Temperature, TemperatureDifference, Pressure, Volume, Density, Energy, Entropy, Speed,
    Viscosity, Conductivity, SurfaceTension, Diffusivity, PerTemperature, PerPressure, TemperaturePerPressure, Mass,
    Length, Area, TotalVolume, Time, Force, MassFlow, VolumeFlow, Power, TotalEnergy, SteamRate, TotalEntropy, EntropyFlow,
    MolarMass, MolarEnergy, MolarHeatCapacity, Number,
];

/// The powers of kg, m, s and K, and the units that have them, each with its size in coherent SI.
type Kind = ([i32; 4], &'static [(&'static str, f64)]);

#[rustfmt::skip]
const KINDS: [Kind; 9] = [
    ([1, 0, 0, 0], &[("kg", 1.0), ("g", 1e-3), ("t", 1e3), ("lb", 0.453_592_4), ("lbm", 0.453_592_4)]),
    ([0, 1, 0, 0], &[("m", 1.0), ("cm", 1e-2), ("mm", 1e-3), ("km", 1e3), ("in", 0.0254), ("ft", 0.3048)]),
    ([0, 3, 0, 0], &[("L", 1e-3), ("mL", 1e-6), ("gal", 3.785_412e-3)]),
    ([0, 0, 1, 0], &[("s", 1.0), ("sec", 1.0), ("min", 60.0), ("h", 3600.0), ("hr", 3600.0), ("day", 86_400.0)]),
    ([0, 0, 0, 1], &[("K", 1.0), ("°C", 1.0), ("°F", 0.555_555_6), ("°R", 0.555_555_6)]),
    ([1, 1, -2, 0], &[("N", 1.0), ("kN", 1e3), ("mN", 1e-3), ("lbf", 4.448_222), ("kgf", 9.806_65)]),
    ([1, -1, -2, 0], &[("Pa", 1.0), ("kPa", 1e3), ("MPa", 1e6), ("bar", 1e5), ("atm", 101_325.0), ("psi", 6894.757)]),
    ([1, 2, -2, 0], &[("J", 1.0), ("kJ", 1e3), ("MJ", 1e6), ("kcal", 4186.8), ("Btu", 1055.056), ("kWh", 3.6e6)]),
    ([1, 2, -3, 0], &[("W", 1.0), ("kW", 1e3), ("MW", 1e6), ("hp", 745.699_9)]),
];

fn assert_close(actual: f64, expected: f64, case: &str) {
    assert!((actual / expected - 1.0).abs() < 3e-6, "{case}: {actual} for {expected}");
}

/// In coherent SI.
fn size(unit: Unit) -> f64 {
    unit.scale * unit.dimension.base_size()
}

fn in_field(text: &str, dimension: Dimension) -> Option<Unit> {
    quantity::parse_input(&format!("2 {text}"), dimension.usual_unit()).ok().map(|typed| typed.unit)
}

fn in_header(text: &str, dimension: Dimension) -> Option<Unit> {
    header::unit_in(&format!("Value [{text}]"), dimension).filter(|unit| !unit.symbol.is_empty())
}

/// A mole of water is a mass, so the molar dimensions are like those per mass.
fn is_like(a: Dimension, b: Powers) -> bool {
    a.powers().by_mass().is_like(b.by_mass())
}

#[test]
fn every_unit_of_every_menu_is_itself_and_nothing_else() {
    for unit in DIMENSIONS
        .iter()
        .flat_map(|dimension| dimension.menu())
        .filter(|unit| !unit.symbol.is_empty())
    {
        let (text, own) = (unit.symbol, unit.dimension);
        assert_eq!(in_field(text, own), Some(unit));
        assert_eq!(in_header(text, own), Some(unit));
        for other in DIMENSIONS.into_iter().filter(|&other| !is_like(other, own.powers())) {
            assert_eq!(in_field(text, other), None, "{text} as {other:?}");
        }
        let Some(named) = Unit::named(text) else {
            assert_ne!(unit.reference, Reference::Absolute, "{text}");
            continue;
        };
        assert!(is_like(named.dimension, own.powers()), "{text} in a formula");
        // In a formula a mole is water's, and a calorie or a Btu that of the steam tables.
        let moles = own.powers().moles() as i32;
        let is_thermochemical = moles != 0 && (text.contains("cal") || text.contains("Btu"));
        let heat = if is_thermochemical { 4.1868 / 4.184 } else { 1.0 };
        assert_close(size(named), size(unit) * heat * (1e-3 * MOLAR_MASS).powi(moles), text);
    }
}

/// The usual ways of writing some units with their powers, of which the first is above the line.
fn spellings(factors: &[(&str, i32)]) -> Vec<String> {
    let raised = |sign: i32, raise: fn(i32) -> String| -> Vec<String> {
        let own = factors.iter().filter(|factor| sign == 0 || factor.1.signum() == sign);
        let power = |power: i32| if sign == 0 { power } else { power.abs() };
        let text = |&(symbol, exponent): &(&str, i32)| {
            if power(exponent) == 1 {
                symbol.to_owned()
            } else {
                format!("{symbol}{}", raise(power(exponent)))
            }
        };
        own.map(text).collect()
    };
    let ways: [fn(i32) -> String; 3] = [
        |power| format!("^{power}"),
        |power| power.to_string(),
        |power| superscript(&power.to_string()),
    ];
    let mut texts = Vec::new();
    for (raise, times) in
        ways.into_iter().flat_map(|way| ["·", "*", " ", "."].map(|sign| (way, sign)))
    {
        let (above, below) = (raised(1, raise).join(times), raised(-1, raise));
        texts.push(raised(0, raise).join(times));
        if !below.is_empty() {
            texts.push(format!("{above}/({})", below.join(times)));
            texts.push(format!("{above}/{}", below.join("/")));
        }
    }
    texts
}

/// Those that have a meaning of their own: gauge after a pressure, a weight on an area, and `lb m`.
fn is_idiom(factors: &[(&str, i32)], powers: [i32; 4]) -> bool {
    let has_pound_mass = factors.windows(2).any(|pair| pair[0].0 == "lb" && pair[1].0 == "m");
    has_pound_mass
        || powers == [1, -2, 0, 0]
        || factors[1..].iter().any(|factor| factor.0 == "g") && powers[2] == -2
}

#[test]
fn a_random_product_or_quotient_is_itself_and_nothing_else() {
    let mut random = fastrand::Rng::with_seed(33);
    let (mut tried, mut in_fields) = (0, 0);
    while in_fields < 300 {
        let (mut factors, mut powers, mut expected) = (Vec::new(), [0; 4], 1.0);
        let mut kinds = KINDS;
        random.shuffle(&mut kinds);
        for (place, (own, units)) in kinds.into_iter().take(random.usize(2..=3)).enumerate() {
            let (symbol, size) = units[random.usize(..units.len())];
            let raised = if own == [0, 1, 0, 0] { random.i32(1..=3) } else { 1 };
            let power = if place == 0 || random.usize(..4) == 0 { raised } else { -raised };
            factors.push((symbol, power));
            powers = std::array::from_fn(|index| powers[index] + power * own[index]);
            expected *= size.powi(power);
        }
        let [kg, m, s, k] = powers.map(|power| power as f32);
        let own = Powers([kg, m, s, k, 0.0]);
        // These take only units that have a name.
        let is_named = |field| [Fraction, Ratio, Number, Temperature].contains(&field);
        let takes = |&field: &Dimension| field.powers().is_like(own) && !is_named(field);
        tried += 1;
        if is_idiom(&factors, powers) || !DIMENSIONS.iter().any(takes) && tried % 5 != 0 {
            continue;
        }
        in_fields += usize::from(DIMENSIONS.iter().any(takes));
        let texts = spellings(&factors);
        for text in (0..4).map(|_| &texts[random.usize(..texts.len())]) {
            let named = Unit::named(text).unwrap_or_else(|| panic!("{text} in a formula"));
            assert!(named.dimension.powers().is_like(own), "{text} in a formula is {named:?}");
            assert_close(size(named), expected, text);
            for field in DIMENSIONS {
                if takes(&field) {
                    for unit in [in_field(text, field), in_header(text, field)] {
                        assert_close(
                            size(unit.unwrap_or_else(|| panic!("{text}"))),
                            expected,
                            text,
                        );
                    }
                } else {
                    assert_eq!(in_field(text, field), None, "{text} as {field:?}");
                }
            }
        }
    }
}

#[test]
fn a_word_that_is_a_unit_is_never_cut() {
    for (text, dimension) in
        [("kg/min", Pressure), ("lb/min", Pressure), ("kJ/kg", Entropy), ("m/min", PerTemperature)]
    {
        assert_eq!([in_field(text, dimension), in_header(text, dimension)], [None; 2], "{text}");
    }
    // Nor is one that we do not know.
    for text in ["nm", "ms", "mg", "nm/s", "mg/kg", "kgm2", "bar g", "$"] {
        assert_eq!(Unit::named(text), None, "{text}");
    }
    assert_eq!([in_field("$", Number), in_field("ms", Speed)], [None; 2]);
}

#[test]
fn units_that_are_run_together_are_still_read() {
    for (text, dimension, expected) in [
        ("kJ/kgK", Entropy, 1e3),
        ("Btu/lbF", Entropy, 4186.8),
        ("W/mK", Conductivity, 1.0),
        ("kgs-1", MassFlow, 1.0),
        ("Nm", TotalEnergy, 1.0),
        ("mmhg", Pressure, 133.3224),
        ("p.s.i.", Pressure, 6894.757),
        ("kg/sq.cm", Pressure, 98_066.5),
        ("mW", Power, 1e-3),
        ("mJ", TotalEnergy, 1e-3),
        ("k.J/kg.K", Entropy, 1e3),
        ("kg/mins", MassFlow, 1.0 / 60.0),
    ] {
        for unit in [in_field(text, dimension), in_header(text, dimension), Unit::named(text)] {
            assert_close(size(unit.unwrap_or_else(|| panic!("{text}"))), expected, text);
        }
    }
    for text in ["kJkgK", "kJ_kg_K", "kJ kg K"] {
        assert_eq!(in_header(text, Entropy).map(size), Some(1e3), "{text}");
    }
}
