//! Fields for numbers with units.

use super::error::FieldError;
use super::{Control, Form, atmosphere, value_list};
use crate::if97::limits::{T_MAX, T_MIN};
use crate::numerals::format;
use crate::units::Property;
use crate::units::notation::{self, Notation};
use crate::units::quantity::{self, Quantity};
use crate::units::unit::{Dimension, Unit};

/// The unit of a default is the one that a bare number in a link is taken in.
fn bare_unit(dimension: Dimension, default: &str) -> Unit {
    let usual = dimension.usual_unit();
    quantity::parse(default, usual).map_or(usual, |typed| typed.unit)
}

impl Form {
    /// The user's unit in place of this one, if it differs.
    fn own_unit(&self, unit: Unit) -> Option<Unit> {
        let own = self.notation.unit(unit.dimension);
        let is_convertible =
            !matches!(unit.dimension, Dimension::Number | Dimension::Fraction | Dimension::Ratio);
        (is_convertible && own.symbol != unit.symbol).then_some(own)
    }

    /// Examples stay in their own units until the user chooses some.
    fn example(&self, default: &str, convert: impl Fn(&Self, &str) -> Option<String>) -> String {
        let has_chosen = self.notation.system.id != Notation::default().system.id;
        has_chosen.then(|| convert(self, default)).flatten().unwrap_or_else(|| default.to_owned())
    }

    /// Adds a field whose value follows the user's units by `convert`, and returns its text.
    fn converting_field(
        &mut self,
        key: &str,
        label: &str,
        control: Control,
        default: &str,
        convert: impl Fn(&Self, &str) -> Option<String>,
    ) -> String {
        let text = self.field(key, label, control, &self.example(default, &convert));
        let converted = self.params.get(key).and_then(|text| convert(self, text));
        if let Some(field) = self.fields.last_mut() {
            field.converted = converted;
        }
        text
    }

    fn quantity_field(&mut self, key: &str, label: &str, bare: Unit, default: &str) -> String {
        let convert = |form: &Self, text: &str| {
            let typed = form.parse(text, bare).ok()?;
            Some(notation::in_full(typed.base(), form.own_unit(typed.unit)?))
        };
        self.converting_field(key, label, Control::Quantity(bare), default, convert)
    }

    /// Reads a text under this form's atmosphere and molar mass.
    fn parse(&self, text: &str, bare: Unit) -> Result<Quantity, FieldError> {
        if let Some(converted) = self.per_other_amount(text, bare) {
            return converted;
        }
        atmosphere::apply(quantity::parse(text, bare)?, &self.params)
    }

    /// An energy per mole in a field per mass, or the reverse, for a substance other than water.
    fn per_other_amount(&self, text: &str, bare: Unit) -> Option<Result<Quantity, FieldError>> {
        let mass = self.molar_mass?;
        let (other, factor) = match bare.dimension {
            Dimension::MolarEnergy => (Dimension::Energy, mass),
            Dimension::MolarHeatCapacity => (Dimension::Entropy, mass),
            Dimension::Energy => (Dimension::MolarEnergy, mass.map(f64::recip)),
            _ => return None,
        };
        let (_, suffix) = quantity::split_typed(text).filter(|(_, suffix)| !suffix.is_empty())?;
        let is_molar = suffix.to_lowercase().contains("mol");
        let value = quantity::parse(text, other.usual_unit())
            .ok()
            .filter(|_| is_molar == (other == Dimension::MolarEnergy))?;
        let converted = factor
            .map(|factor| Quantity { number: bare.express(factor * value.base()), unit: bare });
        Some(converted.ok_or_else(|| FieldError::new("This unit needs the molar mass.")))
    }

    /// A field's text in base units.
    fn read(&mut self, key: &str, text: &str, bare: Unit) -> Option<f64> {
        self.uses_atmosphere |=
            quantity::parse(text, bare).is_ok_and(|typed| typed.unit.uses_atmosphere());
        self.parse(text, bare).map_err(|error| self.flag(key, error)).ok().map(Quantity::base)
    }

    /// A quantity in base units.
    pub fn quantity(
        &mut self,
        key: &str,
        label: &str,
        dimension: Dimension,
        default: &str,
    ) -> Option<f64> {
        let bare = bare_unit(dimension, default);
        let text = self.quantity_field(key, label, bare, default);
        let value = self.read(key, &text, bare)?;
        let floor = match dimension {
            Dimension::Temperature => "A temperature must be above absolute zero.",
            Dimension::Pressure => "An absolute pressure must be above zero.",
            _ => return Some(value),
        };
        self.require(value > 0.0, key, floor).map(|()| value)
    }

    /// The superheat or the subcooling that the link gives for a temperature, if it does.
    pub fn degrees_from_boiling(&self, key: &str, default: &str) -> Option<Quantity> {
        let bare = bare_unit(Dimension::Temperature, default);
        let typed = quantity::parse_input(self.params.get(key)?, bare).ok()?;
        typed.unit.is_from_boiling().then_some(typed)
    }

    /// A temperature that may be given as superheat or subcooling from `boiling`.
    pub fn temperature_beside(
        &mut self,
        key: &str,
        label: &str,
        default: &str,
        boiling: Option<f64>,
    ) -> Option<f64> {
        let bare = bare_unit(Dimension::Temperature, default);
        match self.degrees_from_boiling(key, default) {
            Some(difference) => {
                self.field(key, label, Control::Quantity(bare), default);
                Some(boiling? + difference.base())
            }
            None => self.quantity(key, label, Dimension::Temperature, default),
        }
    }

    /// Like [`Self::quantity`], for what must be above zero.
    pub fn positive(
        &mut self,
        key: &str,
        label: &str,
        dimension: Dimension,
        default: &str,
    ) -> Option<f64> {
        let value = self.quantity(key, label, dimension, default)?;
        self.require(value > 0.0, key, "This must be above zero.").map(|()| value)
    }

    /// A difference above zero, for which a unit's offset does not count.
    pub fn step(
        &mut self,
        key: &str,
        label: &str,
        dimension: Dimension,
        default: &str,
    ) -> Option<f64> {
        let dimension = if dimension == Dimension::Temperature {
            Dimension::TemperatureDifference
        } else {
            dimension
        };
        let bare = bare_unit(dimension, default);
        let size = |text: &str| {
            quantity::parse(text, bare)
                .map(|typed| (typed.number * typed.unit.scale.abs(), typed.unit))
        };
        let convert = |form: &Self, text: &str| {
            let (size, unit) = size(text).ok()?;
            Some(notation::in_full(size, form.own_unit(unit)?.absolute()))
        };
        let text = self.converting_field(key, label, Control::Quantity(bare), default, convert);
        let (size, _) = size(&text).map_err(|error| self.flag(key, error.into())).ok()?;
        self.require(size > 0.0, key, "This must be above zero.").map(|()| size)
    }

    /// A quantity that may stay empty.
    pub fn optional_signed(
        &mut self,
        key: &str,
        label: &str,
        unit: Unit,
        default: &str,
    ) -> Option<f64> {
        let text = self.quantity_field(key, label, unit, default);
        if text.trim().is_empty() { None } else { self.read(key, &text, unit) }
    }

    /// Like [`Self::optional_signed`], for what must be above zero.
    pub fn optional(&mut self, key: &str, label: &str, unit: Unit, default: &str) -> Option<f64> {
        let value = self.optional_signed(key, label, unit, default)?;
        self.require(value > 0.0, key, "This must be above zero, on an absolute scale.")
            .map(|()| value)
    }

    pub fn number(&mut self, key: &str, label: &str, default: &str) -> Option<f64> {
        self.quantity(key, label, Dimension::Number, default)
    }

    /// A number of percent above zero. Its sign may be typed or left out.
    pub fn percentage(&mut self, key: &str, label: &str, default: &str) -> Option<f64> {
        let text = self.field(key, label, Control::Text, default);
        let value =
            self.read(key, text.trim().trim_end_matches('%'), Dimension::Number.usual_unit())?;
        self.require(value > 0.0, key, "This must be above zero.").map(|()| value)
    }

    fn parse_list(&self, text: &str, bare: Unit) -> Result<Vec<Quantity>, FieldError> {
        // A reading of one item could not replace the whole list, so none is offered.
        let items = value_list::parse_list(text, bare)
            .map_err(|error| FieldError::new(&FieldError::from(error).message))?;
        items.into_iter().map(|item| atmosphere::apply(item, &self.params)).collect()
    }

    /// Up to `most` quantities, in base units.
    pub fn list(
        &mut self,
        key: &str,
        label: &str,
        dimension: Dimension,
        default: &str,
        most: usize,
    ) -> Option<Vec<f64>> {
        let bare = bare_unit(dimension, default.rsplit(';').next().unwrap_or_default());
        let convert = |form: &Self, text: &str| {
            let items = form.parse_list(text, bare).ok()?;
            let own = form.own_unit(items.last()?.unit)?;
            let numbers: Vec<String> =
                items.iter().map(|item| format::plain_short(own.express(item.base()), 9)).collect();
            Some(quantity::join(&numbers.join("; "), own))
        };
        let text = self.converting_field(key, label, Control::Lines(1), default, convert);
        let typed = value_list::parse_list(&text, bare).unwrap_or_default();
        self.uses_atmosphere |= typed.iter().any(|item| item.unit.uses_atmosphere());
        let items = self.parse_list(&text, bare).map_err(|error| self.flag(key, error)).ok()?;
        self.require(items.len() <= most, key, &format!("Give at most {most} values."))?;
        Some(items.iter().map(|item| item.base()).collect())
    }

    /// Flags a temperature, given on its own, at which IF97 has no state.
    pub fn require_temperature(&mut self, key: &str, t: f64) -> Option<()> {
        let span = self.notation.span(Property::Temperature, (T_MIN, T_MAX));
        self.require((T_MIN..=T_MAX).contains(&t), key, &format!("IF97 holds from {span}."))
    }
}
