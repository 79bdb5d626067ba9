//! All the models of a property beside IF97, along one line of states.

use super::error_figures::value_axis;
use crate::app::document::figure::{Axis, Extent, Figure, GAP, Ink, Mark, Series};
use crate::app::text;
use crate::correlations::model::Origin;
use crate::correlations::statistics::percent_error;
use crate::correlations::sweep::Sweep;
use crate::correlations::{Catalogue, Model, Observation, Range};
use crate::units::Property::{self, LatentHeat, Pressure, SaturationPressure, Temperature};
use crate::units::notation::{Notation, phrase};

/// The name of IF97's line.
pub const REFERENCE: &str = "IF97";
/// With more formulas than this, only the first few and the user's own have a colour.
const MOST_COLOURS: usize = 6;

pub struct Swept<'a> {
    pub property: Property,
    pub sweep: Sweep,
    pub reference: Vec<Observation>,
    pub models: Vec<&'a Model>,
    /// The id of a model to pick out. It goes on beyond its range as a thin line, and the others turn grey.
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

    /// A model's values and its errors, with gaps where it has none or is out of the range.
    fn curves(&self, model: &Model, range: Range) -> [Vec<(f64, f64)>; 2] {
        let mut values = Vec::new();
        let mut errors = Vec::new();
        for point in &self.reference {
            let is_drawn = range.contains(point.t, point.p);
            let value =
                is_drawn.then(|| model.evaluate(self.property, point.t, point.p).ok()).flatten();
            let error = value.and_then(|value| percent_error(self.property, value, point.value));
            values.push(value.map_or(GAP, |value| (self.across(point), value)));
            errors.push(error.map_or(GAP, |error| (self.across(point), error)));
        }
        [values, errors]
    }

    /// The ink of each model. A few have colours, and the rest are grey.
    fn inks(&self) -> Vec<Ink> {
        let formulas = self.models.iter().filter(|model| !model.is_standard()).count();
        let most = if formulas > MOST_COLOURS { MOST_COLOURS - 1 } else { MOST_COLOURS };
        let mut next = 0;
        let ink = |model: &&Model| {
            let is_chosen = model.origin == Origin::Own || !model.is_standard() && next < most;
            let ink = if is_chosen { Ink::Palette(next) } else { Ink::Muted };
            next += usize::from(is_chosen);
            match self.picked {
                None => ink,
                Some(id) if id == model.id && is_chosen => ink,
                Some(id) if id == model.id => Ink::Palette(1),
                Some(_) => Ink::Muted,
            }
        };
        self.models.iter().map(ink).collect()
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
        let (grey, coloured): (Vec<_>, Vec<_>) =
            self.models.iter().zip(self.inks()).partition(|&(_, ink)| ink == Ink::Muted);
        // The grey ones lie underneath.
        for (model, ink) in grey.into_iter().chain(coloured) {
            let mut add = |range, mark, label: &str| {
                let [of_values, of_errors] = self.curves(model, range);
                let has_points = of_values.iter().any(|point| point.1.is_finite());
                if has_points {
                    values.add(Series::new(&model.name, mark, ink, of_values).labelled(label));
                    errors.add(Series::new(&model.name, mark, ink, of_errors).labelled(label));
                }
                has_points
            };
            let dash = match ink {
                Ink::Palette(index) if self.picked.is_none() => index,
                _ => 0,
            };
            let is_named = add(model.range_for(self.property), Mark::Line(dash), &model.name);
            if self.picked == Some(model.id()) {
                add(Range::default(), Mark::Guide(2), if is_named { "" } else { &model.name });
            }
        }
        // These have many formulas, and a few are so far off that they would flatten the rest.
        if [LatentHeat, SaturationPressure].contains(&self.property) && self.picked.is_none() {
            errors.y.extent = Extent::Fixed(-6.0, 6.0);
        }
        let reference = |value: fn(&Observation) -> f64| {
            let points = self.reference.iter().map(|point| (self.across(point), value(point)));
            Series::new(REFERENCE, Mark::Line(0), Ink::Text, points.collect()).labelled(REFERENCE)
        };
        // On top among the values, so that no other curve covers it. As zero it must cover none.
        values.add(reference(|point| point.value));
        errors.series.insert(0, Series { mark: Mark::Guide(0), ..reference(|_| 0.0) });
        [values, errors].map(|figure| Figure { names_lines: true, ..figure })
    }
}
