//! The duty of a heater in which steam is desuperheated, condensed and subcooled.

use super::work::{Against, Work};
use crate::app::document::figure::{Axis, Figure, Series};
use crate::app::form::Form;
use crate::app::form::near_boiling::Saturated;
use crate::app::reports::about_model;
use crate::correlations::models::handy;
use crate::if97::regions::single_phase;
use crate::if97::{Saturation, State};
use crate::numerics::sampling::steps;
use crate::units::Property::Temperature;
use crate::units::notation::Notation;
use crate::units::unit::{CELSIUS, Dimension, KG_PER_S, KJ_PER_KG, KW};

const LEGS: [(&str, &str); 3] = [
    ("Desuperheating", "q_1 = h_in - h_g"),
    ("Condensing", "q_2 = x*(h_g - h_f)"),
    ("Subcooling", "q_3 = h_f - h_out"),
];

#[derive(Clone, Copy)]
enum Wanted {
    Duty,
    Flow,
}

#[derive(Clone, Copy)]
enum Steam {
    Superheated,
    Saturated,
}

struct Heater {
    line: Saturation,
    inlet: State,
    outlet: State,
}

impl Heater {
    /// The share of the steam that condenses.
    fn dryness(&self) -> f64 {
        self.inlet.quality().unwrap_or(1.0)
    }
}

pub fn work(work: &mut Work) -> Option<()> {
    let form = &mut work.document.form;
    let options = [(Wanted::Duty, "duty", "The duty"), (Wanted::Flow, "flow", "The steam flow")];
    let wanted = form.choice("find", "Find", &options);
    let given = match wanted {
        Wanted::Duty => form.positive("flow", "Steam flow", Dimension::MassFlow, "1 kg/s"),
        Wanted::Flow => form.positive("duty", "Duty", Dimension::Power, "1000 kW"),
    };
    let heater = ask(form, work.document.notation)?;
    let (heats, total) = per_kilogram(work, &heater)?;

    work.document.heading("For the heater");
    let (flow, duty) = match wanted {
        Wanted::Duty => {
            work.set(&[("m", given?)]);
            (given?, work.step("Duty", "Q = m*q", KW)?)
        }
        Wanted::Flow => {
            work.set(&[("Q", given?)]);
            (work.step("Steam flow", "m = Q/q", KG_PER_S)?, given?)
        }
    };
    work.answer("Duty", "duty", duty, KW, Against::Nothing);
    for ((title, _), heat) in LEGS.into_iter().zip(heats) {
        work.answer(
            &format!("–\u{a0}{title}"),
            &title.to_ascii_lowercase(),
            flow * heat,
            KW,
            Against::Nothing,
        );
    }
    work.answer("Steam flow", "flow", flow, KG_PER_S, Against::Nothing);
    work.answer("Heat per unit mass", "heat", total, KJ_PER_KG, Against::Nothing);
    with_handy_equation(work, &heater.line, duty)?;
    work.document.figure(figure(&heater, flow, work.document.notation));
    Some(())
}

fn ask(form: &mut Form, notation: Notation) -> Option<Heater> {
    let p = form.quantity("p", "Steam pressure", Dimension::Pressure, "1 MPa");
    let line = p.and_then(|p| form.accept_state("p", Saturation::at_pressure(p)));
    let boiling = line.map(|line| line.temperature());
    let options = [
        (Steam::Superheated, "superheated", "Superheated"),
        (Steam::Saturated, "saturated", "Dry or wet"),
    ];
    let steam = form.choice("inlet", "The steam is", &options);
    let inlet = match steam {
        Steam::Superheated => form.temperature_beside("T", "Steam temperature", "250 °C", boiling),
        Steam::Saturated => form.quantity("x", "Steam quality", Dimension::Fraction, "1"),
    };
    let outlet = form.temperature_beside("Tout", "Condensate temperature", "90 °C", boiling);

    let line = line?;
    if let Steam::Superheated = steam {
        remark_on_boiling(form, "T", inlet, &line, Saturated::Steam);
    }
    remark_on_boiling(form, "Tout", outlet, &line, Saturated::Liquid);
    let boiling = notation.phrase(Temperature, line.temperature());
    let state_at = |t: f64, at_boiling: State| {
        if line.superheat_of(t) == 0.0 {
            Ok(at_boiling)
        } else {
            State::from_temperature_pressure(t, line.pressure())
        }
    };
    let inlet = inlet?;
    let inlet = match steam {
        Steam::Saturated => form.accept_state("x", line.with_quality(inlet)),
        Steam::Superheated => {
            let too_cold =
                format!("At this pressure steam condenses at {boiling}, so it cannot be colder.");
            form.require(line.superheat_of(inlet) >= 0.0, "T", &too_cold)
                .and_then(|()| form.accept_state("T", state_at(inlet, line.vapour())))
        }
    };
    let too_hot = format!("The condensate cannot be hotter than the condensing steam, {boiling}.");
    form.require(line.superheat_of(outlet?) <= 0.0, "Tout", &too_hot)?;
    let outlet = form.accept_state("Tout", state_at(outlet?, line.liquid()))?;
    Some(Heater { line, inlet: inlet?, outlet })
}

/// Each end of the heater has its own phase, so only that one is offered.
fn remark_on_boiling(
    form: &mut Form,
    key: &str,
    t: Option<f64>,
    line: &Saturation,
    own: Saturated,
) {
    let is_typed = form.degrees_from_boiling(key, "").is_none();
    if let Some(t) = t.filter(|&t| is_typed && line.superheat_of(t) != 0.0) {
        let edits = match own {
            Saturated::Steam => {
                vec![("inlet".to_owned(), Some("saturated".to_owned())), ("x".to_owned(), None)]
            }
            Saturated::Liquid => own.as_temperature(key, form.notation),
        };
        form.remark_on_boiling(key, (t, line.pressure()), &|phase| {
            (phase == own).then(|| edits.clone())
        });
    }
}

/// The heat of each leg, and their sum.
fn per_kilogram(work: &mut Work, heater: &Heater) -> Option<([f64; 3], f64)> {
    let Heater { line, inlet, outlet } = heater;
    work.document.heading("Per kilogram of steam");
    work.document.text(&format!(
        "The steam condenses at {}. The enthalpies are IF97’s, in kJ/kg.",
        work.document.notation.phrase(Temperature, line.temperature())
    ));
    work.set(&[
        ("h_in", inlet.enthalpy().max(line.vapour.enthalpy())),
        ("h_g", line.vapour.enthalpy()),
        ("h_f", line.liquid.enthalpy()),
        ("h_out", outlet.enthalpy()),
        ("x", heater.dryness()),
    ]);
    let [first, second, third] =
        LEGS.map(|(title, equation)| work.step(title, equation, KJ_PER_KG));
    let total = work.step("In all", "q = q_1 + q_2 + q_3", KJ_PER_KG)?;
    work.document.form.require(
        total > 0.0,
        "Tout",
        "The water leaves as it came, so it gives no heat.",
    )?;
    Some(([first?, second?, third?], total))
}

fn with_handy_equation(work: &mut Work, line: &Saturation, duty: f64) -> Option<()> {
    work.document.heading("With a short formula for the latent heat");
    let range = handy::full_range().range();
    if !range.contains(line.temperature(), line.pressure()) {
        let range = about_model::range(range, work.document.notation);
        work.document.text(&format!("The short formula holds only from {range}."));
        return Some(());
    }
    work.set(&[("t", CELSIUS.express(line.temperature()))]);
    let latent = work.step(
        "Latent heat by the blog post cited below, with ⟨t⟩ in °C",
        &format!("h_fg = {}", handy::FORMULA),
        KJ_PER_KG,
    )?;
    let estimate = work.step("Duty", "Q_handy = m*(q_1 + x*h_fg + q_3)", KW)?;
    work.answer(
        "Latent heat by the short formula",
        "hfg",
        latent,
        KJ_PER_KG,
        Against::If97(line.latent_heat()),
    );
    work.answer("Duty by the short formula", "duty-handy", estimate, KW, Against::If97(duty));
    Some(())
}

fn figure(heater: &Heater, flow: f64, notation: Notation) -> Figure {
    let &Heater { line, inlet, outlet } = heater;
    let cooling = |from: f64, to: f64| {
        let between = steps((from, to), 20).skip(1).take(19).filter(move |_| from > to);
        between.filter_map(move |t| single_phase(t, line.pressure()))
    };
    let path = [inlet]
        .into_iter()
        .chain(cooling(inlet.temperature(), line.temperature()))
        .chain([line.mixture(heater.dryness()), line.liquid])
        .chain(cooling(line.temperature(), outlet.temperature()))
        .chain([outlet]);
    let x = Axis::new("Heat given up", notation.unit(Dimension::Power));
    let mut figure =
        Figure::new("path", "The steam through the heater", x, Axis::of(Temperature, notation));
    figure.add(Series::line(
        "Steam side",
        0,
        path.map(|state| (flow * (inlet.enthalpy() - state.enthalpy()), state.temperature()))
            .collect(),
    ));
    figure
}
