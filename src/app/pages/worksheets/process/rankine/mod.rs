//! The Rankine cycle.

mod exergy;
mod plant;
mod steps;
mod sweep;

use super::cost::{self, Target};
use super::diagram::{self, Leg, Role};
use super::inputs::{self, Rate};
use super::states;
use super::working::{Point, Working};
use crate::app::document::Block;
use crate::app::document::table::{Cell, Column};
use crate::app::form::near_boiling::Saturated;
use crate::app::form::state_form::StateForm;
use crate::app::form::{Control, Form};
use crate::if97::Saturation;
use crate::processes::{
    Cycle, Device, Error, FeedHeater, HeaterKind, Input, Rankine, Reheat, Stream,
};
use crate::units::Property::{Enthalpy, Entropy, Pressure, Quality, Temperature};
use crate::units::notation;
use crate::units::unit::{BTU_TOTAL, CELSIUS, Dimension, MPA, NONE, PERCENT, Unit};

const MOST_HEATERS: usize = 4;

const EFFICIENCY: &str = "Thermal efficiency ⟨η_th⟩";
const NET_WORK: &str = "Net work ⟨w_net⟩";

/// The key of the field that lists heaters of a kind, which is also the kind's name.
fn kind_name(kind: HeaterKind) -> &'static str {
    match kind {
        HeaterKind::Open => "open",
        HeaterKind::Closed => "closed",
    }
}

/// States are numbered from 1, in the cycle's order.
fn point(cycle: &Cycle, index: usize) -> Point {
    Point::new(&(index + 1).to_string(), cycle.states()[index])
}

fn ask_heaters(form: &mut Form, kind: HeaterKind, label: &str) -> Option<Vec<FeedHeater>> {
    let key = kind_name(kind);
    if form.params.get(key).is_none_or(|text| text.trim().is_empty()) {
        form.field(key, label, Control::Lines(1), "");
        return Some(Vec::new());
    }
    let pressures = form.list(key, label, Dimension::Pressure, "", MOST_HEATERS)?;
    Some(pressures.into_iter().map(|pressure| FeedHeater { kind, pressure }).collect())
}

/// A reheat to the boiling point itself gives saturated steam.
fn remark_on_reheat(form: &mut Form, (t, p): (f64, f64)) {
    let unit = form.notation.unit_of(Temperature);
    form.remark_on_boiling("reheat-T", (t, p), &|phase| {
        let boiling = notation::in_full(Saturation::at_pressure(p).ok()?.temperature(), unit);
        (phase == Saturated::Steam).then(|| vec![("reheat-T".to_owned(), Some(boiling))])
    });
}

/// The plant, and its inlet as it was typed.
fn ask(working: &mut Working) -> Option<(Rankine, StateForm)> {
    let form = working.form();
    form.group("Turbine inlet");
    let given = inputs::state_fields(form, "1", [(Temperature, "350 °C"), (Pressure, "3 MPa")]);
    if let Some(given) = &given {
        // The turbine takes no liquid.
        inputs::remark_on_boiling(form, "1", given, &[Saturated::Steam]);
    }
    form.group("The plant");
    let condenser = inputs::required(form, "condenser", "Condenser pressure", MPA, "75 kPa");
    let turbine = inputs::efficiency(form, "eta-turbine", "Turbine efficiency", "100 %");
    let pump = inputs::efficiency(form, "eta-pump", "Pump efficiency", "100 %");
    form.group("Reheat, to ⟨T_1⟩ unless given");
    let reheat_p = form.optional("reheat-p", "Reheat pressure", MPA, "");
    let reheat_t = form.optional("reheat-T", "Reheat to", CELSIUS, "");
    form.require(
        reheat_p.is_some() || reheat_t.is_none(),
        "reheat-p",
        "A reheat needs its pressure.",
    );
    if let Some(place) = reheat_t.zip(reheat_p) {
        remark_on_reheat(form, place);
    }
    form.group("Feedwater heaters, by their bleed pressures");
    let open = ask_heaters(form, HeaterKind::Open, "Open heaters, as in 1.2; 0.3 MPa");
    let closed = ask_heaters(form, HeaterKind::Closed, "Closed heaters");
    let heaters = [open?, closed?].concat();
    let too_many = format!("Give at most {MOST_HEATERS} heaters, open and closed together.");
    form.require(heaters.len() <= MOST_HEATERS, "closed", &too_many);

    let given = given.filter(|_| form.is_valid())?;
    let inlet = *given.states.get(given.pick)?;
    let mut plant = Rankine::new(inlet, condenser?);
    plant.turbine_efficiency = turbine?;
    plant.pump_efficiency = pump?;
    plant.reheat = reheat_p
        .map(|pressure| Reheat { pressure, temperature: reheat_t.unwrap_or(inlet.temperature()) });
    plant.heaters = heaters;
    working.point("1", inlet);
    Some((plant, given))
}

fn solve(form: &mut Form, plant: &Rankine) -> Option<Cycle> {
    match plant.solve() {
        Err(error @ Error { input: Input::FeedHeater(index), .. }) => {
            inputs::flag(form, &[kind_name(plant.heaters[index].kind).to_owned()], error);
            None
        }
        other => inputs::accept(form, other),
    }
}

pub fn rankine(working: &mut Working) -> Option<()> {
    let asked = ask(working);
    working.form().group("Size");
    let rate = inputs::rate(working.form(), "Net power", "1 kg/s");
    let (plant, given) = asked?;
    let cycle = solve(working.form(), &plant)?;
    working.points = (0..cycle.states().len()).map(|index| point(&cycle, index)).collect();

    let rate = answers(working, &cycle, rate);
    show_states(working, &cycle);
    working.work.document.push(Block::Drawing(Box::new(plant::drawing(&cycle))));
    working.work.keep_in_task();
    diagram::show(working, "Ts", &legs(&cycle));
    sweep::show(working, &plant, &given);
    steps::show(working, &plant, &cycle)?;
    if let Some(rate) = rate {
        rate.step(working, "Net power", ["P_net", "w_net"])?;
    }
    exergy::show(working, &cycle);
    let efficiency = Target {
        label: EFFICIENCY,
        key: "efficiency",
        symbol: "η_th",
        dimension: Dimension::Fraction,
    };
    let work =
        Target { label: NET_WORK, key: "work", symbol: "w_net", dimension: Dimension::Energy };
    cost::show(working, &[efficiency, work]);
    Some(())
}

/// Heat in for each kWh of work, with kJ/kWh as its base.
fn heat_rate_unit(working: &Working) -> Unit {
    if !working.notation().is_us() {
        return Unit::label("kJ/kWh");
    }
    let mut unit = Unit::label("Btu/kWh");
    unit.scale = BTU_TOTAL.scale;
    unit
}

/// Returns the rate, if it is sound.
fn answers(working: &mut Working, cycle: &Cycle, rate: Option<Rate>) -> Option<Rate> {
    working.work.result(EFFICIENCY, "efficiency", cycle.efficiency(), PERCENT);
    working.work.result("Carnot’s efficiency", "carnot", cycle.carnot_efficiency(), PERCENT);
    working.answer(NET_WORK, "work", cycle.net_work(), Dimension::Energy);
    working.answer("Heat in ⟨q_in⟩", "heat-in", cycle.heat_in(), Dimension::Energy);
    working.answer("Heat out ⟨q_out⟩", "heat-out", cycle.heat_out(), Dimension::Energy);
    let rate = rate.filter(|rate| rate.answer(working, "Net power", cycle.net_work()).is_some());
    working.work.begin_further_results();
    working.work.result("Back-work ratio", "back-work", cycle.back_work_ratio(), PERCENT);
    working.work.result("Heat rate", "heat-rate", cycle.heat_rate(), heat_rate_unit(working));
    for (number, heater) in (1..).zip(steps::heaters(cycle)) {
        let bleed = heater.inlets[1];
        let pressure = working.notation().phrase(Pressure, cycle.states()[bleed.state].pressure());
        working.work.result(&format!("Bled at {pressure}, ⟨y_{number}⟩"), "bled", bleed.flow, NONE);
    }
    let exhaust = cycle.exhaust();
    match exhaust.quality() {
        Some(x) => {
            working.answer("Quality at the turbine’s exit", "exit-quality", x, Dimension::Fraction)
        }
        None => working.answer(
            "The turbine’s exit is dry, at",
            "exit-T",
            exhaust.temperature(),
            Dimension::Temperature,
        ),
    }
    rate
}

fn show_states(working: &mut Working, cycle: &Cycle) {
    let mut table = states::table(working, &[Temperature, Pressure, Quality, Enthalpy, Entropy]);
    if !cycle.bled_fractions().is_empty() {
        let before_phase = table.columns.len() - 1;
        table.columns.insert(before_phase, Column::new("Share of the flow", ""));
        for stream in cycle.parts().iter().flat_map(|part| &part.exits) {
            let share = Cell::number(stream.flow, NONE, working.notation().digits);
            table.rows[stream.state].insert(before_phase, share);
        }
    }
    working.work.document.table(table);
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
