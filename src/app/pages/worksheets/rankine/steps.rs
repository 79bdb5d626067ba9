//! The cycle by hand: each enthalpy, the bled fractions, and the totals.

use super::names::{kind_name, point};
use crate::app::pages::worksheets::sheet::{Lookup, Sheet};
use crate::processes::{Cycle, Device, HeaterKind, Part, Rankine, Stream};
use crate::units::Property::{Enthalpy, Entropy};
use crate::units::dimension::Dimension;

/// From the highest pressure to the lowest, as their bled fractions are numbered.
pub fn heaters(cycle: &Cycle) -> impl Iterator<Item = &Part> {
    cycle.parts().iter().rev().filter(|part| matches!(part.device, Device::FeedHeater(_)))
}

pub fn show(sheet: &mut Sheet, plant: &Rankine, cycle: &Cycle) -> Option<()> {
    sheet.document.heading("Step by step: the states");
    sheet.document.text(
        "A state with a known temperature and pressure, or a saturated liquid, needs no step: IF97 gives its properties directly.",
    );
    sheet.read(&point(cycle, 0), &[Enthalpy, Entropy]);
    for part in cycle.parts() {
        enthalpy_after(sheet, plant, cycle, part)?;
    }
    if heaters(cycle).next().is_some() {
        sheet.document.heading("The bled fractions");
    }
    for (title, equation) in heater_balances(cycle) {
        sheet.step(&title, &equation, Dimension::Fraction)?;
    }
    sheet.document.heading("Per unit mass through the boiler");
    for (title, equation) in totals(cycle) {
        sheet.step(title, &equation, Dimension::Energy)?;
    }
    ratios(sheet, cycle)
}

fn enthalpy_after(sheet: &mut Sheet, plant: &Rankine, cycle: &Cycle, part: &Part) -> Option<()> {
    let [inlet, exit] = [part.inlets[0], part.exits[0]].map(|stream| point(cycle, stream.state));
    match part.device {
        Device::Turbine { ideal_exit } => {
            let efficiency = ("η_t", plant.turbine_efficiency);
            sheet.through_machine([&inlet, &exit], ideal_exit, efficiency)?;
            sheet.take(&exit, Entropy, Some(Lookup::by(Enthalpy, &exit)));
        }
        Device::Pump { ideal_exit } => {
            sheet.through_machine([&inlet, &exit], ideal_exit, ("η_p", plant.pump_efficiency))?;
        }
        Device::Valve => {
            sheet.read(&inlet, &[Enthalpy]);
            let balance = format!("{} = {}", exit.symbol(Enthalpy), inlet.symbol(Enthalpy));
            let title = format!("State {}, after a valve", exit.name);
            sheet.step(&title, &balance, Dimension::Energy)?;
        }
        Device::Boiler => {}
        Device::FeedHeater(HeaterKind::Closed) => sheet.read(&exit, &[Enthalpy]),
        _ => sheet.read(&exit, &[Enthalpy, Entropy]),
    }
    Some(())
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
pub fn heater_balances(cycle: &Cycle) -> Vec<(String, String)> {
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
pub fn totals(cycle: &Cycle) -> [(&'static str, String); 5] {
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

fn ratios(sheet: &mut Sheet, cycle: &Cycle) -> Option<()> {
    sheet.step("Thermal efficiency", "η_th = w_net/q_in", Dimension::Fraction)?;
    let (low, high) = cycle.temperatures();
    sheet.set_each(&[("T_L", low), ("T_H", high)], sheet.notation().absolute_temperature());
    let title = "Carnot’s efficiency, between the condenser’s and the highest absolute temperature";
    sheet.step(title, "η_C = 1 - T_L/T_H", Dimension::Fraction)?;
    sheet.step("Back-work ratio", "r = w_p/w_t", Dimension::Fraction)?;
    sheet.set("k", sheet.factor(&[], Dimension::HeatRate), Dimension::Number);
    let title =
        format!("Heat rate. ⟨k⟩ is one kWh in {}", sheet.unit(Dimension::TotalEnergy).symbol);
    sheet.step(&title, "HR = k/η_th", Dimension::HeatRate).map(drop)
}
