//! Heating or cooling any substance at one pressure, through melting and boiling.

use crate::ice;
use crate::if97::Saturation;
use crate::if97::regions::single_phase;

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

impl Transitions {
    /// At a transition temperature the substance counts as liquid.
    fn stop_at(self, t: f64) -> Stop {
        let matter = match t {
            t if t < self.melting => Matter::Solid,
            t if t <= self.boiling => Matter::Liquid,
            _ => Matter::Vapour,
        };
        Stop { t, matter }
    }

    /// The way between two temperatures. Each leg changes either the temperature or the phase, and
    /// there is at least one.
    pub fn legs(self, from: f64, to: f64) -> Vec<(Stop, Stop)> {
        let (cold, hot) = (self.stop_at(from.min(to)), self.stop_at(from.max(to)));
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
        if to < from {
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
