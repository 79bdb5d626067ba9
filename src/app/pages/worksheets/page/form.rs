//! The form of a worksheet. Declaring a field gives the key by which the sheet reads it.
//!
//! A field for a number has a key, a label, the unit of a bare number in a link, and an example.
//! Released links rely on that unit, whereas the example may be written in any.

use super::switch::Switch;
use crate::app::form::error::FieldError;
use crate::app::form::{Control, Field, Form, NOT_POSITIVE};
use crate::app::link::Params;
use crate::app::pages::worksheets::sheet::inputs::{FieldKey, Inputs, StateKey};
use crate::app::pages::worksheets::sheet::results::Fault;
use crate::numerals::format;
use crate::processes::Cause;
use crate::units::dimension::Dimension;
use crate::units::notation::Notation;
use crate::units::unit::{PERCENT, RATIO, Unit};

pub struct SheetForm {
    /// For all that gives no key: groups, buttons and remarks.
    pub plain: Form,
    pub(super) switches: Vec<Switch>,
    pub(super) states: Vec<StateKey>,
}

/// A choice that has been made. No search changes it, so the sheet keeps its value.
pub struct Choice<T> {
    pub value: T,
    pub key: FieldKey,
}

impl SheetForm {
    pub fn new(params: &Params, notation: Notation) -> Self {
        Self { plain: Form::new(params, notation), switches: Vec::new(), states: Vec::new() }
    }

    /// Puts the following fields under a title.
    pub fn group(&mut self, title: &str) {
        self.plain.group(title);
    }

    /// Whether the link has any of these keys.
    pub fn links(&self, keys: &[&str]) -> bool {
        self.plain.links(keys)
    }

    /// The values of the fields so far, for what is asked next.
    pub fn inputs(&self) -> Inputs {
        Inputs::of(&self.plain)
    }

    /// Shows `message` at a field unless `holds`.
    pub fn require(&mut self, holds: bool, key: &FieldKey, message: &str) {
        self.plain.require(holds, key.name(), message);
    }

    /// Declares the fields of one part of a sheet. Unless that part `is_wanted` they are taken away again,
    /// so their keys have no values and the task leaves them out.
    pub fn part<T>(&mut self, is_wanted: bool, ask: impl FnOnce(&mut Self) -> T) -> T {
        let count = self.plain.fields.len();
        let keys = ask(self);
        if !is_wanted {
            self.plain.fields.truncate(count);
        }
        keys
    }

    /// Adds any field that a plain form has.
    pub fn declare<T>(&mut self, add: impl FnOnce(&mut Form) -> T) -> FieldKey {
        self.choose(add).key
    }

    /// Likewise for a choice.
    pub fn choose<T>(&mut self, add: impl FnOnce(&mut Form) -> T) -> Choice<T> {
        Choice { value: add(&mut self.plain), key: FieldKey::of_last(&self.plain) }
    }

    /// A quantity of either sign.
    pub fn signed(&mut self, key: &str, label: &str, bare: Unit, example: &str) -> FieldKey {
        self.declare(|form| form.signed(key, label, bare, example))
    }

    /// Like [`Self::signed`], but a temperature or a pressure must lie above its absolute zero.
    pub fn quantity(&mut self, key: &str, label: &str, bare: Unit, example: &str) -> FieldKey {
        self.declare(|form| form.quantity(key, label, bare, example))
    }

    pub fn positive(&mut self, key: &str, label: &str, bare: Unit, example: &str) -> FieldKey {
        self.declare(|form| form.positive(key, label, bare, example))
    }

    /// A quantity above zero, in a field that may stay empty.
    pub fn optional(&mut self, key: &str, label: &str, bare: Unit, example: &str) -> FieldKey {
        self.declare(|form| form.optional(key, label, bare, example))
    }

    pub fn optional_signed(
        &mut self,
        key: &str,
        label: &str,
        bare: Unit,
        example: &str,
    ) -> FieldKey {
        self.declare(|form| form.optional_signed(key, label, bare, example))
    }

    /// Like [`Self::optional`], with a button that empties it.
    pub fn dispensable(&mut self, key: &str, label: &str, bare: Unit, example: &str) -> FieldKey {
        let field = self.choose(|form| form.optional_signed(key, label, bare, example));
        self.require(field.value.is_none_or(|value| value > 0.0), &field.key, NOT_POSITIVE);
        self.offer_shortcut(key, ("None", ""));
        field.key
    }

    fn offer_shortcut(&mut self, key: &str, shortcut: (&'static str, &'static str)) {
        if let Some(field) = self.plain.find_mut(key) {
            field.shortcut = Some(shortcut);
        }
    }

    /// A percentage typed as a fraction, or the reverse, is asked about.
    pub fn efficiency(&mut self, key: &str, label: &str, example: &str) -> FieldKey {
        let field = self.choose(|form| form.signed(key, label, RATIO, example));
        self.plain.prefer(key, PERCENT);
        self.offer_shortcut(key, ("Ideal", "100 %"));
        let is_percent = self.plain.find(key).is_some_and(|field| field.value.contains('%'));
        let in_percent = |number: f64| format!("{} %", format::plain_short(number, 9));
        let (message, readings) = match field.value {
            Some(value) if !is_percent && value > 1.0 && value <= 100.0 => {
                (Cause::NotAnEfficiency.describe(self.plain.notation), vec![in_percent(value)])
            }
            Some(value) if is_percent && value > 0.0 && value <= 0.01 => {
                let [typed, likely] = [1e2, 1e4].map(|factor| in_percent(factor * value));
                let message = format!("This reads as {typed}. Did you mean {likely}?");
                (message, vec![likely, format::plain_short(value, 9)])
            }
            _ => return field.key,
        };
        self.plain.flag(key, FieldError { readings, ..FieldError::new(&message) });
        field.key
    }

    /// The fields that take one number.
    pub(super) fn numbers(&self) -> impl Iterator<Item = (&Field, Dimension)> {
        self.plain.fields.iter().filter_map(|field| match field.control {
            Control::Quantity { bare, .. } => Some((field, bare.dimension)),
            _ => None,
        })
    }
}

/// Shows at a field what solving found wrong with it.
pub fn show_fault(form: &mut Form, key: &FieldKey, fault: &Fault) {
    let notation = form.notation;
    let error = match fault {
        Fault::Process(cause) => {
            let typed = typed_unit_of_pressure(form, key);
            FieldError::new(
                &cause.describe(typed.map_or(notation, |unit| notation.preferring(unit))),
            )
        }
        Fault::NoState(error) => FieldError::of_state(*error, notation),
        Fault::Refused(message) => FieldError::new(message),
    };
    form.flag(key.name(), error);
}

/// A pressure in a message reads best in the unit that was typed, if one was.
fn typed_unit_of_pressure(form: &Form, key: &FieldKey) -> Option<Unit> {
    let field = form.find(key.name()).filter(|field| field.value.ends_with(char::is_alphabetic))?;
    Some(field.typed.last()?.unit).filter(|unit| unit.dimension == Dimension::Pressure)
}
