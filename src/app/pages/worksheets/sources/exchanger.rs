//! The duty of a heater in which steam is desuperheated, condensed and subcooled.

use crate::app::document::figure::{Axis, Figure, Series};
use crate::app::form::Form;
use crate::app::form::error::FieldError;
use crate::app::form::near_boiling::Saturated;
use crate::app::link::Changes;
use crate::app::pages::worksheets::sheet::{Against, Footnote, Relations, Sheet, Worksheet};
use crate::app::reports::about_model;
use crate::correlations::models::handy;
use crate::if97::{Saturation, State};
use crate::numerals::format;
use crate::processes::paths::trace;
use crate::processes::steam_heater::{SteamHeater, Supply};
use crate::processes::{Cause, Input};
use crate::units::Property::{Pressure, Temperature};
use crate::units::dimension::Dimension;
use crate::units::notation::Notation;
use crate::units::unit::{CELSIUS, FRACTION, KG_PER_S, KJ_PER_KG, KW, MPA};

pub static WORKSHEET: Worksheet = Worksheet {
    id: "exchanger",
    title: "Duty of condensing steam",
    summary: "Desuperheating, condensing and subcooling, one by one.",
    picture: "M8 4V42H58M10 8l8 11H48l8 16",
    task: "Steam at {p}| and {T}| with a quality of {x}| condenses in a heat exchanger, and leaves at {Tout}.\
        | Find the rate of heat (the duty) for {flow} of steam.| Find the flow of steam for a duty of {duty}.",
    footnote: Footnote::BlogPost(handy::SOURCE.citation),
    ask,
    solve,
};

const LEGS: [(&str, &str); 3] = [
    ("Desuperheating", "q_1 = h_in - h_g"),
    ("Condensing", "q_2 = x*(h_g - h_f)"),
    ("Subcooling", "q_3 = h_f - h_out"),
];

fn ask(form: &mut Form) {
    if form.choice("find", "Find", &[(true, "duty", "The duty"), (false, "flow", "The steam flow")])
    {
        form.positive("flow", "Steam flow", KG_PER_S, "1 kg/s");
    } else {
        form.positive("duty", "Duty", KW, "1000 kW");
    }
    let p = form.quantity("p", "Steam pressure", MPA, "1 MPa");
    let line = p.and_then(|p| form.accept_state("p", Saturation::at_pressure(p)));
    let supplies = [(true, "superheated", "Superheated"), (false, "saturated", "Dry or wet")];
    if form.choice("inlet", "The steam is", &supplies) {
        let saturate = vec![("inlet".into(), Some("saturated".into())), ("x".into(), None)];
        let steam = ["T", "Steam temperature", "250 °C"];
        ask_temperature(form, steam, line, (Saturated::Steam, saturate));
    } else {
        form.quantity("x", "Steam quality", FRACTION, "1");
    }
    let saturate = Saturated::Liquid.as_temperature("Tout", form.notation);
    let condensate = ["Tout", "Condensate temperature", "90 °C"];
    ask_temperature(form, condensate, line, (Saturated::Liquid, saturate));
}

/// Each end of the heater has its own phase, so near boiling only that one is offered.
fn ask_temperature(
    form: &mut Form,
    [key, label, example]: [&str; 3],
    line: Option<Saturation>,
    (own, edits): (Saturated, Changes),
) {
    let typed = form.temperature_or_superheat(key, label, CELSIUS, example);
    if let Some((typed, line)) = typed.zip(line)
        && !typed.unit.is_from_boiling()
        && line.superheat_of(typed.base()) != 0.0
    {
        let place = (typed.base(), line.pressure());
        form.remark_on_boiling(key, place, &|phase| (phase == own).then(|| edits.clone()));
    }
}

fn heater(sheet: &mut Sheet) -> Option<SteamHeater> {
    let inputs = &sheet.inputs;
    let line = Saturation::at_pressure(inputs.get("p")?).ok()?;
    let temperature = |key| inputs.typed(key).map(|typed| line.temperature_typed_as(typed));
    let (inlet_key, supply) = match temperature("T") {
        Some(t) => ("T", Supply::Superheated(t)),
        None => ("x", Supply::Saturated(inputs.get("x")?)),
    };
    let error = match SteamHeater::new(line, supply, temperature("Tout")?) {
        Ok(heater) => return Some(heater),
        Err(error) => error,
    };
    let boiling = sheet.notation().phrase(Temperature, line.temperature());
    let shown = match error.cause {
        Cause::NoState(cause) => FieldError::of_state(cause, sheet.notation()),
        Cause::TooCold(_) => FieldError::new(&format!(
            "At this pressure steam condenses at {boiling}, so it cannot be colder."
        )),
        _ => FieldError::new(&format!(
            "The condensate cannot be hotter than the condensing steam, {boiling}."
        )),
    };
    sheet.form().flag(if error.input == Input::Inlet { inlet_key } else { "Tout" }, shown);
    None
}

fn solve(sheet: &mut Sheet) -> Option<()> {
    let heater = heater(sheet)?;
    let (heats, total) = per_unit_of_steam(sheet, &heater)?;

    sheet.document.heading("For the heater");
    let (flow, duty) = if let Some(flow) = sheet.inputs.get("flow") {
        sheet.set("m", flow, Dimension::MassFlow);
        (flow, sheet.step("Duty", "Q = m*q", Dimension::Power)?)
    } else {
        let duty = sheet.inputs.get("duty")?;
        sheet.set("Q", duty, Dimension::Power);
        (sheet.step("Steam flow", "m = Q/q", Dimension::MassFlow)?, duty)
    };
    sheet.main_answer("Duty", "duty", duty, Dimension::Power);
    for ((title, _), heat) in LEGS.into_iter().zip(heats) {
        let (label, key) = (format!("Duty: {title}"), title.to_ascii_lowercase());
        sheet.answer(&label, &key, flow * heat, Dimension::Power);
    }
    sheet.main_answer("Steam flow", "flow", flow, Dimension::MassFlow);
    sheet.answer("Heat per unit of steam", "heat", total, Dimension::Energy);
    with_handy_equation(sheet, &heater.line, duty)?;
    sheet.explain(|sheet| {
        sheet.document.figure(figure(&heater, flow, duty, sheet.notation()));
        sheet.offer_to_continue(&|list| relate(list, &heater));
        Some(())
    })
}

fn relate(list: &mut Relations, heater: &SteamHeater) {
    // At the boiling point a temperature does not fix the state.
    let given = |state: State, key| match state.quality() {
        Some(x) => format!("x={}", format::exact(x)),
        None => format!("T={}", list.typed(key)),
    };
    let [inlet, exit] = [given(heater.inlet, "T"), given(heater.exit, "Tout")];
    list.state(1, &format!("p={};{inlet}", list.typed("p")));
    list.state(2, &format!("p=p1;{exit}"));
    list.join(1, 2);
    list.line("q = h1-h2");
    if list.given("m", "flow") {
        list.line("Q = m*q");
    } else if list.given("Q", "duty") {
        list.line("m = Q/q");
    }
}

/// The heat of each leg, and their sum.
fn per_unit_of_steam(sheet: &mut Sheet, heater: &SteamHeater) -> Option<([f64; 3], f64)> {
    let line = heater.line;
    sheet.document.heading("Per unit of steam");
    sheet.document.text(&format!(
        "The steam condenses at {}. The enthalpies are IF97’s, in {}.",
        sheet.notation().phrase(Temperature, line.temperature()),
        sheet.unit(Dimension::Energy).symbol,
    ));
    let enthalpies = [
        ("h_in", heater.superheated_enthalpy()),
        ("h_g", line.vapour().enthalpy()),
        ("h_f", line.liquid().enthalpy()),
        ("h_out", heater.exit.enthalpy()),
    ];
    sheet.set_each(&enthalpies, Dimension::Energy);
    sheet.set("x", heater.dryness(), FRACTION);
    let [first, second, third] =
        LEGS.map(|(title, equation)| sheet.step(title, equation, Dimension::Energy));
    let total = sheet.step("In all", "q = q_1 + q_2 + q_3", Dimension::Energy)?;
    let idle = "The water leaves as it came, so it gives no heat.";
    sheet.form().require(total > 0.0, "Tout", idle)?;
    Some(([first?, second?, third?], total))
}

fn with_handy_equation(sheet: &mut Sheet, line: &Saturation, duty: f64) -> Option<()> {
    sheet.document.heading("With a short formula for the latent heat");
    let range = handy::full_range().range();
    if !range.contains(line.temperature(), line.pressure()) {
        let range = about_model::range(range, sheet.notation());
        sheet.document.text(&format!("The short formula holds only from {range}."));
        return Some(());
    }
    sheet.set("t", line.temperature(), CELSIUS);
    let title = "Latent heat by the blog post cited below, with ⟨t⟩ in °C";
    let latent = sheet.step(title, &format!("h_fg = {}", handy::FORMULA), KJ_PER_KG)?;
    sheet.set("h_fg", latent, Dimension::Energy);
    let estimate = sheet.step("Duty", "Q_handy = m*(q_1 + x*h_fg + q_3)", Dimension::Power)?;
    sheet.answer("Latent heat by the short formula", "hfg", latent, Dimension::Energy);
    sheet.compare(Against::If97(line.latent_heat()));
    sheet.answer("Duty by the short formula", "duty-handy", estimate, Dimension::Power);
    sheet.compare(Against::If97(duty));
    Some(())
}

fn figure(heater: &SteamHeater, flow: f64, duty: f64, notation: Notation) -> Figure {
    let power = notation.unit_for(Dimension::Power, duty);
    let (x, y) = (Axis::new("Heat given up", power), Axis::of(Temperature, notation));
    let mut figure = Figure::new("path", "The steam through the heater", x, y);
    let place =
        |state: State| (flow * (heater.inlet.enthalpy() - state.enthalpy()), state.temperature());
    let path = trace(&heater.inlet, &heater.exit, Pressure);
    figure.add(Series::line("Steam side", 0, path.into_iter().map(place).collect()));
    figure
}
