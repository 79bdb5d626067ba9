//! A sheet's problem in prose.

use super::form::Choice;
use super::question::noun;
use crate::app::form::range::{Range, is_range};
use crate::app::form::{Control, Field, Form, draft};
use crate::app::link::unknown::{EQUALS, GOAL, MARK};
use crate::app::pages::worksheets::sheet::inputs::{FieldKey, PropertyKey, StateKey};
use crate::numerals::format::{self, listed};
use crate::units::quantity::{Quantity, join, narrowed, split_typed};

/// A text that is put together from pieces.
pub struct Prose<'a> {
    form: &'a Form,
    pub text: String,
}

impl<'a> Prose<'a> {
    pub fn new(form: &'a Form) -> Self {
        Self { form, text: String::new() }
    }

    pub fn say(&mut self, words: &str) {
        self.text += words;
    }

    /// Adds a piece, with what has been typed into some fields in place of each `{}`. It is left out if
    /// one of them is empty, has not been added, or is the unknown.
    pub fn add(&mut self, words: &str, fields: &[&dyn Stated]) {
        let fill = |text: Option<String>, (field, after): (&&dyn Stated, &str)| {
            Some(text? + &field.stated(self.form)? + after)
        };
        let mut between = words.split("{}");
        let start = between.next().map(str::to_owned);
        self.text += &fields.iter().zip(between).fold(start, fill).unwrap_or_default();
    }

    pub fn is_empty(&self, key: &FieldKey) -> bool {
        self.form.find(key.name()).is_some_and(|field| field.value.is_empty())
    }

    /// What was chosen, unless the link asks for something that is not on offer.
    pub fn chosen<T: Copy>(&self, choice: &Choice<T>) -> Option<T> {
        (!self.form.is_flagged(choice.key.name())).then_some(choice.value)
    }

    /// Ends with the known result of a search, if there is one, and with what to find.
    pub fn ask_for(&mut self, sought: &[String]) {
        if let Some(goal) = value_of(GOAL, self.form).filter(|goal| !goal.is_empty()) {
            let value = value_of(EQUALS, self.form).unwrap_or("…".to_owned());
            self.text += &format!(" {} is {value}.", format::capitalised(&noun(&goal)));
        }
        if !sought.is_empty() {
            self.text += &format!(" Find {}.", listed(sought));
        }
    }
}

/// What can stand in a sentence.
pub trait Stated {
    fn stated(&self, form: &Form) -> Option<String>;
}

impl Stated for FieldKey {
    fn stated(&self, form: &Form) -> Option<String> {
        value_of(self.name(), form)
    }
}

impl<T> Stated for Choice<T> {
    fn stated(&self, form: &Form) -> Option<String> {
        self.key.stated(form)
    }
}

impl Stated for PropertyKey {
    fn stated(&self, form: &Form) -> Option<String> {
        let value = self.key.stated(form)?;
        Some(format!("⟨{}_{}⟩\u{a0}=\u{a0}{value}", self.property.symbol(), self.number))
    }
}

impl Stated for StateKey {
    fn stated(&self, form: &Form) -> Option<String> {
        let all = self.pair.iter().chain(&self.quality).filter_map(|given| given.stated(form));
        Some(listed(&all.collect::<Vec<_>>())).filter(|all| !all.is_empty())
    }
}

impl<T: Stated> Stated for Option<T> {
    fn stated(&self, form: &Form) -> Option<String> {
        self.as_ref()?.stated(form)
    }
}

/// Names the values behind an answer that nobody typed.
pub(super) fn examples(form: &Form) -> Option<String> {
    const MOST_NAMED: usize = 3;
    let left: Vec<&Field> = form.fields.iter().filter(|field| field.is_left_from_example).collect();
    let named =
        |field: &&Field| Some(format!("{} ({})", noun(&field.label), value_of(&field.key, form)?));
    let items: Vec<String> = match left.len() {
        0 => return None,
        1..=MOST_NAMED => left.iter().filter_map(named).collect(),
        count => vec![format!("{count} values, each labelled “example”")],
    };
    Some(format!("Still from the example: {}.", listed(&items)))
}

/// What a field holds. One that cannot be read keeps its place, so that the text stays still.
fn value_of(key: &str, form: &Form) -> Option<String> {
    let field = form.find(key).filter(|field| field.value != MARK)?;
    let number = |typed: &Quantity| {
        let exact = format::exact(typed.number);
        join(&format::pretty(&draft::rounded(&exact).unwrap_or(exact)), typed.unit)
    };
    // A value that was carried over is rounded here as it is in its field.
    let as_typed = |typed: &Quantity| {
        let text = narrowed(&field.value);
        let (number, _) =
            split_typed(&text).filter(|(number, _)| draft::rounded(number).is_none())?;
        Some(join(&number.replace('-', "−"), typed.unit))
    };
    match &field.control {
        Control::Quantity { bare, .. } if field.error.is_none() && is_range(&field.value) => {
            Some(Range::parse(&field.value).ok()?.phrase(bare.symbol))
        }
        Control::Quantity { is_list: false, .. } if !field.typed.is_empty() => {
            as_typed(&field.typed[0]).or_else(|| Some(number(&field.typed[0])))
        }
        _ if !field.typed.is_empty() => {
            Some(field.typed.iter().map(number).collect::<Vec<_>>().join("; "))
        }
        _ if field.error.is_some() => Some("…".to_owned()),
        Control::Choice { options, .. } => {
            options.iter().find(|option| option.0 == field.value).map(|option| option.1.clone())
        }
        _ => Some(format::excerpt(field.value.trim())).filter(|text| !text.is_empty()),
    }
}
