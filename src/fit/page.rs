//! The two Fit pages, up to the problem that they pose. [`super::report`] shows the answer.

use super::data;
use super::solver::{self, Aim, Problem};
use super::user::{self, UserFormula};
use crate::accuracy::{choose_property, describe};
use crate::correlations::closed_form::{ClosedForm, Slot, Units};
use crate::correlations::data_set::Observation;
use crate::correlations::model::{Domain, Origin};
use crate::correlations::range::Range;
use crate::correlations::{Catalogue, Model};
use crate::document::form::{self, Control, Form};
use crate::document::link::Params;
use crate::document::table::Column;
use crate::document::{Block, Document};
use crate::formula::{Formula, Node, Operator, typeset};
use crate::if97::regions::{P_MAX, T_MAX, T_MIN};
use crate::tables::{self, reader::Sheet};
use crate::units::Property::{self, LatentHeat, Pressure, Temperature};
use crate::units::format;
use crate::units::system::{self, Style};
use crate::units::unit::{CELSIUS, Dimension, MPA};

const EXAMPLE: &str = "=193.1-10950*LN((374-t)/647)*(374-t)^0.785/(273+t)";
/// The prefix of the keys that hold starting values.
const START: &str = "start-";

/// The reader's data: nothing yet, or what came of opening it.
pub type File<'a> = Option<&'a Result<Sheet, tables::Error>>;

/// How the fitted constants are rounded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    None,
    Digits(usize),
    Decimals(usize),
}

#[derive(Clone, Debug)]
pub struct Setup {
    /// The model with its published or typed constants.
    pub model: Model,
    pub problem: Problem,
    /// False when the constants are only to be measured as they stand.
    pub fits: bool,
    pub rounding: Rounding,
    pub observer: &'static str,
    /// The formula to save, when it is the reader's own.
    pub own: Option<UserFormula>,
}

#[derive(Clone, Debug)]
pub struct Page {
    pub document: Document,
    pub setup: Option<Setup>,
}

impl Page {
    fn new(
        title: &str,
        params: &Params,
        style: Style,
        ask: &dyn Fn(&mut Document) -> Option<Setup>,
    ) -> Self {
        let mut document = Document::new(title, params, style);
        let setup = ask(&mut document).filter(|_| document.form.is_valid());
        Self { document, setup }
    }

    /// The page with the outcome of its fit, if that has one yet, and the formula that could be saved.
    pub fn answered(
        &self,
        answer: Option<&Result<Vec<f64>, solver::Error>>,
    ) -> (Document, Option<UserFormula>) {
        let mut document = self.document.clone();
        let Some(setup) = &self.setup else { return (document, None) };
        let fitted = match answer {
            _ if !setup.fits => None,
            Some(Ok(constants)) => Some(constants.as_slice()),
            unfinished => {
                unfinished
                    .into_iter()
                    .filter_map(|answer| answer.as_ref().err())
                    .for_each(|error| document.refuse(&error.to_string()));
                return (document, None);
            }
        };
        setup.report(&mut document, fitted);
        (document, setup.to_save(fitted))
    }

    pub fn wants_file(&self) -> bool {
        self.document.form.params.get("data") == Some("file")
    }
}

/// `#/fit`: a published form that has a refit in the catalogue.
pub fn refit(params: &Params, style: Style, catalogue: &Catalogue, file: File) -> Page {
    Page::new("Refit a paper", params, style, &|document| {
        let has_refit = |model: &&Model| {
            catalogue
                .get(&format!("{}-refit", model.id))
                .is_some_and(|refit| refit.origin == Origin::Refit)
        };
        let mut models: Vec<&Model> = catalogue.contenders().filter(has_refit).collect();
        models.sort_by_key(|model| model.domain != Domain::Saturation);
        let options: Vec<_> = models.iter().map(|model| (model.id(), model.name())).collect();
        let resets = ["property", "from", "to", "p-from", "p-to", "aim"];
        let mut model = (*models.get(document.form.choice_resetting(
            "model",
            "Correlation",
            &options,
            &resets,
        ))?)
        .clone();
        let property = choose_property(document, &model.properties().collect::<Vec<_>>())?;
        let form = model.output(property)?.form.clone()?;
        document.blocks.push(Block::Equation(typeset::defining(property.symbol(), &form.formula)));
        let sources = [
            ("paper", model.data[0].label.as_str()),
            ("if97", "IF97 over a range"),
            ("file", "Your file"),
        ];
        let source = sources[document.form.choice("data", "Data", &sources)].0;
        if source == "if97" {
            let asked = ask_range(
                &mut document.form,
                model.domain,
                model.temperatures(),
                model.pressures(),
                style,
            );
            model.range = Range { excluded: model.range.excluded, ..asked.unwrap_or_default() };
            model.data = vec![data::over_range(&model)];
        }
        // The aims of the catalogue's refits.
        let aim = ask_aim(
            &mut document.form,
            if model.domain == Domain::Saturation { Aim::Squares } else { Aim::Aape },
        );
        let rounding = ask_rounding(&mut document.form);
        let (observations, observer) = observations(document, &model, property, file)?;
        Some(Setup {
            model,
            problem: Problem { form, property, observations, aim },
            fits: true,
            rounding,
            observer,
            own: None,
        })
    })
}

/// `#/fit/formula`: the reader's own.
pub fn own(params: &Params, style: Style, file: File) -> Page {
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

/// The keys with which [`own`] opens on a stored formula.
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

fn ask_range(
    form: &mut Form,
    domain: Domain,
    temperatures: (f64, f64),
    pressures: (f64, f64),
    style: Style,
) -> Option<Range> {
    form.group("Range");
    let mut span =
        |keys: [&str; 2], property: Property, default: (f64, f64), limits: (f64, f64)| {
            let mut end = |key, label: &str, default| {
                let value = form.quantity(
                    key,
                    &format!("{label} ⟨{}⟩", property.id()),
                    property.dimension(),
                    &style.typed(property, default, 6),
                )?;
                let message = format!("IF97 holds up to {}.", style.phrase(property, limits.1));
                form.require(value <= limits.1 * (1.0 + 1e-5), key, &message).map(|()| value)
            };
            let (low, high) =
                (end(keys[0], "Lowest", default.0), end(keys[1], "Highest", default.1));
            let message = format!(
                "It must lie above the lowest, and above {}.",
                style.phrase(property, limits.0)
            );
            form.require(low?.max(limits.0) < high?, keys[1], &message)?;
            low.zip(high)
        };
    let t = span(["from", "to"], Temperature, temperatures, (T_MIN, T_MAX));
    let p = if domain == Domain::Saturation {
        None
    } else {
        Some(span(["p-from", "p-to"], Pressure, pressures, (0.0, P_MAX))?)
    };
    Some(Range { t: Some(t?), p, excluded: None })
}

fn ask_aim(form: &mut Form, default: Aim) -> Aim {
    let aims = [
        (Aim::Squares, ("squares", "Least squares")),
        (Aim::RelativeSquares, ("relative", "Least relative squares")),
        (Aim::Aape, ("aape", "Least AAPE")),
    ];
    form.group("");
    aims[form.choose("aim", "Aim", &aims.map(|aim| aim.1), default as usize, &[])].0
}

fn ask_rounding(form: &mut Form) -> Rounding {
    let kinds = [("none", "Not at all"), ("digits", "To N digits"), ("decimals", "To N decimals")];
    let kind = form.choice("round", "Round the constants", &kinds);
    let count = (kind > 0).then(|| form.quantity("N", "N", Dimension::Number, "6")).flatten();
    let least = if kind == 1 { 1.0 } else { 0.0 };
    form.require(
        count.is_none_or(|n| n.fract() == 0.0 && (least..=17.0).contains(&n)),
        "N",
        &format!("Give a whole number from {least} to 17."),
    );
    match count {
        Some(count) if kind == 1 => Rounding::Digits(count as usize),
        Some(count) => Rounding::Decimals(count as usize),
        None => Rounding::None,
    }
}

/// The chosen data, and what a legend calls them.
fn observations(
    document: &mut Document,
    model: &Model,
    property: Property,
    file: File,
) -> Option<(Vec<Observation>, &'static str)> {
    if document.form.params.get("data") != Some("file") {
        return Some((model.data[0].observations(property), model.data[0].observer));
    }
    let Some(sheet) = file else {
        let column = Column::new(property.id(), property.dimension().usual_unit().symbol).header();
        document.text(&format!(
            "Open a CSV file or paste cells, with a header such as “T (°C), p (bar), {column}”."
        ));
        return None;
    };
    let read = sheet
        .as_ref()
        .map_err(ToString::to_string)
        .and_then(|sheet| data::from_file(&mut document.form, sheet, property));
    let (observations, explanation) = read.map_err(|message| document.refuse(&message)).ok()?;
    document.text(&explanation);
    Some((observations, "Your data"))
}
