//! The units that the menus list. [`spelling`](super::spelling) reads these and many more.

use super::dimension::{Dimension, Powers};
use crate::numerals::format::round_to_digits;

/// What a value is counted from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reference {
    Absolute,
    /// Up from the atmosphere's pressure.
    Gauge,
    /// Down from it.
    Vacuum,
    /// Up from the boiling point, which only a pressure can tell.
    Superheat,
    /// Down from it.
    Subcooling,
}

/// A unit: base value = (value + offset) × scale. From boiling, that gives a difference.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit {
    pub symbol: &'static str,
    pub dimension: Dimension,
    pub scale: f64,
    pub offset: f64,
    pub reference: Reference,
}

/// The molar mass of water, in g/mol (IAPWS R6-95).
pub const MOLAR_MASS: f64 = 18.015_268;
/// The standard atmosphere, in MPa.
pub const ATMOSPHERE: f64 = 0.101_325;
/// Standard gravity, in m/s².
pub const GRAVITY: f64 = 9.806_65;
pub(super) const INCH: f64 = 0.0254;
/// A metre of mercury, in MPa.
pub(super) const MERCURY: f64 = 0.133_322_387_415;
pub(super) const POUND: f64 = 0.453_592_37;
pub(super) const FOOT: f64 = 0.3048;
/// The US gallon, in m³.
pub(super) const GALLON: f64 = 231.0 * INCH * INCH * INCH;
pub(super) const PSI_IN_MPA: f64 = POUND * GRAVITY / (INCH * INCH) * 1e-6;
/// The International Table Btu per pound, in kJ/kg.
const BTU_PER_LB: f64 = 2.326;
/// In kJ.
pub(super) const BTU: f64 = BTU_PER_LB * POUND;

macro_rules! units {
    ($($name:ident: $dimension:ident, $symbol:literal, $scale:expr $(, $offset:expr)?;)*) => {
        $(pub const $name: Unit =
            Unit { $(offset: $offset,)? ..Unit::new($symbol, Dimension::$dimension, $scale) };)*
        static UNITS: &[Unit] = &[$($name),*];
    };
}

// The first unit of a dimension is its usual one. After the scale, some have an offset.
units! {
    NONE: Number, "", 1.0;
    FRACTION: Fraction, "", 1.0;
    PERCENT: Fraction, "%", 0.01;
    PERCENT_WET: Fraction, "% wet", -0.01, -100.0;
    RATIO: Ratio, "", 1.0;
    RATIO_PERCENT: Ratio, "%", 0.01;
    KJ_PER_KWH: HeatRate, "kJ/kWh", 1.0;
    BTU_PER_KWH: HeatRate, "Btu/kWh", BTU;
    CELSIUS: Temperature, "°C", 1.0, 273.15;
    KELVIN: Temperature, "K", 1.0;
    FAHRENHEIT: Temperature, "°F", 1.0 / 1.8, 459.67;
    RANKINE: Temperature, "°R", 1.0 / 1.8;
    KELVIN_STEP: TemperatureDifference, "K", 1.0;
    FAHRENHEIT_STEP: TemperatureDifference, "°F", 1.0 / 1.8;
    MPA: Pressure, "MPa", 1.0;
    KPA: Pressure, "kPa", 1e-3;
    PA: Pressure, "Pa", 1e-6;
    HPA: Pressure, "hPa", 1e-4;
    BAR: Pressure, "bar", 0.1;
    ATM: Pressure, "atm", ATMOSPHERE;
    PSIA: Pressure, "psia", PSI_IN_MPA;
    MMHG: Pressure, "mmHg", 133.322_387_415e-6;
    INHG: Pressure, "inHg", 25.4 * 133.322_387_415e-6;
    KGF_PER_CM2: Pressure, "kgf/cm²", 0.098_066_5;
    M3_PER_KG: Volume, "m³/kg", 1.0;
    L_PER_KG: Volume, "L/kg", 1e-3;
    L_PER_MOL: Volume, "L/mol", 1.0 / MOLAR_MASS;
    FT3_PER_LB: Volume, "ft³/lb", FOOT * FOOT * FOOT / POUND;
    KG_PER_M3: Density, "kg/m³", 1.0;
    MOL_PER_L: Density, "mol/L", MOLAR_MASS;
    LB_PER_FT3: Density, "lb/ft³", POUND / (FOOT * FOOT * FOOT);
    KJ_PER_KG: Energy, "kJ/kg", 1.0;
    J_PER_KG: Energy, "J/kg", 1e-3;
    MJ_PER_KG: Energy, "MJ/kg", 1e3;
    KCAL_PER_KG: Energy, "kcal/kg", 4.1868;
    KJ_PER_MOL_WATER: Energy, "kJ/mol", 1e3 / MOLAR_MASS;
    BTU_LB: Energy, "Btu/lb", BTU_PER_LB;
    KJ_PER_KG_K: Entropy, "kJ/(kg·K)", 1.0;
    J_PER_KG_K: Entropy, "J/(kg·K)", 1e-3;
    J_PER_MOL_K_WATER: Entropy, "J/(mol·K)", 1.0 / MOLAR_MASS;
    BTU_LB_R: Entropy, "Btu/(lb·°R)", BTU_PER_LB * 1.8;
    M_PER_S: Speed, "m/s", 1.0;
    FT_PER_S: Speed, "ft/s", FOOT;
    MICRO_PA_S: Viscosity, "µPa·s", 1e-6;
    CENTIPOISE: Viscosity, "cP", 1e-3;
    PA_S: Viscosity, "Pa·s", 1.0;
    LB_PER_FT_H: Viscosity, "lb/(ft·h)", POUND / FOOT / 3600.0;
    MW_PER_M_K: Conductivity, "mW/(m·K)", 1e-3;
    W_PER_M_K: Conductivity, "W/(m·K)", 1.0;
    BTU_H_FT_F: Conductivity, "Btu/(h·ft·°F)", BTU * 1800.0 / 3600.0 / FOOT;
    MN_PER_M: SurfaceTension, "mN/m", 1e-3;
    N_PER_M: SurfaceTension, "N/m", 1.0;
    LBF_PER_FT: SurfaceTension, "lbf/ft", POUND * 9.806_65 / FOOT;
    MM2_PER_S: Diffusivity, "mm²/s", 1e-6;
    M2_PER_S: Diffusivity, "m²/s", 1.0;
    FT2_PER_H: Diffusivity, "ft²/h", FOOT * FOOT / 3600.0;
    FT2_PER_S: Diffusivity, "ft²/s", FOOT * FOOT;
    PER_KELVIN: PerTemperature, "1/K", 1.0;
    PER_RANKINE: PerTemperature, "1/°R", 1.8;
    PER_MPA: PerPressure, "1/MPa", 1.0;
    PER_KPA: PerPressure, "1/kPa", 1e3;
    PER_PA: PerPressure, "1/Pa", 1e6;
    PER_BAR: PerPressure, "1/bar", 10.0;
    PER_PSI: PerPressure, "1/psi", 1.0 / PSI_IN_MPA;
    K_PER_MPA: TemperaturePerPressure, "K/MPa", 1.0;
    K_PER_KPA: TemperaturePerPressure, "K/kPa", 1e3;
    K_PER_BAR: TemperaturePerPressure, "K/bar", 10.0;
    F_PER_PSI: TemperaturePerPressure, "°F/psi", 1.0 / 1.8 / PSI_IN_MPA;
    KG: Mass, "kg", 1.0;
    GRAM: Mass, "g", 1e-3;
    TONNE: Mass, "t", 1e3;
    LB: Mass, "lb", POUND;
    MOL: Mass, "mol", 1e-3 * MOLAR_MASS;
    KMOL: Mass, "kmol", MOLAR_MASS;
    METRE: Length, "m", 1.0;
    FT: Length, "ft", FOOT;
    SQUARE_METRE: Area, "m²", 1.0;
    SQUARE_CENTIMETRE: Area, "cm²", 1e-4;
    SQUARE_FOOT: Area, "ft²", FOOT * FOOT;
    SQUARE_INCH: Area, "in²", INCH * INCH;
    SECOND: Time, "s", 1.0;
    NEWTON: Force, "N", 1.0;
    LBF: Force, "lbf", POUND * GRAVITY;
    CUBIC_METRE: TotalVolume, "m³", 1.0;
    LITRE: TotalVolume, "L", 1e-3;
    CUBIC_FOOT: TotalVolume, "ft³", FOOT * FOOT * FOOT;
    KG_PER_S: MassFlow, "kg/s", 1.0;
    KG_PER_H: MassFlow, "kg/h", 1.0 / 3600.0;
    KG_PER_MIN: MassFlow, "kg/min", 1.0 / 60.0;
    T_PER_H: MassFlow, "t/h", 1.0 / 3.6;
    LB_PER_S: MassFlow, "lb/s", POUND;
    LB_PER_H: MassFlow, "lb/h", POUND / 3600.0;
    KLB_PER_H: MassFlow, "klb/h", POUND / 3.6;
    MOL_PER_S: MassFlow, "mol/s", 1e-3 * MOLAR_MASS;
    KMOL_PER_H: MassFlow, "kmol/h", MOLAR_MASS / 3600.0;
    M3_PER_S: VolumeFlow, "m³/s", 1.0;
    FT3_PER_S: VolumeFlow, "ft³/s", FOOT * FOOT * FOOT;
    KW: Power, "kW", 1.0;
    WATT: Power, "W", 1e-3;
    MW: Power, "MW", 1e3;
    BTU_PER_H: Power, "Btu/h", BTU / 3600.0;
    MMBTU_PER_H: Power, "MMBtu/h", 1e6 * BTU / 3600.0;
    KJ: TotalEnergy, "kJ", 1.0;
    BTU_TOTAL: TotalEnergy, "Btu", BTU;
    MMBTU: TotalEnergy, "MMBtu", 1e6 * BTU;
    KG_PER_KJ: SteamRate, "kg/kJ", 1.0;
    LB_PER_BTU: SteamRate, "lb/Btu", 1.0 / BTU_PER_LB;
    KJ_PER_K: TotalEntropy, "kJ/K", 1.0;
    BTU_PER_R: TotalEntropy, "Btu/°R", 1.8 * BTU;
    KW_PER_K: EntropyFlow, "kW/K", 1.0;
    BTU_PER_H_R: EntropyFlow, "Btu/(h·°R)", 1.8 * BTU / 3600.0;
    G_PER_MOL: MolarMass, "g/mol", 1.0;
    KJ_PER_MOL: MolarEnergy, "kJ/mol", 1e3;
    J_PER_MOL: MolarEnergy, "J/mol", 1.0;
    KCAL_PER_MOL: MolarEnergy, "kcal/mol", 4184.0;
    CAL_PER_MOL: MolarEnergy, "cal/mol", 4.184;
    // Molar quantities use the thermochemical calorie and Btu, as heat-capacity tables do.
    BTU_PER_LBMOL: MolarEnergy, "Btu/lb mol", 4.184 / 1.8;
    J_PER_MOL_K: MolarHeatCapacity, "J/(mol·K)", 1.0;
    CAL_PER_MOL_K: MolarHeatCapacity, "cal/(mol·K)", 4.184;
    BTU_PER_LBMOL_F: MolarHeatCapacity, "Btu/(lb mol·°F)", 4.184;
}

pub const ACCELERATION: Powers = Powers([0.0, 1.0, -2.0, 0.0, 0.0]);
pub const M_PER_S2: Unit = Unit::new("m/s²", Dimension::Other(ACCELERATION), 1.0);
pub const FT_PER_S2: Unit = Unit::new("ft/s²", Dimension::Other(ACCELERATION), FOOT);

pub const BARG: Unit = BAR.counted_from(Reference::Gauge, "barg");

/// The listed units that are not absolute.
static RELATIVE_UNITS: [Unit; 12] = [
    BARG,
    PSIA.counted_from(Reference::Gauge, "psig"),
    KPA.counted_from(Reference::Gauge, "kPag"),
    MPA.counted_from(Reference::Gauge, "MPag"),
    KGF_PER_CM2.counted_from(Reference::Gauge, "kgf/cm²g"),
    KPA.counted_from(Reference::Vacuum, "kPa vac"),
    MMHG.counted_from(Reference::Vacuum, "mmHg vac"),
    INHG.counted_from(Reference::Vacuum, "inHg vac"),
    KELVIN.counted_from(Reference::Superheat, "K superheat"),
    KELVIN.counted_from(Reference::Subcooling, "K subcooling"),
    FAHRENHEIT.counted_from(Reference::Superheat, "°F superheat"),
    FAHRENHEIT.counted_from(Reference::Subcooling, "°F subcooling"),
];

impl Unit {
    pub(super) const fn new(symbol: &'static str, dimension: Dimension, scale: f64) -> Self {
        Self { symbol, dimension, scale, offset: 0.0, reference: Reference::Absolute }
    }

    /// This absolute unit's step, counted from somewhere else.
    pub(super) const fn counted_from(self, reference: Reference, symbol: &'static str) -> Self {
        let counts_down = matches!(reference, Reference::Vacuum | Reference::Subcooling);
        let scale = if counts_down { -self.scale } else { self.scale };
        Self { symbol, scale, offset: 0.0, reference, ..self }.at_atmosphere(ATMOSPHERE)
    }

    pub const fn uses_atmosphere(self) -> bool {
        matches!(self.reference, Reference::Gauge | Reference::Vacuum)
    }

    pub fn is_from_boiling(self) -> bool {
        matches!(self.reference, Reference::Superheat | Reference::Subcooling)
    }

    /// This unit under another atmosphere, given in MPa.
    pub const fn at_atmosphere(self, atmosphere: f64) -> Self {
        if self.uses_atmosphere() { Self { offset: atmosphere / self.scale, ..self } } else { self }
    }

    /// The absolute unit with the same step.
    pub fn absolute(self) -> Self {
        if self.reference == Reference::Absolute {
            return self;
        }
        self.dimension.unit_of_size(self.scale.abs())
    }

    pub fn is_listed_symbol(text: &str) -> bool {
        UNITS.iter().chain(&RELATIVE_UNITS).any(|unit| unit.symbol == text)
    }

    /// A unit that is only ever shown, never converted.
    pub const fn label(symbol: &'static str) -> Self {
        Self { symbol, ..NONE }
    }

    pub fn to_base(self, value: f64) -> f64 {
        (value + self.offset) * self.scale
    }

    /// Like [`Self::to_base`], less the binary rounding that would put 32 °F below 273.15 K.
    pub fn to_base_decimal(self, value: f64) -> f64 {
        if self.scale == 1.0 && self.offset == 0.0 {
            return value;
        }
        round_to_digits(self.to_base(value), 15)
    }

    /// A base value expressed in this unit.
    pub fn express(&self, base: f64) -> f64 {
        let value = base / self.scale - self.offset;
        // What is left of 273.15 − 273.15 is rounding, and should read as zero.
        if value.abs() < self.offset.abs() * 1e-14 { 0.0 } else { value }
    }
}

impl Dimension {
    /// The listed units that are absolute.
    pub fn units(self) -> impl Iterator<Item = Unit> {
        UNITS.iter().copied().filter(move |unit| unit.dimension == self)
    }

    /// All the listed units.
    pub fn menu(self) -> impl Iterator<Item = Unit> {
        self.units()
            .chain(RELATIVE_UNITS.iter().copied().filter(move |unit| unit.dimension == self))
    }

    /// The listed unit with this step, or else the usual one.
    fn unit_of_size(self, scale: f64) -> Unit {
        self.units().find(|unit| unit.scale == scale).unwrap_or(self.usual_unit())
    }

    /// The first listed unit, in which most fields take a bare number.
    pub fn usual_unit(self) -> Unit {
        self.units().next().unwrap_or(NONE)
    }

    /// The units' symbols, listed for a message.
    pub fn symbols(self) -> String {
        let symbols: Vec<_> = self
            .menu()
            .filter(|unit| !unit.symbol.is_empty() && !unit.is_from_boiling())
            .map(|unit| unit.symbol)
            .collect();
        symbols.join(", ")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Factors from NIST Special Publication 811, appendix B.
    #[test]
    fn factors_match_nist() {
        for (unit, factor) in [
            (PSIA, 6.894_757e-3),
            (MMHG, 1.333_224e-4),
            (INHG, 3.386_389e-3),
            (FT3_PER_LB, 6.242_796e-2),
            (LB_PER_FT3, 16.018_46),
            (BTU_LB_R, 4.1868),
            (LB_PER_FT_H, 4.133_789e-4),
            (BTU_H_FT_F, 1.730_735),
            (LBF_PER_FT, 14.593_90),
            (FT2_PER_S, 9.290_304e-2),
            (FT2_PER_H, 2.580_64e-5),
            (PER_PSI, 1.0 / 6.894_757e-3),
            (F_PER_PSI, 0.555_555_6 / 6.894_757e-3),
            (BTU_PER_H, 2.930_711e-4),
        ] {
            assert!((unit.scale / factor - 1.0).abs() < 5e-7, "{}", unit.symbol);
        }
    }

    #[test]
    fn range_limits_convert_exactly() {
        assert_eq!(FAHRENHEIT.to_base_decimal(32.0), 273.15);
        assert_eq!(CELSIUS.to_base_decimal(350.0), 623.15);
        assert_eq!(CELSIUS.to_base_decimal(800.0), 1073.15);
        assert_eq!(BAR.to_base_decimal(1000.0), 100.0);
        assert_eq!(FAHRENHEIT.express(KELVIN.to_base(459.67 / 1.8)), 0.0);
    }

    #[test]
    fn every_symbol_finds_its_unit_in_any_case() {
        for unit in UNITS.iter().chain(&RELATIVE_UNITS) {
            assert_eq!(unit.dimension.find_unit(&unit.symbol.to_ascii_uppercase()), Some(*unit));
        }
    }
}
