//! What solving a sheet gives: its answers, its states, and what is wrong with its inputs.

use super::Units;
use super::inputs::{FieldKey, Inputs};
use super::point::Point;
use super::working::Working;
use crate::if97;
use crate::processes::{Cause, Error};
use crate::units::Property::{self, Quality, Temperature};
use crate::units::dimension::Dimension;
use crate::water::State;

/// What an answer is compared with.
#[derive(Clone, Copy)]
pub enum Against {
    If97(f64),
    /// A change that starts or ends in ice, by IAPWS's standard for it.
    Ice(f64),
    Tabulated(f64),
}

/// Where an answer stands.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    /// Without an answer for it, the headline has the first two that are asked for.
    Headline,
    /// Among those that the task asks for.
    Asked,
    /// Beside those, though the task does not ask for it.
    Listed,
    /// In a second table.
    Further,
    /// Only in the markup. It can still be the known result of a search.
    Unlisted,
}

pub struct Answer {
    pub label: String,
    /// Its `data-property`.
    pub key: String,
    /// The key of the field that can give it in advance. At first this is its own.
    pub field: String,
    /// Some inputs give none, as a dry exit has no quality.
    pub value: Option<f64>,
    pub units: Units,
    pub against: Option<Against>,
    pub place: Place,
}

impl Answer {
    pub fn at(&mut self, place: Place) -> &mut Self {
        self.place = place;
        self
    }

    /// Sets it beside a reference, if there is one.
    pub fn against(&mut self, reference: impl Into<Option<Against>>) -> &mut Self {
        self.against = reference.into();
        self
    }

    pub fn given_in(&mut self, field: &str) -> &mut Self {
        field.clone_into(&mut self.field);
        self
    }
}

/// What is wrong with the input of a field.
pub enum Fault {
    Process(Cause),
    NoState(if97::Error),
    /// By a rule of the sheet's own, with its message.
    Refused(String),
}

pub struct SheetResults {
    pub answers: Vec<Answer>,
    /// The table of states, in its order.
    pub points: Vec<Point>,
    /// Set if the task asks for these properties of every state, to so many digits.
    pub asks_of_states: Option<(&'static [Property], usize)>,
    pub faults: Vec<(FieldKey, Fault)>,
    /// A source's exercise has its answers from its steps, and so takes them while it is solved.
    pub working: Working,
    /// Whether solving came to its end.
    pub is_solved: bool,
}

impl SheetResults {
    pub fn new(inputs: &Inputs) -> Self {
        Self {
            answers: Vec::new(),
            points: Vec::new(),
            asks_of_states: None,
            faults: Vec::new(),
            working: Working::new(inputs),
            is_solved: false,
        }
    }

    /// Adds an answer that the task asks for. `key` is its `data-property`.
    pub fn answer(
        &mut self,
        label: &str,
        key: &str,
        value: impl Into<Option<f64>>,
        units: impl Into<Units>,
    ) -> &mut Answer {
        self.add(label, key, value.into(), units.into())
    }

    fn add(&mut self, label: &str, key: &str, value: Option<f64>, units: Units) -> &mut Answer {
        let (label, field, key) = (label.to_owned(), key.to_owned(), key.to_owned());
        let (index, place) = (self.answers.len(), Place::Asked);
        self.answers.push(Answer { label, key, field, value, units, against: None, place });
        &mut self.answers[index]
    }

    /// Adds a state to the table.
    pub fn point(&mut self, number: usize, state: impl Into<State>) -> Point {
        let point = Point::new(number, state);
        self.points.push(point.clone());
        point
    }

    /// Adds a device's exit to the table, after its ideal exit where that differs. Gives the two.
    pub fn exit(&mut self, number: usize, ideal: if97::State, real: if97::State) -> [Point; 2] {
        let exit = Point::new(number, real);
        let ideal = exit.ideal(ideal);
        self.points.extend((ideal.id != exit.id).then(|| ideal.clone()));
        self.points.push(exit.clone());
        [ideal, exit]
    }

    /// Adds a state's temperature to the answers, and its quality or its melted share if it has one.
    pub fn answer_state(&mut self, place: &str, point: &Point) {
        for property in [Temperature, Quality] {
            let label = format!("{place} {} ⟨{}⟩", property.name(), point.symbol(property));
            self.answer(
                &label,
                &point.key(property),
                point.state.get(property),
                property.dimension(),
            );
        }
        if let Some(melted) = point.state.melted() {
            self.answer("Share that is liquid", "melted", melted, Dimension::Fraction);
        }
    }

    /// What the library gave, or else its error at the field that `blame` names.
    pub fn accept<'a, T>(
        &mut self,
        found: Result<T, Error>,
        blame: impl FnOnce(Error) -> &'a FieldKey,
    ) -> Option<T> {
        let keep = |error| self.faults.push((blame(error).clone(), Fault::Process(error.cause)));
        found.map_err(keep).ok()
    }

    /// What IF97 gave, or else its error at a field.
    pub fn accept_state<T>(&mut self, found: Result<T, if97::Error>, key: &FieldKey) -> Option<T> {
        found.map_err(|error| self.faults.push((key.clone(), Fault::NoState(error)))).ok()
    }

    /// Refuses a field with a message unless `holds`. Made for `?`.
    pub fn require(&mut self, holds: bool, key: &FieldKey, message: &str) -> Option<()> {
        self.faults.extend((!holds).then(|| (key.clone(), Fault::Refused(message.to_owned()))));
        holds.then_some(())
    }

    /// Each answer with its name as the known result of a search. Of several with one key, the second
    /// is named as in `bled2`.
    pub fn named_answers(&self) -> impl Iterator<Item = (String, &Answer)> {
        self.answers.iter().enumerate().map(|(index, answer)| {
            match self.answers[..index].iter().filter(|other| other.key == answer.key).count() {
                0 => (answer.key.clone(), answer),
                earlier => (format!("{}{}", answer.key, earlier + 1), answer),
            }
        })
    }

    /// The value that a link calls `name`: an answer, or a property of a state such as `h2`.
    pub fn named(&self, name: &str) -> Option<f64> {
        if let Some((_, answer)) = self.named_answers().find(|named| named.0 == name) {
            return answer.value;
        }
        let (id, number) = name.split_at(name.find(|c: char| c.is_ascii_digit())?);
        let point = self.points.iter().find(|point| point.id.to_string() == number)?;
        point.state.get(Property::from_id(id)?)
    }

    /// Whether a state lies beyond IF97, as ice does.
    pub fn leaves_if97(&self) -> bool {
        self.points.iter().any(|point| matches!(point.state, State::Beyond(_)))
    }
}
