//! What a unit measures, and the powers of kg, m, s, K and mol that this stands for.

use std::ops::{Add, Mul};

/// What a unit measures.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dimension {
    Number,
    /// A quality, which may also be given as wetness or in words.
    Fraction,
    /// Any other part of a whole, such as an efficiency.
    Ratio,
    /// A cycle's heat for each unit of its work.
    HeatRate,
    Temperature,
    TemperatureDifference,
    Pressure,
    /// Per unit mass, as are `Energy` and `Entropy`.
    Volume,
    Density,
    Energy,
    Entropy,
    Speed,
    Viscosity,
    Conductivity,
    SurfaceTension,
    Diffusivity,
    PerTemperature,
    PerPressure,
    TemperaturePerPressure,
    Mass,
    Length,
    Area,
    TotalVolume,
    Time,
    Force,
    MassFlow,
    VolumeFlow,
    Power,
    /// Heat or work.
    TotalEnergy,
    /// The steam that it takes to give a unit of work.
    SteamRate,
    TotalEntropy,
    EntropyFlow,
    /// Moles of any substance. A mole of water counts as a mass, and needs none of the next four.
    Amount,
    MolarMass,
    MolarEnergy,
    MolarHeatCapacity,
    /// One without a name, as a formula may give. Its base unit is the coherent SI one.
    Other(Powers),
}

/// The powers of kg, m, s, K and mol. A root makes them fractions.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Powers(pub [f32; 5]);

/// Each dimension with its powers, and the size of its base unit in coherent SI. Of several with the
/// same powers, a formula's result is the first.
const NAMED: &[(Dimension, [i8; 5], f64)] = &[
    (Dimension::Fraction, [0, 0, 0, 0, 0], 1.0),
    (Dimension::Number, [0, 0, 0, 0, 0], 1.0),
    (Dimension::Ratio, [0, 0, 0, 0, 0], 1.0),
    (Dimension::HeatRate, [0, 0, 0, 0, 0], 1.0 / 3600.0),
    (Dimension::Temperature, [0, 0, 0, 1, 0], 1.0),
    (Dimension::TemperatureDifference, [0, 0, 0, 1, 0], 1.0),
    (Dimension::Pressure, [1, -1, -2, 0, 0], 1e6),
    (Dimension::Volume, [-1, 3, 0, 0, 0], 1.0),
    (Dimension::Density, [1, -3, 0, 0, 0], 1.0),
    (Dimension::Energy, [0, 2, -2, 0, 0], 1e3),
    (Dimension::Entropy, [0, 2, -2, -1, 0], 1e3),
    (Dimension::Speed, [0, 1, -1, 0, 0], 1.0),
    (Dimension::Viscosity, [1, -1, -1, 0, 0], 1.0),
    (Dimension::Conductivity, [1, 1, -3, -1, 0], 1.0),
    (Dimension::SurfaceTension, [1, 0, -2, 0, 0], 1.0),
    (Dimension::Diffusivity, [0, 2, -1, 0, 0], 1.0),
    (Dimension::PerTemperature, [0, 0, 0, -1, 0], 1.0),
    (Dimension::PerPressure, [-1, 1, 2, 0, 0], 1e-6),
    (Dimension::TemperaturePerPressure, [-1, 1, 2, 1, 0], 1e-6),
    (Dimension::Mass, [1, 0, 0, 0, 0], 1.0),
    (Dimension::Length, [0, 1, 0, 0, 0], 1.0),
    (Dimension::Area, [0, 2, 0, 0, 0], 1.0),
    (Dimension::TotalVolume, [0, 3, 0, 0, 0], 1.0),
    (Dimension::Time, [0, 0, 1, 0, 0], 1.0),
    (Dimension::Force, [1, 1, -2, 0, 0], 1.0),
    (Dimension::MassFlow, [1, 0, -1, 0, 0], 1.0),
    (Dimension::VolumeFlow, [0, 3, -1, 0, 0], 1.0),
    (Dimension::Power, [1, 2, -3, 0, 0], 1e3),
    (Dimension::TotalEnergy, [1, 2, -2, 0, 0], 1e3),
    (Dimension::SteamRate, [0, -2, 2, 0, 0], 1e-3),
    (Dimension::TotalEntropy, [1, 2, -2, -1, 0], 1e3),
    (Dimension::EntropyFlow, [1, 2, -3, -1, 0], 1e3),
    (Dimension::Amount, [0, 0, 0, 0, 1], 1.0),
    (Dimension::MolarMass, [1, 0, 0, 0, -1], 1e-3),
    (Dimension::MolarEnergy, [1, 2, -2, 0, -1], 1.0),
    (Dimension::MolarHeatCapacity, [1, 2, -2, -1, -1], 1.0),
];

impl Dimension {
    pub fn with_powers(powers: Powers) -> Self {
        let named = NAMED.iter().find(|row| Powers(row.1.map(f32::from)).is_like(powers));
        named.map_or(Self::Other(powers), |row| row.0)
    }

    pub fn powers(self) -> Powers {
        match self {
            Self::Other(powers) => powers,
            _ => self.row().map(|row| Powers(row.1.map(f32::from))).unwrap_or_default(),
        }
    }

    /// The size of its base unit in coherent SI: 10⁶ for a pressure, whose base unit is the MPa.
    pub fn base_size(self) -> f64 {
        self.row().map_or(1.0, |row| row.2)
    }

    fn row(self) -> Option<&'static (Self, [i8; 5], f64)> {
        NAMED.iter().find(|row| row.0 == self)
    }
}

impl Powers {
    /// Allows for the rounding of a power such as a third.
    pub fn is_like(self, other: Self) -> bool {
        self.0.iter().zip(other.0).all(|(a, b)| (a - b).abs() < 1e-5)
    }

    pub fn moles(self) -> f32 {
        self.0[4]
    }

    /// These powers with each mole counted as a mass.
    pub fn by_mass(self) -> Self {
        let [kg, m, s, k, mol] = self.0;
        Self([kg + mol, m, s, k, 0.0])
    }
}

/// The powers of a product.
impl Add for Powers {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(std::array::from_fn(|index| self.0[index] + other.0[index]))
    }
}

/// The powers after raising to an exponent.
impl Mul<f32> for Powers {
    type Output = Self;
    fn mul(self, exponent: f32) -> Self {
        Self(self.0.map(|power| power * exponent))
    }
}
