//! The Rankine cycle.

mod exergy;
mod names;
mod plant;
mod steps;
mod sweep;

use super::sheet::diagram::{self, Leg, Role};
use super::sheet::{Footnote, Inputs, Sheet, Worksheet, fields, rate};
use crate::app::document::Block;
use crate::app::document::state_table::FurtherColumn;
use crate::app::document::table::{Cell, Column};
use crate::app::form::Form;
use crate::app::form::near_boiling::Saturated;
use crate::if97::Saturation;
use crate::numerals::format;
use crate::processes::{
    Cycle, Device, Error, FeedHeater, HeaterKind, Input, Rankine, Reheat, Stream,
};
use crate::units::Property::{Enthalpy, Entropy, Pressure, Quality, Temperature};
use crate::units::dimension::Dimension;
use crate::units::notation;
use crate::units::unit::{CELSIUS, MPA, NONE, PERCENT};
use names::kind_name;

pub static WORKSHEET: Worksheet = Worksheet {
    id: "rankine",
    tab: "Rankine",
    title: "Rankine cycle",
    task: "A steam power plant runs on the Rankine cycle. Find its states, its net work and its thermal efficiency.",
    footnote: Footnote::Assumptions(
        "There are no pressure losses. The condenser and an open heater deliver saturated liquid, and a pump follows \
         each. A closed heater warms the feed to the boiling point of its bleed. Its drain is saturated liquid, and is \
         throttled to the next lower heater or the condenser. A bleed at the reheat pressure is taken before the \
         reheater. The turbine’s efficiency applies to each section.",
    ),
    ask,
    solve,
};

const MOST_HEATERS: usize = 4;

/// A reheat to the boiling point itself gives saturated steam.
fn remark_on_reheat(form: &mut Form, (t, p): (f64, f64)) {
    let unit = form.notation.unit_of(Temperature);
    form.remark_on_boiling("reheat-T", (t, p), &|phase| {
        let boiling = notation::in_full(Saturation::at_pressure(p).ok()?.temperature(), unit);
        (phase == Saturated::Steam).then(|| vec![("reheat-T".to_owned(), Some(boiling))])
    });
}

fn ask(form: &mut Form) {
    form.group("Turbine inlet");
    let example = [(Temperature, "350 °C"), (Pressure, "3 MPa")];
    // The turbine takes no liquid.
    fields::state_offering(form, "1", example, &[Saturated::Steam]);
    form.group("The plant");
    form.signed("condenser", "Condenser pressure", MPA, "75 kPa");
    fields::efficiency(form, "eta-turbine", "Turbine efficiency", "100 %");
    fields::efficiency(form, "eta-pump", "Pump efficiency", "100 %");
    form.group("Reheat, to ⟨T_1⟩ unless given");
    let p = form.optional("reheat-p", "Reheat pressure", MPA, "");
    let t = form.optional("reheat-T", "Reheat to", CELSIUS, "");
    form.require(p.is_some() || t.is_none(), "reheat-p", "A reheat needs its pressure.");
    if let Some(place) = t.zip(p) {
        remark_on_reheat(form, place);
    }
    ask_heaters(form);
    rate::ask(form, "Net power", "1 kg/s");
}

fn ask_heaters(form: &mut Form) {
    form.group("Feedwater heaters, by their bleed pressures");
    let unit = form.notation.unit_of(Pressure);
    let [high, low] = [1.2, 0.3].map(|p| format::plain_short(unit.express(p), 2));
    let hint = format!("Open heaters, as in {high}; {low} {}", unit.symbol);
    let open = form.list(kind_name(HeaterKind::Open), &hint, MPA, "", MOST_HEATERS);
    let closed = form.list(kind_name(HeaterKind::Closed), "Closed heaters", MPA, "", MOST_HEATERS);
    let count = open.iter().chain(&closed).flatten().count();
    let too_many = format!("Give at most {MOST_HEATERS} heaters, open and closed together.");
    form.require(count <= MOST_HEATERS, "closed", &too_many);
}

fn plant(inputs: &Inputs) -> Option<Rankine> {
    let mut plant = Rankine::new(inputs.state("1")?, inputs.get("condenser")?);
    plant.turbine_efficiency = inputs.get("eta-turbine")?;
    plant.pump_efficiency = inputs.get("eta-pump")?;
    let temperature = inputs.optional("reheat-T")?.unwrap_or(plant.inlet.temperature());
    plant.reheat = inputs.optional("reheat-p")?.map(|pressure| Reheat { pressure, temperature });
    for kind in [HeaterKind::Open, HeaterKind::Closed] {
        let pressures = inputs.list(kind_name(kind))?;
        plant.heaters.extend(pressures.into_iter().map(|pressure| FeedHeater { kind, pressure }));
    }
    Some(plant)
}

fn solve(sheet: &mut Sheet) -> Option<()> {
    let plant = plant(&sheet.inputs)?;
    let cycle = match plant.solve() {
        Err(error @ Error { input: Input::FeedHeater(index), .. }) => {
            sheet.flag(&[kind_name(plant.heaters[index].kind).to_owned()], error);
            return None;
        }
        other => sheet.accept(other)?,
    };
    for (number, &state) in (1_usize..).zip(cycle.states()) {
        sheet.point(&number.to_string(), state);
    }
    answer(sheet, &cycle);

    sheet.explain(|sheet| {
        let shares = shares_of_flow(&cycle, sheet.notation().digits);
        sheet.show_states(&[Temperature, Pressure, Quality, Enthalpy, Entropy], shares);
        Some(())
    });
    sheet.add_to_task(|| Block::Drawing(Box::new(plant::drawing(&cycle))));
    sheet.explain(|sheet| {
        diagram::show(sheet, "Ts", &legs(&cycle));
        sweep::show(sheet, &plant, solve);
        steps::show(sheet, &plant, &cycle)?;
        rate::step(sheet, "Net power", ["P_net", "w_net"])?;
        exergy::show(sheet, &cycle);
        sheet.retry_with_short_formula(&[("efficiency", "η_th"), ("work", "w_net")]);
        Some(())
    })
}

fn answer(sheet: &mut Sheet, cycle: &Cycle) {
    sheet.answer("Thermal efficiency ⟨η_th⟩", "efficiency", cycle.efficiency(), PERCENT);
    sheet.answer("Carnot’s efficiency", "carnot", cycle.carnot_efficiency(), PERCENT);
    sheet.answer("Net work ⟨w_net⟩", "work", cycle.net_work(), Dimension::Energy);
    sheet.answer("Heat in ⟨q_in⟩", "heat-in", cycle.heat_in(), Dimension::Energy);
    sheet.answer("Heat out ⟨q_out⟩", "heat-out", cycle.heat_out(), Dimension::Energy);
    rate::answer(sheet, "Net power", cycle.net_work());
    sheet.begin_further_answers();
    sheet.answer("Back-work ratio", "back-work", cycle.back_work_ratio(), PERCENT);
    sheet.answer("Heat rate", "heat-rate", cycle.heat_rate(), Dimension::HeatRate);
    for (number, heater) in (1..).zip(steps::heaters(cycle)) {
        let bleed = heater.inlets[1];
        let pressure = sheet.notation().phrase(Pressure, cycle.states()[bleed.state].pressure());
        sheet.answer(&format!("Bled at {pressure}, ⟨y_{number}⟩"), "bled", bleed.flow, NONE);
    }
    let exhaust = cycle.exhaust();
    if let Some(x) = exhaust.quality() {
        sheet.answer("Quality at the turbine’s exit", "exit-quality", x, Dimension::Fraction);
    } else {
        let t = exhaust.temperature();
        sheet.answer("The turbine’s exit is dry, at", "exit-T", t, Dimension::Temperature);
    }
}

/// The flow at each state, unless all of it passes through every one.
fn shares_of_flow(cycle: &Cycle, digits: usize) -> Option<FurtherColumn> {
    let mut exits: Vec<&Stream> = cycle.parts().iter().flat_map(|part| &part.exits).collect();
    exits.sort_by_key(|stream| stream.state);
    let cells = exits.iter().map(|stream| Cell::number(stream.flow, NONE, digits)).collect();
    steps::heaters(cycle).next().map(|_| (Column::new("Share of the flow", ""), cells))
}

fn legs(cycle: &Cycle) -> Vec<Leg> {
    let state = |stream: &Stream| cycle.states()[stream.state];
    let mut legs = Vec::new();
    for part in cycle.parts() {
        let [inlet, exit] = [&part.inlets[0], &part.exits[0]].map(state);
        match part.device {
            Device::Turbine { ideal_exit } | Device::Pump { ideal_exit } => {
                legs.extend(Leg::of_machine(inlet, ideal_exit, exit));
            }
            Device::Valve => legs.push(Leg::new(Role::Side, inlet, exit, Enthalpy)),
            _ => legs.push(Leg::new(Role::Real, inlet, exit, Pressure)),
        }
        // A bleed ends as saturated liquid: the open heater's one exit, or the closed heater's drain.
        if let (Device::FeedHeater(_), Some(condensed)) = (part.device, part.exits.last()) {
            legs.push(Leg::new(Role::Side, state(&part.inlets[1]), state(condensed), Pressure));
        }
    }
    legs
}
