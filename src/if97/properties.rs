//! The properties of a state, one by one and by name.

use super::limits::T_REGION_5;
use super::{Phase, R, State, region2, region5};
use crate::fluid::accessors::accessors;
use crate::fluid::state::Formulation;
use crate::units::Property;

const FORMULATION: Formulation = Formulation { gas_constant: R, ideal_gibbs, dp_drho: None };

accessors!(State, FORMULATION);

/// g/RT of the ideal gas at 1 MPa.
fn ideal_gibbs(t: f64) -> f64 {
    if t > T_REGION_5 {
        (region5::IDEAL.evaluate)(1.0, region5::T_STAR / t).f
    } else {
        (region2::IDEAL.evaluate)(1.0, region2::T_STAR / t).f
    }
}

/// As a map from the id of each property that the state has to its value in base units.
/// Those of [`Property::MORE`] are left out.
///
/// ```
/// let state = steamlab::if97::State::from_temperature_pressure(300.0, 3.0)?;
/// assert!(serde_json::to_string(&state)?.starts_with(r#"{"T":300.0,"p":3.0,"v":0.0010021"#));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[cfg(feature = "serde")]
impl serde::Serialize for State {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(Property::basic().filter_map(|key| Some((key, self.get(key)?))))
    }
}
