//! All the models of a property beside IF97, along one line of states.

use super::error_figures::value_axis;
use crate::app::document::figure::{Axis, Figure, GAP, Ink, Mark, Series};
use crate::app::text;
use crate::correlations::statistics::percent_error;
use crate::correlations::sweep::Sweep;
use crate::correlations::{Catalogue, Model, Observation};
use crate::units::Property::{self, Pressure, Temperature};
use crate::units::notation::{Notation, phrase};

pub struct Swept<'a> {
    pub property: Property,
    pub sweep: Sweep,
    pub reference: Vec<Observation>,
    pub models: Vec<&'a Model>,
    /// The id of a model to pick out. It is drawn beyond its range too, and the others turn grey.
    pub picked: Option<&'a str>,
}

impl<'a> Swept<'a> {
    pub fn new(catalogue: &'a Catalogue, property: Property, sweep: Sweep, steps: usize) -> Self {
        let models = catalogue.serving(property, sweep.phase()).collect();
        Self {
            property,
            sweep,
            reference: sweep.observations(property, steps),
            models,
            picked: None,
        }
    }

    /// The points that lie in a model's range.
    pub fn inside(&self, model: &Model) -> Vec<Observation> {
        let range = model.range_for(self.property);
        self.reference.iter().copied().filter(|point| range.contains(point.t, point.p)).collect()
    }

    fn across(&self, point: &Observation) -> f64 {
        if self.sweep.along() == Temperature { point.t } else { point.p }
    }

    /// A model's values and its errors, with gaps where it is not drawn.
    fn curves(&self, model: &Model) -> [Vec<(f64, f64)>; 2] {
        let range = model.range_for(self.property);
        let is_picked = self.picked == Some(model.id());
        let mut values = Vec::new();
        let mut errors = Vec::new();
        for point in &self.reference {
            let is_drawn = is_picked || range.contains(point.t, point.p);
            let value =
                is_drawn.then(|| model.evaluate(self.property, point.t, point.p).ok()).flatten();
            let error = value.and_then(|value| percent_error(self.property, value, point.value));
            values.push(value.map_or(GAP, |value| (self.across(point), value)));
            errors.push(error.map_or(GAP, |error| (self.across(point), error)));
        }
        [values, errors]
    }

    fn series(&self, index: usize, model: &Model, points: Vec<(f64, f64)>) -> Series {
        match self.picked {
            None => Series::new(&model.name, Mark::Line(index + 1), Ink::Palette(index), points),
            Some(id) if id == model.id => {
                Series::new(&model.name, Mark::Line(1), Ink::Palette(1), points)
            }
            Some(_) => Series::new("Other formulas", Mark::Guide(0), Ink::Muted, points),
        }
    }

    /// The figure of the values, and that of the errors.
    pub fn figures(&self, notation: Notation) -> [Figure; 2] {
        let place = match self.sweep {
            Sweep::Saturation => "at saturation".to_owned(),
            Sweep::Isobar { p, .. } => format!("at {}", phrase(p, notation.unit_of(Pressure), 5)),
            Sweep::Isotherm { t, .. } => {
                format!("at {}", phrase(t, notation.unit_of(Temperature), 5))
            }
        };
        let title = format!("{} {place}", text::titled(self.property));
        let x = Axis::of(self.sweep.along(), notation).log(self.sweep.is_logarithmic());
        let mut values =
            Figure::new("values", &title, x.clone(), value_axis(self.property, notation));
        let mut errors = Figure::new("errors", "Error against IF97", x, Axis::percent_error());
        for (index, model) in self.models.iter().enumerate() {
            let [of_values, of_errors] = self.curves(model);
            if of_values.iter().any(|point| point.1.is_finite()) {
                values.add(self.series(index, model, of_values));
                errors.add(self.series(index, model, of_errors));
            }
        }
        // Last, so that no other curve covers it.
        let reference = self.reference.iter().map(|point| (self.across(point), point.value));
        values.add(Series::new("IF97", Mark::Line(0), Ink::Text, reference.collect()));
        [values, errors]
    }
}
