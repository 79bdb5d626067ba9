//! A Fit page up to the problem that it poses, and the page that refits a paper.

use super::data;
use super::solver::{self, Aim, Problem};
use super::user::UserFormula;
use crate::accuracy::choose_property;
use crate::correlations::data_set::Observation;
use crate::correlations::model::{Domain, Origin};
use crate::correlations::range::Range;
use crate::correlations::{Catalogue, Model};
use crate::document::form::Form;
use crate::document::link::Params;
use crate::document::table::Column;
use crate::document::{Block, Document};
use crate::formula::typeset;
use crate::if97::regions::{P_MAX, T_MAX, T_MIN};
use crate::tables::{self, reader::Sheet};
use crate::units::Property::{self, Pressure, Temperature};
use crate::units::system::Style;
use crate::units::unit::Dimension;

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
    pub(super) fn new(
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

pub(super) fn ask_range(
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

pub(super) fn ask_aim(form: &mut Form, default: Aim) -> Aim {
    let aims = [
        (Aim::Squares, ("squares", "Least squares")),
        (Aim::RelativeSquares, ("relative", "Least relative squares")),
        (Aim::Aape, ("aape", "Least AAPE")),
    ];
    form.group("");
    aims[form.choose("aim", "Aim", &aims.map(|aim| aim.1), default as usize, &[])].0
}

pub(super) fn ask_rounding(form: &mut Form) -> Rounding {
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
pub(super) fn observations(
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
