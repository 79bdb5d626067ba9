//! The Rankine cycle.

mod exergy;
mod heaters;
mod names;
mod plant;
mod relations;
mod steps;
mod sweep;

pub use heaters::with_rows;

use super::sheet::diagram::{self, Leg, Role};
use super::sheet::{Footnote, Inputs, Sheet, Worksheet, fields, rate};
use crate::app::document::Block;
use crate::app::document::state_table::FurtherColumn;
use crate::app::document::table::{Cell, Column};
use crate::app::form::Form;
use crate::app::form::near_boiling::Saturated;
use crate::app::notation::in_full;
use crate::if97::Saturation;
use crate::numerics::order;
use crate::processes::{Cycle, Device, Error, FeedHeater, Input, Rankine, Reheat, Stream};
use crate::units::Property::{Enthalpy, Entropy, Pressure, Quality, Temperature};
use crate::units::dimension::Dimension;
use crate::units::unit::{CELSIUS, FRACTION, MPA, NONE, PERCENT};

pub static WORKSHEET: Worksheet = Worksheet {
    id: "rankine",
    title: "Rankine cycle",
    summary: "A power plant, with reheat and feedwater heaters.",
    picture: "M4 42C22 30 24 10 31 10S42 34 60 42M12 37V31L23 19H38L46 6V37Z",
    task: "A steam power plant runs on the Rankine cycle. Steam enters the turbine at {1}.\
        | The condenser is at {condenser}.| The turbine’s isentropic efficiency is {eta-turbine}.\
        | Each pump’s isentropic efficiency is {eta-pump}.| The steam is reheated once{reheat-p=*}\
        |, at {reheat-p}|, to {reheat-T}|, to its first temperature{reheat-T=}|.{reheat-p=*}\
        | Steam is bled for open feedwater heating at {open#}.\
        | Steam is bled for closed feedwater heating at {closed#}.\
        | The feed leaves each closed heater {ttd} below the boiling point of its bleed.\
        | The mass flow is {flow}.| The net power is {power}.| The source of heat is at {source}.\
        | The surroundings are at {surroundings}.",
    footnote: Footnote::Assumptions(
        "There are no pressure losses. The condenser delivers saturated liquid.\
        | So does an open heater, and a pump follows it.{open#=*}\
        | A closed heater’s drain is saturated liquid, and is throttled to the next lower heater or the condenser.{closed#=*}\
        | Any bleed at the reheat pressure is taken before the reheater.{reheat-p=*}\
        | If the turbine has several sections, its efficiency applies to each.",
    ),
    ask,
    solve,
};

/// A reheat to the boiling point itself gives saturated steam.
fn remark_on_reheat(form: &mut Form, (t, p): (f64, f64)) {
    let unit = form.notation.unit_of(Temperature);
    form.remark_on_boiling("reheat-T", (t, p), &|phase| {
        let boiling = in_full(Saturation::at_pressure(p).ok()?.temperature(), unit);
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
    rate::ask(form, "Net power", "1 kg/s");
    ask_reheat(form);
    heaters::ask(form);
    exergy::ask(form);
    sweep::offer(form);
}

fn ask_reheat(form: &mut Form) {
    const KEYS: [&str; 2] = ["reheat-p", "reheat-T"];
    if !form.links(&KEYS) {
        // A quarter of the boiler's pressure is the rule of thumb.
        let usual = Inputs::of(form).state("1").map(|inlet| inlet.pressure() / 4.0);
        let usual = usual.map(|p| form.notation.typed(Pressure, p, 2)).unwrap_or_default();
        return form.offer_to_add("Reheat", &[("reheat-p", &usual)]);
    }
    form.group("Reheat, to ⟨T_1⟩ unless given");
    let p = form.optional("reheat-p", "Reheat pressure", MPA, "");
    let t = form.optional("reheat-T", "Reheat temperature", CELSIUS, "");
    form.offer_to_remove("the reheat", &KEYS);
    form.require(p.is_some() || t.is_none(), "reheat-p", "A reheat needs its pressure.");
    if let Some(place) = t.zip(p) {
        remark_on_reheat(form, place);
    }
}

fn plant(inputs: &Inputs) -> Option<Rankine> {
    let mut plant = Rankine::new(inputs.state("1")?, inputs.get("condenser")?);
    plant.turbine_efficiency = inputs.get("eta-turbine")?;
    plant.pump_efficiency = inputs.get("eta-pump")?;
    if inputs.has("reheat-p") {
        let temperature = inputs.or("reheat-T", plant.inlet.temperature())?;
        let pressure = inputs.optional("reheat-p")?;
        plant.reheat = pressure.map(|pressure| Reheat { pressure, temperature });
    }
    for (kind, key) in heaters::rows(&|key| inputs.has(key)) {
        plant.heaters.push(FeedHeater { kind, pressure: inputs.get(&key)? });
    }
    plant.terminal_difference = inputs.or("ttd", 0.0)?;
    Some(plant)
}

fn solve(sheet: &mut Sheet) -> Option<()> {
    let plant = plant(&sheet.inputs)?;
    let cycle = match plant.solve() {
        Err(error @ Error { input: Input::FeedHeater(index), .. }) => {
            let (_, key) = heaters::rows(&|key| sheet.inputs.has(key)).swap_remove(index);
            sheet.flag(&[key], error);
            return None;
        }
        other => sheet.accept(other)?,
    };
    for (number, &state) in (1_usize..).zip(cycle.states()) {
        sheet.point(&number.to_string(), state);
    }
    answer(sheet, &cycle);
    let shares = sheet.shows_answers().then(|| shares_of_flow(&cycle, sheet.notation().digits));
    sheet.show_states(&[Temperature, Pressure, Quality, Enthalpy, Entropy], shares.flatten());
    sheet.offer_to_continue(&|list| relations::relate(list, &cycle));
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
    sheet.answer("Net work ⟨w_net⟩", "work", cycle.net_work(), Dimension::Energy);
    sheet.answer("Heat in ⟨q_in⟩", "heat-in", cycle.heat_in(), Dimension::Energy);
    rate::answer(sheet, "Net power", cycle.net_work());
    for (number, fraction) in (1..).zip(cycle.bled_fractions()) {
        sheet.answer(&format!("Bled fraction ⟨y_{number}⟩"), "bled", fraction, FRACTION);
    }
    let exhaust = cycle.exhaust();
    let (x, t) = (exhaust.quality(), exhaust.temperature());
    sheet.answer_if_any(
        "Quality at the turbine’s exit",
        "exit-quality",
        x,
        Dimension::Fraction.into(),
    );
    let (label, units) = ("Temperature of the dry exhaust", Dimension::Temperature.into());
    sheet.answer_if_any(label, "exit-T", x.is_none().then_some(t), units);
    exergy::answer(sheet, cycle);
    sheet.begin_further_answers();
    sheet.answer("Carnot’s efficiency", "carnot", cycle.carnot_efficiency(), PERCENT);
    sheet.answer("Heat out ⟨q_out⟩", "heat-out", cycle.heat_out(), Dimension::Energy);
    sheet.answer("Back-work ratio", "back-work", cycle.back_work_ratio(), PERCENT);
    sheet.answer("Heat rate", "heat-rate", cycle.heat_rate(), Dimension::HeatRate);
}

/// The flow at each state, unless all of it passes through every one.
fn shares_of_flow(cycle: &Cycle, digits: usize) -> Option<FurtherColumn> {
    let mut exits: Vec<&Stream> = cycle.parts().iter().flat_map(|part| &part.exits).collect();
    order::sort_by_key(&mut exits, |stream| stream.state);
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
