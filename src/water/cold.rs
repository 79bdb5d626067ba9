//! The states that are too cold for IF97, where they are not given by T and p.

use super::BeyondIf97;
use crate::iapws95::{self, Branch};
use crate::ice::{self, Curve, Stable, Sublimation};
use crate::if97::limits::{P_MAX, T_MIN};
use crate::numerics::roots::brent;
use crate::units::Property;

/// The search for ice goes down to this temperature, in K.
pub const COLDEST: f64 = iapws95::T_MIN;
/// The two standards differ a little, so the fluid is sought this far into IF97's range, in K.
const OVERLAP: f64 = 0.1;

/// Each of the three properties rises along an isobar: through ice, its change of phase, and the fluid.
pub fn on_isobar(p: f64, property: Property, value: f64) -> Option<BeyondIf97> {
    let (border, branch) = match Curve::MeltingIh.temperature(p) {
        Some(melting) => (melting, Branch::Liquid),
        None => (Curve::Sublimation.temperature(p)?, Branch::Vapour),
    };
    let ice = |t| Some(Stable::Ice(ice::State::at(t, p)));
    let fluid = |t| iapws95::State::on_branch(t, p, branch).map(Stable::Fluid);
    let between = |phase: &dyn Fn(f64) -> Option<Stable>, (low, high): (f64, f64)| {
        let miss = |t| {
            phase(t).and_then(|state| state.get(property)).map_or(f64::NAN, |found| found - value)
        };
        let (below, above) = (miss(low), miss(high));
        let t =
            (below <= 0.0 && above >= 0.0).then(|| brent(&miss, (low, below), (high, above)))?;
        Some(BeyondIf97::OnePhase { stable: Box::new(phase(t)?), place: (t, p) })
    };
    if p > P_MAX {
        return None;
    }

    let frozen = ice::State::at(border, p);
    let of_ice = frozen.get(property)?;
    if value <= of_ice {
        return between(&ice, (COLDEST, border));
    }
    let thawed = iapws95::State::on_branch(border, p, branch)?;
    let share = (value - of_ice) / (thawed.get(property)? - of_ice);
    match branch {
        _ if share >= 1.0 => between(&fluid, (border, T_MIN + OVERLAP)),
        Branch::Liquid => {
            Some(BeyondIf97::IceAndLiquid { phases: Box::new((frozen, thawed)), melted: share })
        }
        Branch::Vapour => {
            let phases = Box::new(Sublimation::at_pressure(p).ok()?);
            Some(BeyondIf97::IceAndVapour { phases, quality: share })
        }
    }
}

/// The state with a temperature below IF97's and a volume. As that shrinks, the vapour freezes, the ice
/// is compressed, and then it melts.
pub fn on_isotherm(t: f64, v: f64) -> Option<BeyondIf97> {
    let line = Sublimation::at_temperature(t).ok().filter(|_| t < T_MIN && v.is_finite())?;
    let (of_ice, of_vapour) = (line.ice().specific_volume(), line.vapour().specific_volume());
    let between = |phase: &dyn Fn(f64) -> Option<Stable>, (low, high): (f64, f64)| {
        let miss = |p| {
            let volume = phase(p).and_then(|state| state.get(Property::Volume));
            volume.map_or(f64::NAN, |volume| v / volume - 1.0)
        };
        let (below, above) = (miss(low), miss(high));
        let p =
            (below <= 0.0 && above >= 0.0).then(|| brent(&miss, (low, below), (high, above)))?;
        Some(BeyondIf97::OnePhase { stable: Box::new(phase(p)?), place: (t, p) })
    };
    if v > of_vapour {
        let as_ideal_gas = line.pressure() * of_vapour / v;
        let vapour = |p| iapws95::State::on_branch(t, p, Branch::Vapour).map(Stable::Fluid);
        return between(&vapour, (0.5 * as_ideal_gas, line.pressure().min(2.0 * as_ideal_gas)));
    }
    if v >= of_ice {
        let quality = (v - of_ice) / (of_vapour - of_ice);
        return Some(BeyondIf97::IceAndVapour { phases: Box::new(line), quality });
    }
    let melting = Curve::MeltingIh.pressure(t)?;
    let frozen = ice::State::at(t, melting);
    let thawed = iapws95::State::on_branch(t, melting, Branch::Liquid)?;
    let of_ice = frozen.specific_volume();
    match (v - of_ice) / (thawed.specific_volume() - of_ice) {
        ..0.0 => between(&|p| Some(Stable::Ice(ice::State::at(t, p))), (line.pressure(), melting)),
        melted @ ..=1.0 => {
            Some(BeyondIf97::IceAndLiquid { phases: Box::new((frozen, thawed)), melted })
        }
        _ => None,
    }
}
