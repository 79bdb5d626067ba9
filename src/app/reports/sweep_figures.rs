//! The models of a property beside IF97, along one line of states.

use super::error_figures::{excluded_band, value_axis};
use super::line_choice::LineChoice;
use crate::app::document::figure::{
    Axis, Category, Extent, Figure, GAP, Ink, LineSwitch, Mark, Series,
};
use crate::app::text;
use crate::correlations::pressure::formulas_behind;
use crate::correlations::statistics::percent_error;
use crate::correlations::sweep::Sweep;
use crate::correlations::{Catalogue, Model, Observation, Range};
use crate::units::Property::{self, LatentHeat, Pressure, SaturationPressure, Temperature, Volume};
use crate::units::notation::{Notation, phrase};

/// The name of IF97's line.
pub const REFERENCE: &str = "IF97";

pub struct Swept<'a> {
    pub property: Property,
    pub sweep: Sweep,
    /// For the pressure, these observe the volume from which it is found.
    pub reference: Vec<Observation>,
    pub models: Vec<&'a Model>,
    pub choice: &'a LineChoice,
}

/// The property on the x axis.
pub fn across(property: Property, sweep: Sweep) -> Property {
    if property == Pressure { Volume } else { sweep.along() }
}

impl<'a> Swept<'a> {
    pub fn new(
        catalogue: &'a Catalogue,
        property: Property,
        sweep: Sweep,
        steps: usize,
        choice: &'a LineChoice,
    ) -> Self {
        let given = formulas_behind(property);
        let models = catalogue.serving(given, sweep.phase()).collect();
        let mut reference = sweep.observations(given, steps);
        // Lines run from left to right, where their names stand.
        if across(property, sweep) == Volume {
            reference.reverse();
        }
        Self { property, sweep, reference, models, choice }
    }

    /// The points that lie in a model's range.
    pub fn inside(&self, model: &Model) -> Vec<Observation> {
        let range = model.range_for(self.property);
        self.reference.iter().copied().filter(|point| range.contains(point.t, point.p)).collect()
    }

    /// Each model, with whether and how it is drawn.
    pub fn lines(&self) -> impl Iterator<Item = (&'a Model, LineSwitch)> {
        self.models.iter().copied().zip(self.choice.lines(&self.models))
    }

    /// IF97's point in the figure of the values.
    fn true_point(&self, point: &Observation) -> (f64, f64) {
        match across(self.property, self.sweep) {
            Volume => (point.value, point.p),
            Temperature => (point.t, point.value),
            _ => (point.p, point.value),
        }
    }

    /// A model's values and its errors, with gaps where it has none or is out of the range.
    fn curves(&self, model: &Model, range: Range) -> [Vec<(f64, f64)>; 2] {
        let value_at = |point: &Observation| match self.property {
            _ if !range.contains(point.t, point.p) => None,
            Pressure => model.pressure_at(point.t, point.value, point.p),
            property => model.evaluate(property, point.t, point.p).ok(),
        };
        let mut values = Vec::new();
        let mut errors = Vec::new();
        for point in &self.reference {
            let (x, truth) = self.true_point(point);
            let value = value_at(point);
            let error = value.and_then(|value| percent_error(self.property, value, truth));
            values.push(value.map_or(GAP, |value| (x, value)));
            errors.push(error.map_or(GAP, |error| (x, error)));
        }
        [values, errors]
    }

    /// The figure of the values and that of the errors, with nothing on them.
    fn frames(&self, notation: Notation) -> [Figure; 2] {
        let place = match self.sweep {
            Sweep::Saturation => "at saturation".to_owned(),
            Sweep::Isobar { p, .. } => format!("at {}", phrase(p, notation.unit_of(Pressure), 5)),
            Sweep::Isotherm { t, .. } => {
                format!("at {}", phrase(t, notation.unit_of(Temperature), 5))
            }
        };
        let x =
            Axis::of(across(self.property, self.sweep), notation).log(self.sweep.is_logarithmic());
        let title = format!("{} {place}", text::titled(self.property));
        let values = Figure::new("values", &title, x.clone(), value_axis(self.property, notation));
        let title = format!("Error in {} against IF97, {place}", text::symbol(self.property));
        let mut errors = Figure::new("errors", &title, x, Axis::percent_error());
        // These have many formulas, and a few are so far off that they would flatten the rest.
        if [LatentHeat, SaturationPressure].contains(&self.property) && self.choice.picked.is_none()
        {
            errors.y.extent = Extent::Fixed(-6.0, 6.0);
        }
        [values, errors].map(|figure| Figure { names_lines: true, ..figure.with_places(notation) })
    }

    /// The figure of the values, and that of the errors.
    pub fn figures(&self, notation: Notation) -> [Figure; 2] {
        let mut figures = self.frames(notation);
        let places: Vec<_> = self.reference.iter().map(|point| (point.t, point.p)).collect();
        let mut offered = Vec::new();
        let mut drawn = Vec::new();
        for (model, LineSwitch { switch, ink, .. }) in self.lines() {
            drawn.extend(switch.is_on.then_some((model, ink)));
            if !self.choice.is_alone && !self.inside(model).is_empty() {
                let (name, caveat) = (model.name.clone(), text::caveat(model));
                offered.push(Category { name, caveat, switch: Some(switch) });
            }
        }
        // The grey ones lie underneath.
        let (grey, coloured): (Vec<_>, Vec<_>) =
            drawn.into_iter().partition(|line| line.1 == Ink::Muted);
        for (model, ink) in grey.into_iter().chain(coloured) {
            self.add_lines(&mut figures, model, ink, notation);
        }
        let [values, errors] = &mut figures;
        let truth: Vec<_> = self.reference.iter().map(|point| self.true_point(point)).collect();
        let zero = truth.iter().map(|point| (point.0, 0.0)).collect();
        let reference =
            |mark, points| Series::new(REFERENCE, mark, Ink::Text, points).labelled(REFERENCE);
        // On top among the values, so that no other curve covers it. As zero it must cover none.
        values.add(reference(Mark::Line(0), truth));
        errors.series.insert(0, Series { scenery: false, ..reference(Mark::Guide(0), zero).aid() });
        for figure in &mut figures {
            figure.offered.clone_from(&offered);
            figure.series.iter_mut().for_each(|series| series.places.clone_from(&places));
        }
        figures
    }

    fn add_lines(&self, figures: &mut [Figure; 2], model: &Model, ink: Ink, notation: Notation) {
        let range = model.range_for(self.property);
        let is_picked = self.choice.picked.as_ref() == Some(&model.id);
        if is_picked && self.sweep.along() == Temperature {
            let band =
                range.excluded.map(|band| excluded_band(band, notation).labelled("Excluded"));
            figures.iter_mut().for_each(|figure| figure.series.extend(band.clone()));
        }
        let mut add = |range, mark, label: &str| {
            let curves = self.curves(model, range);
            let has_points = curves[0].iter().any(|point| point.1.is_finite());
            for (figure, points) in figures.iter_mut().zip(curves).filter(|_| has_points) {
                let line = Series::new(&model.name, mark, ink, points).labelled(label);
                figure.add(Series { caveat: text::caveat(model), ..line });
            }
            has_points
        };
        let dash = match ink {
            Ink::Palette(index) if !is_picked => index,
            _ => 0,
        };
        let label = text::named(model);
        let is_named = add(range, Mark::Line(dash), &label);
        if is_picked {
            add(Range::default(), Mark::Guide(2), if is_named { "" } else { &label });
        }
    }
}
