//! The page on which a reader writes a formula of their own.

use super::data;
use super::page::{File, Page, Rounding, Setup, ask_aim, ask_range, ask_rounding, observations};
use super::solver::{self, Aim, Problem};
use super::user::{self, UserFormula};
use crate::accuracy::describe;
use crate::correlations::closed_form::{ClosedForm, Slot, Units};
use crate::correlations::model::Domain;
use crate::correlations::range::Range;
use crate::document::Block;
use crate::document::form::{self, Control};
use crate::document::link::Params;
use crate::formula::{Formula, Node, Operator, typeset};
use crate::units::Property::{self, LatentHeat};
use crate::units::format;
use crate::units::system::{self, Style};
use crate::units::unit::{CELSIUS, MPA};

const EXAMPLE: &str = "=193.1-10950*LN((374-t)/647)*(374-t)^0.785/(273+t)";
/// The prefix of the keys that hold starting values.
const START: &str = "start-";

/// `#/fit/formula`: the reader's own.
pub fn page(params: &Params, style: Style, file: File) -> Page {
    Page::new("Your own formula", params, style, &|document| {
        let form = &mut document.form;
        let text = form.field("text", "Formula, as in Excel", Control::Lines(3), EXAMPLE);
        let formula = Formula::parse(&text).map_err(|error| {
            form.flag(
                "text",
                form::Problem {
                    position: Some(error.position),
                    ..form::Problem::new(&error.to_string())
                },
            );
        });
        let name = form.field("name", "Name", Control::Text, "My formula");
        form.require(!name.trim().is_empty(), "name", "Give it a name.");
        let offered: Vec<Property> = user::properties().collect();
        let example = offered.iter().position(|&property| property == LatentHeat)?;
        let labels: Vec<String> = offered
            .iter()
            .map(|property| format!("{}, {}", property.title(), property.id()))
            .collect();
        let options: Vec<_> = offered
            .iter()
            .zip(&labels)
            .map(|(property, label)| (property.id(), label.as_str()))
            .collect();
        let property = offered[form.choose("property", "It gives", &options, example, &["unit"])];
        let result = form.unit("unit", "Unit of the result", property.dimension().usual_unit());
        let units = Units {
            t: form.unit("unit-t", "Unit of ⟨t⟩", CELSIUS),
            p: form.unit("unit-p", "Unit of ⟨p⟩", MPA),
            result,
        };
        let liquid = !property.is_saturation()
            && form.choice("phase", "Phase", &[("vapour", "Vapour"), ("liquid", "Liquid")]) == 1;
        let (domain, temperatures, pressures) = match (property.is_saturation(), liquid) {
            (true, _) => (Domain::Saturation, (283.15, 638.15), (0.01, 1.0)),
            (false, true) => (Domain::Liquid, (283.15, 473.15), (0.1, 20.0)),
            (false, false) => (Domain::Vapour, (373.15, 873.15), (0.01, 1.0)),
        };
        let from_file =
            form.choice("data", "Data", &[("if97", "IF97 over a range"), ("file", "Your file")])
                == 1;
        let range = if from_file {
            Some(Range { t: Some(temperatures), ..Range::default() })
        } else {
            ask_range(form, domain, temperatures, pressures, style)
        };

        let closed = ClosedForm::new(formula.ok()?, &[], units);
        form.require(
            closed.constants.len() <= solver::MAX_CONSTANTS,
            "text",
            &solver::Error::TooLarge.to_string(),
        )?;
        let habit = misleading_name(&closed);
        form.require(habit.is_none(), "text", habit.unwrap_or_default())?;
        form.group("Constants, or their starting values");
        let start = |name: &String| {
            form.number(
                &format!("{START}{}", name.to_ascii_lowercase()),
                &describe::constant_symbol(name),
                "1",
            )
        };
        let constants: Vec<Option<f64>> = closed.constant_names.iter().map(start).collect();
        let fits = !constants.is_empty() && form.toggle("fit", "Fit them", true);
        let (aim, rounding) = if fits {
            (ask_aim(form, Aim::RelativeSquares), ask_rounding(form))
        } else {
            (Aim::Squares, Rounding::None)
        };

        let (constants, range) = (constants.into_iter().collect::<Option<Vec<f64>>>()?, range?);
        let ((t0, t1), (p0, p1)) = (range.t?, range.p.unwrap_or(pressures));
        let mut own = UserFormula {
            name: name.trim().to_owned(),
            formula: text.trim().to_owned(),
            property: property.id().to_owned(),
            units: [units.t, units.p, units.result].map(|unit| unit.symbol.to_owned()),
            liquid,
            range: [t0, t1, p0, p1],
            constants,
        };
        let model = own.model()?;
        document
            .blocks
            .push(Block::Equation(typeset::defining(property.symbol(), &closed.formula)));
        document.text(
            "⟨t⟩ is the temperature and ⟨p⟩ the pressure, in either letter case. Any other name is a constant. As in Excel, \
             −2^2 is 4, and LOG is to base ten.",
        );
        let (observations, observer) = observations(document, &model, property, file)?;
        if from_file {
            // The formula is good for the data's own range, which must have some width.
            let Range { t, p, .. } = data::extent(&observations);
            let ((t0, t1), (p0, p1)) = (t?, p?);
            own.range = [t0, t1.max(t0.next_up()), p0, p1.max(p0.next_up())];
        }
        let problem = Problem { form: closed.with(&own.constants), property, observations, aim };
        Some(Setup { model, problem, fits, rounding, observer, own: Some(own) })
    })
}

/// Advice on a name that would be fitted as a constant, though it was surely meant otherwise.
fn misleading_name(form: &ClosedForm) -> Option<&'static str> {
    let (nodes, names) = (form.formula.nodes(), form.formula.names());
    let is_e = |node: usize| matches!(nodes[node], Node::Name(name) if names[name].eq_ignore_ascii_case("e"));
    if nodes
        .iter()
        .any(|node| matches!(*node, Node::Binary(Operator::Power, base, _) if is_e(base)))
    {
        return Some(
            "As in Excel, write EXP(x) for e^x. If e is meant as a constant to fit, give it another name.",
        );
    }
    let has_no_variable = form.slots.iter().all(|slot| matches!(slot, Slot::Constant(_)));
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
        params.set(key, &system::typed(value, unit, 12));
    }
    let form = formula.model().and_then(|mut model| model.outputs.pop()?.form);
    for (name, value) in
        form.iter().flat_map(|form| form.constant_names.iter().zip(&form.constants))
    {
        params.set(&format!("{START}{}", name.to_ascii_lowercase()), &format::exact(*value));
    }
    params.with("phase", if formula.liquid { "liquid" } else { "vapour" }).with("fit", "0")
}
