//! The rigid tank, and the piston.

use super::cost::{self, Target};
use super::diagram::{self, Leg, Role};
use super::working::{Point, Route, Working};
use super::{inputs, states, switch};
use crate::app::form::Form;
use crate::app::form::near_boiling::Saturated;
use crate::processes::{Path, Piston, Tank};
use crate::units::Property::{
    self, Entropy, InternalEnergy, Pressure, Quality, Temperature, Volume,
};
use crate::units::unit::{CUBIC_METRE, Dimension, KG, MJ_PER_KG, NONE};

const HEAT: Target =
    Target { label: "Heat in ⟨Q⟩", key: "heat", symbol: "Q", dimension: Dimension::Heat };
const WORK: Target =
    Target { label: "Work out ⟨W⟩", key: "work", symbol: "W", dimension: Dimension::Heat };
const MASS: Target =
    Target { label: "Mass ⟨m⟩", key: "mass", symbol: "m", dimension: Dimension::Mass };

fn answer(working: &mut Working, target: &Target, base: f64) {
    working.answer(target.label, target.key, base, target.dimension);
}

/// The end's internal energy, unless that is what is given.
fn end_energy(working: &mut Working, end: &Point, given: Property, route: Route) -> Option<()> {
    if given == InternalEnergy {
        working.read(end, &[InternalEnergy]);
        return Some(());
    }
    working.look_up(end, InternalEnergy, route.given(given))
}

pub fn tank(working: &mut Working) -> Option<()> {
    let volume = inputs::required(working.form(), "volume", "Volume ⟨V⟩", CUBIC_METRE, "0.5 m³");
    working.form().group("At the start");
    let start = inputs::state(working, "1", [(Pressure, "1 bar"), (Quality, "0.5")]);
    working.form().group("At the end");
    let until = inputs::end_value(working.form(), (Pressure, "1.5 bar"))?;
    let start = start?;
    let tank = inputs::accept(working.form(), Tank::new(volume?, start.state, until))?;
    let end = working.point("2", tank.end);

    answer(working, &HEAT, tank.heat);
    answer(working, &MASS, tank.mass);
    answer_end(working, &end);
    states::show(working, states::OF_CLOSED_SYSTEMS);
    diagram::show(working, "pv", &[Leg::new(Role::Real, start.state, tank.end, Volume)]);

    working.work.document.heading("Step by step");
    working.set("V", volume?, Dimension::Space);
    working.read(&start, &[Volume, InternalEnergy]);
    working.step("Mass", "m = V/v_1", Dimension::Mass)?;
    working.step("Neither the mass nor the volume changes", "v_2 = v_1", Dimension::Volume)?;
    end_energy(working, &end, until.0, Route::by(Volume, &end))?;
    working.step(
        "Heat, from the energy balance. There is no work",
        "Q = m*(u_2 - u_1)",
        Dimension::Heat,
    )?;
    cost::show(working, &[HEAT, MASS]);
    Some(())
}

fn answer_end(working: &mut Working, end: &Point) {
    working.answer_state("Final", end);
    working.answer("Final pressure ⟨p_2⟩", "p2", end.state.pressure(), Dimension::Pressure);
}

fn ask_path(form: &mut Form) -> Option<Path> {
    let options = [
        (Some(Path::Isobaric), "isobaric", "Pressure (isobaric)"),
        (Some(Path::Isothermal), "isothermal", "Temperature (isothermal)"),
        (Some(Path::Isentropic), "isentropic", "Entropy (isentropic)"),
        (None, "polytropic", "pvⁿ (polytropic)"),
    ];
    // What fixed the end on one path may be constant on another.
    let end_keys = switch::state_keys("2");
    let resets: Vec<&str> = end_keys.iter().map(String::as_str).collect();
    form.menu("process", "Constant", &options, "", &resets).or_else(|| {
        let n = inputs::required(form, "n", "Exponent ⟨n⟩", NONE, "1.3")?;
        Some(if n == 0.0 { Path::Isobaric } else { Path::Polytropic(n) })
    })
}

pub fn piston(working: &mut Working) -> Option<()> {
    let mass = inputs::required(working.form(), "mass", "Mass ⟨m⟩", KG, "1 kg");
    let path = ask_path(working.form());
    working.form().group("At the start");
    let start = inputs::state(working, "1", [(Temperature, "200 °C"), (Pressure, "400 kPa")]);
    working.form().group("At the end");
    let example =
        if path == Some(Path::Isobaric) { (Temperature, "300 °C") } else { (Pressure, "150 kPa") };
    let until = inputs::end_value(working.form(), example)?;
    let (start, path) = start.zip(path)?;
    let piston = inputs::accept(working.form(), Piston::new(mass?, start.state, path, until))?;
    let end = working.point("2", piston.end);
    // On these paths the end's T and p are both typed, one of them at the start.
    if let (Path::Isobaric, typed @ Temperature) | (Path::Isothermal, typed @ Pressure) =
        (path, until.0)
    {
        let edits = |phase: Saturated| Some(phase.in_place_of(typed, "2"));
        working.form().remark_on_boiling(
            &end.key(typed),
            (end.state.temperature(), end.state.pressure()),
            &edits,
        );
    }

    answer(working, &WORK, piston.work);
    answer(working, &HEAT, piston.heat);
    answer_end(working, &end);
    states::show(working, states::OF_CLOSED_SYSTEMS);
    let even = match path {
        Path::Isothermal => Temperature,
        Path::Isentropic => Entropy,
        _ => Volume,
    };
    diagram::show(working, "pv", &[Leg::new(Role::Real, start.state, piston.end, even)]);

    working.work.document.heading("Step by step");
    working.set("m", mass?, Dimension::Mass);
    working.read(&start, &[InternalEnergy]);
    match path {
        Path::Isothermal => isothermal_steps(working, &start, &end),
        Path::Isentropic => isentropic_steps(working, &start, &end, until.0),
        Path::Polytropic(n) => polytropic_steps(working, &start, &end, n),
        _ => isobaric_steps(working, &start, &end),
    }?;
    cost::show(working, &[WORK, HEAT]);
    Some(())
}

fn isothermal_steps(working: &mut Working, start: &Point, end: &Point) -> Option<()> {
    working.read(start, &[Entropy]);
    working.read(end, &[Entropy, InternalEnergy]);
    working.set_absolute_temperature("T", start.state.temperature());
    working.step("Heat, with the absolute temperature", "Q = m*T*(s_2 - s_1)", Dimension::Heat)?;
    working.step("Work, from the energy balance", "W = Q - m*(u_2 - u_1)", Dimension::Heat)
}

fn isentropic_steps(
    working: &mut Working,
    start: &Point,
    end: &Point,
    given: Property,
) -> Option<()> {
    working.read(start, &[Entropy]);
    end_energy(working, end, given, Route::by(Entropy, start))?;
    working.set("Q", 0.0, Dimension::Heat);
    working.step(
        "Work, from the energy balance. There is no heat",
        "W = m*(u_1 - u_2)",
        Dimension::Heat,
    )
}

fn isobaric_steps(working: &mut Working, start: &Point, end: &Point) -> Option<()> {
    working.read(start, &[Volume]);
    working.read(end, &[Volume, InternalEnergy]);
    working.set("p", start.state.pressure(), Dimension::Pressure);
    work_and_heat(working, "W = k*m*p*(v_2 - v_1)")
}

fn polytropic_steps(working: &mut Working, start: &Point, end: &Point, n: f64) -> Option<()> {
    working.read(start, &[Volume]);
    working.set("n", n, Dimension::Number);
    for point in [start, end] {
        working.set(&point.symbol(Pressure), point.state.pressure(), Dimension::Pressure);
    }
    working.step("The volume at the end", "v_2 = v_1*(p_1/p_2)^(1/n)", Dimension::Volume)?;
    working.look_up(end, InternalEnergy, Route::by(Volume, end))?;
    let work = if n == 1.0 {
        "W = k*m*p_1*v_1*LN(v_2/v_1)"
    } else {
        "W = k*m*((p_2*v_2 - p_1*v_1)/(1 - n))"
    };
    work_and_heat(working, work)
}

/// `work` is an equation in p and v, with k for their units.
fn work_and_heat(working: &mut Working, work: &str) -> Option<()> {
    let [p, v, energy] =
        [Dimension::Pressure, Dimension::Volume, Dimension::Energy].map(|each| working.unit(each));
    // One MPa·m³/kg is one MJ/kg.
    working.set("k", energy.express(MJ_PER_KG.to_base(p.scale * v.scale)), Dimension::Number);
    let title = format!(
        "Work, the area under the path. ⟨k⟩ turns {}·{} into {}",
        p.symbol, v.symbol, energy.symbol
    );
    working.step(&title, work, Dimension::Heat)?;
    working.step("Heat, from the energy balance", "Q = W + m*(u_2 - u_1)", Dimension::Heat)
}
