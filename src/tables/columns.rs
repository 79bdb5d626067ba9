//! The computed columns that steam tables and batches share.

use super::export::Writer;
use crate::accuracy::statistics::percent_error;
use crate::calculator::describe::IF97;
use crate::correlations::Model;
use crate::correlations::model::Domain;
use crate::document::table::{Cell, Column};
use crate::document::text;
use crate::if97::{Saturation, State};
use crate::units::Property;
use crate::units::system::Style;
use crate::units::unit::Unit;

const ERROR_DIGITS: usize = 4;

/// What a row is about.
#[derive(Clone, Copy, Default)]
pub struct Subject {
    pub state: Option<State>,
    pub saturation: Option<Saturation>,
}

impl Subject {
    fn reference(&self, property: Property) -> Option<f64> {
        if property.is_saturation() {
            self.saturation.as_ref()?.get(property)
        } else {
            self.state.as_ref()?.get(property)
        }
    }

    /// The state that a model is given, if it has a meaning here.
    fn for_model(&self, model: &Model) -> Option<&State> {
        match model.domain {
            Domain::Saturation => self.saturation.as_ref().map(|line| &line.vapour),
            domain => self.state.as_ref().filter(|state| domain.includes(state)),
        }
    }

    fn is_outside(&self, model: &Model) -> bool {
        self.for_model(model)
            .is_some_and(|state| model.range.standing(state.t, state.p).is_outside())
    }
}

/// IF97's properties, then a value and an error for each property of each model.
#[derive(Clone)]
pub struct Columns {
    properties: Vec<(Property, Unit)>,
    models: Vec<Model>,
    /// Each property of each model: the model's index, the property and its unit.
    outputs: Vec<(usize, Property, Unit)>,
    style: Style,
}

impl Columns {
    pub fn new(properties: &[Property], models: Vec<Model>, style: Style) -> Self {
        let mut outputs = Vec::new();
        for (index, model) in models.iter().enumerate() {
            outputs.extend(
                model.properties().map(|property| (index, property, style.unit_of(property))),
            );
        }
        Self {
            properties: properties
                .iter()
                .map(|&property| (property, style.unit_of(property)))
                .collect(),
            models,
            outputs,
            style,
        }
    }

    fn outputs(&self) -> impl Iterator<Item = (&Model, Property, &Unit)> {
        self.outputs.iter().map(|(index, property, unit)| (&self.models[*index], *property, unit))
    }

    /// A model's value and its error.
    fn result(subject: &Subject, model: &Model, property: Property) -> (Option<f64>, Option<f64>) {
        let value = subject
            .for_model(model)
            .and_then(|state| model.evaluate(property, state.t, state.p).ok());
        (
            value,
            value.and_then(|value| percent_error(property, value, subject.reference(property)?)),
        )
    }

    /// The headers on screen, with `group` above IF97's own.
    pub fn titles(&self, group: &str) -> Vec<Column> {
        let column = |title, unit, group: &str| Column { title, unit, group: group.to_owned() };
        let own = self
            .properties
            .iter()
            .map(|&(property, unit)| column(text::symbol(property), unit.symbol, group));
        let pair = |(model, property, unit): (&Model, Property, &Unit)| {
            [
                column(text::symbol(property), unit.symbol, &model.name),
                column("Error".to_owned(), "%", &model.name),
            ]
        };
        own.chain(self.outputs().flat_map(pair)).collect()
    }

    pub fn cells(&self, subject: &Subject) -> Vec<Cell> {
        let cell = |model, property, value: Option<f64>| {
            value.map_or_else(Cell::missing, |value| {
                Cell::result(model, property, value, self.style)
            })
        };
        let own = self
            .properties
            .iter()
            .map(|&(property, _)| cell(IF97, property, subject.reference(property)));
        let mut cells: Vec<Cell> = own.collect();
        for (model, property, _) in self.outputs() {
            let (value, error) = Self::result(subject, model, property);
            cells.extend(
                [cell(&model.id, property, value), Cell::percent(error)]
                    .map(|cell| Cell { muted: subject.is_outside(model), ..cell }),
            );
        }
        cells
    }

    pub fn write_header(&self, writer: &mut Writer) {
        let mut header = |model: &str, property: Property, suffix: &str, unit| {
            writer.text(&Column::new(&format!("{model} {}{suffix}", property.id()), unit).header());
        };
        for &(property, unit) in &self.properties {
            header(IF97, property, "", unit.symbol);
        }
        for (model, property, unit) in self.outputs() {
            header(&model.id, property, "", unit.symbol);
            header(&model.id, property, " error", "%");
        }
        if !self.models.is_empty() {
            writer.text("outside range");
        }
    }

    pub fn write(&self, writer: &mut Writer, subject: &Subject, digits: usize) {
        for (property, unit) in &self.properties {
            writer.number(subject.reference(*property).map(|value| unit.express(value)), digits);
        }
        for (model, property, unit) in self.outputs() {
            let (value, error) = Self::result(subject, model, property);
            writer.number(value.map(|value| unit.express(value)), digits);
            writer.number(error, ERROR_DIGITS);
        }
        if !self.models.is_empty() {
            let outside: Vec<&str> = self
                .models
                .iter()
                .filter(|model| subject.is_outside(model))
                .map(Model::id)
                .collect();
            writer.text(&outside.join(" "));
        }
    }
}
