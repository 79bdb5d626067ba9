//! A sheet's answers.

use super::{Against, Answer, Place, Sheet, Units};
use crate::units::unit::Unit;

/// The key of the field that can give an answer in advance. It is the answer's own, except that
/// the heater's input `q` is its answer `heat`.
pub(super) fn field_giving(answer: &Answer) -> &str {
    if answer.key == "heat" { "q" } else { &answer.key }
}

impl Sheet {
    /// Adds a base value to the results. `key` is its `data-property`.
    pub fn answer(&mut self, label: &str, key: &str, value: f64, units: impl Into<Units>) {
        self.answer_at(self.next_place, [label, key], value, units.into());
    }

    /// An answer for the headline. Without one, the first two that are not given stand there.
    pub fn main_answer(&mut self, label: &str, key: &str, value: f64, units: impl Into<Units>) {
        self.answer_at(Place::Headline, [label, key], value, units.into());
    }

    /// An answer that the page does not show, or that has no value with these inputs.
    pub fn unlisted(
        &mut self,
        label: &str,
        key: &str,
        value: Option<f64>,
        units: impl Into<Units>,
    ) {
        self.answer_at(Place::Unlisted, [label, key], value.unwrap_or(f64::NAN), units.into());
    }

    /// An answer that only some inputs give, such as a quality.
    pub fn answer_if_any(&mut self, label: &str, key: &str, value: Option<f64>, units: Units) {
        match value {
            Some(value) => self.answer(label, key, value, units),
            None => self.unlisted(label, key, None, units),
        }
    }

    fn answer_at(&mut self, place: Place, [label, key]: [&str; 2], value: f64, units: Units) {
        let (label, key) = (label.to_owned(), key.to_owned());
        // Like a block, an answer that follows a refused choice is left out.
        if !self.document.form.has_refused_choice() {
            self.answers.push(Answer { label, key, value, units, against: None, place });
        }
    }

    /// Sets the latest answer beside a reference, if there is one.
    pub fn compare(&mut self, against: impl Into<Option<Against>>) {
        if let Some(answer) = self.answers.last_mut() {
            answer.against = against.into();
        }
    }

    /// Puts the following answers in a second table. The task does not ask for them.
    pub fn begin_further_answers(&mut self) {
        self.next_place = Place::Further;
    }

    /// Moves the last `count` answers to the top, where a total belongs.
    pub fn lead_with_last(&mut self, count: usize) {
        let count = count.min(self.answers.len());
        self.answers.rotate_right(count);
    }

    /// The answers that the task asks for. Those that it gives are not among them.
    pub(super) fn sought(&self) -> impl Iterator<Item = &Answer> {
        self.answers.iter().filter(|answer| {
            let is_given = self.inputs.has(field_giving(answer));
            [Place::Headline, Place::Asked].contains(&answer.place) && !is_given
        })
    }

    /// The user's unit for an answer, unless the sheet keeps its source's.
    pub(super) fn unit_of(&self, answer: &Answer) -> Unit {
        match answer.units {
            Units::Menu(dimension) => {
                // A total and its parts must share their unit, so the largest chooses the multiple.
                let alike = self.answers.iter().filter(|other| other.units == answer.units);
                let largest = alike.map(|other| other.value.abs()).fold(0.0, f64::max);
                self.notation().unit_for(dimension, largest)
            }
            Units::Fixed(unit) => self.document.form.unit_in_place_of(unit, answer.value),
        }
    }
}
