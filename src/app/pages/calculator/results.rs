//! Every number that the page has for a state, wherever it may be shown.

use crate::correlations::statistics::percent_error;
use crate::correlations::{Catalogue, Model};
use crate::if97::{IF97, State};
use crate::units::Property;

/// One model's value of one property.
#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    pub model: String,
    pub property: Property,
    pub value: f64,
    /// Its error against IF97, where that means something.
    pub percent: Option<f64>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Results(Vec<Finding>);

impl Results {
    pub fn iter(&self) -> impl Iterator<Item = &Finding> {
        self.0.iter()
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
            Some(Finding { model: model.to_owned(), property, value, percent: None })
        };
        self.0.extend(properties.iter().filter_map(finding));
    }

    /// Adds what every model gives of some properties, misprinted forms too. IF97's must be there.
    pub fn add_models(&mut self, catalogue: &Catalogue, properties: &[Property], at: &State) {
        for &property in properties {
            let Some(reference) = self.find(IF97, property).map(|own| own.value) else { continue };
            let finding = |model: &Model| {
                let value = model.relation(property)?.at_state(at).ok()?;
                let percent = percent_error(property, value, reference);
                Some(Finding { model: model.id.clone(), property, value, percent })
            };
            let models = catalogue.models().iter().filter(|model| model.applies_to(property, at));
            self.0.extend(models.filter_map(finding));
        }
    }
}
