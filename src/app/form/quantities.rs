//! Fields for numbers with units.
//!
//! Each states `bare`, the unit of a bare number in a link. Released links rely on it, whereas an
//! example may be written in any unit, and is shown in the user's.

use super::error::FieldError;
use super::{Control, Form, atmosphere, value_list};
use crate::if97::limits::{T_MAX, T_MIN};
use crate::numerals::format;
use crate::units::dimension::Dimension;
use crate::units::notation::Notation;
use crate::units::quantity::{self, Quantity};
use crate::units::unit::{NONE, Unit};
use crate::units::{ParseError, Property};

pub const NOT_POSITIVE: &str = "This must be above zero.";

/// Gives a field's text in the user's units, if it is in others.
type Convert<'a> = &'a dyn Fn(&Form, &str) -> Option<String>;

/// A converted value as a list shows it: to nine digits, less any that an earlier conversion left.
fn listed(base: f64, unit: Unit) -> String {
    let [short, long] = [6, 9].map(|digits| format::round_to_digits(unit.express(base), digits));
    let is_enough = (unit.to_base(short) - base).abs() <= 1e-8 * base.abs();
    format::plain_short(if is_enough { short } else { long }, 9)
}

impl Form {
    /// Whether examples and results are shown in the user's units, and not in a source's.
    pub fn follows_menu(&self) -> bool {
        !self.keeps_source_units || self.notation.system.id != Notation::default().system.id
    }

    /// The unit in which to show a base value that a source gives in `unit`.
    pub fn unit_in_place_of(&self, unit: Unit, value: f64) -> Unit {
        let own = self.notation.other_unit(Quantity { number: unit.express(value), unit });
        own.filter(|_| self.follows_menu()).unwrap_or(unit)
    }

    /// Adds a field whose value follows the units menu, and returns its text.
    fn converting_field(
        &mut self,
        (key, label): (&str, &str),
        (bare, is_list): (Unit, bool),
        example: &str,
        convert: Convert,
    ) -> String {
        let preferred = self.unit_in_place_of(bare, 0.0);
        let converted = self.follows_menu().then(|| convert(self, example)).flatten();
        if let Some(linked) = self.params.get(key).and_then(|text| convert(self, text)) {
            self.conversions.push((key.to_owned(), Some(linked)));
        }
        // An example in gauge pressure counts from the link's atmosphere, in whatever unit it is shown.
        self.uses_atmosphere |= self.params.get(atmosphere::KEY).is_some()
            && quantity::parse(example, bare).is_ok_and(|typed| typed.unit.uses_atmosphere());
        let control = Control::Quantity { bare, preferred, is_list, other_kind: None };
        self.field(key, label, control, converted.as_deref().unwrap_or(example))
    }

    /// Adds a field for one quantity, and returns its text for the caller to judge.
    pub fn quantity_field(&mut self, key: &str, label: &str, bare: Unit, example: &str) -> String {
        let convert =
            |form: &Self, text: &str| form.notation.converted(form.parse(text, bare).ok()?);
        let text = self.converting_field((key, label), (bare, false), example, &convert);
        self.uses_atmosphere |=
            quantity::parse(&text, bare).is_ok_and(|typed| typed.unit.uses_atmosphere());
        text
    }

    /// Says of some fields that the unit of a bare number was taken from the units menu. It is then
    /// written into the link, so that a later choice of units does not change the value.
    pub fn write_out_units(&mut self, keys: &[&str]) {
        let with_unit = |key: &&str| {
            let Control::Quantity { bare, .. } = self.find(key)?.control else { return None };
            let (numbers, "") = value_list::split_unit(self.params.get(key)?)? else { return None };
            let text = quantity::join(numbers, bare);
            (!self.is_flagged(key)).then(|| ((*key).to_owned(), Some(text)))
        };
        let mut edits = keys.iter().filter_map(with_unit).collect();
        self.implied_units.append(&mut edits);
    }

    /// Has a field offer this unit while it is empty.
    pub fn prefer(&mut self, key: &str, unit: Unit) {
        if let Some(Control::Quantity { preferred, .. }) =
            self.find_mut(key).map(|field| &mut field.control)
        {
            *preferred = unit;
        }
    }

    /// Reads a text under this form's atmosphere and molar mass.
    fn parse(&self, text: &str, bare: Unit) -> Result<Quantity, FieldError> {
        let across_moles = |molar_mass: Option<f64>| {
            let typed =
                quantity::parse_across_moles(text, bare.dimension, molar_mass.unwrap_or(1.0))?;
            Some(molar_mass.map(|_| typed))
        };
        match self.molar_mass.and_then(across_moles) {
            Some(typed) => typed.ok_or_else(|| FieldError::new("This unit needs the molar mass.")),
            None => atmosphere::apply(quantity::parse_input(text, bare)?, &self.params),
        }
    }

    /// Keeps what a field holds, or shows why that cannot be read.
    pub fn take(&mut self, key: &str, read: Result<Vec<Quantity>, FieldError>) -> Option<Vec<f64>> {
        let typed = read.map_err(|error| self.flag(key, error)).ok()?;
        let values = typed.iter().map(|each| each.base()).collect();
        self.find_mut(key)?.typed = typed;
        Some(values)
    }

    /// A field's text in base units.
    fn read(&mut self, key: &str, text: &str, bare: Unit) -> Option<f64> {
        let read = match self.parse(text, bare) {
            Ok(typed) if typed.unit.is_from_boiling() => Err(ParseError::FromBoiling.into()),
            other => other.map(|typed| vec![typed]),
        };
        self.take(key, read)?.pop()
    }

    /// A quantity of either sign, in base units.
    pub fn signed(&mut self, key: &str, label: &str, bare: Unit, example: &str) -> Option<f64> {
        let text = self.quantity_field(key, label, bare, example);
        self.read(key, &text, bare)
    }

    /// Like [`Self::signed`], but a temperature or a pressure must lie above its absolute zero.
    pub fn quantity(&mut self, key: &str, label: &str, bare: Unit, example: &str) -> Option<f64> {
        let value = self.signed(key, label, bare, example)?;
        let floor = match bare.dimension {
            Dimension::Temperature => "A temperature must be above absolute zero.",
            Dimension::Pressure => "An absolute pressure must be above zero.",
            _ => return Some(value),
        };
        self.require(value > 0.0, key, floor).map(|()| value)
    }

    /// Like [`Self::quantity`], for what must be above zero.
    pub fn positive(&mut self, key: &str, label: &str, bare: Unit, example: &str) -> Option<f64> {
        let value = self.quantity(key, label, bare, example)?;
        self.require(value > 0.0, key, NOT_POSITIVE).map(|()| value)
    }

    /// A temperature that may also be typed as superheat or subcooling.
    pub fn temperature_or_superheat(
        &mut self,
        key: &str,
        label: &str,
        bare: Unit,
        example: &str,
    ) -> Option<Quantity> {
        let linked = self.params.get(key).and_then(|text| self.parse(text, bare).ok());
        match linked.filter(|typed| typed.unit.is_from_boiling()) {
            Some(degrees) => {
                self.quantity_field(key, label, bare, example);
                self.take(key, Ok(vec![degrees]))?;
            }
            None => {
                self.quantity(key, label, bare, example)?;
            }
        }
        self.find(key)?.typed.first().copied()
    }

    /// A difference above zero, for which a unit's offset does not count.
    pub fn difference(&mut self, key: &str, label: &str, bare: Unit, example: &str) -> Option<f64> {
        let size = |text: &str| -> Result<Quantity, FieldError> {
            let typed = quantity::parse(text, bare)?;
            let step = typed.number * typed.unit.scale.abs();
            Ok(if typed.unit.uses_atmosphere() {
                Quantity::of_base(step, bare.dimension)
            } else {
                typed
            })
        };
        let convert =
            |form: &Self, text: &str| form.notation.absolute().converted(size(text).ok()?);
        let text = self.converting_field((key, label), (bare, false), example, &convert);
        let size = self.take(key, size(&text).map(|typed| vec![typed]))?.pop()?;
        self.require(size > 0.0, key, NOT_POSITIVE).map(|()| size)
    }

    /// A quantity that may stay empty.
    pub fn optional_signed(
        &mut self,
        key: &str,
        label: &str,
        bare: Unit,
        example: &str,
    ) -> Option<f64> {
        let text = self.quantity_field(key, label, bare, example);
        if text.trim().is_empty() { None } else { self.read(key, &text, bare) }
    }

    /// Like [`Self::optional_signed`], for a field that also takes the units of another dimension.
    pub fn of_either_kind(&mut self, key: &str, label: &str, bare: Unit, other: Dimension) {
        let fits = |unit| self.params.get(key).is_some_and(|text| self.parse(text, unit).is_ok());
        let unit = if !fits(bare) && fits(other.usual_unit()) { other.usual_unit() } else { bare };
        self.optional_signed(key, label, unit, "");
        // The control is the same for both, so that it keeps the focus while a unit is typed.
        let preferred = self.unit_in_place_of(bare, 0.0);
        if let Some(field) = self.find_mut(key) {
            field.control =
                Control::Quantity { bare, preferred, is_list: false, other_kind: Some(other) };
        }
    }

    /// Like [`Self::optional_signed`], for what must be above zero.
    pub fn optional(&mut self, key: &str, label: &str, bare: Unit, example: &str) -> Option<f64> {
        let value = self.optional_signed(key, label, bare, example)?;
        self.require(value > 0.0, key, "This must be above zero, on an absolute scale.")
            .map(|()| value)
    }

    pub fn number(&mut self, key: &str, label: &str, example: &str) -> Option<f64> {
        self.signed(key, label, NONE, example)
    }

    /// A number of percent above zero. Its sign may be typed or left out.
    pub fn percentage(&mut self, key: &str, label: &str, example: &str) -> Option<f64> {
        let text = self.field(key, label, Control::Text, example);
        let value = self.read(key, text.trim().trim_end_matches('%'), NONE)?;
        self.require(value > 0.0, key, NOT_POSITIVE).map(|()| value)
    }

    fn parse_list(&self, text: &str, bare: Unit) -> Result<Vec<Quantity>, FieldError> {
        // A reading of one item could not replace the whole list, so none is offered.
        let items = value_list::parse_list(text, bare)
            .map_err(|error| FieldError::new(&FieldError::from(error).message))?;
        items.into_iter().map(|item| atmosphere::apply(item, &self.params)).collect()
    }

    /// Up to `most` quantities, in base units. If the example has none, the list may stay empty.
    pub fn list(
        &mut self,
        key: &str,
        label: &str,
        bare: Unit,
        example: &str,
        most: usize,
    ) -> Option<Vec<f64>> {
        let convert = |form: &Self, text: &str| {
            let items = form.parse_list(text, bare).ok()?;
            let own = items.iter().find_map(|&item| form.notation.other_unit(item))?;
            let numbers: Vec<String> = items.iter().map(|item| listed(item.base(), own)).collect();
            Some(quantity::join(&numbers.join("; "), own))
        };
        let text = self.converting_field((key, label), (bare, true), example, &convert);
        if text.trim().is_empty() && example.is_empty() {
            return Some(Vec::new());
        }
        let typed = value_list::parse_list(&text, bare).unwrap_or_default();
        self.uses_atmosphere |= typed.iter().any(|item| item.unit.uses_atmosphere());
        let values = self.take(key, self.parse_list(&text, bare))?;
        self.require(values.len() <= most, key, &format!("Give at most {most} values."))?;
        Some(values)
    }

    /// Flags a temperature, given on its own, at which IF97 has no state.
    pub fn require_temperature(&mut self, key: &str, t: f64) -> Option<()> {
        let span = self.notation.span(Property::Temperature, (T_MIN, T_MAX));
        self.require((T_MIN..=T_MAX).contains(&t), key, &format!("IF97 holds from {span}."))
    }
}
