//! The devices that do no work: the throttle, the mixer, the flash vessel and the heater.

use super::cost::{self, Target};
use super::diagram::{self, Leg, Role};
use super::working::{Point, Route, Working};
use super::{inputs, states, switch};
use crate::processes::exergy::without_rounding;
use crate::processes::{Flash, Heater, Mixer, Throttle};
use crate::units::Property::{self, Enthalpy, Pressure, Quality, Temperature};
use crate::units::unit::{Dimension, KG_PER_S, KJ_PER_KG, MPA};

/// The cost of a formula in a property that [`Working::locate`] has found.
fn cost_of(working: &mut Working, point: &Point, property: Property) {
    let symbol = &point.symbol(property);
    let label = &format!("{} ⟨{symbol}⟩", property.title());
    let target =
        Target { label, key: &point.key(property), symbol, dimension: property.dimension() };
    cost::show(working, &[target]);
}

/// The valve, and whether it is read backwards.
fn ask_throttle(working: &mut Working) -> Option<(Throttle, bool)> {
    let form = working.form();
    let is_calorimeter = inputs::is_whole(form, "2");
    let options = [("state1,p2", "The inlet"), ("p1,state2", "The exit (calorimeter)")];
    switch::either(form, "side", "Known", options, is_calorimeter);
    form.group("Before the valve");
    let throttle = if is_calorimeter {
        let pressure = inputs::property(form, Pressure, "1", "1.2 MPa");
        let both = "The link gives both states whole. Choose above which one is known.";
        let pressure = form.require(!inputs::is_whole(form, "1"), "p1", both).and(pressure);
        form.group("After the valve");
        let exit = inputs::state(working, "2", [(Pressure, "1 atm"), (Temperature, "150 °C")]);
        Throttle::from_exit(pressure?, exit?.state)
    } else {
        let inlet = inputs::state(working, "1", [(Pressure, "1.2 MPa"), (Quality, "0.98")]);
        working.form().group("After the valve");
        let pressure = inputs::property(working.form(), Pressure, "2", "1 atm");
        Throttle::new(inlet?.state, pressure?)
    };
    Some((inputs::accept(working.form(), throttle)?, is_calorimeter))
}

pub fn throttle(working: &mut Working) -> Option<()> {
    let (throttle, is_calorimeter) = ask_throttle(working)?;
    let inlet = working.point("1", throttle.inlet);
    let exit = working.point("2", throttle.exit);
    let (known, sought, place) =
        if is_calorimeter { (&exit, &inlet, "Inlet") } else { (&inlet, &exit, "Exit") };
    working.answer_state(place, sought);
    working.answer(
        "Entropy generated",
        "entropy",
        without_rounding(exit.state.entropy() - inlet.state.entropy()),
        Dimension::Entropy,
    );
    states::show(working, states::OF_STREAMS);
    diagram::show(working, "hs", &[Leg::new(Role::Real, inlet.state, exit.state, Enthalpy)]);

    working.work.document.heading("Step by step");
    working.read(known, &[Enthalpy]);
    let balance = format!("{} = {}", sought.symbol(Enthalpy), known.symbol(Enthalpy));
    working.step("A valve has no work and no heat", &balance, Dimension::Energy)?;
    let found = working.locate(sought, Route::by(Enthalpy, sought))?;
    working.entropy_generated(&inlet, &exit)?;
    cost_of(working, sought, found);
    Some(())
}

fn ask_stream(
    working: &mut Working,
    number: &str,
    [t, flow]: [&'static str; 2],
) -> Option<(Point, f64)> {
    working.form().group(&format!("Inlet {number}"));
    let point = inputs::state(working, number, [(Temperature, t), (Pressure, "300 kPa")]);
    let label = format!("Mass flow ⟨ṁ_{number}⟩");
    point.zip(inputs::required(working.form(), &format!("m{number}"), &label, KG_PER_S, flow))
}

pub fn mixer(working: &mut Working) -> Option<()> {
    let first = ask_stream(working, "1", ["20 °C", "2 kg/s"]);
    let second = ask_stream(working, "2", ["300 °C", "0.2 kg/s"]);
    let form = working.form();
    form.group("Exit, at the lower inlet pressure unless given");
    let pressure = form.optional("p3", "Pressure ⟨p_3⟩", MPA, "");
    let inlets = [first?, second?];
    form.is_valid().then_some(())?;
    let pressure =
        pressure.unwrap_or(inlets[0].0.state.pressure().min(inlets[1].0.state.pressure()));
    let streams = inlets.each_ref().map(|(point, flow)| (point.state, *flow));
    let mixer = inputs::accept(form, Mixer::new(streams, pressure))?;
    let exit = working.point("3", mixer.exit);

    working.answer_state("Exit", &exit);
    working.answer("Mass flow ⟨ṁ_3⟩", "m3", mixer.flow, Dimension::MassFlow);
    states::show(working, states::OF_STREAMS);
    diagram::show(
        working,
        "Ts",
        &streams.map(|(inlet, _)| Leg::new(Role::Real, inlet, mixer.exit, Enthalpy)),
    );

    working.work.document.heading("Step by step");
    for (inlet, flow) in &inlets {
        working.read(inlet, &[Enthalpy]);
        working.set(&format!("ṁ_{}", inlet.name), *flow, Dimension::MassFlow);
    }
    working.step("Mass balance", "ṁ_3 = ṁ_1 + ṁ_2", Dimension::MassFlow)?;
    working.step("Energy balance", "h_3 = (ṁ_1*h_1 + ṁ_2*h_2)/ṁ_3", Dimension::Energy)?;
    let found = working.locate(&exit, Route::by(Enthalpy, &exit))?;
    working.entropy_balance(
        "Entropy generated, per unit mass that leaves",
        &[&inlets[0].0, &inlets[1].0, &exit],
        "s_3 - (ṁ_1*s_1 + ṁ_2*s_2)/ṁ_3",
    )?;
    cost_of(working, &exit, found);
    Some(())
}

pub fn flash(working: &mut Working) -> Option<()> {
    working.form().group("Before the valve");
    let inlet = inputs::state(working, "1", [(Pressure, "7 barg"), (Quality, "0")]);
    let form = working.form();
    let flow = inputs::flow(form, "1 kg/s");
    form.group("In the vessel");
    let pressure = inputs::property(form, Pressure, "2", "0 barg");
    let (inlet, flow) = inlet.zip(flow)?;
    let flash = inputs::accept(form, Flash::new(inlet.state, pressure?))?;
    let mixture = working.point("2", flash.mixture);
    let is_wet = flash.mixture.quality().is_some();
    let mut legs = vec![Leg::new(Role::Real, inlet.state, flash.mixture, Enthalpy)];
    if is_wet {
        let [vapour, liquid] = [("3", flash.phases.vapour), ("4", flash.phases.liquid)]
            .map(|(name, state)| working.point(name, state).state);
        legs.push(Leg::new(Role::Real, liquid, vapour, Pressure));
    }

    let label = "Share that leaves as steam";
    working.answer(label, "fraction", flash.fraction, Dimension::Fraction);
    working.answer("Flow of steam", "steam", flow * flash.fraction, Dimension::MassFlow);
    working.answer("Flow of liquid", "liquid", flow * (1.0 - flash.fraction), Dimension::MassFlow);
    working.answer(
        "Temperature in the vessel",
        "T2",
        flash.mixture.temperature(),
        Dimension::Temperature,
    );
    states::show(working, states::OF_STREAMS);
    diagram::show(working, "Ts", &legs);

    working.work.document.heading("Step by step");
    working.read(&inlet, &[Enthalpy]);
    working.step("A valve has no work and no heat", "h_2 = h_1", Dimension::Energy)?;
    let found = working.locate(&mixture, Route::by(Enthalpy, &mixture))?;
    if !is_wet {
        let text = "After the valve the water is all liquid or all vapour, so there is nothing to separate.";
        working.work.document.note("One phase", text);
        cost_of(working, &mixture, found);
        return Some(());
    }
    working.set("ṁ", flow, Dimension::MassFlow);
    working.step("Steam, state 3", "ṁ_3 = x_2*ṁ", Dimension::MassFlow)?;
    working.step("Liquid, state 4", "ṁ_4 = ṁ - ṁ_3", Dimension::MassFlow)?;
    cost::show(
        working,
        &[Target { label, key: "fraction", symbol: "x_2", dimension: Dimension::Fraction }],
    );
    Some(())
}

/// The heater, with its heat if that is what is given.
fn ask_heater(working: &mut Working) -> Option<(Heater, Option<f64>)> {
    working.form().group("Inlet");
    let inlet = inputs::state(working, "1", [(Temperature, "20 °C"), (Pressure, "1 MPa")]);
    let form = working.form();
    form.group("Exit");
    let by_heat = form.params.get("q").is_some();
    switch::either(form, "exit", "Given", [("state2", "Exit state"), ("p2,q", "Heat")], by_heat);
    let (heater, heat) = if by_heat {
        let pressure = inputs::property(form, Pressure, "2", "1 MPa");
        let heat = inputs::required(form, "q", "Heat in ⟨q⟩", KJ_PER_KG, "");
        (Heater::new(inlet?.state, pressure?, heat?), heat)
    } else {
        let exit = inputs::state(working, "2", [(Pressure, "1 MPa"), (Temperature, "250 °C")]);
        (Heater::between(inlet?.state, exit?.state), None)
    };
    Some((inputs::accept(working.form(), heater)?, heat))
}

pub fn heater(working: &mut Working) -> Option<()> {
    let asked = ask_heater(working);
    working.form().group("Size");
    let rate = inputs::rate(working.form(), "Duty", "1 kg/s");
    let (heater, given_heat) = asked?;
    let inlet = working.point("1", heater.inlet);
    let exit = working.point("2", heater.exit);
    working.carry("q", heater.heat(), Dimension::Energy);

    let label = "Heat in ⟨q⟩";
    if given_heat.is_some() {
        working.answer_state("Exit", &exit);
    }
    working.answer(label, "heat", heater.heat(), Dimension::Energy);
    let rate = rate.filter(|rate| rate.answer(working, "Duty", heater.heat()).is_some());
    states::show(working, states::OF_STREAMS);
    diagram::show(working, "Ts", &[Leg::new(Role::Real, heater.inlet, heater.exit, Enthalpy)]);

    working.work.document.heading("Step by step");
    working.read(&inlet, &[Enthalpy]);
    let found = if let Some(heat) = given_heat {
        working.set("q", heat, Dimension::Energy);
        working.step("Energy balance", "h_2 = h_1 + q", Dimension::Energy)?;
        Some(working.locate(&exit, Route::by(Enthalpy, &exit))?)
    } else {
        working.read(&exit, &[Enthalpy]);
        working.step(
            "Energy balance. Heat that leaves is negative",
            "q = h_2 - h_1",
            Dimension::Energy,
        )?;
        None
    };
    if let Some(rate) = rate {
        rate.step(working, "Duty", ["Q", "q"])?;
    }
    match found {
        Some(found) => cost_of(working, &exit, found),
        None => cost::show(
            working,
            &[Target { label, key: "heat", symbol: "q", dimension: Dimension::Energy }],
        ),
    }
    Some(())
}
