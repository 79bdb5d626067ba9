//! The Rankine cycle, with a reheat and feedwater heaters.
//!
//! The states do not depend on the flows. So they are found first, once around the loop. The flows
//! then follow from each heater's energy balance, starting at the boiler's end.

use super::is_same_pressure;
use super::{
    Cause, Cycle, Device, Error, HeaterKind, Input, Part, Pump, Stream, Throttle, Turbine,
};
use crate::if97::{self, Saturation, State};

/// A feedwater heater.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FeedHeater {
    /// Open or closed.
    pub kind: HeaterKind,
    /// That of its bleed, in MPa. A bleed at the reheat pressure is taken before the reheater.
    pub pressure: f64,
}

/// Steam that is heated again on its way through the turbine.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reheat {
    /// In MPa.
    pub pressure: f64,
    /// After the reheater, in K. The boiling point itself means dry saturated steam.
    pub temperature: f64,
}

/// A steam power plant without pressure losses, whose condenser delivers saturated liquid.
///
/// ```
/// use steamlab::if97::State;
/// use steamlab::processes::{FeedHeater, HeaterKind, Rankine};
///
/// let mut plant = Rankine::new(State::from_temperature_pressure(873.15, 15.0)?, 0.01);
/// plant.heaters.push(FeedHeater { kind: HeaterKind::Open, pressure: 1.2 });
/// let cycle = plant.solve()?;
/// assert!((cycle.efficiency() - 0.463157).abs() < 1e-6);
/// assert!((cycle.bled_fractions()[0] - 0.227125).abs() < 1e-6);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Rankine {
    /// The steam at the turbine's inlet.
    pub inlet: State,
    /// The condenser's pressure, in MPa.
    pub condenser: f64,
    /// That of each section between bleeds.
    pub turbine_efficiency: f64,
    /// That of each pump.
    pub pump_efficiency: f64,
    /// The reheat, if there is one.
    pub reheat: Option<Reheat>,
    /// The feedwater heaters, in any order.
    pub heaters: Vec<FeedHeater>,
    /// How far below its bleed's boiling point the feed leaves each closed heater, in K.
    pub terminal_difference: f64,
}

/// A heater while the cycle is solved. States are given by their indices.
struct Stage {
    input: Input,
    kind: HeaterKind,
    boiling: Saturation,
    bleed: usize,
    /// A closed heater's drain, before and after its valve.
    drain: Option<(usize, usize)>,
}

impl Rankine {
    /// The simple ideal cycle, with the condenser at a pressure in MPa.
    pub fn new(inlet: State, condenser: f64) -> Self {
        Self {
            inlet,
            condenser,
            turbine_efficiency: 1.0,
            pump_efficiency: 1.0,
            reheat: None,
            heaters: Vec::new(),
            terminal_difference: 0.0,
        }
    }

    /// Finds every state and flow.
    ///
    /// # Errors
    /// An input is impossible, a state is outside IF97, a bled fraction would be negative, or the
    /// cycle would give no work.
    pub fn solve(&self) -> Result<Cycle, Error> {
        Input::Inlet.require(!self.inlet.is_liquid(), Cause::NotSteam)?;
        Input::Inlet.require(!self.inlet.is_metastable(), Cause::Metastable)?;
        let falls = self.condenser < self.inlet.pressure();
        Input::Condenser.require(falls, Cause::PressureMustFall(self.inlet.pressure()))?;
        let condensing =
            Saturation::at_pressure(self.condenser).map_err(Input::Condenser.no_state())?;
        let mut stages = self.stages()?;

        let mut cycle =
            Cycle { states: vec![self.inlet], parts: Vec::new(), exhaust: 0, condensate: 0 };
        self.expand(&mut cycle, &mut stages)?;
        cycle.exhaust = cycle.last();
        cycle.condensate = cycle.pass(Device::Condenser, condensing.liquid);
        self.feed(&mut cycle, &stages)?;
        cycle.join(Device::Boiler, cycle.last(), 0);
        let loop_length = cycle.parts.len();
        self.drain(&mut cycle, &mut stages)?;

        let bled = share_feed(&mut cycle, loop_length, &stages)?;
        share_steam(&mut cycle, &stages, &bled);
        let gives_work = cycle.net_work() > 0.0 && cycle.heat_in() > 0.0;
        let is_pump_worse = self.pump_efficiency < self.turbine_efficiency;
        let worse = if is_pump_worse { Input::PumpEfficiency } else { Input::ExpansionEfficiency };
        worse.require(gives_work, Cause::NoWork)?;
        Ok(cycle)
    }

    fn require_in_turbine(&self, input: Input, pressure: f64) -> Result<(), Error> {
        let is_inside = self.condenser < pressure && pressure < self.inlet.pressure();
        input.require(is_inside, Cause::OutsideTurbine(self.condenser, self.inlet.pressure()))
    }

    /// The heaters, from the highest pressure to the lowest.
    fn stages(&self) -> Result<Vec<Stage>, Error> {
        let mut stages: Vec<Stage> = Vec::new();
        for (index, &FeedHeater { kind, pressure }) in self.heaters.iter().enumerate() {
            let input = Input::FeedHeater(index);
            let reheat = self.reheat.map(|reheat| reheat.pressure);
            let pressure = reheat.filter(|&p| is_same_pressure(p, pressure)).unwrap_or(pressure);
            self.require_in_turbine(input, pressure)?;
            let is_shared = stages.iter().any(|other| is_same_pressure(other.pressure(), pressure));
            input.require(!is_shared, Cause::SharedBleed(pressure))?;
            let boiling = Saturation::at_pressure(pressure).map_err(input.no_state())?;
            let place = stages.partition_point(|other| other.pressure() > pressure);
            stages.insert(place, Stage { input, kind, boiling, bleed: 0, drain: None });
        }
        Ok(stages)
    }

    /// Through the turbine, which is cut at each bleed and at the reheat.
    fn expand(&self, cycle: &mut Cycle, stages: &mut [Stage]) -> Result<(), Error> {
        let mut reheat = self.reheat;
        if let Some(reheat) = reheat {
            self.require_in_turbine(Input::ReheatPressure, reheat.pressure)?;
        }
        for stage in stages {
            if let Some(reheat) = reheat.take_if(|reheat| reheat.pressure > stage.pressure()) {
                self.reheat(cycle, reheat)?;
            }
            self.section(cycle, stage.pressure(), stage.input)?;
            stage.bleed = cycle.last();
        }
        if let Some(reheat) = reheat {
            self.reheat(cycle, reheat)?;
        }
        self.section(cycle, self.condenser, Input::Condenser)
    }

    fn section(&self, cycle: &mut Cycle, pressure: f64, input: Input) -> Result<(), Error> {
        let inlet = cycle.states[cycle.last()];
        let turbine =
            Turbine::new(inlet, pressure, self.turbine_efficiency).map_err(exit_is(input))?;
        cycle.pass(Device::Turbine { ideal_exit: turbine.ideal_exit }, turbine.exit);
        Ok(())
    }

    fn reheat(
        &self,
        cycle: &mut Cycle,
        Reheat { pressure, temperature }: Reheat,
    ) -> Result<(), Error> {
        if !is_same_pressure(cycle.states[cycle.last()].pressure(), pressure) {
            self.section(cycle, pressure, Input::ReheatPressure)?;
        }
        let input = Input::ReheatTemperature;
        let cold = cycle.states[cycle.last()];
        let hot = match State::from_temperature_pressure(temperature, pressure) {
            Err(if97::Error::Saturated { .. }) => {
                Saturation::at_pressure(pressure).map(|line| line.vapour)
            }
            other => other,
        };
        let is_heated =
            hot.map_or(temperature > cold.temperature(), |hot| hot.enthalpy() > cold.enthalpy());
        input.require(is_heated, Cause::TooCold(cold.temperature()))?;
        let hot = hot.map_err(input.no_state())?;
        cycle.pass(Device::Reheater, hot);
        Ok(())
    }

    /// From the condenser up to the boiler. Each pump delivers to the next open heater.
    fn feed(&self, cycle: &mut Cycle, stages: &[Stage]) -> Result<(), Error> {
        let pump = |cycle: &mut Cycle, above: &[Stage], input: Input| {
            let open = above.iter().rfind(|stage| stage.kind == HeaterKind::Open);
            let pressure = open.map_or(self.inlet.pressure(), Stage::pressure);
            let inlet = cycle.states[cycle.last()];
            let pump = Pump::new(inlet, pressure, self.pump_efficiency).map_err(exit_is(input))?;
            cycle.pass(Device::Pump { ideal_exit: pump.ideal_exit }, pump.exit);
            Ok::<(), Error>(())
        };
        pump(cycle, stages, Input::Condenser)?;
        for (place, stage) in stages.iter().enumerate().rev() {
            let device = Device::FeedHeater(stage.kind);
            if stage.kind == HeaterKind::Open {
                cycle.pass(device, stage.boiling.liquid);
                pump(cycle, &stages[..place], stage.input)?;
            } else {
                let cold = cycle.states[cycle.last()];
                cycle.pass(device, self.warmed(&cold, stage)?);
            }
        }
        Ok(())
    }

    /// The feed after a closed heater.
    fn warmed(&self, cold: &State, stage: &Stage) -> Result<State, Error> {
        let (input, short) = (Input::TerminalDifference, self.terminal_difference);
        input.require(short.is_finite(), Cause::NotFinite)?;
        input.require(short >= 0.0, Cause::Negative)?;
        let t = stage.boiling.temperature() - short;
        let is_warmed = short == 0.0 || t >= cold.temperature();
        input.require(is_warmed, Cause::FeedNotWarmed(stage.pressure()))?;
        State::from_temperature_pressure(t, cold.pressure()).map_err(stage.input.no_state())
    }

    /// Each closed heater's drain, through its valve.
    fn drain(&self, cycle: &mut Cycle, stages: &mut [Stage]) -> Result<(), Error> {
        for place in 0..stages.len() {
            let below = stages.get(place + 1).map_or(self.condenser, Stage::pressure);
            let stage = &mut stages[place];
            if stage.kind == HeaterKind::Closed {
                let valve =
                    Throttle::new(stage.boiling.liquid, below).map_err(exit_is(stage.input))?;
                cycle.states.push(valve.inlet);
                stage.drain = Some((cycle.last(), cycle.pass(Device::Valve, valve.exit)));
            }
        }
        Ok(())
    }
}

impl Stage {
    fn pressure(&self) -> f64 {
        self.boiling.pressure()
    }
}

/// Lays a fault of a device's exit on the cycle's input that sets it.
fn exit_is(input: Input) -> impl Fn(Error) -> Error {
    move |error| if error.input == Input::Exit { input.fails(error.cause) } else { error }
}

impl Cycle {
    fn last(&self) -> usize {
        self.states.len() - 1
    }

    /// Adds a part between two states. Its flow is the boiler's until the flows are shared out.
    fn join(&mut self, device: Device, inlet: usize, exit: usize) {
        let whole = |state| vec![Stream { state, flow: 1.0 }];
        self.parts.push(Part { device, inlets: whole(inlet), exits: whole(exit) });
    }

    /// Leads the latest state through a device to a new one, and returns that one's index.
    fn pass(&mut self, device: Device, exit: State) -> usize {
        self.states.push(exit);
        self.join(device, self.last() - 1, self.last());
        self.last()
    }
}

impl Part {
    fn carry(&mut self, flow: f64) {
        self.inlets[0].flow = flow;
        self.exits[0].flow = flow;
    }
}

/// Sets the flows from the boiler back to the condenser, and returns the bled fractions.
fn share_feed(cycle: &mut Cycle, loop_length: usize, stages: &[Stage]) -> Result<Vec<f64>, Error> {
    let Cycle { states, parts, .. } = cycle;
    let (main_loop, valves) = parts.split_at_mut(loop_length);
    let mut valves = valves.iter_mut();
    let mut bled = Vec::new();
    let mut feed = 1.0;
    let mut drain: Option<Stream> = None;
    for part in main_loop.iter_mut().rev() {
        part.carry(feed);
        if part.device == Device::Condenser {
            part.inlets.extend(drain);
            break;
        }
        let Device::FeedHeater(_) = part.device else { continue };
        let stage = &stages[bled.len()];
        let fraction = bled_fraction(states, part, stage, drain)?;
        let condensed = fraction + drain.map_or(0.0, |drain| drain.flow);
        bled.push(fraction);
        part.inlets.push(Stream { state: stage.bleed, flow: fraction });
        part.inlets.extend(drain.take());
        if let Some((before, after)) = stage.drain {
            part.exits.push(Stream { state: before, flow: condensed });
            valves.next().into_iter().for_each(|valve| valve.carry(condensed));
            drain = Some(Stream { state: after, flow: condensed });
        } else {
            feed -= condensed;
            part.inlets[0].flow = feed;
        }
        stage.input.require(bled.iter().sum::<f64>() < 1.0, Cause::NoWork)?;
    }
    Ok(bled)
}

/// From a heater's energy balance.
fn bled_fraction(
    states: &[State],
    heater: &Part,
    stage: &Stage,
    drain: Option<Stream>,
) -> Result<f64, Error> {
    let cold = states[heater.inlets[0].state].enthalpy();
    let feed = heater.exits[0];
    let needed = feed.flow * (states[feed.state].enthalpy() - cold);
    // In an open heater each kilogram that condenses takes the place of one of cold feed.
    let spent = if stage.kind == HeaterKind::Open { cold } else { stage.boiling.liquid.enthalpy() };
    let from_drain =
        drain.map_or(0.0, |drain| drain.flow * (states[drain.state].enthalpy() - spent));
    let per_kilogram = states[stage.bleed].enthalpy() - spent;
    let is_possible = needed >= from_drain && per_kilogram > 0.0;
    stage.input.require(is_possible, Cause::NegativeBleed(stage.pressure()))?;
    Ok((needed - from_drain) / per_kilogram)
}

/// Sets the flows from the turbine's inlet to the condenser's.
fn share_steam(cycle: &mut Cycle, stages: &[Stage], bled: &[f64]) {
    let mut steam = 1.0;
    for part in &mut cycle.parts {
        if part.device == Device::Condenser {
            part.inlets[0].flow = steam;
            break;
        }
        part.carry(steam);
        let bleed = stages.iter().position(|stage| stage.bleed == part.exits[0].state);
        steam -= bleed.map_or(0.0, |place| bled[place]);
    }
}
