//! The closed systems: a rigid tank, and a piston.

use crate::app::form::Form;
use crate::app::form::near_boiling::Saturated;
use crate::app::notation::in_full;
use crate::app::pages::worksheets::sheet::diagram::{self, Leg, Role};
use crate::app::pages::worksheets::sheet::{
    Footnote, Lookup, Point, Relations, Sheet, Worksheet, fields, key_of, switch,
};
use crate::if97;
use crate::processes::{Path, Piston, Tank};
use crate::units::Property::{
    self, Enthalpy, Entropy, InternalEnergy, Pressure, Quality, Temperature, Volume,
};
use crate::units::dimension::Dimension;
use crate::units::unit::{CUBIC_METRE, KG, MPA, NONE};

pub static TANK: Worksheet = Worksheet {
    id: "tank",
    title: "Rigid tank",
    summary: "A closed tank is heated or cooled.",
    picture: "M16 6H48V36H16ZM16 26q4-3 8 0t8 0t8 0t8 0M32 47V39M29 42l3-3 3 3",
    task: "A closed, rigid tank| of {volume}| holds water at {1}.| It is heated or cooled| until {2}|.",
    footnote: Footnote::Assumptions("The walls store no energy. Heat that leaves is negative."),
    ask: ask_tank,
    solve: tank,
};

pub static PISTON: Worksheet = Worksheet {
    id: "piston",
    title: "Piston and cylinder",
    summary: "A fixed mass expands or is compressed.",
    picture: "M18 6V42H46V6M18 18H46V23H18M32 18V3M29 7l3-4 3 4",
    task: "A cylinder holds| {mass} of| water at {1}.| Its piston moves\
        | at constant pressure{process=isobaric}| at constant temperature{process=isothermal}\
        | at constant entropy{process=isentropic}| with ⟨p⟩⟨v⟩ⁿ constant{process=polytropic}\
        | and ⟨n⟩ = {n}|, until {2}|.",
    footnote: Footnote::Assumptions(
        "The piston moves slowly and without friction. Work that goes in, and heat that leaves, are negative.",
    ),
    ask: ask_piston,
    solve: piston,
};

const COLUMNS: &[Property] =
    &[Temperature, Pressure, Quality, Volume, InternalEnergy, Enthalpy, Entropy];

/// A polytropic path is made from its exponent.
const PATHS: [(Option<Path>, &str, &str); 4] = [
    (Some(Path::Isobaric), "isobaric", "Pressure (isobaric)"),
    (Some(Path::Isothermal), "isothermal", "Temperature (isothermal)"),
    (Some(Path::Isentropic), "isentropic", "Entropy (isentropic)"),
    (None, "polytropic", "pvⁿ (polytropic)"),
];

/// The one property that fixes the end, with its value.
fn until(sheet: &Sheet) -> Option<(Property, f64)> {
    let property = sheet.inputs.properties("2").pop()?;
    Some((property, sheet.inputs.get(&key_of(property, 2))?))
}

fn answer_end(sheet: &mut Sheet, end: &Point) {
    sheet.answer_state("Final", end);
    sheet.answer("Final pressure ⟨p_2⟩", "p2", end.state.pressure(), Dimension::Pressure);
    sheet.show_states(COLUMNS, None);
}

/// Both states as a list has them. If the held property and the given one do not fix the end by
/// themselves, its volume or its pressure stands in for the given one.
fn relate_states(list: &mut Relations, [start, end]: [&Point; 2], held: Property) {
    let given = list.inputs.properties("2").pop().unwrap_or(Pressure);
    let states = if97::solve((held, start.value(held)), (given, end.value(given)));
    let (given, value) = if states.is_ok_and(|states| states.len() == 1) {
        (given, list.typed(&end.key(given)))
    } else {
        let other = if [Pressure, Temperature].contains(&held) { Volume } else { Pressure };
        (other, in_full(end.value(other), other.dimension().usual_unit()))
    };
    list.given_state(1);
    list.state(2, &format!("{}={value};{}={}", given.id(), held.id(), start.key(held)));
    list.join(1, 2);
}

fn relate_piston(list: &mut Relations, ends: [&Point; 2], path: Path) {
    list.given("m", "mass");
    let (held, work) = match path {
        Path::Isobaric => (Pressure, "W = m*p1*(v2-v1)"),
        Path::Isothermal => (Temperature, "W = m*(T1*(s2-s1)-(u2-u1))"),
        Path::Isentropic => (Entropy, "W = m*(u1-u2)"),
        Path::Polytropic(1.0) => (Volume, "W = m*p1*v1*LN(v2/v1)"),
        Path::Polytropic(_) => (Volume, "W = m*(p2*v2-p1*v1)/(1-n)"),
    };
    relate_states(list, ends, held);
    if let Path::Polytropic(_) = path {
        list.given("n", "n");
        let pressure = in_full(ends[1].state.pressure(), MPA);
        list.state(2, &format!("p={pressure};v=v1*(p1/p2)^(1/n)"));
    }
    list.line(work);
    list.line("Q = W+m*(u2-u1)");
}

/// The end's internal energy, unless that is what is given.
fn end_energy(sheet: &mut Sheet, end: &Point, lookup: Lookup) -> Option<()> {
    match until(sheet)?.0 {
        InternalEnergy => sheet.read(end, &[InternalEnergy]),
        given => sheet.look_up(end, InternalEnergy, lookup.given(given))?,
    }
    Some(())
}

fn ask_tank(form: &mut Form) {
    form.quantity("volume", "Volume ⟨V⟩", CUBIC_METRE, "0.5 m³");
    form.group("At the start");
    fields::state(form, "1", [(Pressure, "1 bar"), (Quality, "0.5")]);
    form.group("At the end");
    fields::end_value(form, (Pressure, "1.5 bar"));
}

fn tank(sheet: &mut Sheet) -> Option<()> {
    let start = sheet.given_point("1")?;
    let volume = sheet.inputs.get("volume")?;
    let tank = sheet.accept(Tank::new(volume, start.state, until(sheet)?))?;
    let end = sheet.point("2", tank.end);
    sheet.answer("Heat in ⟨Q⟩", "heat", tank.heat, Dimension::TotalEnergy);
    sheet.answer("Mass ⟨m⟩", "mass", tank.mass, Dimension::Mass);
    answer_end(sheet, &end);

    sheet.explain(|sheet| {
        sheet.offer_to_continue(&|list| {
            relate_states(list, [&start, &end], Volume);
            list.given("V", "volume");
            list.line("m = V/v1");
            list.line("Q = m*(u2-u1)");
        });
        diagram::show(sheet, "pv", &[Leg::new(Role::Real, start.state, tank.end, Volume)]);
        sheet.document.heading("Step by step");
        sheet.set("V", volume, Dimension::TotalVolume);
        sheet.read(&start, &[Volume, InternalEnergy]);
        sheet.step("Mass", "m = V/v_1", Dimension::Mass)?;
        sheet.step("Neither the mass nor the volume changes", "v_2 = v_1", Dimension::Volume)?;
        end_energy(sheet, &end, Lookup::by(Volume, &end))?;
        let title = "Heat, from the energy balance. There is no work";
        sheet.step(title, "Q = m*(u_2 - u_1)", Dimension::TotalEnergy)?;
        sheet.retry_with_short_formula(&[("heat", "Q"), ("mass", "m")]);
        Some(())
    })
}

/// With n = 0 the pressure is constant.
fn polytrope(n: f64) -> Path {
    if n == 0.0 { Path::Isobaric } else { Path::Polytropic(n) }
}

fn ask_piston(form: &mut Form) {
    form.quantity("mass", "Mass ⟨m⟩", KG, "1 kg");
    // What fixed the end on one path may be constant on another.
    let end_keys = switch::state_keys("2");
    let resets: Vec<&str> = end_keys.iter().map(String::as_str).chain(["n"]).collect();
    let path = form.menu("process", "Constant", &PATHS, "", &resets);
    let path = path.or_else(|| form.number("n", "Exponent ⟨n⟩", "1.3").map(polytrope));
    form.group("At the start");
    fields::state(form, "1", [(Temperature, "200 °C"), (Pressure, "400 kPa")]);
    form.group("At the end");
    let is_isobaric = path == Some(Path::Isobaric);
    fields::end_value(
        form,
        if is_isobaric { (Temperature, "300 °C") } else { (Pressure, "150 kPa") },
    );
}

fn piston(sheet: &mut Sheet) -> Option<()> {
    let start = sheet.given_point("1")?;
    let inputs = &sheet.inputs;
    let path = inputs.choice("process", &PATHS)?.or_else(|| inputs.get("n").map(polytrope))?;
    let (mass, until) = (inputs.get("mass")?, until(sheet)?);
    let piston = sheet.accept(Piston::new(mass, start.state, path, until))?;
    let end = sheet.point("2", piston.end);
    // On these paths the end's T and p are both typed, one of them at the start.
    if let (Path::Isobaric, typed @ Temperature) | (Path::Isothermal, typed @ Pressure) =
        (path, until.0)
    {
        let place = (end.state.temperature(), end.state.pressure());
        let edits = |phase: Saturated| Some(phase.in_place_of(typed, "2"));
        sheet.form().remark_on_boiling(&end.key(typed), place, &edits);
    }
    sheet.answer("Work out ⟨W⟩", "work", piston.work, Dimension::TotalEnergy);
    sheet.answer("Heat in ⟨Q⟩", "heat", piston.heat, Dimension::TotalEnergy);
    answer_end(sheet, &end);

    sheet.explain(|sheet| {
        sheet.offer_to_continue(&|list| relate_piston(list, [&start, &end], path));
        let by = match path {
            Path::Isothermal => Temperature,
            Path::Isentropic => Entropy,
            _ => Volume,
        };
        diagram::show(sheet, "pv", &[Leg::new(Role::Real, start.state, piston.end, by)]);
        sheet.document.heading("Step by step");
        sheet.set("m", mass, Dimension::Mass);
        sheet.read(&start, &[InternalEnergy]);
        match path {
            Path::Isobaric => isobaric_steps(sheet, &start, &end),
            Path::Isothermal => isothermal_steps(sheet, &start, &end),
            Path::Isentropic => isentropic_steps(sheet, &start, &end),
            Path::Polytropic(n) => polytropic_steps(sheet, &start, &end, n),
        }?;
        sheet.retry_with_short_formula(&[("work", "W"), ("heat", "Q")]);
        Some(())
    })
}

fn isothermal_steps(sheet: &mut Sheet, start: &Point, end: &Point) -> Option<f64> {
    sheet.read(start, &[Entropy]);
    sheet.read(end, &[Entropy, InternalEnergy]);
    sheet.set("T", start.state.temperature(), sheet.notation().absolute_temperature());
    let (title, heat) = if sheet.has_entropy_in_joules() {
        ("Heat, with the absolute temperature, and from J to kJ", "Q = m*T*(s_2 - s_1)/1000")
    } else {
        ("Heat, with the absolute temperature", "Q = m*T*(s_2 - s_1)")
    };
    sheet.step(title, heat, Dimension::TotalEnergy)?;
    sheet.step("Work, from the energy balance", "W = Q - m*(u_2 - u_1)", Dimension::TotalEnergy)
}

fn isentropic_steps(sheet: &mut Sheet, start: &Point, end: &Point) -> Option<f64> {
    sheet.read(start, &[Entropy]);
    end_energy(sheet, end, Lookup::by(Entropy, start))?;
    sheet.set("Q", 0.0, Dimension::TotalEnergy);
    let title = "Work, from the energy balance. There is no heat";
    sheet.step(title, "W = m*(u_1 - u_2)", Dimension::TotalEnergy)
}

fn isobaric_steps(sheet: &mut Sheet, start: &Point, end: &Point) -> Option<f64> {
    sheet.read(start, &[Volume]);
    sheet.read(end, &[Volume, InternalEnergy]);
    sheet.set("p", start.state.pressure(), Dimension::Pressure);
    work_and_heat(sheet, "W = k*m*p*(v_2 - v_1)")
}

fn polytropic_steps(sheet: &mut Sheet, start: &Point, end: &Point, n: f64) -> Option<f64> {
    sheet.read(start, &[Volume]);
    sheet.set("n", n, NONE);
    let pressures = [("p_1", start.state.pressure()), ("p_2", end.state.pressure())];
    sheet.set_each(&pressures, Dimension::Pressure);
    sheet.step("The volume at the end", "v_2 = v_1*(p_1/p_2)^(1/n)", Dimension::Volume)?;
    sheet.look_up(end, InternalEnergy, Lookup::by(Volume, end))?;
    let work = if n == 1.0 {
        "W = k*m*p_1*v_1*LN(v_2/v_1)"
    } else {
        "W = k*m*((p_2*v_2 - p_1*v_1)/(1 - n))"
    };
    work_and_heat(sheet, work)
}

/// `work` is an equation in p and v, with k for their units.
fn work_and_heat(sheet: &mut Sheet, work: &str) -> Option<f64> {
    let product = [(Dimension::Pressure, 1), (Dimension::Volume, 1)];
    sheet.set("k", sheet.factor(&product, Dimension::Energy), NONE);
    let [p, v, energy] = [Dimension::Pressure, Dimension::Volume, Dimension::Energy]
        .map(|each| sheet.unit(each).symbol);
    let title = format!("Work, the area under the path. ⟨k⟩ turns {p}·{v} into {energy}");
    sheet.step(&title, work, Dimension::TotalEnergy)?;
    sheet.step("Heat, from the energy balance", "Q = W + m*(u_2 - u_1)", Dimension::TotalEnergy)
}
