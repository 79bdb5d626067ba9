//! One state of water, and the region whose equation gives it.

use crate::fluid::state::{Fluid, Phase};

/// A region of IF97.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Region {
    /// Liquid up to 623.15 K.
    One = 1,
    /// Vapour up to 1073.15 K.
    Two,
    /// Dense fluid around the critical point.
    Three,
    /// Saturated and wet states.
    Four,
    /// Vapour above 1073.15 K.
    Five,
}

/// A state of water within IF97's range.
///
/// ```
/// use steamlab::if97::solve;
/// use steamlab::units::Property::{Pressure, Quality};
///
/// let wet = solve((Pressure, 1.0), (Quality, 0.5))?[0];
/// println!("{} K, {} kJ/kg, {} m³/kg", wet.temperature(), wet.enthalpy(), wet.specific_volume());
/// assert_eq!(wet.quality(), Some(0.5));
/// assert_eq!(wet.speed_of_sound(), None);
/// # Ok::<(), steamlab::if97::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct State {
    pub(crate) region: Region,
    pub(crate) fluid: Fluid,
}

impl State {
    #[inline]
    pub(super) fn new(region: Region, fluid: Fluid) -> Self {
        Self { region, fluid }
    }

    /// This state with the pressure that it was sought at, in place of that value's last bits.
    #[inline]
    pub(super) fn with_pressure(self, p: f64) -> Self {
        Self { fluid: Fluid { p, ..self.fluid }, ..self }
    }

    /// The IF97 region.
    pub fn region(&self) -> Region {
        self.region
    }

    /// The phase as a textbook names it, such as "Wet steam".
    pub(crate) fn phase_name(&self) -> &'static str {
        self.fluid.phase_name()
    }

    /// Whether this is gas-like, so that a formula for vapour has a meaning here.
    pub(crate) fn is_vapour(&self) -> bool {
        self.fluid.x.map_or(self.phase() != Phase::Liquid, |x| x == 1.0)
    }

    /// Whether this is compressed or saturated liquid.
    pub(crate) fn is_liquid(&self) -> bool {
        self.phase() == Phase::Liquid || self.fluid.x == Some(0.0)
    }

    /// Whether T and v, which fix a state, agree within these relative distances.
    pub(crate) fn is_within(&self, other: &Self, temperature: f64, volume: f64) -> bool {
        (self.fluid.t - other.fluid.t).abs() <= temperature * self.fluid.t
            && (self.fluid.v - other.fluid.v).abs() <= volume * self.fluid.v
    }
}
