//! Every number that the page has for a state, wherever it may be shown.

use crate::booklet::look_up::Question;
use crate::correlations::statistics::percent_error;
use crate::correlations::{Catalogue, Model};
use crate::if97::{IF97, State};
use crate::numerals::format;
use crate::units::Property::{self, Pressure, Volume};
use crate::units::notation::Notation;
use crate::units::uncertain::step_of;

/// The id under which the uncertainties of IF97's values stand.
pub const UNCERTAINTY: &str = "if97-uncertainty";
/// An uncertainty is shown with at most this many digits.
pub const UNCERTAINTY_DIGITS: usize = 4;

/// One model's value of one property.
#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    pub model: String,
    pub property: Property,
    pub value: f64,
    /// Its error against IF97, where that means something.
    pub percent: Option<f64>,
    /// Whether it is the closest of the independent formulas that are in their range.
    pub is_closest: bool,
}

impl Finding {
    fn new(model: &str, property: Property, value: f64) -> Self {
        Self { model: model.to_owned(), property, value, percent: None, is_closest: false }
    }

    pub fn text(&self, notation: Notation) -> String {
        if self.model == UNCERTAINTY {
            let step = step_of(notation.unit_of(self.property));
            format::significant(step.express(self.value), notation.digits.min(UNCERTAINTY_DIGITS))
        } else {
            notation.number(self.property, self.value)
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Results {
    findings: Vec<Finding>,
    /// Whether a vapour was given by T and its volume, so that the question is its pressure.
    pub compares_pressure: bool,
}

impl Results {
    pub fn iter(&self) -> impl Iterator<Item = &Finding> {
        self.findings.iter()
    }

    pub fn find(&self, model: &str, property: Property) -> Option<&Finding> {
        self.iter().find(|finding| finding.property == property && finding.model == model)
    }

    pub fn has(&self, model: &str, property: Property) -> bool {
        self.find(model, property).is_some()
    }

    /// Adds what a standard gives of some properties.
    pub fn add_standard(
        &mut self,
        model: &str,
        properties: &[Property],
        get: &dyn Fn(Property) -> Option<f64>,
    ) {
        let finding = |&property: &Property| {
            let value = get(property).filter(|value| value.is_finite())?;
            Some(Finding::new(model, property, value))
        };
        self.findings.extend(properties.iter().filter_map(finding));
    }

    /// Adds what every model gives of some properties, misprinted forms too. IF97's must be there.
    /// The printed tables answer the `question` as it was put.
    pub fn add_models(
        &mut self,
        catalogue: &Catalogue,
        properties: &[Property],
        at: &State,
        question: Question,
    ) {
        for &property in properties {
            self.add_compared(catalogue, property, at, &|model| match &model.reader {
                Some(reader) => reader.value(question, property),
                None => model
                    .relation(property)
                    .filter(|_| model.applies_to(property, at))?
                    .at_state(at)
                    .ok(),
            });
        }
    }

    /// Adds the pressure that each formula for the volume gives at a state's T and v.
    pub fn add_pressures(&mut self, catalogue: &Catalogue, at: &State) {
        let (t, v, p) = (at.temperature(), at.specific_volume(), at.pressure());
        self.add_compared(catalogue, Pressure, at, &|model| {
            (model.applies_to(Volume, at) && !model.is_tables())
                .then(|| model.pressure_at(t, v, p))?
        });
        self.compares_pressure = at.is_vapour();
    }

    fn add_compared(
        &mut self,
        catalogue: &Catalogue,
        property: Property,
        at: &State,
        value_by: &dyn Fn(&Model) -> Option<f64>,
    ) {
        let Some(reference) = self.find(IF97, property).map(|finding| finding.value) else {
            return;
        };
        let mut closest: Option<(usize, f64)> = None;
        let mut formulas = 0;
        for model in catalogue.models() {
            let Some(value) = value_by(model) else { continue };
            formulas += usize::from(model.is_formula());
            let percent = percent_error(property, value, reference);
            let competes = model.is_independent()
                && model.range_for(property).contains(at.temperature(), at.pressure());
            let size = percent.map(f64::abs).filter(|_| competes);
            if let Some(size) = size.filter(|&size| closest.is_none_or(|(_, least)| size < least)) {
                closest = Some((self.findings.len(), size));
            }
            self.findings.push(Finding { percent, ..Finding::new(&model.id, property, value) });
        }
        // A formula without a rival has won nothing.
        if let Some((index, _)) = closest.filter(|_| formulas > 1) {
            self.findings[index].is_closest = true;
        }
    }

    /// The uncertainty of IF97's value, if the inputs give it any.
    pub fn uncertainty(&self, property: Property) -> Option<f64> {
        self.find(UNCERTAINTY, property).map(|finding| finding.value).filter(|&size| size > 0.0)
    }

    /// Whether a formula's error is no larger than the uncertainty of IF97's value.
    pub fn is_within_uncertainty(&self, finding: &Finding) -> bool {
        let is_within = |size| {
            self.find(IF97, finding.property)
                .is_some_and(|reference| (finding.value - reference.value).abs() <= size)
        };
        self.uncertainty(finding.property).is_some_and(is_within)
    }
}
