//! The one way from two given values to a state: of IF97, of IAPWS-95 or of ice.

mod beyond;
mod cold;
pub mod slips;
pub mod uncertainty;

pub use beyond::BeyondIf97;
pub use cold::COLDEST;

use crate::iapws95;
use crate::ice::{self, ICE};
use crate::if97::dome_edge::{self, Given, solve_given};
use crate::if97::{self, Saturation};
use crate::units::Property::{self, Temperature};
use crate::units::notation::Notation;

/// The standard that gives a state.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Standard {
    pub id: &'static str,
    pub name: &'static str,
}

impl Standard {
    pub const IF97: Self = Self { id: if97::IF97, name: "IF97" };
    const FLUID: Self = Self { id: iapws95::IAPWS95, name: "IAPWS-95" };
    const SOLID: Self = Self { id: ICE, name: "IAPWS-06" };
    const SOLID_AND_FLUID: Self = Self { id: ICE, name: "IAPWS-06 and IAPWS-95" };
}

/// Which standards may give a state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standards {
    OnlyIf97,
    /// IF97 wherever it holds, and the others beyond it.
    All,
}

/// What two given values fix.
#[derive(Clone, Debug, PartialEq)]
pub enum Found {
    /// One or several.
    States(Vec<if97::State>),
    /// T and p are on the saturation line, and the quality is still open.
    Boiling(Box<Saturation>),
    Beyond(BeyondIf97),
}

/// Why there is no state.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Error {
    If97(if97::Error),
    /// The other standards have none either.
    NoStandard(iapws95::Error),
    /// With the property that was given beside the quality.
    NoSublimation(Property, ice::Error),
}

pub fn solve(a: Given, b: Given, standards: Standards) -> Result<Found, Error> {
    match solve_given(a, b) {
        Ok(dome_edge::Found::States(states)) => Ok(Found::States(states)),
        Ok(dome_edge::Found::Boiling(line)) => Ok(Found::Boiling(line)),
        Err(refusal) => {
            let beyond = (standards == Standards::All).then(|| BeyondIf97::solve(a, b)).flatten();
            beyond.unwrap_or(Err(Error::If97(refusal))).map(Found::Beyond)
        }
    }
}

impl Found {
    /// The one state that is meant. Boiling water needs its `quality`, and `pick` chooses among several, from 0.
    pub fn settled(self, quality: Option<f64>, pick: usize) -> Option<State> {
        match self {
            Self::States(states) => states.get(pick).or(states.first()).map(|&state| state.into()),
            Self::Boiling(line) => line.with_quality(quality?).ok().map(State::from),
            Self::Beyond(state) => Some(State::Beyond(state)),
        }
    }
}

/// A state of whichever standard holds there.
#[derive(Clone, Debug, PartialEq)]
pub enum State {
    If97(Box<if97::State>),
    Beyond(BeyondIf97),
}

impl From<if97::State> for State {
    fn from(state: if97::State) -> Self {
        Self::If97(Box::new(state))
    }
}

impl State {
    /// The first state that has two exact values, in base units.
    pub fn with(a: (Property, f64), b: (Property, f64)) -> Option<Self> {
        let found = solve(Given::exact(a.0, a.1), Given::exact(b.0, b.1), Standards::All);
        found.ok()?.settled(None, 0)
    }

    /// Its T and p.
    pub fn place(&self) -> (f64, f64) {
        match self {
            Self::If97(state) => (state.temperature(), state.pressure()),
            Self::Beyond(state) => state.place(),
        }
    }

    /// NaN for a property that it does not have.
    pub fn value(&self, property: Property) -> f64 {
        self.get(property).unwrap_or(f64::NAN)
    }

    /// A number that changes wherever its properties have a corner or a jump.
    pub fn piece(&self) -> u8 {
        match self {
            Self::If97(state) => state.region() as u8,
            Self::Beyond(BeyondIf97::OnePhase { stable, .. }) => {
                10 + u8::from(matches!(**stable, ice::Stable::Fluid(_)))
            }
            Self::Beyond(BeyondIf97::IceAndVapour { .. }) => 12,
            Self::Beyond(BeyondIf97::IceAndLiquid { .. }) => 13,
        }
    }

    /// The liquid's share of the mass, where ice is melting.
    pub fn melted(&self) -> Option<f64> {
        match self {
            Self::Beyond(BeyondIf97::IceAndLiquid { melted, .. }) => Some(*melted),
            _ => None,
        }
    }

    pub fn get(&self, property: Property) -> Option<f64> {
        match self {
            Self::If97(state) => state.get(property),
            Self::Beyond(state) => state.get(property),
        }
    }

    pub fn of_if97(&self) -> Option<if97::State> {
        match self {
            Self::If97(state) => Some(**state),
            Self::Beyond(_) => None,
        }
    }

    pub fn phase_name(&self) -> String {
        match self {
            Self::If97(state) => state.phase_name().to_owned(),
            Self::Beyond(state) => state.phase_name(),
        }
    }

    /// `None` for a high-pressure ice, which is only named.
    pub fn standard(&self) -> Option<Standard> {
        match self {
            Self::If97(_) => Some(Standard::IF97),
            Self::Beyond(state) => state.standard(),
        }
    }
}

impl Error {
    /// The input at fault, where it is one.
    pub fn property(self) -> Option<Property> {
        match self {
            Self::If97(error) => error.property(),
            Self::NoStandard(error) => Some(error.property().unwrap_or(Temperature)),
            Self::NoSublimation(property, _) => Some(property),
        }
    }

    /// In the user's units, and with advice on typing.
    pub fn describe(self, notation: Notation) -> String {
        match self {
            Self::If97(error) => slips::explain(error, notation),
            Self::NoStandard(error) => {
                format!("This is beyond every standard. {}", error.describe(notation))
            }
            Self::NoSublimation(_, error) => error.describe(notation),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_prints, reference};
    use crate::units::Property::{Enthalpy, Entropy, InternalEnergy, Pressure};

    fn beyond(a: (Property, f64), b: (Property, f64)) -> BeyondIf97 {
        match solve(Given::exact(a.0, a.1), Given::exact(b.0, b.1), Standards::All) {
            Ok(Found::Beyond(state)) => state,
            other => panic!("{a:?}, {b:?}: {other:?}"),
        }
    }

    #[test]
    fn a_cold_state_is_found_again_from_its_pressure_and_its_energy_or_entropy() {
        // Ice, ice in a near vacuum, cold vapour, and a liquid that its pressure keeps from freezing.
        for (t, p) in [(263.15, 0.1), (200.0, 1e-4), (265.0, 1e-5), (270.0, 80.0)] {
            let state = beyond((Temperature, t), (Pressure, p));
            for property in [InternalEnergy, Enthalpy, Entropy] {
                let again = beyond((Pressure, p), (property, state.get(property).unwrap()));
                assert_eq!(again.phase_name(), state.phase_name());
                assert!((again.place().0 - t).abs() < 1e-6, "{property:?} at {t} K");
            }
        }
    }

    #[test]
    fn ice_melts_at_one_temperature() {
        let slush = beyond((Pressure, 0.1), (Enthalpy, -100.0));
        let BeyondIf97::IceAndLiquid { melted, .. } = slush else { panic!("{slush:?}") };
        assert_prints(melted, reference("melted at -100 kJ/kg, 1 bar"));
    }

    #[test]
    fn only_if97_refuses_ice() {
        let [t, p] = [Given::exact(Temperature, 263.15), Given::exact(Pressure, 0.1)];
        assert!(matches!(solve(t, p, Standards::OnlyIf97), Err(Error::If97(_))));
    }
}
