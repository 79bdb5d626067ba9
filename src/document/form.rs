//! Fields, declared by reading them: each call adds a field and returns its value.

use super::link::{Changes, Params};
use crate::units::unit::{Dimension, Unit};
use crate::units::{ParseError, format, quantity};

#[derive(Clone, Debug, PartialEq)]
pub enum Control {
    /// A number, with the unit that a bare one is taken in.
    Quantity(Unit),
    Text,
    /// Text that needs the full width, in this many lines.
    Lines(usize),
    /// Values with their labels, and the keys whose defaults depend on the choice.
    Choice(Vec<(String, String)>, Vec<String>),
    Toggle,
    /// A button that edits the link.
    Action(Changes),
}

/// What is wrong with a field.
#[derive(Clone, Debug, PartialEq, Default)]
pub struct Problem {
    pub message: String,
    /// Texts that the reader may have meant.
    pub readings: Vec<String>,
    /// The character at fault, counted from 1.
    pub position: Option<usize>,
}

impl Problem {
    pub fn new(message: &str) -> Self {
        Self { message: message.to_owned(), ..Self::default() }
    }
}

impl From<ParseError> for Problem {
    fn from(error: ParseError) -> Self {
        let problem = Self::new(&error.to_string());
        match error {
            ParseError::Ambiguous { decimal, thousands, .. } => {
                Self { readings: vec![decimal, thousands], ..problem }
            }
            _ => problem,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    pub key: String,
    pub label: String,
    /// The title of the fields that this one stands with.
    pub group: String,
    pub control: Control,
    pub value: String,
    pub problem: Option<Problem>,
}

#[derive(Clone, Debug)]
pub struct Form {
    pub params: Params,
    pub fields: Vec<Field>,
    /// In g/mol. Once it is known, a field takes an energy per mass or per mole alike.
    pub molar_mass: Option<f64>,
    group: String,
}

impl Form {
    pub fn new(params: &Params) -> Self {
        Self { params: params.clone(), fields: Vec::new(), molar_mass: None, group: String::new() }
    }

    /// Puts the following fields under a title.
    pub fn group(&mut self, title: &str) {
        title.clone_into(&mut self.group);
    }

    /// Adds a field, and returns its text.
    pub fn field(&mut self, key: &str, label: &str, control: Control, default: &str) -> String {
        let value = self.params.get(key).unwrap_or(default).to_owned();
        let (key, label, group) = (key.to_owned(), label.to_owned(), self.group.clone());
        self.fields.push(Field { key, label, group, control, value: value.clone(), problem: None });
        value
    }

    /// Shows a problem at a field, unless it has one already.
    pub fn flag(&mut self, key: &str, problem: Problem) {
        if let Some(field) = self.fields.iter_mut().find(|field| field.key == key) {
            field.problem.get_or_insert(problem);
        }
    }

    /// Shows `message` at a field unless `holds`. Made for `?`.
    pub fn require(&mut self, holds: bool, key: &str, message: &str) -> Option<()> {
        if !holds {
            self.flag(key, Problem::new(message));
        }
        holds.then_some(())
    }

    fn accept<T>(&mut self, key: &str, parsed: Result<T, ParseError>) -> Option<T> {
        parsed.map_err(|error| self.flag(key, error.into())).ok()
    }

    /// A field's text in base units.
    fn read(&mut self, key: &str, text: &str, bare: Unit) -> Option<f64> {
        let per_other = |mass: f64| {
            let (other, factor) = match bare.dimension {
                Dimension::MolarEnergy => (Dimension::Energy, mass),
                Dimension::MolarHeatCapacity => (Dimension::Entropy, mass),
                Dimension::Energy => (Dimension::MolarEnergy, 1.0 / mass),
                _ => return None,
            };
            Some(factor * quantity::parse(text, other.usual_unit()).ok()?.base())
        };
        let parsed = quantity::parse(text, bare).map(|typed| typed.base());
        let parsed = parsed.or_else(|error| self.molar_mass.and_then(per_other).ok_or(error));
        self.accept(key, parsed)
    }

    pub fn is_flagged(&self, key: &str) -> bool {
        self.fields.iter().any(|field| field.key == key && field.problem.is_some())
    }

    pub fn is_valid(&self) -> bool {
        self.fields.iter().all(|field| field.problem.is_none())
    }

    /// A quantity in base units. The unit of `default` is the one that a bare number is taken in.
    pub fn quantity(
        &mut self,
        key: &str,
        label: &str,
        dimension: Dimension,
        default: &str,
    ) -> Option<f64> {
        let bare = bare_unit(dimension, default);
        let text = self.field(key, label, Control::Quantity(bare), default);
        let value = self.read(key, &text, bare)?;
        let floor = match dimension {
            Dimension::Temperature => "A temperature must be above absolute zero.",
            Dimension::Pressure => "An absolute pressure must be above zero.",
            _ => return Some(value),
        };
        self.require(value > 0.0, key, floor).map(|()| value)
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
        let text = self.field(key, label, Control::Quantity(bare), default);
        let typed = self.accept(key, quantity::parse(&text, bare))?;
        self.require(typed.number > 0.0, key, "This must be above zero.")
            .map(|()| typed.number * typed.unit.scale)
    }

    /// A quantity that may stay empty.
    pub fn optional_signed(
        &mut self,
        key: &str,
        label: &str,
        unit: Unit,
        default: &str,
    ) -> Option<f64> {
        let text = self.field(key, label, Control::Quantity(unit), default);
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

    /// Up to `most` quantities, in base units.
    pub fn list(
        &mut self,
        key: &str,
        label: &str,
        dimension: Dimension,
        default: &str,
        most: usize,
    ) -> Option<Vec<f64>> {
        let text = self.field(key, label, Control::Lines(1), default);
        let bare = bare_unit(dimension, default.rsplit(';').next().unwrap_or_default());
        // A reading of one item could not replace the whole list, so none is offered.
        let items = quantity::parse_list(&text, bare)
            .map_err(|error| self.flag(key, Problem::new(&error.to_string())))
            .ok()?;
        self.require(items.len() <= most, key, &format!("Give at most {most} values."))?;
        Some(items.iter().map(|item| item.base()).collect())
    }

    /// The index of the chosen option, which at first is the first.
    pub fn choice(&mut self, key: &str, label: &str, options: &[(&str, &str)]) -> usize {
        self.choose(key, label, options, 0, &[])
    }

    /// A choice that, when it changes, returns the fields in `resets` to their defaults.
    pub fn choice_resetting(
        &mut self,
        key: &str,
        label: &str,
        options: &[(&str, &str)],
        resets: &[&str],
    ) -> usize {
        self.choose(key, label, options, 0, resets)
    }

    /// An unknown value in the link is pointed out, and gives the option at `default`.
    pub fn choose(
        &mut self,
        key: &str,
        label: &str,
        options: &[(&str, &str)],
        default: usize,
        resets: &[&str],
    ) -> usize {
        let owned =
            options.iter().map(|&(value, label)| (value.to_owned(), label.to_owned())).collect();
        let control = Control::Choice(owned, resets.iter().map(|&key| key.to_owned()).collect());
        let asked =
            self.field(key, label, control, options.get(default).map_or("", |option| option.0));
        let index = options.iter().position(|option| option.0.eq_ignore_ascii_case(&asked));
        self.require(
            index.is_some(),
            key,
            &format!("The link asks for “{}”, which is not on offer.", format::excerpt(&asked)),
        );
        if let (Some(field), Some(index)) = (self.fields.last_mut(), index) {
            options[index].0.clone_into(&mut field.value);
        }
        index.unwrap_or(default)
    }

    /// A choice among the units of a dimension, without gauge pressures.
    pub fn unit(&mut self, key: &str, label: &str, default: Unit) -> Unit {
        let absolute = |unit: &Unit| unit.dimension != Dimension::Pressure || unit.offset == 0.0;
        let units: Vec<Unit> = default.dimension.units().filter(absolute).collect();
        if units.len() == 1 {
            return default;
        }
        let options: Vec<_> = units.iter().map(|unit| (unit.symbol, unit.symbol)).collect();
        units[self.choose(
            key,
            label,
            &options,
            units.iter().position(|unit| *unit == default).unwrap_or(0),
            &[],
        )]
    }

    pub fn toggle(&mut self, key: &str, label: &str, default: bool) -> bool {
        self.field(key, label, Control::Toggle, if default { "1" } else { "0" }) != "0"
    }

    pub fn action(&mut self, key: &str, label: &str, changes: Changes) {
        self.field(key, label, Control::Action(changes), "");
    }
}

fn bare_unit(dimension: Dimension, default: &str) -> Unit {
    let usual = dimension.usual_unit();
    quantity::parse(default, usual).map_or(usual, |typed| typed.unit)
}
