//! The simple units of which all others are made. Sizes are exact by definition, or else those of
//! NIST Special Publication 811, appendix B.

use super::dimension::Dimension::{self, *};
use super::dimension::Powers;
use super::unit::{ATMOSPHERE, BTU, FOOT, GALLON, GRAVITY, INCH, MERCURY, POUND, PSI_IN_MPA};
use std::collections::BTreeMap;
use std::sync::LazyLock;

pub struct Part {
    pub symbol: &'static str,
    pub dimension: Dimension,
    /// In the base unit of its dimension.
    pub size: f64,
    /// In lower case, and separated by spaces.
    spellings: &'static str,
}

const fn part(
    symbol: &'static str,
    dimension: Dimension,
    size: f64,
    spellings: &'static str,
) -> Part {
    Part { symbol, dimension, size, spellings }
}

/// The liquid in `mmHg`: a pressure for each metre of height.
pub const LIQUID_COLUMN: Dimension = Other(Powers([1.0, -2.0, -2.0, 0.0, 0.0]));

/// Where two have the same spelling, as mW and MW do, the first is the likelier in steam work.
static PARTS: &[Part] = &[
    part("kg", Mass, 1.0, "kg kgs kilogram kilograms кг"),
    part("g", Mass, 1e-3, "g gram grams"),
    part("t", Mass, 1e3, "t tonne tonnes"),
    part("lb", Mass, POUND, "lb lbm lbs pound pounds"),
    part("klb", Mass, 1e3 * POUND, "klb klbm klbs"),
    part("mol", Amount, 1.0, "mol mole mols moles gmol"),
    part("kmol", Amount, 1e3, "kmol kmole kgmol kgmole"),
    part("lbmol", Amount, 1e3 * POUND, "lbmol lbmole"),
    part("m", Length, 1.0, "m metre metres meter meters м"),
    part("km", Length, 1e3, "km"),
    part("dm", Length, 0.1, "dm"),
    part("cm", Length, 1e-2, "cm см"),
    part("mm", Length, 1e-3, "mm мм"),
    part("µm", Length, 1e-6, "um u micron microns"),
    part("in", Length, INCH, "in inch inches"),
    part("ft", Length, FOOT, "ft foot feet"),
    part("L", TotalVolume, 1e-3, "l litre litres liter liters"),
    part("mL", TotalVolume, 1e-6, "ml cc"),
    part("gal", TotalVolume, GALLON, "gal gallon gallons"),
    part("s", Time, 1.0, "s sec secs second seconds"),
    part("min", Time, 60.0, "min mins minute minutes"),
    part("h", Time, 3600.0, "h hr hrs hour hours"),
    part("day", Time, 86_400.0, "d day days"),
    part("K", TemperatureDifference, 1.0, "k kelvin c oc celsius к с"),
    part("°R", TemperatureDifference, 1.0 / 1.8, "r rankine f of fahrenheit"),
    part("N", Force, 1.0, "n"),
    part("kN", Force, 1e3, "kn"),
    part("MN", Force, 1e6, "mn"),
    part("mN", Force, 1e-3, "mn"),
    part("dyn", Force, 1e-5, "dyn dyne"),
    part("kgf", Force, GRAVITY, "kgf kp кгс"),
    part("lbf", Force, POUND * GRAVITY, "lbf"),
    part("Pa", Pressure, 1e-6, "pa pascal pascals па"),
    part("hPa", Pressure, 1e-4, "hpa hectopascal mbar millibar millibars"),
    part("kPa", Pressure, 1e-3, "kpa kilopascal kilopascals кпа 千帕"),
    part("MPa", Pressure, 1.0, "mpa megapascal megapascals мпа 兆帕"),
    part("mPa", Pressure, 1e-9, "mpa"),
    part("µPa", Pressure, 1e-12, "upa"),
    part("GPa", Pressure, 1e3, "gpa"),
    part("bar", Pressure, 0.1, "bar bars бар"),
    part("kbar", Pressure, 100.0, "kbar"),
    part("µbar", Pressure, 1e-7, "ubar microbar"),
    part("atm", Pressure, ATMOSPHERE, "atm atmosphere atmospheres атм"),
    part("at", Pressure, GRAVITY * 1e-2, "at ат ksc"),
    part("torr", Pressure, MERCURY * 1e-3, "torr"),
    part("mTorr", Pressure, MERCURY * 1e-6, "mtorr millitorr micron microns"),
    part("psi", Pressure, PSI_IN_MPA, "psi psia"),
    part("psf", Pressure, PSI_IN_MPA / 144.0, "psf"),
    part("ksi", Pressure, 1e3 * PSI_IN_MPA, "ksi kpsi"),
    part("Hg", LIQUID_COLUMN, MERCURY * 1e6, "hg mercury рт"),
    part("H₂O", LIQUID_COLUMN, GRAVITY * 1e3, "h2o water wc aq ws"),
    part("J", TotalEnergy, 1e-3, "j дж"),
    part("kJ", TotalEnergy, 1.0, "kj кдж"),
    part("MJ", TotalEnergy, 1e3, "mj"),
    part("mJ", TotalEnergy, 1e-6, "mj"),
    part("GJ", TotalEnergy, 1e6, "gj"),
    part("cal", TotalEnergy, 4.1868e-3, "cal"),
    part("kcal", TotalEnergy, 4.1868, "kcal ккал"),
    part("Gcal", TotalEnergy, 4.1868e6, "gcal"),
    // MBtu is left out: it means a thousand to some, and a million to others.
    part("Btu", TotalEnergy, BTU, "btu btus"),
    part("kBtu", TotalEnergy, 1e3 * BTU, "kbtu"),
    part("MMBtu", TotalEnergy, 1e6 * BTU, "mmbtu"),
    part("Wh", TotalEnergy, 3.6, "wh"),
    part("kWh", TotalEnergy, 3600.0, "kwh"),
    part("MWh", TotalEnergy, 3.6e6, "mwh"),
    part("W", Power, 1e-3, "w watt watts"),
    part("kW", Power, 1.0, "kw"),
    part("MW", Power, 1e3, "mw"),
    part("mW", Power, 1e-6, "mw"),
    part("GW", Power, 1e6, "gw"),
    part("hp", Power, 550.0 * FOOT * POUND * GRAVITY * 1e-3, "hp"),
    part("tph", MassFlow, 1.0 / 3.6, "tph"),
    part("pph", MassFlow, POUND / 3600.0, "pph"),
    part("gpm", VolumeFlow, GALLON / 60.0, "gpm"),
    part("cfm", VolumeFlow, FOOT * FOOT * FOOT / 60.0, "cfm"),
    part("mph", Speed, 5280.0 * FOOT / 3600.0, "mph"),
    part("cP", Viscosity, 1e-3, "cp"),
    part("cSt", Diffusivity, 1e-6, "cst"),
];

/// The parts that a name in lower case may mean, the likeliest first.
pub fn spelled(name: &str) -> &'static [&'static Part] {
    // A file may have a unit in each of its cells, so the spellings are indexed.
    static INDEX: LazyLock<BTreeMap<&str, Vec<&Part>>> = LazyLock::new(|| {
        let mut index = BTreeMap::<_, Vec<_>>::new();
        for part in PARTS {
            part.spellings.split(' ').for_each(|name| index.entry(name).or_default().push(part));
        }
        index
    });
    INDEX.get(name).map_or(&[], Vec::as_slice)
}

impl Part {
    /// The force that is named after this mass, as kgf is after kg.
    pub fn weight(&self) -> Option<&'static Self> {
        PARTS.iter().find(|force| {
            force.symbol.strip_suffix('f') == Some(self.symbol) && force.dimension == Force
        })
    }

    /// Whether tables per mole give it a slightly smaller size, the thermochemical one.
    pub fn is_calorie_or_btu(&self) -> bool {
        self.symbol.ends_with("cal") || self.symbol.ends_with("Btu")
    }
}
