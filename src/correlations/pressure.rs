//! The pressure that a formula for the vapour's volume gives at a temperature and a volume.

use super::{Model, ModelPhase};
use crate::numerics::roots::{brent, straddles};
use crate::units::Property::{self, Pressure, Volume};

/// The search widens by this factor at each step.
const WIDENING: f64 = 1.25;
/// With this many steps it reaches about a hundred times the true pressure, and a hundredth of it.
const STEPS: i32 = 20;

/// The property whose formulas give this one. That is the volume for the pressure.
pub fn formulas_behind(property: Property) -> Property {
    if property == Pressure { Volume } else { property }
}

impl Model {
    /// In MPa, from K and m³/kg. A formula that is written for v is solved for the pressure that
    /// lies nearest to `near`. `None` if there is no positive one.
    pub(crate) fn pressure_at(&self, t: f64, v: f64, near: f64) -> Option<f64> {
        let found = match &self.pressure {
            Some(equation) => equation.0(t, v),
            None if self.phase.serves(ModelPhase::Vapour) => self.solved_for_pressure(t, v, near),
            None => None,
        };
        found.filter(|p| p.is_finite() && *p > 0.0)
    }

    fn solved_for_pressure(&self, t: f64, v: f64, near: f64) -> Option<f64> {
        let relation = self.relation(Volume)?;
        let excess = |p| relation.at(t, p).map_or(f64::NAN, |volume| volume / v - 1.0);
        let sample = |step: i32| {
            let p = near * WIDENING.powi(step);
            (p, excess(p))
        };
        let root_between = |(inner, outer)| {
            let (a, b) = (sample(inner), sample(outer));
            let root = straddles(a.1, b.1).then(|| brent(&excess, a, b));
            // A pole changes the sign too.
            root.filter(|&p| excess(p).abs() < 1e-9)
        };
        (0..STEPS).flat_map(|step| [(step, step + 1), (-step, -step - 1)]).find_map(root_between)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::correlations::Catalogue;

    #[test]
    fn each_formula_gives_back_the_pressure_that_its_volume_came_from() {
        let catalogue = Catalogue::standard();
        for model in catalogue.serving(Volume, ModelPhase::Vapour) {
            for (t, p) in [(400.0, 0.1), (573.15, 5.0), (773.15, 15.0)] {
                let v = model.evaluate(Volume, t, p).unwrap();
                let back = model.pressure_at(t, v, 1.4 * p).unwrap();
                assert!((back / p - 1.0).abs() < 1e-8, "{} at {t} K: {back}", model.id);
            }
        }
    }

    #[test]
    fn a_volume_smaller_than_the_molecules_has_no_pressure() {
        let catalogue = Catalogue::standard();
        for id in ["van-der-waals", "redlich-kwong", "soave", "peng-robinson", "kell"] {
            assert_eq!(catalogue.get(id).unwrap().pressure_at(650.0, 0.001, 100.0), None, "{id}");
        }
    }
}
