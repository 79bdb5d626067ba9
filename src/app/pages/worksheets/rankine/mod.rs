//! The Rankine cycle.

mod exergy;
mod heaters;
mod names;
mod plant;
mod reheat;
mod released_sweep;
mod steps;

pub use heaters::with_rows;
pub use released_sweep::add_released_sweep;

use super::parts::size::{self, Size};
use super::prelude::*;
use crate::app::document::Block;
use crate::app::document::state_table::FurtherColumn;
use crate::app::document::table::{Cell, Column};
use crate::numerics::order;
use crate::processes::{Cycle, Device, Error, FeedHeater, HeaterKind, Input, Rankine, Stream};
use crate::units::Property;
use crate::units::Property::{Enthalpy, Entropy, Pressure, Quality, Temperature};
use crate::units::dimension::Dimension;
use crate::units::unit::{FRACTION, MPA, NONE, PERCENT};
use exergy::Exergy;
use heaters::Heaters;
use names::point;
use reheat::ReheatKeys;

pub static WORKSHEET: Worksheet = Worksheet {
    id: "rankine",
    title: "Rankine cycle",
    summary: "A power plant, with reheat and feedwater heaters.",
    picture: "M4 42C22 30 24 10 31 10S42 34 60 42M12 37V31L23 19H38L46 6V37Z",
    kind: Kind::SteamProblem,
    ask: |form| Box::new(CycleSheet::ask(form)),
};

struct CycleSheet {
    inlet: StateKey,
    condenser: FieldKey,
    turbine_efficiency: FieldKey,
    pump_efficiency: FieldKey,
    size: Size,
    reheat: Option<ReheatKeys>,
    heaters: Heaters,
    exergy: Exergy,
}

struct Solved {
    cycle: Cycle,
    has_size: bool,
    destroyed: Option<exergy::Destroyed>,
}

impl CycleSheet {
    fn ask(form: &mut SheetForm) -> Self {
        form.group("Turbine inlet");
        let inlet = form.steam(1, [(Temperature, "350 °C"), (Pressure, "3 MPa")]);
        form.group("The plant");
        let condenser = form.signed("condenser", "Condenser pressure", MPA, "75 kPa");
        let inputs = form.inputs();
        let [lowest, highest] =
            [inputs.get(&condenser), inputs.state(&inlet).map(|state| state.pressure())];
        Self {
            inlet,
            condenser,
            turbine_efficiency: form.efficiency("eta-turbine", "Turbine efficiency", "100 %"),
            pump_efficiency: form.efficiency("eta-pump", "Pump efficiency", "100 %"),
            size: Size::ask(form, "Net power", "1 kg/s"),
            reheat: ReheatKeys::ask(form, highest),
            heaters: Heaters::ask(form, lowest.zip(highest)),
            exergy: Exergy::ask(form),
        }
    }

    fn plant(&self, inputs: &Inputs) -> Option<Rankine> {
        let mut plant = Rankine::new(inputs.state(&self.inlet)?, inputs.get(&self.condenser)?);
        plant.turbine_efficiency = inputs.get(&self.turbine_efficiency)?;
        plant.pump_efficiency = inputs.get(&self.pump_efficiency)?;
        if let Some(reheat) = &self.reheat {
            plant.reheat = reheat.read(inputs, plant.inlet.temperature())?;
        }
        for (kind, key) in &self.heaters.rows {
            plant.heaters.push(FeedHeater { kind: *kind, pressure: inputs.get(key)? });
        }
        plant.terminal_difference = inputs.or(self.heaters.shortfall.as_ref(), 0.0)?;
        Some(plant)
    }

    fn blame(&self, error: Error) -> &FieldKey {
        let reheat = self.reheat.as_ref();
        let key = match error.input {
            Input::Inlet => Some(self.inlet.blamed_for(error.cause)),
            Input::ExpansionEfficiency => Some(&self.turbine_efficiency),
            Input::PumpEfficiency => Some(&self.pump_efficiency),
            Input::ReheatPressure => reheat.map(|reheat| &reheat.pressure),
            Input::ReheatTemperature => reheat.map(|reheat| &reheat.temperature),
            Input::FeedHeater(index) => self.heaters.rows.get(index).map(|row| &row.1),
            Input::TerminalDifference => self.heaters.shortfall.as_ref(),
            _ => None,
        };
        key.unwrap_or(&self.condenser)
    }
}

impl Sheet for CycleSheet {
    type Solved = Solved;

    fn task(&self, prose: &mut Prose) {
        prose.say("A steam power plant runs on the Rankine cycle.");
        prose.add(" Steam enters the turbine at {}.", &[&self.inlet]);
        prose.add(" The condenser is at {}.", &[&self.condenser]);
        prose.add(" The turbine’s isentropic efficiency is {}.", &[&self.turbine_efficiency]);
        prose.add(" Each pump’s isentropic efficiency is {}.", &[&self.pump_efficiency]);
        self.reheat.iter().for_each(|reheat| reheat.state(prose));
        self.heaters.state(prose);
        self.size.state(prose, "net power");
        self.exergy.state(prose);
    }

    fn footnote(&self) -> Footnote {
        let has = |kind| self.heaters.rows.iter().any(|row| row.0 == kind);
        let sentences = [
            (true, "There are no pressure losses. The condenser delivers saturated liquid."),
            (has(HeaterKind::Open), " So does an open heater, and a pump follows it."),
            (
                has(HeaterKind::Closed),
                " A closed heater’s drain is saturated liquid, and is throttled to the next lower heater or the condenser.",
            ),
            (
                self.reheat.is_some(),
                " Any bleed at the reheat pressure is taken before the reheater.",
            ),
            (true, " If the turbine has several sections, its efficiency applies to each."),
        ];
        Footnote::Assumptions(
            sentences.into_iter().filter_map(|(applies, text)| applies.then_some(text)).collect(),
        )
    }

    fn solve(&self, inputs: &Inputs, results: &mut SheetResults) -> Option<Solved> {
        let cycle = results.accept(self.plant(inputs)?.solve(), |error| self.blame(error))?;
        results.points.extend((0..cycle.states().len()).map(|index| point(&cycle, index)));
        results.answer("Thermal efficiency ⟨η_th⟩", "efficiency", cycle.efficiency(), PERCENT);
        results.answer("Net work ⟨w_net⟩", "work", cycle.net_work(), Dimension::Energy);
        results.answer("Heat in ⟨q_in⟩", "heat-in", cycle.heat_in(), Dimension::Energy);
        let has_size = self.size.answer("Net power", cycle.net_work(), inputs, results);
        for (number, fraction) in (1..).zip(cycle.bled_fractions()) {
            results.answer(&format!("Bled fraction ⟨y_{number}⟩"), "bled", fraction, FRACTION);
        }
        let (x, t) = (cycle.exhaust().quality(), cycle.exhaust().temperature());
        results.answer("Quality at the turbine’s exit", "exit-quality", x, Dimension::Fraction);
        results.answer(
            "Temperature of the dry exhaust",
            "exit-T",
            x.is_none().then_some(t),
            Dimension::Temperature,
        );
        let destroyed = self.exergy.answer(&cycle, inputs, results);
        results
            .answer("Carnot’s efficiency", "carnot", cycle.carnot_efficiency(), PERCENT)
            .at(Place::Further);
        results
            .answer("Heat out ⟨q_out⟩", "heat-out", cycle.heat_out(), Dimension::Energy)
            .at(Place::Further);
        results
            .answer("Back-work ratio", "back-work", cycle.back_work_ratio(), PERCENT)
            .at(Place::Further);
        results
            .answer("Heat rate", "heat-rate", cycle.heat_rate(), Dimension::HeatRate)
            .at(Place::Further);
        Some(Solved { cycle, has_size, destroyed })
    }

    fn write(
        &self,
        Solved { cycle, has_size, destroyed }: Solved,
        page: &mut SheetPage,
    ) -> Option<()> {
        let (legs, shares) = (legs(&cycle), shares_of_flow(&cycle, page.notation().digits));
        page.states(&[Temperature, Pressure, Quality, Enthalpy, Entropy], shares);
        page.offer_to_continue(&legs);
        page.add_to_task(Block::Drawing(Box::new(plant::drawing(&cycle))));
        page.diagram(Plane::Ts, &legs);
        self.steps(&cycle, page)?;
        if has_size {
            self.size.step("Net power", ["P_net", "w_net"], page.working())?;
        }
        destroyed.iter().for_each(|destroyed| self.exergy.write(&cycle, destroyed, page));
        page.retry(&[
            ("efficiency", "η_th"),
            ("work", "w_net"),
            ("heat-in", "q_in"),
            (size::POWER, "P_net"),
            (size::FLOW, "ṁ"),
        ]);
        let exhaust =
            point(&cycle, cycle.states().iter().position(|&state| state == cycle.exhaust())?);
        page.alias("exit-quality", &exhaust, Property::Quality);
        page.alias("exit-T", &exhaust, Property::Temperature);
        Some(())
    }
}

/// The flow at each state, unless all of it passes through every one.
fn shares_of_flow(cycle: &Cycle, digits: usize) -> Option<FurtherColumn> {
    let mut exits: Vec<&Stream> = cycle.parts().iter().flat_map(|part| &part.exits).collect();
    order::sort_by_key(&mut exits, |stream| stream.state);
    let cells = exits.iter().map(|stream| Cell::number(stream.flow, NONE, digits)).collect();
    steps::heaters(cycle).next().map(|_| (Column::new("Share of the flow", ""), cells))
}

fn legs(cycle: &Cycle) -> Vec<Leg> {
    let state = |stream: &Stream| point(cycle, stream.state);
    let mut legs = Vec::new();
    for part in cycle.parts() {
        let [inlet, exit] = [&part.inlets[0], &part.exits[0]].map(state);
        match part.device {
            Device::Turbine { ideal_exit } | Device::Pump { ideal_exit } => {
                legs.extend(Leg::of_machine([&inlet, &exit.ideal(ideal_exit), &exit]));
            }
            Device::Valve => legs.push(Leg::new(Role::Side, &inlet, &exit, Enthalpy)),
            _ => legs.push(Leg::new(Role::Real, &inlet, &exit, Pressure)),
        }
        // A bleed ends as saturated liquid: the open heater's one exit, or the closed heater's drain.
        if let (Device::FeedHeater(_), Some(condensed)) = (part.device, part.exits.last()) {
            legs.push(Leg::new(Role::Side, &state(&part.inlets[1]), &state(condensed), Pressure));
        }
    }
    legs
}
