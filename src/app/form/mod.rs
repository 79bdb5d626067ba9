//! Fields, declared by reading them: each call adds a field and returns its value.

pub mod atmosphere;
pub mod choice;
pub mod draft;
mod edit;
pub mod error;
pub mod file_form;
pub mod near_boiling;
pub mod own_book;
mod quantities;
pub mod range;
pub mod state_form;
pub mod value_list;

pub use quantities::NOT_POSITIVE;

use crate::app::link::{Changes, Params};
use crate::if97;
use crate::units::Property;
use crate::units::dimension::Dimension;
use crate::units::notation::Notation;
use crate::units::quantity::Quantity;
use crate::units::unit::Unit;
use error::FieldError;
use near_boiling::{BoilingRemark, Saturated};

/// The group of the buttons that add optional fields.
pub const ADDITIONS: &str = "Add";

#[derive(Clone, Debug, PartialEq)]
pub enum Control {
    Quantity {
        /// The unit that a bare number in a link is taken in.
        bare: Unit,
        /// The unit that the field offers while it is empty.
        preferred: Unit,
        is_list: bool,
        /// A second kind of quantity that it takes, as a heat may be per unit of mass or a rate.
        other_kind: Option<Dimension>,
    },
    Text,
    /// Text that needs the full width, in this many lines.
    Lines(usize),
    Choice {
        /// Values with their labels.
        options: Vec<(String, String)>,
        /// The keys whose defaults depend on the choice.
        resets: Vec<String>,
        /// A drop-down, and not a row of buttons.
        is_menu: bool,
    },
    Toggle,
    /// A button that edits the link.
    Action(Changes),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    pub key: String,
    pub label: String,
    /// The title of the fields that this one stands with.
    pub group: String,
    pub control: Control,
    pub value: String,
    pub error: Option<FieldError>,
    pub remark: Option<BoilingRemark>,
    /// The numbers that it holds, as they were typed.
    pub typed: Vec<Quantity>,
    /// If it can be removed, the name of what goes with it, and the keys of that.
    pub removal: Option<(String, Vec<String>)>,
    /// A button beside it that types a usual value: its name, and that text.
    pub shortcut: Option<(&'static str, &'static str)>,
    /// Whether it still has the example's value, while other fields have the user's.
    pub is_left_from_example: bool,
}

impl Field {
    /// All of it that is drawn only once. A field that keeps its identity keeps the focus.
    pub fn identity(&self) -> String {
        let control = match &self.control {
            Control::Quantity { bare, preferred, .. } => [bare.symbol, preferred.symbol].concat(),
            Control::Choice { options, .. } => {
                options.iter().map(|option| option.1.as_str()).collect()
            }
            _ => String::new(),
        };
        [self.key.as_str(), &self.label, &control].join("\n")
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Form {
    pub params: Params,
    pub fields: Vec<Field>,
    pub notation: Notation,
    /// Set for a substance that may not be water. Once it is known, in g/mol, a field takes an
    /// energy per mass or per mole alike.
    pub molar_mass: Option<Option<f64>>,
    /// Whether the field for the atmosphere follows the others.
    pub uses_atmosphere: bool,
    /// Set for a source's exercise, whose examples stay in its own units until the user picks others.
    pub keeps_source_units: bool,
    /// The edits that put the link's values into the user's units.
    pub conversions: Changes,
    /// The edits that write out a unit which the link leaves to the units menu.
    pub implied_units: Changes,
    /// The edits that give the unknown its solution, for when the user stops solving for it.
    pub found: Changes,
    group: String,
}

impl Form {
    pub fn new(params: &Params, notation: Notation) -> Self {
        Self {
            params: params.clone(),
            fields: Vec::new(),
            notation: atmosphere::notation(notation, params),
            molar_mass: None,
            uses_atmosphere: notation.unit_of(Property::Pressure).uses_atmosphere(),
            keeps_source_units: false,
            conversions: Vec::new(),
            implied_units: Vec::new(),
            found: Vec::new(),
            group: String::new(),
        }
    }

    /// Puts the following fields under a title.
    pub fn group(&mut self, title: &str) {
        title.clone_into(&mut self.group);
    }

    /// Adds a field, and returns its text.
    pub fn field(&mut self, key: &str, label: &str, control: Control, default: &str) -> String {
        let value = self.params.get(key).unwrap_or(default).to_owned();
        self.fields.push(Field {
            key: key.to_owned(),
            label: label.to_owned(),
            group: self.group.clone(),
            control,
            value: value.clone(),
            error: None,
            remark: None,
            typed: Vec::new(),
            removal: None,
            shortcut: None,
            is_left_from_example: false,
        });
        value
    }

    pub fn find(&self, key: &str) -> Option<&Field> {
        self.fields.iter().find(|field| field.key == key)
    }

    pub fn find_mut(&mut self, key: &str) -> Option<&mut Field> {
        self.fields.iter_mut().find(|field| field.key == key)
    }

    /// The title of the group whose first field this is.
    pub fn group_opened_by(&self, key: &str) -> Option<String> {
        let index = self.fields.iter().position(|field| field.key == key)?;
        let before = self.fields[..index].last().map_or("", |field| &field.group);
        Some(self.fields[index].group.clone()).filter(|group| group != before)
    }

    /// Shows a problem at a field, unless it has one already.
    pub fn flag(&mut self, key: &str, error: FieldError) {
        if let Some(field) = self.find_mut(key) {
            field.error.get_or_insert(error);
        }
    }

    /// Says at a field if a typed T and p are [near boiling](BoilingRemark::at).
    pub fn remark_on_boiling(
        &mut self,
        key: &str,
        place: (f64, f64),
        edits: &dyn Fn(Saturated) -> Option<Changes>,
    ) {
        if let Some(field) = self.fields.iter_mut().find(|field| field.key == key) {
            field.remark = BoilingRemark::at(place, self.notation, edits);
        }
    }

    /// Shows `message` at a field unless `holds`. Made for `?`.
    pub fn require(&mut self, holds: bool, key: &str, message: &str) -> Option<()> {
        if !holds {
            self.flag(key, FieldError::new(message));
        }
        holds.then_some(())
    }

    /// What IF97 gave, or else its error at a field.
    pub fn accept_state<T>(&mut self, key: &str, found: Result<T, if97::Error>) -> Option<T> {
        found.map_err(|error| self.flag(key, FieldError::of_state(error, self.notation))).ok()
    }

    pub fn is_flagged(&self, key: &str) -> bool {
        self.find(key).is_some_and(|field| field.error.is_some())
    }

    pub fn is_valid(&self) -> bool {
        self.fields.iter().all(|field| field.error.is_none())
    }

    /// The first message at a field, with that field's label, for where the fields cannot be seen.
    pub fn first_fault(&self) -> Option<String> {
        self.fields
            .iter()
            .find_map(|field| Some(format!("{}: {}", field.label, field.error.as_ref()?.message)))
    }

    pub fn toggle(&mut self, key: &str, label: &str, default: bool) -> bool {
        self.field(key, label, Control::Toggle, if default { "1" } else { "0" }) != "0"
    }

    /// Whether the link has any of these keys.
    pub fn links(&self, keys: &[&str]) -> bool {
        keys.iter().any(|key| self.params.get(key).is_some())
    }

    /// Offers a button that adds optional fields, by setting these keys. The first then gets the focus.
    pub fn offer_to_add(&mut self, name: &str, keys: &[(&str, &str)]) {
        let changes = keys.iter().map(|&(key, text)| (key.to_owned(), Some(text.to_owned())));
        self.offer_to_change(name, changes.collect());
    }

    /// Likewise for any edits of the link.
    pub fn offer_to_change(&mut self, name: &str, changes: Changes) {
        let group = std::mem::replace(&mut self.group, ADDITIONS.to_owned());
        self.field(&format!("add-{}", name.replace(' ', "-")), name, Control::Action(changes), "");
        self.group = group;
    }

    /// Puts a button beside the field of the first key, which removes them all from the link.
    pub fn offer_to_remove(&mut self, name: &str, keys: &[&str]) {
        if let Some(field) = keys.first().and_then(|key| self.find_mut(key)) {
            field.removal = Some((name.to_owned(), keys.iter().map(|&key| key.into()).collect()));
        }
    }

    /// Marks the numbers that nobody typed, if somebody typed others.
    pub fn mark_examples(&mut self) {
        let is_number = |field: &Field| matches!(field.control, Control::Quantity { .. });
        let is_linked = |field: &Field| self.params.get(&field.key).is_some();
        let has_typed = self.fields.iter().any(|field| is_number(field) && is_linked(field));
        for field in &mut self.fields {
            field.is_left_from_example =
                has_typed && is_number(field) && !is_linked(field) && !field.typed.is_empty();
        }
    }

    /// Moves the last field, whose key is given, to just after another, and into its group.
    pub fn put_after(&mut self, key: &str, other: &str) {
        let place = self.fields.iter().position(|field| field.key == other);
        if let Some((place, field)) = place.zip(self.fields.pop_if(|field| field.key == key)) {
            let group = self.fields[place].group.clone();
            self.fields.insert(place + 1, Field { group, ..field });
        }
    }

    /// Moves a group's fields to the end.
    pub fn put_last(&mut self, group: &str) {
        let moved: Vec<Field> = self.fields.extract_if(.., |field| field.group == group).collect();
        self.fields.extend(moved);
    }

    /// Puts the fields of another form before its own.
    pub fn begin_with(&mut self, mut other: Self) {
        other.fields.append(&mut self.fields);
        self.fields = other.fields;
        self.conversions.append(&mut other.conversions);
        self.uses_atmosphere |= other.uses_atmosphere;
    }
}
