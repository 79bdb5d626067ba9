//! Heating or cooling any substance at one pressure, through melting and boiling.

use crate::ice;
use crate::if97::regions::single_phase;
use crate::if97::{Saturation, T_TRIPLE};
use crate::units::unit::MOLAR_MASS;

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Matter {
    Solid,
    Liquid,
    Vapour,
}

/// A temperature in K, and the phase that the substance has there.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stop {
    pub t: f64,
    pub matter: Matter,
}

/// The temperatures at which a substance changes phase, in K.
#[derive(Clone, Copy)]
pub struct Transitions {
    pub melting: f64,
    pub boiling: f64,
}

/// In g/mol. Books round it to 18, which is still far from ammonia's 17.
pub fn is_molar_mass_of_water(molar_mass: f64) -> bool {
    (molar_mass / MOLAR_MASS - 1.0).abs() < 0.01
}

impl Transitions {
    /// What the substance can be at a temperature. At its melting or boiling point it can be either of
    /// two phases, of which the colder comes first.
    pub fn stops_at(self, t: f64) -> Vec<Stop> {
        /// A change of units leaves no more rounding than this, in K.
        const ROUNDING: f64 = 1e-9;
        let (t, phases): (f64, &[Matter]) = match t {
            t if (t - self.melting).abs() < ROUNDING => {
                (self.melting, &[Matter::Solid, Matter::Liquid])
            }
            t if (t - self.boiling).abs() < ROUNDING => {
                (self.boiling, &[Matter::Liquid, Matter::Vapour])
            }
            t if t < self.melting => (t, &[Matter::Solid]),
            t if t < self.boiling => (t, &[Matter::Liquid]),
            t => (t, &[Matter::Vapour]),
        };
        phases.iter().map(|&matter| Stop { t, matter }).collect()
    }

    /// Whether a substance with these transitions, and a molar mass in g/mol, can be water. Water boils
    /// anywhere, but under no such pressure does it melt far from 0 °C.
    pub fn can_be_water(self, molar_mass: f64) -> bool {
        const MELTING_RANGE: f64 = 3.0;
        is_molar_mass_of_water(molar_mass) && (self.melting - T_TRIPLE).abs() < MELTING_RANGE
    }

    /// The way between two stops. Each leg changes either the temperature or the phase, and there is
    /// at least one.
    pub fn legs(self, from: Stop, to: Stop) -> Vec<(Stop, Stop)> {
        let is_cooling = (to.t, to.matter) < (from.t, from.matter);
        let (cold, hot) = if is_cooling { (to, from) } else { (from, to) };
        let mut stops = vec![cold];
        for (t, below, above) in [
            (self.melting, Matter::Solid, Matter::Liquid),
            (self.boiling, Matter::Liquid, Matter::Vapour),
        ] {
            if cold.matter <= below && above <= hot.matter {
                stops.extend([Stop { t, matter: below }, Stop { t, matter: above }]);
            }
        }
        stops.dedup();
        if stops.len() == 1 || stops.last() != Some(&hot) {
            stops.push(hot);
        }
        if is_cooling {
            stops.reverse();
        }
        stops.windows(2).map(|pair| (pair[0], pair[1])).collect()
    }

    /// The change in water's enthalpy by the standards, in kJ/kg, under the pressure that gives this
    /// boiling point.
    pub fn change_in_water(self, from: Stop, to: Stop) -> Option<f64> {
        let line = Saturation::at_temperature(self.boiling).ok()?;
        let enthalpy = |Stop { t, matter }| {
            Some(match matter {
                Matter::Solid => {
                    ice::State::from_temperature_pressure(t, line.pressure()).ok()?.enthalpy()
                }
                Matter::Liquid if t == self.boiling => line.liquid().enthalpy(),
                Matter::Vapour if t == self.boiling => line.vapour().enthalpy(),
                _ => single_phase(t, line.pressure())?.enthalpy(),
            })
        };
        Some(enthalpy(to)? - enthalpy(from)?)
    }
}
