//! The outcome of a fit: constants, statistics and plots, before and after.

use super::data;
use super::setup::{Rounding, Setup};
use crate::app::document::Content;
use crate::app::document::table::{Cell, Column, Table};
use crate::app::link::user_formula::UserFormula;
use crate::app::reports::error_figures::Plotted;
use crate::app::reports::{about_model, error_table};
use crate::correlations::statistics::Comparison;
use crate::correlations::{Observation, Relation};
use crate::numerals::format;

/// An RMS error on unseen points this many times that on the fitted ones is pointed out.
const OVERFIT: f64 = 3.0;
/// So is an AAPE above this.
const POOR: f64 = 10.0;

impl Rounding {
    pub fn apply(self, value: f64) -> f64 {
        match self {
            Self::None => value,
            Self::Digits(digits) => format::round_to_digits(value, digits),
            Self::Decimals(decimals) => {
                format!("{value:.decimals$}").parse::<f64>().unwrap_or(value) + 0.0
            }
        }
    }

    /// A constant that is not rounded is shown to the user's `digits`.
    fn show(self, value: f64, digits: usize) -> String {
        match self {
            Self::None => format::short(value, digits),
            Self::Digits(_) => format::pretty(&format::exact(value)),
            Self::Decimals(decimals) => format::fixed(value, decimals),
        }
    }
}

/// One set of constants for the form.
struct Version {
    label: &'static str,
    /// Names it in the markup.
    model: String,
    constants: Vec<f64>,
    rounding: Rounding,
}

impl Setup {
    /// The constants to keep: those fitted and rounded, or else those typed.
    fn outcome(&self, fitted: Option<&[f64]>) -> Vec<f64> {
        fitted
            .unwrap_or(&self.problem.form.constants)
            .iter()
            .map(|&value| self.rounding.apply(value))
            .collect()
    }

    /// The user's formula, with the constants that the page shows last.
    pub fn to_save(&self, fitted: Option<&[f64]>) -> Option<UserFormula> {
        Some(UserFormula { constants: self.outcome(fitted), ..self.own.clone()? })
    }

    fn versions(&self, fitted: Option<&[f64]>) -> Vec<Version> {
        let version = |label, model: &str, constants: &[f64], rounding| Version {
            label,
            model: model.to_owned(),
            constants: constants.to_vec(),
            rounding,
        };
        let mut versions = Vec::new();
        // Starting values are no contender, and would flatten the plots.
        if self.own.is_none() || fitted.is_none() {
            let (label, model) = if self.own.is_some() {
                ("As typed", "user")
            } else {
                ("Published", self.model.id())
            };
            versions.push(version(label, model, &self.problem.form.constants, Rounding::None));
        }
        if let Some(constants) = fitted {
            versions.push(version("Fitted", "fit", constants, Rounding::None));
            if self.rounding != Rounding::None {
                versions.push(version(
                    "Fitted and rounded",
                    "fit-rounded",
                    &self.outcome(fitted),
                    self.rounding,
                ));
            }
        }
        versions
    }

    /// Each version against the observations.
    fn compare(&self, versions: &[Version], observations: &[Observation]) -> Vec<Comparison> {
        let relation =
            |version: &Version| Relation::closed(self.problem.form.with(&version.constants));
        versions.iter().map(|version| Comparison::new(&relation(version), observations)).collect()
    }

    /// The errors of each version, marked up under its name and `suffix`.
    fn tabulate(
        &self,
        content: &mut Content,
        caption: &str,
        suffix: &str,
        versions: &[Version],
        comparisons: &[Comparison],
    ) {
        let mut table = error_table::table(caption, "Constants");
        for (version, comparison) in versions.iter().zip(comparisons) {
            let label = Cell::words(version.label);
            let model = format!("{}{suffix}", version.model);
            table.rows.push(error_table::row(
                comparison,
                self.problem.form.property,
                label,
                Some(&model),
                content.form.notation,
            ));
        }
        content.table(table);
    }

    fn report_unseen(&self, content: &mut Content, versions: &[Version], on_data: &[Comparison]) {
        let unseen =
            data::unseen(&self.model, self.problem.form.property, &self.problem.observations);
        if unseen.is_empty() {
            return;
        }
        let on_unseen = self.compare(versions, &unseen);
        self.tabulate(
            content,
            "On IF97 points that the fit never saw",
            "-unseen",
            versions,
            &on_unseen,
        );
        // A paper's published constants come before the fitted ones.
        let fitted = usize::from(self.own.is_none());
        let rms = |comparisons: &[Comparison]| {
            comparisons[fitted].summary().map_or(0.0, |summary| summary.rms)
        };
        if rms(&on_unseen) > OVERFIT * rms(on_data) + 1e-6 {
            content.note("Worse between the points", "The error is much larger where the fit had no data. It may be overfitted, or the data may differ from IF97.");
        }
    }

    pub fn report(&self, content: &mut Content, fitted: Option<&[f64]>) {
        let notation = content.form.notation;
        let form = &self.problem.form;
        let property = form.property;
        let versions = self.versions(fitted);
        let on_data = self.compare(&versions, &self.problem.observations);
        let Some(summary) = on_data.last().and_then(Comparison::summary) else {
            return content.refuse("There is nothing to compare: IF97 has no such states in this range, or the formula has no value on them.");
        };
        self.tabulate(content, "On the data", "", &versions, &on_data);
        content.text(error_table::KEY);
        if summary.mean > POOR {
            content.note("Far from the data", "Check the units, and any rounding or starting values. Or this form cannot follow these data.");
        }
        if summary.skipped > 0 {
            content.note(
                "Points left out",
                &format!("The formula has no percent error at {} of the points.", summary.skipped),
            );
        }
        if fitted.is_some() {
            self.report_unseen(content, &versions, &on_data);
        }
        if !form.constants.is_empty() {
            content.table(constants(&versions, &form.constant_names, notation.digits));
            content.text(&format!(
                "{} Copy the constants rather than type them: Copy and CSV give every digit.",
                about_model::units_sentence(form)
            ));
        }
        let named: Vec<(&str, &Comparison)> =
            versions.iter().map(|version| version.label).zip(&on_data).collect();
        let plotted =
            |comparisons| Plotted { property, comparisons, model: None, marked: None, notation };
        let figures = plotted(&named)
            .errors(None)
            .into_iter()
            .chain([plotted(&named[named.len() - 1..]).values(self.points.observer)]);
        figures.for_each(|figure| content.figure(figure));
        content.push(about_model::spreadsheet(&form.with(&self.outcome(fitted)), notation));
    }
}

fn constants(versions: &[Version], names: &[String], digits: usize) -> Table {
    let mut table = Table::new("Constants", &[("Constant", "")]).exportable();
    table.exports_whole = true;
    table.columns.extend(versions.iter().map(|version| Column::new(version.label, "")));
    for (index, name) in names.iter().enumerate() {
        let cell = |version: &Version| {
            let value = version.constants[index];
            let is_lost = value == 0.0 && version.rounding != Rounding::None;
            Cell::figures(version.rounding.show(value, digits))
                .tagged(&version.model, name, value)
                .highlighted(is_lost)
        };
        table.rows.push(
            std::iter::once(Cell::words(&about_model::constant_symbol(name)))
                .chain(versions.iter().map(cell))
                .collect(),
        );
    }
    table
}
