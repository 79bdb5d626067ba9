//! A Fit page up to the problem that it poses, and the page that refits a paper.

use super::data;
use crate::app::document::table::Column;
use crate::app::document::{Block, Content};
use crate::app::form::Form;
use crate::app::link::Params;
use crate::app::link::user_formula::UserFormula;
use crate::app::reports::error_table;
use crate::app::reports::file_reading::{FileReading, Opened};
use crate::app::typeset;
use crate::correlations::ClosedForm;
use crate::correlations::{Catalogue, Model, ModelPhase, Observation, Range};
use crate::fit::solver::{self, Aim, Problem};
use crate::if97::limits::{P_MAX, T_MAX, T_MIN};
use crate::numerics::order;
use crate::units::Property::{self, Pressure, Temperature};
use crate::units::notation::Notation;

/// The user's data: nothing yet, or what came of opening it.
pub type File<'a> = Option<&'a Opened>;

/// How the fitted constants are rounded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    None,
    Digits(usize),
    Decimals(usize),
}

/// Where a problem's observations come from.
#[derive(Clone, Debug)]
pub struct Points {
    /// What a legend calls them.
    pub observer: &'static str,
    /// The row of each, if they are from a file.
    pub rows: Vec<usize>,
}

#[derive(Clone, Debug)]
pub struct Setup {
    /// The model with its published or typed constants.
    pub model: Model,
    pub problem: Problem,
    /// False when the constants are only to be measured as they stand.
    pub fits: bool,
    pub rounding: Rounding,
    pub points: Points,
    /// The formula to save, when it is the user's own.
    pub own: Option<UserFormula>,
}

#[derive(Clone, Debug)]
pub struct Question {
    pub content: Content,
    /// How the user's file is read, if the data are from one.
    pub reading: Option<FileReading>,
    pub setup: Option<Setup>,
}

/// Where the observations come from.
#[derive(Clone, Copy, PartialEq)]
pub enum Data {
    Paper,
    If97,
    File,
}

pub const IF97_OR_FILE: [(Data, &str, &str); 2] =
    [(Data::If97, "if97", "IF97 over a range"), (Data::File, "file", "Your file")];

impl Question {
    pub(super) fn new(
        title: &str,
        params: &Params,
        notation: Notation,
        ask: &dyn Fn(&mut Content, &mut Option<FileReading>) -> Option<Setup>,
    ) -> Self {
        let mut content = Content::new(title, params, notation);
        let mut reading = None;
        let setup = ask(&mut content, &mut reading).filter(|_| content.form.is_valid());
        Self { content, reading, setup }
    }

    /// What there is to solve.
    pub fn problem(&self) -> Option<Problem> {
        self.setup.as_ref().filter(|setup| setup.fits).map(|setup| setup.problem.clone())
    }

    /// The page with the outcome of its fit, if that has one yet, and the formula that could be saved.
    pub fn answered(
        &self,
        answer: Option<&Result<Vec<f64>, solver::Error>>,
    ) -> (Content, Option<UserFormula>) {
        let mut content = self.content.clone();
        let Some(setup) = &self.setup else { return (content, None) };
        let fitted = match answer {
            _ if !setup.fits => None,
            Some(Ok(constants)) => Some(constants.as_slice()),
            Some(Err(error)) => {
                setup.refuse(&mut content, error);
                return (content, None);
            }
            None => return (content, None),
        };
        setup.report(&mut content, fitted);
        (content, setup.to_save(fitted))
    }

    pub fn wants_file(&self) -> bool {
        self.content.form.params.get("data") == Some("file")
    }
}

impl Setup {
    /// Says why a fit failed. If a few points are the cause, it names them.
    fn refuse(&self, content: &mut Content, error: &solver::Error) {
        let undefined = self.problem.undefined_points();
        let may_be_cause = matches!(error, solver::Error::Undefined | solver::Error::NoConvergence);
        let Some(&first) = undefined
            .first()
            .filter(|_| may_be_cause && 2 * undefined.len() < self.problem.observations.len())
        else {
            return content.refuse(&error.to_string());
        };
        let place = error_table::place(
            &self.problem.observations[first],
            self.problem.form.property,
            content.form.notation,
        );
        let rows: Vec<usize> =
            undefined.iter().filter_map(|&index| self.points.rows.get(index).copied()).collect();
        if rows.is_empty() {
            content.refuse(&format!(
                "The formula has no value at {place}. Narrow the range, or change the formula."
            ));
        } else {
            content.refuse(&format!(
                "The formula has no value in {} of the data, at {place}.",
                data::name_rows(&rows)
            ));
            data::offer_to_skip(content, &rows);
        }
    }
}

/// `#/fit`: a published form that has a refit in the catalogue.
pub fn refit(params: &Params, notation: Notation, catalogue: &Catalogue, file: File) -> Question {
    Question::new("Refit a paper", params, notation, &|content, reading| {
        let mut models: Vec<&Model> =
            catalogue.contenders().filter(|model| catalogue.refit_of(model).is_some()).collect();
        order::sort_by_key(&mut models, |model| model.phase != ModelPhase::Saturation);
        let options: Vec<_> =
            models.into_iter().map(|model| (model, model.id(), model.name())).collect();
        let resets = ["property", "from", "to", "p-from", "p-to", "aim"];
        let mut model = content.form.choice_with("model", "Formula", &options, "", &resets).clone();
        let property = content.form.property(&model.properties().collect::<Vec<_>>())?;
        let form = model.formula(property)?.clone();
        content.text(
            "This page fits a paper’s constants afresh, and compares the old errors with the new.",
        );
        content.push(Block::Equation(typeset::defining(property.symbol(), &form.formula)));
        let sources = [
            (Data::Paper, "paper", model.data[0].label.as_str()),
            IF97_OR_FILE[0],
            IF97_OR_FILE[1],
        ];
        if content.form.choice("data", "Data", &sources) == Data::If97 {
            let asked = ask_range(
                &mut content.form,
                model.phase,
                model.temperatures(),
                model.pressures(),
                notation,
            );
            model.range = Range { excluded: model.range.excluded, ..asked.unwrap_or_default() };
            model.data = vec![model.mesh_over_range()];
        }
        // The aims of the catalogue's refits.
        let aim = ask_aim(
            &mut content.form,
            if model.phase == ModelPhase::Saturation { Aim::Squares } else { Aim::Aape },
        );
        let rounding = ask_rounding(&mut content.form);
        let (observations, points) = observations(content, &model, &form, file, reading)?;
        Some(Setup {
            model,
            problem: Problem { form, observations, aim },
            fits: true,
            rounding,
            points,
            own: None,
        })
    })
}

pub(super) fn ask_range(
    form: &mut Form,
    phase: ModelPhase,
    temperatures: (f64, f64),
    pressures: (f64, f64),
    notation: Notation,
) -> Option<Range> {
    form.group("Range");
    let mut span =
        |keys: [&str; 2], property: Property, default: (f64, f64), limits: (f64, f64)| {
            let mut end = |key, label: &str, default| {
                let value = form.quantity(
                    key,
                    &format!("{label} ⟨{}⟩", property.id()),
                    notation.absolute().unit_of(property),
                    &notation.absolute().typed(property, default, 6),
                )?;
                form.write_out_units(&[key]);
                let message =
                    format!("IF97 holds up to {}.", notation.absolute().phrase(property, limits.1));
                form.require(value <= limits.1 * (1.0 + 1e-5), key, &message).map(|()| value)
            };
            let (low, high) =
                (end(keys[0], "Lowest", default.0), end(keys[1], "Highest", default.1));
            let message = format!(
                "It must not lie below the lowest, and must lie above {}.",
                notation.phrase(property, limits.0)
            );
            let (low, high) = (low?, high?);
            form.require(low <= high && limits.0 < high, keys[1], &message)?;
            // A formula may be for one pressure only, but a range must have some width.
            Some((low, high.max(low.next_up())))
        };
    let t = span(["from", "to"], Temperature, temperatures, (T_MIN, T_MAX));
    let p = if phase == ModelPhase::Saturation {
        None
    } else {
        Some(span(["p-from", "p-to"], Pressure, pressures, (0.0, P_MAX))?)
    };
    Some(Range { t: Some(t?), p, excluded: None })
}

pub(super) fn ask_aim(form: &mut Form, default: Aim) -> Aim {
    let aims = [
        (Aim::Squares, "squares", "Least squares"),
        (Aim::RelativeSquares, "relative", "Least relative squares"),
        (Aim::Aape, "aape", "Least AAPE"),
    ];
    let default = aims.iter().find(|aim| aim.0 == default).map_or("", |aim| aim.1);
    form.group("");
    form.choice_with("aim", "Aim", &aims, default, &[])
}

pub(super) fn ask_rounding(form: &mut Form) -> Rounding {
    let kinds = [
        (Rounding::None, "none", "Not at all"),
        (Rounding::Digits(1), "digits", "To N digits"),
        (Rounding::Decimals(0), "decimals", "To N decimals"),
    ];
    let (rounding, least): (fn(usize) -> Rounding, f64) =
        match form.choice("round", "Round the constants", &kinds) {
            Rounding::None => return Rounding::None,
            Rounding::Digits(_) => (Rounding::Digits, 1.0),
            Rounding::Decimals(_) => (Rounding::Decimals, 0.0),
        };
    let count = form.number("N", "N", "6");
    form.require(
        count.is_none_or(|n| n.fract() == 0.0 && (least..=17.0).contains(&n)),
        "N",
        &format!("Give a whole number from {least} to 17."),
    );
    count.map_or(Rounding::None, |count| rounding(count as usize))
}

/// The chosen data. If they are from a file, `reading` is set to how that is read.
pub(super) fn observations(
    content: &mut Content,
    model: &Model,
    form: &ClosedForm,
    file: File,
    reading: &mut Option<FileReading>,
) -> Option<(Vec<Observation>, Points)> {
    let property = form.property;
    if content.form.params.get("data") != Some("file") {
        let points = Points { observer: model.data[0].observer, rows: Vec::new() };
        return Some((model.data[0].observations(property), points));
    }
    let Some(opened) = file else {
        let column = Column::new(property.id(), property.dimension().usual_unit().symbol).header();
        content.text(&format!(
            "Open a workbook or a CSV file, or paste cells, with a header such as “T (°C), p (bar), {column}”."
        ));
        return None;
    };
    let plan = reading.insert(data::read_file(content, opened, form)).plan.as_ref()?;
    let (rows, observations) = data::from_file(content, plan, property)?.into_iter().unzip();
    Some((observations, Points { observer: "Your data", rows }))
}
