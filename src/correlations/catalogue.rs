//! The list of all models.

use super::DefinitionError;
use super::model::{Model, Origin};
use super::models::{
    al_hamdi, al_janabi, cubics, enthalpy_changes, equations_of_state, handy, iapws95, latent_heat,
    liquid, saturation_families, tables, textbook, vapour_pressure,
};
use crate::booklet::{Booklet, Reader};
use crate::units::Property;
use crate::units::notation::Notation;

/// Every model. The calculator, plots, maps, tables and exports all walk this list.
#[derive(Clone, Debug)]
pub struct Catalogue {
    models: Vec<Model>,
}

impl Catalogue {
    /// The models that come with the library.
    pub fn standard() -> Self {
        Self::with_tables(Some(Reader::new(Booklet::usual(Notation::default()))))
    }

    /// The same, with any set of printed tables.
    pub(crate) fn with_tables(reader: Option<Reader>) -> Self {
        let sources = [
            al_hamdi::models,
            equations_of_state::models,
            al_janabi::models,
            handy::models,
            enthalpy_changes::models,
            saturation_families::models,
            vapour_pressure::models,
            latent_heat::models,
            liquid::models,
            textbook::models,
            cubics::models,
            iapws95::models,
        ];
        let formulas = sources.iter().flat_map(|models| models());
        Self { models: formulas.chain([tables::model(reader)]).collect() }
    }

    /// Adds a model at the end.
    ///
    /// # Errors
    /// Another model has its id.
    pub fn add(&mut self, model: Model) -> Result<(), DefinitionError> {
        if self.get(&model.id).is_some() {
            return Err(DefinitionError::IdTaken(model.id));
        }
        self.models.push(model);
        Ok(())
    }

    /// The models, in the order in which they are shown.
    pub fn models(&self) -> &[Model] {
        &self.models
    }

    /// The model with this id.
    pub fn get(&self, id: &str) -> Option<&Model> {
        self.models.iter().find(|model| model.id == id)
    }

    /// The printed tables, once they are there.
    pub(crate) fn booklet(&self) -> Option<&Booklet> {
        self.models.iter().find_map(|model| Some(&*model.reader.as_ref()?.booklet))
    }

    /// The models that give a property, without their misprinted forms.
    pub fn giving(&self, property: Property) -> impl Iterator<Item = &Model> {
        self.contenders().filter(move |model| model.relation(property).is_some())
    }

    /// The models that give a property in a phase.
    pub(crate) fn serving(
        &self,
        property: Property,
        phase: super::ModelPhase,
    ) -> impl Iterator<Item = &Model> {
        self.giving(property).filter(move |model| model.phase_for(property).serves(phase))
    }

    /// A model as its source prints it, where that differs.
    pub fn as_printed(&self, model: &Model) -> Option<&Model> {
        let is_misprint = |origin| matches!(origin, Origin::Misprint { of } if of == model.id);
        self.models.iter().find(|other| is_misprint(other.origin))
    }

    /// A model's form with Steamlab's own constants, where there is one.
    pub fn refit_of(&self, model: &Model) -> Option<&Model> {
        let is_refit = |origin| matches!(origin, Origin::Refit { of } if of == model.id);
        self.models.iter().find(|other| is_refit(other.origin))
    }

    /// The models to compare, which leaves out misprinted forms.
    pub(crate) fn contenders(&self) -> impl Iterator<Item = &Model> {
        self.models.iter().filter(|model| !matches!(model.origin, Origin::Misprint { .. }))
    }

    /// The properties that some model gives.
    pub(crate) fn properties(&self) -> Vec<Property> {
        Property::all().filter(|&property| self.giving(property).next().is_some()).collect()
    }

    /// Those for which there is a short formula, and not only another standard or the tables.
    pub(crate) fn properties_with_formulas(&self) -> Vec<Property> {
        let has_formula = |&property: &Property| self.giving(property).any(Model::is_formula);
        Property::all().filter(has_formula).collect()
    }
}
