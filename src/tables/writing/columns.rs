//! The computed columns that steam tables and batches share.

use super::export::{Writer, header};
use crate::booklet::look_up::Question;
use crate::correlations::statistics::percent_error;
use crate::correlations::{Model, ModelPhase};
use crate::ice::Stable;
use crate::if97::{IF97, Saturation, State};
use crate::units::Property;
use crate::units::notation::Notation;
use crate::units::unit::Unit;

const ERROR_DIGITS: usize = 4;

/// What a row is about.
#[derive(Clone, Copy, Default)]
pub struct Subject {
    pub state: Option<State>,
    pub saturation: Option<Saturation>,
    /// What water is there, where IF97 has no state.
    pub beyond: Option<Stable>,
    /// The properties that fixed it, if not T and p. The printed tables go by them.
    pub given: Option<[Property; 2]>,
}

impl Subject {
    pub fn reference(&self, property: Property) -> Option<f64> {
        if property.is_saturation() {
            self.saturation.as_ref()?.get(property)
        } else {
            self.state.as_ref()?.get(property)
        }
    }

    pub fn phase_name(&self) -> Option<&'static str> {
        self.state.as_ref().map(State::phase_name).or(self.beyond.as_ref().map(Stable::phase_name))
    }

    /// The value by the standard with this id, where IF97 has none.
    fn beyond_if97(&self, standard: &str, property: Property) -> Option<f64> {
        self.beyond.as_ref().filter(|stable| stable.standard() == standard)?.get(property)
    }

    /// The state that a model is given, if it has a meaning here.
    fn for_model(&self, model: &Model, property: Property) -> Option<&State> {
        match model.phase_for(property) {
            ModelPhase::Saturation => self.saturation.as_ref().map(|line| &line.vapour),
            _ => self.state.as_ref().filter(|state| model.serves(state)),
        }
    }

    pub fn is_outside(&self, model: &Model, property: Property) -> bool {
        let state = self.for_model(model, property);
        state.is_some_and(|state| {
            !model.range_for(property).contains(state.temperature(), state.pressure())
        })
    }

    fn question(&self, at: &State, given: [Property; 2], property: Property) -> Question {
        if !property.is_saturation() {
            return Question::about(at, given);
        }
        let is_by_pressure = given.contains(&Property::Pressure)
            && !given.contains(&Property::Temperature)
            && self.state.is_none_or(|state| state.quality().is_some());
        Question::about_saturation(
            at,
            if is_by_pressure { Property::Pressure } else { Property::Temperature },
        )
    }

    /// A model's value and its error.
    pub fn result(&self, model: &Model, property: Property) -> (Option<f64>, Option<f64>) {
        let state = self.for_model(model, property);
        let value = state.and_then(|state| match model.reader.as_ref().zip(self.given) {
            Some((reader, given)) => reader.value(self.question(state, given, property), property),
            None => model.relation(property)?.at_state(state).ok(),
        });
        let error =
            value.and_then(|value| percent_error(property, value, self.reference(property)?));
        (value.or_else(|| self.beyond_if97(&model.id, property)), error)
    }
}

/// IF97's properties, then a value and an error for each property of each model.
#[derive(Clone)]
pub struct Columns {
    pub properties: Vec<(Property, Unit)>,
    /// The columns of the standards that go on where IF97 ends, each with the standard's id.
    beyond_if97: Vec<(&'static str, Property, Unit)>,
    models: Vec<Model>,
    /// Each property of each model: the model's index, the property and its unit.
    outputs: Vec<(usize, Property, Unit)>,
}

impl Columns {
    pub fn new(properties: &[Property], models: Vec<Model>, notation: Notation) -> Self {
        let mut outputs = Vec::new();
        for (index, model) in models.iter().enumerate() {
            outputs.extend(
                model.properties().map(|property| (index, property, notation.unit_of(property))),
            );
        }
        Self {
            properties: properties
                .iter()
                .map(|&property| (property, notation.unit_of(property)))
                .collect(),
            beyond_if97: Vec::new(),
            models,
            outputs,
        }
    }

    /// Adds the columns of the standard that gives this state, unless it has them as a model.
    pub fn add_standard_of(&mut self, stable: &Stable, notation: Notation) {
        let id = stable.standard();
        if self.models.iter().all(|model| model.id != id)
            && self.beyond_if97.iter().all(|column| column.0 != id)
        {
            let given = Property::THERMODYNAMIC
                .into_iter()
                .filter(|&property| stable.get(property).is_some());
            self.beyond_if97
                .extend(given.map(|property| (id, property, notation.unit_of(property))));
        }
    }

    pub fn outputs(&self) -> impl Iterator<Item = (&Model, Property, &Unit)> {
        self.outputs.iter().map(|(index, property, unit)| (&self.models[*index], *property, unit))
    }

    pub fn write_header(&self, writer: &mut Writer) {
        let mut title = |model: &str, property: Property, suffix: &str, unit| {
            writer.text(&header(&format!("{model} {}{suffix}", property.id()), unit));
        };
        for &(property, unit) in &self.properties {
            title(IF97, property, "", unit.symbol);
        }
        for &(standard, property, unit) in &self.beyond_if97 {
            title(standard, property, "", unit.symbol);
        }
        for (model, property, unit) in self.outputs() {
            title(&model.id, property, "", unit.symbol);
            title(&model.id, property, " error", "%");
        }
        if !self.models.is_empty() {
            writer.text("outside range");
        }
    }

    pub fn write(&self, writer: &mut Writer, subject: &Subject, digits: usize) {
        for (property, unit) in &self.properties {
            writer.number(subject.reference(*property).map(|value| unit.express(value)), digits);
        }
        for &(standard, property, unit) in &self.beyond_if97 {
            writer.number(
                subject.beyond_if97(standard, property).map(|value| unit.express(value)),
                digits,
            );
        }
        for (model, property, unit) in self.outputs() {
            let (value, error) = subject.result(model, property);
            writer.number(value.map(|value| unit.express(value)), digits);
            writer.number(error, ERROR_DIGITS);
        }
        if !self.models.is_empty() {
            let outside: Vec<&str> = self
                .models
                .iter()
                .filter(|model| {
                    model.properties().any(|property| subject.is_outside(model, property))
                })
                .map(Model::id)
                .collect();
            writer.text(&outside.join(" "));
        }
    }
}
