//! The outcome of a fit: constants, statistics and plots, before and after.

use super::data;
use super::page::{Rounding, Setup};
use super::user::UserFormula;
use crate::accuracy::describe;
use crate::accuracy::figures::Plotted;
use crate::accuracy::statistics::{Comparison, summary_table};
use crate::correlations::model::Output;
use crate::document::Document;
use crate::document::table::{Cell, Column, Table};
use crate::units::format;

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

    fn show(self, value: f64) -> String {
        match self {
            Self::Decimals(decimals) => format::fixed(value, decimals),
            _ => format::pretty(&format::exact(value)),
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

    /// The reader's formula, with the constants that the page shows last.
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

    pub fn report(&self, document: &mut Document, fitted: Option<&[f64]>) {
        let (style, property, form) = (document.style, self.problem.property, &self.problem.form);
        let versions = self.versions(fitted);
        let unseen = data::unseen(&self.model, property, &self.problem.observations);
        let compare = |observations| -> Vec<Comparison> {
            versions
                .iter()
                .map(|version| {
                    Comparison::new(
                        &Output::closed(property, form.with(&version.constants)),
                        observations,
                    )
                })
                .collect()
        };
        let (on_data, on_unseen) = (compare(&self.problem.observations), compare(&unseen));
        let Some((last, summary)) = on_data.last().and_then(|last| Some((last, last.summary()?)))
        else {
            return document.refuse("There is nothing to compare: IF97 has no such states in this range, or the formula has no value on them.");
        };
        let mut table = summary_table("On the data", "Constants");
        table.rows = versions
            .iter()
            .zip(&on_data)
            .map(|(version, comparison)| {
                comparison.row(Cell::words(version.label), Some(&version.model), style)
            })
            .collect();
        document.table(table);
        if summary.aape > POOR {
            document.note("Far from the data", "Check the units, and any rounding or starting values. Or this form cannot follow these data.");
        }
        if last.skipped > 0 {
            document.note(
                "Points left out",
                &format!("The formula has no percent error at {} of the points.", last.skipped),
            );
        }
        if fitted.is_some() && !unseen.is_empty() {
            let mut table = summary_table("On IF97 points that the fit never saw", "Constants");
            let row = |(version, comparison): (&Version, &Comparison)| {
                comparison.row(
                    Cell::words(version.label),
                    Some(&format!("{}-unseen", version.model)),
                    style,
                )
            };
            table.rows = versions.iter().zip(&on_unseen).map(row).collect();
            document.table(table);
            let rms = |comparisons: &[Comparison]| {
                comparisons[usize::from(self.own.is_none())]
                    .summary()
                    .map_or(0.0, |summary| summary.rms)
            };
            if rms(&on_unseen) > OVERFIT * rms(&on_data) + 1e-6 {
                document.note("Worse between the points", "The error is much larger where the fit had no data. It may be overfitted, or the data may differ from IF97.");
            }
        }
        if !form.constants.is_empty() {
            document.table(constants(&versions, &form.constant_names));
            document.text(&form.units_sentence());
        }
        let named: Vec<(&str, &Comparison)> =
            versions.iter().map(|version| version.label).zip(&on_data).collect();
        let plotted = |comparisons| Plotted { property, comparisons, marked: None, style };
        let figures = plotted(&named)
            .errors()
            .into_iter()
            .chain([plotted(&named[named.len() - 1..]).values(self.observer)]);
        figures.for_each(|figure| document.figure(figure));
        document.blocks.push(describe::spreadsheet(property, &form.with(&self.outcome(fitted))));
    }
}

fn constants(versions: &[Version], names: &[String]) -> Table {
    let mut table = Table::new("Constants", &[("Constant", "")]).exportable();
    table.columns.extend(versions.iter().map(|version| Column::new(version.label, "")));
    for (index, name) in names.iter().enumerate() {
        let cell = |version: &Version| {
            let value = version.constants[index];
            let is_lost = value == 0.0 && version.rounding != Rounding::None;
            Cell::figures(version.rounding.show(value))
                .tagged(&version.model, name, value)
                .highlighted(is_lost)
        };
        table.rows.push(
            std::iter::once(Cell::words(&describe::constant_symbol(name)))
                .chain(versions.iter().map(cell))
                .collect(),
        );
    }
    table
}
