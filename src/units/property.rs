//! The properties of water that the library names.

use super::ParseError;
use super::dimension::Dimension;

macro_rules! properties {
    ($($variant:ident: $id:literal, $symbol:literal, $name:literal, $dimension:ident;)*) => {
        /// A property of a state, or of saturation.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Property {
            $(#[doc = concat!("`", $id, "`: ", $name, ".")] $variant),*
        }

        const ALL: &[Property] = &[$(Property::$variant),*];
        /// Id, symbol, name and dimension, in the order of the variants.
        const FACTS: &[(&str, &str, &str, Dimension)] =
            &[$(($id, $symbol, $name, Dimension::$dimension)),*];
    };
}

properties! {
    Temperature: "T", "T", "temperature", Temperature;
    Pressure: "p", "p", "pressure", Pressure;
    Quality: "x", "x", "quality", Fraction;
    Volume: "v", "v", "specific volume", Volume;
    Density: "rho", "ρ", "density", Density;
    InternalEnergy: "u", "u", "internal energy", Energy;
    Enthalpy: "h", "h", "enthalpy", Energy;
    Entropy: "s", "s", "entropy", Entropy;
    IsobaricHeatCapacity: "cp", "c_p", "isobaric heat capacity", Entropy;
    IsochoricHeatCapacity: "cv", "c_v", "isochoric heat capacity", Entropy;
    SpeedOfSound: "w", "w", "speed of sound", Speed;
    Compressibility: "Z", "Z", "compressibility factor", Number;
    Viscosity: "viscosity", "μ", "viscosity", Viscosity;
    Conductivity: "conductivity", "λ", "thermal conductivity", Conductivity;
    Prandtl: "Pr", "Pr", "Prandtl number", Number;
    SaturationTemperature: "Tsat", "T_sat", "saturation temperature", Temperature;
    SaturationPressure: "psat", "p_sat", "vapour pressure", Pressure;
    LiquidVolume: "vf", "v_f", "liquid specific volume", Volume;
    VapourVolume: "vg", "v_g", "vapour specific volume", Volume;
    LiquidInternalEnergy: "uf", "u_f", "liquid internal energy", Energy;
    VapourInternalEnergy: "ug", "u_g", "vapour internal energy", Energy;
    LiquidEnthalpy: "hf", "h_f", "liquid enthalpy", Energy;
    VapourEnthalpy: "hg", "h_g", "vapour enthalpy", Energy;
    LatentHeat: "hfg", "h_fg", "latent heat", Energy;
    LiquidEntropy: "sf", "s_f", "liquid entropy", Entropy;
    VapourEntropy: "sg", "s_g", "vapour entropy", Entropy;
    SurfaceTension: "sigma", "σ", "surface tension", SurfaceTension;
    GibbsEnergy: "g", "g", "Gibbs energy", Energy;
    HelmholtzEnergy: "helmholtz", "a", "Helmholtz energy", Energy;
    KinematicViscosity: "nu", "ν", "kinematic viscosity", Diffusivity;
    ThermalDiffusivity: "diffusivity", "α", "thermal diffusivity", Diffusivity;
    Expansion: "expansion", "β", "volume expansion coefficient", PerTemperature;
    IsothermalCompressibility: "kappa", "κ_T", "isothermal compressibility", PerPressure;
    JouleThomson: "joule-thomson", "μ_JT", "Joule–Thomson coefficient", TemperaturePerPressure;
    IsentropicExponent: "exponent", "k", "isentropic exponent", Number;
    Fugacity: "fugacity", "f", "fugacity", Pressure;
    Permittivity: "permittivity", "ε_r", "relative permittivity", Number;
    Ionization: "pKw", "pK_w", "ionization constant", Number;
    VaporisationVolume: "vfg", "v_fg", "volume of vaporisation", Volume;
    VaporisationInternalEnergy: "ufg", "u_fg", "internal energy of vaporisation", Energy;
    VaporisationEntropy: "sfg", "s_fg", "entropy of vaporisation", Entropy;
}

impl Property {
    /// The properties that can be inputs, in the order in which a pair is written.
    pub(crate) const INPUTS: [Self; 8] = [
        Self::Temperature,
        Self::Pressure,
        Self::Quality,
        Self::Volume,
        Self::Density,
        Self::InternalEnergy,
        Self::Enthalpy,
        Self::Entropy,
    ];

    /// What a standard's check tables give for a state of known T and p.
    pub(crate) const THERMODYNAMIC: [Self; 8] = [
        Self::Volume,
        Self::Density,
        Self::InternalEnergy,
        Self::Enthalpy,
        Self::Entropy,
        Self::IsobaricHeatCapacity,
        Self::IsochoricHeatCapacity,
        Self::SpeedOfSound,
    ];

    /// The columns of a table of saturation, in their order.
    pub(crate) const SATURATED: [Self; 14] = [
        Self::SaturationTemperature,
        Self::SaturationPressure,
        Self::LiquidVolume,
        Self::VaporisationVolume,
        Self::VapourVolume,
        Self::LiquidInternalEnergy,
        Self::VaporisationInternalEnergy,
        Self::VapourInternalEnergy,
        Self::LiquidEnthalpy,
        Self::LatentHeat,
        Self::VapourEnthalpy,
        Self::LiquidEntropy,
        Self::VaporisationEntropy,
        Self::VapourEntropy,
    ];

    /// The less common properties of a state, which batches and serialised states leave out.
    pub const MORE: &[Self] = &[
        Self::GibbsEnergy,
        Self::HelmholtzEnergy,
        Self::KinematicViscosity,
        Self::ThermalDiffusivity,
        Self::Expansion,
        Self::IsothermalCompressibility,
        Self::JouleThomson,
        Self::IsentropicExponent,
        Self::Fugacity,
        Self::Permittivity,
        Self::Ionization,
    ];

    /// Its values at saturation: the liquid's, the difference, and the vapour's.
    pub(crate) const fn sides(self) -> Option<[Self; 3]> {
        use Property::*;
        match self {
            Volume => Some([LiquidVolume, VaporisationVolume, VapourVolume]),
            InternalEnergy => {
                Some([LiquidInternalEnergy, VaporisationInternalEnergy, VapourInternalEnergy])
            }
            Enthalpy => Some([LiquidEnthalpy, LatentHeat, VapourEnthalpy]),
            Entropy => Some([LiquidEntropy, VaporisationEntropy, VapourEntropy]),
            _ => None,
        }
    }

    /// The name used in links, markup and CSV headers.
    pub fn id(self) -> &'static str {
        FACTS[self as usize].0
    }

    /// The property with this [id](Self::id).
    pub fn from_id(id: &str) -> Option<Self> {
        Self::all().find(|property| property.id() == id)
    }

    /// The input of a state that has this id, in any letter case.
    pub(crate) fn input_named(id: &str) -> Option<Self> {
        Self::INPUTS.into_iter().find(|input| input.id().eq_ignore_ascii_case(id))
    }

    /// Reads a value as a person types it (`300 degC`, `1,5 bar`, `0.5/0.59`, `78% dry`) into base
    /// units. Gauge and vacuum count from the standard atmosphere.
    /// A bare number is in °C, MPa, m³/kg, kJ/kg or kJ/(kg·K).
    ///
    /// # Errors
    /// The text is no number, is ambiguous, or has a unit that does not fit.
    pub fn parse(self, text: &str) -> Result<f64, ParseError> {
        super::quantity::parse(text, self.dimension().usual_unit()).map(|typed| typed.base())
    }

    /// A value in base units, converted to the unit of this name.
    ///
    /// ```
    /// use steamlab::units::Property::{Pressure, Temperature};
    ///
    /// assert_eq!(Temperature.convert(373.15, "°F")?.round(), 212.0);
    /// assert_eq!(Pressure.convert(1.0, "bar")?, 10.0);
    /// assert!(Pressure.convert(1.0, "kJ/kg").is_err());
    /// # Ok::<(), steamlab::units::ParseError>(())
    /// ```
    ///
    /// # Errors
    /// The unit is unknown, or measures something else.
    pub fn convert(self, value: f64, unit: &str) -> Result<f64, ParseError> {
        Ok(self.dimension().unit_named(unit)?.express(value))
    }

    /// Every property.
    pub fn all() -> impl Iterator<Item = Self> {
        ALL.iter().copied()
    }

    /// The properties that files, stored formulas and serialised states hold. The list is fixed,
    /// so that a new property neither adds a column nor claims a header such as `g`.
    pub(crate) fn basic() -> impl Iterator<Item = Self> {
        ALL[..=Self::SurfaceTension as usize].iter().copied()
    }

    /// The symbol, with `_` before a subscript.
    pub fn symbol(self) -> &'static str {
        FACTS[self as usize].1
    }

    /// The name in words, such as "specific volume".
    pub fn name(self) -> &'static str {
        FACTS[self as usize].2
    }

    /// The name as it starts a line.
    pub(crate) fn title(self) -> String {
        crate::numerals::format::capitalised(self.name())
    }

    pub(crate) fn dimension(self) -> Dimension {
        FACTS[self as usize].3
    }

    /// Whether it belongs to the saturation line rather than to one state.
    pub(crate) fn is_saturation(self) -> bool {
        Self::SATURATED.contains(&self) || self == Self::SurfaceTension
    }

    /// Whether saturated liquid and vapour have different values of it.
    pub(crate) fn has_two_phases(self) -> bool {
        !matches!(self, Self::Temperature | Self::Pressure | Self::Quality) && !self.is_saturation()
    }

    /// Below this size a value is mostly the choice of datum, or about to change sign, and
    /// a percent of it misleads.
    pub(crate) fn near_zero(self) -> f64 {
        match self.dimension() {
            Dimension::Energy => 1.0,
            Dimension::Entropy => 0.005,
            Dimension::PerTemperature => 1e-5,
            Dimension::TemperaturePerPressure => 0.005,
            _ => 0.0,
        }
    }
}

/// As its [id](Property::id), which stays the same in later releases.
#[cfg(feature = "serde")]
impl serde::Serialize for Property {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.id())
    }
}

#[cfg(feature = "serde")]
impl<'de> serde::Deserialize<'de> for Property {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let id = String::deserialize(deserializer)?;
        Self::from_id(&id).ok_or_else(|| serde::de::Error::custom(format!("no property “{id}”")))
    }
}
