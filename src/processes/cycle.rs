//! A solved cycle: its states, its devices, and what they add up to.

use super::exergy::without_rounding;
use super::{Cause, Error, Input};
use crate::if97::State;
use crate::if97::dome_edge::SAME_TEMPERATURE;
use crate::numerics::rounding::difference;

/// How a feedwater heater uses its bled steam.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HeaterKind {
    /// The streams mix and leave as saturated liquid. A pump follows.
    Open,
    /// The feed is warmed to the bleed's boiling point, or [short of it](super::Rankine::terminal_difference).
    /// The bleed drains as saturated liquid, and is throttled to the next lower heater or the condenser.
    Closed,
}

/// What a part of a cycle is.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Device {
    /// A section of the turbine.
    Turbine {
        /// Its isentropic exit.
        ideal_exit: State,
    },
    /// Heats the steam again between two sections.
    Reheater,
    /// Its first inlet is the turbine's exhaust, and a second is a heater's drain.
    Condenser,
    /// A pump.
    Pump {
        /// Its isentropic exit.
        ideal_exit: State,
    },
    /// A feedwater heater. Its inlets are the feed, the bleed, and any drain from the heater above.
    /// Its exits are the feed and, if it is closed, its own drain.
    FeedHeater(HeaterKind),
    /// The valve in a closed heater's drain.
    Valve,
    /// Heats the feed to the turbine's inlet.
    Boiler,
}

/// Water that enters or leaves a part.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Stream {
    /// An index into [`Cycle::states`].
    pub state: usize,
    /// Its mass flow over the boiler's.
    pub flow: f64,
}

/// A device with its streams.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Part {
    /// What it is.
    pub device: Device,
    /// What enters. There is at least one stream.
    pub inlets: Vec<Stream>,
    /// What leaves. There is at least one stream.
    pub exits: Vec<Stream>,
}

/// A solved [`Rankine`](super::Rankine) cycle. Energies are in kJ for each kg through the boiler.
#[derive(Clone, Debug, PartialEq)]
pub struct Cycle {
    pub(super) states: Vec<State>,
    pub(super) parts: Vec<Part>,
    /// The indices of the turbine's last exit, and of the condenser's.
    pub(super) exhaust: usize,
    pub(super) condensate: usize,
}

impl Cycle {
    /// The states in the order of the flow from the turbine's inlet, and then those of the drains.
    pub fn states(&self) -> &[State] {
        &self.states
    }

    /// The parts in the order of the flow from the turbine's inlet, and then the valves.
    pub fn parts(&self) -> &[Part] {
        &self.parts
    }

    /// The steam that leaves the turbine for the condenser.
    pub fn exhaust(&self) -> State {
        self.states[self.exhaust]
    }

    /// The bled fraction of each heater, from the highest pressure to the lowest.
    pub fn bled_fractions(&self) -> Vec<f64> {
        let heaters = self.parts.iter().filter(|part| matches!(part.device, Device::FeedHeater(_)));
        heaters.rev().map(|heater| heater.inlets[1].flow).collect()
    }

    /// The work of all the turbine's sections.
    pub fn turbine_work(&self) -> f64 {
        -self.enthalpy_gain(|device| matches!(device, Device::Turbine { .. }))
    }

    /// The work of all the pumps.
    pub fn pump_work(&self) -> f64 {
        self.enthalpy_gain(|device| matches!(device, Device::Pump { .. }))
    }

    /// The turbine's work less the pumps'.
    pub fn net_work(&self) -> f64 {
        self.turbine_work() - self.pump_work()
    }

    /// The heat of the boiler and the reheater.
    pub fn heat_in(&self) -> f64 {
        self.enthalpy_gain(|device| matches!(device, Device::Boiler | Device::Reheater))
    }

    /// The heat that leaves in the condenser.
    pub fn heat_out(&self) -> f64 {
        -self.enthalpy_gain(|device| matches!(device, Device::Condenser))
    }

    /// The net work over the heat in.
    pub fn efficiency(&self) -> f64 {
        self.net_work() / self.heat_in()
    }

    /// The condenser's temperature and the highest one, in K.
    pub fn temperatures(&self) -> (f64, f64) {
        let highest = self.states.iter().map(|state| state.temperature()).fold(0.0, f64::max);
        (self.states[self.condensate].temperature(), highest)
    }

    /// The efficiency of a Carnot cycle between the same [temperatures](Self::temperatures).
    pub fn carnot_efficiency(&self) -> f64 {
        let (low, high) = self.temperatures();
        1.0 - low / high
    }

    /// The pumps' work over the turbine's.
    pub fn back_work_ratio(&self) -> f64 {
        self.pump_work() / self.turbine_work()
    }

    /// The heat in for each unit of net work, in kJ/kWh.
    pub fn heat_rate(&self) -> f64 {
        const KJ_PER_KWH: f64 = 3600.0;
        KJ_PER_KWH / self.efficiency()
    }

    /// The exergy destroyed in each of the [parts](Self::parts). Heat comes from a source at one
    /// temperature, and goes to the surroundings at another, both in K. Within 0.005 K of the steam's
    /// or the condenser's temperature, they count as at it.
    ///
    /// # Errors
    /// The source is colder than the steam, or the surroundings are hotter than the condenser.
    pub fn exergy_destroyed(&self, source: f64, surroundings: f64) -> Result<Vec<f64>, Error> {
        let (low, high) = self.temperatures();
        Input::Source.require(source >= high - SAME_TEMPERATURE, Cause::TooCold(high))?;
        Input::Surroundings.require_positive(surroundings)?;
        Input::Surroundings.require(surroundings <= low + SAME_TEMPERATURE, Cause::TooHot(low))?;
        // IF97's equations for the two phases do not agree exactly on the boiling point. So a balance
        // would leave some 0.002 kJ/kg, of either sign, where heat crosses no difference of temperature.
        let condenses_at_surroundings =
            self.exhaust().quality().is_some() && (low - surroundings).abs() <= SAME_TEMPERATURE;
        let destroyed = |part: &Part| {
            let with_heat = match part.device {
                Device::Boiler | Device::Reheater => self.gain(part, State::enthalpy) / source,
                Device::Condenser if condenses_at_surroundings => return 0.0,
                Device::Condenser => self.gain(part, State::enthalpy) / surroundings,
                _ => 0.0,
            };
            surroundings * without_rounding(self.gain(part, State::entropy) - with_heat)
        };
        Ok(self.parts.iter().map(destroyed).collect())
    }

    /// How much more of a property leaves a part than enters it.
    fn gain(&self, part: &Part, property: fn(&State) -> f64) -> f64 {
        let carried = |stream: &Stream| stream.flow * property(&self.states[stream.state]);
        difference(part.exits.iter().map(carried).sum(), part.inlets.iter().map(carried).sum())
    }

    fn enthalpy_gain(&self, counts: fn(&Device) -> bool) -> f64 {
        let parts = self.parts.iter().filter(|part| counts(&part.device));
        parts.map(|part| self.gain(part, State::enthalpy)).sum()
    }
}
