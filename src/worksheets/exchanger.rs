//! The duty of a heater in which steam is desuperheated, condensed and subcooled.

use super::work::{Against, Work};
use crate::correlations::handy;
use crate::document::figure::{Axis, Figure, Series, steps};
use crate::if97::regions::single_phase;
use crate::if97::{Saturation, State, solve};
use crate::units::Property::{Pressure, Quality, Temperature};
use crate::units::system::Style;
use crate::units::unit::{CELSIUS, Dimension, KG_PER_S, KJ_PER_KG, KW};

/// A temperature this close to boiling, in K, is taken as boiling: it was rounded.
const AT_BOILING: f64 = 0.005;

/// The state at `t` on one side of `line`, or why there is none.
fn beside(line: &Saturation, t: f64, is_steam: bool, style: Style) -> Result<State, String> {
    let boiling = style.phrase(Temperature, line.liquid.t);
    match t - line.liquid.t {
        above if above.abs() <= AT_BOILING => Ok(if is_steam { line.vapour } else { line.liquid }),
        above if is_steam && above < 0.0 => {
            Err(format!("At this pressure steam condenses at {boiling}, so it cannot be colder."))
        }
        above if !is_steam && above > 0.0 => {
            Err(format!("The condensate cannot be hotter than the condensing steam, {boiling}."))
        }
        _ => State::from_temperature_pressure(t, line.liquid.p)
            .map_err(|error| error.describe(style)),
    }
}

pub fn work(work: &mut Work) -> Option<()> {
    let (style, form) = (work.document.style, &mut work.document.form);
    let finds_duty =
        form.choice("find", "Find", &[("duty", "The duty"), ("flow", "The steam flow")]) == 0;
    let given = if finds_duty {
        form.positive("flow", "Steam flow", Dimension::MassFlow, "1 kg/s")
    } else {
        form.positive("duty", "Duty", Dimension::Power, "1000 kW")
    };
    let p = form.quantity("p", "Steam pressure", Dimension::Pressure, "1 MPa");
    let is_superheated = form.choice(
        "inlet",
        "The steam is",
        &[("superheated", "Superheated"), ("saturated", "Dry or wet")],
    ) == 0;
    let inlet = if is_superheated {
        form.quantity("T", "Steam temperature", Dimension::Temperature, "250 °C")
    } else {
        form.quantity("x", "Steam quality", Dimension::Fraction, "1")
    };
    let outlet = form.quantity("Tout", "Condensate temperature", Dimension::Temperature, "90 °C");
    let mut accept = |key, state: Result<State, String>| {
        state.map_err(|message| form.require(false, key, &message)).ok()
    };
    let line = Saturation::at_pressure(p?)
        .map_err(|error| accept("p", Err(error.describe(style))))
        .ok()?;
    let wet = |x| {
        solve((Pressure, line.liquid.p), (Quality, x))
            .map(|states| states[0])
            .map_err(|error| error.describe(style))
    };
    let inlet = if is_superheated {
        accept("T", beside(&line, inlet?, true, style))
    } else {
        accept("x", wet(inlet?))
    };
    let (outlet, inlet) = (accept("Tout", beside(&line, outlet?, false, style))?, inlet?);

    let x = inlet.x.unwrap_or(1.0);
    work.document.heading("Per kilogram of steam");
    work.document.text(&format!(
        "The steam condenses at {}. The enthalpies are IF97’s, in kJ/kg.",
        style.phrase(Temperature, line.liquid.t)
    ));
    work.set(&[
        ("h_in", inlet.h.max(line.vapour.h)),
        ("h_g", line.vapour.h),
        ("h_f", line.liquid.h),
        ("h_out", outlet.h),
        ("x", x),
    ]);
    let legs = [
        ("Desuperheating", "q_1 = h_in - h_g"),
        ("Condensing", "q_2 = x*(h_g - h_f)"),
        ("Subcooling", "q_3 = h_f - h_out"),
    ];
    let heats = legs.map(|(title, equation)| work.step(title, equation, KJ_PER_KG));
    let total = work.step("In all", "q = q_1 + q_2 + q_3", KJ_PER_KG)?;
    work.document.form.require(
        total > 0.0,
        "Tout",
        "The water leaves as it came, so it gives no heat.",
    )?;

    work.document.heading("For the heater");
    work.set(&[(if finds_duty { "m" } else { "Q" }, given?)]);
    let flow = if finds_duty { given? } else { work.step("Steam flow", "m = Q/q", KG_PER_S)? };
    let duty = if finds_duty { work.step("Duty", "Q = m*q", KW)? } else { given? };
    work.answer("Duty", "duty", duty, KW, Against::Nothing);
    for ((title, _), heat) in legs.into_iter().zip(heats) {
        work.answer(
            &format!("–\u{a0}{title}"),
            &title.to_ascii_lowercase(),
            flow * heat?,
            KW,
            Against::Nothing,
        );
    }
    work.answer("Steam flow", "flow", flow, KG_PER_S, Against::Nothing);
    work.answer("Heat per unit mass", "heat", total, KJ_PER_KG, Against::Nothing);

    work.document.heading("With the handy equation");
    let model = handy::full_range();
    if model.range.standing(line.liquid.t, line.liquid.p).is_outside() {
        work.document
            .text(&format!("The handy equation holds only from {}.", model.range.describe(style)));
    } else {
        work.set(&[("t", CELSIUS.express(line.liquid.t))]);
        let latent = work.step(
            "Latent heat, with ⟨t⟩ in °C",
            &format!("h_fg = {}", handy::FORMULA),
            KJ_PER_KG,
        )?;
        let estimate = work.step("Duty", "Q_handy = m*(q_1 + x*h_fg + q_3)", KW)?;
        work.answer(
            "Handy latent heat",
            "hfg",
            latent,
            KJ_PER_KG,
            Against::If97(line.latent_heat()),
        );
        work.answer("Duty with it", "duty-handy", estimate, KW, Against::If97(duty));
    }

    let cooling = |from: f64, to: f64| {
        steps((from, to), 20)
            .skip(1)
            .take(19)
            .filter_map(|t| single_phase(t, line.liquid.p))
            .filter(move |_| from > to)
    };
    let path = [inlet]
        .into_iter()
        .chain(cooling(inlet.t, line.liquid.t))
        .chain([line.mixture(x), line.liquid])
        .chain(cooling(line.liquid.t, outlet.t))
        .chain([outlet]);
    let mut figure = Figure::new(
        "path",
        "The steam through the heater",
        Axis::new("Heat given up", style.unit(Dimension::Power)),
        Axis::of(Temperature, style),
    );
    figure.add(Series::line(
        "Steam side",
        0,
        path.map(|state| (flow * (inlet.h - state.h), state.t)).collect(),
    ));
    work.document.figure(figure);
    Some(())
}
