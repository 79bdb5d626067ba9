//! What a sheet is given, by the keys of its fields and in base units.

use super::point::key_of;
use crate::app::form::{Control, Field, Form};
use crate::app::link::state_keys::{PICK, QUALITY};
use crate::if97::State;
use crate::if97::dome_edge::{Found, Given, solve_given};
use crate::numerals::number::significant_digits;
use crate::units::Property;
use crate::units::dimension::Dimension;
use crate::units::quantity::Quantity;

#[derive(Clone)]
struct FieldValue {
    key: String,
    /// A choice's name, or what was typed.
    text: String,
    dimension: Dimension,
    /// One for a number, several for a list, and none for an empty field.
    values: Vec<Quantity>,
    /// Those of a state's property tell whether it is a rounded saturation value.
    digits: usize,
    is_sound: bool,
}

/// Each getter gives `None` for a field that is marked as wrong, or that the sheet does not have.
#[derive(Clone)]
pub struct Inputs(Vec<FieldValue>);

impl Inputs {
    pub fn of(form: &Form) -> Self {
        let input = |field: &Field| FieldValue {
            key: field.key.clone(),
            text: field.value.clone(),
            dimension: match field.control {
                Control::Quantity { bare, .. } => bare.dimension,
                _ => Dimension::Number,
            },
            values: field.typed.clone(),
            digits: significant_digits(&field.value),
            is_sound: field.error.is_none(),
        };
        Self(form.fields.iter().map(input).collect())
    }

    /// These inputs with one value replaced.
    pub fn with(&self, key: &str, value: f64) -> Self {
        let mut inputs = self.clone();
        if let Some(input) = inputs.0.iter_mut().find(|input| input.key == key) {
            input.values = vec![Quantity::of_base(value, input.dimension)];
            input.digits = f64::DIGITS as usize;
            input.is_sound = true;
        }
        inputs
    }

    /// Whether the sheet has this field, sound or not.
    pub fn has(&self, key: &str) -> bool {
        self.0.iter().any(|input| input.key == key)
    }

    fn sound(&self, key: &str) -> Option<&FieldValue> {
        self.0.iter().find(|input| input.key == key && input.is_sound)
    }

    /// A value with the unit that it was typed in.
    pub fn typed(&self, key: &str) -> Option<Quantity> {
        self.sound(key)?.values.first().copied()
    }

    pub fn get(&self, key: &str) -> Option<f64> {
        self.typed(key).map(Quantity::base)
    }

    /// The inner value is `None` if the field is empty.
    pub fn optional(&self, key: &str) -> Option<Option<f64>> {
        self.sound(key).map(|_| self.get(key))
    }

    /// With a value for a field that is empty, or that has not been added.
    pub fn or(&self, key: &str, default: f64) -> Option<f64> {
        Some(if self.has(key) { self.optional(key)?.unwrap_or(default) } else { default })
    }

    pub fn list(&self, key: &str) -> Option<Vec<f64>> {
        Some(self.sound(key)?.values.iter().map(|value| value.base()).collect())
    }

    pub fn text(&self, key: &str) -> Option<&str> {
        Some(&self.sound(key)?.text)
    }

    pub fn is_on(&self, key: &str) -> bool {
        self.text(key) != Some("0")
    }

    /// The value of the chosen option, among those that the field was given.
    pub fn choice<T: Copy>(&self, key: &str, options: &[(T, &str, &str)]) -> Option<T> {
        let name = self.text(key)?;
        options.iter().find(|option| option.1 == name).map(|option| option.0)
    }

    /// The properties that are asked of the state with this number.
    pub fn properties(&self, number: &str) -> Vec<Property> {
        Property::INPUTS.into_iter().filter(|&each| self.has(&key_of(each, number))).collect()
    }

    /// The state with this number, from its two properties.
    pub fn state(&self, number: &str) -> Option<State> {
        let given = |property| {
            let input = self.sound(&key_of(property, number))?;
            Some(Given { property, quantity: *input.values.first()?, digits: input.digits })
        };
        let [a, b] = self.properties(number)[..] else { return None };
        match solve_given(given(a)?, given(b)?).ok()? {
            Found::Boiling(line) => {
                line.with_quality(self.get(&format!("{QUALITY}{number}"))?).ok()
            }
            Found::States(states) => {
                let pick = self.text(&format!("{PICK}{number}")).and_then(|text| text.parse().ok());
                pick.and_then(|pick: usize| states.get(pick - 1)).or(states.first()).copied()
            }
        }
    }
}
