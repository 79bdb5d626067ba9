//! The cycle by hand: each enthalpy, the bled fractions, and the totals.

use super::CycleSheet;
use super::names::{kind_name, point};
use crate::app::pages::worksheets::prelude::{Lookup, Point, SheetPage, Working};
use crate::processes::{Cycle, Device, HeaterKind, Part, Stream, is_same_pressure};
use crate::units::Property::{Enthalpy, Entropy, Pressure, Quality, Temperature};
use crate::units::dimension::Dimension;

/// From the highest pressure to the lowest, as their bled fractions are numbered.
pub fn heaters(cycle: &Cycle) -> impl Iterator<Item = &Part> {
    cycle.parts().iter().rev().filter(|part| matches!(part.device, Device::FeedHeater(_)))
}

impl CycleSheet {
    pub(super) fn steps(&self, cycle: &Cycle, page: &mut SheetPage) -> Option<()> {
        page.heading("Step by step: the states");
        page.text(
            "A state with a known temperature and pressure, or a saturated liquid, needs no step: IF97 gives its properties directly.",
        );
        page.working().given_state(&self.inlet);
        page.working().read(&point(cycle, 0), &[Enthalpy, Entropy]);
        for part in cycle.parts().iter().filter(|part| part.device != Device::Boiler) {
            self.set_pressure(cycle, part.exits[0].state, page.working());
            self.enthalpy_after(cycle, part, page.working())?;
        }
        if heaters(cycle).next().is_some() {
            page.heading("The bled fractions");
        }
        for (title, equation) in heater_balances(cycle) {
            page.working().step(&title, &equation, Dimension::Fraction)?;
        }
        page.heading("Per unit mass through the boiler");
        for (title, equation) in totals(cycle) {
            page.working().step(title, &equation, Dimension::Energy)?;
        }
        ratios(cycle, page.working())
    }

    /// A state has the pressure of the first one that shares it, or else that of a field.
    fn set_pressure(&self, cycle: &Cycle, index: usize, working: &mut Working) {
        let state = point(cycle, index);
        let is_same = |p| is_same_pressure(p, state.value(Pressure));
        if let Some(earlier) =
            cycle.states()[..index].iter().position(|other| is_same(other.pressure()))
        {
            return working.fix(&state, Pressure, &point(cycle, earlier).symbol(Pressure));
        }
        let reheat = self.reheat.iter().map(|reheat| &reheat.pressure);
        let mut keys = self.heaters.rows.iter().map(|row| &row.1).chain(reheat);
        let key = keys.find(|key| working.inputs.get(key).is_some_and(is_same));
        working.given(&state.symbol(Pressure), key.unwrap_or(&self.condenser));
    }

    fn enthalpy_after(&self, cycle: &Cycle, part: &Part, working: &mut Working) -> Option<()> {
        let [inlet, exit] =
            [part.inlets[0], part.exits[0]].map(|stream| point(cycle, stream.state));
        match part.device {
            Device::Turbine { ideal_exit } => {
                let points = [&inlet, &exit.ideal(ideal_exit), &exit];
                working.through_machine(points, ("η_t", &self.turbine_efficiency))?;
                working.read_by(&exit, Entropy, Some(Lookup::by(Enthalpy, &exit)));
            }
            Device::Pump { ideal_exit } => {
                let points = [&inlet, &exit.ideal(ideal_exit), &exit];
                working.through_machine(points, ("η_p", &self.pump_efficiency))?;
            }
            Device::Valve => {
                working.read(&inlet, &[Enthalpy]);
                let balance = format!("{} = {}", exit.symbol(Enthalpy), inlet.symbol(Enthalpy));
                working.step(
                    &format!("State {}, after a valve", exit.id),
                    &balance,
                    Dimension::Energy,
                )?;
            }
            Device::FeedHeater(HeaterKind::Closed) => {
                let [bleed, drain] =
                    [part.inlets[1], part.exits[1]].map(|stream| point(cycle, stream.state));
                working.given("ttd", self.heaters.shortfall.as_ref()?);
                working.fix(&exit, Temperature, &format!("Tsat_{} - ttd", bleed.id));
                working.fix(&drain, Pressure, &bleed.symbol(Pressure));
                working.fix(&drain, Quality, "0");
                working.read(&exit, &[Enthalpy]);
            }
            Device::Reheater => {
                self.set_reheat(&exit, working);
                working.read(&exit, &[Enthalpy, Entropy]);
            }
            _ => {
                working.fix(&exit, Quality, "0");
                working.read(&exit, &[Enthalpy, Entropy]);
            }
        }
        Some(())
    }

    fn set_reheat(&self, exit: &Point, working: &mut Working) {
        // A reheat to the boiling point itself gives saturated steam.
        if exit.state.get(Quality).is_some() {
            return working.fix(exit, Quality, "1");
        }
        let typed = self.reheat.as_ref().map(|reheat| &reheat.temperature);
        if typed.and_then(|key| working.given(&exit.symbol(Temperature), key)).is_none() {
            working.fix(exit, Temperature, "T_1");
        }
    }
}

/// The difference of two streams' enthalpies, such as `h_1 - h_2`.
fn difference(a: Stream, b: Stream) -> String {
    format!("h_{} - h_{}", a.state + 1, b.state + 1)
}

/// The flow in the turbine or the feed line, as a factor: nothing, `(1 - y_1)*`, and so on.
fn main_flow(cycle: &Cycle, stream: Stream) -> String {
    let mut left = 1.0;
    let mut taken = String::new();
    for (number, fraction) in (1..).zip(cycle.bled_fractions()) {
        // The stream carries what is left after some of the bleeds. This one is among them.
        if stream.flow < left - 0.5 * fraction {
            left -= fraction;
            taken.push_str(&format!(" - y_{number}"));
        }
    }
    if taken.is_empty() { taken } else { format!("(1{taken})*") }
}

/// The flow in the drain that leaves the heater of this number, as a factor: `(y_1 + y_2)*`.
fn drain_flow(cycle: &Cycle, number: usize) -> String {
    let mut terms = Vec::new();
    for (above, heater) in (1..=number).zip(heaters(cycle)) {
        match heater.device {
            Device::FeedHeater(HeaterKind::Closed) => terms.push(format!("y_{above}")),
            _ => terms.clear(),
        }
    }
    format!("({})*", terms.join(" + "))
}

/// The title and the equation that give each bled fraction.
fn heater_balances(cycle: &Cycle) -> Vec<(String, String)> {
    let mut balances = Vec::new();
    for (number, heater) in (1..).zip(heaters(cycle)) {
        let Device::FeedHeater(kind) = heater.device else { continue };
        let [cold, bleed, warm] = [heater.inlets[0], heater.inlets[1], heater.exits[0]];
        let spent = heater.exits.get(1).copied().unwrap_or(cold);
        let mut needed = format!("{}({})", main_flow(cycle, warm), difference(warm, cold));
        if let Some(&drain) = heater.inlets.get(2) {
            let flow = drain_flow(cycle, number - 1);
            needed.push_str(&format!(" - {flow}({})", difference(drain, spent)));
        }
        let (kind, state) = (kind_name(kind), bleed.state + 1);
        let title = format!("Energy balance of the {kind} heater bled at state {state}");
        let equation = format!("y_{number} = ({needed})/({})", difference(bleed, spent));
        balances.push((title, equation));
    }
    balances
}

/// The title and the equation of each work and heat.
fn totals(cycle: &Cycle) -> [(&'static str, String); 5] {
    let [mut turbine, mut pumps, mut heat_in, mut heat_out] = [const { Vec::new() }; 4];
    for part in cycle.parts() {
        let [inlet, exit] = [part.inlets[0], part.exits[0]];
        let term = |a, b| format!("{}({})", main_flow(cycle, inlet), difference(a, b));
        match part.device {
            Device::Turbine { .. } => turbine.push(term(inlet, exit)),
            Device::Pump { .. } => pumps.push(term(exit, inlet)),
            Device::Boiler | Device::Reheater => heat_in.insert(0, term(exit, inlet)),
            Device::Condenser => {
                heat_out.push(term(inlet, exit));
                let lowest = heaters(cycle).count();
                let drained =
                    |&drain| format!("{}({})", drain_flow(cycle, lowest), difference(drain, exit));
                heat_out.extend(part.inlets.get(1).map(drained));
            }
            _ => {}
        }
    }
    [
        ("Turbine work", format!("w_t = {}", turbine.join(" + "))),
        ("Pump work", format!("w_p = {}", pumps.join(" + "))),
        ("Heat in", format!("q_in = {}", heat_in.join(" + "))),
        ("Heat out", format!("q_out = {}", heat_out.join(" + "))),
        ("Net work", "w_net = w_t - w_p".to_owned()),
    ]
}

fn ratios(cycle: &Cycle, working: &mut Working) -> Option<()> {
    working.step("Thermal efficiency", "η_th = w_net/q_in", Dimension::Fraction)?;
    let (low, high) = cycle.temperatures();
    for (name, t) in [("T_L", low), ("T_H", high)] {
        let index = cycle.states().iter().position(|state| state.temperature() == t)?;
        working.set_equal(
            name,
            t,
            Dimension::Temperature,
            &point(cycle, index).symbol(Temperature),
        );
    }
    let title = "Carnot’s efficiency, between the condenser’s and the highest absolute temperature";
    working.step(title, "η_C = 1 - T_L/T_H", Dimension::Fraction)?;
    working.step("Back-work ratio", "r = w_p/w_t", Dimension::Fraction)?;
    working.step("Heat rate", "HR = q_in/w_net", Dimension::HeatRate).map(drop)
}
