//! The values of a sheet's fields, and the keys by which it reads them.

use crate::app::form::{Control, Field, Form};
use crate::app::notation::in_full;
use crate::if97::{self, dome_edge::Given};
use crate::numerals::format;
use crate::numerals::number::significant_digits;
use crate::processes::Cause;
use crate::units::Property::{self, Pressure};
use crate::units::dimension::Dimension;
use crate::units::notation::Notation;
use crate::units::quantity::{Quantity, join, with_unit};
use crate::units::unit::KELVIN;
use crate::water::{self, Standards};
use std::rc::Rc;

/// The key of a field. It comes only from declaring that field, so a sheet cannot read one that it lacks.
#[derive(Clone, PartialEq)]
pub struct FieldKey(Rc<str>);

impl FieldKey {
    /// That of the field which a form has just added.
    pub fn of_last(form: &Form) -> Self {
        Self(form.fields.last().map_or("", |field| &field.key).into())
    }

    /// As a link has it.
    pub fn name(&self) -> &str {
        &self.0
    }
}

/// The field for one property of a numbered state.
#[derive(Clone)]
pub struct PropertyKey {
    pub property: Property,
    pub number: usize,
    pub key: FieldKey,
}

/// The fields that fix a numbered state.
#[derive(Clone)]
pub struct StateKey {
    pub number: usize,
    pub pair: [PropertyKey; 2],
    /// It is asked for where the pair is a T and p at which water boils.
    pub quality: Option<PropertyKey>,
    /// Which of several states is meant, counted from 0.
    pub pick: usize,
    pub standards: Standards,
}

impl StateKey {
    /// The field that is most likely at fault.
    pub fn blamed_for(&self, cause: Cause) -> &FieldKey {
        use Cause::{PressureCannotRise, PressureMustExceed, PressureMustFall};
        let is_about_pressure =
            matches!(cause, PressureMustFall(_) | PressureCannotRise(_) | PressureMustExceed(_));
        let fits = |given: &&PropertyKey| (given.property == Pressure) == is_about_pressure;
        &self.pair.iter().find(fits).unwrap_or(&self.pair[0]).key
    }
}

#[derive(Clone)]
struct FieldValue {
    key: Rc<str>,
    /// What was typed. A value that a search tries has no text.
    text: Option<Rc<str>>,
    dimension: Dimension,
    /// One for a number, several for a list, and none for an empty field.
    values: Vec<Quantity>,
    is_sound: bool,
}

/// Each getter gives `None` for a field that is marked as wrong.
#[derive(Clone)]
pub struct Inputs {
    fields: Rc<[FieldValue]>,
    /// The user's units, for labels and messages.
    pub notation: Notation,
}

impl Inputs {
    pub fn of(form: &Form) -> Self {
        let value = |field: &Field| FieldValue {
            key: field.key.as_str().into(),
            text: Some(field.value.as_str().into()),
            dimension: match field.control {
                Control::Quantity { bare, .. } => bare.dimension,
                _ => Dimension::Number,
            },
            values: field.typed.clone(),
            is_sound: field.error.is_none(),
        };
        Self { fields: form.fields.iter().map(value).collect(), notation: form.notation }
    }

    /// These inputs, with another value in the field that a link calls `name`.
    pub fn with(&self, name: &str, value: f64) -> Self {
        let replaced = |field: &FieldValue| match field.clone() {
            field if *field.key != *name => field,
            field => {
                let values = vec![Quantity::of_base(value, field.dimension)];
                FieldValue { text: None, values, is_sound: true, ..field }
            }
        };
        Self { fields: self.fields.iter().map(replaced).collect(), ..*self }
    }

    /// Whether the sheet has a field that a link calls `name`, sound or not.
    pub fn has(&self, name: &str) -> bool {
        self.fields.iter().any(|field| *field.key == *name)
    }

    fn sound(&self, key: &FieldKey) -> Option<&FieldValue> {
        self.fields.iter().find(|field| field.key == key.0 && field.is_sound)
    }

    /// A value with the unit that it was typed in.
    pub fn typed(&self, key: &FieldKey) -> Option<Quantity> {
        self.sound(key)?.values.first().copied()
    }

    /// It is `None` for an empty field too.
    pub fn get(&self, key: &FieldKey) -> Option<f64> {
        self.typed(key).map(Quantity::base)
    }

    /// The inner value is `None` if the field is empty.
    pub fn optional(&self, key: &FieldKey) -> Option<Option<f64>> {
        self.sound(key).map(|_| self.get(key))
    }

    /// With a value for a field that is empty, or that has not been added.
    pub fn or(&self, key: Option<&FieldKey>, default: f64) -> Option<f64> {
        key.map_or(Some(default), |key| Some(self.optional(key)?.unwrap_or(default)))
    }

    pub fn list(&self, key: &FieldKey) -> Option<Vec<f64>> {
        Some(self.sound(key)?.values.iter().map(|value| value.base()).collect())
    }

    /// A value with its unit, as one side of an equation.
    pub fn written(&self, key: &FieldKey) -> Option<String> {
        let (field, typed) = (self.sound(key)?, self.typed(key)?);
        Some(match &field.text {
            // A formula counts °C and °F from absolute zero.
            _ if field.dimension == Dimension::TemperatureDifference => {
                in_full(typed.base(), KELVIN)
            }
            None => in_full(typed.base(), field.dimension.usual_unit()),
            Some(_) => join(&format::exact(typed.number), typed.unit),
        })
    }

    /// Likewise for a state's property, which keeps the digits that were typed.
    pub fn written_property(&self, given: &PropertyKey) -> Option<String> {
        let bare = given.property.dimension().usual_unit();
        let typed = self.sound(&given.key)?.text.as_ref().map(|text| with_unit(text, bare));
        typed.or_else(|| self.written(&given.key))
    }

    /// A state of any of the standards that its field takes.
    pub fn any_state(&self, state: &StateKey) -> Option<water::State> {
        let given = |&PropertyKey { property, ref key, .. }: &PropertyKey| {
            // The digits tell whether a value is one of saturation, rounded.
            let digits = self.sound(key)?.text.as_deref().map(significant_digits);
            let digits = digits.unwrap_or(f64::DIGITS as usize);
            Some(Given { property, quantity: self.typed(key)?, digits })
        };
        let found = water::solve(given(&state.pair[0])?, given(&state.pair[1])?, state.standards);
        let quality = state.quality.as_ref().and_then(|quality| self.get(&quality.key));
        found.ok()?.settled(quality, state.pick).filter(|state| state.standard().is_some())
    }

    pub fn state(&self, state: &StateKey) -> Option<if97::State> {
        self.any_state(state)?.of_if97()
    }
}
