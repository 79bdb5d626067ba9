//! The published short correlations, and the one [`Catalogue`] that lists them.
//!
//! ```
//! use steamlab::correlations::Catalogue;
//! use steamlab::units::Property;
//!
//! let catalogue = Catalogue::standard();
//! let model = catalogue.get("al-hamdi").unwrap();
//! let enthalpy = model.evaluate(Property::Enthalpy, 573.15, 1.0)?;
//! assert!((enthalpy - 3025.745).abs() < 1e-3);
//! # Ok::<(), steamlab::correlations::Error>(())
//! ```

pub(crate) mod al_hamdi;
pub(crate) mod al_janabi;
pub(crate) mod chapter;
pub(crate) mod closed_form;
pub(crate) mod data_set;
mod equations_of_state;
pub(crate) mod handy;
pub(crate) mod model;
pub(crate) mod range;
pub(crate) mod source;

use crate::units::Property;
pub use model::{Error, Model};

/// Every model. The calculator, plots, maps, tables and exports all walk this list.
#[derive(Clone, Debug)]
pub struct Catalogue {
    pub(crate) models: Vec<Model>,
}

impl Catalogue {
    /// The models that come with the library.
    pub fn standard() -> Self {
        let sources = [
            al_hamdi::models,
            equations_of_state::models,
            al_janabi::models,
            handy::models,
            chapter::models,
        ];
        Self { models: sources.iter().flat_map(|models| models()).collect() }
    }

    /// The models, in the order in which they are shown.
    pub fn models(&self) -> &[Model] {
        &self.models
    }

    /// The model with this id.
    pub fn get(&self, id: &str) -> Option<&Model> {
        self.models.iter().find(|model| model.id == id)
    }

    /// The models to compare, which leaves out misprinted forms.
    pub(crate) fn contenders(&self) -> impl Iterator<Item = &Model> {
        self.models.iter().filter(|model| !matches!(model.origin, model::Origin::Misprint(_)))
    }

    /// The properties that some model gives.
    pub(crate) fn properties(&self) -> Vec<Property> {
        Property::all().filter(|&property| self.giving(property).next().is_some()).collect()
    }

    /// The contenders that give a property.
    pub(crate) fn giving(&self, property: Property) -> impl Iterator<Item = &Model> {
        self.contenders().filter(move |model| model.output(property).is_some())
    }

    /// A model as its source prints it, where that differs.
    pub(crate) fn as_printed(&self, model: &Model) -> Option<&Model> {
        self.models
            .iter()
            .find(|other| matches!(other.origin, model::Origin::Misprint(of) if of == model.id))
    }
}

#[cfg(test)]
mod tests;
