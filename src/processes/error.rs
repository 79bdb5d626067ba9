//! Why a process is impossible, and which input is at fault.

use crate::if97;
use crate::units::Property::{Pressure, Temperature};
use crate::units::notation::Notation;
use crate::water::COLDEST;

/// Why a process is impossible.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error("{}", self.cause.describe(Notation::default()))]
#[non_exhaustive]
pub struct Error {
    /// The input to change.
    pub input: Input,
    /// What is wrong with it.
    pub cause: Cause,
}

/// An input of a process.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Input {
    /// What is given of the inlet.
    Inlet,
    /// What is given of the exit, or of a closed system's end state.
    Exit,
    /// The efficiency of a turbine or a nozzle.
    ExpansionEfficiency,
    /// The efficiency of a pump.
    PumpEfficiency,
    /// The speed at an inlet.
    Speed,
    /// The mass flow of a mixer's inlet, by its index.
    Flow(usize),
    /// The heat given to a stream.
    Heat,
    /// The mass or the volume of a closed system.
    Size,
    /// The n of pvⁿ.
    Exponent,
    /// The condenser's pressure.
    Condenser,
    /// The pressure at which steam is reheated.
    ReheatPressure,
    /// The temperature to which it is reheated.
    ReheatTemperature,
    /// A feedwater heater, by its index in [`Rankine::heaters`](super::Rankine::heaters).
    FeedHeater(usize),
    /// The temperature of the source of heat.
    Source,
    /// The temperature of the surroundings.
    Surroundings,
    /// The speed at an exit.
    ExitSpeed,
    /// How far below the bleed's boiling point a closed heater's feed leaves.
    TerminalDifference,
    /// The height between a machine's inlet and its exit.
    Height,
}

/// What is wrong with an input. Pressures are in MPa, and temperatures in K.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Cause {
    /// It leads to a state that IF97 does not have.
    NoState(if97::Error),
    /// It is NaN or infinite.
    NotFinite,
    /// It is zero or less.
    NotPositive,
    /// It is less than zero.
    Negative,
    /// An efficiency is not above 0 and at most 1.
    NotAnEfficiency,
    /// The pressure must lie below this one upstream.
    PressureMustFall(f64),
    /// The pressure must not lie above this one upstream.
    PressureCannotRise(f64),
    /// The pressure must lie above this one, as after a pump or before a valve.
    PressureMustExceed(f64),
    /// The entropy would fall, though no heat leaves.
    EntropyFalls,
    /// A turbine or a cycle would give no work.
    NoWork,
    /// No state on the path has the value.
    NotOnPath,
    /// The property stays the same along the path, so it cannot tell where the path ends.
    HeldConstant,
    /// A cycle's turbine would take in liquid.
    NotSteam,
    /// The pressure is not between those of the turbine's exit and inlet, which are given.
    OutsideTurbine(f64, f64),
    /// Another heater is bled at this pressure.
    SharedBleed(f64),
    /// The heater at this pressure would need a negative bled fraction.
    NegativeBleed(f64),
    /// The temperature must lie above this one.
    TooCold(f64),
    /// The temperature must not lie above this one.
    TooHot(f64),
    /// A cycle's turbine would take in metastable vapour, which no boiler delivers.
    Metastable,
    /// The feed would leave the closed heater at this pressure colder than it enters.
    FeedNotWarmed(f64),
    /// A pump would give out work.
    NeedsNoWork,
    /// The power and the rate of heat would need a mass flow that is not above zero.
    NoFlow,
    /// Ice, liquid and vapour would all be present.
    AtTriplePoint,
    /// The water would be colder than any standard goes.
    BelowStandards,
}

impl Input {
    pub(super) fn fails(self, cause: Cause) -> Error {
        Error { input: self, cause }
    }

    pub(super) fn require(self, holds: bool, cause: Cause) -> Result<(), Error> {
        if holds { Ok(()) } else { Err(self.fails(cause)) }
    }

    pub(super) fn require_positive(self, value: f64) -> Result<(), Error> {
        self.require(value.is_finite(), Cause::NotFinite)?;
        self.require(value > 0.0, Cause::NotPositive)
    }

    pub(super) fn require_efficiency(self, value: f64) -> Result<(), Error> {
        self.require(value > 0.0 && value <= 1.0, Cause::NotAnEfficiency)
    }

    /// Made for `map_err`.
    pub(super) fn no_state(self) -> impl Fn(if97::Error) -> Error {
        move |error| self.fails(Cause::NoState(error))
    }
}

impl Cause {
    /// The message, in the user's units.
    pub(crate) fn describe(self, notation: Notation) -> String {
        let pressure = |p| notation.phrase(Pressure, p);
        let temperature = |t| notation.phrase(Temperature, t);
        match self {
            Self::NoState(error) => error.describe(notation),
            Self::NotFinite => "This is not a finite number.".to_owned(),
            Self::NotPositive => "This must be above zero.".to_owned(),
            Self::Negative => "This cannot be below zero.".to_owned(),
            Self::NotAnEfficiency => "An efficiency is above 0 and at most 1, or 100 %.".to_owned(),
            Self::PressureMustFall(p) => {
                format!("The steam expands, so this pressure must be below the inlet’s {}.", pressure(p))
            }
            Self::PressureCannotRise(p) => {
                format!("Without a pump the pressure cannot rise above the inlet’s {}.", pressure(p))
            }
            Self::PressureMustExceed(p) => {
                format!("This pressure must be above the {} on the other side.", pressure(p))
            }
            Self::EntropyFalls => {
                "The entropy would fall though no heat leaves. That needs an efficiency above 100 %.".to_owned()
            }
            Self::NoWork => "With this value no work would come out.".to_owned(),
            Self::NeedsNoWork => "With this value no work would go in.".to_owned(),
            Self::NoFlow => "With this heat and this power, the mass flow would not be above zero.".to_owned(),
            Self::AtTriplePoint => format!(
                "The water would end at the triple point, {}, as ice, liquid and vapour together. Steamlab does not solve that mixture.",
                temperature(if97::T_TRIPLE)
            ),
            Self::BelowStandards => {
                format!("This would cool the ice below {}, where Steamlab’s search ends.", temperature(COLDEST))
            }
            Self::NotOnPath => "No state on this path has this value within IF97’s range.".to_owned(),
            Self::HeldConstant => {
                "This property stays constant, so it cannot fix the end state. Give another.".to_owned()
            }
            Self::NotSteam => "This is liquid water, and the turbine needs steam.".to_owned(),
            Self::Metastable => {
                "This vapour is metastable: it is colder than boiling, so no boiler can deliver it.".to_owned()
            }
            Self::OutsideTurbine(exit, inlet) => format!(
                "The pressure must lie inside the turbine’s range: above {} and below {}.",
                pressure(exit),
                pressure(inlet)
            ),
            Self::SharedBleed(p) => {
                format!("Two heaters are bled at {}. Give each its own pressure.", pressure(p))
            }
            Self::NegativeBleed(p) => format!(
                "The heater at {} would need a negative bled fraction: the other streams already bring it more heat than it needs.",
                pressure(p)
            ),
            Self::FeedNotWarmed(p) => {
                format!("The feed would leave the heater at {} colder than it enters.", pressure(p))
            }
            Self::TooCold(t) => format!("This must be hotter than the steam, {}.", temperature(t)),
            Self::TooHot(t) => format!("This cannot be hotter than the condenser, {}.", temperature(t)),
        }
    }
}
