//! The page on which a user writes a formula of their own.

use super::data;
use super::setup::{
    Data, File, IF97_OR_FILE, Question, Rounding, Setup, ask_aim, ask_range, ask_rounding,
    observations,
};
use crate::app::document::{Block, Content};
use crate::app::form::error::FieldError;
use crate::app::form::{Control, Form};
use crate::app::link::Params;
use crate::app::link::user_formula::{self, UserFormula};
use crate::app::notation::value_as_typed;
use crate::app::reports::about_model;
use crate::app::reports::file_reading::FileReading;
use crate::app::text;
use crate::app::typeset;
use crate::correlations::ModelPhase;
use crate::correlations::closed_form::{ClosedForm, FormulaUnits, Role};
use crate::correlations::range::Range;
use crate::fit::solver::{self, Aim, Problem};
use crate::formula::{Formula, Node, Operator};
use crate::numerals::format;
use crate::units::Property::{self, LatentHeat};
use crate::units::notation::Notation;
use crate::units::unit::{CELSIUS, MPA};

const EXAMPLE: &str = "=193.1-10950*LN((374-t)/647)*(374-t)^0.785/(273+t)";

/// `#/fit/formula`: the user's own.
pub fn page(params: &Params, notation: Notation, file: File) -> Question {
    Question::new("Your own formula", params, notation, &|content, reading| {
        ask(content, file, reading)
    })
}

fn ask_formula(form: &mut Form) -> (String, Option<Formula>) {
    let text = form.field("text", "Formula, as in Excel", Control::Lines(3), EXAMPLE);
    let formula = Formula::parse(&text).map_err(|error| {
        form.flag(
            "text",
            FieldError { position: Some(error.position), ..FieldError::new(&error.to_string()) },
        );
    });
    (text, formula.ok())
}

fn ask_property(form: &mut Form) -> (Property, FormulaUnits) {
    let option = |property: Property| {
        (
            property,
            property.id(),
            format!("{}, {}", property.title(), text::plain(&text::symbol(property))),
        )
    };
    let options: Vec<_> = user_formula::properties().map(option).collect();
    let property = form.choice_with("property", "It gives", &options, LatentHeat.id(), &["unit"]);
    let result = form.unit("unit", "Unit of the result", property.dimension().usual_unit());
    let t = form.unit("unit-t", "Unit of ⟨t⟩", CELSIUS);
    let p = form.unit("unit-p", "Unit of ⟨p⟩", MPA);
    (property, FormulaUnits { t, p, result })
}

fn ask_phase(form: &mut Form, property: Property) -> ModelPhase {
    let phases =
        [(ModelPhase::Vapour, "vapour", "Vapour"), (ModelPhase::Liquid, "liquid", "Liquid")];
    if property.is_saturation() {
        ModelPhase::Saturation
    } else {
        form.choice("phase", "Phase", &phases)
    }
}

/// The phase that the data show, unless the user has chosen one.
fn follow_phase(content: &mut Content, asked: ModelPhase, seen: Option<ModelPhase>) -> ModelPhase {
    let Some(seen) = seen.filter(|&seen| seen != asked) else { return asked };
    if content.form.links(&["phase"]) {
        content.note("Check the phase", "These values are closer to those of the other phase.");
        return asked;
    }
    // Only the liquid can differ from the field's first option.
    content
        .form
        .find_mut("phase")
        .into_iter()
        .for_each(|field| "liquid".clone_into(&mut field.value));
    seen
}

/// The temperatures and pressures that the fields of the range start with.
fn usual_range(phase: ModelPhase) -> [(f64, f64); 2] {
    match phase {
        ModelPhase::Saturation => [(283.15, 638.15), (0.01, 1.0)],
        ModelPhase::Liquid => [(283.15, 473.15), (0.1, 20.0)],
        ModelPhase::Vapour | ModelPhase::Fluid => [(373.15, 873.15), (0.01, 1.0)],
    }
}

/// Refuses a formula that cannot be fitted, or that surely means something else.
fn check(form: &mut Form, closed: &ClosedForm) -> Option<()> {
    let too_large = solver::Error::TooLarge.to_string();
    form.require(closed.constants.len() <= solver::MAX_CONSTANTS, "text", &too_large)?;
    let advice = misleading_name(closed);
    form.require(advice.is_none(), "text", advice.unwrap_or_default())
}

fn start_key(constant: &str) -> String {
    format!("start-{}", constant.to_ascii_lowercase())
}

fn ask(content: &mut Content, file: File, reading: &mut Option<FileReading>) -> Option<Setup> {
    let form = &mut content.form;
    let (text, formula) = ask_formula(form);
    let name = form.field("name", "Name", Control::Text, "My formula");
    form.require(!name.trim().is_empty(), "name", "Give it a name.");
    let (property, units) = ask_property(form);
    let phase = ask_phase(form, property);
    let [temperatures, pressures] = usual_range(phase);
    let source = form.choice("data", "Data", &IF97_OR_FILE);
    let range = match source {
        Data::File => Some(Range::of_temperature(temperatures)),
        _ => ask_range(form, phase, temperatures, pressures, form.notation),
    };

    let closed = ClosedForm::new(property, formula?, &[], units);
    check(form, &closed)?;
    form.group("Constants, or their starting values");
    let start =
        |name: &String| form.number(&start_key(name), &about_model::constant_symbol(name), "1");
    let constants: Vec<Option<f64>> = closed.constant_names.iter().map(start).collect();
    let fits = !constants.is_empty() && form.toggle("fit", "Fit them", true);
    let aim = if fits { ask_aim(form, Aim::RelativeSquares) } else { Aim::Squares };
    let rounding = if fits { ask_rounding(form) } else { Rounding::None };

    let (t0, t1) = range?.t?;
    let (p0, p1) = range?.p.unwrap_or(pressures);
    let mut own = UserFormula {
        name: name.trim().to_owned(),
        formula: user_formula::unambiguous(text.trim(), &closed.formula),
        property: property.id().to_owned(),
        units: closed.units().map(str::to_owned),
        liquid: phase == ModelPhase::Liquid,
        range: [t0, t1, p0, p1],
        constants: constants.into_iter().collect::<Option<_>>()?,
        earlier: Vec::new(),
    };
    let model = own.model()?;
    content.push(Block::Equation(typeset::defining(property.symbol(), &closed.formula)));
    content.text(
        "⟨t⟩ is the temperature and ⟨p⟩ the pressure, in either letter case. Any other name is a constant. As in Excel, \
         −2^2 is 4, and LOG is to base ten.",
    );
    let (observations, points) = observations(content, &model, &closed, file, reading)?;
    if source == Data::File {
        // The formula is good for the data's own range, which must have some width.
        let extent = data::extent(&observations);
        let phase = follow_phase(content, phase, data::phase_of(&observations, property));
        let ((t0, t1), (p0, p1)) = (extent.t?, extent.p.unwrap_or(usual_range(phase)[1]));
        own.liquid = phase == ModelPhase::Liquid;
        own.range = [t0, t1.max(t0.next_up()), p0, p1.max(p0.next_up())];
    }
    let problem = Problem { form: closed.with(&own.constants), observations, aim };
    Some(Setup { model, problem, fits, rounding, points, own: Some(own) })
}

/// Advice on a name that would be fitted as a constant, though it was surely meant otherwise.
fn misleading_name(form: &ClosedForm) -> Option<&'static str> {
    let nodes = form.formula.nodes();
    let names = form.formula.names();
    let is_e = |node: usize| matches!(nodes[node], Node::Name(name) if names[name].eq_ignore_ascii_case("e"));
    if nodes
        .iter()
        .any(|node| matches!(*node, Node::Binary(Operator::Power, base, _) if is_e(base)))
    {
        return Some(
            "As in Excel, write EXP(x) for e^x. If e is meant as a constant to fit, give it another name.",
        );
    }
    let has_no_variable = form.roles.iter().all(|role| matches!(role, Role::Constant(_)));
    has_no_variable.then_some("The formula has no variable. Write t for the temperature and p for the pressure, also in place of a cell such as A2.")
}

/// The keys with which [`page`] opens on a stored formula.
pub fn editing(formula: &UserFormula) -> Params {
    let mut params = Params::default()
        .with("text", &formula.formula)
        .with("name", &formula.name)
        .with("property", &formula.property);
    for (key, unit) in ["unit-t", "unit-p", "unit"].into_iter().zip(&formula.units) {
        params.set(key, unit);
    }
    for ((key, unit), value) in [("from", CELSIUS), ("to", CELSIUS), ("p-from", MPA), ("p-to", MPA)]
        .into_iter()
        .zip(formula.range)
    {
        params.set(key, &value_as_typed(value, unit, 12));
    }
    let form = formula.model().and_then(|mut model| model.relations.pop()?.form);
    if let Some(form) = &form {
        params.set("text", &user_formula::unambiguous(&formula.formula, &form.formula));
    }
    for (name, value) in
        form.iter().flat_map(|form| form.constant_names.iter().zip(&form.constants))
    {
        params.set(&start_key(name), &format::exact(*value));
    }
    params.with("phase", if formula.liquid { "liquid" } else { "vapour" }).with("fit", "0")
}
