//! The stable fluid at a temperature with a pressure or a density.

use super::density::{Branch, DENSEST};
use super::helmholtz::{Trial, reduced_pressure};
use super::{Error, P_MAX, Saturation, State, T_MAX, T_MIN};
use crate::fluid::state::ON_SATURATION;
use crate::ice::{Curve, Form};
use crate::if97::limits::P_MIN;
use crate::if97::{RHO_CRITICAL, T_CRITICAL, T_TRIPLE, region4};
use crate::units::Property;

/// The two standards' saturation pressures differ by less than this share.
const SATURATION_GAP: f64 = 3e-4;
/// Below the triple point no stable liquid is thinner, in kg/m³.
const THINNEST_COLD_LIQUID: f64 = 999.0;

impl State {
    /// The stable fluid at a temperature in K and a pressure in MPa.
    ///
    /// # Errors
    /// Outside the range, where ice is stable, and on the saturation line.
    pub fn from_temperature_pressure(temperature: f64, pressure: f64) -> Result<Self, Error> {
        let (t, p) = (temperature, pressure);
        if let Some(form) = Form::stable_at(t, p).filter(|_| p.is_finite()) {
            return Err(Error::Ice(form));
        }
        Error::check(Property::Temperature, t, (T_MIN, T_MAX))?;
        Error::check(Property::Pressure, p, (P_MIN, P_MAX))?;
        let saturated = Error::Saturated { temperature };
        // A stable branch reaches every pressure on its side of saturation.
        stable_branch(t, p).and_then(|branch| Self::on_branch(t, p, branch)).ok_or(saturated)
    }

    /// The state at a temperature in K and a density in kg/m³. Under the dome it is wet steam.
    ///
    /// # Errors
    /// Outside the range, and where some or all of the water is ice.
    pub fn from_temperature_density(temperature: f64, density: f64) -> Result<Self, Error> {
        let (t, rho) = (temperature, density);
        Error::check(Property::Temperature, t, (T_MIN, T_MAX))?;
        Error::check(Property::Density, rho, densities(t))?;
        if t == T_CRITICAL && rho == RHO_CRITICAL {
            return Ok(Self::critical());
        }
        if t < T_TRIPLE {
            let frost = Self::on_branch(t, Curve::Sublimation.evaluate(t), Branch::Vapour);
            if frost.is_some_and(|frost| rho <= frost.density()) {
                return Ok(Self { fluid: Trial::new(t, rho / RHO_CRITICAL).fluid() });
            }
            if rho < THINNEST_COLD_LIQUID {
                return Err(Error::Ice(Form::Ih));
            }
            if t < Curve::MeltingIh.temperatures().0 {
                return Err(Error::Ice(Form::Other));
            }
        } else if t < T_CRITICAL {
            let line = Saturation::at(t);
            let (vf, vg) = (line.liquid().specific_volume(), line.vapour().specific_volume());
            if let Ok(wet) = line.with_quality((1.0 / rho - vf) / (vg - vf)) {
                return Ok(wet);
            }
        }
        let fluid = Trial::new(t, rho / RHO_CRITICAL).fluid();
        // A liquid under tension lies on the side of ice Ih.
        let ice = if fluid.p > 0.0 { Form::stable_at(t, fluid.p) } else { Some(Form::Ih) };
        ice.map_or(Ok(Self { fluid }), |form| Err(Error::Ice(form)))
    }
}

/// The branch of the stable fluid, or `None` on the saturation line.
fn stable_branch(t: f64, p: f64) -> Option<Branch> {
    let side = |line: f64| if p > line { Branch::Liquid } else { Branch::Vapour };
    if t >= T_CRITICAL {
        return Some(Branch::Vapour);
    }
    if t < T_TRIPLE {
        return Some(side(Curve::Sublimation.evaluate(t)));
    }
    let industrial = region4::pressure(t);
    if (p - industrial).abs() > SATURATION_GAP * p {
        return Some(side(industrial));
    }
    let line = Saturation::at(t).pressure();
    ((p - line).abs() > ON_SATURATION * p).then(|| side(line))
}

/// The densities at the least and the greatest pressure.
fn densities(t: f64) -> (f64, f64) {
    let densest = State::on_branch(t, P_MAX, Branch::Liquid);
    let densest = densest.map_or(DENSEST * RHO_CRITICAL, |state| state.density());
    (reduced_pressure(t, P_MIN) * RHO_CRITICAL, densest)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::sampling::steps;

    #[test]
    fn the_saturation_lines_lie_within_the_gap() {
        for t in steps((T_TRIPLE, T_CRITICAL), 2000) {
            let share = Saturation::at(t).pressure() / region4::pressure(t) - 1.0;
            assert!(share.abs() < 0.8 * SATURATION_GAP, "{t} K: {share}");
        }
    }

    #[test]
    fn each_branch_goes_on_past_saturation() {
        for t in steps((T_TRIPLE, 646.0), 500) {
            let line = Saturation::at(t);
            let liquid = State::on_branch(t, 0.9997 * line.pressure(), Branch::Liquid).unwrap();
            let vapour = State::on_branch(t, 1.0003 * line.pressure(), Branch::Vapour).unwrap();
            assert!(
                (0.97..1.0 + 1e-12).contains(&(liquid.density() / line.liquid().density())),
                "{t} K"
            );
            assert!((1.0..1.05).contains(&(vapour.density() / line.vapour().density())), "{t} K");
        }
    }

    #[test]
    fn a_branch_ends_without_a_false_root() {
        for t in steps((300.0, 647.0), 200) {
            assert_eq!(State::on_branch(t, 30.0, Branch::Vapour), None, "{t} K");
        }
        for t in steps((600.0, 647.0), 100) {
            assert_eq!(State::on_branch(t, 0.1, Branch::Liquid), None, "{t} K");
        }
    }
}
